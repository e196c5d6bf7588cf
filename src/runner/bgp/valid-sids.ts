import { structureFault } from '../../control-plane/sid-rules.js';
import { parseIp, parsePrefix, prefixContains } from '../../wire/address.js';
import type { BgpRoute } from '../../wire/control-plane/routes.js';
import { allOf, firstOf } from '../../wire/control-plane/tlvs.js';
import { fieldsOf, itemsOf, textOf, type FieldValue, type Fields } from '../../wire/field.js';

/** The behaviours that may stand in a locator, and in an adjacency (RFC 9352 section 10). */
const IN_LOCATOR = /^End(\.DT(4|6|46))?(\+|$)/;
const IN_ADJACENCY = /^End\.(X|DX4|DX6)(\+|$)/;
const TABLED = /^End(\.(X|DX4|DX6|DT4|DT6|DT46))?(\+|$)/;

/** Why a receiver must ignore the SID, or an End.X SID, in a BGP-LS route (RFC 9514 section 8). */
export function linkStateSidFault({ attributes }: BgpRoute): string | undefined {
  const tlvs = firstOf(attributes, 'linkState');
  const own = { flags: fieldsOf(firstOf(tlvs, 'endpointBehavior')).flags, tlvs };
  return [own, ...['endX', 'isisLanEndX', 'ospfLanEndX'].flatMap((name) => allOf(tlvs, name).map(fieldsOf))]
    .map((sid) => structureFault(sid.flags, allOf(sid.tlvs, 'structure')))
    .find(Boolean);
}

/** The SIDs in one system's IS-IS TLVs that break RFC 9352 or the G-SRv6 rules, each with the reason. */
export function faultySids(tlvs: readonly FieldValue[]): { sid: string; fault: string }[] {
  const entries = (name: string, key: string): Fields[] =>
    allOf(tlvs, name).flatMap((tlv) =>
      itemsOf(fieldsOf(tlv)[key] ?? tlv).map((entry) => ({
        topology: fieldsOf(tlv).topology ?? 0,
        ...fieldsOf(entry),
      })),
    );
  const locators = entries('locators', 'locators');
  const check = (value: FieldValue, homes: readonly Fields[], allowed: RegExp) => {
    const { sid, flags, behavior, tlvs: inner } = fieldsOf(value);
    const atHome = homes.some(({ prefix }) => prefixContains(parsePrefix(textOf(prefix)), parseIp(textOf(sid))));
    const misplaced = TABLED.test(textOf(behavior)) && !allowed.test(textOf(behavior));
    const fault = !atHome
      ? 'it is in no matching locator'
      : misplaced
        ? `${textOf(behavior)} may not stand there`
        : structureFault(flags, allOf(inner, 'structure'));
    return fault ? [{ sid: textOf(sid), fault }] : [];
  };
  const disagrees = (one: Fields) =>
    locators.some(
      (other) => other.prefix === one.prefix && other.topology === one.topology && other.algorithm !== one.algorithm,
    );
  return [
    ...locators
      .filter(disagrees)
      .map(({ prefix }) => ({ sid: textOf(prefix), fault: 'the locator has several algorithms' })),
    ...locators.flatMap((locator) => allOf(locator.tlvs, 'end').flatMap((sid) => check(sid, [locator], IN_LOCATOR))),
    ...[...entries('neighbors', 'neighbors'), ...entries('topologyNeighbors', 'neighbors')].flatMap((link) =>
      [...allOf(link.tlvs, 'endX'), ...allOf(link.tlvs, 'lanEndX')].flatMap((sid) => {
        const homes = locators.filter(
          ({ topology, algorithm }) => topology === link.topology && algorithm === fieldsOf(sid).algorithm,
        );
        return check(sid, homes, IN_ADJACENCY);
      }),
    ),
  ];
}
