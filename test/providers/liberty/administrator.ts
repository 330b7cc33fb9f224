import { copyFile, mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { poll } from '../../../src/support/wait.js';
import type { Administrator } from '../../conformance/hand-made.js';
import type { Liberty } from './starts.js';

/** Resolves once Liberty has logged `doneWhen`. */
export async function untilLogged(liberty: Liberty, doneWhen: RegExp, act: () => Promise<void>) {
  const logged = liberty.log().length;
  await act();
  const news = () => liberty.log().slice(logged);
  const look = async () => doneWhen.test(news()) || undefined;
  if (await poll(look, { signal: new AbortController().signal, timeoutMs: 120_000, longestPauseMs: 100 }))
    return;
  throw new Error(`Liberty did not log ${doneWhen}:\n${news()}`);
}

export function editServerXml(liberty: Liberty, edit: (xml: string) => string, doneWhen = /CWWKG0017I/) {
  const file = join(liberty.base, 'server.xml');
  return untilLogged(liberty, doneWhen, async () => writeFile(file, edit(await readFile(file, 'utf8'))));
}

export function adding(elements: string) {
  return (xml: string) => xml.replace('</server>', () => `${elements}\n</server>`);
}

/** A `<library>` with the PostgreSQL driver. */
export async function driverLibrary(liberty: Liberty, id: string, driverJar: Buffer) {
  await mkdir(join(liberty.base, id), { recursive: true });
  await writeFile(join(liberty.base, id, 'postgresql-42.jar'), driverJar);
  return `<library id="${id}"><fileset dir="\${server.config.dir}/${id}"/></library>`;
}

/** Works in server.xml, as Liberty's guides do: an application has no id there. */
export function administratorOf(liberty: () => Liberty): Administrator {
  return {
    async createDatasource(jndiName, { jdbcUrl, user, password }, driverJar) {
      const { hostname, port, pathname } = new URL(jdbcUrl.slice('jdbc:'.length));
      const elements = `${await driverLibrary(liberty(), 'by-hand', driverJar)}
        <variable name="db.password" value="${password}"/>
        <dataSource id="tuned" jndiName="${jndiName}" type="javax.sql.ConnectionPoolDataSource" statementCacheSize="25">
          <jdbcDriver libraryRef="by-hand"/>
          <connectionManager maxPoolSize="9" maxIdleTime="5m"/>
          <properties.postgresql serverName="${hostname}" portNumber="${port}" databaseName="${pathname.slice(1)}"
            user="${user}" password="\${db.password}" ApplicationName="by-hand"/>
        </dataSource>`;
      await editServerXml(liberty(), adding(elements));
    },

    async deploy(path, fileName) {
      const name = fileName.replace(/\.ear$/, '');
      await mkdir(join(liberty().base, 'apps'), { recursive: true });
      await copyFile(path, join(liberty().base, 'apps', fileName));
      const started = new RegExp(`CWWKZ0001I.*${name}`);
      await editServerXml(liberty(), adding(`<enterpriseApplication location="${fileName}"/>`), started);
      return name;
    },

    async configuration(without) {
      const lines = (await readFile(join(liberty().base, 'server.xml'), 'utf8')).split('\n');
      const all = [...lines, ...Object.values(await liberty().dump())];
      return all.filter((text) => without === undefined || !text.includes(without));
    },

    /** The driver's properties are left to the application to show: their element differs with the address's form. */
    async datasource(jndiName) {
      const shown = (await liberty().config('dataSource')).find((each) => each.jndiName === jndiName);
      const isLeftOut = (name: string) => /^(u?id|api|jdbcDriverRef|properties.*)$/.test(name);
      return JSON.parse(JSON.stringify(shown, (name, value) => (isLeftOut(name) ? undefined : value)));
    },

    setting: { 'liberty.connectionManager.connectionTimeout': '1m' },
  };
}
