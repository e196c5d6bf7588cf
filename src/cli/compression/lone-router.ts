import type { CompressionConfig } from '../../config/compression/index.js';
import type { DeviceConfig } from '../../config/node-config.js';
import { buildRouter } from '../../forwarder/build-router.js';
import { DEFAULT_CODE_POINTS } from '../../wire/code-point.js';

export const MAC = '02:00:00:00:00:01';
/** The router's only port. */
export const LINK = 'link';
const PORT = {
  interface: 'eth1',
  mac: MAC,
  mtu: 9500,
  ipv6: '2001:db8:1::1/64',
  peer: { ipv6: '2001:db8:1::2', mac: MAC },
};

/** A reference router with no lab around it. `pass` hands it a frame, and returns what it sends for that. */
export function loneRouter(config: Omit<CompressionConfig, 'ports'>) {
  let sent: Buffer | undefined;
  const router = buildRouter(
    { ...config, name: 'node', ports: { [LINK]: PORT } } as DeviceConfig,
    {
      transmit: (_, bytes, start, end) => (sent = Buffer.from(bytes.subarray(start, end))),
      now: () => 0,
      schedule() {},
    },
    DEFAULT_CODE_POINTS,
  );
  const pass = (frame: Buffer): Buffer | undefined => {
    sent = undefined;
    router.receive(0, Buffer.from(frame), 0, frame.length);
    return sent;
  };
  return { router, pass };
}
