import type { DeviceConfig } from '../../config/node-config.js';
import type { srv6Vocabulary, Srv6Config } from '../../config/srv6/index.js';
import { MAIN_TABLE, type Values } from '../../config/values.js';
import type { LinuxMapping } from './mapping.js';
import { ANCHOR_DEVICE, type LinuxPlan } from './plan.js';
import { acceptSpentSrh, addBoundaryFilters, addHmac } from './srv6-security.js';

type Srv6 = typeof srv6Vocabulary;
type CrossConnect = Values<Srv6['endpoints']['End.DX6']>;
type TableLookup = Values<Srv6['endpoints']['End.DT6']>;
type Policy = Values<Srv6['headends']['H.Encaps']>;

const portName = ({ via }: CrossConnect) => [via].flat()[0] ?? '';
const peerOf = (sid: CrossConnect, plan: LinuxPlan) => plan.port(portName(sid)).peer;
const srh = ({ segments, hmacKey }: Policy) => `segs ${segments.join(',')}${hmacKey ? ` hmac ${hmacKey}` : ''}`;
const encapsulation = (mode: string) => (route: Policy) => `encap seg6 mode ${mode} ${srh(route)} dev ${ANCHOR_DEVICE}`;
const each = (features: string[], text: string) => Object.fromEntries(features.map((feature) => [feature, text]));

export const srv6Mapping: LinuxMapping = {
  endpoints: {
    End: () => 'action End',
    'End.X': (sid: CrossConnect, plan) => `action End.X nh6 ${peerOf(sid, plan)?.ipv6}`,
    'End.T': (sid: TableLookup, plan) => `action End.T table ${plan.tableId(sid.table)}`,
    'End.DX6': (sid: CrossConnect, plan) => `action End.DX6 nh6 ${peerOf(sid, plan)?.ipv6}`,
    'End.DX4'(sid: CrossConnect, plan) {
      // The kernel looks nh4 up like a destination. On a route with no gateway it would ARP for the packet's own.
      const nextHop = peerOf(sid, plan)?.ipv4;
      plan.addRoute(`${nextHop}/32`, MAIN_TABLE, plan.nextHop(portName(sid), 'ipv4'));
      return `action End.DX4 nh4 ${nextHop}`;
    },
    'End.DT6': ({ table }: TableLookup, plan) =>
      `action End.DT6 ${table === MAIN_TABLE ? 'table' : 'vrftable'} ${plan.tableId(table)}`,
    'End.DT4': (sid: TableLookup, plan) => `action End.DT4 vrftable ${plan.tableId(sid.table)}`,
    'End.DT46': (sid: TableLookup, plan) => `action End.DT46 vrftable ${plan.tableId(sid.table)}`,
    'End.DX2': (sid: CrossConnect, plan) => `action End.DX2 oif ${plan.port(portName(sid)).interface}`,
    'End.B6.Encaps': (sid: Policy) => `action End.B6.Encaps srh ${srh(sid)}`,
    'End.B6.Insert': (sid: Policy) => `action End.B6 srh ${srh(sid)}`,
  },
  headends: {
    'H.Encaps': encapsulation('encap'),
    'H.Encaps.Red': encapsulation('encap.red'),
    'H.Encaps.L2': encapsulation('l2encap'),
    'H.Encaps.L2.Red': encapsulation('l2encap.red'),
    'H.Insert': encapsulation('inline'),
  },
  flavors: { PSP: () => ({ name: 'psp' }) },
  install(plan, config) {
    acceptSpentSrh(plan, config);
    addSourceAddress(plan, config);
    addHmac(plan, config as Srv6Config);
    addBoundaryFilters(plan, config as Srv6Config);
  },
  features: {
    ...each(['hmacKeys', 'ports.hmac', 'H.Encaps.hmacKey', 'H.Insert.hmacKey', 'srv6Domain'], '4.10'),
    ...each(['H.Encaps.Red', 'H.Encaps.Red.hmacKey', 'H.Encaps.L2.Red'], '6.0'),
    'End.B6.Encaps.hmacKey': '4.14',
    'End.DT4': '5.11',
    'End.DT46': '5.14',
    'End+PSP': '6.3',
    counters: '5.13',
  },
  lacks: {
    ...each(['End.X+PSP', 'End.T+PSP'], 'seg6local takes the PSP flavour on End only'),
    ...each(
      ['End+USP', 'End.X+USP', 'End.T+USP', 'End+USD', 'End.X+USD', 'End.T+USD'],
      'seg6local refuses the flavour',
    ),
    ...each(['End.X.multipath', 'End.DX6.multipath', 'End.DX4.multipath'], 'a seg6local SID has one next hop'),
    ...each(['H.Encaps.tlvs', 'H.Encaps.Red.tlvs'], 'iproute2 can add no TLV but the HMAC'),
    'ports.circuit': 'l2encap is a route, so it takes only IP frames that are addressed to the router',
    upperLayers: 'a seg6local SID cannot be set to process an upper-layer header',
  },
  unsupported({ sids = {} }) {
    const needsVrf = Object.values(sids).find(
      (sid) => ['End.DT4', 'End.DT46'].includes(sid.behavior) && 'table' in sid && sid.table === MAIN_TABLE,
    );
    return needsVrf && `Linux binds ${needsVrf.behavior} to a VRF, never to the main table`;
  },
};

/** The source of the pushed headers is an address of the router's own, so that errors from the tunnel reach it. */
export function addSourceAddress(
  plan: LinuxPlan,
  { encapsulationSource: source, sids = {}, ports }: DeviceConfig,
): void {
  const taken = [
    ...Object.values(sids).map(({ sid }) => sid),
    ...Object.values(ports).map(({ ipv6 }) => ipv6?.split('/')[0]),
  ];
  if (source === undefined || taken.includes(source)) return;
  const address = `${source}/128 dev ${ANCHOR_DEVICE}`;
  plan.add(`address replace ${address} nodad noprefixroute`, `address del ${address}`);
}
