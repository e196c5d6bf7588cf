import { checked, listOf, oneOrMore, type Static, type TProperties, type mapping } from '../input/schema.js';
import type { Checkers } from '../input/validate.js';
import { formatIp, formatPrefix, networkOf, parseIp, parsePrefix } from '../wire/address.js';
import { textForms } from '../wire/field.js';

/** The values that a group of schema properties describes. */
export type Values<Properties extends TProperties> = Static<ReturnType<typeof mapping<Properties>>>;

export const MAIN_TABLE = 'main';
/** Hdr Ext Len has room for no more (RFC 8754 section 2). */
export const MOST_SEGMENTS = 127;

export const ipv6 = checked('ipv6', 'an IPv6 address');
export const ipv4 = checked('ipv4', 'an IPv4 address');
export const ip = checked('ip', 'an IPv4 or IPv6 address');
export const mac = checked('mac', 'a MAC address');
export const hex = checked('hex', 'octets in hex');
export const prefix = checked('prefix', 'an IPv4 or IPv6 prefix');
export const ipv6Prefix = checked('ipv6Prefix', 'an IPv6 prefix');
export const port = checked('port', "a port of this node; in a lab, the neighbour's name");
export const via = oneOrMore(port);
export const table = checked('name', 'a routing table; "main" is the default one');
export const segments = { ...listOf(ipv6, 1, MOST_SEGMENTS), description: 'segments in travel order' };

/** A router has one route of each name. */
export function routeName({ prefix, table = MAIN_TABLE }: { readonly prefix: string; readonly table?: string }) {
  return table === MAIN_TABLE ? prefix : `${prefix} in ${table}`;
}

function network(text: string): string {
  const written = parsePrefix(text);
  const masked = networkOf(written);
  if (masked.address.equals(written.address)) return formatPrefix(masked);
  throw new Error(`${text} has bits set beyond its length: did you mean "${formatPrefix(masked)}"?`);
}

export const valueCheckers: Checkers = {
  ...Object.fromEntries(
    Object.entries(textForms).map(([kind, form]) => [kind, (text: string) => form.format(form.parse(text))]),
  ),
  ip: (text) => formatIp(parseIp(text)),
  prefix: network,
  ipv6Prefix(text) {
    if (!text.includes(':')) throw new Error(`"${text}" is not an IPv6 prefix`);
    return network(text);
  },
  interfaceAddress: (text) => formatPrefix(parsePrefix(text)),
  // Names go into device commands, and Linux allows an interface 15 characters.
  name(text) {
    if (/^[A-Za-z][\w-]{0,10}$/.test(text)) return text;
    throw new Error(`${JSON.stringify(text)} is not a name: use a letter, then up to 10 letters, digits, "-" or "_"`);
  },
};
