import type { Path } from '../../input/outline.js';
import { unknownName } from '../../input/suggest.js';
import { parsePrefix, prefixContains } from '../../wire/address.js';
import type { Profile } from './schema.js';

type Refuse = (path: Path, message: string) => void;

const FLAVORED = ['End', 'End.X', 'End.T'];

/** What the schema cannot say. */
export function checkProfile(profile: Profile, refuse: Refuse): void {
  for (const check of [checkWhereItRuns, checkReadings, checkRanges, checkFlavors]) check(profile, refuse);
}

function checkWhereItRuns({ container, namespace, physical, interfaces, management }: Profile, refuse: Refuse): void {
  if (!container && !namespace && !physical) refuse([], 'say where the device is: container, namespace or physical');
  if (physical && (container || namespace || interfaces || management))
    refuse(['physical'], 'a physical device takes no container, namespace, interfaces or management');
  physical?.ports.forEach((port, index, ports) => {
    const path = ['physical', 'ports', index];
    if (ports.findIndex(({ host }) => host === port.host) < index) refuse(path, `${port.host} is listed twice`);
  });
}

function checkReadings({ features, read = {} }: Profile, refuse: Refuse): void {
  if (features.includes('counters') && !read.counters)
    refuse(['features', features.indexOf('counters')], 'this feature needs a command under read.counters');
  for (const [key, { find }] of Object.entries(read)) {
    // The empty alternative always matches, and the match lists every group.
    const groups = new RegExp(`${find}|`).exec('');
    if (key === 'counters' ? !groups?.groups : groups?.length === 1)
      refuse(
        ['read', key, 'find'],
        `this needs a group, such as ${key === 'counters' ? '(?<packets>\\d+)' : '(\\S+)'}`,
      );
  }
}

function checkRanges({ sids, labels }: Profile, refuse: Refuse): void {
  if (labels && labels.first > labels.last) refuse(['labels', 'last'], 'this range ends before it starts');
  if (!sids) return;
  const { nodeLength, functionLength, functions } = sids;
  const block = parsePrefix(sids.block);
  const length = block.length + nodeLength;
  if (length + functionLength > 128) refuse(['sids'], 'the block, the node and the function have more than 128 bits');
  if (functions && functions.first > functions.last)
    refuse(['sids', 'functions', 'last'], 'this range ends before it starts');
  if (functions && functions.last >= 2 ** functionLength)
    refuse(['sids', 'functions', 'last'], `this does not fit a function of ${functionLength} bits`);
  const locator = sids.locator === undefined ? undefined : parsePrefix(sids.locator);
  if (locator && (locator.length !== length || !prefixContains(block, locator.address)))
    refuse(['sids', 'locator'], `the locator must be a /${length} within ${sids.block}`);
}

function checkFlavors({ alwaysFlavors = {} }: Profile, refuse: Refuse): void {
  for (const behavior of Object.keys(alwaysFlavors).filter((name) => !FLAVORED.includes(name)))
    refuse(['alwaysFlavors', behavior], unknownName('behaviour with flavours', behavior, FLAVORED));
}
