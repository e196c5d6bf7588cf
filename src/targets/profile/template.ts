import { Liquid, type Template } from 'liquidjs';
import { shellWord } from '../../os/last-will.js';

let shared: Liquid | undefined;

/** Made on first use, since most runs have no template. */
function engine(): Liquid {
  if (shared) return shared;
  // `templates` leaves `include` and `render` no file to read.
  shared = new Liquid({ templates: {}, strictVariables: true, strictFilters: true, lenientIf: true, memoryLimit: 1e8 });
  shared.registerFilter('shell', (value: unknown) => shellWord(String(value)));
  shared.registerFilter('address', (value: unknown) => String(value).split('/')[0]);
  shared.registerFilter('hex', (value: unknown) => Number(value).toString(16));
  return shared;
}

const parsed = new Map<string, Template[]>();

/** Throws if it is not a template. */
export function parseTemplate(source: string): Template[] {
  const template = parsed.get(source) ?? engine().parse(source);
  parsed.set(source, template);
  return template;
}

export function render(source: string, variables: object): string {
  return String(engine().renderSync(parseTemplate(source), variables));
}
