import type { CaseResult } from '../results/results.js';
import { countsLine } from './verdict-text.js';

const INTERVAL_MS = { terminal: 80, log: 3000 };
const CLEAR_LINE = '\r\x1b[K';

/** One line that is rewritten on a terminal; in a log, a new line every few seconds. */
export class Progress {
  private readonly done: Pick<CaseResult, 'verdict'>[] = [];
  private shownAt = performance.now();

  constructor(
    private readonly total: number,
    private readonly stream: { isTTY?: boolean; columns?: number; write(text: string): unknown },
  ) {}

  add({ id, verdict }: CaseResult): void {
    this.done.push({ verdict });
    const { isTTY, columns = 80 } = this.stream;
    if (performance.now() - this.shownAt < INTERVAL_MS[isTTY ? 'terminal' : 'log']) return;
    this.shownAt = performance.now();
    const line = `[${this.done.length}/${this.total}] ${countsLine(this.done)}`;
    this.stream.write(
      isTTY ? `${CLEAR_LINE}${line}  ${id.slice(0, Math.max(0, columns - line.length - 3))}` : `${line}\n`,
    );
  }

  end(): void {
    if (this.stream.isTTY) this.stream.write(CLEAR_LINE);
  }
}
