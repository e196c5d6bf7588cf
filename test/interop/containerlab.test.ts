import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { containerlabProblem } from '../../src/lab/containerlab/runtime.js';
import { runInGuest } from '../../src/lab/guest/guest.js';
import { shippedLabs } from '../../src/lab/load-topology.js';
import { packagePath } from '../../src/package-root.js';
import { BASICS } from '../support/basics.js';
import { HOPSPEC, hopspecRun, resultsIn, verdictsOf } from '../support/cli.js';
import { scratch } from '../support/scratch.js';

// An emulated guest takes seconds for each container. HOPSPEC_EVERYTHING=1 takes all suites and labs.
const EVERYTHING = Boolean(process.env.HOPSPEC_EVERYTHING);
const SUITES = EVERYTHING ? [] : [BASICS, 'suites/rfc8986/counters.yaml', 'suites/rfc8754/transit.yaml'];
const LIMIT_MS = EVERYTHING ? 4 * 3_600_000 : undefined;

/** Runs a script in a guest with Docker. `hopspec` is a command there, and $OUT the folder that it may write to. */
async function withDocker(script, out = scratch()) {
  const output = new PassThrough();
  let text = '';
  output.on('data', (chunk) => (text += chunk));
  const env = { OUT: out, HOPSPEC, NODE: process.execPath, CLAB_VERSION_CHECK: 'disable', NO_COLOR: '1' };
  const argv = ['bash', '-c', `hopspec() { "$NODE" "$HOPSPEC" "$@"; }\n${script}`];
  const options = { argv, cwd: packagePath(), outDirectory: out, docker: true, env, stdout: output, stderr: output };
  return { status: await runInGuest(options), text, out };
}

// The action's test runs the reference on containerlab.
test.each(EVERYTHING ? ['reference', 'linux'] : ['linux'])(
  'containerlab gives the same verdicts as netns for %s',
  async (target) => {
    const [plain, contained] = await Promise.all(
      ['netns', 'containerlab'].map((runtime) => hopspecRun([...SUITES, '--target', target, '--runtime', runtime])),
    );
    expect(verdictsOf(contained.results)).toEqual(verdictsOf(plain.results));
    expect(Object.values(verdictsOf(contained.results))).toContain('pass');
    expect(Object.values(verdictsOf(contained.results))).not.toContain('error');
    expect(contained.results).toMatchObject({
      runtime: 'containerlab',
      versions: { containerlab: expect.any(String) },
    });
    if (await containerlabProblem()) expect(contained.stderr).toContain('Running in the QEMU guest');
  },
  LIMIT_MS,
);

test(
  'stock containerlab accepts the shipped labs',
  async () => {
    const deploy = (lab) =>
      `containerlab deploy -t /tmp/labs/${lab}.clab.yml && containerlab destroy -t /tmp/labs/${lab}.clab.yml`;
    const validate = (lab) => `containerlab validate -t /tmp/labs/${lab}.clab.yml`;
    const commands = shippedLabs().map((lab) => (EVERYTHING || lab === 'line' ? deploy : validate)(lab));
    const { status, text } = await withDocker(['cp -r labs /tmp/labs', ...commands].join(' &&\n'));
    expect(status, text).toBe(0);
  },
  LIMIT_MS,
);

test('a failed deploy, Ctrl-C and SIGKILL leave no container of ours, and others are left alone', async () => {
  const out = scratch({ 'broken.yaml': readFileSync(BASICS, 'utf8').replace('lab: line', 'lab: broken.clab.yml') });
  const line = readFileSync(packagePath('labs', 'line.clab.yml'), 'utf8');
  // containerlab gets as far as the program only if the braces are escaped for it.
  const broken = 'dut: { entrypoint: /no/such/program, env: { TEXT: "{{ as it is }}" }, ';
  writeFileSync(join(out, 'broken.clab.yml'), line.replace('dut: { ', broken));
  const { text } = await withDocker(
    `
    left() { echo "$1: $(docker ps -aq | wc -l) containers, $(ls -d /tmp/hopspec-[0-9]* 2>/dev/null | wc -l) folders"; }
    start() {
      "$NODE" "$HOPSPEC" run ${BASICS} --runtime containerlab --out "$OUT/$1" &
      until [ -n "$(docker ps -q --filter label=hopspec.lab)" ]; do sleep 0.2; done
    }
    rm -rf /tmp/hopspec-[0-9]*
    docker create --name stranger hopspec-node:latest >/dev/null
    hopspec run "$OUT/broken.yaml" --runtime containerlab --out "$OUT/failed"; left failed
    start interrupted; kill -TERM $!; wait $!; left interrupted
    start killed; kill -KILL $!; wait $!
    for try in $(seq 240); do ls -d /tmp/hopspec-[0-9]* >/dev/null 2>&1 || break; sleep 0.5; done; left killed
    mkdir /tmp/hopspec-1-0_0_0_0; hopspec lab clean; left cleaned`,
    out,
  );
  for (const stage of ['failed', 'interrupted', 'killed', 'cleaned'])
    expect(text).toContain(`${stage}: 1 containers, 0 folders`);
  expect(text).toMatch(/Removed hopspec-1-/);
  const { cases } = resultsIn(join(out, 'failed'));
  expect(cases.map(({ verdict }) => verdict)).toEqual(cases.map(() => 'error'));
  expect(cases[0].reason).toContain('/no/such/program');
});

// Always in the guest, which has no network, so that Docker asks no registry for the image.
test("a profile that names a missing image gives error, in containerlab's words", async () => {
  const profile = {
    name: 'absent',
    container: { kind: 'linux', image: 'hopspec-no-such-image:1' },
    features: ['End'],
    apply: [{ run: ['true'] }],
    reset: [{ run: ['true'] }],
  };
  const { status, text, out } = await withDocker(
    'hopspec run --id rfc8986/end/End-advances --target "$OUT/absent.yaml" --runtime containerlab --out "$OUT/run"',
    scratch({ 'absent.yaml': JSON.stringify(profile) }),
  );
  expect(status, text).toBe(2);
  expect(resultsIn(join(out, 'run')).cases).toMatchObject([
    { verdict: 'error', reason: expect.stringContaining('hopspec-no-such-image') },
  ]);
});
