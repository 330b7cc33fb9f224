import { isDeepStrictEqual } from 'node:util';
import type {
  Assessment,
  DatabaseLogin,
  DatasourceSpec,
  Difference,
  Leftover,
  Resources,
} from '../../api/index.js';
import { differencesBetween } from '../../support/differences.js';
import { DeployError } from '../../support/errors.js';
import {
  addressIn,
  addSteps,
  assertXaPossible,
  configOf,
  converted,
  type DatasourceConfig,
  loginOf,
  newConfig,
  otherLoginOf,
  resourceTypeOf,
  withFields,
} from './datasource-config.js';
import { reasonToKeep, type ResourceServices } from './dependants.js';
import { chooseDriver, type InstalledDriver, missingDriver, provides, readDrivers } from './drivers.js';
import { expressionIn, plainTextOf, textOf } from './expressions.js';
import { OperationError } from './failures.js';
import { assertBindable, binderServiceOf, boundName, safeName, shortHash } from './jndi.js';
import { type Address, type Attributes, type Operation, operation, readChildren } from './operation.js';
import { changeLive, reloadIfPending, withPendingReload } from './reload.js';
import { Replacer, WITHOUT_RELOAD } from './replacement.js';
import type { PropertiesByName } from './system-properties.js';
import { chosenServers, subsystemAddress, type Target } from './target.js';

interface LiveDatasource extends DatasourceConfig {
  /** The driver that it names, if the server has it. */
  driver?: InstalledDriver;
  /** A replacement was cut short, so it may be configured and yet dead. */
  interrupted?: boolean;
}

interface Survey {
  live?: LiveDatasource;
  all: DatasourceConfig[];
  drivers: InstalledDriver[];
}

type ByName = Record<string, Attributes>;

export class Datasources implements Resources<DatasourceSpec, LiveDatasource> {
  constructor(private readonly target: Target) {}

  async inspect({ jndiName }: DatasourceSpec): Promise<LiveDatasource | undefined> {
    return (await this.survey(jndiName)).live;
  }

  async assess(spec: DatasourceSpec, live: LiveDatasource | undefined): Promise<Assessment> {
    assertBindable(spec.jndiName, ['java:/', 'java:jboss/']);
    const assessment: Assessment = { differences: await this.compare(spec, live) };
    if (assessment.differences.length === 0) return assessment;
    if (spec.xa) {
      const driver = chooseDriver((await this.survey(spec.jndiName)).drivers, spec.driver);
      assertXaPossible(spec, driver);
    }
    if (live !== undefined) {
      Object.assign(assessment, await this.replacer(spec).assess(servicesOf(live, spec)));
      const otherLogin = otherLoginOf(live);
      if (otherLogin && assessment.differences.some(({ field }) => field === 'password')) {
        assessment.notes = [...(assessment.notes ?? []), `The rule's login replaces its ${otherLogin}.`];
      }
    }
    return withPendingReload(this.target, assessment);
  }

  async create(spec: DatasourceSpec): Promise<void> {
    const { live, all, drivers } = await this.survey(spec.jndiName);
    if (live !== undefined) return this.update(spec);
    const [name, otherName] = resourceNamesOf(spec);
    const base = newConfig(all.some((each) => each.name === name) ? otherName : name, spec);
    const config = withFields(
      base,
      spec,
      await this.changedFields(spec, undefined),
      driverFor(spec, drivers),
    );
    await reloadIfPending(this.target);
    await changeLive(this.target, `create the datasource ${spec.jndiName}`, addSteps(this.subsystem, config));
    await this.testConnection(spec, config);
  }

  async update(spec: DatasourceSpec): Promise<void> {
    const { live, all, drivers } = await this.survey(spec.jndiName);
    if (live === undefined) return this.create(spec);
    const fields = await this.changedFields(spec, live);
    const driver = live.driver && !fields.has('driver') ? live.driver : driverFor(spec, drivers);
    const base = live.xa === spec.xa ? live : converted(live, await this.settingsOf(spec.xa));
    const config = withFields(base, spec, fields, driver);
    await this.removeTrial(spec, all);
    await this.replacer(spec).replace({
      title: `datasource ${spec.jndiName}`,
      services: servicesOf(live, spec),
      steps: [this.removal(live), ...addSteps(this.subsystem, config)],
      rehearse: () => this.rehearse(spec, config),
      check: () => this.testConnection(spec, config),
    });
  }

  async restore(spec: DatasourceSpec, before: LiveDatasource): Promise<Leftover[]> {
    this.mask(before);
    const { live, all } = await this.survey(spec.jndiName);
    await this.removeTrial(spec, all);
    if (live && !live.interrupted && isSame(live, before)) return [];
    await this.replacer(spec).replace({
      title: `datasource ${spec.jndiName}`,
      services: live && servicesOf(live, spec),
      steps: [...(live ? [this.removal(live)] : []), ...addSteps(this.subsystem, before)],
    });
    return [];
  }

  async remove(spec: DatasourceSpec): Promise<Leftover[]> {
    const { live } = await this.survey(spec.jndiName);
    if (live === undefined) return [];
    const reason = resourceNamesOf(spec).includes(live.name)
      ? await reasonToKeep(this.target, servicesOf(live, spec))
      : `someone else created it, as ${live.name}`;
    if (reason)
      return [{ message: `The datasource ${spec.jndiName} stays, since ${reason}.`, harmless: true }];
    await this.removeNow(`remove the datasource ${spec.jndiName}`, live);
    return [];
  }

  async databaseLogin(jndiName: string): Promise<DatabaseLogin | undefined> {
    const { live } = await this.survey(jndiName);
    if (live === undefined) return undefined;
    const { dbUrl, user, password } = await this.resolvedLogin(live);
    if (dbUrl !== undefined) return { dbUrl, user, password };
    throw new DeployError('datasource-url-unknown', `WildFly gives no URL for the datasource ${jndiName}.`, {
      suggestion: 'Give the sql module a dbUrl, user and passWord of its own.',
    });
  }

  private get subsystem(): Address {
    return subsystemAddress(this.target, 'datasources');
  }

  private replacer({ jndiName }: Pick<DatasourceSpec, 'jndiName'>): Replacer {
    return new Replacer(this.target, boundName(jndiName));
  }

  /** A datasource is known by its JNDI name: whoever created it chose the resource's name. */
  private async survey(jndiName: string): Promise<Survey> {
    const replacer = this.replacer({ jndiName });
    const read = (xa: boolean): Operation =>
      readChildren(this.subsystem, resourceTypeOf(xa), { recursive: true, 'include-defaults': false });
    const [plain, xa, installed, properties] = await this.target.management.readAll<
      [ByName, ByName, InstalledDriver[] | null, PropertiesByName]
    >('list its datasources', [read(false), read(true), readDrivers(this.target), replacer.readMarker()]);
    const drivers = installed ?? [];
    const all = [
      ...Object.entries(plain).map(([name, resource]) => configOf(name, false, resource)),
      ...Object.entries(xa).map(([name, resource]) => configOf(name, true, resource)),
    ];
    const matches: DatasourceConfig[] = [];
    for (const config of all) {
      const name = await textOf(this.target, config.attributes['jndi-name']);
      if (name !== undefined && boundName(name) === boundName(jndiName)) matches.push(config);
    }
    const config = matches.find(({ attributes }) => attributes.enabled !== false) ?? matches[0];
    if (config === undefined) return { all, drivers };
    this.mask(config);
    const driverName = await textOf(this.target, config.attributes['driver-name']);
    const driver = drivers.find((each) => each['driver-name'] === driverName);
    return { all, drivers, live: { ...config, driver, interrupted: replacer.wasInterrupted(properties) } };
  }

  private mask(config: DatasourceConfig): void {
    const { password } = loginOf(config);
    const text = plainTextOf(password);
    if (text) for (const form of [text, expressionIn(password) ?? text]) this.target.session.mask(form);
  }

  private async resolvedLogin(config: DatasourceConfig): Promise<Partial<DatabaseLogin>> {
    const login = loginOf(config);
    const password = await textOf(this.target, login.password);
    if (password) this.target.session.mask(password);
    return {
      dbUrl: await textOf(this.target, login.dbUrl),
      user: await textOf(this.target, login.user),
      password,
    };
  }

  private async compare(spec: DatasourceSpec, live: LiveDatasource | undefined): Promise<Difference[]> {
    const { dbUrl, user, password, driver, minPoolSize, maxPoolSize } = spec;
    const wanted = { xaType: xaTypeOf(spec), dbUrl, user, password, driver, minPoolSize, maxPoolSize };
    if (live === undefined) return differencesBetween(undefined, wanted);
    const setting = (name: string): Promise<string | undefined> => textOf(this.target, live.attributes[name]);
    const login = await this.resolvedLogin(live);
    const actual = {
      xaType: xaTypeOf(live),
      dbUrl: login.dbUrl,
      user: login.user ?? '',
      password: login.password ?? (otherLoginOf(live) ? undefined : ''),
      driver:
        live.driver && provides(live.driver, driver)
          ? driver
          : (live.driver?.['driver-class-name'] ?? undefined),
      minPoolSize: (await setting('min-pool-size')) ?? 0,
      maxPoolSize: (await setting('max-pool-size')) ?? 20,
      enabled: (await setting('enabled')) ?? true,
      state: live.interrupted ? 'half changed' : 'running',
    };
    return differencesBetween(actual, { ...wanted, enabled: true, state: 'running' });
  }

  private async changedFields(spec: DatasourceSpec, live: LiveDatasource | undefined): Promise<Set<string>> {
    return new Set((await this.compare(spec, live)).map(({ field }) => field));
  }

  private async settingsOf(xa: boolean): Promise<string[]> {
    const description = await this.target.management.read<{ 'request-properties': object }>(
      'describe its datasources',
      operation([...this.subsystem, { [resourceTypeOf(xa)]: '*' }], 'read-operation-description', {
        name: 'add',
      }),
    );
    return Object.keys(description['request-properties']);
  }

  /** Tries the new settings under another name, so that a wrong password stops no application. */
  private async rehearse(spec: DatasourceSpec, config: DatasourceConfig): Promise<void> {
    const name = trialNameOf(spec);
    const attributes = { ...config.attributes, 'jndi-name': `java:/${name}`, 'pool-prefill': false };
    const trial = {
      ...config,
      name,
      attributes: config.xa ? { ...attributes, 'no-recovery': true } : attributes,
    };
    await changeLive(this.target, `try the datasource ${spec.jndiName}`, addSteps(this.subsystem, trial));
    await this.testConnection(spec, trial);
    await this.removeTrial(spec, [trial]);
  }

  private async removeTrial(spec: DatasourceSpec, all: readonly DatasourceConfig[]): Promise<void> {
    const trial = all.find(({ name }) => name === trialNameOf(spec));
    if (trial) await this.removeNow(`remove the datasource ${trial.name}`, trial);
  }

  private removeNow(intent: string, config: DatasourceConfig): Promise<void> {
    return changeLive(this.target, intent, [this.removal(config)], { headers: WITHOUT_RELOAD });
  }

  private removal(config: DatasourceConfig): Operation {
    return operation(addressIn(this.subsystem, config), 'remove');
  }

  private async testConnection(spec: DatasourceSpec, config: DatasourceConfig): Promise<void> {
    for (const server of chosenServers(this.target)) {
      const address = addressIn([...server.address, { subsystem: 'datasources' }], config);
      try {
        await this.target.management.read('test a connection', operation(address, 'test-connection-in-pool'));
      } catch (error) {
        if (!(error instanceof OperationError)) throw error;
        throw new DeployError(
          'datasource-unreachable',
          `The datasource ${spec.jndiName} cannot connect from ${server.name}: ${error.description}`,
          {
            suggestion:
              'Check dbUrl, user and passWord, and that the server can reach the database. A passWord that an older generator scrambled is taken as plain text: override it with the option set.',
          },
        );
      }
    }
  }
}

function driverFor(spec: DatasourceSpec, drivers: readonly InstalledDriver[]): InstalledDriver {
  const driver = chooseDriver(drivers, spec.driver);
  if (driver === undefined) throw missingDriver(spec);
  return driver;
}

/** The name of a new datasource, and the one that it gets if that is taken. */
function resourceNamesOf({ jndiName }: DatasourceSpec): [string, string] {
  const bound = boundName(jndiName);
  const name = safeName(bound.slice(bound.lastIndexOf('/') + 1));
  return [name, `${name}-${shortHash(bound)}`];
}

function trialNameOf({ jndiName }: DatasourceSpec): string {
  return `ear-deploy-trial-${shortHash(boundName(jndiName))}`;
}

function servicesOf({ name }: DatasourceConfig, { jndiName }: DatasourceSpec): ResourceServices {
  return {
    jndiNames: [jndiName],
    names: [
      `org.wildfly.data-source.${name}`,
      `jboss.data-source.reference-factory.${name}`,
      `jboss.data-source.${binderServiceOf(jndiName)}`,
    ],
    partPrefix: 'jboss.data-source.',
  };
}

function xaTypeOf({ xa }: { xa: boolean }): string {
  return xa ? 'XA' : 'NONXA';
}

function isSame(one: DatasourceConfig, other: DatasourceConfig): boolean {
  return (['name', 'xa', 'attributes', 'properties'] as const).every((key) =>
    isDeepStrictEqual(one[key], other[key]),
  );
}
