import type { VNode } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { dayCutter } from '../../../src/review/days.js';
import { Icon } from '../controls/icon.js';
import { SearchBox } from '../controls/search-box.js';
import { Segments } from '../controls/segments.js';
import { count, counted } from '../format.js';
import { changed } from '../state/address.js';
import { useAnswer } from '../state/requests.js';
import { Empty, Outcome } from './panel.js';
import { ReviewCard } from './review-card.js';

const ORDERS = ['newest', 'helpful'] as const;

export function ExportLink({ query }: { query: URLSearchParams }): VNode {
  return (
    <a class="button" href={`/api/reviews.csv?${query}`} download aria-label="Export CSV">
      <Icon name="download" />
      <span class="wide-only">Export CSV</span>
    </a>
  );
}

interface Props {
  filter: URLSearchParams;
  search: string;
  onSearch(words: string): void;
  pageSize: number;
  timeZone: string;
}

export function Reviews({ filter, search, onSearch, pageSize, timeZone }: Props): VNode {
  const top = useRef<HTMLDivElement>(null);
  const [order, setOrder] = useState<(typeof ORDERS)[number]>('newest');
  const found = changed(filter, { search: search || null });
  // A page number belongs to one list: another filter or order starts at the top.
  const list = `${order} ${found}`;
  const [page, setPage] = useState({ list, offset: 0 });
  const offset = page.list === list ? page.offset : 0;
  const answer = useAnswer('reviews', changed(found, { order, limit: String(pageSize), offset: String(offset) }));
  const dayOf = useMemo(() => dayCutter(timeZone), [timeZone]);
  const marked = [filter.get('topic'), filter.get('hashtag'), ...search.split(/\s+/)].filter(
    (word): word is string => !!word,
  );

  const turn = (pages: number): void => {
    setPage({ list, offset: offset + pages * pageSize });
    top.current?.scrollIntoView({ block: 'nearest' });
  };

  return (
    <div class="reviews" aria-busy={answer.busy}>
      <div class="tools" ref={top}>
        <SearchBox name="Search reviews" value={search} onSearch={onSearch} />
        <output class="muted grow figure">{answer.data && counted(answer.data.total, 'review')}</output>
        <Segments name="Order of reviews" values={ORDERS} chosen={order} onChoose={setOrder} />
        <ExportLink query={found} />
      </div>
      <Outcome of={answer}>
        {({ total, reviews }) => (
          <>
            {total === 0 && (
              <Empty>{search ? `No review here contains “${search}”.` : 'There are no reviews here.'}</Empty>
            )}
            <ul>
              {reviews.map((review) => (
                <ReviewCard
                  key={`${review.source} ${review.subject} ${review.id}`}
                  review={review}
                  dayOf={dayOf}
                  marked={marked}
                />
              ))}
            </ul>
            {(total > pageSize || offset > 0) && (
              <nav class="line pager" aria-label="Pages">
                <span class="muted grow figure">
                  {count(offset + 1)}–{count(Math.min(total, offset + pageSize))} of {count(total)}
                </span>
                <button type="button" class="button" disabled={offset === 0} onClick={() => turn(-1)}>
                  Previous
                </button>
                <button type="button" class="button" disabled={offset + pageSize >= total} onClick={() => turn(1)}>
                  Next
                </button>
              </nav>
            )}
          </>
        )}
      </Outcome>
    </div>
  );
}
