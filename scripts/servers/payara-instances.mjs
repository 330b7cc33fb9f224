import { dirname, join } from 'node:path';
import { startDaemon } from '../lib/daemon.mjs';
import { LOOPBACK, freePorts } from '../lib/ports.mjs';

const PORTS = [
  'HTTP_LISTENER_PORT',
  'ASADMIN_LISTENER_PORT',
  'HTTP_SSL_LISTENER_PORT',
  'IIOP_LISTENER_PORT',
  'IIOP_SSL_LISTENER_PORT',
  'IIOP_SSL_MUTUALAUTH_PORT',
  'JMS_PROVIDER_PORT',
  'JMX_SYSTEM_CONNECTOR_PORT',
];

/** Embedded brokers refuse to form a cluster on loopback, so the instances use the admin server's broker. */
function clusterCommands({ jmsPort }) {
  const service = 'configs.config.cluster-config.jms-service';
  return [
    'create-cluster --gmsenabled=false cluster',
    `set ${service}.type=REMOTE ${service}.jms-host.default_JMS_host.port=${jmsPort}`,
  ];
}

/**
 * Gives a Payara from `startPayara` two local instances. They form a cluster named `cluster`, or a
 * deployment group named `group`. Stop them before that Payara.
 */
export async function startInstances(payara, target) {
  const folder = dirname(payara.base);
  const node = `${target}-node`;
  const place = ['--node', node, '--nodedir', join(folder, 'nodes')];
  const names = [`${target}-1`, `${target}-2`];
  const ports = await Promise.all(names.map(() => freePorts(PORTS.length)));

  const membership = target === 'cluster' ? '--cluster cluster' : '--deploymentgroup group';
  await payara.asadmin(
    `create-node-config --nodehost localhost --installdir ${payara.home} --nodedir ${place.at(-1)} ${node}`,
    ...(target === 'cluster' ? clusterCommands(payara) : ['create-deployment-group group']),
    ...names.map((name, instance) => {
      const properties = PORTS.map((key, index) => `${key}=${ports[instance][index]}`).join(':');
      return `create-local-instance ${place.join(' ')} ${membership} --checkports=false --systemproperties ${properties} ${name}`;
    }),
  );

  const runs = async (instance) =>
    (await payara.rest('list-instances')).extraProperties.instanceList.some(
      ({ name, status }) => name === instance && status !== 'NOT_RUNNING',
    );
  let starts = 0;
  const start = (name) =>
    startDaemon('java', [...payara.client, 'start-local-instance', '--verbose', ...place, name], {
      logFile: join(folder, `${name}-${++starts}.log`),
      isReady: async ({ log }) => log().includes('JMXStartupService has disabled') && (await runs(name)),
      cwd: folder,
    });
  const daemons = await Promise.all(names.map(start));

  return {
    target,
    names,
    httpUrls: ports.map(([httpPort]) => `http://${LOOPBACK}:${httpPort}`),
    stopSecond: () => daemons[1].stop(),
    async whileSecondIsStopped(work) {
      await daemons[1].stop();
      try {
        await work();
      } finally {
        daemons[1] = await start(names[1]);
      }
    },
    stop: () => Promise.all(daemons.map((daemon) => daemon.stop())),
  };
}
