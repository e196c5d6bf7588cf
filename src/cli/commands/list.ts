import type { Command } from 'commander';
import { printable } from '../../report/printable.js';
import { loadSelection } from '../../suite/load-selection.js';
import type { Selection } from '../../suite/select.js';
import { DEFAULT_CODE_POINTS } from '../../wire/code-point.js';
import { withFilters } from '../options.js';

export function register(program: Command): void {
  withFilters(program.command('list').description('list cases'))
    .option('--json', 'print JSON')
    .action((paths: string[], flags: Selection & { json?: boolean }) => {
      const cases = loadSelection(paths, flags, DEFAULT_CODE_POINTS).cases.map(
        ({ id, title, allCovers, tags, provisional, topology }) => ({
          id,
          title,
          covers: allCovers,
          tags,
          provisional,
          lab: topology.name,
        }),
      );
      const lines = cases.map(
        ({ id, title, provisional }) => `${id}  ${printable(title)}${provisional ? ' [provisional]' : ''}`,
      );
      console.log(flags.json ? JSON.stringify(cases, null, 2) : lines.join('\n'));
    });
}
