/** The path of a resource in the management model, one `{ type: name }` for each level. */
export type Address = readonly Record<string, string>[];

export type Attributes = Record<string, unknown>;

export interface Operation extends Attributes {
  operation: string;
  address: Address;
}

export function operation(address: Address, name: string, parameters: Attributes = {}): Operation {
  return { operation: name, address, ...parameters };
}

/** The steps change the configuration together or not at all. */
export function composite(steps: readonly Operation[], headers?: Attributes): Operation {
  return operation([], 'composite', { steps, ...(headers && { 'operation-headers': headers }) });
}

export function readChildren(address: Address, type: string, parameters: Attributes = {}): Operation {
  return operation(address, 'read-children-resources', { 'child-type': type, ...parameters });
}

export function readAttribute(address: Address, name: string): Operation {
  return operation(address, 'read-attribute', { name });
}

/** One of the results of an operation on an address with a `*`. */
export interface Match<Result = Attributes> {
  address: Address;
  result: Result;
}

export function nameIn(address: Address, type: string): string {
  return address.find((level) => type in level)?.[type] ?? '';
}

/** The server lists every attribute of a resource, with null for those that are not set. */
export function withoutUnset(attributes: Attributes): Attributes {
  return Object.fromEntries(
    Object.entries(attributes).filter(([, value]) => value !== null && value !== undefined),
  );
}
