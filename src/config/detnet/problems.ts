import type { BliRoute, DetnetConfig } from './schema.js';
import type { SidConfig } from '../node-config.js';
import { crh20Entries, type Crh20Headend } from './crh20.js';
import { matchProblem, type FlowConfig } from './flows.js';
import type { MplsMember, MplsService, Numbering, PreofService, Recovery } from './preof.js';

type Bli = NonNullable<BliRoute['bli']>[number];
type Problem = string | undefined | false;
type Check = [owner: string, problem: Problem];

export function servicesOf(sid: SidConfig): [string, PreofService][] {
  return Object.entries((sid as { services?: Record<string, PreofService> }).services ?? {});
}

export function detnetProblem(config: DetnetConfig): string | undefined {
  const { flows = [], sids = {}, routes = [], ports = {}, mplsServices = {} } = config;
  const checks: Check[] = [
    ...flows.map((flow, index): Check => [`flow ${flow.name ?? index + 1}`, flowProblem(flow)]),
    ...Object.entries(sids).flatMap(([name, sid]) => sidChecks(name, sid)),
    ...routes.map((route): Check => [`the route to ${route.prefix}`, routeProblem(route, config)]),
    ...Object.entries(ports).map(([name, { preof }]): Check => [`port ${name}`, preof && numberingProblem(preof)]),
    ...Object.entries(mplsServices).map(([name, service]): Check => [name, mplsServiceProblem(service)]),
  ];
  return checks.find(([, problem]) => problem)?.join(': ');
}

function flowProblem(flow: FlowConfig): Problem {
  const ways = [flow.via, flow.table, flow.drop].filter(Boolean).length;
  return matchProblem(flow) ?? (ways > 1 && 'it takes only one of "via", "table" and "drop"');
}

function sidChecks(name: string, sid: SidConfig): Check[] {
  const services = servicesOf(sid);
  const ids = services.flatMap(([, { flowIds }]) => flowIds);
  const inArgument = (sid as { valueIn?: string }).valueIn === 'argument';
  return [
    [name, sid.behavior === 'End.PREOF' && sid.prefixLength !== 80 && 'End.PREOF needs prefixLength: 80'],
    [name, inArgument && sid.prefixLength !== 96 && 'a value in the argument needs prefixLength: 96'],
    [name, new Set(ids).size < ids.length && 'a Flow-ID is listed twice'],
    ...services.map(([own, service]): Check => [own, recoveryProblem(service, service.flowIds.length)]),
  ];
}

function routeProblem(route: BliRoute & { behavior?: string }, config: DetnetConfig): Problem {
  if (route.bliIn && !route.bli) return '"bliIn" needs "bli"';
  if (route.bli && !/^H\.Encaps(\.Red)?$/.test(route.behavior ?? ''))
    return 'only H.Encaps and H.Encaps.Red can write "bli"';
  if (route.bli && !route.bli.every(fitsType)) return 'a BLI is too large for its type';
  if (route.behavior === 'H.Encaps.CRH20') {
    const { sidType, path } = route as Crh20Headend;
    const known = crh20Entries(config).some((entry) => entry.sidType === sidType && entry.sid === path[0]?.sid);
    return !known && 'the first SID of its path is neither in crh20.fib nor among its MPLS segments';
  }
  const members = route.behavior === 'DetNet.MPLS' ? (route as { members: MplsMember[] }).members : [];
  return numberingProblem(route as Numbering) || membersProblem(members);
}

function mplsServiceProblem(service: MplsService): Problem {
  const { sLabels, udp = {}, replicate } = service;
  return recoveryProblem(service, sLabels.length) || matchProblem(udp) || membersProblem(replicate?.members ?? []);
}

function numberingProblem({ sequenceBits, firstSequence = 0 }: Numbering): Problem {
  return firstSequence >= 2 ** sequenceBits && `firstSequence does not fit in ${sequenceBits} bits`;
}

function recoveryProblem({ sequenceBits, eliminate, order }: Recovery, members: number): Problem {
  // RFC 8964 section 4.2.2.2
  if (sequenceBits === 0 && (eliminate ?? order)) return 'elimination and ordering need a sequence number';
  const delays = order?.maxDelay;
  return Array.isArray(delays) && delays.length !== members && 'maxDelay needs one value for each member flow';
}

function membersProblem(members: readonly MplsMember[]): Problem {
  if (members.some(({ via, udp }) => !via === !udp)) return 'a member flow takes either "via" or "udp"';
  const mixed = members.some(({ udp }) => udp && udp.src.includes(':') !== udp.dst.includes(':'));
  if (mixed) return "a UDP tunnel's src and dst are of different IP versions";
  const fits = (item: Bli) => !item.type.endsWith('Deadline') && fitsType(item);
  return !members.flatMap(({ bli = [] }) => bli).every(fits) && 'a BLI is a deadline, or too large for its type';
}

function fitsType({ type, value }: Bli): boolean {
  return value < 2 ** (type === 'priority' ? 8 : type.endsWith('Variation') ? 16 : 32);
}
