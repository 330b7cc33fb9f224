export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: {
    '\\.ts$': [
      'ts-jest',
      { useESM: true, tsconfig: { module: 'ESNext', moduleResolution: 'bundler', rootDir: '.' } },
    ],
  },
  // A guard against hangs, not a measure of speed: real servers start slowly on a busy machine.
  testTimeout: 600_000,
};
