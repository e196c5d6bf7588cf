import { encodeCsid } from '../compression/csid.js';
import { whyNotPacked } from '../compression/packed.js';
import { hasFlavor, type Encoding } from '../compression/segment.js';
import { itemsOf } from '../wire/field.js';
import type { KnownNode, KnownSid } from './link-state-database.js';
import { GSID_BITS } from './policy-entries.js';

// Segment Lists for a path, given the End SIDs that each of its nodes offers.

const POPS = ['PSP', 'USP', 'USD'];

/** RFC 9800: the controller fills the containers, and the head-end needs to know nothing of them. */
export function asCsids(offers: readonly KnownSid[][]) {
  const chosen = offers.map(
    (sids) => sids.find((sid) => hasFlavor(sid, 'NEXT-CSID') || hasFlavor(sid, 'REPLACE-CSID')) ?? sids.find(isPlain),
  );
  if (!chosen.every((sid) => sid !== undefined)) return undefined;
  return asWholeEntries(encodeCsid(chosen, {}));
}

export function asWholeEntries({ routingHeader }: Encoding) {
  const entries = itemsOf(routingHeader?.fields.segmentList).toReversed();
  return { entries: entries.length, tlvs: entries.map((sid) => ({ typeB: { sid } })) };
}

/** G-SRv6 section 3.2: a node's COC SID is used only where the next node's SID can follow it as a G-SID. */
export function asGsids(nodes: readonly KnownNode[], offers: readonly KnownSid[][]) {
  const chosen: KnownSid[] = [];
  for (let index = offers.length - 1; index >= 0; index--) {
    const [next] = chosen;
    const leads = (sid: KnownSid) =>
      hasFlavor(sid, 'COC') && sid.compressible && next?.compressible && !whyNotPacked(sid, next);
    const candidates = offers[index] ?? [];
    const plain = candidates.filter(isPlain);
    const sid =
      (nodes[index]?.compresses ? candidates.find(leads) : undefined) ??
      plain.find(({ compressible }) => compressible) ??
      plain[0];
    if (!sid) return undefined;
    chosen.unshift(sid);
  }
  let [entries, packed] = [0, 0];
  const tlvs = chosen.flatMap(({ sid, structure }, index) => {
    const [short, wasShort] = [hasFlavor(chosen[index - 1], 'COC'), packed > 0];
    packed = short ? packed + 1 : 0;
    if (!short || packed % (128 / GSID_BITS) === 1) entries++;
    const sidEncoding = short ? { block: structure?.block, sidLength: GSID_BITS } : { block: 0, sidLength: 128 };
    return [...(short === wasShort ? [] : [{ sidEncoding }]), { typeB: { sid } }];
  });
  return { entries, tlvs };
}

export function isPlain({ flavors = [] }: KnownSid): boolean {
  return flavors.every((flavor) => POPS.includes(flavor));
}
