import type { Path } from '../../input/outline.js';
import type { Frame } from '../../lab/lab.js';
import { directionOf } from '../../lab/topology.js';
import type { Expectation, LinkExpectation } from '../../suite/expectation.js';
import { isErrorMessage } from '../classify.js';
import { readPacket, type CapturedPacket } from './captured-packet.js';
import { compareError } from './icmp-error.js';
import { comparePacket, type Comparison } from './packet.js';
import { reassemble } from './reassemble.js';
import { inEveryForm } from './srh-forms.js';
import type { Saved } from './value.js';
import type { MacOf } from '../device-config.js';

export interface Placed {
  readonly expectation: LinkExpectation;
  /** Its place in the step. */
  readonly path: Path;
}

/** An expectation, with the frames that came nearest to it, if any did. */
export interface Pairing extends Placed {
  readonly frames: readonly Frame[];
  readonly comparison?: Comparison;
}

export interface Assignment {
  readonly pairings: readonly Pairing[];
  readonly unexpected: readonly Frame[];
  readonly saved: Saved;
  /** Zero when the frames are exactly what one allowed outcome expects. */
  readonly faults: number;
}

export interface Evidence {
  readonly sent: CapturedPacket;
  /** The test frames that devices sent. */
  readonly frames: readonly Frame[];
  readonly saved: Saved;
  readonly macOf: MacOf;
  /** A new SRH may be reduced. */
  readonly anyForm?: boolean;
}

/** Pairs expectations with frames: a perfect pairing if any allowed outcome has one, or else the nearest miss. */
export function assign(expectations: readonly Expectation[], path: Path, evidence: Evidence): Assignment {
  const start: Assignment = { pairings: [], unexpected: evidence.frames, saved: evidence.saved, faults: 0 };
  let nearest: Assignment | undefined;
  const forms = evidence.anyForm ? inEveryForm(expectations, evidence.sent) : [expectations];
  for (const outcome of outcomesOfAll(forms, path)) {
    const found = perfect(outcome, start, evidence) ?? nearestMiss(outcome, start, evidence);
    if (found.faults === 0) return found;
    if (!nearest || found.faults < nearest.faults) nearest = found;
  }
  return nearest ?? start;
}

function* outcomesOfAll(forms: readonly (readonly Expectation[])[], path: Path): Generator<Placed[]> {
  for (const expectations of forms) yield* outcomesOf(expectations, path);
}

function* outcomesOf(expectations: readonly Expectation[], path: Path, index = 0): Generator<Placed[]> {
  const first = expectations[index];
  if (!first) return yield [];
  const heads =
    'oneOf' in first
      ? first.oneOf.flatMap((choice, at) => [...outcomesOf(choice, [...path, index, 'oneOf', at])])
      : [[{ expectation: first, path: [...path, index] }]];
  for (const head of heads) for (const tail of outcomesOf(expectations, path, index + 1)) yield [...head, ...tail];
}

function perfect([next, ...rest]: readonly Placed[], so: Assignment, evidence: Evidence): Assignment | undefined {
  if (!next) return so.unexpected.length === 0 ? so : undefined;
  for (const option of optionsFor(next, so, evidence)) {
    const found = option.faults === 0 ? perfect(rest, option, evidence) : undefined;
    if (found) return found;
  }
  return next.expectation.optional ? perfect(rest, so, evidence) : undefined;
}

function nearestMiss(outcome: readonly Placed[], start: Assignment, evidence: Evidence): Assignment {
  let so = start;
  const unmet = outcome.filter((placed) => {
    const exact = optionsFor(placed, so, evidence).find((option) => option.faults === so.faults);
    so = exact ?? so;
    return !exact;
  });
  for (const placed of unmet) {
    const [closest] = optionsFor(placed, so, evidence).sort((a, b) => a.faults - b.faults);
    const missing = { ...so, pairings: [...so.pairings, { ...placed, frames: [] }], faults: so.faults + 1 };
    so = closest ?? (placed.expectation.optional ? so : missing);
  }
  const order = (pairing: Pairing) => outcome.findIndex(({ path }) => path === pairing.path);
  return {
    ...so,
    pairings: so.pairings.toSorted((a, b) => order(a) - order(b)),
    faults: so.faults + so.unexpected.length,
  };
}

/** The assignment as it would be after pairing the expectation with each packet left on its link. */
function optionsFor(placed: Placed, so: Assignment, { sent, frames: all, macOf }: Evidence): Assignment[] {
  const { expectation } = placed;
  const onLink = so.unexpected.filter((frame) => directionOf(frame.sender) === expectation.link);
  const distinct = onLink.filter((frame, at) => onLink.findIndex(({ bytes }) => bytes.equals(frame.bytes)) === at);
  const candidates =
    'packet' in expectation && expectation.fragmented
      ? reassemble(
          distinct.map(({ bytes }) => bytes),
          sent.codePoints,
        )
      : distinct.map(({ bytes }) => ({ whole: bytes, parts: [bytes] }));
  const errorsIn = (packet: CapturedPacket) => packet.headers.filter(isErrorMessage).length;

  return candidates.flatMap(({ whole, parts }) => {
    const frames = onLink.filter(({ bytes }) => parts.includes(bytes));
    const context = { sent, receiverMac: macOf((frames[0] as Frame).sender.peer), saved: new Map(so.saved) };
    const comparison =
      'packet' in expectation
        ? comparePacket(expectation.packet, whole, context)
        : compareError(expectation, whole, [sent.bytes, ...all.map(({ bytes }) => bytes)], context);
    const wrongStack = comparison.mismatches[0]?.field === 'headers';
    // A forwarded packet is no near miss of an error, nor the reverse: it is unexpected in its own right.
    if (wrongStack && errorsIn(readPacket(whole, sent.codePoints)) > errorsIn(sent) === 'packet' in expectation)
      return [];
    const weight = wrongStack ? 1 : 1 - 1 / (1 + comparison.mismatches.length);
    return {
      pairings: [...so.pairings, { ...placed, frames, comparison }],
      unexpected: so.unexpected.filter((frame) => !frames.includes(frame)),
      saved: context.saved,
      faults: so.faults + weight,
    };
  });
}
