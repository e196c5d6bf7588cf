import {
  advertisement,
  USUAL_METRIC,
  type IsisRouterConfig,
  type Link,
} from '../../control-plane/isis/advertisement.js';
import { adjacencyLabels } from '../../control-plane/isis/allocation.js';
import { nodeIdOf, systemIdOf } from '../../control-plane/isis/identity.js';
import { Instance } from '../../control-plane/isis/instance.js';
import { answerForLinkLocal } from '../../control-plane/isis/link-local.js';
import { systemsOf, type Systems } from '../../control-plane/isis/systems.js';
import { frameOfPdu, pduInFrame } from '../../wire/control-plane/isis.js';
import { formatIp } from '../../wire/address.js';
import { Packet } from '../packet.js';
import type { RouterPort } from '../port.js';
import type { Router } from '../router.js';
import { IsisTables } from './isis-tables.js';

const TICK_MS = 1000;

/** Runs IS-IS on the router's ports, and keeps its tables in step: `router.service(Isis)`. */
export class Isis {
  private readonly instance: Instance;
  private readonly tables: IsisTables;
  private isDue = false;

  constructor(private readonly router: Router) {
    this.instance = new Instance(systemIdOf(this.config.isis.system), () => this.updateSoon());
    this.tables = new IsisTables(router);
    for (const port of router.ports) {
      const others = port.takeFrame;
      port.takeFrame = (frame) => this.take(port, frame.view()) || Boolean(others?.(frame));
    }
    router.onChange.push(() => this.update());
    this.updateSoon();
    this.tick();
  }

  systems(): Systems {
    return systemsOf(this.instance.flooding.lsps());
  }

  private get config(): IsisRouterConfig {
    const config = this.router.config as IsisRouterConfig;
    return { ...config, isis: { ...config.isis, ...config.isisOptions } };
  }

  private take(port: RouterPort, frame: Buffer): boolean {
    const pdu = pduInFrame(frame);
    if (pdu) this.instance.receive(port.name, pdu);
    const answer = answerForLinkLocal(frame, port.config.mac);
    if (answer) transmit(port, answer);
    return Boolean(pdu ?? answer);
  }

  private tick(): void {
    this.router.after(TICK_MS, () => {
      this.instance.tick();
      this.tick();
    });
  }

  /** LSPs that come together are computed together. */
  private updateSoon(): void {
    if (this.isDue) return;
    this.isDue = true;
    this.router.after(0, () => {
      this.isDue = false;
      this.router.change();
    });
  }

  private update(): void {
    const { config, instance, router, tables } = this;
    const links = router.ports.flatMap((port, index) => this.linkOn(port, index) ?? []);
    const sids = tables.installOwn(config, links);
    instance.flooding.originate(advertisement(config, links, sids, (name) => router.port(name).up));
    tables.installLearned({
      systems: this.systems(),
      root: nodeIdOf(instance.system),
      isis: config.isis,
      portsTo(node) {
        const parallel = links.filter(({ neighbor }) => nodeIdOf(neighbor) === node);
        const least = Math.min(...parallel.map(({ metric }) => metric));
        return parallel.filter(({ metric }) => metric === least).map(({ via }) => via);
      },
    });
  }

  /** Opens or closes the port's circuit, as the configuration and the carrier have it now. */
  private linkOn(port: RouterPort, index: number): Link | undefined {
    const { name, ipv4, config, up } = port;
    const { links, srgb } = this.config.isis;
    const link = links?.find(({ via }) => via === name);
    if (!link || !up) return void this.instance.close(name);
    const end = { circuit: index + 1, mac: config.mac, ipv4: ipv4 && formatIp(ipv4) };
    this.instance.open(name, end, (pdu) => transmit(port, frameOfPdu(pdu, config.mac)));
    const neighbor = this.instance.neighborOn(name);
    if (neighbor === undefined) return undefined;
    return { via: name, metric: link.metric ?? USUAL_METRIC, neighbor, labels: adjacencyLabels(srgb, index) };
  }
}

function transmit(port: RouterPort, frame: Buffer): void {
  port.transmit(Packet.originate(port.router, port.table, frame));
}
