export { api, listen } from './client.ts';
export { disconnected, host } from './connection.ts';
export { download, pickFiles, readFiles } from './files.ts';
