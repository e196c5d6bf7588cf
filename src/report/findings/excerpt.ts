import { encodePcapng } from '../../capture/pcapng-writer.js';
import { endsOf, inTravelOrder } from '../../results/interop.js';
import type { Hop, LinkEnd, Results } from '../../results/results.js';
import { isBgp } from '../messages.js';
import type { Exhibit } from './exhibit.js';

const NOTES: Readonly<Record<Hop['outcome'], string>> = {
  sent: 'the test packet',
  matched: 'as expected',
  mismatched: 'WRONG',
  unexpected: 'WRONG, it must not be here',
  'passed on': 'passes on an earlier fault',
};

/** The packets that matter: those that went into the blamed router and came out of it, in the step that failed. */
export function excerptOf({ result, failure: { step, node } }: Pick<Exhibit, 'result' | 'failure'>): Hop[] {
  const path = inTravelOrder(result.hops.filter((hop) => hop.step === step));
  const isSignalled = path.some(isBgp);
  return path.filter((hop) => node === undefined || isSignalled || endsOf(hop).includes(node));
}

/** "dut -> dst: WRONG" */
export function captionOf(hop: Hop): string {
  return `${hop.link}: ${hop.note ?? NOTES[hop.outcome]}`;
}

export function excerptCapture(hops: readonly Hop[], { startedAt }: Results): Buffer {
  const links = [...new Set(hops.map(({ link }) => link))];
  const frames = hops.map((hop) => ({
    interface: links.indexOf(hop.link),
    time: (Date.parse(startedAt) || 0) + Math.max(0, hop.time),
    bytes: Buffer.from(hop.bytes, 'hex'),
    comment: captionOf(hop),
  }));
  return encodePcapng(links, frames);
}

/** The router's links: its own end, and its neighbour's. Results of an earlier release do not have them. */
export function cablesOf({ result, failure: { node } }: Exhibit, { labs }: Results): [LinkEnd, LinkEnd][] {
  return (labs[result.lab]?.links ?? []).flatMap(({ ends = [] }): [LinkEnd, LinkEnd][] => {
    const [own, far] = [ends.find((end) => end.node === node), ends.find((end) => end.node !== node)];
    return own && far ? [[own, far]] : [];
  });
}
