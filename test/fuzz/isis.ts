import assert from 'node:assert/strict';
import { endSidsOf, endXSidsOf } from '../../src/control-plane/isis/segments.js';
import { entriesOf, srgbOf, systemsOf } from '../../src/control-plane/isis/systems.js';
import { faultySids } from '../../src/runner/bgp/valid-sids.js';
import { noteFlooded } from '../../src/runner/isis/flooded.js';
import { IsisHost } from '../../src/runner/isis/host.js';
import { WrittenLsps } from '../../src/runner/isis/written-lsps.js';
import { TimerQueue } from '../../src/timer-queue.js';
import { DEFAULT_CODE_POINTS } from '../../src/wire/code-point.js';
import { sealLsp } from '../../src/wire/control-plane/isis-checksum.js';
import { frameOfPdu, pduInFrame } from '../../src/wire/control-plane/isis.js';
import { trying } from './trying.js';
import { buildRouter, decodePdu, encodePdu } from '../support/with-defaults.js';

const INPUTS_A_ROUTER = 40;
const LSP = { length: 8, sequence: 20, checksum: 24, tlvs: 27 };
const MAC = '02:00:00:00:00:01';

/** The reference, with its adjacencies up and its database filled as in a shipped case, is sent damaged PDUs. */
export function isisRouter({ speakers }, random) {
  let [inputs, time, current, router, timers] = [0, 0];
  const environment = {
    transmit(_, bytes, start, end) {
      const pdu = pduInFrame(bytes.subarray(start, end));
      assert.ok(!pdu || !decodePdu(pdu).raw, 'what the router sends can be read');
    },
    now: () => time,
    schedule: (due, task) => timers.add(due, task),
  };
  const deliver = (port, pdu, delay) => {
    const frame = frameOfPdu(pdu, MAC);
    router.receive(port, frame, 0, frame.length);
    for (time += delay; timers.nextTime <= time;) timers.runNext();
  };
  return () => {
    if (inputs++ % INPUTS_A_ROUTER === 0) {
      [current, timers] = [random.pick(speakers), new TimerQueue()];
      router = buildRouter(current.config, environment);
      for (const { port, pdu } of current.pdus) deliver(port, pdu, 0);
    }
    const { port, pdu } = random.pick(current.pdus);
    trying(damagedPdu(random, pdu, speakers, inputs), (bytes) => deliver(port, bytes, random.below(100)));
  };
}

/** The codec, a lab's host, and all that the runner reads from a router's LSPs. */
export function isisRunner({ speakers }, random) {
  const port = { mac: MAC, ipv4: '192.0.2.1', node: { ports: [] } };
  let [inputs, host] = [0];
  return () => {
    if (inputs++ % INPUTS_A_ROUTER === 0) {
      host = new IsisHost(
        port,
        new WrittenLsps({ system: '000000001002', level: 2 }),
        () => undefined,
        DEFAULT_CODE_POINTS,
      );
      for (const state of ['initializing', 'up'])
        host.hear(frameOfPdu(encodePdu({ hello: { levels: 2, tlvs: [{ threeWay: { state } }] } }), MAC));
      assert.ok(host.isUp);
    }
    trying(damagedPdu(random, random.pick(random.pick(speakers).pdus).pdu, speakers, inputs), (bytes) => {
      const again = encodePdu(decodePdu(bytes));
      assert.deepEqual(again, bytes.subarray(0, again.length));
      host.hear(frameOfPdu(bytes, MAC));
      const lsps = new Map();
      noteFlooded(lsps, bytes, {}, DEFAULT_CODE_POINTS);
      for (const { lsp } of lsps.values()) {
        faultySids(lsp.tlvs);
        const [system] = systemsOf([{ ...lsp, id: '00'.repeat(8) }]).values();
        srgbOf(system);
        endSidsOf(system);
        for (const link of entriesOf(system, 'neighbors')) endXSidsOf(system, link);
      }
    });
  };
}

/** An LSP mostly gets a fitting length, a newer number and a right checksum, or it would get no further than those checks. */
function damagedPdu(random, pdu, speakers, count) {
  const mends = decodePdu(pdu).lsp && random.below(8);
  const bytes = random.mutate(
    pdu,
    mends && random.below(4) ? LSP.tlvs : 0,
    random.pick(random.pick(speakers).pdus).pdu,
  );
  if (!mends || bytes.length < LSP.tlvs) return bytes;
  bytes.writeUInt16BE(bytes.length, LSP.length);
  if (random.below(16)) bytes.writeUInt32BE(2 ** 30 + count, LSP.sequence);
  bytes.writeUInt16BE(0, LSP.checksum);
  sealLsp(bytes);
  return bytes;
}
