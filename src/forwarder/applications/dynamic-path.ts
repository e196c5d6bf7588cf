import type { DynamicPath } from '../../config/applications/policy.js';
import { computeSegments, NoPath } from '../../control-plane/compute-path.js';
import type { LinkStateDatabase } from '../../control-plane/link-state-database.js';
import { entriesOf } from '../../control-plane/policy-entries.js';
import { readList } from '../../control-plane/signalled-policy.js';
import type { SegmentList } from './candidate-path.js';

/** The solution of a dynamic candidate path. With none it has no list, and so is invalid (RFC 9256 section 5.2). */
export function solve(
  database: LinkStateDatabase,
  headEnd: string,
  endpoint: string,
  dynamic: DynamicPath,
): SegmentList[] {
  try {
    const tlvs = computeSegments(database, { topology: 0, ...dynamic, headEnd, tailEnd: endpoint });
    return [{ segments: entriesOf(readList(tlvs).sids) }];
  } catch (error) {
    if (error instanceof NoPath) return [];
    throw error;
  }
}
