import { once } from 'node:events';
import { Worker } from 'node:worker_threads';

/** CPU time in one case after which a mutant counts as hung. The clock on the wall would kill mutants on a busy machine. */
const HANG_LIMIT_MS = 3000;

/** Gives each mutant its `outcome` and `killer`. */
export async function judgeAll(mutants, workers, workerData, onJudged) {
  const queue = [...mutants];
  let trials;
  const work = async () => {
    while (queue.length > 0) {
      const casesRun = new Int32Array(new SharedArrayBuffer(4));
      const worker = new Worker(new URL('worker.js', import.meta.url), {
        workerData: { ...workerData, trials, casesRun },
      });
      [trials] = await once(worker, 'message');
      for (let mutant; (mutant = queue.shift());) {
        worker.postMessage(mutant);
        // A mutant that hangs or exhausts memory takes its worker with it.
        const answer = await answerOf(worker, casesRun, workers);
        Object.assign(mutant, answer ?? { outcome: 'hung' });
        onJudged(mutant, queue.length);
        if (!answer) break;
      }
      await worker.terminate();
    }
  };
  await Promise.all(Array.from({ length: workers }, work));
}

async function answerOf(worker, casesRun, workers) {
  const spent = () => process.cpuUsage().user / 1000 / workers + worker.performance.eventLoopUtilization().idle;
  const hang = new AbortController();
  let last = {};
  const watch = setInterval(() => {
    if (last.count !== casesRun[0]) last = { count: casesRun[0], at: spent() };
    else if (spent() - last.at > HANG_LIMIT_MS) hang.abort();
  }, 1000);
  const [answer] = await once(worker, 'message', hang).catch(() => []);
  clearInterval(watch);
  return answer;
}
