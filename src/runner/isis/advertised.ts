import { labelAt } from '../../config/mpls/labels.js';
import { kindOf, type Learned, type ProtocolConfig } from '../../config/routing-protocols/index.js';
import { nodeIdOf, systemIdOf } from '../../control-plane/isis/identity.js';
import { prefixSidOf } from '../../control-plane/isis/prefix-sids.js';
import { endSidsOf, endXSidsOf } from '../../control-plane/isis/segments.js';
import {
  entriesOf,
  labelIn,
  locatorsOf,
  networkIn,
  prefixesOf,
  srgbOf,
  systemsOf,
} from '../../control-plane/isis/systems.js';
import { serviceSidOf } from '../../control-plane/service-sid.js';
import { LabError } from '../../errors.js';
import type { Frame } from '../../lab/lab.js';
import { routersOf, type LabNode, type Port } from '../../lab/topology.js';
import { pduInFrame } from '../../wire/control-plane/isis.js';
import { extendedCommunities, nextHopAddress } from '../../wire/control-plane/routes.js';
import { allOf } from '../../wire/control-plane/tlvs.js';
import { fieldsOf, textOf, type Fields } from '../../wire/field.js';
import { Observer, type Said } from '../bgp/observer.js';
import type { CaseRun } from './run.js';
import { PROTOCOL_LIMIT_MS } from './hosts.js';

/**
 * Waits until the routers have advertised the SIDs and labels that their `learn` sections name, and returns them by
 * "router.name". They are read from the wire, so packets show whether a router does what it tells its neighbours.
 */
export async function advertisedValues(run: CaseRun, known: ReadonlyMap<string, unknown>) {
  const values = new Map<string, string | number>();
  for (const node of routersOf(run.testCase.topology)) {
    const config = run.configOf(node.name) as ProtocolConfig;
    const said = overhear(run, node);
    for (const [name, wanted] of Object.entries(config.learn ?? {})) {
      const key = `${node.name}.${name}`;
      const isFound = () => {
        const value = said()
          .map((onLink) => valueIn(onLink, wanted, config))
          .find(Boolean);
        if (value !== undefined) values.set(key, value);
        return values.has(key);
      };
      if (!known.has(key) && !(await run.traffic.until(isFound, PROTOCOL_LIMIT_MS)))
        throw new LabError(`${node.name} advertises no ${kindOf(wanted)} for "${name}"`);
    }
  }
  return values;
}

/** What a router has said on each of its links. BGP counts as said on the first, since a routed session may move. */
function overhear({ traffic, codePoints }: CaseRun, node: LabNode): () => Said[] {
  const [frames, first] = [[] as Frame[], node.ports[0] as Port];
  const observer = new Observer(frames, codePoints);
  let read = 0;
  return () => {
    for (const frame of traffic.captured.slice(read).filter(({ sender }) => sender.node === node))
      frames.push(pduInFrame(frame.bytes) ? frame : { ...frame, sender: first });
    read = traffic.captured.length;
    observer.catchUp();
    return node.ports.map((port) => observer.on(port));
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
    const sid = prefixesOf(system)
      .filter((entry) => networkIn(entry) === networkIn(wanted))
      .map((entry) => prefixSidOf(system, entry, 0))
      .find(Boolean);
    return sid && labelAt(srgbOf(system), sid.index);
  }
  if (!('neighbor' in wanted)) return endSidsOf(system)[0] ?? flawedSid(locatorsOf(system), 'end');
  const links = entriesOf(system, 'neighbors').filter(
    ({ neighbor }) => neighbor === nodeIdOf(systemIdOf(wanted.neighbor)),
  );
  if ('sid' in wanted) return links.flatMap((link) => endXSidsOf(system, link))[0] ?? flawedSid(links, 'endX');
  const ofFamily = links
    .flatMap(({ tlvs }) => allOf(tlvs, 'adjSid').map(fieldsOf))
    .filter(({ flags, label }) => fieldsOf(flags).f === (wanted.ipv6 ? 1 : 0) && label !== undefined);
  const withBackup = (b: number) => ofFamily.find(({ flags }) => fieldsOf(flags).b === b);
  const sid = wanted.protected ? withBackup(1) : (withBackup(0) ?? withBackup(1));
  return sid && labelIn(sid.label);
}

/** One that a receiver would ignore can still be sent packets. The cases about flooding judge its advertisement. */
function flawedSid(entries: readonly Fields[], name: string): string | undefined {
  const sids = entries.flatMap(({ tlvs }) => allOf(tlvs, name).map(fieldsOf));
  return sids.find(({ behavior }) => !textOf(behavior).startsWith('End.D'))?.sid as string | undefined;
}
