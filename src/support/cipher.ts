import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes, scryptSync } from 'node:crypto';

const ALGORITHM = 'aes-256-gcm';
const SALT_BYTES = 16;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** How much longer a sealed message is than its content. */
export const SEAL_OVERHEAD = SALT_BYTES + TAG_BYTES;

/** AES-256-GCM under `secret-key`. A sealed message is salt, ciphertext, tag. */
export class Cipher {
  #masterKey?: Buffer;

  constructor(private readonly secretKey: string) {}

  /** `label` is authenticated but not stored, so a message cannot be moved to another place. */
  seal(content: Buffer, label = ''): Buffer {
    return this.#sealWith(randomBytes(SALT_BYTES), content, label);
  }

  /** Equal content in an equal context gives equal bytes, as a reproducible build needs. */
  sealRepeatably(content: Buffer, context: string): Buffer {
    const digest = createHmac('sha256', this.#master()).update(`${context}\0`).update(content).digest();
    return this.#sealWith(digest.subarray(0, SALT_BYTES), content, '');
  }

  #sealWith(salt: Buffer, content: Buffer, label: string): Buffer {
    const cipher = createCipheriv(ALGORITHM, ...this.#keyAndNonce(salt)).setAAD(Buffer.from(label));
    return Buffer.concat([salt, cipher.update(content), cipher.final(), cipher.getAuthTag()]);
  }

  /** Undefined when the key is wrong or the message is damaged. */
  open(sealed: Buffer, label = ''): Buffer | undefined {
    if (sealed.length < SEAL_OVERHEAD) return undefined;
    const decipher = createDecipheriv(ALGORITHM, ...this.#keyAndNonce(sealed.subarray(0, SALT_BYTES)));
    decipher.setAAD(Buffer.from(label)).setAuthTag(sealed.subarray(-TAG_BYTES));
    try {
      return Buffer.concat([decipher.update(sealed.subarray(SALT_BYTES, -TAG_BYTES)), decipher.final()]);
    } catch {
      return undefined;
    }
  }

  /** The slow step, which hinders guessing, runs once; each message then gets a key of its own. */
  #master(): Buffer {
    return (this.#masterKey ??= scryptSync(this.secretKey, 'ear-deploy secret-key 1', 32));
  }

  #keyAndNonce(salt: Buffer): [Buffer, Buffer] {
    const derived = Buffer.from(hkdfSync('sha256', this.#master(), salt, '', 32 + NONCE_BYTES));
    return [derived.subarray(0, 32), derived.subarray(32)];
  }
}
