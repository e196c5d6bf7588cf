import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { compileFunction } from 'node:vm';
import { parentPort, workerData } from 'node:worker_threads';

/** Stryker's switches throw once a mutant has run this many times more than the original did: an endless loop. */
const LOOP_FACTOR = 200;
const mostFramesFor = ({ frames }) => 10 * frames + 1000;
/** After a case has ended in an error, so many more may still show the mutant by a failed assertion. */
const CASES_AFTER_ERROR = 3;

const { code, mutants, suites, tag, mostCases, casesRun } = workerData;
const switches = (globalThis.__stryker__ = { isActive: (id) => switches.activeMutant === id });
const evaluate = compileFunction(code, ['module', 'require']);
const product = load();
const catalog = product.loadCatalog(suites);
const cases = new Map(
  catalog.cases.filter(({ tags }) => !tag || mostCases > 0 || tags.includes(tag)).map((one) => [one.id, one]),
);
const atLoad = { ...switches.mutantCoverage?.static };
const trials = workerData.trials ?? (await runUnmutated());
switches.currentTestId = 'mutants';
/** Neighbouring mutants tend to fall to the same case. */
let killers = [];
const orders = new Map();

parentPort.on('message', async (mutant) => parentPort.postMessage(await judge(mutant)));
parentPort.postMessage(trials);

/** The cases that pass, quickest first, each with how often it reaches each mutant. */
async function runUnmutated() {
  const passing = [];
  for (const id of cases.keys()) {
    switches.currentTestId = id;
    const { verdict, frames, reason } = await run(product, id);
    if (verdict === 'pass') passing.push({ id, frames, hits: switches.mutantCoverage?.perTest[id] ?? {} });
    else if (verdict !== 'unsupported')
      console.error(`${id} judges no mutant, since it does not pass: ${reason ?? verdict}`);
  }
  return passing.sort((a, b) => a.frames - b.frames);
}

async function judge({ id, file, killer }) {
  // A mutant in code that runs when a module loads needs a fresh load, and can show in any case of its folder.
  const isStatic = tag || atLoad[id];
  const ids = isStatic ? mutants.filter((other) => dirname(other.file) === dirname(file)).map((m) => m.id) : [id];
  const reaches = ({ hits }) => tag || ids.some((other) => hits[other]);
  const likely = [...trials.filter((trial) => trial.id === killer), ...killers].filter(reaches).slice(0, 8);
  const most = isStatic && !tag ? 3 * mostCases : mostCases;
  const tagged = trials.filter((trial) => cases.get(trial.id).tags.includes(tag));
  const reaching = [...new Set([...likely, ...tagged, ...variedOrder(file).filter(reaches).slice(0, most)])];

  Object.assign(switches, { activeMutant: id, hitCount: undefined });
  let mutated = product;
  try {
    if (isStatic) mutated = load();
  } catch {
    return { outcome: 'error' };
  }
  let broken;
  for (const [index, trial] of reaching.entries()) {
    if (index > broken + CASES_AFTER_ERROR) break;
    Object.assign(switches, { hitCount: 0, hitLimit: (trial.hits[id] ?? 1) * LOOP_FACTOR });
    const result = await run(mutated, trial.id, mostFramesFor(trial));
    if (result.verdict === 'pass') continue;
    if (result.verdict === 'hung' && broken === undefined) return { outcome: 'hung', killer: trial.id };
    killers = [trial, ...killers.filter((other) => other !== trial)];
    if (failedAnAssertion(result)) return { outcome: 'failed', killer: trial.id };
    broken ??= index;
  }
  if (broken !== undefined) return { outcome: 'error', killer: reaching[broken].id };
  return { outcome: reaching.length > 0 ? 'survived' : 'not reached', killer: undefined };
}

/** A router that crashes fails its case too, and that shows nothing about what the case expects. */
function failedAnAssertion({ verdict, failures }) {
  return verdict === 'fail' && !failures.some(({ crash }) => crash);
}

/** Most cases take the same way through a file. One for each way comes first, then a second for each, and so on. */
function variedOrder(file) {
  if (orders.has(file)) return orders.get(file);
  const own = mutants.filter((mutant) => mutant.file === file);
  const seen = new Map();
  const rounds = trials.map((trial) => {
    const way = own.map(({ id }) => Math.sign(trial.hits[id] ?? 0)).join('') + trial.id.split('/', 2);
    return { trial, round: seen.set(way, (seen.get(way) ?? 0) + 1).get(way) };
  });
  const order = rounds.sort((a, b) => a.round - b.round).map(({ trial }) => trial);
  return orders.set(file, order).get(file);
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
