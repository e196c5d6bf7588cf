import type { Command } from 'commander';
import { BgpSessions } from '../../capture/bgp-sessions.js';
import { decodeWithMessages, type DecodedPacket } from '../../capture/decode-packet.js';
import { linkLayers } from '../../capture/link-layer.js';
import { CaptureReader } from '../../capture/reader.js';
import type { CaptureRecord } from '../../capture/record.js';
import { readCodePoints } from '../../config/code-points/file.js';
import { ExitStatus } from '../../results/summary.js';
import { formatLayer, toWritten } from '../../wire/notation.js';
import { formatMessage } from '../../wire/message-notation.js';
import { withCodePoints } from '../options.js';

export function register(program: Command): void {
  withCodePoints(program.command('decode').description('print a capture in the notation of the cases'))
    .argument('<file>', 'a pcap or pcapng file, gzipped or not; - for standard input')
    .option('--json', 'print a line of JSON for each packet')
    .action(async (file: string, flags: { json?: boolean; codePoints?: string }) => {
      const codePoints = readCodePoints(flags.codePoints);
      const reader = new CaptureReader(file);
      const sessions = new BgpSessions(codePoints);
      const format = flags.json ? asJson : asYaml;
      while (await reader.fill()) {
        let text = '';
        while (reader.next()) text += format(reader.record, decodeWithMessages(reader.record, sessions, codePoints));
        // Waiting keeps memory bounded; an error means that the reader, such as `head`, has left.
        if (await new Promise((written) => process.stdout.write(text, written))) process.exit();
      }
      for (const remark of sessions.finish()) console.error(remark);
      if (reader.problem === undefined) return;
      console.error(reader.problem);
      process.exitCode = ExitStatus.badInputOrLab;
    });
}

function factsOf({ number, time, interfaceName, start, end, wireLength, linkType }: CaptureRecord) {
  return {
    number,
    time,
    interface: interfaceName,
    length: Math.max(wireLength, end - start),
    captured: wireLength > end - start ? end - start : undefined,
    unknownLinkType: linkType in linkLayers ? undefined : linkType,
  };
}

function asJson(record: CaptureRecord, { layers, ...messages }: DecodedPacket): string {
  return `${JSON.stringify({ ...factsOf(record), layers: layers.map(toWritten), ...messages })}\n`;
}

function asYaml(record: CaptureRecord, { layers, bgp, isis }: DecodedPacket): string {
  const facts = factsOf(record);
  const heading = [
    `# packet ${facts.number}`,
    new Date(facts.time * 1000).toJSON(),
    facts.interface && JSON.stringify(facts.interface),
    `${facts.length} octets`,
    facts.captured !== undefined && `${facts.captured} captured`,
    facts.unknownLinkType !== undefined && `unknown link type ${facts.unknownLinkType}`,
  ];
  const messages = isis ? [formatMessage('isis', isis)] : (bgp ?? []).map((message) => formatMessage('bgp', message));
  const lines = layers.map((layer) => {
    if (layer.kind !== 'payload' || !(isis ?? bgp)) return `- ${formatLayer(layer)}`;
    return messages.join('\n') || '# part of a BGP message, or octets that an earlier packet had';
  });
  return `${heading.filter(Boolean).join(', ')}\n${lines.join('\n')}\n\n`;
}
