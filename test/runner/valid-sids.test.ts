// The runner's own check of the SIDs that a device advertises. No case can make a device advertise a wrong one.
import { expect, test } from 'vitest';
import { faultySids, linkStateSidFault } from '../../src/runner/bgp/valid-sids.js';

const GSID = { block: 32, node: 16, function: 16, argument: 64 };
const end = { sid: '2001:db8:a::1', behavior: 'End', flags: { c: 1 }, tlvs: [{ structure: GSID }] };
const endX = { sid: '2001:db8:a::2', behavior: 'End.X+PSP', algorithm: 0 };
const lsp = (own, adjacent) => [
  {
    locators: {
      topology: 0,
      locators: [{ prefix: '2001:db8:a::/48', algorithm: 0, tlvs: [{ end: { ...end, ...own } }] }],
    },
  },
  { neighbors: [{ tlvs: [{ endX: { ...endX, ...adjacent } }] }] },
];

test.each([
  [{}, {}, undefined],
  [{ sid: '2001:db8:b::1' }, {}, 'it is in no matching locator'],
  [{}, { algorithm: 1 }, 'it is in no matching locator'],
  [{ behavior: 'End.DT46+NEXT-CSID' }, { behavior: 'End.DX4' }, undefined],
  [{ behavior: 'End.BM' }, { behavior: 'End.DX2' }, undefined],
  [{}, { behavior: 'End' }, 'End may not stand there'],
  [{ behavior: 'End.X' }, {}, 'End.X may not stand there'],
  [{}, { behavior: 'End.DT6' }, 'End.DT6 may not stand there'],
  [{ tlvs: [] }, {}, 'it has the C flag and no SID Structure'],
  [{ tlvs: [{ structure: GSID }, { structure: GSID }] }, {}, 'it has more than one SID Structure'],
  [{ tlvs: [{ structure: { ...GSID, function: 4 } }] }, {}, 'it has the C flag, and 20 bits of node and function'],
])('an LSP with End %j and End.X %j: %s', (own, adjacent, fault) => {
  expect(faultySids(lsp(own, adjacent)).map((each) => each.fault)).toEqual(fault ? [fault] : []);
});

test.each([
  [{}, ['2001:db8:a::/48', '2001:db8:a::/48']],
  [{ algorithm: 0 }, []],
  [{ prefix: '2001:db8:b::/48' }, []],
  [{ topology: 2 }, []],
])('a locator of algorithm 0 beside one of algorithm 1 with %j', (change, faulty) => {
  const other = { topology: 0, prefix: '2001:db8:a::/48', algorithm: 1, ...change };
  const faults = faultySids([...lsp(), { locators: { topology: other.topology, locators: [other] } }]);
  expect(faults).toEqual(faulty.map((sid) => ({ sid, fault: 'the locator has several algorithms' })));
});

test('each kind of SID in a BGP-LS route is checked', () => {
  const faultOf = (name, c) => linkStateSidFault({ attributes: [{ linkState: [{ [name]: { flags: { c } } }] }] });
  for (const name of ['endpointBehavior', 'endX', 'isisLanEndX', 'ospfLanEndX'])
    expect([faultOf(name, 0), faultOf(name, 1)]).toEqual([undefined, 'it has the C flag and no SID Structure']);
  expect(linkStateSidFault({ attributes: [{ linkState: [{ structure: { block: 129 } }] }] })).toMatch('128 bits');
});
