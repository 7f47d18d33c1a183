/** The page comes from our own files, goes nowhere else, and alone may call the API. */
import { type IpcMainEvent, type IpcMainInvokeEvent, type WebContents, protocol, session } from 'electron';
import { windowAssets } from '../assets.ts';

const SCHEME = 'armadura';
const HOST = 'window';
export const PAGE_ADDRESS = `${SCHEME}://${HOST}/`;

/** The tables copy to and paste from spreadsheets. */
const PERMITTED = new Set(['clipboard-read', 'clipboard-sanitized-write']);

/** Before the application is ready. A standard scheme has an origin, which the policy's 'self' needs. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

/** Once the application is ready. */
export function lockDownSession(): void {
  const findAsset = windowAssets();
  protocol.handle(SCHEME, async ({ url }) => {
    const { host, pathname } = new URL(url);
    const asset = host === HOST ? await findAsset(pathname) : undefined;
    return asset ? new Response(asset.body, { headers: asset.headers }) : new Response(null, { status: 404 });
  });
  session.defaultSession.setPermissionCheckHandler((_contents, permission) => PERMITTED.has(permission));
  session.defaultSession.setPermissionRequestHandler((_contents, permission, answer) =>
    answer(PERMITTED.has(permission)),
  );
}

export function forbidNavigation(contents: WebContents): void {
  contents.on('will-navigate', (event) => event.preventDefault());
  contents.on('will-frame-navigate', (event) => event.preventDefault());
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
}

export function isFromPage({ senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean {
  return senderFrame?.parent === null && senderFrame.url.startsWith(PAGE_ADDRESS);
}
