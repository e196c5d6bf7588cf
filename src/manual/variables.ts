import { templateFilters, templateVariables } from '../targets/profile/variables/descriptions.js';
import { code, fenced, page, table } from './markdown.js';

const rowsOf = (words: Readonly<Record<string, string>>) =>
  Object.entries(words).map(([name, text]) => [code(name), text]);

export function variablesPage(): string {
  const sections = Object.entries(templateVariables).flatMap(([name, { description, seenBy, fields }]) => [
    `## ${code(name)}`,
    seenBy ? `${description} It is available to ${seenBy}.` : description,
    ...(fields ? [table(['Field', 'Meaning'], rowsOf(fields))] : []),
  ]);
  return page(
    'Template variables',
    'The commands of a [profile](../targets.md) are Liquid templates. This one writes a line for each port of the router:',
    fenced(
      'liquid',
      '{% for port in ports %}',
      'ip address add {{ port.ipv6 }} dev {{ port.interface }}',
      '{% endfor %}',
    ),
    'A variable is available wherever a configuration is, unless its entry says otherwise.',
    ...sections,
    '## Filters',
    "Templates have these filters beside Liquid's own.",
    table(['Filter', 'What it does'], rowsOf(templateFilters)),
  );
}
