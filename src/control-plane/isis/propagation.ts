import { allOf, firstOf } from '../../wire/control-plane/tlvs.js';
import { fieldsOf, type Fields } from '../../wire/field.js';
import { SIDS_IN_A_TLV } from './advertisement.js';
import { cameDown, costOf, HIGHEST_METRIC, isOwn, nearest, type Area, type Offer } from './reachability.js';
import { chunks } from './sequence-numbers.js';
import { locatorsOf, prefixesOf, type System } from './systems.js';

/** As many as fit into one entry, whatever its prefix. */
const MOST_PREFIX_SIDS = 24;

/** The TLVs with which a border router carries the prefixes and locators of level 1 into level 2. */
export function propagated(level1: Area): Fields[] {
  const goingUp = (entriesOf: (system?: System) => Fields[]) =>
    [...nearest(level1, (system) => entriesOf(system).filter((entry) => !cameDown(entry)))]
      .filter(([, [offer]]) => !isOwn(offer))
      .map(([prefix, [offer]]) => ({ prefix, offer, metric: Math.min(costOf(offer), HIGHEST_METRIC) }));
  return [
    ...goingUp(prefixesOf).map(({ offer, ...entry }) => {
      const { external } = fieldsOf(offer.entry.flags);
      const tlvs = [prefixFlags(offer), ...prefixSids(offer)];
      return {
        [entry.prefix.includes(':') ? 'ipv6Prefixes' : 'ipv4Prefixes']: [
          { ...entry, ...(external ? { flags: { external } } : {}), tlvs },
        ],
      };
    }),
    ...goingUp(locatorsOf).flatMap(({ offer, ...entry }) => {
      const sids = endSids(offer);
      return (sids.length > 0 ? chunks(sids, SIDS_IN_A_TLV) : [[]]).map((part) => ({
        locators: { locators: [{ ...entry, algorithm: offer.entry.algorithm, tlvs: [prefixFlags(offer), ...part] }] },
      }));
    }),
  ];
}

// RFC 9352 sections 6 and 7.1
function prefixFlags({ entry }: Offer): Fields {
  const { x, n, a } = fieldsOf(firstOf(entry.tlvs, 'prefixFlags'));
  const isNode = n ?? allOf(entry.tlvs, 'prefixSid').some((sid) => fieldsOf(fieldsOf(sid).flags).n === 1);
  return { prefixFlags: { x, r: 1, n: isNode && !a ? 1 : 0, a } };
}

// RFC 8667 sections 2.1.1.2, 2.1.1.3 and 2.1.2
function prefixSids({ entry }: Offer): Fields[] {
  return allOf(entry.tlvs, 'prefixSid')
    .slice(0, MOST_PREFIX_SIDS)
    .map(fieldsOf)
    .map((sid) => {
      const { n, v, l } = fieldsOf(sid.flags);
      return { prefixSid: { ...sid, flags: { r: 1, n, p: 1, v, l } } };
    });
}

/** One with several structures must be ignored (RFC 9352 section 9), and so goes no further. */
function endSids({ entry }: Offer): Fields[] {
  return allOf(entry.tlvs, 'end')
    .map(fieldsOf)
    .map((sid) => ({ ...sid, tlvs: allOf(sid.tlvs, 'structure').map((structure) => ({ structure })) }))
    .flatMap((end) => (end.tlvs.length > 1 ? [] : [{ end }]));
}
