import type { Archive, LiveApplication } from '../../api/index.js';
import { uploadOf } from '../../http/upload.js';
import { poll } from '../../support/wait.js';
import { ActivationSpecs } from './activation-specs.js';
import { checksumIn, type Place } from './application-place.js';
import { STARTED } from './application-states.js';
import { contentOf, notesOf } from './drop-ins.js';
import { deleteExpandedCopies } from './expanded-copies.js';
import { configuredElsewhere, type Liberty } from './liberty.js';
import { parseXml } from './xml.js';

/** A release of ours on the server. */
export interface Installed extends LiveApplication {
  /** The text of the drop-in. */
  dropIn: string;
  sha256: string;
  war?: boolean;
  /** Of the archive on the server; absent if it has gone. */
  size?: number;
  /** Liberty's word, or UNCHECKED for an application that it started but that never passed our check. */
  state: string;
  /** The checksums of the archives on the server. */
  stored: string[];
}

export const UNCHECKED = 'UNCHECKED';

/** Stores, starts and stops the releases of one application. */
export class Releases {
  readonly #activationSpecs: ActivationSpecs;

  constructor(
    private readonly liberty: Liberty,
    readonly place: Place,
  ) {
    this.#activationSpecs = new ActivationSpecs(liberty);
  }

  async installed(): Promise<Installed | undefined> {
    const { liberty, place } = this;
    const { dropIns, files, states } = liberty;
    const dropIn = await dropIns.read(place.id);
    if (dropIn === undefined) return undefined;
    const [application] = contentOf(dropIn);
    const sha256 = checksumIn(application?.attributes.location);
    if (sha256 === undefined) {
      throw configuredElsewhere(
        `${place.id}.xml no longer names an EAR that ear-deploy uploaded.`,
        'Delete that drop-in, then deploy again.',
      );
    }
    const war = application?.name === 'webApplication' || undefined;
    const [size, mark, stored, state = 'STOPPED'] = await Promise.all([
      files.size(place.archive({ sha256, war })),
      files.size(place.checkMark(sha256)),
      files.list(place.folder),
      states.stateOf(place.runtimeName(sha256)),
    ]);
    const version = parseXml(dropIn)?.attributes.description;
    return {
      version,
      dropIn,
      sha256,
      war,
      size,
      stored,
      state: state === STARTED && mark === undefined ? UNCHECKED : state,
    };
  }

  async upload(release: { sha256: string; war?: boolean }, archive: Archive): Promise<void> {
    const { files, session } = this.liberty;
    await files.write(this.place.archive(release), uploadOf(archive, session.log));
  }

  /** Puts a drop-in in force and checks the start. An archive that already runs is not restarted. */
  async run(sha256: string, dropIn: string, now: Installed | undefined): Promise<void> {
    const { liberty, place } = this;
    const { dropIns, files, log, states } = liberty;
    const runtimeName = place.runtimeName(sha256);
    if (now?.sha256 === sha256 && now.state === STARTED) {
      return states.keepRunning([runtimeName], () => dropIns.write(place.id, dropIn));
    }
    const isSwap = now?.state === STARTED;
    if (!isSwap) await this.#unconfigure();
    await files.delete(place.checkMark(sha256));
    // Left to the write, the new version would start while the old one still holds its context root.
    if (isSwap) await states.stop(place.runtimeName(now.sha256));
    const tail = await log.follow();
    await dropIns.write(place.id, dropIn);
    await states.awaitStart(runtimeName, tail);
    await this.#activationSpecs.provide(place, runtimeName, tail, notesOf(dropIn).beanPrefix);
    await files.write(place.checkMark(sha256), '');
  }

  async remove(): Promise<void> {
    await this.#unconfigure();
    await this.#activationSpecs.remove(this.place);
    await this.liberty.files.delete(this.place.folder);
    await deleteExpandedCopies(this.liberty, this.place, []);
  }

  async prune(keep: readonly string[]): Promise<void> {
    const { files } = this.liberty;
    for (const sha256 of await files.list(this.place.folder)) {
      if (!keep.includes(sha256)) await files.delete(`${this.place.folder}/${sha256}`);
    }
    await deleteExpandedCopies(this.liberty, this.place, keep);
  }

  async #unconfigure(): Promise<void> {
    const { dropIns, session, states } = this.liberty;
    await dropIns.delete(this.place.id);
    const gone = async (): Promise<true | undefined> =>
      (await states.names()).some((name) => this.place.isRuntimeName(name)) ? undefined : true;
    await poll(gone, { signal: session.signal, longestPauseMs: 250 });
  }
}
