import type { Hop, Mismatch } from '../../../../results/results.js';
import type { Fields } from '../../../../wire/field.js';
import type { Layer } from '../../../../wire/header.js';
import { formatValue, fromWritten, type WrittenLayer } from '../../../../wire/notation.js';

const BGP_PORT = 179;

/** A header, with what the page points out about it. */
export interface Header extends Layer {
  /** The values that changed fields had one hop earlier. */
  readonly was?: Fields;
  readonly added?: boolean;
  /** The fields that the case found wrong. */
  readonly wrong?: readonly string[];
  /** The field that holds the active segment, and the entry if it is a list. */
  readonly active?: { readonly field: string; readonly index?: number };
}

/** The nodes of "a -> b", or of "a -> b/2" on a parallel link. */
export function endsOf(link: string): [from: string, to: string] {
  const [from = '', to = ''] = link.replace(/\/\d+$/, '').split(' -> ');
  return [from, to];
}

/** Streams record their hops in the order of the expectations. This puts each after one that reached its sender. */
export function inPathOrder<Kept extends Hop>(hops: readonly Kept[]): Kept[] {
  const waiting = [...hops];
  const reached = new Set<string>();
  return hops.map(() => {
    const ready = waiting.findIndex(({ outcome, link }) => outcome === 'sent' || reached.has(endsOf(link)[0]));
    const next = waiting.splice(Math.max(0, ready), 1)[0] as Kept;
    reached.add(endsOf(next.link)[1]);
    return next;
  });
}

export function isSignal({ layers }: Hop): boolean {
  return layers.some(({ bgp, isis, tcp }) => bgp ?? isis ?? [tcp?.srcPort, tcp?.dstPort].includes(BGP_PORT));
}

/** The hop that brought the packet to the node that sent `hops[index]`. */
export function hopBefore<Kept extends Hop>(hops: readonly Kept[], index: number): Kept | undefined {
  const hop = hops[index];
  // A routing message is made anew for each session, so it has no earlier self.
  if (!hop || hop.outcome === 'sent' || isSignal(hop)) return undefined;
  const arrivals = hops
    .slice(0, index)
    .filter(({ step, link }) => step === hop.step && endsOf(link)[1] === endsOf(hop.link)[0]);
  const payloadOf = ({ layers }: Hop) => formatValue(layers.at(-1)?.payload);
  // Payloads are always checked, so a matched hop with other octets of the same length is another packet of a stream.
  const isOther = (arrival: Hop) => hop.outcome === 'matched' && payloadOf(arrival).length === payloadOf(hop).length;
  return (
    arrivals.findLast((arrival) => payloadOf(arrival) === payloadOf(hop)) ??
    arrivals.findLast((arrival) => !isOther(arrival))
  );
}

/** Pairs headers as the matcher does: the k-th of a kind, counted from the payload outward, with the k-th before. */
export function compareStacks(now: readonly WrittenLayer[], before?: readonly WrittenLayer[]) {
  const layers = now.map(fromWritten);
  if (!before) return { headers: layers as Header[], removed: [] };
  // Each link has an Ethernet header of its own, which is no change to the packet.
  const unpaired = before.map(fromWritten).slice(before[0]?.ethernet ? 1 : 0);
  const firstCompared = now[0]?.ethernet ? 1 : 0;
  // An ICMP error is a new packet; only what it quotes has a past.
  const errors = (stack: readonly Layer[]) => stack.filter(isIcmpError).length;
  const lastNew = errors(layers) > errors(unpaired) ? layers.findIndex(isIcmpError) : -1;

  const headers: Header[] = [...layers];
  for (let index = layers.length - 1; index >= firstCompared; index--) {
    const layer = layers[index] as Layer;
    const at = index > lastNew ? unpaired.findLastIndex(({ kind }) => kind === layer.kind) : -1;
    const [pair] = at < 0 ? [] : unpaired.splice(at, 1);
    headers[index] = pair ? { ...layer, was: changedFields(layer.fields, pair.fields) } : { ...layer, added: true };
  }
  return { headers, removed: lastNew < 0 ? unpaired.map(({ kind }) => kind) : [] };
}

/** `shift` is the number of leading headers that the captured packet has and these lack. */
export function markWrong(headers: readonly Header[], mismatches: readonly Mismatch[], shift = 0): Header[] {
  return headers.map((header, index) => ({
    ...header,
    wrong: mismatches.flatMap(({ field, layer }) => {
      const [, kind, name] = /^(\w+)[^.]*\.(\w+)/.exec(field) ?? [];
      return layer === index + shift && kind === header.kind && name ? [name] : [];
    }),
  }));
}

/**
 * The active segment is the top label, or the destination address (RFC 8402 section 2). The segment list's entry is
 * pointed at where it is that address; with a reduced SRH or compressed SIDs it is not.
 */
export function markActive(headers: readonly Header[]): Header[] {
  const marked = (at: number, active: Header['active']) =>
    headers.map((header, index) => (index === at ? { ...header, active } : header));
  const outer = headers.findIndex(({ kind }) => kind === 'mpls' || kind === 'ipv6' || kind === 'ipv4');
  if (headers[outer]?.kind === 'mpls') return marked(outer, { field: 'label' });

  const next = headers.findIndex(
    ({ kind, fields }, at) => at > outer && ('segmentsLeft' in fields || /^ip/.test(kind)),
  );
  const { segmentsLeft, segmentList } = headers[next]?.fields ?? {};
  if (typeof segmentsLeft !== 'number') return [...headers];
  const listed = Array.isArray(segmentList) && segmentList[segmentsLeft] === headers[outer]?.fields.dst;
  return listed ? marked(next, { field: 'segmentList', index: segmentsLeft }) : marked(outer, { field: 'dst' });
}

function changedFields(now: Fields, before: Fields): Fields {
  const names = Object.keys({ ...before, ...now }).filter(
    (name) => formatValue(now[name]) !== formatValue(before[name]),
  );
  return Object.fromEntries(names.map((name) => [name, before[name]]));
}

function isIcmpError({ kind, fields: { type } }: Layer): boolean {
  if (typeof type !== 'number') return false;
  return kind === 'icmpv6' ? type < 128 : kind.startsWith('icmp') && [3, 4, 5, 11, 12].includes(type);
}
