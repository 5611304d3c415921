import { codeOf, messageOf, UserError } from '../errors.js';

const REMEDIES: Record<string, string> = {
  ENOSPC: 'The disk is full. Free some space and run the command again: what was stored is safe.',
  EACCES: 'Check the permissions, or choose another folder with --data.',
  EROFS: 'Choose a folder that can be written with --data.',
};

/** The cause and the remedy, for a terminal. */
export function describeFailure(error: unknown): string {
  const message = messageOf(error);
  const code = /no space left on device/i.test(message) ? 'ENOSPC' : codeOf(error);
  const remedy =
    error instanceof UserError
      ? error.remedy
      : (REMEDIES[code ?? ''] ?? 'Run it again with REVIEWPULSE_DEBUG=1 to see where this happened.');
  return remedy ? `error: ${message}\n${remedy}` : `error: ${message}`;
}
