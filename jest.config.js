const common = {
  transform: { '\\.tsx?$': '@swc/jest' },
  testEnvironment: 'node',
  // Looking up a global is slow in Jest's sandbox, and decimal arithmetic does little else.
  sandboxInjectedGlobals: [
    'Math',
    'Object',
    'Array',
    'String',
    'Number',
    'Date',
    'JSON',
    'Map',
    'Set',
  ],
  modulePathIgnorePatterns: ['<rootDir>/dist'],
};

module.exports = {
  testTimeout: 120_000,
  projects: [
    {
      ...common,
      displayName: 'default',
      testMatch: ['<rootDir>/{apps,libs,test}/**/*.spec.ts'],
      testPathIgnorePatterns: ['<rootDir>/test/(cluster|browser)/'],
    },
    { ...common, displayName: 'cluster', testMatch: ['<rootDir>/test/cluster/**/*.spec.ts'] },
    { ...common, displayName: 'browser', testMatch: ['<rootDir>/test/browser/**/*.spec.ts'] },
  ],
};
