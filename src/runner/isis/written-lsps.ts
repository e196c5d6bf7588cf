import { GREETING, LspFlag, lspIdOf, nodeIdOf, systemIdOf } from '../../control-plane/isis/identity.js';
import { newness, type Sender } from '../../control-plane/isis/sequence-numbers.js';
import { CONTROL_FRAGMENT, type LspStep } from '../../suite/steps/isis.js';
import { nodeId } from '../../wire/control-plane/isis-fields.js';
import { allOf, nameOf } from '../../wire/control-plane/tlvs.js';
import { fieldsOf, itemsOf, numberOf, textOf, type Fields } from '../../wire/field.js';

const METRIC = 10;
/** A host runs only while its case waits for something, so it cannot refresh them. */
const LIFETIME_SECONDS = 0xffff;
const HIGHEST_SEQUENCE = 2 ** 32 - 1;

type WrittenLsp = LspStep['lsp'];
type Version = { readonly written: WrittenLsp; readonly sequence: number };

/** The latest version of each LSP that a case has written for a host and the systems behind it. */
export class WrittenLsps {
  private readonly versions = new Map<string, Version>();
  private readonly node: string;
  private sequence = 0;

  constructor(readonly self: Sender) {
    this.node = nodeIdOf(self.system);
    this.write({});
  }

  get ids(): string[] {
    return [...this.versions.keys()];
  }

  /** Makes this the latest version of its LSP, and returns the LSP's ID. */
  write(written: WrittenLsp): string {
    const system = written.system === undefined ? this.self.system : systemIdOf(written.system);
    const id = lspIdOf(nodeIdOf(system, written.pseudonode), written.fragment ?? 0);
    this.versions.set(id, { written, sequence: written.sequence ?? ++this.sequence });
    return id;
  }

  /** The last fragment holds the control prefix, and answers the links that systems behind the host have to it. */
  writeControl(prefix: string): string {
    const others = [...new Set(this.ids.map(nodeOf))].filter((node) => node !== this.node);
    const linksToHost = (node: string) =>
      !this.versions.has(lspIdOf(node, 0)) || this.linksOf(node).includes(this.node);
    const written = this.linksOf(this.node);
    const nodes = others.filter((node) => linksToHost(node) && !written.includes(node));
    const reachable = { [prefix.includes(':') ? 'ipv6Prefixes' : 'ipv4Prefixes']: [{ prefix }] };
    return this.write({ fragment: CONTROL_FRAGMENT, tlvs: [...nodes.map(linkTo), reachable] });
  }

  /** With a first fragment, the others of its system too: some routers drop those that come before it. */
  floodedWith(id: string): string[] {
    const isFirst = id === lspIdOf(nodeOf(id), 0) && nodeOf(id) !== this.node;
    return [id, ...(isFirst ? this.ids.filter((other) => other !== id && nodeOf(other) === nodeOf(id)) : [])];
  }

  purge(id: string): string {
    const { system, pseudonode, fragment, sequence } = (this.versions.get(id) as Version).written;
    return this.write({ system, pseudonode, fragment, sequence, lifetime: 0 });
  }

  /** If the router holds a newer version, from an earlier case, writes one above that (ISO 10589 section 7.3.16.1). */
  outbid(held: Fields): string | undefined {
    const { written, sequence } = this.versions.get(textOf(held.id)) ?? {};
    // What the case has numbered or spoilt itself stays as it is.
    if (!written || (written.sequence ?? written.checksum) !== undefined) return undefined;
    if (held.sequence === HIGHEST_SEQUENCE || newness(held, { sequence, lifetime: written.lifetime }) <= 0)
      return undefined;
    this.sequence = Math.max(this.sequence, numberOf(held.sequence));
    return this.write(written);
  }

  /** With what every first fragment needs filled in. `router` is the system ID of the host's neighbour. */
  pduOf(id: string, router: string): Fields {
    const { written, sequence } = this.versions.get(id) as Version;
    const { level } = this.self;
    const { lifetime = LIFETIME_SECONDS, flags = LspFlag[`level${level}`], checksum, tlvs = [], omit = [] } = written;
    const link = linkTo(id.startsWith(this.node) ? nodeIdOf(router) : this.node);
    const usual = written.fragment || lifetime === 0 ? [] : [...(written.pseudonode ? [] : GREETING), link];
    const filled = usual.filter((tlv) => ![...omit, ...tlvs.map(nameOf)].includes(nameOf(tlv)));
    return { lsp: { level, id, sequence, lifetime, flags, checksum, tlvs: [...filled, ...tlvs] } };
  }

  private linksOf(node: string): string[] {
    return this.ids
      .filter((id) => nodeOf(id) === node && id !== lspIdOf(node, CONTROL_FRAGMENT))
      .flatMap((id) => allOf(fieldsOf(this.pduOf(id, this.self.system).lsp).tlvs, 'neighbors').flatMap(itemsOf))
      .map((link) => nodeId.write(fieldsOf(link).neighbor, {}).toString('hex'));
  }
}

function nodeOf(lspId: string): string {
  return lspId.slice(0, -2);
}

function linkTo(neighbor: string): Fields {
  return { neighbors: [{ neighbor, metric: METRIC }] };
}
