import type { NodeConfig } from '../node-config.js';
import type { Vocabulary } from '../vocabulary.js';
import { srv6Problem } from './problems.js';
import { endpoints, headends, portOptions, sections, type Srv6Config } from './schema.js';

export { flavors, type Srv6Config } from './schema.js';

/** RFC 8754, RFC 8986 and the insertion draft. */
export const srv6Vocabulary = {
  endpoints,
  headends,
  flavors: ['PSP', 'USP', 'USD'],
  sections,
  portOptions,
  values: (config): Record<string, number> => ('oam' in config ? { oam: 0 } : {}),
  unroutedPorts: attachmentCircuits,
  problem: srv6Problem,
} satisfies Vocabulary;

/** The ports that carry a layer-2 service. */
export function attachmentCircuits(config: NodeConfig): string[] {
  const { sids = {}, l2Tables = {}, ports = {} } = config as Srv6Config;
  return [
    ...Object.values(sids).flatMap((sid) => (sid.behavior === 'End.DX2' && 'via' in sid ? [String(sid.via)] : [])),
    ...Object.values(l2Tables).flatMap((each) => each.ports),
    ...Object.keys(ports).filter((name) => ports[name]?.circuit),
  ];
}
