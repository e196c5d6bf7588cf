import type { Srv6Config, srv6Vocabulary } from '../../config/srv6/index.js';
import { Protocol } from '../../wire/numbers.js';
import { adjacencies } from '../adjacency.js';
import type { Family, SidOf } from '../family.js';
import { localRoute } from '../local.js';
import { Reassembly } from '../reassembly.js';
import type { Router } from '../router.js';
import { guardDomain } from './boundary.js';
import { Circuits } from './circuits.js';
import { choosingByOuterHeader, decapsulating } from './decapsulation.js';
import { boundByEncapsulation, encapsulating, type Policy } from './encapsulation.js';
import { end, lookUp, lookUpIn } from './end.js';
import { penultimateSegmentPop, ultimateSegmentDecapsulation, ultimateSegmentPop } from './flavors.js';
import { verifying } from './hmac.js';
import { boundByInsertion, inserting } from './insertion.js';
import { L2Tables } from './l2-table.js';
import {
  byIpDestination,
  crossConnectFrames,
  encapsulateFrames,
  floodFrames,
  lookUpMac,
  lookUpVlans,
} from './layer2.js';
import { OamProcess } from './oam.js';

type Sid<Name extends keyof (typeof srv6Vocabulary)['endpoints']> = SidOf<typeof srv6Vocabulary, Name>;

const crossConnect =
  (...protocols: number[]) =>
  (sid: Sid<'End.DX6'>, router: Router) =>
    decapsulating(protocols, adjacencies(router, sid.via).handle);

const tableLookup =
  (...protocols: number[]) =>
  (sid: Sid<'End.DT6'>, router: Router) =>
    decapsulating(protocols, lookUp, router.table(sid.table));

const l2TableOf = (sid: Sid<'End.DT2U'>, router: Router) => router.service(L2Tables).named(sid.l2Table);

export const srv6Family: Family = {
  endpoints: {
    End: () => end(lookUp),
    'End.X': (sid: Sid<'End.X'>, router) => end(adjacencies(router, sid.via).handle),
    'End.T': (sid: Sid<'End.T'>, router) => end(lookUpIn(router.table(sid.table))),
    'End.DX6': crossConnect(Protocol.ipv6),
    'End.DX4': crossConnect(Protocol.ipv4),
    'End.DT6': tableLookup(Protocol.ipv6),
    'End.DT4': tableLookup(Protocol.ipv4),
    'End.DT46': tableLookup(Protocol.ipv4, Protocol.ipv6),
    'End.DX2': (sid: Sid<'End.DX2'>, router) => crossConnectFrames(router.port(sid.via)),
    'End.DX2V': (sid: Sid<'End.DX2V'>, router) => lookUpVlans(l2TableOf(sid, router)),
    'End.DT2U': (sid: Sid<'End.DT2U'>, router) => lookUpMac(l2TableOf(sid, router)),
    'End.DT2M': (sid: Sid<'End.DT2M'>, router) => floodFrames(l2TableOf(sid, router), sid),
    'End.B6.Encaps': (sid: Policy, router) => boundByEncapsulation(router, sid, false),
    'End.B6.Encaps.Red': (sid: Policy, router) => boundByEncapsulation(router, sid, true),
    'End.B6.Insert': (sid: Policy, router) => boundByInsertion(router, sid, false),
    'End.B6.Insert.Red': (sid: Policy, router) => boundByInsertion(router, sid, true),
  },
  headends: {
    'H.Encaps': (route: Policy, router) => encapsulating(router, route, false),
    'H.Encaps.Red': (route: Policy, router) => encapsulating(router, route, true),
    'H.Encaps.L2': (route: Policy, router) => byIpDestination(encapsulateFrames(router, route, false)),
    'H.Encaps.L2.Red': (route: Policy, router) => byIpDestination(encapsulateFrames(router, route, true)),
    'H.Insert': (route: Policy, router) => inserting(router, route, false),
    'H.Insert.Red': (route: Policy, router) => inserting(router, route, true),
  },
  flavors: {
    PSP: penultimateSegmentPop,
    USP: ultimateSegmentPop,
    USD: (endpoint, sid: { table?: string }, router) => ultimateSegmentDecapsulation(endpoint, router.table(sid.table)),
  },
  wrapSid(endpoint, sid, router) {
    const verified = verifying(choosingByOuterHeader(endpoint, (sid as Sid<'End.X'>).via), router);
    return (router.config as Srv6Config).oam ? router.service(OamProcess).watching(verified) : verified;
  },
  install(router, device) {
    const { encapsulationSource, srv6Domain } = device as Srv6Config;
    router.onFragment = (packet) => router.service(Reassembly).take(packet);
    if (encapsulationSource) router.table().set(encapsulationSource, localRoute);
    if (srv6Domain) guardDomain(router, srv6Domain);
  },
  inPlace: ['ports.circuit'],
  configure: (router) => router.service(Circuits).configure(),
};
