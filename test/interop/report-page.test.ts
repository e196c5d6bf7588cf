import { beforeAll, expect, test } from 'vitest';
import { basicsWith } from '../support/basics.js';
import { onDisk, textsOf, useBrowser } from '../support/browser.js';
import { resultsOf, siteOf } from '../support/site.js';

const open = useBrowser();
const VIEWS = ['#/', '#/cases', '#/requirements', '#/case/reference/basics/forwards', '#/finding/reference/1'];
const chart = (text) => ({
  title: text,
  kind: 'line',
  xLabel: text,
  yLabel: text,
  series: [
    {
      name: text,
      points: [
        [0, 1],
        [2, 3],
      ],
    },
  ],
});

let passing;
beforeAll(async () => (passing = await resultsOf()));
const failing = () => resultsOf(basicsWith('hopLimit: 29', 'hopLimit: 28'));

test('a hop shows what changed and the active segment', async () => {
  const page = await open(onDisk(siteOf(passing)), '#/case/reference/basics/forwards');
  await textsOf(page, '.hops .changed').toEqual([
    'hopLimit 30 → 29',
    'dst 2001:db8:5::1 → 2001:db8:6::1',
    'segmentsLeft 1 → 0',
  ]);
  await textsOf(page, '.hops li li:has(.pointer)').toEqual([
    '[1] 2001:db8:5::1 ◀ active segment',
    '[0] 2001:db8:6::1 ◀ active segment',
  ]);
});

test('the overview counts provisional cases apart, and shows gaps, baseline changes and interop', async () => {
  const results = await failing();
  const [forwards, refuses, encapsulates] = results.cases;
  refuses.provisional = 'no code point';
  encapsulates.interop = { case: encapsulates.id, parts: { 'head-end': 'a', midpoint: 'b', egress: 'c' } };
  results.requirements = [
    ...results.requirements.filter(({ cases }) => cases.length > 0),
    { id: 'rfc8986/4.1/gap', level: 'MUST', text: 'Nobody tests this.', cases: [] },
  ];
  results.baseline = { file: 'base.yaml', changes: [{ id: forwards.id, kind: 'new failure', was: 'pass' }] };
  const page = await open(onDisk(siteOf(results)));
  await textsOf(page, '.run .tally').toEqual(['2 pass 1 fail', 'provisional 1 pass']);
  await textsOf(page, '[aria-label="Requirement coverage"] li').toEqual([
    'uncovered rfc8986/4.1/gap MUST Nobody tests this.',
  ]);
  await textsOf(page, '[aria-label="Against the baseline"] li').toEqual([
    expect.stringContaining('next segment pass → fail'),
  ]);
  await textsOf(page, '[aria-label=Findings] .rule').toEqual([expect.stringContaining('End sets the destination')]);
  await textsOf(page, '[aria-label="Interoperability"] tr').toEqual(['Head-end → midpoint Egress c', 'a → b 1 pass']);
  await page.getByLabel('Interoperability').getByRole('link').click();
  await textsOf(page, '.case-list code').toEqual([encapsulates.id]);
});

test('a failure counts only against the requirements that it cites', async () => {
  const results = await failing();
  results.cases[0].covers.push('rfc8986/4.1/S10');
  const page = await open(onDisk(siteOf(results)), '#/requirements?q=rfc8986/4.1/S10');
  await textsOf(page, 'tbody td').toEqual(['1 pass 1 broke another rule']);
});

test("markup in a title, a device's output or a link stays text", async () => {
  const markup = '</script></title><img src=x onerror=alert(1)><i>"&amp;';
  const results = await failing();
  const [first] = results.cases;
  Object.assign(first, { title: markup, reason: markup, provisional: markup, tags: [markup], charts: [chart(markup)] });
  Object.assign(first, { configurations: { dut: markup }, targets: { dut: markup }, capture: 'javascript:alert(1)' });
  first.failures[0].message = markup;
  results.versions.kernel = markup;
  for (const spec of results.specifications) Object.assign(spec, { title: markup, url: 'javascript:alert(1)' });
  results.requirements = results.requirements.map((requirement) => ({ ...requirement, text: markup }));
  const base = onDisk(siteOf(results, { ...passing, target: markup }));

  const page = await open(base);
  for (const view of [...VIEWS, `#/cases?tag=${encodeURIComponent(markup)}`, `#/${encodeURIComponent(markup)}`]) {
    await page.goto('about:blank');
    await page.goto(`${base}index.html${view}`);
    await textsOf(page, 'main').toEqual([expect.stringContaining(markup)]);
    if (view.startsWith('#/case/')) await textsOf(page, '[aria-label=Configuration] pre').toEqual([markup]);
    expect(await page.locator('i, img[src=x], a[href^=javascript]').count()).toBe(0);
  }
});

test('the keyboard alone searches, opens a case and walks the list', async () => {
  const page = await open(onDisk(siteOf(passing)));
  await page.keyboard.press('/');
  await page.locator('input:focus').waitFor();
  await page.keyboard.type('end segment');
  await textsOf(page, '.case-list code').toEqual(['basics/forwards', 'basics/refuses']);
  for (const key of ['Enter', 'j', 'Enter']) await page.keyboard.press(key);
  await textsOf(page, 'h1').toEqual(['End refuses too many segments left']);
  await page.keyboard.press('k');
  await textsOf(page, 'h1').toEqual(['End forwards to the next segment']);
  await page.goBack();
  await page.goBack();
  await textsOf(page, 'h1').toEqual(['Cases']);
  expect(await page.getByLabel('Search').inputValue()).toBe('end segment');
});

test('every view fits a phone, and the theme follows the system until it is switched', async () => {
  const results = await failing();
  results.cases[0].charts = [chart('Latency')];
  const base = onDisk(siteOf(results, { ...passing, target: 'other' }));
  const page = await open(base, '', { viewport: { width: 340, height: 700 }, colorScheme: 'dark' });
  const landmarks = ['.cards', '.case-list', '.group', '.plot', '.failure'];
  for (const [index, view] of VIEWS.entries()) {
    await page.goto(`${base}index.html${view}`);
    await page.locator(landmarks[index]).first().waitFor();
    expect(await page.evaluate('document.documentElement.scrollWidth'), view).toBe(340);
  }
  const brightness = async () =>
    Number(/\d+/.exec(await page.evaluate('getComputedStyle(document.body).backgroundColor')));
  expect(await brightness()).toBeLessThan(50);
  await page.getByLabel('Switch between light and dark').click();
  await expect.poll(brightness).toBeGreaterThan(200);
});

test('of 10,000 results, one page is drawn and only the evidence asked for is loaded', async () => {
  const cases = Array.from({ length: 10_000 }, (_, n) => ({ ...passing.cases[n % 4], id: `many/case-${n}` }));
  const page = await open(onDisk(siteOf({ ...passing, cases })), '#/cases?page=100');
  await textsOf(page, '.case-list code').toEqual(cases.slice(9900).map(({ id }) => id));
  await page.getByLabel('Search').fill('case-7777');
  await textsOf(page, '[role=status]').toEqual(['1 of 10,000 results']);
  await page.locator('.case-list .title').click();
  await textsOf(page, '.command pre').toEqual([expect.stringContaining('--id many/case-7777 ')]);
  expect(await page.locator('script[src*="data/reference"]').count()).toBe(1);
});

test('a chart hides a series on request, and gives points that would overlap a lane each', async () => {
  const series = ['a', 'b'].map((name, y) => ({
    name,
    points: [
      [0, y],
      [9, y],
    ],
  }));
  const flat = series.map(({ name }) => ({ name, points: [[0, 5]] }));
  const charts = [
    { ...chart('sizes'), series },
    { ...chart('time'), kind: 'scatter', series: flat },
  ];
  const page = await open(onDisk(siteOf({ ...passing, charts })));
  const lines = () => page.locator('.plot .line').count();
  expect(await lines()).toBe(2);
  await page.getByRole('checkbox', { name: 'b' }).uncheck();
  await expect.poll(lines).toBe(1);
  await textsOf(page, '.chart .note').toEqual(['At every point, time is 0.']);
  expect(await page.locator('.plot .start').allTextContents()).toEqual(['a', 'b']);
});
