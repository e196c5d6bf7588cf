import type { Chart } from '../../results/results.js';
import type { Arrival } from './arrivals.js';
import type { Outcome } from './outcome.js';
import { latencyOf, rounded } from './measure.js';

/** A longer series keeps the lowest and highest point of each stretch. */
const STRETCHES = 100;

type Point = [number, number];

/** Latency and arrivals, with a series for each stream on each link that it is expected on. */
export function chartsOf({ streams, packets, byLink, run }: Outcome): Chart[] {
  const origin = packets[0]?.sentAt ?? 0;
  const paths = streams.flatMap((stream) =>
    stream.written.expect.map(({ link }) => ({
      name: `${stream.name}: ${link}`,
      arrivals: (byLink.get(run.port(link)) ?? []).filter(({ packet }) => packet.stream === stream),
    })),
  );
  if (paths.every(({ arrivals }) => arrivals.length < 2)) return [];
  const chart = (title: string, xLabel: string, yLabel: string, point: (arrival: Arrival) => Point): Chart => ({
    title: `${title}, step ${run.stepIndex + 1}`,
    kind: 'scatter',
    xLabel,
    yLabel,
    series: paths.map(({ name, arrivals }) => ({ name, points: thinned(arrivals.map(point)) })),
  });
  return [
    chart('Latency', 'packet of the stream', 'latency (ms)', (a) => [a.packet.number, latencyOf(a)]),
    chart('Arrivals by path', 'time (ms)', 'packet of the stream', (a) => [
      rounded(a.frame.time - origin),
      a.packet.number,
    ]),
  ];
}

function thinned(points: Point[]): Point[] {
  if (points.length <= 2 * STRETCHES) return points;
  const length = Math.ceil(points.length / STRETCHES);
  return Array.from({ length: Math.ceil(points.length / length) }, (_, index) => {
    const stretch = points.slice(index * length, (index + 1) * length);
    const lowest = stretch.reduce((best, point) => (point[1] < best[1] ? point : best));
    const highest = stretch.reduce((best, point) => (point[1] >= best[1] ? point : best));
    return stretch.filter((point) => point === lowest || point === highest);
  }).flat();
}
