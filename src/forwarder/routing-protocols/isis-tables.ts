import { hopsOf, type LabelHop } from '../../config/mpls/labels.js';
import type { IsisRouterConfig, Link } from '../../control-plane/isis/advertisement.js';
import { endSid, endXSids, type LocalSid } from '../../control-plane/isis/allocation.js';
import { decide, type View } from '../../control-plane/isis/decision.js';
import { nodeIdOf } from '../../control-plane/isis/identity.js';
import { resolveSegments } from '../../control-plane/isis/segments.js';
import { routesOf, sidsOf, type RouteEntry, type SidEntry } from '../entries.js';
import { Installed } from '../installed.js';
import { localRoute } from '../local.js';
import { labelsOf } from '../mpls/configured-labels.js';
import type { Router } from '../router.js';
import { Source } from '../table.js';

/** What IS-IS has put into a router. */
export class IsisTables {
  private readonly loopbacks;
  private readonly sids;
  private readonly adjacencyLabels;
  private readonly routes;
  private readonly globalLabels;
  /** The latest adjacency on each port, so that its protected Adj-SIDs outlive it. */
  private readonly latestLinks = new Map<string, Link>();

  constructor(router: Router) {
    this.loopbacks = new Installed<string>(router, {
      keyOf: (prefix) => prefix,
      add: (prefix) => router.table().set(prefix, localRoute, Source.connected),
      remove: (prefix) => router.table().delete(prefix, Source.connected),
    });
    this.sids = sidsOf(router, Source.feature);
    this.adjacencyLabels = labelsOf(router, Source.connected);
    this.routes = routesOf(router, Source.isis);
    this.globalLabels = labelsOf(router, Source.isis);
  }

  /** Returns the SIDs to advertise. */
  installOwn({ isis, locator, usid, sids, ports }: IsisRouterConfig, links: readonly Link[]): LocalSid[] {
    const settings = isis.srv6 && locator && { locator, usid, gsrv6: isis.gsrv6 };
    const names = Object.keys(ports);
    const chosen = settings
      ? [[endSid(settings)], ...links.map(({ via }) => endXSids(settings, via, names.indexOf(via)))]
      : [];
    this.loopbacks.replace(isis.loopbacks ?? []);
    this.sids.replace(chosen.flat().map((sid): SidEntry => [sid.sid, sid]));
    this.adjacencyLabels.replace(
      links.flatMap(({ via, labels }) => labels.map(({ label }) => ({ label, hops: hopsOf(via) }))),
    );
    for (const link of links) this.latestLinks.set(link.via, link);
    const named = (settings ? (isis.sids ?? []) : []).flatMap((name) => sids?.[name] ?? []);
    return [...chosen.flatMap((forms) => forms.slice(0, 1)), ...named];
  }

  installLearned(view: View): void {
    const { routes, labels, toNodes } = decide(view);
    const steered = (view.isis.steer ?? []).flatMap(({ prefix, segments: named }) => {
      const segments = resolveSegments(view.level2.systems, view.root, view.isis, named);
      return segments ? [{ prefix, behavior: 'H.Encaps', segments }] : [];
    });
    this.routes.replace([...routes.map(routeOf), ...steered]);
    // RFC 8402 section 3.4. Each lies under the label of the link itself, and counts once that is gone.
    const backups = [...(view.isis.protect ? this.latestLinks.values() : [])].flatMap((link) => {
      const hops = toNodes.get(nodeIdOf(link.neighbor));
      return link.labels.flatMap(({ label, b }) => (b && hops?.length ? [{ label, hops }] : []));
    });
    this.globalLabels.replace([...labels, ...backups]);
  }
}

function routeOf({ prefix, hops }: { prefix: string; hops: readonly LabelHop[] }): RouteEntry {
  return {
    prefix,
    paths: hops.map(({ via, labels }) => (labels.length > 0 ? { behavior: 'Push', via, labels } : { via })),
  };
}
