import { configProblem } from '../../config/schema.js';
import { UnsupportedError } from '../../errors.js';
import { portForDirection, routersOf } from '../../lab/topology.js';
import type { Case } from '../../suite/case.js';
import { stagesOf } from '../../suite/needs.js';
import { declaredValues, labReferences, resolveReferences } from '../../suite/references.js';
import { deviceConfigs } from '../device-config.js';
import { linkChangesIn } from '../faults/faulty-directions.js';
import { inFormsOf } from '../forms.js';
import { refusalOf, type Refusal } from '../unsupported.js';
import { adaptationsFor, type Adaptation } from './adaptations.js';
import type { Cast, Turn } from './casts.js';

/** Whether a conforming router passes the case. */
export type Rehearse = (testCase: Case) => Promise<boolean>;

/** The case as each cast runs it, or why it cannot run. A device must be able to take every part. */
export async function fitCase(written: Case, casts: readonly Cast[], rehearse?: Rehearse): Promise<Turn[] | Refusal> {
  const refusal = casts.map(({ targetOf }) => refusalOf(inFormsOf(written, targetOf), targetOf)).find(Boolean);
  if (refusal) return refusal;
  const turns: Turn[] = [];
  try {
    for (const cast of casts) {
      const testCase = inFormsOf(await adapted(written, cast, rehearse), cast.targetOf);
      checkLimits(testCase, cast);
      turns.push({ written, testCase, cast });
    }
  } catch (error) {
    if (error instanceof UnsupportedError) return { reason: error.message };
    throw error;
  }
  return turns;
}

/**
 * Rewrites the case for the habits of its devices. Some cases cannot bear that, as one with an HMAC over its SIDs
 * cannot: a conforming router then passes the case as written and fails it as rewritten.
 */
async function adapted(written: Case, cast: Cast, rehearse?: Rehearse): Promise<Case> {
  const versions: { testCase: Case; adaptation: Adaptation }[] = [];
  let testCase = written;
  for (const adaptation of adaptationsFor(cast)) {
    const next = adaptation.rewrite(testCase);
    if (next !== testCase) versions.push({ testCase: (testCase = next), adaptation });
  }
  const holds = async (version: Case) => isSound(version) && (!rehearse || (await rehearse(version)));
  if (versions.length === 0 || (await holds(testCase))) return testCase;
  // A user's case may ask for what the reference does not do, and then the rehearsal tells nothing.
  if (isSound(testCase) && !(await holds(written))) return testCase;
  for (const version of versions)
    if (!(await holds(version.testCase))) throw new UnsupportedError(version.adaptation.whyNot);
  return testCase;
}

function isSound(testCase: Case): boolean {
  return stagesOf(testCase).every((stage) => Object.values(stage).every((config) => !configProblem(config)));
}

function checkLimits(testCase: Case, { topology, targetOf }: Cast): void {
  const limited = routersOf(topology).filter((node) => targetOf(node).beyondLimits);
  if (limited.length === 0) return;
  const references = labReferences(topology, testCase.codePoints);
  for (const stage of stagesOf(testCase)) {
    for (const [node, config] of Object.entries(stage))
      for (const [name, value] of Object.entries(declaredValues(config, testCase.codePoints)))
        references.set(`${node}.${name}`, value);
    const configs = deviceConfigs(topology, resolveReferences(stage, references), testCase.underlay, ({ mac }) => mac);
    for (const router of limited) {
      const changes = linkChangesIn(testCase).flatMap(({ link, state, mtu }) => {
        const port = portForDirection(topology, link)?.link.ends.find(({ node }) => node === router);
        return port && (state ?? mtu) ? { port: port.name, up: state && state === 'up', mtu } : [];
      });
      const config = configs.get(router.name);
      const reason = config && targetOf(router).beyondLimits?.(router, config, changes);
      if (reason) throw new UnsupportedError(reason);
    }
  }
}
