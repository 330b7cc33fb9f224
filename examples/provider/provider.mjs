// @ts-check
// Deploys by copying the EAR into the folder that WildFly's deployment scanner watches.
import { createHash } from 'node:crypto';
import { createReadStream, existsSync } from 'node:fs';
import { copyFile, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { flagKind } from './flag.mjs';

/** @import { ApplicationSpec, Provider, Resources, Server, Session } from 'ear-deploy' */
/** @typedef {{ sha256: string, version?: string }} Live */

/** @type {Provider} */
export default {
  name: 'folder',
  moduleKinds: [flagKind],

  async connect({ url, options }, session) {
    const [unknown] = Object.keys(options);
    if (unknown) throw new Error(`The folder provider has no option "${unknown}".`);
    if (!url.startsWith('file:') || !existsSync(new URL(url))) {
      throw new Error(`${url} is no folder. Set url like file:///opt/wildfly/standalone/deployments.`);
    }
    return scannedFolder(fileURLToPath(url), session);
  },
};

/** @type {(folder: string, session: Session) => Server} */
function scannedFolder(folder, session) {
  /** The scanner talks through files beside the EAR, such as Shop.ear.deployed. */
  const fileOf = (/** @type {string} */ name, marker = '') =>
    join(folder, `${encodeURIComponent(name)}.ear${marker}`);

  /** @type {(name: string, markers: string[]) => Promise<void>} */
  async function waitUntilGone(name, markers) {
    while (markers.some((marker) => existsSync(fileOf(name, marker)))) {
      await sleep(100, undefined, { signal: session.signal });
    }
  }

  /** @type {Server['assertRunning']} */
  async function assertRunning(name) {
    if (existsSync(fileOf(name, '.failed'))) throw new Error(await readFile(fileOf(name, '.failed'), 'utf8'));
    if (!existsSync(fileOf(name, '.deployed'))) throw new Error(`${name} is not deployed.`);
  }

  /** @type {(name: string, path: string, version?: string) => Promise<void>} */
  async function install(name, path, version = '') {
    await waitUntilGone(name, ['.dodeploy', '.isdeploying']);
    // The scanner must never see half an EAR.
    await copyFile(path, fileOf(name, '.part'));
    await rename(fileOf(name, '.part'), fileOf(name));
    await writeFile(fileOf(name, '.version'), version);
    await writeFile(fileOf(name, '.dodeploy'), '');
    await waitUntilGone(name, ['.dodeploy', '.isdeploying']);
    await assertRunning(name);
  }

  /** @type {Resources<ApplicationSpec, Live>} */
  const applications = {
    async inspect({ name }) {
      if (!existsSync(fileOf(name))) return undefined;
      const hash = createHash('sha256');
      for await (const chunk of createReadStream(fileOf(name))) hash.update(chunk);
      const version = await readFile(fileOf(name, '.version'), 'utf8').catch(() => '');
      return { sha256: hash.digest('hex'), version: version || undefined };
    },
    assess: (spec, live) => ({
      differences: /** @type {const} */ (['version', 'sha256'])
        .filter((field) => live?.[field] !== spec[field])
        .map((field) => ({ field, from: live?.[field], to: spec[field] })),
    }),
    async preserve({ name }, live) {
      await session.archives.keep(createReadStream(fileOf(name)));
      return live;
    },
    create: ({ name, version }, { ear }) => install(name, ear.path, version),
    update: ({ name, version }, _live, { ear }) => install(name, ear.path, version),
    async restore(spec, before) {
      const earlier = await session.archives.find(before.sha256);
      if (earlier) await install(spec.name, earlier.path, before.version);
      // A run that ended before `preserve` has kept nothing, and has changed nothing either.
      else if ((await applications.inspect(spec))?.sha256 !== before.sha256) {
        return [{ message: `The earlier EAR of ${spec.name} is gone. Deploy it again.`, harmless: false }];
      }
      return [];
    },
    async remove({ name }) {
      await waitUntilGone(name, ['.dodeploy', '.isdeploying']);
      for (const marker of ['', '.part', '.version', '.failed'])
        await rm(fileOf(name, marker), { force: true });
      await waitUntilGone(name, ['.deployed']);
      return [];
    },
  };

  return {
    applications,
    datasources: unsupported('datasources'),
    connectionFactories: unsupported('connection factories'),
    destinations: unsupported('queues or topics'),
    databaseLogin: async () => undefined,
    assertRunning,
    // Each operation waits for the scanner by itself.
    settle: async () => undefined,
  };
}

/** `inspect` runs while the deploy is planned, so such a rule is refused before any change. */
function unsupported(/** @type {string} */ what) {
  const refuse = () => Promise.reject(new Error(`The folder provider cannot manage ${what}.`));
  return { inspect: refuse, assess: refuse, create: refuse, update: refuse, restore: refuse, remove: refuse };
}
