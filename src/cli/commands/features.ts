import type { Command } from 'commander';
import { featureCatalog } from '../../config/feature-catalog.js';
import type { Case } from '../../suite/case.js';
import { loadCatalog } from '../../suite/catalog.js';
import { selectCases, type Selection } from '../../suite/select.js';
import { featuresNeeded } from '../../suite/features-needed.js';
import { DEFAULT_CODE_POINTS } from '../../wire/code-point.js';
import { withFilters } from '../options.js';

interface FeatureFlags extends Selection {
  readonly json?: boolean;
  readonly all?: boolean;
}

export function register(program: Command): void {
  withFilters(program.command('features').description('list the features that a profile can name'))
    .option('--all', 'also those that no case needs')
    .option('--json', 'print all of them as JSON')
    .action((paths: string[], flags: FeatureFlags) => {
      const counts = casesByFeature(selectCases(loadCatalog(paths, DEFAULT_CODE_POINTS).cases, flags));
      const features = [...featureCatalog().values()].map((one) => ({ ...one, cases: counts.get(one.name) ?? 0 }));
      if (flags.json) return console.log(JSON.stringify(features, null, 2));
      const shown = features.filter(({ cases }) => flags.all || cases > 0);
      const width = Math.max(...shown.map(({ name }) => name.length), 'Feature'.length) + 2;
      console.log(`${'Feature'.padEnd(width)} Cases  Meaning`);
      for (const { name, description, partOf, cases } of shown)
        console.log(`${`${partOf ? '  ' : ''}${name}`.padEnd(width)} ${String(cases).padStart(5)}  ${description}`);
      console.log('\nAn indented feature is a part of the one above it, whose name stands for all of its parts.');
    });
}

function casesByFeature(cases: readonly Case[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const testCase of cases) {
    const needed = new Set(Object.keys(testCase.needs).flatMap((router) => featuresNeeded(testCase, router)));
    for (const feature of needed) counts.set(feature, (counts.get(feature) ?? 0) + 1);
  }
  return counts;
}
