/** What a finding's folder holds. */
export const BUG_FILES = { report: 'report.md', capture: 'packets.pcapng', script: 'reproduce.py' } as const;

/** The paths of those that a finding has. */
export type BugFiles = Partial<Record<keyof typeof BUG_FILES, string>>;
