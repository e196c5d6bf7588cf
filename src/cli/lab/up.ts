import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { InputError, LabError } from '../../errors.js';
import { planRun, type JobOptions } from '../../job/plan.js';
import { rehearsalOf } from '../../job/rehearsal.js';
import type { KernelNode } from '../../lab/lab.js';
import { wakeHosts } from '../../lab/live-hosts.js';
import { findLab, loadTopology, shippedLabs } from '../../lab/load-topology.js';
import { runtimes, type RuntimeName } from '../../lab/runtimes.js';
import { recordLab, standingLabs } from '../../lab/standing-labs.js';
import { routersOf, type Topology } from '../../lab/topology.js';
import { ownIdentity } from '../../os/process-identity.js';
import { ExitStatus } from '../../results/summary.js';
import { StepContext } from '../../runner/step-context.js';
import { deviceConfigs } from '../../runner/device-config.js';
import { castsOf, type Cast, type Turn } from '../../runner/fitting/casts.js';
import { fitCase } from '../../runner/fitting/fit-case.js';
import { releaseTargets, Testbed, type TargetOf } from '../../runner/testbed.js';
import type { Case } from '../../suite/case.js';
import { findTarget } from '../../targets/index.js';
import { DEFAULT_CODE_POINTS } from '../../wire/code-point.js';
import { interruptSignal } from '../interrupt.js';
import { restartInUserNamespace } from '../user-namespace.js';
import { chooseVenue } from '../venue.js';

/** The keeper's last line. The command that started it then leaves. */
const READY = 'Run a command in a node with `hopspec lab exec NODE -- COMMAND`; end with `hopspec lab down`.';

export interface UpFlags {
  readonly target: string;
  readonly runtime: RuntimeName;
}

interface Subject {
  readonly topology: Topology;
  readonly targetOf: TargetOf;
  readonly testCase?: Case;
}

/** Builds a lab, or a case's lab with its configuration, in a process that stays behind to keep it. */
export async function labUp(name: string, paths: string[], flags: UpFlags): Promise<number> {
  const subject = await findSubject(name, { ...flags, paths });
  const { topology, targetOf } = subject;
  if (standingLabs().some((lab) => lab.name === topology.name)) {
    throw new InputError(`the lab ${topology.name} is already up: \`hopspec lab down ${topology.name}\` ends it`);
  }
  const signal = interruptSignal();
  if (!process.env.HOPSPEC_LAB_KEEPER) return startKeeper(signal);
  const targets = [...new Set(routersOf(topology).map(targetOf))];
  const venue = await chooseVenue({ runtime: flags.runtime, targets });
  if (venue.place === 'guest') throw new LabError(`this command does not run in the guest, and ${venue.why}`);
  return venue.place === 'here' ? keep(subject, flags.runtime, signal) : restartInUserNamespace(signal);
}

async function findSubject(name: string, options: JobOptions & UpFlags): Promise<Subject> {
  if (shippedLabs().includes(name) || /\.ya?ml$/i.test(name)) {
    const target = findTarget(options.target);
    return castsOf(loadTopology(findLab(name, '.')), () => target)[0] as Cast;
  }
  const plan = planRun({ ...options, id: [name] });
  const { cases, targetOf } = plan;
  const testCase = cases.length === 1 ? cases[0] : cases.find(({ id }) => id === name);
  if (!testCase) throw new InputError(`"${name}" fits ${cases.length} cases: name one, such as ${cases[0]?.id}`);
  const fitted = await fitCase(testCase, castsOf(testCase.topology, targetOf), rehearsalOf(plan));
  if (!Array.isArray(fitted)) throw new InputError(fitted.reason);
  const [turn] = fitted as [Turn];
  return { ...turn.cast, testCase: turn.testCase };
}

function startKeeper(signal: AbortSignal): Promise<number> {
  const keeper = spawn(process.execPath, process.argv.slice(1), {
    env: { ...process.env, HOPSPEC_LAB_KEEPER: '1' },
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: true,
  });
  signal.addEventListener('abort', () => keeper.kill('SIGTERM'));
  keeper.stderr.pipe(process.stderr);
  let said = '';
  return new Promise((resolve) => {
    keeper.on('close', (status) => resolve(status ?? ExitStatus.badInputOrLab));
    keeper.stdout.on('data', (text) => {
      if (!(said += String(text)).includes(READY)) return;
      process.stdout.write(said);
      for (const stream of [keeper.stdout, keeper.stderr]) stream.destroy();
      keeper.unref();
      resolve(0);
    });
  });
}

async function keep({ topology, targetOf, testCase }: Subject, runtime: RuntimeName, signal: AbortSignal) {
  const stopped = once(signal, 'abort');
  const testbed = await Testbed.build(topology, await runtimes[runtime](), targetOf, signal);
  let forget: (() => void) | undefined;
  // Signal handlers alone do not keep a process alive.
  const alive = setInterval(() => undefined, 60_000);
  try {
    if (testCase)
      await new StepContext(testCase, testbed, signal).configure(testCase.configure, [...testbed.devices.keys()]);
    else {
      for (const [node, config] of deviceConfigs(topology, {}, true, testbed.macOf))
        await testbed.devices.get(node)?.configure(config, DEFAULT_CODE_POINTS);
    }
    await wakeHosts(testbed.lab);
    const paths = [...topology.nodes.keys()].map((node) => [
      node,
      (testbed.lab.node(node) as KernelNode).namespace.path,
    ]);
    forget = recordLab({
      name: topology.name,
      keeper: ownIdentity(),
      inUserNamespace: Boolean(process.env.HOPSPEC_IN_USER_NAMESPACE),
      namespaces: Object.fromEntries(paths),
    });
    console.log([`The lab ${topology.name} is up.`, ...describePorts(topology), READY].join('\n'));
    await stopped;
  } finally {
    clearInterval(alive);
    await testbed.close();
    await releaseTargets([topology], targetOf);
    forget?.();
  }
  return 0;
}

function describePorts({ nodes }: Topology): string[] {
  return [...nodes.values()].flatMap(({ name, ports }) =>
    ports.map((port) => `  ${`${name}:${port.interface}`.padEnd(14)} ${port.ipv6}  ${port.ipv4}  to ${port.name}`),
  );
}
