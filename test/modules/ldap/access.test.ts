import { startFaultProxy } from '../../support/fault-proxy.js';
import { tempFolder } from '../../support/folders.js';
import { expectStatus } from '../release.js';
import { run } from '../../../scripts/lib/run.mjs';
import { change, person, refused, remove, SUFFIX, unit, useDirectory } from './directory.js';

const DEPLOYER = { 'ldap-bind-dn': `cn=deployer,${SUFFIX}`, 'ldap-password': 'deployer-Tn64' };

// A directory as it is run in production: TLS, a size limit, write-only passwords, hashing and overlays.
const strictDirectory = (hash: string) =>
  useDirectory({
    tls: true,
    globalConfig: ['moduleload ppolicy', 'moduleload memberof', 'moduleload unique', `password-hash ${hash}`],
    databaseConfig: [
      `limits dn.exact="${DEPLOYER['ldap-bind-dn']}" size=10`,
      'access to attrs=userPassword by users =w by anonymous auth',
      'access to * by users write',
      'overlay ppolicy',
      'ppolicy_hash_cleartext',
      'overlay memberof',
      'memberof-refint TRUE',
      'overlay unique',
      'unique_uri ldap:///?mail?sub',
    ],
  });

const canLogIn = (server, dn: string, password: string) =>
  run('ldapwhoami', ['-x', '-H', server.url, '-D', dn, '-w', password]).then(
    () => true,
    () => false,
  );

describe('a strict directory', () => {
  const subtree = strictDirectory('{SSHA}');
  beforeAll(async () => {
    const { server } = await subtree();
    await server.modify(person(DEPLOYER['ldap-bind-dn'], `userPassword: ${DEPLOYER['ldap-password']}`));
  });

  test.each(['starttls', 'ldaps'])('%s works with ca-file, and refuses an unknown authority', async (tls) => {
    const { server, base, app, release } = await subtree();
    const ear = release(unit(`ou=a,${base}`), {
      tls,
      port: tls === 'ldaps' ? server.ldapsPort : server.port,
    });
    expect(expectStatus(await app.deploy(...ear), 'failed').diagnostics[0].code).toBe(
      'untrusted-certificate',
    );
    expectStatus(await app.deploy(...ear, { 'ca-file': server.caFile }), 'deployed');
    expect(await server.search(base)).toContain('ou: a');
  });

  test('a wrong or missing password and the wrong kind of port each get a clear error', async () => {
    const { server, base, app, release, deploy } = await subtree();
    const ldif = unit(`ou=a,${base}`);
    const firstOf = ({ report }) => report.diagnostics[0];
    expect(firstOf(await deploy(ldif, { 'ldap-password': 'wrong-Pw19' }))).toMatchObject({
      code: 'ldap-login-refused',
    });
    expect(firstOf(await deploy(ldif, { 'ldap-password': '' }))).toMatchObject({
      code: 'ldap-login-missing',
    });
    for (const fields of [{ port: server.ldapsPort }, { tls: 'ldaps' }]) {
      expect(firstOf(await app.deploy(...release(ldif, fields))).suggestion).toContain("the module's tls");
    }
    expect(await server.search(base)).not.toContain('ou: a');
  });

  test('more entries than the size limit converge and are removed again', async () => {
    const { server, base, app, deploy } = await subtree({}, DEPLOYER);
    const before = await server.dump();
    const ldif = Array.from({ length: 60 }, (_, index) =>
      person(`cn=p${index},${base}`, 'userPassword: initial-Bd30'),
    ).join('');
    expectStatus(await deploy(ldif), 'deployed');
    expectStatus(await deploy(ldif), 'unchanged');
    expect(expectStatus(await app.run(['undeploy']), 'undeployed').modules[0].left).toBeUndefined();
    expect(await server.dump()).toBe(before);
  });

  test('a password that the server hashes converges without history, and its old hash comes back', async () => {
    const { server, base, deploy } = await subtree();
    await server.modify(person(`cn=ann,${base}`, 'userPassword: old-Kx81'));
    const before = await server.dump();
    const ldif =
      person(`cn=ann,${base}`, 'userPassword: new-Zq47') + person(`cn=bob,${base}`, 'userPassword: new-Zq47');

    expectStatus(await deploy([ldif, refused(base)]), 'rolled-back');
    expect(await server.dump()).toBe(before);
    expectStatus(await deploy(ldif), 'deployed');
    expectStatus(await deploy(ldif, { state: tempFolder() }), 'unchanged');
    expect(await canLogIn(server, `cn=ann,${base}`, 'new-Zq47')).toBe(true);
  });

  test('an unreadable password is refused by require-undo, and a rollback reports it and never erases it', async () => {
    const { server, base, deploy, values } = await subtree({}, DEPLOYER);
    const dn = `cn=ann,${base}`;
    await server.modify(person(dn, 'userPassword: old-Kx81'));
    const ldif = change(dn, 'replace: userPassword', 'userPassword: new-Zq47', '-', 'add: title', 'title: x');

    expect(
      expectStatus(await deploy(ldif, { 'require-undo': true }), 'failed').diagnostics[0].message,
    ).toContain('cannot read the old userPassword');
    expect(await canLogIn(server, dn, 'old-Kx81')).toBe(true);

    const report = expectStatus(await deploy([ldif, refused(base)]), 'incomplete');
    expect(report.modules[0].left).toEqual([
      { harmless: false, message: expect.stringContaining('userPassword') },
    ]);
    expect(await canLogIn(server, dn, 'new-Zq47')).toBe(true);
    expect(await values(dn, 'title')).toEqual([]);
  });

  test('an unreadable password is set again only when the file gives another', async () => {
    const { server, base, deploy } = await subtree({}, DEPLOYER);
    const withPassword = (password: string) => person(`cn=ann,${base}`, `userPassword: ${password}`);
    expectStatus(await deploy(withPassword('one-Fh52')), 'deployed');
    expectStatus(await deploy(`# edited\n${withPassword('one-Fh52')}`), 'unchanged');
    expectStatus(await deploy(withPassword('two-Mv73')), 'deployed');
    expect(await canLogIn(server, `cn=ann,${base}`, 'two-Mv73')).toBe(true);
  });

  test('a deleted entry returns to the groups that the server dropped it from', async () => {
    const { server, base, deploy } = await subtree();
    await server.modify(
      `${person(`cn=ann,${base}`)}dn: cn=group,${base}\nobjectClass: groupOfNames\nmember: cn=other\nmember: cn=ann,${base}\n`,
    );
    const before = await server.dump();
    expectStatus(await deploy([remove(`cn=ann,${base}`), refused(base)]), 'rolled-back');
    expect(await server.dump()).toBe(before);
  });

  test('a unique value that passes from entry to entry arrives, and goes back', async () => {
    const { server, base, app, deploy, values } = await subtree();
    const indexes = [...Array(30).keys()];
    expectStatus(
      await deploy(
        indexes.map((index) => person(`cn=p${index},${base}`, `mail: m${index + 1}@example.org`)).join(''),
      ),
      'deployed',
    );
    const before = await server.dump();
    expectStatus(
      await deploy(
        indexes
          .map((index) => change(`cn=p${index},${base}`, 'replace: mail', `mail: m${index}@example.org`))
          .join(''),
      ),
      'deployed',
    );
    expect(await values(`cn=p29,${base}`, 'mail')).toEqual(['m29@example.org']);
    expectStatus(await app.run(['rollback']), 'restored');
    expect(await server.dump()).toBe(before);
  });

  test('a referral is reported and not followed', async () => {
    const { server, base, deploy } = await subtree();
    const other = await startFaultProxy(server.port, 'ldap');
    try {
      await server.modify(
        `dn: ou=far,${base}\nobjectClass: referral\nobjectClass: extensibleObject\nref: ldap://${other.host}:${other.port}/${base}\n`,
        ['-M'],
      );
      const { report } = await deploy(person(`cn=ann,ou=far,${base}`));
      expect(report.diagnostics[0].code).toBe('ldap-referral');
      expect(report.status).toMatch(/failed|rolled-back/);
      expect(other.requests).toEqual([]);
    } finally {
      await other.stop();
    }
  });
});

describe('a directory whose hashes cannot be checked', () => {
  const subtree = strictDirectory('{CRYPT}');

  test('converges through the history, and a rollback spares a password that its user has changed', async () => {
    const { server, base, app, deploy } = await subtree();
    const both = (password: string) =>
      ['ann', 'bob'].map((name) => person(`cn=${name},${base}`, `userPassword: ${password}`)).join('');
    expectStatus(await deploy(both('one-Fh52')), 'deployed');
    expectStatus(await deploy(both('one-Fh52')), 'unchanged');
    expectStatus(await deploy(both('two-Mv73')), 'deployed');
    await server.modify(change(`cn=bob,${base}`, 'replace: userPassword', 'userPassword: own-Ys08'));

    expectStatus(await app.run(['rollback']), 'incomplete');
    expect(await canLogIn(server, `cn=ann,${base}`, 'one-Fh52')).toBe(true);
    expect(await canLogIn(server, `cn=bob,${base}`, 'own-Ys08')).toBe(true);
  });
});
