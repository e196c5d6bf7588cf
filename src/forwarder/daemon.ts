import type { DeviceConfig } from '../config/node-config.js';
import { BATCH_SIZE, FrameBatch, HEADROOM } from '../os/frame-batch.js';
import { CaptureSocket } from '../os/capture-socket.js';
import { describeInterface, hasCarrier } from '../os/interfaces.js';
import type { Namespace } from '../os/namespace.js';
import { PacketSocket } from '../os/packet-socket.js';
import { TimerQueue } from '../timer-queue.js';
import type { CodePoints } from '../wire/code-point.js';
import { buildRouter, updateRouter } from './build-router.js';
import type { Environment, Router } from './router.js';

/** Batches taken from one socket before the others, and the timers, get their turn. */
const BATCHES_A_TURN = 32;
const RING_FRAMES = 2048;
/** A restored VLAN tag takes this much of a slot's headroom. */
const VLAN_TAG_OCTETS = 4;

let shared: { inbound: FrameBatch; outbound: FrameBatch } | undefined;

/** Runs a router on real interfaces. The daemons of one process share their buffers. */
export class Daemon implements Environment {
  router: Router | undefined;
  private readonly sockets: PacketSocket[];
  private readonly batches = (shared ??= { inbound: new FrameBatch('receive'), outbound: new FrameBatch('send') });
  private timers = new TimerQueue();
  private alarm: NodeJS.Timeout | undefined;
  private alarmTime = Infinity;
  private queued = 0;
  private queuedPort = 0;

  /** Receives through rings. That is faster for each frame, and too slow to set up for a lab that lasts a second. */
  static async withRings(interfaces: readonly string[]): Promise<Daemon> {
    const sockets = interfaces.map((name) => new CaptureSocket(name));
    await Promise.all(sockets.map((socket) => socket.mapRing(RING_FRAMES)));
    return new Daemon(interfaces, undefined, sockets);
  }

  /** `interfaces` is in the order of the configuration's ports. */
  constructor(
    private readonly interfaces: readonly string[],
    private readonly namespace?: Namespace,
    sockets?: PacketSocket[],
  ) {
    this.sockets = sockets ?? this.inside(() => interfaces.map((name) => new PacketSocket(name)));
    this.sockets.forEach((socket, port) => socket.watch(() => this.serve(socket, port)));
  }

  /** Starts afresh: nothing of the previous configuration or its state is kept. */
  configure(config: DeviceConfig, codePoints: CodePoints): void {
    this.reset();
    this.router = buildRouter(config, this, codePoints);
    this.refreshLinks();
  }

  /** Stops the router, so that its neighbours learn nothing more from it. */
  reset(): void {
    this.router?.retire();
    this.router = undefined;
    this.timers = new TimerQueue();
    this.flush();
  }

  /** Takes a change in place where it can. */
  update(config: DeviceConfig, codePoints: CodePoints): void {
    if (this.router && updateRouter(this.router, config)) this.flush();
    else this.configure(config, codePoints);
  }

  refreshLinks(): void {
    this.inside(() =>
      this.interfaces.forEach((name, index) => {
        const port = this.router?.ports[index];
        if (port) this.router?.setLink(port, { up: hasCarrier(name), mtu: describeInterface(name).mtu });
      }),
    );
    this.flush();
  }

  transmit(port: number, bytes: Buffer, start: number, end: number): void {
    if (port !== this.queuedPort || this.queued === BATCH_SIZE) this.flush();
    this.queuedPort = port;
    this.batches.outbound.put(this.queued++, bytes, start, end, this.batches.inbound);
  }

  now(): number {
    return performance.timeOrigin + performance.now();
  }

  schedule(time: number, task: () => void): void {
    this.timers.add(time, task);
    this.setAlarm();
  }

  /** Sends what `transmit` has gathered. Call it after driving the router from outside. */
  flush(): void {
    if (this.queued > 0) this.sockets[this.queuedPort]?.send(this.batches.outbound, this.queued);
    this.queued = 0;
  }

  async close(): Promise<void> {
    this.router?.retire();
    clearTimeout(this.alarm);
    // Their descriptors may soon be another lab's, so nothing may reach them through this daemon.
    await Promise.all(this.sockets.splice(0).map((socket) => socket.close()));
  }

  private serve(socket: PacketSocket, port: number): void {
    const { inbound } = this.batches;
    for (let turn = 0, count = BATCH_SIZE; count === BATCH_SIZE && turn < BATCHES_A_TURN; turn++) {
      count = socket.receive(inbound);
      for (let index = 0; index < count; index++) {
        inbound.read(index);
        if (inbound.truncated) continue;
        if (this.alarmTime !== Infinity) this.runUntil(inbound.arrivalTime(index));
        this.router?.receive(port, inbound.memory, inbound.start, inbound.end, HEADROOM - VLAN_TAG_OCTETS);
      }
      this.flush();
    }
  }

  private setAlarm(): void {
    if (this.timers.nextTime >= this.alarmTime) return;
    clearTimeout(this.alarm);
    this.alarmTime = this.timers.nextTime;
    this.alarm = setTimeout(() => this.runTimers(), Math.max(0, this.alarmTime - this.now()));
  }

  private runUntil(time: number): void {
    while (this.timers.nextTime <= time) this.timers.runNext();
  }

  /** Frames and timers take turns in the order of their times, however long this process was held up. */
  private runTimers(): void {
    const time = this.now();
    this.sockets.forEach((socket, port) => this.serve(socket, port));
    this.runUntil(time);
    this.flush();
    this.alarmTime = Infinity;
    this.setAlarm();
  }

  private inside<Result>(task: () => Result): Result {
    return this.namespace ? this.namespace.enter(task) : task();
  }
}
