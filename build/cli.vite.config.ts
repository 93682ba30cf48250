import { defineConfig } from 'vite';
import { aliases } from './aliases.ts';

// Every library is bundled, so the installed command needs no other package.
export default defineConfig({
  resolve: { alias: aliases },
  ssr: { noExternal: true },
  logLevel: 'warn',
  build: {
    ssr: 'cli/main.ts',
    outDir: 'out/cli',
    license: { fileName: 'licenses.md' },
    target: 'node20',
    // The engine folds a const into the loops that read it, and reads a var anew each time.
    rollupOptions: { output: { format: 'cjs', entryFileNames: 'main.cjs', topLevelVar: false } },
  },
});
