import { choice, mapping, type Static } from '../../input/schema.js';
import { sendingPort } from '../probe.js';
import { senderProperties } from '../sender.js';
import type { StepFormat } from '../step-format.js';

const schema = () =>
  mapping({
    ...senderProperties,
    close: choice(['notification', 'reset'], 'end the BGP session with a Cease, or by resetting its connection'),
  });

export type CloseStep = Static<ReturnType<typeof schema>>;

/** Ends a host's BGP session. Its next `update` opens a new one. */
export const closeFormat: StepFormat<CloseStep> = {
  schema,
  check: (step, { at, topology }) =>
    at(['from'], () => {
      if (sendingPort(topology, step).node.role !== 'host') throw new Error('hopspec speaks BGP only from a host');
    }),
  assertsNothing: true,
};
