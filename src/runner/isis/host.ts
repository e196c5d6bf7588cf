import { Adjacency } from '../../control-plane/isis/adjacency.js';
import { GREETING, LspFlag, lspIdOf, nodeIdOf, systemIdOf, type Level } from '../../control-plane/isis/identity.js';
import { answerForLinkLocal } from '../../control-plane/isis/link-local.js';
import { csnpsOf, newness, psnpOf } from '../../control-plane/isis/sequence-numbers.js';
import type { Port } from '../../lab/topology.js';
import { CONTROL_FRAGMENT, type LspStep } from '../../suite/steps/isis.js';
import { decodePdu, encodePdu, frameOfPdu, pduInFrame } from '../../wire/control-plane/isis.js';
import { nameOf } from '../../wire/control-plane/tlvs.js';
import { fieldsOf, numberOf, textOf, type Fields } from '../../wire/field.js';

/** The host on a lab's first link is system 1001. */
const FIRST_SYSTEM = 1001;
const METRIC = 10;
/** A host runs only while its case waits for something, so it must not depend on timers. */
const HOLDING_SECONDS = 0xffff;
const LIFETIME_SECONDS = 0xffff;

type WrittenLsp = LspStep['lsp'];

/** A host as a router's IS-IS neighbour. It floods what its case writes, and passes nothing on. */
export class IsisHost {
  /** How often the router has let an adjacency go that was up. */
  restarts = 0;
  private readonly adjacency: Adjacency;
  /** The latest that was written for each LSP ID, with the sequence number that it was sent with. */
  private readonly lsps = new Map<string, { readonly written: WrittenLsp; readonly sequence: number }>();
  private sequence = 0;

  constructor(
    readonly port: Port,
    readonly level: Level,
    private readonly transmit: (frame: Buffer) => void,
  ) {
    const [{ mac, ipv4 }, system] = [port, systemIdOf(FIRST_SYSTEM + port.link.index)];
    this.adjacency = new Adjacency({ system, level, circuit: 1, mac, ipv4, holdingTime: HOLDING_SECONDS });
    this.write({});
  }

  /** Both ends have said so. */
  get isUp(): boolean {
    return this.adjacency.state === 'up' && this.adjacency.neighbor?.isUp === true;
  }

  greet(): void {
    this.send(this.adjacency.hello());
  }

  send(pdu: Fields): void {
    this.transmit(frameOfPdu(encodePdu(pdu), this.port.mac));
  }

  /** Makes this the latest version of its LSP, and returns the LSP's ID. */
  write(written: WrittenLsp): string {
    const system = written.system === undefined ? this.adjacency.own.system : systemIdOf(written.system);
    const id = lspIdOf(nodeIdOf(system, written.pseudonode), written.fragment ?? 0);
    this.lsps.set(id, { written, sequence: written.sequence ?? ++this.sequence });
    return id;
  }

  /** Its last fragment holds the control prefix, and its links to the systems that it speaks for. */
  writeControl(prefix: string): string {
    const nodes = new Set([...this.lsps.keys()].map((id) => id.slice(0, -2)));
    nodes.delete(nodeIdOf(this.adjacency.own.system));
    const reachable = { [prefix.includes(':') ? 'ipv6Prefixes' : 'ipv4Prefixes']: [{ prefix }] };
    return this.write({ fragment: CONTROL_FRAGMENT, tlvs: [...[...nodes].map(linkTo), reachable] });
  }

  flood(id: string): void {
    const { written, sequence } = this.lsps.get(id) as { written: WrittenLsp; sequence: number };
    const { level } = this;
    const { lifetime = LIFETIME_SECONDS, flags = LspFlag[`level${level}`], checksum, tlvs = [], omit = [] } = written;
    const { own, neighbor } = this.adjacency;
    const nearest = id.startsWith(nodeIdOf(own.system)) ? textOf(neighbor?.system) : own.system;
    const usual =
      written.fragment || lifetime === 0 ? [] : [...(written.pseudonode ? [] : GREETING), linkTo(nodeIdOf(nearest))];
    const filled = usual.filter((tlv) => ![...omit, ...tlvs.map(nameOf)].includes(nameOf(tlv)));
    this.send({ lsp: { level, id, sequence, lifetime, flags, checksum, tlvs: [...filled, ...tlvs] } });
  }

  /** A router that keeps its database for the next case must not find this one's LSPs in it. */
  purgeAll(): void {
    for (const { written } of this.isUp ? [...this.lsps.values()] : []) {
      const { system, pseudonode, fragment, sequence } = written;
      this.flood(this.write({ system, pseudonode, fragment, sequence, lifetime: 0 }));
    }
  }

  /** Takes in a frame from the router. */
  hear(frame: Buffer): void {
    const answer = answerForLinkLocal(frame, this.port.mac);
    if (answer) this.transmit(answer);
    const pdu = pduInFrame(frame);
    const { hello, lsp } = pdu ? decodePdu(pdu) : ({} as Fields);
    if (hello) this.hearHello(fieldsOf(hello));
    else if (this.isUp && fieldsOf(lsp).level === this.level) this.hearLsp(fieldsOf(lsp));
  }

  private hearHello(hello: Fields): void {
    const wasUp = this.isUp;
    if (!this.adjacency.hear(hello) || (wasUp && this.isUp)) return;
    if (wasUp) this.restarts++;
    this.greet();
    if (!this.isUp) return;
    // An empty description of its database draws all of the router's.
    for (const csnp of csnpsOf(this.adjacency.own, [])) this.send(csnp);
    for (const id of this.lsps.keys()) this.flood(id);
  }

  private hearLsp(lsp: Fields): void {
    this.send(psnpOf(this.adjacency.own, lsp));
    const own = this.lsps.get(textOf(lsp.id));
    // What the case has numbered or spoilt itself stays as it is, and no number is above the highest.
    if (!own || (own.written.sequence ?? own.written.checksum) !== undefined || lsp.sequence === 2 ** 32 - 1) return;
    // The router holds a newer version, from an earlier case (ISO 10589 section 7.3.16.1).
    if (newness(lsp, { sequence: own.sequence, lifetime: own.written.lifetime }) <= 0) return;
    this.sequence = Math.max(this.sequence, numberOf(lsp.sequence));
    this.flood(this.write(own.written));
  }
}

function linkTo(neighbor: string): Fields {
  return { neighbors: [{ neighbor, metric: METRIC }] };
}
