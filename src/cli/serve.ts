import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import sirv from 'sirv';
import { LOCAL_HOST, LOCAL_PORT } from '../formats/exporter.ts';
import { InputError } from '../model/input-error.ts';
import { wholeNumberFrom } from './options.ts';

const SITE = fileURLToPath(new URL('../../site', import.meta.url));

async function serve({ port }: { readonly port: number }): Promise<void> {
  if (!existsSync(SITE)) throw new InputError('the editor is not built: run "npm run build"');
  // `dev` reads the folder at each request, so a new build needs no restart.
  const server = createServer(sirv(SITE, { dev: true, etag: true })).listen(port, LOCAL_HOST);
  await once(server, 'listening').catch(({ code, message }: NodeJS.ErrnoException) => {
    // No other port is tried, because the browser keeps a separate library for each.
    throw new InputError(
      code === 'EADDRINUSE'
        ? `port ${port} is in use: free it, or choose another with --port`
        : message,
    );
  });
  console.log(
    `Undercroft is at http://${LOCAL_HOST}:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`,
  );
}

export function registerServe(program: Command): void {
  program
    .command('serve')
    .description('serve the editor to this machine only')
    .option('--port <n>', 'the port; 0 takes any free one', wholeNumberFrom(0, 65_535), LOCAL_PORT)
    .action(serve);
}
