import { STORAGE_FLAG } from '../github/storage/protocol.js';

if (process.argv[2] === STORAGE_FLAG) (await import('../github/storage/serve.js')).serveStorage();
else await (await import('./action.js')).runAction();
