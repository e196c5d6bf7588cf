import { execa } from 'execa';
import { DEFAULT_CODE_POINTS } from '../../src/wire/code-point.js';
import { behavior } from '../../src/wire/control-plane/srv6-fields.js';
import { hopspec } from './cli.js';

const digits = (text) => text.replace(/[:.-]/g, '');
const hexNumber = (text) => parseInt(digits(text), 16);
const address = (prefix) => String(prefix).split('/')[0];
const bytesPerSecond = (megabits) => Math.round(megabits * 125000);
const ATTRIBUTE = 'bgp.update.path_attribute';
const [NARROW_AS, WIDE_AS] = [2, 4].map((octets) => `${ATTRIBUTE}.as_path_segment.as${octets}`);
const TUNNEL = 'bgp.update.encaps_tunnel_tlv_subtlv';
const SERVICE = 'bgp.prefix_sid.srv6_l3vpn';

/** By tshark's field: where `decode` has it, how to read tshark's text, and how to read ours. */
const FIELDS = {
  'bgp.open.version': [/open\.version$/],
  'bgp.open.myas': [/open\.as$/],
  'bgp.open.holdtime': [/open\.holdTime$/],
  'bgp.open.identifier': [/open\.routerId$/, String],
  'bgp.cap.4as': [/fourOctetAs$/],
  'bgp.cap.mp.afi': [/multiprotocol\.afi$/],
  'bgp.cap.mp.safi': [/multiprotocol\.safi$/],
  'bgp.cap.enh.safi': [/extendedNextHop\.safi$/],
  'bgp.cap.enh.nhafi': [/nextHopAfi$/],
  'bgp.cap.ap.safi': [/addPath\.safi$/],
  'bgp.cap.ap.sendreceive': [/addPath\.mode$/],
  'bgp.cap.gr.timers.restart_time': [/gracefulRestart\.seconds$/],
  'bgp.cap.gr.safi': [/gracefulRestart\.families\.safi$/],
  'bgp.notify.major_error': [/notification\.code$/],
  'bgp.notify.minor_error_cease': [/notification\.subcode$/],
  [`${ATTRIBUTE}.origin`]: [/\.origin$/],
  [`${ATTRIBUTE}.local_pref`]: [/localPref$/],
  [`${ATTRIBUTE}.multi_exit_disc`]: [/\.med$/],
  [WIDE_AS]: [/asPath\.path$/],
  [`${ATTRIBUTE}.mp_reach_nlri.next_hop.ipv4`]: [/\.nextHop\.ipv4(\.address)?$/, String],
  [`${ATTRIBUTE}.mp_reach_nlri.next_hop.ipv6`]: [/\.nextHop\.ipv6(\.address)?$/, ipv6],
  'bgp.ext_com.value_as2': [/routeTarget$/, Number, (target) => Number(target.split(':')[0])],
  'bgp.ext_com.value_an4': [/routeTarget$/, Number, (target) => Number(target.split(':')[1])],
  'bgp.nlri_prefix': [/update\.nlri$/, String, address],
  'bgp.mp_reach_nlri_ipv4_prefix': [/\.reach:ipv4.*\.prefix$/, String, address],
  'bgp.mp_unreach_nlri_ipv4_prefix': [/unreach:ipv4.*\.prefix$/, String, address],
  'bgp.label_stack': [/nlri\.labels?$/, labelsIn, (label) => label || []],
  'bgp.rd': [/:ipv4-vpn\.nlri\.rd$/, String],
  [`${SERVICE}.sid_value`]: [/l3Service\.tlvs\.sid\.sid$/, ipv6],
  [`${SERVICE}.srv6_endpoint_behavior`]: [
    /sid\.behavior$/,
    Number,
    (name) => behavior.write(name, {}, DEFAULT_CODE_POINTS).readUInt16BE(),
  ],
  [`${SERVICE}.sid.locator_block_len`]: [/structure\.block$/],
  [`${SERVICE}.sid.locator_node_len`]: [/structure\.node$/],
  [`${SERVICE}.sid.func_len`]: [/structure\.function$/],
  [`${SERVICE}.sid.arg_len`]: [/structure\.argument$/],
  [`${SERVICE}.sid.trans_len`]: [/transposedLength$/],
  [`${SERVICE}.sid.trans_offset`]: [/transposedOffset$/],
  'bgp.sr_policy_nlri_distinguisher': [/nlri\.distinguisher$/, hexNumber],
  'bgp.sr_policy_nlri_policy_color': [/nlri\.color$/, hexNumber],
  [`${TUNNEL}.pref.preference`]: [/preference\.value$/, hexNumber],
  [`${TUNNEL}.binding_sid.sid`]: [/bindingSid\.mpls\.label$/, (text) => hexNumber(text) >>> 12],
  [`${TUNNEL}.segment_list_subtlv.mpls_label`]: [/typeA\.label$/],
  [`${TUNNEL}.segment_list_subtlv.ttl`]: [/typeA\.ttl$/],
  'bgp.ls.nlri_node.identifier': [/\.instance$/],
  'bgp.ls.nlri_ipv4_interface_address': [/descriptors\.ipv4Interface$/, String],
  'bgp.ls.nlri_ipv4_neighbor_address': [/descriptors\.ipv4Neighbor$/, String],
  'bgp.ls.tlv.autonomous_system.id': [/Node\.as$/],
  'bgp.ls.tlv.bgp_ls_identifier_id': [/bgpLsId$/],
  'bgp.ls.tlv.igp_router_id': [/igpRouterId$/, digits],
  'bgp.ls.tlv.ipv4_router_id_value': [/pv4RouterId$/, String],
  'bgp.ls.tlv.metric_value': [/igpMetric\.wide$/],
  'bgp.ls.tlv.te_default_metric_value': [/linkState\.teMetric$/],
  'bgp.ls.bandwidth_value': [/linkState\.\w+Bandwidth$/, bytesPerSecond],
  'isis.lsp.lsp_id': [/lsp\.id$/, digits],
  'isis.lsp.sequence_number': [/lsp\.sequence$/],
  'isis.lsp.remaining_life': [/lsp\.lifetime$/],
  'isis.lsp.checksum': [/lsp\.checksum$/],
  'isis.lsp.area_address': [/areas$/, (text) => digits(text).slice(2)],
  'isis.lsp.hostname': [/hostname$/, String],
  'isis.lsp.originating_lsp_buffer_size': [/lspBufferSize$/],
  'isis.lsp.clv_te_router_id': [/teRouterId$/, String],
  'isis.lsp.clv_ipv4_int_addr': [/ipv4Addresses$/, String],
  'isis.lsp.eis_neighbors.is_neighbor': [/narrowNeighbors\.neighbors\.neighbor$/, digits],
  'isis.lsp.eis_neighbors.default_metric': [/narrowNeighbors\.neighbors\.metric$/],
  'isis.lsp.ip_reachability.ipv4_prefix': [/narrowPrefixes\.address$/, String],
  'isis.lsp.ip_reachability.default_metric': [/narrowPrefixes\.metric$/],
  'isis.lsp.ext_ip_reachability.ipv4_prefix': [/ipv4Prefixes\.prefix$/, String, address],
  'isis.lsp.ext_ip_reachability.metric': [/ipv4Prefixes\.metric$/],
  'isis.lsp.ext_is_reachability.is_neighbor_id': [/tlvs\.neighbors\.neighbor$/, digits],
  'isis.lsp.ext_is_reachability.metric': [/tlvs\.neighbors\.metric$/],
  'isis.lsp.ext_is_reachability.ipv4_interface_address': [/tlvs\.ipv4Interface$/, String],
  'isis.lsp.ext_is_reachability.link_local_identifier': [/linkIds\.local$/],
  'isis.lsp.maximum_link_bandwidth': [/tlvs\.bandwidth$/, bytesPerSecond],
  'isis.lsp.reservable_link_bandwidth': [/tlvs\.reservable$/, bytesPerSecond],
  'isis.lsp.adj_sid.system_id': [/lanAdjSid\.neighbor$/, digits],
  'isis.lsp.adj_sid.weight': [/djSid\.weight$/],
  'isis.lsp.sid.sli_label': [/Sid\.label$/],
  'isis.lsp.sid.sli_index': [/Sid\.index$/],
  'isis.lsp.sr_alg': [/(algorithms|prefixSid\.algorithm)$/],
  'isis.lsp.sr_cap.range': [/sr[gl]b\.ranges\.size$/],
  'isis.lsp.sr_cap.label': [/sr[gl]b\.ranges\.first$/],
  'isis.lsp.sr_cap.i_flag': [/srgb\.flags\.i$/],
};

export const routingFields = Object.keys(FIELDS);

function ipv6(text) {
  return new URL(`http://[${text}]`).hostname.slice(1, -1);
}

/** tshark calls a label of zero withdrawn. */
function labelsIn(text) {
  return text.endsWith('(bottom)') ? text.match(/\d+/g).map(Number) : [];
}

function leavesOf(value, parent) {
  if (typeof value !== 'object') return value === undefined ? [] : [[parent, value]];
  const path = value.family ? `${parent}:${value.family}` : parent;
  return Object.entries(value).flatMap(([key, inner]) =>
    leavesOf(inner, Array.isArray(value) ? path : `${path}.${key}`),
  );
}

/** Each BGP or IS-IS field that tshark reads in a packet, with its values there and those that `decode` gives. */
export async function routingWithBoth(file) {
  const fields = [...routingFields, NARROW_AS].flatMap((name) => ['-e', name]);
  // The BMP collector's port in the public captures.
  const [decoded, dissected] = await Promise.all([
    hopspec(['decode', file, '--json'], { reject: true }),
    execa('tshark', ['-nr', file, '-d', 'tcp.port==1790,bmp', '-T', 'json', ...fields]),
  ]);
  const packets = JSON.parse(dissected.stdout);
  return decoded.stdout.split('\n').flatMap((line, index) => {
    const { bgp, isis, number } = JSON.parse(line);
    const leaves = leavesOf({ bgp, isis }, '');
    const { [NARROW_AS]: narrow, ...read } = packets[index]._source.layers;
    // For some IPv6 routes tshark prints its own format string in place of the label.
    if (read['bgp.label_stack']?.some((text) => text.includes('%s'))) delete read['bgp.label_stack'];
    if (narrow) read[WIDE_AS] = [...narrow, ...(read[WIDE_AS] ?? [])];
    return Object.entries(read).map(([field, texts]) => {
      const [path, theirValue = Number, ourValue = (value) => value] = FIELDS[field];
      const ours = leaves.filter(([at]) => path.test(at)).flatMap(([, value]) => ourValue(value));
      const theirs = texts.flatMap((text) => theirValue(text));
      // The order of AS numbers of both widths is lost in tshark's two lists.
      return field === WIDE_AS && narrow
        ? { number, field, ours: ours.sort(), theirs: theirs.sort() }
        : { number, field, ours, theirs };
    });
  });
}
