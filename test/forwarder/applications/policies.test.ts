import { describe, expect, it } from 'vitest';
import { ProtocolOrigin } from '../../../src/forwarder/applications/candidate-path.js';
import { SrPolicies } from '../../../src/forwarder/applications/policies.js';
import { buildRouter, decodePacket, encodePacket } from '../../support/with-defaults.js';

const key = { color: 7, endpoint: '2001:DB8:4::0:1' };
const BINDING = '2001:db8:b::1';

function headend() {
  const sent = [];
  const port = (n) => ({
    interface: `eth${n}`,
    mac: `02:00:00:00:00:0${n}`,
    mtu: 1500,
    ipv6: `2001:db8:a:${n}::1/64`,
    peer: { ipv6: `2001:db8:a:${n}::2`, mac: `02:00:00:00:01:0${n}` },
  });
  const router = buildRouter(
    {
      name: 'head',
      ports: { in: port(1), out: port(2) },
      sids: { taken: { sid: '2001:db8:b::2', behavior: 'End' } },
      routes: [
        { prefix: '2001:db8:4::/48', via: 'out' },
        { prefix: '2001:db8:e::/48', behavior: 'Steer', color: 7, nextHop: '2001:db8:4::1' },
      ],
    },
    { transmit: (_, bytes, start, end) => sent.push(bytes.subarray(start, end)), now: () => 0, schedule() {} },
  );
  /** The outer IPv6 header of what a packet to `dst` causes. */
  const outer = (dst = '2001:db8:e::1') => {
    const frame = encodePacket([
      { kind: 'ethernet', fields: { dst: port(1).mac } },
      { kind: 'ipv6', fields: { src: '2001:db8:a:1::2', dst } },
      { kind: 'srh', fields: { segmentList: ['2001:db8:4::ff', dst], segmentsLeft: 1 } },
    ]);
    router.receive(0, frame, 0, frame.length);
    return decodePacket(sent.pop())[1].fields;
  };
  return { router, policies: router.service(SrPolicies), outer };
}

const path = (n, more = {}) => ({
  origin: ProtocolOrigin.bgp,
  discriminator: n,
  segmentLists: [{ segments: [`2001:db8:4::${n}`] }],
  ...more,
});

describe('SR Policies at run time', () => {
  it('selects anew when a path is added, changed or withdrawn', () => {
    const { policies, outer } = headend();
    policies.add(key, path(1));
    policies.add(key, path(2, { preference: 101 }));
    expect(outer().dst).toBe('2001:db8:4::2');
    policies.add(key, path(2, { preference: 99 }));
    expect(outer().dst).toBe('2001:db8:4::1');
    policies.withdraw(key, path(1));
    expect(outer().dst).toBe('2001:db8:4::2');
    policies.withdraw(key, path(2));
    expect(outer().dst).toBe('2001:db8:e::1');
    expect(policies.find(key)).toBeUndefined();
  });

  it.each([
    ['the higher origin', { origin: ProtocolOrigin.configuration }, {}],
    ['the lower AS', { originator: { asn: 1, address: '::9' } }, { originator: { asn: 2, address: '::1' } }],
    ['the lower address', { originator: { asn: 1, address: '9.0.0.1' } }, { originator: { asn: 1, address: '1::' } }],
  ])('breaks a tie for %s ahead of the discriminator', (_, winner, loser) => {
    const { policies, outer } = headend();
    policies.add(key, path(2, loser));
    policies.add(key, path(1, winner));
    expect(outer().dst).toBe('2001:db8:4::1');
  });

  it('keeps a Binding SID with its owner, and hands it on when that is withdrawn', () => {
    const { policies, outer } = headend();
    const other = { ...key, color: 8 };
    policies.add(key, path(1, { bindingSid: BINDING }));
    policies.add(other, path(2, { bindingSid: BINDING }));
    expect(outer(BINDING).dst).toBe('2001:db8:4::1');
    policies.withdraw(key, path(1));
    expect(outer(BINDING).dst).toBe('2001:db8:4::2');
    policies.withdraw(other, path(2));
    expect(outer(BINDING).dst).toBe('2001:db8:a:1::2');
  });

  it('leaves a configured SID alone', () => {
    const { policies, outer } = headend();
    policies.add(key, path(1, { bindingSid: '2001:db8:b::2' }));
    expect(outer('2001:db8:b::2').dst).toBe('2001:db8:4::ff');
  });

  it('passes over a list that begins with its own Binding SID', () => {
    const { policies, outer } = headend();
    policies.add(key, path(1, { bindingSid: BINDING }));
    policies.add(key, path(2, { bindingSid: BINDING, segmentLists: [{ segments: [BINDING] }] }));
    expect(outer().dst).toBe('2001:db8:4::1');
  });

  it('lets a path bring keys for the header editors', () => {
    const { router, policies, outer } = headend();
    router.headerEditors.push(([ip, ...rest], { hopLimit }) => [
      { ...ip, fields: { ...ip.fields, hopLimit } },
      ...rest,
    ]);
    policies.add(key, path(1, { hopLimit: 9 }));
    expect(outer().hopLimit).toBe(9);
  });
});
