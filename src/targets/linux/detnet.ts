import type { DetnetConfig } from '../../config/detnet/index.js';
import type { FlowConfig, PortRange } from '../../config/detnet/flows.js';
import { Protocol } from '../../wire/numbers.js';
import type { LinuxMapping } from './mapping.js';
import type { LinuxPlan } from './plan.js';

/** Behind the rules for local addresses and VRFs, and ahead of the main table's. */
const FIRST_PREFERENCE = 2000;
const MOST_FLOWS = 30_000;
const FIRST_NEXT_HOP_TABLE = 100_000;

/** DetNet IP flows as `ip rule`. */
export const detnetMapping: LinuxMapping = {
  install(plan, { flows = [] }: DetnetConfig) {
    const actions = new Map<string, string>();
    flows.forEach((flow, index) => {
      const action = actionOf(flow, plan, actions);
      for (const family of familiesOf(flow)) {
        for (const selector of selectorsOf(flow)) {
          const rule = `pref ${FIRST_PREFERENCE + index} ${selector} ${action}`.replace(/ +/g, ' ');
          plan.add(`rule add ${rule}`, `rule del ${rule}`, `ip ${family}`);
        }
      }
    });
  },
  features: { staticNeighbors: '4.10', flows: '4.17' },
  lacks: { 'ports.queue': 'hopspec maps no qdisc, since nothing that it maps can classify into one' },
  unsupported({ flows = [] }: DetnetConfig) {
    return flows.length > MOST_FLOWS ? `ip rule has room for ${MOST_FLOWS} flows` : flows.map(whyNot).find(Boolean);
  },
};

function whyNot(flow: FlowConfig): string | undefined {
  if (flow.name !== undefined) return 'ip rule counts no packets';
  if (flow.spi !== undefined) return 'ip rule cannot match an IPsec SPI';
  if (flow.flowLabel !== undefined) return 'ip rule matches the flow label only from Linux 6.14 on';
  if (flow.protocol === 0 || flow.dscp?.includes(0)) return 'to ip rule, a protocol or DSCP of 0 means any';
  if (flow.dscp && familiesOf(flow).includes('-4')) return "the tos selector of ip rule sees 3 bits of IPv4's DSCP";
  const treats = flow.remark !== undefined || flow.bli !== undefined || flow.police !== undefined;
  return treats ? 'ip rule picks a route, and cannot re-mark, queue or police' : undefined;
}

function familiesOf({ src, dst }: FlowConfig): ('-6' | '-4')[] {
  const prefix = src ?? dst;
  return prefix === undefined ? ['-6', '-4'] : [prefix.includes(':') ? '-6' : '-4'];
}

function selectorsOf({ src, dst, protocol, srcPort, dstPort, dscp }: FlowConfig): string[] {
  const range = (ports?: PortRange) => (typeof ports === 'object' ? `${ports.first}-${ports.last}` : ports);
  const words = { from: src ?? 'all', to: dst, sport: range(srcPort), dport: range(dstPort) };
  const common = Object.entries(words).flatMap(([key, value]) => (value === undefined ? [] : `${key} ${value}`));
  const classes = dscp?.map((value) => `tos 0x${(value << 2).toString(16)}`) ?? [''];
  // Left to itself, the kernel also takes the first octets of ESP and others for ports.
  const implied = (srcPort ?? dstPort) === undefined ? [] : [Protocol.tcp, Protocol.udp];
  const protocols = (protocol === undefined ? implied : [protocol]).map((number) => `ipproto ${number}`);
  return classes.flatMap((tos) =>
    (protocols.length > 0 ? protocols : ['']).map((one) => [...common, tos, one].join(' ')),
  );
}

function actionOf({ via, table, drop }: FlowConfig, plan: LinuxPlan, byNeighbor: Map<string, string>): string {
  if (drop) return 'blackhole';
  if (via === undefined) return `lookup ${plan.tableId(table)}`;
  if (!byNeighbor.has(via)) {
    const id = FIRST_NEXT_HOP_TABLE + byNeighbor.size;
    byNeighbor.set(via, `lookup ${id}`);
    for (const [version, all] of [['ipv6', '::/0'] as const, ['ipv4', '0.0.0.0/0'] as const]) {
      if (plan.port(via)[version] === undefined) continue;
      plan.add(`route replace ${all} table ${id} ${plan.nextHop(via, version)}`, `route del ${all} table ${id}`);
    }
  }
  return byNeighbor.get(via) as string;
}
