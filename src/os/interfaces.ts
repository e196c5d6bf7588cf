import { closeSync } from 'node:fs';
import { getSystemErrorName } from 'node:util';
import { LabError } from '../errors.js';
import { formatMac, parseMac } from '../wire/address.js';
import { int32, libc, must, pinnedBuffer, SOCK_CLOEXEC } from './libc.js';
import type { Namespace } from './namespace.js';

// Every function here acts on the calling thread's namespace: call it inside `Namespace.enter`.

const Ioctl = { flags: 0x8913, mtu: 0x8921, mac: 0x8927, index: 0x8933, ethtool: 0x8946 } as const;
const Attribute = { address: 1, name: 3, mtu: 4, linkInfo: 18, namespace: 28, kind: 1, data: 2, peer: 1 } as const;
const [AF_INET, AF_NETLINK, SOCK_DGRAM, SOCK_RAW] = [2, 16, 2, 3];
const [RTM_NEWLINK, REQUEST_WITH_ACK, CREATE_EXCLUSIVE] = [16, 0x5, 0x600];
const [IFF_UP, IFF_RUNNING] = [0x1, 0x40];
const [ETHTOOL_GLINK, ETHTOOL_STXCSUM] = [0x0a, 0x17];
const NAME_OCTETS = 16;

export interface InterfaceFacts {
  readonly index: number;
  readonly mac: string;
  readonly mtu: number;
}

export function describeInterface(name: string): InterfaceFacts {
  return {
    index: ioctl(name, Ioctl.index).readInt32LE(0),
    mac: formatMac(ioctl(name, Ioctl.mac).subarray(2, 8)),
    mtu: ioctl(name, Ioctl.mtu).readInt32LE(0),
  };
}

/** Whether the interface is up and has a carrier, at this instant. */
export function hasCarrier(name: string): boolean {
  return ethtool(name, ETHTOOL_GLINK, 0) !== 0;
}

/** Whether the kernel has acted on the carrier: until then it discards what is sent. */
export function isRunning(name: string): boolean {
  return (ioctl(name, Ioctl.flags).readUInt16LE(0) & IFF_RUNNING) !== 0;
}

export function createVeth(...ends: { namespace: Namespace; name: string }[]): void {
  const [near = [], far = []] = ends.map(({ namespace, name }) => [
    linkMessage(undefined),
    attribute(Attribute.name, Buffer.from(`${name}\0`)),
    attribute(Attribute.namespace, int32(namespace.descriptor)),
  ]);
  const peer = attribute(Attribute.data, attribute(Attribute.peer, ...far));
  const info = attribute(Attribute.linkInfo, attribute(Attribute.kind, Buffer.from('veth')), peer);
  netlink('create a veth pair', CREATE_EXCLUSIVE, ...near, info);
}

export function setInterface(name: string, { up, mac, mtu }: { up?: boolean; mac?: string; mtu?: number }): void {
  netlink(
    `configure interface ${name}`,
    0,
    linkMessage(up),
    attribute(Attribute.name, Buffer.from(`${name}\0`)),
    ...(mac === undefined ? [] : [attribute(Attribute.address, parseMac(mac))]),
    ...(mtu === undefined ? [] : [attribute(Attribute.mtu, int32(mtu))]),
  );
}

/** Hands the interface to another namespace, under a new name. It arrives there down. */
export function moveInterface(name: string, to: { namespace: Namespace; name: string }): void {
  netlink(
    `move interface ${name}`,
    0,
    linkMessage(undefined, describeInterface(name).index),
    attribute(Attribute.name, Buffer.from(`${to.name}\0`)),
    attribute(Attribute.namespace, int32(to.namespace.descriptor)),
  );
}

/** A veth would otherwise hand over packets whose checksums were never filled in. */
export function disableChecksumOffload(name: string): void {
  ethtool(name, ETHTOOL_STXCSUM, 0);
}

function ethtool(name: string, command: number, value: number): number {
  const request = pinnedBuffer(8);
  request.writeUInt32LE(command, 0);
  request.writeUInt32LE(value, 4);
  ioctl(name, Ioctl.ethtool, libc().koffi.address(request));
  return request.readUInt32LE(4);
}

function ioctl(name: string, command: number, pointer = 0n): Buffer {
  const request = pinnedBuffer(40);
  request.write(name, 0, NAME_OCTETS - 1);
  request.writeBigUInt64LE(pointer, NAME_OCTETS);
  withSocket(AF_INET, SOCK_DGRAM, (socket) => must(libc().ioctl(socket, command, request), `use interface ${name}`));
  return request.subarray(NAME_OCTETS);
}

function netlink(action: string, flags: number, ...body: Buffer[]): void {
  const request = Buffer.concat([Buffer.alloc(16), ...body]);
  request.writeUInt32LE(request.length, 0);
  request.writeUInt16LE(RTM_NEWLINK, 4);
  request.writeUInt16LE(REQUEST_WITH_ACK | flags, 6);
  const reply = pinnedBuffer(1024);
  withSocket(AF_NETLINK, SOCK_RAW, (socket) => {
    must(libc().send(socket, request, request.length, 0), action);
    must(libc().recv(socket, reply, reply.length, 0), action);
  });
  const status = reply.readInt32LE(16);
  if (status < 0) throw new LabError(`cannot ${action}: ${getSystemErrorName(status)}`);
}

/** struct ifinfomsg */
function linkMessage(up: boolean | undefined, index = 0): Buffer {
  return Buffer.concat([int32(0), int32(index), int32(up ? IFF_UP : 0), int32(up === undefined ? 0 : IFF_UP)]);
}

function attribute(type: number, ...parts: Buffer[]): Buffer {
  const length = 4 + parts.reduce((total, part) => total + part.length, 0);
  return Buffer.concat([int32(length + (type << 16)), ...parts], Math.ceil(length / 4) * 4);
}

function withSocket(family: number, type: number, use: (socket: number) => void): void {
  const socket = must(libc().socket(family, type | SOCK_CLOEXEC, 0), 'open a socket');
  try {
    use(socket);
  } finally {
    closeSync(socket);
  }
}
