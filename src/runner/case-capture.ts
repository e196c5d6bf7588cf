import { encodePcapng } from '../capture/pcapng-writer.js';
import type { Frame } from '../lab/lab.js';
import { directionOf, type Topology } from '../lab/topology.js';
import { findLivenessMarker } from './marker.js';

const LIVENESS_NOTE = ': control packet, no part of the test; it shows that the router is alive';

/** A pcapng file with one interface a link. Each frame's comment gives its direction. */
export function captureOf({ links }: Topology, frames: readonly Frame[]): Buffer {
  return encodePcapng(
    links.map(({ name }) => name),
    frames.map(({ sender, time, bytes }) => ({
      interface: sender.link.index,
      time,
      bytes,
      comment: directionOf(sender) + (findLivenessMarker(bytes) ? LIVENESS_NOTE : ''),
    })),
  );
}
