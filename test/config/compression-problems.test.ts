import { expect, test } from 'vitest';
import { configProblem } from '../../src/config/schema.js';

const withSid = (keys) => ({ sids: { one: { sid: 'fd00:0:1::', behavior: 'End', ...keys } } });
const withRoute = (keys) => ({
  routes: [{ prefix: '2001:db8::/32', behavior: 'H.Encaps', segments: ['fd00::1', 'fd01::1'], ...keys }],
});

test.each([
  [withSid({ flavors: ['NEXT-CSID'], prefixLength: 48 }), 'needs a blockLength'],
  [withSid({ flavors: ['NEXT-CSID'], blockLength: 32 }), 'needs a prefixLength'],
  [withSid({ blockLength: 32 }), 'blockLength needs one of'],
  [withSid({ flavors: ['REPLACE-CSID'], blockLength: 32, prefixLength: 56 }), '16 or 32 above blockLength, not 24'],
  [withSid({ flavors: ['REPLACE-CSID'], blockLength: 95, prefixLength: 127 }), '2 bits of argument'],
  [withSid({ flavors: ['UET-16-IP', 'UET-32-MPLS'] }), 'exclude each other'],
  [withSid({ behavior: 'End.LBS', targetBlock: 'fd01::/32' }), 'needs the flavour NEXT-CSID or REPLACE-CSID'],
  [
    withSid({
      behavior: 'End.LBS',
      targetBlock: 'fd01::/64',
      flavors: ['NEXT-CSID'],
      blockLength: 32,
      prefixLength: 48,
    }),
    'does not fit',
  ],
  [withSid({ behavior: 'End.DT6', flavors: ['COC'] }), 'has no COC flavour'],
  [withSid({ flavors: ['vSID'] }), 'needs a vsidLength'],
  [withSid({ flavors: ['vSID', 'NSIDs'], vsidLength: 32, copies: 5 }), 'do not fit an address'],
  [withSid({ behavior: 'End.DT6.Combined', vsidLength: 16, contexts: [{ vsids: '01' }] }), 'whole number of vSIDs'],
  [withSid({ flavors: ['PT'] }), 'needs the policyTranslation section'],
  [withRoute({ compress: 'crh-16' }), 'the route 2001:db8::/32: crh-16 cannot carry fd00::1: no CRH SID'],
  [withRoute({ behavior: 'H.Insert', compress: 'csid' }), 'needs H.Encaps'],
  [{ vpnServices: [{ service: 1 }] }, 'either a table or via'],
  [{ crh: { fib: [{ sid: 1 }, { sid: 1 }] } }, 'the CRH SID 1 is listed twice'],
])('configuration %# is refused with its cause', (config, cause) => {
  expect(configProblem(config)).toContain(cause);
});
