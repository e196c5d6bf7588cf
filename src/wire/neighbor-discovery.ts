import { formatIp, formatMac, parseHex, parseIpv6, parseMac } from './address.js';
import { NO_DRAFTS } from './code-point.js';
import { numberOf, textOf } from './field.js';
import type { Layer } from './header.js';
import { ArpOperation } from './headers/arp.js';
import { Ethernet } from './headers/ethernet.js';
import { Ipv6 } from './headers/ipv6.js';
import { EtherType, Icmpv6Type, Protocol } from './numbers.js';
import { decodePacket, encodeLayer, encodePlainPacket, endOf } from './packet.js';

/** Address resolution by Neighbor Discovery (RFC 4861) or ARP (RFC 826), in one shape. */
export interface NeighborMessage {
  readonly kind: 'question' | 'answer';
  /** The address asked about, or answered for. */
  readonly target: string;
  readonly senderAddress: string;
  readonly senderMac: string;
}

export interface Station {
  readonly address: string;
  readonly mac: string;
}

const ON_LINK_HOP_LIMIT = 255;
const LinkLayerOption = { source: 1, target: 2 } as const;
const Flag = { router: 0x80000000, solicited: 0x40000000, override: 0x20000000 } as const;

export function readNeighborMessage(frame: Buffer): NeighborMessage | undefined {
  if (!mayBeNeighborMessage(frame)) return undefined;
  const layers = decodePacket(frame, NO_DRAFTS);
  const [link, network, message, body] = layers;
  if (network?.kind === 'arp') {
    const { operation, senderMac, senderAddress, targetAddress } = network.fields;
    const sender = { senderAddress: textOf(senderAddress), senderMac: textOf(senderMac) };
    if (operation === ArpOperation.request) return { kind: 'question', target: textOf(targetAddress), ...sender };
    return operation === ArpOperation.reply ? { kind: 'answer', target: sender.senderAddress, ...sender } : undefined;
  }

  // RFC 4861 section 7.1
  if (!link || network?.fields.hopLimit !== ON_LINK_HOP_LIMIT || message?.kind !== 'icmpv6' || !body) return undefined;
  const { checksum, ...unsummed } = message.fields;
  const asks = unsummed.type === Icmpv6Type.neighborSolicitation;
  if (!asks && unsummed.type !== Icmpv6Type.neighborAdvertisement) return undefined;
  const content = frame.subarray(body.offset, endOf(layers));
  const correct = encodeLayer([network, { kind: 'icmpv6', fields: unsummed }], 1, content, NO_DRAFTS).readUInt16BE(2);
  if (unsummed.code !== 0 || content.length < 16 || numberOf(checksum) !== correct) return undefined;
  return {
    kind: asks ? 'question' : 'answer',
    target: formatIp(content.subarray(0, 16)),
    senderAddress: textOf(network.fields.src),
    senderMac: linkLayerAddress(content.subarray(16)) ?? textOf(link.fields.src),
  };
}

export function askForNeighbor(target: string, sender: Station): Buffer {
  if (!target.includes(':')) return arpFrame(ArpOperation.request, sender, target, undefined);
  const group = Buffer.concat([parseHex('ff0200000000000000000001ff'), parseIpv6(target).subarray(13)]);
  const receiver = { address: formatIp(group), mac: formatMac(Buffer.of(0x33, 0x33, ...group.subarray(12))) };
  return discoveryFrame(sender, receiver, { type: Icmpv6Type.neighborSolicitation }, target, LinkLayerOption.source);
}

export function answerNeighbor(question: NeighborMessage, mac: string, isRouter: boolean): Buffer {
  const { target, senderAddress, senderMac } = question;
  const owner = { address: target, mac };
  if (!target.includes(':')) return arpFrame(ArpOperation.reply, owner, senderAddress, senderMac);
  // RFC 4861 section 7.2.4: a duplicate-address probe is answered to all nodes.
  const probing = senderAddress === '::';
  const receiver = probing
    ? { address: 'ff02::1', mac: '33:33:00:00:00:01' }
    : { address: senderAddress, mac: senderMac };
  const rest = (isRouter ? Flag.router : 0) + (probing ? 0 : Flag.solicited) + Flag.override;
  return discoveryFrame(
    owner,
    receiver,
    { type: Icmpv6Type.neighborAdvertisement, rest },
    target,
    LinkLayerOption.target,
  );
}

/** ARP, or a solicitation or advertisement right behind the IPv6 header. */
function mayBeNeighborMessage(frame: Buffer): boolean {
  const etherType = frame.length < Ethernet.length ? undefined : frame.readUInt16BE(Ethernet.etherType);
  if (etherType !== EtherType.ipv6) return etherType === EtherType.arp;
  const type = frame[Ethernet.length + Ipv6.length];
  const isDiscovery = type === Icmpv6Type.neighborSolicitation || type === Icmpv6Type.neighborAdvertisement;
  return isDiscovery && frame[Ethernet.length + Ipv6.nextHeader] === Protocol.icmpv6;
}

function arpFrame(operation: number, sender: Station, targetAddress: string, targetMac: string | undefined): Buffer {
  const fields = { operation, senderMac: sender.mac, senderAddress: sender.address, targetMac, targetAddress };
  return encodePlainPacket([
    { kind: 'ethernet', fields: { dst: targetMac ?? 'ff:ff:ff:ff:ff:ff', src: sender.mac } },
    { kind: 'arp', fields },
  ]);
}

function discoveryFrame(from: Station, to: Station, message: Layer['fields'], target: string, option: number): Buffer {
  const body = Buffer.concat([parseIpv6(target), Buffer.of(option, 1), parseMac(from.mac)]);
  return encodePlainPacket([
    { kind: 'ethernet', fields: { dst: to.mac, src: from.mac } },
    { kind: 'ipv6', fields: { src: from.address, dst: to.address, hopLimit: ON_LINK_HOP_LIMIT } },
    { kind: 'icmpv6', fields: message },
    { kind: 'payload', fields: { bytes: body.toString('hex') } },
  ]);
}

function linkLayerAddress(options: Buffer): string | undefined {
  for (let offset = 0; offset + 8 <= options.length; offset += 8 * Math.max(1, options.readUInt8(offset + 1))) {
    const type = options.readUInt8(offset);
    if (type === LinkLayerOption.source || type === LinkLayerOption.target) {
      return formatMac(options.subarray(offset + 2, offset + 8));
    }
  }
  return undefined;
}
