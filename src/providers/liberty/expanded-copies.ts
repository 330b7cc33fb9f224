import type { Place } from './application-place.js';
import { textsOf } from './connector.js';
import { unlessForbidden } from './files.js';
import type { Liberty } from './liberty.js';

/**
 * With `autoExpand`, Liberty unpacks each release into a folder of its own, and never deletes that.
 * `keep` are the checksums of the releases that stay.
 */
export async function deleteExpandedCopies(
  { connector, files, requirements }: Liberty,
  place: Place,
  keep: readonly string[],
): Promise<void> {
  const [manager] = await connector.config('applicationManager');
  const { autoExpand, expandLocation } = textsOf(manager);
  if (autoExpand !== 'true' || expandLocation === undefined) return;
  if (!(await unlessForbidden(requirements.isWritable(expandLocation)))) return;
  const kept = keep.map((sha256) => place.runtimeName(sha256));
  for (const folder of await files.list(expandLocation)) {
    const name = folder.replace(/\.[ew]ar$/, '');
    if (place.isRuntimeName(name) && !kept.includes(name))
      await files.delete(`${expandLocation.replace(/[\\/]$/, '')}/${folder}`);
  }
}
