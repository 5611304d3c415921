import { FILLERS } from './fillers.js';
import { BLAME, PRAISE } from './opinions.js';
import { DISHES, ENGLISH_PHRASES, ENGLISH_THINGS, ENGLISH_VARIANTS } from './things-english.js';
import { MALAY_PHRASES, MALAY_THINGS, MALAY_VARIANTS } from './things-malay.js';

/** The entries of a comma-separated list. */
export function entries(list: string): string[] {
  return list.trim().split(/\s*,\s*/);
}

/** From some named lists, the name of the list that each entry is in. */
export function wordsByKind<Kind extends string>(lists: Record<Kind, string>): Map<string, Kind> {
  const kinds = Object.keys(lists) as Kind[];
  return new Map(kinds.flatMap((kind) => entries(lists[kind]).map((word) => [word, kind] as const)));
}

/** The entries of lines such as `name: one, two`. An indented line continues the one above. */
export function namedEntries(lines: string): [name: string, entries: string[]][] {
  return lines
    .trim()
    .split(/\n(?! )/)
    .map((line) => [line.slice(0, line.indexOf(':')), entries(line.slice(line.indexOf(':') + 1))]);
}

/** Every listed spelling, with the topic it stands for; or with null, for a filler or a verdict. */
export function listedSpellings(): Map<string, string | null> {
  const spellings = new Map<string, string | null>();
  for (const filler of [FILLERS, PRAISE, BLAME].flatMap(entries)) spellings.set(filler, null);
  for (const list of [ENGLISH_THINGS, ENGLISH_PHRASES, DISHES, MALAY_THINGS, MALAY_PHRASES]) {
    for (const thing of entries(list)) spellings.set(thing, thing);
  }
  for (const [topic, variants] of [ENGLISH_VARIANTS, MALAY_VARIANTS].flatMap(namedEntries)) {
    for (const spelling of [topic.replace('-', ' '), ...variants]) spellings.set(spelling, topic);
  }
  return spellings;
}
