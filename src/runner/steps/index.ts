import type { Step } from '../../suite/case.js';
import type { StepContext } from '../step-context.js';
import { runMessage, runObserve, runOpen, runUpdate } from './bgp.js';
import { runClose } from './close.js';
import { runCompute } from './compute.js';
import { runConfigure } from './configure.js';
import { runConverge } from './converge.js';
import { runCounters } from './counters.js';
import { runFragments } from './fragments.js';
import { runLsp, runPdu } from './isis.js';
import { runLink } from './link.js';
import { runReaches } from './reaches.js';
import { runSend } from './send.js';
import { runSpread } from './spread.js';
import { runStreams } from './streams.js';
import { runVisits } from './visits.js';

/** Records broken requirements with `run.fail`, and throws a LabError when the lab is at fault. */
export type StepRunner = (step: Step<never>, run: StepContext) => Promise<void>;

/** By the keys of src/suite/steps. */
export const stepRunners: Readonly<Record<string, StepRunner>> = {
  spread: runSpread,
  fragments: runFragments,
  converge: runConverge,
  visits: runVisits,
  reaches: runReaches,
  send: runSend,
  streams: runStreams,
  counters: runCounters,
  link: runLink,
  configure: runConfigure,
  open: runOpen,
  close: runClose,
  update: runUpdate,
  message: runMessage,
  observe: runObserve,
  compute: runCompute,
  lsp: runLsp,
  pdu: runPdu,
};
