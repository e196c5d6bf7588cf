import { decodeCarried } from '../capture/decode.js';
import { DEFAULT_CODE_POINTS } from '../wire/code-point.js';
import { toWritten, type WrittenLayer } from '../wire/notation.js';
import { actions } from './hops/change.js';
import type { Journey } from './journey.js';
import type { Network } from './network/network.js';
import { Kind } from './packet/outline.js';
import { rules } from './rules.js';
import type { Sighting } from './sighting.js';

export interface ShownHop {
  readonly file: string;
  readonly packet: number;
  readonly interface?: string;
  /** Seconds since the epoch. */
  readonly time: number;
  /** What was done to the packet since the hop before. */
  readonly changes: readonly string[];
  /** What its destination or top label is known to be. */
  readonly towards?: string;
  readonly layers: readonly WrittenLayer[];
  /** The headers and the start of the payload, in hex. */
  readonly bytes: string;
}

/** One packet's way through the captures, for people. */
export interface ShownJourney {
  readonly hops: readonly ShownHop[];
  /** The requirements that its steps were held to. */
  readonly judgedBy: readonly string[];
}

export function showJourney({ hops }: Journey, network: Network): ShownJourney {
  const judgedBy = hops.flatMap((hop) => hop.actions.flatMap((action) => actions[action].rules));
  return {
    hops: hops.map(({ sighting, actions: done }) => {
      // A header that is only forwarded is not worth a word beside one that changes.
      const notable = done.length > 1 ? done.filter((action) => action !== 'forwarded') : done;
      const changes = [...new Set(notable.length > 0 ? notable : done)].map((action) => actions[action].text);
      return { ...showPacket(sighting), changes, towards: towardsOf(sighting, network) };
    }),
    judgedBy: [...new Set(judgedBy.map((rule) => rules[rule].requirement))],
  };
}

export function showPacket(seen: Pick<Sighting, 'point' | 'packet' | 'time' | 'bytes' | 'start' | 'end'>): ShownHop {
  const { point, packet, time } = seen;
  const bytes = seen.bytes.subarray(seen.start, seen.end);
  const layers = decodeCarried(bytes, point.etherType, 0xffff, DEFAULT_CODE_POINTS).map(toWritten);
  return {
    file: point.file,
    packet,
    interface: point.interfaceName,
    time,
    changes: [],
    layers,
    bytes: bytes.toString('hex'),
  };
}

function towardsOf({ levels }: Sighting, network: Network): string | undefined {
  const outer = levels.at(-1);
  if (outer?.kind === Kind.labels) {
    const [index, other] = network.indexesOf(outer.label());
    const node = network.labels.get(outer.label())?.node;
    if (node) return `a label of ${node}`;
    return index !== undefined && other === undefined ? `the Prefix-SID of ${network.indexes.get(index)}` : undefined;
  }
  const sid = outer?.kind === Kind.ipv6 ? network.sidAt(outer.bytes, outer.destination) : undefined;
  if (!sid) return undefined;
  const what = sid.behavior && sid.behavior !== 'several' ? [sid.behavior, ...(sid.flavors ?? [])].join('+') : 'a SID';
  return sid.node ? `${what} of ${sid.node}` : what;
}

export function placeOf({ file, packet }: Pick<ShownHop, 'file' | 'packet'>): string {
  return `${file} packet ${packet}`;
}
