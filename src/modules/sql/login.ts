import type { DatabaseLogin, Session } from '../../api/index.js';
import { messageOf } from '../../support/errors.js';

const PROBE_MS = 2000;

export interface Probe {
  verdict: 'accepted' | 'refused' | 'unknown';
  message?: string;
}

/** Tries a login from this machine, which need not be able to reach the database at all. */
export async function probeLogin(login: DatabaseLogin, session: Session): Promise<Probe> {
  const [{ dialectOf }, { LoginError }, { completeLogin }] = await Promise.all([
    import('./dialect.js'),
    import('./failures.js'),
    import('./source.js'),
  ]);
  try {
    const { connect } = await dialectOf(login.dbUrl).load();
    const giveUp = new AbortController();
    const timer = setTimeout(() => giveUp.abort(), PROBE_MS);
    const signal = AbortSignal.any([session.signal, giveUp.signal]);
    const connection = await connect(completeLogin(login, session), session, signal).finally(() =>
      clearTimeout(timer),
    );
    await connection.close();
    return { verdict: 'accepted' };
  } catch (error) {
    if (error instanceof LoginError && error.isWrongPassword)
      return { verdict: 'refused', message: error.cause.message };
    return { verdict: 'unknown', message: messageOf(error) };
  }
}
