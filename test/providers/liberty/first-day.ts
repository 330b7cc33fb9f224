import { copyFile, mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { annotatedReceiverOf, expectReceived } from '../../conformance/message-driven.js';
import { expectStatus, Subject, type Surroundings } from '../../conformance/subject.js';
import { tempFolder } from '../../support/folders.js';
import { adding, editServerXml } from './administrator.js';
import type { Liberty } from './starts.js';

export function describeFirstDay(surroundings: Surroundings, liberty: () => Liberty) {
  test('imported JMS resources and mail change nothing, are built the same again, and feed an annotated bean', async () => {
    const app = await Subject.create(surroundings);
    const [queue, factory, mail] = [app.jndi('jms', 'Work'), app.jndi('jms', 'Factory'), `mail/${app.id}`];
    const elements = `
      <messagingEngine><queue id="${app.id}" maxMessageDepth="70"/></messagingEngine>
      <jmsQueue jndiName="${queue}"><properties.wasJms queueName="${app.id}" timeToLive="1h"/></jmsQueue>
      <jmsQueueConnectionFactory jndiName="${factory}">
        <connectionManager maxPoolSize="7"/><properties.wasJms persistentMapping="AssuredPersistent"/>
      </jmsQueueConnectionFactory>
      <mailSession mailSessionID="m" description="Shop" jndiName="${mail}" host="127.0.0.1" user="shop" password="mail-secret-Tz61" from="shop@example.com">
        <property name="mail.smtp.port" value="2525"/><property name="mail.smtp.starttls.enable" value="true"/>
        <property name="mail.smtp.timeout" value="900"/>
      </mailSession>`;
    async function shown() {
      const find = async (element: string, jndiName: string) =>
        (await liberty().config(element)).find((each) => each.jndiName === jndiName);
      const { property, ...session } = await find('mailSession', mail);
      const all = {
        engineQueue: (await liberty().config('messagingEngine'))[0].queue.find(({ id }) => id === app.id),
        queue: await find('jmsQueue', queue),
        factory: await find('jmsQueueConnectionFactory', factory),
        session,
        properties: Object.fromEntries(property.map(({ name, value }) => [name, value])),
      };
      return JSON.parse(
        JSON.stringify(all, (name, value) => (/^(u?id|api|mailSessionID)$/.test(name) ? undefined : value)),
      );
    }
    await editServerXml(liberty(), adding(elements));
    const handMade = await shown();

    const web = {
      ...(await annotatedReceiverOf(queue)),
      'WEB-INF/classes/shop.properties': `factory=${factory}\nmail=${mail}\n`,
    };
    const [ear, folder, output] = [app.ear('1', [], { web }), tempFolder(), join(tempFolder(), 'shop.ear')];
    expectStatus(await app.run('import', { ear, output: folder }), 'valid');
    expect(await readFile(join(folder, 'rule.xml'), 'utf8')).not.toContain('mail-secret');
    expectStatus(await app.run('package', { ear, 'ext-dir': folder, output }), 'valid');
    const release = { ear: output, secrets: { [`${app.id}_PASSWORD`.toUpperCase()]: 'mail-secret-Tz61' } };
    const { report } = await app.run('plan', release);
    expect(report.modules.map(({ type, status }) => `${type} ${status}`)).toEqual([
      'jms unchanged',
      'mail unchanged',
      'application planned',
    ]);

    await editServerXml(liberty(), (xml) => xml.replace(elements, ''));
    expectStatus(await app.run('deploy', release), 'deployed');
    // A new session also demands the encryption, and checks the certificate's name.
    expect(await shown()).toMatchObject(handMade);
    await expectReceived(app, queue, 'annotated');
  });

  test('a WAR keeps the context root that server.xml gave it, over its own, in later releases too', async () => {
    const app = await Subject.create(surroundings);
    const web = {
      'WEB-INF/ibm-web-ext.xml':
        '<web-ext xmlns="http://websphere.ibm.com/xml/ns/javaee" version="1.0"><context-root uri="own"/></web-ext>',
    };
    app.appName = `shop${app.id}`;
    const release = (name: string) => app.ear(name, [app.application(name)], { bare: true, web });
    await mkdir(join(liberty().base, 'apps'), { recursive: true });
    await copyFile(release('1'), join(liberty().base, `apps/${app.appName}.war`));
    await editServerXml(
      liberty(),
      adding(`<webApplication id="${app.id}" location="${app.appName}.war" contextRoot="/${app.id}"/>`),
      new RegExp(`CWWKZ0001I.*${app.id}`),
    );

    for (const name of ['2', '3']) {
      await app.deploy(release(name));
      expect(await app.ask({ ask: 'release' })).toBe(name);
    }
  });

  test('plan warns of an application that is built for javax', async () => {
    const app = await Subject.create(surroundings);
    const web = { 'WEB-INF/classes/Old.class': 'javax/servlet/http/HttpServlet' };
    const { report } = await app.run('plan', { ear: app.ear('1', [app.application('1')], { web }) });
    expect(report.diagnostics).toContainEqual(expect.objectContaining({ code: 'ee-namespace-mismatch' }));
  });
}
