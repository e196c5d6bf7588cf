import type { DeviceConfig, SidConfig } from '../../../config/node-config.js';
import type { LabNode } from '../../../lab/topology.js';
import { parsePrefix } from '../../../wire/address.js';
import { SidLayout } from '../../sid-layout.js';
import type { Profile } from '../schema.js';
import type { PortFinder } from './ports.js';

export function srv6Variables(profile: Profile, router: LabNode, config: DeviceConfig, finder: PortFinder) {
  const layout = profile.sids && new SidLayout(profile.sids);
  const sids = Object.entries(config.sids ?? {}).map(([name, sid]) => ({
    ...sid,
    name,
    flavors: [...(sid.flavors ?? []), ...addedFlavors(profile, sid)],
    prefix: `${sid.sid}/${sid.prefixLength ?? 128}`,
    function: layout?.functionOf(sid.sid) ?? null,
    table: finder.tableOf(sid),
    via: finder.viaOf(sid, sid.behavior === 'End.DX4' ? '0.0.0.0' : '::'),
  }));
  const prefix = config.locator ?? layout?.locatorOf(config) ?? layout?.locatorFor(router);
  if (prefix === undefined) return { sids, locator: null };
  const { nodeLength = null, functionLength = null } = profile.sids ?? {};
  const { length } = parsePrefix(prefix);
  return { sids, locator: { prefix, length, blockLength: layout?.blockLength ?? null, nodeLength, functionLength } };
}

export function addedFlavors({ alwaysFlavors }: Profile, sid: Pick<SidConfig, 'behavior' | 'flavors'>): string[] {
  return (alwaysFlavors?.[sid.behavior] ?? []).filter((flavor) => !sid.flavors?.includes(flavor));
}
