import type { VNode } from 'preact';
import type { AspectsAnswer } from '../../../src/local/web/answers.js';
import { Legend, SplitBar } from '../charts/bars.js';
import { count, percent } from '../format.js';
import type { Loaded } from '../state/requests.js';
import { Empty, Few, Panel } from './panel.js';
import { Table } from './table.js';

/** The aspects, and beside them the hashtags if there are any. */
export function Aspects({ aspects }: { aspects: Loaded<AspectsAnswer> }): VNode {
  const tagged = Boolean(aspects.data?.hashtags.length);
  return (
    <>
      <Panel
        title="Aspects"
        about="Each judged by its own clause, with the most complaints first"
        tools={!tagged && <Legend />}
        size={tagged ? 'half' : 'full'}
        of={aspects}
      >
        {({ aspects: all }) =>
          all.length === 0 ? (
            <Empty>These reviews mention no known aspect.</Empty>
          ) : (
            <Few rows={all} few={10}>
              {(rows) => (
                <Table
                  heading="Aspect"
                  rows={rows}
                  name={(row) => row.aspect}
                  behind={({ aspect }) => ({ aspect })}
                  columns={[
                    { title: 'Sentiment', kind: 'bar', cell: (row) => <SplitBar counts={row} of={most(all)} /> },
                    { title: 'Negative', cell: (row) => percent(row.negativeShare) },
                    { title: 'Reviews', cell: (row) => count(row.total) },
                  ]}
                />
              )}
            </Few>
          )
        }
      </Panel>
      {tagged && (
        <Panel title="Hashtags" about="The most used" of={aspects}>
          {({ hashtags }) => (
            <Table
              heading="Hashtag"
              rows={hashtags}
              name={({ hashtag }) => hashtag.replace(/^#?/, '#')}
              behind={({ hashtag }) => ({ hashtag })}
              columns={[
                { title: 'Sentiment', kind: 'bar', cell: (row) => <SplitBar counts={row} of={most(hashtags)} /> },
                { title: 'Reviews', cell: (row) => count(row.total) },
              ]}
            />
          )}
        </Panel>
      )}
    </>
  );
}

function most(rows: readonly { total: number }[]): number {
  return Math.max(...rows.map(({ total }) => total));
}
