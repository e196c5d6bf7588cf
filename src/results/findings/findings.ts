import { isMandatory } from '../levels.js';
import { HARMS, type Cause, type Failure, type Finding, type Results } from '../results.js';
import { sectionOf } from '../summary.js';
import { signsIn, type Sign } from './causes.js';
import { withSilences } from './silence.js';

/** A sign, and how it came to be in its finding. */
interface Member extends Sign {
  readonly role: 'own' | 'part' | 'explained';
}

/** The distinct faults of a run, the worst first. */
export function findingsOf(results: Results): Finding[] {
  return grouped(results).map(({ finding }) => finding);
}

/** The results with their findings. A failure that a wider fault explains now cites that fault's rule. */
export function withFindings(results: Results): Results {
  const groups = grouped(results);
  const corrected = new Map<Cause, Cause>();
  for (const { finding, members } of groups) {
    for (const { cause } of members.filter(({ role }) => role === 'explained')) {
      const alike = members.find((other) => other.role !== 'explained' && other.cause.behavior === cause.behavior);
      corrected.set(cause, { ...cause, requirements: alike?.cause.requirements ?? finding.requirements.slice(0, 1) });
    }
  }
  const recite = (failure: Failure): Failure => {
    if (!failure.causes?.some((cause) => corrected.has(cause))) return failure;
    const causes = failure.causes.map((cause) => corrected.get(cause) ?? cause);
    return { ...failure, causes, requirements: distinct(causes.flatMap(({ requirements }) => requirements)) };
  };
  return {
    ...results,
    cases: results.cases.map((result) => ({ ...result, failures: result.failures.map(recite) })),
    findings: groups.map(({ finding }) => finding),
  };
}

function grouped(results: Results): { finding: Finding; members: Member[] }[] {
  const targetOf = ({ result, failure }: Sign) => result.targets[failure.node ?? ''] ?? results.target;
  const levels = new Map(results.requirements.map(({ id, level }) => [id, level]));
  const onlyWarns = (id: string) => !results.strict && !isMandatory(levels.get(id));
  return [...groupBy(results.cases.flatMap(signsIn), targetOf)]
    .flatMap(([target, signs]) =>
      byFault(withSilences(signs, results.cases, target)).map((members) => ({
        finding: tell(members, target, onlyWarns),
        members,
      })),
    )
    .sort((a, b) => compare(severityOf(a.finding), severityOf(b.finding)));
}

function byFault(signs: readonly Sign[]): Member[][] {
  const faultOf = ({ fault, summary }: Cause) => fault ?? summary;
  const shown = groupBy(signs, ({ cause }) => faultOf(cause));
  const place = (cause: Cause, passed: readonly string[] = []): { fault: string; role: Member['role'] } => {
    const fault = faultOf(cause);
    const isWider = (other: string) => shown.has(other) && other !== fault && !passed.includes(other);
    const explaining = cause.explainedBy?.find(isWider);
    const [wider] = (shown.get(explaining ?? cause.partOf?.find(isWider) ?? '') ?? []).toSorted(
      (a, b) => (a.cause.explainedBy?.length ?? 0) - (b.cause.explainedBy?.length ?? 0),
    );
    if (!wider) return { fault, role: 'own' };
    return { fault: place(wider.cause, [...passed, fault]).fault, role: explaining ? 'explained' : 'part' };
  };
  const members = signs.map((sign) => ({ ...sign, ...place(sign.cause) }));
  const kinOf = ([first]: readonly Sign[] = []) => first?.silence ?? first?.cause.sameAs;
  return [...groupBy(members, ({ fault }) => kinOf(shown.get(fault)) ?? fault).values()];
}

function tell(members: readonly Member[], target: string, onlyWarns: (id: string) => boolean): Finding {
  const cited = (role: Member['role']) => {
    const ids = members.flatMap((member) => (member.role === role ? member.cause.requirements : []));
    return [...groupBy(ids, (id) => id)].sort(([, a], [, b]) => b.length - a.length).map(([id]) => id);
  };
  const [mostCited = ''] = cited('own');
  const byBehavior = groupBy(members, ({ cause }) => cause.behavior ?? '');
  const rankOf = ({ role, result, failure, cause }: Member) => [
    ['own', 'part', 'explained'].indexOf(role),
    Number(cause.requirements.length > 0 && !cause.requirements.includes(mostCited)),
    Number(!cause.requirements.some((id) => result.covers.includes(id))),
    Number(failure.twin === true),
    Number(result.provisional !== undefined),
    Object.keys(result.targets).length,
    cause.behavior?.length ?? 0,
    -(byBehavior.get(cause.behavior ?? '')?.length ?? 0),
    failure.twin ? 0 : failure.step,
    result.hops.filter(({ step, outcome }) => step === failure.step && outcome === 'sent').length,
    Number(!result.id.startsWith(`${sectionOf(mostCited).spec}/`)),
    failure.causes?.length ?? 1,
    result.hops.reduce((octets, { bytes }) => octets + bytes.length, 0),
  ];
  const ranked = members.map((member) => ({ member, rank: rankOf(member) })).sort((a, b) => compare(a.rank, b.rank));
  const ordered = ranked.map(({ member }) => member);
  const { result, failure, cause, silence } = ordered[0] as Member;
  const requirements = distinct([...cause.requirements, ...cited('own'), ...cited('part')]);
  return {
    summary: silence ? `${cause.summary}, and no such error came in the whole run` : cause.summary,
    target,
    requirements,
    cases: distinct(ordered.map((member) => member.result.id)),
    verdict: cause.harm !== 'crash' && requirements.length > 0 && requirements.every(onlyWarns) ? 'warn' : 'fail',
    harm: cause.harm,
    behaviors: distinct(ordered.flatMap((member) => member.cause.behavior ?? [])),
    evidence: result.failures.indexOf(failure),
  };
}

function severityOf({ verdict, harm, cases }: Finding): number[] {
  return [Number(verdict === 'warn'), HARMS.indexOf(harm), -cases.length];
}

function compare(a: readonly number[], b: readonly number[]): number {
  return a.map((value, index) => value - (b[index] ?? 0)).find(Boolean) ?? 0;
}

function distinct<Item>(items: readonly Item[]): Item[] {
  return [...new Set(items)];
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) (groups.get(keyOf(item)) ?? groups.set(keyOf(item), []).get(keyOf(item)))?.push(item);
  return groups;
}
