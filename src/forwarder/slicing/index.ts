import { entryOf, type SlicedRoute, type SlicingConfig, type slicingVocabulary } from '../../config/slicing/index.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { installIndicator } from '../detnet/bli-mpls.js';
import type { Family, SidOf } from '../family.js';
import { LabelTable } from '../mpls/label-table.js';
import { boundByEncapsulation } from '../srv6/encapsulation.js';
import { boundToIpv4, tunnelFromList, tunnelFromTlv } from './ipv4-traversal.js';
import { settingNrp, withNrp } from './nrp-ipv6.js';
import { nrpBinding } from './nrp-mpls.js';
import { installTunnelEnds } from './tunnel-ends.js';
import { TunnelWatch } from './tunnel-watch.js';

type Slicing = typeof slicingVocabulary;

export const slicingFamily: Family = {
  endpoints: {
    'End.B6NRP.Encaps': (sid: SidOf<Slicing, 'End.B6NRP.Encaps'>, router) => boundByEncapsulation(router, sid, false),
    'End.NRP.Encaps': ({ nrp }: SidOf<Slicing, 'End.NRP.Encaps'>, router) => settingNrp(() => nrp, router.codePoints),
    'End.BNRP.Encaps': ({ prefixLength }: { prefixLength: number }, router) =>
      settingNrp((packet) => packet.u32(Ipv6.dst + prefixLength / 8), router.codePoints),
    'End.B4': ({ tunnel }: SidOf<Slicing, 'End.B4'>, router) =>
      boundToIpv4(entryOf(tunnel, router.codePoints), router.codePoints),
    'End.4': (_, router) => tunnelFromList(router.codePoints),
  },
  flavors: { TC: (_end, _sid, router) => tunnelFromTlv(router.codePoints) },
  install(router, { nrpBindings = {}, tunnelEnds = [] }: SlicingConfig) {
    router.headerEditors.push(withNrp);
    for (const binding of Object.values(nrpBindings))
      router.service(LabelTable).set(binding.label, nrpBinding(binding, router));
    if (Object.keys(nrpBindings).length > 0) installIndicator(router);
    installTunnelEnds(router, tunnelEnds);
  },
  // draft-chan-spring-srv6-sub-slice-00 section 4: without its tunnel, a sub-slice follows the locator's route.
  wrapRoute(tunnel, config, router) {
    const { track, probe } = config as SlicedRoute;
    const route = probe ? router.service(TunnelWatch).watch(tunnel, probe) : tunnel;
    if (track === undefined) return route;
    const port = router.port(track);
    return { ...route, usable: () => port.up && (route.usable?.() ?? true) };
  },
};
