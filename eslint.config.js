import js from '@eslint/js';
import globals from 'globals';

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
      'web/element/**',
      'web/demo/**',
      'tests/{browser,package,bench}/**',
      'scripts/pictures.js',
    ],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['web/element/background.js'],
    languageOptions: { globals: { WORKER_SOURCE: 'readonly' } },
  },
  // Imports run one way: demo, element, binding.
  {
    files: ['web/lib/**'],
    languageOptions: { globals: globals['shared-node-browser'] },
    rules: forbid('^(?!\\./|\\.\\./\\.\\./dist/wasm\\.js$)', 'The binding has no dependency.'),
  },
  { files: ['web/element/**'], rules: forbid('^\\.\\./', "Use the public API, from 'nestmatch'.") },
  { files: ['web/demo/**'], rules: forbid('\\.\\./(lib|element|dist)/', 'Use the public API.') },
];
