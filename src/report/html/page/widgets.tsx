import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import type { Verdict } from '../../../results/results.js';
import { specName, specUrl } from '../../spec-links.js';
import { groupBy, sectionOf, specifications, specOf, STATUSES, type Row } from './data.js';
import { href, type Query } from './route.js';

/** Every verdict has a shape as well as a colour. */
const ICONS: Record<Verdict, string> = {
  pass: 'M3 8.5l3.5 3.5L13 4.5',
  fail: 'M4 4l8 8M12 4l-8 8',
  warn: 'M8 2.5l6 11H2z',
  error: 'M8 2.5v7M8 13v.5',
  unsupported: 'M4 8h8',
};
export const VERDICTS = Object.keys(ICONS) as Verdict[];

export const number = (count: number) => count.toLocaleString('en');

export function Icon({ verdict }: { verdict: Verdict }) {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={ICONS[verdict]} />
    </svg>
  );
}

export function Pill({ verdict, children = verdict }: { verdict: Verdict; children?: ComponentChildren }) {
  return (
    <span class={`pill ${verdict}`}>
      <Icon verdict={verdict} />
      {children}
    </span>
  );
}

export function Bar({ parts }: { parts: readonly (readonly [tone: Verdict, count: number])[] }) {
  return (
    <div class="bar" aria-hidden="true">
      {parts.map(([tone, count]) => count > 0 && <span class={tone} style={{ flexGrow: count }} />)}
    </div>
  );
}

/** How many cases have each verdict, with drafts and provisional ones apart. Each count leads to its cases. */
export function Tally({ rows = [], query, bar }: { rows?: readonly Row[]; query: Query; bar?: boolean }) {
  if (rows.length === 0) return <span class="muted">not run</span>;
  const byStatus = groupBy(rows, (row) => [row.status]);
  const lines = STATUSES.map((status) => {
    const byVerdict = groupBy(byStatus.get(status) ?? [], (row) => [row.verdict]);
    const counts = VERDICTS.map((verdict) => [verdict, byVerdict.get(verdict)?.length ?? 0] as const);
    return (
      byVerdict.size > 0 && (
        <div class={`tally ${status}`}>
          {bar && <Bar parts={counts} />}
          {status !== 'standard' && <span class={`tag ${status}`}>{status === 'draft' ? 'drafts' : status}</span>}
          {counts
            .filter(([, count]) => count > 0)
            .map(([verdict, count]) => (
              <a class={verdict} href={href('cases', { ...query, verdict, status })}>
                <Icon verdict={verdict} />
                {number(count)} {verdict}
              </a>
            ))}
        </div>
      )
    );
  });
  return <>{lines}</>;
}

/** The section that a requirement stands in, as a link to the specification's text. */
export function SectionLink({ requirement, short }: { requirement: string; short?: boolean }) {
  const [spec, section] = [specOf(requirement), sectionOf(requirement)];
  const specification = specifications.get(spec);
  const title = specification?.sections.find((entry) => entry.section === section)?.title ?? '';
  const url = specification && specUrl(specification, section);
  const text = `${specName(spec)} §${section}${short ? '' : ` ${title}`}`;
  return url ? (
    <a class="external" href={url}>
      {text}
    </a>
  ) : (
    <span>{text}</span>
  );
}

export function CopyButton({ text, label }: { text: () => string; label: string }) {
  const [copied, setCopied] = useState(false);
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text());
      setCopied(true);
      setTimeout(() => setCopied(false), 1500);
    } catch {
      // There is no clipboard on a page served over plain HTTP.
      prompt('Copy this:', text());
    }
  };
  return (
    <button class="button" onClick={copy} aria-live="polite">
      {copied ? 'Copied' : label}
    </button>
  );
}

/** Content that is built only once it is opened. */
export function Fold(props: { summary: ComponentChildren; open?: boolean; children: () => ComponentChildren }) {
  const [open, setOpen] = useState(props.open ?? false);
  return (
    <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{props.summary}</summary>
      {open && props.children()}
    </details>
  );
}

export function Section({ title, note, children }: { title: string; note?: string; children: ComponentChildren }) {
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      {note && <p class="note">{note}</p>}
      {children}
    </section>
  );
}

/** A table that scrolls by itself where the screen is too narrow for it. */
export function Table(props: { head: readonly ComponentChildren[]; class?: string; children: ComponentChildren }) {
  return (
    <div class="scroll">
      <table class={props.class} style={{ '--columns': props.head.length }}>
        <thead>
          <tr>
            {props.head.map((cell) => (
              <th scope="col">{cell}</th>
            ))}
          </tr>
        </thead>
        <tbody>{props.children}</tbody>
      </table>
    </div>
  );
}

export function NotFound({ what }: { what: string }) {
  return (
    <>
      <h1>Not in this report</h1>
      <p>
        This report has no {what}. <a href={href('cases')}>See all cases.</a>
      </p>
    </>
  );
}
