import { pathToFileURL } from 'node:url';
import { type Subject, expectStatus } from '../../conformance/subject.js';
import { tempFolder } from '../../support/folders.js';
import { type Workbench, codesOf } from './workbench.js';

export function describeDatasources(bench: Workbench) {
  const otherDatabase = (app: Subject) => bench.databases.create(`${app.id}_other`, 'other-secret-Pq31d');

  describe('a datasource that someone else created', () => {
    async function foreign(app: Subject, settings = {}) {
      const address = `/subsystem=datasources/data-source=Legacy-${app.id}`;
      const datasource = {
        'jndi-name': `java:/${app.jndi('jdbc', 'Main')}`,
        'connection-url': app.database.jdbcUrl,
        'user-name': app.database.user,
        password: app.database.password,
        ...settings,
      };
      await bench.addDatasource(address, datasource, { ApplicationName: 'legacy' });
      return address;
    }

    test('is left alone when its expressions give the values of the rule', async () => {
      const app = await bench.newApplication();
      await foreign(app, { password: `\${no.such.property:${app.database.password}}` });
      expectStatus(await app.run('deploy', { ear: app.ear('1', [app.datasource('Main')]) }), 'unchanged');
    });

    test('keeps its name and other settings as it turns XA, and is as it was after a rollback', async () => {
      const app = await bench.newApplication();
      const kept = {
        'idle-timeout-minutes': 7,
        'new-connection-sql': 'SELECT 1',
        'max-pool-size': 9,
      };
      const address = await foreign(app, { ...kept, enabled: false });
      const before = await bench.configuration();
      const modules = [app.datasource('Main', { xaType: 'XA' }), app.application('1.0')];
      const other = await otherDatabase(app);

      expectStatus(
        await app.run('deploy', { ear: app.ear('1', modules, { broken: true }) }, other),
        'rolled-back',
      );
      expect(await bench.configuration()).toEqual(before);

      await app.deploy(app.ear('1', modules), other);
      expect(await app.serving()).toEqual({ release: '1', login: other.login });
      expect(
        await bench.manage(address.replace('data-source', 'xa-data-source'), 'read-resource'),
      ).toMatchObject(kept);

      await app.deploy(app.ear('2', [app.datasource('Main'), app.application('2.0')]));
      expect(await app.serving()).toEqual({ release: '2', login: app.database.login });
      expect(await bench.manage(address, 'read-resource')).toMatchObject(kept);
      expect(await bench.read('', 'server-state')).toBe('running');
    });
  });

  test('an application that keeps a datasource after a lookup works after a change of it, and after the undo', async () => {
    const [app, other] = [await bench.newApplication(), await bench.newApplication()];
    const release = (name: string, maxPoolSize: number, content = {}) =>
      app.ear(name, [app.datasource('Main', { maxPoolSize }), app.application(name)], content);
    await app.deploy(release('1', 5));
    const page = `<%! static javax.sql.DataSource kept; %><%
      if (kept == null) kept = (javax.sql.DataSource) new javax.naming.InitialContext().lookup("${app.jndi('jdbc', 'Main')}");
      kept.getConnection().close(); %>connects`;
    const url = pathToFileURL(other.ear('1', [], { web: { 'kept.jsp': page } })).href;
    await bench.manage(`/deployment=${other.id}.ear`, 'add', { content: [{ url }], enabled: true });
    const answer = () => other.ask({}, undefined, 'kept.jsp');
    expect(await answer()).toBe('connects');

    expectStatus(await app.run('deploy', { ear: release('2', 6, { broken: true }) }), 'rolled-back');
    expect(await answer()).toBe('connects');
    await app.deploy(release('2', 6));
    expect(await answer()).toBe('connects');
  });

  test('an application that does not name a replaced datasource goes on running, and the report says so', async () => {
    const [app, other] = [await bench.newApplication(), await bench.newApplication()];
    await other.deploy(other.ear('1', [other.application('1')]));
    const ear = app.ear('1', [app.datasource('Main')]);
    await app.deploy(ear);

    const run = await app.run('deploy', { ear, set: { 'datasource-1.maxPoolSize': 7 } });
    expectStatus(run, 'deployed');
    expect(run.report.diagnostics).toContainEqual(
      expect.objectContaining({
        code: 'application-not-restarted',
        message: expect.stringContaining(other.id),
      }),
    );
  });

  describe('a datasource that running applications declare', () => {
    let app: Subject;
    let ear: string;
    let other: Awaited<ReturnType<typeof otherDatabase>>;
    let looks: Record<'declaring' | 'persisting' | 'unrelated', Awaited<ReturnType<Workbench['neighbour']>>>;
    const statuses = () => Promise.all(Object.values(looks).map(async (look) => (await look()).status));

    beforeAll(async () => {
      app = await bench.newApplication();
      other = await otherDatabase(app);
      ear = app.ear('1', [app.datasource('Main'), app.application('1.0')]);
      await app.deploy(ear);
      const name = app.jndi('jdbc', 'Main');
      const unit = `<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0"><persistence-unit name="u"><jta-data-source>${name}</jta-data-source></persistence-unit></persistence>`;
      looks = {
        declaring: await bench.neighbour('declaring', { datasource: `java:/${name}` }),
        persisting: await bench.neighbour('persisting', {
          web: { 'WEB-INF/classes/META-INF/persistence.xml': unit },
        }),
        unrelated: await bench.neighbour('unrelated', {}),
      };
    });

    const changing = (state: string) => ({
      ear,
      state,
      application: app.id,
      vars: { DB_URL: other.jdbcUrl, DB_USER: other.user },
      secrets: { DB_PASSWORD: other.password },
    });

    test('stops nobody for settings that do not connect', async () => {
      const [before, look] = [await bench.configuration(), await looks.declaring()];
      const run = await app.run('deploy', { ear }, { ...other, jdbcUrl: `${other.jdbcUrl}_missing` });

      expectStatus(run, 'rolled-back');
      expect(run.log).toContain('_missing" does not exist');
      expect(await looks.declaring()).toEqual(look);
      expect(await bench.configuration()).toEqual(before);
    });

    test.each([
      ['trial', /"operation":"add".*ear-deploy-trial/],
      ['stop of the applications', /"undeploy"/],
      ['removal', /"remove","address":\[[^\]]*Main"/],
      ['addition', /"remove","address":\[[^\]]*Main-parked/],
    ])('is as it was after a kill at the %s and a recover', async (_, pattern) => {
      const [before, state] = [await bench.configuration(), tempFolder()];
      await bench.killAt(pattern, 'deploy', changing(state));
      expectStatus(await app.run('recover', { state }), 'restored');

      expect(await app.serving()).toEqual({ release: '1', login: app.database.login });
      expect(await statuses()).toEqual([200, 200, 200]);
      expect(await bench.configuration()).toEqual(before);
    });

    test('gets its applications back from the next deploy after a kill, even without the state', async () => {
      const before = await bench.configuration();
      await bench.killAt(/"remove","address":\[[^\]]*Main"/, 'deploy', changing(tempFolder()));
      expect(await statuses()).toEqual([404, 404, 200]);

      await app.deploy(ear);
      expect(await statuses()).toEqual([200, 200, 200]);
      expect(await bench.configuration()).toEqual(before);
    });

    test('has its applications enabled after an undo that the server refuses, and whole after a recover', async () => {
      const [before, state] = [await bench.configuration(), tempFolder()];
      await bench.killAt(/"remove","address":\[[^\]]*Main"/, 'deploy', changing(state));
      const namesake = `/subsystem=datasources/data-source=${app.id}Main`;
      await bench.addDatasource(namesake, { 'jndi-name': 'java:/namesake', 'connection-url': other.jdbcUrl });

      expectStatus(await app.run('recover', { state }), 'incomplete');
      expect(await bench.read('/deployment=declaring.ear', 'enabled')).toBe(true);

      await bench.remove(namesake);
      expectStatus(await app.run('recover', { state }), 'restored');
      expect(await statuses()).toEqual([200, 200, 200]);
      expect(await bench.configuration()).toEqual(before);
    });

    test('restarts those applications and no other, as the plan says', async () => {
      const unrelated = await looks.unrelated();
      const [note] = (await app.run('plan', { ear }, other)).report.modules[0].changes[0].notes;
      expect(note.match(/\w+(?=\.ear)/g).sort()).toEqual(['declaring', 'persisting', app.id].sort());

      await app.deploy(ear, other);
      expect(await app.serving()).toEqual({ release: '1', login: other.login });
      expect(await statuses()).toEqual([200, 200, 200]);
      expect(await looks.unrelated()).toEqual(unrelated);
    });

    test('outlasts an undeploy', async () => {
      const run = await app.run('undeploy');
      expectStatus(run, 'undeployed');
      expect(run.log).toMatch(/stays, since it is used by (declaring|persisting)\.ear/);
      expect(await statuses()).toEqual([200, 200, 200]);
      await bench.manage('/deployment=persisting.ear', 'remove');
    });
  });

  test('a new datasource does not get the driver that lies inside another application', async () => {
    const [holder, app] = [await bench.newApplication(), await bench.newApplication()];
    await holder.deploy(holder.ear('1', [holder.datasource('Main'), holder.application('1.0')]));
    await app.deploy(app.ear('1', [app.datasource('Main')]));

    const address = `/subsystem=datasources/data-source=${app.id}Main`;
    expect(await bench.read(address, 'driver-name')).toBe('ear-deploy-org.postgresql.Driver.jar');
  });

  test('a change restarts the application under its appName, whatever name the history has', async () => {
    const app = await bench.newApplication();
    app.appName = `${app.id}-shop`;
    const ear = app.ear('1', [app.datasource('LookedUp'), app.application('1.0')]);
    await app.deploy(ear);

    const { report } = await app.run('plan', { ear, set: { 'datasource-1.maxPoolSize': 7 } });
    expect(report.modules[0].changes[0].notes).toEqual([`Restarts ${app.appName}.ear.`]);
  });

  test('a jar without the driver is removed again, and a name that cannot be bound is refused', async () => {
    const app = await bench.newApplication();
    const before = await bench.configuration();

    const wrongJar = await app.run('deploy', {
      ear: app.ear('1', [app.datasource('Main', { driver: 'com.example.Driver' })]),
    });
    expectStatus(wrongJar, 'rolled-back');
    expect(wrongJar.log).toContain('finds no driver com.example.Driver in etc/postgresql.jar');

    const wrongName = await app.run('deploy', {
      ear: app.ear('1', [app.datasource('', { jndiName: 'java:global/x' })]),
    });
    expect(codesOf(wrongName)).toContain('unsupported-value');
    expect(await bench.configuration()).toEqual(before);
  });
}
