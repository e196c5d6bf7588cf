import type { Cause } from '../results.js';
import { STALE, type Sign } from './causes.js';
import type { Suspicion } from './suspects.js';

/**
 * A rule that many cases lean on without being about it. Where the packets do not tell which rule is broken, and a case
 * of this one fails, it explains the cases around it that fail in the same way.
 */
interface Foundation {
  /** The same duty in several documents. */
  readonly rules: readonly string[];
  /** The rules of the cases that lean on it. */
  readonly under: RegExp;
  /** The names of the faults that it shows as. */
  readonly symptom: RegExp;
  /** The symptom itself singles this rule out among the suspects. */
  readonly isTelling?: boolean;
  /** What it means here that a packet came where none was due. */
  readonly deed?: string;
}

const UNEXPLAINED = 'forwards a packet that it must discard';
const EXTRA = /^(forwarded: refusal|extra copy|stream (duplicates|received))/;
const LOST = /^(dropped|refused|early expiry|stream lost)/;
const DISORDER = /^(forwarded: refusal|stream (order|outOfOrder|\w+Latency|jitter))/;
const ASTRAY = /^(wrong (way|segment list|label|candidate path|new)|a header too|forwarded: refusal)/;
const either = (...patterns: RegExp[]) => new RegExp(patterns.map(({ source }) => source).join('|'));

const DETNET = /^(rfc8964|rfc9025|rfc9550|rfc9566|preof|redundancy)\//;
const POLICY = /^(rfc9256|rfc9830|rfc8402\/5|policy-\w+|list-optimize)\//;
const VPN = /^(rfc9252|rfc4364|rfc4659|rfc4271|rfc9800)\//;
const IGP = /^(rfc8667|rfc9352|rfc1142|rfc1195|rfc7981|rfc530[358]|rfc8402|rfc8660)\//;
const IGP_LABELS = /^(rfc8667|rfc8402|rfc8660)\//;
const REPLICATION = ['rfc8964/4.2.2.1/members', 'redundancy/3/replicate', 'preof/encaps/S06'];
const ELIMINATION = ['rfc8964/4.2.2.2/discard', 'redundancy/3/merge'];

/** The first that fits counts. */
export const FOUNDATIONS: readonly Foundation[] = [
  { rules: ['rfc8964/4.2.1/increment'], under: DETNET, symptom: either(/^wrong (new|segment list)/, /^stream lost/) },
  { rules: REPLICATION, under: DETNET, symptom: /^(missing copy|stream lost)/, isTelling: true },
  { rules: ELIMINATION, under: DETNET, symptom: EXTRA, deed: 'forwards a further copy of a packet' },
  { rules: ELIMINATION, under: DETNET, symptom: either(LOST, /^stream order/) },
  {
    rules: ['rfc9550/4.3/buffer', 'rfc8964/4.2.2.3/in-order'],
    under: DETNET,
    symptom: DISORDER,
    deed: 'forwards a packet that must wait for an earlier one',
  },
  { rules: ['rfc9550/4.3/timeout'], under: /^rfc9550/, symptom: either(/^stream \w+Latency/, LOST) },
  { rules: ['rfc9256/2.9/preference', 'rfc9830/2.4/preference'], under: POLICY, symptom: either(ASTRAY, LOST) },
  { rules: ['rfc9256/5.1/weight-0', 'rfc9830/2.4/weight'], under: /weight/, symptom: ASTRAY },
  { rules: ['rfc9256/5.1/first-sid'], under: POLICY, symptom: either(LOST, ASTRAY, /^wrong policy/) },
  { rules: ['rfc9256/8.4.1/highest'], under: /8\.4\.1|8\.8\.2/, symptom: either(/^wrong policy/, ASTRAY) },
  { rules: ['rfc9256/8.8.1/type-1'], under: /8\.8\.|color-only/, symptom: either(/^wrong policy/, ASTRAY) },
  { rules: ['rfc9256/8.2/drop'], under: /drop/, symptom: /^forwarded: refusal/ },
  { rules: ['rfc4271/5.1.5/higher'], under: /higher|preference/, symptom: /^wrong (choice|way)/ },
  { rules: ['rfc4271/3.1/withdrawn'], under: /withdrawn|malformed/, symptom: /^(forwarded: refusal|wrong way)/ },
  { rules: ['rfc7606/2/withdraw'], under: /^rfc(7606|9252|9830)\/.*(withdraw|malformed)$/, symptom: /^session ended/ },
  { rules: ['rfc9252/5/encapsulate'], under: VPN, symptom: either(/^wrong (segment list|new)/, LOST) },
  {
    rules: ['rfc8667/2.1/ignore-algorithm'],
    under: /ignore-algorithm$|^rfc8667\/3\.2/,
    symptom: /^forwarded: refusal/,
  },
  { rules: ['rfc1142/7.2.6/shortest'], under: IGP, symptom: either(LOST, /^wrong way/) },
  { rules: ['rfc9352/5/install'], under: /^(rfc9352|rfc8402)\//, symptom: either(LOST, /^wrong way/) },
  { rules: ['rfc8667/2.1.1.3/keep'], under: IGP_LABELS, symptom: /^a header too few \(other/, isTelling: true },
  { rules: ['rfc8667/2.1/index'], under: IGP_LABELS, symptom: either(ASTRAY, LOST) },
];

/** The new cause of each sign that rests on a broken foundation. */
export function onFoundations(
  signs: readonly Sign[],
  { likeliest, leastKept, isOftenBroken }: Suspicion,
): Map<Sign, Cause> {
  const recast = new Map<Sign, Cause>();
  FOUNDATIONS.forEach(({ rules, under, symptom, isTelling, deed }, index) => {
    const isStale = ({ fault = '' }: Cause) => fault.startsWith(STALE);
    const ownRule = ({ cause }: Sign) => {
      const { suspects, requirements } = cause;
      const prime =
        suspects && !isTelling
          ? [...likeliest(suspects), ...leastKept(suspects)].filter(isOftenBroken)
          : (suspects ?? requirements);
      return isStale(cause) ? undefined : rules.find((id) => prime.includes(id));
    };
    const resting = signs.filter((sign) => {
      const { cause, result } = sign;
      const suspects = cause.suspects?.length === 0 ? result.covers : cause.suspects;
      const leansOnIt = suspects ? suspects.some((id) => under.test(id)) : ownRule(sign);
      return (
        leansOnIt && symptom.test((isStale(cause) ? cause.explainedBy?.[0] : cause.fault) ?? '') && !recast.has(sign)
      );
    });
    if (!resting.some(ownRule)) return;
    const fault = `foundation ${index}`;
    for (const sign of resting) {
      const [rule, { explainedBy = [], summary }] = [ownRule(sign), sign.cause];
      const role = rule
        ? { requirements: [rule], fault }
        : { explainedBy: [...explainedBy, fault], fault: `on ${fault}` };
      const told = summary.replace(UNEXPLAINED, deed ?? UNEXPLAINED);
      recast.set(sign, { ...sign.cause, ...role, summary: told, suspects: undefined, sameAs: undefined });
    }
  });
  return recast;
}
