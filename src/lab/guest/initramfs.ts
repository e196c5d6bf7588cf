import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { cacheDirectory, cachePath, nodeImageRoot, notSetUp, requireTool } from './cache.js';
import { packCpio } from './cpio.js';
import { BOOT_MODULES, INIT, SUPERVISOR } from './init-script.js';
import { readModules, type Kernel } from './kernel.js';

export interface Job {
  readonly argv: readonly string[];
  readonly cwd: string;
  readonly outDirectory: string;
  readonly env?: Readonly<Record<string, string>>;
  readonly docker: boolean;
}

/** containerlab insists on the ip tables. */
const DOCKER_MODULES = 'crc32c_generic virtio_blk ext4 ip_tables ip6_tables';

/** Everything that the guest needs to start the job. It holds the environment, so it may hold secrets. */
export async function buildInitramfs(kernel: Kernel, job: Job): Promise<Buffer> {
  const modules = await readModules(kernel, BOOT_MODULES);
  return packCpio({
    init: INIT,
    supervisor: SUPERVISOR,
    settings: settingsScript(kernel, job),
    busybox: staticBusybox(),
    ...Object.fromEntries(modules.map((module, index) => [`${String(index).padStart(2, '0')}.ko`, module])),
  });
}

export function staticBusybox(): Buffer {
  const program = readFileSync(requireTool('busybox'));
  if (program.includes('/lib64/ld-linux')) throw notSetUp('a static busybox (busybox-static)', 'guest');
  return program;
}

function settingsScript(kernel: Kernel, job: Job): string {
  if (!existsSync(cachePath('guest-bin', 'ip'))) throw notSetUp('the node image', 'guest');
  const variables = {
    release: kernel.release,
    modules: kernel.modules ?? '',
    modprobe: requireTool('modprobe'),
    extra_modules: job.docker ? DOCKER_MODULES : '',
    libraries: join(nodeImageRoot(), 'usr/lib/x86_64-linux-gnu'),
    docker: job.docker ? cachePath('docker') : '',
    out: realpathSync(job.outDirectory),
    cwd: job.cwd,
  };
  const assignments = Object.entries(variables).map(([name, value]) => `${name}=${quote(value)}\n`);
  // The host's setsid looks the command up on PATH, where busybox would prefer its own applets.
  const command = [...environmentOf(job), requireTool('setsid'), '--', ...job.argv];
  return `${assignments.join('')}job() { exec env -i -- ${command.map(quote).join(' ')}; }\n`;
}

function environmentOf({ env, docker }: Job): string[] {
  const inherited = { ...process.env, ...env };
  const folders = [cachePath('guest-bin'), docker && cachePath('docker'), inherited.PATH, cachePath('bin')];
  const own = {
    PATH: [...folders, '/usr/sbin:/usr/bin:/sbin:/bin'].filter(Boolean).join(':'),
    HOPSPEC_IN_GUEST: '1',
    HOPSPEC_CACHE: cacheDirectory(),
    // These name things of the host's that the guest cannot write to or reach.
    TMPDIR: undefined,
    XDG_RUNTIME_DIR: undefined,
    DOCKER_HOST: undefined,
    DOCKER_CONTEXT: undefined,
    // With no network it is of no use, and it more than doubles the time that Node takes to start.
    NODE_EXTRA_CA_CERTS: undefined,
  };
  const entries = Object.entries({ ...inherited, ...own });
  return entries.flatMap(([name, value]) => (value === undefined ? [] : [`${name}=${value}`]));
}

function quote(word: string): string {
  return `'${word.replaceAll("'", `'\\''`)}'`;
}
