import { LabError } from '../../errors.js';
import type { KernelNode } from '../../lab/lab.js';
import { BackgroundProcess } from '../background-process.js';

const ANSWER_LIMIT_MS = 60_000;
/** No such object exists. The program reports the failure with its line number, which ends a batch. */
const END = 'end-of-batch';
const FAILURE = /([^]*?)Command failed -:(\d+)\n/g;

/** One `ip` or `tc` that stays open in a node: under emulation, starting it costs more than a whole configuration. */
export class BatchSession {
  private process: BackgroundProcess | undefined;
  private linesRead = 0;

  constructor(
    private readonly node: KernelNode,
    private readonly program: string,
    /** Its answers are wanted too, and must then come through the same pipe as its complaints. */
    private readonly options = { printing: false },
  ) {}

  /** Runs both lists and returns what they print. It throws with the program's words if a command of the second fails. */
  async run(mayFail: readonly string[], mustSucceed: readonly string[]): Promise<string> {
    const lines = [...mayFail, ...mustSucceed, END];
    if (lines.length === 1) return '';
    const process = this.open();
    const first = this.linesRead + 1;
    this.linesRead += lines.length;
    process.output = '';
    process.stdin.write(`${lines.join('\n')}\n`);
    const deadline = Date.now() + ANSWER_LIMIT_MS;
    while (!process.output.endsWith(`-:${this.linesRead}\n`)) {
      // It gives up without a line number when it cannot parse a command.
      if (process.ending || Date.now() > deadline) {
        await this.close();
        throw new LabError(
          `${this.program} stopped: ${process.output.replace(FAILURE, '').trim() || 'it does not answer'}`,
        );
      }
      await process.stirred(250);
    }
    for (const [, message = '', number] of process.output.matchAll(FAILURE)) {
      const command = mustSucceed[Number(number) - first - mayFail.length];
      if (command !== undefined) throw new LabError(`"${this.program} ${command}" failed: ${message.trim()}`);
    }
    return process.output.replace(/^.*\nCommand failed -:\d+\n$/m, '');
  }

  async close(): Promise<void> {
    const { process } = this;
    [this.process, this.linesRead] = [undefined, 0];
    await process?.stop();
  }

  private open(): BackgroundProcess {
    const { namespace, container } = this.node;
    const joined = this.options.printing ? ['sh', '-c', 'exec "$@" 2>&1', 'sh'] : [];
    const enter = container ? ['nsenter', '--target', String(container.pid), '--mount', '--'] : [];
    return (this.process ??= new BackgroundProcess(namespace, [
      ...enter,
      ...joined,
      ...this.program.split(' '),
      '-force',
      '-batch',
      '-',
    ]));
  }
}
