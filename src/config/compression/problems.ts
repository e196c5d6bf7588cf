import { CannotCarry } from '../../compression/segment.js';
import { parsePrefix } from '../../wire/address.js';
import { UET_FLAVORS } from '../../wire/compression/uet.js';
import { compressedHeaders } from './policy.js';
import { usidNameOf } from './usid.js';
import type { CompressedRoute, CompressedSid, CompressionConfig } from './schema.js';
import type { NodeConfig } from '../node-config.js';

/** The lengths of node and function that each flavour allows. */
const CSID_LENGTHS: Readonly<Record<string, readonly number[]>> = { 'REPLACE-CSID': [16, 32], COC: [32], COC16: [16] };
const NEED_BLOCK = ['NEXT-CSID', ...Object.keys(CSID_LENGTHS), 'UET-32-IPv4', 'UET-16-IP'];
/** Each says how the next SID is found, so a SID has at most one. */
const EXCLUSIVE = ['NEXT-CSID', ...Object.keys(CSID_LENGTHS), 'vSID', ...UET_FLAVORS, 'PT'];
const NEEDED_FLAVOR: Readonly<Record<string, readonly string[]>> = {
  'End.LBS': ['NEXT-CSID', 'REPLACE-CSID'],
  'End.XLBS': ['NEXT-CSID', 'REPLACE-CSID'],
  'End.XvPS': ['vSID'],
};

const isReference = (text: string) => text.startsWith('$');

export function compressionProblem(node: NodeConfig): string | undefined {
  const config = node as CompressionConfig;
  for (const [name, sid] of Object.entries(config.sids ?? {})) {
    const problem = flavorProblem(sid, config) ?? lengthProblem(sid) ?? vsidProblem(sid);
    if (problem) return `the SID "${name}": ${problem}`;
  }
  for (const route of config.routes ?? []) {
    const problem = routeProblem(route, config);
    if (problem) return `the route ${route.prefix}: ${problem}`;
  }
  return sectionProblem(config);
}

function flavorProblem({ behavior, flavors = [] }: CompressedSid, config: CompressionConfig): string | undefined {
  const [flavor = '', another] = flavors.filter((name) => EXCLUSIVE.includes(name));
  if (another) return `${flavor} and ${another} exclude each other`;
  const needed = NEEDED_FLAVOR[behavior];
  if (needed && !needed.includes(flavor)) return `${behavior} needs the flavour ${needed.join(' or ')}`;
  if (flavor && /^End\.D[XT]/.test(behavior) && flavor !== 'REPLACE-CSID' && !usidNameOf({ behavior, flavors }))
    return `${behavior} has no ${flavor} flavour`;
  return flavor === 'PT' && !config.policyTranslation ? 'PT needs the policyTranslation section' : undefined;
}

function lengthProblem({ behavior, flavors = [], prefixLength = 128, blockLength, targetBlock }: CompressedSid) {
  const flavor = flavors.find((name) => NEED_BLOCK.includes(name));
  if (!flavor) return blockLength === undefined ? undefined : `blockLength needs one of ${NEED_BLOCK.join(', ')}`;
  if (blockLength === undefined) return `${flavor} needs a blockLength`;
  if (flavor.startsWith('UET')) {
    return blockLength + (flavor === 'UET-16-IP' ? 16 : 32) > 128 ? `no ${flavor} SID fits after its block` : undefined;
  }
  const [length, allowed] = [prefixLength - blockLength, CSID_LENGTHS[flavor]];
  if (length <= 0 || prefixLength === 128) return `${flavor} needs a prefixLength above blockLength and below 128`;
  if (allowed && !allowed.includes(length)) {
    return `${flavor} needs a prefixLength ${allowed.join(' or ')} above blockLength, not ${length}`;
  }
  const target = targetBlock === undefined || isReference(targetBlock) ? 0 : parsePrefix(targetBlock).length;
  if (!allowed) return target > prefixLength ? 'its argument does not fit after the target block' : undefined;
  const argument = Math.log2(128 / length) + (behavior === 'End.DT2M' ? 16 : 0);
  const fits = Math.max(blockLength, target) + length + argument <= 128;
  return fits ? undefined : `${flavor} needs ${argument} bits of argument after the block and the CSID`;
}

function vsidProblem({ flavors = [], vsidLength, copies, contexts, targetBlock }: CompressedSid) {
  if (flavors.includes('NSIDs') !== (copies !== undefined)) return 'the flavour NSIDs and the key copies go together';
  if (!flavors.includes('vSID') && !contexts) {
    return (vsidLength ?? copies) === undefined ? undefined : 'vsidLength and NSIDs need the flavour vSID';
  }
  if (vsidLength === undefined) return 'it needs a vsidLength';
  if ((copies ?? 1) * vsidLength > 128) return `${copies} vSIDs of ${vsidLength} bits do not fit an address`;
  if (targetBlock && !isReference(targetBlock) && parsePrefix(targetBlock).length !== 128 - vsidLength) {
    return `the target block of vSIDs of ${vsidLength} bits is a /${128 - vsidLength}`;
  }
  const [bits = vsidLength, other] = new Set(contexts?.map(({ vsids }) => vsids.length * 4));
  if (other !== undefined || bits === 0 || bits % vsidLength !== 0) {
    return `every context needs the same whole number of vSIDs of ${vsidLength} bits`;
  }
  return repeated(
    'the context',
    contexts?.map(({ vsids }) => vsids),
  );
}

function routeProblem(route: CompressedRoute, config: CompressionConfig): string | undefined {
  const { behavior = '', segments = [], compress, vpnService, popAtPenultimate } = route;
  if (popAtPenultimate && compress !== 'csid') return 'popAtPenultimate needs "compress: csid"';
  if (compress === undefined && vpnService === undefined) return undefined;
  const key = compress === undefined ? 'vpnService' : 'compress';
  if (!['H.Encaps', 'H.Encaps.Red'].includes(behavior)) return `${key} needs H.Encaps or H.Encaps.Red`;
  if ('tlvs' in route || 'hmacKey' in route) return `${key} does not combine with tlvs or hmacKey`;
  // A device may choose the value of a reference, so such a list is encoded only when the router is configured.
  if (JSON.stringify([segments, config.knownSids, config.crh, config.policyTranslation]).includes('"$'))
    return undefined;
  try {
    compressedHeaders(route, config);
    return undefined;
  } catch (error) {
    if (error instanceof CannotCarry) return `${compress} ${error.message}`;
    throw error;
  }
}

function sectionProblem({ crh, vpnServices = [], usidLabels, ports = {} }: CompressionConfig): string | undefined {
  const unclear = vpnServices.find(({ table, via }) => (table === undefined) === (via === undefined));
  if (unclear) return `the VPN service ${unclear.service} needs either a table or via`;
  if (Object.values(ports).some(({ crhEdge }) => crhEdge) && !crh?.trusted) return 'crhEdge needs crh.trusted';
  return (
    repeated(
      'the CRH SID',
      crh?.fib.map(({ sid }) => sid),
    ) ??
    repeated(
      'the VPN service',
      vpnServices.map(({ service }) => service),
    ) ??
    repeated(
      'the U-SID label',
      usidLabels?.map(({ label }) => label),
    )
  );
}

function repeated(what: string, values: readonly (number | string)[] = []): string | undefined {
  const seen = new Set<number | string>();
  const twice = values.find((value) => seen.size === seen.add(value).size);
  return twice === undefined ? undefined : `${what} ${twice} is listed twice`;
}
