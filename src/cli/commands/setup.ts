import type { Command } from 'commander';
import { execa } from 'execa';
import { InputError, LabError } from '../../errors.js';
import { unknownName } from '../../input/suggest.js';
import { packagePath } from '../../package-root.js';
import { parts } from '../../setup/parts.js';
import { findTarget, isProfileFile, shippedTargetNames } from '../../targets/index.js';
import { chooseVenue } from '../venue.js';

export function register(program: Command): void {
  program
    .command('setup')
    .description('install what targets and runtimes need, on Debian or Ubuntu')
    .argument('[parts...]', `profile files, or any of ${Object.keys(parts).join(', ')} (default: all of these)`)
    .action(async (names: string[]) => setUp(names.length > 0 ? names : Object.keys(parts)));
}

async function setUp(names: readonly string[]): Promise<void> {
  const unknown = names.find((name) => !Object.hasOwn(parts, name) && !isProfileFile(name));
  if (unknown !== undefined) throw new InputError(unknownName('target or runtime', unknown, Object.keys(parts)));
  const targets = names.filter((name) => shippedTargetNames.includes(name) || isProfileFile(name)).map(findTarget);
  const onlyContainers = targets.some(({ runtimes }) => !runtimes.includes('netns'));
  const runtime = onlyContainers || names.includes('containerlab') ? 'containerlab' : 'netns';

  const recipes = [...names, runtime].flatMap((name) => parts[name]?.recipes ?? []);
  await install(recipes);
  // Only with its own software in place can a target show whether this host serves it.
  const needsLab = !names.includes('memory') || names.includes('netns') || runtime === 'containerlab';
  const venue = await chooseVenue({ runtime: needsLab ? runtime : 'memory', targets });
  if (venue.place === 'guest' || names.includes('guest')) {
    if (venue.place === 'guest') console.log(`setup: runs will use the QEMU guest, because ${venue.why}`);
    const forGuest = [...(parts.guest?.recipes ?? []), ...(runtime === 'containerlab' ? ['docker'] : [])];
    await install(forGuest.filter((recipe) => !recipes.includes(recipe)));
  }
  console.log(`Ready for ${names.join(', ')}.`);
}

async function install(recipes: readonly string[]): Promise<void> {
  if (recipes.length === 0) return;
  const script = packagePath('scripts', 'setup-interop.sh');
  const { failed } = await execa('bash', [script, ...new Set(recipes)], { stdio: 'inherit', reject: false });
  if (failed) throw new LabError('the setup did not finish; running it again keeps what is already built');
}
