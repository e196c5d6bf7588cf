import { itemsOf, numberOf, textOf } from '../../wire/field.js';
import type { Layer } from '../../wire/header.js';
import { isIp } from '../../wire/packet.js';
import { extensionsOf } from './layers.js';

/**
 * A route or SID that IS-IS, BGP or a policy installed is in no configuration. What the case wants of the packet then
 * tells the behaviour; undefined if that is plain routing.
 */
export function inferredEntry(packet: readonly Layer[], written: readonly Layer[]) {
  const wanted = written.slice(written[0]?.kind === 'ethernet' ? 1 : 0);
  const [top, due] = [packet[0], wanted[0]];
  if (!top || !due || wanted.some(({ kind }) => kind === 'raw')) return undefined;
  const sid = textOf(top.fields.dst);
  const added = wanted.filter(isIp).length - packet.filter(isIp).length;
  const advancesInside = wanted.findLast(isIp)?.fields.dst !== undefined && extensionsOf(packet).length > 0;
  if (due.kind === 'mpls' && advancesInside) return { name: 'The binding SID', entry: { sid, behavior: 'End.BM' } };
  if (due.kind === 'mpls') return { name: 'A label push', entry: { prefix: '', behavior: 'Push' } };
  if (added > 0 && advancesInside) return { name: 'The binding SID', entry: { sid, behavior: 'End.B6.Encaps' } };
  if (added > 0) return { name: 'The head-end', entry: { prefix: '', behavior: 'Steer' } };
  if (top.kind !== 'ipv6') return undefined;
  if (added < 0)
    return { name: 'The decapsulating SID', entry: { sid, behavior: due.kind === 'ipv4' ? 'End.DT4' : 'End.DT6' } };
  if (typeof due.fields.dst !== 'string' || due.fields.dst === sid || due.fields.dst === 'any') return undefined;

  const { segmentList, segmentsLeft } = extensionsOf(packet).find(({ kind }) => kind === 'srh')?.fields ?? {};
  const advances = itemsOf(segmentList)[numberOf(segmentsLeft) - 1] === due.fields.dst;
  // Any bit behind the block counts as an argument here.
  if (!advances) return { name: 'The uSID', entry: { sid, prefixLength: 16, behavior: 'End', flavors: ['NEXT-CSID'] } };
  const flavors = wanted.some(({ kind }) => kind === 'srh') ? [] : ['PSP'];
  return { name: 'The SID', entry: { sid, behavior: 'End', flavors } };
}
