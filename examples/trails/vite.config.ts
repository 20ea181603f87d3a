import ararat from 'ararat/vite';
import { defineConfig, type PreviewServer, type ViteDevServer } from 'vite';
import { createApi } from './server/api.ts';

function serveApi(server: ViteDevServer | PreviewServer): void {
  const api = createApi();
  server.middlewares.use((request, response, next) => api(request, response) || next());
}

export default defineConfig({
  plugins: [ararat(), { name: 'api', configureServer: serveApi, configurePreviewServer: serveApi }],
  server: { host: '127.0.0.1' },
});
