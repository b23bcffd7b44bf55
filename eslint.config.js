import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import vue from 'eslint-plugin-vue';
import tseslint from 'typescript-eslint';

const ASSEMBLY_SCRIPT = 'src-solver/linalg/assembly/**';

const noElectron = { regex: '^electron(/|$)', message: 'Only src-main/desktop may import Electron.' };
const noSqlite = { regex: '^(better-sqlite3|node:sqlite)$', message: 'Only src-main opens the library.' };

/** @param {string[]} layers */
const noLayers = (...layers) => ({
  regex: `(^|/)src-(${layers.join('|')})/`,
  message: 'Imports run one way: renderer → shared; main → shared, solver; solver → nothing of ours.',
});

/**
 * @param {string} files
 * @param {object[]} patterns
 */
const restrictImports = (files, ...patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  globalIgnores(['out', 'dist', 'test-results']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    // The type checker knows the globals of plain JavaScript too.
    rules: { 'no-undef': 'off', eqeqeq: 'error' },
  },
  {
    plugins: { 'import-x': importX },
    languageOptions: { parserOptions: { parser: tseslint.parser } },
    settings: {
      'import-x/extensions': ['.js', '.ts', '.vue'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.js', '.ts'], 'vue-eslint-parser': ['.vue'] },
      'import-x/resolver-next': [createNodeResolver()],
    },
    rules: { 'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }] },
  },
  {
    files: ['src-*/**/*.{ts,vue}', 'scripts/**/*.ts', 'bench/**/*.ts'],
    ignores: [ASSEMBLY_SCRIPT],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname, extraFileExtensions: ['.vue'] },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'error',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unnecessary-condition': ['error', { allowConstantLoopConditions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['**/*.vue'],
    extends: [vue.configs['flat/essential']],
    languageOptions: { parserOptions: { parser: tseslint.parser } },
    // Users' text stays text.
    rules: { 'vue/no-v-html': 'error', 'vue/require-explicit-emits': 'error' },
  },
  {
    // Only vue-tsc knows the type of an imported component. To ESLint it is `any`.
    files: ['src-renderer/**/*.{ts,vue}'],
    rules: { '@typescript-eslint/no-unsafe-argument': 'off', '@typescript-eslint/no-unsafe-assignment': 'off' },
  },
  // AssemblyScript converts nothing implicitly, and == is its idiom.
  { files: [ASSEMBLY_SCRIPT], rules: { eqeqeq: 'off' } },
  {
    files: ['tests/**'],
    rules: {
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  restrictImports('**/*.{js,ts}', noElectron),
  restrictImports('src-solver/**/*.ts', noElectron, noSqlite, noLayers('main', 'renderer', 'shared')),
  restrictImports('src-solver/continuation/*.ts', {
    regex: '^(?!\\./|\\.\\./(linalg/|parameters\\.ts|task\\.ts))',
    message: 'Continuation knows a problem, borders and an acceptance test, and no physics.',
  }),
  restrictImports('src-shared/**/*.ts', noElectron, noSqlite, noLayers('main', 'renderer', 'solver')),
  restrictImports('src-renderer/**/*.{ts,vue}', noElectron, noSqlite, noLayers('main', 'solver')),
  restrictImports('src-main/**/*.ts', noElectron, noLayers('renderer')),
  restrictImports('src-main/desktop/**/*.ts', noLayers('renderer')),
);
