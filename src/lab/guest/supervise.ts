import { constants } from 'node:os';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { LabError } from '../../errors.js';
import type { Machine } from './qemu.js';

export interface JobStreams {
  readonly stdout: Writable;
  readonly stderr: Writable;
  /** What the job reads from AGENT_PORT, and what it writes there. */
  readonly agent?: { readonly input: Readable; readonly output: Writable };
  /** Sends the job SIGINT. The status is 130 if the job had not started, or does not stop within a minute. */
  readonly signal?: AbortSignal;
  /** Ends the machine at once, with status 0. */
  readonly powerOff?: AbortSignal;
}

export const INTERRUPTED = 128 + constants.signals.SIGINT;
const BOOT_LIMIT_MS = 300_000;
const STOP_LIMIT_MS = 60_000;
const CONSOLE_TAIL = 8000;

/** Relays the job's output and resolves with its exit status, once QEMU has gone. init-script.ts is the other end. */
export function supervise(machine: Machine, streams: JobStreams): Promise<number> {
  const received = { stdout: 0, stderr: 0 };
  let announced: { status: number; stdout: number; stderr: number } | undefined;
  let outcome: number | string | undefined;
  let started = false;
  let log = '';

  const end = (result: number | string) => {
    outcome ??= result;
    machine.process.kill('SIGKILL');
  };
  const endIfAllArrived = () => {
    if (announced && received.stdout >= announced.stdout && received.stderr >= announced.stderr) end(announced.status);
  };
  let limit = setTimeout(end, BOOT_LIMIT_MS, `did not start within ${BOOT_LIMIT_MS / 1000} s`);
  const interrupt = () => {
    if (!started) return end(INTERRUPTED);
    machine.control.write('interrupt\n');
    limit = setTimeout(end, STOP_LIMIT_MS, INTERRUPTED);
  };

  for (const name of ['stdout', 'stderr'] as const) {
    machine.process[name]?.on('data', (chunk: Buffer) => (log = (log + chunk.toString()).slice(-CONSOLE_TAIL)));
    machine[name].pipe(streams[name], { end: false });
    machine[name].on('data', (chunk: Buffer) => {
      received[name] += chunk.length;
      endIfAllArrived();
    });
    // When the reader goes away, as `head` does, the rest is dropped and the job runs on.
    const keepFlowing = (source: unknown) => source === machine[name] && setImmediate(() => machine[name].resume());
    streams[name].on('unpipe', keepFlowing);
    machine.process.once('close', () => streams[name].off('unpipe', keepFlowing));
  }
  const control = createInterface(machine.control).on('line', (line) => {
    const [word, status = 0, stdout = 0, stderr = 0] = line.split(' ');
    if (word === 'started') {
      started = true;
      clearTimeout(limit);
    } else if (word === 'exit') {
      announced = { status: Number(status), stdout: Number(stdout), stderr: Number(stderr) };
      endIfAllArrived();
    }
  });
  // A port is reset when QEMU dies, and 'close' below reports that.
  for (const port of [control, machine.control, machine.stdout, machine.stderr, machine.agent])
    port.on('error', () => undefined);
  streams.agent?.input.pipe(machine.agent).pipe(streams.agent.output);
  streams.powerOff?.addEventListener('abort', () => end(0), { once: true });
  if (streams.signal?.aborted) interrupt();
  streams.signal?.addEventListener('abort', interrupt, { once: true });

  return new Promise((resolve, reject) => {
    machine.process.on('error', (error) => end(`could not be started: ${error.message}`));
    machine.process.once('close', () => {
      clearTimeout(limit);
      streams.signal?.removeEventListener('abort', interrupt);
      if (typeof outcome === 'number') return resolve(outcome);
      const problem = outcome ?? (started ? 'stopped before its job ended' : 'did not start');
      reject(new LabError(`the guest ${problem}\n${withoutStackDump(log)}`.trim()));
    });
  });
}

/** The cause comes before the kernel's panic; the registers after it help nobody. */
function withoutStackDump(log: string): string {
  return log.replaceAll('\r', '').replace(/(Kernel panic.*)[^]*/, '$1');
}
