import { featuresOf } from '../config/features.js';
import { routersOf } from '../lab/topology.js';
import type { Case, Configuration } from './case.js';
import { mergeConfigurations } from './configuration.js';
import { formatOf } from './read-steps.js';

/** The whole configuration at the start of a case, and after each step that adds to it. */
export function stagesOf({ configure, steps }: Pick<Case, 'configure' | 'steps'>): Configuration[] {
  const stages = [configure];
  for (const step of steps) {
    const more = formatOf(step).configures?.(step.body);
    if (more) stages.push(mergeConfigurations(stages.at(-1) ?? {}, more));
  }
  return stages;
}

export function needsOf(testCase: Pick<Case, 'topology' | 'configure' | 'steps'>): Case['needs'] {
  const stages = stagesOf(testCase);
  const entries = routersOf(testCase.topology).map(({ name }) => {
    const configured = stages.flatMap((stage) => featuresOf(stage[name] ?? {}));
    const used = testCase.steps.flatMap((step) => formatOf(step).needs?.(step.body)[name] ?? []);
    return [name, [...new Set([...configured, ...used])]] as const;
  });
  return Object.fromEntries(entries);
}
