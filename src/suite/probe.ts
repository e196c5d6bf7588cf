import { InputError } from '../errors.js';
import { unknownName } from '../input/suggest.js';
import type { Port, Topology } from '../lab/topology.js';
import { parseHex } from '../wire/address.js';
import type { CodePoints } from '../wire/code-point.js';
import { numberOf, textOf, type Fields } from '../wire/field.js';
import type { Layer } from '../wire/header.js';
import { EtherType } from '../wire/numbers.js';
import { encodePacket, isIp } from '../wire/packet.js';
import type { WrittenPacket } from './packet-schema.js';

const DEFAULT_PAYLOAD_OCTETS = 32;
/** For a frame that travels inside another packet. */
const INNER_MACS = { src: '02:00:00:aa:00:01', dst: '02:00:00:bb:00:02' };

/** The port that a step sends from. `to` may be left out when the node has one link. */
export function sendingPort(topology: Topology, { from, to }: { from: string; to?: string }): Port {
  const ports = topology.nodes.get(from)?.ports ?? [];
  const names = ports.map((port) => port.name);
  const port = to === undefined && ports.length === 1 ? ports[0] : ports.find(({ name }) => name === to);
  if (port) return port;
  if (to !== undefined) throw new InputError(unknownName(`neighbour of ${from}`, to, names));
  throw new InputError(`${from} has several links: add "to" with one of ${names.join(', ')}`);
}

export function layersOf(packet: WrittenPacket): Layer[] {
  return packet.flatMap((written) =>
    Object.entries(written).map(([kind, fields]) =>
      typeof fields === 'string' ? { kind: 'payload', fields: { bytes: fields } } : { kind, fields },
    ),
  );
}

/** The frame for a written packet whose references are resolved. A payload that is not spelled out repeats `filler`. */
export function buildProbe(
  packet: WrittenPacket,
  port: Port,
  filler: Buffer,
  codePoints: CodePoints,
  destinationMac = port.peer.mac,
): Buffer {
  const layers = layersOf(packet);
  if (layers[0]?.kind !== 'ethernet') layers.unshift({ kind: 'ethernet', fields: etherTypeOfRaw(layers[0]) });
  if (layers.at(-1)?.kind !== 'payload') layers.push({ kind: 'payload', fields: {} });
  return encodePacket(
    layers.map((layer, index) => {
      const { kind, fields } = layer;
      if (isIp(layer) && fields.dst === undefined) throw new Error(`${kind} needs a dst`);
      const defaults: Record<string, () => Fields> = {
        ethernet: () => (index === 0 ? { src: port.mac, dst: destinationMac } : INNER_MACS),
        ipv6: () => ({ src: port.ipv6 }),
        ipv4: () => ({ src: port.ipv4 }),
        payload: () => ({
          bytes: Buffer.alloc(numberOf(fields.length, DEFAULT_PAYLOAD_OCTETS), filler).toString('hex'),
        }),
      };
      return { kind, fields: { ...defaults[kind]?.(), ...fields } };
    }),
    codePoints,
  );
}

function etherTypeOfRaw(first: Layer | undefined): Fields {
  if (first?.kind !== 'payload') return {};
  const version = (parseHex(textOf(first.fields.bytes))[0] ?? 0) >> 4;
  if (version === 4 || version === 6) return { etherType: version === 4 ? EtherType.ipv4 : EtherType.ipv6 };
  throw new Error('raw bytes that are no IP packet need an ethernet header with an etherType ahead of them');
}
