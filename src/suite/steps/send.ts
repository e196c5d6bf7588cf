import { integer, mapping, optional, type Static } from '../../input/schema.js';
import { mapScalars } from '../../input/yaml.js';
import { Ethernet } from '../../wire/headers/ethernet.js';
import { inForm } from '../by-form.js';
import { expectationsSchema } from '../expectation.js';
import { ANY, packetSchema, type WrittenPacket } from '../packet-schema.js';
import { buildProbe, sendingPort } from '../probe.js';
import { isReference } from '../references.js';
import { senderProperties } from '../sender.js';
import type { StepCheck, StepFormat } from '../step-format.js';
import { twinSchema } from '../twin.js';

export { senderProperties };

const schema = () =>
  mapping({
    ...senderProperties,
    send: packetSchema(),
    expect: expectationsSchema(),
    within: optional(
      integer(1, 300_000, 'milliseconds to wait for what is expected, if a timer of the router holds it back'),
    ),
    twin: optional(twinSchema()),
  });

export type SendStep = Static<ReturnType<typeof schema>>;

export const sendFormat: StepFormat<SendStep> = {
  schema,
  check: (step, context) => checkProbe(step, step.send, ['send'], context),
};

/** Builds the packet once, so that one that cannot be built is refused before any lab starts. */
export function checkProbe(
  sender: { from: string; to?: string },
  packet: WrittenPacket,
  path: string[],
  context: StepCheck,
) {
  const resolved = context.resolve(inForm(packet, 'full'));
  let buildable = true;
  mapScalars(resolved, (value, inner) => {
    const condition = value === ANY || inner.some((key) => CONDITIONS.has(String(key)));
    if (condition || isReference(value)) buildable = false;
    if (!condition) return;
    context.at([...path, ...inner], () => {
      throw new Error('a packet that is sent needs plain values; "any" and conditions belong in expectations');
    });
  });
  context.at([sender.to === undefined ? 'from' : 'to'], () => {
    const port = sendingPort(context.topology, sender);
    context.at(path, () => {
      const size = buildable
        ? buildProbe(resolved, port, Buffer.of(0), context.codePoints).length - Ethernet.length
        : 0;
      if (size > port.link.mtu) throw new Error(`the packet has ${size} octets; the link's MTU is ${port.link.mtu}`);
    });
  });
}

const CONDITIONS = new Set(['oneOf', 'not', 'save', 'min', 'max']);
