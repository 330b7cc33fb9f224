import { randomBytes, scrypt } from 'node:crypto';
import { promisify } from 'node:util';

const derive = promisify<string, string, number, Buffer>(scrypt);

/** WebLogic never gives a password back, so a slow, salted digest beside it tells whether it has changed. */
export async function digestOf(
  password: string,
  salt = randomBytes(16).toString('base64url'),
): Promise<string> {
  return `scrypt:${salt}:${(await derive(password, salt, 32)).toString('base64url')}`;
}

export async function matchesDigest(password: string, digest: string | undefined): Promise<boolean> {
  return digest !== undefined && digest === (await digestOf(password, digest.split(':')[1]));
}
