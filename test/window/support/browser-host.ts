import { join } from 'node:path';
import { serve } from '../../support/serve.ts';

export async function launchInBrowser({ context, folder, dataFolder, file, watch }) {
  const server = await serve(dataFolder, file);
  const page = await context.newPage();
  watch(page);
  // Playwright starts to catch file dialogs some time after the first listener, and a shortcut is quicker.
  page.on('filechooser', () => {});
  await page.goto(server.address);
  return {
    page,
    async chooseFiles(paths, action) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()]);
      await chooser.setFiles(paths);
    },
    async savedFile(action) {
      const [download] = await Promise.all([page.waitForEvent('download', { timeout: 60_000 }), action()]);
      const path = join(folder, download.suggestedFilename());
      await download.saveAs(path);
      return path;
    },
    async kill() {
      await server.kill();
      await page.close();
    },
  };
}
