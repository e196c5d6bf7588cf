import { expect, test } from 'vitest';
import { badge } from '../../../src/report/html/badge.js';

const [GREEN, RED, GREY] = ['#1a7f37', '#cf222e', '#59636e'];

test.each([
  [['pass', 'pass', 'unsupported'], false, '2 pass, 1 unsupported', GREEN],
  [['pass', 'fail'], false, '1 pass, 1 fail', RED],
  [['pass', 'fail?'], false, '1 pass', GREEN],
  [['fail?'], false, '1 fail (provisional)', RED],
  [['pass', 'fail in a draft'], false, '1 pass', GREEN],
  [['fail in a draft'], false, '1 fail (drafts)', RED],
  [['unsupported'], false, '1 unsupported', GREY],
  [['pass', 'error'], false, '1 pass, 1 error', GREY],
  [['pass'], true, '1 pass (interrupted)', GREY],
])('%j, interrupted: %s, reads "%s"', (verdicts, interrupted, message, color) => {
  const cases = verdicts.map((verdict) => ({
    verdict: /\w+/.exec(verdict)[0],
    provisional: verdict.endsWith('?'),
    covers: [verdict.endsWith('draft') ? 'new/1/a' : 'rfc1/1/a'],
  }));
  const svg = badge({ name: '<a>', cases, interrupted }, [{ id: 'rfc1' }, { id: 'new', kind: 'draft' }]);
  expect(svg).toContain(`<title>hopspec: &#60;a&#62;: ${message}</title>`);
  expect(svg).toContain(color);
});
