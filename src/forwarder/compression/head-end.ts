import { compressedHeaders } from '../../config/compression/policy.js';
import type { CompressedRoute, CompressionConfig } from '../../config/compression/index.js';
import { MAIN_TABLE } from '../../config/values.js';
import { formatIp, parseIpv6, parsePrefix } from '../../wire/address.js';
import { textOf } from '../../wire/field.js';
import type { Layer } from '../../wire/header.js';
import { PrefixTable } from '../prefix-table.js';
import type { HeaderEditor, Router } from '../router.js';

/** Replaces the plain headers of a route that has `compress` or `vpnService`. */
export function compressing(router: Router, config: CompressionConfig): HeaderEditor {
  return (plain, policy) => {
    const route = policy as CompressedRoute;
    if (route.compress === undefined && route.vpnService === undefined) return plain;
    const [{ kind, fields }, ...rest] = compressedHeaders(route, config) as [Layer];
    const src = config.encapsulationSource ?? addressTowards(router, textOf(fields.dst)) ?? plain[0]?.fields.src;
    return [{ kind, fields: { ...fields, src } }, ...rest];
  };
}

/** RFC 9837 section 4 asks for RFC 6724, whose rule 5 prefers an address of the outgoing interface. */
function addressTowards(router: Router, destination: string): string | undefined {
  const sources = new PrefixTable<{ address?: Buffer; usable?: undefined }>(16);
  for (const { config, ipv6 } of router.ports)
    if (config.ipv6) sources.set(parsePrefix(config.ipv6), { address: ipv6 });
  for (const { prefix, via, table = MAIN_TABLE } of router.config.routes ?? []) {
    const [port] = [via ?? []].flat();
    if (port && table === MAIN_TABLE && prefix.includes(':'))
      sources.set(parsePrefix(prefix), { address: router.port(port).ipv6 });
  }
  const address = sources.lookup(parseIpv6(destination), 0)?.address;
  return address && formatIp(address);
}
