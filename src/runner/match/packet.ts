import type { Mismatch } from '../../results/results.js';
import { ANY, type WrittenPacket } from '../../suite/packet-schema.js';
import { layersOf } from '../../suite/probe.js';
import { fieldsOf, numberOf } from '../../wire/field.js';
import type { Layer } from '../../wire/header.js';
import type { CapturedPacket } from './captured-packet.js';
import { withoutPadding } from './padding.js';
import { headerMismatches, stackMismatch, type ExpectedLayer } from './stack.js';
import { describeWanted, meets, type Saved } from './value.js';

export interface MatchContext {
  readonly sent: CapturedPacket;
  /** The MAC of the port that the frame arrived at. */
  readonly receiverMac: string;
  readonly saved: Saved;
}

export interface Comparison {
  readonly mismatches: Mismatch[];
  readonly actual: CapturedPacket;
}

/** Marks an expected SRH that a SID with PSP may have removed. */
export const MAY_BE_POPPED = 'orPopped';

/** Compares a frame with an expected packet whose references are resolved. */
export function comparePacket(packet: WrittenPacket, frame: Buffer, context: MatchContext): Comparison {
  const whole = compareHeaders(packet, frame, context);
  const spent = packet.findIndex(({ srh }) => fieldsOf(srh)[MAY_BE_POPPED]);
  if (spent < 0 || whole.mismatches[0]?.field !== 'headers') return whole;
  const popped = compareHeaders(packet.toSpliced(spent, 1), frame, context);
  return popped.mismatches[0]?.field === 'headers' ? whole : popped;
}

function compareHeaders(packet: WrittenPacket, frame: Buffer, context: MatchContext): Comparison {
  const { sent, saved } = context;
  const layers = withEthernet(layersOf(packet), context);
  const written = layers.at(-1)?.kind === 'payload' ? layers.pop()?.fields : undefined;
  const payload = written?.bytes ?? sent.payload;
  const due = written?.length ?? (typeof payload === 'string' && payload !== ANY ? payload.length / 2 : Infinity);
  const actual = withoutPadding(
    frame,
    [...layers.map(({ kind }) => kind), 'payload'],
    numberOf(due, Infinity),
    context.sent.codePoints,
  );
  const stack = stackMismatch(layers, actual.headers);
  if (stack.length > 0) return { mismatches: stack, actual };

  const mismatches = headerMismatches(layers, actual, sent, saved);
  const octets = actual.payload.length / 2;
  const layer = actual.headers.length;
  if (written?.length !== undefined && written.length !== octets) {
    mismatches.push({ field: 'payload.length', layer, expected: String(written.length), actual: String(octets) });
  } else if (!meets(payload, actual.payload, { kind: 'hex' }, saved)) {
    mismatches.push({
      field: 'payload.bytes',
      layer,
      expected: describeWanted(payload, saved),
      actual: `"${actual.payload}"`,
    });
  }
  return { mismatches, actual };
}

/** An Ethernet header that the case leaves out is the last router's own, addressed to the next node. */
export function withEthernet(layers: readonly Layer[], { receiverMac }: MatchContext): ExpectedLayer[] {
  return layers[0]?.kind === 'ethernet'
    ? [...layers]
    : [{ kind: 'ethernet', fields: { dst: receiverMac }, fresh: true }, ...layers];
}
