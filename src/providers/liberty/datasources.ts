import type {
  Assessment,
  Content,
  DatabaseLogin,
  DatasourceSpec,
  Difference,
  Leftover,
  Listed,
  Proposal,
  ResourceAdapter,
} from '../../api/index.js';
import { DeployError } from '../../support/errors.js';
import { datasourceFailed, hiddenDatabaseUrl } from '../faults.js';
import { checkTuning, keptOf, overrideOf, sourceOf, wholeDatasource } from './datasource-elements.js';
import { DatasourceReader } from './datasource-reading.js';
import { Definitions, assertElement, type Definition } from './definitions.js';
import type { DriverLibraries } from './drivers.js';
import { dropInId } from './drop-ins.js';
import { RESTART_NOTE, type Liberty } from './liberty.js';
import { JDBC, JNDI } from './requirements.js';
import { quote } from './server-log.js';
import { DATASOURCE, DATASOURCE_POOL } from './setting-tables.js';
import { assertJndiName, assertLiteral } from './value-checks.js';

/** The driver has no such property, or Liberty cannot read an attribute's value. */
const VALUE_IGNORED = /^(DSRA802[01]W|CWWKG00(32|83)W)$/;

export class Datasources implements ResourceAdapter<DatasourceSpec, Definition> {
  readonly #definitions: Definitions;
  readonly #reader: DatasourceReader;

  constructor(
    private readonly liberty: Liberty,
    private readonly drivers: DriverLibraries,
  ) {
    this.#definitions = new Definitions(liberty);
    this.#reader = new DatasourceReader(liberty, this.#definitions, drivers);
  }

  settingNames(): string[] {
    return [...DATASOURCE.names(), ...DATASOURCE_POOL.names()];
  }

  async inspect({ jndiName }: Pick<DatasourceSpec, 'jndiName'>): Promise<Definition | undefined> {
    const live = await this.#definitions.boundTo(idOf(jndiName), jndiName);
    assertElement(live, 'dataSource');
    return live;
  }

  read(spec: DatasourceSpec, live: Definition, previous?: DatasourceSpec): Promise<Partial<DatasourceSpec>> {
    return this.#reader.read(spec, live, previous);
  }

  async list(): Promise<Listed<DatasourceSpec>[]> {
    const all = await this.#definitions.all('dataSource', idOf);
    return Promise.all(all.map((live) => this.#reader.listed(live)));
  }

  async assess({ spec, live, differences }: Proposal<DatasourceSpec, Definition>): Promise<Assessment> {
    if (differences.length === 0) return { differences };
    assertLiteral('user', spec.user);
    checkTuning(spec);
    const notes = live && differences.some(({ field }) => !field.endsWith('PoolSize')) ? [RESTART_NOTE] : [];
    if (!live?.adopted) {
      assertJndiName(spec.jndiName);
      // Throws for a driver that cannot give such connections.
      sourceOf(spec, live);
    }
    await this.liberty.requirements.check(JDBC, JNDI);
    if (live?.adopted) {
      const override = overrideOf(spec, live, differences);
      notes.push(
        ...(await this.#definitions.assertOverridable(idOf(spec.jndiName), live, override, spec.jndiName)),
      );
    }
    return { differences, notes };
  }

  preserve(_: DatasourceSpec, live: Definition): Promise<Definition> {
    return this.#definitions.preserve(live);
  }

  create(spec: DatasourceSpec): Promise<void> {
    return this.#write(spec, undefined, []);
  }

  update(
    spec: DatasourceSpec,
    live: Definition,
    _: Content,
    differences: readonly Difference[],
  ): Promise<void> {
    return this.liberty.states.keepRunning(live.running ?? [], () => this.#write(spec, live, differences));
  }

  async restore({ jndiName }: DatasourceSpec, before: Definition): Promise<Leftover[]> {
    await this.#definitions.restore(idOf(jndiName), before);
    return [];
  }

  async remove({ jndiName }: DatasourceSpec): Promise<Leftover[]> {
    await this.liberty.dropIns.delete(idOf(jndiName));
    return [];
  }

  async login(jndiName: string): Promise<DatabaseLogin | undefined> {
    const live = await this.inspect({ jndiName });
    if (!live?.shown) return undefined;
    const { dbUrl, user, password } = await this.#reader.login(live);
    if (dbUrl !== undefined) return { dbUrl, user, password };
    throw hiddenDatabaseUrl('Liberty', jndiName);
  }

  async #write(
    spec: DatasourceSpec,
    live: Definition | undefined,
    differences: readonly Difference[],
  ): Promise<void> {
    const { connector, log, session } = this.liberty;
    const id = idOf(spec.jndiName);
    const tail = await log.follow();
    if (live?.adopted) await this.#definitions.write(id, live, overrideOf(spec, live, differences));
    else {
      const whole = wholeDatasource(id, spec, live, await this.#libraryOf(spec));
      await this.#definitions.write(id, live, [whole], keptOf(live?.dropIn, spec));
    }
    const fault = await connector.datasourceFault({ ...live?.shown, uid: live?.adopted?.id ?? id });
    if (fault !== undefined) throw datasourceFailed('Liberty', spec.jndiName, fault);

    const names = Object.keys(spec.connectionProperties ?? {}).map((name) => name.toLowerCase());
    if (names.length === 0) return;
    const ignored = (await tail()).filter(
      ({ code, text }) => VALUE_IGNORED.test(code) && names.some((name) => text.toLowerCase().includes(name)),
    );
    if (ignored.length === 0) return;
    session.log.warn(
      'setting-passed-over',
      `Liberty ignores a connection property of ${spec.jndiName}. ${quote(ignored)}`,
    );
  }

  async #libraryOf(spec: DatasourceSpec): Promise<string> {
    const library = await this.drivers.libraryOf(spec);
    if (library !== undefined) return library;
    throw new DeployError('missing-driver', `The server has no library with the driver ${spec.driver}.`, {
      suggestion: 'Name its jar in driverJar, or its <library> in the provider option driver-library.',
    });
  }
}

function idOf(jndiName: string): string {
  return dropInId('datasource', jndiName);
}
