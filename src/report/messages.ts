import type { Hop } from '../results/results.js';
import type { CodePoints } from '../wire/code-point.js';
import { BGP_PORT, decodeMessage, MessageSplitter } from '../wire/control-plane/bgp-message.js';
import { decodePdu, pduInFrame } from '../wire/control-plane/isis.js';
import { textOf } from '../wire/field.js';

const BGP_MARKER = 'ff'.repeat(16);

export function isBgp({ layers }: Hop): boolean {
  return layers.some(({ tcp }) => tcp?.srcPort === BGP_PORT || tcp?.dstPort === BGP_PORT);
}

/** The hop with the BGP messages or the IS-IS PDU in its payload decoded. */
export function withMessages(hop: Hop, codePoints: CodePoints): Hop {
  const headers = hop.layers.filter(({ payload }) => !payload);
  const pdu = headers.length === 1 ? pduInFrame(Buffer.from(hop.bytes, 'hex')) : undefined;
  if (pdu) return { ...hop, layers: [...headers, { isis: decodePdu(pdu, codePoints) }] };
  const data = textOf(hop.layers.at(-1)?.payload?.bytes);
  // A segment may begin with the end of an earlier message.
  const start = data.search(new RegExp(`${BGP_MARKER}(?!ff)`));
  if (!isBgp(hop) || start < 0 || start % 2 === 1) return hop;
  const messages = new MessageSplitter().push(Buffer.from(data.slice(start), 'hex'));
  if (messages.length === 0) return hop;
  return { ...hop, layers: [...headers, ...messages.map((bytes) => ({ bgp: decodeMessage(bytes, codePoints) }))] };
}
