import type { Port } from '../../lab/topology.js';
import type { Mismatch } from '../../results/results.js';
import { decodePdu, pduInFrame } from '../../wire/control-plane/isis.js';
import { nameOf } from '../../wire/control-plane/tlvs.js';
import type { FieldValue, Fields } from '../../wire/field.js';
import { formatValue } from '../../wire/notation.js';
import { closest, differences } from '../bgp/differences.js';
import type { StepContext } from '../step-context.js';

/** Longer than the 30 s that ISO 10589 lets a router wait before it makes a new LSP. */
const REPLY_LIMIT_MS = 45_000;

/** Waits for a PDU from the port, captured from `start` on, that fits the pattern. Returns how the nearest one differs. */
export async function awaitReply(
  run: StepContext,
  from: Port,
  start: number,
  pattern: FieldValue,
): Promise<Mismatch[]> {
  const { captured } = run.traffic;
  const candidates: Fields[] = [];
  let [read, nearest] = [start, [{ field: 'reply', expected: formatValue(pattern), actual: 'none' }]];
  await run.traffic.until(() => {
    for (const { sender, bytes } of captured.slice(read)) {
      const pdu = sender === from ? pduInFrame(bytes) : undefined;
      const decoded = pdu && decodePdu(pdu, run.codePoints);
      if (decoded && nameOf(decoded) === nameOf(pattern)) candidates.push(decoded);
    }
    read = captured.length;
    const near = closest(candidates, (pdu) => differences(pattern, pdu, '', run.codePoints));
    if (near) nearest = differences(pattern, near.item, '', run.codePoints, run.references);
    return nearest.length === 0;
  }, REPLY_LIMIT_MS);
  return nearest;
}
