import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';

export function launchChromium() {
  const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!executablePath)
    throw new Error(
      'Chromium is missing. Install it (Debian: apt-get install chromium), or set CHROMIUM to its path.',
    );
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

/** A script that puts these exports of the built packages in the page's global `links`. */
export function browserScript(contents) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  return {
    content: buildSync({ stdin, bundle: true, globalName: 'links', write: false }).outputFiles[0].text,
  };
}
