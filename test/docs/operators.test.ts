import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/package-root.js';
import { runInMemory } from '../support/in-memory.js';
import { scratch } from '../support/scratch.js';

test('the suites in specs/operators.md pass as written', async () => {
  const page = readFileSync(packagePath('docs', 'specs', 'operators.md'), 'utf8');
  const suites = [...page.matchAll(/^```yaml\n(suite:[^]*?)^```/gm)].map(([, text], index) => [`${index}.yaml`, text]);
  const results = await runInMemory([scratch(Object.fromEntries(suites))]);
  expect(results.map(({ verdict }) => verdict)).toEqual(['pass', 'pass', 'pass']);
});
