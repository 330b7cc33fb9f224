import type { Change, Leftover, Plan, PlanContext, Session, UndoContext } from '../../api/index.js';
import { DeployError } from '../../support/errors.js';
import { poll } from '../../support/wait.js';
import { freshestLogin, type HttpLogin, shownUrl } from '../http-login.js';
import { isSecretName } from '../secret-names.js';
import { type AttributeAddress, JolokiaAttribute } from './jolokia.js';
import { canonicalName } from './object-name.js';
import { isSame, show, type Value, valueOf } from './values.js';

export interface MbeanFields extends HttpLogin {
  jolokiaUrl: string;
  objectName: string;
  attribute: string;
  value?: string;
}

interface Setting {
  type: string;
  before: Value;
  written: Value;
}

/** Journalled, and read by later releases of ear-deploy. */
export interface MbeanUndo {
  address: AttributeAddress;
  /** Absent until a write is about to be sent. */
  setting?: Setting;
  /** The write has gone out and its result has not been seen. */
  inFlight?: true;
}

/** Modules that register MBeans. An application does so anew, with its defaults, each time it is deployed. */
const REGISTERING = ['application', 'datasource', 'jms'];
const REGISTRATION_MS = 30_000;
/** How long a write whose reply never came is given to take effect. */
const SETTLE_MS = 1000;

export function keyOf({ jolokiaUrl = '', objectName = '', attribute }: Partial<MbeanFields>): string {
  return JSON.stringify([
    'mbean',
    shownUrl(jolokiaUrl).replace(/\/$/, ''),
    canonicalName(objectName),
    attribute,
  ]);
}

export async function planSetting(
  fields: MbeanFields,
  { session, pending, earlier }: PlanContext,
): Promise<Plan<MbeanUndo>> {
  const { jolokiaUrl: url, objectName, attribute, user, passWord, value = '' } = fields;
  const address = { url, objectName, attribute, user, passWord };
  const remote = new JolokiaAttribute(address, session);
  const secret = isSecretName(attribute);
  const look = async (): Promise<Setting | undefined> => {
    const live = await remote.read();
    if (!live) return undefined;
    const type = await remote.writableType();
    if (secret) maskAll([live.value, value], session);
    return { type, before: live.value, written: valueOf(value, type) };
  };
  const missing = (): DeployError =>
    new DeployError('mbean-not-found', `${shownUrl(url)} has no MBean ${objectName}.`, {
      suggestion: `Check objectName${earlier.some(({ type }) => REGISTERING.includes(type)) ? '' : ', and put this module after the one that registers the MBean'}.`,
    });

  const planned = await look();
  const registrar = pending.findLast(({ type }) =>
    planned ? type === 'application' : REGISTERING.includes(type),
  );
  if (!planned && !registrar) throw missing();
  const isInPlace = planned !== undefined && isSame(planned.before, planned.written, planned.type);
  if (isInPlace && !registrar) return { changes: [] };

  const values = secret ? { secret } : { from: planned && show(planned.before), to: value };
  const change: Change<MbeanUndo> = {
    summary: `${isInPlace ? 'keep' : 'set'} ${remote.name}`,
    differences: isInPlace ? [] : [{ field: attribute, ...values }],
    notes: registrar && [`It is read again after ${registrar.id}, which may register the MBean anew.`],
    undo: { address },
    async apply(applying) {
      const setting = await poll(look, {
        signal: session.signal,
        timeoutMs: registrar ? REGISTRATION_MS : 0,
      });
      if (!setting) throw missing();
      if (isSame(setting.before, setting.written, setting.type)) return;
      await applying.record({ address, setting, inFlight: true });
      await remote.write(setting.written);

      const stored = await remote.read();
      if (!stored) throw missing();
      await applying.record({ address, setting: { ...setting, written: stored.value } });
      if (isSame(stored.value, setting.written, setting.type)) return;
      throw new DeployError(
        'mbean-not-set',
        `${remote.name} accepted the value, but now holds ${secret ? 'another' : `"${show(stored.value)}"`}.`,
        {
          suggestion: 'Give a value that the MBean allows, spelt as it reports it.',
        },
      );
    },
  };
  return { changes: [change] };
}

export async function reachSetting(undo: MbeanUndo, context: UndoContext): Promise<void> {
  if (undo.setting) await recordedAttribute(undo, context).read();
}

export async function undoSetting(undo: MbeanUndo, context: UndoContext): Promise<Leftover[]> {
  if (!undo.setting) return [];
  const { session } = context;
  const { type, before, written } = undo.setting;
  const remote = recordedAttribute(undo, context);
  const secret = isSecretName(undo.address.attribute);
  if (secret) maskAll([before, written], session);
  const kept = (reason: string): Leftover[] => [
    {
      message: `${remote.name} does not have its old value${secret ? '' : ` "${show(before)}"`}: ${reason}. Check it by hand.`,
      harmless: context.purpose === 'undeploy',
    },
  ];

  // An MBean that is gone has taken the value with it.
  const changed = async (): Promise<{ value: Value } | undefined> => {
    const live = await remote.read();
    return live && !isSame(live.value, before, type) ? live : undefined;
  };
  const live = await poll(changed, { signal: session.signal, timeoutMs: undo.inFlight ? SETTLE_MS : 0 });
  if (!live) return [];
  if (!isSame(live.value, written, type)) return kept('someone else has changed it since');
  await remote.write(before);
  return (await changed()) ? kept('the MBean did not take it back') : [];
}

function recordedAttribute({ address }: MbeanUndo, context: UndoContext): JolokiaAttribute {
  return new JolokiaAttribute(
    { ...address, ...freshestLogin(address, 'mbean', 'jolokiaUrl', context) },
    context.session,
  );
}

/** The agent's error messages may quote a value. Numbers and flags, as of `MaxTokenAge`, would mask half the log. */
function maskAll(values: Value[], session: Session): void {
  for (const value of values)
    if (typeof value === 'string' && !/^(true|false|-?\d{0,5})$/.test(value)) session.mask(value);
}
