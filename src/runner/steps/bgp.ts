import { LabError } from '../../errors.js';
import { buildUpdate } from '../../suite/bgp/build-update.js';
import type { MessageStep, ObserveStep, OpenStep, UpdateStep, WrittenUpdate } from '../../suite/bgp/written.js';
import type { Step } from '../../suite/case.js';
import { sendingPort } from '../../suite/probe.js';
import type { CodePoints } from '../../wire/code-point.js';
import { decodeMessage, encodeMessage } from '../../wire/control-plane/bgp-message.js';
import { routeKey, routesIn, type Destination } from '../../wire/control-plane/routes.js';
import { fieldsOf, type Fields } from '../../wire/field.js';
import { controlRoute } from '../bgp/control-route.js';
import { judgeExchange } from '../bgp/exchange.js';
import { Peers } from '../bgp/peers.js';
import type { StepContext } from '../step-context.js';

type SendingStep = Step<Omit<UpdateStep, 'update'>>;

export async function runOpen({ body }: Step<OpenStep>, run: StepContext): Promise<void> {
  await Peers.of(run).connect(sendingPort(run.testCase.topology, body), run.resolve(body.open));
}

export async function runObserve(step: Step<ObserveStep>, run: StepContext): Promise<void> {
  await Peers.of(run).openConfigured();
  await judgeExchange(run, { step, key: 'observe', expectations: run.resolve(step.body.observe), start: 0, sent: [] });
}

export async function runMessage(step: Step<MessageStep>, run: StepContext): Promise<void> {
  const { from, session } = await sessionOf(step, run);
  const [message, start] = [fieldsOf(run.resolve(step.body.message)), Peers.of(run).observer.position];
  session.send(message);
  const expectations = run.resolve(step.body.expect ?? []);
  await judgeExchange(run, { step, key: 'expect', expectations, start, sent: [], stimulus: { from, message } });
}

export function runUpdate(step: Step<UpdateStep>, run: StepContext): Promise<void> {
  return sendUpdate(step, run.resolve(step.body.update), run);
}

export async function sendUpdate(step: SendingStep, update: WrittenUpdate, run: StepContext): Promise<void> {
  const { from, session, sender } = await sessionOf(step, run);
  const { observer, controls } = Peers.of(run);
  const [message, start] = [buildUpdate(update, sender), observer.position];
  const expectations = run
    .resolve(step.body.expect ?? [])
    .map((each) => (each.message || each.lsp ? each : { family: update.family, ...each }));
  const { announced, withdrawn } = routesOf(message, run.codePoints);
  session.send(message);

  let control: string | undefined;
  // A second message could draw a reset that cuts the awaited NOTIFICATION off.
  if (expectations.length > 0 && !expectations.some((each) => each.message?.notification !== undefined)) {
    const follower = buildUpdate(controlRoute(step.body.control ?? update.family, controls.size + 1), sender);
    controls.add((control = routeKey(routesOf(follower, run.codePoints).announced[0] as Destination)));
    session.send(follower);
  }
  const sent = announced.length > 0 ? announced : withdrawn;
  if (sent.length === 0 && expectations.some((each) => (each.announced ?? each.absent) === 'sent')) {
    throw new LabError('"sent" stands for the routes of the step, and none of them can be read');
  }
  await judgeExchange(run, { step, key: 'expect', expectations, start, sent, stimulus: { from, message, control } });
}

export async function sessionOf({ body }: Step<{ from: string; to?: string }>, run: StepContext) {
  const peers = Peers.of(run);
  const from = sendingPort(run.testCase.topology, body);
  await peers.openConfigured();
  if (!peers.open.has(from)) await peers.connect(from, {});
  return { from, ...(peers.open.get(from) as NonNullable<ReturnType<typeof peers.open.get>>) };
}

/** As a receiver reads them, with every field spelled out. */
function routesOf(message: Fields, codePoints: CodePoints) {
  return routesIn(fieldsOf(decodeMessage(encodeMessage(message, codePoints), codePoints).update));
}
