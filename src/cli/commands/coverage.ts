import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { packagePath } from '../../package-root.js';
import { coverageText } from '../../report/coverage-text.js';
import type { Coverage } from '../../results/results.js';
import { sectionOf } from '../../results/summary.js';
import { loadCatalog } from '../../suite/catalog.js';
import { coverageOf } from '../../suite/coverage.js';
import { selectRequirements } from '../../suite/select.js';
import { DEFAULT_CODE_POINTS } from '../../wire/code-point.js';
import { collect, withSuites } from '../options.js';

export function register(program: Command): void {
  withSuites(program.command('coverage').description('list each requirement with its text and the cases that cover it'))
    .option('--spec <specs>', 'only a document, section or topic: 8986, rfc8986/4.1, srv6', collect)
    .option('--json', 'print JSON')
    .action((paths: string[], { spec, json }: { spec?: string[]; json?: boolean }) => {
      const catalog = loadCatalog(paths, DEFAULT_CODE_POINTS);
      const { specifications, requirements, cases } = catalog;
      const wanted = spec?.length ? selectRequirements([...requirements.keys()], spec, specifications) : undefined;
      const rules = coverageOf(catalog).filter(({ id }) => !wanted || wanted.has(id));
      if (json) return console.log(JSON.stringify(rules, null, 2));
      const provisional = new Set(cases.filter((testCase) => testCase.provisional).map(({ id }) => id));
      console.log(coverageText(specifications, paths.length > 0 && !wanted ? touched(rules) : rules, provisional));
    });
}

/** One's own suites seldom touch more than a few of the shipped specifications. */
function touched(rules: readonly Coverage[]): Coverage[] {
  const specOf = ({ id }: Coverage) => sectionOf(id).spec;
  const covered = new Set(rules.filter(({ cases }) => cases.length > 0).map(specOf));
  return rules.filter((rule) => covered.has(specOf(rule)) || !existsSync(packagePath('suites', specOf(rule))));
}
