import { render, type ComponentType } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { CaseView } from './case/case-view.js';
import { CaseList } from './case-list.js';
import { site } from './data.js';
import { FindingView } from './findings/finding-view.js';
import { Overview } from './overview/overview.js';
import { RequirementList } from './requirement-list.js';
import { href, parseRoute, type Route } from './route.js';
import { ThemeSwitch } from './theme.js';
import { NotFound } from './widgets.js';

const views = new Map<string, ComponentType<Route>>([
  ['', Overview],
  ['cases', CaseList],
  ['case', CaseView],
  ['finding', FindingView],
  ['requirements', RequirementList],
]);
const TABS = { '': 'Overview', cases: 'Cases', requirements: 'Requirements' };

const focusMain = () => document.querySelector('main')?.focus({ preventScroll: true });

function App() {
  const [hash, setHash] = useState(location.hash);
  const route = parseRoute(hash);
  const View = views.get(route.view);
  const path = [route.view, ...route.rest].join('/');

  useLayoutEffect(() => addEventListener('hashchange', () => setHash(location.hash)), []);
  useLayoutEffect(() => {
    document.title = `${document.querySelector('h1')?.textContent} · hopspec`;
    if (path === '' && document.activeElement === document.body && scrollY === 0) return;
    scrollTo(0, 0);
    focusMain();
  }, [path, route.query.page]);

  return (
    <>
      <button class="skip" onClick={focusMain}>
        Skip to content
      </button>
      <header class="top">
        <a class="brand" href={href('')}>
          <svg viewBox="0 0 30 16" aria-hidden="true">
            <path d="M3 12Q9 -3 15 12Q21 -3 27 12" />
            {[3, 15, 27].map((x) => (
              <circle cx={x} cy="12" r="2.8" />
            ))}
          </svg>
          <span>hopspec</span>
        </a>
        <nav aria-label="Views">
          {Object.entries(TABS).map(([view, label]) => (
            <a href={href(view)} aria-current={view === route.view ? 'page' : undefined}>
              {label}
            </a>
          ))}
        </nav>
        <ThemeSwitch />
      </header>
      <main tabIndex={-1}>{View ? <View key={path} {...route} /> : <NotFound what={`page "${path}"`} />}</main>
      <footer>
        <span>Judged by hopspec {[...new Set(site.runs.map(({ versions }) => versions.hopspec))].join(', ')}</span>
        <span class="keys">
          <kbd>/</kbd> search <kbd>j</kbd> next case <kbd>k</kbd> previous case
        </span>
      </footer>
    </>
  );
}

function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.target instanceof HTMLInputElement || event.target instanceof HTMLSelectElement) return;
  if (event.key === '/') {
    event.preventDefault();
    const search = () => document.querySelector<HTMLElement>('input[type=search]');
    if (search()) return search()?.focus();
    addEventListener('hashchange', () => setTimeout(() => search()?.focus()), { once: true });
    location.hash = href('cases');
  } else if (event.key === 'j' || event.key === 'k') {
    const forward = event.key === 'j';
    document.querySelector<HTMLElement>(`a[rel=${forward ? 'next' : 'prev'}]`)?.click();
    const links = [...document.querySelectorAll<HTMLElement>('.case-list .title')];
    links[links.indexOf(document.activeElement as HTMLElement) + (forward ? 1 : -1)]?.focus();
  }
}

const root = document.getElementById('app') as HTMLElement;
root.replaceChildren();
render(<App />, root);
addEventListener('keydown', onKey);
