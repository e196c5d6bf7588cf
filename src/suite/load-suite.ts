import { dirname } from 'node:path';
import { configProblem } from '../config/schema.js';
import { InputError, messageOf, type Problem } from '../errors.js';
import { otherKindOf } from '../input/kind.js';
import type { Path } from '../input/outline.js';
import { unknownName } from '../input/suggest.js';
import { validateDocument } from '../input/validate.js';
import type { YamlDocument } from '../input/yaml.js';
import { findLab } from '../lab/load-topology.js';
import { routersOf, type Topology } from '../lab/topology.js';
import type { CodePoints } from '../wire/code-point.js';
import { firstByForm } from './by-form.js';
import type { Case, Configuration } from './case.js';
import { mergeConfigurations } from './configuration.js';
import { expandEach } from './each.js';
import { needsOf, stagesOf } from './needs.js';
import { formatOf, readSteps } from './read-steps.js';
import { declaredValues, labReferences, resolveReferences } from './references.js';
import { REQUIREMENTS_FILE, type Requirement } from './requirements.js';
import { suiteSchema, type WrittenSuite } from './suite-schema.js';
import { withSidValues } from './unnumbered-sids.js';
import { checkUse, collectingCheckers, type Use } from './uses.js';

export interface SuiteSources {
  readonly codePoints: CodePoints;
  readonly requirements: ReadonlyMap<string, Requirement>;
  topology(file: string): Topology;
}

/** The cases of one suite file. Throws an InputError with every problem that it finds. */
export function loadSuite(written: YamlDocument, sources: SuiteSources): Case[] {
  const kind = otherKindOf(written.data);
  if (kind) {
    const hint = kind === 'a list of requirements' ? `; name it ${REQUIREMENTS_FILE}` : '';
    throw new InputError(`${written.file}: this is ${kind}, not a suite${hint}`);
  }
  const document = expandEach(written);
  const uses: Use[] = [];
  const suite = validateDocument(suiteSchema(), document, collectingCheckers(uses));
  const usesByCase = suite.cases.map((): Use[] => []);
  for (const use of uses) if (use.path[0] === 'cases') usesByCase[Number(use.path[1])]?.push(use);
  const suiteUses = uses.filter((use) => use.path[0] !== 'cases');

  const reader = new SuiteReader(suite, document, sources);
  const cases = usesByCase.flatMap((own, index) => reader.readCase(index, [...suiteUses, ...own]) ?? []);
  if (reader.problems.length > 0) throw new InputError(reader.problems);
  return cases;
}

class SuiteReader {
  readonly problems: Problem[] = [];

  constructor(
    private readonly suite: WrittenSuite,
    private readonly document: YamlDocument,
    private readonly sources: SuiteSources,
  ) {}

  readCase(index: number, uses: readonly Use[]): Case | undefined {
    const { suite, document } = this;
    const { codePoints } = this.sources;
    const written = suite.cases[index] as WrittenSuite['cases'][number];
    const here = ['cases', index];
    const topology = this.at(written.lab === undefined && suite.lab ? ['lab'] : [...here, 'lab'], () => {
      const lab = written.lab ?? suite.lab;
      if (lab === undefined) throw new Error('"lab" is missing: name one for the suite or for this case');
      return this.sources.topology(findLab(lab, dirname(document.file)));
    });
    if (!topology) return undefined;

    const before = this.problems.length;
    const inSteps = (path: Path) => [...here, 'steps', ...path];
    const read = readSteps(
      written.steps,
      (path, part) => document.locate(inSteps(path), part),
      (path, task) => this.at(inSteps(path), task),
    );
    const given = { configure: mergeConfigurations(suite.configure ?? {}, written.configure), steps: read };
    const { configure, steps } = this.at(here, () => withSidValues(given, topology)) ?? {};
    if (!configure || !steps) return undefined;
    const stages = stagesOf({ configure, steps });
    this.checkNodes(suite.configure, ['configure'], topology);
    this.checkNodes(written.configure, [...here, 'configure'], topology);
    for (const step of steps) {
      this.checkNodes(formatOf(step).configures?.(step.body), inSteps([...step.path, 'configure']), topology);
    }

    const references = labReferences(topology, codePoints);
    for (const [node, config] of stages.flatMap((stage) => Object.entries(stage))) {
      for (const [name, value] of Object.entries(declaredValues(config, codePoints)))
        references.set(`${node}.${name}`, value);
      this.refuseIf(configProblem(config), [...here, 'configure', node]);
    }
    const named = (kind: string) => uses.filter((use) => use.kind === kind);
    const scope = { topology, references, saves: named('savedName'), requirements: this.sources.requirements };
    for (const use of uses) this.at(use.path, () => checkUse(use, scope));
    if (this.problems.length > before) return undefined;

    steps.forEach((step) =>
      formatOf(step).check?.(step.body, {
        topology,
        codePoints,
        resolve: (data) => resolveReferences(data, references),
        at: (path, check) => this.at(inSteps([...step.path, ...path]), check),
      }),
    );
    const anyForm = written.anyForm ?? suite.anyForm ?? false;
    const byForm = anyForm ? undefined : firstByForm(written.steps);
    this.refuseIf(byForm && 'a number for each form needs "anyForm: true" on the case', inSteps(byForm ?? []));
    const idle = steps.every((step) => step.twin || formatOf(step).assertsNothing);
    this.refuseIf(idle ? 'none of these steps checks anything' : undefined, [...here, 'steps']);
    return {
      id: `${suite.suite}/${written.id}`,
      title: written.title,
      position: document.locate([...here, 'id'], 'key'),
      covers: written.covers,
      allCovers: [...new Set([...written.covers, ...named('requirement').map((use) => use.value)])],
      tags: [...new Set([...(suite.tags ?? []), ...(written.tags ?? [])])],
      provisional: written.provisional ?? suite.provisional,
      topology,
      codePoints,
      underlay: written.underlay ?? suite.underlay ?? true,
      anyForm,
      withoutFlavors: written.withoutFlavors ?? suite.withoutFlavors ?? [],
      configure,
      steps,
      needs: needsOf({ topology, configure, steps }),
    };
  }

  private checkNodes(configuration: Configuration | undefined, path: Path, topology: Topology): void {
    const routers = routersOf(topology);
    for (const [name, config] of Object.entries(configuration ?? {})) {
      const ports = routers.find((router) => router.name === name)?.ports.map((port) => port.name);
      if (!ports)
        this.refuseIf(
          unknownName(
            'router',
            name,
            routers.map((router) => router.name),
          ),
          [...path, name],
        );
      for (const port of Object.keys(config.ports ?? {})) {
        if (ports?.includes(port) !== false) continue;
        this.refuseIf(unknownName(`neighbour of ${name}`, port, ports), [...path, name, 'ports', port]);
      }
    }
  }

  private refuseIf(message: string | undefined, path: Path): void {
    if (message !== undefined) this.problems.push({ message, position: this.document.locate(path, 'key') });
  }

  private at<Result>(path: Path, task: () => Result): Result | undefined {
    try {
      return task();
    } catch (error) {
      const placed = error instanceof InputError && error.problems.every((problem) => problem.position);
      this.problems.push(
        ...(placed ? error.problems : [{ message: messageOf(error), position: this.document.locate(path) }]),
      );
      return undefined;
    }
  }
}
