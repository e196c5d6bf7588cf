import { EVENT_ID, type Event, type YAMLException } from 'js-yaml';

type Causes = readonly (readonly [RegExp, string])[];

/** The parser stumbles over these only on a later line. */
const EARLIER_CAUSES: Causes = [
  [/(?<=^[ -]*|^[^#]*?:)[\u00A0\u2007\u202F\u3000]/, 'this is a no-break or wide space: type a plain one'],
  [/^<{7} /, 'resolve this merge conflict'],
];

const QUOTE_TEMPLATE = 'put quotes around text that holds a template, such as "{{ port.link }}"';

const HINTS: Causes = [
  [/^ *\t/, 'indent with spaces, not tabs'],
  [/^\s*```/, 'remove the ``` lines of Markdown'],
  [/[\u2018\u2019\u201C\u201D]/, 'the line holds a typographic quote'],
  [/^(?:[^"']|"[^"]*"|'[^']*')*?\{[{%]/, QUOTE_TEMPLATE],
  [/::(\s|[,\]}]|$)/, 'put quotes around an address that ends in "::"'],
  [/"[^"]*\\/, 'between double quotes a backslash is an escape: use single quotes'],
  [/^[\s-]*\w+: +[^\s"'[{&][^#]*?: /, 'put quotes around text that holds ": "'],
  [/\t/, 'replace the tabs in this line with spaces'],
];

const INSPECTED_COLUMNS = 200;

/** YAML reads a bare `{{ name }}` as a mapping whose key is a mapping, and refuses that without a position. */
export function bareTemplateIn(events: readonly Event[], source: string) {
  const starts = events.flatMap((event) => (event.type === EVENT_ID.MAPPING ? [event.start] : []));
  const offset = starts.find((start) => source.startsWith('{{', start));
  return offset === undefined ? undefined : { message: QUOTE_TEMPLATE, offset };
}

/** The parser's complaint, with its likely cause. */
export function explainSyntax(error: YAMLException, source: string): { message: string; offset: number } {
  const offset = error.mark?.position ?? 0;
  let start = 0;
  let line = '';
  for (const whole of source.split('\n')) {
    if (start > offset) break;
    line = whole.slice(0, INSPECTED_COLUMNS);
    for (const [pattern, message] of EARLIER_CAUSES) {
      if (pattern.test(line)) return { message, offset: start + line.search(pattern) };
    }
    start += whole.length + 1;
  }
  const hint = HINTS.find(([pattern]) => pattern.test(line))?.[1];
  return { message: hint ? `${error.reason}; ${hint}` : error.reason, offset };
}
