import { addressFamilies, type FamilyName } from '../../wire/control-plane/address-families.js';
import { attributeList, nlriList } from '../../wire/control-plane/attributes.js';
import { encodeMessage } from '../../wire/control-plane/bgp-message.js';
import { ip, ipv6, type Codec } from '../../wire/control-plane/codec.js';
import { isisTlvs } from '../../wire/control-plane/isis.js';
import { fieldsOf, type FieldValue } from '../../wire/field.js';
import { checkValue } from '../bgp/check-values.js';
import { computeSchema, messageSchema, observeSchema, openSchema, SENT, updateSchema } from '../bgp/written.js';
import type { ComputeStep, MessageStep, ObserveStep, OpenStep, SignalExpectation, UpdateStep } from '../bgp/written.js';
import { sendingPort } from '../probe.js';
import type { StepCheck, StepFormat } from '../step-format.js';

const messageCodec: Pick<Codec, 'write'> = {
  write: (message, _, codePoints) => encodeMessage(fieldsOf(message), codePoints),
};

export const openFormat: StepFormat<OpenStep> = {
  schema: openSchema,
  check(step, context) {
    checkSender(step, context);
    checkValue(messageCodec, step.open.message, ['open', 'message'], context);
  },
  assertsNothing: true,
};

export const updateFormat: StepFormat<UpdateStep> = {
  schema: updateSchema,
  check(step, context) {
    const { family, announce, withdraw, nextHop, attributes } = step.update;
    const formats = addressFamilies[family];
    checkSender(step, context);
    checkValue(nlriList(formats.nlri), announce, ['update', 'announce'], context);
    checkValue(nlriList(formats.nlri), withdraw, ['update', 'withdraw'], context);
    checkValue(typeof nextHop === 'object' ? formats.nextHop : ipv6, nextHop, ['update', 'nextHop'], context);
    checkValue(attributeList, attributes, ['update', 'attributes'], context);
    checkExpectations(step.expect, 'expect', context, family, Boolean(announce?.length || withdraw?.length));
  },
};

export const messageFormat: StepFormat<MessageStep> = {
  schema: messageSchema,
  check(step, context) {
    checkSender(step, context);
    checkValue(messageCodec, step.message, ['message'], context);
    checkExpectations(step.expect, 'expect', context);
  },
};

export const observeFormat: StepFormat<ObserveStep> = {
  schema: observeSchema,
  check: (step, context) => checkExpectations(step.observe, 'observe', context),
};

export const computeFormat: StepFormat<ComputeStep> = {
  schema: computeSchema,
  check(step, context) {
    checkSender(step, context);
    checkExpectations(step.expect, 'expect', context, 'ipv6-policy', true);
  },
};

function checkSender(step: { from: string; to?: string }, { at, topology }: StepCheck): void {
  at([step.to === undefined ? 'from' : 'to'], () => {
    const { node, peer } = sendingPort(topology, step);
    if (node.role !== 'host' || peer.node.role !== 'router')
      throw new Error('hopspec speaks BGP from a host to a router');
  });
}

function checkExpectations(
  list: readonly SignalExpectation[] = [],
  key: string,
  context: StepCheck,
  stepFamily?: FamilyName,
  sendsRoutes = false,
): void {
  list.forEach((expectation, index) => {
    const { family = stepFamily, announced, absent, message, lsp, attributes, nextHop } = expectation;
    const check = (codec: Parameters<typeof checkValue>[0], name: keyof SignalExpectation, value?: FieldValue) =>
      value === undefined || checkValue(codec, value, [key, index, name], context, true);
    check(messageCodec, 'message', message);
    check(isisTlvs, 'lsp', lsp);
    check(attributeList, 'attributes', attributes);
    const nlri = announced ?? absent;
    if (nlri === undefined) return;
    context.at([key, index], () => {
      if (!family) throw new Error('"family" is missing');
      if (nlri === SENT && !sendsRoutes)
        throw new Error(`"${SENT}" stands for the routes of the step, and it sends none`);
      if (nlri !== SENT) check(addressFamilies[family].nlri, announced === undefined ? 'absent' : 'announced', nlri);
      check(ip, 'nextHop', nextHop);
    });
  });
}
