import { unsupportedValue } from '../faults.js';
import { assertStorable } from '../storable-text.js';

/** Throws for text that Liberty would not take as it stands. */
export function assertLiteral(field: string, value: string): void {
  assertStorable('Liberty', field, value);
  if (!/\$\{.*\}/s.test(value)) return;
  throw unsupportedValue(
    `Liberty would expand the \${…} in ${field}, and has no escape for it.`,
    `Choose a ${field} without \${…}.`,
  );
}

/** Throws for a name that Liberty would accept and then not find, or not be able to pool. */
export function assertJndiName(jndiName: string): void {
  assertLiteral('the JNDI name', jndiName);
  if (!/^java:|[*?"\\\n]/.test(jndiName)) return;
  throw unsupportedValue(
    `Liberty cannot bind the JNDI name ${jndiName}.`,
    'Write it like jdbc/orders: with no java: in front, and none of * ? " \\ in it.',
  );
}
