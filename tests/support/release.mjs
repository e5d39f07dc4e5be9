import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** The commit that released file version 1. */
const RELEASE = '41718df';

/** The folder of that release's site, built once from git. Null if the clone lacks the commit. */
export function releasedSite() {
  const cache = resolve('node_modules/.cache');
  const site = join(cache, `site-${RELEASE}`);
  if (existsSync(site)) return site;
  const { status, stdout } = spawnSync('git', ['archive', RELEASE], { maxBuffer: Infinity });
  if (status !== 0) return null;
  const cwd = mkdtempSync(join(tmpdir(), 'undercroft-release-'));
  execFileSync('tar', ['-x'], { cwd, input: stdout });
  symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'));
  mkdirSync(cache, { recursive: true });
  // Built aside, so that a run cut short leaves no half site.
  execFileSync('npx', ['vite', 'build', '--emptyOutDir', '--outDir', `${site}-new`], { cwd });
  renameSync(`${site}-new`, site);
  rmSync(cwd, { recursive: true });
  return site;
}
