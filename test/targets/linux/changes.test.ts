import { expect, test } from 'vitest';
import { changesBetween } from '../../../src/targets/linux/changes.js';
import { translate } from '../../../src/targets/linux/translate.js';

const ports = { a: { interface: 'eth1', mac: '02:00:00:00:00:01', mtu: 9500, peer: { ipv6: '2001:db8:1::2' } } };
const vpn = (last, table) => ({ sid: `2001:db8:d::${last}`, behavior: 'End.DT6', table });

function change(before, after) {
  const held = translate({ name: 'dut', ports, ...before });
  const { undo, add } = changesBetween(
    held.commands,
    translate({ name: 'dut', ports, ...after }, held).commands,
    () => true,
  );
  return [...undo, ...add].map(({ line }) => line);
}

test('a SID that changes is replaced in one step, and nothing else is touched', () => {
  const kept = { sid: '2001:db8:d::9', behavior: 'End' };
  const sid = '2001:db8:d::1';
  expect(
    change(
      { sids: { kept, one: { sid, behavior: 'End' } } },
      { sids: { kept, one: { sid, behavior: 'End.X', via: 'a' } } },
    ),
  ).toEqual([`route replace ${sid}/128 table 254 encap seg6local action End.X nh6 2001:db8:1::2 count dev sr0`]);
});

test('a table keeps its number when an earlier one goes', () => {
  const lines = change({ sids: { red: vpn(1, 'red'), blue: vpn(2, 'blue') } }, { sids: { blue: vpn(2, 'blue') } });
  expect(lines).toContain('link del vrf-red');
  expect(lines.filter((line) => !/ del /.test(line) || /blue|1001/.test(line))).toEqual([]);
});
