/** The classes by which servers may know one JDBC driver. */
export interface DriverClasses {
  /** The `java.sql.Driver`. */
  driver: string;
  dataSource: string;
  /** The `javax.sql.ConnectionPoolDataSource`. */
  pooledDataSource: string;
  xaDataSource: string;
  /** Other names of the `java.sql.Driver`. */
  aliases?: readonly string[];
  /** Set where the DataSource classes have no `URL` property, and need host, port and database apart. */
  lacksUrlProperty?: true;
}

const WELL_KNOWN: readonly DriverClasses[] = [
  {
    driver: 'org.postgresql.Driver',
    dataSource: 'org.postgresql.ds.PGSimpleDataSource',
    pooledDataSource: 'org.postgresql.ds.PGConnectionPoolDataSource',
    xaDataSource: 'org.postgresql.xa.PGXADataSource',
  },
  {
    driver: 'oracle.jdbc.OracleDriver',
    aliases: ['oracle.jdbc.driver.OracleDriver'],
    dataSource: 'oracle.jdbc.pool.OracleDataSource',
    pooledDataSource: 'oracle.jdbc.pool.OracleConnectionPoolDataSource',
    xaDataSource: 'oracle.jdbc.xa.client.OracleXADataSource',
  },
  {
    driver: 'com.mysql.cj.jdbc.Driver',
    aliases: ['com.mysql.jdbc.Driver'],
    dataSource: 'com.mysql.cj.jdbc.MysqlDataSource',
    pooledDataSource: 'com.mysql.cj.jdbc.MysqlConnectionPoolDataSource',
    xaDataSource: 'com.mysql.cj.jdbc.MysqlXADataSource',
  },
  {
    driver: 'org.mariadb.jdbc.Driver',
    dataSource: 'org.mariadb.jdbc.MariaDbDataSource',
    pooledDataSource: 'org.mariadb.jdbc.MariaDbDataSource',
    xaDataSource: 'org.mariadb.jdbc.MariaDbDataSource',
  },
  {
    driver: 'com.microsoft.sqlserver.jdbc.SQLServerDriver',
    dataSource: 'com.microsoft.sqlserver.jdbc.SQLServerDataSource',
    pooledDataSource: 'com.microsoft.sqlserver.jdbc.SQLServerConnectionPoolDataSource',
    xaDataSource: 'com.microsoft.sqlserver.jdbc.SQLServerXADataSource',
  },
  {
    driver: 'com.ibm.db2.jcc.DB2Driver',
    dataSource: 'com.ibm.db2.jcc.DB2SimpleDataSource',
    pooledDataSource: 'com.ibm.db2.jcc.DB2ConnectionPoolDataSource',
    xaDataSource: 'com.ibm.db2.jcc.DB2XADataSource',
    lacksUrlProperty: true,
  },
  {
    driver: 'org.h2.Driver',
    dataSource: 'org.h2.jdbcx.JdbcDataSource',
    pooledDataSource: 'org.h2.jdbcx.JdbcDataSource',
    xaDataSource: 'org.h2.jdbcx.JdbcDataSource',
  },
];

/** The well-known driver that has a class of this name, in any role. */
export function driverClassesOf(className: string): DriverClasses | undefined {
  return WELL_KNOWN.find(({ driver, dataSource, pooledDataSource, xaDataSource, aliases = [] }) =>
    [driver, dataSource, pooledDataSource, xaDataSource, ...aliases].includes(className),
  );
}

/** Tells a `DataSource` from a `java.sql.Driver` by the name, as every vendor's naming allows. */
export function isDataSourceClass(className: string): boolean {
  return /DataSource\w*$/i.test(className);
}

/** The XA class for a rule's `driver`; undefined for a `java.sql.Driver` that is not well known. */
export function xaDataSourceClassOf(className: string): string | undefined {
  return driverClassesOf(className)?.xaDataSource ?? (isDataSourceClass(className) ? className : undefined);
}
