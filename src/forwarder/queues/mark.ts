import type { Packet } from '../packet.js';

/** One thing that a classifier tells a port's queue about a packet. It lasts until the packet leaves the router. */
export class Mark<Value = number> {
  private readonly key = Symbol();

  set(packet: Packet, value: Value): void {
    (packet.marks ??= new Map()).set(this.key, value);
  }

  of(packet: Packet): Value | undefined {
    return packet.marks?.get(this.key) as Value | undefined;
  }
}

/** Higher goes first. */
export const priorityMark = new Mark();
/** When the packet should have left, on the router's clock. */
export const deadlineMark = new Mark();
export const slotMark = new Mark();
/** The microseconds of the period that the slot is counted in; the port's own cycle if 0 or unset. */
export const periodMark = new Mark();
