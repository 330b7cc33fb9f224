import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loginTo, startPostgres } from '../../../../scripts/servers/postgres.mjs';

const DICTIONARY = readFileSync(new URL('dictionary.sql', import.meta.url), 'utf8');
const DRIVER = new URL('driver.mjs', import.meta.url);
const GET_CONNECTION = /async\s+function\s+getConnection\d*\(\s*(\w+)\s*\)\s*\{/;

/**
 * Starts a stand-in for Oracle with the user SHOP, who may also work in the schema HR.
 * `dist` is a throw-away copy of a build, whose driver is led to the stand-in.
 */
export async function startOracle(dist) {
  replaceDriver(join(dist, 'lib'));
  const server = await startPostgres();
  const shop = await server.createDatabase({ database: 'shop' });
  const admin = loginTo({ ...server, database: 'shop' });
  await admin.psql(`${DICTIONARY} CREATE SCHEMA AUTHORIZATION shop; CREATE SCHEMA hr AUTHORIZATION shop;`);
  const { host, port, user, password } = shop;
  return {
    login: { connectString: `${host}:${port}/shop`, user, password },
    port,
    /** PostgreSQL's superuser, to set the scene and to look behind it. */
    admin,
    stop: server.stop,
  };
}

function replaceDriver(folder) {
  for (const name of readdirSync(folder)) {
    const code = readFileSync(join(folder, name), 'utf8');
    if (!GET_CONNECTION.test(code)) continue;
    const detour = `$& return (await import('${DRIVER}')).getConnection($1);`;
    return writeFileSync(join(folder, name), code.replace(GET_CONNECTION, detour));
  }
  throw new Error(`No file in ${folder} has node-oracledb's getConnection.`);
}
