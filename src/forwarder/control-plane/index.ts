import type { ControlConfig } from '../../config/control-plane/index.js';
import type { DeviceConfig } from '../../config/node-config.js';
import { describeSelf } from '../../control-plane/producer.js';
import { serviceRoutesOf, transitPrefixSid } from '../../control-plane/service-routes.js';
import type { Family } from '../family.js';
import { installPolicies } from './policies.js';
import { installRoutes } from './routes.js';
import { startSpeaker } from './speaker.js';

export const controlPlaneFamily: Family = {
  install(router, config: DeviceConfig & ControlConfig) {
    const { speaker: settings, linkState, serviceRoutes, bgpHeadEnd } = config;
    if (!settings) return;
    const services = serviceRoutes && { ...config, speaker: settings, serviceRoutes };
    const speaker = startSpeaker(router, settings, services && transitPrefixSid(services));
    if (linkState) speaker.originate(describeSelf({ ...config, speaker: settings, linkState }));
    if (services) speaker.originate(serviceRoutesOf(services));
    if (!bgpHeadEnd) return;
    installPolicies(router, speaker, bgpHeadEnd.report);
    installRoutes(router, speaker, bgpHeadEnd.imports);
  },
};
