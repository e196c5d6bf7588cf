// All state is in the fragment, so that any view can be pasted into a bug report and works under any path.

export type Query = Readonly<Record<string, string | undefined>>;

export interface Route {
  readonly view: string;
  /** What follows the view's name in the path. */
  readonly rest: readonly string[];
  readonly query: Query;
}

export function parseRoute(hash: string): Route {
  const [, path = '', search = ''] = /^#?\/?([^?]*)\??(.*)$/.exec(hash) ?? [];
  const [view = '', ...rest] = path.split('/').map(decoded);
  return { view, rest, query: Object.fromEntries(new URLSearchParams(search)) };
}

export function href(path: string, query: Query = {}): string {
  const pairs = Object.entries(query).flatMap(([name, value]) => (value ? [`${name}=${encoded(value)}`] : []));
  return `#/${encoded(path)}${pairs.length > 0 ? '?' : ''}${pairs.join('&')}`;
}

export function caseHref({ run, id }: { run: { key: string }; id: string }, query?: Query): string {
  return href(`case/${run.key}/${id}`, query);
}

export function findingHref(run: { key: string }, number: number): string {
  return href(`finding/${run.key}/${number}`);
}

/** Changes the view's filters without adding to the history. */
export function replaceRoute(hash: string): void {
  location.replace(hash);
}

function encoded(text: string): string {
  return encodeURIComponent(text).replaceAll('%2F', '/');
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
