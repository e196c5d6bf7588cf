import type { DeviceConfig } from '../../config/node-config.js';
import { MAIN_TABLE } from '../../config/values.js';
import type { LinuxMapping } from './mapping.js';
import { BEFORE_VRFS, type LinuxPlan } from './plan.js';

const NO_POLICIES = 'a route has one segment list, with no colour and no candidate paths';
const NO_PROXIES = 'seg6local implements no SR proxy';

export const applicationsMapping: LinuxMapping = {
  install: routeFirstSegmentsInMain,
  features: { linuxHmac: '4.10', srhSockets: '4.10', 'ports.seg6Enabled': '4.10' },
  lacks: {
    policies: NO_POLICIES,
    Steer: NO_POLICIES,
    'End.AS': NO_PROXIES,
    'End.AD': NO_PROXIES,
    'End.AM': NO_PROXIES,
  },
};

/** The kernel routes a tunnel's outer header in the VRF of the inner packet, which has no way to the SID. */
export function routeFirstSegmentsInMain(
  plan: LinuxPlan,
  { routes = [], encapsulationSource = 'all' }: DeviceConfig,
): void {
  const firstSegments = routes.flatMap((route) => {
    const inVpn = route.behavior?.startsWith('H.Encaps') && (route.table ?? MAIN_TABLE) !== MAIN_TABLE;
    return inVpn && 'segments' in route ? (route.segments as string[]).slice(0, 1) : [];
  });
  for (const segment of new Set(firstSegments)) {
    const rule = `from ${encapsulationSource} to ${segment} lookup main priority ${BEFORE_VRFS}`;
    plan.add(`rule add ${rule}`, `rule del ${rule}`, 'ip -6');
  }
}
