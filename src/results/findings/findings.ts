import { isMandatory } from '../levels.js';
import { HARMS, type Cause, type Failure, type Finding, type Results } from '../results.js';
import { sectionOf } from '../summary.js';
import { byFault, groupBy, type Member } from './by-fault.js';
import { signsIn, type Sign } from './causes.js';
import { onFoundations } from './foundations.js';
import { OUTCOME } from './signal-cause.js';
import { withSilences } from './silence.js';
import { suspicionIn } from './suspects.js';

/** The distinct faults of a run, the worst first. */
export function findingsOf(results: Results): Finding[] {
  return grouped(results).map(({ finding }) => finding);
}

/** The results with their findings. Each failure now cites the rule that the whole run points to. */
export function withFindings(results: Results): Results {
  const groups = grouped(results);
  const corrected = new Map<Cause, Cause>();
  for (const { finding, members } of groups) {
    for (const { written, echo: cause = written, role, rules } of members) {
      // A finding may break several rules, and the fault that explains this cause has the one for it.
      const kin = role === 'explained' ? members.filter((other) => other.role !== 'explained') : [];
      const reasons = kin.filter((other) => cause.explainedBy?.includes(other.cause.fault ?? ''));
      const alike = (reasons.length > 0 ? reasons : kin).find((other) => other.cause.behavior === cause.behavior);
      const cited = role === 'explained' ? (alike?.rules ?? finding.requirements.slice(0, 1)) : rules;
      if (cited !== cause.requirements) corrected.set(cause, { ...cause, requirements: [...cited] });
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
    .flatMap(([target, signs]) => {
      const suspicion = suspicionIn(signs, results.cases, (id) => !onlyWarns(id));
      const quiet = withSilences(signs, results.cases, target);
      const recast = onFoundations(quiet, suspicion);
      const told = quiet.map((sign) => {
        const cause = recast.get(sign) ?? sign.cause;
        // Of suspects that the run cannot tell apart, the first is what the case is about.
        return {
          ...sign,
          cause,
          written: sign.cause,
          rules: cause.suspects ? suspicion.likeliest(cause.suspects).slice(0, 1) : cause.requirements,
        };
      });
      return byFault(told, onlyWarns).map((members) => ({ finding: tell(members, target, onlyWarns), members }));
    })
    .sort((a, b) => compare(severityOf(a.finding), severityOf(b.finding)));
}

function tell(members: readonly Member[], target: string, onlyWarns: (id: string) => boolean): Finding {
  const cited = (role: Member['role'], among = members) => {
    const ids = among.flatMap((member) => (member.role === role ? member.rules : []));
    return [...groupBy(ids, (id) => id)].sort(([, a], [, b]) => b.length - a.length).map(([id]) => id);
  };
  // A fault that shows with and without a flavour is told without it.
  const flavorsOf = ({ role, cause }: Member) =>
    role === 'own' ? (cause.behavior ?? '').split(/ with | and /).length : Infinity;
  const fewest = members.reduce((least, member) => Math.min(least, flavorsOf(member)), Infinity);
  const [mostCited = ''] = cited(
    'own',
    members.filter((member) => flavorsOf(member) === fewest),
  );
  const byBehavior = groupBy(members, ({ cause }) => cause.behavior ?? '');
  const rankOf = ({ role, result, failure, cause, written, rules }: Member) => [
    ['own', 'part', 'explained'].indexOf(role),
    Number(rules.length > 0 && !rules.includes(mostCited)),
    Number(!rules.some((id) => result.covers.includes(id))),
    Number(written.suspects !== undefined && !rules.includes(result.covers[0] ?? '')),
    HARMS.indexOf(cause.harm),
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
  const { result, failure, cause, written, silence, rules } = ordered[0] as Member;
  const requirements = distinct([...rules, ...cited('own'), ...cited('part')]);
  // Where only the case knows what makes the deed wrong, its title says it.
  const context =
    written.suspects && (written.sameAs === OUTCOME || !written.field) && cause.summary === written.summary
      ? `, in the test "${result.title}"`
      : '';
  return {
    summary: `${cause.summary}${silence ? ', and no such error came in the whole run' : context}`,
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
