import type { HttpClient, Session } from '../../api/index.js';
import { DeployError, InputError } from '../../support/errors.js';
import { didYouMean } from '../../support/suggest.js';
import { type HttpLogin, shownUrl } from '../http-login.js';
import { parseObjectName } from './object-name.js';
import { isValue, parseKeepingDigits, type Value } from './values.js';

export interface AttributeAddress extends HttpLogin {
  url: string;
  objectName: string;
  attribute: string;
}

interface Answer {
  status?: number;
  value?: unknown;
  error?: string;
  error_type?: string;
}

/** One attribute of one MBean, through a Jolokia agent. */
export class JolokiaAttribute {
  readonly name: string;

  constructor(
    private readonly address: AttributeAddress,
    private readonly session: Session,
  ) {
    this.name = `${address.attribute} of ${address.objectName}`;
  }

  /** Undefined while no such MBean is registered. */
  async read(): Promise<{ value: Value } | undefined> {
    const { objectName: mbean, attribute } = this.address;
    const answer = await this.#ask({ type: 'read', mbean, attribute }, true);
    if (answer.error_type?.endsWith('InstanceNotFoundException')) return undefined;
    if (answer.status !== 200) {
      if (answer.status === 404) await this.writableType();
      throw this.#refusal('read', answer);
    }
    const value = answer.value ?? null;
    if (isValue(value)) return { value };
    throw new InputError(
      'mbean-unsupported-type',
      `${this.name} holds a structure, which could not be restored.`,
      {
        suggestion: 'Only text, numbers, booleans, enums and arrays of these can be set.',
      },
    );
  }

  /** The attribute's Java type. Throws if it is unknown or read-only. */
  async writableType(): Promise<string> {
    const { objectName, attribute } = this.address;
    const { domain = '', properties = '' } = parseObjectName(objectName) ?? {};
    const path = [domain, properties].map((part) => part.replace(/[!/"]/g, '!$&')).join('/');
    const answer = await this.#ask({ type: 'list', path }, true);
    // An access policy may forbid listing. The agent then converts the text by itself.
    if (answer.status !== 200) return 'unknown';
    const attributes = new Map(
      Object.entries(
        (answer.value as { attr?: Record<string, { type: string; rw: boolean }> } | null)?.attr ?? {},
      ),
    );
    const found = attributes.get(attribute);
    if (found?.rw) return found.type;
    const writable = [...attributes].filter(([, { rw }]) => rw).map(([name]) => name);
    const choice =
      writable.length > 0
        ? `Those that can be set are ${writable.sort().slice(0, 20).join(', ')}.`
        : 'None of its attributes can be set.';
    throw new InputError(
      'mbean-bad-attribute',
      found ? `${this.name} is read-only.` : `${objectName} has no attribute "${attribute}".`,
      {
        suggestion: (found ? undefined : didYouMean(attribute, writable)) ?? choice,
      },
    );
  }

  async write(value: Value): Promise<void> {
    const { objectName: mbean, attribute } = this.address;
    const answer = await this.#ask({ type: 'write', mbean, attribute, value }, false);
    if (answer.status !== 200) throw this.#refusal('set', answer);
  }

  async #ask(request: object, repeatable: boolean): Promise<Answer> {
    const url = shownUrl(this.address.url);
    const response = await (
      await this.#client()
    ).request({ method: 'POST', path: '/', body: { json: request }, repeatable });
    const answer = answerIn(response.text());
    if (answer) return answer;
    const isLogin = response.status === 401 || response.status === 403;
    throw new DeployError(
      isLogin ? 'mbean-login-refused' : 'mbean-no-agent',
      `${url} answered HTTP ${response.status}${isLogin ? '' : ', and not as a Jolokia agent'}.`,
      {
        suggestion: isLogin
          ? "Check the module's user and passWord."
          : 'Check jolokiaUrl, which usually ends in /jolokia.',
      },
    );
  }

  #client(): Promise<HttpClient> {
    const { url, user: username, passWord: password = '' } = this.address;
    const auth = username === undefined ? undefined : ({ scheme: 'basic', username, password } as const);
    return this.session.once(JSON.stringify(['jolokia', url, auth]), () =>
      Promise.resolve(this.session.http({ url, auth })),
    );
  }

  #refusal(verb: string, { status, error = `status ${status}` }: Answer): DeployError {
    return new DeployError(
      'mbean-refused',
      `${shownUrl(this.address.url)} did not ${verb} ${this.name}: ${error}`,
      {
        suggestion:
          status === 403
            ? "Allow it in the agent's jolokia-access.xml."
            : 'Check the value against what the MBean accepts.',
      },
    );
  }
}

function answerIn(body: string): Answer | undefined {
  try {
    const answer = parseKeepingDigits(body) as Answer | null;
    const isJolokia =
      typeof answer?.status === 'number' &&
      ('request' in answer || 'error_type' in answer || 'value' in answer);
    return isJolokia ? answer : undefined;
  } catch {
    return undefined;
  }
}
