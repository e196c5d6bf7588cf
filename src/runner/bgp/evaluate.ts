import { nodeIdOf, systemIdOf } from '../../control-plane/isis/identity.js';
import { serviceSidFault } from '../../control-plane/service-sid.js';
import type { Mismatch } from '../../results/results.js';
import { isCondition, LIST_CONDITIONS } from '../../suite/bgp/check-values.js';
import { SENT, type SignalExpectation } from '../../suite/bgp/written.js';
import type { References } from '../../suite/references.js';
import { parseHex } from '../../wire/address.js';
import type { CodePoints } from '../../wire/code-point.js';
import { attributeName } from '../../wire/control-plane/attributes.js';
import { decodeMessage } from '../../wire/control-plane/bgp-message.js';
import { nextHopAddress, routeKey, type BgpRoute, type Destination } from '../../wire/control-plane/routes.js';
import { nameOf } from '../../wire/control-plane/tlvs.js';
import { fieldsOf, itemsOf, type FieldValue, type Fields } from '../../wire/field.js';
import { closest, differences } from './differences.js';
import type { Said, Seen } from './observer.js';
import { faultySids, linkStateSidFault } from './valid-sids.js';

export interface Scene {
  readonly said: Said;
  /** Where in the capture the step began. */
  readonly start: number;
  readonly sent: readonly (Destination & Partial<BgpRoute>)[];
  readonly controls: ReadonlySet<string>;
  readonly saved?: References;
}

export interface Finding {
  /** Absent if the expectation is met. */
  readonly problem?: string;
  readonly mismatches?: Mismatch[];
  readonly actual?: Fields;
  readonly evidence?: Seen;
}

/** What a speaker may change when it passes a route on; a case that cares names them. */
const CHANGEABLE = ['asPath', 'nextHop', 'localPref', 'med', 'originatorId', 'clusterList'];

/** Whether an expectation, whose `family` is filled in, holds at this moment. */
export function evaluate(expectation: SignalExpectation, scene: Scene, codePoints: CodePoints): Finding {
  const { message, lsp, absent } = expectation;
  if (message) {
    const finding = amongMessages(message, scene, codePoints);
    return expectation.optional && !finding.evidence ? {} : finding;
  }
  if (lsp !== undefined) return amongLsps(expectation, scene, codePoints);
  const { said, controls, sent } = scene;
  const routes = [...said.routes].flatMap(([key, route]) =>
    route.family === expectation.family && !controls.has(key) ? [route] : [],
  );
  const pattern = absent ?? expectation.announced;
  const sameAs = (one: Destination) => (other: Destination) => routeKey(one) === routeKey(other);
  const isMeant = (route: Destination) =>
    route.family === expectation.family &&
    (pattern === SENT ? sent.some(sameAs(route)) : differences(pattern, route.nlri, '', codePoints).length === 0);
  const meant = routes.filter(isMeant);

  if (absent !== undefined) {
    const route = meant.find((each) => attributeDifferences(expectation, each, [], codePoints).length === 0);
    return route
      ? { problem: 'a route stands that must not', actual: shown(route), evidence: route }
      : { evidence: said.gone.findLast(isMeant) };
  }
  const missing =
    pattern === SENT
      ? sent.find((route) => !meant.some(sameAs(route)))?.nlri
      : meant.length === 0
        ? pattern
        : undefined;
  if (missing !== undefined && !expectation.optional) {
    const near = closest(
      routes.filter(({ nlri }) => typeof nlri !== 'object' || nameOf(missing) in nlri),
      ({ nlri }) => differences(missing, nlri, 'nlri', codePoints),
    );
    return {
      problem: 'the expected route did not appear',
      mismatches: near?.mismatches,
      actual: near && shown(near.item),
    };
  }
  for (const route of meant) {
    const original = pattern === SENT ? sent.find(sameAs(route)) : undefined;
    const mismatches = [
      ...differences(original?.nlri ?? pattern, route.nlri, 'nlri', codePoints, scene.saved),
      ...attributeDifferences(expectation, route, original?.attributes ?? [], codePoints, scene.saved),
      ...(expectation.validSids ? invalidSids(route) : []),
    ];
    if (mismatches.length > 0)
      return { problem: 'the route differs', mismatches, actual: shown(route), evidence: route };
  }
  return { evidence: meant.toSorted((a, b) => a.at - b.at)[0] };
}

function invalidSids(route: BgpRoute): Mismatch[] {
  const [name, actual] =
    route.family === 'link-state' ? ['linkState', linkStateSidFault(route)] : ['prefixSid', serviceSidFault(route)];
  return actual ? [{ field: `attributes.${name}`, expected: 'a valid SID', actual }] : [];
}

function attributeDifferences(
  { attributes = [], without = [], nextHop }: SignalExpectation,
  route: BgpRoute,
  sent: readonly FieldValue[],
  codePoints: CodePoints,
  saved?: References,
): Mismatch[] {
  const named = [...CHANGEABLE, ...without, ...attributes.map(attributeName)];
  const unchanged = sent
    .filter((entry) => !named.includes(attributeName(entry)))
    .map((entry) => ({ [nameOf(entry)]: fieldsOf(entry)[nameOf(entry)] }));
  // A route may come without the BGP-LS Attribute, and that meets a pattern that demands none of its TLVs.
  const isBare = !route.attributes.some((entry) => attributeName(entry) === 'linkState');
  const isExcused = ({ linkState }: Fields) =>
    isBare && isCondition(linkState, LIST_CONDITIONS) && differences(linkState, [], '', codePoints).length === 0;
  const wanted = [...unchanged, ...attributes.filter((pattern) => !isExcused(pattern))];
  const unwanted = route.attributes.filter((entry) => without.includes(attributeName(entry)));
  return [
    ...differences(nextHop, nextHopAddress(route), 'nextHop', codePoints, saved),
    ...differences({ including: wanted }, route.attributes, 'attributes', codePoints, saved),
    ...unwanted.flatMap((entry) =>
      differences({ excluding: [{ [nameOf(entry)]: 'any' }] }, [entry], 'attributes', codePoints),
    ),
  ];
}

function amongMessages(written: Fields, { said, start, saved }: Scene, codePoints: CodePoints): Finding {
  const pattern = typeof written.raw === 'string' ? decodeMessage(parseHex(written.raw), codePoints) : written;
  const kind = nameOf(pattern);
  const candidates = said.messages.filter(({ at, message }) => kind in message && (at >= start || kind === 'open'));
  const near = closest(candidates, ({ message }) => differences(pattern, message, '', codePoints));
  if (!near) return { problem: `the expected ${kind.toUpperCase()} did not appear` };
  const mismatches = differences(pattern, near.item.message, '', codePoints, saved);
  const problem = mismatches.length > 0 ? `the ${kind.toUpperCase()} differs` : undefined;
  return { problem, mismatches, actual: near.item.message, evidence: near.item };
}

/** The pattern is held against the TLVs of one system, from all its fragments together. */
function amongLsps(
  { lsp: pattern, system, validSids }: SignalExpectation,
  { said, saved }: Scene,
  codePoints: CodePoints,
): Finding {
  const origin = system === undefined ? '' : nodeIdOf(systemIdOf(system));
  const all = [...said.lsps].flatMap(([id, seen]) => (id.startsWith(origin) ? [seen] : []));
  const systems = [...new Set(all.map(({ lsp }) => String(lsp.id).slice(0, 14)))].map((id) => {
    const fragments = all.filter(({ lsp }) => String(lsp.id).startsWith(id));
    return { id, tlvs: fragments.flatMap(({ lsp }) => itemsOf(lsp.tlvs)), seen: fragments[0] };
  });
  const near = closest(systems, ({ tlvs }) => differences(pattern, tlvs, 'lsp', codePoints));
  if (!near) return { problem: 'no LSP appeared' };
  const { id, tlvs, seen } = near.item;
  const faults = (validSids ? faultySids(tlvs) : []).map(({ sid, fault }) => ({
    field: sid,
    expected: 'a valid SID',
    actual: fault,
  }));
  const mismatches = [...differences(pattern, tlvs, 'lsp', codePoints, saved), ...faults];
  return {
    problem: mismatches.length > 0 ? 'the LSP differs' : undefined,
    mismatches,
    actual: { id, tlvs },
    evidence: seen,
  };
}

function shown({ family, nlri, nextHop, attributes }: BgpRoute): Fields {
  return { family, nlri, nextHop, attributes };
}
