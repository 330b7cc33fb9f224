import { DeployError } from '../../support/errors.js';
import type { Connector } from './connector.js';
import { CONFIG_DIR, FILE_SERVICE, writeAccessMissing, type ServerFiles } from './files.js';
import type { ServerLog } from './server-log.js';

interface Feature {
  /** Any one of these will do. */
  patterns: string[];
  suggested: string;
}

export const JNDI: Feature = { patterns: ['jndi-*'], suggested: 'jndi-1.0' };
export const JDBC: Feature = { patterns: ['jdbc-*'], suggested: 'jdbc-4.3' };
export const MESSAGING_CLIENT: Feature = {
  patterns: ['messagingClient-*', 'wasJmsClient-*'],
  suggested: 'messagingClient-3.0',
};
export const MESSAGING_SERVER: Feature = {
  patterns: ['messagingServer-*', 'wasJmsServer-*'],
  suggested: 'messagingServer-3.0',
};
export const MAIL: Feature = { patterns: ['mail-*', 'javaMail-*'], suggested: 'mail-2.1' };
/** From this version on, a datasource without a type is an XA one. */
export const JDBC_4_3: Feature = { patterns: ['jdbc-4.3'], suggested: 'jdbc-4.3' };
/** The REST connector needs a servlet feature, and one server never mixes the two namespaces. */
const JAVAX_SERVLET: Feature = { patterns: ['servlet-3.*', 'servlet-4.*'], suggested: 'servlet-4.0' };
const JAKARTA_SERVLET: Feature = { patterns: ['servlet-5.*', 'servlet-6.*'], suggested: 'servlet-6.0' };

const FEATURE_SERVICE = 'com.ibm.wsspi.kernel.feature.LibertyFeature';

/** What server.xml has to provide before anything can be deployed. */
export class Requirements {
  readonly #found = new Set<Feature | 'access'>();

  constructor(
    private readonly connector: Connector,
    private readonly files: ServerFiles,
    private readonly log: ServerLog,
  ) {}

  /** Throws, with the lines to add, unless the server can take a change that needs these features. */
  async check(...features: Feature[]): Promise<void> {
    if (!this.#found.has('access'))
      await Promise.all([this.#checkWriteAccess(), this.#checkUpdates(), this.log.follow()]);
    this.#found.add('access');

    const missing: string[] = [];
    for (const feature of features) {
      if (this.#found.has(feature) || (await this.has(feature))) this.#found.add(feature);
      else missing.push(feature.suggested);
    }
    if (missing.length === 0) return;
    const lines = missing.map((name) => `<feature>${name}</feature>`).join('');
    throw new DeployError('missing-feature', `Liberty runs without ${missing.join(' and ')}.`, {
      suggestion: `Add to server.xml: <featureManager>${lines}</featureManager>`,
    });
  }

  /** Asks the runtime, since server.xml does not list the features that others bring in. */
  async has({ patterns }: Feature): Promise<boolean> {
    const [services] = await this.connector.mbeans('osgi.core:type=serviceState,*');
    if (services === undefined) return true;
    const filter = `(|${patterns.map((pattern) => `(ibm.featureName=${pattern})`).join('')})`;
    return (
      (await this.connector.invoke<unknown[]>(services, 'listServices', FEATURE_SERVICE, filter)).length > 0
    );
  }

  async eeNamespace(): Promise<'javax' | 'jakarta' | undefined> {
    const [javax, jakarta] = await Promise.all([this.has(JAVAX_SERVLET), this.has(JAKARTA_SERVLET)]);
    if (javax === jakarta) return undefined;
    return javax ? 'javax' : 'jakarta';
  }

  async isWritable(path: string): Promise<boolean> {
    const writable = (await this.connector.attribute<string[]>(FILE_SERVICE, 'WriteList')) ?? [];
    if (writable.length === 0) return false;
    const resolved = asFolder((await this.files.resolve(path)) ?? '');
    return writable.some((folder) => resolved.startsWith(asFolder(folder)));
  }

  async #checkWriteAccess(): Promise<void> {
    if (!(await this.isWritable(CONFIG_DIR))) throw writeAccessMissing();
  }

  async #checkUpdates(): Promise<void> {
    const [config] = await this.connector.config('config');
    if (config?.updateTrigger !== 'disabled') return;
    throw new DeployError('updates-disabled', 'Liberty is set to ignore changes to its configuration.', {
      suggestion: 'Set in server.xml, and restart: <config updateTrigger="mbean"/>',
    });
  }
}

function asFolder(path: string): string {
  return path.replaceAll('\\', '/').replace(/\/*$/, '/');
}
