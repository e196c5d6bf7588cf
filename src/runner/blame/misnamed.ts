import type { CodePoints } from '../../wire/code-point.js';
import { numberOf } from '../../wire/field.js';
import { headerNamed } from '../../wire/header-table.js';
import type { Layer } from '../../wire/header.js';
import { WRONG_S_BIT } from './fault-names.js';
import { formerSelf } from './layers.js';
import type { Charge, Scene } from './scene.js';
import { fieldWords, headerWords } from './words.js';

const harm = 'wrong forwarding';

/** The headers may all be there, behind one that announces something else. Then the payload is found where it belongs. */
export function misnamedHeader(scene: Scene, kinds: readonly string[], frame: Buffer): Charge | undefined {
  const layers = readAs(kinds, frame, scene.frame.at(-1)?.fields.bytes, scene.codePoints) ?? [];
  const [charge] = layers.flatMap(({ kind, fields }, index): Charge[] => {
    const next = kinds[index + 1];
    if (kind === 'mpls') {
      const deed = fields.bottom
        ? 'sets the S bit of a label that is not the last'
        : 'leaves the S bit of the last label at 0';
      return fields.bottom === Number(next !== 'mpls')
        ? []
        : [{ harm, deed, rule: 'bottomOfStack', fault: WRONG_S_BIT }];
    }
    const name = ['nextHeader', 'protocol', 'etherType'].find((one) => one in fields);
    const due = next && headerNamed(next).carriage(scene.codePoints)[name === 'etherType' ? name : 'ipProtocol'];
    if (name === undefined || typeof due !== 'number' || due === fields[name]) return [];
    const isNew = !formerSelf(layers, index, scene.frame);
    const [actual, expected] = [numberOf(fields[name]), due].map((value) =>
      name === 'etherType' ? `0x${value.toString(16)}` : value,
    );
    const deed = `gives the ${isNew ? 'new ' : ''}${headerWords(kind)} ${fieldWords(name)} ${actual}, not ${expected}`;
    const rule = isNew ? 'outerNextHeader' : scene.action.rules.nextHeader ? 'nextHeader' : 'unchanged';
    return [{ harm, deed, rule, fault: `wrong ${isNew ? 'new ' : ''}${fieldWords(name)}` }];
  });
  return charge;
}

/** The frame's headers if it is these kinds and then this payload, whatever each says of the next. */
function readAs(
  kinds: readonly string[],
  frame: Buffer,
  payload: unknown,
  codePoints: CodePoints,
): Layer[] | undefined {
  const layers: Layer[] = [];
  let offset = 0;
  for (const kind of kinds) {
    const header = headerNamed(kind);
    const decoded = header.decode(frame.subarray(offset), codePoints);
    const { routingType } = header.carriage(codePoints);
    if (!decoded || (routingType !== undefined && decoded.fields.routingType !== routingType)) return undefined;
    layers.push({ kind, fields: decoded.fields });
    offset += decoded.length;
  }
  return frame.toString('hex', offset) === payload ? layers : undefined;
}
