import type { Packet } from './packet.js';
import type { RouteFor, RoutingTable } from './routing-table.js';

export { Source } from './routing-table.js';
export type Route = RouteFor<Packet>;
export type Table = RoutingTable<Packet>;
