import { dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, UnsupportedError } from '../../errors.js';
import type { Path } from '../../input/outline.js';
import type { KernelNode } from '../../lab/lab.js';
import { shellWord } from '../../os/last-will.js';
import { ProcessFamily } from '../../os/process-family.js';
import { DEFAULT_LIMIT_MS, runCommand, type CommandResult } from '../../os/run-command.js';
import { BackgroundProcess } from '../background-process.js';
import type { LoadedProfile } from './load-profile.js';
import type { ProfileCommand } from './schema.js';
import { render } from './template.js';

const RETRY_MS = 200;
const LONGEST_MESSAGE = 4000;

interface Rendered {
  readonly argv: string[];
  readonly input: string;
  readonly env: Record<string, string>;
}

export interface Outcome {
  /** The command as it may be shown. */
  readonly transcript: string;
  /** What it printed. It may hold secrets. */
  readonly output: string;
  readonly background?: BackgroundProcess;
}

/** Runs a profile's commands for one node. Nothing that it throws holds a secret. */
export class ProfileConsole {
  private readonly family = ProcessFamily.found();

  constructor(
    private readonly loaded: LoadedProfile,
    private readonly node: KernelNode,
  ) {}

  /** Once the signal aborts, it ends the command and throws the signal's reason. */
  async run(command: ProfileCommand, path: Path, variables: object, signal?: AbortSignal): Promise<Outcome> {
    const { secrets } = this.loaded;
    const real = this.render(command, path, variables);
    const masked = this.render(command, path, variables, secrets.masks);
    const allText = ({ argv, input, env }: Rendered) => [...argv, input, ...Object.values(env)].join('\n');
    secrets.noteDifference(allText(real), allText(masked));
    const line = masked.argv.map(shellWord).join(' ');
    const transcript = secrets.redact(`$ ${line}\n${masked.input}`.trimEnd());
    if (command.background) {
      const background = new BackgroundProcess(this.node.namespace, real.argv, real.env, this.family.branch());
      background.stdin.end(real.input);
      return { transcript, output: '', background };
    }

    const deadline = Date.now() + (command.waitSeconds ?? 0) * 1000;
    for (;;) {
      const result = await this.execute(command, real, signal);
      signal?.throwIfAborted();
      const output = [result.stdout, result.stderr].filter(Boolean).join('\n');
      const refusal = command.unsupported && new RegExp(`^.*(?:${command.unsupported}).*`, 'm').exec(output)?.[0];
      if (refusal) throw new UnsupportedError(`${this.loaded.profile.name} answers: ${this.quote(refusal)}`);
      const failure = failureOf(command, result, output);
      if (!failure || (command.mayFail && Date.now() >= deadline)) return { transcript, output };
      if (Date.now() >= deadline) {
        const waited = command.waitSeconds ? ` for ${command.waitSeconds} s` : '';
        throw this.error(path, `"${line}" ${failure}${waited}`, output);
      }
      await sleep(RETRY_MS);
    }
  }

  render({ run, input = '', env = {} }: ProfileCommand, path: Path, variables: object, masks?: object): Rendered {
    const { file, secrets } = this.loaded;
    const scope = { ...variables, folder: dirname(resolve(file)), secrets: masks ?? secrets.values };
    const text = (source: string, ...place: Path) => {
      try {
        return render(source, scope);
      } catch (error) {
        throw this.error([...path, ...place], `the template fails: ${messageOf(error)}`);
      }
    };
    const lines = text(input, 'input').split('\n');
    return {
      argv: run.map((word, index) => text(word, 'run', index)),
      // A line that held only tags would be an empty command, which ends a mode on some devices.
      input: lines.flatMap((line) => (line.trim() === '' ? [] : [`${line}\n`])).join(''),
      env: Object.fromEntries(Object.entries(env).map(([name, value]) => [name, text(value, 'env', name)])),
    };
  }

  /** An error at this part of the profile, with the device's own words. */
  error(path: Path, message: string, output = ''): Error {
    const said = this.quote(output);
    return this.loaded.secrets.error(`${this.loaded.placeOf(path)}: ${message}${said && `: ${said}`}`);
  }

  /** Ends whatever its commands have left running. */
  close(): void {
    this.family.end();
  }

  /** Cuts after redacting, or the cut could leave half a secret. */
  private quote(output: string): string {
    return this.loaded.secrets.redact(output).trim().slice(-LONGEST_MESSAGE);
  }

  private execute(command: ProfileCommand, { argv, input, env }: Rendered, signal?: AbortSignal) {
    const { physical, timeoutSeconds = DEFAULT_LIMIT_MS / 1000 } = this.loaded.profile;
    const options = { env, signal, family: this.family, limitMs: (command.timeoutSeconds ?? timeoutSeconds) * 1000 };
    return (command.on ?? (physical ? 'host' : 'node')) === 'node'
      ? this.node.exec(argv, input, options)
      : runCommand(argv, input, options, this.node.management?.namespace);
  }
}

function failureOf({ reject, expect }: ProfileCommand, { exitCode, timedOut }: CommandResult, output: string) {
  if (timedOut) return 'took longer than timeoutSeconds allows';
  if (exitCode !== 0) return `failed with status ${exitCode}`;
  if (reject !== undefined && new RegExp(reject, 'm').test(output)) return 'was rejected';
  if (expect !== undefined && !new RegExp(expect, 'm').test(output)) return `did not print /${expect}/`;
  return undefined;
}
