import type { Expectation } from '../../suite/expectation.js';
import type { WrittenPacket } from '../../suite/packet-schema.js';
import { fieldsOf, itemsOf, type Fields } from '../../wire/field.js';
import type { CapturedPacket } from './captured-packet.js';

/**
 * Expectations that are written with full SRHs, and then with each choice of the new ones reduced (RFC 8754 section
 * 4.1.1). A segment list has one form on every link: no node on the way may change it.
 */
export function inEveryForm(written: readonly Expectation[], sent: CapturedPacket): (readonly Expectation[])[] {
  const carried = sent.headers.filter(({ kind }) => kind === 'srh').length;
  const newLists = (packet: WrittenPacket) => {
    const srhs = packet.filter((layer) => 'srh' in layer);
    return srhs.slice(0, Math.max(0, srhs.length - carried)).filter(({ srh }) => itemsOf(listIn(srh)).length > 0);
  };
  const keyOf = (layer: WrittenPacket[number]) => JSON.stringify(listIn(layer.srh));
  const keys = new Set<string>();
  mapPackets(written, (packet) => (newLists(packet).forEach((layer) => keys.add(keyOf(layer))), packet));

  const choices = [...keys].reduce<string[][]>((sets, key) => [...sets, ...sets.map((set) => [...set, key])], [[]]);
  return choices.map((chosen) =>
    mapPackets(written, (packet) => {
      const toReduce = newLists(packet).filter((layer) => chosen.includes(keyOf(layer)));
      return packet.flatMap((layer) => (toReduce.includes(layer) ? reduced(fieldsOf(layer.srh)) : [layer]));
    }),
  );
}

function listIn(srh: Fields | string | undefined) {
  return fieldsOf(srh).segmentList;
}

/** RFC 8986 section 5.2: the SRH of one segment may be left out, unless it carries a flag, a tag or a TLV. */
export function reduced(srh: Fields): WrittenPacket {
  const segmentList = itemsOf(srh.segmentList).slice(0, -1);
  if (segmentList.length === 0) return srh.flags || srh.tag || itemsOf(srh.tlvs).length > 0 ? [{ srh }] : [];
  return [{ srh: { ...srh, segmentList, lastEntry: segmentList.length - 1 } }];
}

function mapPackets(expectations: readonly Expectation[], change: (packet: WrittenPacket) => WrittenPacket) {
  return expectations.map((expectation): Expectation => {
    if ('oneOf' in expectation) return { oneOf: expectation.oneOf.map((outcome) => mapPackets(outcome, change)) };
    if ('packet' in expectation) return { ...expectation, packet: change(expectation.packet) };
    return expectation.within ? { ...expectation, within: change(expectation.within) } : expectation;
  });
}
