import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { removeFolder, scratchFolder, startDaemon } from '../lib/daemon.mjs';
import { LOOPBACK, freePort, isListening } from '../lib/ports.mjs';

const USER = 'publisher';
const PASSWORD = 'dav-secret-Qn58r';

/** Starts lighttpd with WebDAV over the folder `root`. `/basic/` and `/digest/` ask for a login; `/locked/` is read-only. */
export async function startWebDav() {
  const folder = await scratchFolder('webdav');
  const port = await freePort();
  const root = join(folder, 'root');
  for (const name of ['basic', 'digest', 'locked']) await mkdir(join(root, name), { recursive: true });
  await writeFile(join(folder, 'users'), `${USER}:${PASSWORD}\n`);
  const login = (method) =>
    `"/${method}/" => ("method" => "${method}", "realm" => "files", "require" => "valid-user")`;
  const configuration = [
    'server.modules = ("mod_auth", "mod_authn_file", "mod_webdav")',
    `server.bind = "${LOOPBACK}"`,
    `server.port = ${port}`,
    `server.document-root = "${root}"`,
    `server.upload-dirs = ("${folder}")`,
    // Tests also change the files directly.
    'server.stat-cache-engine = "disable"',
    'webdav.activate = "enable"',
    '$HTTP["url"] =^ "/locked/" { webdav.is-readonly = "enable" }',
    'auth.backend = "plain"',
    `auth.backend.plain.userfile = "${join(folder, 'users')}"`,
    `auth.require = (${login('basic')}, ${login('digest')})`,
  ];
  const configFile = join(folder, 'lighttpd.conf');
  await writeFile(configFile, `${configuration.join('\n')}\n`);
  const daemon = await startDaemon('/usr/sbin/lighttpd', ['-D', '-f', configFile], {
    logFile: join(folder, 'server.log'),
    isReady: () => isListening(port),
  });

  return {
    port,
    url: `http://${LOOPBACK}:${port}`,
    user: USER,
    password: PASSWORD,
    root,
    async stop() {
      await daemon.stop();
      await removeFolder(folder);
    },
  };
}
