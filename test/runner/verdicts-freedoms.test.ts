import { describe, expect, test } from 'vitest';
import { families } from '../../src/forwarder/families.js';
import { reportTimeExceeded } from '../../src/forwarder/icmp.js';
import { TokenBucket } from '../../src/forwarder/token-bucket.js';
import { inFormsOf } from '../../src/runner/forms.js';
import { MAY_BE_POPPED } from '../../src/runner/match/packet.js';
import { referenceWith } from '../../src/targets/reference/target.js';
import { reconfigured } from '../support/featureless.js';
import { onTransmit, runInMemory } from '../support/in-memory.js';
import { loadCatalog } from '../support/with-defaults.js';

// Each freedom that the runner grants, and the fault next to it that it must still find.

const FILES = ['8986/end', '8986/headend', '9800/source', '4443/errors', '8200/headers', '8660/global', '3443/models'];
const catalog = loadCatalog(FILES.map((name) => `suites/rfc${name}.yaml`));
const run = async (id, options) => (await runInMemory([], { catalog, id: [id], ...options }))[0];
const verdict = async (id, options) => (await run(id, options)).verdict;
const reference = referenceWith(families);
const IP = 14;
const tamper = (change) =>
  onTransmit((frame, send) => {
    if (frame.view().includes('HOPS')) change(frame);
    send(frame);
  });

describe('End that comes only with PSP', () => {
  const popping = reconfigured(reference, (config) => ({
    ...config,
    sids: { sid: { ...config.sids.sid, flavors: ['PSP'] } },
  }));
  const declared = { ...popping, addedFlavors: () => ['PSP'] };

  test('may pop a spent SRH if its target says so, and not otherwise', async () => {
    expect(await verdict('rfc8986/end/End-hop-limit-2', { target: declared })).toBe('pass');
    expect(await verdict('rfc8986/end/End-hop-limit-2', { target: popping })).toBe('fail');
  });

  test('may pop it at a SID that IS-IS allocates, too', () => {
    const [learned] = loadCatalog(['suites/control-plane/isis-srv6.yaml']).cases.filter(({ id }) =>
      id.endsWith('/learned-sids'),
    );
    const marks = (target) => JSON.stringify(inFormsOf(learned, () => target).steps).includes(MAY_BE_POPPED);
    expect([marks(declared), marks(reference)]).toEqual([true, false]);
  });

  test('cannot run the case that is about keeping it', async () => {
    expect(await run('rfc8986/end/End-keeps-spent-srh', { target: declared })).toMatchObject({
      verdict: 'unsupported',
      reason: 'reference has End only with PSP',
    });
  });
});

describe('a compressed list', () => {
  const id = 'rfc9800/source/figure-2';
  const withRoutes = (change) => ({
    target: reconfigured(reference, (config) => ({
      ...config,
      routes: config.routes.map((route) => (route.segments ? change(route) : route)),
    })),
  });

  test('draws a warning if it is not compressed as the example is', async () => {
    expect(
      await verdict(
        id,
        withRoutes(({ compress, ...route }) => route),
      ),
    ).toBe('warn');
  });

  test.each([
    ['lacks a segment', (segments) => segments.toSpliced(3, 1)],
    ['has two in the wrong order', (segments) => segments.with(5, segments[6]).with(6, segments[5])],
  ])('fails if it %s', async (_, change) => {
    const { verdict, failures } = await run(
      id,
      withRoutes((route) => ({ ...route, segments: change(route.segments) })),
    );
    expect([verdict, failures.at(-1).mismatches[0].field]).toEqual(['fail', 'segments']);
    expect(failures.at(-1).requirements).toContain('rfc9800/6.2/same-segments');
  });
});

describe('a rate limit on errors', () => {
  const limit = (router) => (router.errorBudget = new TokenBucket(() => router.now(), 1, 1));

  test('does not fail a case that draws two', async () => {
    expect(await verdict('rfc8986/end/End-hop-limit-exceeded', { fault: { install: limit } })).toBe('pass');
  });

  test('does not excuse a router that sends only the first', async () => {
    const install = (router) => (router.errorBudget = new TokenBucket(() => router.now(), 0, 1));
    expect(await verdict('rfc8986/end/End-hop-limit-exceeded', { fault: { install } })).toBe('fail');
  });
});

test('an outer hop limit is free, but not 0', async () => {
  const withHopLimit = (value) => ({ fault: tamper((frame) => frame.setU8(IP + 7, value)) });
  expect(await verdict('rfc8986/headend/H.Encaps-ipv6', withHopLimit(1))).toBe('pass');
  expect(await verdict('rfc8986/headend/H.Encaps-ipv6', withHopLimit(0))).toBe('fail');
});

describe('a label that expires at the penultimate hop', () => {
  const id = 'rfc3443/models/shortPipe-penultimate-expiry';
  const onLabel = (handle) => ({
    fault: {
      install: (router) =>
        router.port('src').filters.push((packet, type) => type !== 0x8847 || packet.u8(3) > 1 || handle(packet)),
    },
  });

  test("may draw an error whose quote has the label's TTL", async () => {
    const reports = (packet) => (packet.pull(4), packet.setU8(7, 1), reportTimeExceeded(packet), false);
    expect(await verdict(id, onLabel(reports))).toBe('pass');
  });

  test('fails a router that looks at the hop limit under it instead', async () => {
    expect(
      await verdict(
        id,
        onLabel((packet) => (packet.setU8(3, packet.u8(4 + 7)), true)),
      ),
    ).toBe('fail');
  });
});

test('a router that acts on the last SRH fails', async () => {
  const skipsToLast = (endpoint) => ({
    ...endpoint,
    onSrh: (packet) => (packet.u8(packet.headerOffset) === 43 ? 'next' : endpoint.onSrh(packet)),
  });
  expect(await verdict('rfc8200/headers/second-srh', { fault: { wrapSid: skipsToLast } })).toBe('fail');
});

test('the cases of RFC 8754 check Segments Left', () => {
  const { allCovers } = catalog.cases.find(({ id }) => id === 'rfc8986/end/End-segments-left-too-large');
  expect(allCovers).toContain('rfc8754/4.3.1.1/S12');
});

describe('a label collision', () => {
  const withSids = (change) => ({
    target: reconfigured(reference, (config) => ({ ...config, prefixSids: change(config.prefixSids) })),
  });

  test('fails a router in which the order of configuration decides', async () => {
    expect(
      await verdict(
        'rfc8660/global/collision-lower',
        withSids(({ first }) => ({ first })),
      ),
    ).toBe('fail');
  });

  test('fails a router that sends both prefixes with the label', async () => {
    const labelsBoth = reconfigured(reference, (config) => ({
      ...config,
      prefixSids: { second: config.prefixSids.second },
      routes: [{ prefix: config.prefixSids.first.prefix, behavior: 'Push', labels: [16007], via: 'alt' }],
    }));
    expect(await verdict('rfc8660/global/collision-loser', { target: labelsBoth })).toBe('fail');
  });
});
