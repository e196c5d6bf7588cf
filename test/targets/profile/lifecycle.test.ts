import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { executePlan } from '../../../src/job/execute.js';
import { planRun } from '../../../src/job/plan.js';
import { Namespace } from '../../../src/os/namespace.js';
import { packagePath } from '../../../src/package-root.js';
import { forwardingSuite } from '../../support/front.js';
import { plainRouter, profileFile } from '../../support/profiles.js';
import { scratch } from '../../support/scratch.js';

const withNamespaces = test.runIf(process.platform === 'linux' && Namespace.permitted());
const route = (number) => ({ dut: { routes: [{ prefix: `2001:db8:${number}::/48`, via: 'dst' }] } });

/** Runs a plain router whose commands can write to a log with `note`. */
async function run(rows, change, files = {}) {
  const folder = scratch({
    'suite.yaml': forwardingSuite(rows.map((row) => ({ hopLimit: 9, ...row }))),
    log: '',
    ...files,
  });
  const note = (input) => ({ run: ['sh', '-c', `cat >>${folder}/log`], input });
  const profile = plainRouter();
  const target = profileFile({ ...profile, ...change(note, profile) });
  const { cases } = await executePlan(planRun({ paths: [join(folder, 'suite.yaml')], target }));
  const log = readFileSync(join(folder, 'log'), 'utf8').trim().split('\n');
  return { cases, verdicts: cases.map(({ verdict }) => verdict), log };
}

/** The steps of a forwarding case, behind these. */
const after = (...steps) => [...steps, ...JSON.parse(forwardingSuite([{ hopLimit: 9 }])).cases[0].steps];

withNamespaces('one boot serves two labs, and a configuration is applied once for all its cases', async () => {
  const rows = [{ configure: route(1) }, { configure: route(2) }, { configure: route(1) }, { lab: 'fork' }];
  const { verdicts, log } = await run(rows, (note, { start, apply }) => ({
    start: [...start, note('boot with {{ ports.size }}')],
    apply: [...apply, note('apply on {{ ports.size }}')],
  }));
  expect(verdicts).toEqual(Array(4).fill('pass'));
  expect(log).toEqual(['boot with 3', 'apply on 2', 'apply on 2', 'apply on 3']);
});

withNamespaces("a device that boots by its lab's names boots for each lab", async () => {
  const { log } = await run([{}, { lab: 'fork' }], (note, { start }) => ({
    start: [...start, note('{{ node.name }} to {{ ports.last.name }}')],
  }));
  expect(log).toEqual(['dut to dst', 'dut to alt']);
});

withNamespaces('a link change names the link, with its new MTU, and is undone before the next case', async () => {
  const rows = [{ steps: after({ link: 'dut -> dst', mtu: 1400 }) }, { configure: route(1) }];
  const { verdicts, log } = await run(rows, (note) => ({
    mtu: 9000,
    afterLinkChange: [note('{{ link.interface }} {{ link.up }} {{ ports | map: "mtu" | join }}')],
  }));
  expect(verdicts).toEqual(['pass', 'pass']);
  expect(log).toEqual(['eth2 true 9000 1400', 'eth2 true 9000 9000']);
});

withNamespaces('a change within a case goes to `update`', async () => {
  const { log } = await run([{ steps: after({ configure: route(7) }) }], (note) => ({
    update: [note('add {{ added.routes | map: "prefix" | join }} remove {{ removed.routes.size }}')],
    reset: [note('reset')],
  }));
  expect(log).toEqual(['add 2001:db8:7::/48 remove 0']);
});

withNamespaces('`limits` and an answer to `apply` each make a case unsupported', async () => {
  const has = (number) => `{% assign all = routes | map: "prefix" %}{% if all contains "2001:db8:${number}::/48" %}`;
  const { cases } = await run([{ configure: route(1) }, { configure: route(2) }, {}], (_, { apply }) => ({
    limits: `${has(1)} no such route {% endif %}`,
    apply: [...apply, { run: ['cat'], input: `${has(2)}% Needs a licence{% endif %}`, unsupported: 'licence' }],
  }));
  expect(cases).toMatchObject([
    { verdict: 'unsupported', reason: 'beyond the limits of plain: no such route' },
    { verdict: 'unsupported', reason: 'plain answers: % Needs a licence' },
    { verdict: 'pass' },
  ]);
});

withNamespaces('a label is read back, and one that is no number is an error', async () => {
  const rows = ['l24001', 'lnone'].map((name) => ({ configure: { dut: { labels: { [name]: { label: 100 } } } } }));
  const read = { label: { run: ['echo', '{{ label.name }}'], find: 'l(\\w+)' } };
  const { cases } = await run(rows, () => ({ features: ['labels'], read }));
  expect(cases).toMatchObject([{ verdict: 'pass' }, { reason: expect.stringContaining('"none" is not a label') }]);
});

withNamespaces("a device's own MACs are found by Neighbor Discovery", async () => {
  const input =
    '{% for port in ports %}link set {{ port.link }} address 00:00:5e:00:53:0{{ port.number }}\n{% endfor %}';
  const { cases } = await run([{}], (_, { start }) => ({ start: [...start, { run: ['ip', '-batch', '-'], input }] }));
  expect(cases[0].verdict).toBe('pass');
  expect(cases[0].hops[0].bytes).toMatch(/^00005e005301/);
});

withNamespaces('commands on the host reach the management port, and nothing else is routed there', async () => {
  const { verdicts, log } = await run([{}], (note, { start }) => ({
    management: true,
    start: [
      ...start,
      { run: ['ip', 'route', 'get', '{{ management.address }}'], on: 'host', expect: 'dev eth0 src 172.20.20.1' },
      { run: ['sh', '-c', '! ip route get 203.0.113.1'] },
      note('{{ management.address }}/{{ management.prefixLength }}'),
    ],
  }));
  expect([verdicts, log]).toEqual([['pass'], ['172.20.20.2/24']]);
});

withNamespaces("a lab may have a vendor's names for its ports", async () => {
  const lab = readFileSync(packagePath('labs/line.clab.yml'), 'utf8')
    .replace('dut:eth1', 'dut:ethernet-1/1')
    .replace('dut:eth2', 'dut:GigabitEthernet0/0/0/1');
  const change = (note, { apply }) => ({ apply: [...apply, note('{{ ports | map: "link" | join }}')] });
  const { verdicts, log } = await run([{ lab: 'own.clab.yml' }], change, { 'own.clab.yml': lab });
  expect([verdicts, log]).toEqual([['pass'], ['ethernet-1-1 lab-port2']]);
});
