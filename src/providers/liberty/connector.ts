import type { HttpClient, HttpClientOptions, HttpRequest, HttpResponse, Session } from '../../api/index.js';
import { DeployError } from '../../support/errors.js';
import { poll } from '../../support/wait.js';
import { assertAdmitted } from '../basic-endpoint.js';
import { noManagementApi, SERVER_ERROR } from '../faults.js';

/** An element of the running configuration, as the config API shows it. */
export interface ConfigElement {
  uid?: string;
  id?: string;
  [attribute: string]: unknown;
}

/** What the config API shows in place of a secret. */
export const MASKED = '******';
export const JMX_ROOT = '/IBMJMXConnectorREST';

const CONFIG_ROOT = '/ibm/api/config';
const LONGEST_QUOTE = 300;
const RELIST_LIMIT_MS = 10_000;
const ACCESS_ADVICE = {
  forbidden:
    'Give the user its role in server.xml: <administrator-role><user>NAME</user></administrator-role>',
  redirected: {
    message: 'Liberty offers its management API over https only.',
    suggestion: "Set url to the server's https port, such as https://host:9443.",
  },
};

/** Liberty's REST connector: MBeans, the config API and the validation API. */
export class Connector {
  readonly http: HttpClient;
  #systemProperties?: Map<string, string>;

  constructor(
    readonly clientOptions: HttpClientOptions,
    readonly session: Session,
  ) {
    this.http = session.http(clientOptions);
  }

  /** Resolves for any reply but a refused login or a redirect. */
  async send(request: HttpRequest): Promise<HttpResponse> {
    const reply = await this.http.request(request);
    assertAdmitted('Liberty', this.clientOptions, reply.status, ACCESS_ADVICE);
    return reply;
  }

  /** The names of the MBeans that match a pattern. */
  async mbeans(pattern: string): Promise<string[]> {
    const reply = await this.send({ path: `${JMX_ROOT}/mbeans`, query: { objectName: pattern } });
    if (reply.status === 404) {
      throw noManagementApi(
        "There is no Liberty REST connector at the server's URL.",
        'For traditional WebSphere, set provider to was. For Liberty, check url, and add to server.xml: <featureManager><feature>restConnector-2.0</feature></featureManager>',
      ).formerly('missing-feature');
    }
    if (reply.status !== 200) throw refusal('list its MBeans', reply);
    return (reply.json() as { objectName: string }[]).map(({ objectName }) => objectName);
  }

  /** Undefined if there is no such MBean. */
  async attribute<T>(mbean: string, name: string): Promise<T | undefined> {
    const reply = await this.send({ path: `${mbeanPath(mbean)}/attributes/${name}` });
    if (reply.status === 200) return (reply.json() as { value: T }).value;
    if (exceptionOf(reply).includes('InstanceNotFoundException')) return undefined;
    throw refusal(`read ${name} of ${mbean}`, reply);
  }

  /** Those of the running JVM, read once. */
  async systemProperties(): Promise<ReadonlyMap<string, string>> {
    if (!this.#systemProperties) {
      type Row = { key: string; value: string };
      const rows = await this.attribute<Row[]>('java.lang:type=Runtime', 'SystemProperties');
      this.#systemProperties = new Map(rows?.map(({ key, value }) => [key, value]));
    }
    return this.#systemProperties;
  }

  /** Only for operations that are safe to repeat. */
  async invoke<T>(mbean: string, operation: string, ...args: (string | boolean)[]): Promise<T> {
    const params = args.map((value) => ({
      value: String(value),
      type: typeof value === 'string' ? 'java.lang.String' : 'java.lang.Boolean',
    }));
    const signature = args.map((value) => (typeof value === 'string' ? 'java.lang.String' : 'boolean'));
    const reply = await this.send({
      method: 'POST',
      path: `${mbeanPath(mbean)}/operations/${operation}`,
      body: { json: { params, signature } },
      repeatable: true,
    });
    if (reply.status !== 200) throw refusal(`run ${operation}`, reply);
    return (reply.json() as { value: T }).value;
  }

  /** Every element of this name in the running configuration. */
  config(element: string): Promise<ConfigElement[]> {
    return this.#elements(`list its ${element} elements`, { path: `${CONFIG_ROOT}/${element}` });
  }

  /** The elements of any name that are bound to a JNDI name. */
  async boundTo(jndiName: string): Promise<ConfigElement[]> {
    const found = await this.#elements(`look for ${jndiName}`, {
      path: `${CONFIG_ROOT}/`,
      query: { jndiName },
    });
    return found.filter((element) => element.jndiName === jndiName);
  }

  /** Has the server connect. Resolves to the reason if it cannot. */
  async datasourceFault({ uid = '', containerAuthDataRef }: ConfigElement): Promise<string | undefined> {
    const reply = await this.send({
      path: `/ibm/api/validation/dataSource/${encodeURIComponent(uid)}`,
      query: containerAuthDataRef ? { auth: 'container' } : undefined,
    });
    if (reply.status !== 200) throw refusal('test the datasource', reply);
    const { successful, failure } = reply.json() as { successful?: boolean; failure?: { message?: string } };
    return successful ? undefined : (failure?.message ?? 'it gave no reason');
  }

  async #elements(action: string, request: HttpRequest): Promise<ConfigElement[]> {
    const ask = async (): Promise<HttpResponse | undefined> => {
      const answer = await this.send(request);
      // The API fails if an update deletes an element while it is being listed.
      return answer.status === 500 && answer.text().includes('IllegalStateException') ? undefined : answer;
    };
    const reply =
      (await poll(ask, { signal: this.session.signal, timeoutMs: RELIST_LIMIT_MS })) ??
      (await this.send(request));
    if (reply.status === 200) return [reply.json() as ConfigElement | ConfigElement[]].flat();
    // Any other 404 is the API itself missing, which must not pass for an absent resource.
    if (reply.status === 404 && reply.text().includes('CWWKO1500E')) return [];
    throw refusal(action, reply);
  }
}

/** A nested element, or one that an attribute such as `jdbcDriverRef` refers to. */
export function nestedIn(parent: ConfigElement | undefined, name: string): ConfigElement | undefined {
  const [nested] = [parent?.[name]].flat();
  return typeof nested === 'object' && nested !== null ? (nested as ConfigElement) : undefined;
}

/** The attributes that have a plain value. */
export function textsOf(shown: ConfigElement | undefined): Record<string, string | undefined> {
  const plain = Object.entries(shown ?? {}).filter(
    ([, value]) => value !== undefined && typeof value !== 'object',
  );
  return Object.fromEntries(plain.map(([name, value]) => [name, String(value)]));
}

function mbeanPath(name: string): string {
  return `${JMX_ROOT}/mbeans/${encodeURIComponent(name)}`;
}

function errorBodyOf(reply: HttpResponse): { error?: string; throwable?: string } {
  try {
    return reply.json() ?? {};
  } catch {
    return {};
  }
}

/** The Java exception in an error reply. It is serialised, but its class names can be read. */
export function exceptionOf(reply: HttpResponse): string {
  return Buffer.from(errorBodyOf(reply).throwable ?? '', 'base64').toString('latin1');
}

export function refusal(action: string, reply: HttpResponse): DeployError {
  const text = errorBodyOf(reply).error ?? reply.text().replace(/<style>.*?<\/style>|<[^>]*>/gs, ' ');
  const reason = text.replace(/\s+/g, ' ').trim().slice(0, LONGEST_QUOTE);
  return new DeployError(SERVER_ERROR, `Liberty did not ${action} (HTTP ${reply.status}): ${reason}`);
}
