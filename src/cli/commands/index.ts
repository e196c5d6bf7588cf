import type { Command } from 'commander';

/** By name, in the order of the help text. Only the one that is asked for is loaded. */
export const commands: Readonly<Record<string, () => Promise<{ register(program: Command): void }>>> = {
  run: () => import('./run.js'),
  interop: () => import('./interop.js'),
  merge: () => import('./merge.js'),
  baseline: () => import('./baseline.js'),
  report: () => import('./report.js'),
  github: () => import('./github.js'),
  init: () => import('./init.js'),
  validate: () => import('./validate.js'),
  list: () => import('./list.js'),
  features: () => import('./features.js'),
  coverage: () => import('./coverage.js'),
  setup: () => import('./setup.js'),
  doctor: () => import('./doctor.js'),
  lab: () => import('./lab.js'),
  decode: () => import('./decode.js'),
  check: () => import('./check.js'),
  compress: () => import('./compress.js'),
  sizes: () => import('./sizes.js'),
  forward: () => import('./forward.js'),
};
