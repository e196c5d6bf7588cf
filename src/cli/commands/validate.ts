import { relative } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../../errors.js';
import { otherKindOf, type FileKind } from '../../input/kind.js';
import { readYaml } from '../../input/yaml.js';
import { loadTopology } from '../../lab/load-topology.js';
import { baselineOf } from '../../results/baseline/baseline.js';
import { loadCatalog, yamlFilesIn } from '../../suite/catalog.js';
import { loneRefusals } from '../../suite/lone-refusals.js';
import { loadProfile } from '../../targets/profile/load-profile.js';

const readers: Partial<Record<FileKind, (file: string) => unknown>> = {
  'a target profile': loadProfile,
  'a lab': loadTopology,
  'a baseline': (file) => baselineOf(readYaml(file)),
};

export function register(program: Command): void {
  program
    .command('validate')
    .description('check suites, target profiles, labs and baselines without starting a lab')
    .argument('[paths...]', 'files or folders (default: the shipped suites)')
    .action(validate);
}

function validate(paths: string[]): void {
  const files = paths.flatMap(yamlFilesIn);
  const suites = files.filter((file) => !validateOther(file));
  if (files.length > 0 && suites.length === 0) return;
  const cases = paths.length > 0 && files.length === 0 ? [] : loadCatalog(suites).cases;
  if (cases.length === 0) throw new InputError('there is no suite in these paths');
  for (const { message, position } of loneRefusals(cases)) {
    console.error(`${relative('.', position?.file ?? '')}:${position?.line}: note: ${message}`);
  }
  console.log(`${cases.length} ${cases.length === 1 ? 'case is' : 'cases are'} valid`);
}

/** False if the file is the catalog's to judge, which reports the problems of all its files at once. */
function validateOther(file: string): boolean {
  let kind: FileKind | undefined;
  try {
    kind = otherKindOf(readYaml(file).data);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  const read = kind && readers[kind];
  if (!read) return false;
  read(file);
  console.log(`${file} is valid as ${kind}`);
  return true;
}
