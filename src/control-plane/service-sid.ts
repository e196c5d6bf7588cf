import { toAddress, toBits } from '../compression/bits.js';
import type { Structure } from '../compression/segment.js';
import type { BgpRoute } from '../wire/control-plane/routes.js';
import { totalBits } from '../wire/control-plane/srv6-fields.js';
import { isLabeled } from '../wire/control-plane/labeled-prefix.js';
import { allOf, firstOf, holds } from '../wire/control-plane/tlvs.js';
import { fieldsOf, numberOf, textOf, type FieldValue, type Fields } from '../wire/field.js';

export interface Transposition {
  readonly offset: number;
  readonly length: number;
  /** The width of the label field that carries the bits, at its high end. */
  readonly labelBits: number;
}

export const VPN_LABEL_BITS = 20;
export const EVPN_LABEL_BITS = 24;
/** A label field that carries no part of a SID holds Implicit NULL (RFC 9252 sections 5 and 6). */
export const IMPLICIT_NULL = 3;
const SERVICE_TYPES: readonly unknown[] = [5, 6];
const SID_INFORMATION = 1;

/** RFC 9252 section 7: only lengths make a Service TLV malformed. */
export function isSoundPrefixSid(attribute: FieldValue): boolean {
  const services = [...allOf(attribute, 'l3Service'), ...allOf(attribute, 'l2Service')];
  const malformedTypes = (list: FieldValue | undefined) => allOf(list, 'malformed').map((tlv) => fieldsOf(tlv).type);
  return (
    !holds(attribute, 'raw') &&
    !malformedTypes(attribute).some((type) => SERVICE_TYPES.includes(type)) &&
    !services.some((service) => malformedTypes(fieldsOf(service).tlvs).includes(SID_INFORMATION))
  );
}

/** The L3 service SID of a route, whole again; undefined if it has no valid one. */
export function serviceSidOf(route: BgpRoute): string | undefined {
  if (serviceSidFault(route)) return undefined;
  const { sid, offset, length, labelBits } = signalledSid(route);
  const bits = BigInt(numberOf((evpnPrefix(route.nlri) ?? fieldsOf(route.nlri)).label) >> (labelBits - length));
  return toAddress(toBits(sid) | (bits << BigInt(128 - offset - length)));
}

/** Why a route has no valid L3 service SID (RFC 9252 sections 3.2.1, 5 and 7). */
export function serviceSidFault(route: BgpRoute): string | undefined {
  const { sid, behavior, structure, ...moved } = signalledSid(route);
  const { offset, length, labelBits } = moved;
  if (sid === '') return 'it has no L3 service SID';
  if (totalBits(structure) > 128) return 'its parts add up to more than 128 bits';
  if (offset + length > totalBits(structure)) return 'the transposed bits lie beyond its parts';
  if (length > Math.min(labelBits, numberOf(structure.function)))
    return 'more bits are transposed than its label or function has';
  if (length === 0 && offset !== 0) return 'it has a transposition offset and no length';
  if (numberOf(structure.argument) > 0 && !takesArgument(behavior)) return 'its behaviour takes no argument';
  return transpose(sid, moved).label === 0 ? undefined : 'the transposed bits are not zero in the SID';
}

function signalledSid({ family, attributes }: BgpRoute) {
  const service = firstOf(firstOf(attributes, 'prefixSid'), 'l3Service');
  const { sid, behavior, tlvs } = fieldsOf(firstOf(fieldsOf(service).tlvs, 'sid'));
  const structure = fieldsOf(firstOf(tlvs, 'structure'));
  const [offset, length] = [numberOf(structure.transposedOffset), numberOf(structure.transposedLength)];
  const labelBits = family === 'evpn' ? EVPN_LABEL_BITS : family.endsWith('vpn') ? VPN_LABEL_BITS : 0;
  return { sid: textOf(sid), behavior, structure, offset, length, labelBits };
}

/** Moves bits of a SID into a label, and leaves zeros where they stood (RFC 9252 sections 3.2.1 and 4). */
export function transpose(sid: string, { offset, length, labelBits }: Transposition): { sid: string; label: number } {
  const shift = BigInt(128 - offset - length);
  const moved = BigInt.asUintN(length, toBits(sid) >> shift);
  return { sid: toAddress(toBits(sid) ^ (moved << shift)), label: Number(moved) << (labelBits - length) };
}

export function serviceTlv(sid: string, behavior: string, structure?: Structure, moved?: Transposition): Fields {
  const lengths = structure && { ...structure, transposedLength: moved?.length, transposedOffset: moved?.offset };
  return { tlvs: [{ sid: { sid, behavior, tlvs: lengths ? [{ structure: lengths }] : [] } }] };
}

/** The IP prefix that a unicast, VPN or EVPN route leads to, if it leads to one. */
export function prefixOf({ family, nlri }: BgpRoute): string | undefined {
  if (isLabeled(family)) return undefined;
  const evpn = evpnPrefix(nlri);
  if (!evpn) return typeof nlri === 'string' ? nlri : (fieldsOf(nlri).prefix as string | undefined);
  const address = textOf(evpn.address);
  return numberOf(evpn.length) > (address.includes(':') ? 128 : 32) ? undefined : `${address}/${numberOf(evpn.length)}`;
}

function evpnPrefix(nlri: FieldValue): Fields | undefined {
  const { ipv4, ipv6 } = fieldsOf(fieldsOf(nlri).ipPrefix);
  return (ipv4 ?? ipv6) as Fields | undefined;
}

function takesArgument(behavior: FieldValue | undefined): boolean {
  return behavior === 'End.DT2M' || textOf(behavior).includes('CSID');
}
