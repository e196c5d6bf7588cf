// The root of dist/program.cjs: what the launchers in entries/ can start.
import { packagePath } from './package-root.js';

export async function command(argv: readonly string[]): Promise<void> {
  await (await import('./cli/main.js')).main(argv);
}

export async function referenceHost(): Promise<void> {
  (await import('./targets/reference/host.js')).serveRunner();
}

export async function storeRequirements(): Promise<void> {
  const { isRequirements, yamlFilesIn } = await import('./suite/catalog.js');
  const files = yamlFilesIn(packagePath('suites'));
  (await import('./suite/stored-requirements.js')).storeRequirements(
    files.filter(isRequirements),
    files.filter((file) => !isRequirements(file)),
  );
}

export async function storeValidators(): Promise<void> {
  (await import('./input/validators.js')).storeValidators();
}
