import type { Cause } from '../results.js';
import { STALE, type Sign } from './causes.js';

/** A sign, and how it came to be in its finding. */
export interface Member extends Sign {
  readonly role: 'own' | 'part' | 'explained';
  /** The cause as its failure has it. */
  readonly written: Cause;
  /** Those of its cause, or the likeliest of its suspects. */
  readonly rules: readonly string[];
}

type Told = Omit<Member, 'role'>;

/** One symptom may have any number of reasons, so each suspected rule makes a fault of its own. */
const against = (name: string, { cause, rules }: Told) =>
  cause.suspects && !name.startsWith(STALE) ? `${name} against ${rules[0] ?? ''}` : name;
const faultOf = (sign: Told) => against(sign.cause.fault ?? sign.cause.summary, sign);

/** The signs of each distinct fault. */
export function byFault(signs: readonly Told[], onlyWarns: (id: string) => boolean): Member[][] {
  const shown = groupBy(signs, faultOf);
  const commonest = [...shown].sort(([, a], [, b]) => b.length - a.length).map(([fault]) => fault);
  const plainest = (fault = '') =>
    shown.get(fault)?.toSorted((a, b) => (a.cause.explainedBy?.length ?? 0) - (b.cause.explainedBy?.length ?? 0))[0];
  const place = (sign: Told, passed: readonly string[] = []): { fault: string; role: Member['role'] } => {
    const [{ cause }, fault] = [sign, faultOf(sign)];
    const isWider = (other: string) => shown.has(other) && other !== fault && !passed.includes(other);
    const [namesake] = commonest.filter((other) => other.startsWith(`${cause.fault} against `) && !other.endsWith(' '));
    const alike = namesake && cause.suspects && isSame(sign, plainest(namesake) as Told, onlyWarns) ? [namesake] : [];
    const unchanged = cause.fault?.startsWith(STALE) ? [against(cause.explainedBy?.[0] ?? '', sign)] : [];
    const explaining = [...(cause.explainedBy ?? []), ...alike, ...unchanged].find(isWider);
    const wider = plainest(explaining ?? cause.partOf?.find(isWider));
    if (!wider) return { fault, role: 'own' };
    return { fault: place(wider, [...passed, fault]).fault, role: explaining ? 'explained' : 'part' };
  };
  const placed = signs.map((sign) => ({ ...sign, ...place(sign) }));

  // Two faults that each explain the other would trade their signs. The one that shows more often keeps them all.
  const rooted = new Set(placed.flatMap(({ fault, role }) => (role === 'own' ? fault : [])));
  const members = placed.map((member) => {
    if (rooted.has(member.fault)) return member;
    const other = place(plainest(member.fault) ?? member).fault;
    const [fault = other] = rooted.has(other)
      ? []
      : [member.fault, other].sort().sort((a, b) => (shown.get(b)?.length ?? 0) - (shown.get(a)?.length ?? 0));
    return { ...member, fault, role: faultOf(member) === fault ? ('own' as const) : member.role };
  });
  const kinOf = ([first]: readonly Told[] = []) =>
    first?.silence ?? (first?.cause.sameAs && against(first.cause.sameAs, first));
  return [...groupBy(members, ({ fault }) => kinOf(shown.get(fault)) ?? fault).values()];
}

/**
 * A working twin suspects no rule, and one wrong value in a message has one reason whatever its cases are about.
 * A broken recommendation explains no broken MUST.
 */
function isSame(sign: Told, other: Told, onlyWarns: (id: string) => boolean): boolean {
  if (sign.rules.length === 0) return true;
  const isMilder = other.rules.every(onlyWarns) && !sign.rules.every(onlyWarns);
  return sign.cause.harm === 'wrong signalling' && !isMilder && [sign, other].every(wantsOneValue);
}

/** A case that rules values out is about an exception, in which the router may only have done the usual thing. */
function wantsOneValue({ cause, failure }: Told): boolean {
  const mismatch = failure.mismatches.find(({ field }) => field === cause.field);
  return cause.field !== undefined && !/^\{ (oneOf|not|min|max):/.test(mismatch?.expected ?? '');
}

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) (groups.get(keyOf(item)) ?? groups.set(keyOf(item), []).get(keyOf(item)))?.push(item);
  return groups;
}
