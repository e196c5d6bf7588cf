import { networkSchema } from './check/network/file.js';
import { codePointSchema } from './config/code-points/file.js';
import { forwarderSchema } from './forwarder/config-file.js';
import { isMapping } from './input/yaml.js';
import { baselineSchema } from './results/baseline/baseline.js';
import { resultsSchema } from './results/results.js';
import { requirementsSchema } from './suite/requirements.js';
import { suiteSchema } from './suite/suite-schema.js';
import { profileSchema } from './targets/profile/schema.js';

/** The files in schemas/, as standard JSON Schema for editors. */
export function publishedSchemas(): Record<string, string> {
  const schemas = {
    suite: allowingEach(suiteSchema()),
    requirements: requirementsSchema,
    forwarder: forwarderSchema(),
    'code-points': codePointSchema(),
    profile: profileSchema,
    results: resultsSchema,
    baseline: baselineSchema,
    network: networkSchema(),
  };
  return Object.fromEntries(
    Object.entries(schemas).map(([name, schema]) => {
      const document = { $schema: 'http://json-schema.org/draft-07/schema#', title: `hopspec ${name}`, ...schema };
      return [`${name}.schema.json`, `${JSON.stringify(document, standardKeywords)}\n`];
    }),
  );
}

function standardKeywords(_key: string, value: unknown): unknown {
  if (!isMapping(value)) return value;
  const { 'x-names': names, 'x-needs-key': keys, 'x-kind': _, ...rest } = value;
  return {
    ...rest,
    ...(Array.isArray(names) && { enum: names }),
    ...(Array.isArray(keys) && { anyOf: keys.map((key: unknown) => ({ required: [key] })) }),
  };
}

/** An editor sees a case before `each` is expanded, when any of its keys or values may still be a placeholder. */
function allowingEach(schema: ReturnType<typeof suiteSchema>): object {
  const { cases } = schema.properties;
  const keysOnly = Object.fromEntries(Object.keys(cases.items.properties).map((key) => [key, {}]));
  const items = {
    if: { type: 'object', required: ['each'] },
    then: { ...cases.items, properties: keysOnly },
    else: cases.items,
  };
  return { ...schema, properties: { ...schema.properties, cases: { ...cases, items } } };
}
