import type { Layer } from '../../wire/header.js';
import { isIp } from '../../wire/packet.js';
import { overMtu, type Circumstance } from './circumstance.js';
import { DROPPED } from './fault-names.js';
import { lastHop, odditiesOf, ownPayload, sharedStumbles } from './oddities.js';
import { astray, ofBehavior, rulesFor, wrongWays, type Charge, type Scene } from './scene.js';
import { errorWords } from './words.js';

const harm = 'lost traffic';

/** A packet that the node must forward did not come out. `error` is what it sent in its place. */
export function lost(scene: Scene, wanted: { layers: readonly Layer[]; inFragments: boolean }, error?: Layer): Charge {
  const refusal = error && errorWords(error);
  const deed = (packet: string) => (refusal ? `refuses ${packet} with ${refusal}` : `drops ${packet}`);
  const plain = ofBehavior(scene, DROPPED);
  const wider = [plain.fault, ...plain.partOf, ...astray(scene)];
  if (wanted.inFragments && !scene.inFragments) {
    const { packet, ...cause } = overMtu(scene, 'fragmenting');
    const header = wanted.layers.find(isIp);
    return { ...cause, harm, header, deed: `${deed(packet)}, which it must fragment`, explainedBy: wider };
  }
  const isCovered = ({ rule = [] }: Circumstance) =>
    (typeof rule === 'string' ? rulesFor(scene, rule) : rule).some((id) => scene.covers.includes(id));
  // An error tells what the node stumbled over.
  const isOfRoute = refusal === 'Destination Unreachable';
  const told = refusal === 'Time Exceeded' ? lastHop(scene) : error && ownPayload(scene, error);
  const odd = told ? [told] : isOfRoute ? [] : odditiesOf(scene);
  const chosen = odd.find(isCovered) ?? odd[0];
  const others = [...odd.filter((one) => one !== chosen).map(({ fault }) => fault), ...sharedStumbles(scene)];
  if (chosen) {
    const { packet, explainedBy = [], ...cause } = chosen;
    return { ...cause, harm, deed: deed(packet), explainedBy: [...wider, ...explainedBy, ...others] };
  }
  const explainedBy = [...astray(scene), ...(isOfRoute ? wrongWays(scene) : others)];
  return { ...plain, harm, deed: deed('a valid packet'), rule: 'way', byChoice: true, explainedBy };
}
