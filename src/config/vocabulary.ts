import type { TProperties } from '../input/schema.js';
import type { CodePoints } from '../wire/code-point.js';
import type { NodeConfig } from './node-config.js';

/** What one group of specifications adds to the neutral configuration. */
export interface Vocabulary {
  /** SID behaviours by name, each with its parameters. */
  readonly endpoints?: Readonly<Record<string, TProperties>>;
  /** Route behaviours by name, each with its parameters. */
  readonly headends?: Readonly<Record<string, TProperties>>;
  readonly flavors?: readonly string[];
  /** Keys that any SID, any route or any port may carry. */
  readonly sidOptions?: TProperties;
  readonly routeOptions?: TProperties;
  readonly portOptions?: TProperties;
  /** Keys at the top of a node's configuration. */
  readonly sections?: TProperties;
  /** More values that `$node.name` may refer to. For one that the device allocates, any value of the right type. */
  values?(config: NodeConfig, codePoints: CodePoints): Readonly<Record<string, string | number>>;
  /** Ports that do not route plain IP, such as attachment circuits. Control packets avoid them. */
  unroutedPorts?(config: NodeConfig): readonly string[];
  /** Why a configuration that fits the schema makes no sense, if so. */
  problem?(config: NodeConfig): string | undefined;
}
