import { MOST_SEGMENTS } from '../../config/values.js';
import { formatIp, parseIp, parseIpv6 } from '../../wire/address.js';
import type { Layer } from '../../wire/header.js';
import { Label } from '../../wire/mpls/label.js';
import { encodePacket } from '../../wire/packet.js';
import { isIpv6 } from '../adjacency.js';
import { routeIpv6 } from '../ipv6.js';
import { LabelPath } from '../mpls/label-path.js';
import { LabelTable } from '../mpls/label-table.js';
import { Packet } from '../packet.js';
import { perConfiguration } from '../per-configuration.js';
import type { Router } from '../router.js';
import { NrpLabelPath } from '../slicing/nrp-mpls.js';
import { policyHeaders, Tunnel } from '../srv6/encapsulation.js';
import type { CandidatePath, SegmentList } from './candidate-path.js';

/** What a route adds after the policy's segments (RFC 9256 section 8.4). */
export interface Service {
  readonly serviceSid?: string;
  readonly serviceLabel?: number;
  readonly nextHop?: string;
}

export const NO_SERVICE: Service = {};
const NEVER = () => false;
const IPV6_NULL: Service = { serviceLabel: Label.ipv6Null };

/** A segment list in the forwarding plane. */
export class InstalledList {
  readonly weight: number;
  private readonly resolves: () => boolean;
  private readonly encapsulations = new WeakMap<Service, Tunnel | LabelPath>();
  /** Section 4.1: IPv4 segments carry unlabelled IPv6 over an Explicit NULL. */
  private readonly needsIpv6Null: boolean;
  private resolving = false;

  constructor(
    private readonly router: Router,
    private readonly path: CandidatePath,
    readonly list: SegmentList,
    private readonly endpoint: string,
  ) {
    this.needsIpv6Null = !endpoint.includes(':') && !!list.labels && list.labels.at(-1) !== Label.ipv6Null;
    this.weight = list.weight ?? 1;
    const fits = (list.segments?.length ?? 0) < MOST_SEGMENTS;
    this.resolves = this.weight > 0 && fits ? firstSidResolver(router, path, list) : NEVER;
  }

  /** Section 5.1. `resolving` ends a ring of policies that begin with one another's Binding SIDs. */
  usable(): boolean {
    if (this.resolving) return false;
    this.resolving = true;
    const resolves = this.resolves();
    this.resolving = false;
    return resolves;
  }

  /** Sends an IP packet whose hop has been counted. A service of the other data plane cannot be reached. */
  send(packet: Packet, service: Service): void {
    const addsNull = this.needsIpv6Null && isIpv6(packet) && service.serviceLabel === undefined;
    const encapsulation = this.encapsulation(addsNull ? IPV6_NULL : service);
    if (encapsulation instanceof Tunnel && service.serviceLabel === undefined) encapsulation.send(packet);
    else if (encapsulation instanceof LabelPath && service.serviceSid === undefined) encapsulation.pushOntoIp(packet);
    else packet.drop();
  }

  /** Section 8.3: the labels take the place of the binding label. */
  replaceTop(packet: Packet): void {
    const encapsulation = this.encapsulation(NO_SERVICE);
    if (encapsulation instanceof LabelPath) encapsulation.replaceTop(packet);
    else packet.drop();
  }

  /** An OAM packet of the router's own takes the whole list to the endpoint, with no second IPv6 header. */
  sendOwn(upperLayers: readonly Layer[]): void {
    const { router, path, list, endpoint } = this;
    const listed = list.segments ?? [];
    const segments = listed.at(-1) === endpoint ? listed : [...listed, endpoint];
    const headers = policyHeaders(
      router,
      listed.length > 0 ? { ...path, segments } : { segments },
      listed.length === 0,
    );
    const packet = Packet.originate(
      router,
      router.table(),
      encodePacket([...headers, ...upperLayers], router.codePoints),
    );
    if (listed.length > 0) routeIpv6(packet);
    else this.send(packet, NO_SERVICE);
  }

  private encapsulation(service: Service): Tunnel | LabelPath {
    const encapsulation = this.encapsulations.get(service) ?? this.build(service);
    this.encapsulations.set(service, encapsulation);
    return encapsulation;
  }

  private build({ serviceSid, serviceLabel, nextHop }: Service): Tunnel | LabelPath {
    const { router, path, list } = this;
    if (!list.segments?.length) {
      const labels = (list.labels ?? []).concat(serviceLabel ?? []);
      return path.nrp === undefined ? new LabelPath(router, { labels }) : new NrpLabelPath(router, labels, path.nrp);
    }
    const atEndpoint = nextHop !== undefined && formatIp(parseIp(nextHop)) === this.endpoint;
    const own = serviceSid === undefined ? undefined : path.withService?.(list, { sid: serviceSid, atEndpoint });
    const segments = own ?? list.segments.concat(serviceSid ?? []);
    return new Tunnel(router, policyHeaders(router, { ...path, ...list, segments }, !!path.reduced));
  }
}

function firstSidResolver(router: Router, path: CandidatePath, list: SegmentList): () => boolean {
  const [sid, label] = [list.segments?.[0], list.labels?.[0]];
  if ([path.bindingSid, path.bindingLabel].includes(sid ?? label ?? NaN)) return NEVER;
  if (label !== undefined) return () => sid === undefined && !!router.service(LabelTable).resolve(label);
  if (sid === undefined) return NEVER;
  // An adjacency SID of the headend's own leads nowhere once its links are down.
  const ports = perConfiguration(router, () => {
    const own = Object.values(router.config.sids ?? {}).find((candidate) => candidate.sid === sid);
    return own && 'via' in own ? [own.via].flat().map((name) => router.port(String(name))) : undefined;
  });
  const address = parseIpv6(sid);
  return () => ports()?.some((port) => port.up) ?? !!router.table().ipv6.lookup(address, 0);
}
