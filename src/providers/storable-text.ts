import { FORBIDDEN_CHARACTER } from '../text/xml/escape.js';
import { unsupportedValue } from './faults.js';

/** Throws for text that would leave a server's XML configuration unreadable. */
export function assertStorable(vendor: string, field: string, value: string): void {
  if (!FORBIDDEN_CHARACTER.test(value)) return;
  throw unsupportedValue(
    `${vendor} cannot store the control character in ${field}.`,
    `Take it out of ${field}.`,
  );
}
