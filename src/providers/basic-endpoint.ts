import type { Endpoint, HttpClientOptions } from '../api/index.js';
import { DeployError, InputError } from '../support/errors.js';
import { didYouMean } from '../support/suggest.js';

interface Vendor {
  name: string;
  exampleUrl: string;
  /** The end of the API's path, which users may or may not have put in the URL. */
  apiPath: RegExp;
  options: readonly string[];
}

/** Checks the URL and the options of a management API that takes Basic authentication. */
export function basicClientOptions(endpoint: Endpoint, vendor: Vendor): HttpClientOptions {
  for (const option of Object.keys(endpoint.options)) {
    if (vendor.options.includes(option)) continue;
    throw new InputError('unknown-provider-option', `${vendor.name} has no provider option "${option}".`, {
      suggestion:
        didYouMean(option, vendor.options) ?? `Its options: ${vendor.options.join(', ') || 'none'}.`,
    });
  }

  const url = URL.canParse(endpoint.url) ? new URL(endpoint.url) : undefined;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
    const shown = endpoint.url.replace(/^(\w+:\/\/)?.*@/s, '$1');
    throw new InputError('bad-url', `"${shown}" is not the URL of a ${vendor.name} server.`, {
      suggestion: `Set url to its management endpoint, such as ${vendor.exampleUrl}.`,
    });
  }
  url.pathname = url.pathname.replace(/\/+$/, '').replace(vendor.apiPath, '');
  const { username, password = '', serverName } = endpoint;
  return {
    url: url.href,
    serverName,
    auth: username === undefined ? undefined : { scheme: 'basic', username, password },
  };
}

export function loginRefused(vendor: string, { auth }: HttpClientOptions, suggestion: string): DeployError {
  const message = auth ? `refused the login of ${auth.username}` : 'asks for a login';
  return new DeployError('login-failed', `${vendor} ${message}.`, { suggestion });
}
