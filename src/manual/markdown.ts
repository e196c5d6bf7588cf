export const code = (text: string) => `\`${text}\``;

export function table(heads: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  const line = (cells: readonly (string | number)[]) =>
    `| ${cells.map((cell) => String(cell).replaceAll('|', '\\|')).join(' | ')} |`;
  return [line(heads), `|${'---|'.repeat(heads.length)}`, ...rows.map(line)].join('\n');
}

export function fenced(language: string, ...lines: string[]): string {
  return ['```' + language, ...lines, '```'].join('\n');
}

export function page(title: string, ...blocks: string[]): string {
  return `${[`# ${title}`, '<!-- Written by `npm run schemas` from the code. -->', ...blocks].join('\n\n')}\n`;
}
