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

export async function runPdu({ body }: Step<PduStep>, run: StepContext): Promise<void> {
  const { sender, control } = await hostsOf(body, run);
  sender.send(fieldsOf(run.resolve(body.pdu)));
  await awaitControlPrefix(run, control);
}

async function hostsOf(step: Omit<PduStep, 'pdu'>, run: StepContext) {
  await formAdjacencies(run);
  const from = sendingPort(run.testCase.topology, step);
  const control = step.control === undefined ? from : run.port(`${from.peer.node.name} -> ${step.control}`).peer;
  return { sender: hostOn(run, from), control: hostOn(run, control) };
}
