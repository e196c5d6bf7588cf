import type { DeviceConfig } from '../config/node-config.js';
import { CrashError, LabError } from '../errors.js';
import type { Frame } from '../lab/lab.js';
import { directionOf, routersOf, type LabNode, type Port } from '../lab/topology.js';
import type { CodePoints } from '../wire/code-point.js';
import { answerNeighbor, readNeighborMessage } from '../wire/neighbor-discovery.js';
import { decodePacket, isIp } from '../wire/packet.js';
import { isErrorMessage, relevanceOf } from './classify.js';
import { livenessFrame, livenessPath, type LivenessPath } from './liveness-packet.js';
import { FaultyTap } from './faults/faulty-tap.js';
import { MacSearch } from './mac-search.js';
import { livenessMarker, findLivenessMarker } from './marker.js';
import type { Testbed } from './testbed.js';

const WARM_UP_RETRY_MS = 250;
const CONGESTED_RETRY_MS = 20;
/** A router that has let a control packet go missing gets this long to show that it forwards at all. */
const LAST_CHANCE_MS = 1000;
/** A packet that is expected and has not come gets this many quiet periods more. */
const PATIENCE = 20;
const SETTLE_LIMIT_MS = 60_000;

/** No control packet comes through these routers. */
export class DeadDeviceError extends LabError {
  constructor(
    readonly when: 'before' | 'after',
    readonly routers: readonly string[],
  ) {
    const hint = when === 'before' ? '; the router must forward plain packets between its ports' : '';
    super(`a control packet sent ${when} the test packet did not come through ${routers.join(', ')}${hint}`);
  }
}

/** The traffic of one case: injects it, sorts what is captured, and knows when nothing more will come. */
export class Traffic {
  /** Every frame of the case, chatter included. */
  readonly captured: Frame[] = [];
  /** Each sees every frame first, and returns true for one that is its own, such as a protocol session's. */
  readonly listeners = new Set<(frame: Frame) => boolean>();
  readonly tap: FaultyTap;
  /** A full queue may drop a control packet, so it is sent again until it comes through. */
  congested = false;
  /** `settle` does not wait for a missing packet, and leaves a watch for it instead. */
  hasty = false;
  private testFrames: Frame[] = [];
  private readonly sources = new Set<unknown>();
  /** Router ports that got a frame with no control packet behind it yet. */
  private readonly unsettled = new Set<Port>();
  private readonly awaitedLiveness = new Map<number, LivenessPath>();

  constructor(
    private readonly testbed: Testbed,
    private readonly tag: number,
    private readonly configOf: (node: string) => DeviceConfig,
    private readonly signal: AbortSignal,
    private readonly codePoints: CodePoints,
  ) {
    this.tap = new FaultyTap(testbed, codePoints);
  }

  /** Waits until every router forwards. */
  async warmUp(limitMs = this.testbed.forwardingMs): Promise<void> {
    if (!(await this.allForward(limitMs))) throw this.dead('before');
  }

  /** Asks for the MACs that are not known yet, and returns the routers whose neighbour has one of its own. */
  async findMacs(): Promise<LabNode[]> {
    if (this.testbed.unaskedPorts.size === 0) return [];
    const search = new MacSearch(this.testbed, this.configOf);
    const deadline = await this.timeIn(this.testbed.forwardingMs);
    const listener = (frame: Frame) => search.takeIn(frame);
    this.listeners.add(listener);
    let forwarded = false;
    while (!search.isComplete && this.tap.now() < deadline) {
      // A device that takes the lab's MACs need not answer: it forwards, and has had a round to do so.
      const isLastRound = forwarded && !search.silentPort;
      for (const [from, question] of search.questions()) this.tap.send(from, [question]);
      this.awaitedLiveness.clear();
      if (!forwarded) forwarded = await this.allForward(WARM_UP_RETRY_MS, () => search.isComplete);
      else await this.until(() => search.isComplete, WARM_UP_RETRY_MS);
      if (isLastRound) break;
    }
    this.listeners.delete(listener);
    if (!forwarded && !search.isComplete) throw this.dead('before');
    this.awaitedLiveness.clear();
    search.finish();
    return [...new Set(search.found.map(({ peer }) => peer.node))].filter(({ role }) => role === 'router');
  }

  /** Sends test packets. Those of one call share their source addresses, or differ only where they carry a marker. */
  inject(from: Port, frames: readonly Buffer[]): void {
    // A second attempt takes the place of the first, and gets a watch of its own.
    this.testbed.watches.forget(this.tag);
    if (frames[0]) this.announce(frames[0]);
    this.send(from, frames);
  }

  /** Notes the source addresses of a test packet that is about to be sent. */
  announce(frame: Buffer): void {
    for (const layer of decodePacket(frame, this.codePoints)) if (isIp(layer)) this.sources.add(layer.fields.src);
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
      if (complete(this.testFrames)) continue;
      const limitMs = patienceMs ?? quietMs * PATIENCE;
      if (this.hasty && patienceMs === undefined)
        this.testbed.watches.add(this.tag, this.sources, this.tap.now() + limitMs);
      else await this.until(stirred, limitMs);
    }
    this.checkCapture();
    return this.takeTestFrames();
  }

  takeTestFrames(): Frame[] {
    return this.testFrames.splice(0);
  }

  /** Waits until no packet that was missed can still come. */
  async outwait(): Promise<void> {
    const left = this.testbed.watches.lastEnd - this.tap.now();
    if (left === -Infinity) return;
    await this.until(() => false, Math.max(0, left));
    if (this.tap.lost() > 0) this.testbed.watches.doubt();
    this.testbed.watches.clear();
  }

  /** Takes in frames until `done`, or until the limit has passed on the lab's clock. Returns whether it is done. */
  async until(done: () => boolean, limitMs: number): Promise<boolean> {
    const deadline = await this.timeIn(limitMs);
    for (;;) {
      this.signal.throwIfAborted();
      // The clock is read first, so that a stalled runner still sees all that came before the deadline.
      const left = deadline - this.tap.now();
      for (const frame of this.tap.drain()) this.takeIn(frame);
      if (this.testbed.death) throw new CrashError(this.testbed.death.words);
      if (done()) return true;
      if (left <= 0) return false;
      await this.tap.wait(Math.min(left, WARM_UP_RETRY_MS));
    }
  }

  /** The clock of a lab in the guest stands still while its devices are configured. */
  private async timeIn(delayMs: number): Promise<number> {
    await this.testbed.lab.tap.catchUp?.();
    return this.tap.now() + delayMs;
  }

  private async allForward(limitMs: number, isEnough = () => false): Promise<boolean> {
    const deadline = await this.timeIn(limitMs);
    this.sendLivenessPackets(this.firstPorts());
    while (!(await this.until(() => this.awaitedLiveness.size === 0 || isEnough(), WARM_UP_RETRY_MS))) {
      if (this.tap.now() >= deadline) return false;
      for (const [index, path] of this.awaitedLiveness) this.sendLivenessPacket(index, path);
    }
    return true;
  }

  private async chase(): Promise<void> {
    const { forwardingMs } = this.testbed;
    const ports = [...this.unsettled];
    this.unsettled.clear();
    this.sendLivenessPackets(ports);
    const started = this.tap.now();
    let waitMs = this.congested ? CONGESTED_RETRY_MS : forwardingMs;
    for (; !(await this.until(() => this.awaitedLiveness.size === 0, waitMs)); waitMs *= 1.5) {
      this.checkCapture();
      // A router that is still working through a stream is slow, not dead.
      const lastSign = this.congested ? Math.max(started, this.testFrames.at(-1)?.time ?? 0) : started;
      const deadline = Math.min(lastSign + forwardingMs, started + SETTLE_LIMIT_MS + forwardingMs);
      if (this.tap.now() >= deadline) throw await this.whyMissing();
      for (const [index, path] of this.awaitedLiveness) this.sendLivenessPacket(index, path);
    }
    this.tap.release();
    if (!this.tap.idle) await this.until(() => this.tap.idle, forwardingMs);
  }

  /** A router that still forwards as it did before the test packet is not dead, and then nothing is proved. */
  private async whyMissing(): Promise<LabError> {
    const { message } = this.dead('after');
    this.awaitedLiveness.clear();
    return (await this.allForward(LAST_CHANCE_MS)) ? new LabError(message) : this.dead('after');
  }

  private takeIn(frame: Frame): void {
    this.captured.push(frame);
    for (const listener of this.listeners) if (listener(frame)) return;
    const { sender, bytes } = frame;
    const control = findLivenessMarker(bytes);
    if (control) {
      // An error that quotes the control packet does not show that the router forwards.
      const cameThrough = this.awaitedLiveness.get(control.index)?.egress === sender;
      if (cameThrough && !decodePacket(bytes, this.codePoints).some(isErrorMessage))
        this.awaitedLiveness.delete(control.index);
      return;
    }
    if (this.testbed.watches.claims(frame, this.tag, this.codePoints)) return;
    const relevance = relevanceOf(bytes, this.tag, this.sources, this.codePoints);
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

  private sendLivenessPackets(ports: readonly Port[]): void {
    for (const port of ports) {
      const path = livenessPath(port, this.configOf(port.node.name), (link) => this.testbed.linkState(link).up);
      // A router whose links the case has all cut can do nothing, alive or not.
      if (path) this.sendLivenessPacket(this.testbed.nextLivenessNumber(), path);
      else if (port.node.ports.some(({ link }) => this.testbed.linkState(link).up)) {
        throw new LabError(`${port.node.name} has no routed port, so no control packet can show it alive`);
      }
    }
  }

  private sendLivenessPacket(index: number, path: LivenessPath): void {
    const marker = livenessMarker({ tag: this.tag, step: 0, index });
    this.awaitedLiveness.set(index, path);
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
    const names = new Set([...this.awaitedLiveness.values()].map(({ ingress }) => ingress.node.name));
    return new DeadDeviceError(when, [...names]);
  }
}
