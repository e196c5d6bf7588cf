import { bitsAt, placed } from '../../compression/bits.js';

// The arithmetic of RFC 9800 on addresses as 128-bit numbers.

/** The index of a REPLACE-CSID has 2 bits for CSIDs of 32, and 3 for those of 16 (section 4.2). */
export const REPLACE_WIDTHS = [32, 16] as const;

/** The container after what follows the block has moved up by `bits`. */
export function shifted(container: bigint, blockLength: number, bits: number): bigint {
  const block = placed(bitsAt(container, 0, blockLength), 0, blockLength);
  return block | BigInt.asUintN(128 - blockLength, container << BigInt(bits));
}

/** By how many bits, a multiple of `step`, `container` was shifted to give `address`. Something must be left of it. */
export function shiftBetween(
  container: bigint,
  address: bigint,
  blockLength: number,
  step: number,
): number | undefined {
  if (bitsAt(address, blockLength) === 0n || (container ^ address) >> BigInt(128 - blockLength)) return undefined;
  for (let bits = step; blockLength + bits < 128; bits += step) {
    if (shifted(container, blockLength, bits) === address) return bits;
  }
  return undefined;
}

/** The length of a block behind which `container` was shifted to give `address`; the usual lengths come first. */
export function blockOfShift(container: bigint, address: bigint): number | undefined {
  return BLOCK_LENGTHS.find((length) => shiftBetween(container, address, length, 8) !== undefined);
}

const BLOCK_LENGTHS = [32, 48, 40, 64, 16, 24, 56, 8, 72, 80, 88, 96];

export function indexOf(address: bigint, width: number): number {
  return Number(address & BigInt(128 / width - 1));
}

export function csidAt(container: bigint, index: number, width: number): bigint {
  return bitsAt(container, index * width, width);
}

/** Whether the address holds the container's CSID that its index names, behind the block of `earlier` or a new one. */
export function holdsIndexedCsid(address: bigint, container: bigint, width: number, earlier: bigint): boolean {
  const csid = csidAt(container, indexOf(address, width), width);
  for (let block = 1; csid !== 0n && block + width < 128; block++) {
    const isBlock = block % 8 === 0 || (address ^ earlier) >> BigInt(128 - block) === 0n;
    if (isBlock && bitsAt(address, block, width) === csid) return true;
  }
  return false;
}

/**
 * Whether compressed SIDs can make this address of a list entry within so many hops. The first hop takes the entry
 * as it is, or the CSID at its last position.
 */
export function comesFromEntry(address: bigint, entry: bigint, earlier: bigint, hops: number): boolean {
  if (address === entry || blockOfShift(entry, address) !== undefined) return true;
  return REPLACE_WIDTHS.some(
    (width) => indexOf(address, width) >= 128 / width - hops && holdsIndexedCsid(address, entry, width, earlier),
  );
}
