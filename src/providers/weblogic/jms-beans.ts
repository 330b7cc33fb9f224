import type { Notes } from './notes.js';
import type { Collection, Query, Rest } from './rest.js';
import type { Reference } from './targets.js';

/** The collections of a module that ear-deploy manages, by what they hold. */
export const COLLECTIONS = {
  factory: ['connectionFactories'],
  queue: ['queues', 'uniformDistributedQueues'],
  topic: ['topics', 'uniformDistributedTopics'],
} as const;

/** The rest of what a module can hold. They keep it from being deleted. */
const OTHER_COLLECTIONS = [
  'destinationKeys',
  'foreignServers',
  'quotas',
  'SAFErrorHandlings',
  'SAFImportedDestinations',
  'SAFRemoteContexts',
  'templates',
];

export interface Container {
  name: string;
  notes: Notes;
  targets: Reference[];
}

export interface JmsServer extends Container {
  persistentStore: string[] | null;
}

export interface Entity {
  module: string;
  collection: string;
  name: string;
  notes: Notes;
  JNDIName: string | null;
  subDeploymentName: string | null;
}

export interface JmsModule extends Container {
  subDeployments: Container[];
  entities: Entity[];
}

export interface JmsConfiguration {
  servers: JmsServer[];
  stores: Container[];
  modules: JmsModule[];
}

interface Found {
  JMSServers: Collection<JmsServer>;
  fileStores: Collection<Container>;
  JMSSystemResources: Collection<
    Container & {
      subDeployments: Collection<Container>;
      JMSResource: Record<string, Collection<Entity> | undefined>;
    }
  >;
}

export async function readJms(rest: Rest): Promise<JmsConfiguration> {
  const container = { fields: ['name', 'notes', 'targets'] };
  const entity: Query = { fields: ['name', 'notes', 'JNDIName', 'subDeploymentName'] };
  const collections = [...Object.values(COLLECTIONS).flat(), ...OTHER_COLLECTIONS];
  const JMSResource = { fields: [], children: Object.fromEntries(collections.map((name) => [name, entity])) };
  const found = await rest.search<Found>('domainConfig', {
    fields: [],
    children: {
      JMSServers: { fields: [...container.fields, 'persistentStore'] },
      fileStores: container,
      JMSSystemResources: { ...container, children: { subDeployments: container, JMSResource } },
    },
  });
  const modules = found.JMSSystemResources.items.map(
    ({ subDeployments, JMSResource: content, ...module }) => ({
      ...module,
      subDeployments: subDeployments.items,
      entities: collections.flatMap((collection) =>
        (content[collection]?.items ?? []).map((item) => ({ ...item, collection, module: module.name })),
      ),
    }),
  );
  return { servers: found.JMSServers.items, stores: found.fileStores.items, modules };
}

export function pathOf({
  module,
  collection,
  name,
}: Pick<Entity, 'module' | 'collection' | 'name'>): string[] {
  return ['JMSSystemResources', module, 'JMSResource', collection, name];
}
