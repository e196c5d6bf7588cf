import { formatIp, parseIp } from '../../wire/address.js';
import { processHeaders } from '../header-chain.js';
import { LabelTable } from '../mpls/label-table.js';
import type { Router } from '../router.js';
import { end } from '../srv6/end.js';
import type { CandidatePath, PathId, PolicyKey } from './candidate-path.js';
import { SrPolicy } from './policy.js';

const NONE: readonly SrPolicy[] = [];

/** A headend's SR Policies: `router.service(SrPolicies)`. Configuration and protocols add and withdraw paths at any time. */
export class SrPolicies {
  private readonly byColor = new Map<number, SrPolicy[]>();
  private readonly boundSids = new Set<string>();

  constructor(private readonly router: Router) {}

  ofColor(color: number): readonly SrPolicy[] {
    return this.byColor.get(color) ?? NONE;
  }

  find({ color, endpoint }: PolicyKey): SrPolicy | undefined {
    return this.ofColor(color).find((policy) => policy.endpoint === canonical(endpoint));
  }

  /** Replaces a path of the same identity. */
  add(key: PolicyKey, path: CandidatePath): void {
    const policy =
      this.find(key) ??
      new SrPolicy(this.router, key.color, canonical(key.endpoint), (color) => this.find({ ...key, color }));
    policy.add({ ...path, bindingSid: path.bindingSid && canonical(path.bindingSid) });
    this.update(policy);
  }

  withdraw(key: PolicyKey, id: PathId): void {
    const policy = this.find(key);
    policy?.withdraw(id);
    if (policy) this.update(policy);
  }

  private update(policy: SrPolicy): void {
    const others = this.ofColor(policy.color).filter((other) => other !== policy);
    const all = policy.paths.length > 0 ? [...others, policy] : others;
    if (all.length > 0) this.byColor.set(policy.color, all);
    else this.byColor.delete(policy.color);

    const wanted = bindingsOf(policy);
    const released = [...policy.bindings].filter((value) => !wanted.includes(value));
    for (const value of released) this.unbind(value, policy);
    for (const claimant of released.length > 0 ? [...this.byColor.values()].flat() : [policy]) {
      for (const value of bindingsOf(claimant)) if (this.isAvailable(value)) this.bind(value, claimant);
    }
  }

  // RFC 9256 section 6.2
  private isAvailable(value: string | number): boolean {
    if (typeof value === 'number') return !this.router.service(LabelTable).has(value);
    return !this.boundSids.has(value) && !Object.values(this.router.config.sids ?? {}).some(({ sid }) => sid === value);
  }

  // Section 6.3. The SID acts as End.B6.Encaps, or as End.BM for a list of labels.
  private bind(value: string | number, policy: SrPolicy): void {
    policy.bindings.add(value);
    if (typeof value === 'number') {
      const usable = () => policy.inForce()?.bindingLabel === value;
      this.router.service(LabelTable).set(value, { usable, handle: (packet) => policy.replaceTop(packet) });
    } else {
      const usable = () => policy.inForce()?.bindingSid === value;
      this.boundSids.add(value);
      const endpoint = end((packet) => policy.send(packet));
      this.router.table().set(value, { kind: 'sid', usable, handle: (packet) => processHeaders(packet, endpoint) });
    }
  }

  private unbind(value: string | number, policy: SrPolicy): void {
    policy.bindings.delete(value);
    if (typeof value === 'number') this.router.service(LabelTable).delete(value);
    else if (this.boundSids.delete(value)) this.router.table().delete(value);
  }
}

function bindingsOf({ paths }: SrPolicy): (string | number)[] {
  return paths.flatMap(({ path }) => [path.bindingSid ?? [], path.bindingLabel ?? []].flat());
}

export function canonical(address: string): string {
  return formatIp(parseIp(address));
}
