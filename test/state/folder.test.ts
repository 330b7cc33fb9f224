import { readFileSync, readdirSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { FolderLocks } from '../../src/state/folder-locks.js';
import { segment } from '../../src/state/store.js';
import { tempFolder } from '../support/folders.js';
import { DATABASE_PASSWORD, release } from '../support/simulated/servers.js';
import { useSimulatedShop } from '../support/simulated/shop.js';

const shop = await useSimulatedShop();
const { expectRun } = shop;

const pathsIn = (folder: string) =>
  (readdirSync(folder, { recursive: true }) as string[]).map((name) => join(folder, name));

test.each([
  ['the disk is full', {}],
  ['the process dies half way through a record', { THEN_DIE: '1' }],
])(
  'whichever write finds that %s, the old release stands until the new one is recorded',
  async (_, fault) => {
    await expectRun('deployed', ['deploy', release(1)]);
    const [before, ear] = [shop.snapshot(), release(2)];
    const NODE_OPTIONS = `--import=${new URL('full-disk.mjs', import.meta.url)}`;
    const sawChanges = [];
    for (let writes = 0; ; writes++) {
      shop.servers.writes.length = 0;
      const { report } = await shop.run(
        ['deploy', ear],
        {},
        { NODE_OPTIONS, WRITES_LEFT: String(writes), ...fault },
      );
      if (report && report.status !== 'deployed') {
        expect(report.diagnostics[0].message).toContain('no space left');
        expect(shop.snapshot()).toEqual(before);
      }
      const recovered = await shop.run(['recover']);
      expect(recovered.code).toBe(0);
      if (recovered.report.version === '2.0') break;
      expect(shop.snapshot()).toEqual(before);
      sawChanges.push(shop.servers.writes.length > 0);
    }
    expect(new Set(sawChanges)).toEqual(new Set([false, true]));
    expect(shop.servers.versionOn('main')).toBe('2.0');
    await expectRun('restored', ['rollback']);
    expect(shop.snapshot()).toEqual(before);
  },
);

test('the folder is private, and setting a key encrypts what is there already', async () => {
  const state = join(tempFolder(), 'state');
  const inClear = () =>
    pathsIn(state).filter(
      (path) => statSync(path).isFile() && /EXT-INF|db-Secret/.test(readFileSync(path, 'latin1')),
    );
  await expectRun('deployed', ['deploy', release(1)], { state });
  expect([state, ...pathsIn(state)].filter((path) => statSync(path).mode & 0o077)).toEqual([]);
  expect(inClear()).not.toEqual([]);

  const options = { state, 'secret-key': 'a later key' };
  await expectRun('deployed', ['deploy', release(2)], options);
  expect(inClear()).toEqual([]);
  await expectRun('restored', ['rollback'], options);
  await expectRun('unchanged', ['status'], options);
  expect(shop.snapshot()['datasource/jdbc/shop'].password).toBe(DATABASE_PASSWORD);
});

test("another machine's lock counts for as long as its heartbeat goes on", async () => {
  const folder = tempFolder({ 1: JSON.stringify({ machine: 'elsewhere', pid: 1, holder: 'a far run' }) });
  const locks = new FolderLocks();
  const beatAt = (offsetMs: number) =>
    utimesSync(join(folder, '1'), new Date(), new Date(Date.now() + offsetMs));
  beatAt(3_600_000);
  expect(await locks.tryLock(folder, 'us')).toEqual({ heldBy: 'a far run' });
  beatAt(-60_000);
  expect(await locks.tryLock(folder, 'us')).toHaveProperty('unlock');
  await locks.unlockAll();
});

test('names stay apart and inside the folder', () => {
  const segments = ['shop', 'Shop', 'SHOP', '../shop', '.', '', '@', 'x'.repeat(300), undefined].map(segment);
  expect(new Set(segments).size).toBe(segments.length);
  for (const each of segments) expect(each).toMatch(/^[a-z0-9_@-]{1,60}$/);
});

test('a state folder that cannot be made is named before anything changes', async () => {
  for (const state of ['/proc/no-such-folder', join(tempFolder({ file: '' }), 'file')]) {
    const { report } = await expectRun('failed', ['deploy', release(1)], { state });
    expect(report.diagnostics).toMatchObject([
      { code: 'state-unavailable', message: expect.stringContaining(state) },
    ]);
  }
  expect(shop.servers.writes).toEqual([]);
});
