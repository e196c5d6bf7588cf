import type { Mismatch } from '../results.js';
import { brief } from './brief.js';

/** What is wrong in a decoded BGP or IS-IS message, without the values. */
export interface Difference {
  readonly how: 'wrong' | 'lacks' | 'has' | 'repeats' | 'order' | 'invalid';
  /** The attributes and TLVs down to the field: ["prefixSid", "l3Service", "sid", "flags"]. */
  readonly path: readonly string[];
  /** Completes "The router advertises a route". */
  readonly words: string;
}

/** Names of lists, and of the conditions that a case writes. */
const SCAFFOLD = /^(attributes|tlvs|value|lsp|update|descriptors|including|excluding|oneOf|inAnyOrder|not|once|)$/;

const NAMES: Readonly<Record<string, string>> = {
  asPath: 'AS_PATH',
  localPref: 'LOCAL_PREF',
  med: 'MULTI_EXIT_DISC',
  originatorId: 'ORIGINATOR_ID',
  clusterList: 'CLUSTER_LIST',
  reach: 'MP_REACH_NLRI',
  prefixSid: 'Prefix-SID',
  adjSid: 'Adj-SID',
  l3Service: 'L3 Service TLV',
  l2Service: 'L2 Service TLV',
  linkState: 'BGP-LS Attribute',
  tunnel: 'Tunnel Encapsulation Attribute',
  srPolicy: 'SR Policy TLV',
  capability: 'Router Capability TLV',
  structure: 'SID Structure',
  end: 'End SID',
  endX: 'End.X SID',
  algorithms: 'list of algorithms',
  ranges: 'range',
  labels: 'label',
  labelIndex: 'Label-Index TLV',
  pmsiTunnel: 'PMSI Tunnel Attribute',
  locators: 'locator',
  unknown: 'unknown TLV',
  reserved: 'reserved field',
  reserved2: 'second reserved field',
  behavior: 'behaviour',
};

export function differenceOf({ field, expected, actual }: Mismatch): Difference {
  const path = field
    .replace(/\[\d+\]/g, '')
    .split('.')
    .filter((name) => !SCAFFOLD.test(name));
  const within = (names: readonly string[]) => (names.length > 0 ? ` in its ${placeOf(names)}` : '');
  const about = (how: Difference['how'], names: readonly string[], words: (name: string) => string): Difference => ({
    how,
    path: [...path, ...names],
    words: `${words(wordsFor(names[0] ?? '', path.length === 0 && field === 'attributes'))}${within(path)}`,
  });
  const [wanted, found] = [namesIn(expected), namesIn(actual)];
  const item = brief(plain(expected.replace(/^(an item|no) /, '')));
  if (expected === 'a valid SID') return { how: 'invalid', path: [actual], words: `with an invalid SID: ${actual}` };
  if (expected.startsWith('the order')) return about('order', [], () => 'with its parts out of order');
  if (expected.startsWith('one '))
    return about('repeats', [expected.slice(4)], (name) => `without exactly one ${name}`);
  if (expected.startsWith('an item')) return about('lacks', wanted.slice(0, 1), (name) => `without ${name || item}`);
  if (expected.startsWith('no '))
    return about(
      'has',
      wanted,
      (name) => `with a forbidden ${wanted.length === 1 ? name : `form of the ${wordsFor(wanted[1] ?? '')}`}`,
    );
  // Flags that are the usual ones for their attribute are not written out.
  if (field === 'attributes.flags') return { how: 'wrong', path, words: 'with the wrong flags on an attribute' };
  if (actual === 'absent')
    return { how: 'lacks', path, words: `without ${wordsFor(path.at(-1) ?? '')}${within(path.slice(0, -1))}` };
  const [lacking] = /^[[{]/.test(actual)
    ? wanted.filter((name) => !found.includes(name) && new RegExp(`{ ${name}: ([{[]|any)`).test(expected))
    : [];
  if (lacking && field.endsWith(']'))
    return about('order', [], () => `with something else in the place of ${wordsFor(lacking)}`);
  if (lacking) return about('lacks', [lacking], (name) => `without ${name}`);
  if (/^\[?\{/.test(actual)) return { how: 'wrong', path, words: `with the wrong content${within(path)}` };
  const values = `${brief(plain(actual)) || 'empty'}, not ${brief(plain(expected))}`;
  return { how: 'wrong', path, words: `whose ${placeOf(path) || 'content'} is ${values}` };
}

/** The keys in a written value. */
function namesIn(value: string): string[] {
  return (value.replace(/"[^"]*"/g, '').match(/\w+(?=: )/g) ?? []).filter((name) => !SCAFFOLD.test(name));
}

/** "N flag of the Prefix-SID" */
function placeOf(path: readonly string[]): string {
  const names = path.filter(
    (name, index) => name !== path[index + 1] && (name !== 'flags' || index === path.length - 1),
  );
  const [parent, own = ''] = [names.at(-2), names.at(-1)];
  const words = own.length === 1 ? `${own.toUpperCase()} flag` : own === 'flags' ? 'flags field' : wordsFor(own);
  if (parent === 'nlri' && !own.startsWith('label')) return `NLRI's ${words}`;
  return parent ? `${words} of the ${wordsFor(parent)}` : words;
}

function wordsFor(name: string, isAttribute = false): string {
  if (name === 'unknown' && isAttribute) return 'unknown attribute';
  return (
    NAMES[name] ??
    name
      .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
      .replace(/\b(sid|srgb|srlb|msd|nlri|rd|as|id|sr|igp|bgp|te|open|notification)\b/g, (word) => word.toUpperCase())
      .replace(/\bipv/, 'IPv')
      .replace('srv6', 'SRv6')
  );
}

function plain(value: string): string {
  return value
    .replace(/\{ min: (\d+), max: (\d+) \}/g, '$1 to $2')
    .replace(
      /\{ (min|max): (\d+) \}/g,
      (_, end: string, bound: string) => `at ${end === 'min' ? 'least' : 'most'} ${bound}`,
    )
    .replace(/^\{ oneOf: \[(.*)\] \}$/, (_, choices: string) => choices.replaceAll(', ', ' or '))
    .replace(/^\{ inside: (.*) \}$/, 'within $1')
    .replaceAll('"', '');
}
