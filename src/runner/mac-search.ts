import type { DeviceConfig } from '../config/node-config.js';
import { LabError } from '../errors.js';
import type { Frame } from '../lab/lab.js';
import type { Port } from '../lab/topology.js';
import { askForNeighbor, readNeighborMessage } from '../wire/neighbor-discovery.js';
import { routingTableOf } from './device-config.js';
import type { Testbed } from './testbed.js';

/** A question from here leaves the device no entry for the neighbour's real address. */
const STRANGER = 'fe80::1ab';

/** Finds the MACs of configured ports by Neighbor Discovery, or by ARP on a router without IPv6. */
export class MacSearch {
  /** The ports that answered with another MAC than was assumed. */
  readonly found: Port[] = [];

  constructor(
    private readonly testbed: Testbed,
    private readonly configOf: (node: string) => DeviceConfig,
  ) {}

  get isComplete(): boolean {
    return this.due().length === 0;
  }

  /** Each frame, with the port that sends it. */
  questions(): [Port, Buffer][] {
    return this.reachable().map((port) => {
      const { peer } = port;
      const { ipv4Only, ports } = this.configOf(port.node.name);
      // A case may want the neighbour discovered, and a router's own MAC may be unknown as well.
      const address = peer.node.role === 'host' && !ports[port.name]?.discover ? peer.ipv6 : STRANGER;
      const sender = { address: ipv4Only ? peer.ipv4 : address, mac: this.testbed.macOf(peer) };
      return [peer, askForNeighbor(ipv4Only ? port.ipv4 : port.ipv6, sender)];
    });
  }

  takeIn({ sender, bytes }: Frame): boolean {
    const { testbed } = this;
    const answer = testbed.unaskedPorts.has(sender) ? readNeighborMessage(bytes) : undefined;
    if (answer?.kind !== 'answer' || (answer.target !== sender.ipv6 && answer.target !== sender.ipv4)) return false;
    if (answer.senderMac !== testbed.macOf(sender)) this.found.push(sender);
    testbed.ownMacs.set(sender, answer.senderMac);
    return testbed.unaskedPorts.delete(sender);
  }

  /** One that has not answered, although its router has shown that it has MACs of its own. */
  get silentPort(): Port | undefined {
    return this.due().find((port) => this.found.some(({ node }) => node === port.node));
  }

  /** The ports that should have answered by now are taken to have the lab's MACs. */
  finish(): void {
    const port = this.silentPort;
    if (port)
      throw new LabError(`${port.node.name} does not tell its MAC towards ${port.name}: give its profile read.mac`);
    for (const each of this.due()) this.testbed.unaskedPorts.delete(each);
  }

  private reachable(): Port[] {
    return [...this.testbed.unaskedPorts].filter(({ link }) => this.testbed.linkState(link).up);
  }

  /** An attachment circuit may have no address; a later case asks again. */
  private due(): Port[] {
    return this.reachable().filter((port) => routingTableOf(port, this.configOf(port.node.name)) !== undefined);
  }
}
