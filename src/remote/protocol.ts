import type { Topology } from '../lab/topology.js';

// The runner stays on the host, where it is fast. The guest's agent holds only what needs the guest's kernel:
// runtimes, labs, targets and devices. The runner calls their methods by number.

/** The agent's own object, from which all others come. */
export const ROOT = 0;

export type Request =
  | { readonly topology: Topology }
  /** One without an id gets no reply. */
  | { readonly id?: number; readonly object: number; readonly method: string; readonly args: unknown };

export interface Reply {
  readonly id: number;
  readonly value?: unknown;
  /** With its name, its message and its other keys. */
  readonly error?: unknown;
}

/** An object that stays in the guest. */
export interface Handle {
  readonly object: number;
  readonly methods: readonly string[];
  readonly data: Readonly<Record<string, unknown>>;
}

/** What a lab's capture has taken in since the last report. */
export interface TapReport {
  /** The guest's clock. No frame from before this time is still to be reported. */
  readonly now: number;
  /** The sender, as an index into `portsOf(topology)`, then the bytes and the time. */
  readonly frames: readonly (readonly [number, Buffer, number])[];
  readonly lost: number;
  /** Why frames could not be sent. */
  readonly refusal?: string;
}
