const NAMED_IMPORT = /^import \{([^}]*)\} from (["'].+["']);/gm;

/**
 * Vite reads an imported name through a getter at every use, which makes hot loops several times
 * slower than they are in Node. This plugin reads each name once. That is the same as long as no
 * imports form a circle and no module assigns to what it exports.
 */
export const directImports = {
  name: 'direct-imports',
  enforce: 'post',
  transform: (code) => ({
    code: code.replace(NAMED_IMPORT, (_, names, source, offset) => {
      const module = `__module${offset}`;
      return `import * as ${module} from ${source}; const {${names.replaceAll(' as ', ': ')}} = ${module};`;
    }),
    // Every line stays where it was.
    map: null,
  }),
};
