import { endsOf } from '../../../results/interop.js';
import type { Hop, Results } from '../../../results/results.js';
import { parseIp } from '../../../wire/address.js';
import { type CodePoints, codePointsWith } from '../../../wire/code-point.js';
import { textOf } from '../../../wire/field.js';
import { isIp } from '../../../wire/packet.js';
import { layersIn } from '../../hop-layers.js';
import { cablesOf, excerptOf } from '../excerpt.js';
import type { Exhibit } from '../exhibit.js';
import { BUG_FILES } from '../files.js';
import { scapyPacket } from './packet.js';
import { IMPORTS, PLAYER } from './player.js';
import { comment, indented, literal } from './python.js';
import { portOf, verdictOf } from './verdict.js';

export interface Script {
  readonly text: string;
  /** Its command line. */
  readonly usage: string;
}

/** A script that plays the neighbours of the blamed router, and tells whether the fault shows. */
export function scapyScript(exhibit: Exhibit, results: Results): Script | undefined {
  const { finding, result, failure } = exhibit;
  const { node, control } = failure;
  if (node === undefined || results.runtime === 'capture' || finding.harm === 'wrong signalling') return undefined;
  const codePoints = codePointsWith(results.codePoints);
  const excerpt = excerptOf(exhibit);
  const isInbound = (hop: Hop) => endsOf(hop)[1] === node;
  const packets = excerpt.filter(isInbound);
  const verdict = packets.length > 0 && verdictOf(exhibit, excerpt, node, codePoints);
  if (!verdict) return undefined;

  const earlier = result.hops.filter((hop) => hop.step < failure.step && !failure.twin && isInbound(hop));
  const links = [...earlier, ...excerpt, failure, control, { link: control?.out }].flatMap((one) => one?.link ?? []);
  const ports = [...new Set(links.map((link) => portOf(link, node)))];
  const usage = `sudo python3 ${BUG_FILES.script} ${ports.map((port) => `${port}=INTERFACE`).join(' ')}`;
  const cables = cablesOf(exhibit, results);
  const neighbour = (port: string) => {
    const [, far] = cables.find(([own]) => own.port === port) ?? [];
    return `${literal(port)}: ${literal(far ? [far.mac, far.ipv6, far.ipv4] : [])},`;
  };
  const listed = (hops: readonly Pick<Hop, 'link' | 'bytes'>[]) =>
    indented(
      hops.flatMap((hop) => [`(${literal(portOf(hop.link, node))},`, ...indented(scapyPacket(hop, codePoints)), '),']),
    );
  const rule = results.requirements.find(({ id }) => id === finding.requirements[0]);
  const lines = [
    '#!/usr/bin/env python3',
    '# Shows this fault, on a device that is configured as report.md says:',
    ...[finding.summary, ...(rule ? [`${rule.id} (${rule.level}): ${rule.text}`] : []), '', usage].map(comment),
    '# The exit status is 1 if the fault shows, 0 if it does not, and 2 if the script cannot tell. --help says more.',
    IMPORTS,
    '# The MAC and the addresses of each neighbour that the script plays.',
    ...['NEIGHBOURS = {', ...indented(ports.map(neighbour)), '}', ''],
    '# Each packet, with the neighbour that sends it.',
    ...['PACKETS = [', ...listed(packets), ']', ''],
    '# The packets that the test sends first, for a device that learns from them.',
    ...['EARLIER = [', ...listed(earlier), ']', ''],
    '# A plain packet that every router forwards. It shows that the device is cabled and alive.',
    ...['CONTROL = [', ...listed(control ? [control] : []), ']', ''],
    '# A frame that holds one of these source addresses, or the mark in the payload, comes of the test.',
    `CLUES = ${literal(cluesIn(packets, codePoints))}`,
    `A_DEAD_DEVICE_IS_THE_FAULT = ${failure.crash ? 'True' : 'False'}`,
    ...['', '', 'def shows_fault(came):'],
    ...indented([
      '"""`came` has the port and the octets of each frame that the device sent. None: it cannot tell."""',
      ...verdict,
    ]),
    PLAYER,
  ];
  return { text: lines.join('\n'), usage };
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
