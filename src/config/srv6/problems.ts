import { unknownName } from '../../input/suggest.js';
import type { NodeConfig } from '../node-config.js';
import type { Srv6Config } from './schema.js';

const LARGEST_SRH = 2048;
const HMAC_TLV_OCTETS = 40;
const LONGEST_TLV_VALUE = 255;

/** The keys of a SID or route that the checks read. */
interface Entry {
  readonly behavior?: string;
  readonly prefix?: string;
  readonly prefixLength?: number;
  readonly flavors?: readonly string[];
  readonly segments?: readonly string[];
  readonly hmacKey?: number;
  readonly tlvs?: readonly { readonly value: string }[];
  readonly l2Table?: string;
  readonly exclude?: readonly { readonly argument: number; readonly ports: readonly string[] }[];
}

/** What the schema cannot see: names that lead nowhere, and policies that no SRH can hold. */
export function srv6Problem(node: NodeConfig): string | undefined {
  const config = node as Srv6Config;
  const entries: [string, Entry][] = [
    ...Object.entries(config.sids ?? {}).map(([name, sid]): [string, Entry] => [`the SID "${name}"`, sid]),
    ...(config.routes ?? []).map((route): [string, Entry] => [`the route ${route.prefix}`, route]),
  ];
  for (const [name, entry] of entries) {
    const problem = behaviorProblem(entry) ?? policyProblem(entry, config) ?? layer2Problem(entry, config);
    if (problem) return `${name}: ${problem}`;
  }
  const ids = (config.hmacKeys ?? []).map(({ id }) => id);
  const repeated = ids.find((id, index) => ids.indexOf(id) < index);
  if (repeated !== undefined) return `hmacKeys lists the id ${repeated} twice`;
  for (const [name, { ports, macs = [], vlans = [] }] of Object.entries(config.l2Tables ?? {})) {
    const stranger = [...macs, ...vlans].find(({ via }) => !ports.includes(via));
    if (stranger) return `the L2 table "${name}" has an entry via ${stranger.via}, which is not one of its ports`;
  }
  return undefined;
}

function behaviorProblem({ behavior = '', prefix, flavors = [] }: Entry): string | undefined {
  if (behavior.startsWith('H.Insert') && /^[\d./]+$/.test(prefix ?? '')) return `${behavior} takes IPv6 packets only`;
  const misplaced =
    /^End\.(B6|BM|D[XT])/.test(behavior) && flavors.find((name) => ['PSP', 'USP', 'USD'].includes(name));
  return misplaced ? `${misplaced} is a flavour of End, End.X and End.T, not of ${behavior}` : undefined;
}

function policyProblem({ behavior = '', segments, hmacKey, tlvs }: Entry, { hmacKeys = [] }: Srv6Config) {
  if (!segments || (hmacKey === undefined && !tlvs)) return undefined;
  if (hmacKey !== undefined && !hmacKeys.some(({ id }) => id === hmacKey)) return `hmacKeys has no id ${hmacKey}`;
  const lengths = (tlvs ?? []).map(({ value }) => value.length / 2);
  if (lengths.some((length) => length > LONGEST_TLV_VALUE)) return `a TLV holds at most ${LONGEST_TLV_VALUE} octets`;
  const entries = segments.length + Number(behavior.startsWith('H.Insert')) - Number(behavior.endsWith('.Red'));
  const fixed = 8 + 16 * entries + (hmacKey === undefined ? 0 : HMAC_TLV_OCTETS);
  const octets = lengths.reduce((sum, length) => sum + 2 + length, fixed);
  return octets > LARGEST_SRH ? `its SRH needs ${octets} octets, and ${LARGEST_SRH} fit` : undefined;
}

function layer2Problem({ l2Table, exclude = [], prefixLength = 128 }: Entry, { l2Tables = {} }: Srv6Config) {
  if (l2Table === undefined) return undefined;
  if (!Object.hasOwn(l2Tables, l2Table)) return unknownName('L2 table', l2Table, Object.keys(l2Tables));
  const tooWide = exclude.find(({ argument }) => argument >= 2 ** (128 - prefixLength));
  if (tooWide) return `the argument ${tooWide.argument} does not fit behind a prefixLength of ${prefixLength}`;
  const stranger = exclude.flatMap(({ ports }) => ports).find((port) => !l2Tables[l2Table]?.ports.includes(port));
  return stranger && `it excludes ${stranger}, which is not a port of "${l2Table}"`;
}
