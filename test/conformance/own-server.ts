// Run by scripts/conformance.mjs, which describes the user's server in this variable.
import { describeConformance } from './suite.js';

const { server, limits } = JSON.parse(process.env.CONFORMANCE_SERVER);

describeConformance(
  server.options.provider,
  async () => ({ ...server, staysInUse: true, stop: async () => undefined }),
  limits,
);
