import { expect, test } from 'vitest';
import { hopspecRun, verdictsOf } from '../support/cli.js';

test("Linux and the reference verify each other's HMACs in Linux's form, and Linux refuses that of the RFC", async () => {
  // The reference has r2, between two Linux routers; then it signs for them.
  const run = async (node, ...ids) => {
    const paths = ['suites/linux-paper', 'suites/rfc8754/hmac.yaml', ...ids.flatMap((id) => ['--id', id])];
    return verdictsOf((await hopspecRun([...paths, '--target', 'linux', '--node', `${node}=reference`])).results);
  };
  const path = { 'linux-paper/path/sha1': 'pass', 'linux-paper/path/sha256': 'pass' };
  expect(await run('r2', 'linux-paper/path', 'linux-paper/sockets/signs', '*/required-accepts-signed')).toEqual({
    ...path,
    'linux-paper/sockets/signs': 'pass',
    'rfc8754/hmac/required-accepts-signed': 'fail',
  });
  expect(await run('r1', 'linux-paper/path')).toEqual(path);
});
