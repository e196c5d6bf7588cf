import { optional, Type, type Static } from '../../input/schema.js';
import type { Fields } from '../../wire/field.js';
import { layers, many, oneOf, Position, text } from './parts.js';

/** What a fault does, the worst first. */
export const HARMS = [
  'crash',
  'wrong forwarding',
  'lost traffic',
  'wrong signalling',
  'wrong error',
  'missing error',
  'other',
] as const;

export const Mismatch = Type.Object({
  field: text('such as "ipv6.hopLimit"'),
  layer: optional(Type.Integer({ description: 'the index of its header in the actual packet' })),
  expected: text(),
  actual: text(),
});

export const Cause = Type.Object({
  summary: text('one plain sentence, such as "End lowers the hop limit by 2, not 1"'),
  requirements: many(text()),
  suspects: optional(
    many(text('where the packets leave the rule open: the rules of the case, of which one is broken')),
  ),
  harm: oneOf(HARMS),
  behavior: optional(text('what the node was doing, such as "End.X with PSP"')),
  field: optional(text('that of the mismatch which shows it')),
  fault: optional(text('the same for every sign of one fault; the summary if left out')),
  sameAs: optional(text('faults that have this in common are one')),
  partOf: optional(many(text('a wider fault that this one belongs to, if the run shows it'))),
  explainedBy: optional(many(text("likewise, but then that fault's rule is the broken one, and not these"))),
});

export const Finding = Type.Object({
  summary: text(),
  target: text(),
  requirements: many(text('the most cited first')),
  cases: many(text('the smallest first')),
  verdict: oneOf(['fail', 'warn']),
  harm: oneOf(HARMS),
  behaviors: many(text('all that show it')),
  evidence: Type.Integer({ description: 'the index of the failure that shows it, in the first case' }),
});

export const Failure = Type.Object({
  message: text(),
  requirements: many(text()),
  causes: optional(many(Cause)),
  crash: optional(Type.Boolean({ description: 'the node stopped forwarding' })),
  twin: optional(Type.Boolean({ description: 'of the working twin, and not of the packet under test' })),
  position: Position,
  step: Type.Integer({ description: 'counted from 0' }),
  link: optional(text('"dut -> dst"')),
  node: optional(text('the router that did it, or should have')),
  streams: optional(
    many(text('the stream that is wrong, then those that it shares the link with or is ordered among')),
  ),
  mismatches: many(Mismatch),
  sent: optional(layers('the test packet')),
  expected: optional(layers('as the case writes it, with references resolved')),
  actual: optional(layers('as captured')),
  reply: optional(Type.Unsafe<Fields>({ type: 'object', description: 'the IS-IS PDU that was due' })),
  within: optional(
    Type.Integer({ minimum: 1, description: 'the milliseconds that the step gave a timer of the router' }),
  ),
  arrived: optional(
    Type.Object(
      { link: text(), layers: layers('outermost first') },
      { description: 'the packet as it reached the node; if one is missing, where it was last seen' },
    ),
  ),
  control: optional(
    Type.Object(
      { link: text(), bytes: text('the frame in hex'), out: text('the link that it left by') },
      { description: 'a control packet that showed the node alive' },
    ),
  ),
});

export type Mismatch = Static<typeof Mismatch>;
export type Cause = Static<typeof Cause>;
export type Finding = Static<typeof Finding>;
export type Failure = Static<typeof Failure>;
