import fc from 'fast-check';
import { startOpenLdap } from '../../../scripts/servers/openldap.mjs';
import { run } from '../../../scripts/lib/run.mjs';
import type { Directory } from '../../../src/modules/ldap/directory/directory.js';
import { ldapKind } from '../../../src/modules/ldap/kind.js';
import type { LdapUndo } from '../../../src/modules/ldap/undo/record.js';
import { randomLdif } from './random-ldif.js';

// These call the module kind in this process, which affords many more cases than starting dist/ for each.
const BASE = 'ou=random,dc=example,dc=org';
const RUNS = {
  seed: Number(process.env.SEED ?? 2849),
  numRuns: Number(process.env.RUNS ?? 40),
  endOnFailure: true,
};

let server;
let directory: Promise<Directory>;
let writesLeft = Infinity;

beforeAll(async () => {
  server = await startOpenLdap();
  await server.modify(`dn: ${BASE}\nobjectClass: organizationalUnit\n`);
});
afterAll(async () => {
  await (await directory)?.close();
  await server?.stop();
});

class Killed extends Error {}

function newSession() {
  const opened = new Map();
  const mortal = (real: Directory) => {
    const write = real.write.bind(real);
    real.write = (request) => (writesLeft-- > 0 ? write(request) : Promise.reject(new Killed()));
    return real;
  };
  return {
    settings: { ldapBindDn: server.bindDn, ldapPassword: server.password },
    signal: new AbortController().signal,
    log: { info() {}, warn() {}, progress() {} },
    once(key, open, close) {
      if (close) return (directory ??= open().then(mortal));
      return opened.get(key) ?? opened.set(key, open()).get(key);
    },
  };
}

/** Plans every module, then applies each as the engine does. A killed run keeps the records it had journalled. */
async function deploy(
  texts: string[][],
  memo: string[] = [],
  { planOnly = false, killAfter = Infinity } = {},
) {
  const files = texts.map((records, index) => {
    const bytes = Buffer.from(records.join('\n'));
    return { path: `${index}`, displayPath: `${index}.ldif`, size: bytes.length, bytes: async () => bytes };
  });
  const modules = files.map(({ path }) => ({
    id: path,
    type: 'ldap',
    fields: { host: server.host, port: server.port, basedn: BASE, ldif: path },
  }));
  const context = { session: newSession(), files: { get: (path) => files[path] }, remembered: new Set(memo) };
  const plan = (index, pending) =>
    ldapKind.plan(
      modules[index] as never,
      { ...context, earlier: modules.slice(0, index), later: modules.slice(index + 1), pending } as never,
    );

  const plans = [];
  for (const index of modules.keys())
    plans.push(
      await plan(
        index,
        modules.filter((_, other) => plans[other]?.changes.length > 0),
      ),
    );
  const undos: LdapUndo[] = [];
  writesLeft = killAfter;
  for (const index of planOnly ? [] : modules.keys()) {
    const [change] = (undos.length > 0 ? await plan(index, []) : plans[index]).changes;
    if (!change) continue;
    const at = undos.push(structuredClone(change.undo)) - 1;
    const record = async (undo) => void (writesLeft >= 0 && (undos[at] = structuredClone(undo)));
    await change.apply({ record }).catch(unlessKilled);
    if (writesLeft < 0) break;
  }
  return {
    undos,
    memo: plans.flatMap((one) => one.memo),
    changes: plans.flatMap(({ changes }) => changes.map(({ summary }) => summary)),
  };
}

/** Like the engine, this crosses off each record once it is undone. */
async function undo(undos: LdapUndo[], killAfter = Infinity) {
  const context = { session: newSession(), purpose: 'rollback', purge: false, usedBy: async () => undefined };
  writesLeft = killAfter;
  const left = [];
  for (; undos.length > 0; undos.pop()) {
    const record = { ...JSON.parse(JSON.stringify(undos.at(-1))), answered: true };
    left.push(...(await ldapKind.undo(record, context as never)));
    left.push(...(await ldapKind.undo(record, context as never)));
  }
  return left;
}

function unlessKilled(error: unknown) {
  if (!(error instanceof Killed)) throw error;
}

async function reset(initial: string[]) {
  await run('ldapdelete', [...server.clientArgs, '-r', BASE]);
  await server.modify([`dn: ${BASE}\nobjectClass: organizationalUnit\n`, ...initial].join('\n'));
}

/** The dumps before and after ldapmodify applies the records. The directory is left as it was before. */
async function reference({ initial, records }) {
  await reset(initial);
  const before = await server.dump();
  await server.modify(records.join('\n'));
  const after = await server.dump();
  await reset(initial);
  return { before, after };
}

/** slapd 2.5 cannot rename some entries below which an older one was moved, for ldapmodify either. */
const unlessSlapdFails =
  (check) =>
  (...values) =>
    check(...values).catch((error) => {
      fc.pre(!String(error.message).includes('DN index add failed'));
      throw error;
    });

const splitAt = (records: string[], cut: number) => [
  records.slice(0, cut % (records.length + 1)),
  records.slice(cut % (records.length + 1)),
];

test('random LDIF in one or two files ends as with ldapmodify, converges, and is undone exactly', async () => {
  await fc.assert(
    fc.asyncProperty(
      randomLdif(BASE),
      fc.nat(20),
      unlessSlapdFails(async (ldif, cut) => {
        const { before, after } = await reference(ldif);
        const files = cut % 2 === 0 ? [ldif.records] : splitAt(ldif.records, cut >> 1);

        const { undos, memo } = await deploy(files);
        expect(await server.dump()).toBe(after);
        expect((await deploy(files, memo, { planOnly: true })).changes).toEqual([]);
        const withoutHistory = await deploy(files, [], { planOnly: true }).catch((error) => {
          // Where a rename reuses a name, only the history tells which entry has it now.
          expect(`${error.code} ${ldif.records.join()}`).toMatch(/^ldap-(name-taken|not-a-leaf) [^]*modrdn/);
        });
        if (!/increment|modrdn/.test(ldif.records.join())) expect(withoutHistory?.changes).toEqual([]);

        expect(await undo(undos)).toEqual([]);
        expect(await server.dump()).toBe(before);
      }),
    ),
    RUNS,
  );
});

test('a release that appends records to the file applies only those, and each release is undone exactly', async () => {
  await fc.assert(
    fc.asyncProperty(
      randomLdif(BASE),
      fc.nat(20),
      unlessSlapdFails(async (ldif, cut) => {
        const { before, after } = await reference(ldif);
        const first = await deploy(splitAt(ldif.records, cut).slice(0, 1));
        const between = await server.dump();

        const second = await deploy([ldif.records], first.memo);
        expect(await server.dump()).toBe(after);

        expect(await undo(second.undos)).toEqual([]);
        expect(await server.dump()).toBe(between);
        expect(await undo(first.undos)).toEqual([]);
        expect(await server.dump()).toBe(before);
      }),
    ),
    RUNS,
  );
});

describe('an entry that is deleted and added again', () => {
  const add = (name: string, more = '') =>
    `dn: cn=${name},${BASE}\nobjectClass: device\ncn: ${name}\n${more}`;
  const remove = (name: string) => `dn: cn=${name},${BASE}\nchangetype: delete\n`;

  test('by a later file is added, although the earlier file had it for a while', async () => {
    const files = [[remove('a'), add('a'), remove('a')], [add('a', 'description: last\n')]];
    const { after } = await reference({ initial: [add('a')], records: files.flat() });
    await deploy(files);
    expect(await server.dump()).toBe(after);
  });

  const rename = (from: string, to: string) =>
    `dn: cn=${from},${BASE}\nchangetype: modrdn\nnewrdn: cn=${to}\ndeleteoldrdn: 0\n`;

  test.each([
    ['was renamed to it', [rename('a', 'x'), remove('b'), rename('x', 'b')]],
    ['looks the same', [rename('a', 'x'), remove('x'), add('x', 'cn: a\n')]],
    ['had its name for a while', [remove('b'), add('b'), rename('b', 'x'), remove('x')]],
  ])('by an undo, and by its repeat, is kept apart from one that %s', async (_, records) => {
    await reset([add('a'), add('b', 'description: the first b\n')]);
    const before = await server.dump();
    const { undos } = await deploy([records]);
    expect(await undo(undos)).toEqual([]);
    expect(await server.dump()).toBe(before);
  });

  test('by a later release gets the new spelling of its name', async () => {
    const records = [add('A'), remove('A'), add('a')];
    const { after } = await reference({ initial: [], records });
    await deploy([records], (await deploy([records.slice(0, 1)])).memo);
    expect(await server.dump()).toBe(after);
  });
});

test('a run that is killed after any write is undone exactly, even if the undo is killed too', async () => {
  await fc.assert(
    fc.asyncProperty(
      randomLdif(BASE),
      fc.nat(14),
      fc.nat(10),
      unlessSlapdFails(async (ldif, killAfter, killUndoAfter) => {
        await reset(ldif.initial);
        const before = await server.dump();
        const { undos } = await deploy([ldif.records], [], { killAfter });

        expect((await undo(undos, killUndoAfter).catch(unlessKilled)) ?? []).toEqual([]);
        expect(await undo(undos)).toEqual([]);
        expect(await server.dump()).toBe(before);
      }),
    ),
    RUNS,
  );
});
