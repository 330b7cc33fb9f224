// @ts-check
/** @import { HttpRequest, ModuleKind, Session } from 'ear-deploy' */

/**
 * A feature flag that a service keeps at a URL: GET reads it, PUT sets it and DELETE removes it.
 *
 * @type {ModuleKind<{ url: string, value: string }, { url: string, before?: string }>}
 */
export const flagKind = {
  element: 'flag',
  keyword: 'FLAG',
  description: 'A feature flag in a service.',
  fields: [
    { name: 'url', required: true, positional: true, description: "The flag's URL." },
    { name: 'value', required: true, positional: true, choices: ['on', 'off'], description: 'Its value.' },
  ],

  target: ({ url = '' }) => url,

  async plan({ fields: { url, value } }, { session }) {
    const before = await read(url, session);
    if (before === value) return { changes: [] };
    const change = {
      summary: `turn flag ${url} ${value}`,
      differences: [{ field: 'value', from: before, to: value }],
      undo: { url, before },
      apply: () => write(url, value, session),
    };
    return { changes: [change] };
  },

  // It may run in another process, more than once, and whether or not `apply` got through.
  async undo({ url, before }, { session }) {
    if ((await read(url, session)) !== before) await write(url, before, session);
    return [];
  },
};

/** @type {(url: string, session: Session) => Promise<string | undefined>} */
async function read(url, session) {
  const response = await session.http({ url }).request({});
  if (response.status === 404) return undefined;
  if (response.status !== 200) throw new Error(`GET ${url} answered HTTP ${response.status}.`);
  return response.text();
}

/** @type {(url: string, value: string | undefined, session: Session) => Promise<void>} */
async function write(url, value, session) {
  /** @type {HttpRequest} */
  const request =
    value === undefined
      ? { method: 'DELETE' }
      : { method: 'PUT', body: { raw: value, contentType: 'text/plain' } };
  const { status } = await session.http({ url }).request({ ...request, repeatable: true });
  if (status >= 300) throw new Error(`${request.method} ${url} answered HTTP ${status}.`);
}
