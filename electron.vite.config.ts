import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';

/** The licences of the libraries that a bundle holds. */
const license = { fileName: 'licences.md' };

export default defineConfig({
  main: {
    build: {
      // Bundled, zod loads in a fraction of the time, and every command and worker loads it.
      externalizeDeps: { exclude: ['zod'] },
      license,
      rolldownOptions: {
        input: {
          cli: 'src/main/cli/main.ts',
          electron: 'src/main/electron/main.ts',
          library: 'src/core/search/library.ts',
          worker: 'src/main/workers/worker.ts',
        },
      },
    },
  },
  // A sandboxed preload script cannot be an ES module.
  preload: { build: { rolldownOptions: { output: { format: 'cjs', entryFileNames: '[name].cjs' } } } },
  renderer: {
    plugins: [vue()],
    define: {
      __VUE_I18N_FULL_INSTALL__: false,
      __VUE_I18N_LEGACY_API__: false,
      __INTLIFY_PROD_DEVTOOLS__: false,
    },
    build: { license, chunkSizeWarningLimit: 5000 },
  },
});
