import {
  type Address,
  type JdbcUrl,
  Parameters,
  addressesIn,
  badUrl,
  formatAddress,
  unsupportedParameter,
} from '../jdbc-url.js';

const EXAMPLE = 'jdbc:oracle:thin:@//host:1521/service';
const ESSENTIAL =
  /wallet|^tns_admin$|keyStore|^oracle\.net\.(encryption|crypto|authentication)|^token_|^https_proxy/i;
const TUNING =
  /^(oracle\.jdbc\.(implicitStatementCacheSize|fanEnabled|defaultLobPrefetchSize)|defaultRowPrefetch|defaultBatchValue)$/i;
/** The Easy Connect parameters that both drivers know, by their place in a descriptor. */
const DESCRIPTION =
  /^((transport_)?connect_timeout|retry_count|retry_delay|expire_time|failover|load_balance|sdu)$/i;
const SECURITY = /^ssl_server_(dn_match|cert_dn)$/i;

const ADDRESS =
  /^(?:(?<protocol>tcps?):)?(?:\/\/)?(?<hosts>[^/]+?)(?:(?<=:\d+):(?<sid>[\w$#.-]+)|\/(?<service>[\w$#.-]*)(?::(?<server>\w+))?(?:\/(?<instance>[\w$#.-]+))?)?$/i;

export interface OracleUrl extends JdbcUrl {
  /** Always a descriptor: node-oracledb's Easy Connect knows no SID, and refuses some valid names. */
  connectString: string;
}

type Target = Pick<OracleUrl, 'label' | 'connectString'>;

/** Reads the SID, service and descriptor forms of Oracle's JDBC URLs. */
export function parseOracleUrl(dbUrl: string): OracleUrl {
  const match = /^jdbc:oracle:(?:thin|oci8?):(?:([^/@]+)\/(?:"([^"]*)"|([^@]*)))?@([^?]+)(?:\?(.*))?$/is.exec(
    dbUrl,
  );
  if (!match) throw badUrl('is malformed', EXAMPLE);
  const [, user, quotedPassword, password, written = '', query = ''] = match;
  const target = written.trim();
  const parameters = new Parameters(query, EXAMPLE, (value) => value);
  return {
    ...(target.startsWith('(') ? fromDescriptor(target) : fromAddress(target, parameters)),
    user: parameters.take('user') ?? user,
    password: parameters.take('password') ?? quotedPassword ?? password,
    ignored: parameters.rest({ essential: ESSENTIAL, tuning: TUNING }),
  };
}

function fromDescriptor(text: string): Target {
  const values = (name: string): string[] =>
    [...text.matchAll(new RegExp(`\\(\\s*(?:${name})\\s*=([^()]*)\\)`, 'gi'))].map((match) =>
      match[1]!.trim(),
    );
  const [hosts, ports] = [values('host'), values('port')];
  if (text.split('(').length !== text.split(')').length || hosts.length === 0) {
    throw badUrl('has a descriptor with unbalanced parentheses or no HOST', EXAMPLE);
  }
  // It names a folder of the application server, and would be read on this machine.
  if (values('(?:my_)?wallet_(?:directory|location)').length > 0) throw unsupportedParameter('wallet');
  const addresses = hosts.map((host, index) => ({ host, port: Number(ports[index] ?? 1521) }));
  return { label: labelOf(addresses, values('service_name|sid')[0]), connectString: text };
}

function fromAddress(text: string, parameters: Parameters): Target {
  if (/^ldaps?:/i.test(text)) throw unsupportedParameter('directory lookup');
  if (/^[\w.-]+$/.test(text)) throw unsupportedParameter('TNS alias');
  const { protocol = 'TCP', hosts, sid, service, server, instance } = ADDRESS.exec(text)?.groups ?? {};
  if (hosts === undefined) throw badUrl('is malformed', EXAMPLE);
  // In a,b:1522 the port is that of both hosts.
  const addresses = addressesIn(hosts, 0, EXAMPLE).map(({ host }, index, all) => ({
    host,
    port: all.slice(index).find(({ port }) => port > 0)?.port ?? 1521,
  }));
  const taken = (names: RegExp): string => nodes(parameters.takeAll(names, /^([\w.]+|"[^"()]*")$/));
  const connectString = nodes({
    DESCRIPTION: [
      taken(DESCRIPTION),
      ...addresses.map(({ host, port }) =>
        nodes({ ADDRESS: nodes({ PROTOCOL: protocol.toUpperCase(), HOST: host, PORT: `${port}` }) }),
      ),
      nodes({
        CONNECT_DATA:
          nodes({ SID: sid, SERVICE_NAME: service, SERVER: server, INSTANCE_NAME: instance }) ||
          '(SERVICE_NAME=)',
      }),
      nodes({ SECURITY: taken(SECURITY) }),
    ].join(''),
  });
  return { label: labelOf(addresses, sid ?? service), connectString };
}

function nodes(values: Record<string, string | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value ? `(${name.toUpperCase()}=${value})` : ''))
    .join('');
}

function labelOf(addresses: Address[], name = ''): string {
  return `${addresses.map(formatAddress).join()}/${name}`;
}
