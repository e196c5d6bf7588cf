import type { Srv6Config } from '../../config/srv6/index.js';
import { fieldsOf, itemsOf } from '../../wire/field.js';
import type { Layer } from '../../wire/header.js';
import { isIp } from '../../wire/packet.js';
import { BAD_SRH, NO_REASSEMBLY } from './fault-names.js';
import { extensionsOf } from './layers.js';
import { byKind, ofKind, type Charge, type Scene } from './scene.js';

/** What is special about a packet, and so decides what must become of it. */
export interface Circumstance extends Pick<Charge, 'rule' | 'header' | 'fault' | 'partOf' | 'explainedBy'> {
  /** "a packet whose hop limit has run out" */
  readonly packet: string;
  /** Its rule only forbids forwarding; which error is due is for the case's rules to say. */
  readonly demandsNoError?: boolean;
}

/** `error` is the one that the packet must draw, if any. */
export type Recognizer = (scene: Scene, error?: Layer) => Circumstance | false | undefined;

const REASSEMBLY = ['reassemble', 'overlap', 'atomic', 'odd-length', 'too-long', 'first-fragment'];

export const srhOf = ({ packet }: Scene) => extensionsOf(packet).find(({ kind }) => kind === 'srh')?.fields;
export const hasTlv = (scene: Scene, name: string) => itemsOf(srhOf(scene)?.tlvs).some((tlv) => name in fieldsOf(tlv));
export const atSid = ({ action }: Scene) => action.entry !== undefined && 'sid' in action.entry;

export function checksHmac(scene: Scene): boolean {
  const mode = (scene.config as Srv6Config).ports?.[scene.port.name]?.hmac ?? 'ignore';
  return atSid(scene) && (mode === 'required' || (mode === 'ifPresent' && hasTlv(scene, 'hmac')));
}

/** The header that the node goes on to route by: the one that it exposes, or else the outermost. */
export function routedHeader({ packet, action }: Scene): Layer | undefined {
  return action.kinds.includes('decapsulate') ? packet[1 + extensionsOf(packet).length] : packet[0];
}

export const toReassemble: Recognizer = ({ inFragments, action }) =>
  inFragments &&
  (action.kinds.includes('decapsulate') || action.kinds.includes('deliver')) && {
    packet: 'a fragment that it must reassemble first',
    rule: REASSEMBLY.map((label) => `rfc8200/4.5/${label}`),
    fault: NO_REASSEMBLY,
  };

export const overrun: Recognizer = (scene) =>
  atSid(scene) &&
  hasTlv(scene, 'raw') && {
    packet: 'a packet with a TLV that runs past its SRH',
    rule: ['rfc8754/2.1/contained', 'rfc8754/2.1/ignored-by-default'],
    fault: 'TLV overrun',
    partOf: [BAD_SRH],
  };

/** RFC 3032 only advises the error, but forbids forwarding. */
const LABELLED = {
  ipv6: { tooBig: '3.5/too-big', oversize: '3.5/discarded', fragmenting: '3.5/discarded' },
  ipv4: { tooBig: '3.4/dont-fragment', oversize: '3.4/not-forwarded', fragmenting: '3.4/may-fragment' },
};

/** `duty` is to report the packet, not to forward it, or to fragment it. */
export function overMtu(scene: Scene, duty: 'tooBig' | 'oversize' | 'fragmenting'): Circumstance {
  const { action, packet } = scene;
  if (packet[0]?.kind === 'mpls' || action.kinds[0] === 'push') {
    const rule = [`rfc3032/${LABELLED[packet.find(isIp)?.kind === 'ipv4' ? 'ipv4' : 'ipv6'][duty]}`];
    return { packet: 'a packet over the MTU', rule, fault: 'too big with labels', partOf: byKind(scene, 'too big') };
  }
  const mtu = action.kinds.includes('encapsulate') ? 'the tunnel MTU' : 'the MTU';
  return {
    packet: `a packet over ${mtu}`,
    rule: duty === 'fragmenting' ? duty : 'tooBig',
    ...ofKind(scene, 'too big'),
  };
}
