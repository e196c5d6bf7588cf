import colors from 'picocolors';
import { printable } from '../report/printable.js';
import { itemsOf } from '../wire/field.js';
import { fromWritten, type WrittenLayer } from '../wire/notation.js';
import type { Breach } from './breaches.js';
import type { CheckResult } from './check-captures.js';
import { placeOf, type ShownHop } from './shown-journey.js';

/** The result for a terminal, with up to `mostJourneys` of the paths that broke no rule. */
export function checkText(result: CheckResult, mostJourneys: number): string {
  const { breaches, journeys } = result;
  const shown = journeys.slice(0, mostJourneys).flatMap(({ hops, count }, index) => {
    const heading = `Path ${index + 1}, taken by ${count} ${count === 1 ? 'packet' : 'packets'}`;
    return [colors.bold(heading), ...hops.map((hop) => `  ${hopText(hop)}`), ''];
  });
  const more = journeys.length - mostJourneys;
  const rest = more > 0 ? [`${more} more paths: --examples shows more, and --out writes a report with all.`, ''] : [];
  return [...shown, ...rest, ...breaches.flatMap(breachLines), ...summaryLines(result), verdictLine(result)].join('\n');
}

/** What was there, what of it was judged, and why the rest was not. */
export function summaryLines(result: CheckResult): string[] {
  const { packets, withSrh, withMpls, withUsid, followed, shortened, bgpMessages, isisPdus, known } = result;
  const listed = (parts: (readonly [number, string])[]) =>
    parts.flatMap(([count, what]) => (count > 0 ? `${what}: ${count}` : [])).join('; ');
  const facts = listed([
    [known.locators, 'locators'],
    [known.sids, 'SIDs'],
    [known.labels, 'labels'],
    [known.usidBlocks.length, `uSID blocks (${known.usidBlocks.slice(0, 4).join(', ')})`],
  ]);
  const judged = listed([
    [withSrh + withMpls, 'the format of packets with an SRH or labels'],
    [bgpMessages, 'BGP messages'],
    [isisPdus, 'IS-IS PDUs'],
    ...result.judged.map(({ what, count }) => [count, what] as const),
  ]);
  const usid = withUsid > 0 ? `; in a uSID block: ${withUsid}` : '';
  const cut = shortened > 0 ? ` Cut by the snap length, and judged as far as they go: ${shortened}.` : '';
  return [
    `Packets: ${packets}; with an SRH: ${withSrh}; with MPLS: ${withMpls}; followed across hops: ${followed}${usid}.${cut}`,
    ...(facts ? [`Known of the network: ${facts}.`] : []),
    ...(judged ? [`Judged: ${judged}.`] : []),
    ...result.notJudged.map(({ count, why }) => `Not judged, ${why}: ${count}.`),
    ...result.notes,
  ];
}

function verdictLine({ breaches, withSrh, withMpls, bgpMessages, isisPdus, judged }: CheckResult): string {
  if (breaches.length > 0) return `Broken requirements: ${breaches.length}.`;
  if (withSrh + withMpls + bgpMessages + isisPdus + judged.length === 0) return 'There was nothing to judge.';
  return 'No requirement is broken in what was judged. A capture cannot show a packet that was dropped or never sent.';
}

function breachLines({ requirement, summary, count, examples }: Breach): string[] {
  const lines = examples.flatMap(({ detail, packets, hops }, index) => [
    `  ${printable(`${packets.map(placeOf).join(', then ')}: ${detail}`)}`,
    ...(index === 0 && hops.length > 1 ? hops.map((hop) => `      ${hopText(hop)}`) : []),
  ]);
  const more = count > examples.length ? [`  and ${count - examples.length} more`] : [];
  return [`${colors.red('fail')} ${colors.bold(requirement)}: ${summary}`, ...lines, ...more, ''];
}

function hopText(hop: ShownHop): string {
  const changes = hop.changes.length > 0 ? colors.cyan(`${hop.changes.join(', ')}: `) : '';
  const towards = hop.towards ? ` (${printable(hop.towards)})` : '';
  return `${colors.dim(printable(placeOf(hop)))}  ${changes}${hop.layers.flatMap(brief).join(' | ')}${towards}`;
}

function brief(layer: WrittenLayer): string[] {
  const { kind, fields } = fromWritten(layer);
  if (kind === 'ipv6') return [`to ${fields.dst}, hop limit ${fields.hopLimit}`];
  if (kind === 'ipv4') return [`to ${fields.dst}, TTL ${fields.ttl}`];
  if (kind === 'srh') return [`SRH [${itemsOf(fields.segmentList).join(', ')}], ${fields.segmentsLeft} left`];
  return kind === 'mpls' ? [`label ${fields.label}, TTL ${fields.ttl}`] : [];
}
