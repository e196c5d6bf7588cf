import { Graph, layout } from '@dagrejs/dagre';
import type { LabOutline, Verdict } from '../../../../results/results.js';
import { groupBy } from '../data.js';
import { endsOf } from './headers.js';
import { linkLabels, sameLink, type StepTraffic } from './link-labels.js';

interface Props {
  readonly lab: LabOutline;
  readonly targets: Readonly<Record<string, string>>;
  readonly traffic: StepTraffic;
  readonly tone: Verdict;
  /** The router where the packet first went wrong. Later ones may only have passed that on. */
  readonly blamed?: string;
}

interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

const NARROW = 640;
const LANE = 9;
const PARALLEL_GAP = 48;
const LINE = 14;

/** The lab, with an arrow for each direction that test packets took or should have taken. */
export function Topology({ lab, targets, traffic, tone, blamed }: Props) {
  const arrows = linkLabels(traffic);
  const isBusy = traffic.streams.length + traffic.changes.length > 0;
  const { boxes, boxesOf, width, height } = place(lab, targets, isBusy);
  const changesOf = (name: string) => traffic.changes.filter(({ link }) => sameLink(link, name));
  const isCut = (name: string) => changesOf(name).some(({ state }) => state === 'down');
  const description = [
    ...arrows.map(({ link, problem }) => endsOf(link).join(' to ') + (problem ? `: ${problem}` : '')),
    ...lab.links.filter(({ name }) => isCut(name)).map(({ nodes }) => `the link between ${nodes.join(' and ')} is cut`),
  ];
  return (
    <svg
      class="topology"
      viewBox={`0 0 ${width} ${height}`}
      width={width * 1.15}
      role="img"
      aria-label={`The packet's path: ${description.join('; ') || 'none'}`}
    >
      {lab.links.map(({ name, nodes }) => {
        const [from, to] = boxesOf(nodes, name);
        const mtu = changesOf(name).findLast((change) => change.mtu)?.mtu;
        return from && to && <Link from={from} to={to} isCut={isCut(name)} mtu={mtu} />;
      })}
      {lab.nodes.map(({ name, role }) => {
        const { x, y, width: wide, height: high } = boxes.get(name) as Box;
        return (
          <g class={`node ${role} ${blamed === name ? `blamed ${tone}` : ''}`} transform={`translate(${x} ${y})`}>
            <rect x={-wide / 2} y={-high / 2} width={wide} height={high} rx={role === 'host' ? 22 : 7} />
            <text y={-2}>{blamed === name ? `✕ ${name}` : name}</text>
            <text y={13} class="role">
              {targets[name] ?? role}
            </text>
          </g>
        );
      })}
      {arrows.map(({ link, problem, lines, isEmpty }) => {
        const [from, to] = boxesOf(endsOf(link), link);
        const style = `${problem ? tone : 'taken'} ${isEmpty ? 'missing' : ''}`;
        return from && to && <Arrow from={from} to={to} lines={lines} style={style} />;
      })}
    </svg>
  );
}

function Link({ from, to, isCut, mtu }: { from: Box; to: Box; isCut: boolean; mtu?: number }) {
  const [x, y] = [(from.x + to.x) / 2, (from.y + to.y) / 2];
  return (
    <g class={isCut ? 'cut' : undefined}>
      <path class="link" d={`M${from.x} ${from.y}L${to.x} ${to.y}`} />
      {isCut && <path class="gap" d={`M${x - 6} ${y + 6}l5 -11m3 11l5 -11`} />}
      {(isCut || mtu) && (
        <text class="change" x={x} y={y + 21}>
          {isCut ? 'cut' : `MTU ${mtu}`}
        </text>
      )}
    </g>
  );
}

/** It keeps to the left of its link, so that the two directions lie apart. */
function Arrow({ from, to, lines, style }: { from: Box; to: Box; lines: readonly string[]; style: string }) {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const clear = ({ width, height }: Box) => Math.min(width / 2 / Math.abs(dx), height / 2 / Math.abs(dy)) + 8;
  const at = (along: number, aside: number) => [from.x + dx * along + dy * aside, from.y + dy * along - dx * aside];
  const [start, end] = [clear(from), length - clear(to)];
  const [x, y] = at((start + end) / 2, LANE + 12);
  const anchor = Math.abs(dy) < 0.2 ? 'middle' : dy > 0 ? 'start' : 'end';
  const top = (y ?? 0) + 4 - (LINE * (lines.length - 1) * (1 + dx)) / 2;
  return (
    <g class={`arrow ${style}`}>
      <path class="shaft" d={`M${at(start, LANE)}L${at(end - 8, LANE)}`} />
      <path class="head" d={`M${at(end, LANE)}L${at(end - 10, LANE + 4.5)}L${at(end - 10, LANE - 4.5)}z`} />
      {lines.map((line, index) => (
        <text x={x} y={top + LINE * index} text-anchor={anchor}>
          {line}
        </text>
      ))}
    </g>
  );
}

/** `isBusy` leaves room for several lines beside each link. */
function place({ nodes, links }: LabOutline, targets: Props['targets'], isBusy: boolean) {
  const upright = innerWidth < NARROW;
  const parallel = groupBy(links, (link) => [pairOf(link.nodes)]);
  const spread = (name: string) =>
    PARALLEL_GAP *
    Math.max(0, ...[...parallel.values()].map((same) => (same[0]?.nodes.includes(name) ? same.length - 1 : 0)));
  const graph = new Graph();
  graph.setGraph(
    upright
      ? { rankdir: 'TB', ranksep: 56, nodesep: 50, marginx: 70, marginy: 4 }
      : {
          rankdir: 'LR',
          ranksep: isBusy ? 132 : 104,
          nodesep: isBusy ? 84 : 44,
          marginx: 4,
          marginy: isBusy ? 44 : 12,
        },
  );
  for (const { name } of nodes) {
    const width = Math.max(76, 26 + 8 * (name.length + 2), 20 + 6.2 * (targets[name]?.length ?? 0));
    graph.setNode(
      name,
      upright ? { width: width + 2 * spread(name), height: 44 } : { width, height: 44 + spread(name) },
    );
  }
  for (const { nodes: ends } of links) graph.setEdge(ends[0] ?? '', ends[1] ?? '', {});
  layout(graph);
  const { width = 0, height = 0 } = graph.graph() as Partial<Box>;
  // Dagre puts the first of several branches last.
  const mirrored = (box: Box) => (upright ? { ...box, x: width - box.x } : { ...box, y: height - box.y });
  const boxes = new Map(nodes.map(({ name }) => [name, mirrored(graph.node(name) as Box)]));

  /** The ends of a link, moved aside if it is one of several between them: the second is named "a -> b/2". */
  const boxesOf = (ends: readonly string[], link: string) => {
    const count = parallel.get(pairOf(ends))?.length ?? 1;
    const aside = PARALLEL_GAP * (Number(/\/(\d+)$/.exec(link)?.[1] ?? 1) - (count + 1) / 2);
    return ends.map((name) => {
      const box = boxes.get(name);
      return box && (upright ? { ...box, x: box.x + 2 * aside } : { ...box, y: box.y + aside });
    });
  };
  return { boxes, boxesOf, width, height };
}

function pairOf(ends: readonly string[]): string {
  return ends.toSorted().join();
}
