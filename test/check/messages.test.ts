import { describe, expect, test } from 'vitest';
import { pcapOf } from '../support/captures.js';
import { B, broken, C, check, hop, labelled, withoutSrh } from '../support/check.js';
import { lspFrame, segmentOf, vpnUpdate } from '../support/messages.js';

const structure = (fields) => ({ structure: { block: 32, node: 16, function: 0, argument: 80, ...fields } });
const locator = (prefix, end) => lspFrame([{ locators: { locators: [{ prefix, tlvs: [{ end }] }] } }]);

describe('a BGP service route', () => {
  const moved = { transposedLength: 16, transposedOffset: 48 };

  test.each([
    [[], {}],
    [[], { sid: { sid: 'fc00:0:9::' }, structure: moved }],
    [['transposedBits'], { structure: moved }],
    [['serviceStructure'], { structure: { block: 112 } }],
    [['serviceStructure'], { structure: { ...moved, transposedOffset: 56 } }],
    [['transposedOffset'], { structure: { transposedOffset: 48 } }],
    [['transposedVpn'], { sid: { sid: 'fc00:0:9::' }, structure: { ...moved, function: 24, transposedLength: 24 } }],
    [['serviceArgument'], { structure: { argument: 8 } }],
    [['serviceReserved'], { sid: { reserved: 1 } }],
  ])('breaks %j', async (names, route) => expect(await broken([segmentOf(vpnUpdate(route))])).toEqual(names));

  test('a length that overruns its TLV breaks its rule', async () => {
    const update = vpnUpdate();
    update[update.length - 7] = 9;
    expect(await broken([segmentOf(update)])).toEqual(['serviceLengths']);
  });

  test('a gap in the stream is reported as such, and the messages after it are judged', async () => {
    const stream = Buffer.concat([vpnUpdate(), vpnUpdate(), vpnUpdate({ sid: { reserved: 1 } })]);
    const each = stream.length / 3;
    const result = await check([[segmentOf(stream, 0, each + 30), segmentOf(stream, each + 50)]]);
    expect(result).toMatchObject({ bgpMessages: 2, breaches: [{ count: 1 }], notes: [expect.stringMatching(/a gap/)] });
  });
});

describe('an LSP', () => {
  test.each([
    [[], { sid: 'fc00:0:1::', behavior: 'End', tlvs: [structure()] }],
    [['isisLocator'], { sid: 'fc00:0:2::', behavior: 'End' }],
    [['isisStructure'], { sid: 'fc00:0:1::', behavior: 'End', tlvs: [structure({ function: 16 })] }],
    [['isisStructure'], { sid: 'fc00:0:1::', behavior: 'End', tlvs: [structure(), structure()] }],
    [['isisPlace'], { sid: 'fc00:0:1::', behavior: 'End.X' }],
  ])('breaks %j', async (names, end) => expect(await broken([locator('fc00:0:1::/48', end)])).toEqual(names));

  test('one that was damaged on the way is not judged', async () => {
    const frame = locator('fc00:0:1::/48', { sid: 'fc00:0:1::', behavior: 'End' });
    frame[frame.length - 12] ^= 1;
    expect(await check([[frame]])).toMatchObject({
      breaches: [],
      notJudged: [{ why: expect.stringMatching(/IS-IS/) }],
    });
  });
});

test('no snap length makes a good message look wrong', async () => {
  const frames = [segmentOf(vpnUpdate()), locator('fc00:0:1::/48', { sid: 'fc00:0:1::', behavior: 'End' })];
  for (let snap = 14; snap < frames[0].length; snap += 2) expect(await broken(pcapOf(frames, { snap }))).toEqual([]);
});

describe('what the protocols say of the network', () => {
  const srgb = (first, index, system) =>
    lspFrame(
      [
        { capability: { routerId: '192.0.2.1', tlvs: [{ srgb: { ranges: [{ first, size: 100 }] } }] } },
        { ipv4Prefixes: [{ prefix: `192.0.2.${index}/32`, tlvs: [{ prefixSid: { index } }] }] },
      ],
      system,
    );

  test.each([
    [
      'csidHopLimit',
      [locator('fc00:0:1::/48', { sid: 'fc00:0:1::', behavior: 'End+NEXT-CSID', tlvs: [structure()] })],
      [withoutSrh('fc00:0:1:2::', 64), withoutSrh('fc00:0:2::', 64)],
    ],
    ['noPop', [locator('2001:db8:b::/48', { sid: B, behavior: 'End+PSP' })], [hop(B, 1, 64), hop(C, 0, 63)]],
    ['End.DT4', [segmentOf(vpnUpdate({ sid: { sid: B } }))], [hop(B, 1, 64), hop(C, 0, 63)]],
    ['wrongLabel', [srgb(16000, 1, 1), srgb(17000, 2, 2)], [labelled([16001, 9]), labelled([17002, 8])]],
  ])('proves %s', async (rule, messages, traffic) => {
    expect(await broken([...messages, ...traffic])).toEqual([rule]);
    expect(await broken([...traffic, ...messages])).toEqual([rule]);
    expect(await broken(traffic)).toEqual([]);
  });

  test('a label may move to the same index of another SRGB', async () => {
    expect(await broken([srgb(16000, 1, 1), srgb(17000, 2, 2), labelled([16001, 9]), labelled([17001, 8])])).toEqual(
      [],
    );
  });
});
