import type { Step } from '../../suite/case.js';
import { hasFaults, type LinkStep } from '../../suite/steps/link.js';
import { linkChangeOf } from '../link-change.js';
import type { StepContext } from '../step-context.js';

export async function runLink({ body }: Step<LinkStep>, run: StepContext): Promise<void> {
  await changeLink(body, run);
  await run.traffic.warmUp();
}

export async function changeLink(change: LinkStep, run: StepContext): Promise<void> {
  const sender = run.port(change.link);
  (run.evidence.linkChanges ??= []).push(linkChangeOf(change, run.stepIndex));
  if (hasFaults(change)) run.traffic.tap.setFaults(sender, change);
  if (change.state === undefined && change.mtu === undefined) return;
  const { up, mtu } = run.testbed.linkState(sender.link);
  await run.testbed.setLink(sender.link, { up: change.state ? change.state === 'up' : up, mtu: change.mtu ?? mtu });
}
