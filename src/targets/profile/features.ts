import { featureCatalog } from '../../config/feature-catalog.js';
import { LISTED_APART } from '../../config/feature-words.js';
import type { Gap } from '../target.js';
import type { Profile } from './schema.js';

/**
 * Why a profile's device cannot be asked for a feature, if so. A name stands for all of its finer features except
 * those under `lacks`, and a finer name brings the plain form of its whole with it.
 */
export function gapIn({ name, features, lacks = {}, alwaysFlavors = {} }: Profile, feature: string): Gap | undefined {
  const wholeOf = (part: string) => featureCatalog().get(part)?.partOf;
  const [behavior = '', flavor = ''] = feature.split('+');
  const isListed = features.includes(feature) || alwaysFlavors[behavior]?.includes(flavor);
  const [, why] = Object.entries(lacks).find(([key]) => key.toLowerCase() === feature.toLowerCase()) ?? [];
  if (why && !isListed) return { cause: 'device', reason: `${name} has no ${feature}: ${why}` };
  const whole = LISTED_APART.has(feature) ? undefined : wholeOf(feature);
  if (!isListed && !features.some((listed) => listed === whole || wholeOf(listed) === feature))
    return { cause: 'profile', reason: `the profile of ${name} does not list the feature ${feature}` };
  return undefined;
}
