import { DEFAULT_CODE_POINTS } from '../wire/code-point.js';
import type { FieldRole, FieldSpecs, FieldType } from '../wire/field.js';
import { headerTable } from '../wire/header-table.js';
import type { Carriage, Header } from '../wire/header.js';
import { code, fenced, page, table } from './markdown.js';

const ROLES: Readonly<Record<FieldRole, string>> = {
  length: 'Computed from the packet, unless you write it.',
  next: 'Follows from the next header, unless you write it.',
  checksum: 'Computed, unless you write it.',
  transportChecksum: 'Computed, unless you write it. It must not change on the way.',
  hint: 'Tells hopspec how to build the header, and is not on the wire.',
};
const TEXTS = { ipv6: 'IPv6 address', ipv4: 'IPv4 address', mac: 'MAC address', hex: 'octets in hex, in quotes' };
const CARRIED_BY: Readonly<Record<keyof Carriage, (value: number) => string>> = {
  etherType: (value) => `EtherType 0x${value.toString(16).padStart(4, '0')}`,
  ipProtocol: (value) => `IP protocol ${value}`,
  routingType: (value) => `routing type ${value}`,
  udpPort: (value) => `UDP port ${value}`,
  mplsExtension: (value) => `MPLS extension header type ${value}`,
};

export function headersPage(): string {
  return page(
    'Headers and their fields',
    'A packet in a case is a list of headers, the outermost first. Each header is one name with its fields, and a field that you leave out gets its correct or customary value. This packet has an SRH with a padding TLV:',
    fenced(
      'yaml',
      '- ipv6: { dst: "2001:db8:a::1", hopLimit: 30 }',
      '- srh: { segmentList: ["2001:db8:b::1", "2001:db8:a::1"], segmentsLeft: 1, tlvs: [{ padN: { length: 6 } }] }',
      '- udp: { dstPort: 4000 }',
    ),
    '[Write a case](../writing-cases.md) explains how packets are sent and compared. The numbers of drafts are [code points that you can change](../code-points.md).',
    ...[...headerTable.values()].flatMap(sectionOf),
  );
}

function sectionOf(header: Header): string[] {
  const numbers = Object.entries(header.carriage(DEFAULT_CODE_POINTS)).map(([key, value]) =>
    CARRIED_BY[key as keyof Carriage](value),
  );
  const rows = Object.entries(header.fields).map(([name, { type, role }]) => [
    code(name),
    valueOf(type),
    role ? ROLES[role] : '',
  ]);
  const choices = Object.entries(header.fields).flatMap(([name, { type }]) => {
    const item = type.kind === 'list' ? type.item : type;
    if (item.kind !== 'variant') return [];
    const variants = Object.entries(item.variants).map(([variant, fields]) => [code(variant), inline(fields)]);
    return table([`Item of ${code(name)}`, 'Its fields'], variants);
  });
  return [
    `## ${code(header.name)}`,
    ...(numbers.length > 0 ? [`The header before it announces it with ${numbers.join(' and ')}.`] : []),
    table(['Field', 'Value', 'Note'], rows),
    ...choices,
  ];
}

function valueOf(type: FieldType): string {
  if (type.kind === 'uint') return type.bits === 1 ? '0 or 1' : `number of ${type.bits} bits`;
  if (type.kind === 'list') return `list, each item ${valueOf(type.item).replace(/^(?!one of)/, 'one ')}`;
  if (type.kind === 'record') return `mapping of ${inline(type.fields)}`;
  return type.kind === 'variant' ? 'one of those in the next table' : TEXTS[type.kind];
}

function inline(fields: FieldSpecs): string {
  const brief = (type: FieldType) => (type.kind === 'uint' ? `${type.bits}-bit` : valueOf(type));
  return (
    Object.entries(fields)
      .map(([name, { type }]) => `${code(name)} (${brief(type)})`)
      .join(', ') || 'none'
  );
}
