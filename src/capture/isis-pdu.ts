import { pduInFrame } from '../wire/control-plane/isis.js';
import { ETHERNET_FRAME, OSI_LLC, OSI_PLAIN, type Carried } from './link-layer.js';
import type { CaptureRecord } from './record.js';

const ISIS = 0x83;
const LLC_OCTETS = 3;

/** The IS-IS PDU in a captured packet, as far as it was captured. */
export function isisPduOf({ bytes, end }: CaptureRecord, { etherType, at }: Carried): Buffer | undefined {
  if (etherType === ETHERNET_FRAME) return pduInFrame(bytes.subarray(at, end));
  if (etherType !== OSI_LLC && etherType !== OSI_PLAIN) return undefined;
  // Cisco HDLC may put an octet of padding first.
  const start = etherType === OSI_LLC ? at + LLC_OCTETS : bytes[at] === ISIS && bytes[at + 1] !== ISIS ? at : at + 1;
  return start < end && bytes[start] === ISIS ? bytes.subarray(start, end) : undefined;
}
