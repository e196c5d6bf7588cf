import { fieldsOf } from '../../wire/field.js';
import type { CaseResult, Cause, Failure, Mismatch } from '../results.js';
import { brief, capitalized } from './brief.js';

const harm = 'wrong signalling';

/** The cause of a failure in BGP or IS-IS; undefined for any other. */
export function signalCause(failure: Failure, { title }: CaseResult): Cause | undefined {
  const { message, mismatches, requirements, sent, expected, actual } = failure;
  const isSignal = [sent, expected, actual].some((layers) => layers?.[0]?.bgp ?? layers?.[0]?.isis);
  if (!isSignal && !/\bBGP\b|\bLSP\b|adjacency/.test(message)) return undefined;
  const { announced, absent, message: written, lsp } = expected?.[0]?.bgp ?? {};
  const [first] = mismatches;
  // The nearest of other routes differs in everything, and tells nothing.
  if (first && !message.includes('did not appear')) {
    const carrier = announced
      ? 'a route'
      : lsp
        ? 'an LSP'
        : `a ${Object.keys(fieldsOf(written))[0]?.toUpperCase() ?? 'message'}`;
    const [deed, key] = difference(first);
    const summary = `The router sends ${carrier.replace(/^a (?=[OU])/, 'an ')} ${deed}`;
    return { summary, requirements, harm, field: first.field, fault: `${harm}: ${key}` };
  }
  // Without a field to name, what the case is about says the most.
  const ofRoute = absent
    ? 'the router advertises a route that it must not'
    : announced && 'the router does not advertise a route that is due';
  const symptom = ofRoute || message.replace(/ on \S+ -> \S+$/, '').replace(/ of \S+ with \S+/, '');
  const fault = `${harm}: ${symptom.replace(/ \(.*/, '')} against ${requirements[0]}`;
  return { summary: `${capitalized(symptom)}, in the test "${title}"`, requirements, harm, fault };
}

/** In words, and as a key that leaves out the values. */
function difference({ field, expected, actual }: Mismatch): [deed: string, key: string] {
  const path = field.replace(/\[\d+\]/g, '');
  const names = path.split('.').filter((name) => !['attributes', 'tlvs', 'value', 'lsp', ''].includes(name));
  const place = names.slice(-2).join('.');
  const within = place ? ` in its ${place}` : '';
  const [, how, name] = /^(an item|no|one) (?:\{ )?"?([\w./:]+?)(?::? |"|$)/.exec(expected) ?? [];
  if (how === 'an item')
    return [`that lacks ${brief(expected.slice(how.length + 1))}${within}`, `${path} lacks ${name}`];
  if (how === 'no') return [`with ${name}${within}, which it must not have`, `${path} has ${name}`];
  if (how === 'one') return [`that has not exactly one ${name}${within}`, `${path} repeats ${name}`];
  if (actual === 'absent') return [`without ${place}`, `${path} is absent`];
  return [`whose ${place || 'content'} is ${brief(actual)}, not ${brief(expected)}`.replaceAll('"', ''), path];
}
