import { createHash } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { createHttpClient } from '../../src/http/client.js';

const cleanups = [];
afterEach(() => cleanups.splice(0).forEach((cleanup) => cleanup()));

async function serve(answer) {
  const seen = [];
  const server = http.createServer(async (request, response) => {
    const body = await buffer(request).catch(() => undefined);
    if (body === undefined) return;
    seen.push({ method: request.method, url: request.url, headers: request.headers, body });
    answer(request, response, seen.length);
  });
  const sockets = [];
  server.on('connection', (socket) => sockets.push(socket));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  cleanups.push(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, seen, sockets, server };
}

function connect(options, signal = new AbortController().signal) {
  const lines = [];
  const client = createHttpClient(options, {
    signal: () => signal,
    log: { info: (line) => lines.push(line) },
  });
  cleanups.push(() => client.close());
  return Object.assign(client, { lines });
}

const uploadOf = (text, size = Buffer.byteLength(text)) => ({
  size,
  open: () => Readable.from([Buffer.from(text)]),
});

describe('requests', () => {
  test('share one connection and carry the path, query and login as given', async () => {
    const { url, seen, sockets } = await serve((_, response) => response.end('{"ok":true}'));
    const auth = { scheme: 'basic', username: 'admin', password: 'pä:ss' };
    const client = connect({ url: `${url}/base/`, auth });

    const answer = await client.request({ path: '/a%2Fb/../c', query: { name: 'x y&z' } });
    await client.request({ method: 'POST', body: { form: { a: '1&2' } } });

    expect(answer.json()).toEqual({ ok: true });
    expect(seen.map((request) => request.url)).toEqual(['/base/a%2Fb/../c?name=x%20y%26z', '/base/']);
    expect(seen[0].headers.authorization).toBe(`Basic ${Buffer.from('admin:pä:ss').toString('base64')}`);
    expect(seen[1].body.toString()).toBe('a=1%262');
    expect(sockets).toHaveLength(1);
  });

  test('do not follow a redirect', async () => {
    const { url, seen } = await serve((_, response) => response.writeHead(302, { Location: '/next' }).end());
    expect((await connect({ url }).request({})).status).toBe(302);
    expect(seen).toHaveLength(1);
  });

  test('send a multipart upload with its length, in a form that another parser reads', async () => {
    const { url, seen } = await serve((_, response) => response.end());
    const multipart = [
      { name: 'model', content: '{"name":"é"}' },
      { name: 'file', fileName: 'a"b\r\n.ear', content: uploadOf('content') },
    ];
    await connect({ url }).request({ method: 'POST', body: { multipart } });

    const [{ headers, body }] = seen;
    const form = await new Response(body, {
      headers: { 'content-type': headers['content-type'] },
    }).formData();
    expect(Number(headers['content-length'])).toBe(body.length);
    expect(form.get('model')).toBe('{"name":"é"}');
    expect(await form.get('file').text()).toBe('content');
  });

  test.each([3, 30])('fail when an upload of 7 bytes was said to have %i', async (size) => {
    const { url, seen } = await serve((_, response) => response.end());
    const body = { raw: uploadOf('content', size), contentType: 'text/plain' };
    await expect(connect({ url }).request({ method: 'PUT', body })).rejects.toMatchObject({
      code: 'upload-changed',
    });
    expect(seen).toEqual([]);
  });

  test("end with the signal's reason, while waiting for the head or for the body", async () => {
    for (const sendHead of [false, true]) {
      const controller = new AbortController();
      const reason = new Error('timed out');
      const { url } = await serve((_, response) => {
        if (sendHead) response.write('half');
        setTimeout(() => controller.abort(reason), 50);
      });
      await expect(connect({ url }, controller.signal).request({})).rejects.toBe(reason);
    }
  });

  test('refuse to buffer an endless answer, which a download streams', async () => {
    const content = Buffer.alloc(65 * 1024 * 1024);
    const { url } = await serve((_, response) => response.end(content));
    const client = connect({ url });
    await expect(client.request({})).rejects.toMatchObject({ code: 'answer-too-large' });
    expect((await buffer((await client.download({})).body)).length).toBe(content.length);
  });

  test('report a download that is cut off', async () => {
    const { url } = await serve((request, response) => {
      response.writeHead(200, { 'Content-Length': 100 }).write('half', () => request.socket.end());
    });
    const { body } = await connect({ url }).download({});
    await expect(buffer(body)).rejects.toMatchObject({ code: 'connection-lost' });
  });
});

describe('retries', () => {
  test('repeat a GET after a 503 and a lost connection, and say so', async () => {
    const { url } = await serve((request, response, count) => {
      if (count === 1) response.writeHead(503).end();
      else if (count === 2) request.socket.destroy();
      else response.end('up');
    });
    const client = connect({ url });
    expect((await client.request({})).text()).toBe('up');
    expect(client.lines).toEqual([expect.stringContaining('503'), expect.stringContaining('was lost')]);
  });

  test('never repeat a POST that may have been carried out, even on a kept-alive connection', async () => {
    const { url, seen } = await serve((request, response, count) =>
      count === 1 ? response.writeHead(503).end() : request.socket.destroy(),
    );
    const client = connect({ url });
    expect((await client.request({ method: 'POST' })).status).toBe(503);
    await expect(client.request({ method: 'POST' })).rejects.toMatchObject({ code: 'connection-lost' });
    expect(seen).toHaveLength(2);
  });

  test.each(['GET', 'POST'])('a %s succeeds after the server closed the idle connection', async (method) => {
    const { url, sockets } = await serve((_, response) => response.end('up'));
    const client = connect({ url });
    await client.request({});
    sockets[0].destroy();
    expect((await client.request({ method })).text()).toBe('up');
    expect(client.lines).toEqual([]);
  });
});

describe('errors', () => {
  test('name the URL of a refused connection, without its login or query', async () => {
    const { url, server } = await serve(() => undefined);
    await once(server.close(), 'close');
    const client = connect({ url: `${url.replace('//', '//admin:hunter2@')}/management?token=hunter2` });
    await expect(client.request({ repeatable: false })).rejects.toMatchObject({
      code: 'connection-refused',
      message: `${url}/management: the connection was refused.`,
    });
  });

  test('name the URL and status of an answer that is not JSON, and quote none of it', async () => {
    const { url } = await serve((_, response) => response.writeHead(500).end('hunter2'));
    const answer = await connect({ url }).request({});
    expect(() => answer.json()).toThrow(
      `${url}/ answered HTTP 500 with something other than JSON (no content type).`,
    );
  });

  test('refuse a URL of another scheme, without its login', () => {
    expect(() => connect({ url: 'ftp://admin:hun/ter2@127.0.0.1' })).toThrow(
      '"ftp://127.0.0.1" is not an http or https URL.',
    );
  });

  test('say when https meets a plain port', async () => {
    const { url } = await serve((_, response) => response.end());
    await expect(connect({ url: url.replace('http', 'https') }).request({})).rejects.toMatchObject({
      code: 'tls-failed',
    });
  });
});

describe.each([
  ['MD5', 'md5'],
  ['SHA-256', 'sha256'],
])('Digest with %s', (algorithm, hashName) => {
  const hash = (text) => createHash(hashName).update(text).digest('hex');
  const auth = { scheme: 'digest', username: 'admin', password: 'pä"ss' };

  async function serveDigest() {
    const state = { nonce: 'first', saysStale: true, counts: [] };
    const served = await serve(({ headers, method, url }, response) => {
      const field = (name) => new RegExp(`[ ,]${name}="?([^",]*)`).exec(headers.authorization)?.[1];
      const proof = [field('nonce'), field('nc'), field('cnonce'), 'auth', hash(`${method}:${url}`)];
      const right = field('response') === hash([hash('admin:a, realm:pä"ss'), ...proof].join(':'));
      if (right && field('nonce') === state.nonce && field('opaque') === 'o') {
        state.counts.push(field('nc'));
        return response.end('in');
      }
      const challenge = `Digest realm="a, realm", nonce="${state.nonce}", opaque="o", qop="auth,auth-int", algorithm=${algorithm}, stale=${right && state.saysStale}`;
      response.writeHead(401, { 'WWW-Authenticate': ['Basic realm="other"', challenge] }).end();
    });
    return { ...served, state };
  }

  test('gets one challenge with a small request, and sends an upload once', async () => {
    const { url, seen, state, sockets } = await serveDigest();
    const client = connect({ url, auth });
    await client.request({ method: 'POST', body: { raw: uploadOf('content'), contentType: 'text/plain' } });
    await client.request({ path: '/next', query: { a: 'b' } });
    expect(seen.map(({ body }) => body.length)).toEqual([0, 7, 0]);
    expect(state.counts).toEqual(['00000001', '00000002']);
    expect(sockets).toHaveLength(1);
  });

  test.each([true, false])('answers a new challenge when the nonce expires (stale=%s)', async (saysStale) => {
    const { url, state } = await serveDigest();
    const client = connect({ url, auth });
    await client.request({});
    Object.assign(state, { nonce: 'second', saysStale });
    expect((await client.request({ method: 'POST', body: { json: {} } })).text()).toBe('in');
  });

  test('tries a wrong password once', async () => {
    const { url, seen } = await serveDigest();
    expect((await connect({ url, auth: { ...auth, password: 'wrong' } }).request({})).status).toBe(401);
    expect(seen.filter(({ headers }) => headers.authorization)).toHaveLength(1);
  });
});
