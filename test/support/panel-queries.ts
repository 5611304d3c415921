// Turns saved objects into the searches that OpenSearch Dashboards makes for them, and the answers into rows.
// It reads only the objects as they are installed, and nothing of the code that made them.
// biome-ignore-all lint/suspicious/noExplicitAny: JSON of Dashboards and OpenSearch

export interface View {
  /** The time range, as a `range` query takes it. */
  time: object;
  timeZone: string;
  /** The dashboard's filters, by field. */
  filters: Record<string, string | number>;
}

export async function search(endpoint: string, index: string, body: object): Promise<any> {
  const options = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
  const answer: any = await (await fetch(`${endpoint}/${index}/_search`, options)).json();
  if (answer.error || answer._shards.failed > 0) throw new Error(JSON.stringify(answer));
  return answer;
}

/** Every document of an index, by id. */
export async function documentsIn(endpoint: string, index: string): Promise<Record<string, any>> {
  await fetch(`${endpoint}/${index}/_refresh`, { method: 'POST' });
  const { hits } = await search(endpoint, index, { size: 10_000 });
  return Object.fromEntries(hits.hits.map((hit: any) => [hit._id, hit._source]));
}

export const sourceOf = (object: any) => JSON.parse(object.attributes.kibanaSavedObjectMeta.searchSourceJSON);

export function referenced(objects: any[], from: any, name: string) {
  const { type, id } = from.references.find((reference: any) => reference.name === name);
  return objects.find((object) => object.type === type && object.id === id);
}

/** The rows of one panel, keyed by the labels of its columns. */
export async function runPanel(endpoint: string, objects: any[], panel: any, view: View): Promise<any[]> {
  const ask = (pattern: any, own: object[], body: object) => {
    const { title, timeFieldName, fields } = pattern.attributes;
    const known = JSON.parse(fields).map(({ name }: any) => name);
    // As with `courier:ignoreFilterIfFieldNotInIndex`.
    const chosen = Object.entries(view.filters).filter(([field]) => known.includes(field));
    const time = timeFieldName ? [{ range: { [timeFieldName]: { ...view.time, time_zone: view.timeZone } } }] : [];
    const filter = [...own, ...time, ...chosen.map(([field, value]) => ({ match_phrase: { [field]: value } }))];
    return search(endpoint, title, { size: 0, track_total_hits: true, query: { bool: { filter } }, ...body });
  };
  const source = sourceOf(panel);
  const own = source.filter.map(({ query }: any) => query);
  const pattern = source.indexRefName && referenced(objects, panel, source.indexRefName);

  if (panel.type === 'search') {
    const { columns, sort } = panel.attributes;
    const order = sort.map(([field, direction]: string[]) => ({ [field!]: direction }));
    const { hits } = await ask(pattern, own, { size: 500, sort: order, _source: [...columns, 'date'] });
    return hits.hits.map((hit: any) => hit._source);
  }
  const { type, params, aggs } = JSON.parse(panel.attributes.visState);
  if (type === 'markdown') return [];
  if (type === 'input_control_vis') {
    const lists = params.controls.map(async ({ indexPatternRefName, fieldName, label }: any) => {
      const { title } = referenced(objects, panel, indexPatternRefName).attributes;
      const answer = await search(endpoint, title, { size: 0, aggs: { list: { terms: { field: fieldName } } } });
      return [label, answer.aggregations.list.buckets.map(({ key }: any) => key).sort()];
    });
    return [Object.fromEntries(await Promise.all(lists))];
  }
  if (type === 'metrics') {
    const named = (title: string) =>
      objects.find((one) => one.type === 'index-pattern' && one.attributes.title === title);
    return runTimeline(params, view.timeZone, (title, filters, body) => ask(named(title), filters, body));
  }

  const metrics = aggs.filter(({ schema }: any) => schema === 'metric');
  const splits = aggs.filter(({ schema }: any) => schema !== 'metric');
  const answer = await ask(pattern, own, { aggs: nest(splits, metrics) });
  return tabulate({ doc_count: answer.hits.total.value, ...answer.aggregations }, splits, metrics);
}

const metricAggs = (metrics: any[]) =>
  Object.fromEntries(
    metrics
      .filter(({ type }) => type !== 'count')
      .map(({ id, type, params }) => [id, { [type]: { field: params.field } }]),
  );

function nest([split, ...inner]: any[], metrics: any[]): object {
  if (!split) return metricAggs(metrics);
  const { field, size, order, orderBy, orderAgg } = split.params;
  const by = orderAgg ? { id: `${split.id}-orderAgg`, ...orderAgg } : metrics.find(({ id }) => id === orderBy);
  const key = by?.type === 'count' ? '_count' : (by?.id ?? orderBy);
  const aggs = { ...metricAggs(by ? [by] : []), ...nest(inner, metrics) };
  return { [split.id]: { [split.type]: { field, size, order: { [key]: order } }, aggs } };
}

function tabulate(bucket: any, [split, ...inner]: any[], metrics: any[]): any[] {
  if (!split) {
    const cells = metrics.map(({ id, type, params }) => [
      params.customLabel,
      type === 'count' ? bucket.doc_count : bucket[id].value,
    ]);
    return [Object.fromEntries(cells)];
  }
  return bucket[split.id].buckets.flatMap((one: any) =>
    tabulate(one, inner, metrics).map((row) => ({ [split.params.customLabel]: one.key_as_string ?? one.key, ...row })),
  );
}

async function runTimeline(
  params: any,
  timeZone: string,
  ask: (index: string, filters: object[], body: object) => Promise<any>,
) {
  const byDay = (field: string, aggs = {}) => ({
    aggs: {
      days: {
        date_histogram: { field, calendar_interval: '1d', time_zone: timeZone, format: 'yyyy-MM-dd', min_doc_count: 1 },
        aggs,
      },
    },
  });
  const rows = [];
  for (const { label, filter } of params.series) {
    const [field, value] = filter.query.split(':');
    const answer = await ask(params.index_pattern, [{ match: { [field]: value } }], byDay(params.time_field));
    for (const day of answer.aggregations.days.buckets)
      rows.push({ day: day.key_as_string, label, count: day.doc_count });
  }
  for (const { index_pattern, time_field, fields, template } of params.annotations) {
    const top = { top: { top_hits: { _source: [fields], size: 5 } } };
    const answer = await ask(index_pattern, [{ exists: { field: fields } }], byDay(time_field, top));
    for (const day of answer.aggregations.days.buckets) {
      for (const { _source } of day.top.hits.hits) {
        rows.push({
          day: day.key_as_string,
          mark: template.replace(/{{(\w+)}}/g, (_: string, name: string) => _source[name]),
        });
      }
    }
  }
  return rows;
}
