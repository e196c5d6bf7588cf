import { mapping, type Static } from '../../input/schema.js';
import { packetSchema } from '../packet-schema.js';
import { arrival, senderProperties } from '../sender.js';
import type { StepFormat } from '../step-format.js';
import { checkProbe } from './send.js';

const schema = () => mapping({ ...senderProperties, send: packetSchema(), reaches: arrival });

export type ReachesStep = Static<ReturnType<typeof schema>>;

/** Shows only that a feature works, so that one wrong field does not fail every refusal that has a twin. */
export const reachesFormat: StepFormat<ReachesStep> = {
  schema,
  check: (step, context) => checkProbe(step, step.send, ['send'], context),
  onlyInTwins: true,
};
