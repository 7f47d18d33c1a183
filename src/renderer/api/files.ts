/** Files in and out, alike in both hosts: native dialogs in Electron, uploads and downloads in a browser. */
import { requireFileSize } from '../../core/formats/file-size.ts';
import type { FileChoice, IncomingFile, OutgoingFile } from '../../shared/files.ts';
import { api, listen } from './client.ts';
import { bridge } from './connection.ts';

/** Reads files that were dropped on the window or chosen in the browser's dialog. */
export function readFiles(files: Iterable<File>): Promise<IncomingFile[]> {
  return Promise.all(
    Array.from(files, async (file) => {
      requireFileSize(file.name, file.size);
      const handle = await bridge?.handleOf(file);
      return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()), handle };
    }),
  );
}

/** Gives no files if the user cancels. A browser needs the call to follow a click or a key. */
export function pickFiles(choice: FileChoice): Promise<IncomingFile[]> {
  if (bridge) return api.files.pick(choice);
  const input = document.createElement('input');
  input.type = 'file';
  input.accept = choice.extensions.map((extension) => `.${extension}`).join(',');
  input.multiple = choice.multiple ?? false;
  input.hidden = true;
  document.body.append(input);
  return new Promise<IncomingFile[]>((resolve) => {
    input.onchange = input.oncancel = () => resolve(readFiles(input.files ?? []));
    input.click();
  }).finally(() => input.remove());
}

/** Time for the browser to take the bytes of a download before they are released, ms. */
const DOWNLOAD_GRACE = 60_000;

/** Hands bytes to the browser's downloads. It needs no main process. */
export function download({ name, bytes }: OutgoingFile): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([bytes as BlobPart], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_GRACE);
}

listen('files.download', download);
