import { DEFAULT_BLOCK, measureBase, measureSizes, PROPOSALS, SID_LENGTHS } from '../../compression/sizes.js';
import type { CaseResult, Chart } from '../../results/results.js';

/** The header sizes of the compression schemes, for the report of a run that tested any of them. */
export function sizeCharts(cases: readonly CaseResult[]): Chart[] | undefined {
  if (!cases.some(({ tags }) => tags.includes('compression'))) return undefined;
  const [sizes, base] = [measureSizes(), measureBase()];
  const series = (name: string, octets: readonly number[]) => ({
    name,
    points: octets.map((size, count): [number, number] => [count, size]),
  });
  return SID_LENGTHS.map((length) => ({
    title: `Encapsulation by compression scheme: ${length}-bit SIDs, ${DEFAULT_BLOCK}-bit block`,
    kind: 'line',
    xLabel: 'transport segments',
    yLabel: 'octets',
    series: [...PROPOSALS.map((proposal) => series(proposal, sizes[length][proposal])), series('uncompressed', base)],
  }));
}
