import type { Failure, StreamCount, Verdict } from '../../../../results/results.js';
import { Icon, number, Section, Table } from '../widgets.js';

/** What each link carried of each stream. */
export function Streams({
  counts,
  failures,
  tone,
}: {
  counts: readonly StreamCount[];
  failures: readonly Failure[];
  tone: Verdict;
}) {
  if (counts.length === 0) return null;
  return (
    <Section title="Streams" note="A packet that is not on a link was lost, or took another way.">
      <Table
        head={['Stream', 'Link', 'Sent', 'Came', 'Did not come', 'Duplicates', 'Out of order']}
        class="compact streams"
      >
        {counts.map(({ stream, link, sent, received, duplicates, outOfOrder }) => {
          const own = failures.filter((failure) => failure.link === link && failure.message.includes(`"${stream}"`));
          const cell = (value: number, ...fields: string[]) => {
            const isWrong = own.some(({ mismatches }) => mismatches.some(({ field }) => fields.includes(field)));
            return <td class={isWrong ? `wrong ${tone}` : undefined}>{number(value)}</td>;
          };
          return (
            <tr>
              <td>{stream}</td>
              <td class={own.length > 0 ? tone : undefined}>
                {own.length > 0 && <Icon verdict={tone} />} {link.replace('->', '→')}
              </td>
              {cell(sent)}
              {cell(received, 'received')}
              {cell(sent - received, 'lost')}
              {cell(duplicates, 'duplicates')}
              {cell(outOfOrder, 'outOfOrder')}
            </tr>
          );
        })}
      </Table>
    </Section>
  );
}
