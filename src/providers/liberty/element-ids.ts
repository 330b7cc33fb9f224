import { isDeepStrictEqual } from 'node:util';
import type { ConfigElement } from './connector.js';
import { OWN_DIR } from './files.js';
import { dropInFolderOf, type Written } from './includes.js';
import { configuredElsewhere, type Liberty } from './liberty.js';
import { parseXml } from './xml.js';

/** An element of someone else's, by the id under which a drop-in can override it. */
export interface Adopted {
  element: string;
  id: string;
  /** Set when the element has no id of its own: the file in which it gets this one. */
  file?: string;
}

/** Keeps every byte as it is, whatever the file's encoding. */
const BYTES = 'latin1';

/**
 * A drop-in cannot reach an element that has no id. Such an element gets one, which is the only edit
 * that ear-deploy makes to a file of someone else's.
 */
export class ElementIds {
  constructor(private readonly liberty: Liberty) {}

  /** Throws unless an id can be added. */
  async locate(shown: ConfigElement, label: string): Promise<Written> {
    const { configFiles, requirements } = this.liberty;
    const found = await configFiles.findWithoutId(shown);
    // Liberty passes over a half-written drop-in, and so would drop all else that it holds.
    if (found && !dropInFolderOf(found.path) && (await requirements.isWritable(found.path))) return found;
    throw configuredElsewhere(
      `The <${String(shown.configElementName)}> of ${label} has no id, and ear-deploy cannot add one${found ? ` in ${found.path}` : ''}.`,
      'Give that element an id, so that a drop-in can override it.',
    );
  }

  async add(adopted: Adopted, { element }: Written): Promise<void> {
    const withId = (text: string): string => {
      // The tag can also stand in a comment or inside another element, so each place is tried.
      for (const tag of text.matchAll(new RegExp(`<${adopted.element}(?=\\s)`, 'g'))) {
        const end = tag.index + tag[0].length;
        const edited = text.slice(0, end) + attributeOf(adopted) + text.slice(end);
        const named = parseXml(Buffer.from(edited, BYTES).toString())?.children.find(
          ({ attributes }) => attributes.id === adopted.id,
        );
        if (isDeepStrictEqual({ ...named?.attributes }, { ...element.attributes, id: adopted.id }))
          return edited;
      }
      throw configuredElsewhere(`${adopted.file} has changed since the plan was made.`, 'Deploy again.');
    };
    await this.#apply(adopted, true, () => this.#edit(adopted, withId));
  }

  /**
   * Whatever else has been edited in the file since stays. Liberty keeps the element under its id
   * for as long as an override has that, so `deleteOverride` is part of the same change.
   */
  async remove(adopted: Adopted, deleteOverride: () => Promise<void>): Promise<void> {
    await this.#apply(adopted, false, async () => {
      await this.#edit(adopted, (text) => text.replace(attributeOf(adopted), ''));
      await deleteOverride();
    });
  }

  #apply({ element, id, file = '' }: Adopted, hasId: boolean, act: () => Promise<void>): Promise<void> {
    const { connector, dropIns } = this.liberty;
    // The override alone has the id too, but neither of these attributes.
    const isWhole = (other: ConfigElement): boolean =>
      other.id === id && (other.jndiName ?? other.location) !== undefined;
    return dropIns.apply(file, act, async () => (await connector.config(element)).some(isWhole) === hasId);
  }

  /** Uploads are not atomic, so a copy lies on the server until the file is whole again. */
  async #edit({ id, file = '' }: Adopted, edit: (text: string) => string): Promise<void> {
    const { configFiles, files } = this.liberty;
    const copy = `${OWN_DIR}/${id}.xml`;
    const present = await files.read(file);
    const isWhole = parseXml(present?.toString() ?? '') !== undefined;
    const original = isWhole ? present : await files.read(copy);
    if (original === undefined) return;
    const edited = Buffer.from(edit(original.toString(BYTES)), BYTES);
    if (!present?.equals(edited)) {
      if (isWhole) await files.write(copy, original);
      configFiles.forget();
      await files.write(file, edited);
    }
    await files.delete(copy);
  }
}

function attributeOf({ id }: Adopted): string {
  return ` id="${id}"`;
}
