// electron-builder runs on the real configuration. Where Electron's binary would be, there is only its row of fuses.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractAll } from '@electron/asar';
import { expect, test } from 'vitest';
import { APP_ID } from '../../src-main/desktop/launch.ts';
import { ROOT, useFolders } from '../main/cli/harness.ts';

const newFolder = useFolders();
/** What precedes the fuses in the binary, then their format and their count. */
const FUSE_MARK = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x09';

test.skipIf(process.platform !== 'linux')(
  'the packed app has its fuses set, and solves and draws once extracted',
  { timeout: 600_000 },
  () => {
    const [electron, output, app] = [newFolder(), newFolder(), newFolder()];
    mkdirSync(join(electron, 'resources'));
    writeFileSync(join(electron, 'electron'), `${FUSE_MARK}101100011`);
    // In place of the tool that makes the deb: it keeps its arguments, and the .desktop file that they name.
    const keep = `printf '%s\\n' "$@" > "${output}/deb.txt"; for a; do case $a in *=*.desktop) cat "\${a%%=*}" >> "${output}/deb.txt";; *.deb) : > "$a";; esac; done`;
    const tools = newFolder();
    writeFileSync(join(tools, 'fpm'), `#!/bin/sh\n${keep}\n`, { mode: 0o755 });
    const builder = [join(ROOT, 'node_modules/electron-builder/cli.js'), '--linux', 'deb', '--publish=never'];
    execFileSync(process.execPath, [...builder, `-c.electronDist=${electron}`, `-c.directories.output=${output}`], {
      cwd: ROOT,
      env: { ...process.env, USE_SYSTEM_FPM: 'true', PATH: `${tools}:${process.env.PATH}` },
    });
    const deb = readFileSync(join(output, 'deb.txt'), 'utf8');
    expect(deb).toContain(`/usr/share/applications/${APP_ID}.desktop\n`);
    expect(deb).toContain(`StartupWMClass=${APP_ID}\n`);
    expect(readFileSync(join(ROOT, 'electron-builder.yml'), 'utf8')).toContain(`appId: ${APP_ID}\n`);

    const packed = join(output, process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`);
    expect(readFileSync(join(packed, 'nusselt-workbench'), 'latin1')).toBe(`${FUSE_MARK}000011001`);
    extractAll(join(packed, 'resources/app.asar'), app);
    const { main } = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));
    const needed = [
      main,
      'out/main/solver.js',
      'out/kernels/f32-plain.wasm',
      'out/preload/preload.cjs',
      'out/renderer/index.html',
    ];
    expect(needed.filter((file) => !existsSync(join(app, file)))).toEqual([]);
    expect(['node', 'electron'].filter((name) => existsSync(join(app, 'node_modules', name)))).toEqual([]);
    expect(existsSync(join(packed, 'resources/app.asar.unpacked/node_modules/better-sqlite3/prebuilds'))).toBe(true);

    const nusselt = (command) =>
      JSON.parse(
        execFileSync(
          process.execPath,
          [join(app, 'out/main/cli.js'), ...`${command} --db a.nusselt --json`.split(' ')],
          { cwd: output, stdio: 'pipe' },
        ),
      );
    expect(nusselt('solve --ra 3e5 --pr 1 --alpha 3.7').solutions[0].nu).toBeCloseTo(7.05202418, 7);
    for (const format of ['pdf', 'svg', 'png', 'h5'])
      expect(nusselt(`export --solution 1 --out a.${format}`).bytes).toBeGreaterThan(1e4);
  },
);
