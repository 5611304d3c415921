import { regroup } from '../../insights/counts.js';
import { topHashtags } from '../../insights/hashtags.js';
import { sumTable } from '../../insights/rollup-sums.js';
import { SENTIMENTS } from '../../review/record.js';
import { countColumn, figure, percent, titled } from './cells.js';
import { perSubject, type Report, type Request } from './report.js';

export async function hashtags(request: Request): Promise<Report> {
  const counts = await perSubject(request, (_, rollups) => sumTable(rollups, 'hashtags'));
  const rows = topHashtags(
    regroup(counts.flat(), SENTIMENTS, (row) => [row.key]),
    request.limit,
  );
  if (rows.length === 0) return { rows, sections: [], notes: ['None of these reviews has a hashtag.'] };
  const table = titled<(typeof rows)[number]>(
    'Top hashtags',
    [
      { title: 'Hashtag', cell: (row) => row.hashtag },
      countColumn('Mentions', (row) => row.mentions),
      figure('Positive', (row) => percent(row.positive / row.mentions)),
      figure('Negative', (row) => percent(row.negative / row.mentions)),
    ],
    rows,
  );
  return { rows, sections: [table] };
}
