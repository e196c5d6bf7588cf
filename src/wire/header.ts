import type { CodePoints } from './code-point.js';
import type { FieldSpecs, Fields } from './field.js';

export interface Layer {
  readonly kind: string;
  readonly fields: Fields;
}

/** The numbers by which an outer header announces a header. */
export interface Carriage {
  readonly etherType?: number;
  readonly ipProtocol?: number;
  /** With `ipProtocol` 43. */
  readonly routingType?: number;
  readonly udpPort?: number;
  /** The type of an extension header behind an MPLS label stack. */
  readonly mplsExtension?: number;
}

export type Next =
  | Carriage
  /** Known from the format itself. */
  | { readonly kind: string }
  /** The wire does not say, as after an MPLS label stack. The caller's word is taken before `likely`. */
  | { readonly unstated: true; readonly likely?: string };

export interface Decoded {
  readonly fields: Fields;
  readonly length: number;
  /** Left out when only payload follows. */
  readonly next?: Next;
  /** Octets of this header and all it carries, where the header states it. */
  readonly extent?: number;
}

export interface EncodeContext {
  readonly codePoints: CodePoints;
  /** The encoded headers and payload that follow. */
  readonly payload: Buffer;
  /** The next header's kind, and how it is announced. */
  readonly next: Carriage & { readonly kind?: string };
  /** The checksum of `header` and the payload under the enclosing IP header's pseudo-header. */
  transportChecksum(protocol: number, header: Buffer): number;
}

/** One header format. It keeps raw values and validates nothing, so malformed packets can be built and shown. */
export interface Header {
  readonly name: string;
  readonly fields: FieldSpecs;
  carriage(codePoints: CodePoints): Carriage;
  /** Undefined when the bytes are too few. */
  decode(bytes: Buffer, codePoints: CodePoints): Decoded | undefined;
  /** Fields that are left out get their correct or customary value. */
  encode(fields: Fields, context: EncodeContext): Buffer;
  /** For a routing header: the ultimate destination, if it is not yet in the IPv6 header (RFC 8200 section 8.1). */
  finalDestination?(fields: Fields): string | undefined;
}
