import { Adjacency } from '../../control-plane/isis/adjacency.js';
import { answerForLinkLocal } from '../../control-plane/isis/link-local.js';
import { csnpsOf, psnpOf } from '../../control-plane/isis/sequence-numbers.js';
import type { Port } from '../../lab/topology.js';
import type { CodePoints } from '../../wire/code-point.js';
import { decodePdu, encodePdu, frameOfPdu, pduInFrame } from '../../wire/control-plane/isis.js';
import { fieldsOf, textOf, type Fields } from '../../wire/field.js';
import type { WrittenLsps } from './written-lsps.js';

/** A host runs only while its case waits for something, so it must not depend on timers. */
const HOLDING_SECONDS = 0xffff;

/** One port of a host, as a router's IS-IS neighbour. It floods what its case writes, and passes nothing on. */
export class IsisHost {
  /** How often the router has let an adjacency go that was up. */
  restarts = 0;
  private readonly adjacency: Adjacency;

  constructor(
    readonly port: Port,
    readonly lsps: WrittenLsps,
    private readonly transmit: (frame: Buffer) => void,
    private readonly codePoints: CodePoints,
  ) {
    const { mac, ipv4, node } = port;
    const circuit = node.ports.indexOf(port) + 1;
    this.adjacency = new Adjacency({ ...lsps.self, circuit, mac, ipv4, holdingTime: HOLDING_SECONDS });
  }

  /** Both ends have said so. */
  get isUp(): boolean {
    return this.adjacency.state === 'up' && this.adjacency.neighbor?.isUp === true;
  }

  greet(): void {
    this.send(this.adjacency.hello());
  }

  /** A link that goes down takes its adjacency with it. */
  forget(): void {
    this.adjacency.drop();
  }

  send(pdu: Fields): void {
    this.transmit(frameOfPdu(encodePdu(pdu, this.codePoints), this.port.mac));
  }

  flood(id: string): void {
    if (this.isUp) this.send(this.lsps.pduOf(id, textOf(this.adjacency.neighbor?.system)));
  }

  /** Takes in a frame from the router. */
  hear(frame: Buffer): void {
    const answer = answerForLinkLocal(frame, this.port.mac);
    if (answer) this.transmit(answer);
    const pdu = pduInFrame(frame);
    const { hello, lsp } = pdu ? decodePdu(pdu, this.codePoints) : ({} as Fields);
    if (hello) this.hearHello(fieldsOf(hello));
    else if (this.isUp && fieldsOf(lsp).level === this.lsps.self.level) this.hearLsp(fieldsOf(lsp));
  }

  private hearHello(hello: Fields): void {
    const wasUp = this.isUp;
    if (!this.adjacency.hear(hello) || (wasUp && this.isUp)) return;
    if (wasUp) this.restarts++;
    this.greet();
    if (!this.isUp) return;
    // An empty description of its database draws all of the router's.
    for (const csnp of csnpsOf(this.lsps.self, [])) this.send(csnp);
    for (const id of this.lsps.ids) this.flood(id);
  }

  private hearLsp(lsp: Fields): void {
    this.send(psnpOf(this.lsps.self, lsp));
    const newer = this.lsps.outbid(lsp);
    if (newer) this.flood(newer);
  }
}
