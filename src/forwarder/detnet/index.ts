import type { BliRoute, DetnetConfig, detnetVocabulary } from '../../config/detnet/index.js';
import type { Crh20Headend } from '../../config/detnet/crh20.js';
import type { PreofHeadend } from '../../config/detnet/preof.js';
import { valuesIn } from '../../wire/code-point.js';
import { DetnetCodePoint } from '../../wire/detnet/code-points.js';
import { EtherType } from '../../wire/numbers.js';
import type { Family, RouteOf } from '../family.js';
import type { Packet } from '../packet.js';
import { installQueues } from '../queues/shaper.js';
import type { Router } from '../router.js';
import { updateOnDeparture } from './bli-departure.js';
import { markingBli, withBli } from './bli-head-end.js';
import { installBliSegments, installIndicator, readExtensions } from './bli-mpls.js';
import { endXBl, endXBli } from './bli-sids.js';
import { applyItems } from './bli.js';
import { Crh20Forwarding } from './crh20.js';
import { Flows } from './flows.js';
import { installMplsServices } from './mpls-receive.js';
import { toMplsMembers } from './mpls-send.js';
import { merging, redundancyRoute, redundancySid } from './redundancy.js';
import { numberingRoute } from './sequence.js';
import { endPreof, installCircuits, preofRoute } from './srv6-preof.js';

export const detnetFamily: Family = {
  endpoints: {
    'End.PREOF': endPreof,
    Redundancy: redundancySid,
    Merging: merging,
    'End.X.BL': endXBl,
    'End.X.BLI': endXBli,
  },
  headends: {
    'H.Encaps.PREOF': (route: PreofHeadend, router) => preofRoute(route, router, false),
    'H.Encaps.PREOF.Red': (route: PreofHeadend, router) => preofRoute(route, router, true),
    Redundancy: redundancyRoute,
    'DetNet.MPLS': (route: RouteOf<typeof detnetVocabulary, 'DetNet.MPLS'>, router) =>
      numberingRoute(route, toMplsMembers(route.members, router)),
    'H.Encaps.CRH20': (route: Crh20Headend, router) => router.service(Crh20Forwarding).headend(route),
  },
  wrapRoute: (route, config) => markingBli(route, config as BliRoute),
  install(router, config: DetnetConfig) {
    const numbers = valuesIn(router.codePoints, DetnetCodePoint);
    router.headerEditors.push(withBli);
    for (const port of router.ports) updateOnDeparture(port, numbers);
    installQueues(router);
    installCircuits(router, config);
    installBliSegments(router, config);
    installMplsServices(router, config);
    if (config.flows) {
      const flows = router.service(Flows);
      onArrival(router, [EtherType.ipv6, EtherType.ipv4], (packet) => flows.identify(packet));
    }
    if (config.boundedLatency) {
      router.options.set(numbers.bliOption, (packet, at) => {
        applyItems(packet, at + 2, at + 2 + packet.u8(at + 1));
        return true;
      });
      onArrival(router, [EtherType.mpls], (packet) => readExtensions(packet, numbers));
      installIndicator(router);
    }
    if (config.crh20) {
      const crh20 = router.service(Crh20Forwarding);
      router.routingHeaders.set(numbers.crh20, (packet) => crh20.process(packet));
    }
  },
};

function onArrival(router: Router, etherTypes: readonly number[], inspect: (packet: Packet) => void): void {
  for (const port of router.ports) {
    port.filters.push((packet, etherType) => {
      if (etherTypes.includes(etherType)) inspect(packet);
      return true;
    });
  }
}
