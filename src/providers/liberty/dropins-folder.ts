import type { Archive, Leftover, LiveApplication } from '../../api/index.js';
import { uploadOf } from '../../http/upload.js';
import { poll } from '../../support/wait.js';
import { earlierEarMissing } from '../faults.js';
import { textsOf } from './connector.js';
import { FILE_MONITOR } from './drop-ins.js';
import { OWN_DIR, baseNameOf } from './files.js';
import { configuredElsewhere, type Liberty } from './liberty.js';

/** An application in the `dropins` folder. */
export interface Dropped extends LiveApplication {
  deployment: string;
  wasRunning: boolean;
  /** The path of its archive. */
  dropped: string;
  /** Set for a WAR. */
  contextRoot?: string;
  /** That archive's copy in the state. */
  copy?: { sha256: string; size: number };
}

/** An application in `dropins` has no element to override, so its archive moves out of the folder, and back. */
export class DropinsFolder {
  constructor(private readonly liberty: Liberty) {}

  /** Throws unless it can be moved. Gives notes for the plan. */
  async assess({ deployment, dropped, contextRoot }: Dropped): Promise<string[]> {
    const { connector, files, requirements } = this.liberty;
    const [monitor] = await connector.config('applicationMonitor');
    let problem: string | undefined;
    if (await files.isFolder(dropped)) problem = 'which is a folder that Liberty cannot move remotely';
    else if (!(await requirements.isWritable(dropped))) problem = 'which is outside every <writeDir>';
    else if (textsOf(monitor).updateTrigger === 'disabled') problem = 'which Liberty is set not to watch';
    if (problem === undefined) return [`${dropped} moves to ${asideOf(dropped)}.`];
    const element = contextRoot === undefined ? 'enterpriseApplication' : 'webApplication';
    throw configuredElsewhere(
      `${deployment} runs from ${dropped}, ${problem}.`,
      `Move it to the apps folder and add to server.xml: <${element} id="${deployment}" location="${baseNameOf(dropped)}"/>`,
    );
  }

  async preserve<Live extends Dropped>(live: Live): Promise<Live> {
    const archive = await this.#keep(live.dropped);
    return { ...live, copy: { sha256: (await archive.digests()).sha256, size: archive.size } };
  }

  async switchOff({ deployment, dropped, copy }: Dropped): Promise<void> {
    const { files, session, states } = this.liberty;
    // The state is pruned one day, and this may be the only copy.
    const archive = (copy && (await session.archives.find(copy.sha256))) ?? (await this.#keep(dropped));
    await files.write(asideOf(dropped), uploadOf(archive, session.log));
    await states.stop(deployment);
    await files.delete(dropped);
    await this.#untilListed(deployment, false);
  }

  async switchOn({ deployment, dropped, copy, wasRunning }: Dropped): Promise<Leftover[]> {
    // Without a copy, the run ended before anything had moved.
    if (!copy) return [];
    const { files, session, states } = this.liberty;
    const aside = asideOf(dropped);
    const isWhole = async (path: string): Promise<boolean> => (await files.size(path)) === copy.size;
    let missing: Archive | undefined;
    if (!(await isWhole(dropped))) {
      missing = await session.archives.find(copy.sha256);
      if (!missing && (await isWhole(aside))) missing = await this.#keep(aside);
      if (!missing) return [earlierEarMissing(deployment)];
    }

    await states.keepRunning(wasRunning ? [deployment] : [], async () => {
      if (missing) await files.write(dropped, uploadOf(missing, session.log));
      await this.#untilListed(deployment, true);
    });
    if (!wasRunning) await states.stop(deployment);
    await files.delete(aside);
    return [];
  }

  async #keep(path: string): Promise<Archive> {
    const { files, session } = this.liberty;
    return (await session.archives.find(await session.archives.keep(await files.download(path)))) as Archive;
  }

  async #untilListed(name: string, isListed: boolean): Promise<void> {
    const { connector, session, states } = this.liberty;
    const look = async (): Promise<true | undefined> => {
      await connector.invoke(FILE_MONITOR, 'processApplicationChanges');
      return (await states.names()).includes(name) === isListed || undefined;
    };
    await poll(look, { signal: session.signal, longestPauseMs: 250 });
  }
}

function asideOf(path: string): string {
  return `${OWN_DIR}/replaced/${baseNameOf(path)}`;
}
