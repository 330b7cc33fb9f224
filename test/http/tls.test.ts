import { once } from 'node:events';
import https from 'node:https';
import { createHttpClient } from '../../src/http/client.js';
import { privateCa } from '../support/private-ca.js';

let ca;
let server;

beforeAll(async () => {
  ca = await privateCa();
  const { cert, key } = await ca.issue({ names: ['management.localhost'] });
  server = https.createServer({ cert, key }, (request, response) => response.end(request.socket.servername));
  await once(server.listen(0, '127.0.0.1'), 'listening');
});
afterAll(() => void server.close());

async function ask(trustedCertificates, serverName) {
  const client = createHttpClient(
    { url: `https://127.0.0.1:${server.address().port}`, serverName },
    { signal: () => new AbortController().signal, trustedCertificates },
  );
  return (await client.request({}).finally(() => client.close())).text();
}

test('a certificate of a trusted CA for the expected host is accepted, and that host is asked for', async () => {
  expect(await ask([ca.pem], 'management.localhost')).toBe('management.localhost');
});

test('a certificate of an unknown CA points to ca-file', async () => {
  await expect(ask(undefined, 'management.localhost')).rejects.toMatchObject({
    code: 'untrusted-certificate',
    suggestion: expect.stringContaining('ca-file'),
  });
});

test.each([undefined, 'other.localhost', '127.0.0.2'])(
  'a certificate for another host than %s points to tls-server-name',
  async (name) => {
    await expect(ask([ca.pem], name)).rejects.toMatchObject({
      code: 'wrong-host-name',
      suggestion: expect.stringContaining('tls-server-name'),
    });
  },
);
