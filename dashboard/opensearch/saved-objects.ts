// The panels as OpenSearch Dashboards stores them.
import { OPENSEARCH_VERSION } from '../../src/config/search.js';
import type { SavedSearch, Visualization } from './charts.js';
import { aliasOf, FIELDS, type FieldType, INDEX_NAMES, type IndexName, type ScorePeriod } from './mappings.js';
import { type Panel, rowsOf } from './panels.js';

/** The last migration of each type. Without it, an import would put the objects through every migration again. */
const MIGRATED_TO = { 'index-pattern': '7.6.0', visualization: '7.10.0', search: '7.9.3', dashboard: '7.9.3' } as const;

interface Reference {
  name: string;
  type: keyof typeof MIGRATED_TO;
  id: string;
}

export interface SavedObject {
  type: keyof typeof MIGRATED_TO;
  id: string;
  attributes: Record<string, unknown>;
  references: Reference[];
  migrationVersion: Record<string, string>;
}

/** Times or date math, as Dashboards takes them. */
export interface TimeRange {
  from: string;
  to: string;
}

/** Whole days, to agree with the period that is chosen at first. */
export const RECENT: TimeRange = { from: 'now-29d/d', to: 'now/d' };

const GRID_WIDTH = 48;
const SEARCH_SOURCE = 'kibanaSavedObjectMeta.searchSourceJSON';

const PATTERN_TYPES = {
  keyword: 'string',
  text: 'string',
  date: 'date',
  long: 'number',
  double: 'number',
  boolean: 'boolean',
};

/** The index patterns, the panels, and last the dashboard. */
export function savedObjects(prefix: string, range: TimeRange = RECENT): SavedObject[] {
  const rows = rowsOf(prefix);
  const panels = rows.flatMap((row) => row.panels);
  const objects = panels.map((panel) => panelObject(prefix, panel));

  const places = rows.flatMap(({ height, panels: { length } }, at) => {
    const y = rows.slice(0, at).reduce((sum, row) => sum + row.height, 0);
    return Array.from({ length }, (_, column) => ({
      x: (column * GRID_WIDTH) / length,
      y,
      w: GRID_WIDTH / length,
      h: height,
    }));
  });
  const layout = panels.map(({ id, title }, at) => ({
    version: `${OPENSEARCH_VERSION}.0`,
    panelIndex: id,
    gridData: { ...places[at], i: id },
    title,
    embeddableConfig: { title },
    panelRefName: `panel_${at}`,
  }));
  const period: ScorePeriod = range === RECENT ? 'last 30 days' : 'all time';
  const source = searchSource(aliasOf(prefix, 'reviews'), { period }, true);
  const dashboard = savedObject(
    'dashboard',
    prefix,
    {
      title: prefix,
      description: 'How are we doing, what changed, why, and what did people write?',
      hits: 0,
      version: 1,
      panelsJSON: JSON.stringify(layout),
      optionsJSON: JSON.stringify({ useMargins: true, hidePanelTitles: false }),
      timeRestore: true,
      timeFrom: range.from,
      timeTo: range.to,
      refreshInterval: { pause: false, value: 300_000 },
      ...source.attributes,
    },
    [...source.references, ...objects.map(({ type, id }, at) => ({ name: `panel_${at}`, type, id }))],
  );
  return [...INDEX_NAMES.map((name) => indexPattern(prefix, name)), ...objects, dashboard];
}

export function toNdjson(objects: readonly SavedObject[]): string {
  return objects.map((object) => `${JSON.stringify(object)}\n`).join('');
}

function savedObject(
  type: SavedObject['type'],
  id: string,
  attributes: SavedObject['attributes'],
  references: Reference[],
): SavedObject {
  return { type, id, attributes, references, migrationVersion: { [type]: MIGRATED_TO[type] } };
}

/** It lists its fields, because it is installed before the index exists. */
function indexPattern(prefix: string, index: IndexName): SavedObject {
  const mapped: [string, FieldType][] = Object.entries(FIELDS[index]);
  const fields = mapped.flatMap(([name, type]) => {
    if (type === 'object') return [];
    const uses = { searchable: true, aggregatable: type !== 'text', readFromDocValues: type !== 'text' };
    return { name, type: PATTERN_TYPES[type], esTypes: [type], count: 0, scripted: false, ...uses };
  });
  const formats = mapped.filter(([, type]) => type === 'double').map(([name]) => [name, formatOf(name)]);
  const attributes = {
    title: aliasOf(prefix, index),
    // Scores have periods of their own, which the time range must not cut.
    ...(index !== 'insights' && { timeFieldName: 'date' }),
    fields: JSON.stringify(fields),
    fieldFormatMap: JSON.stringify(Object.fromEntries(formats)),
  };
  return savedObject('index-pattern', aliasOf(prefix, index), attributes, []);
}

function formatOf(field: string): object {
  if (/share|^recommend|^change$/i.test(field)) return { id: 'percent', params: { pattern: '0.[0]%' } };
  if (/brandScore|volume/i.test(field)) return { id: 'number', params: { pattern: '0,0.[0]' } };
  return { id: 'number', params: { pattern: field === 'score' ? '0.000' : '0.[00]' } };
}

function panelObject(prefix: string, { id, title, shows }: Panel): SavedObject {
  const name = `${prefix}: ${title}`;
  const source = searchSource(shows.index && aliasOf(prefix, shows.index), 'where' in shows ? shows.where : {});
  const common = { title: name, description: '', version: 1, ...source.attributes };
  const objectId = `${prefix}-panel-${id}`;
  if ('columns' in shows)
    return savedObject('search', objectId, { ...common, ...listAttributes(shows) }, source.references);
  const controls = (shows.controls ?? []).map(
    (index, at): Reference => ({
      name: `control_${at}_index_pattern`,
      type: 'index-pattern',
      id: aliasOf(prefix, index),
    }),
  );
  return savedObject('visualization', objectId, { ...common, ...chartAttributes(name, shows) }, [
    ...source.references,
    ...controls,
  ]);
}

function listAttributes({ columns }: SavedSearch): object {
  return { hits: 0, columns, sort: [['date', 'desc']] };
}

function chartAttributes(title: string, { type, params, aggs, colours }: Visualization): object {
  return {
    visState: JSON.stringify({ title, type, params, aggs }),
    uiStateJSON: JSON.stringify(colours ? { vis: { colors: colours } } : {}),
  };
}

/** A dashboard's own has no index, and each of its filters belongs to the control of the same name. */
function searchSource(
  pattern: string | null,
  where: Record<string, string>,
  ofDashboard = false,
): { attributes: object; references: Reference[] } {
  const references: Reference[] = [];
  const refer = (name: string): { indexRefName: string } => {
    references.push({ name, type: 'index-pattern', id: pattern! });
    return { indexRefName: name };
  };
  const filter = Object.entries(where).map(([key, query], at) => ({
    $state: { store: 'appState' },
    meta: {
      ...refer(`${SEARCH_SOURCE}.filter[${at}].meta.index`),
      type: 'phrase',
      key,
      params: { query },
      alias: null,
      negate: false,
      disabled: false,
      ...(ofDashboard && { controlledBy: key }),
    },
    query: { match_phrase: { [key]: query } },
  }));
  const index = pattern !== null && !ofDashboard && refer(`${SEARCH_SOURCE}.index`);
  const searchSourceJSON = JSON.stringify({ query: { language: 'kuery', query: '' }, filter, ...index });
  return { attributes: { kibanaSavedObjectMeta: { searchSourceJSON } }, references };
}
