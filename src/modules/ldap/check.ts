import { isIP } from 'node:net';
import type { CheckContext, Module } from '../../api/index.js';
import { diagnosticOf, InputError } from '../../support/errors.js';
import { parseDn } from './dn.js';
import { addressOf, type LdapFields } from './fields.js';
import { loadLdif, outsiders } from './ldif/load.js';
import type { LdifRecord } from './ldif/parse.js';

export async function checkLdap(
  { fields }: Module<Partial<LdapFields>>,
  context: CheckContext,
): Promise<void> {
  const { host } = addressOf(fields);
  if (fields.host !== undefined && !isIP(host) && !/^[\p{L}\p{N}_.-]+$/u.test(host)) {
    context.report({
      severity: 'error',
      code: 'bad-host',
      field: 'host',
      message: `"${fields.host}" is not a host name or an address.`,
      suggestion: 'Give the name alone, such as ldap.example.org. The port and tls are fields of their own.',
    });
  }
  const base = fields.basedn === undefined ? undefined : parseDn(fields.basedn);
  if (fields.basedn !== undefined && !base) {
    context.report({
      severity: 'error',
      code: 'bad-basedn',
      field: 'basedn',
      message: `"${fields.basedn}" is not a distinguished name.`,
      suggestion: 'Write it as ou=settings,dc=example,dc=org.',
    });
  }
  if (fields.ldif === undefined || context.isUnknown('encoding') || context.isUnknown('substitute')) return;

  try {
    const ldif = await loadLdif({ ...fields, ldif: fields.ldif }, context);
    // Under `validate` a name may still hold a placeholder, and so prove nothing.
    const records = fields.substitute
      ? ldif.records.filter((record) => !holdsPlaceholder(record))
      : ldif.records;
    for (const diagnostic of ldif.diagnostics) context.report(diagnostic);
    for (const diagnostic of base ? outsiders({ ...ldif, records }, base) : []) context.report(diagnostic);
    if (ldif.records.length === 0 && ldif.diagnostics.length === 0 && !fields.substitute) {
      context.report({
        severity: 'warning',
        code: 'ldif-empty',
        file: ldif.file,
        line: 1,
        column: 1,
        message: 'The file holds no records.',
        suggestion: 'Check that the build copied the right file.',
      });
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    context.report({ field: 'ldif', ...diagnosticOf(error) });
  }
}

function holdsPlaceholder(record: LdifRecord): boolean {
  const names = record.type === 'rename' ? [record.dn, record.newRdn, record.newSuperior] : [record.dn];
  return names.some((name) => name?.text.includes('${'));
}
