import { createSocket, type Socket } from 'node:dgram';
import { once } from 'node:events';
import { closeSync } from 'node:fs';
import type { LinuxConfig } from '../../config/applications/linux.js';
import type { NodeConfig } from '../../config/node-config.js';
import { libc, must, SOCK_CLOEXEC } from '../../os/libc.js';
import type { Namespace } from '../../os/namespace.js';
import { NO_DRAFTS } from '../../wire/code-point.js';
import { encodePacket } from '../../wire/packet.js';

const [AF_INET6, SOCK_DGRAM, IPPROTO_IPV6, IPV6_RTHDR] = [10, 2, 41, 57];
const SOCKADDR_IN6_OCTETS = 28;
const HMAC_FLAG = 0x08;

type SrhSocket = NonNullable<LinuxConfig['srhSockets']>[number];

/** UDP echo services in a node's namespace, each with an SRH that is set on its socket. */
export class SrhSockets {
  private readonly sockets: Socket[] = [];

  constructor(private readonly namespace: Namespace) {}

  /** These take the place of the earlier ones. */
  async open(config: NodeConfig): Promise<void> {
    await this.close();
    for (const service of (config as LinuxConfig).srhSockets ?? []) {
      const socket = createSocket('udp6').bind({ fd: this.namespace.enter(() => boundSocket(service)) });
      // An answer to another echo service would be answered in turn. One that cannot be sent shows as a missing packet.
      socket.on(
        'message',
        (data, from) => from.port !== service.port && socket.send(data, from.port, from.address, () => {}),
      );
      this.sockets.push(socket);
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.sockets.splice(0).map((socket) => once(socket.close(), 'close')));
  }
}

/** The kernel puts each packet's destination into entry 0, and fills in the HMAC. */
function boundSocket({ port, segments, hmacKey }: SrhSocket): number {
  const signed = hmacKey !== undefined && {
    flags: HMAC_FLAG,
    tlvs: [{ hmac: { keyId: hmacKey, hmac: '00'.repeat(32) } }],
  };
  const srh = encodePacket(
    [{ kind: 'srh', fields: { segmentList: ['::', ...segments.toReversed()], ...signed } }],
    NO_DRAFTS,
  );
  const address = Buffer.alloc(SOCKADDR_IN6_OCTETS);
  address.writeUInt16LE(AF_INET6);
  address.writeUInt16BE(port, 2);
  const fd = must(libc().socket(AF_INET6, SOCK_DGRAM | SOCK_CLOEXEC, 0), 'open a UDP socket');
  try {
    must(libc().setsockopt(fd, IPPROTO_IPV6, IPV6_RTHDR, srh, srh.length), 'set an SRH on a socket');
    must(libc().bind(fd, address, address.length), `bind UDP port ${port}`);
    return fd;
  } catch (error) {
    closeSync(fd);
    throw error;
  }
}
