import type { DeviceConfig } from '../../config/node-config.js';
import type { ProtocolConfig } from '../../config/routing-protocols/index.js';
import { parsePrefix } from '../../wire/address.js';

/** The configuration with the SIDs and Adj-SIDs that `learn` names written in, so that a fault is laid to their behaviour. */
export function withLearnedSids(
  config: DeviceConfig & ProtocolConfig,
  values: ReadonlyMap<string, unknown>,
): DeviceConfig {
  const { learn = {}, usid, locator = '::/0', name: node } = config;
  const learned = Object.entries(learn).map(([name, wanted]) => ({
    name,
    wanted,
    value: values.get(`${node}.${name}`),
  }));
  const sids = learned.flatMap(({ name, wanted, value }) => {
    if (!('sid' in wanted)) return [];
    const prefixLength = usid && wanted.sid === 'End' ? parsePrefix(locator).length : 128;
    return [
      [name, { sid: String(value), behavior: wanted.sid, prefixLength, flavors: usid ? ['NEXT-CSID'] : [] }] as const,
    ];
  });
  const labels = learned.flatMap(({ name, wanted, value }) =>
    'label' in wanted && wanted.label === 'Adj-SID'
      ? [[name, { label: value, via: String(wanted.neighbor) }] as const]
      : [],
  );
  if (learned.length === 0) return config;
  const { adjacencySids } = config as { adjacencySids?: object };
  const more = {
    sids: { ...config.sids, ...Object.fromEntries(sids) },
    adjacencySids: { ...adjacencySids, ...Object.fromEntries(labels) },
  };
  return { ...config, ...more };
}
