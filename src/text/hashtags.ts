// Not after a word, "&" or "/": those are "C#", "&#39;" and a link's fragment.
const HASHTAG = /(?<![\p{L}\p{N}&/#＃])[#＃]([\p{L}\p{M}\p{N}_]+)/gu;
const LETTER = /\p{L}/u;
const LONGEST = 100;
const MOST = 30;

/** Each hashtag once, in lower case, with its `#`. "#1" is a number, not a hashtag. */
export function hashtagsOf(text: string): string[] {
  if (!text.includes('#') && !text.includes('＃')) return [];
  const tags = new Set<string>();
  for (const [, tag] of text.matchAll(HASHTAG)) {
    if (tag!.length <= LONGEST && LETTER.test(tag!)) tags.add(`#${tag!.normalize('NFKC').toLowerCase()}`);
    if (tags.size === MOST) break;
  }
  return [...tags];
}
