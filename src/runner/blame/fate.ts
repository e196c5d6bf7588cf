import type { Mismatch } from '../../results/results.js';
import type { Layer } from '../../wire/header.js';
import { formatValue } from '../../wire/notation.js';
import { isIp } from '../../wire/packet.js';
import { isErrorMessage } from '../classify.js';
import { describeSilent, oddities, overMtu, refusals, type Circumstance } from './circumstances.js';
import { fieldCharges, WRONG_DESTINATION, WRONG_LIST } from './fields.js';
import { byKind, ofBehavior, rulesFor, type Charge, type Scene } from './scene.js';
import { errorWords } from './words.js';

const DROPPED = 'dropped';

/** A packet on its way to a neighbour. */
export interface Outbound {
  readonly to: string;
  readonly layers: readonly Layer[];
}

/** What a node did not send, and what it sent in its place. */
export interface Fate {
  readonly wanted?: Outbound & { readonly inFragments: boolean };
  readonly wantedError?: Layer;
  readonly stray?: Outbound;
  readonly strayError?: Outbound;
  /** It also sent what it should. */
  readonly alsoForwarded: boolean;
}

export function fateCharge(scene: Scene, fate: Fate): Charge {
  const { wanted, wantedError, stray, strayError } = fate;
  if (wanted) return stray ? misrouted(scene, wanted, stray) : lost(scene, wanted, strayError);
  const header = wantedError;
  if (wantedError) {
    const { packet, ...cause } = refusalOf(scene, wantedError);
    const error = errorWords(wantedError);
    if (stray) return { ...forwarding(cause), header, deed: `forwards ${packet}, and sends no ${error}` };
    if (strayError)
      return { ...cause, header, harm: 'wrong error', deed: `sends ${error} to ${strayError.to}, not to the source` };
    const explainedBy = [ofBehavior(scene, DROPPED).fault, ...(cause.explainedBy ?? [])];
    return { ...cause, header, explainedBy, harm: 'missing error', deed: `drops ${packet} without sending ${error}` };
  }
  if (stray && fate.alsoForwarded) {
    return {
      harm: 'wrong forwarding',
      deed: `sends another copy of the packet to ${stray.to}`,
      rule: 'way',
      byChoice: true,
      fault: 'extra copy',
    };
  }
  if (stray) {
    const { packet, ...cause } = refusalOf(scene);
    return { ...forwarding(cause), deed: `forwards ${packet}` };
  }
  const error = errorWords(strayError?.layers.find(isErrorMessage) as Layer);
  return { harm: 'wrong error', deed: `sends ${error} about ${describeSilent(scene)}`, fault: 'needless error' };
}

export function refusalOf(scene: Scene, error?: Layer): Circumstance {
  const known = refusals.reduce<Circumstance | false | undefined>(
    (found, recognize) => found || recognize(scene, error),
    false,
  );
  return known || { packet: `a packet that it must ${error ? 'refuse' : 'discard'}`, fault: 'refusal' };
}

/** Not to check is one fault, and to check and keep silent another. Only reassembly goes wrong in both ways at once. */
function forwarding({ fault, ...cause }: Omit<Circumstance, 'packet'>): Omit<Charge, 'deed'> {
  return { ...cause, harm: 'wrong forwarding', fault: fault === 'no reassembly' ? fault : `forwarded: ${fault}` };
}

/** A packet that is addressed wrongly takes the wrong link too, or finds no route. */
function astray(scene: Scene): string[] {
  return [WRONG_DESTINATION, WRONG_LIST, 'wrong label'].flatMap((fault) => byKind(scene, fault));
}

function misrouted(scene: Scene, wanted: Outbound, stray: Outbound): Charge {
  const [misaddressed] = fieldCharges(scene, steeringMismatches(wanted.layers, stray.layers), stray.layers);
  const deed = `sends the packet to ${stray.to}${wanted.to ? `, not to ${wanted.to}` : ', which is the wrong way'}`;
  const way = {
    deed,
    rule: 'way',
    byChoice: true,
    explainedBy: astray(scene),
    ...ofBehavior(scene, 'wrong way'),
  } as const;
  return misaddressed ?? { harm: 'wrong forwarding', ...way };
}

/** How the fields that a packet is routed by differ from what the case writes, if it has the same headers. */
function steeringMismatches(wanted: readonly Layer[], frame: readonly Layer[]): Mismatch[] {
  const shift = wanted[0]?.kind === 'ethernet' ? 0 : 1;
  if (wanted.some(({ kind }, index) => kind !== frame[index + shift]?.kind)) return [];
  return wanted.slice(0, 2).flatMap(({ kind, fields }, index) =>
    ['dst', 'label', 'segmentList', 'segmentsLeft'].flatMap((name) => {
      const [expected, actual] = [fields[name], frame[index + shift]?.fields[name]].map(formatValue) as [
        string,
        string,
      ];
      const isPlain = fields[name] !== undefined && !/any|[{$]/.test(expected) && kind !== 'ethernet';
      return isPlain && expected !== actual
        ? [{ field: `${kind}.${name}`, layer: index + shift, expected, actual }]
        : [];
    }),
  );
}

function lost(scene: Scene, wanted: NonNullable<Fate['wanted']>, strayError?: Outbound): Charge {
  const error = strayError?.layers.find(isErrorMessage);
  const deed = (packet: string) => (error ? `refuses ${packet} with ${errorWords(error)}` : `drops ${packet}`);
  const harm = 'lost traffic';
  if (wanted.inFragments && !scene.inFragments) {
    const { packet, ...cause } = overMtu(scene, 'fragmenting');
    return { ...cause, harm, header: wanted.layers.find(isIp), deed: `${deed(packet)}, which it must fragment` };
  }
  const plain = ofBehavior(scene, DROPPED);
  const wider = [plain.fault, ...plain.partOf, ...astray(scene)];
  const odd = oddities.flatMap((recognize) => recognize(scene) || []);
  const isCovered = ({ rule = [] }: Circumstance) =>
    (typeof rule === 'string' ? rulesFor(scene, rule) : rule).some((id) => scene.covers.includes(id));
  const chosen = odd.find(isCovered) ?? odd[0];
  if (!chosen)
    return { ...plain, harm, deed: deed('a valid packet'), rule: 'way', byChoice: true, explainedBy: astray(scene) };
  const { packet, explainedBy = [], ...cause } = chosen;
  const others = isCovered(chosen) ? [] : odd.slice(1).map(({ fault }) => fault);
  return { ...cause, harm, deed: deed(packet), explainedBy: [...wider, ...explainedBy, ...others] };
}
