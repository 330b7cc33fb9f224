import { unsupportedValue } from '../faults.js';

const NOT_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

/** Throws for text that cannot stand in an XML file. */
export function assertXmlText(field: string, value: string): void {
  if (!NOT_XML.test(value)) return;
  throw unsupportedValue(
    `Liberty cannot store the control character in ${field}.`,
    `Take it out of ${field}.`,
  );
}

/** Throws for text that Liberty would not take as it stands. */
export function assertLiteral(field: string, value: string): void {
  assertXmlText(field, value);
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
