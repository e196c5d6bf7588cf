import { networkOf, parseIp, parsePrefix, prefixContains } from '../../wire/address.js';
import { totalBits } from '../../wire/control-plane/srv6-fields.js';
import { allOf, holds } from '../../wire/control-plane/tlvs.js';
import { fieldsOf, itemsOf, textOf, type Fields } from '../../wire/field.js';
import type { Report } from '../rules.js';
import { everywhere } from './everywhere.js';

const LOCATOR_TLV = 27;
/** The table of RFC 9352 section 10. It sets no rule for a behaviour that it does not list. */
const OF_A_NODE = /^End(\.DT(4|6|46))?(\+|$)/;
const OF_A_LINK = /^End\.(X|DX4|DX6)(\+|$)/;

/** The rules of RFC 9352 that one LSP can break. An End.X SID's locator may be in another, so that is not asked. */
export function checkLsp({ tlvs }: Fields, report: Report): void {
  if (allOf(tlvs, 'malformed').some((tlv) => fieldsOf(tlv).type === LOCATOR_TLV)) {
    report('isisLocatorSize', () => 'its entries do not add up to its length');
  }
  const algorithms = new Map<string, unknown>();
  for (const { topology, reserved, locators } of allOf(tlvs, 'locators').map(fieldsOf)) {
    for (const locator of itemsOf(locators).map(fieldsOf)) {
      const { prefix, algorithm } = locator;
      const earlier = algorithms.get(`${topology} ${prefix}`) ?? algorithm;
      algorithms.set(`${topology} ${prefix}`, algorithm);
      if (earlier !== algorithm)
        report('isisLocator', () => `${prefix} has the algorithms ${earlier} and ${algorithm}`);
      if (reserved || fieldsOf(locator.flags).reserved) report('isisLocatorFlags', () => `so it is for ${prefix}`);
      checkLocator(locator, report);
    }
  }
  for (const sid of [...everywhere(tlvs, 'endX'), ...everywhere(tlvs, 'lanEndX')].map(fieldsOf)) {
    if (fieldsOf(sid.flags).reserved) report('isisLinkFlags', () => `so it is for ${sid.sid}`);
    checkSid(sid, OF_A_NODE, report);
  }
}

function checkLocator({ prefix, tlvs }: Fields, report: Report): void {
  const locator = parsePrefix(textOf(prefix));
  if (locator.length === 0 || !networkOf(locator).address.equals(locator.address)) {
    report('isisLocatorSize', () => `the locator is ${prefix}`);
  } else if (holds(tlvs, 'raw')) report('isisLocatorSize', () => `a sub-TLV of ${prefix} runs past what holds it`);
  for (const sid of allOf(tlvs, 'end').map(fieldsOf)) {
    if (fieldsOf(sid.flags).reserved) report('isisLocatorFlags', () => `so it is for ${sid.sid}`);
    if (!prefixContains(locator, parseIp(textOf(sid.sid))))
      report('isisLocator', () => `${sid.sid} is not in ${prefix}`);
    checkSid(sid, OF_A_LINK, report);
  }
}

function checkSid({ sid, behavior, tlvs }: Fields, misplaced: RegExp, report: Report): void {
  const [structure, second] = allOf(tlvs, 'structure').map(fieldsOf);
  const total = totalBits(structure ?? {});
  if (second) report('isisStructure', () => `${sid} has more than one`);
  else if (total > 128) report('isisStructure', () => `the parts of ${sid} have ${total} bits`);
  if (misplaced.test(textOf(behavior))) report('isisPlace', () => `${sid} is ${behavior}`);
}
