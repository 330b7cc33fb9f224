import { buildOrders, ordersClient, ordersOptions } from '../../scripts/lib/orders.mjs';
import { expectStatus, Subject, type Surroundings } from './subject.js';

export function describeExample(surroundings: Surroundings) {
  test('the orders example takes an order and ships it', async () => {
    const { server, directory } = surroundings;
    const [httpUrl] = server.httpUrls;
    const app = await Subject.create(surroundings);
    const options = {
      ear: await buildOrders(1),
      ...ordersOptions({ httpUrl, database: app.database, directory }),
    };

    // Its names are fixed, so on a server that is in use they may belong to something else.
    const planned = await app.run('plan', options);
    expectStatus(planned, 'planned');
    const summaries = planned.report.modules.flatMap(({ changes = [] }) =>
      changes.map(({ summary }) => summary),
    );
    expect(
      summaries.filter((summary) => /^create (datasource|connection|queue|application)/.test(summary)),
    ).toHaveLength(4);

    expectStatus(await app.run('deploy', options), 'deployed');
    const orders = ordersClient(httpUrl);
    const { order } = await orders.place('teapot');
    expect(await orders.ship()).toEqual([order]);
    expect(await orders.list()).toEqual([expect.stringContaining('teapot')]);
    expectStatus(await app.run('undeploy', { purge: true }), 'undeployed');
  });
}
