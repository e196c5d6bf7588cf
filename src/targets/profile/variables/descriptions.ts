import type { Variables } from './variables.js';

export interface VariableDescription {
  readonly description: string;
  /** The parts of a profile that see it; every part that has a configuration, if left out. */
  readonly seenBy?: string;
  /** Of the variable itself, or of each entry if it is a list. */
  readonly fields?: Readonly<Record<string, string>>;
}

type Situational = 'node' | 'management' | 'folder' | 'secrets' | 'previous' | 'added' | 'removed' | 'link';
type OfReadings = 'port' | 'sid' | 'label' | 'linkChanges' | 'number';

const EVERY_COMMAND = 'every command';
const TABLE = 'One of `tables`, or nil for the main table.';
const FAMILY = '`ipv6` or `ipv4`.';
const CHANGED = 'The lists `ports`, `tables`, `routes`, `sids`, `labels`, `prefixSids` and `policies`, with only the';

/** Every variable of a profile's templates. The reference page is made from it. */
export const templateVariables: Readonly<Record<keyof Variables | Situational | OfReadings, VariableDescription>> = {
  ports: {
    description: "A list of the router's ports, each with the options that the case gives it.",
    seenBy: 'every command but `read.mac`; `ready` and `start` see the fields up to `up`',
    fields: {
      name: 'The name of the neighbour.',
      number: "The port's place among the router's ports, from 1.",
      interface: "The port's name in the device's configuration.",
      link: 'The name of the Linux interface in the container or namespace.',
      mtu: "The link's present IP MTU.",
      up: 'False while a case has taken the link down.',
      mac: "The port's MAC, as far as hopspec knows it.",
      ipv6: "The port's address with its prefix length. It is undefined on an IPv4-only router.",
      ipv4: "The port's address with its prefix length.",
      peer: "The neighbour's `ipv6`, `ipv4` and `mac`.",
      table: TABLE,
    },
  },
  tables: {
    description: 'A list of the routing tables (VRFs) other than the main one.',
    fields: { name: 'Its name in the case.', number: 'A number from 1001, for a device that numbers its tables.' },
  },
  routes: {
    description:
      'A list of static routes. One with a `behavior` also has the keys of that behaviour: `segments` for H.Encaps, in the order of travel, or `labels` for Push, top first.',
    fields: {
      prefix: 'The destination.',
      family: FAMILY,
      table: TABLE,
      via: 'A list of ports, each with the address `nextHop`. It is empty for a route that only encapsulates.',
      policy: 'For a coloured route, the one of `policies` with its next hop and its highest colour; otherwise nil.',
    },
  },
  locator: {
    description: "The router's SRv6 locator. It is nil if the case gives none and the profile has no `sids`.",
    fields: {
      prefix: 'The locator with its length.',
      length: 'Its length.',
      blockLength: "The bits of the block, from the profile's `sids`.",
      nodeLength: "The bits of the node, from the profile's `sids`.",
      functionLength: "The bits of a function, from the profile's `sids`.",
    },
  },
  sids: {
    description: "A list of the router's static SRv6 SIDs. Each has the other keys of its behaviour too.",
    fields: {
      name: 'Its name in the case.',
      sid: 'The address.',
      prefix: 'The address with the length that identifies the SID, which is 128 unless it has an argument.',
      function: 'The function as a number, if the profile has `sids`. The filter `hex` writes it in hexadecimal.',
      behavior: 'The behaviour, such as `End.X`.',
      flavors: 'A list of flavours, with those of `alwaysFlavors`.',
      table: TABLE,
      via: 'A list of ports, each with the address `nextHop`.',
    },
  },
  labels: {
    description: 'A list of the incoming MPLS labels, whatever segment each stands for.',
    fields: {
      name: 'Its name in the case.',
      kind: '`static`, `adjacency`, `peering` or `prefix`.',
      label: 'The incoming label.',
      payload: '`ipv6` or `ipv4`: what it carries at the bottom of a stack.',
      swap: 'The labels that take its place on the first next hop, top first. An empty list means a pop.',
      via: 'A list of ports, each with `nextHop`, its outgoing `labels` and a `weight`. If empty, look up what is left.',
      table: 'The table for that lookup, or nil for the main table.',
    },
  },
  prefixSids: {
    description: 'A list of the SR-MPLS Prefix-SIDs, with the labels that the SRGBs give them.',
    fields: {
      name: 'Its name in the case.',
      prefix: 'The prefix.',
      family: FAMILY,
      index: 'The index into the SRGB.',
      penultimate: '`pop`, `explicitNull` or nil.',
      label: "This router's label for it, or nil if it has none.",
      via: 'A list of ports, each with `nextHop` and the `labels` to push.',
    },
  },
  srgb: {
    description: 'A list of the label ranges of the SRGB.',
    fields: { first: 'The first label of the range.', last: 'Its last label.' },
  },
  ttlModel: { description: '`uniform` or `shortPipe`.' },
  policies: {
    description: 'A list of SR Policies.',
    fields: {
      name: 'Its name in the case.',
      color: 'The colour.',
      endpoint: 'The endpoint.',
      family: "The endpoint's family.",
      bindingSid: 'The SRv6 Binding SID, or nil.',
      bindingLabel: 'The binding label, or nil.',
      dropUponInvalid: 'Whether it drops its traffic when no path is valid.',
      specifiedBindingOnly: 'Whether a path needs its own Binding SID to be valid.',
      candidatePaths: 'A list, each with `name`, `preference`, `discriminator`, `reduced` and `segmentLists`.',
      segmentLists: 'The lists of all its paths, each with a unique `name`, `segments`, `labels` and `weight`.',
    },
  },
  isis: {
    description: 'IS-IS level 2 on point-to-point links, or nil.',
    fields: {
      systemId: 'The system ID, such as `0000.0000.0001`.',
      net: 'The network entity title.',
      links: 'A list of the ports that form adjacencies, each with its `metric`.',
      passive: 'A list of the ports whose subnets it only advertises.',
      loopbacks: 'A list of its own addresses, each with `prefix` and `family`.',
      srv6: 'Whether it advertises the locator, with an End SID and End.X SIDs.',
      srgb: 'The `first` and `last` label of the SRGB, or nil without SR-MPLS.',
      prefixSids: 'A list of the Prefix-SIDs to advertise, each with `prefix`, `family` and `index`.',
    },
  },
  bgp: {
    description: 'BGP, or nil.',
    fields: {
      as: "The router's AS number.",
      routerId: 'Its BGP identifier.',
      neighbors:
        'A list, each with `name`, `address`, `localAddress`, `as`, `external`, `families`, `client` (of this route ' +
        'reflector), `connect` (this router must open the connection) and `port` (nil between loopbacks).',
      families: 'A list of the address families of all neighbours, such as `ipv6-vpn`.',
      vpns: 'A list, each with `table`, `routeTarget`, `rd` and `export`.',
    },
  },
  config: { description: 'The whole configuration as a case writes it, such as `config.encapsulationSource`.' },
  node: {
    description: 'The node that the device runs in.',
    seenBy: EVERY_COMMAND,
    fields: {
      name: "The router's name in the lab.",
      container: "The container's name, on containerlab.",
      folder: 'An empty folder of this machine that lasts as long as the device, for sockets and files.',
    },
  },
  management: {
    description: 'The management port, or nil.',
    seenBy: EVERY_COMMAND,
    fields: {
      address: "The device's IPv4 address.",
      prefixLength: 'The length of its subnet.',
      gateway: 'The address from which commands with `on: host` come.',
      interface: 'The name of its Linux interface.',
    },
  },
  folder: { description: 'The folder of the profile.', seenBy: EVERY_COMMAND },
  secrets: { description: "The values of the profile's `secrets`, by name.", seenBy: 'every command, and `container`' },
  previous: { description: 'All variables of the configuration that the device holds.', seenBy: '`update`' },
  removed: { description: `${CHANGED} entries that go or change, as they were.`, seenBy: '`update`' },
  added: { description: `${CHANGED} entries that come or change, as they will be.`, seenBy: '`update`' },
  link: { description: 'The one of `ports` whose link has changed.', seenBy: '`afterLinkChange`' },
  linkChanges: {
    description: "A list of what the case will do to the router's links.",
    seenBy: '`limits`',
    fields: { port: 'The name of the port.', up: 'The new state, if it changes.', mtu: 'The new MTU, if it changes.' },
  },
  port: { description: 'The port whose MAC is read, with the fields that `start` sees.', seenBy: '`read.mac`' },
  sid: { description: 'The one of `sids` that is read.', seenBy: '`read.sid` and `read.counters`' },
  label: { description: 'The one of `labels` that is read.', seenBy: '`read.label`' },
  number: { description: "The port's place among the router's ports, from 1.", seenBy: '`interfaces`' },
};

/** The filters that hopspec adds to Liquid's own. */
export const templateFilters = {
  shell: 'Quotes a word for a shell.',
  address: 'Drops the length from a prefix.',
  hex: 'Writes a number in hexadecimal.',
} as const;
