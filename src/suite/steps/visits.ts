import { checked, listOf, mapping, type Static } from '../../input/schema.js';
import { packetSchema } from '../packet-schema.js';
import { arrival, senderProperties } from '../sender.js';
import type { StepFormat } from '../step-format.js';
import { checkProbe } from './send.js';

const schema = () =>
  mapping({
    ...senderProperties,
    send: packetSchema(),
    reaches: arrival,
    visits: { ...listOf(checked('ipv6')), description: 'the segments that it must then stand for, in travel order' },
  });

export type VisitsStep = Static<ReturnType<typeof schema>>;

/** RFC 9800 section 6.2 lets a head-end compress a list in any way that keeps its segments. */
export const visitsFormat: StepFormat<VisitsStep> = {
  schema,
  check: (step, context) => checkProbe(step, step.send, ['send'], context),
};
