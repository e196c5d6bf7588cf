import type { Mismatch } from '../../results/results.js';
import type { Layer } from '../../wire/header.js';
import { NOT_HANDED_DOWN, TOO_HIGH, TOO_LOW } from './fault-names.js';
import { hopCountOf } from './layers.js';
import { ofKind, type Charge, type Scene } from './scene.js';
import { bare } from './words.js';

export const isHopCount = ({ field }: Mismatch) => /\.(hopLimit|ttl)$/.test(field);

/** The lowest value that the case allows; NaN where it gives a range. */
export function wantedCount({ expected }: Mismatch): number {
  return Math.min(...bare(expected).split(' or ').map(Number));
}

/** A wrong hop limit or TTL in `header`, which was `before` when it arrived. Undefined if it is no matter of counting. */
export function hopCountCharge(scene: Scene, mismatch: Mismatch, header: Layer, before?: Layer): Charge | undefined {
  const [wanted, actual, arrived] = [wantedCount(mismatch), hopCountOf(header), hopCountOf(before)];
  const common = { harm: 'wrong forwarding', header, ...ofKind(scene, actual > wanted ? TOO_HIGH : TOO_LOW) } as const;
  const name = header.kind === 'ipv6' ? 'hop limit' : 'TTL';
  const isLabelled = scene.packet[0]?.kind === 'mpls';
  if (header.kind === 'mpls' || (isLabelled && !scene.action.kinds.includes('swap'))) {
    const isExposed = isLabelled && before !== undefined && before !== scene.packet[0];
    const which = `the ${isExposed ? 'exposed ' : ''}${header.kind === 'mpls' ? 'label' : 'packet'}`;
    const deed = `sends ${which} with ${name} ${actual}, not ${bare(mismatch.expected)}`;
    const rule = isLabelled && before ? 'hopLimit' : 'pushedTtl';
    const isUniform = !scene.action.kinds[0]?.startsWith('pipe');
    // Its own TTL is then all that counts, whether that is too high or too low.
    const isNotHandedDown =
      isExposed && isUniform && [0, 1].includes(arrived - actual) && arrived !== hopCountOf(scene.packet[0]);
    return isNotHandedDown
      ? {
          harm: common.harm,
          header,
          deed,
          rule,
          fault: `${NOT_HANDED_DOWN} ${header.kind === 'mpls' ? 'a label' : 'IP'}`,
        }
      : { ...common, deed, rule, sameAs: isLabelled && isUniform ? `label TTL off by ${actual - wanted}` : undefined };
  }
  if (!before || !(wanted < arrived)) return undefined;
  const { kinds } = scene.action;
  const field = `the ${kinds.includes('encapsulate') || kinds.includes('decapsulate') ? 'inner ' : ''}${name}`;
  const lowered = arrived - actual;
  const deed =
    lowered === 0
      ? `does not lower ${field}`
      : lowered > 0
        ? `lowers ${field} by ${lowered}, not ${arrived - wanted}`
        : `raises ${field} from ${arrived} to ${actual}`;
  // A node that counts one hop keeps the rule, whatever else the case wants of it.
  return { ...common, deed, rule: lowered === 1 ? undefined : 'hopLimit' };
}
