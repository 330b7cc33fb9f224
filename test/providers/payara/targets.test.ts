import { readFile } from 'node:fs/promises';
import { fetchArtifact, POSTGRESQL_DRIVER } from '../../../scripts/lib/maven.mjs';
import { startPayara } from '../../../scripts/servers/payara.mjs';
import { startPostgres } from '../../../scripts/servers/postgres.mjs';
import { openDatabases } from '../../conformance/databases.js';
import type { Surroundings } from '../../conformance/subject.js';
import type { Payara } from './administrator.js';
import { useInstances } from './instances.js';
import { describeOwnBrokers, describeStandaloneInstance, describeTarget } from './targets.js';

const describeIfAsked = process.env.PAYARA_INSTANCES ? describe : describe.skip;

describeIfAsked.each(['cluster', 'group'] as const)('a %s (npm run test:payara-cluster)', (target) => {
  const shared = { directory: {}, subjects: [] } as unknown as Surroundings;
  let payara: Payara;
  let postgres;

  beforeAll(async () => {
    payara = await startPayara();
    await payara.asadmin(`add-library ${await fetchArtifact(POSTGRESQL_DRIVER)}`);
    postgres = await startPostgres();
    shared.databases = await openDatabases(postgres.url);
    shared.driverJar = await readFile(await fetchArtifact(POSTGRESQL_DRIVER));
  });

  afterAll(async () => {
    await payara?.stop();
    await shared.databases?.close();
    await postgres?.stop();
  });

  describe('of two instances', () => {
    const domain = useInstances(shared, () => payara, target);
    describeTarget(domain, target);
    if (target !== 'group') return;
    describeOwnBrokers(domain);
    describeStandaloneInstance(domain);
  });
});
