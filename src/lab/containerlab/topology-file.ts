import { existsSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import { dump } from 'js-yaml';
import { writtenInterface, type BuildOptions } from '../lab.js';
import type { Port, Topology } from '../topology.js';

type Settings = Readonly<Record<string, unknown>>;
type SettingsByName = Readonly<Record<string, Settings | null>>;

interface Layout {
  readonly defaults?: Settings | null;
  readonly kinds?: SettingsByName;
  readonly groups?: SettingsByName;
  readonly nodes: SettingsByName;
  readonly links: readonly Settings[];
}

/** Node settings that name files relative to the lab file. */
const FILE_SETTINGS = ['startup-config', 'license', 'env-files', 'binds'];

/**
 * The lab under a name of its own, for a private folder: with the targets' node settings, a label on every container,
 * and the MACs that a device must have from its start.
 */
export function topologyFile(
  topology: Topology,
  name: string,
  labels: Readonly<Record<string, string>>,
  { containers, interfaceOf = writtenInterface, managed = [] }: BuildOptions,
): string {
  const layout = topology.document.topology as Layout;
  const anchor = (settings?: Settings | null) => withAbsolutePaths(settings ?? {}, dirname(topology.file));
  const anchorAll = (all: SettingsByName = {}) =>
    Object.fromEntries(Object.entries(all).map(([key, settings]) => [key, anchor(settings)]));
  const nodes = Object.entries(anchorAll(layout.nodes)).map(([node, own]) => {
    // Any mode but none, host and container joins the management network.
    const asked: Settings = { ...(managed.includes(node) && { 'network-mode': 'bridge' }), ...containers[node] };
    return [
      node,
      { ...own, ...asked, labels: { ...(own.labels as Settings), ...(asked.labels as Settings), ...labels } },
    ];
  });
  // A vendor's kind knows the vendor's names for its ports.
  const nameOf = (port: Port) =>
    (containers[port.node.name]?.kind ?? 'linux') !== 'linux' && interfaceOf(port) === port.interface
      ? port.writtenInterface
      : interfaceOf(port);
  const links = topology.links.map(({ index, mtu, ends }) => ({
    ...layout.links[index],
    type: 'veth',
    mtu,
    endpoints: ends.map((port) => ({ node: port.node.name, interface: nameOf(port), mac: port.mac })),
  }));
  const document = {
    ...topology.document,
    name,
    prefix: 'clab',
    ...(needsOwnNetwork(topology, managed) && { mgmt: { network: name, 'external-access': false } }),
    topology: {
      defaults: anchor(layout.defaults),
      kinds: anchorAll(layout.kinds),
      groups: anchorAll(layout.groups),
      nodes: Object.fromEntries(nodes),
      links,
    },
  };
  return escapeText(dump(document, { lineWidth: -1 }));
}

/** A lab that has a management network, be it containerlab's default one, keeps it. */
export function needsOwnNetwork({ document }: Topology, managed: readonly string[]): boolean {
  const { defaults } = document.topology as Layout;
  const settings = Object.keys(document.mgmt ?? {}).filter((key) => key !== 'skip-when-unused');
  return managed.length > 0 && settings.length === 0 && defaults?.['network-mode'] === 'none';
}

/** containerlab reads the file as a Go template and expands its variables, which hopspec has done already. */
function escapeText(yaml: string): string {
  return yaml.replaceAll('$', '$$$$').replaceAll('{{', '{{`{{`}}');
}

export function withAbsolutePaths(settings: Settings, folder: string): Settings {
  const anchored = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(anchored);
    if (typeof value !== 'string' || isAbsolute(value)) return value;
    // A bind is "host:container"; a start-up configuration may be a URL or the text itself.
    const [path = '', ...rest] = value.split(':');
    return path && existsSync(resolve(folder, path)) ? [resolve(folder, path), ...rest].join(':') : value;
  };
  return Object.fromEntries(
    Object.entries(settings).map(([key, value]) => [key, FILE_SETTINGS.includes(key) ? anchored(value) : value]),
  );
}
