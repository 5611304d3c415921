import { UserError } from '../errors.js';

const SUBJECTS_NAMED = 10;

/** Throws if a subject that was asked for has no reviews, and offers those that may have been meant. */
export function checkSubjects(wanted: readonly string[], stored: readonly string[]): void {
  const unknown = wanted.find((subject) => !stored.includes(subject));
  if (unknown === undefined) return;
  const similar = stored.filter((subject) => subject.toLowerCase().includes(unknown.toLowerCase()));
  const offered = (similar.length > 0 ? similar : stored).slice(0, SUBJECTS_NAMED);
  throw new UserError(`There are no reviews of "${unknown}".`, {
    remedy:
      offered.length > 0
        ? `Try ${offered.map((subject) => `"${subject}"`).join(', ')}; \`reviewpulse report summary\` lists them all.`
        : 'Add some with `reviewpulse scrape` or `reviewpulse import FILE`.',
  });
}
