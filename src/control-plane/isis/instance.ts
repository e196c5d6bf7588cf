import type { CodePoints } from '../../wire/code-point.js';
import { decodePdu, encodePdu, hasUsualHeader } from '../../wire/control-plane/isis.js';
import { fieldsOf, numberOf } from '../../wire/field.js';
import { Adjacency, type CircuitEnd } from './adjacency.js';
import { Flooding, type Neighbor } from './flooding.js';
import type { Level } from './identity.js';

/** Long, since a failed link shows by its carrier, and a busy machine should lose no adjacency. */
const HOLDING_SECONDS = 100;

interface Circuit {
  readonly adjacency: Adjacency;
  readonly send: Neighbor;
  secondsLeft: number;
}

/** One system's IS-IS at one level on point-to-point circuits: its adjacencies and its database. No I/O, and no clock. */
export class Instance {
  readonly flooding: Flooding;
  private readonly circuits = new Map<string, Circuit>();

  /** `changed` is called when an adjacency or the database has. */
  constructor(
    readonly system: string,
    readonly level: Level,
    private readonly changed: () => void,
    private readonly codePoints: CodePoints,
  ) {
    this.flooding = new Flooding({ system, level }, changed, this.codePoints);
  }

  /** Does nothing for a circuit that is open. */
  open(name: string, end: Omit<CircuitEnd, 'system' | 'level' | 'holdingTime'>, send: Neighbor): void {
    if (this.circuits.has(name)) return;
    const adjacency = new Adjacency({ ...end, system: this.system, level: this.level, holdingTime: HOLDING_SECONDS });
    this.circuits.set(name, { adjacency, send, secondsLeft: 0 });
    send(encodePdu(adjacency.hello(), this.codePoints));
  }

  /** Its last hello tells the neighbour, who need not wait for the holding time. */
  close(name: string): void {
    const circuit = this.circuits.get(name);
    this.circuits.delete(name);
    if (circuit) this.move(circuit, (adjacency) => adjacency.drop());
  }

  /** The system ID at the other end, while the adjacency is up. */
  neighborOn(name: string): string | undefined {
    const adjacency = this.circuits.get(name)?.adjacency;
    return adjacency?.state === 'up' ? adjacency.neighbor?.system : undefined;
  }

  receive(name: string, bytes: Buffer): void {
    const circuit = this.circuits.get(name);
    if (!circuit || !hasUsualHeader(bytes)) return;
    const { hello, lsp, csnp, psnp } = decodePdu(bytes, this.codePoints);
    const pdu = fieldsOf(hello ?? lsp ?? csnp ?? psnp);
    if (hello) {
      this.move(circuit, (adjacency) => adjacency.hear(pdu) && (circuit.secondsLeft = numberOf(pdu.holdingTime)));
    } else if (pdu.level === this.level && this.neighborOn(name)) {
      if (lsp) this.flooding.hearLsp(circuit.send, pdu, bytes.subarray(0, numberOf(pdu.length)));
      else this.flooding.hearSequenceNumbers(circuit.send, pdu);
    }
  }

  /** Call it once a second. */
  tick(): void {
    for (const circuit of this.circuits.values()) {
      if (circuit.secondsLeft-- <= 0) this.move(circuit, (adjacency) => adjacency.drop());
      circuit.send(encodePdu(circuit.adjacency.hello(), this.codePoints));
    }
    this.flooding.tick();
  }

  private move({ adjacency, send }: Circuit, event: (adjacency: Adjacency) => unknown): void {
    const before = adjacency.state;
    event(adjacency);
    if (adjacency.state === before) return;
    send(encodePdu(adjacency.hello(), this.codePoints));
    if (adjacency.state === 'up') this.flooding.join(send);
    else this.flooding.leave(send);
    this.changed();
  }
}
