import type { CheckContext, FieldSpec, UndoContext } from '../api/index.js';

/** The optional login of a module that talks to an HTTP server other than the application server. */
export interface HttpLogin {
  user?: string;
  passWord?: string;
}

export const LOGIN_FIELDS: readonly FieldSpec[] = [
  { name: 'user', description: 'The user for the URL, if it needs a login.' },
  { name: 'passWord', type: 'password', description: "That user's password." },
];

/** Holds no login and no query, either of which may be a secret. */
export function shownUrl(url: string): string {
  return url.replace(/^(\w+:\/\/)[^/]*@/, '$1').replace(/[?#].*/s, '');
}

export function checkUrl(field: string, text: string, login: HttpLogin, context: CheckContext): void {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const report = (message: string, suggestion: string, at = field): void =>
    context.report({ severity: 'error', code: 'bad-url', field: at, message, suggestion });
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
    report(`"${shownUrl(text)}" is not an http or https URL.`, 'Write it as https://host:port/path.');
  } else if (url.username !== '' || url.password !== '') {
    report(
      'The URL holds a login, which would not be kept secret.',
      'Move it to the fields user and passWord.',
    );
  } else if (login.passWord !== undefined && login.user === undefined && !context.isUnknown('user')) {
    report('The URL has a passWord but no user.', 'Add the field user.', 'passWord');
  }
}

/** The newest release's login for the same server, since the recorded password may have been changed. */
export function freshestLogin(
  recorded: HttpLogin & { url: string },
  type: string,
  urlField: string,
  { latest, session }: UndoContext,
): HttpLogin {
  const { origin } = new URL(recorded.url);
  const newer = latest.find(({ type: other, fields }) => {
    const url = String(fields[urlField]);
    return (
      other === type && fields.user === recorded.user && URL.canParse(url) && new URL(url).origin === origin
    );
  });
  const passWord = (newer?.fields.passWord as string | undefined) ?? recorded.passWord;
  if (passWord !== undefined) session.mask(passWord);
  return { user: recorded.user, passWord };
}
