import type { Provider, ServerByKind } from '../../api/index.js';
import { basicClientOptions } from '../basic-endpoint.js';
import { destinationsBySpec } from './application-needs.js';
import { ApplicationStates } from './application-states.js';
import { Applications } from './applications.js';
import { ConfigFiles } from './config-files.js';
import { Connector } from './connector.js';
import { Datasources } from './datasources.js';
import { listDeployed } from './deployed.js';
import { DriverLibraries } from './drivers.js';
import { DropIns } from './drop-ins.js';
import { FILE_SERVICE, ServerFiles } from './files.js';
import type { Liberty } from './liberty.js';
import { MailSessions } from './mail.js';
import { JmsBindings } from './messaging.js';
import { Requirements } from './requirements.js';
import { ServerLog } from './server-log.js';
import { SystemProperties } from './system-properties.js';

const VENDOR = {
  name: 'Liberty',
  exampleUrl: 'https://host:9443',
  apiPath: /\/IBMJMXConnectorREST$/,
  options: ['driver-library', 'log-file'],
};

const provider: Provider<ServerByKind> = {
  name: 'liberty',

  async connect(endpoint, session) {
    const connector = new Connector(basicClientOptions(endpoint, VENDOR), session);
    await connector.mbeans(FILE_SERVICE);

    const files = new ServerFiles(connector);
    const log = new ServerLog(connector, files, endpoint.options['log-file']);
    const dropIns = new DropIns(connector, files, log);
    const requirements = new Requirements(connector, files, log);
    const states = new ApplicationStates(connector, log);
    const configFiles = new ConfigFiles(connector, files);
    const liberty: Liberty = { session, connector, files, log, dropIns, configFiles, requirements, states };

    const drivers = new DriverLibraries(liberty, endpoint.options['driver-library']);
    const datasources = new Datasources(liberty, drivers);
    const applications = new Applications(liberty);
    return {
      vendor: 'liberty',
      kinds: {
        application: applications,
        datasource: datasources,
        connectionFactory: new JmsBindings(liberty, ['factory']),
        destination: new JmsBindings(liberty, ['queue', 'topic']),
        property: new SystemProperties(liberty),
        mail: new MailSessions(liberty),
      },
      drivers,
      deploysWars: true,
      deployments: (appName, options) => listDeployed(liberty, appName, options?.withUses),
      aliases: () => destinationsBySpec(liberty),
      eeNamespace: () => requirements.eeNamespace(),
      databaseLogin: (jndiName) => datasources.login(jndiName),
      assertRunning: (name) => applications.assertRunning(name),
      // A write ends with its request, and every undo then waits until its own file is in force.
      settle: () => dropIns.announceChanges(),
    };
  },
};

export default provider;
