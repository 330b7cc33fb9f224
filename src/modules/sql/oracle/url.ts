import {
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
/** The Easy Connect parameters that both drivers know. */
const SHARED =
  /^(connect_timeout|transport_connect_timeout|retry_count|retry_delay|expire_time|failover|load_balance|sdu|ssl_server_dn_match|ssl_server_cert_dn)$/i;

export interface OracleUrl extends JdbcUrl {
  /** As node-oracledb takes it. */
  connectString: string;
}

/** Reads the SID, service and descriptor forms of Oracle's JDBC URLs. */
export function parseOracleUrl(dbUrl: string): OracleUrl {
  const match = /^jdbc:oracle:(?:thin|oci8?):(?:([^/@]+)\/(?:"([^"]*)"|([^@]*)))?@([^?]+)(?:\?(.*))?$/is.exec(
    dbUrl,
  );
  if (!match) throw badUrl('is malformed', EXAMPLE);
  const [, user, quotedPassword, password, written = '', query = ''] = match;
  const target = written.trim();
  const { label, connectString, takesParameters } = target.startsWith('(')
    ? descriptor(target)
    : address(target);
  const shared = takesParameters ? query.split('&').filter((pair) => SHARED.test(pair.split('=')[0]!)) : [];
  const parameters = new Parameters(query, EXAMPLE, (value) => value);
  for (const pair of shared) parameters.take(pair.split('=')[0]!);
  return {
    label,
    connectString: shared.length > 0 ? `${connectString}?${shared.join('&')}` : connectString,
    user: parameters.take('user') ?? user,
    password: parameters.take('password') ?? quotedPassword ?? password,
    ignored: parameters.rest({ essential: ESSENTIAL, tuning: TUNING }),
  };
}

interface Target {
  label: string;
  connectString: string;
  takesParameters?: true;
}

function descriptor(text: string): Target {
  const values = (name: string): string[] =>
    [...text.matchAll(new RegExp(`\\(\\s*(?:${name})\\s*=([^()]*)\\)`, 'gi'))].map((match) =>
      match[1]!.trim(),
    );
  const [hosts, ports] = [values('host'), values('port')];
  if (text.split('(').length !== text.split(')').length || hosts.length === 0) {
    throw badUrl('has a descriptor with unbalanced parentheses or no HOST', EXAMPLE);
  }
  // It would name a folder of the application server, and be read on this machine.
  if (values('(?:my_)?wallet_(?:directory|location)').length > 0) throw unsupportedParameter('wallet');
  const addresses = hosts.map((host, index) => formatAddress({ host, port: Number(ports[index] ?? 1521) }));
  return { label: `${addresses.join()}/${values('service_name|sid')[0] ?? ''}`, connectString: text };
}

function address(text: string): Target {
  const sid = /^(?:\/\/)?((?:\[[^\]]+\]|[^:/,]+):\d+):([\w$#.-]+)$/.exec(text);
  if (sid) {
    const [at] = addressesIn(sid[1]!, 1521, EXAMPLE);
    // Easy Connect has no way to name a SID.
    const connectString = `(DESCRIPTION=(ADDRESS=(PROTOCOL=TCP)(HOST=${at!.host})(PORT=${at!.port}))(CONNECT_DATA=(SID=${sid[2]})))`;
    return { label: `${formatAddress(at!)}/${sid[2]}`, connectString };
  }
  if (/^ldaps?:/i.test(text)) throw unsupportedParameter('directory lookup');
  if (/^[\w.-]+$/.test(text)) throw unsupportedParameter('TNS alias');
  const service = /^(?:(tcps?):)?(?:\/\/)?([^/]+)(\/[\w$#.-]*(?::\w+)?(?:\/[\w$#.-]+)?)?$/i.exec(text);
  if (!service) throw badUrl('is malformed', EXAMPLE);
  const [, protocol, hosts = '', path = ''] = service;
  const addresses = addressesIn(hosts, 1521, EXAMPLE);
  return {
    label: `${addresses.map(formatAddress).join()}${path}`,
    connectString: `${protocol ? `${protocol.toLowerCase()}://` : ''}${hosts}${path}`,
    takesParameters: true,
  };
}
