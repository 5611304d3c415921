import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../src/package-root.js';

const run = (command: string, args: string[]): void => void execFileSync(command, args, { stdio: 'inherit' });

/** The interpreter named by `PYTHON`, or else one in a virtual environment that is set up on first use. */
function python(): string {
  if (process.env.PYTHON) return process.env.PYTHON;
  const windows = process.platform === 'win32';
  const environment = packagePath('.cache/training/venv');
  const interpreter = join(environment, windows ? 'Scripts/python.exe' : 'bin/python');
  const finished = join(environment, 'installed');
  if (!existsSync(finished)) {
    console.log(`Installing PyTorch in ${environment}. Set PYTHON to use an interpreter that has it.`);
    run(windows ? 'python' : 'python3', ['-m', 'venv', environment]);
    run(interpreter, ['-m', 'pip', 'install', '-r', packagePath('models/training/requirements.txt')]);
    writeFileSync(finished, '');
  }
  return interpreter;
}

/** Trains on the dataset in `folder`, and leaves the weights there. */
export function runTrainer(folder: string, flags: string[]): void {
  run(python(), [packagePath('models/training/train.py'), folder, ...flags]);
}
