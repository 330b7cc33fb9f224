import type {
  HttpClient,
  HttpClientOptions,
  HttpRequest,
  HttpResponse,
  Session,
  Upload,
} from '../../api/index.js';
import { assertAdmitted } from '../basic-endpoint.js';
import { CommandFailure, complaintsIn, replyIn, skippedInstanceIn, type Reply } from './reply.js';

type Fields = Record<string, string>;

/** Where applications run. */
export interface Target {
  name: string;
  /** A `server` is the admin server or a standalone instance. */
  kind: 'server' | 'cluster' | 'deployment-group';
  /** The names of its servers. */
  instances: string[];
}

export const ADMIN_SERVER = 'server';

const ADMIN_TARGET: Target = { name: ADMIN_SERVER, kind: 'server', instances: [ADMIN_SERVER] };
const ROOT = '/management/domain/';
const FAILED_ON = /(?:on server|for result from) instance ([^\s:]+)/;
const ACCESS_ADVICE = {
  forbidden: 'For access from another host, run asadmin enable-secure-admin.',
  redirected: {
    message: 'Payara has secure admin on, and answers over https only.',
    suggestion:
      'Start url with https://. For the stock certificate also set ca-file, and tls-server-name to localhost.',
  },
};

/** The REST admin API. A path is below /management/domain/ unless it starts with a slash. */
export class AdminApi {
  readonly #http: HttpClient;
  readonly #reportedAsStopped = new Set<string>();
  #remembered?: { operation: AbortSignal; replies: Map<string, Reply | undefined> };

  constructor(
    private readonly clientOptions: HttpClientOptions,
    readonly session: Session,
    readonly target: Target = ADMIN_TARGET,
  ) {
    const headers = { Accept: 'application/json', 'X-Requested-By': 'ear-deploy' };
    this.#http = session.http({ ...clientOptions, headers });
  }

  /** Undefined if there is nothing at the path. */
  async get<T = Reply>(action: string, path: string, query?: Fields): Promise<T | undefined> {
    const response = await this.#send({ path, query });
    return response.status === 404 ? undefined : (replyIn(action, response) as T);
  }

  /**
   * Like `get`, for a part of domain.xml. Payara is slow to list that, so the reply serves until
   * the next change or the end of the operation.
   */
  async getConfiguration(action: string, path: string, query?: Fields): Promise<Reply | undefined> {
    const operation = this.session.signal;
    if (this.#remembered?.operation !== operation) this.#remembered = { operation, replies: new Map() };
    const { replies } = this.#remembered;
    const key = JSON.stringify([path, query]);
    if (!replies.has(key)) replies.set(key, await this.get(action, path, query));
    return replies.get(key);
  }

  forgetConfiguration(): void {
    this.#remembered = undefined;
  }

  post(action: string, path: string, form: Fields): Promise<Reply> {
    return this.#change(action, { method: 'POST', path, body: { form } });
  }

  postJson(action: string, path: string, json: unknown): Promise<Reply> {
    return this.#change(action, { method: 'POST', path, body: { json } });
  }

  /** As `asadmin <name> <operand>`. Unlike a DELETE of a path, it tells what each instance made of it. */
  command(action: string, name: string, operand: string, options: Fields = {}): Promise<Reply> {
    return this.post(action, `/command/${name}`, { ...options, DEFAULT: operand });
  }

  upload(
    action: string,
    path: string,
    file: { fileName: string; content: Upload },
    fields: Fields = {},
  ): Promise<Reply> {
    const texts = Object.entries(fields).map(([name, content]) => ({ name, content }));
    const multipart = [...texts, { name: 'id', contentType: 'application/octet-stream', ...file }];
    return this.#change(action, { method: 'POST', path, body: { multipart } });
  }

  /** Warns once for each instance. */
  reportStopped(instance: string): void {
    if (this.#reportedAsStopped.has(instance)) return;
    this.#reportedAsStopped.add(instance);
    this.session.log.warn(
      'instance-stopped',
      `The instance ${instance} does not answer the admin server. It gets the domain's configuration and applications when it next starts. If it still runs, restart it.`,
    );
  }

  /**
   * A command that worked on the admin server is only a warning, whatever the instances made of it.
   * Many commands go to every instance of the domain, and only those of the target count.
   */
  async #change(action: string, request: HttpRequest & { path: string }): Promise<Reply> {
    const response = await this.#send(request).finally(() => this.forgetConfiguration());
    const reply = replyIn(action, response);
    const { instances } = this.target;
    for (const warning of complaintsIn(reply)) {
      const failed = FAILED_ON.exec(warning)?.[1];
      const skipped = skippedInstanceIn(warning);
      if (failed !== undefined && instances.includes(failed)) throw new CommandFailure(action, [warning]);
      if (skipped === undefined) this.session.log.warn('server-warning', `Payara warns: ${warning}`);
      else if (instances.includes(skipped)) this.reportStopped(skipped);
    }
    return reply;
  }

  async #send({ path, ...request }: HttpRequest & { path: string }): Promise<HttpResponse> {
    const response = await this.#http.request({
      ...request,
      path: path.startsWith('/') ? path : ROOT + path,
    });
    assertAdmitted('Payara', this.clientOptions, response.status, ACCESS_ADVICE);
    return response;
  }
}
