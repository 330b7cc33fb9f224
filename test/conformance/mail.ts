import { readFileSync } from 'node:fs';
import { startSmtp } from './smtp.js';
import { expectStatus, Subject, type Surroundings } from './subject.js';

export const MAIL_PAGE = readFileSync(new URL('mail.jsp', import.meta.url), 'utf8');

export function describeMail(surroundings: Surroundings) {
  test('a mail session sends, moves to another server and login, and comes back by rollback', async () => {
    const app = await Subject.create(surroundings);
    const [first, second] = [await startSmtp(), await startSmtp()];
    const jndiName = `mail/${app.id}`;
    const session = { kind: 'mail', jndiName, host: '127.0.0.1', port: first.port, from: 'shop@example.com' };
    const ear = app.ear('1', [session, app.application('1.0')], { web: { 'mail.jsp': MAIL_PAGE } });
    const send = async () => expect(await app.ask({ name: jndiName }, undefined, 'mail.jsp')).toBe('sent');
    try {
      await app.deploy(ear);
      await send();
      expectStatus(await app.run('deploy', { ear }), 'unchanged');

      const set = { 'mail-1.port': second.port, 'mail-1.user': 'shop', 'mail-1.passWord': '${DB_PASSWORD}' };
      expectStatus(await app.run('deploy', { ear, set }), 'deployed');
      await send();
      expectStatus(await app.run('deploy', { ear, set }), 'unchanged');

      expectStatus(await app.run('rollback'), 'restored');
      await send();
      const fromEachServer = (mail: object) => surroundings.server.httpUrls.map(() => mail);
      const anonymous = fromEachServer({ from: session.from });
      expect(first.mails).toEqual([...anonymous, ...anonymous]);
      expect(second.mails).toEqual(
        fromEachServer({ from: session.from, login: `shop:${app.database.password}` }),
      );

      expectStatus(await app.run('undeploy'), 'undeployed');
      await app.deploy(app.ear('bare', [app.application('2.0')]));
      expect(await app.boundAmong([jndiName])).toEqual([]);
    } finally {
      for (const smtp of [first, second]) smtp.stop();
    }
  });
}
