import type { QueueConfig, queueDisciplines } from '../../config/queues.js';
import type { CodePoints } from '../../wire/code-point.js';
import type { RouterPort } from '../port.js';
import { sliceQueues } from '../slicing/slice-queues.js';
import { earliestDeadlineFirst } from './deadline.js';
import { Fifo, type Discipline } from './discipline.js';
import { strictPriority } from './priority.js';
import { timeSlots } from './timeslot.js';

export type MakeDiscipline = (config: never, port: RouterPort, codePoints: CodePoints) => Discipline;

/** By the names of src/config/queues.ts. A discipline finds a frame's class in a `Mark`. */
export const disciplines: Readonly<Record<keyof typeof queueDisciplines, MakeDiscipline>> = {
  fifo: ({ buffer }: QueueConfig) => new Fifo(buffer),
  priority: strictPriority,
  deadline: earliestDeadlineFirst,
  timeslot: timeSlots,
  slices: (config, _, codePoints) => sliceQueues(config, codePoints),
};
