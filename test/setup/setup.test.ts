import { chmodSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { whyForbidden } from '../../src/cli/user-namespace.js';
import { chooseVenue } from '../../src/cli/venue.js';
import { findKernel } from '../../src/lab/guest/kernel.js';
import { findTarget } from '../../src/targets/index.js';
import { hopspec } from '../support/cli.js';
import { plainRouter, profileFile } from '../support/profiles.js';
import { scratch } from '../support/scratch.js';

/** `hopspec setup` with a stand-in for the script, which only notes the recipes that it is given. */
async function setUp(...parts) {
  const bin = scratch({ bash: '#!/bin/sh\nshift; echo "$@" >>"${0%/*}/recipes"\n', recipes: '' });
  chmodSync(join(bin, 'bash'), 0o755);
  const outcome = await hopspec(['setup', ...parts], { env: { PATH: `${bin}:${process.env.PATH}` } });
  return { ...outcome, recipes: readFileSync(join(bin, 'recipes'), 'utf8').split(/\s/).filter(Boolean) };
}

describe.runIf(process.platform === 'linux')('on Linux', () => {
  test.each([
    [['reference', 'memory'], []],
    [['gobgp'], ['iproute2', 'gobgp']],
    [['guest'], ['qemu', 'kernel', 'node-image']],
  ])('setup %j installs only %j', async (parts, recipes) => {
    expect(await setUp(...parts)).toMatchObject({ exitCode: 0, recipes });
  });

  test('setup adds the guest for a profile that this host cannot serve', async () => {
    const profile = profileFile({ ...plainRouter(), namespace: { probe: { run: ['false'] } } });
    expect((await setUp(profile)).recipes).toEqual(['qemu', 'kernel', 'node-image']);
  });

  test('setup installs nothing if it does not know a name', async () => {
    const stderr = expect.stringContaining('did you mean "grout"');
    expect(await setUp('gobgp', 'grot')).toMatchObject({ exitCode: 2, stderr, recipes: [] });
  });

  test('a vendor image is not sent to the guest', async () => {
    const container = { kind: 'nokia_srlinux', image: 'vendor/router:1' };
    const targets = [findTarget(profileFile({ ...plainRouter(), container }))];
    await expect(chooseVenue({ runtime: 'containerlab', targets, vm: true })).rejects.toThrow(
      /vendor\/router:1 cannot run in the QEMU guest/,
    );
    expect(await chooseVenue({ runtime: 'netns', targets, vm: true })).toEqual({ place: 'guest' });
  });
});

test('AppArmor is named only where it is the cause', () => {
  const key = 'kernel.apparmor_restrict_unprivileged_userns';
  expect(whyForbidden((asked) => (asked === key ? '1' : undefined))).toMatch(`sysctl -w ${key}=0`);
  expect(whyForbidden((asked) => (asked === key ? '0' : undefined))).not.toMatch(/AppArmor/i);
});

test("a kernel's modules are found around it, also through a link", () => {
  const header = Buffer.alloc(0x400);
  header.write('HdrS', 0x202);
  header.writeUInt16LE(0x100, 0x20e);
  header.write('9.9.9-test (builder)', 0x300);
  const root = scratch({ 'package/usr/lib/modules/9.9.9-test/modules.dep': '' });
  const modules = join(root, 'package/usr/lib/modules/9.9.9-test');
  mkdirSync(join(root, 'elsewhere'));
  for (const file of [join(modules, 'vmlinuz'), join(root, 'elsewhere/alone')]) writeFileSync(file, header);
  symlinkSync(join(modules, 'vmlinuz'), join(root, 'elsewhere/link'));

  expect(findKernel(join(modules, 'vmlinuz')).modules).toBe(modules);
  expect(findKernel(join(root, 'elsewhere/link')).modules).toBe(modules);
  expect(findKernel(join(root, 'elsewhere/alone')).modules).toBeUndefined();
});
