import { featuresPage } from './features.js';
import { headersPage } from './headers.js';
import { bgpPage, isisPage } from './messages.js';
import { variablesPage } from './variables.js';

/** The files in docs/reference/. */
export function referencePages(): Record<string, string> {
  return {
    'headers.md': headersPage(),
    'bgp.md': bgpPage(),
    'isis.md': isisPage(),
    'features.md': featuresPage(),
    'variables.md': variablesPage(),
  };
}
