import { useLayoutEffect, useRef } from 'preact/hooks';
import { specName } from '../../spec-links.js';
import { site } from './data.js';
import { href, replaceRoute, type Query, type Route } from './route.js';
import { number } from './widgets.js';

export interface Choice {
  readonly name: string;
  readonly label: string;
  readonly options: readonly (readonly [value: string, label: string])[];
}

export const PAGE_SIZE = 100;

export const plainOptions = (values: Iterable<string>) => [...values].map((value) => [value, value] as const);
export const specChoice: Choice = {
  name: 'spec',
  label: 'Specification',
  options: site.specifications.map(({ id }) => [id, specName(id)]),
};

/** A search box and drop-downs. A filter of the link that has no drop-down shows as a chip that removes it. */
export function FilterBar({ view, query, choices, hint }: Route & { choices: readonly Choice[]; hint: string }) {
  const changed = (more: Query) => href(view, { ...query, ...more, page: undefined });
  const set = Object.entries(query).filter(([name, value]) => value && name !== 'page');
  const chips = set.filter(([name]) => name !== 'q' && !choices.some((choice) => choice.name === name));
  const search = useRef<HTMLInputElement>(null);
  // The link follows the typing a moment later, and must not overwrite what was typed since.
  useLayoutEffect(() => {
    if (search.current && search.current !== document.activeElement) search.current.value = query.q ?? '';
  });
  return (
    <div class="filters" role="search">
      <label class="search">
        Search
        <input
          type="search"
          ref={search}
          placeholder={hint}
          onInput={(event) => replaceRoute(changed({ q: event.currentTarget.value }))}
          onKeyDown={({ key }) => key === 'Enter' && document.querySelector<HTMLElement>('main .title')?.focus()}
        />
      </label>
      {choices.map(({ name, label, options }) => {
        const value = query[name] ?? '';
        const unknown = value && !options.some(([known]) => known === value) ? plainOptions([value]) : [];
        return (
          <label>
            {label}
            <select
              name={name}
              value={value}
              onChange={(event) => replaceRoute(changed({ [name]: event.currentTarget.value }))}
            >
              {[['', 'all'], ...options, ...unknown].map(([option, text]) => (
                <option value={option}>{text}</option>
              ))}
            </select>
          </label>
        );
      })}
      {set.length > 0 && (
        <div class="chips">
          {chips.map(([name, value]) => (
            <a class="button" href={changed({ [name]: undefined })} title="Remove this filter">
              {name}: {value} ×
            </a>
          ))}
          <a href={href(view)}>Clear filters</a>
        </div>
      )}
    </div>
  );
}

/** The items of the page that the link names, and the links to its neighbours. */
export function paged<Item>(items: readonly Item[], { view, query }: Route) {
  const last = Math.max(1, Math.ceil(items.length / PAGE_SIZE));
  const page = Math.min(last, Math.max(1, Math.trunc(Number(query.page)) || 1));
  const link = (to: number, text: string) => (
    <a class="button" href={href(view, { ...query, page: String(to) })}>
      {text}
    </a>
  );
  const pager = last > 1 && (
    <nav class="pager" aria-label="Pages">
      {page > 1 && link(page - 1, 'Previous page')}
      <span>
        Page {number(page)} of {number(last)}
      </span>
      {page < last && link(page + 1, 'Next page')}
    </nav>
  );
  return { shown: items.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE), pager };
}
