import { readFileSync } from 'node:fs';
import { buildOrders, buildOrdersIn } from '../../scripts/lib/orders.mjs';
import { runCli } from '../support/cli.js';
import { tempFolder } from '../support/folders.js';

test.each([1, 2, 3])('release %i of the example passes the strict merge gate', async (release) => {
  const { report } = await runCli(['validate', await buildOrders(release), '--strict', '--json']);

  expect(report).toMatchObject({ status: 'valid', diagnostics: [] });
});

test('the example builds to the same bytes each time', async () => {
  const [first, second] = [await buildOrdersIn(tempFolder(), 2), await buildOrdersIn(tempFolder(), 2)];

  expect(readFileSync(first).equals(readFileSync(second))).toBe(true);
});
