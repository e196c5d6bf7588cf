import { configCheckers, merged } from '../../config/schema.js';
import { ipv6Prefix } from '../../config/values.js';
import { InputError } from '../../errors.js';
import { checked, choice, integer, listOf, mapping, oneOrMore, optional, text, Type } from '../../input/schema.js';
import { validateDocument } from '../../input/validate.js';
import { readYaml } from '../../input/yaml.js';
import { parsePrefix } from '../../wire/address.js';
import { Label } from '../../wire/mpls/label.js';
import { blockProblem, DEFAULT_CSID_LENGTH, type Network } from './network.js';

const node = optional(text('the router that has it'));
const label = integer(0, Label.last);

export function networkSchema() {
  return mapping({
    version: optional(Type.Unsafe<number>({ enum: [1] })),
    usidBlocks: optional(
      listOf(mapping({ prefix: ipv6Prefix, csidLength: optional(integer(8, 64, 'in bits; 16 if left out')) }), 0),
    ),
    locators: optional(listOf(mapping({ prefix: ipv6Prefix, node }), 0)),
    sids: optional(
      listOf(
        mapping({
          sid: { ...ipv6Prefix, description: 'an address, or a prefix for a SID with an argument' },
          behavior: choice(Object.keys(merged('endpoints'))),
          flavors: optional({ ...listOf(checked('flavor'), 0), description: 'all that it has; unknown if left out' }),
          blockLength: optional(integer(1, 120, 'the bits of its block, for a SID with the REPLACE-CSID flavour')),
          node,
        }),
        0,
      ),
    ),
    labels: optional(listOf(mapping({ label, swap: optional(oneOrMore(label)), node }), 0)),
  });
}

/** Adds what a user's file says about the network. */
export function readNetwork(file: string, network: Network): void {
  const document = readYaml(file);
  const {
    usidBlocks = [],
    locators = [],
    sids = [],
    labels = [],
  } = validateDocument(networkSchema(), document, configCheckers);
  usidBlocks.forEach(({ prefix, csidLength = DEFAULT_CSID_LENGTH }, index) => {
    const message = blockProblem(parsePrefix(prefix), csidLength);
    if (message) throw new InputError([{ message, position: document.locate(['usidBlocks', index, 'prefix']) }]);
    network.addUsidBlock(parsePrefix(prefix), csidLength);
  });
  for (const { prefix, node } of locators) network.learnSid({ prefix: parsePrefix(prefix), node });
  for (const { sid, ...rest } of sids) network.learnSid({ ...rest, prefix: parsePrefix(sid) });
  for (const { label, swap, node } of labels) {
    const earlier = network.labels.get(label);
    // A label that some router pops, or swaps in a way that the file leaves open, may become anything.
    const swaps =
      swap === undefined || earlier?.swaps.length === 0 ? [] : [...(earlier?.swaps ?? []), ...[swap].flat()];
    network.labels.set(label, { node: earlier && earlier.node !== node ? undefined : node, swaps });
  }
  network.trustSidsSoFar();
}
