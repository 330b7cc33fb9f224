import pg from 'pg';

/** Makes users and databases on a PostgreSQL server, and drops them again. */
export async function openDatabases(superuserUrl: string) {
  const { host } = new URL(superuserUrl);
  const admin = new pg.Client(superuserUrl);
  await admin.connect();
  const created: string[] = [];

  return {
    async create(name: string, password: string) {
      await admin.query(`CREATE ROLE ${name} LOGIN PASSWORD ${pg.escapeLiteral(password)}`);
      await admin.query(`CREATE DATABASE ${name} OWNER ${name}`);
      created.push(name);
      const database = {
        user: name,
        password,
        jdbcUrl: `jdbc:postgresql://${host}/${name}`,
        /** What the probe page says when it is connected here. */
        login: `${name}@${name}`,
        /** Also ends the user's connections, so that a pool cannot live on the old password. */
        async changePassword(next: string) {
          await admin.query(`ALTER ROLE ${name} PASSWORD ${pg.escapeLiteral(next)}`);
          await admin.query('SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE usename = $1', [
            name,
          ]);
          database.password = next;
        },
      };
      return database;
    },
    async close() {
      for (const name of created) {
        await admin.query(`DROP DATABASE ${name} WITH (FORCE)`);
        await admin.query(`DROP ROLE ${name}`);
      }
      await admin.end();
    },
  };
}

export type Databases = Awaited<ReturnType<typeof openDatabases>>;
export type Database = Awaited<ReturnType<Databases['create']>>;
