import { routersOf } from '../lab/topology.js';
import type { Case } from '../suite/case.js';
import { inFormsOf } from './forms.js';
import type { TargetOf } from './testbed.js';

/** Why these targets cannot run the case, if so. It starts nothing. */
export function whyUnsupported(written: Case, targetOf: TargetOf): string | undefined {
  const testCase = inFormsOf(written, targetOf);
  const { topology, needs, configure } = testCase;
  const routers = routersOf(topology);
  for (const target of new Set(routers.map(targetOf))) {
    const own = routers.filter((node) => targetOf(node) === target);
    const reasons = own.map(({ name }) => target.unsupported(needs[name] ?? [], configure[name] ?? {}));
    const reason = reasons.find(Boolean) ?? target.cannotFill?.(own, testCase);
    if (reason) return reason;
  }
  return undefined;
}
