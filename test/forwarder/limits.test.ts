// What no case can demand of a device, because the specifications set no number or the wait is too long.
import { expect, test } from 'vitest';
import { buildRouter, decodePacket, encodePacket } from '../support/with-defaults.js';

const [MAC, OWN, PEER] = ['02:00:00:00:00:02', '2001:db8:1::2', '2001:db8:1::1'];

function lonelyRouter(onPacket = () => undefined) {
  const peer = { ipv6: PEER, mac: '02:00:00:00:00:01' };
  const config = { name: 'dut', ports: { src: { interface: 'eth1', mac: MAC, mtu: 1500, ipv6: `${OWN}/64`, peer } } };
  const [messages, timers] = [[], []];
  let now = 0;
  const router = buildRouter(config, {
    transmit(_, bytes, start, end) {
      const layers = decodePacket(bytes.subarray(start, end));
      messages.push(layers[2].fields);
      onPacket(layers);
    },
    now: () => now,
    schedule: (time, task) => timers.push({ time, task }),
  });
  function sendMarked(trafficClass, ...layers) {
    const ipv6 = { kind: 'ipv6', fields: { src: PEER, dst: OWN, trafficClass } };
    const frame = encodePacket([{ kind: 'ethernet', fields: { dst: MAC } }, ipv6, ...layers]);
    router.receive(0, frame, 0, frame.length);
  }
  return {
    messages,
    sendMarked,
    send: (...layers) => sendMarked(0, ...layers),
    wait(ms) {
      now += ms;
      for (const timer of timers.filter(({ time }) => time > now - ms && time <= now)) timer.task();
    },
  };
}

const fragment = (identification, fragmentOffset) => [
  { kind: 'fragment', fields: { identification, fragmentOffset, moreFragments: 1, nextHeader: 17 } },
  { kind: 'payload', fields: { bytes: '00'.repeat(8) } },
];

test('errors are limited in rate, and resume', () => {
  const { send, wait, messages } = lonelyRouter();
  for (let count = 0; count < 80; count++) send({ kind: 'udp', fields: {} });
  expect(messages).toHaveLength(50);
  wait(10);
  for (let count = 0; count < 80; count++) send({ kind: 'udp', fields: {} });
  expect(messages).toHaveLength(51);
});

test('reassembly gives up after 60 seconds, and says so only if the first fragment came', () => {
  const { send, wait, messages } = lonelyRouter();
  send(...fragment(1, 0));
  send(...fragment(2, 1));
  wait(59_999);
  expect(messages).toEqual([]);
  wait(1);
  expect(messages).toMatchObject([{ type: 3, code: 1 }]);
});

test('reassembly holds no more than 256 packets', () => {
  const { send, wait, messages } = lonelyRouter();
  for (let id = 0; id < 256; id++) send(...fragment(id, 1));
  send(...fragment(256, 0));
  wait(60_000);
  expect(messages).toEqual([]);
  send(...fragment(256, 0));
  wait(60_000);
  expect(messages).toHaveLength(1);
});

test('a proxy puts nothing on a link that is too short to be a frame', () => {
  const sid = '2001:db8:d::1';
  const proxy = { sid, behavior: 'End.AS', inner: 'ethernet', via: 'src', source: OWN, segments: [PEER] };
  const ports = { src: { interface: 'eth1', mac: MAC, mtu: 1500 }, core: { interface: 'eth2', mac: MAC, mtu: 1500 } };
  const lengths = [];
  const transmit = (_, bytes, start, end) => lengths.push(end - start);
  const router = buildRouter({ name: 'dut', ports, sids: { proxy } }, { transmit, now: () => 0 });
  for (const octets of [0, 13, 14]) {
    const frame = encodePacket([
      { kind: 'ethernet', fields: { dst: MAC } },
      { kind: 'ipv6', fields: { src: PEER, dst: sid, nextHeader: 143 } },
      { kind: 'payload', fields: { bytes: '00'.repeat(octets) } },
    ]);
    router.receive(1, frame, 0, frame.length);
  }
  expect(lengths).toEqual([14]);
});

test('a packet that is reassembled keeps the congestion mark of any one fragment', () => {
  const quotes = [];
  const { sendMarked } = lonelyRouter((layers) => quotes.push(layers[3].fields));
  const piece = (fragmentOffset, moreFragments) => [
    { kind: 'fragment', fields: { identification: 1, fragmentOffset, moreFragments, nextHeader: 253 } },
    { kind: 'payload', fields: { bytes: '00'.repeat(8) } },
  ];
  sendMarked(2, ...piece(0, 1));
  sendMarked(3, ...piece(1, 0));
  expect(quotes).toMatchObject([{ payloadLength: 16, trafficClass: 3 }]);
});
