import { byKey, checked, flag, listOf, mapping, optional, text, Type, type Static } from '../input/schema.js';
import { configurationSchema } from './configuration.js';
import { shared, withDefinitions } from './definitions.js';
import { covers } from './expectation.js';
import { stepFormats } from './steps/index.js';

export const SUITE_FORMAT_VERSION = 1;
const MOST_STEPS = 1000;

/** Ids name files, so they hold nothing that a file system or a URL could misread. */
const ID_PART = '[A-Za-z0-9][A-Za-z0-9._+-]{0,99}';
const id = (pattern: string) => Type.String({ pattern, description: 'letters, digits and . _ + -' });

function build() {
  const inheritable = {
    lab: optional(checked('lab', "a shipped lab's name, or the path of a containerlab file")),
    configure: optional(configurationSchema()),
    underlay: optional(flag('false leaves out the static routes to hosts and locators')),
    anyForm: optional(flag('policies may push a full or a reduced SRH, whichever the target has')),
    withoutFlavors: optional(listOf(checked('flavor', 'a flavour whose absence is under test, such as PSP'))),
    tags: optional(listOf(id(`^${ID_PART}$`), 0)),
    provisional: optional(text('the unassigned code point or assumed layout that this rests on')),
  };
  const formats = Object.entries(stepFormats);
  const steps = (chosen: typeof formats, more = {}) => {
    const schemas = chosen.map(([key, format]) => [key, shared(`${key}Step`, format.schema)] as const);
    return listOf(byKey<Record<string, unknown>>({ ...Object.fromEntries(schemas), ...more }), 1, MOST_STEPS);
  };
  const twin = mapping({ twin: { ...steps(formats), description: 'steps that show the feature at work' } });
  const testCase = mapping({
    id: id(`^${ID_PART}$`),
    title: text(),
    covers,
    ...inheritable,
    each: optional(listOf(Type.Object({}, { description: 'the values of $each.<name> for one copy of the case' }))),
    steps: steps(
      formats.filter(([, format]) => !format.onlyInTwins),
      { twin },
    ),
  });
  return withDefinitions(
    mapping({
      version: optional(Type.Unsafe<number>({ enum: [SUITE_FORMAT_VERSION] })),
      suite: id(`^${ID_PART}(/${ID_PART})*$`),
      title: optional(text()),
      anchors: optional(Type.Unknown({ description: 'a place for YAML anchors; it has no other meaning' })),
      ...inheritable,
      cases: listOf(testCase),
    }),
  );
}

let schema: ReturnType<typeof build> | undefined;

export function suiteSchema(): ReturnType<typeof build> {
  return (schema ??= build());
}

export type WrittenSuite = Static<ReturnType<typeof build>>;
