import { DEFAULT_CODE_POINTS } from '../wire/code-point.js';
import type { Codec, TlvTable } from '../wire/control-plane/codec.js';
import { valueOf } from '../wire/control-plane/compound.js';
import { code, table } from './markdown.js';

/** Describes codecs, and gives each table of TLVs that it meets one section. */
export class TlvSections {
  /** By the names and types in it. */
  private readonly found = new Map<string, { title: string; tlvs: TlvTable }>();

  /** The fields of a value in one line, with links to the TLVs that it may hold. `path` leads to it in a message. */
  describe({ item, parts, keys, table: tlvs }: Codec, path: string): string {
    if (tlvs) return this.link(tlvs, path);
    if (item?.table) return this.describe(item, path);
    if (item) {
      const each = this.describe(item, path);
      return each ? `a list, each with ${each}` : `a list${item.what ? `, each ${item.what}` : ''}`;
    }
    if (!parts) return keys?.map(code).join(', ') ?? '';
    return Object.entries(parts)
      .map(([name, part]) => {
        if (name.startsWith('_')) return this.describe(part, path);
        const inner = this.describe(part, `${path}.${name}`);
        return inner ? `${code(name)} (${inner})` : code(name);
      })
      .filter(Boolean)
      .join(', ');
  }

  tableOf(tlvs: TlvTable, path?: string): string {
    const rows = Object.entries(tlvs).map(([name, [type, format]]) => [
      code(name),
      typeof type === 'number' ? type : `${valueOf(type, DEFAULT_CODE_POINTS)} (${code(type.name)})`,
      this.describe(format, path ? `${path}.${name}` : name) || (format.parts ? 'none' : (format.what ?? 'one value')),
    ]);
    return table(['Name', 'Type', 'Value or fields'], rows);
  }

  /** A section may bring up further ones, which the loop then reaches. */
  sections(): string[] {
    const blocks: string[] = [];
    for (const { title, tlvs } of this.found.values()) blocks.push(`## In ${code(title)}`, this.tableOf(tlvs, title));
    return blocks;
  }

  private link(tlvs: TlvTable, path: string): string {
    const key = JSON.stringify(
      Object.entries(tlvs).map(([name, [type, { keys }]]) => [name, valueOf(type, DEFAULT_CODE_POINTS), keys]),
    );
    if (key === '[]') return 'TLVs of unknown types';
    const { title } = this.found.get(key) ?? { title: path };
    this.found.set(key, { title, tlvs });
    return `[TLVs](#in-${title.toLowerCase().replace(/[^\w-]/g, '')})`;
  }
}
