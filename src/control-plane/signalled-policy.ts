import { totalBits } from '../wire/control-plane/srv6-fields.js';
import { allOf, firstOf, nameOf } from '../wire/control-plane/tlvs.js';
import { fieldsOf, numberOf, textOf, type FieldValue } from '../wire/field.js';
import type { Path } from './decision.js';
import { policyTlvs, segmentListsOf } from './policy-rules.js';
import { GSID_BITS, type SignalledSegment } from './policy-entries.js';

const FIRST_UNRESERVED_LABEL = 16;
const RESERVED_NRP_IDS = [0, 0xffffffff];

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
export function readList(tlvs: readonly FieldValue[]): SignalledList {
  const [sids, labels]: [SignalledSegment[], number[]] = [[], []];
  const weight = numberOf(fieldsOf(allOf(tlvs, 'weight')[0]).value, 1);
  let block: number | undefined;
  for (const tlv of tlvs) {
    const name = nameOf(tlv);
    const value = fieldsOf(fieldsOf(tlv)[name]);
    const [structure, { label }] = [fieldsOf(value.structure), name === 'typeA' ? value : fieldsOf(value.sid)];
    if (name === 'sidEncoding') block = value.sidLength === GSID_BITS ? numberOf(value.block) : undefined;
    else if (typeof value.sid === 'string' && totalBits(structure) <= 128)
      sids.push({ sid: value.sid, structure, block });
    else if (typeof label === 'number') labels.push(label);
    else if (name !== 'weight') return { weight, sids: [], labels: [] };
  }
  return { weight, sids, labels };
}
