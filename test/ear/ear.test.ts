import { execFileSync } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { type Ear, openEar } from '../../src/ear/ear.js';
import { tempFile, tempFolder } from '../support/folders.js';
import { zipOf } from '../support/small-ear.js';

const opened: Ear[] = [];
afterEach(() => Promise.all(opened.splice(0).map((ear) => ear.close())));

async function open(bytes: Buffer, name = 'shop.ear') {
  const ear = await openEar(tempFile(name, bytes));
  opened.push(ear);
  return ear;
}

function filesOf(...paths: string[]) {
  return open(zipOf(Object.fromEntries(paths.map((path) => [`EXT-INF/${path}`, path])))).then(
    (ear) => ear.files,
  );
}

function made(program: string, args: string[], input = '') {
  const cwd = tempFolder({ 'EXT-INF/sql/größe.sql': 'select 1;', 'web.war': randomBytes(600_000) });
  execFileSync(program, [...args, 'out.ear', 'EXT-INF', 'web.war'], {
    cwd,
    input,
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  });
  return readFileSync(join(cwd, 'out.ear'));
}

function replaced(bytes: Buffer, from: string, to: string) {
  return Buffer.from(bytes.toString('latin1').replace(from, to), 'latin1');
}

describe('an EAR', () => {
  it.each([
    ['jar', () => made('jar', ['cf'])],
    ['jar without compression', () => made('jar', ['c0f'])],
    ['zip64', () => made('zip', ['-qr', '-fz'])],
    ['the longest comment', () => made('zip', ['-qrz'], `${'x'.repeat(200)}\n`.repeat(300))],
    ['zip64 and a comment', () => made('zip', ['-qrz', '-fz'], 'x'.repeat(200))],
    ['a comment that looks like an end record', () => made('zip', ['-qrz'], `PK\x05\x06${'x'.repeat(40)}`)],
    ['a launch script before it', () => Buffer.concat([Buffer.from('#!/bin/sh\n'), made('zip', ['-qr'])])],
    ['padding after it', () => Buffer.concat([made('zip', ['-qr']), Buffer.alloc(300)])],
    ['Windows separators', () => zipOf({ 'EXT-INF\\sql\\größe.sql': 'select 1;' })],
    ["macOS's decomposed accents", () => zipOf({ ['EXT-INF/sql/größe.sql'.normalize('NFD')]: 'select 1;' })],
  ])('opens when made with %s', async (_, make) => {
    const bytes = make();
    const ear = await open(bytes);
    await ear.verify();
    expect(await text(ear.files.get('sql/größe.sql').stream())).toBe('select 1;');
    expect((await ear.digests()).sha256).toBe(createHash('sha256').update(bytes).digest('hex'));
  });

  const sound = zipOf({ 'a.txt': 'first', 'b.txt': 'second' }, { store: true });
  const holdingJar = zipOf({ 'lib.jar': sound, 'z.txt': 'z'.repeat(500) }, { store: true });
  it.each([
    ['is empty', Buffer.alloc(0), 'not-an-archive', /is empty/],
    ['is a web page', Buffer.from('<html>Sign in</html>'), 'not-an-archive', /not a zip/],
    [
      'is a pointer',
      Buffer.from('version https://git-lfs.github.com/spec/v1\n'),
      'not-an-archive',
      /Git LFS/,
    ],
    ['is cut short', sound.subarray(0, -30), 'damaged-archive', /end is missing/],
    ['is cut short after a stored JAR', holdingJar.subarray(0, -300), 'damaged-archive', /end is missing/],
    ['has lost bytes', sound.subarray(5), 'damaged-archive', /bytes are missing/],
    ['climbs out', zipOf({ 'EXT-INF/../../x': '' }), 'escaping-path', /EXT-INF\/..\/..\/x/],
    ['climbs out on Windows', zipOf({ '..\\x': '' }), 'escaping-path', /outside/],
    ['has an absolute path', zipOf({ '/etc/x': '' }), 'escaping-path', /outside/],
    ['has a drive letter', zipOf({ 'C:/x': '' }), 'escaping-path', /outside/],
    ['has an entry twice', zipOf({ 'EXT-INF/a': '1', 'EXT-INF/./a': '2' }), 'duplicate-entry', /twice/],
  ])('is refused when it %s', async (_, bytes, code, message) => {
    await expect(open(bytes)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
  });

  it('is refused when an entry is encrypted', async () => {
    await expect(open(made('zip', ['-qr', '-P', 'x']))).rejects.toMatchObject({ code: 'encrypted-entry' });
  });

  it('is refused when Java could not inflate it', async () => {
    const bytes = Buffer.from(sound);
    bytes.writeUInt16LE(12, bytes.indexOf('PK\x01\x02') + 10);
    await expect(open(bytes)).rejects.toMatchObject({ code: 'unsupported-compression' });
  });

  it('is refused when two entries share their bytes', async () => {
    const bytes = Buffer.from(sound);
    bytes.writeUInt32LE(0, bytes.lastIndexOf('PK\x01\x02') + 42);
    await expect(open(bytes)).rejects.toThrow(/overlaps/);
  });

  it.each([
    ['a changed byte', 'second', 'secund', /b.txt fails its CRC check/],
    ['another name in its local header', 'b.txt', 'c.txt', /two headers of b.txt disagree/],
  ])('fails verification when an entry has %s', async (_, from, to, message) => {
    await expect((await open(replaced(sound, from, to))).verify()).rejects.toThrow(message);
  });

  it.each([100, 2_000_000])(
    'never inflates an entry past the %d bytes that it declares',
    async (declared) => {
      const bytes = zipOf({ 'EXT-INF/a.sql': Buffer.alloc(20_000_000) });
      bytes.writeUInt32LE(declared, bytes.indexOf('PK\x01\x02') + 24);
      let seen = 0;
      const stream = (await open(bytes)).files.get('a.sql').stream();
      await expect(stream.forEach((chunk) => void (seen += chunk.length))).rejects.toThrow(/declared size/);
      expect(seen).toBeLessThanOrEqual(declared);
    },
  );

  it.each([
    ['orders.ear', 'orders'],
    ['orders-1.10.0-SNAPSHOT.ear', 'orders'],
    ['order-service_v2.EAR', 'order-service'],
    ['orders-2fa.ear', 'orders-2fa'],
    ['b2b-7.ear', 'b2b'],
  ])('named %s is the application %s', async (fileName, name) => {
    expect(await (await open(sound, fileName)).applicationName()).toBe(name);
  });

  it('takes its name from application.xml, which may name a DTD', async () => {
    const xml = `<!DOCTYPE application PUBLIC "-//Sun//DTD J2EE Application 1.3//EN" "application_1_3.dtd">
      <application><application-name> Orders </application-name></application>`;
    expect(await (await open(zipOf({ 'META-INF/application.xml': xml }))).applicationName()).toBe('Orders');
  });
});

describe('a path in the rule', () => {
  it.each(['sql/a.sql', 'sql\\a.sql', ' ./sql//a.sql ', 'etc/../sql/a.sql'])(
    'may be written %j',
    async (path) => {
      const files = await filesOf('sql/a.sql');
      expect(files.get(path)).toBe(files.get('sql/a.sql'));
    },
  );

  it('falls back from ldif/ to ldap/, and only then', async () => {
    const files = await filesOf('ldap/a.ldif', 'ldap/b.ldif', 'ldif/b.ldif');
    expect([files.get('ldif/a.ldif').path, files.get('ldif/b.ldif').path]).toEqual([
      'ldap/a.ldif',
      'ldif/b.ldif',
    ]);
  });

  it.each([
    ['SQL/Orders.sql', 'file-case-mismatch', 'Write "sql/orders.sql"'],
    ['ldif/A.ldif', 'file-case-mismatch', 'Write "ldap/a.ldif"'],
    ['sql/order.sql', 'file-not-found', 'Did you mean "sql/orders.sql"?'],
    ['EXT-INF/sql/orders.sql', 'file-not-found', 'write "sql/orders.sql"'],
    ['sql', 'file-not-found', 'Name one file'],
    ['../META-INF/application.xml', 'file-outside-ext-inf', 'Put the file in EXT-INF'],
    ['C:\\work\\orders.sql', 'file-outside-ext-inf', 'Put the file in EXT-INF'],
    ['/etc/passwd', 'file-outside-ext-inf', 'Put the file in EXT-INF'],
  ])('%s gives %s', async (path, code, suggestion) => {
    const files = await filesOf('sql/orders.sql', 'ldap/a.ldif');
    expect(() => files.get(path)).toThrow(
      expect.objectContaining({ code, suggestion: expect.stringContaining(suggestion) }),
    );
  });

  it('lists a folder as people number its files, without hidden ones', async () => {
    const order = [
      '2.sql',
      '2-fix.sql',
      '03_b.sql',
      '10/1.sql',
      '10_a.sql',
      'V1__a.sql',
      'v1.1__b.sql',
      'V1_2__c.sql',
      'V1.10__d.sql',
      'V2__e.sql',
    ];
    const files = await filesOf(...[...order, '.gitkeep', '._2.sql'].sort().map((name) => `sql/${name}`));
    expect(files.list('sql/')!.map(({ path }) => path)).toEqual(order.map((name) => `sql/${name}`));
    expect(files.list('sql/2.sql')).toBeUndefined();
  });
});
