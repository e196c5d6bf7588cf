import type { baseVocabulary } from './base.js';
import type { Values } from './values.js';

// Vocabularies add keys to each of these; their code reads them through `Values<...>`.

export interface SidConfig extends Values<typeof baseVocabulary.sidOptions> {
  readonly sid: string;
  readonly behavior: string;
  readonly flavors?: readonly string[];
}

export interface RouteConfig {
  readonly prefix: string;
  readonly table?: string;
  /** A plain route has `via`, a steered one `behavior`. */
  readonly via?: string | string[];
  readonly behavior?: string;
}

export type PortOptions = Values<typeof baseVocabulary.portOptions>;

/** A router's configuration as a case writes it, in no device's terms. */
export interface NodeConfig extends Values<typeof baseVocabulary.sections> {
  readonly sids?: Readonly<Record<string, SidConfig>>;
  readonly routes?: readonly RouteConfig[];
  readonly ports?: Readonly<Record<string, PortOptions>>;
  /** What to take out of the configuration that this one is laid over. */
  readonly remove?: Removal;
}

/** By section: the routes, the names of entries, or `all` of it. */
export type Removal = Readonly<Record<string, 'all' | readonly (string | Pick<RouteConfig, 'prefix' | 'table'>)[]>>;

export interface PortConfig extends PortOptions {
  readonly interface: string;
  readonly mac: string;
  readonly mtu: number;
  /** "address/length" */
  readonly ipv6?: string;
  readonly ipv4?: string;
  /** The next hop of routes through this port. */
  readonly peer?: { readonly ipv6?: string; readonly ipv4?: string; readonly mac?: string };
}

/** A node's configuration with its ports' addresses filled in and every reference resolved. */
export interface DeviceConfig extends NodeConfig {
  readonly name: string;
  readonly ports: Readonly<Record<string, PortConfig>>;
}
