import { Failure } from './beans.js';

export const DESTINATIONS = ['queues', 'topics', 'uniformDistributedQueues', 'uniformDistributedTopics'];

/** What WebLogic checks when an edit session is saved. */
export function validate({ children: domain }) {
  const faults = [
    ...domain.JDBCSystemResources.map(datasourceFaults),
    ...domain.JMSServers.map(jmsServerFaults),
    ...domain.JMSSystemResources.map((module) => moduleFaults(module, domain.JMSServers)),
  ].flatMap((found) => [...found]);
  if (faults.length > 0)
    throw new Failure(400, `The following failures occurred:\n-- ${faults.join('\n-- ')}\n`);
}

function* datasourceFaults({ name, children: { JDBCResource } }) {
  const { initialCapacity, minCapacity, maxCapacity } = JDBCResource.children.JDBCConnectionPoolParams;
  if (JDBCResource.name === null) yield 'JDBCDataSource: Name cannot be null';
  if (Math.max(initialCapacity, minCapacity) > maxCapacity) yield `${name}: a capacity exceeds MaxCapacity`;
}

function* jmsServerFaults({ name, targets, persistentStore }) {
  if (targets.length > 1) yield `${name} has more than one target`;
  if (isClustered({ targets }) && persistentStore === null)
    yield `${name} targets a cluster and needs a store`;
}

function* moduleFaults({ children: { subDeployments, JMSResource } }, jmsServers) {
  for (const collection of DESTINATIONS) {
    for (const { name, subDeploymentName } of JMSResource.children[collection]) {
      const targets = subDeployments.find((sub) => sub.name === subDeploymentName)?.targets ?? [];
      const hosts = jmsServers.filter((server) =>
        targets.some(({ identity }) => identity[1] === server.name),
      );
      const single = hosts.length === 1 && !isClustered(hosts[0]);
      if (!collection.startsWith('uniform') && !single)
        yield `${name} must be targeted to a single JMS server`;
    }
  }
}

function isClustered({ targets }) {
  return targets.some(({ identity }) => identity[0] === 'clusters');
}
