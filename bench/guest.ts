import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { packagePath } from '../src/package-root.js';
import { HOPSPEC, secondsOf, sideBySide } from './support.js';

/** The last commit that ran the whole command inside the guest. */
const RELEASED = 'd005585';
const SUITES = ['end', 'decapsulation'].map((name) => `suites/rfc8986/${name}.yaml`);

/** Two suites on Linux in the emulated guest, as whole commands. Each version runs its own copy of them. */
export async function guestVsReleased({ folder, rounds }) {
  const released = await buildReleased(join(folder, 'released'));
  const timeOf = (command, cwd) => () =>
    secondsOf(async () => {
      const args = [command, 'run', ...SUITES, '--target', 'linux', '--vm', '--out', join(folder, 'guest')];
      const { exitCode, stderr } = await execa(process.execPath, args, {
        cwd,
        env: { HOPSPEC_ACCEL: 'tcg' },
        reject: false,
      });
      // Linux fails some of the cases. Any other status means that they did not all run.
      if (exitCode !== 1) throw new Error(`${command} ended with status ${exitCode}: ${stderr}`);
    });
  const { now, before } = await sideBySide(rounds, {
    now: timeOf(HOPSPEC, packagePath()),
    before: timeOf(join(released, 'dist/hopspec.js'), released),
  });
  return { guestSeconds: now, guestVsReleased: before / now };
}

async function buildReleased(root) {
  mkdirSync(root);
  await execa('git', ['archive', RELEASED], { cwd: packagePath(), buffer: false }).pipe('tar', ['-x', '-C', root]);
  symlinkSync(packagePath('node_modules'), join(root, 'node_modules'));
  await execa(process.execPath, ['scripts/build.js'], { cwd: root });
  return root;
}
