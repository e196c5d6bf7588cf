import { expect, onTestFinished, test } from 'vitest';
import { hopspec } from '../support/cli.js';
import { isRunning } from '../support/processes.js';
import { scratch } from '../support/scratch.js';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const LISTEN = `const s = dgram.createSocket('udp6').on('message', (m) => { console.log('got ' + m); process.exit(); });
  s.bind(7000, () => console.log('listening')); setTimeout(() => process.exit(1), 20000);`;
const SEND = `const s = dgram.createSocket('udp6'); s.send('hello', 7000, '2001:db8:1ab:2::2', () => s.close());`;

/** `hopspec lab`, with records of its own. */
function labCommand() {
  const env = { TMPDIR: scratch(), NO_COLOR: '1' };
  const lab = (...args) => hopspec(['lab', ...args], { env });
  onTestFinished(() => lab('down'));
  const keeper = () => Number(readdirSync(join(env.TMPDIR, `hopspec-labs-${process.getuid()}`))[0].split('_')[2]);
  return { lab, keeper };
}

test.runIf(process.platform === 'linux')(
  'a lab stays up, carries traffic between its hosts, and goes down',
  async () => {
    const { lab, keeper } = labCommand();
    expect(await lab('up', 'line')).toMatchObject({
      exitCode: 0,
      stdout: expect.stringContaining('2001:db8:1ab:2::2'),
    });
    expect(await lab('up', 'line')).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('already up') });
    expect((await lab('exec', 'dsst', '--', 'true')).stderr).toContain('did you mean "dst"');

    const listener = lab('exec', 'dst', '--', process.execPath, '-e', LISTEN);
    listener.stdout.once('data', () => lab('exec', 'line/src', '--', process.execPath, '-e', SEND));
    expect((await listener).stdout).toContain('got hello');

    const pid = keeper();
    expect((await lab('clean')).stdout).toContain('Nothing was left behind');
    expect(isRunning(pid)).toBe(true);
    expect((await lab('down')).stdout).toBe('The lab line is down.');
    expect(isRunning(pid)).toBe(false);
  },
);

test.runIf(process.platform === 'linux')("clean forgets a case's lab whose keeper was killed", async () => {
  const { lab, keeper } = labCommand();
  expect((await lab('up', 'rfc8986/paths/source-routed')).stdout).toContain('The lab chain is up');
  process.kill(keeper(), 'SIGKILL');
  await expect.poll(async () => (await lab('clean')).stdout, { timeout: 20_000 }).toContain('Removed chain');
});

test('doctor says how to get what is missing', async () => {
  const { stdout, exitCode } = await hopspec(['doctor', '--json'], { env: { HOPSPEC_CACHE: scratch() } });
  const findings = Object.fromEntries(JSON.parse(stdout).map((finding) => [finding.subject, finding]));
  expect(exitCode).toBe(0);
  expect(findings['runtime memory'].works).toBe(true);
  if (process.platform !== 'linux' || process.arch !== 'x64') return;
  expect(findings['guest (--vm)']).toMatchObject({ works: false, detail: expect.stringContaining('setup guest') });
});
