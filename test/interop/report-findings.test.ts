import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/package-root.js';
import { BASICS } from '../support/basics.js';
import { onDisk, served, textsOf, useBrowser } from '../support/browser.js';
import { hopspec } from '../support/cli.js';
import { runInMemory } from '../support/in-memory.js';
import { plantedFaults } from '../support/planted-faults.js';
import { scratch } from '../support/scratch.js';
import { resultsOf, siteOf } from '../support/site.js';

const open = useBrowser();
const HOP_LIMIT = 'End lowers the hop limit by 2, not 1';
const fixture = (name) => resultsOf(packagePath('test/fixtures', name));

test('the overview opens with the findings, and each leads to its bug report', async () => {
  const cases = await runInMemory([BASICS], { fault: plantedFaults[HOP_LIMIT].fault });
  const missing = [{ feature: 'H.Encaps', target: 'reference', cause: 'profile', reason: 'not listed' }];
  cases[2] = { ...cases[2], verdict: 'unsupported', missing };
  for (const result of cases) result.features = result.missing ? ['H.Encaps'] : ['End'];
  const folder = siteOf({ ...(await resultsOf()), cases });
  const page = await open(await served(folder));
  expect(await page.locator('section h2').first().innerText()).toBe('Findings');
  await textsOf(page, '.features tr:has(td)').toEqual([
    'H.Encaps ?the profile does not map it',
    'End !works, with findings 1',
  ]);

  await page.getByRole('link', { name: HOP_LIMIT }).click();
  await textsOf(page, '.failure code').toEqual(['rfc8986/4.1/S12']);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Scapy script' }).click(),
  ]);
  expect(readFileSync(await download.path())).toEqual(readFileSync(join(folder, 'findings/1/reproduce.py')));
});

test("a stream's page draws the cut link, the duplicates and the losses, and no failing hop is green", async () => {
  const page = await open(onDisk(siteOf(await fixture('report-views.yaml'))), '#/case/reference/views/stream');
  await textsOf(page, '.streams .wrong').toEqual([expect.stringMatching(/^1\d$/), expect.stringMatching(/^\d+$/)]);
  const labels = (await page.locator('.topology text').allTextContents()).join('|');
  expect(labels).toMatch(/cut[^]*✕ 1\d lost\|\d+ of 20\|\+ \d+ duplicates/);
  expect(await page.locator('.hops li:has-text("dut → dst") .pill').allInnerTexts()).toEqual(['out of bounds']);
});

test('a packet that did not arrive is shown as it was last seen', async () => {
  const page = await open(onDisk(siteOf(await fixture('report-views.yaml'))), '#/case/reference/views/missing');
  await textsOf(page, '.failure details[open]').toEqual([
    expect.stringMatching(/last seen on src → dut[^]*hopLimit 7/),
  ]);
});

test('a BGP failure shows decoded messages, with the attribute that differs marked', async () => {
  const page = await open(onDisk(siteOf(await fixture('report-bgp.yaml'))), '#/case/reference/signals/reflects');
  await textsOf(page, '.side.actual .wrong').toEqual(['behavior End.DT6']);
  await textsOf(page, '.hops .wrong').toEqual(['behavior End.DT6']);
  expect(await page.locator('.hops .changed').count()).toBe(0);
  expect(await page.locator('main').innerText()).not.toContain('ffffffff');
});

test('the report of a checked capture has its notes, and nothing to run again', async () => {
  const [run, out] = [scratch(), scratch()];
  await hopspec(['run', BASICS, '--runtime', 'memory', '--out', run]);
  await hopspec(['check', join(run, 'captures/basics/forwards.pcapng'), '--out', out]);
  const page = await open(onDisk(out));
  await textsOf(page, 'section h2').toEqual(['What was judged', 'Specifications', 'Versions and settings']);
  await page.goto(`${onDisk(out)}index.html#/case/the-network/journeys/1`);
  await textsOf(page, '.hop-note').toEqual(Array(2).fill(expect.stringContaining('forwards.pcapng')));
  expect(await page.locator('.command').count()).toBe(0);
});
