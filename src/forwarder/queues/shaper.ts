import type { QueueConfig } from '../../config/queues.js';
import type { CodePoints } from '../../wire/code-point.js';
import type { RouterPort } from '../port.js';
import type { Router } from '../router.js';
import { disciplines, type MakeDiscipline } from './disciplines.js';

export function installQueues(router: Router): void {
  for (const port of router.ports) {
    const { queue } = port.config as { queue?: QueueConfig };
    if (queue) shape(port, queue, router.codePoints);
  }
}

/** A frame goes on the link when its turn comes, and the port is then busy for as long as the frame takes. */
function shape(port: RouterPort, config: QueueConfig, codePoints: CodePoints): void {
  const { router, transmit } = port;
  const make = (disciplines as Record<string, MakeDiscipline>)[config.discipline] as MakeDiscipline;
  const discipline = make(config as never, port, codePoints);
  let busy = false;
  let nextTurn: { readonly time: number } | undefined;

  // Each turn starts from when it was due, so the rate and the order hold however late a timer fires.
  function serve(time: number): void {
    const frame = discipline.dequeue(time);
    busy = frame !== undefined;
    const due = frame ? time + (frame.length * 8) / config.rate : discipline.nextChance?.(time);
    const turn = (nextTurn = due === undefined ? undefined : { time: due });
    if (turn) router.after(turn.time - router.now(), () => turn === nextTurn && serve(turn.time));
    if (frame) transmit(frame);
  }

  port.transmit = (frame) => {
    if (!discipline.enqueue(frame.clone())) return frame.drop();
    if (!busy) serve(Math.min(router.now(), nextTurn?.time ?? Infinity));
  };
}
