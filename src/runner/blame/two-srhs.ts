import { numberOf } from '../../wire/field.js';
import type { Layer } from '../../wire/header.js';
import { extensionsOf } from './layers.js';
import type { Charge, Scene } from './scene.js';

const LATER_SRH = 'acts on a later SRH';

const segmentsLeftIn = (packet: readonly Layer[]) =>
  extensionsOf(packet).flatMap(({ kind, fields }) => (kind === 'srh' ? numberOf(fields.segmentsLeft) : []));

/** The node left the first of two live SRHs alone and advanced the other, which makes three fields wrong at once. */
export function laterSrhCharge({ packet }: Scene, actual: readonly Layer[]): Charge | undefined {
  const [[first = 0, second], [firstNow, secondNow = Infinity]] = [segmentsLeftIn(packet), segmentsLeftIn(actual)];
  if (first === 0 || second === undefined || firstNow !== first || secondNow >= second) return undefined;
  const deed = 'acts on the second SRH of a packet, and not on the first';
  return { harm: 'wrong forwarding', deed, rule: ['rfc8200/4/in-order'], fault: LATER_SRH };
}

/** That fault explains whatever else happens to such a packet. */
export function faultsOfTwoSrhs({ packet }: Scene): string[] {
  return segmentsLeftIn(packet).length > 1 ? [LATER_SRH] : [];
}
