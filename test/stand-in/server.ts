import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { checkRequest } from './description.js';
import { gitRoutes } from './git-routes.js';
import type { StandIn } from './github.js';
import { pullRoutes } from './pull-routes.js';
import { notFound, Reply, refuse } from './replies.js';

export const TOKEN = 'ghs_standInTokenThatMustNeverBeShown';

export async function serve(github: StandIn) {
  const routes = { ...gitRoutes(github), ...pullRoutes(github) };
  const server = createServer(async (request, response) => {
    const send = (status: number, data: unknown, headers = {}) =>
      response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(data));
    const body = await text(request);
    try {
      const { status, data, headers } = answer(github, routes, request, body === '' ? undefined : JSON.parse(body));
      send(status, data, headers);
    } catch (error) {
      if (!(error instanceof Reply)) {
        github.violations.push(error.stack);
        send(400, { message: error.message });
      } else if (error.status === 0) request.socket.destroy();
      else send(error.status, { message: error.message, errors: error.errors }, error.headers);
    }
  });
  // As a proxy, it leads every tunnel back to itself.
  server.on('connect', (request, socket) => {
    github.tunnels.push(request.url);
    socket.write('HTTP/1.1 200 Connection Established\r\n\r\n');
    server.emit('connection', socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

function answer(github: StandIn, routes, { method, url: target, headers }: IncomingMessage, body) {
  const url = new URL(target, `http://${headers.host}`);
  if (!headers['user-agent']) throw new Error('A request needs a User-Agent');
  if (headers['x-github-api-version'] !== '2022-11-28') throw new Error('A request should name its API version');
  if (headers.authorization?.split(' ')[1] !== TOKEN) refuse(401, 'Bad credentials');

  const perform = (operation: string, work: () => unknown) => {
    const strike = (when: string) => {
      for (const fault of github.faults) {
        if (fault.operation === operation && fault.when === when && fault.times-- > 0) fault.act();
      }
    };
    github.requests.push({ operation, body, time: Date.now() });
    strike('before');
    const data = work();
    strike('after');
    return data;
  };

  if (url.pathname === (github.isEnterprise ? '/api/graphql' : '/graphql')) {
    if (!github.hasGraphql) notFound();
    if (body.query.replace(/\s|^query/g, '') !== '{viewer{login}}') throw new Error(`Unknown query: ${body.query}`);
    return { status: 200, data: perform('viewer', () => ({ data: { viewer: { login: github.login } } })) };
  }
  const prefix = github.isEnterprise ? '/api/v3' : '';
  if (url.pathname === `${prefix}/user`) {
    if (github.login.endsWith('[bot]')) refuse(403, 'Resource not accessible by integration');
    return { status: 200, data: { login: github.login } };
  }
  if (!url.pathname.startsWith(`${prefix}/repos/acme/api/`)) throw new Error(`Not this repository's API: ${target}`);
  const path = url.pathname.slice(prefix.length);
  const { operationId, parameters, success } = checkRequest(method, path, url.searchParams, body);
  const route = routes[operationId];
  if (!route) throw new Error(`The stand-in lacks ${operationId}`);
  const data = perform(operationId, () => {
    authorise(github.permissions, route.needs);
    return route.handle(parameters, body);
  });
  return { status: success, ...(Array.isArray(data) ? pageOf(data, parameters, url) : { data }) };
}

function authorise(permissions: Record<string, string>, needs: string) {
  const [scope, level] = needs.split('=');
  const granted = permissions[scope.replace('_', '-')];
  if (granted === 'write' || granted === level) return;
  if (Object.keys(permissions).length === 0) notFound();
  throw new Reply(403, 'Resource not accessible by integration', { 'x-accepted-github-permissions': needs });
}

function pageOf(items: unknown[], { page = 1, per_page = 30 }, url: URL) {
  const size = Math.min(per_page, 100);
  url.searchParams.set('page', String(page + 1));
  const headers = page * size < items.length ? { link: `<${url}>; rel="next"` } : {};
  return { data: items.slice((page - 1) * size, page * size), headers };
}
