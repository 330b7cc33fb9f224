import {
  AddRequest,
  Attribute,
  Ber,
  type BerWriter,
  Change,
  Control,
  DeleteRequest,
  ModifyDNRequest,
  ModifyRequest,
} from 'ldapts';
import { bufferOf, isAscii } from '../bytes.js';
import type { AttributeValues, Control as ControlSpec, Modification, WriteRequest } from '../requests.js';
import type { Message } from './connection.js';

const OPERATION_CODES = { add: 0, delete: 1, replace: 2, increment: 3 };

/** ldapts's own class refuses `increment`. */
class AnyChange extends Change {
  constructor(private readonly wanted: Modification) {
    super({ modification: attributeOf(wanted) });
  }

  override write(writer: BerWriter): void {
    writer.startSequence();
    writer.writeEnumeration(OPERATION_CODES[this.wanted.operation]);
    this.modification.write(writer);
    writer.endSequence();
  }
}

class AnyControl extends Control {
  constructor(private readonly spec: ControlSpec) {
    super(spec.oid, { critical: spec.critical });
  }

  protected override writeControl(writer: BerWriter): void {
    if (this.spec.value !== undefined) writer.writeBuffer(bufferOf(this.spec.value), Ber.OctetString);
  }
}

export function controlOf(spec: ControlSpec): Control {
  return new AnyControl(spec);
}

export function messageFor(request: WriteRequest): Message {
  const common = { messageId: 0, dn: request.dn.text, controls: request.controls?.map(controlOf) };
  switch (request.type) {
    case 'add':
      return new AddRequest({ ...common, attributes: request.attributes.map(attributeOf) });
    case 'modify':
      return new ModifyRequest({
        ...common,
        changes: request.modifications.map((one) => new AnyChange(one)),
      });
    case 'delete':
      return new DeleteRequest(common);
    case 'rename': {
      const { newRdn, deleteOldRdn, newSuperior } = request;
      return new ModifyDNRequest({
        ...common,
        newRdn: newRdn.text,
        deleteOldRdn,
        newSuperior: newSuperior?.text,
      });
    }
  }
}

function attributeOf({ attribute, values }: AttributeValues): Attribute {
  return new Attribute({
    type: attribute,
    values: values.every(isAscii) ? (values as string[]) : values.map(bufferOf),
  });
}
