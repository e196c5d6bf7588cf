import type { DeviceConfig } from '../../config/node-config.js';
import { LabError } from '../../errors.js';
import type { Frame, Tap } from '../../lab/lab.js';
import { directionOf, type Port } from '../../lab/topology.js';
import type { Faults } from '../../suite/steps/link.js';
import { TimerQueue } from '../../timer-queue.js';
import { formatMac, parseMac } from '../../wire/address.js';
import { ProbePort } from '../../wire/applications/probes.js';
import type { CodePoints } from '../../wire/code-point.js';
import { decodePacket } from '../../wire/packet.js';
import { findTestMarker } from '../marker.js';
import type { Testbed } from '../testbed.js';
import { Impairment } from './impairment.js';

/** Locally administered, and no port's. */
const DECOY = parseMac('02:fa:17:00:00:01');

interface Detour {
  readonly impairment: Impairment;
  /** Test frames that were passed on and are not captured yet. */
  underWay: number;
}

/**
 * Link faults on any runtime, with no help from the kernel. The sender of a faulty direction is given a decoy as its
 * neighbour's MAC, so the neighbour ignores its frames. This tap takes them off the capture, and sends them again,
 * rightly addressed, as the faults allow. Its users see only what arrives.
 */
export class FaultyTap implements Tap {
  private readonly inner: Tap;
  private readonly detours = new Map<Port, Detour>();
  private readonly delayed = new TimerQueue();
  /** A router's own probes never end, so no step waits for them. */
  private readonly delayedProbes = new TimerQueue();

  constructor(
    private readonly testbed: Testbed,
    private readonly codePoints: CodePoints,
  ) {
    this.inner = testbed.lab.tap;
  }

  get virtual(): boolean | undefined {
    return this.inner.virtual;
  }

  /** No test frame is inside a faulty link. */
  get idle(): boolean {
    const arrived = ([{ link }, { underWay }]: [Port, Detour]) => underWay === 0 || !this.testbed.linkState(link).up;
    return this.delayed.nextTime === Infinity && [...this.detours].every(arrived);
  }

  /** Call this before the sender is configured. */
  divert(sender: Port): void {
    const salt = sender.link.index * 2 + sender.link.ends.indexOf(sender);
    this.detours.set(sender, { impairment: new Impairment(salt), underWay: 0 });
  }

  diverts(sender: Port): boolean {
    return this.detours.has(sender);
  }

  withDecoys(config: DeviceConfig): DeviceConfig {
    const ports = { ...config.ports };
    for (const { node, name } of this.detours.keys()) {
      const port = node.name === config.name ? ports[name] : undefined;
      if (port) ports[name] = { ...port, peer: { ...port.peer, mac: formatMac(DECOY) } };
    }
    return { ...config, ports };
  }

  setFaults(sender: Port, faults: Faults): void {
    (this.detours.get(sender) as Detour).impairment.faults = faults;
  }

  /** Lets go the frames that no other has come to overtake. */
  release(): void {
    this.detours.forEach((detour, sender) => this.passOn(sender, detour, detour.impairment.release()));
  }

  send(from: Port, frames: readonly Buffer[]): void {
    const detour = this.detours.get(from);
    if (!detour) return this.inner.send(from, frames);
    for (const frame of frames) this.carry(from, detour, frame, this.now());
  }

  drain(): Frame[] {
    const time = this.now();
    for (const queue of [this.delayed, this.delayedProbes]) while (queue.nextTime <= time) queue.runNext();
    const frames = this.inner.drain();
    return this.detours.size === 0 ? frames : frames.filter((frame) => this.hasArrived(frame));
  }

  wait(limitMs: number): Promise<void> {
    const due = Math.min(this.delayed.nextTime, this.delayedProbes.nextTime);
    return this.inner.wait(Math.max(0, Math.min(limitMs, due - this.now())));
  }

  lost(): number {
    return this.inner.lost();
  }

  now(): number {
    return this.inner.now();
  }

  private hasArrived({ sender, bytes, time }: Frame): boolean {
    const detour = this.detours.get(sender);
    if (!detour) return true;
    if (DECOY.compare(bytes, 0, DECOY.length) === 0) {
      const addressed = Buffer.concat([parseMac(this.testbed.macOf(sender.peer)), bytes.subarray(DECOY.length)]);
      this.carry(sender, detour, addressed, time);
      return false;
    }
    if (!findTestMarker(bytes) || detour.underWay-- > 0) return true;
    throw new LabError(`faults on ${directionOf(sender)} need ${sender.node.name} to use its static neighbour entry`);
  }

  private carry(sender: Port, detour: Detour, frame: Buffer, time: number): void {
    const marker = findTestMarker(frame);
    if (marker) this.passOn(sender, detour, detour.impairment.pass(frame, marker.step * 2 ** 20 + marker.index), time);
    else if (!isPathProbe(frame, this.codePoints)) this.put(sender, [frame]);
    else if (detour.impairment.passesProbe())
      this.delayedProbes.add(time + (detour.impairment.faults.delay ?? 0), () => this.put(sender, [frame]));
  }

  private passOn(sender: Port, detour: Detour, frames: Buffer[], time = this.now()): void {
    if (frames.length === 0) return;
    const { delay } = detour.impairment.faults;
    const deliver = () => void (detour.underWay += this.put(sender, frames));
    if (delay) this.delayed.add(time + delay, deliver);
    else deliver();
  }

  /** Returns how many frames the link took. */
  private put(sender: Port, frames: Buffer[]): number {
    if (!this.testbed.linkState(sender.link).up) return 0;
    this.inner.send(sender, frames);
    return frames.length;
  }
}

/** A router that measures or watches a path must meet the loss and delay that its traffic does. */
function isPathProbe(frame: Buffer, codePoints: CodePoints): boolean {
  const { srcPort, dstPort } = decodePacket(frame, codePoints).findLast(({ kind }) => kind === 'udp')?.fields ?? {};
  return Object.values(ProbePort).some((port) => port === srcPort || port === dstPort);
}
