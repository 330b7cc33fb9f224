import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Cipher } from '../support/cipher.js';
import { InputError } from '../support/errors.js';
import { FolderBackend } from './folder-backend.js';
import { Store } from './store.js';

function defaultFolder(): string {
  return join(process.env.XDG_STATE_HOME || join(homedir(), '.local', 'state'), 'ear-deploy');
}

/** Opens the store that the option `state` names. Nothing is created until the first write. */
export async function openStore(
  state: string | undefined,
  cipher?: Cipher,
  trustedCertificates?: string[],
): Promise<Store> {
  const scheme = /^([a-z][a-z0-9+:]+):\/\//i.exec(state ?? '')?.[1]?.toLowerCase();
  if (state === undefined || scheme === undefined) {
    return new Store(new FolderBackend(resolve(state ?? defaultFolder())), cipher);
  }
  if (scheme !== 'postgres' && scheme !== 'postgresql') {
    throw new InputError('bad-option', `state: "${scheme}://" is not a supported store.`, {
      suggestion: 'Give a folder or a postgres:// URL.',
    });
  }
  if (!cipher) {
    throw new InputError(
      'missing-secret-key',
      'The PostgreSQL state store needs secret-key, since undo records hold passwords.',
      {
        suggestion:
          'Set secret-key to a long random secret, such as the output of "openssl rand -base64 32".',
      },
    );
  }
  const { PostgresBackend } = await import('./postgres-backend.js');
  return new Store(await PostgresBackend.open(state, trustedCertificates), cipher);
}
