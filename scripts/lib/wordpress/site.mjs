// A throwaway WordPress on loopback: a copy of the installed one, PHP's own server, and a database on a socket.
import { execFile, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir, userInfo } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { listen } from '../static-files.mjs';

const CORE = process.env.WORDPRESS_PATH ?? '/usr/share/wordpress';
const PACKAGES = 'wordpress wordpress-theme-twentytwentythree php-cli php-mysql php-xml mariadb-server';
// Debian keeps the database server out of an ordinary user's PATH.
const PATH = `${process.env.PATH}${delimiter}/usr/sbin`;

const execute = promisify(execFile);
const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
const isInstalled = (command) => PATH.split(delimiter).some((folder) => existsSync(join(folder, command)));

/** Says what to install, if this machine cannot run WordPress. */
export function whatIsMissing() {
  const missing = ['php', 'mariadbd', 'mariadb-install-db'].filter((command) => !isInstalled(command));
  if (!existsSync(join(CORE, 'wp-load.php'))) missing.push(`WordPress in ${CORE} (or set WORDPRESS_PATH)`);
  if (!missing.length) return undefined;
  return `Not found: ${missing.join(', ')}. On Debian: sudo apt-get install ${PACKAGES}`;
}

async function freePort() {
  const server = createServer();
  const port = await listen(server);
  await once(server.close(), 'close');
  return port;
}

/** Resolves once the server has said that it is ready. */
function whenReady(server, ready) {
  return new Promise((resolve, reject) => {
    let said = '';
    server.stderr.on('data', (text) => {
      said = (said + text).slice(-4000);
      if (ready.test(said)) resolve();
    });
    server.on('error', reject).on('exit', () => reject(new Error(`${server.spawnfile} stopped:\n${said}`)));
  });
}

function copyWordPress(site) {
  // Debian links to files of other packages, and its wp-config.php and .htaccess belong to its own setup.
  const filter = (path) => !/\/(wp-config\.php|\.htaccess)$/.test(path);
  cpSync(CORE, site, { recursive: true, dereference: true, filter });
  cpSync(beside('wp-config.php'), join(site, 'wp-config.php'));
  cpSync(beside('offline.php'), join(site, 'wp-content/mu-plugins/offline.php'));
}

/** Starts a new site, without the plugin. Its users are administrator, editor, author and contributor. */
export async function startWordPress() {
  const folder = mkdtempSync(join(tmpdir(), 'frame-embed-wordpress-'));
  const site = join(folder, 'site');
  const socket = join(folder, 'database.sock');
  const password = randomUUID().slice(0, 13);
  const env = { ...process.env, PATH, SITE_DATABASE_SOCKET: socket, SITE_PASSWORD: password };
  const servers = [];

  function stop() {
    // Nothing in them is worth a clean shutdown.
    servers.forEach((server) => server.kill('SIGKILL'));
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
  function start(command, args, ready) {
    servers.push(spawn(command, args, { env, stdio: ['ignore', 'ignore', 'pipe'] }));
    return whenReady(servers.at(-1), ready);
  }
  // Otherwise each command compiles all of WordPress anew.
  const cached = [
    '-d',
    'opcache.enable_cli=1',
    '-d',
    `opcache.file_cache=${folder}`,
    '-d',
    'opcache.file_cache_only=1',
  ];
  const php = async (...args) => (await execute('php', [...cached, ...args], { env, cwd: site })).stdout;

  process.once('exit', stop);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
  try {
    const data = ['--no-defaults', `--datadir=${join(folder, 'data')}`, `--user=${userInfo().username}`];
    const light = ['--innodb-log-file-size=8M', '--innodb-flush-log-at-trx-commit=0'];
    const root = ['--auth-root-authentication-method=normal', '--skip-test-db', '--skip-name-resolve'];
    const created = execute('mariadb-install-db', [...data, ...light, ...root], { env });
    copyWordPress(site);
    await created;
    await start('mariadbd', [...data, ...light, `--socket=${socket}`, '--skip-networking'], /ready for conn/);

    const port = await freePort();
    env.SITE_URL = `http://localhost:${port}`;
    await start('php', ['-d', 'opcache.revalidate_freq=0', '-S', `127.0.0.1:${port}`, '-t', site], /started/);
    await php(beside('install.php'));
  } catch (error) {
    stop();
    throw error;
  }

  return {
    url: env.SITE_URL,
    folder: site,
    password,
    stop,
    /** Runs PHP statements in the site, with `$input` set, and resolves with what they return. */
    async run(code, input = null) {
      const program = `require 'wp-load.php'; require ABSPATH . 'wp-admin/includes/admin.php';
        echo json_encode((function ($input) { ${code} })(json_decode($argv[1], true)));`;
      return JSON.parse(await php('-r', program, '--', JSON.stringify(input)));
    },
    /** PHP's errors, warnings and notices so far. */
    log: () => readFileSync(join(folder, 'debug.log'), { encoding: 'utf8', flag: 'a+' }),
  };
}
