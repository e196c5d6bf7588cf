import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { load } from 'js-yaml';
import { scratch } from './scratch.js';

/**
 * Plays GitHub's runner for action.yml: its `run` steps are run as written, in order and under their conditions.
 * `onRun` gets the shell of the step that runs hopspec, to signal it as the runner does.
 * Artifacts are folders in `artifacts`, and the cache is always empty.
 */
export async function runAction({ actionPath, workspace, artifacts }, given, onRun = async (_shell) => {}) {
  const action = load(readFileSync(join(actionPath, 'action.yml'), 'utf8'));
  const defaults = Object.entries(action.inputs).map(([name, input]) => [name, input.default ?? '']);
  const context = { inputs: { ...Object.fromEntries(defaults), ...given }, steps: {} };
  const lookUp = (name) => name.split('.').reduce((value, key) => value?.[key], context) ?? '';
  const expand = (text) => String(text).replace(/\$\{\{ (\S+) \}\}/g, (_, name) => lookUp(name));
  const expandAll = (map = {}) => Object.fromEntries(Object.entries(map).map(([key, text]) => [key, expand(text)]));
  const temp = scratch({ summary: '' });
  const job = { exitCode: 0, log: '' };

  const holds = (term) => {
    if (term === 'always()') return true;
    const [, name, operator, value] = /^(\S+) ([=!]=) '(.*)'$/.exec(term);
    return (lookUp(name) === value) === (operator === '==');
  };
  for (const step of action.runs.steps) {
    const terms = step.if?.split(' && ') ?? [];
    if (!terms.every(holds) || (job.exitCode !== 0 && !terms.includes('always()'))) continue;
    if (step.uses) {
      STAND_INS[step.uses.split('@')[0]](expandAll(step.with), artifacts);
      continue;
    }
    const outputFile = join(scratch({ output: '' }), 'output');
    const env = {
      GITHUB_ACTION_PATH: actionPath,
      GITHUB_WORKSPACE: workspace,
      GITHUB_OUTPUT: outputFile,
      GITHUB_STEP_SUMMARY: join(temp, 'summary'),
      RUNNER_TEMP: temp,
      RUNNER_ENVIRONMENT: 'self-hosted',
      ...expandAll(step.env),
    };
    const script = ['--noprofile', '--norc', '-eo', 'pipefail', '-c', expand(step.run)];
    const shell = execa('bash', script, { cwd: workspace, env, all: true, reject: false });
    if (step.name === 'Run hopspec') await onRun(shell);
    const { exitCode = 1, all } = await shell;
    const outputs = readFileSync(outputFile, 'utf8').matchAll(/^(.+?)=(.*)$/gm);
    context.steps[step.id] = { outputs: Object.fromEntries([...outputs].map((match) => match.slice(1))) };
    job.exitCode ||= exitCode;
    job.log += `${all}\n`;
  }
  const outputs = Object.entries(action.outputs).map(([name, { value }]) => [name, expand(value)]);
  return { ...job, ...Object.fromEntries(outputs), summary: readFileSync(join(temp, 'summary'), 'utf8') };
}

const STAND_INS = {
  'actions/cache/restore': () => undefined,
  'actions/cache/save': () => undefined,
  'actions/upload-artifact': ({ name, path }, store) => cpSync(path, join(store, name), { recursive: true }),
  'actions/download-artifact'({ pattern, path }, store) {
    for (const name of readdirSync(store).filter((one) => one.startsWith(pattern.replace(/\*$/, '')))) {
      cpSync(join(store, name), join(path, name), { recursive: true });
    }
  },
};
