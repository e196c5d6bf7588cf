import { useLayoutEffect, useState } from 'preact/hooks';
import type { Evidence } from '../../site-data.js';
import { evidenceOf, loadEvidence, type Row } from '../data.js';

/** A case's evidence once it has loaded, and until then what to say in its place. */
export function useEvidence(row?: Row): { evidence?: Evidence; status: string } {
  const [settled, setSettled] = useState(false);
  const loaded = row && evidenceOf(row);
  useLayoutEffect(() => {
    if (row && !loaded) void loadEvidence(row).then(() => setSettled(true));
  }, [row]);
  const status = settled || loaded ? 'The evidence is missing from this copy of the report.' : 'Loading…';
  return { evidence: loaded?.id === row?.id ? loaded : undefined, status };
}
