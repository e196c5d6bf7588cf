import { createHash } from 'node:crypto';
import { InputError } from '../errors.js';
import { readText } from '../input/text.js';
import { inFormsOf } from '../runner/forms.js';
import { refusalOf } from '../runner/unsupported.js';
import type { Case } from '../suite/case.js';
import type { Plan } from './checked-plan.js';

/** The part of a plan that "I/N" names. */
export function shardOf(plan: Plan, written?: string): Plan {
  if (written === undefined) return plan;
  const [index = 0, count = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(written)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count) {
    throw new InputError(`--shard ${written}: write it as I/N with I from 1 to N, such as 2/3`);
  }
  const totalCases = plan.cases.length;
  if (count > totalCases) throw new InputError(`--shard ${written}: more shards than the ${totalCases} cases to run`);
  const own = new Set(dealt(plan, count)[index - 1]);
  const positions = plan.cases.flatMap((testCase, position) => (own.has(testCase) ? position : []));
  return {
    ...plan,
    cases: plan.cases.filter((testCase) => own.has(testCase)),
    shard: { index, count, totalCases, positions, digest: digestOf(plan) },
  };
}

/**
 * Deals out whole labs, since each may cost a boot, and cuts only one that is more than a shard's share. Cases that
 * cannot run cost nothing, and go last to the shards that have the fewest.
 */
function dealt({ cases, targetOf }: Plan, count: number): Case[][] {
  const idle = new Set(cases.filter((testCase) => refusalOf(inFormsOf(testCase, targetOf), targetOf)));
  const labs = new Map(cases.map(({ topology }): [unknown, Case[]] => [topology, []]));
  for (const testCase of cases) if (!idle.has(testCase)) labs.get(testCase.topology)?.push(testCase);
  const share = Math.max(1, Math.floor((cases.length - idle.size) / count));
  const pieces = [...labs.values()].flatMap((lab) =>
    Array.from({ length: Math.ceil(lab.length / share) }, (_, at) => lab.slice(at * share, (at + 1) * share)),
  );
  const shards = Array.from({ length: count }, (): Case[] => []);
  for (const piece of [...pieces.sort((a, b) => b.length - a.length), ...[...idle].map((testCase) => [testCase])])
    shards.reduce((least, shard) => (shard.length < least.length ? shard : least)).push(...piece);
  return shards;
}

/** Covers what decides a verdict, and no path, since shards may run in different folders. */
function digestOf({ cases, targets, baseline }: Plan): string {
  const hash = createHash('sha256');
  for (const { id, allCovers, underlay, configure, steps, topology } of cases) {
    hash.update(JSON.stringify([id, allCovers, underlay, configure, steps, topology.document]));
  }
  for (const { profile } of targets) hash.update(profile ? readText(profile) : '');
  return hash.update(JSON.stringify([...(baseline?.entries ?? [])])).digest('hex');
}
