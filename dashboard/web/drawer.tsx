import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Icon } from './controls/icon.js';
import { capitalised, dayRange, languageName } from './format.js';
import { Reviews } from './panels/reviews.js';
import { type Changes, changed, hideReviews } from './state/address.js';

/** How each filter is said. The first that was clicked on is the drawer's title. */
const WORDS: [string, (value: string) => string][] = [
  ['topic', (topic) => `“${topic}”`],
  ['aspect', capitalised],
  ['hashtag', (hashtag) => hashtag.replace(/^#?/, '#')],
  ['version', (version) => `Version ${version}`],
  ['brand', String],
  ['category', String],
  ['subject', String],
  ['sentiment', (sentiment) => `${capitalised(sentiment)} reviews`],
  ['rating', (rating) => `${rating}-star reviews`],
  ['side', (side) => (side === 'high' ? '4–5 stars, or unrated and positive' : '1–2 stars, or unrated and negative')],
  ['lang', languageName],
];

function inWords(query: URLSearchParams): string[] {
  const days = { from: query.get('from'), to: query.get('to') };
  return [
    ...WORDS.flatMap(([name, say]) => query.getAll(name).map(say)),
    ...(days.from || days.to ? [dayRange(days)] : []),
  ];
}

interface Props {
  filter: URLSearchParams;
  shown: Changes;
  timeZone: string;
}

/** The reviews behind whatever was clicked, within the page's filters. */
export function Drawer({ filter, shown, timeZone }: Props): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const [search, setSearch] = useState('');
  useLayoutEffect(() => dialog.current!.showModal(), []);
  const query = changed(filter, shown);
  const [title] = inWords(changed(new URLSearchParams(), shown));
  const close = (changes?: Changes): void => {
    // Closing it before it is removed returns the focus to what was clicked.
    dialog.current?.close();
    hideReviews(changes);
  };

  return (
    <dialog
      ref={dialog}
      aria-label="Reviews behind this"
      onClose={() => close()}
      onPointerDown={(event) => event.target === dialog.current && close()}
    >
      <div class="drawer">
        <header>
          <div class="grow">
            <h2>{title}</h2>
            <p class="muted">
              {inWords(query)
                .filter((words) => words !== title)
                .join(' · ')}
            </p>
            <button type="button" class="link" onClick={() => close({ ...shown, side: null })}>
              Filter the whole page by this
            </button>
          </div>
          <button type="button" class="button quiet" aria-label="Close" autofocus onClick={() => close()}>
            <Icon name="close" />
          </button>
        </header>
        <Reviews filter={query} search={search} onSearch={setSearch} pageSize={20} timeZone={timeZone} />
      </div>
    </dialog>
  );
}
