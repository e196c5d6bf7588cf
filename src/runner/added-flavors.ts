import type { SidConfig } from '../config/node-config.js';
import type { ProtocolConfig } from '../config/routing-protocols/index.js';
import { isMapping } from '../input/yaml.js';
import { routersOf } from '../lab/topology.js';
import type { Case } from '../suite/case.js';
import { stagesOf } from '../suite/needs.js';
import type { Target } from '../targets/target.js';
import { MAY_BE_POPPED } from './match/packet.js';
import type { TargetOf } from './testbed.js';

// Some routers have End only with flavours, such as PSP and USD.

type Sid = Pick<SidConfig, 'behavior' | 'flavors'>;

/** Why the case cannot run, if it is about a SID without a flavour that the target always adds. */
export function flavorProblem(testCase: Case, targetOf: TargetOf): string | undefined {
  if (testCase.withoutFlavors.length === 0) return undefined;
  const found = addedFlavors(testCase, targetOf).find(({ flavor }) => testCase.withoutFlavors.includes(flavor));
  return found && `${found.target.name} has ${found.sid.behavior} only with ${found.flavor}`;
}

/** The case, allowing an SRH to be gone wherever it expects one that a SID has brought to Segments Left 0. */
export function allowingAddedPsp(testCase: Case, targetOf: TargetOf): Case {
  if (!addedFlavors(testCase, targetOf).some(({ flavor }) => flavor === 'PSP')) return testCase;
  return { ...testCase, steps: testCase.steps.map((step) => ({ ...step, body: markSpent(step.body, false) })) };
}

function addedFlavors(testCase: Case, targetOf: TargetOf): { target: Target; sid: Sid; flavor: string }[] {
  return routersOf(testCase.topology).flatMap((node) => {
    const target = targetOf(node);
    const stages = target.addedFlavors ? stagesOf(testCase) : [];
    return stages
      .flatMap((stage) => sidsOf(stage[node.name] ?? {}))
      .flatMap((sid) => (target.addedFlavors?.(sid) ?? []).map((flavor) => ({ target, sid, flavor })))
      .filter(({ sid, flavor }) => !sid.flavors?.includes(flavor));
  });
}

/** Those that are configured, and those that the router's protocols allocate. */
function sidsOf({ sids = {}, learn = {} }: ProtocolConfig): Sid[] {
  const allocated = Object.values(learn).flatMap((wanted) => ('sid' in wanted ? [{ behavior: wanted.sid }] : []));
  return [...Object.values(sids), ...allocated];
}

function markSpent(data: unknown, isExpected: boolean): unknown {
  if (Array.isArray(data)) return data.map((item) => markSpent(item, isExpected));
  if (!isMapping(data)) return data;
  const { srh } = data;
  if (isExpected && isMapping(srh)) return srh.segmentsLeft === 0 ? { srh: { ...srh, [MAY_BE_POPPED]: 1 } } : data;
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [key, markSpent(value, isExpected || key === 'expect')]),
  );
}
