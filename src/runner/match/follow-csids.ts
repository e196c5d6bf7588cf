import { bitsAt, placed, toAddress, toBits } from '../../compression/bits.js';
import { formatIp, parseIp, parsePrefix, prefixContains } from '../../wire/address.js';
import { itemsOf, numberOf, textOf } from '../../wire/field.js';
import type { Layer } from '../../wire/header.js';
import { isIp } from '../../wire/packet.js';

// The pseudocode of RFC 9800 sections 4 and 7, apart from the encoders and the forwarder, whose work it judges.

export interface KnownSid {
  readonly prefix: string;
  readonly behavior?: string;
  readonly flavors?: readonly string[];
  readonly structure?: Readonly<Record<'block' | 'node' | 'function' | 'argument', number>>;
  readonly targetBlock?: string;
}

/** A damaged list may lead in a circle. */
const MOST_VISITS = 512;
const FE2_BITS = 16;

/** The SIDs that would process a packet's outer header, each written as an uncompressed list has it. */
export function segmentsVisited(layers: readonly Layer[], knownSids: readonly KnownSid[]): string[] {
  const [outer, inner = layers.length] = layers.flatMap((layer, at) => (isIp(layer) ? [at] : []));
  if (layers[outer ?? -1]?.kind !== 'ipv6') return [];
  const srh = layers.slice(outer, inner).find(({ kind }) => kind === 'srh')?.fields ?? {};
  const list = itemsOf(srh.segmentList).map((entry) => toBits(textOf(entry)));
  let left = numberOf(srh.segmentsLeft);
  let address: bigint | undefined = toBits(textOf(layers[outer ?? -1]?.fields.dst));
  let packed = false;

  const visited: bigint[] = [];
  while (address !== undefined && visited.length < MOST_VISITS) {
    const { flavor, behavior, block, csidBits, onward } = meaningOf(address, knownSids);
    const end = block + csidBits;
    const sid = placed(bitsAt(address, 0, end), 0, end);
    const argument = bitsAt(address, end);
    visited.push(flavor || packed ? sid : address);
    packed = false;

    if (flavor === 'NEXT-CSID' && argument !== 0n) {
      address = onward.bits | placed(argument, onward.length, 128 - end);
    } else if (flavor === 'REPLACE-CSID') {
      const positions = 128 / csidBits;
      const index = Number(argument % BigInt(positions));
      const csidAt = (position: number) => bitsAt(list[left] ?? 0n, position * csidBits, csidBits);
      if (behavior === 'End.DT2M' && left === 0) {
        const fe2 = index === 0 ? bitsAt(address, end, FE2_BITS) : BigInt.asUintN(FE2_BITS, csidAt(index - 1));
        return [...visited.slice(0, -1), sid | placed(fe2, end, FE2_BITS)].map(toAddress);
      }
      if (index === 0) left--;
      const next = (index || positions) - 1;
      packed = csidAt(next) !== 0n;
      address = packed ? onward.bits | placed(csidAt(next), onward.length, csidBits) | BigInt(next) : list[--left];
    } else address = list[--left];
  }
  return visited.map(toAddress);
}

function meaningOf(address: bigint, knownSids: readonly KnownSid[]) {
  const bytes = parseIp(toAddress(address));
  const [known] = knownSids
    .filter(({ prefix }) => prefixContains(parsePrefix(prefix), bytes))
    .sort((a, b) => parsePrefix(b.prefix).length - parsePrefix(a.prefix).length);
  const { block = 128, node = 0, function: functionBits = 0, argument = 0 } = known?.structure ?? {};
  const csidBits = node + functionBits;
  // Section 6.1
  const isValid = block > 0 && csidBits > 0 && block + csidBits + argument === 128;
  const target = known?.targetBlock === undefined ? undefined : parsePrefix(known.targetBlock);
  return {
    flavor: isValid ? known?.flavors?.find((flavor) => flavor.endsWith('-CSID')) : undefined,
    behavior: known?.behavior,
    block,
    csidBits,
    onward: target
      ? { bits: toBits(formatIp(target.address)), length: target.length }
      : { bits: placed(bitsAt(address, 0, block), 0, block), length: block },
  };
}
