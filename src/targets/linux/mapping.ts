import type { DeviceConfig, NodeConfig, RouteConfig } from '../../config/node-config.js';
import type { LinuxPlan } from './plan.js';

/** How iproute2 says what one vocabulary describes. */
export interface LinuxMapping {
  /** Each gives what follows `encap seg6local`. */
  readonly endpoints?: Readonly<Record<string, (sid: never, plan: LinuxPlan) => string>>;
  /** Each gives what follows the route's prefix and table. */
  readonly headends?: Readonly<Record<string, (route: never, plan: LinuxPlan) => string>>;
  /** Each gives the kernel's name for the flavour, and the arguments that follow the list of flavours. */
  readonly flavors?: Readonly<Record<string, (sid: never) => { name: string; parameters?: string } | undefined>>;
  /** Changes what follows a route's prefix and table, for the options that any route may carry. */
  editRoute?(action: string, route: RouteConfig, plan: LinuxPlan): string;
  /** Runs after the ports are set up and before the routes: for sections and port options. */
  install?(plan: LinuxPlan, config: DeviceConfig): void;
  /** What it can do besides its behaviours (see `featuresOf`), each with the first kernel version that can. */
  readonly features?: Readonly<Record<string, string>>;
  /** Why Linux lacks a feature, where there is more to say than that it does. */
  readonly lacks?: Readonly<Record<string, string>>;
  /** Why Linux cannot take this configuration, although it has each feature. */
  unsupported?(config: NodeConfig): string | undefined;
}
