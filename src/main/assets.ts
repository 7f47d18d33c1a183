/** The built window, as both hosts serve it. Only files found in its folder at start can be asked for. */
import { existsSync, readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { packagePath } from './paths.ts';

const TYPES: Record<string, string | undefined> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** Scripts come from our files alone. Styles may be inline, since the chart and dialog libraries set them so. */
const policy = (connect: string): string =>
  [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    `connect-src ${connect}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');

export interface Asset {
  headers: Record<string, string>;
  body: Uint8Array<ArrayBuffer>;
}

function filesIn(folder: string, prefix: string): [string, string][] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry): [string, string][] => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return filesIn(path, `${prefix}${entry.name}/`);
    return entry.isFile() ? [[prefix + entry.name, path]] : [];
  });
}

/** `connect` is the one address that the page may open a connection to. */
export function windowAssets(
  connect: string = "'none'",
  folder: string = packagePath('out', 'renderer'),
): (pathname: string) => Promise<Asset | undefined> {
  const files = new Map(existsSync(folder) ? filesIn(folder, '/') : []);
  return async (pathname) => {
    const path = files.get(pathname === '/' ? '/index.html' : pathname);
    const body = path && (await readFile(path).catch(() => undefined));
    if (!path || !body) return undefined;
    const headers = {
      'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream',
      'Content-Security-Policy': policy(connect),
      'X-Content-Type-Options': 'nosniff',
      'Referrer-Policy': 'no-referrer',
      'Cache-Control': 'no-store',
    };
    return { headers, body };
  };
}
