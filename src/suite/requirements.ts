import { InputError } from '../errors.js';
import { choice, listOf, mapping, named, optional, text, Type } from '../input/schema.js';
import { validateDocument } from '../input/validate.js';
import { readYaml } from '../input/yaml.js';
import { LEVELS } from '../results/levels.js';
import { DOCUMENT_KINDS, type Requirement, type Specification } from '../results/results.js';

export type { Requirement, Specification };

export const REQUIREMENTS_FILE = 'requirements.yaml';

const word = Type.String({ pattern: '^[A-Za-z0-9][A-Za-z0-9._-]*$', description: 'letters, digits and . _ -' });
const requirement = mapping({
  level: choice(LEVELS),
  text: text('the rule, as a sentence that stands alone'),
  untestable: optional(text('why no packet can show it, in any lab')),
  untested: optional(text('why it has no case yet, though packets could show it')),
});

export const requirementsSchema = mapping({
  spec: word,
  title: text(),
  url: optional(Type.String({ pattern: '^https?://', description: 'an http or https address' })),
  kind: optional(choice(DOCUMENT_KINDS, 'totals count drafts and papers apart from standards')),
  partial: optional(text('what this list leaves out, if it is not the whole document')),
  sections: listOf(
    mapping({
      section: word,
      title: text(),
      requirements: { ...named(requirement, 'by pseudocode label or short name'), propertyNames: word },
    }),
  ),
});

export interface RequirementsDocument {
  readonly specification: Specification;
  readonly requirements: readonly Requirement[];
}

export function readRequirements(file: string): RequirementsDocument {
  const document = readYaml(file);
  const { spec, sections, ...about } = validateDocument(requirementsSchema, document);
  const repeated = sections.findIndex(({ section }, index) => sections.findIndex((s) => s.section === section) < index);
  if (repeated >= 0) {
    throw new InputError([
      { message: 'this section is listed twice', position: document.locate(['sections', repeated]) },
    ]);
  }
  return {
    specification: { id: spec, ...about, sections: sections.map(({ section, title }) => ({ section, title })) },
    requirements: sections.flatMap(({ section, requirements }) =>
      Object.entries(requirements).map(([label, entry]) => ({ id: `${spec}/${section}/${label}`, ...entry })),
    ),
  };
}
