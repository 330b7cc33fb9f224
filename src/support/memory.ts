import { setFlagsFromString } from 'node:v8';

const FIRST_ROOMY_NODE = 22;

/**
 * Newer versions of V8 let short-lived garbage take over 100 MB before they collect it. An action
 * cannot pass --max-semi-space-size to node, but the growth of that space can be stopped from inside.
 */
export function keepMemoryLow(): void {
  if (parseInt(process.versions.node) >= FIRST_ROOMY_NODE) setFlagsFromString('--semi-space-growth-factor=1');
}
