import { UnsupportedError } from '../../errors.js';
import type { Case } from '../../suite/case.js';
import type { SidLayout } from '../../targets/sid-layout.js';
import { covers, networkOf, prefixText, spanOf, withMoves, type Span } from './moves.js';
import { ownSids } from './own-sids.js';
import { refuseIfPinned, type Particular } from './rewrite.js';

/** A container spells out the CSIDs of many routers, so they stay as they are and only their block is replaced. */
export function withBlockSwapped(testCase: Case, { node, name }: Particular, layout: SidLayout): Case {
  const compressed = ownSids(testCase, node.name).filter(({ blockLength }) => blockLength !== undefined);
  if (!compressed[0]) return testCase;
  const { nodeLength, functionLength, block, locator } = layout.space;
  const [from, to] = [networkOf(compressed[0], layout.blockLength), spanOf(block) as Span];
  for (const sid of compressed) {
    const bits = sid.length - (sid.blockLength ?? 0);
    if (sid.blockLength !== to.length || ![nodeLength, functionLength, nodeLength + functionLength].includes(bits)) {
      const [asked, own] = [
        `${sid.blockLength} and a CSID of ${bits}`,
        `${to.length}, ${nodeLength} and ${functionLength}`,
      ];
      throw new UnsupportedError(
        `the case needs a block of ${asked} bits; block, node and function of ${name} have ${own}`,
      );
    }
    if (!covers(from, sid)) throw new UnsupportedError(`the case needs two locator blocks, and ${name} has one`);
  }
  const isElsewhere = prefixText(from) !== prefixText(to);
  if (isElsewhere) refuseIfPinned(testCase, name, 'SIDs');
  const swapped = isElsewhere ? withMoves(testCase, [{ from, to }], { from: [from], to }) : testCase;
  const fixed = spanOf(locator);
  if (fixed && ownSids(swapped, node.name).some((sid) => sid.blockLength !== undefined && !covers(fixed, sid)))
    throw new UnsupportedError(`the case spells out its CSIDs, and ${name} has only the locator ${locator}`);
  return swapped;
}
