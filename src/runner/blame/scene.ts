import type { DeviceConfig } from '../../config/node-config.js';
import type { Port } from '../../lab/topology.js';
import type { Cause } from '../../results/results.js';
import type { Layer } from '../../wire/header.js';
import type { Action } from './action.js';
import { versionOf } from './layers.js';
import type { Aspect, Kind } from './rules/aspects.js';
import { isTabled } from './rules/index.js';
import { ipRules } from './rules/ip.js';

/** One packet at one node. */
export interface Scene {
  readonly action: Action;
  readonly config: DeviceConfig;
  /** Where the packet came in. */
  readonly port: Port;
  /** The frame that came in, and the same without its Ethernet header. */
  readonly frame: readonly Layer[];
  readonly packet: readonly Layer[];
  readonly inFragments: boolean;
  /** What the case is about; nothing for a working twin, which says nothing on the refusal beside it. */
  readonly covers: readonly string[];
}

/** A cause before its rule is looked up. */
export interface Charge extends Pick<Cause, 'harm' | 'partOf' | 'explainedBy'> {
  /** Completes a sentence whose subject is the behaviour. */
  readonly deed: string;
  readonly fault: string;
  /** What to look up, or else the candidates themselves. */
  readonly rule?: Aspect | readonly string[];
  /** The header that it is about, if not the outermost. */
  readonly header?: Layer;
  /** The configuration decides what is right here, so the case's rule may be the cause: the choice of a path, say. */
  readonly byChoice?: boolean;
}

export function causeOf(scene: Scene, { deed, rule, header, byChoice, ...charge }: Charge): Cause {
  const { action, covers } = scene;
  const told = { ...charge, summary: `${action.name} ${deed}`, behavior: action.name };
  const candidates = typeof rule === 'string' ? rulesFor(scene, rule, header) : (rule ?? []);
  const covered = candidates.filter((id) => covers.includes(id));
  const beyond = covers.filter((id) => !isTabled(id) && !candidates.includes(id));
  if (candidates.length > 0 && !(byChoice && beyond.length > 0)) {
    return { ...told, requirements: covered.length > 0 ? covered : candidates.slice(0, 1) };
  }
  // The behaviour's other lines govern other things, so they are the last to be suspected.
  const elsewhere = Object.values(action.rules).flat();
  const unclaimed = covers.filter((id) => !elsewhere.includes(id));
  const requirements = [beyond, unclaimed].find((some) => some.length > 0) ?? [...covers];
  const fault = [charge.fault, ...requirements.slice(0, 1)].join(' against ');
  return { ...told, requirements, fault, explainedBy: [charge.fault, ...(charge.explainedBy ?? [])] };
}

export function rulesFor({ action, packet }: Scene, aspect: Aspect, header = packet[0]): readonly string[] {
  return action.rules[aspect] ?? ipRules[versionOf(header)][aspect] ?? [];
}

/** Names a fault for each kind of behaviour that this one is of, the closest first, and last for plain routing. */
export function byKind({ action }: Scene, fault: string): string[] {
  return [...new Set<Kind>([...action.kinds, 'route'])].map((kind) => `${fault} (${kind})`);
}

/** A fault of this kind of behaviour, which is part of the same fault in a wider kind. */
export function ofKind(scene: Scene, name: string): { fault: string; partOf: string[] } {
  const [fault = name, ...partOf] = byKind(scene, name);
  return { fault, partOf };
}

const PLAINEST: Readonly<Partial<Record<Kind, string>>> = {
  route: 'IPv6 forwarding',
  advance: 'End',
  decapsulate: 'End.DT6',
  encapsulate: 'H.Encaps',
  insert: 'H.Insert',
};

/** A fault of this very behaviour, which is part of the same fault in a plainer one. */
export function ofBehavior({ action }: Scene, name: string): { fault: string; partOf: string[] } {
  const plainer = [action.base, ...[...action.kinds, 'route' as const].flatMap((kind) => PLAINEST[kind] ?? [])];
  return { fault: `${name} (${action.name})`, partOf: plainer.map((other) => `${name} (${other})`) };
}
