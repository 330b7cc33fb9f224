import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { serverCertificate } from '../lib/certificates.mjs';
import { removeFolder, scratchFolder, startDaemon } from '../lib/daemon.mjs';
import { LOOPBACK, freePorts, isListening } from '../lib/ports.mjs';
import { run } from '../lib/run.mjs';

const PASSWORD = 'ldap-secret-Hv27m';
const CLASS_OF_ROOT = { dc: 'domain', o: 'organization', ou: 'organizationalUnit', c: 'country' };

/**
 * Starts a throw-away slapd that holds only the entry `suffix`. With `tls` it offers StartTLS on
 * `port` and ldaps on `ldapsPort`. `globalConfig` and `databaseConfig` are further lines of slapd.conf.
 * Only with `durable` does a write wait for the disk.
 */
export async function startOpenLdap({
  suffix = 'dc=example,dc=org',
  tls = false,
  schemas = ['core', 'cosine', 'inetorgperson', 'nis'],
  globalConfig = [],
  databaseConfig = [],
  durable = false,
} = {}) {
  const folder = await scratchFolder('openldap');
  const [port, ldapsPort] = await freePorts(2);
  const certificate = await serverCertificate(tls, folder);
  const bindDn = `cn=admin,${suffix}`;
  const url = `ldap://${LOOPBACK}:${port}`;

  const configFile = join(folder, 'slapd.conf');
  const configuration = [
    ...schemas.map((name) => `include /etc/ldap/schema/${name}.schema`),
    'modulepath /usr/lib/ldap',
    'moduleload back_mdb',
    'sizelimit unlimited',
    ...(certificate
      ? [`TLSCertificateFile "${certificate.certFile}"`, `TLSCertificateKeyFile "${certificate.keyFile}"`]
      : []),
    ...globalConfig,
    'database mdb',
    `suffix "${suffix}"`,
    `rootdn "${bindDn}"`,
    `rootpw ${PASSWORD}`,
    `directory "${join(folder, 'data')}"`,
    'maxsize 1073741824',
    ...(durable ? [] : ['dbnosync']),
    'index objectClass eq',
    ...databaseConfig,
  ];
  await mkdir(join(folder, 'data'));
  await writeFile(configFile, `${configuration.join('\n')}\n`);

  const listeners = certificate ? `${url} ldaps://${LOOPBACK}:${ldapsPort}` : url;
  // Any -d keeps slapd in the foreground; "none" logs only what went wrong.
  const daemon = await startDaemon('/usr/sbin/slapd', ['-f', configFile, '-h', listeners, '-d', 'none'], {
    logFile: join(folder, 'server.log'),
    isReady: () => isListening(port),
  });

  const clientArgs = ['-x', '-H', url, '-D', bindDn, '-w', PASSWORD];
  const search = (base = suffix, ...args) =>
    run('ldapsearch', [...clientArgs, '-LLL', '-o', 'ldif-wrap=no', '-b', base, ...args]);
  /** Applies LDIF with ldapmodify. A record without a changetype is added. */
  const modify = (ldif, args = []) => run('ldapmodify', [...clientArgs, '-a', ...args], { input: ldif });
  await modify(rootEntry(suffix));

  return {
    host: LOOPBACK,
    port,
    url,
    ldapsPort: certificate && ldapsPort,
    caFile: certificate?.caFile,
    suffix,
    bindDn,
    password: PASSWORD,
    clientArgs,
    search,
    modify,
    /** Every entry as ldapsearch prints it, sorted, since a directory promises no order. */
    dump: async () => sortedLdif(await search()),
    log: daemon.log,
    async stop() {
      await daemon.stop();
      await removeFolder(folder);
    },
  };
}

export function rootEntry(suffix) {
  const [attribute, value] = suffix.split(',')[0].split('=');
  return `dn: ${suffix}\nobjectClass: ${CLASS_OF_ROOT[attribute.toLowerCase()]}\n${attribute}: ${value}\n`;
}

function sortedLdif(ldif) {
  const entries = ldif
    .trim()
    .split('\n\n')
    .map((entry) => {
      const [dn, ...values] = entry.split('\n');
      return [dn, ...values.sort()].join('\n');
    });
  return `${entries.sort().join('\n\n')}\n`;
}
