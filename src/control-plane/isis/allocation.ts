import { placed, toAddress, toBits } from '../../compression/bits.js';
import type { Structure } from '../../compression/segment.js';
import type { SidConfig } from '../../config/node-config.js';
import type { IsisConfig } from '../../config/routing-protocols/isis.js';
import { formatIp, networkOf, parsePrefix } from '../../wire/address.js';
import { Label } from '../../wire/mpls/label.js';

// The SIDs and labels that the reference router chooses. Each follows from its port, so it outlives a failed link.

const CSID_BITS = 16;
const END_FUNCTION = 1;
/** The first End.X SID. That of a uSID locator is in the block's local range (RFC 9800 section 5.2). */
const FIRST_LINK_FUNCTION = { whole: 2, usid: 0xe000 };
const FIRST_TABLE_FUNCTION = { whole: 0x100, usid: 0xe100 };
const USID_FLAVORS = ['NEXT-CSID', 'PSP', 'USD'];
const SRLB = { usualFirst: 15000, size: 1000 };
const ADJACENCY_KINDS = [0, 1].flatMap((b) => [0, 1].map((f) => ({ f, b })));

export type AdjacencySid = Readonly<Record<'label' | 'f' | 'b', number>>;
export type LocalSid = SidConfig & { readonly via?: string | string[]; readonly blockLength?: number };

export interface Srv6Settings {
  readonly locator: string;
  readonly usid?: boolean;
  readonly gsrv6?: boolean;
}

export function endSid(settings: Srv6Settings): LocalSid {
  return { behavior: 'End', ...(settings.usid ? microSid(settings.locator) : wholeSid(settings, END_FUNCTION)) };
}

export function endXSids(settings: Srv6Settings, via: string, portIndex: number): LocalSid[] {
  return formsOf(settings, FIRST_LINK_FUNCTION, portIndex).map((form) => ({ ...form, behavior: 'End.X', via }));
}

export function tableSids(settings: Srv6Settings, table: string, tableIndex: number): LocalSid[] {
  const service = { behavior: 'End.DT46', table, flavors: settings.usid ? ['NEXT-CSID'] : [] };
  return formsOf(settings, FIRST_TABLE_FUNCTION, tableIndex).map((form) => ({ ...form, ...service }));
}

/** RFC 9352 section 9. The last 16 bits of a locator are its node. */
export function structureOf({ prefixLength = 128, flavors }: LocalSid, locator: string): Structure {
  const { length } = parsePrefix(locator);
  const node = Math.min(length, CSID_BITS);
  const functionBits = flavors?.includes('NEXT-CSID') ? prefixLength - length : Math.min(CSID_BITS, 128 - length);
  return { block: length - node, node, function: Math.max(0, functionBits), argument: 128 - prefixLength };
}

/** Where the labels of its Adj-SIDs come from: clear of the SRGB. */
export function srlbOf({ first, last }: NonNullable<IsisConfig['srgb']>): { first: number; size: number } {
  const { usualFirst, size } = SRLB;
  const isFree = (start: number) => (start > last || start + size <= first) && start + size - 1 <= Label.last;
  return { first: [usualFirst, last + 1].find(isFree) ?? Label.firstUnreserved, size };
}

/** The Adj-SIDs of a link, with their F and B flags (RFC 8667 section 2.2.1). */
export function adjacencySids({ srgb, protect }: IsisConfig, portIndex: number): AdjacencySid[] {
  const kinds = ADJACENCY_KINDS.filter(({ b }) => protect || !b);
  const first = srgb && srlbOf(srgb).first + ADJACENCY_KINDS.length * portIndex;
  return first ? kinds.map((kind, index) => ({ ...kind, label: first + index })) : [];
}

/** The first is the one to advertise. A local uSID is also known without its node, as it stands after a shift. */
function formsOf(settings: Srv6Settings, first: { whole: number; usid: number }, index: number) {
  const { locator, usid } = settings;
  if (!usid) return [wholeSid(settings, first.whole + index)];
  return [false, true].map((isLocal) => microSid(locator, first.usid + index, isLocal));
}

/** A G-SID has its index in the bits after the function. */
function wholeSid({ locator, gsrv6 }: Srv6Settings, id: number) {
  const { length } = parsePrefix(locator);
  const end = Math.min(128, length + CSID_BITS);
  return { sid: withFunction(locator, length, end, id), prefixLength: gsrv6 ? end : 128 };
}

function microSid(locator: string, id = 0, isLocal = false) {
  const { length } = parsePrefix(locator);
  const blockLength = length - CSID_BITS;
  const start = isLocal ? blockLength : length;
  const prefixLength = id === 0 ? length : start + CSID_BITS;
  return { sid: withFunction(locator, start, prefixLength, id), prefixLength, blockLength, flavors: USID_FLAVORS };
}

function withFunction(locator: string, start: number, end: number, id: number): string {
  const { address } = networkOf({ ...parsePrefix(locator), length: start });
  return toAddress(toBits(formatIp(address)) | placed(BigInt(id), start, end - start));
}
