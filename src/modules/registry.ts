import type { ModuleKind } from '../api/index.js';
import { applicationKind } from './application.js';
import { datasourceKind } from './datasource.js';
import { jmsKind } from './jms.js';
import { ldapKind } from './ldap/kind.js';
import { sqlKind } from './sql/kind.js';

export const BUILT_IN_KINDS = [
  datasourceKind,
  sqlKind,
  jmsKind,
  ldapKind,
  applicationKind,
] as unknown as readonly ModuleKind[];
