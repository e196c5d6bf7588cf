import { integer, listOf, mapping, optional, type Static } from '../../input/schema.js';
import type { CodePoints } from '../../wire/code-point.js';
import { expectationsSchema } from '../expectation.js';
import { packetSchema } from '../packet-schema.js';
import { buildProbe, sendingPort } from '../probe.js';
import type { StepFormat } from '../step-format.js';
import { decodePacket, encodePacket } from '../../wire/packet.js';
import { checkProbe, senderProperties } from './send.js';

const MOST_FRAGMENTS = 64;

const piece = mapping({
  offset: { ...integer(0, 65528, 'in octets, from the end of the Fragment header'), multipleOf: 8 },
  length: optional(integer(1, 65535, 'all that is left, if left out')),
  trafficClass: optional(integer(0, 255, "that of the packet's IPv6 header, if left out")),
});

const schema = () =>
  mapping({
    ...senderProperties,
    send: packetSchema(),
    fragments: listOf(piece, 1, MOST_FRAGMENTS),
    expect: expectationsSchema(),
  });

export type FragmentsStep = Static<ReturnType<typeof schema>>;

/** Sends an IPv6 packet in pieces, in the order listed. They may overlap or leave gaps. */
export const fragmentsFormat: StepFormat<FragmentsStep> = {
  schema,
  check(step, context) {
    checkProbe(step, step.send, ['send'], context);
    context.at(['fragments'], () => {
      const port = sendingPort(context.topology, step);
      cutIntoFragments(
        buildProbe(context.resolve(step.send), port, Buffer.of(0), context.codePoints),
        step.fragments,
        context.codePoints,
      );
    });
  },
};

/** Cuts what follows the frame's first Fragment header. */
export function cutIntoFragments(frame: Buffer, pieces: FragmentsStep['fragments'], codePoints: CodePoints): Buffer[] {
  const layers = decodePacket(frame, codePoints);
  const at = layers.findIndex(({ kind }) => kind === 'fragment');
  const header = layers[at];
  if (!header) throw new Error('"send" needs a fragment header, to show where the fragmentable part begins');
  const data = frame.subarray(header.offset + header.length);
  const repeated = layers.slice(0, at).map(({ kind, fields: { payloadLength, ...fields } }) => ({ kind, fields }));
  return pieces.map(({ offset, length = data.length - offset, ...own }) => {
    const end = offset + length;
    if (length <= 0 || end > data.length) {
      throw new Error(`the fragment at ${offset} goes beyond the ${data.length} octets after the Fragment header`);
    }
    const fields = { ...header.fields, fragmentOffset: offset / 8, moreFragments: Number(end < data.length) };
    const payload = { kind: 'payload', fields: { bytes: data.toString('hex', offset, end) } };
    const marked = repeated.map((layer) =>
      layer.kind === 'ipv6' ? { ...layer, fields: { ...layer.fields, ...own } } : layer,
    );
    return encodePacket([...marked, { kind: 'fragment', fields }, payload], codePoints);
  });
}
