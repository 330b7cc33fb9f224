import { copyFile, mkdir, readFile, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { serverCertificate } from '../lib/certificates.mjs';
import { QUICK_JVM, removeFolder, scratchFolder, startDaemon } from '../lib/daemon.mjs';
import { unpackArtifact } from '../lib/maven.mjs';
import { LOOPBACK, freePorts } from '../lib/ports.mjs';
import { request } from '../lib/request.mjs';

export const LIBERTY = 'io.openliberty:openliberty-runtime:25.0.0.12:zip';
export const ADMIN = { username: 'admin', password: 'liberty-secret-Rd64k' };
export const FEATURES = [
  'pages-3.1',
  'jndi-1.0',
  'jdbc-4.3',
  'messagingServer-3.0',
  'messagingClient-3.0',
  'restConnector-2.0',
];

const SERVER = 'test';
const READY = [/CWWKF0011I/, /CWWKT0016I.*IBMJMXConnectorREST/, /CWWKT0016I.*ibm\/api/];

/**
 * Starts a throw-away Open Liberty. Its management API is https only, so there is always a `caFile`;
 * `tls` may be the CA to use. `editConfiguration` may rewrite the text of server.xml, and
 * `files` holds the text of further files beside it.
 */
export async function startLiberty({
  tls,
  features = FEATURES,
  editConfiguration = (xml) => xml,
  files = {},
} = {}) {
  const home = await unpackArtifact(LIBERTY);
  const userFolder = await scratchFolder('liberty');
  const base = join(userFolder, 'servers', SERVER);
  const [httpPort, port] = await freePorts(2);
  const certificate = await serverCertificate(tls || true, userFolder);
  const ca = await readFile(certificate.caFile);

  await mkdir(join(base, 'resources/security'), { recursive: true });
  await copyFile(certificate.keyStore, join(base, 'resources/security/key.p12'));
  await writeFile(join(base, 'jvm.options'), `${['-Xmx1g', ...QUICK_JVM].join('\n')}\n`);
  const configuration = `<server>
  <featureManager>
${features.map((feature) => `    <feature>${feature}</feature>`).join('\n')}
  </featureManager>
  <httpEndpoint id="defaultHttpEndpoint" host="${LOOPBACK}" httpPort="${httpPort}" httpsPort="${port}"/>
  <wasJmsEndpoint id="InboundJmsEndpoint" enabled="false"/>
  <keyStore id="defaultKeyStore" password="${certificate.keyStorePassword}"/>
  <quickStartSecurity userName="${ADMIN.username}" userPassword="${ADMIN.password}"/>
  <remoteFileAccess><writeDir>\${server.config.dir}</writeDir></remoteFileAccess>
</server>
`;
  await writeFile(join(base, 'server.xml'), editConfiguration(configuration));
  for (const [name, text] of Object.entries(files)) await writeFile(join(base, name), text);

  const url = `https://${LOOPBACK}:${port}`;
  const get = (path) => request(`${url}${path}`, { ca, auth: `${ADMIN.username}:${ADMIN.password}` });
  const answers = async () => (await get('/ibm/api/config/config').catch(() => undefined))?.status === 200;

  let starts = 0;
  const start = () =>
    startDaemon(join(home, 'bin/server'), ['run', SERVER], {
      logFile: join(userFolder, `console-${++starts}.log`),
      isReady: async ({ log }) => READY.every((line) => line.test(log())) && (await answers()),
      cwd: base,
      env: { ...process.env, WLP_USER_DIR: userFolder },
    });
  let daemon = await start();

  return {
    ...ADMIN,
    url,
    port,
    caFile: certificate.caFile,
    httpUrl: `http://${LOOPBACK}:${httpPort}`,
    home,
    /** `${server.config.dir}` */
    base,
    pid: () => daemon.pid,
    log: () => daemon.log(),
    /** The elements of this name in the running configuration, as the server's config API shows them. */
    async config(element) {
      const reply = await get(`/ibm/api/config/${element}`);
      return reply.status === 404 ? [] : [JSON.parse(reply.text)].flat();
    },
    /** An MBean's attribute; undefined if there is no such MBean. */
    async attribute(mbean, name) {
      const reply = await get(`/IBMJMXConnectorREST/mbeans/${encodeURIComponent(mbean)}/attributes/${name}`);
      return reply.status === 200 ? JSON.parse(reply.text).value : undefined;
    },
    /** The text of every configuration drop-in, by file name. */
    async dump() {
      const folder = join(base, 'configDropins/overrides');
      const names = await readdir(folder).catch(() => []);
      const files = names.map(async (name) => [name, await readFile(join(folder, name), 'utf8')]);
      return Object.fromEntries(await Promise.all(files));
    },
    async restart(whileStopped = async () => {}) {
      await daemon.stop();
      await whileStopped();
      daemon = await start();
    },
    async stop() {
      await daemon.stop();
      await removeFolder(userFolder);
    },
  };
}
