import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/package-root.js';
import { loneRefusals } from '../../src/suite/lone-refusals.js';
import { featureless } from '../support/featureless.js';
import { runInMemory } from '../support/in-memory.js';
import { suiteFile } from '../support/scratch.js';
import { loadCatalog } from '../support/with-defaults.js';

const page = readFileSync(packagePath('docs/writing-cases.md'), 'utf8');
const [first, ...others] = [...page.matchAll(/^```yaml\n([^]*?)^```/gm)].map(([, block]) => block);
const text = first + others.filter((block) => block.startsWith('  - id:')).join('');
const verdicts = async (file, options) => (await runInMemory([file], options)).map(({ verdict }) => verdict);

test('the cases in writing-cases.md pass on the reference, and on no router without the features', async () => {
  const file = suiteFile(text);
  expect(await verdicts(file)).toEqual(Array(6).fill('pass'));
  expect(await verdicts(file, { target: featureless() })).not.toContain('pass');
});

test('each of them draws a note once its twin is taken away', () => {
  const notes = (suite) =>
    loneRefusals(loadCatalog([suiteFile(suite)]).cases).map(({ message }) => message.split(' ')[0]);
  expect(notes(text)).toEqual([]);
  expect(notes(text.replace(/^ +twin: .*\n/gm, ''))).toEqual(['mine/end/expires', 'mine/end/too-big']);
});
