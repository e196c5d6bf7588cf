import type { DetnetConfig } from '../../config/detnet/index.js';
import { DetnetCodePoint, type DetnetNumbers } from '../../wire/detnet/code-points.js';
import { WORD_OCTETS } from '../../wire/detnet/mpls-headers.js';
import { Mpls } from '../../wire/mpls/label.js';
import { LabelPath } from '../mpls/label-path.js';
import { LabelTable } from '../mpls/label-table.js';
import { stackOctets, topLabel } from '../mpls/stack.js';
import type { Packet } from '../packet.js';
import type { Router } from '../router.js';
import { applyItems } from './bli.js';
import { treating } from './treatment.js';

/** In the Header of Extension Headers. */
const FIRST_TYPE = 3;

/** draft-geng-spring-sr-enhanced-detnet section 4: adjacency segments that name a treatment. */
export function installBliSegments(router: Router, { bliSegments = {} }: DetnetConfig): void {
  for (const segment of Object.values(bliSegments)) {
    const path = new LabelPath(router, { via: segment.via, labels: [] });
    const handle = treating(segment, router, (packet) => path.replaceTop(packet));
    router.service(LabelTable).set(segment.label, { handle });
  }
}

/** The offset of an extension header behind the label stack. The indicator may stand anywhere in the stack. */
export function findExtension(packet: Packet, type: number, indicator: number): number | undefined {
  const bottom = stackOctets(packet);
  let at = 0;
  while (at < bottom && packet.u32(at) >>> 12 !== indicator) at += Mpls.length;
  if (at === bottom) return undefined;
  const end = Math.min(packet.length, bottom + octetsAt(packet, bottom));
  let next = packet.u8(bottom + FIRST_TYPE);
  for (at = bottom + WORD_OCTETS; at + octetsAt(packet, at) <= end; at += octetsAt(packet, at)) {
    if (next === type) return at;
    next = packet.u8(at);
  }
  return undefined;
}

/** draft-detnet-enhanced-data-plane section 5.2 */
export function readExtensions(packet: Packet, numbers: DetnetNumbers): void {
  const at = findExtension(packet, numbers.bliHeader, numbers.extensionIndicator);
  if (at !== undefined) applyItems(packet, at + WORD_OCTETS, at + octetsAt(packet, at));
}

/** The second octet counts the words after the first: those of one extension header, or of all in the summary. */
export function octetsAt(packet: Packet, header: number): number {
  return (1 + packet.u8(header + 1)) * WORD_OCTETS;
}

/** With the indicator on top: removes the extension headers, which leaves an ordinary label to pop. */
export function removeExtensions(packet: Packet): void {
  const bottom = stackOctets(packet);
  packet.remove(bottom, octetsAt(packet, bottom));
}

export function hasIndicatorOnTop(packet: Packet, numbers: DetnetNumbers): boolean {
  return topLabel(packet) === numbers.extensionIndicator;
}

export function installIndicator(router: Router): void {
  const pop = new LabelPath(router, { labels: [] });
  router.service(LabelTable).set(DetnetCodePoint.extensionIndicator.valueIn(router.codePoints), {
    handle(packet) {
      removeExtensions(packet);
      pop.replaceTop(packet);
    },
  });
}
