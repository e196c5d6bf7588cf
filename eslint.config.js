import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Imports point one way: see docs/architecture.md. */
const mayNotImport = (folder, ...others) => ({
  files: [`src/${folder}/**`],
  rules: {
    'no-restricted-imports': ['error', { patterns: [{ regex: `^(\\.\\./)+(${others.join('|')})/` }] }],
  },
});

export default tseslint.config(
  { ignores: ['dist', '.cache', 'reports'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }] } },
  mayNotImport('wire', 'input', 'config', 'os', 'forwarder', 'suite', 'lab', 'targets', 'runner', 'report', 'cli'),
  mayNotImport('forwarder', 'suite', 'lab', 'targets', 'runner', 'report', 'cli'),
  mayNotImport('control-plane', 'forwarder', 'suite', 'lab', 'targets', 'runner', 'report', 'cli'),
  mayNotImport('suite', 'forwarder', 'targets', 'runner', 'report', 'cli'),
  mayNotImport('runner', 'forwarder', 'report', 'cli'),
  mayNotImport('report', 'forwarder', 'suite', 'lab', 'targets', 'runner', 'cli'),
);
