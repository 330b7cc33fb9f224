import type {
  Assessment,
  Content,
  Difference,
  Leftover,
  Listed,
  Proposal,
  ResourceAdapter,
} from '../../api/index.js';
import { differencesBetween } from '../../support/differences.js';
import { nestedIn, textsOf, type ConfigElement } from './connector.js';
import { Definitions, isServersOwn, type Definition } from './definitions.js';
import { contentOf } from './drop-ins.js';
import {
  PROPERTIES,
  SORTS,
  assertEquivalent,
  destinationIn,
  destinationOf,
  idOf,
  sortOf,
  tuningOf,
  type Sort,
  type Spec,
} from './jms-elements.js';
import { RESTART_NOTE, configuredElsewhere, type Liberty } from './liberty.js';
import { changedAmong, unexpressedAmong } from './parts.js';
import { Queues } from './queues.js';
import { JNDI, MESSAGING_CLIENT, MESSAGING_SERVER } from './requirements.js';
import { DESTINATION, ENGINE_QUEUE, FACTORY, FACTORY_POOL, FACTORY_TYPE } from './setting-tables.js';
import type { Settings } from './settings.js';
import { assertJndiName } from './value-checks.js';
import { element, type XmlElement } from './xml.js';

const DEFAULT_TOPIC_SPACE = 'Default.Topic.Space';

interface Live extends Definition {
  /** Whether the messaging engine has the queue. */
  hasQueue?: boolean;
}

/** The JNDI names of connection factories, or those of queues and topics. */
export class JmsBindings implements ResourceAdapter<Spec, Live> {
  readonly #queues: Queues;
  readonly #definitions: Definitions;

  constructor(
    private readonly liberty: Liberty,
    private readonly sorts: readonly Sort[],
  ) {
    this.#queues = new Queues(liberty);
    this.#definitions = new Definitions(liberty);
  }

  settingNames(spec: Spec): string[] {
    return SORTS[sortOf(spec)].settings.flatMap((settings) => settings.names());
  }

  async inspect(spec: Spec): Promise<Live | undefined> {
    const id = idOf(spec);
    const live = await this.#definitions.boundTo(id, spec.jndiName);
    if (!live) return undefined;
    if (live.shown && live.adopted) assertEquivalent(spec, live.shown);
    // Ours may be bound to an earlier JNDI name.
    const shown = live.shown ?? (await this.#all(sortOf(spec))).find((other) => other.id === id);
    const hasQueue =
      sortOf(spec) === 'queue' && !live.adopted
        ? !!(await this.#queues.find(destinationOf(spec)))
        : undefined;
    return { ...live, shown, hasQueue };
  }

  async read(spec: Spec, { shown }: Live): Promise<Partial<Spec>> {
    const parts = spec.settings ? await this.#partsOf(sortOf(spec), shown) : [];
    const settings = parts.flatMap(([table, part]) => Object.entries(table.read(part, spec.settings)));
    return { jndiName: textsOf(shown).jndiName, settings: Object.fromEntries(settings) };
  }

  async list(): Promise<Listed<Spec>[]> {
    const listed: Listed<Spec>[] = [];
    for (const sort of this.sorts) {
      for (const shown of await this.#all(sort)) {
        if (isServersOwn(shown)) listed.push(await this.#listed(sort, shown));
      }
    }
    return listed;
  }

  async assess({ spec, live, ...proposal }: Proposal<Spec, Live>): Promise<Assessment> {
    const sort = sortOf(spec);
    const destination = sort === 'factory' || live?.adopted ? undefined : destinationOf(spec);
    const actual = live?.hasQueue === false ? undefined : destinationIn(live?.shown);
    const differences = [
      ...proposal.differences,
      ...differencesBetween({ destination: actual }, { destination }),
    ];
    if (differences.length === 0) return { differences };
    if (!live?.adopted) assertJndiName(spec.jndiName);
    for (const settings of SORTS[sort].settings) settings.check(spec.settings);
    await this.liberty.requirements.check(MESSAGING_SERVER, MESSAGING_CLIENT, JNDI);

    const notes = live ? [RESTART_NOTE] : [];
    if (destination !== undefined && destination !== spec.name) {
      notes.push(`Liberty does not allow the name ${spec.name}, so the ${sort} is called ${destination}.`);
    }
    if (live?.adopted) {
      const override = await this.#overrideOf(spec, live, differences);
      notes.push(...(await this.#definitions.assertOverridable(idOf(spec), live, override, spec.jndiName)));
    }
    return { differences, notes };
  }

  preserve(_: Spec, live: Live): Promise<Live> {
    return this.#definitions.preserve(live);
  }

  create(spec: Spec): Promise<void> {
    return this.#writeOwn(spec, undefined);
  }

  async update(spec: Spec, live: Live, _: Content, differences: readonly Difference[]): Promise<void> {
    const { states } = this.liberty;
    const { running = [] } = live;
    const write = async (): Promise<void> =>
      live.adopted
        ? this.#definitions.write(idOf(spec), live, await this.#overrideOf(spec, live, differences))
        : this.#writeOwn(spec, live);
    if (!differences.some(({ field }) => field === 'jndiName')) return states.keepRunning(running, write);
    await write();
    // An application that needs the old JNDI name may fail now. A later module replaces it.
    for (const name of running) await states.restingStateOf(name);
  }

  async restore(spec: Spec, before: Live): Promise<Leftover[]> {
    if (before.hasQueue) await this.#queues.declare(destinationOf(spec));
    await this.#definitions.restore(idOf(spec), before);
    return [];
  }

  async foresee(spec: Spec, { purge }: { purge: boolean }): Promise<Leftover[]> {
    return sortOf(spec) === 'queue' ? this.#queues.reasonsToKeep(destinationOf(spec), purge, idOf(spec)) : [];
  }

  async remove(spec: Spec, { purge }: { purge: boolean }): Promise<Leftover[]> {
    // The name goes first, so that no message arrives after the count.
    await this.liberty.dropIns.delete(idOf(spec));
    return sortOf(spec) === 'queue' ? this.#queues.remove(destinationOf(spec), purge) : [];
  }

  async #writeOwn(spec: Spec, live: Live | undefined): Promise<void> {
    const id = idOf(spec);
    const { elements, property } = SORTS[sortOf(spec)];
    const destination = destinationOf(spec);
    if (sortOf(spec) === 'queue') await this.#queues.declare(destination);
    const properties = element(PROPERTIES, property === undefined ? {} : { [property]: destination });
    const name = spec.settings?.type ?? textsOf(live?.shown).configElementName ?? elements[0];
    const binding = element(name, { id, jndiName: spec.jndiName }, properties);
    const tuning = tuningOf(sortOf(spec), element(name, { id }), destination, spec.settings, live?.shown);
    const kept = contentOf(live?.dropIn).map((each) =>
      each.attributes.id === id ? { ...each, name } : each,
    );
    await this.#definitions.write(id, live, [binding, ...tuning], kept);
  }

  async #overrideOf(
    spec: Spec,
    { shown, adopted }: Live,
    differences: readonly Difference[],
  ): Promise<XmlElement[]> {
    const settings = changedAmong(spec.settings, 'settings.', differences);
    if (settings.type !== undefined) {
      throw configuredElsewhere(
        `${spec.jndiName} is a <${adopted?.element}> in the server's own configuration, not a <${settings.type}>.`,
        'Leave the setting factory.type out, or change that element.',
      );
    }
    const destination = destinationIn(shown) ?? '';
    const tunesQueue = Object.keys(ENGINE_QUEUE.attributesFor(settings)).length > 0;
    if (!adopted || !nestedIn(shown, PROPERTIES) || (tunesQueue && !(await this.#queues.find(destination)))) {
      throw configuredElsewhere(
        `${spec.jndiName} is not on this server's own messaging engine, which its settings are for.`,
        'Leave the settings out.',
      );
    }
    return tuningOf(sortOf(spec), element(adopted.element, { id: adopted.id }), destination, settings, shown);
  }

  async #all(sort: Sort): Promise<ConfigElement[]> {
    return (
      await Promise.all(SORTS[sort].elements.map((name) => this.liberty.connector.config(name)))
    ).flat();
  }

  /** Each table of settings, with the element that has those attributes. */
  async #partsOf(
    sort: Sort,
    shown: ConfigElement | undefined,
  ): Promise<[Settings, ConfigElement | undefined][]> {
    const properties = nestedIn(shown, PROPERTIES);
    if (sort === 'factory')
      return [
        [FACTORY, properties],
        [FACTORY_TYPE, { type: shown?.configElementName }],
        [FACTORY_POOL, nestedIn(shown, 'connectionManagerRef')],
      ];
    if (sort === 'topic') return [[DESTINATION, properties]];
    return [
      [DESTINATION, properties],
      [ENGINE_QUEUE, await this.#queues.find(destinationIn(shown) ?? '')],
    ];
  }

  async #listed(sort: Sort, shown: ConfigElement): Promise<Listed<Spec>> {
    const jndiName = String(shown.jndiName);
    const name = destinationIn(shown) ?? jndiName.replace(/^.*\//, '');
    const unexpressed = unexpressedAmong(shown, ['containerAuthDataRef', 'recoveryAuthDataRef']);
    const isEmbedded = nestedIn(shown, PROPERTIES) !== undefined;
    if (!isEmbedded)
      unexpressed.push(
        "It belongs to a resource adapter. An empty server gets it on Liberty's own messaging engine.",
      );
    const { topicSpace = DEFAULT_TOPIC_SPACE } = textsOf(nestedIn(shown, PROPERTIES));
    if (topicSpace !== DEFAULT_TOPIC_SPACE) unexpressed.push('Its topicSpace stays on the server.');
    const parts = isEmbedded ? await this.#partsOf(sort, shown) : [];
    const settings = Object.fromEntries(parts.flatMap(([table, part]) => Object.entries(table.list(part))));
    return {
      spec: { name, jndiName, settings, ...(sort !== 'factory' && { type: sort }) },
      jndiNames: [jndiName],
      unexpressed,
    };
  }
}
