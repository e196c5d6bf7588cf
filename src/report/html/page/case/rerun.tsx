import { codePointFileOf, type Evidence, type Run } from '../../site-data.js';
import { CopyButton, Section } from '../widgets.js';

export function Rerun({ run, evidence: { rerun } }: { run: Run; evidence: Evidence }) {
  if (rerun === undefined) return null;
  return (
    <Section title="Run it again">
      <div class="panel padded">
        <div class="command">
          <pre class="wrap">{rerun}</pre>
          <CopyButton label="Copy command" text={() => rerun} />
        </div>
        {Object.keys(run.codePoints).length > 0 && (
          <p>
            The run had its own code points:{' '}
            <a href={codePointFileOf(run.key)} download="code-points.yaml">
              code-points.yaml
            </a>
          </p>
        )}
        <p class="note">
          {Object.entries(run.versions)
            .map(([name, value]) => `${name}: ${value}`)
            .join(' · ')}
        </p>
      </div>
    </Section>
  );
}
