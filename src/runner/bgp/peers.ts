import type { ControlConfig } from '../../config/control-plane/index.js';
import { HOLD_SECONDS, Session } from '../../control-plane/session.js';
import { hexOf, segmentInFrame, TcpFlag } from '../../control-plane/tcp-segment.js';
import { TcpStack } from '../../control-plane/tcp.js';
import { LabError } from '../../errors.js';
import { portsOf, type Port } from '../../lab/topology.js';
import { perObject } from '../../remembering.js';
import type { Sender } from '../../suite/bgp/build-update.js';
import type { OpenStep } from '../../suite/bgp/written.js';
import { TimerQueue } from '../../timer-queue.js';
import { BGP_PORT } from '../../wire/control-plane/bgp-message.js';
import { fieldsOf } from '../../wire/field.js';
import { formatValue } from '../../wire/notation.js';
import { EtherType } from '../../wire/numbers.js';
import { encodePlainPacket } from '../../wire/packet.js';
import type { StepContext } from '../step-context.js';
import { Observer } from './observer.js';

const OPEN_LIMIT_MS = 30_000;
const RETRY_MS = 10;

export interface Peer {
  readonly session: Session;
  readonly sender: Sender;
}

/** The BGP sessions that hopspec holds for the hosts of one case. */
export class Peers {
  readonly observer: Observer;
  readonly open = new Map<Port, Peer>();
  /** The keys of the control routes sent so far. */
  readonly controls = new Set<string>();
  private readonly stacks = new Map<Port, TcpStack>();
  private readonly timers = new TimerQueue();

  static readonly of: (run: StepContext) => Peers = perObject((run) => new Peers(run));

  private constructor(private readonly run: StepContext) {
    this.observer = new Observer(run.traffic.captured, run.codePoints);
    run.traffic.listeners.add(({ sender, bytes }) => {
      this.runTimers();
      const stack = this.stacks.get(sender.peer);
      const segment = stack && segmentInFrame(bytes);
      if (!segment || ![segment.srcPort, segment.dstPort].includes(BGP_PORT) || segment.dst !== hexOf(sender.peer.ipv6))
        return false;
      stack?.receive(segment);
      return true;
    });
    run.cleanups.push(() =>
      this.stacks.forEach((stack) => stack.connections.forEach((each) => each.close(TcpFlag.reset))),
    );
  }

  /** Waits like `Traffic.until`, with the sessions running and the observer up to date. */
  until(done: () => boolean, limitMs: number): Promise<boolean> {
    return this.run.traffic.until(() => {
      this.runTimers();
      this.observer.catchUp();
      return done();
    }, limitMs);
  }

  /** Opens a session for each host that a router has as a neighbour, unless the case has had one there. */
  async openConfigured(): Promise<void> {
    for (const port of portsOf(this.run.testCase.topology)) {
      if (port.node.role === 'host' && !this.stacks.has(port) && this.configured(port)) await this.connect(port, {});
    }
  }

  async connect(port: Port, written: OpenStep['open']): Promise<void> {
    const { as, families, routerId = port.ipv4 } = { ...this.configured(port), ...written };
    const router = port.peer.node.name;
    if (!as || !families)
      throw new LabError(`${router} has no BGP neighbour ${port.peer.name}: give "open" an "as" and "families"`);
    const stack = this.stackOn(port);
    stack.connections.forEach((earlier) => earlier.close());
    const deadline = this.now() + OPEN_LIMIT_MS;
    for (;;) {
      const connection = stack.connect(port.ipv6, port.peer.ipv6, BGP_PORT);
      const session = new Session(
        connection,
        { as, routerId, families, holdTime: HOLD_SECONDS },
        undefined,
        stack.clock,
        this.run.codePoints,
      );
      if (written.message) connection.onOpen = () => session.send(fieldsOf(written.message));
      await this.until(
        () => session.state === 'closed' || (session.state === 'established' && this.observer.isIdle),
        deadline - this.now(),
      );
      if (session.state === 'established') {
        // A case that names the families itself may be asking whether one is refused.
        const lacking = (written.families ? [] : families).filter((name) => !session.families.includes(name));
        if (lacking.length > 0) throw new LabError(`${router} does not offer the address family ${lacking.join(', ')}`);
      }
      // A daemon that is still starting refuses the connection, or closes it with Cease.
      const refusal = session.ending?.notification.code === 6 ? undefined : session.ending;
      // The next step judges the refusal of a message that the case wrote.
      if (session.state === 'established' || (refusal && written.message)) {
        const externalAs = session.peerAs === as ? undefined : as;
        return void this.open.set(port, { session, sender: { ipv6: port.ipv6, ipv4: port.ipv4, externalAs } });
      }
      if (refusal || this.now() >= deadline) {
        throw new LabError(
          `no BGP session came up between ${port.node.name} and ${router}${refusal ? `: ${formatValue(refusal.notification)}` : ''}`,
        );
      }
      await this.until(() => false, RETRY_MS);
    }
  }

  private configured({ peer }: Port) {
    const { speaker } = (this.run.configOf(peer.node.name) as ControlConfig | undefined) ?? {};
    const neighbor = speaker?.neighbors[peer.name];
    return neighbor && { as: neighbor.as ?? speaker?.as, families: neighbor.families };
  }

  private stackOn(port: Port): TcpStack {
    const { testbed } = this.run;
    const fields = { src: port.mac, dst: testbed.macOf(port.peer), etherType: EtherType.ipv6 };
    const ethernet = encodePlainPacket([{ kind: 'ethernet', fields }]);
    const transmit = (packet: Buffer) =>
      testbed.linkState(port.link).up && testbed.lab.tap.send(port, [Buffer.concat([ethernet, packet])]);
    const stack =
      this.stacks.get(port) ??
      new TcpStack(transmit, { after: (delayMs, task) => this.timers.add(this.now() + delayMs, task) });
    this.stacks.set(port, stack);
    return stack;
  }

  private runTimers(): void {
    for (const time = this.now(); this.timers.nextTime <= time;) this.timers.runNext();
  }

  private now(): number {
    return this.run.testbed.lab.tap.now();
  }
}
