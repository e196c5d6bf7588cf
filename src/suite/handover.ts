import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import type { Locate } from '../input/validate.js';
import { readYaml, type YamlDocument } from '../input/yaml.js';
import type { Catalog } from './catalog.js';
import { expandEach } from './each.js';

// A run that starts itself again in a user namespace hands over the suites that it has checked.

/** Calls `task` with the environment under which `handedOverCatalog` finds the catalog. */
export async function handingOver<Result>(
  catalog: Catalog,
  task: (env: Record<string, string>) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'hopspec-suites-'));
  try {
    const cases = catalog.cases.map((one) => ({ ...one, steps: one.steps.map(({ locate, ...step }) => step) }));
    writeFileSync(join(folder, 'catalog'), serialize({ ...catalog, cases }));
    return await task({ HOPSPEC_CATALOG: join(folder, 'catalog') });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function handedOverCatalog(): Catalog | undefined {
  const file = process.env.HOPSPEC_CATALOG;
  if (!file) return undefined;
  delete process.env.HOPSPEC_CATALOG;
  const catalog = deserialize(readFileSync(file)) as Catalog;
  const suites = new Map<string, { cases: number; document?: YamlDocument }>();
  const cases = catalog.cases.map((testCase) => {
    const suiteFile = testCase.position.file;
    const suite = suites.get(suiteFile) ?? { cases: 0 };
    suites.set(suiteFile, suite);
    const index = suite.cases++;
    const steps = testCase.steps.map((step) => {
      // Only a failure needs its line, so only then is the file read again.
      const locate: Locate = (path, part) =>
        (suite.document ??= expandEach(readYaml(suiteFile))).locate(
          ['cases', index, 'steps', ...step.path, ...path],
          part,
        );
      return { ...step, locate };
    });
    return { ...testCase, steps };
  });
  return { ...catalog, cases };
}
