import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const isRoot = process.getuid?.() === 0;

const ENGINES = {
  chromium: {
    setting: 'CHROME_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'],
    paths: [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    ],
    packages: ['chromium'],
  },
  firefox: {
    setting: 'FIREFOX_PATH',
    commands: ['firefox-esr', 'firefox'],
    paths: ['/Applications/Firefox.app/Contents/MacOS/firefox'],
    packages: ['firefox-esr'],
  },
  webkit: {
    setting: 'WEBKIT_DRIVER_PATH',
    commands: ['WebKitWebDriver'],
    paths: [],
    packages: ['webkit2gtk-driver', 'xvfb', 'xauth'],
  },
};

export const engineNames = Object.keys(ENGINES);

const onPath = (command) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find(existsSync);

/** The engine's executable: from its setting, on PATH, or in its usual place. */
export function findBrowser(name) {
  const { setting, commands, paths } = ENGINES[name];
  const chosen = process.env[setting];
  if (chosen && !existsSync(chosen)) throw new Error(`${setting} is ${chosen}, which does not exist.`);
  return chosen || commands.map(onPath).find(Boolean) || paths.find(existsSync);
}

/** Installs the engine through apt where that needs no password. */
export function ensureBrowser(name) {
  if (findBrowser(name)) return;
  const { packages, setting } = ENGINES[name];
  if (onPath('apt-get')) {
    const [command, ...prefix] = isRoot ? ['apt-get'] : ['sudo', '-n', 'apt-get'];
    const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
    spawnSync(command, [...prefix, 'update', '-qq'], options);
    spawnSync(command, [...prefix, 'install', '-y', '-qq', ...packages], options);
  }
  if (findBrowser(name)) return;
  throw new Error(
    `No ${name} found. Install it (Debian: sudo apt-get install ${packages.join(' ')}), ` +
      `or set ${setting} to its executable.`,
  );
}

/** WebKitGTK's driver starts this browser, which is not on PATH. */
export function findMiniBrowser() {
  const libraries = ['/usr/libexec', ...readdirSync('/usr/lib').map((folder) => `/usr/lib/${folder}`)];
  return libraries
    .flatMap((folder) => ['webkit2gtk-4.1', 'webkit2gtk-4.0'].map((kit) => `${folder}/${kit}/MiniBrowser`))
    .find(existsSync);
}

/** Puppeteer's launch options for Chromium. */
export function chromiumOptions(args = []) {
  return {
    executablePath: findBrowser('chromium'),
    headless: true,
    args: [
      // Chromium refuses to start as root with its sandbox on.
      ...(isRoot ? ['--no-sandbox'] : []),
      '--disable-gpu',
      '--disable-quic',
      '--disable-component-update',
      // Otherwise each new window loads the address bar's pop-ups, which keeps both cores busy for over a second.
      '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
      ...args,
    ],
  };
}
