import { expect, test } from 'vitest';
import { detnetProblem } from '../../src/config/detnet/problems.js';

const eliminate = { history: 8, resetAfter: 10 };
const preof = (services, prefixLength = 80) => ({ sids: { s: { behavior: 'End.PREOF', prefixLength, services } } });
const mpls = (member, more = {}) => ({
  routes: [
    { prefix: '::/0', behavior: 'DetNet.MPLS', sequenceBits: 16, members: [{ sLabel: 16, ...member }], ...more },
  ],
});

test.each([
  [{ flows: [{ src: '::/0', dst: '0.0.0.0/0' }] }, 'flow 1: its src and dst are of different IP versions'],
  [{ flows: [{ name: 'a', spi: 1, dstPort: 0 }] }, 'flow a: no packet has both ports and an SPI'],
  [{ flows: [{ srcPort: { first: 2, last: 1 } }] }, 'ends before it begins'],
  [{ flows: [{ protocol: 50, dstPort: 1 }] }, 'only TCP and UDP have ports'],
  [{ flows: [{ via: 'dst', drop: true }] }, 'only one of'],
  [preof({}, 96), 'needs prefixLength: 80'],
  [preof({ a: { flowIds: [1] }, b: { flowIds: [1] } }), 'a Flow-ID is listed twice'],
  [preof({ a: { flowIds: [1], sequenceBits: 0, eliminate } }), 'a: elimination and ordering need a sequence number'],
  [preof({ a: { flowIds: [1], order: { maxDelay: [1, 2] } } }), 'one value for each member flow'],
  [{ sids: { s: { behavior: 'End.X.BLI', valueIn: 'argument' } } }, 'needs prefixLength: 96'],
  [mpls({ via: 'dst' }, { firstSequence: 65536 }), 'does not fit in 16 bits'],
  [mpls({}), 'either "via" or "udp"'],
  [mpls({ udp: { src: '::1', dst: '192.0.2.1' } }), 'different IP versions'],
  [mpls({ via: 'dst', bli: [{ type: 'priority', value: 256 }] }), 'too large for its type'],
  [{ routes: [{ prefix: '::/0', behavior: 'H.Encaps.CRH20', path: [{ sid: 1 }] }] }, 'neither in crh20.fib'],
])('configuration %# is refused', (config, message) => {
  expect(detnetProblem(config)).toContain(message);
});
