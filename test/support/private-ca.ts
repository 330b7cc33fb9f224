import { createPrivateCa } from '../../scripts/lib/certificates.mjs';
import { tempFolder } from './folders.js';

export function privateCa() {
  return createPrivateCa(tempFolder());
}
