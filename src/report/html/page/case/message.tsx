import type { Mismatch } from '../../../../results/results.js';
import type { FieldValue, Fields } from '../../../../wire/field.js';
import { formatValue } from '../../../../wire/notation.js';
import { Icon } from '../widgets.js';
import { holdsMismatch, mismatchAt } from './message-marks.js';

/** A shorter value with nothing to mark stays on one line. */
const LONGEST_LINE = 48;

interface Props {
  readonly value: FieldValue | undefined;
  readonly path: string;
  readonly mismatches: readonly Mismatch[];
}

/** A BGP or IS-IS message as a tree, with what differs marked. */
export function Message({ fields, mismatches = [] }: { fields: Fields; mismatches?: readonly Mismatch[] }) {
  return <Branches value={fields} path="" mismatches={mismatches} />;
}

function Branches({ value, path, mismatches }: Props) {
  const entries = Object.entries(value ?? {}).filter(([, item]) => item !== undefined);
  return (
    <ul class="tree">
      {entries.map(([key, item]) => {
        if (!Array.isArray(value))
          return <Branch name={key} value={item} path={`${path}.${key}`} mismatches={mismatches} />;
        // An attribute or a TLV is a mapping with its name as the one key.
        const [only, another] = typeof item === 'object' && !Array.isArray(item) ? Object.entries(item as Fields) : [];
        const whole = mismatchAt(path, item, mismatches);
        return only && !another ? (
          <Branch name={only[0]} value={only[1]} path={`${path}.${only[0]}`} mismatches={mismatches} wrong={whole} />
        ) : (
          <Branch name={`[${key}]`} value={item} path={path} mismatches={mismatches} />
        );
      })}
    </ul>
  );
}

function Branch({
  name,
  value,
  path,
  mismatches,
  wrong = mismatchAt(path, value, mismatches),
}: Props & { name: string; wrong?: Mismatch }) {
  const holds = holdsMismatch(path, value, mismatches);
  const isLeaf = typeof value !== 'object' || (formatValue(value).length <= LONGEST_LINE && (!holds || wrong));
  return (
    <li class={holds && !wrong ? 'holds' : undefined}>
      <span class={wrong ? 'field wrong' : 'field'}>
        {wrong && (
          <span class="fail" role="img" aria-label="differs">
            <Icon verdict="fail" />
          </span>
        )}
        <span class="name">{name}</span> {isLeaf && formatValue(value).replaceAll('"', '')}
      </span>
      {wrong && <span class="due"> expected {wrong.expected.replaceAll('"', '')}</span>}
      {!isLeaf && <Branches value={value} path={path} mismatches={mismatches.filter((one) => one !== wrong)} />}
    </li>
  );
}
