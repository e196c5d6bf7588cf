import { isMapping } from '../input/yaml.js';
import {
  BEHAVIOR_WORDS,
  FLAVOR_WORDS,
  GENERAL_FEATURES,
  KEY_WORDS,
  LISTED_APART,
  SEVERAL,
  VALUE_WORDS,
} from './feature-words.js';
import { featureUses, PLAIN_KEYS } from './features.js';
import type { NodeConfig } from './node-config.js';
import { flavorNames, merged } from './schema.js';

export interface Feature {
  readonly name: string;
  readonly description: string;
  /** Of a finer feature: the one whose name stands for it too. */
  readonly partOf?: string;
}

interface Schema {
  readonly description?: string;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly 'x-names'?: readonly string[];
  readonly [keyword: string]: unknown;
}
type Keys = Readonly<Record<string, Schema>>;

/** Keys that a schema leaves optional although no use of their feature can do without them. */
const ESSENTIAL = new Set([
  ...['isis.system', 'isis.links', 'speaker.as', 'ports.circuit.behavior'],
  ...['l3vpn.as', 'l3vpn.routerId', 'l3vpn.source', 'l3vpn.neighbors', 'l3vpn.tables'],
]);

let catalog: ReadonlyMap<string, Feature> | undefined;

/** Every feature that a case can ask of a device, by name. It follows from the vocabularies' schemas. */
export function featureCatalog(): ReadonlyMap<string, Feature> {
  if (catalog) return catalog;
  const all = [
    ...Object.entries(GENERAL_FEATURES).map(([name, description]) => ({ name, description })),
    ...ofBehaviors('SID', merged('endpoints'), merged('sidOptions')),
    ...ofBehaviors('route', merged('headends'), merged('routeOptions')),
    ...ofKeys('routes.', 'a plain route', merged('routeOptions')),
    ...ofKeys('ports.', 'a port', merged('portOptions')),
    ...ofKeys('', 'a router', merged('sections')),
  ];
  return (catalog = new Map(all.map((feature) => [feature.name, withNote(feature)])));
}

function withNote(feature: Feature): Feature {
  if (!LISTED_APART.has(feature.name)) return feature;
  return { ...feature, description: `${feature.description}. A profile must list it by this name` };
}

/** The finer features that a configuration asks for, beside those of `featuresOf`. */
export function finerFeaturesOf(config: NodeConfig): string[] {
  const found = featureUses(config).flatMap(({ feature, value }) =>
    spelledOut(feature, feature, value).filter((name) => featureCatalog().get(name)?.partOf === feature),
  );
  return [...new Set(found)];
}

/** Every name that the keys and values under a feature could have. */
function spelledOut(feature: string, name: string, value: unknown): string[] {
  if (Array.isArray(value)) {
    const isAsked = !(name in SEVERAL) || value.length > 1;
    return [...(isAsked ? [name] : []), ...value.flatMap((item) => within(feature, name, item))];
  }
  return value === false ? [] : [name, ...within(feature, name, value)];
}

function within(feature: string, name: string, value: unknown): string[] {
  const named = valueWordsOf(name);
  if (!isMapping(value)) return [`${name}.${!named || String(value) in named ? String(value) : 'other'}`];
  return Object.entries(value).flatMap(([key, inner]) => spelledOut(feature, `${feature}.${key}`, inner));
}

function ofBehaviors(owner: string, behaviors: Readonly<Record<string, Keys>>, options: Keys): Feature[] {
  return Object.entries(behaviors).flatMap(([name, keys]) => [
    { name, description: BEHAVIOR_WORDS[name] ?? `The behaviour ${name} on a ${owner}` },
    ...('via' in keys ? [{ name: `${name}.multipath`, description: `${name} with several next hops` }] : []),
    ...('flavors' in keys ? flavorNames : []).map((flavor) => ({
      name: `${name}+${flavor}`,
      description: `${name} with the flavour ${flavor}${flavor in FLAVOR_WORDS ? `: ${FLAVOR_WORDS[flavor]}` : ''}`,
    })),
    ...ofKeys(`${name}.`, name, { ...keys, ...options }),
  ]);
}

function ofKeys(prefix: string, owner: string, keys: Keys): Feature[] {
  return Object.entries(keys).flatMap(([key, schema]) => {
    const name = prefix + key;
    // Released profiles may list plain keys, such as End.X.via.
    if (PLAIN_KEYS.has(key)) return { name, description: `The key "${key}" of ${owner}; a profile need not list it` };
    return [{ name, description: describe(name, key, owner, schema) }, ...finer(name, name, schema)];
  });
}

/** One for each key under a feature that may be left out, and one for each choice of a value. */
function finer(partOf: string, name: string, schema: Schema): Feature[] {
  const choices = (schema['x-names'] ?? []).map((value) => ({
    name: `${name}.${value}`,
    description: KEY_WORDS[`${name}.${value}`] ?? `${name} set to ${value}`,
    partOf,
  }));
  const values = Object.entries(valueWordsOf(name) ?? {}).map(([value, description]) => ({
    name: `${name}.${value}`,
    description,
    partOf,
  }));
  const keys = Object.entries(schema.properties ?? {}).flatMap(([key, inner]) => {
    const own = `${partOf}.${key}`;
    const feature = { name: own, description: SEVERAL[own] ?? describe(own, key, partOf, inner), partOf };
    const isOptional = !schema.required?.includes(key) && !PLAIN_KEYS.has(key) && 'type' in inner;
    if (ESSENTIAL.has(own)) return [];
    if (key in VALUE_WORDS) return finer(partOf, own, inner);
    if (isOptional && !inner['x-names']) return own in SEVERAL ? [feature, ...finer(partOf, own, inner)] : feature;
    return [...(own in SEVERAL || own in KEY_WORDS ? [feature] : []), ...finer(partOf, own, inner)];
  });
  const nested = [schema.items, schema.additionalProperties, schema.then, schema.else, schema.allOf].flat();
  return [...choices, ...values, ...keys, ...nested.filter(isMapping).flatMap((inner) => finer(partOf, name, inner))];
}

function valueWordsOf(name: string) {
  return VALUE_WORDS[name.slice(name.lastIndexOf('.') + 1)];
}

function describe(name: string, key: string, owner: string, { description }: Schema): string {
  return KEY_WORDS[name] ?? `The key "${key}" of ${owner}${description ? `: ${description}` : ''}`;
}
