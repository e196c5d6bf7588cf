import { STALE } from '../../results/findings/causes.js';
import type { Cause } from '../../results/results.js';
import * as Fault from './fault-names.js';
import type { Scene } from './scene.js';

/** How it shows that a node still acts on what it was told before. */
const SIGNS = [
  ...[
    Fault.WRONG_WAY,
    Fault.WRONG_LIST,
    Fault.WRONG_LABEL,
    Fault.WRONG_DESTINATION,
    Fault.WRONG_SEGMENTS_LEFT,
    Fault.DROPPED,
  ],
  ...[
    Fault.HEADER_TOO_MANY,
    Fault.HEADER_TOO_FEW,
    'forwarded: refusal',
    'wrong new',
    'wrong candidate path',
    'wrong policy',
  ],
];

/** For a node that the case has reconfigured. Unless the same goes wrong without a change, the change is the fault. */
export function afterChange(cause: Cause, { action, packet, config }: Scene): Cause {
  const { fault = '', partOf = [], explainedBy = [] } = cause;
  if (!SIGNS.some((sign) => fault.startsWith(sign))) return cause;
  // What a protocol installs follows a change by other means than what is configured.
  const route = 'bgpHeadEnd' in config || 'isis' in config ? 'learned route' : 'route';
  const ofTable = packet[0]?.kind === 'mpls' ? 'label' : action.entry && 'sid' in action.entry ? 'SID' : route;
  const entry = 'policies' in config ? 'policy' : ofTable;
  return {
    ...cause,
    summary: `${cause.summary}, after its configuration has changed`,
    fault: `${STALE} ${entry}`,
    partOf: undefined,
    sameAs: undefined,
    explainedBy: [fault, ...partOf, ...explainedBy],
  };
}
