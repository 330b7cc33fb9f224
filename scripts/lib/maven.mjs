// Downloads go through mvn, so that the user's mirror and proxy settings apply.
import { chmod, readdir, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { cached } from './cache.mjs';
import { run } from './run.mjs';

export const POSTGRESQL_DRIVER = 'org.postgresql:postgresql:42.7.8';
export const JAKARTA_EE_API = 'jakarta.platform:jakarta.jakartaee-api:10.0.0';

export const DEPENDENCY_PLUGIN = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1';

export function maven(args, folder) {
  const env = { MAVEN_OPTS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC', ...process.env };
  return run('mvn', ['--batch-mode', '--quiet', ...args], { cwd: folder, env });
}

/** The path of the file `group:artifact:version[:type[:classifier]]`. */
export async function fetchArtifact(coordinates) {
  return onlyEntryOf(await cached(cacheName(coordinates), (draft) => download(coordinates, draft)));
}

/** The top folder of a zip distribution. Everyone shares it, so nothing may write to it. */
export async function unpackArtifact(coordinates) {
  const folder = await cached(`${cacheName(coordinates)}-unpacked`, async (draft) => {
    await download(coordinates, draft);
    const zip = await onlyEntryOf(draft);
    // jar comes with the JDK, but does not keep file modes.
    await run('jar', ['-xf', zip], { cwd: draft });
    await rm(zip);
    for (const path of await readdir(draft, { recursive: true })) {
      if (basename(dirname(path)) === 'bin') await chmod(join(draft, path), 0o755);
    }
  });
  return onlyEntryOf(folder);
}

function download(coordinates, folder) {
  const goal = `${DEPENDENCY_PLUGIN}:copy`;
  return maven([goal, `-Dartifact=${coordinates}`, `-DoutputDirectory=${folder}`], folder);
}

function cacheName(coordinates) {
  return coordinates.replaceAll(':', '_');
}

async function onlyEntryOf(folder) {
  const names = (await readdir(folder)).filter((name) => name !== 'META-INF');
  if (names.length !== 1) throw new Error(`Expected one entry in ${folder}, but found ${names.length}.`);
  return join(folder, names[0]);
}
