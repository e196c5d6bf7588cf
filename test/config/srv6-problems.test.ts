import { expect, test } from 'vitest';
import { srv6Problem } from '../../src/config/srv6/problems.js';

const segments = ['2001:db8::1'];
const route = (more) => ({ routes: [{ prefix: '2001:db8:e::/48', behavior: 'H.Encaps', segments, ...more }] });
const sid = (more) => ({ l2Tables: { blue: { ports: ['dst'] } }, sids: { a: { sid: '2001:db8::', ...more } } });
const flooding = (exclude) => sid({ behavior: 'End.DT2M', l2Table: 'blue', prefixLength: 120, exclude: [exclude] });
const longest = (octets) => route({ segments: Array(127).fill('2001:db8::1'), tlvs: [{ value: '00'.repeat(octets) }] });

test.each([
  [route({ behavior: 'H.Insert', prefix: '192.0.2.0/24' }), 'the route 192.0.2.0/24: H.Insert takes IPv6 packets only'],
  [route({ hmacKey: 3 }), 'hmacKeys has no id 3'],
  [route({ tlvs: [{ value: '00'.repeat(256) }] }), 'a TLV holds at most 255 octets'],
  [longest(7), 'its SRH needs 2049 octets'],
  [{ hmacKeys: [{ id: 1 }, { id: 1 }] }, 'hmacKeys lists the id 1 twice'],
  [
    sid({ behavior: 'End.B6.Encaps', segments, flavors: ['PSP'] }),
    'the SID "a": PSP is a flavour of End, End.X and End.T',
  ],
  [sid({ behavior: 'End.DT2U', l2Table: 'bleu' }), 'blue'],
  [flooding({ argument: 256, ports: ['dst'] }), 'the argument 256 does not fit'],
  [flooding({ argument: 1, ports: ['alt'] }), 'it excludes alt'],
  [{ l2Tables: { blue: { ports: ['dst'], vlans: [{ id: 1, via: 'alt' }] } } }, 'not one of its ports'],
])('refuses %j', (config, message) => {
  expect(srv6Problem(config)).toContain(message);
});

test('accepts the largest SRH and the largest argument', () => {
  expect(srv6Problem(longest(6))).toBeUndefined();
  expect(srv6Problem(flooding({ argument: 255, ports: ['dst'] }))).toBeUndefined();
});
