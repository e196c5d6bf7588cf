import type { CompressedSid } from '../../config/compression/index.js';
import { parseHex } from '../../wire/address.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { Srh } from '../../wire/headers/srh.js';
import { Protocol } from '../../wire/numbers.js';
import { refuseField, type Endpoint } from '../header-chain.js';
import type { Packet } from '../packet.js';
import type { Router } from '../router.js';
import { decapsulate } from '../srv6/decapsulation.js';
import { checkHopLimit, lookUp, processUpperLayer, segmentsLeft } from '../srv6/end.js';
import type { Table } from '../table.js';
import { writeBlock } from './bit-fields.js';
import { entryAt, lastEntry, listFits, onward, targetBlockOf } from './onward.js';

// draft-decraene-spring-srv6-vlsid

/** Section 3.2, with the prefix swap of section 6.2 and the NSIDs flavour of section 6.3. */
export function vsid(endpoint: Endpoint, sid: CompressedSid & { vsidLength: number }): Endpoint {
  const { copies = 1 } = sid;
  const octets = sid.vsidLength / 8;
  const target = targetBlockOf(sid);
  const send = onward(endpoint, sid);
  return {
    ...endpoint,
    onSrh(packet) {
      const left = segmentsLeft(packet);
      if (left === 0) return endpoint.onSrh(packet);
      if (!checkHopLimit(packet)) return 'done';
      if (!isSound(packet, octets) || left < copies) return refuseField(packet, Srh.segmentsLeft);
      if (target) writeBlock(packet, target);
      for (let copy = 0; copy < copies; copy++) {
        packet.copy(Ipv6.length - (copy + 1) * octets, entryAt(packet, left - copies + copy, octets), octets);
      }
      return send(packet, left - copies);
    },
  };
}

/** Section 6.1.2: End.DT6 over k vSIDs. Those after the first name the table. */
export function combinedTableLookup(sid: Required<CompressedSid>, router: Router): Endpoint {
  const octets = sid.vsidLength / 8;
  const contexts = sid.contexts.map(({ vsids, table }) => ({ vsids: parseHex(vsids), table: router.table(table) }));
  const further = Math.max(...contexts.map(({ vsids }) => vsids.length)) / octets;
  let table: Table | undefined;

  function isNamedBy(packet: Packet, vsids: Buffer): boolean {
    for (let at = 0; at < vsids.length; at++) {
      const entry = entryAt(packet, further - 1 - Math.floor(at / octets), octets);
      if (packet.u8(entry + (at % octets)) !== vsids[at]) return false;
    }
    return true;
  }

  return {
    onArrival() {
      table = undefined;
      return false;
    },
    onSrh(packet) {
      if (segmentsLeft(packet) !== further || !isSound(packet, octets)) return refuseField(packet, Srh.segmentsLeft);
      for (const context of contexts) if (isNamedBy(packet, context.vsids)) table = context.table;
      return 'next';
    },
    onUpperLayer(packet, protocol) {
      if (protocol !== Protocol.ipv6) processUpperLayer(packet, protocol);
      else if (!table) packet.drop();
      else if (decapsulate(packet, protocol, table)) lookUp(packet);
    },
  };
}

/** Lines S08 and S09. */
function isSound(packet: Packet, octets: number): boolean {
  return listFits(packet, octets) && segmentsLeft(packet) <= lastEntry(packet) + 1;
}
