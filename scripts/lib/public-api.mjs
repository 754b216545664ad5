// Has TypeDoc read the declarations that the build emits, and files the result as users know it.
import { basename } from 'node:path';
import { Application, Comment, Converter, ReferenceReflection, ReflectionKind } from 'typedoc';
import ts from 'typescript';
import { root } from './project.mjs';

/**
 * @typedef {import('typedoc').DeclarationReflection} Declaration
 *
 * @typedef {object} Documented
 * @property {string} name
 * @property {string} description
 * @property {string} example
 * @property {string[]} code Each declaration or overload, as it is written.
 *
 * @typedef {Documented & { family: string, owner: string, isStatic: boolean }} Entry
 * A method or a function. Its owner is the class or interface, or '' for a function.
 *
 * @typedef {Documented & { properties: Documented[] }} Type
 */

const dist = `${root.replaceAll('\\', '/')}dist`;

async function convert() {
  const app = await Application.bootstrap(
    {
      // The mixins' own files give each method as it is written, and name its family.
      entryPoints: [`${dist}/{collection,sequence}/methods/*.d.ts`, `${dist}/index.d.ts`],
      blockTags: ['@example', '@family'],
      sort: ['source-order'],
      excludePrivate: true,
      excludeProtected: true,
      disableGit: true,
      sourceLinkTemplate: '{path}',
      skipErrorChecking: true,
      readme: 'none',
      logLevel: 'Warn',
    },
    [],
  );
  const options = { module: ts.ModuleKind.Node16, target: ts.ScriptTarget.ESNext, strict: true };
  app.options.setCompilerOptions([`${dist}/index.d.ts`], options, undefined);

  // TypeDoc's own text for a type expands some aliases, so keep what the source says.
  const printer = ts.createPrinter({ removeComments: true });
  /** @type {Map<import('typedoc').Reflection, () => string[]>} */
  const code = new Map();
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    const nodes = context.getSymbolFromReflection(reflection)?.declarations ?? [];
    code.set(reflection, () =>
      nodes.map((node) =>
        printer
          .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
          .replace(/^export (declare )?/, ''),
      ),
    );
  });
  const project = await app.convert();
  if (project === undefined || app.logger.hasWarnings()) throw new Error('TypeDoc has complained');
  return { modules: project.children ?? [], code };
}

/** The overloads of a member share the comment of the first. @param {Declaration} reflection */
const commentOf = ({ comment, signatures, getSignature }) =>
  comment ?? (signatures?.[0] ?? getSignature)?.comment;

/** @param {Declaration} reflection @param {`@${string}`} name */
const tagOf = (reflection, name) =>
  Comment.combineDisplayParts(commentOf(reflection)?.getTag(name)?.content).trim();

/** @param {Declaration} reflection */
const fileOf = ({ sources }) => sources?.[0].fullFileName ?? '';

/** A class in a folder of methods belongs to the family that its file is named for. */
function familyOf(/** @type {Declaration} */ reflection) {
  const file = fileOf(reflection);
  const isMixin = reflection.kindOf(ReflectionKind.Class) && /\/methods\/[^/]+$/.test(file);
  return tagOf(reflection, '@family') || (isMixin ? basename(file, '.d.ts') : '');
}

/** The class that users know a mixin as. @param {string} name */
function ownerOf(name) {
  if (!name.endsWith('Methods')) return name;
  return name.startsWith('Lazy') ? 'Sequence' : 'Collection';
}

/** @param {Declaration} reflection */
const ownMembers = (reflection) =>
  (reflection.children ?? []).filter(
    (member) => fileOf(member) === fileOf(reflection) && !member.kindOf(ReflectionKind.Constructor),
  );

/** Its own members, and those of the object types that it intersects. @param {Declaration} type */
const propertiesOf = (type) => [
  ...ownMembers(type),
  ...(type.type?.type === 'intersection' ? type.type.types : []).flatMap((part) =>
    part.type === 'reflection' ? (part.declaration.children ?? []) : [],
  ),
];

/** @param {Declaration} module */
const exportsOf = ({ children = [] }) =>
  children.map((child) =>
    child instanceof ReferenceReflection
      ? /** @type {Declaration} */ (child.getTargetReflectionDeep())
      : child,
  );

const { modules, code } = await convert();

/** @param {Declaration} reflection @returns {Documented} */
const documented = (reflection) => ({
  name: reflection.name.replace(/^\[(?!Symbol\.)/, '[Symbol.'),
  description: (commentOf(reflection)?.summary ?? [])
    .map(({ kind, text }) => (kind === 'inline-tag' ? `\`${text}\`` : text))
    .join('')
    .trim(),
  example: tagOf(reflection, '@example').replace(/^```ts\n|\n```$/g, ''),
  code: code.get(reflection)?.() ?? [],
});

/**
 * Everything that a user can call.
 * @returns {Entry[]}
 */
export function publicEntries() {
  return [...new Set(modules.flatMap(exportsOf))].flatMap((declaration) => {
    const isFunction = declaration.kindOf(ReflectionKind.Function);
    return (isFunction ? [declaration] : ownMembers(declaration))
      .map((member) => ({
        ...documented(member),
        family: familyOf(member) || familyOf(declaration),
        owner: isFunction ? '' : ownerOf(declaration.name),
        isStatic: member.flags.isStatic,
      }))
      .filter(({ family }) => family !== '');
  });
}

/**
 * Every class and type that the package exports.
 * @returns {Type[]}
 */
export function publicTypes() {
  return modules
    .filter(({ name }) => name === 'index')
    .flatMap(exportsOf)
    .filter((declaration) => !declaration.kindOf(ReflectionKind.Function))
    .map((type) => ({ ...documented(type), properties: propertiesOf(type).map(documented) }));
}
