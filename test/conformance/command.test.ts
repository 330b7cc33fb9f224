import { join } from 'node:path';
import { startStandIn } from '../providers/weblogic/stand-in/stand-in.js';
import { PROJECT } from '../support/folders.js';
import { startNode } from '../support/product.js';

const conformance = (args: string[], env = {}) =>
  startNode([join(PROJECT, 'scripts/conformance.mjs'), ...args], { env: { ...process.env, ...env } }).done;

test('npm run test:conformance says which flags are missing', async () => {
  const { code, stderr } = await conformance(['--provider', 'wildfly']);
  expect({ code, stderr }).toEqual({
    code: 2,
    stderr: expect.stringContaining('Missing --url, --http-url.'),
  });
});

test("npm run test:conformance runs on the user's server, and leaves it as it was", async () => {
  const domain = await startStandIn();
  try {
    const before = JSON.stringify(domain.runtime.config.children);
    const { provider, url, username, password } = domain.options;
    const flags = {
      provider,
      url,
      username,
      'http-url': domain.httpUrl(),
      only: 'the first deploy gives|same EAR again',
    };
    const args = Object.entries(flags).map(([name, value]) => `--${name}=${value}`);
    const { code, log } = await conformance(args, { EAR_DEPLOY_PASSWORD: password });

    expect({ code, log }).toEqual({ code: 0, log: expect.stringMatching(/Tests:.* 2 passed/) });
    expect(JSON.stringify(domain.runtime.config.children)).toBe(before);
  } finally {
    await domain.stop();
  }
});
