import { smallEar } from '../../scripts/lib/small-ear.mjs';
import { tempFile } from './folders.js';

export { ruleXml, smallEar } from '../../scripts/lib/small-ear.mjs';
export { zipOf } from '../../scripts/lib/zip.mjs';

/** Writes a `smallEar`, and returns its path. */
export function buildEar({
  fileName = 'shop.ear',
  ...content
}: Record<string, unknown> & { fileName?: string } = {}) {
  return tempFile(fileName, smallEar(content));
}
