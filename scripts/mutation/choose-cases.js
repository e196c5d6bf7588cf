import { dirname } from 'node:path';
import { Seen } from './probes.js';

/** Code within so many lines counts as the mutant's neighbourhood. */
const NEAR_LINES = 4;

/** The cases that could show a mutant, the most promising first. A `trial` is a case, with what it has `seen`. */
export function casesFor(mutant, { trials, mutants, atLoad }) {
  const inFile = mutants.filter(({ file }) => file === mutant.file);
  // A mutant in code that runs when a module loads can show in any case of its folder.
  const inFolder = () => mutants.filter(({ file }) => dirname(file) === dirname(mutant.file));
  const places = atLoad[mutant.id] ? inFolder() : [mutant];
  const needed = (!atLoad[mutant.id] && { true: Seen.falsy, false: Seen.truthy }[mutant.replacement]) || Seen.visited;
  const reaching = trials.filter(({ seen }) => places.some(({ id }) => seen[id] & needed));
  const near = inFile.filter(({ line }) => Math.abs(line - mutant.line) <= NEAR_LINES);
  const wayThrough = (some) => (trial) => Buffer.from(some.map(({ id }) => trial.seen[id])).toString('latin1');
  return varied(reaching, [wayThrough(near), ({ steps }) => steps, wayThrough(inFile), ({ suite }) => suite]);
}

/** Most cases are alike. The traits take turns, and each offers one case of every kind, the rarest kind first. */
function varied(trials, traits) {
  const offers = traits.map((traitOf) => {
    const kinds = new Map();
    for (const trial of trials) {
      const kind = traitOf(trial);
      (kinds.get(kind) ?? kinds.set(kind, []).get(kind)).push(trial);
    }
    return [...kinds.values()].sort((a, b) => a.length - b.length).map(([first]) => first);
  });
  const turns = offers.flatMap((offer) => offer.map((trial, turn) => ({ trial, turn })));
  return [...new Set([...turns.sort((a, b) => a.turn - b.turn).map(({ trial }) => trial), ...trials])];
}

export const wordsOf = (text) => new Set(text.match(/[a-z][\w+.-]*\w/gi));

/** A codec runs in every case, so what a case has seen says little. Pinning cases with the mutant's rarest words go first. */
export function byWords(mutant, trials) {
  const weights = [...wordsOf(mutant.key)].map((word) => [
    word,
    1 / trials.filter(({ words }) => words.has(word)).length,
  ]);
  const score = ({ words }) => weights.reduce((sum, [word, weight]) => sum + (words.has(word) ? weight : 0), 0);
  const ranked = trials.map((trial) => ({ trial, rank: score(trial) + Number(trial.pins) }));
  return ranked.sort((a, b) => b.rank - a.rank).map(({ trial }) => trial);
}
