import { packagePath } from '../package-root.js';
import { isRequirements, yamlFilesIn } from '../suite/catalog.js';
import { storeRequirements } from '../suite/stored-requirements.js';

const files = yamlFilesIn(packagePath('suites'));
storeRequirements(
  files.filter(isRequirements),
  files.filter((file) => !isRequirements(file)),
);
