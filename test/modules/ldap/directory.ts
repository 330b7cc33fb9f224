import { startOpenLdap } from '../../../scripts/servers/openldap.mjs';
import type { Inputs } from '../../support/cli.js';
import { application } from '../release.js';

export const SUFFIX = 'dc=example,dc=org';

export const unit = (dn: string) => `dn: ${dn}\nobjectClass: organizationalUnit\n\n`;
export const person = (dn: string, ...lines: string[]) =>
  [`dn: ${dn}`, 'objectClass: inetOrgPerson', 'sn: Doe', ...lines, '\n'].join('\n');
export const change = (dn: string, ...lines: string[]) =>
  [`dn: ${dn}`, 'changetype: modify', ...lines, '\n'].join('\n');
export const rename = (dn: string, rdn: string) =>
  `dn: ${dn}\nchangetype: modrdn\nnewrdn: ${rdn}\ndeleteoldrdn: 1\n\n`;
export const remove = (dn: string) => `dn: ${dn}\nchangetype: delete\n\n`;
/** Passes every check beforehand, and is refused by the server. */
export const refused = (base: string) => `dn: cn=refused,${base}\nobjectClass: person\n\n`;

/** Starts slapd for a test file. Each call of the result gives a test a subtree and an application of its own. */
export function useDirectory(serverOptions: Parameters<typeof startOpenLdap>[0] = {}) {
  let server: Awaited<ReturnType<typeof startOpenLdap>>;
  let count = 0;
  beforeAll(async () => void (server = await startOpenLdap(serverOptions)));
  afterAll(() => server?.stop());

  return async (fields: object = {}, options: Inputs = {}) => {
    const base = `ou=t${++count},${SUFFIX}`;
    await server.modify(unit(base));
    const login = { 'ldap-bind-dn': server.bindDn, 'ldap-password': server.password, ...options };
    const app = application(login);
    /** A rule with a module for each LDIF, and its files. */
    const release = (ldif: string | Buffer | string[], more: object = {}) => {
      const texts = [ldif].flat();
      const { host, port } = server;
      const rule = texts.map((_, index) => ({
        kind: 'ldap',
        host,
        port,
        basedn: base,
        ldif: `ldap/${index + 1}.ldif`,
        ...fields,
        ...more,
      }));
      return [
        rule,
        Object.fromEntries(texts.map((text, index) => [`ldap/${index + 1}.ldif`, text])),
      ] as const;
    };
    const values = async (dn: string, attribute: string) =>
      [...(await server.search(dn, '-s', 'base', attribute)).matchAll(/^(?!dn:)[\w;-]+:(:?) ?(.*)$/gm)].map(
        ([, base64, value]) => (base64 ? Buffer.from(value, 'base64').toString() : value),
      );
    const deploy = (ldif: Parameters<typeof release>[0], more: Inputs = {}) =>
      app.deploy(...release(ldif), more);
    return { server, base, login, app, release, deploy, values };
  };
}
