import { isIPv6 } from 'node:net';
import type { NodeConfig, Removal, RouteConfig } from '../../config/node-config.js';
import type { Case } from '../../suite/case.js';
import { hostBits, toAddress, toBits } from '../../targets/sid-layout.js';
import { withConfigs, withScalars } from './rewrite.js';

/** An IPv6 prefix; an address is one of 128 bits. */
export interface Span {
  readonly bits: bigint;
  readonly length: number;
}

/** All that lies in `from` goes to `to`, and keeps its later bits. Of two moves, the longer `from` counts. */
export interface Move {
  readonly from: Span;
  readonly to: Span;
}

/** A route that led to what is moved must lead to where it goes. */
export interface Detour {
  readonly from: readonly Span[];
  /** For a route that covers all of `from`; one that covers some leads to each of those. */
  readonly to: Span;
  /** The router that needs no route there. */
  readonly owner?: string;
}

export function spanOf(text: unknown, length?: number): Span | undefined {
  const [address = '', written = '128'] = typeof text === 'string' ? text.split('/') : [];
  return isIPv6(address) ? { bits: toBits(address), length: length ?? Number(written) } : undefined;
}

export function networkOf({ bits }: Span, length: number): Span {
  return { bits: bits - hostBits(bits, length), length };
}

export function covers(outer: Span, inner: Span): boolean {
  return outer.length <= inner.length && networkOf(inner, outer.length).bits === outer.bits;
}

export function prefixText({ bits, length }: Span): string {
  return `${toAddress(bits)}/${length}`;
}

export function moved(span: Span, moves: readonly Move[]): Span {
  const [move] = moves.filter(({ from }) => covers(from, span)).sort((a, b) => b.from.length - a.from.length);
  return move ? { bits: move.to.bits | hostBits(span.bits, move.from.length), length: span.length } : span;
}

/** The case with its addresses and prefixes moved. `exactly` replaces whole prefixes, whose length may change. */
export function withMoves(testCase: Case, moves: readonly Move[], detour: Detour, exactly?: Move): Case {
  const routed = withConfigs(testCase, (config, router) => withDetour(config, router, moves, detour));
  return withScalars(routed, (value) => {
    const span = spanOf(value);
    if (!span) return value;
    const isPrefix = String(value).includes('/');
    if (isPrefix && exactly && prefixText(span) === prefixText(exactly.from)) return prefixText(exactly.to);
    const there = moved(span, moves);
    if (there.bits === span.bits) return value;
    return isPrefix ? prefixText(there) : toAddress(there.bits);
  });
}

function withDetour(config: NodeConfig, router: string, moves: readonly Move[], detour: Detour): NodeConfig {
  const { from, to, owner } = detour;
  const leadsThere = (prefix: unknown): string[] => {
    const span = spanOf(prefix);
    if (!span || covers(span, to) || moved(span, moves) !== span) return [];
    const reached = from.filter((each) => covers(span, each));
    return reached.length === from.length ? [prefixText(to)] : reached.map((each) => prefixText(moved(each, moves)));
  };
  // Of two routes for one prefix the later is kept, so the more specific must come last.
  const lengthOf = ({ prefix }: { prefix: string }) => spanOf(prefix)?.length ?? 0;
  const withCopies = <Route extends Pick<RouteConfig, 'prefix'>>(routes: readonly Route[]) => [
    ...routes,
    ...(router === owner ? [] : routes)
      .toSorted((a, b) => lengthOf(a) - lengthOf(b))
      .flatMap((route) => leadsThere(route.prefix).map((prefix) => ({ ...route, prefix }))),
  ];
  const { routes, remove, srv6Domain } = config as NodeConfig & { srv6Domain?: { sids: string } };
  const removed = remove?.routes;
  const [domain] = leadsThere(srv6Domain?.sids);
  return {
    ...config,
    ...(routes && { routes: latestOfEach(withCopies(routes)) }),
    ...(Array.isArray(removed) && { remove: { ...remove, routes: latestOfEach(withCopies(removed)) } as Removal }),
    ...(domain && { srv6Domain: { ...srv6Domain, sids: domain } }),
  };
}

function latestOfEach<Route extends Pick<RouteConfig, 'prefix' | 'table'>>(routes: readonly Route[]): Route[] {
  return [...new Map(routes.map((route) => [`${route.prefix} ${route.table}`, route])).values()];
}
