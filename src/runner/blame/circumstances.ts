import type { Srv6Config } from '../../config/srv6/index.js';
import { fieldsOf, itemsOf, numberOf } from '../../wire/field.js';
import type { Layer } from '../../wire/header.js';
import { Icmpv6Type } from '../../wire/numbers.js';
import { isErrorMessage } from '../classify.js';
import { WRONG_HMAC } from './fields.js';
import { TOO_HIGH, TOO_LOW } from './hop-count.js';
import { extensionsOf, hasOptions, hopCountOf, payloadKindOf } from './layers.js';
import { byKind, ofKind, type Charge, type Scene } from './scene.js';
import { errorWords } from './words.js';

/** What is special about a packet, and so decides what must become of it. */
export interface Circumstance extends Pick<Charge, 'rule' | 'fault' | 'partOf' | 'explainedBy'> {
  /** "a packet whose hop limit has run out" */
  readonly packet: string;
}

/** `error` is the one that the packet must draw, if any. */
type Recognizer = (scene: Scene, error?: Layer) => Circumstance | false | undefined;

const VALID_HMAC = 'refused a valid HMAC';
const REASSEMBLY = ['reassemble', 'overlap', 'atomic', 'odd-length', 'too-long', 'first-fragment'];
const OPTION_RULES = ['rfc8200/4.2/discard', 'rfc8200/4.2/report', 'rfc8200/4.2/in-order', 'rfc8200/4/in-order'];
const CHAIN_RULES = ['rfc8200/4/unknown-next-header', 'rfc4443/3.4/discard', 'rfc9800/4.1.1/order'];

const srhOf = ({ packet }: Scene) => extensionsOf(packet).find(({ kind }) => kind === 'srh')?.fields;
const hasTlv = (scene: Scene, name: string) => itemsOf(srhOf(scene)?.tlvs).some((tlv) => name in fieldsOf(tlv));
const atSid = ({ action }: Scene) => action.entry !== undefined && 'sid' in action.entry;
const draws = (error: Layer | undefined, name: string) => error !== undefined && errorWords(error) === name;
const problem = (error: Layer | undefined, code: number) =>
  draws(error, 'Parameter Problem') && numberOf(error?.fields.code, code) === code;

function checksHmac(scene: Scene): boolean {
  const mode = (scene.config as Srv6Config).ports?.[scene.port.name]?.hmac ?? 'ignore';
  return atSid(scene) && (mode === 'required' || (mode === 'ifPresent' && hasTlv(scene, 'hmac')));
}

export const toReassemble: Recognizer = ({ inFragments, action }) =>
  inFragments &&
  (action.kinds.includes('decapsulate') || action.kinds.includes('deliver')) && {
    packet: 'a fragment that it must reassemble first',
    rule: REASSEMBLY.map((label) => `rfc8200/4.5/${label}`),
    fault: 'no reassembly',
  };

const overrun: Recognizer = (scene) =>
  atSid(scene) &&
  hasTlv(scene, 'raw') && {
    packet: 'a packet with a TLV that runs past its SRH',
    rule: ['rfc8754/2.1/contained', 'rfc8754/2.1/ignored-by-default'],
    fault: 'TLV overrun',
  };

export function overMtu(scene: Scene, rule: 'tooBig' | 'fragmenting'): Circumstance {
  const mtu = scene.action.kinds.includes('encapsulate') ? 'the tunnel MTU' : 'the MTU';
  const name = scene.action.rules.tooBig?.[0]?.startsWith('rfc3032') ? 'labelled packet too big' : undefined;
  const fault = name ? { fault: name, partOf: byKind(scene, 'too big') } : ofKind(scene, 'too big');
  return { packet: `a packet over ${mtu}`, rule, ...fault };
}

/** Why a packet must not be forwarded, in the order in which a node would notice. */
export const refusals: readonly Recognizer[] = [
  ({ packet, config }, error) => {
    const isFromTunnel = packet[0]?.fields.dst === config.encapsulationSource && packet.some(isErrorMessage);
    const label = /Too Big|Fragmentation/.test(error ? errorWords(error) : '') ? 'too-big' : 'unreachable';
    const rule = [`rfc2473/${error?.kind === 'icmp' ? '8.3' : '8.2'}/${label}`];
    return (
      isFromTunnel && error && { packet: 'an ICMP error from inside its tunnel', rule, fault: 'error not relayed' }
    );
  },
  (scene, error) =>
    (draws(error, 'Packet Too Big') || draws(error, 'Fragmentation Needed')) && overMtu(scene, 'tooBig'),
  (scene, error) =>
    (error
      ? draws(error, 'Time Exceeded')
      : hopCountOf(scene.packet[0]) <= 1 && !scene.action.kinds.includes('decapsulate')) && {
      packet: `a packet whose ${scene.packet[0]?.kind === 'ipv6' && error?.kind !== 'icmp' ? 'hop limit' : 'TTL'} has run out`,
      rule: 'expiry',
      fault: 'expiry',
      partOf: byKind(scene, TOO_HIGH),
    },
  (_, error) =>
    draws(error, 'Destination Unreachable') &&
    numberOf(error?.fields.code) === 0 && {
      packet: 'a packet that it has no route for',
      rule: 'noRoute',
      fault: 'no route',
    },
  (_, error) =>
    problem(error, 4) && {
      packet: 'a packet whose upper-layer header it does not take',
      rule: 'upperLayer',
      fault: 'upper layer',
    },
  toReassemble,
  (scene, error) =>
    !!scene.action.rules.segmentsRemain &&
    numberOf(srhOf(scene)?.segmentsLeft) > 0 &&
    (!error || problem(error, 0)) && {
      packet: 'a packet with segments left',
      rule: 'segmentsRemain',
      fault: 'segments remain',
    },
  (scene, error) => {
    const [left = 0, last = 0, length = 2] = ['segmentsLeft', 'lastEntry', 'hdrExtLen']
      .map((name) => srhOf(scene)?.[name])
      .map((value) => value as number | undefined);
    const isOutOfRange = left > last + 1 || last > Math.floor(length / 2) - 1;
    const packet = 'a packet whose Segments Left or Last Entry is out of range';
    return (
      !!scene.action.rules.badSrh &&
      isOutOfRange &&
      (!error || problem(error, 0)) && { packet, rule: 'badSrh', fault: 'bad SRH' }
    );
  },
  overrun,
  (scene, error) =>
    checksHmac(scene) && {
      packet: 'a packet whose HMAC does not verify',
      rule: error
        ? ['rfc8754/2.1.2.1/report']
        : ['rfc8754/2.1.2.1/discard', 'rfc8754/2.1.2.1/current-segment', 'rfc8754/4.3.1.1.1/per-port'],
      fault: 'bad HMAC',
      partOf: [VALID_HMAC],
    },
  ({ packet }) =>
    extensionsOf(packet).some(({ kind, fields }) => kind === 'routing' && numberOf(fields.segmentsLeft) > 0) && {
      packet: 'a packet with an unknown routing type',
      rule: ['rfc8200/4.4/unknown-live'],
      fault: 'unknown routing type',
    },
  (scene, error) => {
    const rules = problem(error, 2) ? [...OPTION_RULES.slice(1), ...CHAIN_RULES] : [...OPTION_RULES, ...CHAIN_RULES];
    const isAbout = problem(error, 2) || rules.some((id) => scene.covers.includes(id));
    const packet = 'a packet whose options headers it must refuse';
    return (
      atSid(scene) &&
      extensionsOf(scene.packet).some(hasOptions) &&
      isAbout && { packet, rule: rules, fault: 'options' }
    );
  },
];

/** What a node may stumble over in a packet that is valid. */
export const oddities: readonly Recognizer[] = [
  toReassemble,
  overrun,
  (scene) =>
    atSid(scene) &&
    hasTlv(scene, 'pad1') && {
      packet: 'a packet with a Pad1 in its SRH',
      rule: ['rfc8754/2.1.1/padding-ignored'],
      fault: 'refused Pad1',
    },
  (scene) =>
    checksHmac(scene) && {
      packet: 'a packet with a valid HMAC',
      rule: ['rfc8754/2.1.2.1/success'],
      fault: VALID_HMAC,
      partOf: [WRONG_HMAC],
    },
  (scene) =>
    atSid(scene) &&
    itemsOf(srhOf(scene)?.tlvs).length > 0 && {
      packet: 'a packet with TLVs in its SRH',
      rule: ['rfc8754/2.1/ignored-by-default', 'rfc8754/2.1/unknown-ignored', 'rfc8754/2.1.1/padding-ignored'],
      fault: 'refused TLVs',
    },
  (scene) =>
    scene.packet.some(
      (layer, index) =>
        hopCountOf(layer) <=
        (index === 0 || scene.action.kinds.includes('decapsulate') || layer.kind === 'mpls' ? 2 : -1),
    ) && {
      packet: 'a packet that has a hop left',
      rule: 'expiry',
      fault: 'early expiry',
      explainedBy: [...(scene.packet[0]?.kind === 'mpls' ? byKind(scene, TOO_HIGH) : []), ...byKind(scene, TOO_LOW)],
    },
  (scene) =>
    !!scene.action.rules.reducedSrh &&
    numberOf(srhOf(scene)?.segmentsLeft) > numberOf(srhOf(scene)?.lastEntry) && {
      packet: 'a packet with a reduced SRH',
      rule: 'reducedSrh',
      fault: 'refused a reduced SRH',
    },
  (scene) =>
    atSid(scene) &&
    numberOf(srhOf(scene)?.flags) > 0 && {
      packet: 'a packet with an unused SRH flag set',
      rule: ['rfc8754/2/flags-ignored'],
      fault: 'refused flags',
    },
  (scene) =>
    atSid(scene) &&
    numberOf(srhOf(scene)?.tag) > 0 && {
      packet: 'a packet with a Tag',
      rule: ['rfc8754/2/tag-ignored'],
      fault: 'refused a Tag',
    },
  (scene) =>
    atSid(scene) &&
    extensionsOf(scene.packet).some(({ kind }) => kind !== 'srh' && kind !== 'vsidSrh') && {
      packet: 'a packet with other extension headers',
      rule: [
        'rfc8200/4.1/any-order',
        'rfc8200/4.2/skip',
        'rfc8200/4.4/unknown-spent',
        'rfc8200/4.5/en-route',
        'rfc8200/4.5/atomic',
      ],
      fault: 'refused extension headers',
    },
  (scene) =>
    scene.action.kinds.includes('decapsulate') &&
    !srhOf(scene) && {
      packet: 'a packet that comes without an SRH',
      rule: 'headers',
      fault: 'refused a packet without an SRH',
    },
];

/** For a packet that must draw no error. */
export function describeSilent({ packet }: Scene): string {
  if (packet.some(({ kind, fields }) => kind === 'icmpv6' && fields.type === Icmpv6Type.redirect)) return 'a redirect';
  return packet.some(isErrorMessage) && /^icmp/.test(payloadKindOf(packet))
    ? 'an ICMP error'
    : 'a packet that must draw none';
}
