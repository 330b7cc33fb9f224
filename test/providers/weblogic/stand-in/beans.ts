import { BEAN_TYPES } from './bean-types.js';

const ENCRYPTED = '@_Oracle_Confidential_Property_Set_V1.1_#';

/** An answer other than success. */
export class Failure extends Error {
  readonly details: string[];

  constructor(
    readonly status: number,
    ...details: string[]
  ) {
    super(details.join('\n'));
    this.details = details;
  }
}

/** A bean is a plain object: its properties, its `children` and, if it is configuration, its `type`. */
export function newBean(type: string, values = {}) {
  const { writable, readOnly, children = {} } = BEAN_TYPES[type];
  const made = Object.entries(children).map(([name, child]) => [
    name,
    Array.isArray(child) ? [] : newBean(child),
  ]);
  return {
    ...structuredClone({ ...writable, ...readOnly }),
    ...values,
    type,
    children: Object.fromEntries(made),
  };
}

/** A bean, or an array for a collection. */
export function locate(root, path: string[]) {
  return path.reduce((parent, segment) => {
    const child = Array.isArray(parent)
      ? parent.find(({ name }) => name === segment)
      : parent.children?.[segment];
    if (!child) throw new Failure(404, `'${segment}' was not found.`);
    return child;
  }, root);
}

/** As a GET or a search shows it. Like the real server, it leaves out fields that the bean lacks. */
export function render(node, { fields, children = {} }: { fields?: string[]; children?: object }) {
  if (Array.isArray(node)) return { items: node.map((item) => render(item, { fields, children })) };
  const encrypted = BEAN_TYPES[node.type]?.encrypted ?? [];
  const shown = Object.entries(node)
    .filter(
      ([name, value]) =>
        name !== 'children' && typeof value !== 'function' && (fields?.includes(name) ?? true),
    )
    .map(([name, value]) => [name, encrypted.includes(name) && value !== null ? ENCRYPTED : value]);
  const nested = Object.entries(children).flatMap(([name, query]) => {
    if (!(name in node.children)) throw new Failure(400, `There is no child '${name}'.`);
    return node.children[name] ? [[name, render(node.children[name], query)]] : [];
  });
  return Object.fromEntries([...shown, ...nested]);
}

/** Creates a bean in a collection, or changes a bean. Returns the HTTP status. */
export function write(root, path: string[], values) {
  const node = locate(root, path);
  if (!Array.isArray(node)) {
    assign(root, node, values);
    return 200;
  }
  if (!values.name) throw new Failure(400, 'The name must be specified.');
  if (/[,=:*?]/.test(values.name)) throw new Failure(400, `Invalid character in the name '${values.name}'.`);
  if (node.some(({ name }) => name === values.name))
    throw new Failure(400, `Bean already exists: ${values.name}`);
  const [type] = BEAN_TYPES[locate(root, path.slice(0, -1)).type].children[path.at(-1)];
  const bean = newBean(type);
  assign(root, bean, values);
  node.push(bean);
  return 201;
}

export function destroy(root, path: string[]) {
  const bean = locate(root, path);
  const collection = locate(root, path.slice(0, -1));
  if (!Array.isArray(collection)) throw new Failure(405, 'Only a member of a collection can be deleted.');
  if (path.length === 2 && JSON.stringify(root).includes(JSON.stringify(path))) {
    throw new Failure(400, `The bean ${path[1]} is still referenced.`);
  }
  collection.splice(collection.indexOf(bean), 1);
}

export function assign(root, bean, values) {
  const { writable = {}, legalValues = {} } = BEAN_TYPES[bean.type];
  for (const [name, value] of Object.entries(values)) {
    if (!(name in writable)) throw new Failure(400, `${bean.type} has no writable property '${name}'.`);
    if (name === 'name' && bean.name !== null && bean.name !== value)
      throw new Failure(400, 'A name cannot be changed.');
    const sameType = writable[name] === null || typeof value === typeof writable[name];
    if (
      !sameType ||
      Array.isArray(writable[name]) > Array.isArray(value) ||
      legalValues[name]?.includes(value) === false
    ) {
      throw new Failure(400, `Illegal value for '${name}': ${JSON.stringify(value)}`);
    }
    if (name === 'targets') value.forEach(({ identity }) => assertReference(root, identity));
    if (name === 'persistentStore' && value !== null) assertReference(root, value);
  }
  Object.assign(bean, values);
}

function assertReference(root, identity) {
  if (Array.isArray(identity) && root.children[identity[0]]?.some(({ name }) => name === identity[1])) return;
  throw new Failure(400, `The reference ${JSON.stringify(identity)} names no bean.`);
}
