import { removeFolder } from '../../scripts/lib/daemon.mjs';

export default function tearDown() {
  return removeFolder(globalThis.runFolder);
}
