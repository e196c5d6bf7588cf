import { existsSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../errors.js';
import type { Path } from '../input/outline.js';
import { integer, listOf, optional, Type, type Static } from '../input/schema.js';
import { unknownName } from '../input/suggest.js';
import { readText } from '../input/text.js';
import { validateDocument } from '../input/validate.js';
import { parseYaml, type YamlDocument } from '../input/yaml.js';
import { packagePath } from '../package-root.js';
import { formatMac } from '../wire/address.js';
import type { LabNode, Link, Port, Topology } from './topology.js';

const EXTENSION = '.clab.yml';
const ROLE_LABEL = 'hopspec.role';
const CONTAINERLAB_MTU = 9500;
/** Each link takes a /24 of 198.18.0.0/15. */
const MOST_LINKS = 511;
const LONGEST_INTERFACE = 15;

// Only what hopspec reads; containerlab judges the rest.
const Labels = Type.Unsafe<Record<string, unknown>>({ type: 'object' });
type Settings = { kind?: string; group?: string; labels?: Record<string, unknown> } | null;
const Settings = Type.Unsafe<Settings>({ type: ['object', 'null'], properties: { labels: Labels } });
const SettingsByName = Type.Unsafe<Record<string, Settings>>({ type: 'object', additionalProperties: Settings });
const Endpoint = Type.Unsafe<string | { node: string; interface: string }>({
  type: ['string', 'object'],
  required: ['node', 'interface'],
});
const LabFile = Type.Object({
  name: Type.String(),
  topology: Type.Object({
    defaults: optional(Settings),
    kinds: optional(SettingsByName),
    groups: optional(SettingsByName),
    nodes: SettingsByName,
    links: listOf(
      Type.Object({ endpoints: listOf(Endpoint, 2, 2), mtu: optional(integer(68, 9500)), labels: optional(Labels) }),
      1,
      MOST_LINKS,
    ),
  }),
});
type Layout = Static<typeof LabFile>['topology'];
type Refuse = (message: string, path: Path) => InputError;
type Mutable<Value> = { -readonly [Key in keyof Value]: Value[Key] };

export function shippedLabs(): string[] {
  const files = readdirSync(packagePath('labs')).filter((file) => file.endsWith(EXTENSION));
  return files.map((file) => file.slice(0, -EXTENSION.length)).sort();
}

/** The file of a shipped lab's name, or of a path relative to `folder`. */
export function findLab(nameOrPath: string, folder: string): string {
  const isPath = /\.ya?ml$/i.test(nameOrPath);
  const file = isPath ? resolve(folder, nameOrPath) : packagePath('labs', nameOrPath + EXTENSION);
  if (existsSync(file)) return file;
  throw new InputError(isPath ? `there is no lab file ${file}` : unknownName('lab', nameOrPath, shippedLabs()));
}

/** Reads a containerlab file, and gives every link its addresses and MACs. */
export function loadTopology(file: string): Topology {
  return topologyOf(parseYaml(expandVariables(readText(file)), file));
}

export function topologyOf(document: YamlDocument): Topology {
  const { file } = document;
  const lab = validateDocument(LabFile, document);
  const refuse: Refuse = (message, path) =>
    new InputError([{ message, position: document.locate(['topology', ...path]) }]);
  const nodes = readNodes(lab.topology, refuse);
  const links = lab.topology.links.map((written, index) => readLink(written, index, nodes, refuse));
  const lonely = [...nodes.values()].find((node) => node.ports.length === 0);
  if (lonely) throw refuse(`node "${lonely.name}" has no link`, ['nodes', lonely.name]);
  return { name: lab.name, file, document: lab, nodes, links };
}

function readNodes({ defaults, kinds, groups, nodes }: Layout, refuse: Refuse) {
  const entries = Object.entries(nodes).map(([name, own], index) => {
    if (!/^[A-Za-z][\w-]*$/.test(name)) throw refuse('a node name has letters, digits, "-" and "_"', ['nodes', name]);
    const group = groups?.[own?.group ?? ''];
    const kind = kinds?.[own?.kind ?? group?.kind ?? defaults?.kind ?? ''];
    const labels = textValues({ ...defaults?.labels, ...kind?.labels, ...group?.labels, ...own?.labels });
    const role = labels[ROLE_LABEL];
    if (role !== 'host' && role !== 'router') {
      throw refuse(`node "${name}" needs the label ${ROLE_LABEL}, set to host or router`, ['nodes', name]);
    }
    return [name, { name, index, role, labels, ports: [] as Port[] }] as const;
  });
  return new Map<string, LabNode & { ports: Port[] }>(entries);
}

function readLink(
  written: Layout['links'][number],
  index: number,
  nodes: ReturnType<typeof readNodes>,
  refuse: Refuse,
) {
  const link = { index, mtu: written.mtu ?? CONTAINERLAB_MTU, labels: textValues(written.labels) } as Mutable<Link>;
  const number = index + 1;
  const [near, far] = written.endpoints.map((endpoint, side) => {
    const path = ['links', index, 'endpoints', side];
    const [name = '', device = ''] =
      typeof endpoint === 'string' ? endpoint.split(':') : [endpoint.node, endpoint.interface];
    const node = nodes.get(name);
    if (!node) throw refuse(unknownName('node', name, nodes.keys()), path);
    if (!/^\w[\w./-]*$/.test(device)) throw refuse('write an endpoint as "node:interface"', path);
    if (node.ports.some((port) => port.writtenInterface === device))
      throw refuse(`${name}:${device} is used twice`, path);
    const port = {
      node: node as LabNode,
      writtenInterface: device,
      interface: linuxName(device, node.ports),
      link: link as Link,
      mac: formatMac(Buffer.of(2, 0, 0, number >> 8, number, side + 1)),
      ipv6: `2001:db8:1ab:${number.toString(16)}::${side + 1}`,
      ipv4: `198.${18 + (number >> 8)}.${number & 0xff}.${side + 1}`,
    } as Mutable<Port>;
    node.ports.push(port);
    return port;
  }) as [Mutable<Port>, Mutable<Port>];
  if (near.node === far.node) throw refuse('a link joins two different nodes', ['links', index]);
  [near.peer, far.peer] = [far, near];
  const ordinal = near.node.ports.filter((port) => port.peer.node === far.node).length;
  const suffix = ordinal > 1 ? `/${ordinal}` : '';
  [near.name, far.name] = [far.node.name + suffix, near.node.name + suffix];
  link.ends = [near, far];
  link.name = `${near.node.name} -- ${near.name}`;
  return link;
}

/** A vendor's name for a port may hold slashes, or be longer than Linux allows. */
function linuxName(written: string, earlier: readonly Port[]): string {
  const name = written.replaceAll('/', '-');
  const isFit = name.length <= LONGEST_INTERFACE && !earlier.some((port) => port.interface === name);
  return isFit ? name : `lab-port${earlier.length + 1}`;
}

function textValues(labels: Record<string, unknown> = {}): Record<string, string> {
  return Object.fromEntries(Object.entries(labels).map(([key, value]) => [key, String(value)]));
}

/** `${NAME}` and `${NAME:-default}`, as containerlab expands them. */
function expandVariables(text: string): string {
  return text.replace(
    /\$\{(\w+)(?::?[-=]([^}]*))?\}/g,
    (whole, name: string, fallback?: string) => process.env[name] || (fallback ?? whole),
  );
}
