import { copyFile, mkdir, readFile, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { expectStatus, Subject, type Surroundings } from '../../conformance/subject.js';
import { errorsOf } from '../real-servers/reports.js';
import { untilLogged } from './administrator.js';
import type { Liberty } from './starts.js';

export function describeDropinsFolder(surroundings: Surroundings, liberty: () => Liberty) {
  /** Liberty must not see half of it. */
  async function drop({ id }: Subject, path: string, prepare: (draft: string) => Promise<void>) {
    const [draft, place] = [join(liberty().base, id), join(liberty().base, 'dropins', path)];
    await mkdir(dirname(place), { recursive: true });
    await prepare(draft);
    await untilLogged(liberty(), new RegExp(`CWWKZ0001I.*${id}`), () => rename(draft, place));
    return place;
  }

  describe('an application in the dropins folder', () => {
    test.each(['@-1.0.ear', 'ear/@-1.0.zip'])(
      'as %s is taken over, and put back by a rollback',
      async (path) => {
        const app = await Subject.create(surroundings);
        const old = app.ear('1', []);
        const file = await drop(app, path.replace('@', app.id), (draft) => copyFile(old, draft));

        await app.deploy(app.ear('2', [app.application('2')]));
        expect(await app.ask({ ask: 'release' })).toBe('2');
        expect((await readdir(dirname(file))).join()).not.toContain(app.id);

        expectStatus(await app.run('rollback'), 'restored');
        expect(await app.ask({ ask: 'release' })).toBe('1');
        expect(await readFile(file)).toEqual(await readFile(old));
        expect(await readdir(join(liberty().base, 'ear-deploy/replaced'))).toEqual([]);
      },
    );

    test('that is unpacked is refused with the way out, and goes on serving', async () => {
      const app = await Subject.create(surroundings);
      const folder = await drop(app, `${app.id}.war`, async (draft) => {
        await mkdir(draft);
        await writeFile(join(draft, 'index.html'), 'unpacked');
      });
      const before = await liberty().dump();

      const run = await app.run('deploy', { ear: app.ear('2', [app.application('2')], { bare: true }) });
      expectStatus(run, 'failed');
      expect(errorsOf(run)).toContain(`<webApplication id="${app.id}" location="${app.id}.war"/>`);
      expect(await app.ask({}, undefined, 'index.html')).toBe('unpacked');
      expect(await liberty().dump()).toEqual(before);
      await rm(folder, { recursive: true });
    });
  });
}
