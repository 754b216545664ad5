const project = (testEnvironment, fakeTimers) => ({
  displayName: `${testEnvironment}, ${fakeTimers} timers`,
  testEnvironment,
  testMatch: ['<rootDir>/*.spec.cjs'],
  globals: { ENVIRONMENT: testEnvironment, TIMERS: fakeTimers },
  // An installed package is not transformed, and this one is only linked.
  transform: {},
});

module.exports = {
  projects: ['node', 'jsdom'].flatMap((environment) =>
    ['real', 'fake'].map((timers) => project(environment, timers)),
  ),
};
