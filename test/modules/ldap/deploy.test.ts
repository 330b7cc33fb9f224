import { tempFile, tempFolder } from '../../support/folders.js';
import { application, expectStatus } from '../release.js';
import { change, person, refused, remove, rename, unit, useDirectory } from './directory.js';

const subtree = useDirectory();
const PHOTO = Buffer.from([0xef, 0xbb, 0xbf, 0x41, 0x00, 0xff, 0x0d, 0x0a]);

describe('deploying LDIF', () => {
  test('adds entries, updates only the listed attributes of existing ones, and then changes nothing', async () => {
    const { server, base, deploy, values } = await subtree();
    await server.modify(
      person(
        `cn=ann,${base}`,
        'title: Clerk',
        'mail: ann@example.org',
        'objectClass: extensibleObject',
        'host: a',
      ),
    );
    const ldif =
      person(`CN=Ann, ${base}`, 'TITLE: Manager') +
      person(`cn=bob,${base}`, 'seeAlso: CN=Ann, o=x', 'gn: Bob');

    expect(expectStatus(await deploy(ldif), 'deployed').modules[0].message).toBe(
      'add 1 entry, modify 1 entry',
    );
    expect(await values(`cn=ann,${base}`, 'title')).toEqual(['Manager']);
    expect(await values(`cn=ann,${base}`, 'mail')).toEqual(['ann@example.org']);
    const stamps = await server.search(base, 'entryCSN');

    expectStatus(await deploy(ldif), 'unchanged');
    expectStatus(await deploy(ldif, { state: tempFolder() }), 'unchanged');
    expect(await server.search(base, 'entryCSN')).toBe(stamps);
  });

  test('restores every byte when the server refuses a later record, and names its line', async () => {
    const { server, base, deploy } = await subtree();
    const photo = `jpegPhoto:: ${PHOTO.toString('base64')}`;
    await server.modify(
      person(`cn=ann,${base}`, photo, 'telephoneNumber: +1 555 0100', 'title;lang-de: Chefin') +
        person(`cn=bob,${base}`, photo) +
        unit(`ou=team,${base}`) +
        person(`cn=cy\\\\,ou=team,${base}`),
    );
    const before = await server.dump();
    const records =
      change(
        `cn=ann,${base}`,
        'replace: jpegPhoto',
        'jpegPhoto: x',
        '-',
        'delete: telephoneNumber',
        'telephoneNumber: +1-555-0100',
        '-',
        'delete: title;lang-de',
      ) +
      remove(`cn=bob,${base}`) +
      rename(`cn=cy\\\\,ou=team,${base}`, 'cn=dee') +
      rename(`ou=team,${base}`, 'ou=crew');

    const report = expectStatus(await deploy(records + refused(base)), 'rolled-back');
    expect(report.diagnostics[0]).toMatchObject({
      code: 'ldap-write-refused',
      file: 'EXT-INF/ldap/1.ldif',
      line: records.split('\n').length,
      message: expect.stringContaining("requires attribute 'sn'"),
    });
    expect(await server.dump()).toBe(before);
  });

  test('takes :< values from the EAR, and refuses a file of the machine', async () => {
    const { server, base, app, release } = await subtree();
    const [rule, files] = release(person(`cn=ann,${base}`, 'jpegPhoto:< file:///etc/my%20photo.jpg'));
    expectStatus(await app.deploy(rule, { ...files, 'etc/my photo.jpg': PHOTO }), 'deployed');
    expect(await server.search(base)).toContain(`jpegPhoto:: ${PHOTO.toString('base64')}`);

    const local = await app.deploy(
      ...release(person(`cn=bob,${base}`, `description:< file://${tempFile('a.txt', 'private')}`)),
    );
    expect(expectStatus(local, 'invalid').diagnostics).toMatchObject([
      { code: 'ldif-external-value', line: 4, column: 15 },
    ]);
  });

  test('keeps substituted values text in names and attributes', async () => {
    const { server, base, deploy, values } = await subtree({ substitute: true });
    const NAME = ' Doe, J+r "x"\\';
    const ldif = person('cn=${NAME},${BASE}', 'description: ${NOTE} $${kept}', 'seeAlso: cn=${NAME},${BASE}');
    const vars = { NAME: NAME.trim(), BASE: base, NOTE: ':< dn: x' };

    expectStatus(await deploy(ldif, { vars }), 'deployed');
    const dn = `cn=Doe\\2C J\\2Br \\22x\\22\\5C,${base}`;
    expect(await values(dn, 'description')).toEqual([':< dn: x ${kept}']);
    expect(await values(dn, 'seeAlso')).toEqual([dn]);
    expectStatus(await deploy(ldif, { vars }), 'unchanged');

    const before = await server.dump();
    const outside = await deploy(ldif, { vars: { ...vars, BASE: server.suffix } });
    expect(expectStatus(outside, 'invalid').diagnostics[0].code).toBe('ldif-outside-basedn');
    expect(await server.dump()).toBe(before);
  });

  test('finds a missing entry, a missing parent, a taken name and a non-leaf before any module runs', async () => {
    const { server, base, deploy } = await subtree();
    await server.modify(unit(`ou=a,${base}`) + unit(`ou=b,${base}`) + unit(`ou=child,ou=b,${base}`));
    const before = await server.dump();
    for (const [code, ldif] of [
      ['ldap-no-such-entry', change(`ou=none,${base}`, 'replace: description')],
      ['ldap-no-parent', unit(`ou=x,ou=none,${base}`)],
      ['ldap-name-taken', rename(`ou=a,${base}`, 'ou=B')],
      ['ldap-not-a-leaf', remove(`ou=b,${base}`)],
    ]) {
      const report = expectStatus(await deploy([unit(`ou=first,${base}`), ldif]), 'failed');
      expect(report.diagnostics).toMatchObject([{ code, file: 'EXT-INF/ldap/2.ldif', line: 1 }]);
    }
    expect(await server.dump()).toBe(before);
  });

  test('deletes a subtree on the tree-delete control, and brings it back', async () => {
    const { server, base, app, deploy } = await subtree();
    await server.modify(
      unit(`ou=old,${base}`) + unit(`ou=a,ou=old,${base}`) + person(`cn=ann,ou=a,ou=old,${base}`),
    );
    expectStatus(await deploy(unit(`ou=first,${base}`)), 'deployed');
    const before = await server.dump();
    const ldif = `dn: ou=old,${base}\ncontrol: 1.2.840.113556.1.4.805 true\nchangetype: delete\n`;

    expectStatus(await deploy(ldif), 'deployed');
    expect(await server.search(base)).not.toContain('ou=old');
    expectStatus(await deploy(ldif), 'unchanged');
    expectStatus(await app.run(['rollback']), 'restored');
    expect(await server.dump()).toBe(before);
  });
});

describe('records that cannot simply run again', () => {
  test('an increment runs once: not on a rerun, in status or in later releases, and again after a rollback', async () => {
    const { server, base, app, deploy, values } = await subtree();
    const dn = `cn=counter,${base}`;
    await server.modify(person(dn, 'objectClass: extensibleObject', 'uidNumber: 9007199254740993'));
    const increment = change(dn, 'increment: uidNumber', 'uidNumber: 2');

    expectStatus(await deploy(increment), 'deployed');
    expectStatus(await deploy(increment), 'unchanged');
    expect((await app.run(['status'])).code).toBe(0);
    expectStatus(await deploy(unit(`ou=more,${base}`) + increment), 'deployed');
    expect(await values(dn, 'uidNumber')).toEqual(['9007199254740995']);

    expectStatus(await deploy(increment + increment), 'deployed');
    expectStatus(await app.run(['rollback']), 'restored');
    expect(await values(dn, 'uidNumber')).toEqual(['9007199254740995']);
    expectStatus(await deploy(increment + increment), 'deployed');
    expect(await values(dn, 'uidNumber')).toEqual(['9007199254740997']);
  });

  test('with the state lost, renames, a re-created entry and an increment are recognised as done', async () => {
    const { server, base, deploy } = await subtree();
    await server.modify(
      person(`cn=a,${base}`, 'objectClass: extensibleObject', 'uidNumber: 1') +
        person(`cn=again,${base}`, 'title: old'),
    );
    const ldif =
      change(`cn=a,${base}`, 'increment: uidNumber', 'uidNumber: 1') +
      rename(`cn=a,${base}`, 'cn=b') +
      rename(`cn=b,${base}`, 'cn=c') +
      person(`cn=a,${base}`) +
      remove(`cn=again,${base}`) +
      person(`cn=again,${base}`);
    expectStatus(await deploy(ldif), 'deployed');
    const stamps = await server.search(base, 'entryCSN');

    const report = expectStatus(await deploy(ldif, { state: tempFolder() }), 'unchanged');
    expect(report.diagnostics).toMatchObject([{ severity: 'warning', code: 'ldap-increment-assumed' }]);
    expect(await server.search(base, 'entryCSN')).toBe(stamps);
  });

  test('two subtrees swap names once', async () => {
    const { server, base, deploy } = await subtree();
    await server.modify(
      unit(`ou=blue,${base}`) + unit(`ou=green,${base}`) + person(`cn=ann,ou=blue,${base}`),
    );
    const swap =
      rename(`ou=blue,${base}`, 'ou=spare') +
      rename(`ou=green,${base}`, 'ou=blue') +
      rename(`ou=spare,${base}`, 'ou=green');
    expectStatus(await deploy(swap), 'deployed');
    expectStatus(await deploy(swap), 'unchanged');
    expect(await server.search(base)).toContain('cn=ann,ou=green');
  });

  test('a later module may build on, change and rename what an earlier one adds', async () => {
    const { server, base, app, release, deploy, values } = await subtree();
    const files = [
      unit(`ou=a,${base}`) + person(`cn=ann,ou=a,${base}`, 'title: one'),
      change(`cn=ann,ou=a,${base}`, 'replace: title', 'title: two') + rename(`ou=a,${base}`, 'ou=b'),
    ];
    const before = await server.dump();

    const planned = expectStatus(await app.plan(...release(files)), 'planned');
    expect(planned.modules[1].changes[0].differences).toContainEqual({
      field: `cn=ann,ou=a,${base}: title`,
      from: 'one',
      to: 'two',
    });
    expect(await server.dump()).toBe(before);

    expectStatus(await deploy(files), 'deployed');
    expect(await values(`cn=ann,ou=b,${base}`, 'title')).toEqual(['two']);
    expectStatus(await deploy(files), 'unchanged');
    expectStatus(await deploy(files, { state: tempFolder() }), 'unchanged');
  });
});

describe('the report', () => {
  test('shows no password, and stays short for a large file', async () => {
    const { server, base, app, release } = await subtree();
    await server.modify(person(`cn=ann,${base}`, 'userPassword: old-Kx81'));
    const people = Array.from({ length: 300 }, (_, index) =>
      person(`cn=p${index},${base}`, 'userPassword: new-Zq47'),
    );

    const result = await app.plan(
      ...release(person(`cn=ann,${base}`, 'userPassword: new-Zq47', 'titel: x') + people.join('')),
    );
    const [{ differences, notes }] = expectStatus(result, 'planned').modules[0].changes;
    expect(differences[0]).toEqual({ field: `cn=ann,${base}: userPassword`, secret: true });
    expect(differences).toHaveLength(50);
    expect(notes).toEqual([
      expect.stringContaining('Did you mean "title"?'),
      expect.stringContaining('252 more'),
    ]);
    expect(result.log).not.toMatch(/old-Kx81|new-Zq47/);
  });

  test('status shows drift, and the next deploy mends it', async () => {
    const { server, base, app, deploy, values } = await subtree();
    const ldif = person(`cn=ann,${base}`, 'title: Manager');
    expectStatus(await deploy(ldif), 'deployed');
    await server.modify(change(`cn=ann,${base}`, 'replace: title', 'title: manager'));

    expectStatus(await app.run(['status']), 'drifted');
    expectStatus(await deploy(ldif), 'deployed');
    expect(await values(`cn=ann,${base}`, 'title')).toEqual(['Manager']);
  });
});

describe("other people's changes", () => {
  test('a rollback keeps and reports an entry and a value that someone changed, and restores the rest', async () => {
    const { server, base, app, deploy, values } = await subtree();
    expectStatus(await deploy(person(`cn=ann,${base}`, 'title: one', 'mail: one@example.org')), 'deployed');
    expectStatus(
      await deploy(
        person(`cn=ann,${base}`, 'title: two', 'mail: two@example.org') +
          person(`cn=bob,${base}`) +
          person(`cn=cy,${base}`),
      ),
      'deployed',
    );
    await server.modify(
      change(`cn=ann,${base}`, 'replace: title', 'title: theirs') +
        change(`cn=bob,${base}`, 'add: mobile', 'mobile: 1'),
    );

    const report = expectStatus(await app.run(['rollback']), 'incomplete');
    expect(report.modules[0].left).toEqual([
      { harmless: false, message: expect.stringMatching(/cn=bob.*someone else has changed its mobile/) },
      { harmless: false, message: expect.stringMatching(/cn=ann.*old title/) },
    ]);
    expect(await values(`cn=ann,${base}`, 'title')).toEqual(['theirs']);
    expect(await values(`cn=ann,${base}`, 'mail')).toEqual(['one@example.org']);
    expect(await values(`cn=bob,${base}`, 'mobile')).toEqual(['1']);
    expect(await server.search(base)).not.toContain('cn=cy');
  });

  test("a rollback takes its own members out of a group and leaves someone else's", async () => {
    const { server, base, app, deploy, values } = await subtree();
    const group = `cn=group,${base}`;
    expectStatus(
      await deploy(`dn: ${group}\nobjectClass: groupOfNames\nmember: cn=a\nmember: cn=b\n`),
      'deployed',
    );
    expectStatus(
      await deploy(change(group, 'add: member', 'member: CN=ours', '-', 'delete: member', 'member: cn=B')),
      'deployed',
    );
    await server.modify(change(group, 'add: member', 'member: cn=theirs'));

    expect(expectStatus(await app.run(['rollback']), 'restored').modules[0].left).toMatchObject([
      { harmless: true },
    ]);
    expect((await values(group, 'member')).sort()).toEqual(['cn=a', 'cn=b', 'cn=theirs']);
  });

  test('undeploy removes what the releases created, but not what others changed, filled or still use', async () => {
    const { server, base, login, app, release, deploy } = await subtree();
    const names = ['plain', 'changed', 'filled', 'shared'];
    const first = names.map((name) => unit(`ou=${name},${base}`)).join('');
    expectStatus(await deploy(first), 'deployed');
    expectStatus(await deploy(first + change(`ou=plain,${base}`, 'add: l', 'l: Oslo')), 'deployed');
    await server.modify(
      change(`ou=changed,${base}`, 'add: l', 'l: Rome') + person(`cn=user,ou=filled,${base}`),
    );
    expectStatus(
      await app.deploy(...release(unit(`ou=shared,${base}`)), { ...login, application: 'Other' }),
      'unchanged',
    );

    const { left } = expectStatus(await app.run(['undeploy']), 'undeployed').modules[0];
    expect(left.map(({ harmless }) => harmless)).toEqual([true, true, true]);
    const dump = await server.search(base);
    expect(names.filter((name) => dump.includes(`dn: ou=${name},`))).toEqual(['changed', 'filled', 'shared']);
  });
});

test('a fleet changes a shared directory once, and undoes it once', async () => {
  const { server, base, login, release, values } = await subtree();
  const dn = `cn=counter,${base}`;
  await server.modify(person(dn, 'objectClass: extensibleObject', 'uidNumber: 1'));
  const config = tempFile(
    'ear-deploy.yml',
    JSON.stringify({ environments: { prod: { targets: [{ name: 'a' }, { name: 'b' }, { name: 'c' }] } } }),
  );
  const fleet = application({ ...login, config, environment: 'prod' });
  const increment = change(dn, 'increment: uidNumber', 'uidNumber: 1');

  expectStatus(await fleet.deploy(...release([increment, refused(base)])), 'rolled-back');
  expect(await values(dn, 'uidNumber')).toEqual(['1']);
  expectStatus(await fleet.deploy(...release(increment)), 'deployed');
  expectStatus(await fleet.deploy(...release(increment), { target: 'c' }), 'unchanged');
  expect(await values(dn, 'uidNumber')).toEqual(['2']);
});
