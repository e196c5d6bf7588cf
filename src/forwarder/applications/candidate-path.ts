import type { ServiceSid } from '../../control-plane/policy-entries.js';
import { parseIp } from '../../wire/address.js';

/** RFC 9256 section 2.3 */
export const ProtocolOrigin = { pcep: 10, bgp: 20, configuration: 30 } as const;
const DEFAULT_PREFERENCE = 100;

export interface PolicyKey {
  readonly color: number;
  readonly endpoint: string;
}

/** Section 2.6 */
export interface PathId {
  readonly origin: number;
  readonly originator?: { readonly asn: number; readonly address: string };
  readonly discriminator: number;
}

/** SRv6 segments in travel order, or labels from the top. */
export interface SegmentList {
  readonly segments?: readonly string[];
  readonly labels?: readonly number[];
  readonly weight?: number;
}

/** The router's header editors see every key of the path and of the list, such as an NRP-ID, as they see a route's. */
export interface CandidatePath extends PathId {
  readonly preference?: number;
  readonly segmentLists: readonly SegmentList[];
  readonly bindingSid?: string;
  readonly bindingLabel?: number;
  readonly dropUponInvalid?: boolean;
  readonly specifiedBindingOnly?: boolean;
  readonly reduced?: boolean;
  readonly nrp?: number;
  /** Section 2.2: a composite path has these in place of segment lists. */
  readonly constituents?: readonly { readonly color: number; readonly weight?: number }[];
  /** The entries of a list with a route's service SID, for a path that does not simply add it at the end. */
  withService?(list: SegmentList, service: ServiceSid): string[];
}

/** Section 2.9: the better path first. */
export function byPreference(a: CandidatePath, b: CandidatePath): number {
  return (b.preference ?? DEFAULT_PREFERENCE) - (a.preference ?? DEFAULT_PREFERENCE) || byIdentity(a, b);
}

/** Zero for the same path. */
export function byIdentity(a: PathId, b: PathId): number {
  return b.origin - a.origin || originatorOf(a).compare(originatorOf(b)) || b.discriminator - a.discriminator;
}

// Section 2.4: 160 bits, with an IPv4 address in the lowest 32.
function originatorOf({ originator }: PathId): Buffer {
  const value = Buffer.alloc(20);
  const address = parseIp(originator?.address ?? '::');
  value.writeUInt32BE(originator?.asn ?? 0);
  address.copy(value, value.length - address.length);
  return value;
}
