import type { NodeConfig } from '../config/node-config.js';
import { mapScalars } from '../input/yaml.js';
import { routersOf } from '../lab/topology.js';
import { inForm } from '../suite/by-form.js';
import type { Case, Configuration } from '../suite/case.js';
import { needsOf, stagesOf } from '../suite/needs.js';
import type { WrittenPacket } from '../suite/packet-schema.js';
import { formatOf } from '../suite/read-steps.js';
import type { Target } from '../targets/target.js';
import { fieldsOf, itemsOf } from '../wire/field.js';
import { allowingAddedPsp } from './added-flavors.js';
import { reduced } from './match/srh-forms.js';
import type { TargetOf } from './testbed.js';

const FULL_FORMS = ['H.Encaps', 'H.Encaps.L2', 'H.Insert', 'End.B6.Encaps', 'End.B6.Insert'];
const OTHER_FORM = new Map<unknown, string>(
  FULL_FORMS.flatMap((full) => [
    [full, `${full}.Red`],
    [`${full}.Red`, full],
  ]),
);

/** The case as these targets can run it: with the forms of SRH and the flavours that they have. */
export function inFormsOf(testCase: Case, targetOf: TargetOf): Case {
  return allowingAddedPsp(testCase.anyForm ? withTheirSrhs(testCase, targetOf) : testCase, targetOf);
}

/** Gives each policy a form, full or reduced, that its router's target has. */
function withTheirSrhs(testCase: Case, targetOf: TargetOf): Case {
  const routers = routersOf(testCase.topology);
  const fitted = routers.reduce((so, node) => fitRouter(so, node.name, targetOf(node)), testCase);
  const isReduced = routers.some(({ name }) => formsIn(fitted, name).some((form) => !FULL_FORMS.includes(form)));
  const steps = fitted.steps.map((step) => {
    const body = inForm(step.body, isReduced ? 'reduced' : 'full') as { send?: WrittenPacket };
    return { ...step, body: isReduced && body.send ? { ...body, send: withReducedQuote(body.send) } : body };
  });
  return { ...fitted, steps };
}

/** An error from inside a tunnel quotes the packet as the head-end sent it. */
function withReducedQuote(packet: WrittenPacket): WrittenPacket {
  return packet.flatMap((layer, at) => {
    if (!layer.srh || !packet[at - 2]?.icmpv6) return [layer];
    const srh = fieldsOf(layer.srh);
    return reduced({ segmentsLeft: itemsOf(srh.segmentList).length - 1, ...srh });
  });
}

function fitRouter(testCase: Case, router: string, target: Target): Case {
  const written = formsIn(testCase, router);
  const choices = written.reduce<string[][]>((sets, form) => [...sets, ...sets.map((set) => [...set, form])], [[]]);
  for (const swapped of choices) {
    const candidate = swapped.length > 0 ? withSwapped(testCase, router, swapped) : testCase;
    const needs = [...(candidate.needs[router] ?? []), ...formsIn(candidate, router)];
    const lacksOne = needs.some((feature) => target.missing?.(feature));
    if (!lacksOne && !target.unsupported(needs, candidate.configure[router] ?? {})) return candidate;
  }
  return testCase;
}

function formsIn(testCase: Case, router: string): string[] {
  const forms = new Set<string>();
  for (const stage of stagesOf(testCase)) {
    mapScalars(stage[router], (value, path) => {
      if (path.at(-1) === 'behavior' && OTHER_FORM.has(value)) forms.add(String(value));
    });
  }
  return [...forms];
}

function withSwapped(testCase: Case, router: string, forms: readonly unknown[]): Case {
  const swap = (configuration: Configuration): Configuration => {
    const config = mapScalars(configuration[router], (value, path) =>
      path.at(-1) === 'behavior' && forms.includes(value) ? OTHER_FORM.get(value) : value,
    );
    return config ? { ...configuration, [router]: config as NodeConfig } : configuration;
  };
  const steps = testCase.steps.map((step) => {
    const more = formatOf(step).configures?.(step.body);
    return more ? { ...step, body: { ...(step.body as object), configure: swap(more) } } : step;
  });
  const swapped = { ...testCase, configure: swap(testCase.configure), steps };
  return { ...swapped, needs: needsOf(swapped) };
}
