import { applicationsWire } from './applications/index.js';
import { compressionWire } from './compression/index.js';
import { controlPlaneWire } from './control-plane/index.js';
import { detnetWire } from './detnet/index.js';
import type { WireFamily } from './family.js';
import { mplsWire } from './mpls/index.js';
import { slicingWire } from './slicing/index.js';
import { srv6Wire } from './srv6/index.js';

export const wireFamilies: readonly WireFamily[] = [
  srv6Wire,
  mplsWire,
  applicationsWire,
  compressionWire,
  detnetWire,
  slicingWire,
  controlPlaneWire,
];

/** Every number that a draft leaves unassigned. */
export const codePointTable = wireFamilies.flatMap((family) => family.codePoints ?? []);
