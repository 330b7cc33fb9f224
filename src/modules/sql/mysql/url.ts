import {
  type Address,
  type JdbcUrl,
  Parameters,
  addressesIn,
  badUrl,
  decodePart,
  formatAddress,
  unsupportedParameter,
} from '../jdbc-url.js';

const EXAMPLE = 'jdbc:mysql://host:3306/database';
const ESSENTIAL =
  /^(socketFactory|localSocket|pipe|clientCertificateKeyStoreUrl|keyStore|credentialType|socksProxyHost|propertiesTransform|useConfigs)$/;
const TUNING =
  /^(cache|prepStmt|useServerPrepStmts|rewriteBatched|useBulk|useUnicode|character(Encoding|SetResults)|autoReconnect|failOver|maxReconnects|tcp|zeroDateTime|tinyInt1isBit|yearIsDateType|(server|connection)Time[zZ]one|useLegacyDatetime|useJDBCCompliant|allowMultiQueries|allowPublicKeyRetrieval|useLocal|elideSet|maintainTime|useCursorFetch|defaultFetchSize|useCompression|pinGlobalTx|nullCatalog|permitMysqlScheme|log|profileSQL)/;

const SSL_MODES = {
  disabled: 'disable',
  disable: 'disable',
  preferred: 'prefer',
  required: 'require',
  trust: 'require',
  verify_ca: 'verify-ca',
  'verify-ca': 'verify-ca',
  verify_identity: 'verify-full',
  'verify-full': 'verify-full',
} as const;

export interface MysqlUrl extends JdbcUrl {
  addresses: Address[];
  database: string;
  sslMode: (typeof SSL_MODES)[keyof typeof SSL_MODES];
  /** Statements that each new connection runs. */
  setUp: string[];
  connectTimeoutMs?: number;
}

/** Reads a URL as MySQL Connector/J or MariaDB Connector/J does. */
export function parseMysqlUrl(dbUrl: string): MysqlUrl {
  const match =
    /^jdbc:(mysql|mariadb):(?:(?:loadbalance|replication|sequential|failover):)?\/\/(?:([^:@/?]*)(?::([^@/?]*))?@)?([^/?]*)(?:\/([^/?]*))?(?:\?(.*))?$/is.exec(
      dbUrl,
    );
  if (!match) throw badUrl('is malformed', EXAMPLE);
  const [, driver = '', user, password, hosts = '', path = '', query = ''] = match;
  const isMariadb = driver.toLowerCase() === 'mariadb';
  // MariaDB's driver takes values as they stand.
  const decode = (text: string): string => (isMariadb ? text : decodePart(text, EXAMPLE));
  const addresses = addressesIn(hosts.replace(/(?:address=)?(?:\([^()]*\))+/gi, plainAddress), 3306, EXAMPLE);
  const database = decode(path);
  if (database === '') throw badUrl('names no database, and the ledger needs one', EXAMPLE);
  const parameters = new Parameters(query, EXAMPLE, decode);
  const [variables, initSql] = [parameters.take('sessionVariables'), parameters.take('initSql')];
  return {
    label: `${addresses.map(formatAddress).join()}/${database}`,
    addresses,
    database,
    sslMode: sslModeOf(parameters, isMariadb),
    setUp: [
      variables && `SET ${variables.replace(/('[^']*')|;/g, (_, quoted?: string) => quoted ?? ',')}`,
      initSql,
    ].flatMap((sql) => sql || []),
    connectTimeoutMs: parameters.count('connectTimeout') || undefined,
    user: parameters.take('user') ?? (user && decode(user)),
    password: parameters.take('password') ?? (password && decode(password)),
    ignored: parameters.rest({ essential: ESSENTIAL, tuning: TUNING }),
  };
}

/** Turns `address=(host=a)(port=1)` and `(host=a,port=1)` into `a:1`. */
function plainAddress(written: string): string {
  const pairs = [...written.matchAll(/[(,]\s*(\w+)\s*=\s*([^,()]*)/g)];
  const values = new Map(pairs.map(([, name = '', value = '']) => [name.toLowerCase(), value.trim()]));
  const other = [...values.keys()].find((name) => !['host', 'port', 'type', 'protocol'].includes(name));
  if (other !== undefined) throw unsupportedParameter(`${other} inside a host`);
  const host = (values.get('host') ?? '').replace(/^\[|\]$/g, '');
  return `${host.includes(':') ? `[${host}]` : host}:${values.get('port') ?? 3306}`;
}

function sslModeOf(parameters: Parameters, isMariadb: boolean): MysqlUrl['sslMode'] {
  const mode = parameters.choice('sslMode', Object.keys(SSL_MODES) as (keyof typeof SSL_MODES)[]);
  const [useSsl, useSslToo, required, verified, trusting, anyHost] = [
    'useSSL',
    'useSsl',
    'requireSSL',
    'verifyServerCertificate',
    'trustServerCertificate',
    'disableSslHostnameVerification',
  ].map((name) => parameters.flag(name));
  if (mode !== undefined) return SSL_MODES[mode];
  if (!(useSsl ?? useSslToo ?? !isMariadb)) return 'disable';
  if (isMariadb) return trusting ? 'require' : anyHost ? 'verify-ca' : 'verify-full';
  return verified ? 'verify-ca' : required ? 'require' : 'prefer';
}
