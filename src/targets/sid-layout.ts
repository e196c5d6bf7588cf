import type { NodeConfig } from '../config/node-config.js';
import type { LabNode } from '../lab/topology.js';
import { formatIp, parseIpv6, parsePrefix } from '../wire/address.js';
import type { SidSpace } from './habits.js';

export function toBits(address: string): bigint {
  return BigInt(`0x${parseIpv6(address).toString('hex')}`);
}

export function toAddress(bits: bigint): string {
  return formatIp(Buffer.from(bits.toString(16).padStart(32, '0'), 'hex'));
}

/** The bits after the first `length`. */
export function hostBits(bits: bigint, length: number): bigint {
  return BigInt.asUintN(128 - length, bits);
}

/** Builds and takes apart the SIDs of a device: block, node, function. */
export class SidLayout {
  readonly blockLength: number;
  readonly locatorLength: number;
  readonly sidLength: number;
  private readonly block: bigint;

  constructor(readonly space: SidSpace) {
    const { address, length } = parsePrefix(space.block);
    [this.block, this.blockLength] = [toBits(formatIp(address)), length];
    this.locatorLength = length + space.nodeLength;
    this.sidLength = this.locatorLength + space.functionLength;
  }

  get functions() {
    // The highest function of a uSID device is often reserved, and 0 is its uN.
    return this.space.functions ?? { first: 1, last: 2 ** this.space.functionLength - 2 };
  }

  /** The locator of a router that has none yet. The routers of a lab differ in it, unless the device has only one. */
  locatorFor({ index }: Pick<LabNode, 'index'>): string {
    const node = BigInt.asUintN(this.space.nodeLength, BigInt(index));
    const bits = this.block | (node << BigInt(128 - this.locatorLength));
    return this.space.locator ?? `${toAddress(bits)}/${this.locatorLength}`;
  }

  /** The locator that the first of these SIDs lies in. One that is a whole locator, as a uN is, comes first. */
  locatorOf({ sids = {} }: NodeConfig): string | undefined {
    const inBlock = Object.values(sids).filter(({ sid }) => sid.includes(':') && this.isInBlock(sid));
    const { sid } = inBlock.find(({ behavior }) => behavior === 'End') ?? inBlock[0] ?? {};
    return sid && this.locatorAround(sid);
  }

  locatorAround(address: string): string {
    const bits = toBits(address);
    return `${toAddress(bits - hostBits(bits, this.locatorLength))}/${this.locatorLength}`;
  }

  isInBlock(address: string): boolean {
    const bits = toBits(address);
    return bits - hostBits(bits, this.blockLength) === this.block;
  }

  /** Undefined for a reference to a SID. */
  functionOf(sid: string): number | undefined {
    if (!sid.includes(':')) return undefined;
    return Number(hostBits(toBits(sid), this.locatorLength) >> BigInt(128 - this.sidLength));
  }

  sidIn(locator: string, number: number): string {
    return toAddress(toBits(locator.split('/')[0] ?? '') | (BigInt(number) << BigInt(128 - this.sidLength)));
  }
}
