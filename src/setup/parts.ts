import { existsSync } from 'node:fs';
import { findTool, nodeImageRoot, notSetUp, testingRoot } from '../lab/guest/cache.js';
import type { RuntimeName } from '../lab/runtimes.js';
import type { Target } from '../targets/target.js';

interface Part {
  /** The recipes in scripts/interop/ that it takes. */
  readonly recipes: readonly string[];
  /** The programs that a target needs, whoever installed them. */
  readonly programs?: readonly string[];
  /** The root file system that it needs on `netns`. */
  root?(): string;
}

const FROM_TESTING = ['iproute2', 'testing-root'];

/** What `hopspec setup` installs, by the name of the runtime or target that needs it. */
export const parts: Readonly<Record<string, Part>> = {
  memory: { recipes: [] },
  netns: { recipes: [] },
  containerlab: { recipes: ['containerlab', 'node-image'] },
  guest: { recipes: ['qemu', 'kernel', 'node-image'] },
  reference: { recipes: [] },
  linux: { recipes: ['iproute2'] },
  frr: { recipes: ['iproute2', 'node-image'], root: () => process.env.HOPSPEC_FRR_ROOT || nodeImageRoot() },
  'frr-testing': { recipes: FROM_TESTING, root: testingRoot },
  gobgp: { recipes: ['iproute2', 'gobgp'], programs: ['gobgpd'] },
  grout: { recipes: FROM_TESTING, programs: ['grout', 'grcli'] },
  bird: { recipes: FROM_TESTING, programs: ['bird', 'birdc'] },
};

/** Throws if a shipped target's own software is missing. */
export function requireInstalled({ name, profile }: Target, runtime: RuntimeName): void {
  const { programs = [], root } = (profile === undefined && parts[name]) || {};
  const missing = programs.find((program) => !findTool(program));
  if (missing) throw notSetUp(missing, name);
  if (root && runtime === 'netns' && !existsSync(root())) throw notSetUp(`the root file system ${root()}`, name);
}
