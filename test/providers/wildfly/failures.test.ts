import { OperationError } from '../../../src/providers/wildfly/failures.js';

test("a failed service's cause comes first, and once", () => {
  const missing = 'java.lang.ClassNotFoundException: example.Startup';
  const failure = {
    'WFLYCTL0080: Failed services': {
      'jboss.deployment./shop.Service': `java.lang.RuntimeException: ${missing}
        Caused by: ${missing}
        Caused by: java.io.IOException: closed`,
    },
  };
  expect(new OperationError('deploy Shop', failure).message).toBe(
    `WildFly could not deploy Shop: java.lang.RuntimeException: ${missing} Caused by: java.io.IOException: closed (in jboss.deployment./shop.Service)`,
  );
});
