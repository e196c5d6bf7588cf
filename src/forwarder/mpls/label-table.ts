import { Mpls } from '../../wire/mpls/label.js';
import type { Packet } from '../packet.js';
import { Source } from '../table.js';
import { topLabel } from './stack.js';

/** What a label means. `handle` gets the packet with that label still on top and its TTL not yet lowered. */
export interface LabelRoute {
  handle(packet: Packet): void;
  /** While false, the label is as good as unknown. */
  usable?(): boolean;
}

/** The incoming label map. A family adds a label behaviour with `router.service(LabelTable).set(label, route)`. */
export class LabelTable {
  /** By label, then by source. */
  private readonly routes = new Map<number, (LabelRoute | undefined)[]>();

  set(label: number, route: LabelRoute, source: Source = Source.feature): void {
    this.routes.set(label, Object.assign(this.routes.get(label) ?? [], { [source]: route }));
  }

  get(label: number): LabelRoute | undefined {
    return this.routes.get(label)?.find(Boolean);
  }

  has(label: number): boolean {
    return this.routes.has(label);
  }

  delete(label: number, source: Source = Source.feature): void {
    const routes = this.routes.get(label) ?? [];
    routes[source] = undefined;
    if (!routes.some(Boolean)) this.routes.delete(label);
  }

  resolve(label: number): LabelRoute | undefined {
    return this.routes.get(label)?.find((route) => route && route.usable?.() !== false);
  }

  /** Acts on the top label. One without a meaning discards the packet (RFC 3031 section 3.18). */
  forward(packet: Packet): void {
    const route = packet.length >= Mpls.length && packet.lookupsLeft-- > 0 && this.resolve(topLabel(packet));
    if (route) route.handle(packet);
    else packet.drop();
  }
}
