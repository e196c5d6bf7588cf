import type { DeviceConfig } from '../../config/node-config.js';
import type { ProtocolConfig } from '../../config/routing-protocols/index.js';
import { isis } from '../../config/routing-protocols/isis.js';
import type { Family } from '../family.js';
import { Isis } from './isis.js';
import { L3vpn } from './l3vpn.js';
import { LabeledUnicast } from './labeled-unicast.js';

// With another system ID it is another router.
const ISIS_KEYS = Object.keys(isis.properties).flatMap((key) => (key === 'system' ? [] : `isis.${key}`));

export const routingProtocolsFamily: Family = {
  inPlace: [
    ...ISIS_KEYS,
    'isisOptions',
    'l3vpn.neighbors',
    'l3vpn.tables',
    'labeledUnicast.srgb',
    'labeledUnicast.domain',
    'labeledUnicast.prefixes',
    'usid',
    'learn',
  ],
  configure(router, config: DeviceConfig & ProtocolConfig) {
    if (config.isis) router.service(Isis);
    if (config.l3vpn) router.service(L3vpn).configure(config);
    if (config.labeledUnicast) router.service(LabeledUnicast).configure();
  },
};
