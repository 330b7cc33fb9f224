import type { DatasourceSpec, Difference } from '../../api/index.js';
import { driverClassesOf, isDataSourceClass } from '../drivers.js';
import { unsupportedValue } from '../faults.js';
import { addressOf, connectionSourceOf } from '../jdbc-details.js';
import { nestedIn, textsOf, type ConfigElement } from './connector.js';
import { OWN_FIELDS, POOLED, XA, propertiesNameOf, propertiesOf } from './datasource-reading.js';
import type { Definition } from './definitions.js';
import { contentOf } from './drop-ins.js';
import { configuredElsewhere } from './liberty.js';
import { withoutAttributes, withoutEmpty } from './merge.js';
import { changedAmong, standsAlone, withPool } from './parts.js';
import { DATASOURCE, DATASOURCE_POOL } from './setting-tables.js';
import { assertLiteral } from './value-checks.js';
import { element, valueIn, type XmlElement } from './xml.js';
import { encodeSecret } from './xor.js';

type Attributes = XmlElement['attributes'];

const ADDRESS = /^(URL|serverName|portNumber|databaseName)$/;
/** Liberty decodes a driver's property that has such a name. */
const PASSWORD = /password/i;

/** Throws for a setting or a connection property that Liberty would not take as it stands. */
export function checkTuning({ xa, settings, connectionProperties = {} }: DatasourceSpec): void {
  if (xa && settings?.type !== undefined)
    throw unsupportedValue(
      'An XA datasource takes no liberty.type.',
      'Remove that setting, or set xaType to NONXA.',
    );
  DATASOURCE.check(settings);
  DATASOURCE_POOL.check(settings);
  for (const [name, value] of Object.entries(connectionProperties)) {
    if (OWN_FIELDS.test(name) || !/^[A-Za-z_]/.test(name)) {
      throw unsupportedValue(
        `Liberty cannot take the connection property ${name}.`,
        'Put its value into dbUrl, user or passWord.',
      );
    }
    if (!PASSWORD.test(name)) assertLiteral(`connection.${name}`, value);
  }
}

/** How our own datasource gets its connections. Throws for a driver that cannot give them so. */
export function sourceOf(
  spec: DatasourceSpec,
  live: Definition | undefined,
): { type: string; className: string; address: Record<string, string> } {
  const known = driverClassesOf(spec.driver);
  const kept = known && live?.shown?.type !== XA ? textsOf(live?.shown).type : undefined;
  const type = spec.settings?.type ?? kept;
  if (spec.xa || type === undefined || type === 'java.sql.Driver') return connectionSourceOf(spec);
  if (known) {
    // All DataSource classes of one driver take the address in the same way.
    const { address } = connectionSourceOf({ ...spec, xa: true });
    return { type, className: type === POOLED ? known.pooledDataSource : known.dataSource, address };
  }
  if (isDataSourceClass(spec.driver)) return { ...connectionSourceOf(spec), type };
  throw unsupportedValue(`${spec.driver} is no ${type}.`, "Name the driver's class of that type in driver.");
}

/** A datasource of our own. */
export function wholeDatasource(
  id: string,
  spec: DatasourceSpec,
  live: Definition | undefined,
  libraryRef: string,
): XmlElement {
  const { jndiName, user, password, settings } = spec;
  const { type, className, address } = sourceOf(spec, live);
  return element(
    'dataSource',
    { id, jndiName, type, ...DATASOURCE.attributesFor(settings) },
    element('jdbcDriver', { libraryRef, [type]: className }),
    // Always there, because adding it later would restart applications.
    element('connectionManager', {
      minPoolSize: spec.minPoolSize?.toString(),
      maxPoolSize: spec.maxPoolSize?.toString(),
      ...DATASOURCE_POOL.attributesFor(settings),
    }),
    element('properties', {
      ...address,
      URL: address.URL && literalUrl(address.URL),
      user,
      password: password === '' ? undefined : encodeSecret(password),
      ...driverProperties(spec.connectionProperties, type),
    }),
  );
}

/** What an update keeps of our own datasource: all but what `wholeDatasource` decides anew. */
export function keptOf(dropIn: string | undefined, spec: DatasourceSpec): XmlElement[] {
  const kept = (child: XmlElement): XmlElement[] => {
    if (child.name === 'jdbcDriver') return [];
    if (child.name !== 'properties') return [child];
    const rest = withoutAttributes(child, ADDRESS);
    return [spec.keepsPassword ? rest : withoutAttributes(rest, /^password$/)];
  };
  return contentOf(dropIn)
    .filter(({ name, attributes }) => name === 'dataSource' && attributes.jndiName !== undefined)
    .map((dataSource) => ({ ...dataSource, children: dataSource.children.flatMap(kept) }));
}

/** The differences alone, for a datasource of someone else's. Throws for one that an override cannot make. */
export function overrideOf(
  spec: DatasourceSpec,
  { shown, adopted }: Definition,
  differences: readonly Difference[],
): XmlElement[] {
  const differs = (name: string): boolean => differences.some(({ field }) => field === name);
  if (differs('driver')) {
    throw configuredElsewhere(
      `The datasource ${spec.jndiName} is in the server's own configuration, with another driver than ${spec.driver}.`,
      'Name its driver in the rule, or change its <jdbcDriver> there.',
    );
  }
  const settings = changedAmong(spec.settings, 'settings.', differences);
  const newType = spec.xa ? XA : POOLED;
  const type = differs('xaType') ? newType : undefined;
  const login = {
    user: differs('user') ? spec.user : undefined,
    password: differs('password') ? encodeSecret(spec.password) : undefined,
  };
  const live = propertiesOf(shown);
  const authData = nestedIn(shown, 'containerAuthDataRef');
  const properties = element(propertiesNameOf(shown), {
    ...(differs('dbUrl') && addressFor(spec, live)),
    ...((!authData || live?.user !== undefined) && login),
    ...driverProperties(
      changedAmong(spec.connectionProperties, 'connection.', differences),
      type ?? textsOf(shown).type,
    ),
  });
  const dataSource = element(
    'dataSource',
    { id: adopted?.id, type, ...DATASOURCE.attributesFor(settings) },
    properties,
  );

  const logins: XmlElement[] = [];
  if (authData && !standsAlone(authData)) {
    dataSource.children.push(element('containerAuthData', { id: authData.id, ...login }));
  } else if (authData && (differs('user') || differs('password'))) {
    // Other resources may log in with the same <authData>, so this one gets its own.
    if (spec.keepsPassword) {
      throw unsupportedValue(
        `A new user for ${spec.jndiName} needs a password.`,
        'Give the module a passWord.',
      );
    }
    const id = `${adopted?.id}-ear-deploy-login`;
    dataSource.attributes.containerAuthDataRef = id;
    logins.push(element('authData', { id, user: spec.user, password: encodeSecret(spec.password) }));
  }
  const pool = {
    minPoolSize: differs('minPoolSize') ? spec.minPoolSize?.toString() : undefined,
    maxPoolSize: differs('maxPoolSize') ? spec.maxPoolSize?.toString() : undefined,
    ...DATASOURCE_POOL.attributesFor(settings),
  };
  return withoutEmpty([...withPool(dataSource, shown, pool), ...logins]);
}

/** An override cannot take an attribute away, so the address keeps the form that it has. */
function addressFor({ jndiName, dbUrl }: DatasourceSpec, live: ConfigElement | undefined): Attributes {
  const hasUrl = valueIn(live, 'URL') !== undefined;
  if (live?.databaseName === undefined) return { URL: literalUrl(dbUrl) };
  const parts = addressOf(dbUrl);
  if (parts?.portNumber !== undefined) return { ...parts, URL: hasUrl ? dbUrl : undefined };
  throw configuredElsewhere(
    `The datasource ${jndiName} is in the server's own configuration, with a host, a port and a database in place of a URL.`,
    'Write dbUrl as jdbc:kind://host:port/database, and give any parameters as connection settings.',
  );
}

/** Liberty treats the URL of <properties> as a password, so it takes the same encoding. */
function literalUrl(url: string): string {
  return url.includes('${') ? encodeSecret(url) : url;
}

/** A DataSource class gets them through its setters, which Liberty finds by their JavaBeans names. */
function driverProperties(values: Record<string, string> = {}, type: string | undefined): Attributes {
  const nameOf = (name: string): string =>
    type === 'java.sql.Driver' ? name : name.replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase());
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      nameOf(name),
      PASSWORD.test(name) ? encodeSecret(value) : value,
    ]),
  );
}
