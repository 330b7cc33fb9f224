import { X509Certificate } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { InputError, messageOf } from '../support/errors.js';

const PEM = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g;

async function certificatesIn(path: string): Promise<string[]> {
  const content = await readFile(path);
  const blocks = content.toString('latin1').match(PEM) ?? [content];
  return blocks.map((block) => new X509Certificate(block).toString());
}

/** What Node trusts, and the certificates of `ca-file` besides; undefined leaves it to Node. */
export async function readTrust(caFile: string | undefined): Promise<string[] | undefined> {
  if (caFile === undefined) return undefined;
  const added = await certificatesIn(caFile).catch((error: unknown) => {
    throw new InputError(
      'bad-option',
      `ca-file: no certificate can be read from ${caFile}: ${messageOf(error)}`,
      {
        suggestion: 'Name a file of PEM certificates.',
      },
    );
  });
  // Giving a connection its own list would otherwise drop these.
  const extraFile = process.env.NODE_EXTRA_CA_CERTS;
  const extra = extraFile ? await certificatesIn(extraFile).catch(() => []) : [];
  return [...(await import('node:tls')).rootCertificates, ...extra, ...added];
}
