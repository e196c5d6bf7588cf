import { capitalized } from '../../../../results/findings/brief.js';
import type { Failure, Verdict } from '../../../../results/results.js';
import { fromWritten, type WrittenLayer } from '../../../../wire/notation.js';
import { lastSeen } from '../../../findings/observed.js';
import { isMessage } from '../../../layer-lines.js';
import type { Run } from '../../site-data.js';
import { requirements } from '../data.js';
import { Fold, Icon, SectionLink, Table } from '../widgets.js';
import { markActive, markWrong } from './headers.js';
import { Stack } from './stack.js';

/** The packets below the table show the whole of a longer value. */
const inCell = (value: string) => (value.length > 200 ? `${value.slice(0, 200)}…` : value);

export function Requirements({ ids }: { ids: readonly string[] }) {
  return (
    <ul class="plain rules">
      {ids.map((id) => (
        <li>
          <div>{requirements.get(id)?.text}</div>
          <span class="tag">{requirements.get(id)?.level}</span> <code>{id}</code> <SectionLink requirement={id} />
        </li>
      ))}
    </ul>
  );
}

interface Props {
  readonly failure: Failure;
  readonly tone: Verdict;
  readonly run: Run;
  /** The page has said them already. */
  readonly withoutCauses?: boolean;
}

export function FailurePanel({ failure, tone, run, withoutCauses }: Props) {
  const { step, twin, message, mismatches, position, sent, causes = [] } = failure;
  const isCapture = run.runtime === 'capture';
  const isGuess = failure.requirements.length > Math.max(1, causes.length);
  return (
    <article class="panel padded failure">
      <h3 class={tone}>
        <Icon verdict={tone} /> {twin || isCapture ? capitalized(message) : `Step ${step + 1}: ${message}`}
      </h3>
      {!withoutCauses && !isCapture && causes.map(({ summary }) => <p class="cause">{summary}.</p>)}
      {isGuess && <p class="muted">That breaks one or more of these:</p>}
      <Requirements ids={failure.requirements} />
      {mismatches.length > 0 && (
        <Table head={['Field', 'Expected', 'Actual']} class="compact mismatches">
          {mismatches.map(({ field, expected, actual }) => (
            <tr>
              <th scope="row">{field}</th>
              <td data-label="Expected">{inCell(expected)}</td>
              <td class={tone} data-label="Actual">
                {inCell(actual)}
              </td>
            </tr>
          ))}
        </Table>
      )}
      {(failure.expected ?? failure.actual) && !isCapture && <SideBySide {...failure} />}
      <Arrival {...failure} />
      {sent && !isCapture && (
        <Fold summary={`The ${isMessage(Object.keys(sent[0] ?? {})[0] ?? '') ? 'message' : 'packet'} that was sent`}>
          {() => <Packet layers={sent} />}
        </Fold>
      )}
      {!isCapture && (
        <Fold summary={`Written at ${position.file}:${position.line}`}>
          {() => <pre class="wrap">{position.source.trim()}</pre>}
        </Fold>
      )}
    </article>
  );
}

/** Where a packet that did not arrive was last seen; of one that did, what the router had to work on. */
function Arrival(failure: Failure) {
  const { arrived, node, sent } = failure;
  if (!arrived) return null;
  const isLast = lastSeen(failure) !== undefined;
  if (!isLast && JSON.stringify(arrived.layers) === JSON.stringify(sent)) return null;
  const link = arrived.link.replace('->', '→');
  return (
    <Fold
      summary={isLast ? `The packet was last seen on ${link}, as this` : `The packet as it reached ${node}, on ${link}`}
      open={isLast}
    >
      {() => <Packet layers={arrived.layers} />}
    </Fold>
  );
}

function Packet({ layers }: { layers: readonly WrittenLayer[] }) {
  return (
    <div class="panel sent">
      <Stack headers={markActive(layers.map(fromWritten))} />
    </div>
  );
}

function SideBySide({ expected, actual, mismatches }: Failure) {
  // Cases leave out the link's own Ethernet header.
  const shift = actual?.[0]?.ethernet && !expected?.[0]?.ethernet ? 1 : 0;
  const found = markActive(markWrong(actual?.map(fromWritten) ?? [], mismatches));
  const wanted = markWrong(expected?.map(fromWritten) ?? [], mismatches, shift);
  const freedom = isMessage(wanted[0]?.kind ?? '')
    ? 'as the case writes it'
    : 'other fields as sent, or free in a new header';
  return (
    <div class="sides">
      <div class="side expected">
        <h4>Expected {expected && <span class="muted">{freedom}</span>}</h4>
        {expected ? <Stack headers={wanted} /> : <p class="empty">No such packet.</p>}
      </div>
      <div class="side actual">
        <h4>Actual</h4>
        {actual ? (
          <Stack headers={found.slice(found[0]?.wrong?.length ? 0 : shift)} mismatches={mismatches} />
        ) : (
          <p class="empty">It never appeared.</p>
        )}
      </div>
    </div>
  );
}
