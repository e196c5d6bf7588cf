import type { Failure, Hop, LinkChange, StreamCount } from '../../../../results/results.js';
import { plural } from '../../../plural.js';
import { endsOf } from './headers.js';

const MOST_NUMBERS = 3;

/** What one step did on the links. */
export interface StepTraffic {
  readonly hops: readonly Hop[];
  readonly failures: readonly Failure[];
  readonly streams: readonly StreamCount[];
  /** Those in force during the step. */
  readonly changes: readonly LinkChange[];
}

export interface LinkLabel {
  readonly link: string;
  readonly problem?: string;
  readonly lines: readonly string[];
  /** Nothing took this link. */
  readonly isEmpty: boolean;
}

/** For each direction that test packets took or should have taken. */
export function linkLabels({ hops, failures, streams, changes }: StepTraffic): LinkLabel[] {
  const links = new Set([...hops, ...failures, ...streams].flatMap(({ link }) => link ?? []));
  return [...links].map((link) => {
    const numbers = hops.flatMap((hop, index) => (hop.link === link ? index + 1 : []));
    const counts = streams.filter((count) => count.link === link);
    const total = (name: 'sent' | 'received' | 'duplicates' | 'outOfOrder') =>
      counts.reduce((sum, count) => sum + count[name], 0);
    const failure = failures.find((entry) => entry.link === link);
    const problem = failure
      ? problemOf(failure)
      : hops.some((hop) => hop.link === link && hop.outcome === 'mismatched')
        ? 'wrong'
        : undefined;
    const ofStreams = [
      `${total('received')} of ${total('sent')}`,
      total('duplicates') > 0 && `+ ${plural(total('duplicates'), 'duplicate')}`,
      total('outOfOrder') > 0 && `${total('outOfOrder')} out of order`,
    ];
    const ofPackets = numbers.length > MOST_NUMBERS ? `${numbers.length} packets` : numbers.join(', ');
    const faults = changes.findLast((change) => change.link === link && change.faults)?.faults;
    const lines = [
      faults && `the lab ${faults}`,
      problem && `✕ ${problem}`,
      ...(counts.length > 0 ? ofStreams : [!problem && ofPackets]),
    ];
    return {
      link,
      problem,
      lines: lines.filter((line) => typeof line === 'string'),
      isEmpty: numbers.length + total('received') === 0,
    };
  });
}

/** The changes that hold when a step begins, and those that it makes. */
export function changesDuring(all: readonly LinkChange[], step: number): LinkChange[] {
  const isUndone = (change: LinkChange, index: number) =>
    all
      .slice(index + 1)
      .some(
        (later) =>
          later.step < step &&
          sameLink(later.link, change.link) &&
          (change.state ? later.state : change.mtu ? later.mtu : !later.state && !later.mtu),
      );
  return all.filter((change, index) => change.step <= step && !isUndone(change, index));
}

/** Either name may be a direction, "a -> b/2", or a link, "a -- b/2". */
export function sameLink(a: string, b: string): boolean {
  const [first, second] = [a, b].map((link) =>
    [...endsOf(link.replace(' -- ', ' -> ')).sort(), /\/\d+$/.exec(link)?.[0]].join(),
  );
  return first === second;
}

function problemOf({ expected, actual, mismatches: [first] }: Failure): string {
  if (expected) return actual ? 'differs' : 'missing';
  if (first?.field === 'lost') return `${first.actual} lost`;
  return actual ? 'unexpected' : (first?.field.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`) ?? 'wrong');
}
