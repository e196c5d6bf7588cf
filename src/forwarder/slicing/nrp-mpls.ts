import type { NrpBinding } from '../../config/slicing/index.js';
import { type CodePoints, valuesIn } from '../../wire/code-point.js';
import { DetnetCodePoint } from '../../wire/detnet/code-points.js';
import { Mpls } from '../../wire/mpls/label.js';
import { Protocol } from '../../wire/numbers.js';
import { SlicingCodePoint } from '../../wire/slicing/code-points.js';
import { NRP_ID_OCTETS, NrpHeader } from '../../wire/slicing/nrp.js';
import { findExtension } from '../detnet/bli-mpls.js';
import { LabelPath } from '../mpls/label-path.js';
import type { LabelRoute } from '../mpls/label-table.js';
import { BOTTOM, HIGHEST_TTL, pushLabels, stackOctets, TAIL } from '../mpls/stack.js';
import type { Packet } from '../packet.js';
import type { Router } from '../router.js';

// draft-li-spring-sr-e2e-ietf-network-slicing-06 section 4

/** Offsets in the Header of Extension Headers. Its total length counts the words after it. */
const Extensions = { count: 0, totalLength: 1, originalProtocol: 2, nextHeader: 3, length: 4 } as const;
const NRP_HEADER_WORDS = NrpHeader.list / NRP_ID_OCTETS;
const PROTOCOLS_BY_VERSION: Readonly<Record<number, number>> = { 4: Protocol.ipv4, 6: Protocol.ipv6 };

type NrpNumbers = ReturnType<typeof nrpNumbers>;

export function nrpNumbers(codePoints: CodePoints) {
  return valuesIn(codePoints, { indicator: DetnetCodePoint.extensionIndicator, header: SlicingCodePoint.nrpHeader });
}

/** All four variants: the label gives way to its policy's labels, if it has any, once the NRP-ID is set. */
export function nrpBinding({ labels = [], nrp, fromList }: NrpBinding, router: Router): LabelRoute {
  const path = new LabelPath(router, { labels });
  const numbers = nrpNumbers(router.codePoints);
  return {
    handle(packet) {
      if (stackOctets(packet) + Extensions.length > packet.length) packet.drop();
      else if (fromList) takeFromList(packet, numbers);
      else if (nrp !== undefined) setNrp(packet, nrp, numbers);
      if (!packet.dropped) path.replaceTop(packet);
    },
  };
}

/** The labels of an SR Policy inside an NRP (draft-ietf-idr-sr-policy-nrp section 3). */
export class NrpLabelPath extends LabelPath {
  private readonly numbers: NrpNumbers;

  constructor(
    router: Router,
    labels: readonly number[],
    private readonly nrp: number,
  ) {
    super(router, { labels });
    this.numbers = nrpNumbers(router.codePoints);
  }

  override push(packet: Packet, tail = BOTTOM | HIGHEST_TTL): void {
    if (tail & BOTTOM) {
      packet.push(noExtensions(packet, 0));
      pushLabels(packet, [this.numbers.indicator], tail);
    }
    if (stackOctets(packet) + Extensions.length > packet.length) return packet.drop();
    setNrp(packet, this.nrp, this.numbers);
    super.push(packet, tail & ~BOTTOM);
  }
}

function setNrp(packet: Packet, nrp: number, numbers: NrpNumbers): void {
  packet.setU32((nrpHeaderOffset(packet, numbers) ?? addNrpHeader(packet, numbers)) + NrpHeader.id, nrp);
}

/** Where the NRP extension header of a labelled packet is, if it has one. */
export function nrpHeaderOffset(packet: Packet, numbers: NrpNumbers): number | undefined {
  const header = findExtension(packet, numbers.header, numbers.indicator);
  return header && packet.u8(header + NrpHeader.length) > 0 ? header : undefined;
}

/** The first entry of the list becomes the NRP-ID. A packet with none left belongs to no NRP here. */
function takeFromList(packet: Packet, numbers: NrpNumbers): void {
  const header = nrpHeaderOffset(packet, numbers);
  if (header === undefined || packet.u8(header + NrpHeader.length) < NRP_HEADER_WORDS) return packet.drop();
  add(packet, header + NrpHeader.length, -1);
  add(packet, stackOctets(packet) + Extensions.totalLength, -1);
  packet.remove(header + NrpHeader.id, NRP_ID_OCTETS);
}

/** Ahead of any other extension headers. Returns its offset. */
function addNrpHeader(packet: Packet, numbers: NrpNumbers): number {
  if (!hasExtensions(packet, numbers)) addExtensions(packet, numbers);
  const summary = stackOctets(packet);
  const header = summary + Extensions.length;
  packet.insert(header, Buffer.of(packet.u8(summary + Extensions.nextHeader), NRP_HEADER_WORDS - 1, 0, 0, 0, 0, 0, 0));
  packet.setU8(summary + Extensions.nextHeader, numbers.header);
  add(packet, summary + Extensions.count, 1);
  add(packet, summary + Extensions.totalLength, NRP_HEADER_WORDS);
  return header;
}

/** The indicator becomes the bottom label, and an empty list of extension headers follows it. */
function addExtensions(packet: Packet, numbers: NrpNumbers): void {
  const bottom = stackOctets(packet);
  const entry = packet.u32(bottom - Mpls.length);
  packet.setU32(bottom - Mpls.length, entry & ~BOTTOM);
  packet.insert(bottom, Buffer.concat([Buffer.alloc(Mpls.length), noExtensions(packet, bottom)]));
  packet.setU32(bottom, (numbers.indicator << 12) | (entry & TAIL));
}

/** A Header of Extension Headers with none behind it, for the payload at this offset. */
function noExtensions(packet: Packet, payload: number): Buffer {
  const protocol = PROTOCOLS_BY_VERSION[packet.u8(payload) >> 4] ?? Protocol.none;
  return Buffer.of(0, 0, protocol, protocol);
}

function hasExtensions(packet: Packet, numbers: NrpNumbers): boolean {
  for (let at = stackOctets(packet) - Mpls.length; at >= 0; at -= Mpls.length) {
    if (packet.u32(at) >>> 12 === numbers.indicator) return true;
  }
  return false;
}

function add(packet: Packet, offset: number, amount: number): void {
  packet.setU8(offset, packet.u8(offset) + amount);
}
