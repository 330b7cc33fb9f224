import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fetchArtifact, JAKARTA_EE_API } from '../../scripts/lib/maven.mjs';
import { run } from '../../scripts/lib/run.mjs';
import { poll } from '../../src/support/wait.js';
import { tempFolder } from '../support/folders.js';
import { expectStatus, Subject, type Surroundings } from './subject.js';

const SOURCE = readFileSync(new URL('Receiver.java', import.meta.url), 'utf8');

async function compiled(source: string) {
  const folder = tempFolder({ 'Receiver.java': source });
  const api = await fetchArtifact(JAKARTA_EE_API);
  await run('javac', ['--release', '11', '-cp', api, '-d', folder, join(folder, 'Receiver.java')]);
  return { 'WEB-INF/classes/probe/Receiver.class': readFileSync(join(folder, 'probe/Receiver.class')) };
}

/** The files of a WAR with a message-driven bean that no descriptor declares. */
export function annotatedReceiverOf(queue: string) {
  const lookup = `@jakarta.ejb.ActivationConfigProperty(propertyName = "destinationLookup", propertyValue = "${queue}")`;
  return compiled(
    SOURCE.replace('public class', `@jakarta.ejb.MessageDriven(activationConfig = ${lookup}) $&`),
  );
}

/** The files of a WAR with a message-driven bean. They name the queue in the standard way alone. */
export async function receiverOf(queue: string) {
  const config = Object.entries({ destinationLookup: queue, destinationType: 'jakarta.jms.Queue' }).map(
    ([name, value]) =>
      `<activation-config-property><activation-config-property-name>${name}</activation-config-property-name><activation-config-property-value>${value}</activation-config-property-value></activation-config-property>`,
  );
  const bean = `<ejb-name>Receiver</ejb-name><ejb-class>probe.Receiver</ejb-class><messaging-type>jakarta.jms.MessageListener</messaging-type><activation-config>${config.join('')}</activation-config>`;
  return {
    ...(await compiled(SOURCE)),
    'WEB-INF/ejb-jar.xml': `<ejb-jar xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0"><enterprise-beans><message-driven>${bean}</message-driven></enterprise-beans></ejb-jar>`,
  };
}

export async function expectReceived(app: Subject, queue: string, text: string) {
  const name = `${app.id}.${text}`;
  expect(await app.exchange('send', queue, name)).toBe('sent');
  // Of several servers, only one gets a queue's message.
  const look = async () => (await app.answers({ ask: 'property', name })).includes('received') || undefined;
  expect(await poll(look, { signal: new AbortController().signal, timeoutMs: 120_000 })).toBe(true);
}

export function describeMessageDriven(surroundings: Surroundings) {
  test("a message-driven bean receives from the rule's queue, after an upgrade and a rollback too", async () => {
    const app = await Subject.create(surroundings);
    const queue = app.jndi('jms', 'Work');
    const web = await receiverOf(queue);
    const withoutFactory = { connFactory: undefined, facJndiName: undefined };
    const modules = [app.jms('QUEUE', 'Other'), app.jms('QUEUE', 'Work', withoutFactory)];

    await app.deploy(app.ear('1', [...modules, app.application('1.0')], { web }));
    await expectReceived(app, queue, 'first');
    await app.deploy(app.ear('2', [...modules, app.application('2.0')], { web }));
    await expectReceived(app, queue, 'upgraded');
    expectStatus(await app.run('rollback'), 'restored');
    await expectReceived(app, queue, 'restored');
    expectStatus(await app.run('undeploy'), 'undeployed');
  });
}
