import { buildService } from './lib/service.mjs';

buildService();
await import(new URL('../examples/service/dist/main.js', import.meta.url).href);
