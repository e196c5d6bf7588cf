import type { CaseResult, Failure, Requirement } from '../results/results.js';
import type { WrittenLayer } from '../wire/notation.js';
import { lastSeen } from './findings/observed.js';
import { wrongHopText } from './interop-text.js';
import { layerLines, shorten } from './layer-lines.js';
import { printable } from './printable.js';

/** Everything about a case that did not pass, as plain lines. */
export function explainCase(result: CaseResult, requirements: ReadonlyMap<string, Requirement>): string[] {
  const wrongHop = wrongHopText(result);
  return [
    ...(wrongHop ? [`first wrong hop: ${wrongHop}`] : []),
    ...(result.provisional ? [`provisional: ${result.provisional}`] : []),
    ...(result.reason ? result.reason.split('\n') : []),
    ...result.failures.flatMap((failure, index) => [
      ...(index > 0 ? [''] : []),
      ...explainFailure(failure, requirements),
    ]),
    ...(result.capture ? [`capture: ${result.capture}`] : []),
  ].map(printable);
}

/** One line that tells what went wrong first. */
export function headline({ failures: [failure], reason }: CaseResult): string {
  const mismatch = failure?.mismatches[0];
  const detail = mismatch
    ? `: ${mismatch.field} is ${shorten(mismatch.actual)}, expected ${shorten(mismatch.expected)}`
    : '';
  return printable(reason?.split('\n')[0] ?? `${failure?.message ?? ''}${detail}`);
}

function explainFailure(failure: Failure, requirements: ReadonlyMap<string, Requirement>): string[] {
  const { message, position, mismatches } = failure;
  const isChanged = JSON.stringify(failure.arrived?.layers) !== JSON.stringify(failure.sent);
  const packet = (label: string, layers?: readonly WrittenLayer[]) =>
    layers ? [`  ${label}:`, ...layerLines(layers).map((line) => `    ${line}`)] : [];
  return [
    `${failure.twin ? '' : `step ${failure.step + 1}: `}${message}`,
    ...[...(failure.causes ?? []).map(({ summary }) => `${summary}.`), ...[lastSeen(failure) ?? []].flat()].map(
      (line) => `  ${line}`,
    ),
    ...mismatches.map(({ field, expected, actual }) => shorten(`  ${field}: expected ${expected}, actual ${actual}`)),
    ...failure.requirements.map((id) => `  ${id} (${requirements.get(id)?.level}): ${requirements.get(id)?.text}`),
    `  at ${position.file}:${position.line}:${position.column}`,
    `    ${position.line} | ${position.source.trim()}`,
    ...packet('sent', failure.sent),
    ...packet(`as it reached ${failure.node}`, isChanged ? failure.arrived?.layers : undefined),
    ...packet('expected', failure.expected),
    ...packet('actual', failure.actual),
  ];
}
