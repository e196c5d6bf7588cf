import {
  checked,
  choice,
  listOf,
  mapping,
  named,
  optional,
  Type,
  type TProperties,
  type TSchema,
} from '../input/schema.js';
import { unknownName } from '../input/suggest.js';
import type { Checkers } from '../input/validate.js';
import { usidEndpoints } from './compression/usid.js';
import type { NodeConfig } from './node-config.js';
import { firstRemoved } from './removal.js';
import { ipv6, prefix, table, valueCheckers, via } from './values.js';
import { vocabularies } from './vocabularies.js';

type Part = 'endpoints' | 'headends' | 'sidOptions' | 'routeOptions' | 'portOptions' | 'sections';

export function merged<Name extends Part>(part: Name): NonNullable<(typeof vocabularies)[number][Name]> {
  return Object.assign({}, ...vocabularies.map((vocabulary) => vocabulary[part]));
}

export const flavorNames = vocabularies.flatMap((vocabulary) => vocabulary.flavors ?? []);

export const configCheckers: Checkers = {
  ...valueCheckers,
  flavor(text) {
    const name = flavorNames.find((flavor) => flavor.toLowerCase() === text.toLowerCase());
    if (name === undefined) throw new Error(unknownName('flavour', text, flavorNames));
    return name;
  },
};

/** The keys of a node's configuration; `port` holds the keys of a port beyond its options. */
export function nodeProperties(port: TProperties = {}, sid: TSchema = ipv6): TProperties {
  const routeKeys = { prefix, table: optional(table), ...merged('routeOptions') };
  const route = Type.Unsafe({
    if: { type: 'object', required: ['behavior'] },
    then: byBehavior(merged('headends'), routeKeys),
    else: mapping({ ...routeKeys, via, behavior: optional(checked('behavior')) }),
  });
  return {
    sids: optional(
      named(byBehavior({ ...merged('endpoints'), ...usidEndpoints }, { sid, ...merged('sidOptions') }), 'SIDs by name'),
    ),
    routes: optional(listOf(route, 0)),
    ports: optional(named(mapping({ ...port, ...merged('portOptions') }))),
    ...merged('sections'),
  };
}

export function nodeSchema(more: TProperties = {}) {
  const sid = optional({ ...ipv6, description: 'an IPv6 address; hopspec picks one if left out' });
  return Type.Unsafe<NodeConfig>(mapping({ ...nodeProperties({}, sid), ...more }));
}

export function configProblem(config: NodeConfig): string | undefined {
  if (config.remove) return `there is no ${firstRemoved(config.remove)} to remove`;
  const owners = new Map<string, string>();
  for (const [name, { sid, prefixLength = 128 }] of Object.entries(config.sids ?? {})) {
    const owner = owners.get(`${sid}/${prefixLength}`);
    if (owner !== undefined) return `the SIDs "${owner}" and "${name}" are both ${sid}`;
    owners.set(`${sid}/${prefixLength}`, name);
  }
  return vocabularies.map((vocabulary) => vocabulary.problem?.(config)).find(Boolean);
}

function byBehavior(behaviors: Readonly<Record<string, TProperties>>, shared: TProperties) {
  // Behaviours with the same parameters share a branch, and shared keys are checked once: this keeps start-up short.
  const groups = new Map<string, { names: string[]; parameters: TProperties }>();
  for (const [name, parameters] of Object.entries(behaviors)) {
    const key = JSON.stringify(mapping(parameters));
    groups.set(key, { names: [...(groups.get(key)?.names ?? []), name], parameters });
  }
  const common = { behavior: choice(Object.keys(behaviors)), ...shared };
  const checkedAbove = Object.fromEntries(Object.keys(common).map((key) => [key, optional(Type.Unknown())]));
  return Type.Unsafe({
    allOf: [
      Type.Object(common),
      ...[...groups.values()].map(({ names, parameters }) => ({
        if: { type: 'object', properties: { behavior: { enum: names } }, required: ['behavior'] },
        then: mapping({ ...checkedAbove, ...parameters }),
      })),
    ],
  });
}
