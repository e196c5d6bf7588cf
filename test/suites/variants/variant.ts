import { families } from '../../../src/forwarder/families.js';
import { referenceWith } from '../../../src/targets/reference/target.js';
import { reconfigured } from '../../support/featureless.js';

// A variant is one choice that a specification leaves to a router, made otherwise than the reference makes it.
// It is a function of `differs`, which it calls whenever its choice has an effect, and returns any of these:
//   config(config)   the configuration as the router understands it
//   family           a forwarder family, which comes after the shipped ones
//   target           keys of the target, such as the features that it lacks
//   patch            [prototype, method, (original) => replacement], in force during the run

/** The reference with all these variants at once, and a function that takes the patches off again. */
export function routerWith(variants, differs) {
  const parts = Object.entries(variants).map(([name, make]) => make(() => differs(name)));
  const all = (key) => parts.flatMap((part) => (part[key] ? [part[key]] : []));
  const restorers = all('patch').map(([prototype, method, replace]) => {
    const original = prototype[method];
    prototype[method] = replace(original);
    return () => (prototype[method] = original);
  });
  const reference = referenceWith([...families, ...all('family')]);
  const rewrite = (config) => all('config').reduce((so, change) => change(so), config);
  return {
    target: Object.assign(reconfigured(reference, rewrite), ...all('target')),
    restore: () => restorers.reverse().forEach((restore) => restore()),
  };
}

export const mapValues = (object, change) =>
  object && Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
