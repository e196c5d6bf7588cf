import { endsOf } from '../../results/interop.js';
import type { Failure, Hop, Mismatch } from '../../results/results.js';
import { fromWritten } from '../../wire/notation.js';
import { isHopCount, wantedCount } from './hop-count.js';
import { errorsIn, hopCountOf } from './layers.js';

/** A failure as the matcher found it, before anyone is blamed. */
export interface Symptom extends Omit<Failure, 'step' | 'requirements'> {
  readonly node: string;
  readonly covers: readonly string[];
  /** What the case expects on that link, if anything. */
  readonly wants?: 'packet' | 'fragments' | 'error';
  /** The packet that came, if one did. */
  readonly hop?: Hop;
  /** Its payload has changed, and its headers were not compared. */
  readonly isDamaged?: boolean;
}

/** A packet that is wrong only in these is still handled as the case foresees. */
const HARMLESS =
  /\.(hopLimit|ttl|trafficClass|flowLabel|dscp|ecn|identification|tag|src|srcPort|bytes)$|^(udp|tcp).*checksum$/;

/** The packets that had reached the node by then, the latest last. `path` is in travel order. */
export function arrivalsBefore({ node, hop }: Symptom, path: readonly Hop[]): Hop[] {
  const arrivals = path.slice(0, hop && path.indexOf(hop)).filter((other) => endsOf(other)[1] === node);
  const payloadOf = ({ layers }: Hop) => layers.at(-1)?.payload?.bytes;
  const same = hop ? arrivals.filter((other) => payloadOf(other) === payloadOf(hop)) : [];
  return same.length > 0 ? same : arrivals;
}

/**
 * What is this node's own doing in a symptom; undefined if it only passed on what reached it.
 * `drift` is by how much the hop count was off already.
 */
export function ownPart(symptom: Symptom, all: readonly Symptom[], path: readonly Hop[]) {
  const arrivals = arrivalsBefore(symptom, path);
  const earlier = all.filter(({ hop }) => hop && arrivals.includes(hop));
  const inherited = earlier.flatMap(({ mismatches }) => mismatches);
  const isStarved = all.slice(0, all.indexOf(symptom)).some((other) => !other.hop && endsOf(other)[1] === symptom.node);
  if (!symptom.hop && (arrivals.length === 0 || isStarved)) return undefined;
  if (
    earlier.some(({ wants, isDamaged }) => !wants || isDamaged) ||
    inherited.some(({ field }) => !HARMLESS.test(field))
  )
    return undefined;

  const driftOf = (mismatch: Mismatch) => Number(mismatch.actual) - wantedCount(mismatch);
  const [drift = 0] = inherited.filter(isHopCount).map(driftOf);
  if (symptom.mismatches.length === 0 || symptom.wants === 'error') {
    const [, top] = arrivals.at(-1)?.layers.map(fromWritten) ?? [];
    const isAboutExpiry = (other: Symptom) =>
      other.node === symptom.node && (other.wants === 'error' || errorsIn(other.actual?.map(fromWritten) ?? []) > 0);
    if (drift !== 0 && (hopCountOf(top) <= 1 || all.some(isAboutExpiry))) return undefined;
    return { mismatches: symptom.mismatches, drift };
  }
  const nameOf = ({ field }: Mismatch) => field.split('.').at(-1);
  const mismatches = symptom.mismatches.filter((mismatch) =>
    isHopCount(mismatch) && drift !== 0
      ? Math.abs(driftOf(mismatch) - drift) > 0
      : !inherited.some((other) => nameOf(other) === nameOf(mismatch) && other.actual === mismatch.actual),
  );
  return mismatches.length > 0 ? { mismatches, drift } : undefined;
}
