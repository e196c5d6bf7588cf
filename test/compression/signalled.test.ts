import fc from 'fast-check';
import { expect, test } from 'vitest';
import { entriesOf } from '../../src/control-plane/policy-entries.js';
import { readList } from '../../src/control-plane/signalled-policy.js';
import { formatIp, parseIp } from '../../src/wire/address.js';
import { DEFAULT_CODE_POINTS } from '../../src/wire/code-point.js';
import { attributeList } from '../../src/wire/control-plane/attributes.js';
import { Reader } from '../../src/wire/control-plane/codec.js';
import { walk } from './network.js';

const BLOCK = 64;
const GSID = { block: BLOCK, node: 16, function: 16, argument: 32 };
const address = (text) => formatIp(parseIp(text));
const bit = fc.nat(1);
const segment = fc.record({
  short: fc.oneof({ arbitrary: fc.constant(true), weight: 3 }, fc.constant(false)),
  psp: fc.boolean(),
  flags: fc.record({ v: bit, a: bit, s: bit }),
  egress: fc.oneof({ arbitrary: fc.constant(1), weight: 3 }, fc.constant(0)),
});
/** The service SIDs of node `n`: a G-SID, a longer one of the same block, and one of another block. */
const SERVICES = [
  (n) => ({ sid: address(`fc00::${n}:d6:0:0`), structure: GSID }),
  (n) => ({ sid: address(`fc00::${n}:0:0:d6`) }),
  (n) => ({ sid: address(`fd00::${n}:d6`) }),
];

/** The list as the head-end reads it from the octets of a Tunnel Encapsulation attribute. */
function overBgp(tlvs) {
  const octets = attributeList.write(
    [{ tunnel: [{ srPolicy: [{ segmentList: { tlvs } }] }] }],
    {},
    DEFAULT_CODE_POINTS,
  );
  return readList(
    attributeList.read(new Reader(octets), {}, DEFAULT_CODE_POINTS)[0].tunnel[0].srPolicy[0].segmentList.tlvs,
  ).sids;
}

function through(segments, entries) {
  const fields = { segmentList: entries.toReversed(), segmentsLeft: entries.length - 1 };
  return walk(segments, { hops: [{ destination: entries[0] }], routingHeader: { kind: 'srh', fields } });
}

test('a list from BGP visits the same nodes and reaches the same service, whatever its flags', () => {
  let [shortened, kept] = [0, 0];
  fc.assert(
    fc.property(
      fc.array(segment, { minLength: 1, maxLength: 11, size: 'max' }),
      fc.constantFrom(...SERVICES),
      (drawn, serviceOf) => {
        const segments = drawn.map(({ psp }, index) => ({
          sid: address(`fc00::${index + 1}:1:0:0`),
          structure: GSID,
          flavors: [...(drawn[index + 1]?.short ? ['COC'] : []), ...(psp ? ['PSP'] : [])],
        }));
        const tlvs = drawn.flatMap(({ short, flags, egress }, index) => {
          const { sid, flavors } = segments[index];
          const structure = { ...GSID, behavior: ['End', ...flavors].join('+'), egress };
          const sidEncoding = short && index > 0 ? { block: BLOCK, sidLength: 32 } : { block: 0, sidLength: 128 };
          return [{ sidEncoding }, { typeB: { flags: { ...flags, b: 1 }, sid, structure } }];
        });
        const [signalled, service] = [overBgp(tlvs), serviceOf(drawn.length)];
        const path = segments.map(({ sid }) => sid);
        expect(through(segments, entriesOf(signalled))).toMatchObject({ visited: path, delivered: true });

        // The End SID may go only if it is marked, and must go unless a G-SID has to stand in its place.
        const last = drawn.at(-1);
        const goes = last.egress === 1 && (!last.short || drawn.length === 1 || service.structure !== undefined);
        const visited = [...path.slice(0, goes ? -1 : undefined), service.sid];
        const entries = entriesOf(signalled, { sid: service.sid, atEndpoint: true });
        expect(through([...segments, service], entries)).toMatchObject({ visited, delivered: true });
        if (goes) shortened++;
        else kept++;
      },
    ),
    { seed: 9830, numRuns: 120 },
  );
  expect(Math.min(shortened, kept)).toBeGreaterThan(25);
});

const marked = (sid, structure) => ({
  typeB: { flags: { b: 1 }, sid, structure: { ...GSID, egress: 1, ...structure } },
});
test.each([
  ['an adjacency', [marked('fc00::5:1:0:0', { behavior: 'End.X' })], true],
  ['a binding', [marked('fc00::5:1:0:0', { behavior: 'End.B6.Encaps' })], true],
  ['a container of uSIDs', [marked('fc00::4:5:0:0', { behavior: 'End+NEXT-CSID', function: 0, argument: 48 })], true],
  [
    'a container behind a REPLACE-CSID SID',
    [
      marked('fc00::4:1:0:0', { behavior: 'End+REPLACE-CSID', egress: 0 }),
      marked('::5:1', { behavior: 'Opaque', block: 0, node: 0, function: 0 }),
    ],
    true,
  ],
  ['the End SID of another node than that of the service', [marked('fc00::6:1:0:0', { behavior: 'End' })], false],
])('%s stays in the list despite the E flag', (_, tlvs, atEndpoint) => {
  const sid = address('fc00::5:d6:0:0');
  expect(entriesOf(overBgp(tlvs), { sid, atEndpoint })).toEqual([...tlvs.map(({ typeB }) => address(typeB.sid)), sid]);
});
