import type { Segment, Structure } from '../compression/segment.js';
import { formatIp, parseHex } from '../wire/address.js';
import type { BgpRoute } from '../wire/control-plane/routes.js';
import { allOf, firstOf, nameOf } from '../wire/control-plane/tlvs.js';
import { fieldsOf, itemsOf, numberOf, textOf, type FieldValue } from '../wire/field.js';
import { structureFault } from './sid-rules.js';

export interface KnownSid extends Segment {
  readonly topology: number;
  /** The C flag of G-SRv6. */
  readonly compressible: boolean;
}

export interface KnownLink {
  readonly to: KnownNode;
  readonly topology: number;
  readonly metric: number;
  /** Microseconds. */
  readonly delay?: number;
  /** Octets a second. */
  readonly bandwidth?: number;
}

export class KnownNode {
  routerId: string | undefined;
  ipv6RouterId: string | undefined;
  /** The C flag of G-SRv6. */
  compresses = false;
  /** Its Unified-SID Encapsulation Capability. */
  uec = 0;
  /** The most SIDs that it can push, if it says. */
  maxEncaps: number | undefined;
  readonly links: KnownLink[] = [];
  readonly sids: KnownSid[] = [];
}

/** What a consumer makes of BGP-LS routes. What is invalid is left out, as if it had not been advertised. */
export class LinkStateDatabase {
  private readonly nodes = new Map<string, KnownNode>();

  constructor(routes: Iterable<BgpRoute>) {
    for (const { family, nlri, attributes } of routes)
      if (family === 'link-state') this.add(nlri, itemsOf(firstOf(attributes, 'linkState')));
  }

  /** The node that has this router ID or SID. */
  nodeAt(address: string): KnownNode | undefined {
    return [...this.nodes.values()].find(
      ({ routerId, ipv6RouterId, sids }) =>
        [routerId, ipv6RouterId].includes(address) || sids.some(({ sid }) => sid === address),
    );
  }

  private add(nlri: FieldValue, tlvs: readonly FieldValue[]): void {
    const kind = nameOf(nlri);
    const { descriptors } = fieldsOf(fieldsOf(nlri)[kind]);
    const ids = allOf(descriptors, 'topologies').flatMap(itemsOf);
    // RFC 9552 section 5.2.2.1: a descriptor names one topology.
    if (ids.length > 1 || !['node', 'link', 'srv6Sid'].includes(kind)) return;
    const topology = numberOf(fieldsOf(ids[0]).id);
    const node = this.node(firstOf(descriptors, 'localNode'));
    const tlv = (name: string) => firstOf(tlvs, name);
    if (kind === 'node') {
      node.routerId = (tlv('ipv4RouterId') as string | undefined) ?? node.routerId;
      const { c, uec } = fieldsOf(fieldsOf(tlv('srv6Capabilities')).flags);
      [node.compresses, node.uec] = [c === 1, numberOf(uec)];
      node.ipv6RouterId = tlv('ipv6RouterId') as string | undefined;
      node.maxEncaps = itemsOf(tlv('nodeMsd'))
        .map(fieldsOf)
        .find(({ type }) => type === 'encaps')?.value as number | undefined;
    } else if (kind === 'link') {
      const metric = numberOf(Object.values(fieldsOf(tlv('igpMetric')))[0], 1);
      node.links.push({
        to: this.node(firstOf(descriptors, 'remoteNode')),
        topology,
        metric,
        delay: fieldsOf(tlv('delay')).delay as number | undefined,
        bandwidth: tlv('maxBandwidth') as number | undefined,
      });
    } else {
      const { behavior: name, flags } = fieldsOf(tlv('endpointBehavior'));
      const [sid, [behavior, ...flavors]] = [firstOf(descriptors, 'sid'), textOf(name).split('+')];
      if (typeof sid !== 'string' || structureFault(flags, allOf(tlvs, 'structure'))) return;
      node.sids.push({
        sid,
        behavior,
        flavors,
        topology,
        structure: tlv('structure') as Structure | undefined,
        compressible: fieldsOf(flags).c === 1,
      });
    }
  }

  /** A router is one node, whether it speaks of itself by a four-octet IGP identifier or by its BGP one. */
  private node(descriptors: FieldValue | undefined): KnownNode {
    const igpId = textOf(firstOf(descriptors, 'igpRouterId'));
    const routerId =
      igpId.length === 8 ? formatIp(parseHex(igpId)) : (firstOf(descriptors, 'bgpRouterId') as string | undefined);
    const key = `${numberOf(firstOf(descriptors, 'as'))} ${routerId ?? igpId}`;
    const node = this.nodes.get(key) ?? Object.assign(new KnownNode(), { routerId });
    this.nodes.set(key, node);
    return node;
  }
}
