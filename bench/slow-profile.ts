import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { HOPSPEC, secondsOf, writeYaml } from './support.js';

const COMMIT_SECONDS = 2;
const CASES = ['rfc8986/end', 'rfc8986/psp'];

/**
 * What a vendor's gate costs: the reference forwarder behind a profile whose `apply` and `reset` take 2 s each.
 * One round is enough, since nearly all of the time is those pauses.
 */
export async function slowProfile({ folder }) {
  const log = join(folder, 'commits');
  writeFileSync(log, '');
  const commit = { run: ['sh', '-c', `echo >>"$0"; sleep ${COMMIT_SECONDS}`, log] };
  const profile = writeYaml(folder, 'slow.yaml', {
    name: 'slow',
    namespace: {},
    instances: 1,
    features: ['End', 'End.X', 'End.T', 'End+PSP', 'End.X+PSP', 'End.T+PSP', 'tables'],
    start: [{ run: ['sh', '-c', 'echo 1 >/proc/sys/net/ipv6/conf/all/disable_ipv6'] }],
    apply: [
      { run: ['sh', '-c', 'cat >"$0"', '{{ node.folder }}/router.yaml'], input: FORWARDER_FILE },
      { run: [process.execPath, HOPSPEC, 'forward', '--config', '{{ node.folder }}/router.yaml'], background: true },
      commit,
    ],
    reset: [commit],
  });
  const out = join(folder, 'out');
  const args = [HOPSPEC, 'run', '--id', CASES.join(), '--target', profile, '--out', out];
  const seconds = await secondsOf(() => execa(process.execPath, args));
  const { cases } = JSON.parse(readFileSync(join(out, 'results.json'), 'utf8'));
  const executed = cases.filter(({ verdict }) => verdict !== 'unsupported').length;
  return {
    slowProfileCases: executed,
    slowProfileCommitsPerCase: readFileSync(log, 'utf8').length / executed,
    slowProfileSeconds: seconds,
  };
}

const FORWARDER_FILE = `
ports:
{% for port in ports %}
  {{ port.name }}: { interface: {{ port.link }}, ipv6: "{{ port.ipv6 }}", ipv4: {{ port.ipv4 }}, table: {{ port.table.name | default: "main" }}, peer: {{ port.peer | json }} }
{% endfor %}
sids: {% if config.sids %}{{ config.sids | json }}{% else %}{}{% endif %}
routes: {{ config.routes | json }}
`;
