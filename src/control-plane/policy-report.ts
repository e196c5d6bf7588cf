import type { CodePoints } from '../wire/code-point.js';
import type { BgpRoute } from '../wire/control-plane/routes.js';
import type { Fields } from '../wire/field.js';
import type { Self } from './export.js';
import { linkStateRoute } from './link-state-route.js';
import { metricTlvs, type PolicyMetrics } from './metrics.js';
import type { SignalledList, SignalledPolicy } from './signalled-policy.js';

/** The Protocol-Origin of a path that BGP brought (RFC 9857 section 8.4). */
const FROM_BGP = 2;
const SegmentType = { label: 1, srv6: 2 };

export interface PolicyState {
  readonly originator: { readonly asn: number; readonly address: string };
  readonly active: boolean;
  /** By segment list. */
  readonly valid: readonly boolean[];
}

/** A candidate path as its head-end reports it (RFC 9857), with its performance (draft-lin-idr-bgpls-te-policy-pm). */
export function policyReport(
  policy: SignalledPolicy,
  { originator, active, valid }: PolicyState,
  self: Self,
  metrics: PolicyMetrics,
  codePoints: CodePoints,
): BgpRoute {
  const { color, endpoint, discriminator, preference, bindingSid, lists } = policy;
  const localNode = [{ as: self.as }, { bgpRouterId: self.routerId }, { ipv4RouterId: self.routerId }];
  const identity = { color, endpoint, originatorAs: originator.asn, originator: originator.address, discriminator };
  const candidatePath = { origin: FROM_BGP, flags: { e: Number(endpoint.includes(':')) }, ...identity };
  return linkStateRoute(
    { policy: { protocol: 'sr', descriptors: [{ localNode }, { candidatePath }] } },
    [
      { pathState: { flags: { a: Number(active), e: 1, v: Number(valid.includes(true)), c: 1 }, preference } },
      ...lists.map((list, index) => segmentList(list, Number(valid[index]))),
      ...(bindingSid
        ? [{ srv6BindingSid: { flags: { b: Number(active) }, sid: bindingSid, specified: bindingSid } }]
        : []),
      ...(active ? [...metricTlvs(metrics.oneWay), ...metricTlvs(metrics.roundTrip, true)] : []),
    ],
    codePoints,
  );
}

function segmentList({ sids, labels, weight }: SignalledList, valid: number): Fields {
  const common = { flags: { s: 1, e: 1, v: 1, r: 1 }, descriptor: '00' };
  const tlvs = [
    ...sids.map(({ sid }) => ({ segment: { type: SegmentType.srv6, sid, ...common } })),
    ...labels.map((label) => ({ segment: { type: SegmentType.label, sid: { label }, ...common } })),
  ];
  return { segmentList: { flags: { d: Number(sids.length > 0), e: 1, c: 1, v: 1, r: valid }, weight, tlvs } };
}
