import {
  advertisement,
  USUAL_METRIC,
  type IsisRouterConfig,
  type Link,
} from '../../control-plane/isis/advertisement.js';
import { adjacencySids } from '../../control-plane/isis/allocation.js';
import { levelOf, nodeIdOf, systemIdOf } from '../../control-plane/isis/identity.js';
import { Instance } from '../../control-plane/isis/instance.js';
import { answerForLinkLocal } from '../../control-plane/isis/link-local.js';
import { propagated } from '../../control-plane/isis/propagation.js';
import type { Area } from '../../control-plane/isis/reachability.js';
import { shortestPaths } from '../../control-plane/isis/shortest-paths.js';
import { systemsOf } from '../../control-plane/isis/systems.js';
import { frameOfPdu, pduInFrame } from '../../wire/control-plane/isis.js';
import { formatIp } from '../../wire/address.js';
import { Packet } from '../packet.js';
import type { RouterPort } from '../port.js';
import type { Router } from '../router.js';
import { IsisTables } from './isis-tables.js';

const TICK_MS = 1000;

/** Runs IS-IS on the router's ports, and keeps its tables in step: `router.service(Isis)`. */
export class Isis {
  readonly level1: Instance;
  readonly level2: Instance;
  private readonly tables: IsisTables;
  private isDue = false;
  /** What the tables were last computed from, beside the databases. */
  private inputs: readonly unknown[] = [];

  constructor(private readonly router: Router) {
    const system = systemIdOf(this.config.isis.system);
    this.level1 = new Instance(system, 1, () => this.updateSoon(), router.codePoints);
    this.level2 = new Instance(system, 2, () => this.updateSoon(), router.codePoints);
    this.tables = new IsisTables(router);
    for (const port of router.ports) {
      const others = port.takeFrame;
      port.takeFrame = (frame) => this.take(port, frame.view()) || Boolean(others?.(frame));
    }
    router.onChange.push(() => this.update());
    this.updateSoon();
    this.tick();
  }

  private get config(): IsisRouterConfig {
    const config = this.router.config as IsisRouterConfig;
    return { ...config, isis: { ...config.isis, ...config.isisOptions } };
  }

  private take(port: RouterPort, frame: Buffer): boolean {
    const pdu = pduInFrame(frame);
    if (pdu) for (const instance of [this.level1, this.level2]) instance.receive(port.name, pdu);
    const answer = answerForLinkLocal(frame, port.config.mac);
    if (answer) transmit(port, answer);
    return Boolean(pdu ?? answer);
  }

  private tick(): void {
    this.router.after(TICK_MS, () => {
      this.level1.tick();
      this.level2.tick();
      this.tick();
    });
  }

  /** LSPs that come together are computed together. */
  private updateSoon(): void {
    if (!this.isDue) this.router.after(0, () => this.isDue && this.router.change());
    this.isDue = true;
  }

  private update(): void {
    const { config, router, tables } = this;
    const inputs = [router.config, ...router.ports.map(({ up }) => up)];
    if (!this.isDue && inputs.every((input, at) => input === this.inputs[at])) return;
    const [lower, upper] = [this.linksOf(this.level1), this.linksOf(this.level2)];
    const sids = tables.installOwn(config, [...lower, ...upper]);
    const own = (links: readonly Link[]) => advertisement(config, links, sids, (name) => router.port(name).up);
    this.level1.flooding.originate(config.isis.level1?.length ? own(lower) : []);
    const level1 = areaOf(this.level1, lower);
    this.level2.flooding.originate([...own(upper), ...propagated(level1)]);
    [this.isDue, this.inputs] = [false, inputs];
    const root = nodeIdOf(this.level2.system);
    tables.installLearned({ root, isis: config.isis, level1, level2: areaOf(this.level2, upper) });
  }

  /** Opens or closes each port's circuit, as the configuration and the carrier have it now. */
  private linksOf(instance: Instance): Link[] {
    const { isis } = this.config;
    return this.router.ports.flatMap((port, index) => {
      const { name, ipv4, config, up } = port;
      const link = isis.links?.find(({ via }) => via === name);
      if (!link || !up || levelOf(name, isis) !== instance.level) return (instance.close(name), []);
      const end = { circuit: index + 1, mac: config.mac, ipv4: ipv4 && formatIp(ipv4) };
      instance.open(name, end, (pdu) => transmit(port, frameOfPdu(pdu, config.mac)));
      const neighbor = instance.neighborOn(name);
      if (neighbor === undefined) return [];
      return { via: name, metric: link.metric ?? USUAL_METRIC, neighbor, labels: adjacencySids(isis, index) };
    });
  }
}

function areaOf({ system, flooding }: Instance, links: readonly Link[]): Area {
  const systems = systemsOf(flooding.lsps());
  return {
    systems,
    tree: shortestPaths(systems, nodeIdOf(system)),
    portsTo(node) {
      const parallel = links.filter(({ neighbor }) => nodeIdOf(neighbor) === node);
      const least = Math.min(...parallel.map(({ metric }) => metric));
      return parallel.filter(({ metric }) => metric === least).map(({ via }) => via);
    },
  };
}

function transmit(port: RouterPort, frame: Buffer): void {
  port.transmit(Packet.originate(port.router, port.table, frame));
}
