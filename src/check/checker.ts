import { linkLayers } from '../capture/link-layer.js';
import type { CaptureRecord } from '../capture/record.js';
import { Protocol } from '../wire/numbers.js';
import { Breaches } from './breaches.js';
import { judgeJourney } from './journey.js';
import { RoutingMessages } from './messages/messages.js';
import type { Network } from './network/network.js';
import { checkRefusal } from './packet/refusal-rule.js';
import { PacketWalk } from './packet/walk.js';
import type { Report } from './rules.js';
import { showJourney, showPacket } from './shown-journey.js';
import type { CapturePoint, Sighting } from './sighting.js';
import { Tally } from './tally.js';
import { MOST_SIGHTINGS, SightingWindow } from './window.js';

/** Takes packet after packet: judges each by itself, and each journey once no more of it can come. */
export class Checker {
  readonly counts = { withSrh: 0, withMpls: 0, shortened: 0 };
  readonly unreadLinks = new Set<string>();
  readonly breaches: Breaches;
  readonly tally: Tally;
  readonly messages: RoutingMessages;
  private readonly window: SightingWindow;
  private readonly pointNumbers = new Map<string, number>();
  private readonly carried = { etherType: 0, at: 0 };
  private readonly walk: PacketWalk;
  private record!: CaptureRecord;
  private point = -1;
  private isMalformed = false;

  constructor(
    private readonly network: Network,
    mostExamples: number,
    windowSize: number,
  ) {
    this.window = new SightingWindow((sightings) => this.judge(sightings), windowSize);
    this.breaches = new Breaches(mostExamples);
    this.tally = new Tally(network);
    this.walk = new PacketWalk(this.report);
    this.messages = new RoutingMessages(network, this.report);
  }

  take(record: CaptureRecord, file: string): void {
    const { walk, carried, counts } = this;
    const wireEnd = Math.max(record.end, record.start + record.wireLength);
    const linkLayer = linkLayers[record.linkType];
    if (wireEnd > record.end) counts.shortened++;
    if (!linkLayer) {
      return void this.unreadLinks.add(`${file} has packets of link type ${record.linkType}, which were not judged`);
    }
    linkLayer(record, carried);
    this.record = record;
    this.isMalformed = false;
    this.moveTo(file, record.interfaceName, carried.etherType);
    const isWhole = walk.walk(record.bytes, carried.etherType, carried.at, record.end, wireEnd);
    const { outline, sawSrh, sawMpls } = walk;
    if (sawSrh) counts.withSrh++;
    if (sawMpls) counts.withMpls++;
    if (outline.protocol === Protocol.icmpv6) {
      checkRefusal(record.bytes, outline.payload, Math.min(record.end, outline.end), this.network, this.report);
    }
    if (this.messages.take(record, carried, outline) && !sawSrh && !sawMpls) return;
    if (isWhole && outline.count > 1 && this.window.add(record, outline, this.point, this.isMalformed)) return;
    this.tally.skip(sawSrh || sawMpls ? 'unfollowed' : 'plain');
  }

  finish(): void {
    this.window.finish();
  }

  private readonly report: Report = (rule, detail) => {
    this.isMalformed = true;
    this.breaches.add({ rule, detail }, () => {
      const { bytes, end, number: packet, time } = this.record;
      const point = this.window.points[this.point] as CapturePoint;
      const hops = [showPacket({ point, packet, time, bytes, start: this.carried.at, end })];
      return { packets: [{ file: point.file, packet }], hops };
    });
  };

  private judge(sightings: readonly Sighting[]): void {
    const journey = sightings.length > MOST_SIGHTINGS ? undefined : judgeJourney(sightings, this.network);
    this.tally.add(sightings, journey);
    if (!journey) return;
    for (const fault of journey.faults) {
      this.breaches.add(fault, () => ({
        packets: [fault.before ?? [], fault.after].flat().map(({ point, packet }) => ({ file: point.file, packet })),
        hops: showJourney(journey, this.network).hops,
      }));
    }
  }

  private moveTo(file: string, interfaceName: string | undefined, etherType: number): void {
    const { points } = this.window;
    const now = points[this.point];
    if (now?.file === file && now.interfaceName === interfaceName && now.etherType === etherType) return;
    const key = `${etherType} ${interfaceName} ${file}`;
    this.point = this.pointNumbers.get(key) ?? points.push({ file, interfaceName, etherType }) - 1;
    this.pointNumbers.set(key, this.point);
  }
}
