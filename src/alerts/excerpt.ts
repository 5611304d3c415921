// Control characters and direction overrides could break a line, move a cursor or reorder what follows them.
const UNSAFE = /[\s\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu;

/** Text from outside as one line of at most `limit` UTF-16 units, never cut inside a character. */
export function excerpt(text: string, limit: number): string {
  const line = text.replace(UNSAFE, ' ').trim();
  const kept = line.length <= limit ? line : `${line.slice(0, limit - 1).replace(/\p{Cs}$/u, '')}…`;
  return kept.replace(/\p{Cs}/gu, '\ufffd');
}

/** Breaks up whatever a chat or mail program would turn into a link or a mention. It stays readable. */
export function defuse(text: string): string {
  return text
    .replace(/:(?=\/\/)|(?<=\b(?:mailto|tel|sms)):(?=\S)/gi, '[:]')
    .replace(/(?<=[\p{L}\p{N}])[.。](?=\p{L}{2})|(?<=\d\.\d{1,3}\.\d{1,3})\.(?=\d)/gu, '[.]')
    .replace(/@(?=\S)/g, '[@]')
    .replace(/<(?=[!#])/g, '< ');
}
