import { beforeAll, describe, test } from 'vitest';
import type { CaseOutcome, RunOptions, RunOutcome } from '../../types/index.js';
import { loadCases } from '../job/plan.js';
import { refuseUnknownOptions } from './options.js';
import { run } from './run.js';

/** Every wait inside a run has its own limit, and a vendor's image may take many minutes to boot. */
const NO_TIME_LIMIT = 0;

/** One run serves all the tests, since its cases share their labs. */
export function describeSuites(options: RunOptions = {}): void {
  refuseUnknownOptions(options);
  describe(`hopspec: ${options.target ?? 'reference'}`, () => {
    let outcome: RunOutcome;
    let byId: Map<string, CaseOutcome>;
    beforeAll(async () => {
      outcome = await run(options);
      byId = new Map(outcome.cases.map((result) => [result.id, result]));
    }, NO_TIME_LIMIT);

    for (const { id, title, provisional } of loadCases(options).cases) {
      test(`${id}: ${title}${provisional ? ' [provisional]' : ''}`, (context) => {
        const result = byId.get(id);
        if (!result?.ok) throw new Error(result?.explanation ?? 'the run was stopped before this case');
        if (result.verdict === 'warn') console.warn(result.explanation);
        else if (result.verdict !== 'pass') context.skip(result.explanation.split('\n')[0]);
      });
    }

    test('some case executed, and none of the baseline is missing', () => {
      if (outcome.missing.length > 0) throw new Error(`missing from the suites: ${outcome.missing.join(', ')}`);
      const executed = outcome.cases.some(({ verdict }) => verdict !== 'unsupported' && verdict !== 'error');
      if (!executed) throw new Error('no case executed, so this run proves nothing');
    });
  });
}
