import { readFileSync } from 'node:fs';
import { packagePath } from '../package-root.js';
import { sectionOf } from '../results/summary.js';
import type { CodePoints } from '../wire/code-point.js';
import type { Case } from './case.js';
import { isRequirements, loadCatalog, yamlFilesIn, type Catalog } from './catalog.js';
import { handedOverCatalog } from './handover.js';
import type { Specification } from './requirements.js';
import { selectCases, type Selection } from './select.js';
import { storedCovers } from './stored-requirements.js';

/** The selected cases of these paths, or of the shipped suites, and the catalog that they come from. */
export function loadSelection(
  paths: readonly string[],
  selection: Selection,
  codePoints: CodePoints,
): { catalog: Catalog; cases: Case[] } {
  const { id = [], spec = [], tag = [], exclude = [] } = selection;
  const byIdAlone = id.length > 0 && paths.length + spec.length + tag.length + exclude.length === 0;
  const catalog =
    handedOverCatalog() ?? (byIdAlone ? shippedCatalogFor(id, codePoints) : loadCatalog(paths, codePoints));
  const cases = selectCases(catalog.cases, selection, catalog.specifications);
  if (spec.length === 0) return { catalog, cases };
  return { catalog: { ...catalog, specifications: inOrderOf(cases, catalog.specifications) }, cases };
}

/** Loads only the shipped suites that could hold these cases, so that one case need not wait for all to load. */
function shippedCatalogFor(ids: readonly string[], codePoints: CodePoints): Catalog {
  const starts = ids.map((id) => id.toLowerCase().replace(/\*.*/, ''));
  const files = yamlFilesIn(packagePath('suites')).filter((file) => !isRequirements(file));
  const wanted = files.filter((file) => {
    const suite = /^suite: *([\w./+-]+)/m.exec(readFileSync(file, 'utf8'))?.[1]?.toLowerCase();
    return suite && starts.some((start) => start.startsWith(`${suite}/`) || `${suite}/`.startsWith(start));
  });
  if (wanted.length === 0) return loadCatalog([], codePoints);
  return {
    ...loadCatalog(wanted, codePoints),
    unloaded: files.filter((file) => !wanted.includes(file)).flatMap(storedCovers()),
  };
}

/** Reports follow the order of the specifications, so those of the first cases go first. */
function inOrderOf(cases: readonly Case[], specifications: readonly Specification[]): Specification[] {
  const order = [...new Set(cases.map(({ covers }) => sectionOf(covers[0] ?? '').spec))];
  const place = ({ id }: Specification) => (order.includes(id) ? order.indexOf(id) : order.length);
  return specifications.toSorted((a, b) => place(a) - place(b));
}
