import { brief } from '../../results/findings/causes.js';
import type { Mismatch } from '../../results/results.js';
import { parseIp } from '../../wire/address.js';
import { itemsOf, numberOf } from '../../wire/field.js';
import { headerNamed } from '../../wire/header-table.js';
import type { Layer } from '../../wire/header.js';
import { formatValue } from '../../wire/notation.js';
import { hopCountCharge, isHopCount } from './hop-count.js';
import { extensionsOf, formerSelf } from './layers.js';
import type { Aspect } from './rules/aspects.js';
import { ofBehavior, ofKind, rulesFor, type Charge, type Scene } from './scene.js';
import { bare, fieldWords, headerWords } from './words.js';

export const WRONG_HMAC = 'wrong HMAC';
export const WRONG_DESTINATION = 'wrong destination';
export const WRONG_LIST = 'wrong segment list';

const harm = 'wrong forwarding';

/** One wrong field of a packet that the node sent. */
interface WrongField extends Mismatch {
  readonly name: string;
  readonly header: Layer;
  /** The header as it arrived; none if the node added it. */
  readonly before?: Layer;
}

/** `actual` is the frame. Fields that are wrong only because another is are left out. */
export function fieldCharges(scene: Scene, mismatches: readonly Mismatch[], actual: readonly Layer[]): Charge[] {
  const wrong = mismatches.map((mismatch): WrongField => {
    const index = mismatch.layer ?? 0;
    const header = actual[index] ?? { kind: 'payload', fields: {} };
    const before = header.kind === 'payload' ? scene.frame.at(-1) : formerSelf(actual, index, scene.frame);
    return { ...mismatch, name: mismatch.field.split('.').at(-1) ?? '', header, before };
  });
  const charges = wrong
    .filter((one) => !wrong.some((other) => other !== one && follows(one, other)))
    .map((one) => chargeFor(scene, one));
  return charges.filter((charge, index) => charges.findIndex(({ fault }) => fault === charge.fault) === index);
}

function follows(one: WrongField, other: WrongField): boolean {
  const roleOf = ({ header, name }: WrongField) => headerNamed(header.kind).fields[name]?.role;
  const isCut = (field: WrongField) => field.header.kind === 'payload' || roleOf(field) === 'length';
  if (roleOf(one) === 'transportChecksum') return !isHopCount(other) && roleOf(other) !== 'transportChecksum';
  if (isCut(one) && roleOf(other) === 'length') return (other.layer ?? 0) < (one.layer ?? 0);
  const list = other.header.fields.segmentList;
  if (one.name === 'dst' && other.layer === (one.layer ?? 0) + 1) {
    // The destination is then Segment List[Segments Left], as it should be, or the start of a list that is wrong.
    const isListed = itemsOf(list)[numberOf(other.header.fields.segmentsLeft)] === one.header.fields.dst;
    return other.before ? other.name === 'segmentsLeft' && isListed : other.name === 'segmentList';
  }
  if (one.header !== other.header) return false;
  // Last Entry says how much of the header is read as the list.
  const isOffByLastEntry = (field: WrongField) => field.name === 'lastEntry' && !fitsItsList(field.header);
  if (isOffByLastEntry(other)) return ['segmentList', 'tlvs'].includes(one.name);
  return (
    other.name === 'segmentList' &&
    ['segmentsLeft', 'lastEntry'].includes(one.name) &&
    !isOffByLastEntry(one) &&
    !one.before
  );
}

function fitsItsList({ fields }: Layer): boolean {
  return numberOf(fields.hdrExtLen) === 2 * (numberOf(fields.lastEntry) + 1);
}

function chargeFor(scene: Scene, field: WrongField): Charge {
  const { name, header, before, layer } = field;
  const [expected, actual] = [field.expected, field.actual].map((value) => brief(bare(value)));
  const values = `${actual}, not ${expected}`;
  if (layer === 0 && name === 'dst' && before === scene.frame[0]) {
    return {
      harm,
      deed: `sends the packet to the MAC address ${values}`,
      rule: 'way',
      ...ofBehavior(scene, 'wrong MAC'),
    };
  }
  if (scene.action.kinds[0] === 'deliver') {
    const rule = name === 'checksum' && header.kind === 'icmpv6' ? 'errorChecksum' : undefined;
    return { harm, deed: `answers with ${fieldWords(name)} ${values}`, rule, fault: `wrong answer: ${name}` };
  }
  const counted = isHopCount(field) && hopCountCharge(scene, field, header, before);
  if (counted) return counted;
  if (header.kind === 'mpls' && name === 'label') {
    return { harm, deed: `sends label ${values}`, rule: 'label', byChoice: true, ...ofKind(scene, 'wrong label') };
  }
  if (name === 'bottom')
    return { harm, deed: `sets a label's S bit to ${values}`, rule: 'bottomOfStack', fault: 'wrong S bit' };
  return before ? changedField(scene, field, before, values) : addedField(scene, field, values);
}

function changedField(scene: Scene, field: WrongField, before: Layer, values: string): Charge {
  const { name, header } = field;
  const words = fieldWords(name);
  const role = headerNamed(header.kind).fields[name]?.role;
  const [was, now] = [formatValue(before.fields[name]), field.actual].map(bare) as [string, string];
  if (header.kind === 'payload' || bare(field.expected) === was || field.expected.endsWith('(as sent)')) {
    const isOwnSrh = header.kind === 'srh' && extensionsOf(scene.packet).includes(before);
    const change = header.kind === 'payload' || now.length > 40 ? '' : ` from ${brief(was)} to ${now}`;
    const subject = header.kind === 'payload' ? 'the payload' : `the ${words} of the ${headerWords(header.kind)}`;
    const rule = isOwnSrh ? 'srhUnchanged' : header.kind === 'mpls' ? 'label' : 'unchanged';
    if (role !== 'next' || !scene.action.rules.nextHeader)
      return { harm, deed: `changes ${subject}${change}`, rule, header, fault: `changed ${header.kind}.${name}` };
  }
  const deed = `${now === was ? 'leaves' : 'sets'} ${/^[A-Z]\w+ /.test(words) ? '' : 'the '}${words} ${now === was ? 'at' : 'to'} ${values}`;
  if (name === 'dst' && header.kind === 'ipv6') {
    const rule = differsAtEnd(field) && rulesFor(scene, 'destinationEnd').length > 0 ? 'destinationEnd' : 'destination';
    return { harm, deed, rule, ...ofKind(scene, WRONG_DESTINATION) };
  }
  if (name === 'segmentsLeft') return { harm, deed, rule: 'segmentsLeft', ...ofKind(scene, 'wrong Segments Left') };
  const rule = role && ({ length: 'length', next: 'nextHeader', checksum: 'checksum' } as Record<string, Aspect>)[role];
  return { harm, deed, rule, header, fault: `wrong ${header.kind}.${name}` };
}

/** In the last 16 bits alone, which a compressed SID fills with zeros or with its index. */
function differsAtEnd({ expected, actual }: Mismatch): boolean {
  const [wanted, found] = [expected, actual].map(bare).map((text) => /^[\da-f:]+$/i.test(text) && parseIp(text));
  return !!wanted && !!found && wanted.subarray(0, 14).equals(found.subarray(0, 14));
}

const ADDED_FIELDS: Readonly<Record<string, Aspect>> = {
  'ipv6.src': 'outerSource',
  'ipv6.dst': 'outerDestination',
  'ipv6.payloadLength': 'outerLength',
  'ipv6.nextHeader': 'outerNextHeader',
  'ipv6.hopLimit': 'outerFields',
  'ipv6.trafficClass': 'outerFields',
  'ipv6.flowLabel': 'outerFields',
  'ipv4.checksum': 'checksum',
  'srh.nextHeader': 'outerNextHeader',
  'srh.segmentList': 'segmentList',
  'srh.segmentsLeft': 'segmentList',
  'srh.routingType': 'segmentList',
  'srh.lastEntry': 'lastEntry',
  'srh.flags': 'srhFlags',
  'srh.tag': 'srhTag',
};

function addedField(scene: Scene, field: WrongField, values: string): Charge {
  const { name, header } = field;
  const { entry = {} } = scene.action;
  const rule = ADDED_FIELDS[`${header.kind}.${name}`];
  if ('hmacKey' in entry && header.kind === 'srh' && (name === 'tlvs' || name === 'flags')) {
    const rules = ['rfc8754/2.1.2.1/text', 'rfc8754/2.1.2/format', 'rfc8754/2.1.2/d-bit'];
    return { harm, deed: 'signs the SRH with another HMAC than the right one', rule: rules, fault: WRONG_HMAC };
  }
  const subject = `${/^[A-Z]\w+ /.test(fieldWords(name)) ? '' : 'the '}${fieldWords(name)} of the new ${headerWords(header.kind)}`;
  const not = /^\{ not: (.*) \}$/.exec(bare(field.expected));
  const deed = not ? `sets ${subject} to ${not[1]}, which it must not be here` : `sets ${subject} to ${values}`;
  if (name !== 'segmentList' && name !== 'dst')
    return { harm, deed, rule, header, fault: `wrong new ${header.kind}.${name}` };
  const [wanted = [], found = []] = [field.expected, field.actual].map(
    (list) => bare(list).match(/[\da-f]*:[\da-f:]*/gi) ?? [],
  );
  if (wanted.length > 1 && wanted.toReversed().join() === found.join()) {
    return { harm, deed: 'writes the segment list backwards', rule, ...ofKind(scene, WRONG_LIST) };
  }
  const count = `writes ${found.length} segments into the new SRH, not ${wanted.length}`;
  return {
    harm,
    deed: found.length === wanted.length ? deed : count,
    rule,
    byChoice: true,
    ...ofKind(scene, WRONG_LIST),
  };
}
