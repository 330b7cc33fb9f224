import type {
  ApplicationSpec,
  Assessment,
  Content,
  Leftover,
  Proposal,
  ResourceAdapter,
} from '../../api/index.js';
import { asEar } from '../../ear/ear.js';
import { differencesBetween } from '../../support/differences.js';
import {
  applicationNotRunning,
  earlierEarMissing,
  isApplicationFailure,
  unsupportedValue,
} from '../faults.js';
import { pruneOrWarn } from '../old-versions.js';
import { assertStorable } from '../storable-text.js';
import { applicationDropIn, contextRootFor, type Predecessor } from './application-element.js';
import { Place } from './application-place.js';
import { STARTED } from './application-states.js';
import { contentOf, notesOf } from './drop-ins.js';
import type { Liberty } from './liberty.js';
import { Releases, UNCHECKED, type Installed } from './releases.js';
import { CLASS_LOADER } from './setting-tables.js';
import { Takeover, type Replaced } from './takeover.js';
import { assertLiteral } from './value-checks.js';
import { childOf } from './xml.js';

type Live = Installed | Replaced;

const DOWN_NOTE = 'The application is down between the stop of the old version and the start of the new one.';

export class Applications implements ResourceAdapter<ApplicationSpec, Live> {
  readonly #takeover: Takeover;

  constructor(private readonly liberty: Liberty) {
    this.#takeover = new Takeover(liberty);
  }

  settingNames(): string[] {
    return CLASS_LOADER.names();
  }

  inspect({ name, takesOver }: ApplicationSpec): Promise<Live | undefined> {
    return takesOver === undefined ? this.#releasesOf(name).installed() : this.#takeover.inspect(takesOver);
  }

  async read({ settings }: ApplicationSpec, live: Live): Promise<Partial<ApplicationSpec>> {
    const classLoader = childOf((await this.#predecessorOf(live)).element, 'classloader');
    return {
      version: live.version,
      sha256: isInstalled(live) ? live.sha256 : undefined,
      settings: CLASS_LOADER.read(classLoader?.attributes, settings),
    };
  }

  async assess({ spec, live, content, ...proposal }: Proposal<ApplicationSpec, Live>): Promise<Assessment> {
    const isSame = isInstalled(live) && live.sha256 === spec.sha256;
    const damage = isSame
      ? differencesBetween({ size: live.size, state: live.state }, { size: content.ear.size, state: STARTED })
      : [];
    const differences = [...proposal.differences, ...damage];
    if (differences.length === 0) return { differences };
    assertStorable('Liberty', 'version', spec.version);
    await this.liberty.requirements.check();
    await this.#checkSettings(spec);
    const predecessor = await this.#predecessorOf(live);
    const contextRoot = await contextRootFor(spec, asEar(content.ear), predecessor);
    assertLiteral('the context root', contextRoot ?? '');
    if (!live || isSame) return { differences };

    if (predecessor.contextRoot !== undefined) {
      differences.push(...differencesBetween({ contextRoot: predecessor.contextRoot }, { contextRoot }));
    }
    if (!isInstalled(live))
      return { differences, notes: [DOWN_NOTE, ...(await this.#takeover.assess(live))] };
    const isLost = live.size === undefined && !(await this.liberty.session.archives.find(live.sha256));
    return {
      differences,
      notes: [DOWN_NOTE],
      irreversible: isLost
        ? 'The EAR of the live version is neither on the server nor in the state.'
        : undefined,
    };
  }

  /** The server keeps only the version before the live one, so older ones have to be in the state. */
  async preserve({ name }: ApplicationSpec, live: Live): Promise<Live> {
    if (!isInstalled(live)) return this.#takeover.preserve(live);
    const { files, session } = this.liberty;
    if ((await session.archives.find(live.sha256)) || live.size === undefined) return live;
    await session.archives.keep(await files.download(new Place(name).archive(live)));
    return live;
  }

  create(spec: ApplicationSpec, content: Content): Promise<void> {
    return this.#deploy(spec, content, undefined);
  }

  async update(spec: ApplicationSpec, live: Live, content: Content): Promise<void> {
    await this.#deploy(spec, content, live);
    if (!isInstalled(live) || live.sha256 === spec.sha256) return;
    const pruning = this.#releasesOf(spec.name).prune([spec.sha256, live.sha256]);
    await pruneOrWarn(spec.name, pruning, this.liberty.session);
  }

  async restore({ name }: ApplicationSpec, before: Live): Promise<Leftover[]> {
    const releases = this.#releasesOf(name);
    if (isInstalled(before)) return this.#goBack(name, releases, before);
    if (await releases.installed()) await this.#takeover.assertStillConfigured(before);
    await releases.remove();
    return this.#takeover.switchOn(before);
  }

  async remove({ name }: ApplicationSpec): Promise<Leftover[]> {
    await this.#releasesOf(name).remove();
    return [];
  }

  /** `name` is an `appName`, or that of an application in the server's own configuration. */
  async assertRunning(name: string): Promise<void> {
    const { states } = this.liberty;
    const releases = this.#releasesOf(name);
    const live = await releases.installed();
    let state = live?.state;
    if (state !== STARTED && state !== UNCHECKED) {
      const runtimeName = live
        ? releases.place.runtimeName(live.sha256)
        : (await states.names()).find((other) => other === name);
      state = runtimeName && (await states.restingStateOf(runtimeName));
    }
    if (state === STARTED) return;
    const problem = state === UNCHECKED ? 'did not start cleanly' : `is ${state ?? 'not deployed'}`;
    throw applicationNotRunning(`On Liberty, ${name} ${problem}.`, "The server's messages.log");
  }

  #releasesOf(name: string): Releases {
    return new Releases(this.liberty, new Place(name));
  }

  async #predecessorOf(live: Live | undefined): Promise<Predecessor> {
    if (!live) return {};
    if (!isInstalled(live)) return { ...live, element: await this.#takeover.written(live) };
    const [element] = contentOf(live.dropIn);
    const { beanPrefix, fixedRoot } = notesOf(live.dropIn);
    const contextRoot = element?.attributes.contextRoot;
    return { element, contextRoot, isRootFixed: fixedRoot !== undefined, beanPrefix };
  }

  /** Liberty would wait without end for a library that is not there. */
  async #checkSettings({ settings }: ApplicationSpec): Promise<void> {
    CLASS_LOADER.check(settings);
    const { commonLibraryRef, privateLibraryRef } = CLASS_LOADER.attributesFor(settings);
    const named = [commonLibraryRef, privateLibraryRef].flatMap((ids) => ids?.split(/\s*,\s*/) ?? []);
    const libraries = named.length > 0 ? await this.liberty.connector.config('library') : [];
    const missing = named.find((id) => !libraries.some((library) => library.id === id));
    if (missing === undefined) return;
    throw unsupportedValue(
      `The server has no library "${missing}".`,
      'Name the id of a <library> in server.xml.',
    );
  }

  async #deploy(spec: ApplicationSpec, { ear }: Content, live: Live | undefined): Promise<void> {
    const releases = this.#releasesOf(spec.name);
    const dropIn = await applicationDropIn(spec, asEar(ear), await this.#predecessorOf(live));
    const isStored = (await this.liberty.files.size(releases.place.archive(spec))) === ear.size;
    if (!isStored) await releases.upload(spec, ear);
    if (live && !isInstalled(live)) await this.#takeover.switchOff(live);
    // An archive that had to be uploaded again needs a fresh start.
    const isIntact = isInstalled(live) && (isStored || live.sha256 !== spec.sha256);
    await releases.run(spec.sha256, dropIn, isIntact ? live : undefined);
  }

  async #goBack(name: string, releases: Releases, before: Installed): Promise<Leftover[]> {
    const { files, session, states } = this.liberty;
    const { sha256, dropIn } = before;
    const size = await files.size(releases.place.archive(before));
    const archive = await session.archives.find(sha256);
    if (size === undefined || size !== (archive?.size ?? before.size)) {
      if (!archive) return [earlierEarMissing(name, before.version)];
      await releases.upload(before, archive);
    }

    const now = await releases.installed();
    if (before.state === STARTED) await releases.run(sha256, dropIn, now);
    else if (now?.dropIn !== dropIn || now.state !== before.state) {
      await releases.run(sha256, dropIn, now).catch((error: unknown) => {
        // It did not work before either.
        if (!isApplicationFailure(error)) throw error;
      });
      if (before.state === 'STOPPED') await states.stop(releases.place.runtimeName(sha256));
    }
    await releases.prune([sha256, ...before.stored]);
    return [];
  }
}

function isInstalled(live: Live | undefined): live is Installed {
  return live !== undefined && 'sha256' in live;
}
