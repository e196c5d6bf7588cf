import { BliFormat } from '../../wire/detnet/bli.js';
import type { DetnetNumbers } from '../../wire/detnet/code-points.js';
import { WORD_OCTETS } from '../../wire/detnet/mpls-headers.js';
import { Ethernet } from '../../wire/headers/ethernet.js';
import { extensionLength } from '../../wire/headers/extension.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { ntpTimestamp } from '../../wire/ntp.js';
import { EtherType, Protocol } from '../../wire/numbers.js';
import type { Packet } from '../packet.js';
import type { RouterPort } from '../port.js';
import { deadlinesMark } from './bli-head-end.js';
import { findExtension, octetsAt } from './bli-mpls.js';
import { FIRST_VALUE, sharedBudgetMark } from './bli-sids.js';
import { budgetMark, isDeadline, isEndToEndBudget, itemsBetween } from './bli.js';
import { findOption, findSrhTlv } from './tlvs.js';

const CHAINED: readonly number[] = [Protocol.hopByHop, Protocol.destinationOptions, Protocol.routing];

/**
 * Brings the BLI of a leaving packet up to date: an end-to-end budget loses the time that the packet spent here,
 * and the head-end's deadlines are filled in. Call it before the port gets a queue, so that it runs behind that.
 */
export function updateOnDeparture(port: RouterPort, numbers: DetnetNumbers): void {
  const { transmit } = port;
  port.transmit = (frame) => {
    if (frame.marks) {
      const etherType = frame.u16(Ethernet.etherType);
      frame.pull(Ethernet.length);
      if (etherType === EtherType.ipv6) updateIpv6(frame, numbers);
      if (etherType === EtherType.mpls) updateMpls(frame, numbers);
      frame.pull(-Ethernet.length);
    }
    transmit(frame);
  };
}

function updateMpls(packet: Packet, numbers: DetnetNumbers): void {
  const at = findExtension(packet, numbers.bliHeader, numbers.extensionIndicator);
  if (at !== undefined) updateItems(packet, at + WORD_OCTETS, at + octetsAt(packet, at));
}

/** This router may have pushed a header of its own, so the walk goes on into the packet under it. */
function updateIpv6(packet: Packet, numbers: DetnetNumbers): void {
  const deadlines = [...(deadlinesMark.of(packet) ?? [])];
  for (let [protocol, at]: [number, number] = [Protocol.ipv6, 0]; at < packet.length;) {
    if (protocol === Protocol.ipv6 && at <= packet.tunnelOctets) {
      [protocol, at] = [packet.u8(at + Ipv6.nextHeader), at + Ipv6.length];
      continue;
    }
    if (!CHAINED.includes(protocol)) return;
    const option = protocol === Protocol.routing ? undefined : findOption(packet, at, numbers.bliOption);
    if (option !== undefined) updateItems(packet, option, option + packet.u8(option - 1), deadlines);
    if (protocol === Protocol.routing) updateSharedBli(packet, at, numbers.sharedBliTlv);
    [protocol, at] = [packet.u8(at), at + extensionLength(packet.bytes, packet.start + at)];
  }
}

function updateSharedBli(packet: Packet, srh: number, type: number): void {
  const arrival = sharedBudgetMark.of(packet);
  packet.headerOffset = srh;
  const tlv = arrival === undefined ? undefined : findSrhTlv(packet, type);
  if (tlv !== undefined && packet.u8(tlv - 1) >= FIRST_VALUE + WORD_OCTETS)
    spend(packet, tlv + FIRST_VALUE, WORD_OCTETS, arrival);
}

function updateItems(packet: Packet, from: number, to: number, deadlines: number[] = []): void {
  for (const { type, format, at, octets } of itemsBetween(packet, from, Math.min(to, packet.length))) {
    if (isEndToEndBudget(type) && format <= BliFormat.uint8) spend(packet, at, octets, budgetMark.of(packet));
    const deadline = isDeadline(type) ? deadlines.shift() : undefined;
    if (deadline === undefined) continue;
    const { seconds, fraction } = ntpTimestamp(deadline);
    packet.setU32(at, seconds);
    packet.setU32(at + WORD_OCTETS, fraction);
  }
}

function spend(packet: Packet, at: number, octets: number, arrival: number | undefined): void {
  if (arrival === undefined) return;
  const { bytes, start, router } = packet;
  const spent = Math.max(0, Math.round((router.now() - arrival) * 1000));
  bytes.writeUIntBE(Math.max(0, bytes.readUIntBE(start + at, octets) - spent), start + at, octets);
}
