// Writes the custom-elements manifest, from the element's class and its manual.
//   node scripts/manifest.js folder
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './ensure.js';

const path = join(root, 'web/element/nested-arcs.js');
const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
const element = file.statements.find(ts.isClassDeclaration);
const oneLine = (text = '') => text.replace(/\s+/g, ' ');
const descriptionOf = (node) => oneLine(node.jsDoc?.at(-1).comment);
const nameOf = (node) => node.name?.getText();

const settable = element.members.filter(ts.isSetAccessor).map(nameOf);
const fields = element.members.filter(ts.isGetAccessor).map((node) => ({
  kind: 'field',
  name: nameOf(node),
  description: descriptionOf(node),
  type: { text: ts.getJSDocReturnType(node).getText().replace(/^any$/, 'boolean') },
  ...(settable.includes(nameOf(node))
    ? { attribute: nameOf(node).replace(/[A-Z]/, '-$&').toLowerCase() }
    : { readonly: true }),
}));
const methods = element.members
  .filter(
    (node) => ts.isMethodDeclaration(node) && !/^#|Callback$|^removeAttribute$/.test(nameOf(node)),
  )
  .map((node) => ({ kind: 'method', name: nameOf(node), description: descriptionOf(node) }));
const events = ts.getJSDocTags(element).map(({ comment }) => {
  const [name, ...words] = comment.split(' ');
  return { name, type: { text: 'Event' }, description: words.join(' ') };
});

// The manual's lists of parts and variables are the ones that are promised.
const manual = readFileSync(join(root, 'docs/embedding.md'), 'utf8');
const named = (text, pattern) => [...new Set(text.match(pattern))].map((name) => ({ name }));

const declaration = { name: 'NestedArcs', module: 'dist/element.js' };
const module = {
  kind: 'javascript-module',
  path: declaration.module,
  declarations: [
    {
      kind: 'class',
      name: 'NestedArcs',
      description: descriptionOf(element),
      customElement: true,
      tagName: 'nested-arcs',
      superclass: { name: 'HTMLElement' },
      members: [...fields, ...methods],
      attributes: fields
        .filter(({ attribute }) => attribute)
        .map(({ attribute, name, description }) => ({
          name: attribute,
          fieldName: name,
          description,
        })),
      events,
      cssParts: named(/Its parts are [^.]*/.exec(manual)[0], /(?<=`)\w+(?=`)/g),
      cssProperties: named(manual, /--nested-arcs-\w+/g),
    },
  ],
  exports: [
    { kind: 'js', name: 'NestedArcs', declaration },
    { kind: 'custom-element-definition', name: 'nested-arcs', declaration },
  ],
};
const manifest = { schemaVersion: '2.1.0', modules: [module] };
writeFileSync(
  join(process.argv[2], 'custom-elements.json'),
  `${JSON.stringify(manifest, null, 2)}\n`,
);
