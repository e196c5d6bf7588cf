import type { Header } from '../header.js';
import { Protocol } from '../numbers.js';
import { tlvList, type TlvFormat } from '../tlv.js';
import { extensionFrame } from './extension.js';
import { tunnelLimit } from './tunnel-limit.js';

const PAD_N_TYPE = 1;
const frame = extensionFrame({});

/** The Hop-by-Hop and Destination Options headers, RFC 8200 sections 4.2, 4.3 and 4.6. */
export function optionsHeaders(formats: readonly TlvFormat[]): Header[] {
  const options = tlvList(PAD_N_TYPE, [tunnelLimit, ...formats]);
  return (['hopByHop', 'destinationOptions'] as const).map((name) => ({
    name,
    fields: { ...frame.fields, options: options.field },
    carriage: () => ({ ipProtocol: Protocol[name] }),
    decode: (bytes, codePoints) => frame.decode(bytes, (body) => ({ options: options.decode(body, codePoints) })),
    encode: (fields, context) =>
      frame.encode(fields, options.encode(fields.options, frame.octets, context.codePoints), context),
  }));
}
