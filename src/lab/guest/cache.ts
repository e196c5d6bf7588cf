import { accessSync, constants, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { LabError } from '../../errors.js';

/** Where `hopspec setup` puts what it builds. */
export function cacheDirectory(): string {
  const { HOPSPEC_CACHE, XDG_CACHE_HOME } = process.env;
  return resolve(HOPSPEC_CACHE || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'hopspec'));
}

export function cachePath(...parts: string[]): string {
  return join(cacheDirectory(), ...parts);
}

/** The node image's root file system, unpacked. */
export function nodeImageRoot(): string {
  return cachePath('node-image');
}

/** A root file system of Debian testing. */
export function testingRoot(): string {
  return cachePath('testing-root');
}

/** The node image, for `docker import`. */
export function nodeImageArchive(): string {
  return cachePath('node-image.tar');
}

/** A program's path: from the cache, then PATH, then the folders that an ordinary user's PATH often lacks. */
export function findTool(name: string): string | undefined {
  const folders = [cachePath('bin'), ...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', '/sbin'];
  return folders
    .filter(Boolean)
    .map((folder) => resolve(folder, name))
    .find(isProgram);
}

/** Lets the commands of profiles find the programs that `hopspec setup` has installed, after the user's own. */
export function addCacheToPath(): void {
  const folders = (process.env.PATH ?? '').split(delimiter);
  if (!folders.includes(cachePath('bin'))) process.env.PATH = [...folders, cachePath('bin')].join(delimiter);
}

export function requireTool(name: string, part = 'guest'): string {
  const path = findTool(name);
  if (!path) throw notSetUp(name, part);
  return path;
}

/** `part` is the name under which `hopspec setup` has it. */
export function notSetUp(piece: string, part: string): LabError {
  return new LabError(`${piece} is missing; \`hopspec setup ${part}\` installs it`);
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
