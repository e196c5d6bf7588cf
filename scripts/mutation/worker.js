import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { parentPort, workerData } from 'node:worker_threads';
import { byWords, casesFor, wordsOf } from './choose-cases.js';
import { Probes } from './probes.js';

/** After a case has ended in an error, so many more may still show the mutant by a failed assertion. */
const CASES_AFTER_ERROR = 3;
/** Neighbouring mutants tend to fall to the same case, so this many of the latest killers go first. */
const RECENT_KILLERS = 3;
const mostFramesFor = ({ frames }) => 10 * frames + 1000;
const mostHitsFor = ({ frames }) => 20_000 + 500 * frames;

const { code, mutants, size, suites, layouts, mostCases, casesRun } = workerData;
const probes = (globalThis.__probes = new Probes());
const evaluate = compileFunction(code, ['module', 'require']);
const atLoad = (probes.seen = new Uint8Array(size));
const product = load();
probes.seen = undefined;
const catalog = product.loadCatalog(suites, product.DEFAULT_CODE_POINTS);
const cases = new Map(catalog.cases.map((one) => [one.id, one]));
const trials = workerData.trials ?? (await runUnmutated());
let killers = [];

parentPort.on('message', async (mutant) => parentPort.postMessage(await judge(mutant)));
parentPort.postMessage(trials);

/** The cases that pass, the smallest first. */
async function runUnmutated() {
  const passing = [];
  for (const [id, { steps, position, tags }] of cases) {
    const seen = (probes.seen = new Uint8Array(size));
    const { verdict, frames, reason } = await run(product, id);
    const kinds = [...new Set(steps.map(({ kind }) => kind))].sort().join();
    const words = layouts && wordsOf(JSON.stringify(steps.map(({ body }) => body)));
    if (verdict === 'pass')
      passing.push({ id, frames, seen, steps: kinds, suite: position.file, words, pins: tags.includes('layout') });
    else if (verdict !== 'unsupported')
      console.error(`${id} does not pass, so it judges no mutant: ${reason ?? verdict}`);
  }
  probes.seen = undefined;
  return passing.sort((a, b) => a.frames - b.frames);
}

async function judge(mutant) {
  const chosen = choose(mutant);
  Object.assign(probes, { active: mutant.id, hitsLeft: Infinity });
  let mutated = product;
  try {
    if (layouts || atLoad[mutant.id]) mutated = load();
  } catch {
    return { outcome: 'error' };
  }
  let broken;
  for (const [index, trial] of chosen.entries()) {
    if (index > broken + CASES_AFTER_ERROR) break;
    probes.hitsLeft = mostHitsFor(trial);
    const result = await run(mutated, trial.id, mostFramesFor(trial));
    if (result.verdict === 'pass') continue;
    if (result.verdict === 'hung' && broken === undefined) return { outcome: 'hung', killer: trial.id };
    killers = [trial, ...killers.filter((other) => other !== trial)];
    if (failedAnAssertion(result)) return { outcome: 'failed', killer: trial.id };
    broken ??= index;
  }
  if (broken !== undefined) return { outcome: 'error', killer: chosen[broken].id };
  return { outcome: chosen.length > 0 ? 'survived' : 'not reached', killer: undefined };
}

function choose(mutant) {
  const all = layouts ? byWords(mutant, trials) : casesFor(mutant, { trials, mutants, atLoad });
  const known = all.filter(({ id }) => id === mutant.killer);
  const recent = killers.filter((trial) => all.includes(trial)).slice(0, RECENT_KILLERS);
  return [...new Set([...known, ...all.slice(0, 1), ...recent, ...all])].slice(0, mostCases);
}

/** A router that crashes fails its case too, and that shows nothing about what the case expects. */
function failedAnAssertion({ verdict, failures }) {
  return verdict === 'fail' && !failures.some(({ crash }) => crash);
}

function load() {
  const module = { exports: {} };
  evaluate(module, createRequire(import.meta.url));
  return module.exports;
}

/** A case that sends more than `mostFrames` is cut off: its packets circle, or its session starts over and over. */
async function run({ runCases, memoryRuntime, referenceTarget }, id, mostFrames = Infinity) {
  const stop = new AbortController();
  let frames = 0;
  const build = async (topology) => {
    const lab = await memoryRuntime.build(topology);
    const carry = lab.carry.bind(lab);
    lab.carry = (port, frame) => (++frames > mostFrames ? stop.abort() : carry(port, frame));
    return lab;
  };
  const { requirements } = catalog;
  const options = {
    runtime: { build },
    targetOf: () => referenceTarget,
    requirements,
    strict: true,
    signal: stop.signal,
  };
  const [result] = await runCases([cases.get(id)], options).catch((error) => [{ reason: error.message }]);
  Atomics.add(casesRun, 0, 1);
  return { verdict: 'error', ...result, ...(stop.signal.aborted && { verdict: 'hung' }), frames };
}
