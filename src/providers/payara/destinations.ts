import type {
  Assessment,
  DestinationSpec,
  Leftover,
  Listed,
  Proposal,
  ResourceAdapter,
} from '../../api/index.js';
import { jndiNameTaken } from '../faults.js';
import { plainName } from '../plain-name.js';
import type { AdminApi } from './admin-api.js';
import { deleteFromBroker, holdersOf } from './broker.js';
import type { Settings } from './configuration.js';
import { OwnNames, nameDifferences } from './jms-names.js';
import { JndiNames } from './jndi.js';
import { propertyList } from './values.js';

interface Live {
  /** The JNDI names that ear-deploy gave it. */
  jndiNames: string[];
}

const INTERFACES = { queue: 'Queue', topic: 'Topic' } as const;

/**
 * The JNDI names of queues and topics. The broker makes a destination at its first use, and keeps it
 * and its messages when the name goes.
 */
export class Destinations implements ResourceAdapter<DestinationSpec, Live> {
  readonly #names: JndiNames;

  constructor(
    private readonly api: AdminApi,
    /** `jakarta.jms`, or `javax.jms` on older servers. */
    private readonly jmsPackage: string,
  ) {
    this.#names = new JndiNames(api, 'admin-object-resource');
  }

  async inspect(spec: DestinationSpec): Promise<Live | undefined> {
    const jndiNames = await this.#ownNames(spec).all();
    return jndiNames.length > 0 || (await this.#names.all()).has(spec.jndiName) ? { jndiNames } : undefined;
  }

  settingNames(): string[] {
    return [];
  }

  async list(): Promise<Listed<DestinationSpec>[]> {
    return (await this.#names.available()).flatMap(([jndiName, resource]) => {
      const type = (['queue', 'topic'] as const).find((each) => isOfType(each, resource));
      if (!type) return [];
      const spec = { jndiName, type, name: physicalNameIn(resource) };
      return { spec, jndiNames: [jndiName], unexpressed: [] };
    });
  }

  async assess({ spec, live }: Proposal<DestinationSpec, Live>): Promise<Assessment> {
    const { jndiName, type, name } = spec;
    const holder = (await this.#names.all()).get(jndiName);
    if (holder) {
      if (!refersTo(spec, holder))
        throw jndiNameTaken('Payara', jndiName, `the ${holder['res-type']} ${physicalNameIn(holder)}`);
      await this.#names.assertAvailable(jndiName);
      return { differences: [] };
    }

    await this.#names.assertFree(jndiName);
    const notes = live
      ? []
      : [`A rollback removes the JNDI name, and leaves the ${type} and its messages in the broker.`];
    if (physicalNameOf(spec) !== name)
      notes.push(`Payara does not allow the name ${name}, so the ${type} is called ${physicalNameOf(spec)}.`);
    return { differences: nameDifferences(live, jndiName), notes };
  }

  async create(spec: DestinationSpec): Promise<void> {
    await this.restore(spec, { jndiNames: [spec.jndiName] });
  }

  update(spec: DestinationSpec): Promise<void> {
    return this.create(spec);
  }

  async restore(spec: DestinationSpec, { jndiNames }: Live): Promise<Leftover[]> {
    const own = this.#ownNames(spec);
    // As an admin object, since create-jms-resource drops the description of a destination.
    await own.add(jndiNames, {
      resType: `${this.jmsPackage}.${INTERFACES[spec.type]}`,
      raname: 'jmsra',
      property: propertyList({ Name: physicalNameOf(spec) }),
    });
    return own.removeAllBut(jndiNames);
  }

  async remove(spec: DestinationSpec, { purge }: { purge: boolean }): Promise<Leftover[]> {
    const left = await this.#ownNames(spec).removeAllBut([]);
    const { type, jndiName } = spec;
    const name = physicalNameOf(spec);
    const kept = (reason: string): Leftover[] => [
      ...left,
      {
        message: `The broker's ${type} ${name} stays, without the name ${jndiName}: ${reason}`,
        harmless: true,
      },
    ];
    const { reached, unknown } = await holdersOf(this.api, { type, name });
    if (reached.length + unknown.length === 0) return left;
    const user = [...(await this.#names.all())].find(([, other]) => refersTo(spec, other));
    if (user) return kept(`${user[0]} still refers to it.`);
    if (!purge) {
      return kept(
        reached.length === 0
          ? 'the broker could not be asked about it.'
          : `Payara cannot count its messages. asadmin delete-jmsdest --target ${reached[0]} --desttype ${type} ${name} discards them.`,
      );
    }

    for (const holder of reached) await deleteFromBroker(this.api, holder, { type, name });
    return unknown.length === 0 ? left : [...left, notPurged(spec, unknown)];
  }

  #ownNames(spec: DestinationSpec): OwnNames {
    return new OwnNames(this.#names, spec.type, spec);
  }
}

function notPurged(spec: DestinationSpec, servers: readonly string[]): Leftover {
  const name = physicalNameOf(spec);
  return {
    message: `The ${spec.type} ${name} is not purged: the admin server cannot reach the broker of ${servers.join(', ')}. If that is down, start it and purge again. On a remote broker, run imqcmd destroy dst -t ${spec.type[0]} -n ${name}.`,
    harmless: false,
  };
}

function physicalNameOf({ name }: DestinationSpec): string {
  return plainName(name, /^[A-Za-z_$][\w$]*$/);
}

function physicalNameIn(resource: Settings): string | undefined {
  return resource['property.Name'];
}

function isOfType(type: DestinationSpec['type'], resource: Settings): boolean {
  return resource['res-type']?.endsWith(`.jms.${INTERFACES[type]}`) ?? false;
}

function refersTo(spec: DestinationSpec, resource: Settings): boolean {
  return (
    isOfType(spec.type, resource) &&
    [spec.name, physicalNameOf(spec)].includes(physicalNameIn(resource) ?? '')
  );
}
