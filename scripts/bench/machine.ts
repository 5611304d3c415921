import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import { packagePath } from '../../src/package-root.js';
import { peerVersions } from './peers.js';

/** The targets are for two cores. Everything started from here inherits the limit. Only Linux has `taskset`. */
export function keepToTwoCores(): void {
  if (availableParallelism() > 2) spawnSync('taskset', ['--all-tasks', '--cpu-list', '--pid', '0,1', `${process.pid}`]);
}

export function describeMachine(): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${availableParallelism()} cores of ${cpus()[0]?.model.trim() ?? 'an unknown CPU'}, ${memory}, ${type()} ${arch()}`;
}

export function describeVersions(): string {
  const commit = spawnSync('git', ['describe', '--always', '--dirty'], { cwd: packagePath(), encoding: 'utf8' }).stdout;
  return [
    `reviewpulse ${versionIn('.')}${commit ? ` (${commit.trim()})` : ''}`,
    `Node ${process.versions.node}`,
    `ONNX Runtime ${versionIn('node_modules/onnxruntime-web')}`,
    `DuckDB ${versionIn('node_modules/@duckdb/node-api')}`,
    ...versionOf('Python', 'python3'),
    ...versionOf('Java', 'java'),
    ...peerVersions(),
  ].join(', ');
}

function versionIn(folder: string): string {
  return JSON.parse(readFileSync(packagePath(folder, 'package.json'), 'utf8')).version;
}

function versionOf(name: string, command: string): string[] {
  const version = /\d+(\.\d+)*/.exec(spawnSync(command, ['--version'], { encoding: 'utf8' }).stdout ?? '');
  return version ? [`${name} ${version[0]}`] : [];
}
