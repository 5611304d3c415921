import type { VNode } from 'preact';
import type { TopicsAnswer } from '../../../src/local/web/answers.js';
import { Bar } from '../charts/bars.js';
import { capitalised, count, counted, dayRange, lengthOf, percent } from '../format.js';
import { showReviews } from '../state/address.js';
import type { Loaded } from '../state/requests.js';
import { Empty, Few, Panel } from './panel.js';
import { Table } from './table.js';

interface Props {
  topics: Loaded<TopicsAnswer>;
}

const LISTS = {
  lowlights: { side: 'low', tone: 'negative', reviews: '1–2 star' },
  highlights: { side: 'high', tone: 'positive', reviews: '4–5 star' },
};

export function TopicList({ topics, list, rated }: Props & { list: keyof typeof LISTS; rated: boolean }): VNode {
  const { side, tone } = LISTS[list];
  const reviews = rated ? LISTS[list].reviews : tone;
  return (
    <Panel title={capitalised(list)} about={`What ${reviews} reviews talk about`} of={topics}>
      {({ [list]: rows }) =>
        rows.length === 0 ? (
          <Empty>No topic stands out in {reviews} reviews.</Empty>
        ) : (
          <Table
            heading="Topic"
            rows={rows}
            name={(row) => row.topic}
            after={(row) => row.divisive && <span class="tag neutral">divisive</span>}
            behind={({ topic }) => ({ topic, side })}
            columns={[
              { title: 'Score', kind: 'bar', cell: (row) => <Bar share={row.score / rows[0]!.score} tone={tone} /> },
              { title: 'Share', cell: (row) => percent(row.share) },
              { title: 'Reviews', cell: (row) => count(row.mentions) },
            ]}
          />
        )
      }
    </Panel>
  );
}

export function RisingTopics({ topics }: Props): VNode {
  const days = topics.data?.risingIn;
  const about = days ? `${dayRange(days)}, against the ${lengthOf(days)} before` : 'Against the period before';
  return (
    <Panel title="Rising topics" about={about} of={topics}>
      {({ rising }) => {
        if (!days) return <Empty>There is no earlier period to compare with.</Empty>;
        if (rising.length === 0) return <Empty>No topic has risen by more than chance would explain.</Empty>;
        return (
          <Few rows={rising} few={7}>
            {(rows) => (
              <Table
                heading="Topic"
                rows={rows}
                name={(row) => row.topic}
                after={(row) => row.previousMentions === 0 && <span class="tag neutral">new</span>}
                behind={({ topic }) => ({ topic, ...days })}
                columns={[
                  {
                    title: 'Share of reviews',
                    cell: (row) => (
                      <>
                        <span class="muted">{percent(row.previousShare)} → </span>
                        {percent(row.share)}
                      </>
                    ),
                  },
                  {
                    title: 'Negative',
                    cell: (row) => (
                      <span class={`tag ${row.negativeShare > 0.5 ? 'negative' : 'neutral'}`}>
                        {percent(row.negativeShare)}
                      </span>
                    ),
                  },
                  { title: 'Reviews', kind: 'extra', cell: (row) => count(row.mentions) },
                ]}
              />
            )}
          </Few>
        );
      }}
    </Panel>
  );
}

/** The browser prepares the font anew for every size and weight, so a cloud has only a few. */
const stepped = (weight: number): number => Math.round(weight * 7) / 7;

export function Cloud({ topics, sentiment }: Props & { sentiment: 'positive' | 'negative' }): VNode {
  return (
    <Panel
      title={`${capitalised(sentiment)} words`}
      about={`Larger when more ${sentiment} reviews use them`}
      of={topics}
    >
      {(answer) => {
        const terms = answer.terms.filter((term) => term.sentiment === sentiment);
        if (terms.length === 0) return <Empty>No {sentiment} review names a topic.</Empty>;
        const least = terms.at(-1)!.weight;
        // The largest go in the middle, and the others on alternate sides of them.
        const placed = [...terms.filter((_, at) => at % 2 === 1).reverse(), ...terms.filter((_, at) => at % 2 === 0)];
        return (
          <div class={`cloud ${sentiment}`}>
            {placed.map(({ term, mentions, weight }) => (
              <button
                key={term}
                class="term"
                type="button"
                title={counted(mentions, 'review')}
                style={{ '--weight': stepped(least === 1 ? 0.3 : ((weight - least) / (1 - least)) ** 0.7) }}
                onClick={() => showReviews({ topic: term, sentiment })}
              >
                {term}
              </button>
            ))}
          </div>
        );
      }}
    </Panel>
  );
}
