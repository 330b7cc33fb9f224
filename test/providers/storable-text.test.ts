import * as liberty from '../../src/providers/liberty/value-checks.js';
import * as payara from '../../src/providers/payara/values.js';

test.each([
  ['Liberty', liberty],
  ['Payara', payara],
])('%s refuses a control character, and takes any text that XML can hold', (vendor, { assertLiteral }) => {
  expect(() => assertLiteral('user', 'a\u0007b')).toThrow(
    `${vendor} cannot store the control character in user.`,
  );
  expect(() => assertLiteral('user', 'Zoë\t<&> 😀')).not.toThrow();
});
