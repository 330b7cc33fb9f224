import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { startPostgres } from '../../scripts/servers/postgres.mjs';
import { EnvironmentState } from '../../src/state/environment-state.js';
import { openStore } from '../../src/state/open.js';
import type { Store } from '../../src/state/store.js';
import { Cipher } from '../../src/support/cipher.js';
import { tempFolder } from '../support/folders.js';
import { privateCa } from '../support/private-ca.js';
import { deploys, release } from '../support/simulated/servers.js';
import { codesOf, useSimulatedShop } from '../support/simulated/shop.js';

const KEY = 'state-key-9Hq2';
const cipher = new Cipher(KEY);
const shop = await useSimulatedShop();
const { servers, expectRun } = shop;
const ca = await privateCa();
const postgres = await startPostgres({ tls: ca });
afterAll(() => postgres.stop());

const log = { info() {}, warn() {}, progress() {} };
const locking = {
  holder: 'a test',
  subject: 'it',
  timeoutSeconds: 600,
  signal: new AbortController().signal,
  log,
};
let databases = 0;
const newDatabase = () =>
  postgres.createDatabase({ database: `state${++databases}`, user: `state${databases}` });

describe.each([
  ['a folder', async () => tempFolder()],
  ['PostgreSQL', async () => (await newDatabase()).url],
])('the state in %s', (_, newPlace) => {
  const opened: Store[] = [];
  const open = async () => opened[opened.push(await openStore(shop.options.state as string, cipher)) - 1];
  beforeEach(async () => void Object.assign(shop.options, { state: await newPlace(), 'secret-key': KEY }));
  afterEach(() => Promise.all(opened.splice(0).map(({ backend }) => backend.close())));

  test('holds, lists and removes documents', async () => {
    const store = await open();
    expect([await store.read('a/1'), await store.list('a')]).toEqual([undefined, []]);
    for (const name of ['a/2', 'a/b/1', 'a/1', 'a-b/1', 'a0/1'])
      await store.write(name, { name, text: 'é\0' });
    await store.write('a/1', 'again');
    await store.remove('a/2');
    await store.remove('a/2');
    const other = await open();
    expect(await other.list('a')).toEqual(['a/1', 'a/b/1']);
    expect([await other.read('a/1'), await other.read('a/b/1')]).toEqual([
      'again',
      { name: 'a/b/1', text: 'é\0' },
    ]);
  });

  test('refuses a damaged document, a moved one and a later format', async () => {
    const store = await open();
    await store.write('a/1', 'x');
    const stored = (await store.backend.read('a/1'))!;
    await store.backend.write('a/torn', stored.subarray(0, 20));
    await store.backend.write('a/moved', stored);
    await store.backend.write('a/later', Buffer.from('{"format":2}'));
    const codes = ['torn', 'moved', 'later'].map((name) => store.read(`a/${name}`).catch(({ code }) => code));
    expect(await Promise.all(codes)).toEqual(['state-damaged', 'wrong-secret-key', 'state-too-new']);
  });

  test('keeps an archive, byte for byte, until its last holder lets go', async () => {
    const content = randomBytes(2_500_000);
    const { archives } = new EnvironmentState(await open(), 'Shop', undefined, locking);
    const archive = await archives.spool(Readable.from([content]));
    const [sha256] = await Promise.all([archives.hold('a', archive), archives.hold('b', archive)]);
    await archives.holdOnly('a', new Set());
    const elsewhere = new EnvironmentState(await open(), 'Shop', undefined, locking).archives;
    expect(readFileSync((await elsewhere.find(sha256))!.path).equals(content)).toBe(true);
    await elsewhere.holdOnly('b', new Set());
    expect(await archives.find(sha256)).toBeUndefined();
  });

  test('lets one holder at a time into a lock', async () => {
    const stores = [await open(), await open(), await open()];
    const increment = (store: Store) =>
      store.whileLocked('counter', locking, async () =>
        store.write('a/count', ((await store.read<number>('a/count')) ?? 0) + 1),
      );
    await Promise.all(stores.flatMap((store) => Array.from({ length: 10 }, () => increment(store))));
    expect(await stores[0].read('a/count')).toBe(30);
  });

  test('a second deploy waits and names the holder; when that is killed, it recovers it and goes on', async () => {
    const stalled = servers.stallAt(deploys('1.0'));
    const first = shop.start(['deploy', release(1)], {}, { GITHUB_ACTOR: 'first-bot' });
    await stalled;
    const { report } = await expectRun('failed', ['deploy', release(2), '--lock-timeout', '0']);
    expect(report.diagnostics).toMatchObject([
      { code: 'locked', message: expect.stringContaining('deploy that first-bot started') },
    ]);
    await expectRun('deployed', ['deploy', release(2)], {
      environment: 'staging',
      url: servers.urlOf('staging'),
    });

    const second = shop.start(['deploy', release(2)]);
    await second.waitFor(/Waiting for Shop, which is locked by the deploy that first-bot/);
    first.kill();
    expect(codesOf((await second.done).report)).toEqual(['recovered']);
    expect(shop.snapshot()).toEqual(servers.of('staging'));
  });

  test("a machine that shares only the state recovers a lost runner's deploy, and switches releases", async () => {
    const machine = () => ({ HOME: tempFolder(), TMPDIR: tempFolder() });
    await expectRun('deployed', ['deploy', release(1)], {}, machine());
    const first = shop.snapshot();
    await expectRun('deployed', ['deploy', release(2)], {}, machine());
    const second = shop.snapshot();
    const stalled = servers.stallAt(deploys('3.0'));
    const lost = shop.start(['deploy', release(3)], {}, machine());
    await stalled;
    lost.kill();
    await lost.done;

    const bare = { secrets: undefined, url: undefined };
    await expectRun('restored', ['recover'], bare, machine());
    expect(shop.snapshot()).toEqual(second);
    await expectRun('restored', ['rollback'], bare, machine());
    expect(shop.snapshot()).toEqual(first);
    await expectRun('restored', ['rollback', '--to', '2.0'], bare, machine());
    expect(shop.snapshot()).toEqual(second);
  });

  test('is not opened with another key, or with none', async () => {
    await expectRun('deployed', ['deploy', release(1)]);
    expect(
      codesOf((await expectRun('invalid', ['deploy', release(2)], { 'secret-key': 'another key' })).report),
    ).toEqual(['wrong-secret-key']);
    expect((await expectRun('invalid', ['history'], { 'secret-key': undefined })).log).toContain(
      'secret-key',
    );
    expect(servers.versionOn('main')).toBe('1.0');
  });
});

describe('the PostgreSQL store', () => {
  test('verifies TLS, and shows no password', async () => {
    const { url, password } = await newDatabase();
    const options = { state: `${url}?sslmode=require`, 'secret-key': KEY };
    const refused = await expectRun('failed', ['history'], options);
    expect(refused.log).toMatch(/certificate.*ca-file/);
    expect(refused.log).not.toContain(password);
    await expectRun('unchanged', ['history'], { ...options, 'ca-file': ca.caFile });
  });

  test('a run that loses its connection starts no unrecorded change, and undoes its own', async () => {
    const { url, database } = await newDatabase();
    Object.assign(shop.options, { state: url, 'secret-key': KEY });
    servers.intercept = async ({ method, path }) => {
      if (method !== 'PUT' || path !== 'factory/factory') return;
      await postgres.psql(
        `SELECT pg_terminate_backend(pid, 60000) FROM pg_stat_activity WHERE datname = '${database}'`,
      );
    };
    const { report } = await expectRun('rolled-back', ['deploy', release(1)]);
    expect(codesOf(report)).toEqual(['state-unavailable', 'history-not-written']);
    expect(servers.writes.map(({ path }) => path)).not.toContain('queue/queue1');
    expect(shop.snapshot()).toEqual({});
    await expectRun('restored', ['recover']);
  });
});
