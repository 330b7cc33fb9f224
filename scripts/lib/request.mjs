import http from 'node:http';
import https from 'node:https';
import { text } from 'node:stream/consumers';

/** One HTTP request on a connection of its own. Unlike fetch, it can trust a private `ca`. */
export async function request(url, { body, ...options } = {}) {
  const response = await new Promise((resolve, reject) => {
    const client = url.startsWith('https:') ? https : http;
    client
      .request(url, { agent: false, ...options }, resolve)
      .on('error', reject)
      .end(body);
  });
  return { status: response.statusCode, headers: response.headers, text: await text(response) };
}
