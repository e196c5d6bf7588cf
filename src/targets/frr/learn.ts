import { kindOf, type Learned } from '../../config/routing-protocols/index.js';
import { systemId, type FrrConfig } from './protocols.js';
import { vrfOf } from './static.js';

// Values are read from what FRR advertises, not from its forwarding table, so packets show whether the two agree.

export function commandFor(wanted: Learned, { isis }: FrrConfig): string {
  if (kindOf(wanted) === 'End.DT46') return 'show bgp segment-routing srv6';
  return `show isis database detail ${systemId(isis?.system)}.00-00`;
}

/** The value in that command's output; undefined if FRR has not allocated it yet. */
export function findValue(wanted: Learned, output: string): string | number | undefined {
  if ('table' in wanted) {
    const instance = output.split('- name: ').find((text) => text.startsWith(`${vrfOf(wanted.table)}\n`));
    return /per-vrf tovpn_sid: ([\da-f]*:[\da-f:]+)/.exec(instance ?? '')?.[1];
  }
  if ('neighbor' in wanted) {
    const link = tlvOf(output, `Extended Reachability: ${systemId(wanted.neighbor)}.00 `);
    if ('sid' in wanted) return /SRv6 End\.X SID: ([\da-f:]+)/.exec(link)?.[1];
    return numberIn(/Adjacency-SID: (\d+),[^\n]*F:0/, link);
  }
  if ('prefix' in wanted) {
    const first = numberIn(/Global Block Base: (\d+)/, output);
    const index = numberIn(/Prefix-SID Index: (\d+)/, tlvOf(output, `Reachability: ${wanted.prefix} `));
    return first === undefined || index === undefined ? undefined : first + index;
  }
  return /SRv6 End SID[^]*?SID value: ([\da-f:]+)/.exec(output)?.[1];
}

/** The TLVs with this in their heading, with their sub-TLVs, which are indented further. */
function tlvOf(lsp: string, heading: string): string {
  return lsp
    .split(/\n(?= {2}\S)/)
    .filter((tlv) => tlv.split('\n')[0]?.includes(heading))
    .join('\n');
}

function numberIn(pattern: RegExp, text: string): number | undefined {
  const digits = pattern.exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits);
}
