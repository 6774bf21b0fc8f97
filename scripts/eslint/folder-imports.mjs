// An ESLint rule: which folder of src/ may import which.
import { dirname, join, relative } from 'node:path';
import { root } from '../lib/project.mjs';

const LIT = /^(lit(-html|-element)?($|\/)|@lit(-labs)?\/)/;
const WITHOUT_LIT = ['child', 'page', 'shared', 'adapters/csp'];

const pathInSource = (file) => relative(join(root, 'src'), file).replaceAll('\\', '/');

/** `host`, `child`, `page`, `shared`, `features/NAME`, `adapters/NAME`, or `entries` for the files at the top. */
const folderOf = (path) => /^((features|adapters)\/)?[^/]+(?=\/)/.exec(path)?.[0] ?? 'entries';

/** The folders that a file may import, beside its own. */
function allowedFor(path) {
  const folder = folderOf(path);
  if (path === 'host/features.ts') return ['page', 'shared', 'features'];
  if (path === 'adapters/widget/features.ts') return ['host', 'features'];
  if (folder === 'host' || folder === 'child') return ['page', 'shared'];
  if (folder === 'page') return ['shared'];
  if (folder === 'entries' || folder.startsWith('features/')) return ['host', 'page', 'shared'];
  if (folder === 'adapters/csp') return ['entries', 'host', 'shared', 'features/links'];
  if (folder === 'adapters/wordpress') return ['entries', 'host', 'shared', 'adapters/embed-code'];
  if (folder.startsWith('adapters/')) return ['entries', 'host', 'shared'];
  return [];
}

export const folderImports = {
  meta: {
    type: 'problem',
    messages: {
      folder: '{{from}} may not import {{to}}. It may import: {{allowed}}.',
      lit: '{{from}} runs without Lit, and may not import it.',
    },
  },
  create(context) {
    const path = pathInSource(context.filename);
    const from = folderOf(path);
    const allowed = [from, ...allowedFor(path)];

    function check({ source }) {
      const specifier = source?.value ?? source?.quasis?.[0].value.cooked;
      if (typeof specifier !== 'string') return;
      if (LIT.test(specifier) && WITHOUT_LIT.includes(from)) {
        context.report({ node: source, messageId: 'lit', data: { from } });
      }
      if (!specifier.startsWith('.')) return;
      const to = folderOf(pathInSource(join(dirname(context.filename), specifier)));
      if (allowed.some((folder) => to === folder || to.startsWith(`${folder}/`))) return;
      context.report({ node: source, messageId: 'folder', data: { from, to, allowed: allowed.join(', ') } });
    }

    return {
      'ImportDeclaration, ImportExpression, TSImportType, ExportAllDeclaration, ExportNamedDeclaration':
        check,
    };
  },
};
