import { stringify } from 'yaml';

const NOTICE = 'Written by "npm run reference" from src/options/table.ts.';

function actionYml({ OPTIONS, OUTPUTS }) {
  // The runner would evaluate an expression in a description. Defaults stay in the code, so that the configuration file can set them.
  const inputs = Object.entries(OPTIONS).map(([name, { description, default: value, actionDefault }]) => [
    name,
    {
      description: value === undefined ? description : `${description} Default: ${value}.`,
      default: actionDefault,
    },
  ]);
  const action = {
    name: 'ear-deploy',
    description:
      'Deploy a Java EE application with its datasources, SQL, JMS and LDAP, and roll back on failure.',
    branding: { icon: 'package', color: 'blue' },
    inputs: Object.fromEntries(inputs),
    outputs: Object.fromEntries(
      Object.entries(OUTPUTS).map(([name, description]) => [name, { description }]),
    ),
    runs: { using: 'node24', main: 'dist/index.js', post: 'dist/post.js' },
  };
  return `# ${NOTICE}\n${stringify(action, { lineWidth: 110 })}`;
}

function schemaOf({ type, description, secret, min }) {
  const placeholder = { type: 'string', pattern: secret ? '^\\$\\{[A-Za-z_][\\w.-]*\\}$' : '\\$\\{' };
  const text = secret ? placeholder : { type: ['string', 'number', 'boolean'] };
  const forms = {
    text,
    boolean: { anyOf: [{ type: 'boolean' }, placeholder] },
    integer: { anyOf: [{ type: 'integer', minimum: min }, placeholder] },
    pairs: { type: 'object', additionalProperties: text },
    list: { type: 'array', items: text },
  };
  return { description, ...forms[type] };
}

function configSchema({ OPTIONS }) {
  const settings = (...scopes) =>
    Object.fromEntries(
      Object.entries(OPTIONS)
        .filter(([, { scope }]) => scopes.includes(scope))
        .map(([name, spec]) => [name, schemaOf(spec)]),
    );
  const closed = (properties) => ({ type: 'object', additionalProperties: false, properties });
  const target = {
    ...closed({
      name: { type: ['string', 'number'], description: 'Unique in the environment.' },
      ...settings('target'),
    }),
    required: ['name'],
  };
  const environment = closed({
    ...settings('environment', 'target'),
    targets: { type: 'array', minItems: 1, items: target },
  });
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    $comment: NOTICE,
    title: 'ear-deploy.yml',
    ...closed({ version: { const: 1 }, environments: { type: 'object', additionalProperties: environment } }),
  };
  return `${JSON.stringify(schema, undefined, 2)}\n`;
}

function table(head, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  return [line(head), line(head.map(() => '---')), ...rows.map(line)].join('\n');
}

const prose = (text) => text.replace(/\$\{\w+\}|module-<id>/g, '`$&`');

function cliFormOf(name, { actionOnly, secret, flag = name }) {
  if (name === 'command') return 'first argument';
  if (actionOnly) return 'none';
  return secret ? `\`EAR_DEPLOY_${name.toUpperCase().replaceAll('-', '_')}\`` : `\`--${flag}\``;
}

function optionsPage({ COMMANDS, OPTIONS, OUTPUTS }) {
  const options = Object.entries(OPTIONS).map(([name, spec]) => [
    `\`${name}\``,
    cliFormOf(name, spec),
    spec.scope ?? '',
    (spec.default ?? spec.actionDefault) === undefined ? '' : `\`${spec.default ?? spec.actionDefault}\``,
    prose(spec.description),
  ]);
  const named = (entries) =>
    Object.entries(entries).map(([name, description]) => [`\`${name}\``, prose(description)]);
  return `<!-- ${NOTICE} -->

# Commands, options and outputs

The CLI is \`ear-deploy <command> [file] [flags]\`. The Action takes the same as inputs.

## Commands

${table(['Command', 'Does'], named(COMMANDS))}

## Options

Input \`foo-bar\` is the flag \`--foo-bar\` and the variable \`EAR_DEPLOY_FOO_BAR\`. A flag beats a variable, and an empty
value is an absent one. Secrets have no flag. Repeat a flag to give several lines, and turn a switch off with
\`--no-foo-bar\`. \`--json\` prints [the report](report.md) on standard output; progress always goes to standard error.

"In the file" says whether an environment of [\`ear-deploy.yml\`](fleet.md) can set the option, or a target too.

${table(['Input', 'CLI', 'In the file', 'Default', 'Meaning'], options)}

## Outputs

Outputs are written on failure too. [The report](report.md) explains the statuses and exit codes.

${table(['Output', 'Holds'], named(OUTPUTS))}
`;
}

/** The content of each generated file, by path. */
export function referenceFiles(tables) {
  return {
    'action.yml': actionYml(tables),
    'schemas/ear-deploy.schema.json': configSchema(tables),
    'docs/options.md': optionsPage(tables),
  };
}
