import { applicationsFamily } from './applications/index.js';
import { compressionFamily } from './compression/index.js';
import { controlPlaneFamily } from './control-plane/index.js';
import { detnetFamily } from './detnet/index.js';
import type { Family } from './family.js';
import { routingProtocolsFamily } from './routing-protocols/index.js';
import { mplsFamily } from './mpls/index.js';
import { slicingFamily } from './slicing/index.js';
import { srv6Family } from './srv6/index.js';

export const families: readonly Family[] = [
  srv6Family,
  mplsFamily,
  applicationsFamily,
  compressionFamily,
  detnetFamily,
  slicingFamily,
  controlPlaneFamily,
  routingProtocolsFamily,
];
