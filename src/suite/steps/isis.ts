import { system } from '../../config/routing-protocols/isis.js';
import { checked, choice, integer, listOf, mapping, optional, type Static } from '../../input/schema.js';
import { encodePdu, isisTlvs } from '../../wire/control-plane/isis.js';
import type { FieldValue } from '../../wire/field.js';
import { checkValue } from '../bgp/check-values.js';
import { signalledValue } from '../bgp/written.js';
import { sendingPort } from '../probe.js';
import { senderProperties } from '../sender.js';
import type { StepCheck, StepFormat } from '../step-format.js';

/** The fragment in which a host advertises its control prefix. */
export const CONTROL_FRAGMENT = 255;
const LLC_OCTETS = 3;
/** The LLC and LSP headers, and the area, protocols and link that a host adds. */
const FILLED_IN_OCTETS = LLC_OCTETS + 27 + 23;

const common = {
  ...senderProperties,
  control: optional(
    checked('node', 'the host whose control prefix shows that the router has acted, if not the sender'),
  ),
};

const lspSchema = () =>
  mapping({
    ...common,
    lsp: mapping({
      system: optional({ ...system, description: 'a system behind the host; the host itself if left out' }),
      pseudonode: optional(integer(0, 255)),
      fragment: optional(integer(0, CONTROL_FRAGMENT - 1)),
      sequence: optional(integer(0, 2 ** 32 - 1, 'higher than any so far if left out')),
      lifetime: optional(integer(0, 0xffff, 'seconds; 0 purges the LSP')),
      checksum: optional(integer(0, 0xffff)),
      flags: optional(integer(0, 255, 'that of its level if left out; 7 sets the overload bit')),
      tlvs: optional(listOf(signalledValue(), 0)),
      omit: optional({ ...listOf(choice(['areas', 'protocols', 'neighbors']), 0), description: 'TLVs not to fill in' }),
    }),
  });

const pduSchema = () =>
  mapping({
    ...common,
    pdu: signalledValue(),
    reply: optional(signalledValue()),
    adjacency: optional(choice(['stays', 'restarts'], 'what the PDU must do to the adjacency')),
  });

export type LspStep = Static<ReturnType<typeof lspSchema>>;
export type PduStep = Static<ReturnType<typeof pduSchema>>;

/** Floods an LSP from a host, and waits until the router has acted on it. */
export const lspFormat: StepFormat<LspStep> = {
  schema: lspSchema,
  check(step, context) {
    const mtu = checkHosts(step, context);
    const write = (tlvs?: FieldValue) => fitting(isisTlvs.write(tlvs, {}, context.codePoints), mtu - FILLED_IN_OCTETS);
    checkValue({ write }, step.lsp.tlvs, ['lsp', 'tlvs'], context);
  },
  assertsNothing: true,
};

/** The same for any PDU, which is sent as it is written. It may expect a reply. */
export const pduFormat: StepFormat<PduStep> = {
  schema: pduSchema,
  check(step, context) {
    const mtu = checkHosts(step, context);
    checkValue(
      { write: (pdu) => fitting(encodePdu(pdu, context.codePoints), mtu - LLC_OCTETS) },
      step.pdu,
      ['pdu'],
      context,
    );
    if (step.reply !== undefined)
      checkValue({ write: (pdu) => encodePdu(pdu, context.codePoints) }, step.reply, ['reply'], context, true);
  },
};

/** Returns the MTU of the sender's link. */
function checkHosts(step: Omit<LspStep, 'lsp'>, { at, topology }: StepCheck): number {
  let mtu = Infinity;
  at([step.to === undefined ? 'from' : 'to'], () => {
    const { node, peer, link } = sendingPort(topology, step);
    mtu = link.mtu;
    if (node.role !== 'host' || peer.node.role !== 'router')
      throw new Error('hopspec speaks IS-IS from a host to a router');
    at(['control'], () => {
      if (step.control === undefined) return;
      if (!peer.node.ports.some((port) => port.name === step.control && port.peer.node.role === 'host'))
        throw new Error(`${step.control} is no host next to ${peer.node.name}`);
    });
  });
  return mtu;
}

function fitting(bytes: Buffer, room: number): Buffer {
  if (bytes.length > room) throw new Error(`this takes ${bytes.length} octets, and the link has room for ${room}`);
  return bytes;
}
