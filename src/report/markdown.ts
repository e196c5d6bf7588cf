import { printable } from './printable.js';

// GitHub's Markdown, in which users' and devices' text stays text.

const LONGEST_CELL = 400;

/** Text that cannot become markup or leave its line. An address such as 2001:db8:b:1:: would also turn into emoji. */
export function plain(text: string): string {
  return printable(text)
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]<>|&~#$]/g, '\\$&')
    .replace(/:(?=[\w+-]+:)/g, ':<span></span>');
}

/** Empty if there is no row. */
export function table(heading: readonly string[], rows: readonly (readonly string[])[], cell = shortened): string {
  const lines = [heading.map(plain), heading.map(() => '---'), ...rows.map((row) => row.map((text) => cell(text)))];
  return rows.length === 0 ? '' : lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** For an address or an id, which must also read well as plain text. */
export function code(text: string): string {
  return /^[\w :./@,+-]+$/.test(text) ? `\`${text}\`` : plain(text);
}

/** An indented block, which no content can end. */
export function block(lines: readonly string[]): string {
  return printable(lines.join('\n')).replace(/^/gm, '    ');
}

/** The parts that are text, with an empty line between them. */
export function paragraphs(parts: readonly unknown[]): string {
  return `${parts.filter((part) => typeof part === 'string' && part !== '').join('\n\n')}\n`;
}

function shortened(text: string): string {
  return plain(text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}...` : text);
}
