import type { Mismatch } from '../../results/results.js';
import type { Layer } from '../../wire/header.js';
import { isErrorMessage } from '../classify.js';
import { refusalOf } from './fate.js';
import { rulesFor, type Charge, type Scene } from './scene.js';
import { bare, errorWords, fieldWords } from './words.js';

const harm = 'wrong error';

/** An ICMP error came, and differs from `wanted`. Any other error would differ in all else too, so its type goes first. */
export function errorCharge(
  scene: Scene,
  wanted: Layer,
  mismatches: readonly Mismatch[],
  actual: readonly Layer[],
): Charge {
  const { packet, fault, ...refusal } = refusalOf(scene, wanted);
  const first = mismatches.find(({ field }) => /\.(type|code)$/.test(field)) ?? (mismatches[0] as Mismatch);
  const name = first.field.split('.').at(-1) ?? '';
  const values = `${bare(first.actual)}, not ${bare(first.expected)}`;
  const error = errorWords(wanted);
  const at = actual.findIndex(isErrorMessage);
  const demanded = { ...refusal, harm, header: wanted, fault: `wrong error: ${fault}` } as const;
  const general = (rule: 'quote' | 'errorSource' | 'errorChecksum', deed: string, own: string): Charge =>
    rulesFor(scene, rule, wanted).length > 0
      ? { harm, deed, rule, header: wanted, fault: own }
      : { ...demanded, deed, fault: own };

  if (first.field.startsWith('quote')) {
    const kindsOf = (layers: readonly Layer[]) =>
      layers
        .map(({ kind }) => kind)
        .filter((kind) => kind !== 'payload')
        .join();
    const isCut = first.field === 'quote.length' && kindsOf(scene.packet).startsWith(kindsOf(actual.slice(at + 1)));
    return isCut
      ? general('quote', `quotes ${values}, of the packet in its ${error}`, 'quote of the wrong length')
      : general('quote', `changes the packet before it quotes it in its ${error}`, 'changed quote');
  }
  if (name === 'src') return general('errorSource', `sends ${error} from ${values}`, 'wrong source of an error');
  if (name === 'checksum')
    return general('errorChecksum', `sends ${error} with a wrong checksum`, 'wrong checksum of an error');
  if (name === 'type')
    return { ...demanded, deed: `answers ${packet} with ${errorWords(actual[at] ?? wanted)}, not ${error}` };
  return { ...demanded, deed: `answers ${packet} with ${error}, but with ${fieldWords(name)} ${values}` };
}
