import type { Namespace } from '../os/namespace.js';
import type { CommandOptions, CommandResult } from '../os/run-command.js';
import type { Link, Port, Topology } from './topology.js';

/** A frame as it arrived at the far end of a link. */
export interface Frame {
  readonly sender: Port;
  readonly bytes: Buffer;
  /** Milliseconds since the epoch, on the lab's clock. */
  readonly time: number;
}

/** Injects and captures on every link. */
export interface Tap {
  send(from: Port, frames: readonly Buffer[]): void;
  /** The frames that arrived since the last call, oldest first. */
  drain(): Frame[];
  /** Resolves when a frame is waiting, or after `limitMs` on the lab's clock. */
  wait(limitMs: number): Promise<void>;
  /** How many frames the capture lost since the last call. */
  lost(): number;
  now(): number;
  /** For a tap on another machine: brings `now` and `drain` up to date with all that was sent. */
  catchUp?(): Promise<void>;
  /** The clock is simulated, so times are exact. */
  readonly virtual?: boolean;
}

/** A router's management port. Nothing is routed through it. */
export interface Management {
  readonly interface: string;
  readonly address: string;
  readonly prefixLength: number;
  /** The address of the link's other end, from which this machine's commands come. */
  readonly gateway: string;
  /** Where that end is, if not in this machine's own namespace. */
  readonly namespace?: Namespace;
}

/** A node with a network stack of its own: a namespace or a container. */
export interface KernelNode {
  readonly kind: 'kernel';
  readonly namespace: Namespace;
  /** If it is a container: its name, and the id of its first process. */
  readonly container?: { readonly name: string; readonly pid: number };
  readonly management?: Management;
  /** The interfaces that the runtime has named otherwise than it was asked to, by the name that was asked for. */
  readonly renamed?: ReadonlyMap<string, string>;
  /** Runs a command inside the node, without a shell. */
  exec(argv: readonly string[], input?: string, options?: CommandOptions): Promise<CommandResult>;
  /** If it is a container: resolves with its last words, should it stop. */
  stopped?(): Promise<string>;
}

/** A node of the `memory` runtime: whatever plugs in here receives the node's frames. */
export interface MemoryNode {
  readonly kind: 'memory';
  plug(device: { receive(port: Port, frame: Buffer): void; linkChanged(port: Port, state: LinkState): void }): void;
  transmit(port: Port, frame: Buffer): void;
  now(): number;
  schedule(time: number, task: () => void): void;
}

export type NodeAccess = KernelNode | MemoryNode;

export interface LinkState {
  readonly up: boolean;
  readonly mtu: number;
}

/** A running topology. One lab serves many cases. */
export interface Lab {
  readonly topology: Topology;
  readonly tap: Tap;
  node(name: string): NodeAccess;
  setLink(link: Link, state: LinkState): Promise<void>;
  /** Removes everything that the lab made. */
  close(): Promise<void>;
}

export type InterfaceOf = (port: Port) => string;

export const writtenInterface: InterfaceOf = (port) => port.interface;

export interface BuildOptions {
  /** containerlab node settings (kind, image, env and so on) that a node's target asks for, by node name. */
  readonly containers: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
  /** The name that a port must have in its node; the lab file's if left out. */
  readonly interfaceOf?: InterfaceOf;
  /** The routers that get a management port. */
  readonly managed?: readonly string[];
  /** Makes the lab a dock with this number: it carries no traffic, and lends its router to other labs. */
  readonly asDock?: number;
  /** The node whose place is taken by the router of that dock. */
  readonly docked?: { readonly dock: number; readonly node: string };
  /** Once aborted, `build` removes what it has made and rejects. */
  readonly signal: AbortSignal;
}

export interface Runtime {
  build(topology: Topology, options: BuildOptions): Promise<Lab>;
  /** Versions of the tools behind the runtime, for reports. */
  versions?(): Promise<Record<string, string>>;
}
