// The last step of the build: it goes through a typical short run, and keeps what every run would work out again.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launch } from '../launch.js';

const program = launch();
const out = mkdtempSync(join(tmpdir(), 'hopspec-build-'));
await program.storeRequirements();
await program.command(['', '', 'run', '--runtime', 'memory', '--id', 'rfc8986/end/End-*', '--out', out]);
await program.storeValidators();
rmSync(out, { recursive: true });
program.keepBytecode();
// A suite that is being edited must not stop the build.
process.exitCode = 0;
