import { BgpSessions } from '../../capture/bgp-sessions.js';
import { isisPduOf } from '../../capture/isis-pdu.js';
import type { Carried } from '../../capture/link-layer.js';
import type { CaptureRecord } from '../../capture/record.js';
import { DEFAULT_CODE_POINTS } from '../../wire/code-point.js';
import { lspChecksumHolds } from '../../wire/control-plane/isis-checksum.js';
import { decodePdu } from '../../wire/control-plane/isis.js';
import { fieldsOf, numberOf } from '../../wire/field.js';
import { Protocol } from '../../wire/numbers.js';
import { learnFromBgp, learnFromLsp } from '../network/learn.js';
import type { Network } from '../network/network.js';
import type { Outline } from '../packet/outline.js';
import type { Report } from '../rules.js';
import { checkBgpMessage } from './bgp-rules.js';
import { checkLsp } from './isis-rules.js';

/** Judges the routing messages in the captures, and learns the network from them. */
export class RoutingMessages {
  readonly counts = { bgp: 0, isis: 0, unreadable: 0 };
  readonly sessions = new BgpSessions(DEFAULT_CODE_POINTS);

  constructor(
    private readonly network: Network,
    private readonly report: Report,
  ) {}

  /** False if the packet belongs to no routing protocol. */
  take(record: CaptureRecord, carried: Carried, outline: Outline): boolean {
    if (outline.count <= 1) return this.takeIsis(isisPduOf(record, carried));
    if (outline.protocol !== Protocol.tcp) return false;
    const { source, sourceEnd, payload, end } = outline;
    const messages = this.sessions.take(record.bytes, source, sourceEnd, payload, Math.min(end, record.end));
    for (const message of messages ?? []) {
      this.counts.bgp++;
      checkBgpMessage(message, this.report);
      learnFromBgp(message, this.network);
    }
    return messages !== undefined;
  }

  private takeIsis(bytes: Buffer | undefined): boolean {
    if (!bytes) return false;
    const pdu = decodePdu(bytes, DEFAULT_CODE_POINTS);
    const lsp = pdu.lsp && fieldsOf(pdu.lsp);
    const isLive = lsp && lsp.lifetime !== 0;
    // A wrong checksum may be the work of the link or of the capture, and no router would read on.
    if (pdu.raw !== undefined || (isLive && !lspChecksumHolds(bytes.subarray(0, numberOf(lsp.length))))) {
      this.counts.unreadable++;
      return true;
    }
    this.counts.isis++;
    if (isLive) {
      checkLsp(lsp, this.report);
      learnFromLsp(lsp, this.network);
    }
    return true;
  }
}
