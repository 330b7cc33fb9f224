import { startWildFly } from '../../../scripts/servers/wildfly.mjs';
import { describeConformance } from '../../conformance/suite.js';

describeConformance('WildFly over TLS', async () => {
  const { url, username, password, caFile, httpUrl, stop } = await startWildFly({ tls: true });
  return {
    options: { provider: 'wildfly', url, username, password, 'ca-file': caFile },
    httpUrls: [httpUrl],
    stop,
  };
});
