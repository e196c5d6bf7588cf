import { featureCatalog } from '../../config/feature-catalog.js';
import type { Gap } from '../target.js';
import type { Profile } from './schema.js';

/**
 * Why a profile's device cannot be asked for a feature, if so. A name stands for all of its finer features except
 * those under `lacks`, and a finer name brings the plain form of its whole with it.
 */
export function gapIn({ name, features, lacks = {}, read = {} }: Profile, feature: string): Gap | undefined {
  const wholeOf = (part: string) => featureCatalog().get(part)?.partOf;
  const isListed = features.includes(feature);
  const [, why] = Object.entries(lacks).find(([key]) => key.toLowerCase() === feature.toLowerCase()) ?? [];
  if (why && !isListed) return { cause: 'device', reason: `${name} has no ${feature}: ${why}` };
  if (!isListed && !features.some((listed) => listed === wholeOf(feature) || wholeOf(listed) === feature))
    return { cause: 'profile', reason: `the profile of ${name} does not list the feature ${feature}` };

  const reading = (['sid', 'label'] as const).find((key) => feature.startsWith(`learn.${key}.`) && !(key in read));
  return reading && { cause: 'profile', reason: `the profile of ${name} has no read.${reading} for ${feature}` };
}
