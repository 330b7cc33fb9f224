import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { startLiberty } from '../../../scripts/servers/liberty.mjs';
import { describeConformance } from '../../conformance/suite.js';
import { describeInterruptions } from '../real-servers/interruptions.js';
import { describeReleases } from '../real-servers/releases.js';
import { describeOwnConfiguration } from './own-configuration.js';
import { describeStarts } from './starts.js';

let liberty: Awaited<ReturnType<typeof startLiberty>>;

async function start() {
  liberty = await startLiberty();
  const { url, username, password, caFile, httpUrl, stop } = liberty;
  return {
    options: { provider: 'liberty', url, username, password, 'ca-file': caFile },
    httpUrls: [httpUrl],
    stop,
  };
}

async function storedVersions({ id }: { id: string }) {
  const paths = await readdir(join(liberty.base, 'ear-deploy/applications'), { recursive: true });
  return paths.filter((path) => path.endsWith(`${id}.ear`)).length;
}

describeConformance('Open Liberty', start, { refuses: ['expression-in-resource-names'] }, (surroundings) => {
  describeReleases(surroundings, storedVersions);
  describeInterruptions(surroundings, /^(POST|DELETE) \S+\/file\//, [
    [/^POST \S+ear-deploy-application-/, 'drop-reply'],
  ]);
  describeStarts(surroundings, () => liberty);
  describeOwnConfiguration(surroundings, () => liberty);
});
