import { randomBytes } from 'node:crypto';
import { request } from '../../scripts/lib/request.mjs';
import { type Inputs, runCli } from '../support/cli.js';
import { tempFolder } from '../support/folders.js';
import type { Database, Databases } from './databases.js';
import { type ProbeContent, probeEar } from './probe-ear.js';
import type { ConformingServer } from './server.js';

export interface Surroundings {
  server: ConformingServer;
  databases: Databases;
  directory: { host: string; port: number; suffix: string; bindDn: string; password: string };
  driverJar: Buffer;
  subjects: Subject[];
}

type Run = Awaited<ReturnType<typeof runCli>>;

/** Fails with the run's whole log, which is what explains a wrong status. */
export function expectStatus(run: Run, ...statuses: string[]) {
  if (statuses.includes(run.report?.status)) return;
  throw new Error(`Expected ${statuses.join(' or ')}, but the run was ${run.report?.status}:\n${run.stderr}`);
}

/** One application with names, a database and a state of its own, so that it meets nothing else on the server. */
export class Subject {
  readonly id = `probe${randomBytes(3).toString('hex')}`;
  appName = this.id;
  database!: Database;
  private readonly state = tempFolder();

  private constructor(private readonly surroundings: Surroundings) {}

  static async create(surroundings: Surroundings, password = 'first-secret-Lm52x') {
    const subject = new Subject(surroundings);
    subject.database = await surroundings.databases.create(subject.id, password);
    surroundings.subjects.push(subject);
    return subject;
  }

  jndi(folder: 'jdbc' | 'jms', name: string) {
    return `${folder}/${this.id}${name}`;
  }

  /** Its login comes from outside the EAR, so that it can change while the application stays as it is. */
  datasource(name: string, fields = {}) {
    return {
      kind: 'datasource',
      xaType: 'NONXA',
      jndiName: this.jndi('jdbc', name),
      user: '${DB_USER}',
      passWord: '${DB_PASSWORD}',
      dbUrl: '${DB_URL}',
      driver: 'org.postgresql.Driver',
      driverJar: 'etc/postgresql.jar',
      ...fields,
    };
  }

  jms(destType: 'QUEUE' | 'TOPIC', name: string, fields = {}) {
    return {
      kind: 'jms',
      destType,
      serverName: `${this.id}Server`,
      resName: `${this.id}Module`,
      connFactory: `${this.id}Factory`,
      facJndiName: this.jndi('jms', 'Factory'),
      destName: this.id + name,
      destJndiName: this.jndi('jms', name),
      ...fields,
    };
  }

  application(version: string, fields = {}) {
    return { kind: 'application', appName: this.appName, version, ...fields };
  }

  /** The application declares the rule's datasource `Main`, if it has one. */
  ear(release: string, modules: Record<string, unknown>[], content: Partial<ProbeContent> = {}) {
    const main = this.jndi('jdbc', 'Main');
    const declares = modules.some(({ jndiName }) => jndiName === main) ? main : undefined;
    const driver = modules.some(({ driverJar }) => driverJar) && {
      'etc/postgresql.jar': this.surroundings.driverJar,
    };
    const files = { ...driver, ...content.files };
    return probeEar({ contextRoot: this.id, release, declares, modules, ...content, files });
  }

  async run(command: string, options: Inputs = {}, database = this.database) {
    const { server, directory } = this.surroundings;
    const all = {
      ...server.options,
      application: this.id,
      state: this.state,
      'ldap-bind-dn': directory.bindDn,
      'ldap-password': directory.password,
      vars: { DB_URL: database.jdbcUrl, DB_USER: database.user },
      secrets: { DB_PASSWORD: database.password },
      ...options,
    };
    const run = await runCli([command, '--json'], { options: all });
    expect(run.log).not.toContain(database.password);
    return run;
  }

  async deploy(ear: string, database = this.database) {
    const run = await this.run('deploy', { ear }, database);
    expectStatus(run, 'deployed');
    return run;
  }

  /** The answer on which every server has to agree. */
  async ask(query: Record<string, string>, urls?: string[], page?: string) {
    return [...new Set(await this.answers(query, urls, page))].join(' and ');
  }

  /** From each server the page's answer, or its status and text if that is not 200. */
  async answers(query: Record<string, string>, urls = this.surroundings.server.httpUrls, page = 'probe.jsp') {
    const answers: string[] = [];
    for (const url of urls) {
      const { status, text } = await request(`${url}/${this.id}/${page}?${new URLSearchParams(query)}`);
      answers.push(status === 200 ? text.trim() : status === 404 ? 'not found' : `HTTP ${status}: ${text}`);
    }
    return answers;
  }

  /** The release that answers, and the login of the datasource that it declares. */
  async serving() {
    return { release: await this.ask({ ask: 'release' }), login: await this.ask({ ask: 'login' }) };
  }

  async boundAmong(names: string[]) {
    const bound = [];
    for (const name of names) {
      if ((await this.ask({ ask: 'binding', name })) !== 'unbound') bound.push(name);
    }
    return bound;
  }

  /** `send` leaves a message, and `receive` takes one; with a text it first sends that. */
  exchange(ask: 'send' | 'receive', name: string, text?: string, factory = this.jndi('jms', 'Factory')) {
    return this.ask(
      { ask, factory, name, ...(text && { text }) },
      this.surroundings.server.httpUrls.slice(0, 1),
    );
  }
}
