import { frameOfPdu } from '../../src/wire/control-plane/isis.js';
import { frameOf } from './captures.js';
import { encodeMessage, encodePdu } from './with-defaults.js';

const ORIGIN = [{ origin: 0 }, { asPath: [] }];

/** An UPDATE with one VPN route, whose SID has a structure of 32, 16 and 16 bits unless `structure` says otherwise. */
export function vpnUpdate({ sid = {}, structure = {}, label = 3 } = {}) {
  const tlvs = [{ structure: { block: 32, node: 16, function: 16, ...structure } }];
  const reach = {
    family: 'ipv4-vpn',
    nextHop: { ipv6: { rd: '0:0', address: '2001:db8::9' } },
    nlri: [{ label, bottom: 1, rd: '65000:1', prefix: '192.0.2.0/24' }],
  };
  const service = { l3Service: { tlvs: [{ sid: { sid: 'fc00:0:9:e000::', behavior: 'End.DT4', tlvs, ...sid } }] } };
  return encodeMessage({ update: { attributes: [...ORIGIN, { reach }, { prefixSid: [service] }] } });
}

/** A TCP segment of a BGP session with the octets from `start` to `end` of the stream. */
export function segmentOf(stream, start = 0, end = stream.length, first = 1000) {
  return frameOf(
    { ethernet: {} },
    { ipv6: { src: '2001:db8::9', dst: '2001:db8::8' } },
    { tcp: { srcPort: 179, dstPort: 40000, sequence: (first + start) % 2 ** 32, flags: 0x18 } },
    { payload: { bytes: stream.toString('hex', start, end) } },
  );
}

export function lspFrame(tlvs, system = 1) {
  const id = `${String(system).padStart(12, '0')}0000`;
  return frameOfPdu(encodePdu({ lsp: { lifetime: 1200, id, sequence: 1, tlvs } }), '02:00:00:00:00:01');
}
