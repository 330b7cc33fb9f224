import type { ModuleKind } from '../../api/index.js';
import { checkUrl, LOGIN_FIELDS, shownUrl } from '../http-login.js';
import { parseObjectName } from './object-name.js';
import {
  keyOf,
  type MbeanFields,
  type MbeanUndo,
  planSetting,
  reachSetting,
  undoSetting,
} from './setting.js';

export const mbeanKind: ModuleKind<MbeanFields, MbeanUndo> = {
  element: 'mbean',
  keyword: 'MBEAN',
  description: 'Sets an attribute of an MBean through a Jolokia agent.',
  fields: [
    {
      name: 'jolokiaUrl',
      required: true,
      positional: true,
      description: "The agent's URL, such as https://host:8778/jolokia.",
    },
    {
      name: 'objectName',
      required: true,
      positional: true,
      holdsCommas: true,
      description: "The MBean's name, such as java.lang:type=Memory.",
    },
    {
      name: 'attribute',
      required: true,
      positional: true,
      description: 'The attribute, in the letter case of the MBean.',
    },
    {
      name: 'value',
      required: true,
      positional: true,
      description: 'Text, a number, true or false, or a JSON array.',
    },
    ...LOGIN_FIELDS,
  ],

  check({ type, fields }, context) {
    const { jolokiaUrl, objectName, attribute } = fields;
    if (jolokiaUrl !== undefined) checkUrl('jolokiaUrl', jolokiaUrl, fields, context);
    if (objectName !== undefined && !parseObjectName(objectName)) {
      context.report({
        severity: 'error',
        code: 'bad-object-name',
        field: 'objectName',
        message: `"${objectName}" is not the name of one MBean.`,
        suggestion: 'Write it as domain:key=value,key=value, with no * or ?.',
      });
    }
    if (jolokiaUrl === undefined || objectName === undefined || attribute === undefined) return;
    const key = keyOf(fields);
    const rival = context.earlier.find(
      (other) => other.type === type && other.fields.attribute === attribute && keyOf(other.fields) === key,
    );
    if (!rival || rival.fields.value === fields.value) return;
    context.report({
      severity: 'error',
      code: 'duplicate-resource',
      field: 'value',
      message: `${rival.id} already sets this attribute, to another value.`,
      suggestion: 'Remove one of the two modules.',
    });
  },

  target: ({ jolokiaUrl = '', objectName }) =>
    [objectName, shownUrl(jolokiaUrl)].filter(Boolean).join(' on '),

  // One JVM's setting. It is not shared when it may belong to an application that each target deploys.
  sharedAs: ({ fields }, { earlier }) =>
    earlier.some(({ type }) => type === 'application') ? undefined : keyOf(fields),

  plan: ({ fields }, context) => planSetting(fields, context),

  reach: reachSetting,

  undo: undoSetting,
};
