import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { jobSummary } from '../../src/report/github/job-summary.js';
import { nextSteps, terminalReport } from '../../src/report/terminal.js';
import { withFindings } from '../../src/results/findings/findings.js';
import { BASICS } from '../support/basics.js';
import { runInMemory } from '../support/in-memory.js';
import { plantedFaults } from '../support/planted-faults.js';
import { resultsWith } from '../support/results.js';
import { resultsOf, siteOf } from '../support/site.js';

const HOP_LIMIT = 'End lowers the hop limit by 2, not 1';
const plainly = (text) => text.replace(/\p{Cc}\[\d+m/gu, '');

let results;
beforeAll(async () => {
  const cases = await runInMemory([BASICS], { fault: plantedFaults[HOP_LIMIT].fault });
  results = withFindings({ ...(await resultsOf()), cases, durationMs: 100 });
});

describe('the terminal', () => {
  test('shows findings and totals, and ends with the command that reruns the first', () => {
    const text = plainly(`${terminalReport(results)}\n${nextSteps(results, { out: 'out', vm: true })}`);
    expect(text.split('\n')).toEqual([
      `1. FAIL ${HOP_LIMIT}`,
      '   rule  rfc8986/4.1/S12 (pseudocode): End lowers the hop limit by 1.',
      '   seen  The packet on dut -> dst differs: ipv6.hopLimit is 28, not 29.',
      '   case  basics/forwards at test/fixtures/basics.yaml:26',
      '',
      '4 cases against reference on memory in 0.1 s: 3 pass, 1 fail',
      '  Standards: 3 pass, 1 fail; 1 finding',
      'Results are in out',
      'A bug report for each finding is in out/findings',
      'To see finding 1 again, with its packets:',
      '  hopspec run test/fixtures/basics.yaml --id basics/forwards --target reference --runtime memory --vm --verbose --out reports/rerun',
    ]);
  });

  test('only counts a finding that the baseline accepts', () => {
    const gated = { ...results, baseline: { file: 'b.yaml', changes: [{ id: 'basics/forwards', kind: 'accepted' }] } };
    expect(terminalReport(gated)).not.toContain(HOP_LIMIT);
    expect(terminalReport(gated)).toContain('1 finding, 1 of them accepted');
    expect(nextSteps(gated, { out: 'out' })).toBe('Results are in out');
  });

  test("gives each of the lab's errors once, and says why if nothing ran", () => {
    const errors = plainly(
      terminalReport(resultsWith({ 's/a': 'error', 's/b': 'error', 's/c': 'pass', 's/d': 'unsupported' })),
    );
    expect(errors).toMatch(/^ERROR s\/a, and 1 other case\n {3}the lab broke\n\n4 cases/);
    expect(terminalReport(resultsWith({ 's/d': 'unsupported' }))).toContain('it has no End');
  });
});

test('standards and drafts are counted apart, in the terminal and the job summary', () => {
  const draft = { ...results.cases[1], id: 'draft/case', covers: ['insertion/2.1/S09'] };
  const mixed = { ...results, cases: [...results.cases, draft] };
  expect(plainly(terminalReport(mixed))).toContain(
    '  Standards: 3 pass, 1 fail; 1 finding\n  Drafts and papers: 1 pass',
  );
  expect(jobSummary(mixed)).toMatch(
    /\| Standards \|[^]*\| All \| 3 \| 1 \|[^]*\| Drafts and papers \|[^]*\| All \| 1 \| 0 \|/,
  );
  expect(jobSummary(mixed)).toContain(`| 1 | fail | ${HOP_LIMIT} | rfc8986/4.1/S12 (pseudocode)`);
});

describe('a bug report', () => {
  const fileOf = (folder, name) => readFileSync(join(folder, 'findings/1', name), 'latin1');

  test('has the rule, the versions and the configuration, and only the packets that matter', () => {
    const folder = siteOf(results);
    const report = fileOf(folder, 'report.md');
    expect(report).toContain('(https://www.rfc-editor.org/rfc/rfc8986#section-4.1), `rfc8986/4.1/S12`');
    expect(report).toContain(`| hopspec | ${results.versions.hopspec} |`);
    expect(report).toMatch(/## Configuration of dut[^]*behavior: End/);
    expect(fileOf(folder, 'packets.pcapng').match(/\w+ -> \w+: [\w ]+/g)).toEqual([
      'src -> dut: the test packet',
      'dut -> dst: WRONG',
    ]);
    expect(fileOf(folder, 'reproduce.py')).toContain('bits(frame, octet=21, skip=0, count=8) != 29');
  });

  test("keeps a user's text from becoming markup or code", () => {
    const text = '<b>"""\nimport os\n```';
    const [first, ...others] = results.cases;
    const folder = siteOf({
      ...results,
      cases: [{ ...first, title: text, configurations: { dut: text } }, ...others],
      findings: [{ ...results.findings[0], summary: text }],
    });
    expect(fileOf(folder, 'report.md')).not.toMatch(/^(?! {4}).*(<b>|```)/m);
    expect(fileOf(folder, 'reproduce.py')).toContain('\n# <b>""" import os ```\n');
  });
});
