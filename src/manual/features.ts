import { featureCatalog } from '../config/feature-catalog.js';
import { code, fenced, page, table } from './markdown.js';

export function featuresPage(): string {
  const rows = [...featureCatalog().values()].map(({ name, description, partOf }) => [
    code(name),
    description,
    partOf ? code(partOf) : '',
  ]);
  return page(
    'Features',
    'A [profile](../targets.md) lists the features that it can configure on its router. A case that needs any other gets the verdict `unsupported`.',
    fenced('yaml', 'features: [End, End+PSP, End.DT6, H.Encaps.Red]'),
    'The name of a feature stands for all of its parts, so name the parts only if the router lacks some of them. `hopspec features` prints this list with the number of cases that need each feature.',
    table(['Feature', 'Meaning', 'Part of'], rows),
  );
}
