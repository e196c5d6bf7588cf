import { featureCatalog, type Feature } from '../config/feature-catalog.js';
import { code, fenced, page, table } from './markdown.js';

export function featuresPage(): string {
  const all = [...featureCatalog().values()];
  const [flavored, plain] = [true, false].map((wanted) => all.filter(({ name }) => name.includes('+') === wanted)) as [
    Feature[],
    Feature[],
  ];
  const behaviorOf = ({ name }: Feature) => name.split('+')[0] as string;
  const flavors = [...new Set(flavored.map(behaviorOf))].map((behavior) => [
    code(behavior),
    flavored
      .filter((feature) => behaviorOf(feature) === behavior)
      .map(({ name }) => code(name))
      .join(', '),
  ]);
  return page(
    'Features',
    'A [profile](../targets.md) lists the features that it can configure on its router. A case that needs any other gets the verdict `unsupported`.',
    fenced('yaml', 'features: [End, End+PSP, End.DT6, H.Encaps.Red]'),
    '`hopspec features` prints the features that the shipped cases need, with the number of cases for each.',
    '## Behaviours and other features',
    'The name of a feature stands for all of its parts, so name the parts only if the router lacks some of them.',
    table(
      ['Feature', 'Meaning', 'Part of'],
      plain.map(({ name, description, partOf }) => [code(name), description, partOf ? code(partOf) : '']),
    ),
    '## Flavours',
    'A behaviour with a flavour is a feature of its own, such as `End+PSP`. A profile accepts each of these names, although the specifications define only some of the pairs.',
    table(['Behaviour', 'With its flavours'], flavors),
  );
}
