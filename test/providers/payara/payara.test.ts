import { startPayara } from '../../../scripts/servers/payara.mjs';
import { describeBareWar } from '../../conformance/bare-war.js';
import { describeHandMade } from '../../conformance/hand-made.js';
import { describeMail } from '../../conformance/mail.js';
import { describeMessageDriven } from '../../conformance/message-driven.js';
import { describeConformance } from '../../conformance/suite.js';
import { describeReleasedRecords } from '../../released/payara.js';
import { describeInterruptions } from '../real-servers/interruptions.js';
import { describeReleases } from '../real-servers/releases.js';
import { administratorOf, optionsFor, startEmpty, type Payara } from './administrator.js';
import { describeLossOfAnInstance, describeReleasesOnInstances, useInstances } from './instances.js';
import { describeMailAndJms } from './mail-and-jms.js';
import { describeOwnConfiguration } from './own-configuration.js';
import { describeOwnResources } from './own-resources.js';
import { describeQuirks } from './quirks.js';
import { describeSettings } from './settings.js';

let payara: Payara;

async function start() {
  payara = await startPayara({ tls: 'stock' });
  return { options: optionsFor(payara), httpUrls: [payara.httpUrl], stop: payara.stop };
}

async function storedVersions({ id }: { id: string }) {
  const settings = await payara.get('servers.server.server.*');
  return Object.keys(settings).filter((key) => key.includes(`application-ref.${id}:`) && key.endsWith('.ref'))
    .length;
}

describeConformance(
  'Payara',
  start,
  { refuses: ['expression-in-password', 'punctuation-in-resource-names', 'expression-in-resource-names'] },
  (surroundings) => {
    describeReleases(surroundings, storedVersions);
    describeInterruptions(surroundings, /^(POST|DELETE) /, [
      [/^POST \S+\/applications\/application /, 'cut'],
      [/^POST \S+\/property /, 'drop-reply'],
    ]);
    describeOwnConfiguration(surroundings, () => payara);
    describeBareWar(surroundings);
    describeMail(surroundings);
    describeMessageDriven(surroundings);
    describeHandMade(
      surroundings,
      administratorOf(() => payara),
      startEmpty,
    );
    describeOwnResources(surroundings, () => payara);
    describeSettings(surroundings, () => payara);
    describeMailAndJms(surroundings, () => payara);
    describeReleasedRecords(() => payara);
    describeQuirks(surroundings, () => payara);
    describe('on a cluster of two instances', () => {
      const domain = useInstances(surroundings, () => payara, 'cluster');
      describeReleasesOnInstances(domain);
      describeLossOfAnInstance(domain);
    });
  },
);
