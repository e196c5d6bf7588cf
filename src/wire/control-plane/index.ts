import type { WireFamily } from '../family.js';
import { ControlPoint } from './code-points.js';

export const controlPlaneWire: WireFamily = { codePoints: Object.values(ControlPoint) };
