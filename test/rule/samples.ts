import type { Diagnostic, ModuleKind } from '../../src/api/index.js';
import { openEar } from '../../src/ear/ear.js';
import { BUILT_IN_KINDS } from '../../src/modules/registry.js';
import { loadRule } from '../../src/rule/load.js';
import type { Bindings } from '../../src/rule/types.js';
import { tempFile } from '../support/folders.js';
import { smallEar } from '../support/small-ear.js';

export const SERVER = 'http://localhost:9990';

export const DATASOURCE = {
  kind: 'datasource',
  targetUrl: SERVER,
  xaType: 'NONXA',
  jndiName: 'jdbc/shop',
  user: 'shop',
  passWord: '${DB_PASSWORD}',
  dbUrl: 'jdbc:postgresql://localhost/shop',
  driver: 'org.postgresql.Driver',
};
export const SQL = { kind: 'sql', targetUrl: SERVER, jndiName: 'jdbc/shop', sqlStatement: 'sql/shop.sql' };
export const JMS = {
  kind: 'jms',
  targetUrl: SERVER,
  destType: 'PTP',
  serverName: 'shopServer',
  resName: 'shopModule',
  connFactory: 'shopFactory',
  facJndiName: 'jms/shopFactory',
  destName: 'shopQueue',
  destJndiName: 'jms/shopQueue',
};
export const LDAP = {
  kind: 'ldap',
  host: 'localhost',
  port: '389',
  basedn: 'ou=shop,dc=example',
  ldif: 'ldif/shop.ldif',
};
export const APPLICATION = { kind: 'application', targetUrl: SERVER, appName: 'Shop', version: '1.10' };
export const FIVE_MODULES = [DATASOURCE, SQL, JMS, LDAP, APPLICATION];

/** `FIVE_MODULES` as a plan. */
export const PLAN = `DataSource,${SERVER},NONXA,jdbc/shop,shop,\${DB_PASSWORD},jdbc:postgresql://localhost/shop,org.postgresql.Driver
SQL,${SERVER},jdbc/shop,sql/shop.sql
JMS,${SERVER},PTP,shopServer,shopModule,shopFactory,jms/shopFactory,shopQueue,jms/shopQueue
LDAP,localhost,389,ou=shop,dc=example,ldif/shop.ldif
APPLICATION,${SERVER},Shop,1.10
`;

export const FILES = {
  'sql/shop.sql': 'create table item (id int primary key);\n',
  'ldap/shop.ldif': 'dn: ou=shop,dc=example\nobjectClass: organizationalUnit\nou: shop\n',
};

export function bindings(changes: Partial<Bindings> = {}): Bindings {
  return { values: new Map(), overrides: new Map(), offline: true, strict: false, mask() {}, ...changes };
}

export function pairs(values: Record<string, string>) {
  return new Map(Object.entries(values));
}

/** Binds the rule of a `smallEar`, which has `FILES` unless it is given others. */
export async function bindEar(
  content: Record<string, unknown> | Buffer,
  changes: Partial<Bindings> = {},
  kinds: readonly ModuleKind[] = BUILT_IN_KINDS,
) {
  const bytes = Buffer.isBuffer(content) ? content : smallEar({ files: FILES, ...content });
  const ear = await openEar(tempFile('shop.ear', bytes));
  try {
    return await (await loadRule(ear, kinds)).bind(bindings(changes));
  } finally {
    await ear.close();
  }
}

export function codesOf({ diagnostics }: { diagnostics: Diagnostic[] }) {
  return diagnostics.map(({ code }) => code);
}

/** A kind that is only ever checked. */
export function kindWith(fields: ModuleKind['fields'], check?: ModuleKind['check']): ModuleKind {
  const never = () => Promise.reject(new Error('Only the checks of this kind are run.'));
  return {
    element: 'cache',
    keyword: 'CACHE',
    description: '',
    fields,
    check,
    target: () => '',
    plan: never,
    undo: never,
  };
}
