import { bitsAt, toBits } from '../../compression/bits.js';
import { EVPN_LABEL_BITS, isSoundPrefixSid, VPN_LABEL_BITS } from '../../control-plane/service-sid.js';
import {
  AttributeFlag,
  attributeFlags,
  attributeName,
  attributeType,
  properFlags,
} from '../../wire/control-plane/attributes.js';
import { totalBits } from '../../wire/control-plane/srv6-fields.js';
import { allOf, firstOf, holds, nameOf } from '../../wire/control-plane/tlvs.js';
import { fieldsOf, itemsOf, numberOf, textOf, type FieldValue, type Fields } from '../../wire/field.js';
import { Label } from '../../wire/mpls/label.js';
import type { Report } from '../rules.js';
import { everywhere } from './everywhere.js';

const UPDATE = 2;
const CATEGORY = AttributeFlag.optional | AttributeFlag.transitive;
/** Routers of the time before RFC 7752 send the BGP-LS attribute as transitive, and no SR rule hangs on that. */
const ANY_FLAGS = ['unknown', 'linkState'];
/** The SRv6 TLVs of BGP-LS (RFC 9514), and the sub-TLVs of an SR Policy whose length no earlier draft had otherwise. */
const FIXED_LINK_STATE = [1038, 1106, 1107, 1108, 1162, 1250, 1251, 1252];
const FIXED_POLICY = [1, 9, 12, 13, 14, 15, 20];

/** The rules that one message can break. NLRI are left alone, since capabilities that we may not have seen shape them. */
export function checkBgpMessage(message: Fields, report: Report): void {
  if (fieldsOf(message.malformed).type === UPDATE) report('updateLengths', () => 'they reach past its end');
  const { attributes } = fieldsOf(message.update);
  for (const entry of itemsOf(attributes)) {
    const name = attributeName(entry);
    if (nameOf(entry) === 'raw')
      report('attributeOverrun', () => `it starts with ${textOf(fieldsOf(entry).raw).slice(0, 8)}`);
    else if (!ANY_FLAGS.includes(name) && (attributeFlags(entry) ^ properFlags(attributeType(entry))) & CATEGORY) {
      report('attributeFlags', () => `${name} has the flags 0x${attributeFlags(entry).toString(16)}`);
    }
  }
  const family = fieldsOf(firstOf(attributes, 'reach')).family ?? 'ipv4';
  for (const prefixSid of allOf(attributes, 'prefixSid')) checkServices(prefixSid, family, report);
  for (const tunnel of allOf(attributes, 'tunnel')) checkPolicy(firstOf(tunnel, 'srPolicy'), report);
  for (const linkState of allOf(attributes, 'linkState')) {
    const wrong = misfit(linkState, FIXED_LINK_STATE);
    if (wrong) report('linkStateLengths', () => wrong);
    checkStructures(linkState, (detail) => report('linkStateStructure', detail));
  }
}

/** RFC 9252 sections 2, 3 and 7. */
function checkServices(attribute: FieldValue, family: FieldValue, report: Report): void {
  if (!isSoundPrefixSid(attribute)) report('serviceLengths', () => 'a TLV is too short, or runs past what holds it');
  for (const service of [...allOf(attribute, 'l3Service'), ...allOf(attribute, 'l2Service')].map(fieldsOf)) {
    if (service.reserved !== 0) report('serviceReserved', () => `the TLV's reserved octet is ${service.reserved}`);
    for (const sid of allOf(service.tlvs, 'sid').map(fieldsOf)) {
      if (sid.reserved || sid.reserved2 || sid.flags) report('serviceReserved', () => `so it is for ${sid.sid}`);
      const structure = firstOf(sid.tlvs, 'structure');
      if (structure) checkServiceStructure(sid, fieldsOf(structure), family, report);
    }
  }
}

function checkServiceStructure({ sid, behavior }: Fields, structure: Fields, family: FieldValue, report: Report): void {
  const [offset, length] = [numberOf(structure.transposedOffset), numberOf(structure.transposedLength)];
  const [total, functionBits, argument] = [
    totalBits(structure),
    numberOf(structure.function),
    numberOf(structure.argument),
  ];
  const moved = () => `${sid} transposes ${length} bits from bit ${offset}`;
  if (total > 128) return report('serviceStructure', () => `the parts of ${sid} have ${total} bits`);
  if (offset + length > total) return report('serviceStructure', () => `${moved()}, and its parts have ${total}`);
  // A behaviour without a name here may well take an argument.
  if (argument > 0 && /^End(\.(X|T|D[XT](4|6|46)|DX2V?|DT2U))?(\+(PSP|USP|USD))*$/.test(textOf(behavior))) {
    report('serviceArgument', () => `${sid} is ${behavior}, with ${argument} bits of argument`);
  }
  if (length === 0) return offset === 0 ? undefined : report('transposedOffset', moved);
  if (family === 'ipv4' || family === 'ipv6') return report('transposedPlain', moved);
  const tooMany = () => `${moved()}, and its function has ${functionBits}`;
  if (textOf(family).endsWith('-vpn') && length > Math.min(VPN_LABEL_BITS, functionBits))
    report('transposedVpn', tooMany);
  if (family === 'evpn' && length > Math.min(EVPN_LABEL_BITS, Math.max(functionBits, argument))) {
    report('transposedEvpn', tooMany);
  }
  if (bitsAt(toBits(textOf(sid)), offset, length) !== 0n)
    report('transposedBits', () => `${moved()}, which are not zero`);
}

/** RFC 9830 section 2.4. */
function checkPolicy(policy: FieldValue | undefined, report: Report): void {
  const wrong = misfit(policy, FIXED_POLICY);
  if (wrong) report('policyLengths', () => wrong);
  checkStructures(policy, (detail) => report('policyStructure', detail));
  const { label } = fieldsOf(fieldsOf(firstOf(policy, 'bindingSid')).mpls);
  // Routers send zero for "no label".
  if (numberOf(label) > 0 && numberOf(label) < Label.firstUnreserved) report('policyLabel', () => `it is ${label}`);
}

function checkStructures(value: FieldValue | undefined, report: (detail: () => string) => void): void {
  const total = everywhere(value, 'structure')
    .map((each) => totalBits(fieldsOf(each)))
    .find((bits) => bits > 128);
  if (total !== undefined) report(() => `its parts have ${total} bits`);
}

function misfit(value: FieldValue | undefined, types: readonly number[]): string | undefined {
  if (holds(value, 'raw')) return 'a TLV runs past the end of what holds it';
  const tlv = everywhere(value, 'malformed')
    .map(fieldsOf)
    .find(({ type }) => types.includes(numberOf(type)));
  return tlv && `the one of type ${tlv.type} has ${textOf(tlv.value).length / 2} octets`;
}
