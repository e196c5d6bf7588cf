import { directionOf, type Port } from '../../lab/topology.js';
import { perObject } from '../../remembering.js';
import type { CaseResult, History, HistoryEvent } from '../../results/results.js';
import type { Step } from '../../suite/case.js';
import type { ConfigureStep } from '../../suite/steps/configure.js';
import type { LinkStep } from '../../suite/steps/link.js';
import type { PduStep } from '../../suite/steps/isis.js';
import { encodePdu } from '../../wire/control-plane/isis.js';
import type { StepContext } from '../step-context.js';
import type { Outcome } from '../streams/outcome.js';
import { BgpEvents } from './bgp-events.js';
import { isisEvents } from './isis-events.js';
import { linkEvents, streamEvents } from './stream-events.js';

interface Chapter {
  /** None for what comes before the first step. */
  readonly step?: Step;
  /** Where in the capture it ended, and the routers' configurations then. */
  end: number;
  configurations: CaseResult['configurations'];
  streams?: Outcome;
}

/** Remembers where each step of a case lies in its capture, so that a failure can be replayed without hopspec. */
export class Chronicle {
  private readonly chapters: Chapter[] = [{ end: 0, configurations: {} }];

  static readonly of: (run: StepContext) => Chronicle = perObject((run) => new Chronicle(run));

  private constructor(private readonly run: StepContext) {}

  begin(step: Step): void {
    this.end();
    this.chapters.push({ step, end: 0, configurations: {} });
  }

  end(): void {
    const { traffic, evidence } = this.run;
    Object.assign(this.current, { end: traffic.captured.length, configurations: { ...evidence.configurations } });
  }

  noteStreams(outcome: Outcome): void {
    this.current.streams = outcome;
  }

  /** Of the routers that failed, unless all that they got was one configuration and single packets. */
  histories(): Pick<CaseResult, 'histories'> {
    const nodes = new Set(this.run.evidence.failures.flatMap(({ node }) => node ?? []));
    const entries = [...nodes]
      .map((node) => [node, this.historyOf(node)] as const)
      .filter(([, history]) => history.flatMap(({ events }) => events).length > 1);
    return entries.length > 0 ? { histories: Object.fromEntries(entries) } : {};
  }

  private get current(): Chapter {
    return this.chapters.at(-1) as Chapter;
  }

  private historyOf(node: string): History {
    const { run, chapters } = this;
    const touches = ({ sender }: { sender: Port }) => sender.node.name === node || sender.peer.node.name === node;
    const framesUntil = (end: number, start = 0) => run.traffic.captured.slice(start, end).filter(touches);
    const failing = run.evidence.failures.flatMap((failure) => (failure.node === node && failure.link) || []);
    const bgp = new BgpEvents(node, framesUntil(this.current.end));
    const greeted = new Set<string>();
    return chapters.map(({ step, end, configurations, streams }, index) => {
      const frames = framesUntil(end, chapters[index - 1]?.end);
      const isConfigured = !step || (step.kind === 'configure' && node in (step.body as ConfigureStep).configure);
      const written =
        step?.kind === 'pdu' ? encodePdu(run.resolve((step.body as PduStep).pdu), run.codePoints) : undefined;
      const events: HistoryEvent[] = [
        ...(isConfigured ? [{ kind: 'configure', data: configurations[node] ?? '' } as const] : []),
        ...(step?.kind === 'link' ? linkEvents(step.body as LinkStep, node, run) : []),
        // Before an adjacency's first hello, the link carries only what the case before has left.
        ...isisEvents(frames, node, run, written).filter(({ kind, link = '' }) =>
          kind === 'hello' ? greeted.add(link) : kind !== 'isis' || greeted.has(link),
        ),
        ...frames.flatMap((frame) => bgp.eventsIn(frame, directionOf(frame.sender))),
        ...(streams ? streamEvents(streams, node) : []),
      ];
      const matters = ({ kind, link = '' }: HistoryEvent) => kind !== 'answer' || failing.includes(link);
      return { step: step?.index ?? -1, events: events.filter(matters) };
    });
  }
}
