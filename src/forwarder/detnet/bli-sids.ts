import type { detnetVocabulary } from '../../config/detnet/index.js';
import { valuesIn } from '../../wire/code-point.js';
import { BliType } from '../../wire/detnet/bli.js';
import { DetnetCodePoint, type DetnetNumbers } from '../../wire/detnet/code-points.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { adjacencies } from '../adjacency.js';
import type { SidOf } from '../family.js';
import type { Endpoint } from '../header-chain.js';
import type { Packet } from '../packet.js';
import { Mark } from '../queues/mark.js';
import type { Router } from '../router.js';
import { end } from '../srv6/end.js';
import { applyItems, applyValue, isEndToEndBudget } from './bli.js';
import { findOption, findSrhTlv } from './tlvs.js';
import { treating } from './treatment.js';

// draft-geng-spring-sr-enhanced-detnet section 3. A packet that brings no value is sent unmarked.

type Detnet = typeof detnetVocabulary;
/** In both TLVs, two octets come before the first value. */
export const FIRST_VALUE = 2;
const VALUE_OCTETS = 4;

/** When a packet arrived whose Shared BLI is an end-to-end budget. */
export const sharedBudgetMark = new Mark();

export function endXBl(sid: SidOf<Detnet, 'End.X.BL'>, router: Router): Endpoint {
  return end(treating(sid, router, adjacencies(router, sid.via).handle));
}

export function endXBli({ via, bliType, valueIn }: SidOf<Detnet, 'End.X.BLI'>, router: Router): Endpoint {
  const type = BliType[bliType];
  const { handle } = adjacencies(router, via);
  if (valueIn === 'argument') {
    // Line S14 overwrites the argument.
    const onArrival = (packet: Packet) => (applyValue(packet, type, packet.u32(Ipv6.length - VALUE_OCTETS)), false);
    return { ...end(handle), onArrival };
  }
  const mark = readers[valueIn];
  const numbers = valuesIn(router.codePoints, DetnetCodePoint);
  return end((packet) => {
    mark(packet, type, numbers);
    handle(packet);
  });
}

const readers = {
  bliList(packet: Packet, type: number, numbers: DetnetNumbers) {
    const at = findSrhTlv(packet, numbers.bliListTlv);
    if (at === undefined) return;
    const left = packet.u8(at);
    applyEntry(packet, type, at, left);
    packet.setU8(at, Math.max(0, left - 1));
  },
  sharedBli(packet: Packet, type: number, numbers: DetnetNumbers) {
    const at = findSrhTlv(packet, numbers.sharedBliTlv);
    if (at === undefined) return;
    if (isEndToEndBudget(type)) sharedBudgetMark.set(packet, packet.router.now());
    applyEntry(packet, type, at, 0);
  },
  option(packet: Packet, type: number, numbers: DetnetNumbers) {
    const before = packet.nextHeaderOffset;
    const at = before === Ipv6.nextHeader ? undefined : findOption(packet, before, numbers.bliOption);
    if (at !== undefined) applyItems(packet, at, at + packet.u8(at - 1), type);
  },
};

function applyEntry(packet: Packet, type: number, tlv: number, index: number): void {
  const offset = FIRST_VALUE + index * VALUE_OCTETS;
  if (offset + VALUE_OCTETS <= packet.u8(tlv - 1)) applyValue(packet, type, packet.u32(tlv + offset));
}
