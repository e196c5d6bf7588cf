import { checked, choice, flag, integer, listOf, mapping, named, optional, Type } from '../../input/schema.js';
import type { NodeConfig } from '../node-config.js';
import { hex, ipv6Prefix, mac, MOST_SEGMENTS, port, segments, table, via, type Values } from '../values.js';

export const flavors = optional(listOf(checked('flavor', 'a flavour, such as PSP')));

const keyId = integer(1, 2 ** 32 - 1, 'an HMAC Key ID');
const hmacKey = optional({ ...keyId, description: 'sign the SRH with this key of hmacKeys' });
const tlv = mapping({ type: integer(1, 255), value: hex });
const tunnelLimit = optional(integer(0, 255, 'how many more tunnels its packets may enter (RFC 2473 section 4.1.1)'));
const policy = {
  segments,
  hmacKey,
  tunnelLimit,
  oamFlag: optional(flag('set the O flag, which asks each segment for a copy (RFC 9259)')),
  tlvs: optional({ ...listOf(tlv), description: 'opaque TLVs for the SRH' }),
};
const l2Table = checked('name', 'one of l2Tables');
const vlanId = integer(1, 4094);

export const sections = {
  hmacKeys: optional(
    listOf(
      mapping({
        id: keyId,
        algorithm: optional(choice(['sha256', 'sha1'], 'sha256 if left out; sha1 needs linuxHmac')),
        secret: Type.String({ pattern: '^[!-~]{1,63}$', description: '1 to 63 ASCII characters with no space' }),
      }),
    ),
  ),
  srv6Domain: optional(
    mapping(
      {
        sids: { ...ipv6Prefix, description: "the block of the domain's SIDs" },
        externalPorts: optional({ ...listOf(port), description: 'no packet from these may go to a SID' }),
        sources: optional({ ...ipv6Prefix, description: 'only these addresses may send to a SID' }),
      },
      'the boundary filters of RFC 8754 section 5.1',
    ),
  ),
  oam: optional(
    mapping(
      { rate: integer(1, 1_000_000, 'the most copies a second') },
      'it copies packets with the O flag to its OAM process (RFC 9259), which counts them',
    ),
  ),
  l2Tables: optional(
    named(
      mapping({
        ports: listOf(port),
        macs: optional(listOf(mapping({ mac, via: port }))),
        vlans: optional(listOf(mapping({ id: vlanId, inner: optional(vlanId), via: port }))),
        learning: optional(flag('learn source MACs from frames, not from a control plane')),
      }),
    ),
  ),
};

export const portOptions = {
  hmac: optional(choice(['ignore', 'ifPresent', 'required'], 'what a SID demands of an SRH from this port')),
  circuit: optional(
    mapping(
      { behavior: choice(['H.Encaps.L2', 'H.Encaps.L2.Red']), segments },
      'the policy that carries every frame from this port',
    ),
  ),
};

export const endpoints = {
  End: { flavors },
  'End.X': { via, flavors },
  'End.T': { table, flavors },
  'End.DX6': { via, flavors },
  'End.DX4': { via, flavors },
  'End.DT6': { table, flavors },
  'End.DT4': { table, flavors },
  'End.DT46': { table, flavors },
  'End.DX2': { via: port, flavors },
  'End.DX2V': { l2Table, flavors },
  'End.DT2U': { l2Table, flavors },
  'End.DT2M': {
    l2Table,
    flavors,
    exclude: optional({
      ...listOf(mapping({ argument: integer(1, 2 ** 32 - 1), ports: listOf(port) })),
      description: 'the ports that each value of Arg.FE2 leaves out',
    }),
  },
  'End.B6.Encaps': { ...policy, flavors },
  'End.B6.Encaps.Red': { ...policy, flavors },
  'End.B6.Insert': { segments },
  'End.B6.Insert.Red': { segments },
};

export const headends = {
  'H.Encaps': policy,
  'H.Encaps.Red': policy,
  'H.Encaps.L2': { segments },
  'H.Encaps.L2.Red': { segments },
  // The packet's own destination takes one more entry.
  'H.Insert': { segments: { ...segments, maxItems: MOST_SEGMENTS - 1 }, hmacKey },
  'H.Insert.Red': { segments, hmacKey },
};

export type Srv6Config = Omit<NodeConfig, 'ports'> &
  Values<typeof sections> & { readonly ports?: Readonly<Record<string, Values<typeof portOptions>>> };
