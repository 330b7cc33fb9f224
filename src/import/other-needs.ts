import type { Deployed, Log } from '../api/index.js';
import type { DescriptorContent } from '../ear/descriptor-content.js';
import type { Mentions } from '../ear/mentions.js';
import { bareJndiName } from '../support/jndi-name.js';

/** The code of a warning about something that the rule leaves out. */
export const NOT_IMPORTED = 'not-imported';

/** Names in the application's own scopes, and names that the server fills in. */
const NOT_THE_SERVERS = /^java:(comp|module|app|global)\/|\$\{/;

export function warnOfMissingNames(
  descriptors: DescriptorContent,
  mentions: Mentions,
  offered: readonly string[],
  log: Log,
): void {
  const { asked, bound, defined } = descriptors;
  const known = new Set([...offered, ...defined.map(({ name }) => name)].map(bareJndiName));
  const described = [...asked, ...bound].map(({ name, location }) => [name, location.file] as const);
  for (const [name, file] of [...described, ...mentions.lookups]) {
    if (NOT_THE_SERVERS.test(name) || known.has(bareJndiName(name))) continue;
    known.add(bareJndiName(name));
    log.warn(
      NOT_IMPORTED,
      `${file} asks for ${name}. The server's configuration has no datasource, JMS resource or mail session of that name.`,
    );
  }
}

export function warnOfOtherNeeds(descriptors: DescriptorContent, mentions: Mentions, log: Log): void {
  const domains = new Set([...descriptors.securityDomains, ...mentions.securityDomains]);
  for (const need of [
    ...[...domains].map((name) => `security domain ${name}`),
    ...[...descriptors.authenticationAliases].map((name) => `authentication alias ${name}`),
  ]) {
    log.warn(
      'security-domain-needed',
      `The application needs the ${need}. An administrator sets that up on each server.`,
    );
  }
  if (descriptors.usesDefaultDatasource !== undefined) {
    log.warn(
      NOT_IMPORTED,
      `${descriptors.usesDefaultDatasource} uses the server's default datasource. An administrator chooses that on each server.`,
    );
  }
  if (mentions.migrations !== undefined) {
    log.warn(
      NOT_IMPORTED,
      `${mentions.migrations} holds Flyway migrations. To have them run and rolled back, add an sql module with history set to flyway.`,
    );
  }
  if (mentions.skipped.length > 0)
    log.warn(NOT_IMPORTED, `${mentions.skipped.join(', ')} could not be searched for JNDI names.`);
}

/** What the running version has from this server alone. `roots` are those that the archive gets by itself. */
export function warnOfServersPart(live: readonly Deployed[], roots: readonly string[], log: Log): void {
  for (const { name, contextRoots, unexpressed = [] } of live) {
    const lost = contextRoots.filter((root) => !roots.includes(root));
    const moves = `It answers at ${lost.join(', ')}, which the archive does not declare. An empty server gives it ${roots.join(', ') || 'no context root'}.`;
    for (const sentence of lost.length > 0 ? [moves, ...unexpressed] : unexpressed)
      log.warn(NOT_IMPORTED, `${name}: ${sentence}`);
  }
}
