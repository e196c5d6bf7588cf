import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { serviceSidFault } from '../../src/control-plane/service-sid.js';
import { faultySids } from '../../src/runner/bgp/valid-sids.js';
import { DEFAULT_CODE_POINTS } from '../../src/wire/code-point.js';
import { messageLength } from '../../src/wire/control-plane/bgp-message.js';
import { isisTlvs, pduInFrame } from '../../src/wire/control-plane/isis.js';
import { routesIn } from '../../src/wire/control-plane/routes.js';
import { firstOf, holds } from '../../src/wire/control-plane/tlvs.js';
import { framesIn, suitesOf } from '../support/bgp.js';
import { hopspecRun } from '../support/cli.js';
import { decodeLsp, decodeMessage, encodeMessage } from '../support/with-defaults.js';

/** A folder of other people's captures; none is kept in this project. */
const OUTSIDE = process.env.HOPSPEC_CAPTURES;
const LSP_HEADER_OCTETS = 27;

/** By field: its values in all packets, in order. */
async function tshark(file, fields, ...options) {
  const { stdout } = await execa('tshark', [
    '-nr',
    file,
    ...options,
    '-T',
    'fields',
    ...fields.flatMap((name) => ['-e', name]),
  ]);
  const rows = stdout.split('\n').map((row) => row.split('\t'));
  return Object.fromEntries(
    fields.map((name, at) => [name, rows.flatMap((row) => row[at]?.split(',') ?? []).filter(Boolean)]),
  );
}

// The values are those that the cases configure. tshark 4.0 has no SRv6 TLVs for BGP-LS, and no IPv6 SR Policy NLRI.
const MEANT = {
  'bgp.sr_policy_nlri_distinguisher': ['00000001'],
  'bgp.sr_policy_nlri_policy_color': ['00000064'],
  'bgp.sr_policy_nlri_endpoint_ipv4': ['192.0.2.5'],
  'bgp.update.encaps_tunnel_tlv_subtlv.pref.preference': ['000000c8'],
  'bgp.label_stack': [`${0xabcd0} (bottom)`],
  'bgp.rd': ['65000:1'],
  'bgp.prefix_sid.srv6_l3vpn.sid_value': ['2001:db8:d:1::', '2001:db8:d:1:abcd::'],
  'bgp.prefix_sid.srv6_l3vpn.srv6_endpoint_behavior': ['0x0014'],
  'bgp.prefix_sid.srv6_l3vpn.sid.locator_block_len': ['48'],
  'bgp.prefix_sid.srv6_l3vpn.sid.trans_len': ['16', '0'],
  'bgp.prefix_sid.srv6_l3vpn.sid.trans_offset': ['64', '0'],
  'bgp.prefix_sid.srv6_l2vpn.srv6_endpoint_behavior': ['0x0017', '0x0018'],
  'bgp.prefix_sid.srv6_l2vpn.sid.trans_offset': ['64', '80'],
  'bgp.evpn.nlri.mac_addr': ['02:00:00:00:00:09'],
  'bgp.evpn.nlri.ipv6.addr': ['2001:db8:e::'],
  'bgp.ls.nlri_node.identifier': [String(0x123456789a)],
  'bgp.ls.nlri_multi_topology_id': ['20', '30'],
  'bgp.ls.nlri_ip_reachability_prefix_ip6': ['2001:db8:a0::', '2001:db8:20::'],
  'bgp.ls.tlv.bgp_router_id.id': ['192.0.2.1', '192.0.2.3'],
  'bgp.ls.tlv.metric_value': ['0x00001e'],
  // Megabits a second.
  'bgp.ls.bandwidth_value': ['1000', '100', '10'],
  'bgp.ls.sr.tlv.capabilities.range_size': ['1000', '100'],
  'bgp.ls.sr.tlv.capabilities.sid.label': ['16000', '30000'],
  'bgp.ls.sr.tlv.prefix.sid.index': ['11', '20', '30'],
  'bgp.ls.sr.tlv.adjacency.sid.label': ['24002', '24020', '24030'],
  'bgp.ls.sr.tlv.peer.sid.label': ['24001', '24002', '24003'],
  'bgp.ls.tlv.igp_msd_value': ['6', '8'],
  'bgp.ls.igp_te_metric.delay_value': ['1500'],
  'bgp.ls.igp_te_metric.delay_min': ['1000'],
  'bgp.ls.igp_te_metric.delay_max': [String(0xffffff)],
  'bgp.ls.igp_te_metric.delay_variation_value': ['30'],
  'bgp.ls.igp_te_metric.link_loss_value': ['333'],
};

test('tshark reads the sessions of a run as the cases meant them', async () => {
  const suites = suitesOf(
    'rfc9830/propagation.yaml',
    'rfc9252/egress.yaml',
    'rfc9552/producer.yaml',
    'rfc9085',
    'rfc9086',
    'rfc9514',
    'rfc8571',
    'bgp-ls-nrp',
  );
  const { out, results } = await hopspecRun(suites);
  const all = join(out, 'all.pcapng');
  writeFileSync(all, Buffer.concat(results.cases.map(({ capture }) => readFileSync(join(out, capture)))));
  const read = await tshark(all, [...Object.keys(MEANT), 'tcp.checksum.status'], '-o', 'tcp.check_checksum:true');
  for (const [field, values] of Object.entries(MEANT))
    expect.soft(read[field], field).toEqual(expect.arrayContaining(values));
  expect(new Set(read['tcp.checksum.status'])).toEqual(new Set(['1']));
});

/** Found by their markers, so that those inside BMP count too. */
function messagesIn(stream) {
  const messages = [];
  for (let at = 0; (at = stream.indexOf(Buffer.alloc(16, 0xff), at)) >= 0;) {
    const length = messageLength(stream.subarray(at)) ?? Infinity;
    const isWhole = length <= Math.min(4096, stream.length - at);
    if (isWhole) messages.push(stream.subarray(at, at + length));
    at += isWhole ? length : 1;
  }
  return messages;
}

test.runIf(OUTSIDE)('the BGP data of outside captures is read whole, and written back as it was', async () => {
  const routes = [];
  for (const file of readdirSync(OUTSIDE, { recursive: true }).filter((name) => /(bgp|bmp).*\.pcap/.test(name))) {
    const fields = ['tcp.payload', 'bgp.prefix_sid.srv6_l3vpn.sid_value'];
    const theirs = await tshark(join(OUTSIDE, file), fields);
    const sids = new Set();
    for (const bytes of messagesIn(Buffer.from(theirs['tcp.payload'].join(''), 'hex'))) {
      // Nothing in a message says how wide its AS numbers are.
      const width = holds(decodeMessage(bytes), 'malformed') ? 2 : 4;
      const message = decodeMessage(bytes, width);
      expect(encodeMessage(message, width), file).toEqual(bytes);
      expect(
        holds(message.update, 'malformed', 'raw', 'unknown') || holds(message, 'raw'),
        JSON.stringify(message),
      ).toBe(false);
      routes.push(...routesIn(message.update ?? {}).announced);
      for (const [, sid] of JSON.stringify(message).matchAll(/"sid":"([^"]+)","flags":\d+,"behavior"/g)) sids.add(sid);
    }
    expect([...sids], file).toEqual(expect.arrayContaining(theirs[fields[1]]));
  }
  expect([...new Set(routes.map(({ family }) => family))]).toEqual(
    expect.arrayContaining(['ipv4-vpn', 'ipv6-vpn', 'link-state', 'ipv4-policy', 'ipv6-policy']),
  );
  const services = routes.filter(({ attributes }) => firstOf(attributes, 'prefixSid'));
  expect(new Set(services.map(serviceSidFault))).toEqual(new Set([undefined]));
});

test.runIf(OUTSIDE)('so are their IS-IS LSPs', async () => {
  const files = readdirSync(OUTSIDE, { recursive: true }).filter((name) => /isis.*\.(pcap|pcapng|bin)$/.test(name));
  expect(files).not.toEqual([]);
  for (const file of files) {
    const path = join(OUTSIDE, file);
    const isBare = file.endsWith('.bin');
    const bytes = isBare ? readFileSync(path) : (await framesIn(path))[0].bytes;
    const { tlvs, length } = decodeLsp(isBare ? bytes : pduInFrame(bytes));
    const written = isisTlvs.write(tlvs, {}, DEFAULT_CODE_POINTS);
    expect([holds(tlvs, 'malformed', 'raw'), bytes.includes(written), written.length], file).toEqual([
      false,
      true,
      length - LSP_HEADER_OCTETS,
    ]);
    expect([holds(tlvs, 'end'), faultySids(tlvs)], file).toEqual([file.includes('srv6'), []]);
  }
});
