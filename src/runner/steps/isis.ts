import { directionOf } from '../../lab/topology.js';
import type { Step } from '../../suite/case.js';
import { sendingPort } from '../../suite/probe.js';
import type { LspStep, PduStep } from '../../suite/steps/isis.js';
import { fieldsOf } from '../../wire/field.js';
import { awaitControlPrefix } from '../isis/control-prefix.js';
import { formAdjacencies, hostOn } from '../isis/hosts.js';
import type { StepContext } from '../step-context.js';

export async function runLsp({ body }: Step<LspStep>, run: StepContext): Promise<void> {
  const { sender, control } = await hostsOf(body, run);
  const id = sender.write(run.resolve(body.lsp));
  sender.flood(id);
  await awaitControlPrefix(run, control, () => sender.flood(id));
}

export async function runPdu({ body, locate }: Step<PduStep>, run: StepContext): Promise<void> {
  const { sender, control } = await hostsOf(body, run);
  const [pdu, before] = [fieldsOf(run.resolve(body.pdu)), sender.restarts];
  sender.send(pdu);
  await awaitControlPrefix(run, control);
  const outcome = sender.restarts > before ? 'restarts' : 'stays';
  if ((body.adjacency ?? outcome) === outcome) return;
  const { peer } = sender.port;
  run.fail({
    message: `the adjacency of ${peer.node.name} with ${peer.name} ${outcome === 'stays' ? 'stayed up' : 'went down'}`,
    covers: body.covers,
    position: locate(['adjacency']),
    link: directionOf(peer),
    node: peer.node.name,
    mismatches: [{ field: 'adjacency', expected: String(body.adjacency), actual: outcome }],
  });
}

async function hostsOf(step: Omit<PduStep, 'pdu'>, run: StepContext) {
  await formAdjacencies(run);
  const from = sendingPort(run.testCase.topology, step);
  const control = step.control === undefined ? from : run.port(`${from.peer.node.name} -> ${step.control}`).peer;
  return { sender: hostOn(run, from), control: hostOn(run, control) };
}
