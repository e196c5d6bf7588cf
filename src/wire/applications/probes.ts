import { uint } from '../field.js';
import { layout } from '../layout.js';

/** The UDP ports of packets with which a router watches a path: STAMP (RFC 8762) and BFD Echo (RFC 5881). */
export const ProbePort = { stamp: 862, echo: 3785 } as const;

/** RFC 8762 sections 4.2.1 and 4.3.1, unauthenticated. A sender fills in the first four fields alone. */
export const stamp = layout({
  sequence: uint(32),
  seconds: uint(32),
  fraction: uint(32),
  errorEstimate: uint(16),
  zero: uint(16),
  receivedSeconds: uint(32),
  receivedFraction: uint(32),
  senderSequence: uint(32),
  senderSeconds: uint(32),
  senderFraction: uint(32),
  senderErrorEstimate: uint(16),
  zero2: uint(16),
  senderTtl: uint(8),
  zero3: uint(24),
});
