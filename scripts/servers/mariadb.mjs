import { writeFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { serverCertificate } from '../lib/certificates.mjs';
import { removeFolder, scratchFolder, startDaemon } from '../lib/daemon.mjs';
import { LOOPBACK, freePort } from '../lib/ports.mjs';
import { run } from '../lib/run.mjs';

const ADMIN = { user: 'admin', password: 'maria-admin-Zk41x' };
// Debian keeps the server where an ordinary user's PATH does not look.
const env = { ...process.env, PATH: `${process.env.PATH}${delimiter}/usr/sbin` };

/** Starts a throw-away MariaDB. The result is also the administrator's login. */
export async function startMariaDb({ tls = false } = {}) {
  const folder = await scratchFolder('mariadb');
  const port = await freePort();
  const certificate = await serverCertificate(tls, folder);
  const common = [
    '--no-defaults',
    `--datadir=${join(folder, 'data')}`,
    '--innodb-log-file-size=8M',
    '--innodb-buffer-pool-size=32M',
    '--innodb-flush-log-at-trx-commit=0',
    '--debug-no-sync',
    ...(process.getuid() === 0 ? ['--user=root'] : []),
  ];
  await run('mariadb-install-db', [...common, '--skip-test-db'], { env });

  const initFile = join(folder, 'init.sql');
  await writeFile(
    initFile,
    `GRANT ALL ON *.* TO ${ADMIN.user} IDENTIFIED BY '${ADMIN.password}' WITH GRANT OPTION;\n`,
  );
  const flags = [
    `--bind-address=${LOOPBACK}`,
    `--port=${port}`,
    `--socket=${join(folder, 'socket')}`,
    `--init-file=${initFile}`,
    '--skip-name-resolve',
    '--character-set-server=utf8mb4',
    ...(certificate ? [`--ssl-cert=${certificate.certFile}`, `--ssl-key=${certificate.keyFile}`] : []),
  ];
  const daemon = await startDaemon('mariadbd', [...common, ...flags], {
    logFile: join(folder, 'server.log'),
    isReady: ({ log }) => log().includes('ready for connections'),
    env,
  });

  const admin = loginTo({ port, database: 'mysql', ...ADMIN });
  let databases = 0;
  return {
    ...admin,
    caFile: certificate?.caFile,
    /** A new database. Its user is the same for all, so that the definers in two dumps are equal. */
    async createDatabase() {
      const login = { database: `db${++databases}`, user: 'app', password: 'db-secret-Qw83n' };
      await admin.sql(
        `CREATE DATABASE ${login.database};
         GRANT ALL ON ${login.database}.* TO ${login.user} IDENTIFIED BY '${login.password}';`,
      );
      return loginTo({ port, ...login });
    },
    async stop() {
      await daemon.stop();
      await removeFolder(folder);
    },
  };
}

function loginTo({ port, database, user, password }) {
  const flags = [
    '--no-defaults',
    `--host=${LOOPBACK}`,
    `--port=${port}`,
    `--user=${user}`,
    '--default-character-set=utf8mb4',
  ];
  const options = { env: { ...env, MYSQL_PWD: password } };
  return {
    host: LOOPBACK,
    port,
    database,
    user,
    password,
    jdbcUrl: `jdbc:mariadb://${LOOPBACK}:${port}/${database}`,
    /** Runs a script with the mariadb client. Resolves to its rows, one a line, with tabs between columns. */
    async sql(script, args = []) {
      const all = [...flags, '--comments', '--skip-column-names', '--raw', ...args, database];
      return (await run('mariadb', all, { ...options, input: script })).trimEnd();
    },
    /** What mariadb-dump prints, less the ledger and the database's name. */
    async dump() {
      const what = [
        '--routines',
        '--events',
        '--skip-comments',
        '--hex-blob',
        `--ignore-table=${database}.ear_deploy_scripts`,
      ];
      return (await run('mariadb-dump', [...flags, ...what, database], options)).replaceAll(
        `\`${database}\``,
        '`db`',
      );
    },
  };
}
