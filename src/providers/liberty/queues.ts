import type { Leftover } from '../../api/index.js';
import { DeployError } from '../../support/errors.js';
import { poll } from '../../support/wait.js';
import { nestedIn, type ConfigElement } from './connector.js';
import { dropInId, dropInText } from './drop-ins.js';
import { PROPERTIES } from './jms-elements.js';
import type { Liberty } from './liberty.js';
import { element } from './xml.js';

const START_LIMIT_MS = 60_000;

/**
 * The queues of the messaging engine. One that leaves the configuration even for a moment loses its
 * messages, so each has a drop-in of its own, apart from its JNDI name, which is never rewritten.
 */
export class Queues {
  constructor(private readonly liberty: Liberty) {}

  async find(name: string): Promise<ConfigElement | undefined> {
    const engines = await this.liberty.connector.config('messagingEngine');
    return engines
      .flatMap(({ queue }) => (queue as ConfigElement[] | undefined) ?? [])
      .find(({ id }) => id === name);
  }

  async declare(name: string): Promise<void> {
    const { dropIns } = this.liberty;
    const id = idOf(name);
    const existing = await dropIns.read(id);
    if (existing !== undefined || !(await this.find(name))) {
      const engine = element('messagingEngine', {}, element('queue', { id: name }));
      await dropIns.write(id, existing ?? dropInText(id, [engine]));
    }
    if ((await this.#awaitDepth(name)) !== undefined) return;
    throw new DeployError('queue-failed', `Liberty's messaging engine did not start the queue ${name}.`, {
      suggestion: 'Look for CWSID and CWSIS messages in messages.log.',
    });
  }

  /** Keeps a queue that has another JNDI name, that someone else declared, or that may hold messages. */
  async remove(name: string, purge: boolean): Promise<Leftover[]> {
    const kept = await this.reasonsToKeep(name, purge);
    if (kept.length === 0) await this.liberty.dropIns.delete(idOf(name));
    return kept;
  }

  /** `leaving` is the id of a binding that does not count, since it goes first. */
  async reasonsToKeep(name: string, purge: boolean, leaving?: string): Promise<Leftover[]> {
    const { connector, dropIns } = this.liberty;
    const id = idOf(name);
    if ((await dropIns.read(id)) === undefined) return [];
    const kept = (reason: string): Leftover[] => [
      { message: `The queue ${name} stays: ${reason}`, harmless: true },
    ];
    const user = (await connector.config('jmsQueue')).find(
      (binding) => nestedIn(binding, PROPERTIES)?.queueName === name && (!leaving || binding.id !== leaving),
    );
    if (user) return kept(`${String(user.jndiName)} still refers to it.`);
    const depth = purge ? 0 : await this.#awaitDepth(name);
    if (depth === undefined) return kept('its messages could not be counted.');
    if (depth === 0) return [];
    const messages = depth === 1 ? '1 message' : `${depth} messages`;
    return kept(`it holds ${messages}. Its JNDI name is gone. Deleting the drop-in ${id}.xml discards them.`);
  }

  async #awaitDepth(name: string): Promise<number | undefined> {
    const { connector, session } = this.liberty;
    const mbean = `WebSphere:feature=wasJmsServer,type=Queue,name=${name}`;
    const depth = await poll(() => connector.attribute<string>(mbean, 'Depth'), {
      signal: session.signal,
      timeoutMs: START_LIMIT_MS,
    });
    return /^\d+$/.test(depth ?? '') ? Number(depth) : undefined;
  }
}

function idOf(name: string): string {
  return dropInId('queue', name);
}
