import type { Faults } from '../../suite/steps/link.js';

const Draw = { loss: 1, duplicate: 2, reorder: 3 } as const;

/** What the faults of one direction do to test packets. A packet's fate follows from its number, not from timing. */
export class Impairment {
  faults: Faults = {};
  private overtaken: Buffer[] = [];
  private probes = 0;

  /** `salt` keeps two links with one seed from hitting the same packets. */
  constructor(private readonly salt: number) {}

  /** The frames that go on, in their order. */
  pass(frame: Buffer, number: number): Buffer[] {
    if (this.hits('loss', number)) return [];
    const copies = this.hits('duplicate', number) ? [frame, frame] : [frame];
    if (this.overtaken.length > 0 || !this.hits('reorder', number)) return [...copies, ...this.release()];
    this.overtaken = copies;
    return [];
  }

  /** Whether the next of a router's own probes escapes the loss. */
  passesProbe(): boolean {
    return !this.hits('loss', this.probes++);
  }

  /** The frames that wait to be overtaken. */
  release(): Buffer[] {
    return this.overtaken.splice(0);
  }

  private hits(fault: keyof typeof Draw, number: number): boolean {
    const draw = [this.faults.seed ?? 0, this.salt, Draw[fault], number].reduce(scramble, 0);
    return (draw / 2 ** 32) * 100 < (this.faults[fault] ?? 0);
  }
}

// The finalizer of MurmurHash3.
function scramble(state: number, input: number): number {
  let bits = (state ^ input) + 0x9e3779b9;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}
