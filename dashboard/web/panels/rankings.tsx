import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { VersionScore } from '../../../src/insights/versions.js';
import type { Ranking, RankingsAnswer } from '../../../src/local/web/answers.js';
import { SplitBar } from '../charts/bars.js';
import { Segments } from '../controls/segments.js';
import { capitalised, count, percent, signed, stars } from '../format.js';
import type { Loaded } from '../state/requests.js';
import { Empty, Few, Panel } from './panel.js';
import { Table } from './table.js';

interface Props {
  rankings: Loaded<RankingsAnswer>;
}

const KINDS = { subjects: 'subject', brands: 'brand', categories: 'category' } as const;
type Kind = keyof typeof KINDS;
const ENDS = ['best', 'worst'] as const;
const FEW = 8;

/** Left out when there is only one of everything. */
export function Rankings({ rankings }: Props): VNode | null {
  const [wanted, setKind] = useState<Kind>('subjects');
  const [end, setEnd] = useState<(typeof ENDS)[number]>('best');
  const kinds = (Object.keys(KINDS) as Kind[]).filter((name) => (rankings.data?.[name].total ?? 2) > 1);
  const kind = kinds.includes(wanted) ? wanted : kinds[0];
  if (!kind) return null;
  const total = rankings.data?.[kind].total ?? 0;
  const tools = (
    <>
      {total > FEW && <Segments name="Order" values={ENDS} chosen={end} onChoose={setEnd} />}
      {kinds.length > 1 && <Segments name="Compare" values={kinds} chosen={kind} onChoose={setKind} />}
    </>
  );
  const about = `${total ? count(total) : 'All'} ${kind}, ranked by the low end of the score’s interval, so a few glowing reviews do not win`;
  return (
    <Panel title="Compared" about={about} tools={tools} size="full" of={rankings}>
      {(answer) => <RankingTable ranking={answer[kind]} field={KINDS[kind]} worst={total > FEW && end === 'worst'} />}
    </Panel>
  );
}

function RankingTable({ ranking, field, worst }: { ranking: Ranking; field: string; worst: boolean }): VNode {
  // A long ranking arrives without its middle.
  const unbroken = worst
    ? ranking.rows.toReversed().filter((row, at) => row.rank === ranking.total - at)
    : ranking.rows.filter((row, at) => row.rank === at + 1);
  return (
    <Few rows={unbroken} few={FEW}>
      {(rows) => (
        <Table
          heading={capitalised(field)}
          longNames
          rows={rows}
          name={(row) => row.name}
          before={(row) => <span class="muted figure rank">{count(row.rank)}</span>}
          behind={(row) => ({ [field]: row.name })}
          columns={[
            { title: 'Sentiment', kind: 'bar', cell: (row) => <SplitBar counts={row} /> },
            { title: 'Score', cell: (row) => <strong>{signed(row.brandScore)}</strong> },
            {
              title: '95% interval',
              kind: 'extra',
              cell: (row) => (
                <span class="muted">{`${signed(row.brandScoreLow)} to ${signed(row.brandScoreHigh)}`}</span>
              ),
            },
            rows.some((row) => row.meanStars !== null) && {
              title: 'Stars',
              kind: 'extra',
              cell: (row) => stars(row.meanStars),
            },
            rows.some((row) => row.recommendRate !== null) && {
              title: 'Recommend',
              kind: 'extra',
              cell: (row) => percent(row.recommendRate),
            },
            { title: 'Reviews', cell: (row) => count(row.total) },
          ]}
        />
      )}
    </Few>
  );
}

export function Versions({ rankings }: Props): VNode {
  const [wanted, setSubject] = useState<string>();
  const subjects = rankings.data?.versions ?? [];
  const shown = subjects.find(({ subject }) => subject === wanted) ?? subjects[0];
  const tools = subjects.length > 1 && (
    <select aria-label="Versions of" value={shown?.subject} onChange={(event) => setSubject(event.currentTarget.value)}>
      {subjects.map(({ subject }) => (
        <option key={subject} value={subject}>
          {subject}
        </option>
      ))}
    </select>
  );
  const about = subjects.length === 1 ? `Of ${shown!.subject}, newest first` : 'Newest first';
  return (
    <Panel title="Versions" about={about} tools={tools} of={rankings}>
      {() =>
        shown ? (
          <Few rows={shown.versions.toReversed()} few={7}>
            {(rows) => (
              <Table
                heading="Version"
                rows={rows}
                name={(row) => row.version}
                after={worseTag}
                behind={({ version }) => ({ subject: shown.subject, version })}
                columns={[
                  { title: 'Sentiment', kind: 'bar', cell: (row) => <SplitBar counts={row} /> },
                  { title: 'Negative', cell: (row) => percent(row.negativeShare) },
                  { title: 'Stars', kind: 'extra', cell: (row) => stars(row.meanStars) },
                  { title: 'Reviews', cell: (row) => count(row.total) },
                ]}
              />
            )}
          </Few>
        ) : (
          <Empty>These reviews name no version.</Empty>
        )
      }
    </Panel>
  );
}

function worseTag({ worse, change, previous }: VersionScore): VNode | false {
  return (
    worse && (
      <span class="tag negative" title={`${signed(100 * change!)} points negative against ${previous}`}>
        worse
      </span>
    )
  );
}
