import { schemeNames, type SchemeName } from '../../compression/schemes.js';
import type { EncodeOptions, Segment } from '../../compression/segment.js';
import { inferBlock, variants } from '../../compression/variants.js';
import { compressionVocabulary, sidKnowledge } from '../../config/compression/index.js';
import { configCheckers } from '../../config/schema.js';
import { ipv6 } from '../../config/values.js';
import { InputError, messageOf } from '../../errors.js';
import { choice, listOf, mapping } from '../../input/schema.js';
import { unknownName } from '../../input/suggest.js';
import { validateDocument } from '../../input/validate.js';
import { readYaml } from '../../input/yaml.js';
import { formatIp, parseIpv6 } from '../../wire/address.js';

/** One list for one encoder. */
export interface Request {
  readonly name: string;
  readonly scheme: SchemeName;
  readonly segments: readonly Segment[];
  readonly options: EncodeOptions;
  /** The block length, where it was not given with each SID. */
  readonly block?: number;
}

export interface ListFlags {
  readonly scheme?: readonly string[];
  readonly block?: number;
  readonly limit: number;
}

/** No scheme carries more: Segments Left has 8 bits, and a container holds at most 16 SIDs. */
const MOST_SIDS = 2048;
const USUAL = Object.keys(variants).filter((name) => !/^vsid-(?!16$|32$)/.test(name));

export function requestsFor(written: readonly string[], flags: ListFlags): Request[] {
  const sids = written.flatMap((text) => text.split(/[\s,]+/).filter(Boolean)).map(parseSid);
  if (sids.length === 0) throw new InputError('give the SIDs in travel order, or --file');
  if (sids.length > MOST_SIDS) throw new InputError(`the list has ${sids.length} SIDs, and the limit is ${MOST_SIDS}`);
  const block = flags.block ?? inferBlock(sids);
  const names = new Set(flags.scheme?.flatMap(variantsNamed) ?? USUAL);
  return Object.entries(variants)
    .filter(([name]) => names.has(name))
    .map(([name, { scheme, describe }]) => ({
      name,
      scheme,
      block,
      segments: describe(sids, block),
      options: { policyTranslation: { limit: flags.limit, topology: [sids] } },
    }));
}

/** A list whose SIDs come with their flavours and structure, as a head-end would learn them. */
export function requestIn(file: string): Request {
  const { policyTranslation } = compressionVocabulary.sections;
  const { popAtPenultimate } = compressionVocabulary.routeOptions;
  const schema = mapping({
    compress: choice(schemeNames),
    segments: listOf(mapping({ sid: ipv6, ...sidKnowledge }), 1, MOST_SIDS),
    policyTranslation,
    popAtPenultimate,
  });
  const { compress, segments, ...options } = validateDocument(schema, readYaml(file), configCheckers);
  return { name: compress, scheme: compress, segments, options };
}

function parseSid(text: string, index: number): string {
  try {
    return formatIp(parseIpv6(text));
  } catch (error) {
    throw new InputError(`SID ${index + 1}: ${messageOf(error)}`);
  }
}

/** A name without its length stands for the usual lengths. */
function variantsNamed(written: string): string[] {
  const wanted = written.toLowerCase();
  const names = Object.hasOwn(variants, wanted)
    ? [wanted]
    : USUAL.filter((name) => name.replace(/-\d+$/, '') === wanted);
  if (names.length === 0) throw new InputError(unknownName('scheme', written, Object.keys(variants)));
  return names;
}
