import type { CompressionConfig, compressionVocabulary } from '../../config/compression/index.js';
import { Uet, UET_FLAVORS } from '../../wire/compression/uet.js';
import { adjacencies } from '../adjacency.js';
import type { Family, SidOf } from '../family.js';
import type { Router } from '../router.js';
import { end, lookUp } from '../srv6/end.js';
import { installCrh } from './crh.js';
import { compressing } from './head-end.js';
import { nextCsid } from './next-csid.js';
import { policyTranslation } from './policy-translation.js';
import { replaceCsid } from './replace-csid.js';
import { readingShortEntries, uetFlavor } from './u-sid.js';
import { guardVpnServices, installVpnServices } from './vpn-service.js';
import { combinedTableLookup, vsid } from './vsid.js';

const crossConnect = (sid: SidOf<typeof compressionVocabulary, 'End.XLBS'>, router: Router) =>
  end(adjacencies(router, sid.via).handle);

export const compressionFamily: Family = {
  // The flavours do the swap of the first three.
  endpoints: {
    'End.LBS': () => end(lookUp),
    'End.XLBS': crossConnect,
    'End.XvPS': crossConnect,
    'End.DT6.Combined': combinedTableLookup,
  },
  flavors: {
    'NEXT-CSID': nextCsid,
    'REPLACE-CSID': replaceCsid,
    COC: replaceCsid,
    COC16: replaceCsid,
    vSID: vsid,
    ...Object.fromEntries(Object.values(Uet).map((uet) => [UET_FLAVORS[uet], uetFlavor(uet)])),
    PT: policyTranslation,
  },
  wrapSid: readingShortEntries,
  install(router, device) {
    const config = device as CompressionConfig;
    installCrh(router, config);
    installVpnServices(router, config);
    guardVpnServices(router, config);
    // First, so that other editors work on the headers that will be sent.
    router.headerEditors.unshift(compressing(router, config));
  },
};
