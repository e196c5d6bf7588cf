import { expect, test } from 'vitest';
import { loadCatalog } from '../../src/suite/catalog.js';
import { runAndCheck } from '../support/checked-runs.js';

test('check raises no alarm on what the reference sends in the cases of the standards', async () => {
  const { cases, requirements } = loadCatalog();
  const checked = await runAndCheck(
    cases.filter(({ id }) => id.startsWith('rfc')),
    requirements,
  );
  expect(checked.flatMap(({ result, alarms }) => alarms.map((alarm) => `${result.id}: ${alarm}`))).toEqual([]);
  expect(checked.filter(({ followed }) => followed > 0).length).toBeGreaterThan(300);
});
