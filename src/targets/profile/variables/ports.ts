import type { DeviceConfig, PortConfig } from '../../../config/node-config.js';
import { MAIN_TABLE } from '../../../config/values.js';
import { mapScalars } from '../../../input/yaml.js';

const FIRST_TABLE_NUMBER = 1001;

export function familyOf(addressOrPrefix: string): 'ipv6' | 'ipv4' {
  return addressOrPrefix.includes(':') ? 'ipv6' : 'ipv4';
}

/** A configuration's ports and tables, and the means to find them by name. */
export class PortFinder {
  readonly tables: { name: string; number: number }[];
  readonly ports: (Omit<PortConfig, 'table'> & { name: string; number: number; table: object | null })[];

  constructor(config: DeviceConfig) {
    const names = new Set<unknown>();
    // The order settles the numbers.
    mapScalars([config.ports, config.sids, config.routes, config], (value, path) => {
      if (path.at(-1) === 'table' && value !== MAIN_TABLE && typeof value === 'string') names.add(value);
    });
    this.tables = [...names].map((name, index) => ({ name: String(name), number: FIRST_TABLE_NUMBER + index }));
    this.ports = Object.entries(config.ports).map(([name, port], index) => ({
      ...port,
      name,
      number: index + 1,
      table: this.tableOf(port),
    }));
  }

  /** Null for the main table. */
  tableOf(entry: object) {
    return this.tables.find(({ name }) => 'table' in entry && name === entry.table) ?? null;
  }

  named(names: unknown) {
    return [names].flat().flatMap((wanted) => this.ports.filter(({ name }) => name === wanted));
  }

  /** The ports under `via`, each with the neighbour's address in the family of this prefix. */
  viaOf(entry: object, prefix = '::') {
    const ports = this.named('via' in entry ? entry.via : []);
    return ports.map((port) => ({ ...port, nextHop: port.peer?.[familyOf(prefix)] }));
  }
}
