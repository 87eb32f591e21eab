// `npm start`: builds the demo and serves it on loopback, at PORT, or 8080, or any free port.
import { ensure } from './ensure.js';

ensure('packages');
const { buildSite } = await import('./site.js');
const { serve } = await import('./serve.js');

const site = await buildSite();
const { url } = await serve(site, Number(process.env.PORT ?? 8080)).catch((error) => {
  if (error.code === 'EADDRINUSE' && !process.env.PORT) return serve(site);
  console.error(`Could not serve the demo: ${error.message}`);
  process.exit(1);
});
console.log(`The demo is at ${url}`);
