import { formatPrefix, networkOf, parsePrefix } from '../../wire/address.js';
import { allOf, firstOf } from '../../wire/control-plane/tlvs.js';
import { fieldsOf, itemsOf, numberOf, textOf, type FieldValue, type Fields } from '../../wire/field.js';
import { Label } from '../../wire/mpls/label.js';
import { LspFlag } from './identity.js';

/** What one system or pseudonode says, in the order of its fragments. */
export interface System {
  readonly isOverloaded: boolean;
  readonly tlvs: readonly FieldValue[];
}

/** By node ID. */
export type Systems = ReadonlyMap<string, System>;

/** ISO 10589 section 7.2.5: without its fragment zero, nothing of a system counts. */
export function systemsOf(lsps: readonly Fields[]): Systems {
  const systems = new Map<string, System & { tlvs: FieldValue[] }>();
  for (const { id, lifetime, flags, tlvs } of lsps.toSorted((a, b) => (textOf(a.id) < textOf(b.id) ? -1 : 1))) {
    if (lifetime === 0) continue;
    const node = textOf(id).slice(0, -2);
    if (id === `${node}00`) systems.set(node, { isOverloaded: (numberOf(flags) & LspFlag.overload) > 0, tlvs: [] });
    systems.get(node)?.tlvs.push(...itemsOf(tlvs));
  }
  return systems;
}

/** The entries of all TLVs of this name. */
export function entriesOf(system: System | undefined, name: string): Fields[] {
  return allOf(system?.tlvs, name).flatMap(itemsOf).map(fieldsOf);
}

export function prefixesOf(system: System | undefined): Fields[] {
  return [...entriesOf(system, 'ipv4Prefixes'), ...entriesOf(system, 'ipv6Prefixes')];
}

export function networkIn({ prefix }: Fields): string {
  return formatPrefix(networkOf(parsePrefix(textOf(prefix))));
}

/** The locators of the standard topology that a receiver may use (RFC 9352 sections 7.1 and 7.2). */
export function locatorsOf(system: System | undefined): Fields[] {
  const locators = allOf(system?.tlvs, 'locators')
    .map(fieldsOf)
    .filter(({ topology }) => topology === 0)
    .map((tlv) => itemsOf(tlv.locators).map(fieldsOf))
    .filter((entries) => !entries.some(({ prefix }) => prefix === '::/0'))
    .flat()
    .map((locator): Fields => ({ ...locator, prefix: networkIn(locator) }));
  const contradicts = (one: Fields) => (other: Fields) =>
    other.prefix === one.prefix && other.algorithm !== one.algorithm;
  return locators.filter((locator) => !locators.some(contradicts(locator)));
}

/** RFC 8667 section 3.2 */
export function algorithmsOf(system: System | undefined): readonly FieldValue[] {
  return itemsOf(capabilityOf(system, 'algorithms') ?? [0]);
}

/** RFC 8667 section 3.1. An SRGB with a label that is reserved, or is none, is ignored (RFC 8660 section 2.3). */
export function srgbOf(system: System | undefined): { first: number; last: number }[] {
  const ranges = itemsOf(fieldsOf(capabilityOf(system, 'srgb')).ranges).map((range) => {
    const first = labelIn(fieldsOf(range).first);
    return { first, last: first + numberOf(fieldsOf(range).size) - 1 };
  });
  return ranges.every(({ first, last }) => first >= Label.firstUnreserved && last <= Label.last) ? ranges : [];
}

/** RFC 8667 section 2.3: a label is the 20 rightmost bits of its three octets. */
export function labelIn(octets: FieldValue | undefined): number {
  return numberOf(octets) & Label.last;
}

/** Of several, the first in the lowest fragment counts (RFC 8667 sections 3.1 and 3.2). */
function capabilityOf(system: System | undefined, name: string): FieldValue | undefined {
  const subTlvs = allOf(system?.tlvs, 'capability').flatMap((tlv) => itemsOf(fieldsOf(tlv).tlvs));
  return firstOf(subTlvs, name);
}
