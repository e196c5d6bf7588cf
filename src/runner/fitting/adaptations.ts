import type { MplsConfig } from '../../config/mpls/index.js';
import { routersOf } from '../../lab/topology.js';
import type { Case } from '../../suite/case.js';
import { withLabelsPlaced } from '../placement/labels.js';
import { withScalars } from '../placement/rewrite.js';
import { withSidsPlaced } from '../placement/sids.js';
import type { Cast } from './casts.js';

/** One way in which a case is rewritten for a device. */
export interface Adaptation {
  /** Returns the case itself if it has nothing to change. Throws an UnsupportedError if it sees that it cannot. */
  rewrite(testCase: Case): Case;
  /** Why the case is unsupported, if it does not hold once rewritten. */
  readonly whyNot: string;
}

const USES_LABELS = /^(Push|End\.BM|srgb|labels|\w+Sids|mplsServices|nrpBindings|policies)$/;

export function adaptationsFor(cast: Cast): Adaptation[] {
  const routers = routersOf(cast.topology).map((node) => ({ node, target: cast.targetOf(node) }));
  const particular = routers.flatMap(({ node, target: { name, habits } }) => (habits ? { node, name, habits } : []));
  if (particular.length === 0) return [];
  const names = [...new Set(particular.map(({ name }) => name))].join(' and ');
  const mtu = Math.min(...particular.map(({ habits }) => habits.mtu ?? Infinity));
  const piping = particular.filter(({ habits }) => habits.ttlModel).map(({ node }) => node.name);
  return [
    {
      rewrite: (testCase) => withinMtu(testCase, cast, mtu),
      whyNot: `the case needs a larger MTU than the ${mtu} of ${names}`,
    },
    {
      rewrite: (testCase) => piping.reduce(withShortPipe, testCase),
      whyNot: `the case needs the uniform TTL model, and ${names} has only the short pipe model`,
    },
    {
      rewrite: (testCase) => withSidsPlaced(testCase, particular),
      whyNot: `the case depends on the values of its SIDs, which ${names} cannot take`,
    },
    {
      rewrite: (testCase) => withLabelsPlaced(testCase, particular),
      whyNot: `the case depends on the values of its labels, which ${names} cannot take`,
    },
  ];
}

function withinMtu(testCase: Case, { topology }: Cast, mtu: number): Case {
  if (topology === testCase.topology) return testCase;
  const isLinkMtu = (path: readonly unknown[]) => path.at(-1) === 'mtu' && (path.length === 1 || path[0] === 'during');
  const lowered = withScalars(testCase, (value, path) => (isLinkMtu(path) ? Math.min(Number(value), mtu) : value));
  return { ...lowered, topology };
}

/** A case that names no model means the uniform one. Most do not look at the TTLs that would tell. */
function withShortPipe(testCase: Case, router: string): Case {
  const config: MplsConfig = testCase.configure[router] ?? {};
  if (config.ttlModel || !testCase.needs[router]?.some((feature) => USES_LABELS.test(feature))) return testCase;
  const piped: MplsConfig = { ...config, ttlModel: 'shortPipe' };
  return { ...testCase, configure: { ...testCase.configure, [router]: piped } };
}
