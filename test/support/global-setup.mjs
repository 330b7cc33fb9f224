import { chmod } from 'node:fs/promises';
import { scratchFolder } from '../../scripts/lib/daemon.mjs';

/** Gives the run a temporary folder of its own, so that one removal cleans up after every test. */
export default async function setUp() {
  globalThis.runFolder = await scratchFolder('tests');
  // Under root, PostgreSQL runs as another user, who must get through to its own folder.
  await chmod(globalThis.runFolder, 0o711);
  process.env.TMPDIR = globalThis.runFolder;
}
