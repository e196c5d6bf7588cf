import { firstOf } from '../../wire/control-plane/tlvs.js';
import { fieldsOf, numberOf, textOf, type Fields } from '../../wire/field.js';
import { GREETING, type Level } from './identity.js';
import { linkLocalOf } from './link-local.js';

type State = 'down' | 'initializing' | 'up';

/** RFC 5303 section 3.2: by its own state, and then by the state that the neighbour reports. */
const NEXT_STATE: Readonly<Record<State, Readonly<Record<string, State>>>> = {
  down: { down: 'initializing', initializing: 'up', up: 'down' },
  initializing: { down: 'initializing', initializing: 'up', up: 'up' },
  up: { down: 'initializing', initializing: 'up', up: 'up' },
};

export interface CircuitEnd {
  readonly system: string;
  readonly level: Level;
  /** Unique among the circuits of the system. */
  readonly circuit: number;
  readonly mac: string;
  readonly ipv4?: string;
  readonly holdingTime: number;
}

/** One end of a point-to-point adjacency of one level. It keeps no timer. */
export class Adjacency {
  state: State = 'down';
  neighbor: { readonly system: string; readonly circuit?: number; readonly isUp: boolean } | undefined;

  constructor(readonly own: CircuitEnd) {}

  /** Returns false for a hello that must be discarded. */
  hear(hello: Fields): boolean {
    const system = textOf(hello.source);
    const option = firstOf(hello.tlvs, 'threeWay');
    // Without the option, the link is taken to work both ways.
    const { state, circuit, neighbor, neighborCircuit } = fieldsOf(option ?? { state: 'initializing' });
    const isForOthers =
      (neighbor ?? this.own.system) !== this.own.system || (neighborCircuit ?? this.own.circuit) !== this.own.circuit;
    if (typeof state !== 'string' || isForOthers || system === this.own.system) return false;
    if (!(numberOf(hello.levels) & this.own.level)) return false;
    // ISO 10589 section 8.2.4.2: a hello from another system ends the adjacency.
    const isStranger = this.neighbor !== undefined && this.neighbor.system !== system;
    this.state = isStranger ? 'down' : (NEXT_STATE[this.state][state] as State);
    const isUp = option === undefined || state === 'up';
    this.neighbor = this.state === 'down' ? undefined : { system, circuit: circuit as number | undefined, isUp };
    return true;
  }

  drop(): void {
    [this.state, this.neighbor] = ['down', undefined];
  }

  hello(): Fields {
    const { system, level, circuit, mac, ipv4, holdingTime } = this.own;
    const { state, neighbor } = this;
    const tlvs = [
      ...GREETING,
      { threeWay: { state, circuit, neighbor: neighbor?.system, neighborCircuit: neighbor?.circuit } },
      ...(ipv4 ? [{ ipv4Addresses: [ipv4] }] : []),
      { ipv6Addresses: [linkLocalOf(mac)] },
    ];
    return { hello: { levels: level, source: system, holdingTime, circuit: circuit % 256, tlvs } };
  }
}
