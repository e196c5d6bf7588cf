import type { Failure, Hop, Verdict } from '../../../../results/results.js';
import type { SiteHop } from '../../site-data.js';
import { plural } from '../../../plural.js';
import { Fold, Pill } from '../widgets.js';
import { compareStacks, hopBefore, isSignal, markActive, markWrong } from './headers.js';
import { Stack } from './stack.js';

const OCTETS_PER_LINE = 16;

interface Props {
  readonly hops: readonly SiteHop[];
  readonly failures: readonly Failure[];
  readonly tone: Verdict;
  /** Each hop was held against an expectation, as those of a checked capture are not. */
  readonly isJudged: boolean;
}

export function Hops({ hops, failures, tone, isJudged }: Props) {
  const outcomes = {
    sent: <span class="tag">test packet</span>,
    matched: isJudged && <Pill verdict="pass">as expected</Pill>,
    mismatched: <Pill verdict={tone}>differs</Pill>,
    unexpected: <Pill verdict={tone}>unexpected</Pill>,
    'passed on': <span class="tag">passes on an earlier fault</span>,
  } satisfies Record<Hop['outcome'], unknown>;
  const absent = failures.filter((failure) => failure.link && failure.expected && !failure.actual);
  return (
    <ol class="hops">
      {hops.map((hop, index) => {
        const { headers, removed } = compareStacks(hop.layers, hopBefore(hops, index)?.layers);
        const own = failures.filter(
          ({ link, actual }) =>
            link === hop.link && (isSignal(hop) ? hop.outcome === 'mismatched' : sameLayers(actual, hop.layers)),
        );
        // A stream may be out of bounds on a link although its first packet there is right.
        const isMeasured = failures.some(({ link, expected, actual }) => link === hop.link && !expected && !actual);
        const mismatches = own.flatMap((failure) => failure.mismatches);
        return (
          <li class="panel">
            <div class="hop-head">
              <span class="count">{index + 1}</span>
              <h3>{hop.link.replace('->', '→')}</h3>
              {isMeasured && hop.outcome !== 'sent' && !isSignal(hop) ? (
                <Pill verdict={tone}>out of bounds</Pill>
              ) : (
                outcomes[hop.outcome]
              )}
              {removed.length > 0 && <span class="tag removed">removed: {removed.join(', ')}</span>}
              <span class="muted time">{hop.time.toFixed(3)} ms</span>
            </div>
            {hop.note && <p class="hop-note">{hop.note}</p>}
            <Stack headers={markActive(markWrong(headers, mismatches))} mismatches={mismatches} />
            <Fold summary={`${plural(hop.bytes.length / 2, 'octet')} in hex`} open={own.length > 0 && !isSignal(hop)}>
              {() => <pre tabIndex={0}>{hexDump(hop)}</pre>}
            </Fold>
          </li>
        );
      })}
      {absent.map(({ link = '' }) => (
        <li class="panel">
          <div class="hop-head">
            <h3>{link.replace('->', '→')}</h3>
            <Pill verdict={tone}>expected, but never seen</Pill>
          </div>
        </li>
      ))}
    </ol>
  );
}

function sameLayers(actual: Failure['actual'], layers: Hop['layers']): boolean {
  return JSON.stringify(actual) === JSON.stringify(layers);
}

/** Each header starts a line, with its name beside it. */
function hexDump({ bytes, offsets = [['', 0]] }: SiteHop): string {
  const octets = bytes.match(/../g) ?? [];
  const lines: string[] = [];
  offsets.forEach(([kind, start], index) => {
    const end = offsets[index + 1]?.[1] ?? octets.length;
    for (let at = start; at < end; at += OCTETS_PER_LINE) {
      const hex = octets.slice(at, Math.min(end, at + OCTETS_PER_LINE)).join(' ');
      const line = `${at.toString(16).padStart(4, '0')}  ${hex}`;
      lines.push(at === start ? `${line.padEnd(7 + 3 * OCTETS_PER_LINE)}${kind}` : line);
    }
  });
  return lines.join('\n');
}
