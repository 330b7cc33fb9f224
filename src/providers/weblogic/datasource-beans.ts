import { sameJndiName } from './names.js';
import { CREATED, markIn, type Notes, withMarks } from './notes.js';
import type { Collection, Query, Rest } from './rest.js';
import type { Reference } from './targets.js';

/** What ear-deploy manages of a datasource. It is stored in undo records. */
export interface DatasourceSettings {
  name: string;
  targets: Reference[];
  driver: string;
  /** Null for a multi data source. */
  url: string | null;
  user?: string;
  protocol: string;
  pool: { initialCapacity: number; minCapacity: number; maxCapacity: number };
  passwordDigest?: string;
  /** The configuration is activated, and the running pool does not have it yet. */
  restartPending?: true;
  /** Only where the history knows it. */
  password?: string;
}

export interface DatasourceBean {
  name: string;
  notes: Notes;
  targets: Reference[];
  JDBCResource: {
    JDBCDataSourceParams: { JNDINames: string[]; globalTransactionsProtocol: string };
    JDBCDriverParams: {
      driverName: string;
      url: string | null;
      properties: { properties: Collection<{ name: string; value: string }> };
    };
    JDBCConnectionPoolParams: DatasourceSettings['pool'];
  };
}

const PROPERTIES: Query = { fields: [], children: { properties: { fields: ['name', 'value'] } } };
const DATASOURCES: Query = {
  fields: ['name', 'notes', 'targets'],
  children: {
    JDBCResource: {
      fields: [],
      children: {
        JDBCDataSourceParams: { fields: ['JNDINames', 'globalTransactionsProtocol'] },
        JDBCDriverParams: { fields: ['driverName', 'url'], children: { properties: PROPERTIES } },
        JDBCConnectionPoolParams: { fields: ['initialCapacity', 'minCapacity', 'maxCapacity'] },
      },
    },
  },
};

export async function readDatasources(rest: Rest): Promise<DatasourceBean[]> {
  const query = { fields: [], children: { JDBCSystemResources: DATASOURCES } };
  type Result = { JDBCSystemResources: Collection<DatasourceBean> };
  return (await rest.search<Result>('domainConfig', query)).JDBCSystemResources.items;
}

export function binds({ JDBCResource }: DatasourceBean, jndiName: string): boolean {
  return JDBCResource.JDBCDataSourceParams.JNDINames.some((name) => sameJndiName(name, jndiName));
}

export function settingsOf({
  name,
  notes,
  targets,
  JDBCResource: resource,
}: DatasourceBean): DatasourceSettings {
  const { driverName, url, properties } = resource.JDBCDriverParams;
  const { initialCapacity, minCapacity, maxCapacity } = resource.JDBCConnectionPoolParams;
  return {
    name,
    targets: targets.map(({ identity }) => ({ identity })),
    driver: driverName,
    url,
    user: properties.properties.items.find((property) => property.name === 'user')?.value,
    protocol: resource.JDBCDataSourceParams.globalTransactionsProtocol,
    pool: { initialCapacity, minCapacity, maxCapacity },
    passwordDigest: markIn(notes, 'password'),
    restartPending: markIn(notes, 'restart') === undefined ? undefined : true,
  };
}

export async function stageNewDatasource(
  rest: Rest,
  jndiName: string,
  settings: DatasourceSettings,
): Promise<void> {
  const { name } = settings;
  const resource = ['JDBCSystemResources', name, 'JDBCResource'];
  await rest.stage(['JDBCSystemResources'], { name });
  await rest.stage(resource, { name });
  await rest.stage([...resource, 'JDBCDataSourceParams'], { JNDINames: [jndiName] });
  // Without a test, the pool hands out dead connections and testPool checks nothing.
  const test = { testConnectionsOnReserve: true, testTableName: 'SQL ISVALID' };
  await rest.stage([...resource, 'JDBCConnectionPoolParams'], test);
  await stageSettings(rest, settings, { notes: CREATED });
}

/** Writes the password only if the settings hold one. */
export async function stageSettings(
  rest: Rest,
  settings: DatasourceSettings,
  present: { notes: Notes; user?: string },
): Promise<void> {
  const { name, targets, driver, url, user, password, passwordDigest, restartPending } = settings;
  const resource = ['JDBCSystemResources', name, 'JDBCResource'];
  const properties = [...resource, 'JDBCDriverParams', 'properties', 'properties'];
  const notes = withMarks(present.notes, { password: passwordDigest, restart: restartPending && 'pending' });
  await rest.stage(['JDBCSystemResources', name], { notes, targets });
  await rest.stage([...resource, 'JDBCDataSourceParams'], { globalTransactionsProtocol: settings.protocol });
  await rest.stage([...resource, 'JDBCDriverParams'], { driverName: driver, url, password });
  await rest.stage([...resource, 'JDBCConnectionPoolParams'], settings.pool);
  if (user === present.user) return;
  if (user === undefined) await rest.delete([...properties, 'user']);
  else if (present.user === undefined) await rest.stage(properties, { name: 'user', value: user });
  else await rest.stage([...properties, 'user'], { value: user });
}
