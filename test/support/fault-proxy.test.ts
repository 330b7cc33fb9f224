import { Client } from 'ldapts';
import pg from 'pg';
import { startOpenLdap } from '../../scripts/servers/openldap.mjs';
import { startPostgres } from '../../scripts/servers/postgres.mjs';
import { INJECTED, startFaultProxy } from './fault-proxy.js';

// The fault matrix means nothing unless each fault does what its name says.
const FAULTS = [
  { fault: 'error', takesEffect: false, message: INJECTED },
  { fault: 'drop-request', takesEffect: false, message: /connection|socket/i },
  { fault: 'drop-reply', takesEffect: true, message: /connection|socket/i },
];

let postgres, directory;
beforeAll(async () => {
  [postgres, directory] = await Promise.all([startPostgres(), startOpenLdap()]);
});
afterAll(() => Promise.all([postgres?.stop(), directory?.stop()]));

test.each(FAULTS)(
  '$fault fails a PostgreSQL statement; it takes effect: $takesEffect',
  async ({ fault, takesEffect, message }) => {
    const database = await postgres.createDatabase();
    await database.psql('CREATE TABLE t (n int)');
    const proxy = await startFaultProxy(postgres.port, 'postgres');
    const client = new pg.Client(database.url.replace(`:${postgres.port}/`, `:${proxy.port}/`)).on(
      'error',
      () => {},
    );
    await client.connect();

    void proxy.failOnce(/^INSERT/, fault);
    await expect(client.query('INSERT INTO t VALUES ($1)', [1])).rejects.toThrow(message);
    await client.end();
    await proxy.stop();

    expect(await database.psql('SELECT count(*) FROM t')).toBe(takesEffect ? '1' : '0');
  },
);

test.each(FAULTS)(
  '$fault fails an LDAP add; it takes effect: $takesEffect',
  async ({ fault, takesEffect, message }) => {
    const proxy = await startFaultProxy(directory.port, 'ldap');
    const client = new Client({ url: `ldap://${proxy.host}:${proxy.port}` });
    await client.bind(directory.bindDn, directory.password);
    const dn = `ou=${fault},${directory.suffix}`;

    void proxy.failOnce(new RegExp(`^add ${dn}$`), fault);
    await expect(client.add(dn, { objectClass: 'organizationalUnit', ou: fault })).rejects.toThrow(message);
    await client.unbind();
    await proxy.stop();

    expect((await directory.dump()).includes(dn)).toBe(takesEffect);
  },
);
