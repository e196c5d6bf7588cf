import type { StepFormat } from '../step-format.js';
import { computeFormat, messageFormat, observeFormat, openFormat, updateFormat } from './bgp.js';
import { closeFormat } from './close.js';
import { configureFormat } from './configure.js';
import { convergeFormat } from './converge.js';
import { countersFormat } from './counters.js';
import { fragmentsFormat } from './fragments.js';
import { lspFormat, pduFormat } from './isis.js';
import { linkFormat } from './link.js';
import { reachesFormat } from './reaches.js';
import { sendFormat } from './send.js';
import { spreadFormat } from './spread.js';
import { streamsFormat } from './streams.js';
import { visitsFormat } from './visits.js';

/** By the key that marks the step. The first of these keys that a step holds decides. */
export const stepFormats: Readonly<Record<string, StepFormat>> = {
  spread: spreadFormat,
  fragments: fragmentsFormat,
  converge: convergeFormat,
  visits: visitsFormat,
  reaches: reachesFormat,
  send: sendFormat,
  streams: streamsFormat,
  counters: countersFormat,
  link: linkFormat,
  configure: configureFormat,
  open: openFormat,
  close: closeFormat,
  update: updateFormat,
  message: messageFormat,
  observe: observeFormat,
  compute: computeFormat,
  lsp: lspFormat,
  pdu: pduFormat,
};
