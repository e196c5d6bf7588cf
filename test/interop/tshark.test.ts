import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hopspec, hopspecRun } from '../support/cli.js';
import { decodeWithBoth } from '../support/tshark.js';
import { routingFields, routingWithBoth } from '../support/tshark-routing.js';

const SPECS = 'rfc8986,rfc8754,rfc8660';
/** A folder of other people's captures; none is kept in this project. */
const OUTSIDE = process.env.HOPSPEC_CAPTURES;

test('tshark reads the same field values as our codecs in the captures of a run', async () => {
  const { out, results } = await hopspecRun(['--spec', SPECS]);
  const all = join(out, 'all.pcapng');
  // A pcapng may have many sections.
  const captures = results.cases.flatMap(({ capture }) => (capture ? readFileSync(join(out, capture)) : []));
  writeFileSync(all, Buffer.concat(captures));
  const packets = await decodeWithBoth(all);
  const compared = packets.filter(isWellFormed);
  for (const { number, ours, theirs } of compared) expect(ours, `packet ${number}`).toEqual(theirs);
  expect(compared.length).toBeGreaterThan(packets.length * 0.9);
  for (const field of ['ipv6.routing.srh.addr', 'mpls.label', 'ip.ttl', 'icmpv6.code'])
    expect(compared.filter(({ theirs }) => theirs[field].length > 0).length, field).toBeGreaterThan(50);
});

/** Decoders may differ on a packet that is malformed on purpose, or quoted in part. */
function isWellFormed({ layers }) {
  // tshark guesses what follows a label stack from its first four bits.
  if (layers.at(-2)?.mpls && layers.at(-1).payload) return false;
  return layers.every(({ srh }) => !srh || srh.segmentList.length === srh.lastEntry + 1);
}

test.runIf(OUTSIDE)('so it does in outside captures, on which check raises no false alarm', async () => {
  const files = readdirSync(OUTSIDE, { recursive: true }).filter((name) => /\.pcap(ng)?$/.test(name));
  expect(files).not.toEqual([]);
  for (const file of files) {
    const path = join(OUTSIDE, file);
    for (const { number, ours, theirs } of await decodeWithBoth(path))
      expect.soft(ours, `${file} packet ${number}`).toEqual(theirs);
    const { breaches } = JSON.parse((await hopspec(['check', path, '--json'])).stdout);
    // That one has a TLV whose length does not fit, as its publisher says.
    expect.soft(breaches.length > 0, file).toBe(file.endsWith('ipv6-srh-tlv-hmac.pcap'));
  }
});

test('decode reads the BGP and IS-IS messages of a run as tshark does', async () => {
  const { out, results } = await hopspecRun([
    'suites/control-plane/bgp-l3vpn.yaml',
    'suites/control-plane/isis-sr-mpls.yaml',
  ]);
  const compared = [];
  for (const { capture } of results.cases) {
    compared.push(...(await routingWithBoth(join(out, capture))));
  }
  for (const { number, field, ours, theirs } of compared)
    expect.soft(ours, `packet ${number} ${field}`).toEqual(theirs);
  expect(new Set(compared.map(({ field }) => field.split('.')[0]))).toEqual(new Set(['bgp', 'isis']));
});

test.runIf(OUTSIDE)('so it does those of outside captures', async () => {
  const unseen = new Set(routingFields);
  for (const file of readdirSync(OUTSIDE, { recursive: true }).filter((name) => /(bgp|bmp|isis).*\.pcap/.test(name))) {
    for (const { number, field, ours, theirs } of await routingWithBoth(join(OUTSIDE, file))) {
      expect.soft(ours, `${file} packet ${number} ${field}`).toEqual(theirs);
      unseen.delete(field);
    }
  }
  expect(unseen.size).toBeLessThan(routingFields.length);
});
