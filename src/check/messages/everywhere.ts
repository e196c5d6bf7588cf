import type { FieldValue } from '../../wire/field.js';

/** The values under this key, at any depth of a decoded message. */
export function everywhere(value: FieldValue | undefined, name: string): FieldValue[] {
  if (typeof value !== 'object') return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    key === name ? [inner as FieldValue] : everywhere(inner as FieldValue, name),
  );
}
