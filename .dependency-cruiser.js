const folders = (...names) => `^libs/(${names.join('|')})/`;

const FOUNDATION = [
  'values',
  'rulebook',
  'catalogue',
  'fields',
  'trade-kinds',
  'events',
  'figures',
  'state',
];
const DOMAINS = [
  'reference',
  'ledger',
  'reserves',
  'trades',
  'risk-weights',
  'market-risk',
  'counterparty-risk',
  'mitigation',
  'credit-risk',
  'operational-risk',
  'capital',
  'statistics',
];
const ENGINE = ['engine', 'replay'];

/** Imports point one way: apps → adapters → engine → domains → foundation. */
const mayOnlyImport = (name, layer, below) => ({
  name,
  severity: 'error',
  from: { path: folders(...layer) },
  to: { path: '^libs/', pathNot: folders(...layer, ...below) },
});

module.exports = {
  forbidden: [
    mayOnlyImport('foundation-stands-alone', FOUNDATION, []),
    mayOnlyImport('domains-know-no-engine', DOMAINS, FOUNDATION),
    mayOnlyImport('engine-knows-no-adapter', ENGINE, [...DOMAINS, ...FOUNDATION]),
    {
      name: 'libs-know-no-app',
      severity: 'error',
      from: { path: '^libs/' },
      to: { path: '^(apps|test)/' },
    },
    {
      name: 'calculations-are-pure',
      severity: 'error',
      from: { path: folders(...FOUNDATION, ...DOMAINS, ...ENGINE) },
      to: {
        pathNot: ['^libs/', 'node_modules/(decimal\\.js|zod|lossless-json|fastest-levenshtein)/'],
      },
    },
    {
      name: 'one-decimal-type',
      severity: 'error',
      from: { pathNot: '^libs/values/src/decimal\\.ts$' },
      to: { path: 'node_modules/decimal\\.js/' },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
    { name: 'all-resolve', severity: 'error', from: {}, to: { couldNotResolve: true } },
  ],
  options: {
    exclude: '\\.spec\\.ts$',
    doNotFollow: 'node_modules',
    tsConfig: { fileName: 'tsconfig.base.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['require', 'node', 'import', 'default'],
    },
  },
};
