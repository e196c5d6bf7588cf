import { labelAt } from '../../../src/config/mpls/labels.js';
import { parsePrefix } from '../../../src/wire/address.js';
import { mapValues } from './variant.js';

/** RFC 8660 section 2.5.1: other rules MAY be used. Here the longer address wins, then the higher one. */
export const anotherTieBreak = (differs) => ({
  config(config) {
    const rank = ({ prefix }) => parsePrefix(prefix).address.toString('hex').padStart(32, '0');
    const loses = (sid) =>
      Object.values(config.prefixSids).some((other) => other.index === sid.index && rank(other) > rank(sid));
    // An index beyond the SRGB has no label.
    const prefixSids = mapValues(config.prefixSids, (sid) => (loses(sid) ? (differs(), { ...sid, index: 1e6 }) : sid));
    return { ...config, prefixSids };
  },
});

/** RFC 3032 section 2.2: the last label may be all that tells a router the protocol under it. */
export const oneFamilyUnderALabel = (differs) => ({
  family: {
    install(router) {
      const versionUnder = (label) => {
        const { adjacencySids, peeringSids, labels, prefixSids = {}, srgb } = router.config;
        const local = [adjacencySids, peeringSids, labels]
          .flatMap((section = {}) => Object.values(section))
          .find((entry) => entry.label === label && !entry.swap);
        if (local) return local.payload === 'ipv4' ? 4 : 6;
        const pops = ({ via, penultimate }) => !via || penultimate === 'pop';
        const global = Object.values(prefixSids).find((sid) => pops(sid) && labelAt(srgb, sid.index) === label);
        return global && (global.prefix.includes(':') ? 6 : 4);
      };
      const passes = (packet, etherType) => {
        const version = etherType === 0x8847 && packet.u8(2) & 1 && versionUnder(packet.u32(0) >>> 12);
        return !version || (differs(), packet.u8(4) >> 4 === version);
      };
      for (const port of router.ports) port.filters.push(passes);
    },
  },
});

/** RFC 3443 prefers no model. */
export const shortPipeByDefault = (differs) => ({
  config: (config) =>
    !config.ttlModel && (config.labels ?? config.prefixSids ?? config.adjacencySids)
      ? (differs(), { ...config, ttlModel: 'shortPipe' })
      : config,
});
