import type { CodePoints } from '../../wire/code-point.js';
import { decodePdu } from '../../wire/control-plane/isis.js';
import { firstOf } from '../../wire/control-plane/tlvs.js';
import { fieldsOf, numberOf, textOf, type Fields } from '../../wire/field.js';

/** Keeps the latest version of each LSP that one port has sent. Returns whether the PDU could change them. */
export function noteFlooded<Seen>(
  lsps: Map<string, Seen & { lsp: Fields }>,
  pdu: Buffer,
  seen: Seen,
  codePoints: CodePoints,
): boolean {
  const decoded = decodePdu(pdu, codePoints);
  const { state = 'up' } = fieldsOf(firstOf(fieldsOf(decoded.hello).tlvs, 'threeWay'));
  // A router that starts afresh numbers its LSPs afresh, and a new adjacency hears them all again.
  if (state !== 'up') lsps.clear();
  if (!decoded.lsp) return state !== 'up';
  const lsp = fieldsOf(decoded.lsp);
  const id = textOf(lsp.id);
  if (numberOf(lsp.sequence) < numberOf(lsps.get(id)?.lsp.sequence)) return false;
  if (lsp.lifetime === 0) lsps.delete(id);
  else lsps.set(id, { ...seen, lsp });
  return true;
}
