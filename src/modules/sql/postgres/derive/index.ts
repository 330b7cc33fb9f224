import type { ClientBase } from 'pg';
import type { Leftover } from '../../../../api/index.js';

export interface DerivedUndo {
  format: 1;
  parts: unknown[];
}

export type Derivation = { undo: DerivedUndo } | { irreversible: string[] };

export interface Watch {
  finish(): Promise<Derivation>;
}

const UNWATCHED: Watch = { finish: () => Promise.resolve({ irreversible: ['has no undo script'] }) };

export const watchScript: (client: ClientBase, text?: string) => Promise<Watch> = () => Promise.resolve(UNWATCHED);
export const watchLoneStatement: (client: ClientBase, statement: string) => Promise<Watch> = watchScript;

export function combineDerivations(derivations: readonly Derivation[]): Derivation {
  return { irreversible: derivations.flatMap((each) => ('irreversible' in each ? each.irreversible : [])) };
}

export const runDerivedUndo: (client: ClientBase, undo: DerivedUndo, options: { purge: boolean }) => Promise<Leftover[]> = () =>
  Promise.resolve([{ message: 'No undo was derived.', harmless: false }]);
