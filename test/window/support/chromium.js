import { existsSync } from 'node:fs';

/** Software WebGL, so that the 3D view draws the same with or without a graphics card. */
export const SOFTWARE_WEBGL = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];

const INSTALLED = [
  '/usr/bin/chromium',
  '/usr/bin/google-chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** Playwright's launch options: the browser that CHROMIUM names, the system's, or else Playwright's own. */
export function chromiumOptions() {
  return { executablePath: process.env.CHROMIUM || INSTALLED.find(existsSync), args: SOFTWARE_WEBGL };
}
