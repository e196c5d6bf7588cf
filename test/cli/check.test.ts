import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pcapOf } from '../support/captures.js';
import { A, B, hop, withoutSrh } from '../support/check.js';
import { hopspec } from '../support/cli.js';
import { scratch } from '../support/scratch.js';

const shift = pcapOf([withoutSrh('fcbb:bb00:101:202::', 64), withoutSrh('fcbb:bb00:202::', 64)]);

test('it names the requirement and both packets, exits 1, and writes a report with the finding', async () => {
  const cwd = scratch({ 'in.pcap': pcapOf([hop(A, 2, 64)]), 'out.pcap': pcapOf([hop(B, 1, 64)]) });
  const { stdout, exitCode } = await hopspec(['check', 'in.pcap', 'out.pcap', '--out', 'report'], { cwd });
  expect(stdout).toContain('fail rfc8986/4.1/S12');
  expect(stdout).toContain(
    'in.pcap packet 1, then out.pcap packet 1: the hop limit is 64 with Segments Left 2, then 64',
  );
  expect(exitCode).toBe(1);
  const { findings } = JSON.parse(readFileSync(join(cwd, 'report/results.json'), 'utf8'));
  expect(findings).toMatchObject([{ requirements: ['rfc8986/4.1/S12'] }]);
  expect(existsSync(join(cwd, 'report/index.html'))).toBe(true);
});

test('one hop alone passes, and the summary says what was not judged', async () => {
  const cwd = scratch({ 'in.pcap': pcapOf([hop(A, 2, 64)]) });
  const { stdout, exitCode } = await hopspec(['check', 'in.pcap'], { cwd });
  expect([exitCode, stdout]).toEqual([0, expect.stringMatching(/Not judged.*seen at one hop only/)]);
});

test('--usid-block is repeatable, and judges the shifts', async () => {
  const blocks = ['--usid-block', 'fcbb:bb00::/32', '--usid-block', '5f00:1::/32'];
  const { stdout, exitCode } = await hopspec(['check', 'u.pcap', ...blocks], { cwd: scratch({ 'u.pcap': shift }) });
  expect([exitCode, stdout]).toEqual([1, expect.stringContaining('fail rfc9800/4.1.1/N07')]);
});

test.each([
  [['--usid-block', 'fcbb:bb00:1::/32'], 'did you mean fcbb:bb00::/32'],
  [['--network', 'net.yaml'], /net\.yaml:2.*End\.DT6/s],
])('%j is refused with its cause', async (flags, cause) => {
  const cwd = scratch({ 'u.pcap': shift, 'net.yaml': 'sids:\n  - { sid: "fc00::1", behavior: End.TD6 }\n' });
  const { stderr, exitCode } = await hopspec(['check', 'u.pcap', ...flags], { cwd });
  expect([exitCode, stderr]).toEqual([2, expect.stringMatching(cause)]);
});
