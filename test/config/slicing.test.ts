import { expect, test } from 'vitest';
import { entryOf, slicingVocabulary } from '../../src/config/slicing/index.js';
import { DEFAULT_CODE_POINTS } from '../../src/wire/code-point.js';

const ends = { src: '192.168.0.1', dst: '192.168.0.2' };
const sid = (more) => ({ sids: { a: { sid: '2001:db8::', ...more } } });

test('a tunnel entry is type, VNI, source, destination and ports', () => {
  const entry = entryOf({ type: 'vxlan', vni: 0xabcdef, srcPort: 0xc001, ...ends }, DEFAULT_CODE_POINTS);
  expect(entry.toString('hex')).toBe('03abcdef' + 'c0a80001' + 'c0a80002' + 'c00112b5');
});

test.each([
  [sid({ behavior: 'End.BNRP.Encaps' }), 'needs a prefixLength'],
  [sid({ behavior: 'End.BNRP.Encaps', prefixLength: 84 }), 'whole octets'],
  [sid({ behavior: 'End', flavors: ['TC'] }), 'TC is the one flavour of End.4'],
  [sid({ behavior: 'End.4', flavors: ['PSP'] }), 'TC is the one flavour of End.4'],
  [sid({ behavior: 'End.B4', tunnel: { type: 'udp', ...ends } }), 'needs a dstPort'],
  [{ tunnelEnds: [{ type: 'ipInIp', ...ends, src: '$src.ipv4' }] }, 'cannot be references'],
  [{ routes: [{ prefix: '::/0', via: 'dst', nrp: 1 }] }, 'only H.Encaps'],
  [{ nrpBindings: { b: { label: 99 } } }, '"b" needs labels'],
  [{ nrpBindings: { b: { label: 99, nrp: 0, fromList: true } } }, 'fromList alone'],
])('refuses %j', (config, message) => {
  expect(slicingVocabulary.problem(config)).toContain(message);
});
