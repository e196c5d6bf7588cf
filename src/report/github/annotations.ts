import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { Results } from '../../results/results.js';
import { explainCase } from '../failure-text.js';
import { printable } from '../printable.js';
import { noticesOf } from './notices.js';

/** GitHub shows ten of each level for a step, and drops the rest. */
const MOST_OF_A_LEVEL = 10;

/** Workflow commands that mark the failing lines of the suites in `workspace`, the checkout. */
export function annotations(results: Results, workspace: string): string[] {
  const requirements = new Map(results.requirements.map((requirement) => [requirement.id, requirement]));
  const counts = { error: 0, warning: 0, notice: 0 };
  return noticesOf(results)
    .filter(({ level }) => ++counts[level] <= MOST_OF_A_LEVEL)
    .map(({ id, level, kind, detail, result }) => {
      const position = result?.failures[0]?.position ?? result?.position;
      const file = relative(workspace, resolve(position?.file ?? results.baseline?.file ?? ''));
      const inCheckout = file.split(sep)[0] !== '..' && !isAbsolute(file);
      const place = { file: file.replaceAll(sep, '/'), line: position?.line ?? 1, col: position?.column ?? 1 };
      const properties = Object.entries({ ...(inCheckout && place), title: `${kind} on ${results.target}: ${id}` })
        .map(([name, value]) => `${name}=${escape(String(value), /[%\n:,]/g)}`)
        .join(',');
      const message = [detail, ...(result ? explainCase(result, requirements) : [])].join('\n');
      return `::${level} ${properties}::${escape(message, /[%\n]/g)}`;
    });
}

function escape(text: string, special: RegExp): string {
  return printable(text).replace(special, encodeURIComponent);
}
