import { SENTIMENTS } from '../../src/review/record.js';
import { COLOURS, type Visualization } from './charts.js';
import { aliasOf, type FieldOf } from './mappings.js';

const TIME_FIELD: FieldOf<'reviews', 'date'> & FieldOf<'alerts', 'date'> = 'date';
const SENTIMENT: FieldOf<'reviews', 'keyword'> = 'sentiment';
const MARK_TEXT: FieldOf<'alerts', 'keyword'> = 'headline';

/** Sentiment over time. It is a TSVB chart, the one kind that can mark the documents of another index. */
export function timeline(prefix: string): Visualization {
  const series = SENTIMENTS.map((sentiment) => ({
    id: sentiment,
    label: sentiment,
    color: COLOURS[sentiment],
    filter: { language: 'kuery', query: `${SENTIMENT}:${sentiment}` },
    split_mode: 'everything',
    metrics: [{ id: `${sentiment}-count`, type: 'count' }],
    chart_type: 'bar',
    stacked: 'stacked',
    fill: 1,
    line_width: 0,
    point_size: 0,
    separate_axis: 0,
    axis_position: 'left',
    formatter: 'number',
  }));
  const alerts = {
    id: 'alerts',
    index_pattern: aliasOf(prefix, 'alerts'),
    time_field: TIME_FIELD,
    fields: MARK_TEXT,
    template: `{{${MARK_TEXT}}}`,
    icon: 'fa-bell',
    color: '#CC79A7',
    // So that choosing a subject hides the others' alerts.
    ignore_global_filters: 0,
    ignore_panel_filters: 1,
  };
  const params = {
    id: 'timeline',
    type: 'timeseries',
    index_pattern: aliasOf(prefix, 'reviews'),
    time_field: TIME_FIELD,
    interval: '>=1d',
    // By default today is left out.
    drop_last_bucket: 0,
    series,
    annotations: [alerts],
    axis_position: 'left',
    axis_formatter: 'number',
    axis_scale: 'normal',
    show_grid: 1,
    show_legend: 1,
    legend_position: 'bottom',
    tooltip_mode: 'show_all',
  };
  return { index: null, where: {}, type: 'metrics', params, aggs: [] };
}
