import { labelAt } from '../../config/mpls/labels.js';
import { kindOf, type Learned, type ProtocolConfig } from '../../config/routing-protocols/index.js';
import { nodeIdOf, systemIdOf } from '../../control-plane/isis/identity.js';
import { prefixSidOf } from '../../control-plane/isis/prefix-sids.js';
import { endSidsOf, endXSidsOf } from '../../control-plane/isis/segments.js';
import { entriesOf, labelIn, networkIn, srgbOf, systemsOf } from '../../control-plane/isis/systems.js';
import { serviceSidOf } from '../../control-plane/service-sid.js';
import { LabError } from '../../errors.js';
import type { Frame } from '../../lab/lab.js';
import { routersOf, type LabNode, type Port } from '../../lab/topology.js';
import { extendedCommunities, nextHopAddress } from '../../wire/control-plane/routes.js';
import { allOf } from '../../wire/control-plane/tlvs.js';
import { fieldsOf } from '../../wire/field.js';
import { Observer, type Said } from '../bgp/observer.js';
import type { StepContext } from '../step-context.js';
import { PROTOCOL_LIMIT_MS } from './hosts.js';

/**
 * Waits until the routers have advertised the SIDs and labels that their `learn` sections name, and returns them by
 * "router.name". They are read from the wire, so packets show whether a router does what it tells its neighbours.
 */
export async function advertisedValues(run: StepContext, known: ReadonlyMap<string, unknown>) {
  const values = new Map<string, string | number>();
  for (const node of routersOf(run.testCase.topology)) {
    const config = run.configOf(node.name) as ProtocolConfig;
    const said = overhear(run, node);
    for (const [name, wanted] of Object.entries(config.learn ?? {})) {
      const key = `${node.name}.${name}`;
      const isFound = () => {
        const value = valueIn(said(), wanted, config);
        if (value !== undefined) values.set(key, value);
        return values.has(key);
      };
      if (!known.has(key) && !(await run.traffic.until(isFound, PROTOCOL_LIMIT_MS)))
        throw new LabError(`${node.name} advertises no ${kindOf(wanted)} for "${name}"`);
    }
  }
  return values;
}

/** What a router has said on all its links as if they were one, since a routed BGP session may change its link. */
function overhear({ traffic }: StepContext, node: LabNode): () => Said {
  const [frames, sender] = [[] as Frame[], node.ports[0] as Port];
  const observer = new Observer(frames);
  let read = 0;
  return () => {
    for (const frame of traffic.captured.slice(read)) if (frame.sender.node === node) frames.push({ ...frame, sender });
    read = traffic.captured.length;
    observer.catchUp();
    return observer.on(sender);
  };
}

function valueIn({ lsps, routes }: Said, wanted: Learned, { isis, l3vpn }: ProtocolConfig) {
  if ('table' in wanted) {
    const target = `${l3vpn?.as}:${l3vpn?.tables?.find(({ table }) => table === wanted.table)?.target}`;
    return [...routes.values()]
      .filter((route) => nextHopAddress(route) === l3vpn?.source)
      .filter((route) => extendedCommunities(route, 'routeTarget').includes(target))
      .map(serviceSidOf)
      .find(Boolean);
  }
  const system = systemsOf([...lsps.values()].map(({ lsp }) => lsp)).get(nodeIdOf(systemIdOf(isis?.system)));
  if ('prefix' in wanted) {
    const sid = [...entriesOf(system, 'ipv4Prefixes'), ...entriesOf(system, 'ipv6Prefixes')]
      .filter((entry) => networkIn(entry) === wanted.prefix)
      .map((entry) => prefixSidOf(system, entry, 0))
      .find(Boolean);
    return sid && labelAt(srgbOf(system), sid.index);
  }
  if (!('neighbor' in wanted)) return endSidsOf(system)[0];
  const links = entriesOf(system, 'neighbors').filter(
    ({ neighbor }) => neighbor === nodeIdOf(systemIdOf(wanted.neighbor)),
  );
  if ('sid' in wanted) return links.flatMap((link) => endXSidsOf(system, link))[0];
  const forIpv4 = links
    .flatMap(({ tlvs }) => allOf(tlvs, 'adjSid').map(fieldsOf))
    .find(({ flags, label }) => fieldsOf(flags).f === 0 && label !== undefined);
  return forIpv4 && labelIn(forIpv4.label);
}
