import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { startPayara } from '../../../scripts/servers/payara.mjs';
import type { Administrator } from '../../conformance/hand-made.js';
import { tempFile, tempFolder } from '../../support/folders.js';

export type Payara = Awaited<ReturnType<typeof startPayara>>;

/** As a workflow would give them. */
export function optionsFor({ url, username, password, caFile }: Payara, target?: string) {
  const trust = caFile && { 'ca-file': caFile, 'tls-server-name': 'localhost' };
  const choice = target && { 'provider-options': `target=${target}` };
  return { provider: 'payara', url, username, password, ...trust, ...choice };
}

/** Works through asadmin. */
export function administratorOf(
  payara: () => Payara,
  target = 'server',
  instances = (): string[] => [],
): Administrator {
  return {
    async createDatasource(jndiName, { jdbcUrl, user, password }, driverJar) {
      const name = jndiName.replace('/', '-');
      const alias = { id: name, AS_ADMIN_ALIASPASSWORD: password };
      // asadmin would ask for the password.
      const reply = await payara().rest('create-password-alias', { method: 'POST', form: alias });
      expect(reply.exit_code).not.toBe('FAILURE');
      const pool = `resources.jdbc-connection-pool.${name}`;
      const url = `${name}-url=${jdbcUrl.replaceAll(':', '\\:')}`;
      // An instance gets a property of the domain only when it starts.
      const holders = ['domain', ...instances()];
      await payara().asadmin(
        `add-library ${tempFile('postgresql.jar', driverJar)}`,
        ...holders.map((holder) => `create-system-properties --target ${holder} '${url}'`),
        'create-jdbc-connection-pool --restype javax.sql.DataSource --datasourceclassname org.postgresql.ds.PGSimpleDataSource' +
          ' --steadypoolsize 2 --maxpoolsize 9 --idletimeout 420 --isconnectvalidatereq true --validationmethod meta-data' +
          ` --property User=${user}:ApplicationName=by-hand ${name}`,
        `set ${pool}.property.Url=\${${name}-url} ${pool}.property.Password=\${ALIAS=${name}}`,
        `create-jdbc-resource --target domain --connectionpoolid ${name} ${jndiName}`,
        `create-resource-ref --target ${target} ${jndiName}`,
      );
    },

    async deploy(path, fileName) {
      const copy = join(tempFolder(), fileName);
      copyFileSync(path, copy);
      const name = fileName.replace(/\.[ew]ar$/, '');
      await payara().asadmin(`deploy --target ${target} --name ${name} ${copy}`);
      return name;
    },

    async configuration(without) {
      const all = Object.entries(await payara().dump());
      return Object.fromEntries(all.filter(([key]) => without === undefined || !key.includes(without)));
    },

    async datasource(jndiName) {
      const resources = await payara().get('resources.*');
      const pool = `resources.jdbc-connection-pool.${resources[`resources.jdbc-resource.${jndiName}.pool-name`]}.`;
      const mayDiffer = /^(name|property\.(url|user|password|dynamic-reconfiguration-[\w-]+))$/i;
      const settings = Object.entries(resources)
        .filter(([key]) => key.startsWith(pool))
        .map(([key, value]) => [key.slice(pool.length), value]);
      return Object.fromEntries(settings.filter(([key]) => !mayDiffer.test(key)));
    },

    setting: { 'payara.statement-timeout-in-seconds': 30 },
  };
}

export async function startEmpty() {
  const payara = await startPayara();
  const administrator = administratorOf(() => payara);
  return { options: optionsFor(payara), httpUrls: [payara.httpUrl], administrator, stop: payara.stop };
}
