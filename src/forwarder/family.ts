import type { DeviceConfig, RouteConfig, SidConfig } from '../config/node-config.js';
import type { Values } from '../config/values.js';
import type { Vocabulary } from '../config/vocabulary.js';
import type { Endpoint } from './header-chain.js';
import type { Router } from './router.js';
import type { Route } from './table.js';

/** How the forwarder does what one vocabulary describes. Its functions get configuration that the schema has passed. */
export interface Family {
  readonly endpoints?: Readonly<Record<string, (sid: never, router: Router) => Endpoint>>;
  readonly headends?: Readonly<Record<string, (route: never, router: Router) => Route>>;
  /** Each wraps the SID's endpoint. They apply in the order of the families and of this table. */
  readonly flavors?: Readonly<Record<string, (endpoint: Endpoint, sid: never, router: Router) => Endpoint>>;
  /** Runs once, before SIDs and routes are made: for sections, port options, and the router's handler tables. */
  install?(router: Router, config: DeviceConfig): void;
  /** Runs after `install`, and again at each change in place. It brings the keys of `inPlace` up to date. */
  configure?(router: Router, config: DeviceConfig): void;
  /** Keys, such as "labels" or "ports.circuit", that may change while the router runs. Any other restarts it. */
  readonly inPlace?: readonly string[];
  /** Wraps every SID or route, for the options that any of them may carry. */
  wrapSid?(endpoint: Endpoint, sid: SidConfig, router: Router): Endpoint;
  wrapRoute?(route: Route, config: RouteConfig, router: Router): Route;
}

/** The families that a router was built with: `router.service(Families).all`. */
export class Families {
  all: readonly Family[] = [];
}

/** The configuration of a SID, or of a route, with the parameters of the named behaviour. */
export type SidOf<V extends Vocabulary, Name extends keyof V['endpoints']> = SidConfig &
  Values<NonNullable<V['endpoints']>[Name & string]>;
export type RouteOf<V extends Vocabulary, Name extends keyof V['headends']> = RouteConfig &
  Values<NonNullable<V['headends']>[Name & string]>;
