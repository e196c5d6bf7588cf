import { LabError } from '../errors.js';
import type { Frame, Tap } from '../lab/lab.js';
import { portsOf, type Port, type Topology } from '../lab/topology.js';
import type { Connection } from './connection.js';
import type { TapReport } from './protocol.js';

/** A report older than this says too little about the present. */
const FRESH_MS = 10;

/**
 * The tap of a lab in the guest. Its clock is the guest's, as of the last report, and that report held every frame
 * up to then. So a quiet period passes in the guest itself, however slow the guest or the channel is.
 */
export class RemoteTap implements Tap {
  private readonly ports: readonly Port[];
  private waiting: Frame[] = [];
  private lostFrames = 0;
  private time = 0;
  private reported = { atRequest: -1, atHostTime: 0 };

  constructor(
    private readonly connection: Connection,
    private readonly reporter: number,
    topology: Topology,
  ) {
    this.ports = portsOf(topology);
  }

  send(from: Port, frames: readonly Buffer[]): void {
    this.connection.tell(this.reporter, 'send', from, frames);
  }

  async catchUp(): Promise<void> {
    const { atRequest, atHostTime } = this.reported;
    if (atRequest !== this.connection.sent || performance.now() - atHostTime > FRESH_MS) await this.report(0);
  }

  drain(): Frame[] {
    const frames = this.waiting;
    this.waiting = [];
    return frames;
  }

  async wait(limitMs: number): Promise<void> {
    if (this.waiting.length === 0) await this.report(this.time + limitMs);
  }

  lost(): number {
    const count = this.lostFrames;
    this.lostFrames = 0;
    return count;
  }

  now(): number {
    return this.time;
  }

  private async report(latest: number): Promise<void> {
    const answer = this.connection.call<TapReport>(this.reporter, 'report', latest);
    const atRequest = this.connection.sent;
    const { now, frames, lost, refusal } = await answer;
    this.reported = { atRequest, atHostTime: performance.now() };
    this.time = now;
    this.lostFrames += lost;
    for (const [sender, bytes, time] of frames) this.waiting.push({ sender: this.ports[sender] as Port, bytes, time });
    if (refusal) throw new LabError(refusal);
  }
}
