import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError, type Problem } from '../errors.js';
import { isMeantAsSuite } from '../input/kind.js';
import { readYaml } from '../input/yaml.js';
import { loadTopology } from '../lab/load-topology.js';
import type { Topology } from '../lab/topology.js';
import { packagePath } from '../package-root.js';
import type { CodePoints } from '../wire/code-point.js';
import type { Case } from './case.js';
import { loadSuite } from './load-suite.js';
import { mergeDocuments } from './merge-documents.js';
import { storedRequirements } from './stored-requirements.js';
import { readRequirements, REQUIREMENTS_FILE, type Requirement, type Specification } from './requirements.js';

/** Cases, and every requirement that a case could cover. */
export interface Catalog {
  readonly specifications: readonly Specification[];
  readonly requirements: ReadonlyMap<string, Requirement>;
  readonly cases: readonly Case[];
  readonly codePoints: CodePoints;
  /** Shipped cases that were not loaded, to save time. They still cover their requirements. */
  readonly unloaded?: readonly Pick<Case, 'id' | 'allCovers'>[];
}

/**
 * Loads suite files, and folders of them; the shipped suites if there are no paths.
 * The shipped requirements are always known, and so are those in or beside the given paths.
 */
export function loadCatalog(paths: readonly string[], codePoints: CodePoints): Catalog {
  const shipped = yamlFilesIn(packagePath('suites'));
  const files = unique(paths.length > 0 ? paths.flatMap(suiteFilesIn) : shipped);
  const beside = files.map((file) => join(dirname(file), REQUIREMENTS_FILE)).filter((file) => existsSync(file));
  const problems: Problem[] = [];
  const collect = <Item>(read: () => Item[]): Item[] => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(...error.problems);
      return [];
    }
  };

  // A user's file skips the lookup, which would read it without the limits on input.
  const stored = storedRequirements();
  const documents = unique([...shipped.filter(isRequirements), ...beside]).flatMap((file) =>
    collect(() => [shipped.includes(file) ? stored(file) : readRequirements(file)]),
  );
  const [library] = collect(() => [mergeDocuments(documents)]);
  if (!library || problems.length > 0) throw new InputError(problems);
  const { specifications, requirements } = library;

  const topologies = new Map<string, Topology>();
  const topology = (file: string) =>
    topologies.get(file) ?? (topologies.set(file, loadTopology(file)).get(file) as Topology);
  const cases = files
    .filter((file) => !isRequirements(file))
    .flatMap((file) => collect(() => loadSuite(readYaml(file), { requirements, topology, codePoints })));
  problems.push(...repeatedIds(cases));
  if (problems.length > 0) throw new InputError(problems);
  return { specifications, requirements, cases, codePoints };
}

/** A folder may hold other YAML beside its suites. A file that is named is always read as a suite. */
function suiteFilesIn(path: string): string[] {
  const isShipped = resolve(path).startsWith(packagePath('suites'));
  return yamlFilesIn(path).filter((file) => isShipped || file === path || isRequirements(file) || isMeantAsSuite(file));
}

export function yamlFilesIn(path: string): string[] {
  if (!existsSync(path)) throw new InputError(`${path}: no such file or folder`);
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules' && !/\.clab\.ya?ml$/i.test(name))
    .filter((entry) => entry.isDirectory() || /\.ya?ml$/i.test(entry.name))
    .map(({ name }) => join(path, name))
    .sort()
    .flatMap(yamlFilesIn);
}

export function isRequirements(file: string): boolean {
  return basename(file) === REQUIREMENTS_FILE;
}

function unique(files: readonly string[]): string[] {
  const realPath = (file: string) => (statSync(file).isFile() ? realpathSync(file) : file);
  return [...new Map(files.map((file) => [realPath(file), file])).values()];
}

// Captures are named by id, and some file systems ignore letter case.
function repeatedIds(cases: readonly Case[]): Problem[] {
  const seen = new Map<string, Case>();
  return cases.flatMap((testCase) => {
    const first = seen.get(testCase.id.toLowerCase())?.position;
    if (!first) seen.set(testCase.id.toLowerCase(), testCase);
    const message = `the id ${testCase.id} is already used at ${first?.file}:${first?.line}`;
    return first ? [{ message, position: testCase.position }] : [];
  });
}
