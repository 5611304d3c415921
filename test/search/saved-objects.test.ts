import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { INDEX_NAMES, propertiesOf } from '../../dashboard/opensearch/mappings.js';
import { savedObjects } from '../../dashboard/opensearch/saved-objects.js';
import { OPENSEARCH_VERSION } from '../../src/config/search.js';
import { packagePath } from '../../src/package-root.js';
import { referenced, sourceOf } from '../support/panel-queries.js';

// As they are after a trip through the file.
const objects = JSON.parse(JSON.stringify(savedObjects('acme')));
const ofType = (wanted: string) => objects.filter(({ type }: { type: string }) => type === wanted);
const [dashboard] = ofType('dashboard');
const layout = JSON.parse(dashboard.attributes.panelsJSON);
const stateOf = (object: { attributes: { visState: string } }) => JSON.parse(object.attributes.visState);

const texts = (...names: string[]) => Object.fromEntries(names.map((name) => [name, z.string()]));
const shared = {
  ...texts('title', 'description'),
  version: z.literal(1),
  kibanaSavedObjectMeta: z.strictObject(texts('searchSourceJSON')),
};

describe("in the shapes of Dashboards' source", () => {
  // The mappings of each saved object type, which are strict, and its last migration.
  it.each([
    ['index-pattern', '7.6.0', { ...texts('title', 'fields', 'fieldFormatMap'), timeFieldName: z.string().optional() }],
    ['visualization', '7.10.0', { ...shared, ...texts('visState', 'uiStateJSON') }],
    ['search', '7.9.3', { ...shared, hits: z.int(), columns: z.array(z.string()), sort: z.array(z.array(z.string())) }],
    [
      'dashboard',
      '7.9.3',
      {
        ...shared,
        ...texts('panelsJSON', 'optionsJSON', 'timeFrom', 'timeTo'),
        hits: z.int(),
        timeRestore: z.literal(true),
        refreshInterval: z.strictObject({ pause: z.boolean(), value: z.int() }),
      },
    ],
  ])('a %s', (type, migration, attributes) => {
    expect(ofType(type).length).toBeGreaterThan(0);
    for (const object of ofType(type)) {
      z.strictObject(attributes).parse(object.attributes);
      expect(object.migrationVersion).toEqual({ [type]: migration });
    }
  });

  it('the aggregations of each type of chart', () => {
    const allowed: Record<string, RegExp> = {
      metric: /^(metric )+$/,
      table: /^(metric )+(bucket )*$/,
      pie: /^metric (segment )+$/,
      tagcloud: /^metric segment $/,
      line: /^(metric )+(segment )?(group ){0,3}$/,
      horizontal_bar: /^(metric )+(segment )?(group ){0,3}$/,
      metrics: /^$/,
      markdown: /^$/,
      input_control_vis: /^$/,
    };
    for (const { type, aggs } of ofType('visualization').map(stateOf)) {
      expect(aggs.map(({ schema }: { schema: string }) => `${schema} `).join('')).toMatch(allowed[type]!);
    }
  });

  it('the timeline, whose settings the server validates', () => {
    const flags = (...names: string[]) => Object.fromEntries(names.map((name) => [name, z.int()]));
    const series = z.strictObject({
      ...texts('id', 'label', 'color', 'axis_position', 'chart_type', 'formatter', 'split_mode', 'stacked'),
      ...flags('fill', 'line_width', 'point_size', 'separate_axis'),
      filter: z.strictObject(texts('query', 'language')),
      metrics: z.array(z.strictObject(texts('id', 'type'))),
    });
    const annotation = z.strictObject({
      ...texts('id', 'color', 'fields', 'icon', 'index_pattern', 'template', 'time_field'),
      ...flags('ignore_global_filters', 'ignore_panel_filters'),
    });
    const panel = z.strictObject({
      ...texts(
        'id',
        'type',
        'index_pattern',
        'time_field',
        'interval',
        'axis_formatter',
        'axis_position',
        'axis_scale',
        'legend_position',
      ),
      ...flags('show_grid', 'show_legend', 'drop_last_bucket'),
      tooltip_mode: z.enum(['show_all', 'show_focused']),
      series: z.array(series).length(3),
      annotations: z.array(annotation).length(1),
    });
    const { params } = ofType('visualization')
      .map(stateOf)
      .find(({ type }: { type: string }) => type === 'metrics');
    expect(panel.safeParse(params).error).toBeUndefined();
  });
});

it('uses every reference, and each leads to an object in the file', () => {
  expect(new Set(objects.map(({ id }: { id: string }) => id)).size).toBe(objects.length);
  for (const object of objects) {
    const used = [...JSON.stringify(object.attributes).matchAll(/RefName\\":\\"(.+?)\\"/g)].map(([, name]) => name!);
    expect(used.sort()).toEqual(object.references.map(({ name }: { name: string }) => name).sort());
    for (const name of used) expect(referenced(objects, object, name), name).toBeDefined();
  }
  expect(layout).toHaveLength(ofType('visualization').length + ofType('search').length);
});

it('names only fields that are in the mapping and the index pattern, with a type that suits their use', () => {
  const [number, term] = [
    ['long', 'double'],
    ['keyword', 'boolean', 'long'],
  ];
  let uses = 0;
  const check = (pattern: { attributes: Record<string, string> }, field: string, types: string[]) => {
    const index = INDEX_NAMES.find((name) => `acme-${name}` === pattern.attributes.title)!;
    const { type } = (propertiesOf(index)[field] ?? {}) as { type?: string };
    expect(types, `${index}.${field}`).toContain(type);
    expect(JSON.parse(pattern.attributes.fields!)).toContainEqual(
      expect.objectContaining({ name: field, esTypes: [type] }),
    );
    uses++;
  };
  const titled = (title: string) =>
    ofType('index-pattern').find(({ attributes }: { attributes: { title: string } }) => attributes.title === title);

  for (const pattern of ofType('index-pattern'))
    if (pattern.attributes.timeFieldName) check(pattern, pattern.attributes.timeFieldName, ['date']);
  for (const object of [...ofType('visualization'), ...ofType('search'), dashboard]) {
    const { indexRefName, filter } = sourceOf(object);
    const pattern = indexRefName && referenced(objects, object, indexRefName);
    for (const { meta } of filter) check(referenced(objects, object, meta.indexRefName), meta.key, ['keyword']);
    for (const column of object.attributes.columns ?? []) check(pattern, column, [...number, ...term, 'text']);
    for (const [field] of object.attributes.sort ?? []) check(pattern, field, ['date']);
    if (object.type !== 'visualization') continue;
    const { aggs, params } = stateOf(object);
    for (const agg of aggs) {
      if (agg.type !== 'count') check(pattern, agg.params.field, agg.type === 'terms' ? term : number);
      if (agg.params.orderAgg) check(pattern, agg.params.orderAgg.params.field, number);
    }
    for (const control of params.controls ?? [])
      check(referenced(objects, object, control.indexPatternRefName), control.fieldName, term);
    for (const part of params.series ? [params, ...params.annotations] : []) {
      check(titled(part.index_pattern), part.time_field, ['date']);
      if (part.fields) check(titled(part.index_pattern), part.fields, ['keyword']);
    }
  }
  expect(uses).toBeGreaterThan(100);
});

it('fills the grid without overlap, answering the four questions in order', () => {
  let next = { x: 0, y: 0 };
  for (const { x, y, w, h } of layout.map(({ gridData }: { gridData: object }) => gridData)) {
    expect({ x, y }).toEqual(next);
    next = x + w === 48 ? { x: 0, y: y + h } : { x: x + w, y };
  }
  const order =
    'totals comparison split timeline highlights lowlights rising criticised versions subjects brands categories positive-terms negative-terms hashtags forecast reviews'.split(
      ' ',
    );
  expect(
    layout.map(({ panelIndex }: { panelIndex: string }) => panelIndex).filter((id: string) => order.includes(id)),
  ).toEqual(order);
});

it('opens with a period that its own control shows', () => {
  const [{ meta }] = sourceOf(dashboard).filter;
  const { controls } = stateOf(referenced(objects, dashboard, 'panel_0')).params;
  expect(controls).toContainEqual(expect.objectContaining({ id: meta.controlledBy, fieldName: meta.key }));
});

describe('the drop-down lists', () => {
  const panel = referenced(objects, dashboard, 'panel_0');
  const { controls, useTimeFilter } = stateOf(panel).params;
  const labels = (wanted: (control: { fieldName: string; indexPatternRefName: string }) => boolean) =>
    controls.filter(wanted).map(({ label }: { label: string }) => label);

  // Dashboards applies a filter to every index that has a field of its name, and drops the documents without a value.
  it.each(['insights', 'trends', 'alerts'] as const)('narrow the %s by subject and period alone', (index) => {
    expect(labels(({ fieldName }) => fieldName in propertiesOf(index))).toEqual(['Subject', 'Scored period']);
  });

  // Dashboards fills a list from the first 100,000 documents that it finds, even when a value is typed.
  it('are not filled from all the reviews there have ever been', () => {
    expect(useTimeFilter).toBe(true);
    expect(
      labels(({ indexPatternRefName }) => referenced(objects, panel, indexPatternRefName).id === 'acme-insights'),
    ).toEqual(['Subject', 'Scored period']);
  });
});

it('is tested on the version that is deployed', () => {
  expect(readFileSync(packagePath('scripts/services/opensearch/pom.xml'), 'utf8')).toContain(
    `<opensearch.version>${OPENSEARCH_VERSION}.`,
  );
});
