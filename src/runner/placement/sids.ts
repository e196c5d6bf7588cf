import { UnsupportedError } from '../../errors.js';
import type { Case } from '../../suite/case.js';
import { hostBits, SidLayout, toAddress } from '../../targets/sid-layout.js';
import { withBlockSwapped } from './compressed-sids.js';
import { covers, prefixText, spanOf, withMoves, type Move, type Span } from './moves.js';
import { locatorOf, ownSids, type OwnSid } from './own-sids.js';
import { isDeclaration, refuseIfPinned, scalarsOf, withScalars, type Particular } from './rewrite.js';

/** Moves each device's SIDs into its own locator, with all that the case says about them. */
export function withSidsPlaced(written: Case, routers: readonly Particular[]): Case {
  const laidOut = routers.flatMap((router) =>
    router.habits.sids ? { router, layout: new SidLayout(router.habits.sids) } : [],
  );
  let testCase = written;
  for (const { router, layout } of laidOut) testCase = withBlockSwapped(testCase, router, layout);
  for (const { router, layout } of laidOut) testCase = inLocator(testCase, router, layout);
  for (const { router, layout } of laidOut) checkPlaced(testCase, router, layout, laidOut.length);
  return routers.reduce(byName, testCase);
}

function inLocator(testCase: Case, router: Particular, layout: SidLayout): Case {
  const { node, name, habits } = router;
  const [sids, given] = [ownSids(testCase, node.name), locatorOf(testCase, node.name)];
  const locator = locatorFor(testCase, router, layout);
  const plain = sids.filter(({ blockLength }) => blockLength === undefined);
  const isNew = given && prefixText(given) !== prefixText(locator);
  // What the device picks is moved even if it fits, so that the rehearsal shows whether the case can bear that.
  const strays = plain.filter((sid) => (habits.choosesSids && sid.name) || !fits(sid, locator, layout));
  if (strays.length === 0 && !isNew) return testCase;
  refuseIfPinned(testCase, name, 'SIDs');

  const mentioned = scalarsOf(testCase).flatMap(({ value }) => spanOf(value) ?? []);
  const moves = new Map<string, Move>();
  let number = layout.functions.first;
  const next = () => spanOf(layout.sidIn(prefixText(locator), number), layout.sidLength) as Span;
  for (const sid of strays) {
    if (moves.has(prefixText(sid))) continue;
    if (sid.length < layout.sidLength)
      throw new UnsupportedError(
        `the case has a SID of ${sid.length} bits, and those of ${name} have ${layout.sidLength}`,
      );
    while (mentioned.some((span) => covers(next(), span))) number++;
    if (number > layout.functions.last)
      throw new UnsupportedError(`the case needs more SIDs than ${name} has functions`);
    moves.set(prefixText(sid), { from: sid, to: { ...next(), length: sid.length } });
    number++;
  }
  // The other addresses of the old locator, such as a source address, get function 0, which is no SID's.
  const others = isNew ? mentioned.filter((span) => span.length === 128 && covers(given, span)) : [];
  for (const from of others.filter((span) => !sids.some((sid) => covers(sid, span)))) {
    const bits = locator.bits + (from.bits === given?.bits ? 0n : BigInt(moves.size + 1));
    if (!moves.has(prefixText(from))) moves.set(prefixText(from), { from, to: { bits, length: 128 } });
  }
  const detour = { from: strays.length > 0 ? strays : [given as Span], to: locator, owner: node.name };
  return withMoves(testCase, [...moves.values()], detour, isNew ? { from: given, to: locator } : undefined);
}

/** The one that the case has given the router, by name or by its SIDs, if the device can have it. */
function locatorFor(testCase: Case, { node }: Particular, layout: SidLayout): Span {
  const isFit = (span?: Span) => span?.length === layout.locatorLength && layout.isInBlock(toAddress(span.bits));
  const sids = Object.fromEntries(
    Object.entries(testCase.configure[node.name]?.sids ?? {}).filter(([, { sid }]) => spanOf(sid)),
  );
  const candidates = [locatorOf(testCase, node.name), spanOf(layout.locatorOf({ sids }))];
  const kept = layout.space.locator === undefined ? candidates.find(isFit) : undefined;
  return kept ?? (spanOf(layout.locatorFor(node)) as Span);
}

function fits(sid: OwnSid, locator: Span, layout: SidLayout): boolean {
  const number = layout.functionOf(toAddress(sid.bits)) ?? 0;
  const { first, last } = layout.functions;
  const isWhole = sid.length >= layout.sidLength && hostBits(sid.bits, layout.sidLength) === 0n;
  return covers(locator, sid) && isWhole && number >= first && number <= last;
}

function checkPlaced(testCase: Case, router: Particular, layout: SidLayout, devices: number): void {
  const { node, name } = router;
  const refuse = (why: string) => {
    throw new UnsupportedError(why);
  };
  if (devices > 1 && layout.space.locator) refuse(`${name} has one locator, and this lab has more routers`);
  const locator = locatorFor(testCase, router, layout);
  const isAstray = (sid: OwnSid) => sid.blockLength === undefined && !fits(sid, locator, layout);
  const scalars = scalarsOf(testCase).filter(({ path }) => path[0] === 'configure' && path[1] === node.name);
  const isShared = scalars.some(({ value, path }) => isDeclaration(path, node.name) && `${value}`.startsWith('$'));
  if (isShared || ownSids(testCase, node.name).some(isAstray))
    refuse(`the case gives ${node.name} a SID of another router, and ${name} has SIDs only in its own locator`);
  const lengths = { block: layout.blockLength, node: layout.space.nodeLength, function: layout.space.functionLength };
  const differs = ({ value, path }: (typeof scalars)[number]) =>
    path.length === 5 && path[3] === 'structure' && (lengths[path[4] as keyof typeof lengths] ?? value) !== value;
  if (scalars.some(differs)) refuse(`the case sets a SID structure other than that of ${name}`);
}

/** A SID that the device picks is known only by its name until then. */
function byName(testCase: Case, { node, name, habits }: Particular): Case {
  const picked = habits.choosesSids ? ownSids(testCase, node.name).filter((sid) => sid.name) : [];
  // Without `sids`, the device may as well take the values that it is given. A uN is its locator, and so is not picked.
  const isLocator = ({ length }: Span) => habits.sids && length === new SidLayout(habits.sids).locatorLength;
  const sids = picked.filter((sid) => !isLocator(sid));
  if (sids.length === 0) return testCase;
  return withScalars(testCase, (value, path) => {
    const span = isDeclaration(path, node.name) ? undefined : spanOf(value);
    const sid = span && sids.find((each) => covers(each, span));
    if (habits.sids && sids.some(({ blockLength }) => blockLength !== undefined))
      throw new UnsupportedError(`the case spells out compressed SIDs, and ${name} picks its own`);
    if (!sid) return value;
    if (span.bits === sid.bits && !`${value}`.includes('/')) return `$${node.name}.${sid.name}`;
    if (!habits.sids) return value;
    throw new UnsupportedError(`the case builds addresses or prefixes from its SIDs, and ${name} picks its own`);
  });
}
