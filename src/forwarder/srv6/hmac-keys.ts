import { hash } from 'node:crypto';
import type { LinuxConfig } from '../../config/applications/linux.js';
import { Ipv6 } from '../../wire/headers/ipv6.js';
import { SID_OCTETS, Srh } from '../../wire/headers/srh.js';
import { HmacTlv } from '../../wire/srv6/hmac.js';
import type { Router } from '../router.js';

const BLOCK_OCTETS = 64;
const DIGEST_OCTETS = { sha1: 20, sha256: 32 } as const;
/** The source, the fields and the longest list that Last Entry can claim. */
const LONGEST_TEXT = 24 + 256 * SID_OCTETS;

/** RFC 2104 from two one-shot hashes over buffers that are kept, which takes a third of the time of `createHmac`. */
class Key {
  private readonly inner: Buffer;
  private readonly outer: Buffer;
  /** Of `inner`, by length. */
  private readonly views: Buffer[] = [];
  private length = BLOCK_OCTETS;

  /** A secret is shorter than a block. */
  constructor(
    secret: string,
    private readonly algorithm: keyof typeof DIGEST_OCTETS,
  ) {
    const padded = (pad: number) => Buffer.concat([Buffer.from(secret)], BLOCK_OCTETS).map((octet) => octet ^ pad);
    this.inner = Buffer.concat([padded(0x36)], BLOCK_OCTETS + LONGEST_TEXT);
    this.outer = Buffer.concat([padded(0x5c)], BLOCK_OCTETS + DIGEST_OCTETS[algorithm]);
  }

  update(bytes: Buffer, from: number, to: number): void {
    const { inner } = this;
    let { length } = this;
    for (let at = from; at < to; at++) inner[length++] = bytes[at] ?? 0;
    this.length = length;
  }

  /** One character for each octet. */
  digest(): string {
    const { algorithm, outer, length } = this;
    const first = hash(algorithm, (this.views[length] ??= this.inner.subarray(0, length)), 'binary');
    for (let at = 0; at < first.length; at++) outer[BLOCK_OCTETS + at] = first.charCodeAt(at);
    this.length = BLOCK_OCTETS;
    return hash(algorithm, outer, 'binary');
  }
}

/** A router's keys, and the form of HMAC that it speaks: `router.service(HmacKeys)`. */
export class HmacKeys {
  readonly isLinux: boolean;
  private readonly keys: Map<number, Key>;

  constructor(router: Router) {
    const { hmacKeys = [], linuxHmac = false } = router.config as LinuxConfig;
    this.isLinux = linuxHmac;
    this.keys = new Map(hmacKeys.map(({ id, secret, algorithm = 'sha256' }) => [id, new Key(secret, algorithm)]));
  }

  /**
   * RFC 8754 section 2.1.2.1, for the headers at these offsets. Linux leaves out the 16 bits after Length.
   * Undefined for a key that the router does not have.
   */
  digest(bytes: Buffer, ipv6: number, srh: number, tlv: number): string | undefined {
    const key = this.keys.get(bytes.readUInt32BE(tlv + HmacTlv.keyId));
    if (!key) return undefined;
    const list = srh + Srh.segmentList;
    key.update(bytes, ipv6 + Ipv6.src, ipv6 + Ipv6.dst);
    key.update(bytes, srh + Srh.lastEntry, srh + Srh.tag);
    key.update(bytes, tlv + (this.isLinux ? HmacTlv.keyId : HmacTlv.flags), tlv + HmacTlv.hmac);
    key.update(bytes, list, list + (bytes.readUInt8(srh + Srh.lastEntry) + 1) * SID_OCTETS);
    return key.digest();
  }
}
