import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import typescript from 'typescript';

/** Calls `check` with every import and re-export, static or dynamic. */
function eachImport(check) {
  const visit = (node) => typeof node.source?.value === 'string' && check(node);
  return {
    ImportDeclaration: visit,
    ImportExpression: visit,
    ExportAllDeclaration: visit,
    ExportNamedDeclaration: visit,
  };
}

const folderOf = (path) => /.*\/src\/([^/]+)\//.exec(path.replaceAll('\\', '/'))?.[1];

/** The folders that join the stages may import any but those above them. */
const ABOVE = { commands: ['workbench', 'cli'], workbench: ['cli'] };

/** Reports an import that goes against the flow, or brings the outside world into the pure core. */
export const direction = (mayImport, edge) => ({
  create(context) {
    const own = folderOf(context.filename);
    if (own === undefined || own === 'cli') return {};
    const isAllowed = (target) => (own in ABOVE ? !ABOVE[own].includes(target) : mayImport[own]?.includes(target));
    return eachImport(({ source }) => {
      if (source.value.startsWith('node:') && !edge.includes(own)) {
        context.report({ node: source, message: `${own} is pure, and may not import ${source.value}.` });
      }
      if (!source.value.startsWith('.')) return;
      const target = folderOf(join(dirname(context.filename), source.value));
      if (target !== own && !isAllowed(target)) {
        context.report({ node: source, message: `${own} may not import from ${target}.` });
      }
    });
  },
});

function resolved(file, specifier) {
  const plain = join(dirname(file), specifier).replace(/\.js$/, '.ts');
  return existsSync(`${plain}x`) ? `${plain}x` : plain;
}

const imports = new Map();

function importsOf(file) {
  if (!imports.has(file)) {
    const { importedFiles } = typescript.preProcessFile(existsSync(file) ? readFileSync(file, 'utf8') : '');
    const own = importedFiles.map(({ fileName }) => fileName).filter((name) => name.startsWith('.'));
    imports.set(
      file,
      own.map((name) => resolved(file, name)),
    );
  }
  return imports.get(file);
}

/** The shortest chain of imports from one file to another, if there is one. */
function chain(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, way] of chains) {
    if (file === to) return way;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...way, next]);
  }
  return undefined;
}

/** Reports the import of a value from a file that leads back here. Only types may refer to each other. */
export const circles = {
  create: ({ filename, cwd, report }) =>
    eachImport(({ source, importKind, exportKind }) => {
      if (importKind === 'type' || exportKind === 'type' || !source.value.startsWith('.')) return;
      const way = chain(resolved(filename, source.value), filename)?.map((file) => file.slice(cwd.length + 1));
      if (way) report({ node: source, message: `This import closes a circle: ${way.join(' → ')}.` });
    }),
};
