import { brief, capitalized } from '../../results/findings/brief.js';
import type { Failure, Mismatch } from '../../results/results.js';
import type { Layer } from '../../wire/header.js';
import { fromWritten, type WrittenLayer } from '../../wire/notation.js';

const MOST_MISMATCHES = 3;

/** The fields that tell where a packet is on its way. */
const TELLING = ['dst', 'hopLimit', 'ttl', 'segmentsLeft', 'label'];

/** What the capture shows, in a sentence or two. */
export function observed(failure: Failure, mismatches: readonly Mismatch[] = failure.mismatches): string[] {
  const { message, actual } = failure;
  const shown = mismatches.slice(0, MOST_MISMATCHES);
  const fields = shown.map(({ field, expected, actual }) =>
    field === 'headers'
      ? `it is ${actual}, not ${expected}`.replaceAll(/(is|not) ethernet \/ /g, '$1 ')
      : `${field} is ${brief(actual)}, not ${brief(expected)}`,
  );
  const isPacket = actual?.[0]?.ethernet !== undefined;
  const detail = fields.length > 0 ? `: ${fields.join('; ')}` : isPacket ? `: ${packetInBrief(actual)}` : '';
  return [`${capitalized(message)}${detail}.`, ...[lastSeen(failure) ?? []].flat()];
}

/** Of a packet that did not arrive. */
export function lastSeen({ arrived, actual, mismatches }: Failure): string | undefined {
  if (!arrived || actual || mismatches.length > 0) return undefined;
  return `The test packet was last seen on ${arrived.link}, as ${packetInBrief(arrived.layers)}.`;
}

/** "ipv6 (dst 2001:db8:5::1, hopLimit 1) / srh (segmentsLeft 1) / udp" */
export function packetInBrief(layers: readonly WrittenLayer[]): string {
  const headers = layers
    .map(fromWritten)
    .filter(({ kind }, at) => kind !== 'payload' && (at > 0 || kind !== 'ethernet'));
  return headers.map(headerInBrief).join(' / ') || 'a frame of an unknown protocol';
}

function headerInBrief({ kind, fields }: Layer): string {
  const names = kind.startsWith('icmp') ? ['type', 'code'] : TELLING;
  const told = names.flatMap((name) => (fields[name] === undefined ? [] : `${name} ${String(fields[name])}`));
  return told.length > 0 ? `${kind} (${told.join(', ')})` : kind;
}
