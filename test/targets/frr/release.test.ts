import { expect, test } from 'vitest';
import { gapIn } from '../../../src/targets/frr/features.js';
import { whyRefused } from '../../../src/targets/frr/limits.js';
import { releaseIn } from '../../../src/targets/frr/release.js';
import { scratch } from '../../support/scratch.js';

const withVtysh = (...texts) => releaseIn(scratch({ 'usr/bin/vtysh': `\0${texts.join('\0')}\0` }));
const ipv6Route = '[no] ipv6 route X:X::X:X/M [{segments WORD}]';
const older = () =>
  withVtysh('Integrated shell for FRR (version 10.3). ', '[no] ip route\tA.B.C.D/M [{label WORD}]', ipv6Route);
const newer = () =>
  withVtysh(
    'Integrated shell for FRR (version 10.8-dev). ',
    '[no] ip route\tA.B.C.D/M [{segments WORD [encap-behavior <H_Encaps|H_Encaps_Red>]}]',
    'address-family link-state [link-state]',
  );

test('an FRR is given what its own vtysh has a command for', () => {
  const steered = { routes: [{ prefix: '203.0.113.0/24', behavior: 'H.Encaps', segments: ['2001:db8::1'] }] };
  expect(whyRefused(steered, older())).toBe('FRR 10.3 lacks segments on IPv4 routes');
  expect(whyRefused(steered, newer())).toBeUndefined();
  expect(gapIn(older(), 'speaker.families.link-state', 'speaker')).toEqual({
    cause: 'device',
    reason: 'FRR 10.3 lacks BGP-LS',
  });
  expect(gapIn(newer(), 'speaker.families.link-state', 'speaker')).toBeUndefined();
  expect(gapIn(newer(), 'End.X')?.reason).toBe('FRR 10.8-dev lacks static uA');
});

test('an option that nobody has mapped is unsupported, though its section is mapped', () => {
  expect(gapIn(newer(), 'isisOptions.msd', 'isisOptions')).toBeUndefined();
  expect(gapIn(newer(), 'isisOptions.level1', 'isisOptions')).toMatchObject({ cause: 'profile' });
});
