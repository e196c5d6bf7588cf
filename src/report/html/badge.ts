import type { Specification } from '../../results/results.js';
import { byStanding } from '../../results/standing.js';
import { countVerdicts } from '../../results/summary.js';
import { escapeXml } from '../junit.js';
import type { Run } from './site-data.js';

const COLORS = { good: '#1a7f37', warning: '#9a6700', bad: '#cf222e', unknown: '#59636e' };
const CHARACTER_WIDTH = 6.3;
const PADDING = 7;

/** Leaves out provisional cases and those of drafts, unless the run has no others; then it says so. */
export function badge(
  { name, cases, interrupted }: Pick<Run, 'name' | 'cases' | 'interrupted'>,
  specifications: readonly Specification[],
): string {
  const drafts = new Set(new Map(byStanding(specifications, cases, ({ covers }) => covers)).get('Drafts and papers'));
  const settled = cases.filter((one) => !one.provisional && !drafts.has(one));
  const counts = countVerdicts(settled.length > 0 ? settled : cases);
  const { pass, fail, warn, error } = counts;
  const words = Object.entries(counts).flatMap(([verdict, count]) => (count > 0 ? [`${count} ${verdict}`] : []));
  const basis = cases.every(({ provisional }) => provisional) ? ' (provisional)' : ' (drafts)';
  const notes = [
    ...(settled.length === 0 && cases.length > 0 ? [basis] : []),
    ...(interrupted ? [' (interrupted)'] : []),
  ];
  const provesNothing = interrupted || error > 0 || pass + warn === 0;
  const tone = fail > 0 ? 'bad' : provesNothing ? 'unknown' : warn > 0 ? 'warning' : 'good';
  return draw(`hopspec: ${name}`, (words.join(', ') || 'no cases') + notes.join(''), COLORS[tone]);
}

function draw(label: string, message: string, color: string): string {
  const widthOf = (text: string) => Math.round(text.length * CHARACTER_WIDTH);
  const [left, right] = [widthOf(label) + 2 * PADDING, widthOf(message) + 2 * PADDING];
  const text = (x: number, content: string) =>
    `<text x="${x + PADDING}" y="14" textLength="${widthOf(content)}" lengthAdjust="spacingAndGlyphs">${escapeXml(content)}</text>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${left + right}" height="20" role="img">
<title>${escapeXml(`${label}: ${message}`)}</title>
<clipPath id="round"><rect width="${left + right}" height="20" rx="3"/></clipPath>
<g clip-path="url(#round)"><rect width="${left}" height="20" fill="#3d444d"/><rect x="${left}" width="${right}" height="20" fill="${color}"/></g>
<g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">${text(0, label)}${text(left, message)}</g>
</svg>
`;
}
