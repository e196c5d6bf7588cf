import { findTarget } from '../targets/index.js';

// Run in a user namespace, where an ordinary user may try what a target needs of the kernel.
console.log((await findTarget(process.argv[2] ?? '').hostProblem?.()) ?? '');
