import { once } from 'node:events';
import { setFlagsFromString } from 'node:v8';
import type { Command } from 'commander';
import { readCodePoints } from '../../config/code-points/file.js';
import { readForwarderConfig } from '../../forwarder/config-file.js';
import { Daemon } from '../../forwarder/daemon.js';
import { interruptSignal } from '../interrupt.js';
import { withCodePoints } from '../options.js';

const LINK_CHECK_MS = 100;

export function register(program: Command): void {
  withCodePoints(program.command('forward').description('run the reference forwarder on real interfaces'))
    .requiredOption('--config <file>', 'its ports, routes and SIDs')
    .action(async (flags: { config: string; codePoints?: string }) => {
      const codePoints = readCodePoints(flags.codePoints);
      // V8 would let the garbage of reading a large table grow to four times the table.
      setFlagsFromString('--heap-growing-percent=20');
      const config = readForwarderConfig(flags.config);
      const interfaces = Object.values(config.ports).map((port) => port.interface);
      const stopped = once(interruptSignal(), 'abort');
      const daemon = await Daemon.withRings(interfaces);
      const printCounters = () => console.log(JSON.stringify(daemon.router?.counters));
      const linkCheck = setInterval(() => daemon.refreshLinks(), LINK_CHECK_MS);
      try {
        daemon.configure(config, codePoints);
        process.on('SIGUSR2', printCounters);
        console.error(`Forwarding on ${interfaces.join(', ')}. SIGUSR2 prints the counters; Ctrl-C stops.`);
        await stopped;
        printCounters();
      } finally {
        clearInterval(linkCheck);
        await daemon.close();
      }
    });
}
