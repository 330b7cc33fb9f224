import { InputError } from '../../support/errors.js';

/** The schemes by which jboss-cli names the same port. */
const HTTP_SCHEMES: Record<string, string> = {
  http: 'http',
  'remote+http': 'http',
  'http-remoting': 'http',
  https: 'https',
  'remote+https': 'https',
  'https-remoting': 'https',
};

/** The http or https URL below which the API lies, from any of the ways in which users name it. */
export function baseUrlOf(url: string): string {
  const [, scheme = 'http', rest = ''] = /^(?:([a-z][\w+.-]*):\/\/)?(.*)$/is.exec(url) ?? [];
  const httpScheme = HTTP_SCHEMES[scheme.toLowerCase()];
  if (httpScheme === undefined) {
    throw new InputError('bad-url', `WildFly is not managed through ${scheme}:// URLs.`, {
      suggestion: 'Set the option url, such as http://localhost:9990. It replaces every targetUrl.',
    });
  }
  if (/^[^/]*@/.test(rest)) {
    throw new InputError('bad-url', 'The management URL holds a login.', {
      suggestion: 'Give it as the options username and password.',
    });
  }
  return `${httpScheme}://${rest.replace(/(\/(management|console(\/index\.html)?))?\/*$/, '')}`;
}
