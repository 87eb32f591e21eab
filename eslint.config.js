import js from '@eslint/js';
import globals from 'globals';
import { LAYERS, oneWay } from './scripts/layers.js';

const forbid = (regex, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
});

export default [
  { ignores: ['dist/', 'build/', 'site/'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'prefer-const': 'error', 'no-var': 'error' } },
  { files: ['*.js', 'scripts/**', 'tests/**'], languageOptions: { globals: globals.node } },
  {
    files: [
      'web/element/*.js',
      'web/element/{draw,input}/**',
      ...LAYERS.filter(({ dom }) => dom).map(({ path }) => `web/demo/${path}*.js`),
      'tests/{element,demo,package,bench}/**',
      'tests/support/figure.js',
      'scripts/pictures.js',
    ],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['web/element/model/**'], // which runs in a worker too, and knows no DOM
    languageOptions: { globals: { ...globals.worker, WORKER_SOURCE: 'readonly' } },
  },
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  // Imports run one way: demo, element, binding.
  {
    files: ['web/lib/**'],
    languageOptions: { globals: globals['shared-node-browser'] },
    rules: forbid('^(?!\\./|\\.\\./\\.\\./dist/wasm\\.js$)', 'The binding has no dependency.'),
  },
  {
    files: ['web/element/**'],
    rules: forbid('\\.\\./(lib|demo|dist)/', "Use the public API, from 'nestmatch'."),
  },
  {
    files: ['web/element/draw/**'],
    rules: forbid('\\.\\./(lib|demo|dist|input)/', 'Drawing knows only the model.'),
  },
  {
    files: ['web/element/model/**'],
    rules: forbid('^\\.\\./|^d3-', 'The model knows only the library.'),
  },
  {
    files: ['web/demo/**/*.js'],
    languageOptions: { globals: globals['shared-node-browser'] },
    plugins: { layers: { rules: { 'one-way': oneWay } } },
    rules: { 'layers/one-way': 'error' },
  },
];
