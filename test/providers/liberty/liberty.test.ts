import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { FEATURES, startLiberty } from '../../../scripts/servers/liberty.mjs';
import { describeBareWar } from '../../conformance/bare-war.js';
import { describeHandMade } from '../../conformance/hand-made.js';
import { describeMail } from '../../conformance/mail.js';
import { describeMessageDriven } from '../../conformance/message-driven.js';
import { describeConformance } from '../../conformance/suite.js';
import { describeInterruptions } from '../real-servers/interruptions.js';
import { describeReleases } from '../real-servers/releases.js';
import { administratorOf } from './administrator.js';
import { describeAdoption } from './adoption.js';
import { describeDropinsFolder } from './dropins-folder.js';
import { describeFirstDay } from './first-day.js';
import { describeImport, VARIABLE_FILES } from './import.js';
import { describeEncryptedMail } from './mail.js';
import { describeOwnConfiguration } from './own-configuration.js';
import { describeStarts } from './starts.js';

let liberty: Awaited<ReturnType<typeof startLiberty>>;

function conforming({ url, username, password, caFile, httpUrl, stop }: typeof liberty) {
  return {
    options: { provider: 'liberty', url, username, password, 'ca-file': caFile },
    httpUrls: [httpUrl],
    stop,
  };
}

async function start() {
  liberty = await startLiberty({ features: [...FEATURES, 'mdb-4.0', 'mail-2.1'], files: VARIABLE_FILES });
  return conforming(liberty);
}

async function startEmpty() {
  const empty = await startLiberty({ features: FEATURES.filter((name) => !name.startsWith('messaging')) });
  return { ...conforming(empty), administrator: administratorOf(() => empty) };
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
  describeBareWar(surroundings);
  describeMail(surroundings);
  describeEncryptedMail(surroundings);
  describeMessageDriven(surroundings);
  describeAdoption(surroundings, () => liberty);
  describeFirstDay(surroundings, () => liberty);
  describeImport(surroundings, () => liberty);
  describeDropinsFolder(surroundings, () => liberty);
  describeHandMade(
    surroundings,
    administratorOf(() => liberty),
    startEmpty,
  );
  describeOwnConfiguration(surroundings, () => liberty);
});
