import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { packagePath } from '../package-root.js';
import { readCovers, type CaseCovers } from './read-covers.js';
import { readRequirements, type RequirementsDocument } from './requirements.js';

// Every run needs all the shipped requirements and the cases that cover them, and parsing those would take most of a
// short run. The build does it once. Entries go by content, so an edited file is simply read again.

const digestOf = (file: string) => createHash('sha256').update(readFileSync(file)).digest('hex');

export function storeRequirements(requirementFiles: readonly string[], suiteFiles: readonly string[]): void {
  store('requirements.json', requirementFiles, readRequirements);
  store('covers.json', suiteFiles, readCovers);
}

/** Reads a shipped requirements file, unless the build has. */
export function storedRequirements(): (file: string) => RequirementsDocument {
  return stored('requirements.json', readRequirements);
}

/** Reads what the cases of a shipped suite cover, unless the build has. */
export function storedCovers(): (file: string) => CaseCovers[] {
  return stored('covers.json', readCovers);
}

function store(name: string, files: readonly string[], read: (file: string) => unknown): void {
  const entries = files.map((file) => [digestOf(file), read(file)]);
  writeFileSync(packagePath('dist', name), JSON.stringify(Object.fromEntries(entries)));
}

function stored<Content>(name: string, read: (file: string) => Content): (file: string) => Content {
  const path = packagePath('dist', name);
  const entries: Record<string, Content> = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
  return (file) => entries[digestOf(file)] ?? read(file);
}
