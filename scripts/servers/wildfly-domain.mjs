import { appendFile, cp, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { QUICK_JVM, removeFolder, scratchFolder, startDaemon } from '../lib/daemon.mjs';
import { unpackArtifact } from '../lib/maven.mjs';
import { LOOPBACK, freePorts } from '../lib/ports.mjs';
import { ADMIN, ADMIN_LINE, WILDFLY, execute, jbossCli } from './wildfly.mjs';

const GROUP = 'main-server-group';
const SERVERS = ['server-one', 'server-two'];
const REGISTERED = /WFLYHC0020/g;

/**
 * Starts a throw-away WildFly domain. Its host `primary` runs two servers in main-server-group, whose
 * profile is full. The stock other-server-group has no server.
 */
export async function startWildFlyDomain() {
  const home = await unpackArtifact(WILDFLY);
  const base = await scratchFolder('wildfly-domain');
  const [port] = await freePorts(1);
  const servers = [];
  for (const name of SERVERS) {
    const [http, https, iiop] = await freePorts(3);
    servers.push({ name, ports: { http, https, iiop } });
  }

  const configuration = join(base, 'configuration');
  await cp(join(home, 'domain/configuration'), configuration, { recursive: true });
  await appendFile(join(configuration, 'mgmt-users.properties'), ADMIN_LINE);
  await edit(join(configuration, 'domain.xml'), (xml) =>
    xml.replaceAll('port="3528"', () => 'port="${jboss.iiop.port}"'),
  );
  await edit(join(configuration, 'host.xml'), (xml) =>
    xml
      .replace('<option value="-server"/>', QUICK_JVM.map((option) => `<option value="${option}"/>`).join(''))
      .replace(/<servers>.*<\/servers>/s, `<servers>${servers.map(serverXml).join('')}</servers>`),
  );

  const url = `http://${LOOPBACK}:${port}`;
  const jvm = ['-Xmx512m', '-Djava.net.preferIPv4Stack=true', '-Djava.awt.headless=true', ...QUICK_JVM];
  const args = [`-Djboss.domain.base.dir=${base}`, `-Djboss.management.http.port=${port}`];
  const daemon = await startDaemon(join(home, 'bin/domain.sh'), args, {
    logFile: join(base, 'console.log'),
    isReady: async ({ log }) => log().match(REGISTERED)?.length >= SERVERS.length && (await allStarted(url)),
    cwd: base,
    env: { ...process.env, JBOSS_HOME: home, JAVA_OPTS: jvm.join(' ') },
  });

  return {
    ...ADMIN,
    url,
    port,
    group: GROUP,
    httpUrls: servers.map(({ ports }) => `http://${LOOPBACK}:${ports.http}`),
    log: daemon.log,
    serverLog: (name) => readFile(join(base, 'servers', name, 'log/server.log'), 'utf8'),
    cli: (commands, flags = []) => jbossCli({ home, port, folder: base }, commands, flags),
    execute: (operation) => execute(url, operation),
    async stop() {
      await daemon.stop();
      await removeFolder(base);
    },
  };
}

function serverXml({ name, ports }) {
  const properties = Object.entries(ports).map(
    ([protocol, port]) => `<property name="jboss.${protocol}.port" value="${port}"/>`,
  );
  return `<server name="${name}" group="${GROUP}"><system-properties>${properties.join('')}</system-properties></server>`;
}

async function allStarted(url) {
  const statuses = { address: '/host=primary/server-config=*', operation: 'read-attribute', name: 'status' };
  const reply = await execute(url, statuses).catch(() => undefined);
  return reply?.result?.every(({ result }) => result === 'STARTED') ?? false;
}

async function edit(path, change) {
  await writeFile(path, change(await readFile(path, 'utf8')));
}
