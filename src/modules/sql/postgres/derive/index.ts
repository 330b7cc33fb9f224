export { combineDerivations, type Derivation, type DerivedUndo, type Watch } from './record.js';
export { runDerivedUndo } from './undo/run.js';
export { watchLoneStatement } from './watch/lone-statement.js';
export { watchScript } from './watch/script.js';
