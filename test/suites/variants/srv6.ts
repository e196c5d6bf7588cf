import { InstalledList } from '../../../src/forwarder/applications/segment-list.js';
import { flowHash } from '../../../src/forwarder/flow-hash.js';
import { reportTimeExceeded } from '../../../src/forwarder/icmp.js';
import { Tunnel } from '../../../src/forwarder/srv6/encapsulation.js';
import { mapValues } from './variant.js';

const FULL_FORMS = ['H.Encaps', 'H.Encaps.L2', 'H.Insert', 'End.B6.Encaps', 'End.B6.Insert'];

const lacking = (features) => (differs) => ({
  target: { missing: (name) => (features.includes(name) ? (differs(), { cause: 'device', reason: name }) : undefined) },
});

/** RFC 8986 section 5: each head-end behaviour is one of its own. */
export const onlyReduced = lacking(FULL_FORMS);
export const onlyFull = lacking(FULL_FORMS.map((form) => `${form}.Red`));

/** RFC 9256 does not say which form of SRH a policy pushes. */
export const reducedPolicies = (differs) => ({
  patch: [
    InstalledList.prototype,
    'build',
    (build) =>
      function (service) {
        differs();
        return build.call(Object.create(this, { path: { value: { ...this.path, reduced: true } } }), service);
      },
  ],
});

const editing = (edit) => ({ family: { install: (router) => router.headerEditors.push(edit) } });

/** RFC 8986 section 5.2: the SRH of one segment MAY be left out, so it may stay. */
export const srhForOneSegment = (differs) =>
  editing(([ip, ...rest]) => {
    if (rest.some(({ fields }) => 'segmentsLeft' in fields)) return [ip, ...rest];
    differs();
    const at = rest[0]?.kind === 'hopByHop' ? 1 : 0;
    return [ip, ...rest.toSpliced(at, 0, { kind: 'srh', fields: { segmentList: [ip.fields.dst], segmentsLeft: 0 } })];
  });

/** RFC 8986 section 5.1 */
export const noSrhForOneSegment = (differs) =>
  editing((layers, { hmacKey }) => {
    const { segmentList = [], segmentsLeft, tlvs = [], flags } = layers[1]?.fields ?? {};
    if (layers.length !== 2 || segmentList.length !== 1 || segmentsLeft || tlvs.length || flags || hmacKey)
      return layers;
    differs();
    return [layers[0]];
  });

/** RFC 2473 section 6.3 */
export const outerHopLimit255 = (differs) =>
  editing(([ip, ...rest]) => (differs(), [{ ...ip, fields: { ...ip.fields, hopLimit: 255 } }, ...rest]));

/** RFC 6437 section 3 */
export const flowLabelOfFiveTuple = (differs) => ({
  patch: [
    Tunnel.prototype,
    'push',
    (push) =>
      function (packet, protocol, hash) {
        if (protocol !== 41 || hash !== undefined) return push.call(this, packet, protocol, hash);
        const unlabelled = packet.clone();
        unlabelled.setU32(0, 6 << 28);
        differs();
        return push.call(this, packet, protocol, flowHash(unlabelled, 1));
      },
  ],
});

/** RFC 6438 speaks of IP packets only. */
export const flowLabelOfMacs = (differs) => ({
  patch: [
    Tunnel.prototype,
    'push',
    (push) =>
      function (packet, protocol, hash) {
        if (protocol === 143) differs();
        return push.call(this, packet, protocol, protocol === 143 ? (packet.u32(2) ^ packet.u32(8)) >>> 0 : hash);
      },
  ],
});

/** RFC 8986 section 4.16: a node chooses the flavours of its SIDs. */
export const alwaysWith =
  (...flavors) =>
  (differs) => {
    const addedFlavors = ({ behavior, flavors: own = [] }) =>
      ['End', 'End.X', 'End.T'].includes(behavior) && own.every((one) => /^(PSP|USP|USD|NEXT-CSID)$/.test(one))
        ? flavors.filter((flavor) => !own.includes(flavor))
        : [];
    const withFlavors = (sid) =>
      addedFlavors(sid).length > 0
        ? (differs(), { ...sid, flavors: [...(sid.flavors ?? []), ...addedFlavors(sid)] })
        : sid;
    return { target: { addedFlavors }, config: (config) => ({ ...config, sids: mapValues(config.sids, withFlavors) }) };
  };

/** RFC 8986 section 4.1.1 leaves the upper layers to local configuration, and RFC 9259 needs these two. */
export const sidsAnswerPingAndTraceroute = (differs) => ({
  config: (config) => (config.sids && !config.upperLayers ? (differs(), { ...config, upperLayers: [17, 58] }) : config),
});

/** RFC 8754 section 4.3.1.1 moves to the next segment before it checks the hop limit. */
export const advancesBeforeTimeExceeded = (differs) => ({
  family: {
    wrapSid: (endpoint, { behavior, flavors = [] }) =>
      behavior !== 'End' || flavors.some((flavor) => flavor !== 'USP')
        ? endpoint
        : {
            ...endpoint,
            onSrh(packet) {
              const [srh, left] = [packet.headerOffset, packet.u8(packet.headerOffset + 3)];
              const hasFlags = packet.u8(srh + 5) !== 0;
              if (packet.u8(7) > 1 || hasFlags || left === 0 || left > packet.u8(srh + 4) + 1)
                return endpoint.onSrh(packet);
              packet.setU8(srh + 3, left - 1);
              packet.copy(24, srh + 8 + (left - 1) * 16, 16);
              differs();
              reportTimeExceeded(packet);
              return 'done';
            },
          },
  },
});

/** RFC 9800 section 6.2: any other method MAY be used. This one puts only NEXT-CSID SIDs into such a container. */
export const anotherCompression = (differs) => ({
  config(config) {
    if (!config.routes?.some(({ compress }) => compress === 'csid') || !config.knownSids) return config;
    differs();
    const blocks = config.knownSids.filter(({ flavors }) => flavors?.includes('NEXT-CSID'));
    const inBlock = ({ prefix }) => blocks.some((block) => prefix.startsWith(block.prefix.split('::')[0]));
    const unpacked = (known) => (!known.flavors && inBlock(known) ? { prefix: known.prefix } : known);
    return { ...config, knownSids: config.knownSids.map(unpacked) };
  },
});

/** The service programming draft says nothing of what returns to End.AM without an SRH. */
export const masqueradingDropsPlainPackets = (differs) => ({
  family: {
    install(router, { sids = {} }) {
      for (const { behavior, via, from = via } of Object.values(sids)) {
        if (behavior !== 'End.AM') continue;
        const passes = (packet, type) => type !== 0x86dd || [0, 43, 60].includes(packet.u8(6)) || (differs(), false);
        router.port(from).filters.unshift(passes);
      }
    },
  },
});
