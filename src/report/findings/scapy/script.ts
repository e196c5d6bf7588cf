import { isSignalled } from '../../../results/findings/signal-cause.js';
import { SpreadFault } from '../../../results/findings/causes.js';
import { endsOf } from '../../../results/interop.js';
import type { History, Hop, Results } from '../../../results/results.js';
import { parseIp } from '../../../wire/address.js';
import { type CodePoints, codePointsWith } from '../../../wire/code-point.js';
import { textOf } from '../../../wire/field.js';
import { isIp } from '../../../wire/packet.js';
import { layersIn } from '../../hop-layers.js';
import { cablesOf, excerptOf } from '../excerpt.js';
import type { Exhibit } from '../exhibit.js';
import { BUG_FILES } from '../files.js';
import { judging } from './judging.js';
import { scapyPacket } from './packet.js';
import { BGP_PEER } from './parts/bgp.js';
import { ISIS_NEIGHBOUR } from './parts/isis.js';
import { OPERATOR } from './parts/operator.js';
import { STREAM_PLAYER } from './parts/stream.js';
import { IMPORTS, PLAYER, START } from './player.js';
import { comment, indented, literal, portOf } from './python.js';
import { actionsOf, actsOf, rowsIn } from './steps.js';

/** What a script needs for each of its actions, and the seconds that a device gets to act on it. */
const PARTS: readonly [action: RegExp, python: string, wait: number][] = [
  [/^\((configure|link|counter),/, OPERATOR, 1],
  [/^\(stream,/, STREAM_PLAYER, 1],
  [/^\(connect,/, BGP_PEER, 5],
  [/^\(hello,/, ISIS_NEIGHBOUR, 10],
];

export interface Script {
  readonly text: string;
  /** Its command line. */
  readonly usage: string;
  /** It stops for the user to change the device, or to read a counter. */
  readonly asks: boolean;
}

/** A script that plays the neighbours of the blamed router, and tells whether the fault shows. */
export function scapyScript(exhibit: Exhibit, results: Results): Script | undefined {
  const { finding, result, failure } = exhibit;
  const { node } = failure;
  // A session or an adjacency shows well enough that the device is alive.
  const control = isSignalled(failure) && !failure.crash ? undefined : failure.control;
  if (node === undefined || results.runtime === 'capture') return undefined;
  const codePoints = codePointsWith(results.codePoints);
  const acts = actsOf(historyOf(exhibit, node), result.hops, node, failure.step, failure.twin);
  const events = acts.flatMap((act) => act.events);
  const steps = actionsOf(acts, node, codePoints);
  const verdict = judging(exhibit, node, acts, steps, codePoints);
  if (!verdict) return undefined;
  // With IS-IS, the plain packet may need a route that only the last step brings.
  if (control && (failure.crash || !events.some(({ kind }) => kind === 'hello'))) steps.at(-1)?.unshift('(check,),');

  const streamed = events.flatMap(({ kind, data }) => (kind === 'stream' ? rowsIn(data) : []));
  // A router without the fault may use a link that the faulty one never did.
  const isSpread = Object.values(SpreadFault).some((fault) => exhibit.cause?.fault?.startsWith(fault));
  const rightWays = isSpread
    ? cablesOf(exhibit, results).map(([own]) => ({ link: `${node} -> ${own.port}` }))
    : result.failures.filter(({ step }) => step === failure.step);
  const seen = [...acts.flatMap(({ packets }) => packets), ...events, ...excerptOf(exhibit), ...rightWays, control];
  const links = [
    ...seen.flatMap((one) => one?.link ?? []),
    ...streamed.map(([, link]) => link),
    control?.out ?? [],
  ].flat();
  const ports = [...new Set(links.filter((link) => endsOf({ link }).includes(node)).map((link) => portOf(link, node)))];
  const usage = `sudo python3 ${BUG_FILES.script} ${ports.map((port) => `${port}=INTERFACE`).join(' ')}`;
  const cables = cablesOf(exhibit, results);
  const neighbour = (port: string) => {
    const [, far] = cables.find(([own]) => own.port === port) ?? [];
    return `${literal(port)}: ${literal(far ? [far.mac, far.ipv6, far.ipv4] : [])},`;
  };
  const parts = PARTS.filter(([action]) => steps.flat().some((line) => action.test(line)));
  const rule = results.requirements.find(({ id }) => id === finding.requirements[0]);
  const lines = [
    '#!/usr/bin/env python3',
    '# Shows this fault, on a device that is configured as report.md says:',
    ...[finding.summary, ...(rule ? [`${rule.id} (${rule.level}): ${rule.text}`] : []), '', usage].map(comment),
    '# The exit status is 1 if the fault shows, 0 if it does not, and 2 if the script cannot tell. --help says more.',
    IMPORTS,
    '# The MAC and the addresses of each neighbour that the script plays.',
    ...['NEIGHBOURS = {', ...indented(ports.map(neighbour)), '}', ''],
    '# A plain packet that every router forwards. It shows that the device is cabled and alive.',
    'CONTROL = [',
    ...indented(
      control ? [`(${literal(portOf(control.link, node))},`, ...indented(scapyPacket(control, codePoints)), '),'] : [],
    ),
    ...[']', ''],
    '# A frame that holds one of these source addresses, or the mark in the payload, comes of the test.',
    `CLUES = ${literal(cluesIn(acts.at(-1)?.packets ?? [], codePoints))}`,
    `A_DEAD_DEVICE_IS_THE_FAULT = ${failure.crash ? 'True' : 'False'}`,
    `WAIT = ${Math.max(1, (failure.within ?? 0) / 1000, ...parts.map(([, , wait]) => wait))}`,
    ...['', '', 'def steps():'],
    ...indented([
      '"""What the neighbours do: each action, and who takes it. The device gets WAIT seconds after each step."""',
      ...steps.flatMap((step) => (step.length > 0 ? ['yield [', ...indented(step), ']'] : [])),
    ]),
    ...['', '', 'def shows_fault(came):'],
    ...indented([
      '"""`came` has the port and the octets of each frame that the last step drew. None: it cannot tell."""',
      ...(events.some(({ kind }) => kind === 'isis') ? ['check_database()'] : []),
      ...verdict,
    ]),
    ...['', '', '# ---- The rest does not depend on the fault. ----'],
    ...[PLAYER, ...parts.map(([, python]) => python), START],
  ];
  return { text: lines.join('\n'), usage, asks: parts.some(([, python]) => python === OPERATOR) };
}

/** A router without a history of its own got only single packets. */
function historyOf({ result, failure }: Exhibit, node: string): History {
  const steps = new Set([...result.hops, failure].map(({ step }) => step));
  return result.histories?.[node] ?? [...steps].map((step) => ({ step, events: [] }));
}

function cluesIn(packets: readonly Hop[], codePoints: CodePoints): string[] {
  const sources = packets
    .flatMap((hop) => layersIn(hop, codePoints).filter(isIp))
    .map(({ fields }) => parseIp(textOf(fields.src)));
  // An unspecified address is found in any frame.
  return [
    ...new Set(
      [Buffer.from('HOPS'), ...sources.filter((source) => source.some(Boolean))].map((clue) => clue.toString('hex')),
    ),
  ];
}
