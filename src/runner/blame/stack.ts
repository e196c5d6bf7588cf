import type { Mismatch } from '../../results/results.js';
import { numberOf } from '../../wire/field.js';
import { headerNamed } from '../../wire/header-table.js';
import type { Layer } from '../../wire/header.js';
import { decodePacket, endOf, isIp } from '../../wire/packet.js';
import { formerSelf } from './layers.js';
import { ofKind, type Charge, type Scene } from './scene.js';
import { headerWords } from './words.js';

const harm = 'wrong forwarding';
const SHORTEST_FRAME = 60;

/** An IP header that states less than follows it makes everything behind it read as cut off. */
export function shortLengthCharge(scene: Scene, frame: Buffer, actual: readonly Layer[]): Charge | undefined {
  const index = actual.findIndex(isIp);
  const header = actual[index];
  const lacking = frame.length - endOf(decodePacket(frame, { expected: actual.map(({ kind }) => kind) }));
  if (!header || lacking <= 0 || frame.length <= SHORTEST_FRAME) return undefined;
  const isNew = !formerSelf(actual, index, scene.frame) || scene.action.kinds.includes('encapsulate');
  const name = header.kind === 'ipv6' ? 'payloadLength' : 'totalLength';
  const stated = numberOf(header.fields[name]);
  return {
    harm,
    deed: `sets the ${isNew ? 'outer ' : ''}${header.kind === 'ipv6' ? 'Payload' : 'Total'} Length to ${stated}, not ${stated + lacking}`,
    rule: isNew ? 'outerLength' : 'length',
    header,
    fault: `wrong ${isNew ? 'new ' : ''}${header.kind}.${name}`,
  };
}

/** A packet whose headers are others than those expected. */
export function stackCharge(scene: Scene, { expected, actual }: Mismatch, frame: Buffer): Charge {
  const [wanted = [], found = []] = [expected, actual].map((kinds) => kinds.split(' / '));
  const arrived = scene.frame.map(({ kind }) => kind).filter((kind) => kind !== 'payload');
  const misnamed = misnamedHeader(scene, wanted, frame);
  if (misnamed) return misnamed;

  const [lacking, extra] = [without(wanted, found), without(found, wanted)];
  if (lacking.length + extra.length === 0) {
    const at = found.findIndex((kind, index) => kind !== wanted[index]);
    const [early = '', late = ''] = [found[at], wanted[at]];
    const rule = late === 'hopByHop' ? ['rfc8200/4.1/hop-by-hop-first'] : 'headers';
    return {
      harm,
      deed: `puts the ${headerWords(early)} ahead of the ${headerWords(late)}`,
      rule,
      fault: `${early} before ${late}`,
    };
  }
  const list = (kinds: readonly string[]) =>
    [...new Set(kinds)].map((kind) => `the ${headerWords(kind)}`).join(' and ');
  const deed =
    lacking.length > 0 && extra.length > 0
      ? `sends ${found.slice(1).join(' / ')}, not ${wanted.slice(1).join(' / ')}`
      : extra.length > 0
        ? without(found, arrived).length === 0
          ? `does not remove ${list(extra)}`
          : `adds ${list(extra)} where none belongs`
        : without(wanted, arrived).length === 0
          ? `removes ${list(lacking)}, which must stay`
          : `does not add ${list(lacking)}`;
  const staysAsItIs = wanted.join() === arrived.join() && !scene.action.rules.headers;
  const direction = extra.length > 0 ? 'a header too many' : 'a header too few';
  return {
    harm,
    deed,
    rule: staysAsItIs ? 'unchanged' : 'headers',
    byChoice: !staysAsItIs,
    ...ofKind(scene, direction),
  };
}

/** The headers may all be there, behind one that announces something else. Then the payload is found where it belongs. */
function misnamedHeader(scene: Scene, kinds: readonly string[], frame: Buffer): Charge | undefined {
  const layers: Layer[] = [];
  let offset = 0;
  for (const kind of kinds) {
    const decoded = headerNamed(kind).decode(frame.subarray(offset));
    if (!decoded) return undefined;
    layers.push({ kind, fields: decoded.fields });
    offset += decoded.length;
  }
  if (frame.toString('hex', offset) !== scene.frame.at(-1)?.fields.bytes) return undefined;
  const due = (index: number) => headerNamed(kinds[index + 1] ?? 'payload').carriage().ipProtocol;
  const index = layers.findIndex(
    ({ fields }, at) => 'nextHeader' in fields && (due(at) ?? fields.nextHeader) !== fields.nextHeader,
  );
  const header = layers[index];
  if (!header) return undefined;
  const isNew = !formerSelf(layers, index, scene.frame);
  return {
    harm,
    deed: `gives the ${isNew ? 'new ' : ''}${headerWords(header.kind)} Next Header ${numberOf(header.fields.nextHeader)}, not ${due(index)}`,
    rule: isNew ? 'outerNextHeader' : scene.action.rules.nextHeader ? 'nextHeader' : 'unchanged',
    fault: `wrong ${isNew ? 'new ' : ''}Next Header`,
  };
}

/** Each item of `others` takes one equal item away. */
function without(items: readonly string[], others: readonly string[]): string[] {
  const left = [...items];
  for (const other of others) if (left.includes(other)) left.splice(left.lastIndexOf(other), 1);
  return left;
}
