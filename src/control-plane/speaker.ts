import { isDeepStrictEqual } from 'node:util';
import { parseIp } from '../wire/address.js';
import type { CodePoints } from '../wire/code-point.js';
import { BGP_PORT } from '../wire/control-plane/bgp-message.js';
import { routeKey, withdrawal, type BgpRoute, type Destination } from '../wire/control-plane/routes.js';
import { firstOf } from '../wire/control-plane/tlvs.js';
import { itemsOf, type Fields } from '../wire/field.js';
import { assessUpdate } from './assess-update.js';
import { asNumbersOf, originatorOf, type Neighbor, type Path } from './decision.js';
import { exportPath, type Self } from './export.js';
import { Rib } from './rib.js';
import { HOLD_SECONDS, Notice, Session } from './session.js';
import { hexOf } from './tcp-segment.js';
import type { TcpConnection, TcpStack } from './tcp.js';

const RECONNECT_MS = 20;

interface Peering {
  readonly neighbor: Neighbor;
  readonly sessions: Set<Session>;
  /** The last UPDATE sent for each route. */
  readonly told: Map<string, Buffer>;
  established?: Session;
}

/** The reference BGP speaker: sessions, the RIB, route reflection. What routes mean to a router is left to listeners. */
export class Speaker {
  /** Called after each batch of changes to the best paths. */
  readonly listeners: (() => void)[] = [];
  /** A path that one of these refuses takes no part in the decision. */
  readonly filters: ((path: Path) => boolean)[] = [];
  /** Each may change a best path on its way to a neighbour. */
  readonly editors: ((path: Path, to: Neighbor) => Path)[] = [];
  private readonly rib = new Rib((path) => !path.from || this.filters.every((accepts) => accepts(path)));
  private peerings: readonly Peering[] = [];

  constructor(
    public self: Self,
    neighbors: readonly Neighbor[],
    private readonly tcp: TcpStack,
    private readonly codePoints: CodePoints,
  ) {
    tcp.accept = (connection) => {
      const peering = this.peerings.find(({ neighbor }) => hexOf(neighbor.address) === connection.ends.dst);
      if (!peering || connection.ends.srcPort !== BGP_PORT) return false;
      this.runSession(peering, connection);
      return true;
    };
    this.configure(self, neighbors);
  }

  /** A session stays if its neighbour's settings, and the speaker's own AS and identifier, stay the same. */
  configure(self: Self, neighbors: readonly Neighbor[]): void {
    const before = this.peerings;
    const kept = self.as === this.self.as && self.routerId === this.self.routerId ? before : [];
    this.self = self;
    this.peerings = neighbors.map(
      (neighbor) =>
        kept.find((peering) => isDeepStrictEqual(peering.neighbor, neighbor)) ?? {
          neighbor,
          sessions: new Set(),
          told: new Map(),
        },
    );
    for (const { sessions } of before.filter((peering) => !this.peerings.includes(peering))) {
      for (const session of sessions) session.notify(Notice.configurationChange);
    }
    for (const peering of this.peerings) {
      if (before.includes(peering)) this.tellAll(peering);
      else this.connectLater(peering, 0);
    }
  }

  bestPaths(): Path[] {
    return this.rib.bestPaths();
  }

  /** Every path that takes part in the decision. */
  eligiblePaths(): Path[] {
    return this.rib.eligiblePaths();
  }

  /** Asks the filters again, after a change in what they rest on. */
  reconsider(): void {
    const changed = this.rib.destinations().filter((destination) => this.rib.decide(destination));
    for (const destination of changed) for (const peering of this.peerings) this.tell(peering, destination);
    if (changed.length > 0) this.listeners.forEach((listener) => listener());
  }

  /** Asks the editors again, after a change in what they rest on. */
  retell(): void {
    for (const peering of this.peerings) this.tellAll(peering);
  }

  /** Changes the speaker's own routes. It calls no listener. */
  originate(announced: readonly BgpRoute[], withdrawn: readonly Destination[] = []): void {
    for (const destination of withdrawn) this.store(destination, undefined);
    for (const route of announced) {
      this.store(route, undefined, { ...route, attributes: [{ origin: 0 }, { asPath: [] }, ...route.attributes] });
    }
  }

  private connectLater(peering: Peering, delayMs: number): void {
    const { connect, localAddress, address } = peering.neighbor;
    if (!connect) return;
    this.tcp.clock.after(delayMs, () => {
      if (peering.sessions.size > 0 || !this.peerings.includes(peering)) return;
      this.runSession(peering, this.tcp.connect(localAddress, address, BGP_PORT));
    });
  }

  private runSession(peering: Peering, connection: TcpConnection): void {
    const { neighbor, sessions } = peering;
    const identity = { ...this.self, holdTime: HOLD_SECONDS, families: neighbor.families };
    const session = new Session(connection, identity, neighbor.as, this.tcp.clock, this.codePoints);
    sessions.add(session);
    session.onUpdate = (message) => this.receive(neighbor, session, message);
    session.onChange = () => {
      if (session.state === 'openConfirm') return this.settleCollision(peering, session);
      if (session.state === 'established') {
        peering.established = session;
        return this.tellAll(peering);
      }
      sessions.delete(session);
      this.connectLater(peering, RECONNECT_MS);
      if (peering.established !== session) return;
      peering.established = undefined;
      peering.told.clear();
      for (const destination of this.rib.destinations()) this.store(destination, neighbor);
      this.listeners.forEach((listener) => listener());
    };
  }

  // RFC 4271 section 6.8
  private settleCollision({ sessions, established }: Peering, session: Session): void {
    const other = [...sessions].find((each) => each !== session && each.state === 'openConfirm');
    const oursWins = parseIp(this.self.routerId).compare(parseIp(session.peerId)) > 0;
    const isOurs = session.connection.ends.dstPort === BGP_PORT;
    if (established) session.notify(Notice.collision);
    else if (other) (isOurs === oursWins ? other : session).notify(Notice.collision);
  }

  private receive(neighbor: Neighbor, session: Session, message: Fields): void {
    const internal = neighbor.as === this.self.as;
    const assessment = assessUpdate(message, internal);
    if ('reset' in assessment) return session.notify(assessment.reset);
    for (const destination of assessment.withdrawn) this.store(destination, neighbor);
    for (const route of assessment.announced.filter(({ family }) => session.families.includes(family))) {
      const path = { ...route, from: { neighbor, routerId: session.peerId, internal } };
      this.store(route, neighbor, this.hasLooped(path) ? undefined : path);
    }
    this.listeners.forEach((listener) => listener());
  }

  private hasLooped(path: Path): boolean {
    const passed = [originatorOf(path), ...itemsOf(firstOf(path.attributes, 'clusterList'))];
    return (
      asNumbersOf(path).includes(this.self.as) || (path.from?.internal === true && passed.includes(this.self.routerId))
    );
  }

  private store(destination: Destination, source: Neighbor | undefined, path?: Path): void {
    this.rib.store(destination, source, path);
    for (const peering of this.peerings) this.tell(peering, destination);
  }

  private tellAll(peering: Peering): void {
    for (const destination of this.rib.destinations()) this.tell(peering, destination);
  }

  private tell({ established: session, neighbor, told }: Peering, destination: Destination): void {
    if (!session?.families.includes(destination.family)) return;
    const key = routeKey(destination);
    const best = this.rib.best(key);
    const update =
      best &&
      exportPath(
        this.editors.reduce((path, edit) => edit(path, neighbor), best),
        neighbor,
        this.self,
        this.codePoints,
      );
    if (!update) return void (told.delete(key) && session.send(withdrawal(destination)));
    if (told.get(key)?.equals(update)) return;
    told.set(key, update);
    session.connection.write(update);
  }
}
