import { posix } from 'node:path';
import type { Readable } from 'node:stream';
import type { HttpClient, HttpRequest, HttpResponse, Session, Upload } from '../../api/index.js';
import { DeployError } from '../../support/errors.js';
import { type HttpLogin, shownUrl } from '../http-login.js';
import type { Destination } from './destination.js';

const CONTENT_TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.properties': 'text/plain',
  '.txt': 'text/plain',
  '.xml': 'application/xml',
};

const isSuccess = ({ status }: { status: number }): boolean => status >= 200 && status < 300;
const isAbsent = ({ status }: { status: number }): boolean => status === 404 || status === 410;

/** A file on a WebDAV server, or on any that answers GET, PUT and DELETE. */
export class WebFile implements Destination {
  readonly name: string;
  readonly #url: URL;
  readonly #path: string;

  constructor(
    url: string,
    private readonly login: HttpLogin,
    private readonly session: Session,
  ) {
    this.#url = new URL(url);
    this.#path = this.#url.pathname + this.#url.search;
    this.name = shownUrl(this.#url.href);
  }

  async open(): Promise<Readable | undefined> {
    const headers = { 'Accept-Encoding': 'identity', 'Cache-Control': 'no-cache' };
    const response = await (await this.#client()).download({ path: this.#path, headers });
    if (response.status === 200) return response.body;
    response.body.on('error', () => undefined).resume();
    if (isAbsent(response)) return undefined;
    throw this.#refusal('GET', response);
  }

  /** Servers often let anyone GET and ask for the login on other methods. */
  async assertWritable(): Promise<void> {
    const response = await this.#list(this.#path, '0');
    if (response.status === 401) throw this.#refusal('the login', response);
  }

  async write(content: Upload, beforeCreating: (folders: string[]) => Promise<void>): Promise<void> {
    const contentType =
      CONTENT_TYPES[posix.extname(this.#url.pathname).toLowerCase()] ?? 'application/octet-stream';
    const folders = await this.#missingFolders();
    if (folders.length > 0) await beforeCreating(folders);
    // A server without WebDAV refuses this, and makes its folders by itself or needs none.
    for (const path of folders) await this.#send({ method: 'MKCOL', path });
    const response = await this.#send({
      method: 'PUT',
      path: this.#path,
      body: { raw: content, contentType },
    });
    if (!isSuccess(response)) throw this.#refusal('PUT', response);
  }

  async remove(): Promise<void> {
    const response = await this.#send({ method: 'DELETE', path: this.#path, repeatable: true });
    if (!isSuccess(response) && !isAbsent(response)) throw this.#refusal('DELETE', response);
  }

  async clearUp(folders: readonly string[]): Promise<void> {
    for (const path of folders.toReversed()) {
      // DELETE takes a folder's content with it, so the listing must show the folder alone.
      const listing = await this.#list(path, '1');
      const members = listing.text().match(/<([\w.-]+:)?response[\s>]/g);
      if (listing.status === 207 && members?.length === 1)
        await this.#send({ method: 'DELETE', path, repeatable: true });
    }
  }

  async #missingFolders(): Promise<string[]> {
    const folders: string[] = [];
    for (
      let folder = posix.dirname(this.#url.pathname);
      folder !== posix.dirname(folder);
      folder = posix.dirname(folder)
    ) {
      if (!isAbsent(await this.#list(`${folder}/`, '0'))) break;
      folders.unshift(`${folder}/`);
    }
    return folders;
  }

  #list(path: string, depth: '0' | '1'): Promise<HttpResponse> {
    return this.#send({ method: 'PROPFIND', path, headers: { Depth: depth }, repeatable: true });
  }

  async #send(request: HttpRequest): Promise<HttpResponse> {
    return (await this.#client()).request(request);
  }

  #client(): Promise<HttpClient> {
    const { session } = this;
    const { user: username, passWord: password = '' } = this.login;
    const url = this.#url.origin;
    return session.once(JSON.stringify(['resource', url, username, password]), async () => {
      const anonymous = session.http({ url });
      if (username === undefined) return anonymous;
      const { headers } = await anonymous.request({
        method: 'PROPFIND',
        path: this.#path,
        headers: { Depth: '0' },
        repeatable: true,
      });
      const scheme = /\bDigest /i.test(String(headers['www-authenticate'])) ? 'digest' : 'basic';
      return session.http({ url, auth: { scheme, username, password } });
    });
  }

  #refusal(what: string, { status }: { status: number }): DeployError {
    const suggestion =
      status === 401 || status === 403
        ? "Check the module's user and passWord, and that this user may read and write there."
        : status >= 300 && status < 400
          ? 'Redirects are not followed. Give the final URL of the file.'
          : 'Check that the URL names a file, and that the server allows GET, PUT and DELETE there. Its log may say more.';
    return new DeployError('resource-refused', `${this.name} refused ${what} with HTTP ${status}.`, {
      suggestion,
    });
  }
}
