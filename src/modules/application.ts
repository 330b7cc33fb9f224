import type { ApplicationSpec, LiveApplication, ModuleKind, PlanContext, Session } from '../api/index.js';
import { healthFault, waitUntilHealthy, type HealthCheck } from './health.js';
import {
  TARGET_URL,
  planResource,
  reachServer,
  undoResource,
  type ResourceRecord,
  type ResourceSort,
} from './server-resource.js';

type ApplicationFields = {
  targetUrl: string;
  appName: string;
  version: string;
  healthUrl?: string;
  healthTimeout?: number;
};

/** An application that is expected to serve. */
interface Serving {
  url: string;
  name: string;
  health?: HealthCheck;
}

const DEFAULT_HEALTH_SECONDS = 60;

const APPLICATIONS: ResourceSort<ApplicationSpec, LiveApplication> = {
  label: 'application',
  nameOf: ({ name }) => name,
  of: ({ applications }) => applications,
  whenNotOurs: 'remove',
};

function healthCheckOf({ healthUrl, healthTimeout }: Partial<ApplicationFields>): HealthCheck | undefined {
  if (healthUrl === undefined) return undefined;
  return { url: healthUrl, timeoutSeconds: healthTimeout ?? DEFAULT_HEALTH_SECONDS };
}

async function assertServing({ url, name, health }: Serving, session: Session): Promise<void> {
  await (await session.server(url)).assertRunning(name);
  if (health) await waitUntilHealthy(health, session);
}

/** How the live version shows that it works, so that a rollback demands no more of it than that. */
async function servingNow(
  fields: ApplicationFields,
  { session, previous }: PlanContext,
): Promise<Serving | undefined> {
  const serving = { url: fields.targetUrl, name: fields.appName };
  try {
    await assertServing(serving, session);
  } catch {
    session.signal.throwIfAborted();
    return undefined;
  }
  const earlier = previous.find(
    (module) =>
      module.type === 'application' &&
      module.fields.appName === fields.appName &&
      module.fields.targetUrl === fields.targetUrl,
  );
  for (const health of [healthCheckOf(earlier?.fields ?? {}), healthCheckOf(fields)]) {
    if (health && (await healthFault(health.url, session)) === undefined) return { ...serving, health };
  }
  return serving;
}

export const applicationKind: ModuleKind<
  ApplicationFields,
  ResourceRecord<ApplicationSpec, LiveApplication>
> = {
  element: 'application',
  keyword: 'APPLICATION',
  description: 'The EAR itself, deployed and started.',
  fields: [
    TARGET_URL,
    {
      name: 'appName',
      required: true,
      positional: true,
      description: "The application's name on the server.",
    },
    { name: 'version', required: true, positional: true, description: 'Free text, such as Release v1.0.' },
    { name: 'healthUrl', description: 'A URL that answers with a 2xx status once the application works.' },
    {
      name: 'healthTimeout',
      type: 'integer',
      min: 1,
      description: `Seconds to wait for healthUrl; ${DEFAULT_HEALTH_SECONDS} by default.`,
    },
  ],

  check({ fields: { healthUrl } }, context) {
    if (healthUrl === undefined) return;
    const url = URL.canParse(healthUrl) ? new URL(healthUrl) : undefined;
    if (url && /^https?:$/.test(url.protocol) && url.username === '' && url.password === '') return;
    context.report({
      severity: 'error',
      code: 'bad-health-url',
      field: 'healthUrl',
      message: `"${healthUrl}" is not an http or https URL without a login.`,
      suggestion: 'Write it like https://host:8443/orders/health.',
    });
  },

  target: ({ appName, targetUrl }) => [appName, targetUrl].filter(Boolean).join(' on '),
  release: ({ appName, version }) => ({ name: appName, version }),

  async plan({ fields }, context) {
    const { targetUrl: url, appName: name, version } = fields;
    const spec = { name, version, sha256: (await context.ear.digests()).sha256 };
    const { key, live, changes } = await planResource(APPLICATIONS, url, spec, context);
    return {
      changes,
      liveVersion: live && (live.version ?? 'unknown'),
      witness: live && (await servingNow(fields, context)),
      adopted: changes.length === 0 ? { key, undo: { sort: APPLICATIONS.label, url, spec } } : undefined,
    };
  },

  verify: ({ fields }, session) =>
    assertServing({ url: fields.targetUrl, name: fields.appName, health: healthCheckOf(fields) }, session),
  reach: reachServer,
  undo: (record, context) => undoResource(APPLICATIONS, record, context),
  confirm: (witness, session) => assertServing(witness as Serving, session),
};
