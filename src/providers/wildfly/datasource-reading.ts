import type { DatasourceSpec, Listed } from '../../api/index.js';
import { isSecretName } from '../../modules/secret-names.js';
import { driverClassesOf, xaDataSourceClassOf } from '../drivers.js';
import { saysHowToValidate } from './datasource-changes.js';
import {
  LOCATION_PROPERTY,
  LOGIN_PROPERTY,
  loginOf,
  OTHER_LOGINS,
  otherLoginOf,
  propertyNameIn,
  resourceTypeOf,
} from './datasource-config.js';
import { connects } from './datasource-trial.js';
import { provides } from './drivers.js';
import { isExpression, textOf } from './expressions.js';
import { boundName, portableName } from './jndi.js';
import { type LiveDatasource, resolvedLogin } from './live-datasource.js';
import { expressionNote, Settings } from './settings.js';
import { subsystemAddress, type Target } from './target.js';

export const DEFAULT_POOL = { minPoolSize: 0, maxPoolSize: 20 };

const RESERVED = [
  ...['jndi-name', 'use-java-context', 'enabled', 'driver-name', 'connection-url'],
  ...['user-name', 'password', 'min-pool-size', 'max-pool-size', ...OTHER_LOGINS],
];

export function datasourceSettings(target: Target, xa: boolean, reserved = RESERVED): Promise<Settings> {
  return Settings.of(
    target,
    [...subsystemAddress(target, 'datasources'), { [resourceTypeOf(xa)]: '*' }],
    reserved,
  );
}

/** The datasource in the spec's words. An expression counts by its value, and so stays where that is the rule's. */
export async function readAsSpec(
  target: Target,
  spec: DatasourceSpec,
  live: LiveDatasource,
  previous?: DatasourceSpec,
): Promise<Partial<DatasourceSpec>> {
  const { dbUrl, user, password } = await resolvedLogin(target, live);
  const hasDriver = live.driver !== undefined && provides(live.driver, spec.driver);
  const connectionProperties: Record<string, string> = {};
  for (const name of Object.keys(spec.connectionProperties ?? {})) {
    const text = await textOf(target, live.properties[propertyNameIn(live, name)]);
    if (text !== undefined) connectionProperties[name] = text;
  }
  const actual = {
    xa: live.xa,
    dbUrl,
    // A security domain or an authentication context hides the user too.
    user: user ?? (otherLoginOf(live) ? spec.user : ''),
    driver: hasDriver ? spec.driver : (live.driver?.['driver-class-name'] ?? undefined),
    ...(await poolSizesOf(target, live)),
    settings:
      spec.settings &&
      (await (await datasourceSettings(target, spec.xa)).read(live.attributes, spec.settings)),
    connectionProperties,
  };
  if (password !== undefined || !hasPassword(live) || spec.keepsPassword)
    return { ...actual, password: password ?? '' };

  // The server keeps the password to itself. It counts as the rule's until the rule's changes, or it stops working.
  const isSame =
    actual.user === spec.user &&
    (previous && !previous.keepsPassword
      ? previous.password === spec.password
      : await connects(target, live));
  if (isSame)
    target.session.log.info(`WildFly does not show the password of ${spec.jndiName}, which stays as it is.`);
  return { ...actual, password: isSame ? spec.password : undefined };
}

export async function listedOf(target: Target, live: LiveDatasource): Promise<Listed<DatasourceSpec>> {
  const { xa, attributes } = live;
  const jndiName = boundName((await textOf(target, attributes['jndi-name'])) ?? '');
  const { dbUrl, user } = await resolvedLogin(target, live);
  const driver = live.driver?.['driver-class-name'] ?? undefined;
  const { settings, unexpressed } = await (await datasourceSettings(target, xa)).list(attributes);
  if (settings['driver-class'] === driver) delete settings['driver-class'];
  if (settings['xa-datasource-class'] === xaDataSourceClassOf(driver ?? ''))
    delete settings['xa-datasource-class'];
  // On an empty server, recovery could not log in with this user alone.
  if (attributes['recovery-credential-reference']) delete settings['recovery-username'];
  // Otherwise the same rule would give an empty server a validation that this one lacks.
  if (!saysHowToValidate(settings)) settings['validate-on-match'] = 'false';

  const connectionProperties: Record<string, string> = {};
  for (const [name, value] of Object.entries(live.properties)) {
    if (isExpression(value) && LOCATION_PROPERTY.test(name)) unexpressed.push(expressionNote(name));
    if (LOGIN_PROPERTY.test(name) || LOCATION_PROPERTY.test(name)) continue;
    const text = isSecretName(name) ? '' : await textOf(target, value);
    if (text === undefined) unexpressed.push(`Its property ${name} stays on the server.`);
    else connectionProperties[name] = text;
    if (text && isExpression(value)) unexpressed.push(expressionNote(name));
  }

  const login = loginOf(live);
  const { 'min-pool-size': minPoolSize, 'max-pool-size': maxPoolSize } = attributes;
  for (const [field, value] of Object.entries({
    dbUrl: attributes['connection-url'],
    user: login.user,
    minPoolSize,
    maxPoolSize,
  }))
    if (isExpression(value)) unexpressed.push(expressionNote(field));
  const otherLogin = otherLoginOf(live);
  if (otherLogin)
    unexpressed.push(
      `It logs in through its ${otherLogin}, which stays. An empty server gets the rule's login.`,
    );
  if (attributes.enabled === false) unexpressed.push('It is disabled, and a deploy enables it.');
  const sizes = Object.entries(await poolSizesOf(target, live)).filter(
    ([name, size]) => size !== DEFAULT_POOL[name as keyof typeof DEFAULT_POOL],
  );
  return {
    spec: {
      jndiName: portableName(jndiName),
      xa,
      dbUrl,
      user,
      driver: driver && (driverClassesOf(driver)?.driver ?? driver),
      ...Object.fromEntries(sizes),
      settings,
      connectionProperties,
    },
    jndiNames: [jndiName],
    hasPassword: hasPassword(live),
    unexpressed,
  };
}

function hasPassword(live: LiveDatasource): boolean {
  return loginOf(live).password !== undefined || otherLoginOf(live) !== undefined;
}

async function poolSizesOf(target: Target, { attributes }: LiveDatasource): Promise<typeof DEFAULT_POOL> {
  return {
    minPoolSize: Number((await textOf(target, attributes['min-pool-size'])) ?? DEFAULT_POOL.minPoolSize),
    maxPoolSize: Number((await textOf(target, attributes['max-pool-size'])) ?? DEFAULT_POOL.maxPoolSize),
  };
}
