import type { ProtocolConfig } from '../../config/routing-protocols/index.js';
import { levelOf } from '../../control-plane/isis/identity.js';
import { LabError } from '../../errors.js';
import { portsOf, type Port } from '../../lab/topology.js';
import type { StepContext } from '../step-context.js';
import { IsisHost } from './host.js';

/** No specification bounds how long a routing protocol takes. */
export const PROTOCOL_LIMIT_MS = 120_000;
const RETRY_MS = 1000;

const ofRun = new WeakMap<StepContext, Map<Port, IsisHost>>();

/** Forms an adjacency for each host that a router has among its IS-IS links, if that link is up. */
export async function formAdjacencies(run: StepContext): Promise<void> {
  const hosts = portsOf(run.testCase.topology)
    .filter((port) => port.node.role === 'host' && isConfigured(run, port) && run.testbed.linkState(port.link).up)
    .map((port) => hostOn(run, port));
  const waiting = () => hosts.filter(({ isUp }) => !isUp);
  const greet = () => waiting().forEach((host) => host.greet());
  if (await repeatUntil(run, () => waiting().length === 0, greet)) return;
  const { node, peer } = (waiting()[0] as IsisHost).port;
  throw new LabError(`no IS-IS adjacency came up between ${node.name} and ${peer.node.name}`);
}

export function hostOn(run: StepContext, port: Port): IsisHost {
  if (!isConfigured(run, port)) throw new LabError(`${port.peer.node.name} has no IS-IS link to ${port.peer.name}`);
  const hosts = ofRun.get(run) ?? new Map<Port, IsisHost>();
  ofRun.set(run, hosts);
  const level = levelOf(port.peer.name, (run.configOf(port.peer.node.name) as ProtocolConfig).isisOptions);
  const known = hosts.get(port);
  if (known?.level === level) return known;
  const { testbed, traffic } = run;
  const host = new IsisHost(
    port,
    level,
    (frame) => testbed.linkState(port.link).up && testbed.lab.tap.send(port, [frame]),
  );
  traffic.listeners.add(({ sender, bytes }) => {
    if (sender === port.peer && hosts.get(port) === host) host.hear(bytes);
    return false;
  });
  run.cleanups.push(() => host.purgeAll());
  hosts.set(port, host);
  return host;
}

/** Does `task` again and again until `done`. Returns false if that never comes. */
export async function repeatUntil(run: StepContext, done: () => boolean, task: () => void, everyMs = RETRY_MS) {
  const { tap } = run.testbed.lab;
  for (const deadline = tap.now() + PROTOCOL_LIMIT_MS; !done(); await run.traffic.until(done, everyMs)) {
    if (tap.now() >= deadline) return false;
    task();
  }
  return true;
}

function isConfigured(run: StepContext, { peer }: Port): boolean {
  const config = run.configOf(peer.node.name) as ProtocolConfig | undefined;
  return config?.isis?.links?.some(({ via }) => via === peer.name) ?? false;
}
