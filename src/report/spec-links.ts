import type { Specification } from '../results/results.js';

/** "RFC 8986" for "rfc8986"; other ids as they are. */
export function specName(id: string): string {
  return id.replace(/^rfc(\d+)$/, 'RFC $1');
}

/** The address of a specification, at the section where its publisher's anchors are known. */
export function specUrl({ url }: Specification, section?: string): string | undefined {
  if (!url || !/^https?:\/\//i.test(url)) return undefined;
  if (!section || url.includes('#') || !/^https?:\/\/([\w-]+\.)*(ietf|rfc-editor)\.org\//.test(url)) return url;
  if (/^\d+(\.\d+)*$/.test(section)) return `${url}#section-${section}`;
  return /^[A-Z](\.\d+)*$/.test(section) ? `${url}#appendix-${section}` : url;
}
