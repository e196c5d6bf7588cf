import { outerHeaders, schemes } from '../../compression/schemes.js';
import type { Segment } from '../../compression/segment.js';
import { formatIp, parseIpv6, parsePrefix, prefixContains } from '../../wire/address.js';
import type { Layer } from '../../wire/header.js';
import type { CompressedRoute, CompressionConfig } from './schema.js';

/** The headers that a route with `compress` or `vpnService` pushes. Throws `CannotCarry`. */
export function compressedHeaders(route: CompressedRoute, config: CompressionConfig): Layer[] {
  const { behavior = '', segments = [], compress = 'none', vpnService, popAtPenultimate } = route;
  const known = (config.knownSids ?? [])
    .map(({ prefix, ...facts }) => ({ prefix: parsePrefix(prefix), facts }))
    .sort((a, b) => b.prefix.length - a.prefix.length);
  const describe = (sid: string): Segment => ({
    sid,
    crhSid: config.crh?.fib.find(({ address }) => address === sid)?.sid,
    ...known.find(({ prefix }) => prefixContains(prefix, parseIpv6(sid)))?.facts,
  });
  const encoding = schemes[compress](segments.map(describe), {
    reduced: behavior.endsWith('.Red'),
    optionsFollow: vpnService !== undefined,
    popAtPenultimate,
    advertised: known.map(({ prefix, facts }) => ({ sid: formatIp(prefix.address), ...facts })),
    policyTranslation: config.policyTranslation,
  });
  return outerHeaders(encoding, vpnService);
}
