import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readCodePoints } from '../../src/config/code-points/file.js';
import { readForwarderConfig } from '../../src/forwarder/config-file.js';
import { updateBaseline } from '../../src/job/baseline.js';
import { loadTopology } from '../../src/lab/load-topology.js';
import { packagePath } from '../../src/package-root.js';
import { readBaseline } from '../../src/results/baseline/baseline.js';
import { readRequirements } from '../../src/suite/requirements.js';
import { loadProfile } from '../../src/targets/profile/load-profile.js';
import { resultsWith } from '../support/results.js';
import { scratch } from '../support/scratch.js';

// Suites are in test/suite/load-suite.test.ts.
const fileWith = (content) => join(scratch({ 'my files/a b.yaml': content }), 'my files', 'a b.yaml');
const shipped = (...path) => readFileSync(packagePath(...path), 'utf8');

const BASELINE =
  '# Čeněk\nversion: 1\ncases:\n  s/a: pass\n  s/b:\n    verdict: fail\n    reason: José will fix it # soon\n';
const FORWARDER = `ports:
  left: { interface: lo, ipv6: "2001:db8:1::1/64", peer: { ipv6: "2001:db8:1::2", mac: "02:00:00:00:00:0a" } }
sids:
  next: { sid: "2001:db8:d::1", behavior: End.X, via: left }
`;

const savings = Object.entries({
  'a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'CR alone': (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'UTF-16 with CRLF': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'document markers': (text) => Buffer.from(`---\n${text}...\n`),
  'an empty first document': (text) => Buffer.from(`---\n---\n${text}`),
});

describe.each([
  ['requirements', shipped('suites', 'rfc9025', 'requirements.yaml'), readRequirements],
  ['a lab', shipped('labs', 'line.clab.yml'), (file) => loadTopology(file).document],
  ['a profile', shipped('targets', 'starter', 'my-router.yaml'), (file) => loadProfile(file).profile],
  ['a baseline', BASELINE, (file) => readBaseline(file, 'reference').entries],
  ['code points', 'nrpOption: 0x1c\ncrh20: 253\n', readCodePoints],
])('%s', (_, text, read) => {
  test.each(savings)('means the same with %s', (_, save) => {
    expect(read(fileWith(save(text)))).toEqual(read(fileWith(text)));
  });
});

test
  .runIf(process.platform === 'linux')
  .each([
    ...savings.filter(([name]) => name === 'UTF-16 with CRLF'),
    ['unquoted addresses', (text) => text.replaceAll('"', '')],
    ['long addresses', (text) => text.replaceAll('2001:db8:', '2001:0DB8:').replaceAll('::', ':0:0:0:0:')],
    ['a Windows MAC', (text) => text.replace('02:00:00:00:00:0a', '02-00-00-00-00-0A')],
    ['end.x', (text) => text.replace('End.X', 'end.x')],
  ])('a forwarder configuration means the same with %s', (_, save) => {
  expect(readForwarderConfig(fileWith(save(FORWARDER)))).toEqual(readForwarderConfig(fileWith(FORWARDER)));
});

describe('updating a baseline', () => {
  test.each(savings)('keeps its words, and %s', (_, save) => {
    const file = fileWith(save(BASELINE));
    updateBaseline(file, resultsWith({ 's/a': 'pass', 's/b': 'fail', 's/c': 'pass' }));
    expect(readFileSync(file)).toEqual(save(`${BASELINE}  s/c: pass\n`));
  });

  test('writes out the entries that borrow from one that has changed', () => {
    const file = fileWith(`version: 1
cases:
  s/a: &known { verdict: fail, reason: ticket 7 }
  s/b: &also { <<: *known } # the same ticket
  s/c: *also
  s/d: &other { verdict: fail, reason: ticket 8 }
  s/e: *other
`);
    const failing = { 's/b': 'fail', 's/c': 'fail', 's/d': 'fail', 's/e': 'fail' };
    updateBaseline(file, resultsWith({ 's/a': 'pass', ...failing }));
    const reasons = [...readBaseline(file, 'reference').entries.values()].map(({ reason }) => reason);
    expect(reasons).toEqual([undefined, 'ticket 7', 'ticket 7', 'ticket 8', 'ticket 8']);
    expect(readFileSync(file, 'utf8')).toMatch(/# the same ticket\n[^]* {2}s\/e: \*other\n$/);
  });
});
