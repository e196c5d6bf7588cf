import { DEFAULT_CODE_POINTS } from '../wire/code-point.js';
import { addressFamilies } from '../wire/control-plane/address-families.js';
import { bgpMessages } from '../wire/control-plane/bgp-message.js';
import { pduFormats } from '../wire/control-plane/isis.js';
import { behaviorNumbers } from '../wire/control-plane/srv6-fields.js';
import { code, fenced, page, table } from './markdown.js';
import { TlvSections } from './tlvs.js';

const NOTATION =
  'A TLV is a mapping with one key, which is its name. A field that you leave out is zero or empty, and lengths are computed. A type that has no name here is written as `unknown: { type: 200, value: "0a0b" }`, a value that does not fit its format as `malformed` with the same two keys, and any octets at all as `raw: "0a0b"`. Where a type is followed by a name, it is a [code point that you can change](../code-points.md).';

export function bgpPage(): string {
  const tlvs = new TlvSections();
  const messages = tlvs.tableOf(bgpMessages);
  const families = Object.entries(addressFamilies).map(([name, { number, nlri }]) => [
    code(name),
    number >> 8,
    number & 0xff,
    tlvs.describe(nlri, name) || 'a prefix',
  ]);
  const behaviors = Object.entries(behaviorNumbers(DEFAULT_CODE_POINTS)).sort(([, one], [, other]) => one - other);
  return page(
    'BGP messages and TLVs',
    'The [BGP steps of a case](../bgp-steps.md) and `hopspec decode` use these names. This is the attribute that gives a VPN route its SRv6 SID:',
    fenced(
      'yaml',
      '- prefixSid:',
      '    - l3Service:',
      '        tlvs:',
      '          - sid: { sid: "fc00:0:1:e000::", behavior: End.DT4, tlvs: [{ structure: { block: 32, node: 16, function: 16 } }] }',
    ),
    NOTATION,
    '## Messages',
    messages,
    '## Address families',
    table(['Family', 'AFI', 'SAFI', 'NLRI'], families),
    ...tlvs.sections(),
    '## Endpoint behaviours',
    'A `behavior` field takes one of these names, or a number. IS-IS uses the same ones.',
    table(
      ['Name', 'Number'],
      behaviors.map(([name, number]) => [code(name), number]),
    ),
  );
}

export function isisPage(): string {
  const tlvs = new TlvSections();
  const lspFirst = Object.entries(pduFormats).sort(([name]) => (name === 'lsp' ? -1 : 0));
  const pdus = lspFirst.map(([name, { types, codec }]) => [code(name), types.join(', '), tlvs.describe(codec, name)]);
  return page(
    'IS-IS PDUs and TLVs',
    'The [IS-IS steps of a case](../isis.md) and `hopspec decode` use these names. This TLV advertises a locator with its End SID:',
    fenced(
      'yaml',
      '- locators:',
      '    locators:',
      '      - { prefix: "fc00:0:1::/48", tlvs: [{ end: { sid: "fc00:0:1::", behavior: End } }] }',
    ),
    NOTATION,
    '## PDUs',
    table(['Name', 'Types', 'Fields'], pdus),
    ...tlvs.sections(),
  );
}
