import { dialectOf } from '../../src/modules/sql/dialect.js';
import { withoutSecrets } from '../../src/modules/sql/jdbc-url.js';

const parse = (url: string) => dialectOf(url).parseUrl(url);
const DESCRIPTOR =
  '(DESCRIPTION=(ADDRESS=(PROTOCOL=TCPS)(HOST=a)(PORT=2484))(CONNECT_DATA=(SERVICE_NAME=s)))';

it.each([
  ['jdbc:postgresql:shop', { label: 'localhost:5432/shop', sslMode: 'prefer' }],
  [
    'jdbc:postgresql://[::1]:5433,b/my%20db?ssl',
    {
      addresses: [
        { host: '::1', port: 5433 },
        { host: 'b', port: 5432 },
      ],
      database: 'my db',
      sslMode: 'verify-full',
    },
  ],
  ['jdbc:postgresql://a/?password=x+y%26z&user=u', { database: undefined, user: 'u', password: 'x y&z' }],
  [
    'jdbc:postgresql://a/d?currentSchema=Tenant,public',
    { schema: 'tenant', options: '-c search_path=Tenant,public' },
  ],
  ['jdbc:postgresql://a/d?currentSchema=public', { schema: undefined }],
  [
    'jdbc:postgresql://a/d?ssl=true&sslfactory=org.postgresql.ssl.NonValidatingFactory',
    { sslMode: 'require' },
  ],
  ['jdbc:postgresql://a/d?sslrootcert=/ca.pem&tcpKeepAlive=true', { ignored: ['sslrootcert'] }],
  ['jdbc:mysql://a/d', { label: 'a:3306/d', sslMode: 'prefer' }],
  [
    'jdbc:mysql://u:p%40@a,b:1/d?useSSL=false',
    { label: 'a:3306,b:1/d', user: 'u', password: 'p@', sslMode: 'disable' },
  ],
  [
    'jdbc:mysql://address=(host=::1)(port=1),(host=b,port=2)/d?verifyServerCertificate=true',
    { label: '[::1]:1,b:2/d', sslMode: 'verify-ca' },
  ],
  ['jdbc:mariadb:sequential://a/d?password=100%', { sslMode: 'disable', password: '100%' }],
  ['jdbc:mariadb://a/d?useSsl=true', { sslMode: 'verify-full' }],
  [
    'jdbc:oracle:thin:@a:1521:orders',
    { connectString: '(DESCRIPTION=(ADDRESS=(PROTOCOL=TCP)(HOST=a)(PORT=1521))(CONNECT_DATA=(SID=orders)))' },
  ],
  [
    'jdbc:oracle:thin:@//a:1522/orders.example',
    {
      connectString: expect.stringContaining(
        '(HOST=a)(PORT=1522))(CONNECT_DATA=(SERVICE_NAME=orders.example))',
      ),
    },
  ],
  ['jdbc:oracle:thin:u/"p@ss"@[::1]/s', { label: '[::1]:1521/s', user: 'u', password: 'p@ss' }],
  [
    'jdbc:oracle:thin:@tcps://a,b:2484/s?retry_count=2&other=1',
    {
      label: 'a:2484,b:2484/s',
      connectString: expect.stringContaining('(RETRY_COUNT=2)(ADDRESS=(PROTOCOL=TCPS)'),
      ignored: ['other'],
    },
  ],
  [`jdbc:oracle:thin:@${DESCRIPTOR}`, { connectString: DESCRIPTOR, label: 'a:2484/s' }],
])('reads %s as its JDBC driver does', (url, expected) => {
  expect(parse(url)).toMatchObject(expected);
});

it.each([
  ['postgres://a/d', 'bad-jdbc-url', /not a JDBC URL/],
  ['jdbc:sqlserver://a', 'unsupported-database', /jdbc:sqlserver:/],
  ['jdbc:postgresql://a:port/d', 'bad-jdbc-url', /host or port/],
  ['jdbc:postgresql://a/d?sslmode=verify', 'bad-jdbc-url', /sslmode/],
  ['jdbc:postgresql://a/d?password=100%', 'bad-jdbc-url', /%25/],
  ['jdbc:postgresql://a/d?sslkey=/key.pk8', 'unsupported-jdbc-parameter', /sslkey/],
  ['jdbc:postgresql://a/d?channelBinding=require', 'unsupported-jdbc-parameter', /channelBinding/],
  ['jdbc:mysql://a', 'bad-jdbc-url', /no database/],
  ['jdbc:mysql://a/d?socketFactory=x.Y', 'unsupported-jdbc-parameter', /socketFactory/],
  ['jdbc:oracle:thin:@orders_high', 'unsupported-jdbc-parameter', /TNS alias/],
  ['jdbc:oracle:thin:@a/s?wallet_location=/w', 'unsupported-jdbc-parameter', /wallet_location/],
  ['jdbc:oracle:thin:@(DESCRIPTION=(ADDRESS=(HOST=a)', 'bad-jdbc-url', /parentheses/],
])('refuses %s', (url, code, message) => {
  expect(() => parse(url)).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});

it.each([
  'jdbc:postgresql://a/d?password=hidden',
  'jdbc:mysql://u:hidden@a/d',
  'jdbc:mysql://(host=a,password=hidden)/d',
  'jdbc:oracle:thin:u/"hidden@x"@a/s',
  'jdbc:sqlserver://a;password=hidden',
])('shows %s without its password', (url) => {
  expect(withoutSecrets(url)).not.toContain('hidden');
});
