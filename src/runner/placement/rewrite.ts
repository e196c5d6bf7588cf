import type { NodeConfig } from '../../config/node-config.js';
import { UnsupportedError } from '../../errors.js';
import type { Path } from '../../input/outline.js';
import { mapScalars } from '../../input/yaml.js';
import type { LabNode } from '../../lab/topology.js';
import type { Case, Configuration } from '../../suite/case.js';
import { formatOf } from '../../suite/read-steps.js';
import type { Habits } from '../../targets/habits.js';

/** A case with this tag is never moved: a document's worked example, or one about particular values. */
export const OWN_ADDRESSES = 'own-addresses';

/** A router whose target has habits. */
export interface Particular {
  readonly node: LabNode;
  /** Of the target. */
  readonly name: string;
  readonly habits: Habits;
}

export function refuseIfPinned({ tags }: Case, target: string, what: string): void {
  if (tags.includes(OWN_ADDRESSES))
    throw new UnsupportedError(`the case keeps its own ${what}, which ${target} cannot take`);
}

/** The case with every value of its configuration and steps changed. A path starts within a step, or at "configure". */
export function withScalars(testCase: Case, change: (value: unknown, path: Path) => unknown): Case {
  return {
    ...testCase,
    configure: mapScalars(testCase.configure, change, ['configure']) as Configuration,
    steps: testCase.steps.map((step) => ({ ...step, body: mapScalars(step.body, change) })),
  };
}

export function scalarsOf(testCase: Case): { value: unknown; path: Path }[] {
  const found: { value: unknown; path: Path }[] = [];
  withScalars(testCase, (value, path) => found.push({ value, path }));
  return found;
}

/** The case with each router's configuration changed, at its start and in each step that adds to it. */
export function withConfigs(testCase: Case, change: (config: NodeConfig, router: string) => NodeConfig): Case {
  const changed = (configuration: Configuration) =>
    Object.fromEntries(Object.entries(configuration).map(([router, config]) => [router, change(config, router)]));
  const steps = testCase.steps.map((step) => {
    const more = formatOf(step).configures?.(step.body);
    return more ? { ...step, body: { ...(step.body as object), configure: changed(more) } } : step;
  });
  return { ...testCase, configure: changed(testCase.configure), steps };
}

/** Whether the path leads to the value that a named SID or label is given, such as configure.dut.sids.end.sid. */
export function isDeclaration(path: Path, router: string): boolean {
  return path.length === 5 && path[0] === 'configure' && path[1] === router && ['sid', 'label'].includes(`${path[4]}`);
}
