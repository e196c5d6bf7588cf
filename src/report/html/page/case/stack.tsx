import type { Mismatch } from '../../../../results/results.js';
import type { FieldValue } from '../../../../wire/field.js';
import { formatValue } from '../../../../wire/notation.js';
import { isMessage } from '../../../layer-lines.js';
import { plural } from '../../../plural.js';
import { Icon } from '../widgets.js';
import type { Header } from './headers.js';
import { Message } from './message.js';

const LONGEST_HEX = 32;

/** One row a header, outermost first. */
export function Stack({ headers, mismatches }: { headers: readonly Header[]; mismatches?: readonly Mismatch[] }) {
  return (
    <>
      {headers.map((header) =>
        isMessage(header.kind) ? (
          <div class="header message">
            <div class="kind">{header.kind}</div>
            <Message fields={header.fields} mismatches={mismatches} />
          </div>
        ) : (
          <div class={`header ${header.added ? 'added' : ''}`}>
            <div class="kind">
              {header.kind} {header.added && <span class="tag">new</span>}
            </div>
            <div class="fields">
              {Object.keys(header.fields).length === 0 && <span class="field muted">no field named</span>}
              {Object.keys({ ...header.fields, ...header.was }).map((name) => (
                <Field header={header} name={name} />
              ))}
            </div>
          </div>
        ),
      )}
    </>
  );
}

function Field({ header: { fields, was = {}, wrong, active }, name }: { header: Header; name: string }) {
  const value = fields[name];
  const changed = name in was;
  const isWrong = wrong?.includes(name);
  const isList = Array.isArray(value) && value.length > 0;
  const isActive = active?.field === name;
  const pointed = name === 'segmentList' || name === 'sids' ? fields.segmentsLeft : undefined;
  return (
    <div class={['field', isList && 'list', changed && 'changed', isWrong && 'wrong'].filter(Boolean).join(' ')}>
      {isWrong && (
        <span class="fail" role="img" aria-label="differs">
          <Icon verdict="fail" />
        </span>
      )}
      <span class="name">{name}</span>{' '}
      {isList ? (
        <ol>
          {(value as readonly FieldValue[]).map((item, index) => (
            <li>
              <span class="name">[{index}]</span>{' '}
              <Value value={item} was={changed && Array.isArray(was[name]) ? was[name][index] : item} />
              {index === pointed && <Pointer text={isActive ? 'active segment' : 'Segments Left'} />}
            </li>
          ))}
          {Array.isArray(was[name]) &&
            (was[name] as readonly FieldValue[]).slice(value.length).map((item) => (
              <li>
                <del>{shown(item)}</del>
              </li>
            ))}
        </ol>
      ) : (
        <>
          <Value value={value} was={changed ? was[name] : value} />
          {isActive && <Pointer text="active segment" />}
        </>
      )}
    </div>
  );
}

function Value({ value, was }: { value: FieldValue | undefined; was: FieldValue | undefined }) {
  if (formatValue(value) === formatValue(was)) return <span>{shown(value)}</span>;
  return (
    <>
      <del>{shown(was)}</del> → <ins>{shown(value)}</ins>
    </>
  );
}

function Pointer({ text }: { text: string }) {
  return <span class="pointer"> ◀ {text}</span>;
}

function shown(value: FieldValue | undefined): string {
  if (typeof value !== 'string' || value === '') return formatValue(value);
  const long = value.length > LONGEST_HEX && /^[0-9a-f]+$/.test(value);
  return long ? `${value.slice(0, LONGEST_HEX / 2)}… (${plural(value.length / 2, 'octet')})` : value;
}
