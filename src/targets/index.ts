import { InputError } from '../errors.js';
import { unknownName } from '../input/suggest.js';
import { addCacheToPath } from '../lab/guest/cache.js';
import { packagePath } from '../package-root.js';
import { gobgpTarget } from './gobgp/target.js';
import { frrTarget, frrTestingTarget } from './frr/target.js';
import { linuxTarget } from './linux/target.js';
import { loadProfile } from './profile/load-profile.js';
import { profileTarget } from './profile/target.js';
import { referenceTarget } from './reference/target.js';
import type { Target } from './target.js';

const shippedTargets: Readonly<Record<string, () => Target>> = {
  reference: () => referenceTarget,
  linux: () => linuxTarget,
  frr: frrTarget,
  'frr-testing': frrTestingTarget,
  gobgp: () => gobgpTarget,
  grout: () => shippedProfile('grout'),
  bird: () => shippedProfile('bird'),
};

export const shippedTargetNames = Object.keys(shippedTargets);

/** Users' profiles may have taken the names of the targets that came later, and a copy of a shipped profile has one. */
const RESERVED_NAMES = ['reference', 'linux', 'frr', 'gobgp'];

export function isProfileFile(name: string): boolean {
  return /\.ya?ml$|[/\\]/i.test(name);
}

/** A shipped target by its name, or a profile by its file. */
export function findTarget(name: string): Target {
  addCacheToPath();
  if (isProfileFile(name)) return profileTarget(loadProfile(name, RESERVED_NAMES));
  const target = Object.hasOwn(shippedTargets, name) ? shippedTargets[name] : undefined;
  if (!target)
    throw new InputError(`${unknownName('target', name, shippedTargetNames)} (or give a profile's .yaml file)`);
  return target();
}

/** It is known by its name, so results and the commands that repeat them hold no path of this installation. */
function shippedProfile(name: string): Target {
  return { ...profileTarget(loadProfile(packagePath('targets', `${name}.yaml`))), profile: undefined };
}
