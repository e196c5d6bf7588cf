import { describe, expect, test } from 'vitest';
import { onTransmit, runInMemory } from '../support/in-memory.js';
import { suiteFile } from '../support/scratch.js';
import { loadCatalog } from '../support/with-defaults.js';

const packet = [{ ipv6: { dst: '$dst.address' } }, { udp: {} }];
const stream = (expectation = {}, more = {}) => ({
  from: 'src',
  count: 100,
  packet,
  expect: [{ link: 'dut -> dst', ...expectation }],
  ...more,
});
const fileOf = (steps, configure = {}) => {
  const cases = [{ id: 'case', title: 'A case', covers: ['rfc8939/5.3/treatment'], configure, steps }];
  return suiteFile(JSON.stringify({ suite: 'streams', lab: 'fork', cases }, null, 1));
};
const run = async (steps, { configure, fault } = {}) => (await runInMemory([fileOf(steps, configure)], { fault }))[0];
const measured = ({ failures }) =>
  Object.fromEntries(failures.flatMap(({ mismatches }) => mismatches.map(({ field, actual }) => [field, actual])));

/** Tampers with the 50th test packet that the router sends. */
function onFiftieth(change) {
  let count = 0;
  return onTransmit((frame, send, port) =>
    frame.view().includes('HOPS') && ++count === 50 ? change(frame, send, port) : send(frame),
  );
}

describe('one bad packet in a stream fails the case', () => {
  const steps = [{ streams: { flow: stream() } }];

  test('and none passes it', async () => {
    expect(await run(steps)).toMatchObject({ verdict: 'pass' });
  });

  test.each([
    ['lost', () => undefined, { lost: '1' }],
    ['repeated', (frame, send) => [send(frame), send(frame)], { duplicates: '1' }],
    ['late', (frame, send) => frame.router.after(30, send.bind(null, frame.clone())), { outOfOrder: '1' }],
  ])('%s', async (_, change, measures) => {
    const result = await run(steps, { fault: onFiftieth(change) });
    expect([result.verdict, measured(result)]).toEqual(['fail', measures]);
  });

  test.each([
    [
      'damaged',
      (frame, send) => [frame.setU8(frame.length - 1, 0), send(frame)],
      'packet 49 of "flow" on dut -> dst is',
    ],
    [
      'leaked',
      (frame, send) => [send(frame), frame.router.port('alt').transmit(frame)],
      'an unexpected packet of "flow" on dut -> alt',
    ],
  ])('%s', async (_, change, message) => {
    const { failures } = await run(steps, { fault: onFiftieth(change) });
    expect(failures).toMatchObject([{ message: expect.stringContaining(message) }]);
  });
});

test('headers are matched against the packet that was sent', async () => {
  const result = await run([{ streams: { flow: stream({ packet: [{ ipv6: {} }, { udp: {} }] }) } }]);
  expect(measured(result)).toEqual({ 'ipv6.hopLimit': '63' });
});

test('an ICMP error fails a stream unless it is allowed, and is never an arrival', async () => {
  const expiring = { from: 'src', packet: [{ ipv6: { dst: '$dst.address', hopLimit: 1 } }, { udp: {} }], expect: [] };
  const { failures } = await run([{ streams: { expiring } }]);
  expect(failures).toMatchObject([{ message: 'an ICMP error about "expiring" on dut -> src' }]);
  const allowed = { ...expiring, icmpErrors: true, expect: [{ link: 'dut -> src', received: 0 }] };
  expect(await run([{ streams: { allowed } }])).toMatchObject({ verdict: 'pass' });
});

test('latency, jitter, shares and order are those of the queue', async () => {
  // Frames of 100 and 300 octets take 1 and 3 ms, and take turns.
  const configure = { dut: { ports: { dst: { queue: { discipline: 'fifo', rate: 800, buffer: 100 } } } } };
  const sized = (length) => ({ count: 5, packet: [...packet, { payload: { length } }] });
  const exact = { minLatency: 99, maxLatency: 99, jitter: 99 };
  const streams = { small: stream({ share: 'any' }, sized(38)), large: stream({ share: 99, exact }, sized(238)) };
  const order = [{ link: 'dut -> dst', streams: ['small', 'large'] }];
  const result = await run([{ streams, interleave: true, order }], { configure });
  expect(measured(result)).toEqual({
    minLatency: '1',
    maxLatency: '17',
    jitter: '16',
    share: '70.588',
    order: Array(5).fill('small, large').join(', '),
  });
  expect(result.charts.map(({ series }) => series[1])).toEqual([
    { name: 'large: dut -> dst', points: [1, 5, 9, 13, 17].map((time, number) => [number, time]) },
    { name: 'large: dut -> dst', points: [1, 5, 9, 13, 17].map((time, number) => [time, number]) },
  ]);
});

test('a load that could not be sent in time is an error of the lab, not a verdict on the device', async () => {
  const result = await run([{ within: 5, streams: { flow: stream({}, { count: 2, interval: 6 }) } }]);
  expect(result).toMatchObject({ verdict: 'error', reason: expect.stringContaining('within 5 ms') });
});

test('a device that needs half a minute for one window is slow, not dead', async () => {
  const configure = { dut: { ports: { dst: { queue: { discipline: 'fifo', rate: 3, buffer: 200 } } } } };
  expect(await run([{ streams: { flow: stream({}, { count: 120 }) } }], { configure })).toMatchObject({
    verdict: 'pass',
  });
});

test('a device that dies under a stream passes nothing', async () => {
  let dead = false;
  const fault = onTransmit((frame, send) => (dead ||= frame.view().includes('HOPS')) || send(frame));
  const result = await run([{ streams: { flow: stream({ received: 0 }) } }], { fault });
  expect(result).toMatchObject({ verdict: 'fail', failures: [{ crash: true }] });
});

describe.each(['dut -> dst', 'src -> dut'])('faults on %s', (link) => {
  const under = async (faults, bounds = {}) =>
    measured(await run([{ link, ...faults }, { streams: { flow: stream(bounds, { count: 1000 }) } }]));

  test.each([
    ['loss', 'lost'],
    ['duplicate', 'duplicates'],
    ['reorder', 'outOfOrder'],
  ])('%s hits about its share, and the seed picks the packets', async (fault, measure) => {
    const [first, again, other] = await Promise.all([1, 1, 2].map((seed) => under({ [fault]: 10, seed })));
    expect(Object.keys(first)).toEqual([measure]);
    expect(Math.abs(first[measure] - 100)).toBeLessThan(35);
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
  });

  test('delay is added to every packet', async () => {
    expect(await under({ delay: 70 }, { minLatency: 0, jitter: 0 })).toEqual({ minLatency: '70' });
  });
});

test.each([
  [{ streams: { flow: stream({}, { count: 100_001 }) } }, 'use 1 to 100000'],
  [{ streams: { a: stream({}, { count: 60_000 }), b: stream({}, { count: 60_000 }) } }, 'at most 100000 packets'],
  [{ streams: { flow: stream({}, { packet: [...packet, { payload: { length: 8 } }] }) } }, 'of 32 or more'],
  [{ streams: { flow: stream({}, { count: 9000, packet: [...packet, { payload: { length: 9000 } }] }) } }, '32 MiB'],
  [{ streams: { flow: stream({ lots: 1 }) } }, 'did you mean "lost"?'],
  [{ streams: { flow: stream({ lost: { min: 2, max: 1 } }) } }, 'min is above max'],
  [{ streams: { flow: stream() }, order: [{ link: 'dut -> dst', streams: ['flow', 'flwo'] }] }, 'unknown stream'],
  [{ streams: { flow: stream() }, during: [{ after: 101, link: 'dut -> dst', loss: 1 }] }, 'only 100 packets'],
])('bad step %# is refused', (step, message) => {
  expect(() => loadCatalog([fileOf([step])])).toThrow(message);
});
