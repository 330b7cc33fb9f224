import { randomBytes } from 'node:crypto';
import { mkdtemp, readFile } from 'node:fs/promises';
import { isIP } from 'node:net';
import { join } from 'node:path';
import { run } from './run.mjs';

const NEW_CERTIFICATE = ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-days', '2'];

/** A certificate authority that nothing trusts but those who are given its `caFile`. */
export async function createPrivateCa(parent) {
  const folder = await mkdtemp(join(parent, 'ca-'));
  const caFile = join(folder, 'ca.pem');
  const caKey = join(folder, 'ca.key');
  const subject = `/CN=ear-deploy test CA ${randomBytes(4).toString('hex')}`;
  await run('openssl', [...NEW_CERTIFICATE, '-subj', subject, '-keyout', caKey, '-out', caFile]);

  /** A server's certificate and key, as files, as PEM text and as a PKCS#12 key store. */
  async function issue({ names = ['localhost', '127.0.0.1'], keyStorePassword = 'password' } = {}) {
    const own = await mkdtemp(join(folder, 'server-'));
    const [certFile, keyFile, keyStore] = ['cert.pem', 'key.pem', 'key.p12'].map((name) => join(own, name));
    const alternatives = names.map((name) => `${isIP(name) ? 'IP' : 'DNS'}:${name}`).join(',');
    await run('openssl', [
      ...NEW_CERTIFICATE,
      ...['-CA', caFile, '-CAkey', caKey, '-subj', `/CN=${names[0]}`, '-keyout', keyFile, '-out', certFile],
      ...['-addext', `subjectAltName=${alternatives}`, '-addext', 'basicConstraints=CA:FALSE'],
    ]);
    await run('openssl', [
      ...['pkcs12', '-export', '-name', 'server', '-in', certFile, '-inkey', keyFile, '-certfile', caFile],
      ...['-passout', `pass:${keyStorePassword}`, '-out', keyStore],
    ]);
    const [cert, key] = await Promise.all([readFile(certFile, 'utf8'), readFile(keyFile, 'utf8')]);
    return { certFile, keyFile, cert, key, keyStore, keyStorePassword };
  }

  return { caFile, pem: await readFile(caFile, 'utf8'), issue };
}

/** The certificate for a server's `tls` option, which is a CA, true for a new one, or false. */
export async function serverCertificate(tls, folder) {
  if (!tls) return undefined;
  const ca = tls === true ? await createPrivateCa(folder) : tls;
  return { caFile: ca.caFile, ...(await ca.issue()) };
}
