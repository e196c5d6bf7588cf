// The checksum of an LSP (ISO 10589 section 7.3.11, ISO 8473 annex C). It covers all from the LSP ID on.

const COVERED_FROM = 12;
const CHECKSUM_AT = 24;

/** Writes the checksum into an LSP whose checksum field is zero. */
export function sealLsp(pdu: Buffer): void {
  const [sum, weighted] = sumsOf(pdu);
  const after = pdu.length - CHECKSUM_AT - 1;
  const octet = (value: number) => ((value % 255) + 255) % 255 || 255;
  pdu.writeUInt8(octet(after * sum - weighted), CHECKSUM_AT);
  pdu.writeUInt8(octet(weighted - (after + 1) * sum), CHECKSUM_AT + 1);
}

/** `pdu` is a whole LSP and no more. A checksum of zero is one that was never computed. */
export function lspChecksumHolds(pdu: Buffer): boolean {
  return pdu.readUInt16BE(CHECKSUM_AT) !== 0 && sumsOf(pdu).every((sum) => sum === 0);
}

function sumsOf(pdu: Buffer): [number, number] {
  let [sum, weighted] = [0, 0];
  for (const octet of pdu.subarray(COVERED_FROM)) {
    sum = (sum + octet) % 255;
    weighted = (weighted + sum) % 255;
  }
  return [sum, weighted];
}
