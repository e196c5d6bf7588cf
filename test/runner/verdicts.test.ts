import { describe, expect, test } from 'vitest';
import { memoryRuntime } from '../../src/lab/memory.js';
import { internetChecksum, upperLayerChecksum } from '../../src/wire/checksum.js';
import { BASICS, basicsText, basicsWith, lineOf } from '../support/basics.js';
import { onTransmit, runInMemory } from '../support/in-memory.js';
import { suiteFile } from '../support/scratch.js';

const IP = 14;
const isTest = (frame) => frame.view().includes('HOPS');
const runOne = async (id, fault, file = BASICS, more = {}) =>
  (await runInMemory([file], { id: [`basics/${id}`], fault, ...more }))[0];
const tamper = (change) =>
  onTransmit((frame, send) => {
    if (isTest(frame)) change(frame);
    send(frame);
  });
const fields = (result) => result.failures.flatMap(({ mismatches }) => mismatches.map(({ field }) => field));

/** Changes an ICMPv6 error, and keeps its length and checksum right. */
const tamperError = (change) =>
  tamper((frame) => {
    change(frame);
    frame.setU16(IP + 4, frame.length - IP - 40);
    frame.setU16(IP + 42, 0);
    frame.setU16(
      IP + 42,
      upperLayerChecksum(frame.view(IP + 8, IP + 24), frame.view(IP + 24, IP + 40), 58, frame.view(IP + 40)),
    );
  });

test('the reference passes the basic suite', async () => {
  expect((await runInMemory([BASICS])).map(({ verdict }) => verdict)).toEqual(['pass', 'pass', 'pass', 'pass']);
});

describe('changing one expected value fails its case', () => {
  test.each([
    ['forwards', 'dst: "2001:db8:6::1", hop', 'dst: "2001:db8:6::2", hop', 'ipv6.dst'],
    ['forwards', 'hopLimit: 29', 'hopLimit: 30', 'ipv6.hopLimit'],
    ['forwards', 'hopLimit: 29', 'hopLimit: { min: 30 }', 'ipv6.hopLimit'],
    ['forwards', 'hopLimit: 29', 'hopLimit: { not: 29 }', 'ipv6.hopLimit'],
    ['forwards', 'hopLimit: 29', 'hopLimit: { oneOf: [28, 30] }', 'ipv6.hopLimit'],
    ['forwards', '{ segmentsLeft: 0 }', '{}', 'srh.segmentsLeft'],
    ['refuses', 'type: 4', 'type: 2', 'icmpv6.type'],
    ['refuses', 'code: 0', 'code: 1', 'icmpv6.code'],
    ['refuses', 'pointer: 43', 'pointer: 42', 'icmpv6.pointer'],
    ['encapsulates', 'src: "2001:db8:5::100"', 'src: "2001:db8:5::101"', 'ipv6[0].src'],
    ['encapsulates', '["2001:db8:6::b", "2001:db8:6::a"]', '["2001:db8:6::a", "2001:db8:6::b"]', 'srh.segmentList'],
    ['encapsulates', 'lastEntry: 1', 'lastEntry: 0', 'srh.lastEntry'],
    ['encapsulates', 'hopLimit: 8', 'hopLimit: 9', 'ipv6[1].hopLimit'],
  ])('%s: %s -> %s', async (id, before, after, field) => {
    const result = await runOne(id, undefined, basicsWith(before, after));
    expect([result.verdict, fields(result)]).toEqual(['fail', [field]]);
    expect(result.failures[0].position.line).toBe(lineOf(before));
  });

  test('so does another link, a missing header or a missing route', async () => {
    for (const [before, after] of [
      ['link: dut -> dst', 'link: dut -> src'],
      ['              - srh: { segmentsLeft: 0 }\n', ''],
      ['      - { prefix: "2001:db8:6::/48", via: dst }\n', ''],
    ]) {
      expect((await runOne('forwards', undefined, basicsWith(before, after))).verdict).toBe('fail');
    }
  });
});

describe('matching is strict', () => {
  test('no bit of a forwarded packet can change unnoticed', async () => {
    const { hops } = await runOne('forwards');
    const length = hops.at(-1).bytes.length / 2;
    const sourceMac = (at) => at >= 6 && at < 12;
    const catalog = (await import('../support/with-defaults.js')).loadCatalog([BASICS]);
    for (let at = 0; at < length; at++) {
      const result = await runOne(
        'forwards',
        tamper((frame) => frame.setU8(at, frame.u8(at) ^ (1 << (at % 8)))),
        BASICS,
        { catalog },
      );
      expect([at, result.verdict]).toEqual([at, sourceMac(at) ? 'pass' : 'fail']);
    }
  });

  test("a new header's unnamed fields are free, but its length is not", async () => {
    expect(
      (
        await runOne(
          'encapsulates',
          tamper((frame) => frame.setU8(IP + 7, 200)),
        )
      ).verdict,
    ).toBe('pass');
    const tooLong = await runOne(
      'encapsulates',
      tamper((frame) => frame.setU16(IP + 4, frame.u16(IP + 4) + 1)),
    );
    expect(fields(tooLong)).toEqual(['ipv6[0].payloadLength']);
  });

  test('any frees a field', async () => {
    const file = basicsWith('hopLimit: 29', 'hopLimit: 29, flowLabel: any');
    expect(
      (
        await runOne(
          'forwards',
          tamper((frame) => frame.setU8(IP + 3, 7)),
          file,
        )
      ).verdict,
    ).toBe('pass');
  });

  test('an IPv4 header checksum must follow the TTL', async () => {
    const file = suiteFile(`${basicsText}
  - id: ipv4
    title: IPv4
    covers: [rfc8986/4.1/S15]
    steps:
      - from: src
        send: [{ ipv4: { dst: $dst.ipv4 } }, { udp: {} }]
        expect: [{ link: dut -> dst, packet: [{ ipv4: { ttl: 63 } }, { udp: {} }] }]`);
    const stale = tamper((frame) => {
      frame.setU8(IP + 8, 64);
      frame.setU16(IP + 10, 0);
      frame.setU16(IP + 10, internetChecksum(frame.view(IP, IP + 20)));
      frame.setU8(IP + 8, 63);
    });
    expect((await runOne('ipv4', undefined, file)).verdict).toBe('pass');
    expect(fields(await runOne('ipv4', stale, file))).toEqual(['ipv4.checksum']);
  });

  test.each([
    ['goes to another address', (frame) => frame.setU8(IP + 39, 9), 'ipv6.dst'],
    ['quotes too little', (frame) => (frame.end -= 8), 'quote.length'],
    ['quotes another packet', (frame) => frame.setU8(IP + 48 + 39, 9), 'quote (ipv6, octet 39)'],
  ])('an ICMP error that %s fails', async (_, change, field) => {
    expect(fields(await runOne('refuses', tamperError(change)))).toEqual([field]);
  });

  test('an ICMP error may quote the packet after its hop limit was lowered', async () => {
    expect(
      (
        await runOne(
          'refuses',
          tamperError((frame) => frame.setU8(IP + 48 + 7, 63)),
        )
      ).verdict,
    ).toBe('pass');
  });
});

describe('stray packets', () => {
  const also = (extra) =>
    onTransmit((frame, send, port) => {
      if (isTest(frame) && !frame.marks) extra(Object.assign(frame.clone(), { marks: new Map() }), port);
      send(frame);
    });

  test('a duplicate fails the case', async () => {
    const { failures } = await runOne(
      'forwards',
      also((copy, port) => port.transmit(copy)),
    );
    expect(failures.map(({ message }) => message)).toEqual(['a duplicate on dut -> dst']);
  });

  test('so does a copy on another link, even within the quiet period after the control packet', async () => {
    const leak = also((copy, { router }) => router.after(1, () => router.port('src').transmit(copy)));
    expect((await runOne('forwards', leak)).failures).toMatchObject([{ link: 'dut -> src', node: 'dut' }]);
  });

  test('a packet that must be dropped is known even with its payload wiped', async () => {
    const fault = {
      install(router) {
        router.port('src').takeFrame = (frame) => {
          if (!isTest(frame)) return false;
          frame.view(IP + 48).fill(0);
          router.port('dst').transmit(frame);
          return true;
        };
      },
    };
    expect((await runOne('drops', fault)).verdict).toBe('fail');
  });

  test('neighbour discovery and ARP are chatter', async () => {
    const file = suiteFile(`${basicsText.replace('    sids:', '    ports: { dst: { discover: true } }\n    sids:')}
  - id: arp
    title: IPv4
    covers: [rfc8986/4.1/S15]
    steps:
      - from: src
        send: [{ ipv4: { dst: $dst.ipv4 } }, { udp: {} }]
        expect: [{ link: dut -> dst, packet: [{ ipv4: { ttl: 63 } }, { udp: {} }] }]`);
    const asked = [];
    const watch = onTransmit((frame, send) => (frame.u8(0) & 1 && asked.push(frame.u16(12)), send(frame)));
    expect((await runOne('forwards', watch, file)).verdict).toBe('pass');
    expect((await runOne('arp', watch, file)).verdict).toBe('pass');
    expect(asked).toEqual([0x86dd, 0x0806]);
  });

  test('a packet of an earlier case is an error, not a pass', async () => {
    let kept;
    const fault = onTransmit((frame, send) => {
      if (kept && isTest(frame)) send(kept);
      else if (isTest(frame)) kept = frame.clone();
      send(frame);
    });
    const results = await runInMemory([BASICS], { fault, id: ['basics/forwards', 'basics/refuses'] });
    expect(results[1]).toMatchObject({ verdict: 'error', reason: expect.stringContaining('earlier case') });
  });
});

describe('silence', () => {
  test('a dead device passes no case', async () => {
    const results = await runInMemory([BASICS], { fault: onTransmit(() => undefined) });
    expect(results.map(({ verdict }) => verdict)).toEqual(['error', 'error', 'error', 'error']);
  });

  test('nor does one that the probe kills', async () => {
    let dead = false;
    const fault = { install: (router) => (router.port('src').takeFrame = (frame) => (dead ||= isTest(frame))) };
    expect(await runOne('drops', fault)).toMatchObject({
      verdict: 'fail',
      failures: [{ crash: true, node: 'dut' }],
    });
  });

  test('a capture that lost frames is an error', async () => {
    const runtime = { build: async (...args) => Object.assign(await memoryRuntime.build(...args), { lost: () => 1 }) };
    expect(await runOne('drops', undefined, BASICS, { runtime })).toMatchObject({ verdict: 'error' });
  });

  test('an expected packet may come later than the control packet', async () => {
    const slow = onTransmit((frame, send, { router }) =>
      isTest(frame) ? router.after(20, () => send(frame)) : send(frame),
    );
    expect((await runOne('forwards', slow)).verdict).toBe('pass');
  });
});

test('a broken SHOULD warns, and fails under --strict', async () => {
  const file = suiteFile(
    basicsText.replace('rfc8986/4.1/S14', 'rfc8986/6/counted').replace('hopLimit: 29', 'hopLimit: 1'),
  );
  expect((await runOne('forwards', undefined, file)).verdict).toBe('warn');
  expect((await runOne('forwards', undefined, file, { strict: true })).verdict).toBe('fail');
});

test('each allowed outcome passes, and no other', async () => {
  const outcomes = (first, second) =>
    basicsWith(
      '- link: dut -> src\n            icmpv6: { type: 4, code: 0, pointer: 43 }',
      `- oneOf: [${first}, [{ link: dut -> src, icmpv6: { type: ${second} } }]]`,
    );
  expect((await runOne('refuses', undefined, outcomes('[]', 4))).verdict).toBe('pass');
  expect((await runOne('refuses', undefined, outcomes('[]', 3))).verdict).toBe('fail');
  expect(
    (
      await runOne(
        'refuses',
        onTransmit((frame, send) => isTest(frame) || send(frame)),
        outcomes('[]', 3),
      )
    ).verdict,
  ).toBe('pass');
});
