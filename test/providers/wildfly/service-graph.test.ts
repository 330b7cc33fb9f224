import { ServiceGraph } from '../../../src/providers/wildfly/service-graph.js';

type Service = { provides: string[]; parent?: string; requires?: string[] };

const BINDER = 'jboss.naming.context.java.jdbc.orders';
const unit = (name: string) => `jboss.deployment.unit."${name}"`;

const FORMS = {
  'WildFly 39': (services: Service[]) =>
    services
      .flatMap(({ provides, parent, requires = [] }) => [
        'Service',
        `    id: id-of-${provides[0]}`,
        ...(parent ? [`    parent id: id-of-${parent}`] : []),
        ...(requires.length > 0 ? ['    requires: ', ...requires.map((name) => `        ${name}`)] : []),
        ...['    provides: ', ...provides.map((name) => `        ${name}`)],
        '    mode: ACTIVE\n',
      ])
      .join('\r\n'),
  'WildFly 26': (services: Service[]) =>
    services
      .map(({ provides: [name, ...aliases], parent, requires = [] }) =>
        [
          `Service "${name}"`,
          aliases.length > 0 ? ` (aliases: ${aliases.join(', ')})` : '',
          ' (class a.B) mode ACTIVE state UP',
          parent ? ` (parent: ${parent})` : '',
          requires.length > 0 ? ` (dependencies: ${requires.join(', ')})` : '',
        ].join(''),
      )
      .join('\n'),
};

describe.each(Object.entries(FORMS))('the users of a datasource, as %s lists services', (_, dump) => {
  const usersAmong = (services: Service[]) =>
    ServiceGraph.parse(dump(services))?.usersOf([BINDER], (name) => name.startsWith('jboss.data-source.'));

  const declaring = (name: string) => [
    { provides: [unit(name)] },
    { provides: [`${name}.phase`], parent: unit(name) },
    { provides: [`${name}.env`], parent: `${name}.phase`, requires: ['other', BINDER] },
  ];

  test('are the deployments that declare it, and those that need one of them', () => {
    const users = usersAmong([
      ...declaring('Shop.ear'),
      { provides: [unit('R&D (eu).ear')], requires: ['Shop.ear.phase'] },
      { provides: [unit('Unrelated.ear')], requires: ['other'] },
    ]);
    expect(users).toEqual({ deployments: new Set(['Shop.ear', 'R&D (eu).ear']), subsystemServices: [] });
  });

  test('include a subsystem, but not its own parts under any of their names', () => {
    const users = usersAmong([
      {
        provides: ['org.wildfly.data-source.orders.statistics', 'jboss.data-source.statistics'],
        requires: [BINDER],
      },
      { provides: ['batch.repository'], requires: [BINDER] },
    ]);
    expect(users?.subsystemServices).toEqual(['batch.repository']);
  });

  test('include the datasources of a deployed driver that would have to stop', () => {
    const users = usersAmong([
      ...declaring('driver.jar'),
      { provides: ['jboss.jdbc-driver.driver_jar'], parent: unit('driver.jar') },
      { provides: ['jboss.data-source.other'], requires: ['jboss.jdbc-driver.driver_jar'] },
    ]);
    expect(users?.subsystemServices).toEqual(['jboss.data-source.other']);
  });
});

test('a list of services in an unknown form is not taken to mean that there are no users', () => {
  expect(ServiceGraph.parse('{"services": []}')).toBeUndefined();
});
