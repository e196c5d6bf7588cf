import type { SlicedRoute } from '../../config/slicing/index.js';
import type { LinuxMapping } from './mapping.js';
import { ANCHOR_DEVICE } from './plan.js';

export const slicingMapping: LinuxMapping = {
  // The kernel removes a route when its device goes down.
  editRoute(action, route, plan) {
    const { track } = route as SlicedRoute;
    return track === undefined ? action : action.replace(`dev ${ANCHOR_DEVICE}`, `dev ${plan.port(track).interface}`);
  },
  features: { 'H.Encaps.track': '4.10', 'H.Insert.track': '4.10' },
};
