import { LabError } from '../../errors.js';
import { findInAnySpelling, wholeEncodings } from './spellings.js';

const HIDDEN = '[secret]';

/** The values of a profile's secrets, and the means to keep them out of all that is shown. */
export class Secrets {
  readonly values: Readonly<Record<string, string>>;
  /** Stand-ins for the values, to render what is shown: then no filter can smuggle one past `redact`. */
  readonly masks: Readonly<Record<string, string>>;
  private readonly forms = new Set<string>();

  constructor(names: readonly string[] = []) {
    this.values = Object.fromEntries(names.map((name) => [name, process.env[name] ?? '']));
    this.masks = Object.fromEntries(names.map((name) => [name, HIDDEN]));
    for (const value of Object.values(this.values)) this.add(value, ...value.split('\n'), ...wholeEncodings(value));
  }

  /** Learns what a template made of the secrets, from its real and its masked text, in case the device echoes it. */
  noteDifference(real: string, masked: string): void {
    if (real === masked) return;
    const shown = new Set(masked.split(/\s+/));
    const secretWords = real.split(/\s+/).filter((word) => !shown.has(word));
    this.add(...secretWords.filter((word) => this.redact(word) === word && word.length > 3));
  }

  redact(text: string): string {
    return text
      .split(HIDDEN)
      .map((part) => this.hideIn(part))
      .join(HIDDEN);
  }

  error(message: string): LabError {
    return new LabError(this.redact(message));
  }

  private hideIn(text: string): string {
    const found = [...this.forms].flatMap((form) => findInAnySpelling(text, form)).sort(([a], [b]) => a - b);
    let [shown, hiddenTo] = ['', 0];
    for (const [start, end] of found) {
      if (start >= hiddenTo) shown += text.slice(hiddenTo, start) + HIDDEN;
      hiddenTo = Math.max(hiddenTo, end);
    }
    return shown + text.slice(hiddenTo);
  }

  private add(...forms: string[]): void {
    for (const form of forms) if (form.trim() !== '') this.forms.add(form.trim());
  }
}
