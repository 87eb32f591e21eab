export * from './jsx.cjs';
