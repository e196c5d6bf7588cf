import { itemsOf, numberOf } from '../../wire/field.js';
import type { Layer } from '../../wire/header.js';
import { actionOf } from './action.js';
import * as Fault from './fault-names.js';
import { extensionsOf, hopCountOf } from './layers.js';
import type { Charge, Scene } from './scene.js';

/** The packet at the last of the node's own SIDs that it meets in a row. */
export function onward(scene: Scene): Scene {
  const { action, packet, config, port } = scene;
  const [top] = packet;
  const srh = extensionsOf(packet).find(({ kind }) => kind === 'srh');
  const segmentsLeft = numberOf(srh?.fields.segmentsLeft) - 1;
  const dst = itemsOf(srh?.fields.segmentList)[segmentsLeft];
  const looksUp = action.base === 'End' && action.kinds[0] === 'advance' && hopCountOf(top) > 1;
  if (!looksUp || dst === undefined) return scene;
  const changes = new Map([
    [top, { dst, hopLimit: hopCountOf(top) - 1 }],
    [srh, { segmentsLeft }],
  ]);
  const advanced = (layer: Layer) =>
    changes.has(layer) ? { ...layer, fields: { ...layer.fields, ...changes.get(layer) } } : layer;
  const frame = scene.frame.map(advanced);
  const next = actionOf(config, port, frame.slice(1));
  return next.entry && 'sid' in next.entry ? onward({ ...scene, frame, packet: frame.slice(1), action: next }) : scene;
}

/** Several SIDs in a row, a proxy and most behaviours of drafts have End inside them. These faults of it would show so. */
export function faultsOfEndIn({ harm, field = '' }: Charge): string[] {
  const ofEnd = (...faults: string[]) => faults.map((fault) => `${fault} (advance)`);
  const moving = ofEnd(Fault.WRONG_DESTINATION, Fault.WRONG_SEGMENTS_LEFT);
  if (field.endsWith('.hopLimit')) return ofEnd(Fault.TOO_LOW, Fault.TOO_HIGH);
  if (harm === 'lost traffic') return [...moving, Fault.REFUSED_REDUCED, `${Fault.DROPPED} (End)`];
  return harm === 'wrong forwarding' && /^$|\.(dst|segmentsLeft)$/.test(field) ? moving : [];
}
