// Mutates the reference, and lets the suites, and then its contracts, judge each mutant. docs/testing.md has the options.
// Usage: npm run mutation -- [options] [files or folders]
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { instrumentedBundles, mutateLogic } from './instrument.js';
import { judgeAll } from './judge.js';
import { mutateLayouts } from './layouts.js';

const REQUIRED_SCORE = 90;
const BY_SUITES = ['failed', 'error', 'hung'];
const KILLED = [...BY_SUITES, 'unit test'];
const ALIVE = ['survived', 'not reached'];
/** The last outcome of each mutant, and the case that killed it. That case is tried first the next time. */
const MEMORY = '.cache/mutation.json';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    layouts: { type: 'boolean' },
    survivors: { type: 'boolean' },
    suites: { type: 'string', multiple: true, default: [] },
    cases: { type: 'string' },
    frames: { type: 'string' },
    workers: { type: 'string' },
  },
});
const limits = options.layouts ? { cases: Infinity, frames: Infinity } : { cases: 12, frames: 3000 };
const everything = options.layouts ? ['src/wire'] : ['src/forwarder', 'src/control-plane'];
const files = (positionals.length > 0 ? positionals : everything)
  .flatMap((path) =>
    statSync(path).isDirectory() ? readdirSync(path, { recursive: true }).map((name) => join(path, name)) : [path],
  )
  .filter((file) => file.endsWith('.ts'));
const { code, mutants, size, unused } = await instrumentedBundles(
  files,
  options.layouts ? mutateLayouts : mutateLogic,
  !options.layouts,
);

const readMemory = () => (existsSync(MEMORY) ? JSON.parse(readFileSync(MEMORY, 'utf8')) : {});
const memory = readMemory();
for (const mutant of mutants) Object.assign(mutant, memory[mutant.key]);
const outcomes = {};
await judgeAll(
  // New mutants go first, since their survivors are the news.
  mutants
    .filter(({ outcome }) => !options.survivors || !BY_SUITES.includes(outcome))
    .sort((a, b) => Number(Boolean(a.outcome)) - Number(Boolean(b.outcome))),
  Number(options.workers ?? (positionals.length > 0 ? 1 : availableParallelism())),
  {
    code,
    mutants,
    size,
    suites: options.suites,
    layouts: options.layouts,
    mostCases: Number(options.cases ?? limits.cases),
    mostFrames: Number(options.frames ?? limits.frames),
  },
  (mutant, left) => {
    const { key, outcome, killer } = mutant;
    if (ALIVE.includes(outcome)) console.log(describe(mutant));
    outcomes[key] = { outcome, killer };
    if (left % 100 > 0) return;
    mkdirSync(dirname(MEMORY), { recursive: true });
    writeFileSync(MEMORY, JSON.stringify({ ...readMemory(), ...outcomes }));
    console.error(`${left} mutants left, after ${Math.round(process.cpuUsage().user / 1e6)} s of CPU time`);
  },
);

if (unused.length > 0) console.log(`Left out, since no run in memory loads them: ${unused.join(', ')}`);
const folders = [...new Set(mutants.map(({ file }) => dirname(file)))].sort();
const table = Object.fromEntries([
  ...folders.map((folder) => [folder, tally(mutants.filter(({ file }) => dirname(file) === folder))]),
  ['all', tally(mutants)],
]);
console.table(table);
process.exitCode = Object.values(table).every((row) => row['% killed'] >= REQUIRED_SCORE) ? 0 : 1;

function describe({ file, line, original, replacement, outcome, witness }) {
  const brief = (text) => text.replace(/\s+/g, ' ').slice(0, 70);
  const unnoticed = witness ? `  (acts differently in ${witness})` : '';
  return `${file}:${line} ${outcome}: ${brief(original)}  ->  ${brief(replacement)}${unnoticed}`;
}

function tally(some) {
  const count = (names) => some.filter(({ outcome }) => names.includes(outcome)).length;
  const share = (names) => Math.floor((1000 * count(names)) / some.length) / 10;
  return {
    mutants: some.length,
    ...Object.fromEntries([...KILLED, ...ALIVE].map((name) => [name, count([name])])),
    '% killed': share(KILLED),
    '% by suites': share(BY_SUITES),
    '% by assertion': share(['failed']),
  };
}
