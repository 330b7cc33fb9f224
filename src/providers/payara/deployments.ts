import type { ApplicationSpec, Archive } from '../../api/index.js';
import { uploadOf } from '../../http/upload.js';
import { DeployError } from '../../support/errors.js';
import { plainName, shortHash } from '../plain-name.js';
import { CommandFailure, TARGET, TARGET_PATH, type AdminApi } from './admin-api.js';
import { Configuration } from './configuration.js';
import { propertyList } from './values.js';

/** One version of an application on the server. */
export interface Deployment {
  /** `Orders:2.0-1a2b3c4d5e6f`, or whatever someone else called it. */
  name: string;
  /** Absent when something else deployed it. */
  version?: string;
  sha256?: string;
  /** Undefined where it is deployed only to other targets. */
  enabled?: boolean;
}

const APPLICATIONS = 'applications/application';
const CHECKSUM_PROPERTY = 'ear-deploy-sha256';
const LONGEST_TAG = 30;

/** Payara allows few characters in a version, so the free text goes into the description. */
export function deploymentNameOf({ name, version, sha256 }: ApplicationSpec): string {
  const tag = version.replace(/[^A-Za-z0-9.]+/g, '_').slice(0, LONGEST_TAG);
  return `${stemOf(name)}:${tag}-${shortHash(sha256 + version, 12)}`;
}

export class Deployments {
  constructor(private readonly api: AdminApi) {}

  /** Every version of the application. At most one is enabled. */
  async of(applicationName: string): Promise<Deployment[]> {
    const [applications, server] = await Promise.all([
      Configuration.read(this.api, 'applications'),
      Configuration.read(this.api, `servers.server.${TARGET}`),
    ]);
    // An application's own `enabled` is true even while it is disabled.
    const references = server.all('application-ref', 'ref');
    return [...applications.all('application', 'name')]
      .filter(([name]) => name.split(':')[0] === stemOf(applicationName))
      .map(([name, settings]) => {
        const sha256 = settings[`property.${CHECKSUM_PROPERTY}`];
        const reference = references.get(name);
        return {
          name,
          version: sha256 && settings.description,
          sha256,
          enabled: reference && reference.enabled === 'true',
        };
      });
  }

  /** False for one that failed when the server started, although it is still listed as enabled. */
  async isLoaded(name: string): Promise<boolean> {
    const reply = await this.api.get(`list the modules of ${name}`, `${pathOf(name)}/list-sub-components`);
    return (reply?.children?.length ?? 0) > 0;
  }

  /** Disabled, so that the live version goes on serving whatever is wrong with this one. */
  async add(spec: ApplicationSpec, ear: Archive): Promise<void> {
    const file = { fileName: `${stemOf(spec.name)}.ear`, content: uploadOf(ear, this.api.session.log) };
    const fields = {
      name: deploymentNameOf(spec),
      target: TARGET,
      enabled: 'false',
      description: spec.version,
      properties: propertyList({ [CHECKSUM_PROPERTY]: spec.sha256 }),
    };
    await this.api.upload('accept the EAR', APPLICATIONS, file, fields).catch(asApplicationFailure);
  }

  /** Disables the other versions, and does not bring them back if this one fails. */
  async enable(name: string): Promise<void> {
    await this.api
      .post(`start ${name}`, `${pathOf(name)}/enable`, { target: TARGET })
      .catch(asApplicationFailure);
  }

  async disable(name: string): Promise<void> {
    if (await this.isLoaded(name)) {
      await this.api.post(`stop ${name}`, `${pathOf(name)}/disable`, { target: TARGET });
    } else {
      // The command refuses an application that is not loaded.
      await this.api.post(`disable ${name}`, `${TARGET_PATH}/application-ref/${encodeURIComponent(name)}`, {
        enabled: 'false',
      });
    }
  }

  async delete(name: string): Promise<void> {
    await this.api.delete(`undeploy ${name}`, pathOf(name), { target: TARGET });
  }
}

function stemOf(name: string): string {
  return plainName(name, /^\w[\w.-]*$/);
}

function pathOf(name: string): string {
  return `${APPLICATIONS}/${encodeURIComponent(name)}`;
}

function asApplicationFailure(error: unknown): never {
  throw error instanceof CommandFailure ? applicationFailure(error.message) : error;
}

export function applicationFailure(message: string): DeployError {
  return new DeployError('application-failed', message, {
    suggestion: "The server's server.log has the stack trace.",
  });
}
