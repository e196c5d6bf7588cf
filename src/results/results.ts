import { listOf, optional, Type, type Static, type TSchema } from '../input/schema.js';
import type { WrittenLayer } from '../wire/notation.js';
import { LEVELS } from './levels.js';

// The format of results.json. Objects are open, so that a release can add keys without a new version.

export const RESULTS_VERSION = 1;
export const VERDICTS = ['pass', 'fail', 'warn', 'unsupported', 'error'] as const;
export const DOCUMENT_KINDS = ['standard', 'draft', 'paper'] as const;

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

const oneOf = <const Name extends string>(names: readonly Name[]) => Type.Unsafe<Name>({ enum: names });
const many = <Item extends TSchema>(item: Item) => listOf(item, 0);
const text = (description?: string) => Type.String(description ? { description } : {});
const texts = (description: string) =>
  Type.Unsafe<Record<string, string>>({ type: 'object', additionalProperties: text(), description });
const layers = (description: string) => Type.Array(Type.Unsafe<WrittenLayer>({ type: 'object' }), { description });

const Position = Type.Object({ file: text(), line: Type.Integer(), column: Type.Integer(), source: text() });

const Requirement = Type.Object({
  id: text(),
  level: oneOf(LEVELS),
  text: text(),
  untestable: optional(text('why no packet can show it')),
  untested: optional(text('why it has no case yet')),
});
const Coverage = Type.Object({ ...Requirement.properties, cases: many(text()) });

const Specification = Type.Object({
  id: text(),
  title: text(),
  url: optional(text()),
  kind: optional(oneOf(DOCUMENT_KINDS)),
  partial: optional(text('what the list of its requirements leaves out')),
  sections: many(Type.Object({ section: text(), title: text() })),
});

const Mismatch = Type.Object({
  field: text('such as "ipv6.hopLimit"'),
  layer: optional(Type.Integer({ description: 'the index of its header in the actual packet' })),
  expected: text(),
  actual: text(),
});

const Cause = Type.Object({
  summary: text('one plain sentence, such as "End lowers the hop limit by 2, not 1"'),
  requirements: many(text()),
  harm: oneOf(HARMS),
  behavior: optional(text('what the node was doing, such as "End.X with PSP"')),
  field: optional(text('that of the mismatch which shows it')),
  fault: optional(text('the same for every sign of one fault; the summary if left out')),
  sameAs: optional(text('faults that have this in common are one')),
  partOf: optional(many(text('a wider fault that this one belongs to, if the run shows it'))),
  explainedBy: optional(many(text("likewise, but then that fault's rule is the broken one, and not these"))),
});

const Finding = Type.Object({
  summary: text(),
  target: text(),
  requirements: many(text('the most cited first')),
  cases: many(text('the smallest first')),
  verdict: oneOf(['fail', 'warn']),
  harm: oneOf(HARMS),
  behaviors: many(text('all that show it')),
  evidence: Type.Integer({ description: 'the index of the failure that shows it, in the first case' }),
});

const Failure = Type.Object({
  message: text(),
  requirements: many(text()),
  causes: optional(many(Cause)),
  crash: optional(Type.Boolean({ description: 'the node stopped forwarding' })),
  twin: optional(Type.Boolean({ description: 'of the working twin, and not of the packet under test' })),
  position: Position,
  step: Type.Integer({ description: 'counted from 0' }),
  link: optional(text('"dut -> dst"')),
  node: optional(text('the router that did it, or should have')),
  mismatches: many(Mismatch),
  sent: optional(layers('the test packet')),
  expected: optional(layers('as the case writes it, with references resolved')),
  actual: optional(layers('as captured')),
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

const Hop = Type.Object({
  step: Type.Integer(),
  twin: optional(Type.Boolean()),
  link: text(),
  time: Type.Number({ description: 'milliseconds since the case began' }),
  outcome: oneOf(['sent', 'matched', 'mismatched', 'unexpected', 'passed on']),
  layers: layers('outermost first'),
  bytes: text('the frame in hex'),
  note: optional(text('in a checked capture: where it was seen, and what was done to it')),
});

const Chart = Type.Object({
  title: text(),
  kind: oneOf(['line', 'scatter']),
  xLabel: text(),
  yLabel: text(),
  series: many(Type.Object({ name: text(), points: many(Type.Tuple([Type.Number(), Type.Number()])) })),
});

const StreamCount = Type.Object({
  step: Type.Integer(),
  stream: text(),
  link: text(),
  sent: Type.Integer(),
  received: Type.Integer({ description: 'without duplicates' }),
  duplicates: Type.Integer(),
  outOfOrder: Type.Integer(),
});

const LinkChange = Type.Object({
  step: Type.Integer(),
  link: text(),
  state: optional(oneOf(['up', 'down'])),
  mtu: optional(Type.Integer()),
  faults: optional(text('what the lab does to packets in that direction')),
});

const MissingFeature = Type.Object({
  feature: text(),
  target: text(),
  cause: oneOf(['device', 'profile']),
  reason: text(),
});

const BaselineChange = Type.Object({
  id: text(),
  kind: oneOf(['new failure', 'now unsupported', 'missing', 'error', 'new warning', 'now passes', 'accepted']),
  was: optional(oneOf(VERDICTS)),
  reason: optional(text("the baseline's reason")),
});

const CaseResult = Type.Object({
  id: text(),
  title: text(),
  verdict: oneOf(VERDICTS),
  reason: optional(text('for unsupported and error')),
  features: optional(many(text('all that the case needs of the routers under test'))),
  missing: optional(many(MissingFeature)),
  covers: many(text()),
  tags: many(text()),
  provisional: optional(text()),
  position: Position,
  lab: text('a key of "labs"'),
  targets: texts('the target on each router'),
  configurations: texts("each router's configuration, in its own terms"),
  durationMs: Type.Number(),
  capture: optional(text('a pcapng file, relative to the results folder, with one interface a link')),
  failures: many(Failure),
  hops: many(Hop),
  streams: optional(many(StreamCount)),
  linkChanges: optional(many(LinkChange)),
  charts: optional(many(Chart)),
  interop: optional(
    Type.Object({
      case: text('the id of the case itself'),
      parts: texts('the target of head-end, midpoint and egress'),
      firstWrongHop: optional(
        Type.Object({ link: optional(text()), node: text(), part: optional(text()), target: text() }),
      ),
    }),
  ),
});

const LinkEnd = Type.Object({
  node: text(),
  port: text('named for the neighbour'),
  interface: text('as the lab file names it'),
  mac: text(),
  ipv6: text(),
  ipv4: text(),
});

const LabOutline = Type.Object({
  nodes: many(Type.Object({ name: text(), role: oneOf(['host', 'router']) })),
  links: many(Type.Object({ name: text(), nodes: many(text()), ends: optional(many(LinkEnd)) })),
});

export const resultsSchema = Type.Object({
  version: Type.Unsafe<typeof RESULTS_VERSION>({ enum: [RESULTS_VERSION] }),
  runtime: text(),
  target: text(),
  startedAt: text('ISO 8601'),
  durationMs: Type.Number(),
  strict: Type.Boolean(),
  interrupted: Type.Boolean({ description: 'the run was stopped before its last case' }),
  versions: texts('of hopspec, the kernel and the tools'),
  codePoints: Type.Unsafe<Record<string, number>>({ type: 'object', description: 'overridden code points' }),
  specifications: many(Specification),
  requirements: many(Coverage),
  labs: Type.Unsafe<Record<string, LabOutline>>({ type: 'object', additionalProperties: LabOutline }),
  cases: many(CaseResult),
  notes: optional(many(text('of a checked capture: what was judged, and what was not'))),
  findings: optional(many(Finding)),
  profiles: optional(texts('the file of each target that is not a shipped one, by name')),
  shard: optional(
    Type.Object({
      index: Type.Integer({ minimum: 1 }),
      count: Type.Integer({ minimum: 1, maximum: 999_999 }),
      totalCases: Type.Integer({ description: 'in all shards together' }),
      positions: optional(many(Type.Integer({ description: 'of each case among all; every N-th if left out' }))),
      digest: text('the same in every shard of one run'),
    }),
  ),
  baseline: optional(Type.Object({ file: text(), changes: many(BaselineChange) })),
  charts: optional(many(Chart)),
});

export type Verdict = (typeof VERDICTS)[number];
export type Requirement = Static<typeof Requirement>;
export type Coverage = Static<typeof Coverage>;
export type Specification = Static<typeof Specification>;
export type Mismatch = Static<typeof Mismatch>;
export type Cause = Static<typeof Cause>;
export type Finding = Static<typeof Finding>;
export type MissingFeature = Static<typeof MissingFeature>;
export type StreamCount = Static<typeof StreamCount>;
export type LinkChange = Static<typeof LinkChange>;
export type Failure = Static<typeof Failure>;
export type Chart = Static<typeof Chart>;
export type BaselineChange = Static<typeof BaselineChange>;
export type Hop = Static<typeof Hop>;
export type CaseResult = Static<typeof CaseResult>;
export type LinkEnd = Static<typeof LinkEnd>;
export type LabOutline = Static<typeof LabOutline>;
export type Results = Static<typeof resultsSchema>;
