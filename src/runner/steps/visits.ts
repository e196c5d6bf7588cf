import type { Step } from '../../suite/case.js';
import type { VisitsStep } from '../../suite/steps/visits.js';
import { formatIp, parseIp } from '../../wire/address.js';
import { formatValue, toWritten } from '../../wire/notation.js';
import { decodePacket } from '../../wire/packet.js';
import { directionOf } from '../../lab/topology.js';
import { segmentsVisited, type KnownSid } from '../match/follow-csids.js';
import type { StepContext } from '../step-context.js';
import { arrivalOf } from './reaches.js';

export async function runVisits(step: Step<VisitsStep>, run: StepContext): Promise<void> {
  const frame = await arrivalOf(step, run);
  if (!frame) return;
  const node = frame.sender.node.name;
  const { knownSids = [] } = run.configOf(node) as { knownSids?: readonly KnownSid[] };
  const layers = decodePacket(frame.bytes, run.codePoints);
  const expected = formatValue(run.resolve(step.body.visits).map((sid) => formatIp(parseIp(sid))));
  const actual = formatValue(segmentsVisited(layers, knownSids));
  if (expected === actual) return;
  run.fail({
    message: `the packet on ${directionOf(frame.sender)} leads through other segments`,
    covers: step.body.covers,
    position: step.locate(['visits']),
    link: directionOf(frame.sender),
    node,
    mismatches: [{ field: 'segments', expected, actual }],
    actual: layers.map(toWritten),
  });
}
