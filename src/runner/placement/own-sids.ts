import type { PoliciesConfig } from '../../config/applications/policy.js';
import type { CompressedSid } from '../../config/compression/index.js';
import type { Case } from '../../suite/case.js';
import { stagesOf } from '../../suite/needs.js';
import { networkOf, spanOf, type Span } from './moves.js';

/** A SID that a case gives a router, with the bits that identify it. */
export interface OwnSid extends Span {
  /** None for a Binding SID, which is never read back. */
  readonly name?: string;
  /** Of a compressed SID. */
  readonly blockLength?: number;
}

/** In every stage of the case. One that is given by reference is another router's, and moves with that one. */
export function ownSids(testCase: Case, router: string): OwnSid[] {
  return stagesOf(testCase).flatMap((stage) => {
    const { sids = {}, policies = {} }: PoliciesConfig = stage[router] ?? {};
    const named = Object.entries<CompressedSid>(sids).flatMap(([name, { sid, prefixLength = 128, blockLength }]) => {
      const span = spanOf(sid);
      return span ? { ...networkOf(span, prefixLength), name, blockLength } : [];
    });
    const bindings = Object.values(policies).flatMap((policy) => [policy, ...policy.candidatePaths]);
    return [...named, ...bindings.flatMap(({ bindingSid }) => spanOf(bindingSid) ?? [])];
  });
}

export function locatorOf(testCase: Case, router: string): Span | undefined {
  return stagesOf(testCase)
    .map((stage) => spanOf(stage[router]?.locator))
    .find(Boolean);
}
