import type { Field } from './column-names.js';

/** A kind of file that some program writes. Names are spelt as `plainName` spells them. */
export interface Shape {
  name: string;
  /** A file has the shape if it has all the columns of one of these lists. */
  marks: string[];
  /** And none of these. */
  lacks?: string;
  source?: string;
  /** Fields whose columns are known, in order of preference. An empty string means that the shape lacks the field. */
  columns: Partial<Record<Field, string>>;
  /** Fields that are not listed are not looked for, since the other columns describe something else. */
  closed?: boolean;
  /** Corrects the values read from a row. `link` is the row's `url` or `Review Link`. */
  mend?: (values: Partial<Record<Field, unknown>>, link: string) => void;
}

const ENTITIES = new Map(Object.entries({ '&amp;': '&', '&lt;': '<', '&gt;': '>' }));

function fromLink(link: string, pattern: RegExp): string | undefined {
  const found = pattern.exec(link)?.[1];
  return found?.replace(/%([0-7][\da-f])/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

export const SHAPES: Shape[] = [
  {
    name: 'Play Console export',
    marks: ['packagename starrating reviewtext', 'reviewsubmitdateandtime reviewtext'],
    source: 'google-play',
    columns: {
      // A spreadsheet rounds the milliseconds, so the written times come first.
      date: 'reviewlastupdatedateandtime reviewlastupdatemillissinceepoch reviewsubmitdateandtime reviewsubmitmillissinceepoch',
      replyDate: 'developerreplydateandtime developerreplymillissinceepoch',
    },
    mend(values, link) {
      values.id ??= fromLink(link, /(?:reviewid|ReviewPlace:id)=([^&#\s]+)/i);
    },
  },
  {
    name: 'Google Play scraper (Python)',
    marks: [
      'content score thumbsupcount',
      'content reviewcreatedversion',
      'reviewid content score at',
      'username content score at',
    ],
    source: 'google-play',
    columns: { text: 'content', rating: 'score', version: 'reviewcreatedversion appversion' },
  },
  {
    name: 'Google Play scraper (Node)',
    marks: ['text score scoretext', 'text score thumbsup criterias'],
    source: 'google-play',
    columns: { text: 'text', rating: 'score' },
    mend(values, link) {
      values.subject ??= fromLink(link, /\/details\?id=([\w.]+)/);
    },
  },
  {
    name: 'App Store reviews',
    marks: ['imrating content', 'review rating isedited', 'text score userurl updated', 'text score userurl version'],
    source: 'app-store',
    columns: {},
    mend(values, link) {
      values.subject ??= fromLink(link, /apple\.com\/.*review\?id=(\d+)/);
      // As in the live feed, where some reviewers say it all in the title.
      if (values.rating != null) values.text ||= values.title;
      // pandas writes the Python scraper's reply as it would print it: {'id': 1, 'body': '...', 'modified': '...'}.
      const reply = typeof values.reply === 'string' && /^\{.*?'body': (['"])((?:\\.|[^\\])*?)\1/s.exec(values.reply);
      if (!reply) return;
      values.replyDate ??= /'modified': '([^']+)'/.exec(reply.input)?.[1];
      values.reply = reply[2]!.replace(/\\([n'"\\])/g, (_, char: string) => (char === 'n' ? '\n' : char));
    },
  },
  ...[{ marks: ['reviewtext reviewrating asins'], source: 'amazon' }, { marks: ['reviewtext reviewsourceurls'] }].map(
    (kind) => ({
      ...kind,
      name: 'Datafiniti reviews',
      closed: true,
      columns: {
        // The column named `id` is the product's.
        id: 'reviewid',
        subject: 'name asins id',
        text: 'reviewtext',
        title: 'reviewtitle',
        rating: 'reviewrating',
        date: 'reviewdate',
        brand: 'brand',
        category: 'primarycategories categories',
        recommend: 'reviewdorecommend',
        helpful: 'reviewnumhelpful',
        author: 'reviewusername',
      },
    }),
  ),
  {
    name: 'Yelp reviews',
    marks: ['businessid stars text'],
    source: 'yelp',
    columns: { subject: 'businessname name businessid', author: 'userid', text: 'text', rating: 'stars' },
  },
  {
    name: 'X posts',
    marks: [
      ...['text', 'fulltext'].flatMap((text) => [`idstr ${text}`, `${text} retweetcount favoritecount`]),
      ...['edithistorytweetids', 'publicmetricsretweetcount', 'conversationid createdat'].map(
        (mark) => `id text ${mark}`,
      ),
      'id text authorid createdat',
      'tweetid text',
    ],
    lacks: 'rating stars',
    source: 'x',
    columns: {
      id: 'idstr id tweetid',
      // A post's own `source` is the program that it was written in.
      source: '',
      text: 'notetweettext extendedtweetfulltext fulltext text',
      helpful: 'publicmetricslikecount favoritecount',
      author: 'authorid useridstr userid username',
    },
    mend(values) {
      if (typeof values.text === 'string')
        values.text = values.text.replace(/&(?:amp|lt|gt);/g, (entity) => ENTITIES.get(entity)!);
    },
  },
];
