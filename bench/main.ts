// npm run bench -- [--json] [--rounds N] [measure...]; see docs/performance.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { execa } from 'execa';
import { Namespace } from '../src/os/namespace.js';
import { casesVsPtf } from './cases-vs-ptf.js';
import { checkVsTshark } from './check-vs-tshark.js';
import { guestVsReleased } from './guest.js';
import { linuxPaper } from './linux-paper.js';
import { packetRates } from './packet-rates.js';
import { runTimes } from './run-times.js';
import { slowProfile } from './slow-profile.js';
import { thesisComparison } from './thesis.js';

const measures = {
  cases: casesVsPtf,
  packets: packetRates,
  check: checkVsTshark,
  runs: runTimes,
  profile: slowProfile,
  thesis: thesisComparison,
  linux: linuxPaper,
  guest: guestVsReleased,
};
const options = { json: { type: 'boolean' }, rounds: { type: 'string', default: '3' } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const unknown = positionals.find((name) => !Object.hasOwn(measures, name));
if (unknown || !(Number(values.rounds) >= 1)) {
  console.error(`Usage: npm run bench -- [--json] [--rounds N] [${Object.keys(measures).join('|')}]...`);
  process.exit(2);
}

if (!Namespace.permitted()) {
  const again = ['--user', '--map-root-user', '--net', '--mount', process.execPath, new URL(import.meta.url).pathname];
  process.exit(
    (await execa('unshare', [...again, ...process.argv.slice(2)], { stdio: 'inherit', reject: false })).exitCode,
  );
}

const folder = mkdtempSync(join(tmpdir(), 'hopspec-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));
const figures = {};
for (const name of positionals.length > 0 ? positionals : Object.keys(measures)) {
  try {
    for (const [key, value] of Object.entries(await measures[name]({ folder, rounds: Number(values.rounds) }))) {
      figures[key] = Number(value.toPrecision(3));
      console.log(`${key.padEnd(34)} ${figures[key]}`);
    }
  } catch (error) {
    console.error(`${name} was not measured: ${error.message}`);
    process.exitCode = 1;
  }
}
if (values.json) console.log(JSON.stringify(figures));
