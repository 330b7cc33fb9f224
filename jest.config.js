export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  globalSetup: '<rootDir>/test/support/global-setup.mjs',
  globalTeardown: '<rootDir>/test/support/global-teardown.mjs',
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: {
    '\\.ts$': [
      'ts-jest',
      {
        useESM: true,
        tsconfig: { module: 'ESNext', moduleResolution: 'bundler', rootDir: '.', esModuleInterop: true },
      },
    ],
  },
  // Most tests wait for a server, so two at once pay off even on two cores.
  maxWorkers: 2,
  // A guard against hangs, not a measure of speed: real servers start slowly on a busy machine.
  testTimeout: 600_000,
};
