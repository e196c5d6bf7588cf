import { fieldsOf, itemsOf, list, numberOf, record, uint } from '../field.js';
import type { Header } from '../header.js';
import { extensionFrame } from '../headers/extension.js';
import { layout } from '../layout.js';
import { Protocol } from '../numbers.js';
import { DetnetCodePoint } from './code-points.js';

/** Offsets, draft-pb-6man-deterministic-crh section 2. The order of the fields in the second word is assumed. */
export const Crh20 = { types: 4, segments: 8, segmentOctets: 4 } as const;
export const SidType = { index: 0, label: 1, srIndex: 2, bier: 3 } as const;
export const ResourceType = { none: 0, timeslot: 1, delay: 2, slice: 3 } as const;

const frame = extensionFrame({
  routingType: uint(8),
  segmentsLeft: uint(8),
  sidType: uint(3),
  resourceType: uint(3),
  pad: uint(1, 'length'),
  reserved: uint(1),
  commonRi: uint(24),
});
const segment = layout({ sid: uint(20), ri: uint(12) });

export const crh20: Header = {
  name: 'crh20',
  fields: { ...frame.fields, segmentList: list(record(segment.fields)) },
  carriage: (codePoints) => ({ ipProtocol: Protocol.routing, routingType: DetnetCodePoint.crh20.valueIn(codePoints) }),
  decode: (bytes) =>
    frame.decode(bytes, (body, { pad }) => ({
      segmentList: Array.from({ length: body.length / segment.octets - numberOf(pad) }, (_, index) =>
        segment.read(body.subarray(index * segment.octets)),
      ),
    })),
  encode(fields, context) {
    const segments = itemsOf(fields.segmentList).map((item) => segment.write(fieldsOf(item)));
    const defaults = {
      routingType: DetnetCodePoint.crh20.valueIn(context.codePoints),
      segmentsLeft: Math.max(0, segments.length - 1),
      pad: segments.length % 2,
    };
    return frame.encode({ ...defaults, ...fields }, Buffer.concat(segments), context);
  },
};
