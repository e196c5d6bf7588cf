import { flowHash } from '../flow-hash.js';
import { labelledFlowHash } from '../mpls/stack.js';
import { isUsable, pickWeighted } from '../mpls/weighted.js';
import type { Packet } from '../packet.js';
import { mix } from '../prefix-table.js';
import type { Router } from '../router.js';
import { byIdentity, byPreference, type CandidatePath, type PathId } from './candidate-path.js';
import { InstalledList, NO_SERVICE } from './segment-list.js';

export interface InstalledPath {
  readonly path: CandidatePath;
  readonly lists: readonly InstalledList[];
  /** What shares its flows: the lists, or the constituent policies of a composite path. */
  readonly branches: readonly Branch[];
}

type Branch = Pick<InstalledList, 'weight' | 'usable' | 'send' | 'replaceTop'>;

/** One SR Policy. Its active path is found anew for each packet, so a link that fails needs no notice. */
export class SrPolicy {
  /** The best first. */
  paths: readonly InstalledPath[] = [];
  /** The Binding SIDs and binding labels that it has in the forwarding plane. */
  readonly bindings = new Set<string | number>();
  /** Not the seed of the router's ECMP or of a constituent, which may spread the flows of one branch further. */
  private readonly seed: number;

  constructor(
    private readonly router: Router,
    readonly color: number,
    readonly endpoint: string,
    private readonly siblingOf: (color: number) => SrPolicy | undefined,
  ) {
    this.seed = mix(~router.hashSeed, color);
  }

  add(path: CandidatePath): void {
    const lists = path.segmentLists.map((list) => new InstalledList(this.router, path, list, this.endpoint));
    const branches = path.constituents?.map(({ color, weight = 1 }) => this.constituent(color, weight)) ?? lists;
    this.withdraw(path);
    this.paths = [...this.paths, { path, lists, branches }].sort((a, b) => byPreference(a.path, b.path));
  }

  withdraw(id: PathId): void {
    this.paths = this.paths.filter(({ path }) => byIdentity(path, id) !== 0);
  }

  /** RFC 9256 section 2.9 */
  active(): InstalledPath | undefined {
    return this.paths.find(this.isValid);
  }

  /** The path that takes the policy's traffic: the active one, or else one that asks to drop it (section 8.2). */
  inForce(): CandidatePath | undefined {
    return (this.active() ?? this.paths.find(dropsUponInvalid))?.path;
  }

  /** Sends an IP packet whose hop has been counted. */
  send(packet: Packet, service = NO_SERVICE): void {
    this.branchFor(packet, flowHash(packet, this.seed))?.send(packet, service);
  }

  /** Sends a packet whose top label is the binding label. */
  replaceTop(packet: Packet): void {
    this.branchFor(packet, labelledFlowHash(packet, this.seed))?.replaceTop(packet);
  }

  // Section 5.3
  private constituent(color: number, weight: number): Branch {
    return {
      weight,
      usable: () => weight > 0 && this.siblingOf(color)?.active() !== undefined,
      send: (packet, service) => this.siblingOf(color)?.send(packet, service),
      replaceTop: (packet) => this.siblingOf(color)?.replaceTop(packet),
    };
  }

  // Sections 2.8 and 6.2.3
  private readonly isValid = ({ path, branches }: InstalledPath) =>
    (!path.specifiedBindingOnly || this.bindings.has(path.bindingSid ?? path.bindingLabel ?? NaN)) &&
    branches.some(isUsable);

  // Section 2.11
  private branchFor(packet: Packet, hash: number): Branch | undefined {
    const active = this.active();
    if (!active) packet.drop();
    return active && pickWeighted(active.branches, hash);
  }
}

function dropsUponInvalid({ path }: InstalledPath): boolean {
  return path.dropUponInvalid === true;
}
