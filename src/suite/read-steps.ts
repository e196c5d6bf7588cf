import type { Path } from '../input/outline.js';
import type { Locate } from '../input/validate.js';
import type { Step } from './case.js';
import type { StepFormat } from './step-format.js';
import { stepFormats } from './steps/index.js';
import type { SendStep } from './steps/send.js';
import { stepOfTwin } from './twin.js';

type Body = Record<string, unknown>;
type Attempt = <Result>(path: Path, task: () => Result) => Result | undefined;

/**
 * A case's steps in the order in which they run, its twins among them. Twins are numbered after all other steps,
 * because baselines name failures by step. Paths start at the case's `steps`.
 */
export function readSteps(written: readonly Body[], locateInSteps: Locate, attempt: Attempt): Step[] {
  const isGroup = (body: Body) => Array.isArray(body.twin);
  let [numbered, twins] = [0, written.filter((body) => !isGroup(body)).length];
  const step = (body: Body, path: Path, twin: boolean): Step => ({
    kind: Object.keys(stepFormats).find((key) => key in body) ?? '',
    body,
    index: twin ? twins++ : numbered++,
    twin,
    path,
    locate: (inner, part) => locateInSteps([...path, ...inner], part),
  });

  const atStart: Step[] = [];
  const withTwin = (body: Body, path: Path, inGroup: boolean): Step[] => {
    const { twin, ...own } = body as SendStep;
    const refused = step(own, path, inGroup);
    const twinBody = twin && attempt([...path, 'twin'], () => stepOfTwin(own, twin));
    if (!twinBody) return [refused];
    const working = step(twinBody, [...path, 'twin'], true);
    if (twin.atStart) atStart.push(working);
    return twin.atStart ? [refused] : [refused, working];
  };
  const rest = written.flatMap((body, at) =>
    isGroup(body)
      ? (body.twin as Body[]).flatMap((inner, index) => withTwin(inner, [at, 'twin', index], true))
      : withTwin(body, [at], false),
  );
  return [...atStart, ...rest];
}

export function formatOf(step: Step): StepFormat<unknown> {
  return stepFormats[step.kind] as StepFormat<unknown>;
}
