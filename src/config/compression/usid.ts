import { checked, listOf, optional, type TProperties } from '../../input/schema.js';
import { parseIpv6 } from '../../wire/address.js';
import type { NodeConfig, SidConfig } from '../node-config.js';
import { table, via } from '../values.js';

const NEXT_CSID = 'NEXT-CSID';
const [BLOCK_BITS, CSID_BITS] = [32, 16];

/** The names under which vendors ship NEXT-CSID behaviours, with the flavours that each has unless it lists its own. */
const usidBehaviors: Readonly<Record<string, { behavior: string; flavors: string[]; keys: TProperties }>> = {
  uN: { behavior: 'End', flavors: ['PSP', 'USD'], keys: {} },
  uA: { behavior: 'End.X', flavors: ['PSP', 'USD'], keys: { via } },
  uDT4: { behavior: 'End.DT4', flavors: [], keys: { table } },
  uDT6: { behavior: 'End.DT6', flavors: [], keys: { table } },
  uDT46: { behavior: 'End.DT46', flavors: [], keys: { table } },
};

const flavors = optional({ ...listOf(checked('flavor'), 0), description: 'in place of PSP and USD; may be empty' });

export const usidEndpoints = Object.fromEntries(
  Object.entries(usidBehaviors).map(([name, { keys }]) => [name, { ...keys, flavors }]),
);

/** With each such name replaced by the behaviour, flavours and lengths that it stands for. */
export function withoutUsidNames<Config extends NodeConfig>(config: Config): Config {
  const sids = Object.entries(config.sids ?? {});
  if (!sids.some(([, { behavior }]) => behavior in usidBehaviors)) return config;
  return { ...config, sids: Object.fromEntries(sids.map(([name, sid]) => [name, spelledOut(sid)])) };
}

/** What operators call a SID, if it is a uSID. */
export function usidNameOf({ behavior, flavors }: Pick<SidConfig, 'behavior' | 'flavors'>): string | undefined {
  if (!flavors?.includes(NEXT_CSID)) return undefined;
  return Object.keys(usidBehaviors).find((name) => usidBehaviors[name]?.behavior === behavior);
}

/** The features that a profile lists for a vendor's name such as uN. */
export function featuresOfUsid(name: string): string[] | undefined {
  const meaning = Object.entries(usidBehaviors).find(([known]) => known.toLowerCase() === name.toLowerCase())?.[1];
  if (!meaning) return undefined;
  const parts = ['', ...[NEXT_CSID, ...meaning.flavors].map((flavor) => `+${flavor}`), '.blockLength', '.prefixLength'];
  return parts.map((part) => meaning.behavior + part);
}

function spelledOut(sid: SidConfig & { readonly blockLength?: number }): SidConfig {
  const meaning = usidBehaviors[sid.behavior];
  if (!meaning) return sid;
  const { blockLength = BLOCK_BITS } = sid;
  return {
    blockLength,
    prefixLength: blockLength + CSID_BITS * csidsIn(sid, blockLength),
    ...sid,
    behavior: meaning.behavior,
    flavors: [...new Set([NEXT_CSID, ...(sid.flavors ?? meaning.flavors)])],
  };
}

/** A function may stand alone after the block, or behind its node's CSID (RFC 9800 section 5.3). */
function csidsIn({ sid, behavior }: SidConfig, blockLength: number): number {
  if (!sid?.includes(':')) return behavior === 'uN' ? 1 : 2;
  const usedBits = 8 * (parseIpv6(sid).findLastIndex(Boolean) + 1);
  return Math.max(1, Math.ceil((usedBits - blockLength) / CSID_BITS));
}
