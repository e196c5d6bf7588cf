import { InputError, type Problem } from '../errors.js';
import type { Requirement, RequirementsDocument, Specification } from './requirements.js';

/**
 * Joins the files that list requirements. Several may speak of one specification, and the first to define a thing wins.
 * A later file may not give a rule another level, unless it is a copy of the earlier one from an older release.
 */
export function mergeDocuments(documents: readonly RequirementsDocument[]) {
  const specifications = new Map<string, Specification>();
  const requirements = new Map<string, Requirement>();
  const problems: Problem[] = [];
  for (const { specification, requirements: listed } of documents) {
    const known = specifications.get(specification.id);
    const isCopy = known?.title === specification.title || (known?.url && known.url === specification.url);
    for (const requirement of listed) {
      const { id, level } = requirement;
      const earlier = requirements.get(id);
      if (!earlier) requirements.set(id, requirement);
      else if (earlier.level !== level && !isCopy) {
        problems.push({ message: `${id} is defined twice, as ${earlier.level} and as ${level}` });
      }
    }
    specifications.set(specification.id, known ? withSectionsOf(specification, known) : specification);
  }
  if (problems.length > 0) throw new InputError(problems);
  return { specifications: [...specifications.values()], requirements };
}

function withSectionsOf({ sections }: Specification, known: Specification): Specification {
  const more = sections.filter(({ section }) => !known.sections.some((entry) => entry.section === section));
  return { ...known, sections: [...known.sections, ...more] };
}
