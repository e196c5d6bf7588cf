import { expect, test } from 'vitest';
import { planRun } from '../../src/job/plan.js';
import { forwardingSuite } from '../support/front.js';
import { suiteFile } from '../support/scratch.js';

/** For each shard, the labs of its cases. */
function shardsOf(labs, count) {
  const paths = [suiteFile(forwardingSuite(labs.map((lab) => ({ lab, hopLimit: 9 }))))];
  return Array.from({ length: count }, (_, at) =>
    planRun({ paths, runtime: 'memory', shard: `${at + 1}/${count}` }).cases.map(({ topology }) => topology.name),
  );
}

test('a shard gets whole labs', () => {
  const shards = shardsOf(['line', 'line', 'fork', 'fork', 'line', 'fork'], 2);
  expect(shards).toEqual([Array(3).fill('line'), Array(3).fill('fork')]);
});

test('a lab that is more than a share is cut, and no shard is empty', () => {
  const shards = shardsOf([...Array(6).fill('fork'), 'line'], 3);
  expect(shards.map(({ length }) => length).sort()).toEqual([2, 2, 3]);
});
