import { toAddress, toBits } from '../compression/bits.js';
import { totalBits } from '../wire/control-plane/srv6-fields.js';
import { allOf, firstOf, nameOf } from '../wire/control-plane/tlvs.js';
import { fieldsOf, numberOf, textOf, type FieldValue } from '../wire/field.js';
import type { Path } from './decision.js';
import { policyTlvs, segmentListsOf } from './policy-rules.js';

const GSID_BITS = 32;
const GSIDS_A_CONTAINER = 4;
const FIRST_UNRESERVED_LABEL = 16;
const RESERVED_NRP_IDS = [0, 0xffffffff];

export interface SignalledSegment {
  readonly sid: string;
  /** The E flag: it is the egress node's End SID. */
  readonly egress?: boolean;
  /** Where its G-SID starts, if only that goes into the SRH. */
  readonly block?: number;
}

export interface SignalledList {
  readonly weight: number;
  readonly sids: readonly SignalledSegment[];
  readonly labels: readonly number[];
}

/** What an SR Policy route says (RFC 9830 section 2.4). Of a sub-TLV that may come once, the first counts. */
export function readPolicy(path: Path) {
  const tlvs = policyTlvs(path);
  const first = (name: string) => fieldsOf(firstOf(tlvs, name));
  const [binding, srv6Binding] = [first('bindingSid'), first('srv6BindingSid')];
  const label = numberOf(fieldsOf(binding.mpls).label);
  const [sid, nrp] = [textOf(srv6Binding.sid ?? binding.sid, '::'), numberOf(first('nrp').id)];
  const { color, endpoint, distinguisher } = fieldsOf(path.nlri);
  return {
    color: numberOf(color),
    endpoint: textOf(endpoint),
    discriminator: numberOf(distinguisher),
    preference: numberOf(first('preference').value, 100),
    bindingSid: sid === '::' ? undefined : sid,
    bindingLabel: label < FIRST_UNRESERVED_LABEL ? undefined : label,
    dropUponInvalid: [binding, srv6Binding].some(({ flags }) => fieldsOf(flags).i === 1),
    nrp: RESERVED_NRP_IDS.includes(nrp) ? undefined : nrp,
    lists: segmentListsOf(tlvs).map(readList),
  };
}

export type SignalledPolicy = ReturnType<typeof readPolicy>;

/** A list with a segment that names no SID, or whose structure is impossible, comes out empty, and so invalid. */
function readList(tlvs: readonly FieldValue[]): SignalledList {
  const [sids, labels]: [SignalledSegment[], number[]] = [[], []];
  const weight = numberOf(fieldsOf(allOf(tlvs, 'weight')[0]).value, 1);
  let block: number | undefined;
  for (const tlv of tlvs) {
    const name = nameOf(tlv);
    const value = fieldsOf(fieldsOf(tlv)[name]);
    const [structure, { label }] = [fieldsOf(value.structure), name === 'typeA' ? value : fieldsOf(value.sid)];
    if (name === 'sidEncoding') block = value.sidLength === GSID_BITS ? numberOf(value.block) : undefined;
    else if (typeof value.sid === 'string' && totalBits(structure) <= 128)
      sids.push({ sid: value.sid, egress: structure.egress === 1, block });
    else if (typeof label === 'number') labels.push(label);
    else if (name !== 'weight') return { weight, sids: [], labels: [] };
  }
  return { weight, sids, labels };
}

/**
 * The 128-bit entries of a list, in travel order. A service SID takes the place of an End SID with the E flag
 * (draft-liu-idr-sr-segment-list-optimize section 5). G-SIDs fill a container from its last octets.
 */
export function entriesOf(sids: readonly SignalledSegment[], serviceSid?: string): string[] {
  const last = sids.at(-1);
  const sharesBlock = (sid: string) =>
    last?.block !== undefined && (toBits(sid) ^ toBits(last.sid)) >> BigInt(128 - last.block) === 0n;
  const service = (sid: string) =>
    last?.egress
      ? [...sids.slice(0, -1), { sid, block: sharesBlock(sid) ? last.block : undefined }]
      : [...sids, { sid }];
  const entries: bigint[] = [];
  let packed = 0;
  (serviceSid === undefined ? sids : service(serviceSid)).forEach(({ sid, block }: SignalledSegment, index) => {
    if (block === undefined || index === 0) {
      packed = 0;
      return entries.push(toBits(sid));
    }
    const gsid = BigInt.asUintN(GSID_BITS, toBits(sid) >> BigInt(128 - block - GSID_BITS));
    const position = packed++ % GSIDS_A_CONTAINER;
    return entries.push((position === 0 ? 0n : (entries.pop() as bigint)) | (gsid << BigInt(position * GSID_BITS)));
  });
  return entries.map(toAddress);
}
