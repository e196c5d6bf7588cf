import { readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Instrumenter } from '@stryker-mutator/instrumenter';
import { build } from 'esbuild';
import { withProbes } from './probes.js';

const silentLog = new Proxy({}, { get: () => () => false });

const ENTRY = `
  export { memoryRuntime } from './src/lab/memory.js';
  export { runCases } from './src/runner/schedule.js';
  export { loadCatalog } from './src/suite/catalog.js';
  export { referenceTarget } from './src/targets/reference/target.js';
  export { DEFAULT_CODE_POINTS } from './src/wire/code-point.js';
`;

/** Puts each of Stryker's mutants behind a switch. */
export async function mutateLogic(sources) {
  const options = { plugins: null, excludedMutations: [], ignorers: [] };
  const { files, mutants } = await new Instrumenter(silentLog).instrument(sources, options);
  return { files: files.map(({ name, content }) => ({ name, content: withProbes(content) })), mutants };
}

/**
 * The runner and the forwarder as one CommonJS text, with the mutants of `files` in it.
 * A file that a run in memory never loads, such as the one that opens sockets, is `unused` and has no mutants.
 */
export async function instrumentedBundle(files, mutate) {
  const sources = files.map((file) => ({ name: resolve(file), content: readFileSync(file, 'utf8'), mutate: true }));
  const result = await mutate(sources);
  const instrumented = new Map(result.files.map(({ name, content }) => [name, content]));
  const substitute = ({ path }) =>
    instrumented.has(path) ? { contents: instrumented.get(path), loader: 'ts' } : undefined;
  const { outputFiles, metafile } = await build({
    stdin: { contents: ENTRY, resolveDir: resolve('.') },
    bundle: true,
    write: false,
    metafile: true,
    format: 'cjs',
    platform: 'node',
    packages: 'external',
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(resolve('package.json')).href) },
    plugins: [{ name: 'mutants', setup: (bundler) => bundler.onLoad({ filter: /\.ts$/ }, substitute) }],
    logLevel: 'error',
  });
  const lines = new Map(sources.map(({ name, content }) => [name, content.split('\n')]));
  const mutants = result.mutants.map(({ id, fileName, location: { start, end }, replacement }) => {
    const source = lines.get(fileName)[start.line];
    const original = source.slice(start.column, end.line === start.line ? end.column : undefined);
    const file = relative('.', fileName);
    // The key names a mutant from run to run, while other lines come and go.
    const key = [file, source.trim(), start.column, original, replacement].join(' | ');
    return { id: Number(id), key, file, line: start.line + 1, original, replacement };
  });
  const isUsed = ({ file }) => file in metafile.inputs;
  const unused = [...new Set(mutants.filter((mutant) => !isUsed(mutant)).map(({ file }) => file))];
  return { code: outputFiles[0].text, mutants: mutants.filter(isUsed), size: mutants.length, unused };
}
