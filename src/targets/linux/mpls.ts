import { hopsOf, labelEntries, prefixSegments, type LabelEntry, type LabelHop } from '../../config/mpls/labels.js';
import type { MplsConfig, StackConfig } from '../../config/mpls/index.js';
import type { DeviceConfig, RouteConfig } from '../../config/node-config.js';
import { MAIN_TABLE } from '../../config/values.js';
import { Label } from '../../wire/mpls/label.js';
import type { LinuxMapping } from './mapping.js';
import { ANCHOR_DEVICE, vrfDevice, type LinuxPlan } from './plan.js';

// The kernel knows labels and not segments, so it gets the entries that an IGP would work out.

const SECTIONS = ['srgb', 'ttlModel', 'prefixSids', 'adjacencySids', 'peeringSids', 'labels'] as const;
const SINCE_4_12 = [...SECTIONS, 'Push.labels', 'Push.multipath', 'ports.neighborSrgb', 'ports.mplsBoundary'];
const DEEPEST_RECURSION = 8;

export const mplsMapping: LinuxMapping = {
  headends: {
    Push: ({ prefix, via, labels }: RouteConfig & StackConfig, plan) => pushAction(plan, prefix, hopsOf(via, labels)),
  },
  install(plan, config: DeviceConfig & MplsConfig) {
    enableMpls(plan, config);
    const entries = labelEntries(config);
    if (
      entries.some(
        ({ hops, table }) => (table ?? MAIN_TABLE) === MAIN_TABLE && hops.some(({ via }) => via === undefined),
      )
    )
      addSecondLookup(plan);
    for (const entry of entries)
      plan.add(`route replace ${labelRoute(plan, entry)}`, `route del ${entry.label}`, 'ip -M');
    for (const { prefix, via, hops } of prefixSegments(config)) {
      if (via !== undefined) plan.addRoute(prefix, MAIN_TABLE, pushAction(plan, prefix, hops));
    }
  },
  features: Object.fromEntries(SINCE_4_12.map((feature) => [feature, '4.12'])),
  lacks: {
    'End.BM': 'seg6local reserves a number for it, and does not implement it',
    mirrorSids: 'a namespace has one label table',
  },
  unsupported(config: MplsConfig) {
    if (Object.values(config.adjacencySids ?? {}).some(({ weights }) => weights)) {
      return 'the next hops of a Linux MPLS route have no weights';
    }
    if (prefixSegments(config).some(({ via, hops }) => hops.length < [via].flat().length)) {
      return 'whether a Prefix-SID may be used is for an IGP to decide, and the kernel has none';
    }
    const stacks = (config.routes ?? []).filter(
      (route): route is RouteConfig & StackConfig => route.behavior === 'Push',
    );
    const lost = stacks.some(({ via, labels }) => resolved(config, hopsOf(via, labels)).some(isLost));
    return lost ? 'a Linux route that pushes labels needs a next hop' : undefined;
  },
};

/** The sysctls that a router with labels needs. */
export function enableMpls(plan: LinuxPlan, config: DeviceConfig & MplsConfig): void {
  const pushes = config.routes?.some(({ behavior }) => behavior === 'Push');
  if (!pushes && !SECTIONS.some((section) => section in config)) return;
  const entries = labelEntries(config);
  plan.sysctls['mpls/platform_labels'] = Math.max(Label.firstUnreserved, ...entries.map(({ label }) => label)) + 1;
  plan.sysctls['mpls/ip_ttl_propagate'] = config.ttlModel === 'shortPipe' ? 0 : 1;
  // The kernel sends what an Explicit NULL label exposes through the loopback.
  plan.sysctls['mpls/conf/lo/input'] = 1;
  for (const port of Object.values<DeviceConfig['ports'][string] & { mplsBoundary?: boolean }>(config.ports)) {
    plan.sysctls[`mpls/conf/${port.interface}/input`] = port.mplsBoundary ? 0 : 1;
  }
}

/**
 * The kernel pops a label only towards a device, so a packet that needs another lookup must come round again.
 * That is no hop of the network, and IP gets back the TTL that it costs.
 */
function addSecondLookup(plan: LinuxPlan): void {
  plan.sysctls[`mpls/conf/${ANCHOR_DEVICE}/input`] = 1;
  const edits = {
    ip: 'action pedit ex munge ip ttl add 1 pipe action csum ip pipe ',
    ipv6: 'action pedit ex munge ip6 hoplimit add 1 pipe ',
    mpls_uc: '',
  };
  Object.entries(edits).forEach(([protocol, edit], index) => {
    const rest = `${protocol} u32 match u32 0 0 ${edit}action mirred ingress redirect dev ${ANCHOR_DEVICE}`;
    plan.addFilter(ANCHOR_DEVICE, 'egress', index + 1, rest);
  });
}

function labelRoute(plan: LinuxPlan, { label, hops, table = MAIN_TABLE }: LabelEntry): string {
  plan.tableId(table);
  const again = `dev ${table === MAIN_TABLE ? ANCHOR_DEVICE : vrfDevice(table)}`;
  const actions = resolved(plan.config, hops).map(({ via, labels }) => {
    const port = via === undefined ? undefined : plan.port(via);
    const peer = port?.ipv6 ? `inet6 ${port.peer?.ipv6}` : `inet ${port?.peer?.ipv4}`;
    return `${labels.length > 0 ? `as ${labels.join('/')} ` : ''}${port ? `via ${peer} dev ${port.interface}` : again}`;
  });
  return `${label} ${multipath(actions)}`;
}

function pushAction(plan: LinuxPlan, prefix: string, hops: readonly LabelHop[]): string {
  const actions = resolved(plan.config, hops).map(({ via = '', labels }) => {
    const nextHop = plan.nextHop(via, prefix.includes(':') ? 'ipv6' : 'ipv4');
    return labels.length > 0 ? `encap mpls ${labels.join('/')} ${nextHop}` : nextHop;
  });
  return multipath(actions);
}

/** The kernel does not look up a label that it has pushed, so one of the router's own is replaced by what it stands for. */
function resolved(config: MplsConfig, hops: readonly LabelHop[], depth = 0): LabelHop[] {
  return hops.flatMap((hop) => {
    const [top, ...rest] = hop.labels;
    const entry = hop.via === undefined && labelEntries(config).find(({ label }) => label === top);
    if (!entry || depth === DEEPEST_RECURSION) return [hop];
    const inPlace = entry.hops.map(({ via, labels }) => ({ via, labels: [...labels, ...rest] }));
    return resolved(config, inPlace, depth + 1);
  });
}

// A label that is still a reference may yet turn out to be one of the router's own.
function isLost({ via, labels: [top] }: LabelHop): boolean {
  return via === undefined && typeof top !== 'string';
}

function multipath(actions: readonly string[]): string {
  return actions.map((action) => (actions.length > 1 ? `nexthop ${action}` : action)).join(' ');
}
