import { bitsAt, blockOf, toAddress, toBits } from '../compression/bits.js';
import { holdsAll } from '../compression/next-csid.js';
import { numberOf, type Fields } from '../wire/field.js';

export const GSID_BITS = 32;
const GSIDS_A_CONTAINER = 4;

export interface SignalledSegment {
  readonly sid: string;
  /** Its SRv6 Endpoint Behavior and Structure, with the E flag. */
  readonly structure?: Fields;
  /** Where its G-SID starts, if only that goes into the SRH. */
  readonly block?: number;
}

export interface ServiceSid {
  readonly sid: string;
  /** The route's next hop is the policy's endpoint, so the SID is the egress node's whatever its locator. */
  readonly atEndpoint: boolean;
}

/** The 128-bit entries of a list, in travel order. G-SIDs fill a container from its last octets. */
export function entriesOf(sids: readonly SignalledSegment[], service?: ServiceSid): string[] {
  const entries: bigint[] = [];
  let packed = 0;
  (service ? withService(sids, service) : sids).forEach(({ sid, block }, index) => {
    if (block === undefined || index === 0) {
      packed = 0;
      return entries.push(toBits(sid));
    }
    const gsid = bitsAt(toBits(sid), block, GSID_BITS);
    const position = packed++ % GSIDS_A_CONTAINER;
    return entries.push((position === 0 ? 0n : (entries.pop() as bigint)) | (gsid << BigInt(position * GSID_BITS)));
  });
  return entries.map(toAddress);
}

/**
 * draft-liu-idr-sr-segment-list-optimize section 5: the service SID takes the place of an End SID with the E flag.
 * Where the packet would then go another way, or be misread, the End SID stays and the service SID follows it.
 */
function withService(sids: readonly SignalledSegment[], service: ServiceSid): readonly SignalledSegment[] {
  const [last, previous] = [sids.at(-1), sids.at(-2)];
  const followed = [...sids, { sid: service.sid }];
  if (last?.structure?.egress !== 1 || !isBareEnd(last) || !isAtSameNode(last, service)) return followed;
  const block = previous && last.block;
  // The SID before has COC, or REPLACE-CSID, and takes whatever follows it for a container.
  const fits =
    block === undefined
      ? !/COC|REPLACE-CSID/.test(String(previous?.structure?.behavior))
      : blockOf(service.sid, block) === blockOf(last.sid, block) && holdsAll(service.sid, block, GSID_BITS);
  return fits ? [...sids.slice(0, -1), { sid: service.sid, block }] : followed;
}

/** Not an adjacency or a binding, and no container with further nodes in its argument. Behaviour 0 is unstated. */
function isBareEnd({ sid, structure = {} }: SignalledSegment): boolean {
  const length = numberOf(structure.block) + numberOf(structure.node) + numberOf(structure.function);
  return (
    /^(End(\+|$)|Opaque$|0$)/.test(String(structure.behavior)) && (length === 0 || bitsAt(toBits(sid), length) === 0n)
  );
}

function isAtSameNode({ sid, structure = {} }: SignalledSegment, service: ServiceSid): boolean {
  const locator = numberOf(structure.block) + numberOf(structure.node);
  return (
    service.atEndpoint || (numberOf(structure.node) > 0 && blockOf(sid, locator) === blockOf(service.sid, locator))
  );
}
