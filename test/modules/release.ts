import { type Inputs, runCli, startCli } from '../support/cli.js';
import { tempFolder } from '../support/folders.js';
import { buildEar } from '../support/small-ear.js';

type Files = Record<string, string | Buffer>;

/** One application with a state folder of its own, driven through dist/. */
export function application(options: Inputs = {}) {
  const shared = { state: tempFolder(), application: 'Shop', ...options };
  const run = (args: string[], more: Inputs = {}) =>
    runCli([...args, '--json'], { options: { ...shared, ...more } });
  const withEar =
    (command: string) =>
    (rule: object[], files: Files = {}, more: Inputs = {}) =>
      run([command, buildEar({ rule, files })], more);
  return {
    run,
    deploy: withEar('deploy'),
    plan: withEar('plan'),
    validate: withEar('validate'),
    start: (rule: object[], files: Files, more: Inputs = {}) =>
      startCli(['deploy', buildEar({ rule, files }), '--json'], { options: { ...shared, ...more } }),
  };
}

/** A run's status. On a mismatch jest shows the log with it. */
export function expectStatus(result: Awaited<ReturnType<typeof runCli>>, status: string) {
  expect(result.report?.status === status ? status : result.log).toBe(status);
  return result.report;
}
