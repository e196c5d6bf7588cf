import type { DeviceConfig } from '../config/node-config.js';
import { LabError } from '../errors.js';
import type { Frame } from '../lab/lab.js';
import { directionOf, routersOf, type Port } from '../lab/topology.js';
import { answerNeighbor, readNeighborMessage } from '../wire/neighbor-discovery.js';
import { decodePacket, isIp } from '../wire/packet.js';
import { isErrorMessage, relevanceOf } from './classify.js';
import { livenessFrame, livenessPath, type LivenessPath } from './liveness-packet.js';
import { FaultyTap } from './faults/faulty-tap.js';
import { livenessMarker, findLivenessMarker } from './marker.js';
import type { Testbed } from './testbed.js';

const CONTROL_LIMIT_MS = 10_000;
const WARM_UP_RETRY_MS = 250;
const CONGESTED_RETRY_MS = 20;
/** A packet that is expected and has not come gets this many quiet periods more. */
const PATIENCE = 20;
const SETTLE_LIMIT_MS = 60_000;

export class DeadDeviceError extends LabError {}

/** The traffic of one case: injects it, sorts what is captured, and knows when nothing more will come. */
export class Traffic {
  /** Every frame of the case, chatter included. */
  readonly captured: Frame[] = [];
  /** Each sees every frame first, and returns true for one that is its own, such as a protocol session's. */
  readonly listeners = new Set<(frame: Frame) => boolean>();
  readonly tap: FaultyTap;
  /** A full queue may drop a control packet, so it is sent again until it comes through. */
  congested = false;
  private testFrames: Frame[] = [];
  private readonly sources = new Set<unknown>();
  /** Router ports that got a frame with no control packet behind it yet. */
  private readonly unsettled = new Set<Port>();
  private readonly awaitedControls = new Map<number, LivenessPath>();

  constructor(
    private readonly testbed: Testbed,
    private readonly tag: number,
    private readonly configOf: (node: string) => DeviceConfig,
    private readonly signal: AbortSignal,
  ) {
    this.tap = new FaultyTap(testbed);
  }

  /** Waits until every router forwards. */
  async warmUp(limitMs = CONTROL_LIMIT_MS): Promise<void> {
    const deadline = this.tap.now() + limitMs;
    this.sendControls(this.firstPorts());
    while (!(await this.until(() => this.awaitedControls.size === 0, WARM_UP_RETRY_MS))) {
      if (this.tap.now() > deadline) throw this.dead('before');
      for (const [index, path] of this.awaitedControls) this.sendControl(index, path);
    }
  }

  /** Sends test packets. Those of one call share their source addresses, or differ only where they carry a marker. */
  inject(from: Port, frames: readonly Buffer[]): void {
    if (frames[0]) this.announce(frames[0]);
    this.send(from, frames);
  }

  /** Notes the source addresses of a test packet that is about to be sent. */
  announce(frame: Buffer): void {
    for (const layer of decodePacket(frame)) if (isIp(layer)) this.sources.add(layer.fields.src);
  }

  send(from: Port, frames: readonly Buffer[]): void {
    this.tap.send(from, frames);
    if (from.peer.node.role === 'router') this.unsettled.add(from.peer);
  }

  /** Waits until a control packet has followed the test packets through each router that they reached. */
  async follow(): Promise<void> {
    const deadline = this.tap.now() + SETTLE_LIMIT_MS;
    while (this.unsettled.size > 0 && this.tap.now() < deadline) await this.chase();
  }

  /**
   * Returns the test frames since the last call, the injected ones included, once no more can come: a control packet
   * has followed them through each router, and the quiet period has passed. `complete` says if all that is due has come.
   */
  async settle(complete: (frames: readonly Frame[]) => boolean = () => true, patienceMs?: number): Promise<Frame[]> {
    const { quietMs } = this.testbed;
    const deadline = this.tap.now() + SETTLE_LIMIT_MS + (patienceMs ?? 0);
    const reached = new Set([...this.unsettled].map((port) => port.node));
    for (const port of this.firstPorts()) if (!reached.has(port.node)) this.unsettled.add(port);
    for (let seen = -1; seen !== this.testFrames.length || this.unsettled.size > 0;) {
      if (this.tap.now() > deadline) throw new LabError('test packets keep coming; the lab may have a forwarding loop');
      await this.chase();
      seen = this.testFrames.length;
      const stirred = () => seen !== this.testFrames.length || this.unsettled.size > 0;
      if (await this.until(stirred, quietMs)) continue;
      if (!complete(this.testFrames)) await this.until(stirred, patienceMs ?? quietMs * PATIENCE);
    }
    this.checkCapture();
    const frames = this.testFrames;
    this.testFrames = [];
    return frames;
  }

  /** Takes in frames until `done`, or until the limit has passed on the lab's clock. Returns whether it is done. */
  async until(done: () => boolean, limitMs: number): Promise<boolean> {
    await this.testbed.lab.tap.catchUp?.();
    const deadline = this.tap.now() + limitMs;
    for (;;) {
      this.signal.throwIfAborted();
      // The clock is read first, so that a stalled runner still sees all that came before the deadline.
      const left = deadline - this.tap.now();
      for (const frame of this.tap.drain()) this.takeIn(frame);
      if (done()) return true;
      if (left <= 0) return false;
      await this.tap.wait(Math.min(left, WARM_UP_RETRY_MS));
    }
  }

  private async chase(): Promise<void> {
    const ports = [...this.unsettled];
    this.unsettled.clear();
    this.sendControls(ports);
    const started = this.tap.now();
    let waitMs = this.congested ? CONGESTED_RETRY_MS : CONTROL_LIMIT_MS;
    for (; !(await this.until(() => this.awaitedControls.size === 0, waitMs)); waitMs *= 1.5) {
      this.checkCapture();
      // A router that is still working through a stream is slow, not dead.
      const lastSign = this.congested ? Math.max(started, this.testFrames.at(-1)?.time ?? 0) : started;
      const deadline = Math.min(lastSign + CONTROL_LIMIT_MS, started + SETTLE_LIMIT_MS);
      if (this.tap.now() >= deadline) throw this.dead('after');
      for (const [index, path] of this.awaitedControls) this.sendControl(index, path);
    }
    this.tap.release();
    if (!this.tap.idle) await this.until(() => this.tap.idle, CONTROL_LIMIT_MS);
  }

  private takeIn(frame: Frame): void {
    this.captured.push(frame);
    for (const listener of this.listeners) if (listener(frame)) return;
    const { sender, bytes } = frame;
    const control = findLivenessMarker(bytes);
    if (control) {
      // An error that quotes the control packet does not show that the router forwards.
      const cameThrough = this.awaitedControls.get(control.index)?.egress === sender;
      if (cameThrough && !decodePacket(bytes).some(isErrorMessage)) this.awaitedControls.delete(control.index);
      return;
    }
    const relevance = relevanceOf(bytes, this.tag, this.sources);
    if (relevance === 'earlier case') {
      throw new LabError(`a packet of an earlier case came late on ${directionOf(sender)}: lengthen the quiet period`);
    }
    if (relevance === 'chatter') return this.answerForHost(frame);
    this.testFrames.push(frame);
    if (sender.node.role === 'router' && sender.peer.node.role === 'router') this.unsettled.add(sender.peer);
  }

  private answerForHost({ sender, bytes }: Frame): void {
    const host = sender.peer;
    const question = host.node.role === 'host' ? readNeighborMessage(bytes) : undefined;
    if (question?.kind !== 'question' || (question.target !== host.ipv6 && question.target !== host.ipv4)) return;
    this.tap.send(host, [answerNeighbor(question, host.mac, false)]);
    if (sender.node.role === 'router') this.unsettled.add(sender);
  }

  private sendControls(ports: readonly Port[]): void {
    for (const port of ports) {
      const path = livenessPath(port, this.configOf(port.node.name), (link) => this.testbed.linkState(link).up);
      // A router whose links the case has all cut can do nothing, alive or not.
      if (path) this.sendControl(this.testbed.nextLivenessNumber(), path);
      else if (port.node.ports.some(({ link }) => this.testbed.linkState(link).up)) {
        throw new LabError(`${port.node.name} has no routed port, so no control packet can show it alive`);
      }
    }
  }

  private sendControl(index: number, path: LivenessPath): void {
    const marker = livenessMarker({ tag: this.tag, step: 0, index });
    this.awaitedControls.set(index, path);
    const frame = livenessFrame(path, this.configOf(path.ingress.node.name), marker, this.testbed.macOf);
    this.tap.send(path.ingress.peer, [frame]);
  }

  private firstPorts(): Port[] {
    return routersOf(this.testbed.lab.topology).flatMap((node) => node.ports.slice(0, 1));
  }

  private checkCapture(): void {
    const lost = this.tap.lost();
    if (lost > 0) throw new LabError(`the capture lost ${lost} frames, so it proves nothing`);
  }

  private dead(when: 'before' | 'after'): DeadDeviceError {
    const names = new Set([...this.awaitedControls.values()].map(({ ingress }) => ingress.node.name));
    return new DeadDeviceError(
      `a control packet sent ${when} the test packet did not come through ${[...names].join(', ')}`,
    );
  }
}
