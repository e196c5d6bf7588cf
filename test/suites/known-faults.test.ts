import { describe, expect, test } from 'vitest';
import { runInMemory } from '../support/in-memory.js';
import { catalog, knownFaults } from '../support/known-faults.js';

describe.each(Object.entries(knownFaults))('%s', (_, { fault, breaks, caughtBy, verdict = 'fail' }) => {
  test('breaks rules that are listed', () => {
    expect([...catalog.requirements.keys()]).toEqual(expect.arrayContaining(breaks));
  });

  test.each(caughtBy)('is caught by %s', async (id) => {
    expect(await runInMemory([], { catalog, id: [id], fault })).toMatchObject([{ id, verdict }]);
  });
});
