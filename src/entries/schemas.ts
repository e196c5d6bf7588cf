import { mkdirSync, writeFileSync } from 'node:fs';
import { referencePages } from '../manual/index.js';
import { packagePath } from '../package-root.js';
import { publishedSchemas } from '../schemas.js';

for (const [folder, files] of Object.entries({ schemas: publishedSchemas(), 'docs/reference': referencePages() })) {
  mkdirSync(packagePath(folder), { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(packagePath(folder, file), text);
}
