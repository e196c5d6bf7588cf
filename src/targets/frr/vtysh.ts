import { CrashError, LabError } from '../../errors.js';
import type { KernelNode } from '../../lab/lab.js';
import { BackgroundProcess } from '../background-process.js';

/** The first answer waits for the daemons, which take minutes in an emulated guest on a busy machine. */
const ANSWER_LIMIT_MS = 900_000;
const POLL_MS = 500;
const PROMPT = /^[\w.-]+(?:\([\w-]+\))?# /m;
const DAEMON_LOST = /closing connection to \w+|\w+ is not running|failed to connect/;

/** Arguments: the root folder, then the daemons. Their files are in memory, so nothing is left behind. */
const START = `set -e
root=$1; shift
for folder in run etc/frr var/tmp var/lib/frr; do mount -t tmpfs tmpfs "$root/$folder"; done
if [ -n "$root" ]; then mount --rbind /dev "$root/dev"; fi
mount -t proc proc "$root/proc"
exec chroot "$root/" /bin/sh -ec '
  install -d -o frr -g frr /run/frr /var/lib/frr
  : >/etc/frr/vtysh.conf
  for daemon; do /usr/lib/frr/$daemon --daemon --vty_port 0 --log file:/run/frr/log --log-level errors; done
  exec /usr/bin/vtysh 2>&1' frr "$@"`;

/**
 * FRR's daemons on one node, and one vtysh that stays open: starting it costs more than most configurations.
 * It is the first process of a PID namespace, so the daemons end when it does.
 */
export class Vtysh {
  private readonly process: BackgroundProcess;
  private requests = 0;

  constructor(
    { namespace, container }: KernelNode,
    root: string,
    readonly daemons: readonly string[],
    private readonly signal?: AbortSignal,
  ) {
    const enter = container ? ['nsenter', '--target', String(container.pid), '--mount', '--uts', '--ipc', '--pid'] : [];
    const isolate = ['unshare', '--mount', '--pid', '--fork', '--kill-child'];
    const argv = [...enter, ...isolate, 'sh', '-c', START, 'sh', container ? '' : root.replace(/\/$/, ''), ...daemons];
    const env = { PATH: '/usr/sbin:/usr/bin:/sbin:/bin', TERM: 'dumb', VTYSH_PAGER: 'cat', HOME: '/run', LC_ALL: 'C' };
    // Readline would scroll a line that is longer than its screen.
    this.process = new BackgroundProcess(namespace, argv, { ...env, COLUMNS: '10000' });
  }

  /** Returns what the last command printed. Throws with FRR's words if it refuses one. */
  async run(commands: readonly string[]): Promise<string> {
    const { process } = this;
    // vtysh echoes a line when it reads it, which is when the one before is done.
    const end = `! done ${++this.requests}\n`;
    process.output = '';
    process.stdin.write([...commands, end].join('\n'));
    for (const deadline = Date.now() + ANSWER_LIMIT_MS; !process.output.includes(end); await process.stirred(POLL_MS)) {
      this.signal?.throwIfAborted();
      if (process.ending) throw new CrashError(`FRR ended (${process.ending}): ${process.output.trim().slice(-1000)}`);
      if (Date.now() > deadline) throw new LabError(`FRR does not answer: ${process.output.trim().slice(-1000)}`);
    }
    const lost = DAEMON_LOST.exec(process.output);
    if (lost) throw new CrashError(`a daemon of FRR has ended: ${lost[0]}`);
    const exchanges = process.output.slice(0, process.output.indexOf(end)).split(PROMPT).filter(Boolean);
    for (const exchange of exchanges) {
      const [command, ...answer] = exchange.trim().split('\n');
      const refused = answer.some((line) => line.startsWith('%') && !/^% Configuration applied|No changes/.test(line));
      if (refused) throw new LabError(`FRR refuses "${command}": ${answer.join(' ')}`);
    }
    return (exchanges.at(-1) ?? '').split('\n').slice(1).join('\n');
  }

  stop(): Promise<void> {
    return this.process.stop();
  }
}
