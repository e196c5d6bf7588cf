import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../errors.js';
import type { CaseResult, Results } from './results.js';

export interface ShardResults {
  readonly folder: string;
  readonly results: Results;
}

/** Runners of one pool differ in these, and each may build the node image for itself; the merged results list every value. */
const HOST_VERSIONS = ['node', 'kernel', 'docker', 'containerlab', 'image hopspec-node:latest'];

/** What the shards of one run have in common, by the words for it. */
const SHARED: Readonly<Record<string, (results: Results) => unknown>> = {
  'the number of shards': ({ shard }) => shard?.count,
  'the target': ({ target }) => target,
  'the runtime': ({ runtime }) => runtime,
  '--strict': ({ strict }) => strict,
  'the code points': ({ codePoints }) => codePoints,
  'the digest of cases, profiles and baseline': ({ shard }) => shard?.digest,
};

/** The results that one run would have given. Throws unless these are all of its shards, each whole and once. */
export function mergeShards(shards: readonly ShardResults[]): Results {
  const all = inOrder(shards).map(({ results }) => results);
  const { shard, baseline, ...first } = all[0] as Results;
  const cases = all
    .flatMap((results) => positionsOf(results).map((position, at) => ({ position, result: results.cases[at] })))
    .sort((a, b) => a.position - b.position)
    .map(({ result }) => result as CaseResult);
  const changes = new Map(all.flatMap((results) => results.baseline?.changes ?? []).map((one) => [one.id, one]));
  const ids = new Set([...cases.map(({ id }) => id), ...changes.keys()]);
  const valuesOf = (name: string) => [...new Set(all.flatMap(({ versions }) => versions[name] ?? []))].join(', ');
  return {
    ...first,
    startedAt: all.map(({ startedAt }) => startedAt).sort()[0] as string,
    durationMs: all.reduce((sum, { durationMs }) => sum + durationMs, 0),
    versions: Object.fromEntries(all.flatMap(({ versions }) => Object.keys(versions)).map((n) => [n, valuesOf(n)])),
    labs: Object.assign({}, ...all.map(({ labs }) => labs)),
    cases,
    baseline: baseline && { ...baseline, changes: [...ids].flatMap((id) => changes.get(id) ?? []) },
  };
}

function positionsOf({ shard }: Results): number[] {
  const { index = 1, count = 1, totalCases = 0, positions } = shard ?? {};
  const length = Math.ceil((totalCases - index + 1) / count);
  return positions ?? Array.from({ length }, (_, at) => index - 1 + at * count);
}

function inOrder(shards: readonly ShardResults[]): ShardResults[] {
  const byIndex = new Map<number, ShardResults>();
  for (const one of shards) {
    const { folder, results } = one;
    if (!results.shard) throw new InputError(`${folder} is not a shard: it was run without --shard`);
    const { index, count } = results.shard;
    const name = `shard ${index}/${count}`;
    for (const other of byIndex.values()) refuseMismatch(other, one);
    const twin = byIndex.get(index);
    if (twin) throw new InputError(`${name} is repeated: in ${twin.folder} and in ${folder}`);
    if (results.interrupted) throw new InputError(`${folder}: ${name} was interrupted; run it again`);
    const due = index > count ? 0 : positionsOf(results).length;
    if (results.cases.length !== due || due === 0) {
      throw new InputError(`${folder}: ${name} holds ${results.cases.length} cases, and should hold ${due}`);
    }
    byIndex.set(index, one);
  }
  const count = shards[0]?.results.shard?.count ?? 1;
  const indexes = Array.from({ length: count }, (_, position) => position + 1);
  const missing = indexes.filter((index) => !byIndex.has(index)).map((index) => `${index}/${count}`);
  if (missing.length > 0) throw new InputError(`missing: shard ${missing.join(', ')}`);
  return indexes.flatMap((index) => byIndex.get(index) ?? []);
}

function refuseMismatch(a: ShardResults, b: ShardResults): void {
  const versions = Object.keys(a.results.versions)
    .filter((name) => !HOST_VERSIONS.includes(name) && name in b.results.versions)
    .map((name) => [`the version of ${name}`, (results: Results) => results.versions[name]] as const);
  for (const [what, read] of [...versions, ...Object.entries(SHARED)]) {
    const values = [read(a.results), read(b.results)];
    if (isDeepStrictEqual(values[0], values[1])) continue;
    const shown = values.map((value) => JSON.stringify(value)).join(' and ');
    throw new InputError(`${a.folder} and ${b.folder} are mismatched shards: they differ in ${what} (${shown})`);
  }
}
