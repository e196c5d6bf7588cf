import type { ProtocolConfig } from '../../config/routing-protocols/index.js';
import { levelOf, systemIdOf } from '../../control-plane/isis/identity.js';
import { LabError } from '../../errors.js';
import { portsOf, type Port } from '../../lab/topology.js';
import type { CaseRun } from './run.js';
import { IsisHost } from './host.js';
import { WrittenLsps } from './written-lsps.js';

/** No specification bounds how long a routing protocol takes. */
export const PROTOCOL_LIMIT_MS = 120_000;
const RETRY_MS = 1000;
/** The host on a lab's first link is system 1001. */
const FIRST_SYSTEM = 1001;

const ofRun = new WeakMap<CaseRun, Map<Port, IsisHost>>();

/** Forms an adjacency for each host that a router has among its IS-IS links, if that link is up. */
export async function formAdjacencies(run: CaseRun): Promise<void> {
  const isWanted = (port: Port) => isConfigured(run, port) && run.testbed.linkState(port.link).up;
  for (const [port, host] of ofRun.get(run) ?? []) if (!isWanted(port)) host.forget();
  const hosts = portsOf(run.testCase.topology)
    .filter((port) => port.node.role === 'host' && isWanted(port))
    .map((port) => hostOn(run, port));
  const waiting = () => hosts.filter(({ isUp }) => !isUp);
  const greet = () => waiting().forEach((host) => host.greet());
  if (await repeatUntil(run, () => waiting().length === 0, greet)) return;
  const { node, peer } = (waiting()[0] as IsisHost).port;
  throw new LabError(`no IS-IS adjacency came up between ${node.name} and ${peer.node.name}`);
}

export function hostOn(run: CaseRun, port: Port): IsisHost {
  const { peer } = port;
  if (!isConfigured(run, port)) throw new LabError(`${peer.node.name} has no IS-IS link to ${peer.name}`);
  const hosts = ofRun.get(run) ?? new Map<Port, IsisHost>();
  ofRun.set(run, hosts);
  const level = levelOf(peer.name, configOf(run, port)?.isisOptions);
  const known = hosts.get(port);
  if (known?.lsps.self.level === level) return known;

  // A host is one system to each router, so parallel links lead to one neighbour and no path leads through it.
  const parallel = port.node.ports.filter((other) => other.peer.node === peer.node);
  const system = systemIdOf(FIRST_SYSTEM + (parallel[0] as Port).link.index);
  const shared = parallel.map((other) => hosts.get(other)?.lsps).find((lsps) => lsps?.self.level === level);
  const { testbed, traffic } = run;
  const transmit = (frame: Buffer) => testbed.linkState(port.link).up && testbed.lab.tap.send(port, [frame]);
  const host = new IsisHost(port, shared ?? new WrittenLsps({ system, level }), transmit, run.codePoints);
  traffic.listeners.add(({ sender, bytes }) => {
    if (sender === peer && hosts.get(port) === host) host.hear(bytes);
    return false;
  });
  // A router that keeps its database must not find these LSPs in it during the next case.
  run.cleanups.push(() => host.lsps.ids.forEach((id) => host.flood(host.lsps.purge(id))));
  hosts.set(port, host);
  return host;
}

/** Does `task` again and again until `done`. Returns false if that never comes. */
export async function repeatUntil(run: CaseRun, done: () => boolean, task: () => unknown, everyMs = RETRY_MS) {
  const { tap } = run.testbed.lab;
  for (const deadline = tap.now() + PROTOCOL_LIMIT_MS; !done(); await run.traffic.until(done, everyMs)) {
    if (tap.now() >= deadline) return false;
    await task();
  }
  return true;
}

function isConfigured(run: CaseRun, port: Port): boolean {
  return configOf(run, port)?.isis?.links?.some(({ via }) => via === port.peer.name) ?? false;
}

function configOf(run: CaseRun, { peer }: Port): ProtocolConfig | undefined {
  return run.configOf(peer.node.name);
}
