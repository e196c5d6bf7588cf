import { checked, optional } from '../input/schema.js';
import { covers } from './expectation.js';

export const senderProperties = {
  from: checked('node', 'the node that sends'),
  to: optional(checked('neighbor', 'the neighbour that it sends to, if it has several')),
  covers: optional(covers),
};

export const arrival = checked('node', 'the node at which the packet must arrive, under whatever headers');
