import unzipper from 'unzipper';
import { assign, Failure, newBean } from './beans.js';
import type { ChangeManager } from './change-manager.js';
import type { Runtime } from './runtime.js';

/** Deployments and their jobs. It runs no Java: it reads what an application declares. */
export class Deployer {
  /** The Administration Server's disk. */
  readonly files = new Map<string, Buffer>();
  readonly applications = new Map();
  readonly jobs = [];
  /** Oracle does not say whether an undeploy deletes the upload. By default the worse is assumed. */
  keepsUploads = false;
  /** A new deployment waits in STATE_PREPARED, as it may in a production domain. */
  waitsForStart = false;
  /** A job does its work when this resolves. */
  beforeJob = async (): Promise<unknown> => undefined;

  constructor(
    private readonly runtime: Runtime,
    private readonly changes: ChangeManager,
  ) {}

  deploy(
    user: string,
    { name, targets, sourcePath, planPath = null, ...rest },
    upload?: { name: string; bytes: Buffer },
  ) {
    if (Object.keys(rest).length > 0) throw new Failure(400, `Unknown properties: ${Object.keys(rest)}`);
    if (!/^[\w.-]+$/.test(name)) throw new Failure(400, `Invalid application name '${name}'.`);
    if (this.beanOf(name)) throw new Failure(400, `The application '${name}' already exists.`);
    const path = upload ? `servers/AdminServer/upload/${name}/app/${upload.name}` : sourcePath;
    const bean = newBean('AppDeploymentMBean', { name, applicationName: name, sourcePath: path, planPath });
    assign(this.runtime.config, bean, { targets });
    if (upload) this.files.set(path, upload.bytes);
    if (!this.files.has(path)) throw new Failure(400, `No application files exist at ${path}.`);

    // A deployment that fails to start stays configured.
    return this.startJob(name, user, async () => {
      this.runtime.config.children.appDeployments.push(bean);
      this.applications.set(name, { ...(await describe(this.files.get(path))), state: 'STATE_PREPARED' });
      if (!this.waitsForStart) this.launch(name);
    });
  }

  undeploy(user: string, name: string) {
    const bean = this.beanOf(name);
    if (!bean) throw new Failure(404, `'${name}' was not found.`);
    return this.startJob(name, user, () => {
      const { appDeployments } = this.runtime.config.children;
      appDeployments.splice(appDeployments.indexOf(bean), 1);
      this.applications.delete(name);
      if (!this.keepsUploads && bean.sourcePath.includes('/upload/')) this.files.delete(bean.sourcePath);
    });
  }

  /** The children of domainRuntime/deploymentManager. */
  beans() {
    const appDeploymentRuntimes = [...this.applications].map(([name, application]) => ({
      name,
      getState: ({ target }) => (this.serversOf(name).includes(target) ? application.state : null),
      start: () => this.startJob(name, undefined, () => this.launch(name)),
      redeploy: (_, user) => this.startJob(name, user, () => this.launch(name)),
    }));
    return { appDeploymentRuntimes, deploymentProgressObjects: this.jobs };
  }

  activeOn(server: string) {
    return [...this.applications]
      .filter(([name, { state }]) => state === 'STATE_ACTIVE' && this.serversOf(name).includes(server))
      .map(([name, application]) => ({ name, ...application }));
  }

  private launch(name: string) {
    const application = this.applications.get(name);
    const { declares, missingClass } = application;
    application.state = 'STATE_FAILED';
    if (missingClass) throw new Error(`java.lang.ClassNotFoundException: ${missingClass}`);
    for (const server of declares ? this.serversOf(name) : []) {
      application.declaredPool = this.runtime.lookUp(declares, server)?.pool;
      if (!application.declaredPool)
        throw new Error(`javax.naming.NameNotFoundException: ${declares} on ${server}`);
    }
    application.state = 'STATE_ACTIVE';
  }

  /** With a `user`, the job needs the edit lock. In that user's open session it is put off. */
  private startJob(applicationName: string, user: string | undefined, work: () => unknown) {
    const { changes } = this;
    if (user && changes.owner && changes.owner !== user)
      throw new Failure(400, `The edit lock is held by ${changes.owner}.`);
    const job = { name: `job-${this.jobs.length}`, applicationName, rootExceptions: [], isJob: true };
    this.jobs.push(job);
    if (user && changes.owner)
      return Object.assign(job, { state: 'STATE_DEFERRED', completed: false, progress: 'pending' });

    if (user) Object.assign(changes, { owner: user, busy: true });
    void this.beforeJob()
      .then(work)
      .then(
        () => ({ state: 'STATE_COMPLETED', progress: 'success' }),
        ({ message }) => ({
          state: 'STATE_FAILED',
          progress: 'failed',
          rootExceptions: [{ message, cause: null }],
        }),
      )
      .then((ending) => {
        if (user) Object.assign(changes, { owner: undefined, busy: false });
        Object.assign(job, ending, { completed: true });
      });
    return { ...Object.assign(job, { state: 'STATE_RUNNING', completed: false, progress: 'processing' }) };
  }

  private beanOf(name: string) {
    return this.runtime.config.children.appDeployments.find((bean) => bean.name === name);
  }

  private serversOf(name: string) {
    return this.runtime.serversIn(this.beanOf(name).targets);
  }
}

async function describe(ear: Buffer) {
  const entriesOf = async (bytes: Buffer) => {
    const { files } = await unzipper.Open.buffer(bytes);
    return (path: string) => files.find((file) => file.path === path)?.buffer();
  };
  const textOf = (xml: Buffer | undefined, element: string) =>
    new RegExp(`<${element}>(.*?)</`).exec(String(xml))?.[1];
  const inEar = await entriesOf(ear);
  const descriptor = await inEar('META-INF/application.xml');
  const inWar = await entriesOf(await inEar(textOf(descriptor, 'web-uri')));
  return {
    contextRoot: textOf(descriptor, 'context-root'),
    missingClass: textOf(await inWar('WEB-INF/web.xml'), 'listener-class'),
    declares: textOf(await inWar('WEB-INF/weblogic.xml'), 'jndi-name'),
    release: /RELEASE = "(.*)"/.exec(String(await inWar('probe.jsp')))?.[1],
    page: (await inWar('index.html'))?.toString(),
  };
}
