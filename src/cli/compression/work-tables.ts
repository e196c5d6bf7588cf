import { PROPOSALS, SID_LENGTHS, TRANSPORT_COUNTS, type Proposal, type SidLength } from '../../compression/sizes.js';
import { columns } from './columns.js';
import { forwardingWork, type Work } from './forwarding-work.js';

/** The headers that the nodes parse and the lookups that they make, as in tables 3 to 7 of the analysis. */
export function workTables(block: number): string[][] {
  return [...SID_LENGTHS.flatMap((length) => headerTables(length, block)), lookupTable(block)];
}

function headerTables(length: SidLength, block: number): string[][] {
  const work = TRANSPORT_COUNTS.map((count) =>
    PROPOSALS.map((proposal) => forwardingWork(proposal, length, count, block)),
  );
  const table = (who: string, nodesOf: (path: Work[]) => Work[]) => {
    const rows = work.map((paths) =>
      paths.map((path) => [...new Set(nodesOf(path).flatMap(({ headers }) => headers))].join('+') || '-'),
    );
    return [
      `Headers parsed ${who}: ${length}-bit SIDs, ${block}-bit block`,
      ...columns([['T', ...PROPOSALS], ...inRanges(rows)], 'padEnd'),
    ];
  };
  return [
    table('by transport endpoints', (path) => path.slice(0, -1)),
    table('by the egress', (path) => path.slice(-1)),
  ];
}

/** One row for each run of equal ones, led by the range of their numbers. */
function inRanges(rows: readonly string[][]): string[][] {
  const starts = rows.flatMap((row, index) => (row.join() === rows[index - 1]?.join() ? [] : index));
  return starts.map((first, at) => {
    const last = (starts[at + 1] ?? rows.length) - 1;
    return [first === last ? `${first}` : `${first}-${last}`, ...(rows[first] ?? [])];
  });
}

function lookupTable(block: number): string[] {
  const row = (name: string, workOf: (proposal: Proposal) => Work | undefined) => [
    name,
    ...PROPOSALS.map((proposal) => workOf(proposal)?.lookups.join(' ') ?? '-'),
  ];
  const rows = [
    row('adjacency', (proposal) => forwardingWork(proposal, 32, 2, block, 'adjacency')[0]),
    row('prefix', (proposal) => forwardingWork(proposal, 32, 2, block)[0]),
    row('VPN', (proposal) => forwardingWork(proposal, 32, 2, block).at(-1)),
  ];
  return [
    'Lookups for a segment: longest prefix match (LPM) and exact match (EM)',
    ...columns([['', ...PROPOSALS], ...rows], 'padEnd'),
  ];
}
