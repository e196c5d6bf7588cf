import type { CaseResult, Results } from '../results/results.js';

type Setting = Pick<Results, 'target' | 'runtime' | 'strict' | 'profiles' | 'codePoints'>;

/** The shell command that runs this one case again, with the same target on each router. */
export function rerunCommand(
  result: CaseResult,
  run: Setting,
  { codePointFile = 'code-points.yaml', more = [] as readonly string[] } = {},
): string {
  const given = (name: string) => (run.profiles && Object.hasOwn(run.profiles, name) && run.profiles[name]) || name;
  const routers = Object.entries(result.targets);
  const [labelled = ''] = run.target.split(', ');
  const main = routers.some(([, name]) => name === labelled) ? labelled : (routers[0]?.[1] ?? labelled);
  const { file } = result.position;
  return [
    ...['hopspec', 'run', file.startsWith('-') ? `./${file}` : file],
    ...['--id', result.interop?.case ?? result.id, '--target', given(main)],
    ...routers.flatMap(([node, name]) => (name === main ? [] : ['--node', `${node}=${given(name)}`])),
    ...['--runtime', run.runtime],
    ...(run.strict ? ['--strict'] : []),
    ...(Object.keys(run.codePoints).length > 0 ? ['--code-points', codePointFile] : []),
    ...more,
  ]
    .map(shellWord)
    .join(' ');
}

function shellWord(word: string): string {
  return /^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
