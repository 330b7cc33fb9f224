import { ADMIN_SERVER, type AdminApi } from './admin-api.js';
import { Configuration, type Settings } from './configuration.js';
import { expandedOn } from './expressions.js';
import { CommandFailure } from './reply.js';
import { isAdminServer, partsOf } from './target.js';

export interface Destination {
  type: 'queue' | 'topic';
  name: string;
}

export interface Holders {
  /** The servers or clusters through which Payara reaches a broker that has the destination. */
  reached: string[];
  /** Those of the target whose broker is down, or out of the admin server's reach. */
  unknown: string[];
}

interface JmsService {
  isRemote: boolean;
  /** Each is `host:port`. */
  addresses: string[];
}

const LOOPBACK = /^(localhost|127\.[\d.]+|::1)$/i;

/** Asks each broker of the target. */
export async function holdersOf(api: AdminApi, destination: Destination): Promise<Holders> {
  const reached = new Set<string>();
  const unknown: string[] = [];
  for (const part of partsOf(api.target)) {
    const way = await wayToBrokerOf(api, part);
    const has = way === undefined ? undefined : await brokerHas(api, way, destination);
    if (way === undefined || has === undefined) unknown.push(part);
    else if (has) reached.add(way);
  }
  return { reached: [...reached], unknown };
}

/** Destroys its messages. */
export async function deleteFromBroker(
  api: AdminApi,
  target: string,
  { type, name }: Destination,
): Promise<void> {
  await api.command(`delete the ${type} ${name}`, 'delete-jmsdest', name, { desttype: type, target });
}

async function brokerHas(
  api: AdminApi,
  target: string,
  { type, name }: Destination,
): Promise<boolean | undefined> {
  const isCluster = api.target.kind === 'cluster' && target === api.target.name;
  const path = `${isCluster ? 'clusters/cluster' : 'servers/server'}/${encodeURIComponent(target)}/list-jmsdest`;
  try {
    const reply = await api.get('list its destinations', path, { desttype: type });
    return reply && (reply.children ?? []).some(({ message }) => message === name);
  } catch (error) {
    if (error instanceof CommandFailure) return undefined;
    throw error;
  }
}

/**
 * The target to name in a command for the broker of `part`. Payara looks for that broker by the admin
 * server's JMS service: at its address if that is remote, and else inside the instances.
 */
async function wayToBrokerOf(api: AdminApi, part: string): Promise<string | undefined> {
  if (isAdminServer(api.target)) return part;
  const own = await jmsServiceOf(api, api.target.kind === 'cluster' ? api.target.instances[0]! : part);
  const admins = await jmsServiceOf(api, ADMIN_SERVER);
  if (!own.isRemote) return admins.isRemote ? undefined : part;
  return own.addresses.some((address) => admins.addresses.includes(address)) ? ADMIN_SERVER : undefined;
}

async function jmsServiceOf(api: AdminApi, instance: string): Promise<JmsService> {
  const server = (await Configuration.read(api, 'servers')).all('server', 'name').get(instance) ?? {};
  const service = await Configuration.read(api, `configs.config.${server['config-ref']}.jms-service`);
  const isRemote = service.value('type')?.toUpperCase() === 'REMOTE';
  const machine = await machineOf(api, server);
  const addresses: string[] = [];
  for (const [name, settings] of service.all('jms-host', 'name')) {
    if (!isRemote && name !== service.value('default-jms-host')) continue;
    const host = await expandedOn(api, instance, settings.host ?? '');
    const port = await expandedOn(api, instance, settings.port ?? '');
    addresses.push(`${LOOPBACK.test(host) ? machine : host}:${port}`);
  }
  return { isRemote, addresses };
}

/** `localhost` for that of the admin server. */
async function machineOf(api: AdminApi, { 'node-ref': node = '' }: Settings): Promise<string> {
  const host = (await Configuration.read(api, 'nodes')).all('node', 'name').get(node)?.['node-host'];
  return host === undefined || LOOPBACK.test(host) ? 'localhost' : host;
}
