import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { run } from '../lib/run.mjs';
import { smallEar } from '../lib/small-ear.mjs';
import { startOpenLdap } from '../servers/openldap.mjs';
import { earDeploy, emptyDirectory, peakMemory } from './context.mjs';

const MB = 2 ** 20;
const LARGE_FILE = 60 * MB;

const person = (n, suffix) =>
  `dn: uid=user${n},${suffix}\nobjectClass: inetOrgPerson\nuid: user${n}\ncn: User ${n}\nsn: ${n}\n`;

const employee = (n, suffix) =>
  `${person(n, suffix)}mail: user${n}@example.org\ntelephoneNumber: +1 555 ${n}\ntitle: Clerk of grade ${n % 9}\n`;

const portrait = (n, suffix) =>
  `${person(n, suffix)}jpegPhoto::${randomBytes(MB)
    .toString('base64')
    .replace(/.{1,76}/g, ' $&\n')}`;

const groupOf = (size) => (n, suffix) => {
  const members = Array.from({ length: size }, (_, member) => `member: uid=user${member},${suffix}\n`);
  return `dn: cn=group${n},${suffix}\nobjectClass: groupOfNames\ncn: group${n}\n${members.join('')}`;
};

/** Deploys `ldif` with a new state folder. `prefix` is a program that runs the CLI. */
async function prepareDeploy(bench, { host, port, suffix, bindDn, password }, ldif) {
  const rule = [{ kind: 'ldap', host, port, basedn: suffix, ldif: 'ldap/entries.ldif' }];
  const ear = await bench.file('bench.ear', smallEar({ rule, files: { 'ldap/entries.ldif': ldif } }));
  const login = { 'ldap-bind-dn': bindDn, 'ldap-password': password };
  return async (prefix) =>
    earDeploy(['deploy', ear], { ...login, state: await bench.folder() }, 'deployed', prefix);
}

async function assertHolds(directory, count) {
  const names = await directory.search(directory.suffix, '-s', 'one', '1.1');
  assert.equal(names.match(/^dn: /gm).length, count);
}

/** ear-deploy and ldapmodify, each adding this many people to an empty directory. */
export async function entrySides(bench, count) {
  const directory = await bench.directory();
  const ldif = Array.from({ length: count }, (_, n) => person(n, directory.suffix)).join('\n');
  const file = await bench.file('entries.ldif', ldif);
  const around = { before: () => emptyDirectory(directory), check: () => assertHolds(directory, count) };
  return [
    { ...around, run: await prepareDeploy(bench, directory, ldif) },
    { ...around, run: () => run('ldapmodify', [...directory.clientArgs, '-a', '-f', file]) },
  ];
}

function entriesOfLargeFile(entryOf, suffix) {
  const entries = [];
  for (let size = 0; size < LARGE_FILE; size += entries.at(-1).length + 1) {
    entries.push(entryOf(entries.length, suffix));
  }
  return entries;
}

/** A new server is quicker than emptying one, and memory does not need it to wait for the disk. */
async function measureLargeFile(bench, entryOf) {
  const directory = await startOpenLdap();
  try {
    const entries = entriesOfLargeFile(entryOf, directory.suffix);
    const deploy = await prepareDeploy(bench, directory, entries.join('\n'));
    const peak = await peakMemory(bench, deploy);
    await assertHolds(directory, entries.length);
    return peak;
  } finally {
    await directory.stop();
  }
}

const memoryRow = (name, content, entryOf) => ({
  name: `ldap-memory-${name}`,
  work: `Peak memory while deploying 60 MB of LDIF: ${content}`,
  limit: 400,
  rounds: 1,
  sides: (bench) => [{ run: () => measureLargeFile(bench, entryOf) }],
});

export const LDAP_ROWS = [
  {
    name: 'ldap-entries',
    work: '5,000 LDIF entries, journalled',
    beside: 'ldapmodify',
    limit: 1,
    sides: (bench) => entrySides(bench, 5_000),
  },
  memoryRow('people', 'entries of 200 bytes', employee),
  memoryRow('photos', 'photos of 1 MB', portrait),
  memoryRow('groups', 'groups of 20,000', groupOf(20_000)),
  memoryRow('large-groups', 'groups of 270,000, or 10 MB each', groupOf(270_000)),
];
