// Builders for the kinds of panel. Each takes only fields that its index has, of a type that its aggregation can use.
import type { FieldOf, IndexName } from './mappings.js';

export interface Metric<Name extends IndexName> {
  type: 'count' | 'avg' | 'max';
  field?: FieldOf<Name, 'long' | 'double'>;
  label: string;
}

export interface Split<Name extends IndexName> {
  field: FieldOf<Name, 'keyword' | 'boolean'>;
  label: string;
  size: number;
  /** Without it, the values are in order of their names. */
  by?: Metric<Name>;
  order: 'asc' | 'desc';
}

/** Documents whose field has this value. */
export type Where<Name extends IndexName> = Partial<Record<FieldOf<Name, 'keyword'>, string>>;

export interface Visualization {
  /** Null for one that names its indexes in `params`, or needs none. */
  index: IndexName | null;
  where: Where<IndexName>;
  type: string;
  params: object;
  aggs: object[];
  /** By series name. */
  colours?: Record<string, string>;
  /** For a list of controls: the index of each. */
  controls?: IndexName[];
}

export interface SavedSearch {
  index: IndexName;
  columns: string[];
}

/** Okabe and Ito's vermilion and blue, which stay apart under the common kinds of colour-blindness. */
export const COLOURS = { negative: '#D55E00', neutral: '#999999', positive: '#0072B2' } as const;

/** The ways to show the documents of one index that meet one condition. */
export class Charts<Name extends IndexName> {
  readonly #index: Name;
  readonly #where: Where<Name>;

  constructor(index: Name, where: Where<Name> = {}) {
    this.#index = index;
    this.#where = where;
  }

  figures(metrics: Metric<Name>[]): Visualization {
    const style = { bgFill: '#000', bgColor: false, labelColor: false, subText: '', fontSize: 36 };
    const colouring = { useRanges: false, colorSchema: 'Green to Red', metricColorMode: 'None', invertColors: false };
    const metric = {
      percentageMode: false,
      ...colouring,
      colorsRange: [{ from: 0, to: 10000 }],
      labels: { show: true },
      style,
    };
    return this.#chart('metric', { type: 'metric', addTooltip: true, addLegend: false, metric }, metrics, []);
  }

  table(rows: Split<Name>[], columns: Metric<Name>[]): Visualization {
    const params = {
      perPage: 10,
      showPartialRows: false,
      showMetricsAtAllLevels: false,
      showTotal: false,
      totalFunc: 'sum',
      percentageCol: '',
    };
    return this.#chart(
      'table',
      params,
      columns,
      rows.map((split) => ['bucket', split]),
    );
  }

  donut(slices: Split<Name>, size: Metric<Name>): Visualization {
    const labels = { show: true, values: true, last_level: true, truncate: 100 };
    const params = { type: 'pie', addTooltip: true, addLegend: true, legendPosition: 'bottom', isDonut: true, labels };
    return { ...this.#chart('pie', params, [size], [['segment', slices]]), colours: COLOURS };
  }

  cloud(words: Split<Name>, size: Metric<Name>): Visualization {
    const params = { scale: 'square root', orientation: 'single', minFontSize: 14, maxFontSize: 54, showLabel: false };
    return this.#chart('tagcloud', params, [size], [['segment', words]]);
  }

  bars(names: Split<Name>, length: Metric<Name>, colour: string): Visualization {
    const params = { ...axes('histogram', 'left', 'bottom', length.label), addLegend: false };
    return {
      ...this.#chart('horizontal_bar', params, [length], [['segment', names]]),
      colours: { [length.label]: colour },
    };
  }

  lines(along: Split<Name>, height: Metric<Name>, series: Split<Name>): Visualization {
    const params = { ...axes('line', 'bottom', 'left', height.label), addLegend: true };
    return this.#chart(
      'line',
      params,
      [height],
      [
        ['segment', along],
        ['group', series],
      ],
    );
  }

  /** The documents themselves, newest first. */
  list(columns: FieldOf<Name>[]): SavedSearch {
    return { index: this.#index, columns };
  }

  #chart(
    type: string,
    params: object,
    metrics: Metric<Name>[],
    splits: [schema: string, Split<Name>][],
  ): Visualization {
    const metricAggs = metrics.map(({ type, field, label }) => ({
      type,
      schema: 'metric',
      params: { field, customLabel: label },
    }));
    const splitAggs = splits.map(([schema, { field, label, size, by, order }]) => {
      const shown = metrics.findIndex((metric) => metric.type === by?.type && metric.field === by.field);
      const hidden = by && {
        orderBy: 'custom',
        orderAgg: { enabled: true, type: by.type, schema: 'orderAgg', params: { field: by.field } },
      };
      const ordering = shown >= 0 ? { orderBy: String(shown + 1) } : (hidden ?? { orderBy: '_key' });
      const params = { field, ...ordering, order, size, otherBucket: false, missingBucket: false, customLabel: label };
      return { type: 'terms', schema, params };
    });
    const aggs = [...metricAggs, ...splitAggs].map((agg, at) => ({ id: String(at + 1), enabled: true, ...agg }));
    return { index: this.#index, where: this.#where, type, params, aggs };
  }
}

function axes(type: string, categoriesAt: string, valuesAt: string, label: string): object {
  const axis = { show: true, style: {} };
  const labels = { show: true, rotate: 0, filter: categoriesAt === 'bottom', truncate: 100 };
  return {
    type,
    grid: { categoryLines: false },
    categoryAxes: [
      {
        id: 'CategoryAxis-1',
        type: 'category',
        position: categoriesAt,
        ...axis,
        scale: { type: 'linear' },
        labels,
        title: {},
      },
    ],
    valueAxes: [
      {
        id: 'ValueAxis-1',
        name: 'Axis-1',
        type: 'value',
        position: valuesAt,
        ...axis,
        scale: { type: 'linear', mode: 'normal' },
        labels,
        title: { text: label },
      },
    ],
    seriesParams: [
      {
        show: true,
        type,
        mode: 'normal',
        data: { label, id: '1' },
        valueAxis: 'ValueAxis-1',
        drawLinesBetweenPoints: true,
        showCircles: true,
        interpolate: 'linear',
      },
    ],
    addTooltip: true,
    legendPosition: 'bottom',
    times: [],
    addTimeMarker: false,
  };
}

export function note(markdown: string): Visualization {
  return {
    index: null,
    where: {},
    type: 'markdown',
    params: { fontSize: 11, openLinksInNewTab: false, markdown },
    aggs: [],
  };
}

/** Its choices come from `index`, but its filter applies to every index that has the field. */
export type Control = {
  [Name in IndexName]: { index: Name; field: FieldOf<Name, 'keyword' | 'long'>; label: string; many: boolean };
}[IndexName];

/** Drop-down lists. A control's id is its field, which is how a saved filter shows up in it. */
export function controls(lists: Control[]): Visualization {
  const params = {
    controls: lists.map(({ field, label, many }, at) => ({
      id: field,
      fieldName: field,
      label,
      parent: '',
      type: 'list',
      options: { type: 'terms', multiselect: many, dynamicOptions: true, size: 10, order: 'desc' },
      indexPatternRefName: `control_${at}_index_pattern`,
    })),
    updateFiltersOnChange: true,
    // A list is filled from the first 100,000 documents found, which over all time would leave out the newest versions.
    useTimeFilter: true,
    pinFilters: false,
  };
  return {
    index: null,
    where: {},
    type: 'input_control_vis',
    params,
    aggs: [],
    controls: lists.map(({ index }) => index),
  };
}
