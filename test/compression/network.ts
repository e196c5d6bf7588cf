import { outerHeaders } from '../../src/compression/schemes.js';
import { PrefixTable } from '../../src/forwarder/prefix-table.js';
import { formatIp, parsePrefix } from '../../src/wire/address.js';
import { buildRouter, decodePacket, encodePacket } from '../support/with-defaults.js';

const MAC = '02:00:00:00:00:01';
const PORT = {
  interface: 'eth1',
  mac: MAC,
  mtu: 9500,
  ipv6: '2001:db8:1::1/64',
  peer: { ipv6: '2001:db8:1::2', mac: MAC },
};
const CUSTOMER = '2001:db8:c::1';

/**
 * Gives each segment a reference router of its own, hands the packet from one to the next by its destination, and
 * lists the SIDs that it visits, the destinations on arrival, and the most SRH entries that it ever had.
 */
export function walk(segments, encoding, sections = {}) {
  const owners = new PrefixTable(16);
  segments.forEach((segment, index) => {
    const config = nodeFor(segment, index === segments.length - 1, sections);
    owners.set(parsePrefix(`${segment.sid}/${config.sids.own?.prefixLength ?? 128}`), { sid: segment.sid, config });
  });
  const [outer, ...rest] = outerHeaders(encoding);
  let frame = encodePacket([
    { kind: 'ethernet', fields: { dst: MAC } },
    { ...outer, fields: { ...outer.fields, src: '2001:db8:a::1' } },
    ...rest,
    { kind: 'ipv6', fields: { src: '2001:db8:a::2', dst: CUSTOMER } },
  ]);
  const seen = { visited: [], destinations: [], longestList: 0, delivered: false };
  for (let owner; frame && (owner = owners.lookup(frame, 38));) {
    seen.visited.push(owner.sid);
    seen.destinations.push(formatIp(frame.subarray(38, 54)));
    seen.longestList = Math.max(seen.longestList, decodePacket(frame)[2].fields.segmentList?.length ?? 0);
    frame = through(owner.config, frame);
  }
  seen.delivered = frame?.length === 54 && formatIp(frame.subarray(38, 54)) === CUSTOMER;
  return seen;
}

function through(config, frame) {
  let sent;
  const transmit = (_, bytes, start, end) => (sent = Buffer.from(bytes.subarray(start, end)));
  buildRouter(config, { transmit, now: () => 0, schedule() {} }).receive(0, frame, 0, frame.length);
  return sent;
}

function nodeFor({ sid, structure, flavors = [], context, ...keys }, isLast, sections) {
  const node = { name: 'node', ports: { out: PORT }, routes: [{ prefix: '::/0', via: 'out' }], ...sections };
  const lengths = structure && {
    blockLength: structure.block,
    prefixLength: structure.block + structure.node + structure.function,
  };
  const last = context
    ? { behavior: 'End.DT6.Combined', contexts: [{ vsids: context, table: 'main' }] }
    : { behavior: 'End', flavors: [...flavors, 'USD'] };
  return { ...node, sids: { own: { sid, ...keys, ...lengths, ...(isLast ? last : { behavior: 'End', flavors }) } } };
}
