import type { CaptureReader } from '../capture/reader.js';
import type { Breach } from './breaches.js';
import { Checker } from './checker.js';
import { Network } from './network/network.js';
import type { ShownJourney } from './shown-journey.js';
import { gaps } from './tally.js';
import { WINDOW } from './window.js';

export interface CheckResult {
  readonly packets: number;
  readonly withSrh: number;
  readonly withMpls: number;
  readonly withUsid: number;
  readonly bgpMessages: number;
  readonly isisPdus: number;
  /** Packets seen at more than one hop. */
  readonly followed: number;
  /** Packets that the snap length cut; they are judged as far as they go. */
  readonly shortened: number;
  readonly breaches: Breach[];
  /** One journey of each path on which no rule was broken, the busiest first. */
  readonly journeys: (ShownJourney & { readonly count: number })[];
  /** The steps between hops, by what was done. */
  readonly judged: { readonly what: string; readonly count: number }[];
  readonly notJudged: { readonly why: string; readonly count: number }[];
  /** What the user and the routing messages said about the network. */
  readonly known: Network['counts'];
  /** What the captures lack, and which flag would judge more. */
  readonly notes: string[];
  /** What could not be read. */
  readonly problems: string[];
}

/** Judges the captures as one, taking their packets in the order of their time stamps. */
export async function checkCaptures(
  readers: readonly CaptureReader[],
  mostExamples: number,
  network = new Network(),
  windowSize = WINDOW,
): Promise<CheckResult> {
  const checker = new Checker(network, mostExamples, windowSize);
  const active: CaptureReader[] = [];
  for (const reader of readers) if (await refill(reader)) active.push(reader);
  for (let earliest = active[0]; earliest; earliest = active[0]) {
    for (const other of active) if (other.record.time < earliest.record.time) earliest = other;
    checker.take(earliest.record, earliest.name);
    if (!earliest.next() && !(await refill(earliest))) active.splice(active.indexOf(earliest), 1);
  }
  checker.finish();

  const { tally, messages } = checker;
  if (messages.counts.unreadable > 0) tally.skip('unreadable', messages.counts.unreadable);
  const flags = [...tally.likelyBlocks].map((block) => `--usid-block ${block}`).join(' ');
  return {
    packets: readers.reduce((total, { record }) => total + record.number, 0),
    ...checker.counts,
    withUsid: tally.withUsid,
    bgpMessages: messages.counts.bgp,
    isisPdus: messages.counts.isis,
    followed: tally.followed,
    breaches: checker.breaches.all,
    journeys: [...tally.paths.values()].sort((one, other) => other.count - one.count),
    judged: tally.judged,
    notJudged: [...tally.gaps].map(([gap, count]) => ({ why: gaps[gap], count })),
    known: network.counts,
    notes: [
      ...messages.sessions.finish(),
      ...(flags ? [`If that is your uSID block, ${flags} judges the shifts.`] : []),
    ],
    problems: [...readers.flatMap(({ problem }) => problem ?? []), ...checker.unreadLinks],
  };
}

async function refill(reader: CaptureReader): Promise<boolean> {
  while (await reader.fill()) if (reader.next()) return true;
  return false;
}
