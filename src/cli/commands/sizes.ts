import type { Command } from 'commander';
import { average, DEFAULT_BLOCK, LONGEST_BLOCK, measureBase, measureSizes } from '../../compression/sizes.js';
import { PROPOSALS, savings, SID_LENGTHS, type Sizes, type SidLength } from '../../compression/sizes.js';
import { columns, wholeNumber } from '../compression/columns.js';
import { forwardingState, MOST_CONFIGURED, REFERENCE_DOMAIN, type Domain } from '../compression/forwarding-state.js';
import { workTables } from '../compression/work-tables.js';

const count = wholeNumber(0, 10_000_000);

export function register(program: Command): void {
  program
    .command('sizes')
    .description(
      'compare the header size, savings, forwarding state, parsed headers and lookups of the compression schemes',
    )
    .option('--block <bits>', 'the length of the locator block', wholeNumber(1, LONGEST_BLOCK), DEFAULT_BLOCK)
    .option('--nodes <count>', 'for forwarding state: nodes in the domain', count, REFERENCE_DOMAIN.nodes)
    .option('--algorithms <count>', 'IGP algorithms', count, REFERENCE_DOMAIN.algorithms)
    .option('--adjacencies <count>', 'adjacencies of a node', count, REFERENCE_DOMAIN.adjacencies)
    .option('--domains <count>', 'domains at a border node', count, REFERENCE_DOMAIN.domains)
    .option('--services <count>', 'VPN services at an edge node', count, REFERENCE_DOMAIN.services)
    .option('--json', 'print the octets as JSON')
    .action(({ block, json, ...domain }: Domain & { block: number; json?: boolean }) => {
      const sizes = measureSizes(block);
      if (json) return console.log(JSON.stringify(sizes));
      const tables = [
        ...SID_LENGTHS.flatMap((length) => sizeTables(sizes, length, block)),
        stateTable(domain),
        ...workTables(block),
      ];
      console.log(tables.map((lines) => lines.join('\n')).join('\n\n'));
    });
}

function sizeTables(sizes: Sizes, length: SidLength, block: number): string[][] {
  const base = measureBase();
  const octets = PROPOSALS.map((proposal) => sizes[length][proposal]);
  const saved = octets.map((column) => savings(column, base));
  const percent = (value = 0) => `${(Math.round(value * 10) / 10).toFixed(1)}%`;
  const scenario = `${length}-bit SIDs, ${block}-bit block, T transport segments and a VPN segment`;
  const octetRows = base.map((plain, count) => [count, plain, ...octets.map((column) => column[count])].map(String));
  const savingRows = base.map((_, count) => [String(count), ...saved.map((column) => percent(column[count]))]);
  const averages = ['average', ...saved.map((column) => percent(average(column)))];
  return [
    [`Encapsulation in octets: ${scenario}`, ...columns([['T', 'SRv6', ...PROPOSALS], ...octetRows], 'padStart')],
    [`Savings: ${scenario}`, ...columns([['T', ...PROPOSALS], ...savingRows, averages], 'padStart')],
  ];
}

function stateTable(domain: Domain): string[] {
  const parameters = Object.entries(domain).map(([name, value]) => `${value} ${name}`);
  const rows = forwardingState(domain).map(({ where, srv6, crh }) => [where, String(srv6 ?? '-'), String(crh ?? '-')]);
  return [
    `Forwarding entries of a node: ${parameters.join(', ')}`,
    ...columns([['', 'CSID, VSID, UIDSR', 'CRH'], ...rows], 'padStart'),
    `  Counted on reference routers; segments of one kind beyond ${MOST_CONFIGURED} are taken to be one entry each.`,
    '  For B.1 the analysis prints 3300 in its own domain, where it takes (N+A)*I = (1000+100)*1 to be 1200.',
  ];
}
