import type { Leftover, LiveApplication } from '../../api/index.js';
import { checksumIn } from './application-place.js';
import { STARTED } from './application-states.js';
import {
  beanPrefixOf,
  configuredApplications,
  configuredRootOf,
  declaredBy,
} from './configured-applications.js';
import type { ConfigElement } from './connector.js';
import { Definitions, type Definition } from './definitions.js';
import { dropInId } from './drop-ins.js';
import { DropinsFolder, type Dropped } from './dropins-folder.js';
import { configuredElsewhere, type Liberty } from './liberty.js';
import { childOf, element, type XmlElement } from './xml.js';

/** An application of the server's own configuration, whose place a release takes. */
export interface Replaced extends LiveApplication, Definition, Partial<Pick<Dropped, 'dropped' | 'copy'>> {
  deployment: string;
  wasRunning: boolean;
  /** For a WAR. */
  contextRoot?: string;
  isRootFixed?: boolean;
  /** What the ids of its activation specs start with. */
  beanPrefix: string;
}

/** Switches an application of someone else's off, and on again. */
export class Takeover {
  readonly #definitions: Definitions;
  readonly #dropins: DropinsFolder;

  constructor(private readonly liberty: Liberty) {
    this.#definitions = new Definitions(liberty);
    this.#dropins = new DropinsFolder(liberty);
  }

  async inspect(name: string): Promise<Replaced | undefined> {
    const found = (await configuredApplications(this.liberty)).find((other) => other.name === name);
    if (!found) return undefined;
    const { shown, location, isWar } = found;
    if (checksumIn(location) !== undefined) {
      throw configuredElsewhere(`${name} is another application of ear-deploy.`, 'Undeploy it first.');
    }
    const declared = await declaredBy(this.liberty, found);
    return {
      ...(shown ? await this.#definitions.of(idOf(name), shown) : { dropped: location }),
      deployment: name,
      wasRunning: (await this.liberty.states.stateOf(name)) === STARTED,
      contextRoot: isWar ? declared.contextRoots[0] : undefined,
      isRootFixed: isWar && configuredRootOf(shown) !== undefined,
      beanPrefix: beanPrefixOf(found, declared),
    };
  }

  /** Throws unless it can be switched off. Gives notes for the plan. */
  async assess(replaced: Replaced): Promise<string[]> {
    if (isDropped(replaced)) return this.#dropins.assess(replaced);
    const { deployment, shown } = replaced;
    const follower = (await this.liberty.configFiles.elements()).find(({ attributes }) =>
      (attributes.startAfterRef ?? attributes.startAfter)?.split(/\s*,\s*/).includes(shown?.id ?? ''),
    );
    if (follower) {
      throw configuredElsewhere(
        `${follower.attributes.location} starts after ${deployment}, and would wait for it in vain.`,
        'Remove that startAfter from server.xml.',
      );
    }
    await this.written(replaced);
    return this.#definitions.assertOverridable(idOf(deployment), replaced, [switchOf(replaced)], deployment);
  }

  /** Its element, whose class loader and bindings the release keeps. */
  async written({ shown, deployment }: Replaced): Promise<XmlElement | undefined> {
    if (!shown) return undefined;
    const { configFiles } = this.liberty;
    const [written, closed] = [await configFiles.written(shown), await configFiles.closed()];
    if (written && (closed.length === 0 || hasAllParts(written, shown))) return written;
    throw configuredElsewhere(
      `The element of ${deployment} cannot be read in full, so its class loader and role bindings would be lost.`,
      closed.length > 0
        ? `Name the folder of ${closed.join(' and ')} in server.xml: <remoteFileAccess><readDir>FOLDER</readDir></remoteFileAccess>`
        : 'Give it an id.',
    );
  }

  preserve(replaced: Replaced): Promise<Replaced> {
    return isDropped(replaced) ? this.#dropins.preserve(replaced) : this.#definitions.preserve(replaced);
  }

  /** `autoStart` alone would not stop it, but keeps it from starting with the server. */
  async switchOff(replaced: Replaced): Promise<void> {
    if (isDropped(replaced)) return this.#dropins.switchOff(replaced);
    await this.liberty.states.stop(replaced.deployment);
    await this.#definitions.write(idOf(replaced.deployment), replaced, [switchOf(replaced)]);
  }

  /** An administrator may have tidied the element away. The release then has to stay, or nothing would serve. */
  async assertStillConfigured({ deployment, shown, adopted }: Replaced): Promise<void> {
    const { configFiles } = this.liberty;
    if (!shown || (await configFiles.closed()).length > 0) return;
    // The files tell, since Liberty goes on showing a deleted element while our override has its id.
    const written =
      (await configFiles.written({ ...shown, id: adopted?.id })) ?? (await configFiles.written(shown));
    if (written?.attributes.location !== undefined) return;
    throw configuredElsewhere(
      `${deployment} is no longer in the server's configuration, so the release goes on running.`,
      'Put its element back, and run recover.',
    );
  }

  async switchOn(replaced: Replaced): Promise<Leftover[]> {
    if (isDropped(replaced)) return this.#dropins.switchOn(replaced);
    const { states } = this.liberty;
    const { deployment, wasRunning } = replaced;
    await states.keepRunning(wasRunning ? [deployment] : [], async () => {
      await this.#definitions.revert(idOf(deployment), replaced);
      await states.awaitListed(deployment);
    });
    if (!wasRunning) await states.stop(deployment);
    return [];
  }
}

function isDropped(replaced: Replaced): replaced is Replaced & Dropped {
  return replaced.dropped !== undefined;
}

/** Liberty gives a nested element a uid that starts with its parent's. */
function hasAllParts(written: XmlElement, shown: ConfigElement): boolean {
  const parts = (Object.values(shown).flat() as (ConfigElement | null)[]).filter((part) =>
    part?.uid?.includes(']/'),
  );
  return parts.every((part) => childOf(written, String(part?.configElementName)));
}

function idOf(deployment: string): string {
  return dropInId('replaced', deployment);
}

function switchOf({ adopted }: Replaced): XmlElement {
  return element(adopted?.element ?? '', { id: adopted?.id, autoStart: 'false' });
}
