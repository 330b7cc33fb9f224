import type { Module } from '../../api/index.js';

/** Where a directory listens. Part of the undo record. */
export interface Address {
  host: string;
  port: number;
  tls: 'none' | 'starttls' | 'ldaps';
}

export interface LdapFields {
  host: string;
  port: number;
  basedn: string;
  ldif: string;
  tls?: Address['tls'];
  encoding?: string;
  substitute?: boolean;
}

const LDAPS_PORT = 636;

export function addressOf({ host = '', port = 389, tls }: Partial<LdapFields>): Address {
  return {
    host: host.replace(/^\[(.*)\]$/, '$1'),
    port,
    tls: tls ?? (port === LDAPS_PORT ? 'ldaps' : 'none'),
  };
}

export function urlOf({ host, port, tls }: Address): string {
  return `${tls === 'ldaps' ? 'ldaps' : 'ldap'}://${host.includes(':') ? `[${host}]` : host.toLowerCase()}:${port}`;
}

export function ldapModulesOf(modules: readonly Module[]): Module<LdapFields>[] {
  return modules.filter(({ type }) => type === 'ldap') as unknown as Module<LdapFields>[];
}
