import { distance } from 'fastest-levenshtein';

const LONGEST_COMPARED = 500;

/** `Did you mean "x"?` for the candidate that `word` most likely misspells, if there is one. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_COMPARED) return undefined;
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(word.length / 4)) + 1;
  for (const candidate of candidates) {
    const candidateDistance = distance(word.toLowerCase(), candidate.toLowerCase());
    if (candidateDistance < bestDistance) [best, bestDistance] = [candidate, candidateDistance];
  }
  return best === undefined ? undefined : `Did you mean "${best}"?`;
}
