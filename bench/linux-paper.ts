import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInGuest } from '../src/lab/guest/guest.js';
import { entry } from './support.js';

/** Section 3 of "Implementing IPv6 Segment Routing in the Linux Kernel": its mean rates, in thousands of packets a second. */
const PAPER = { plain: 1165, inline: 1019, encap: 1001, hmac: 240 };
const MODES = { inline: 'Inline', encap: 'Encap', hmac: 'Hmac' };

/** The paper's measurements on the real kernel in the guest, as ratios to plain forwarding beside the paper's own. */
export async function linuxPaper({ folder, rounds }) {
  const file = join(folder, 'linux-paper.json');
  const argv = [process.execPath, entry('linux-paper'), file, String(rounds)];
  const status = await runInGuest({ argv, cwd: process.cwd(), outDirectory: folder });
  if (status !== 0) throw new Error(`the guest ended with status ${status}`);
  const rates = JSON.parse(readFileSync(file, 'utf8'));
  return Object.fromEntries([
    ['linuxPlainKpps', rates.plain64 / 1000],
    ['linuxPlain1000VsSmall', rates.plain1000 / rates.plain64],
    ...Object.entries(MODES).flatMap(([mode, name]) => [
      [`linux${name}VsPlain`, rates[`${mode}64`] / rates.plain64],
      [`linux${name}1000VsPlain`, rates[`${mode}1000`] / rates.plain1000],
      [`paper${name}VsPlain`, PAPER[mode] / PAPER.plain],
    ]),
  ]);
}
