import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { StatusAnswer } from '../../../src/local/web/answers.js';
import { SENTIMENTS } from '../../../src/review/record.js';
import { capitalised, count, counted, languageName } from '../format.js';
import { changed, clearFilters, type FilterName, go } from '../state/address.js';
import { useAnswer } from '../state/requests.js';
import { DateMenu } from './date-menu.js';
import { Icon } from './icon.js';
import { Menu } from './menu.js';
import { SearchBox } from './search-box.js';

interface Field {
  name: FilterName;
  title: string;
  show?: (value: string) => string;
  /** Without these, the choices are the values that reviews have. */
  fixed?: readonly string[];
}

const SUBJECT: Field = { name: 'subject', title: 'Subjects' };
const OTHERS: Field[] = [
  { name: 'sentiment', title: 'Sentiment', show: capitalised, fixed: SENTIMENTS },
  { name: 'rating', title: 'Stars', show: (value) => counted(Number(value), 'star'), fixed: ['5', '4', '3', '2', '1'] },
  { name: 'lang', title: 'Language', show: languageName },
  { name: 'version', title: 'Version' },
];
/** These are set by clicking on a panel. */
const CHIPS = ['brand', 'category', 'topic', 'aspect', 'hashtag', 'side'] as const;
const FEW = 8;

export function FilterBar({ filter, status }: { filter: URLSearchParams; status: StatusAnswer }): VNode {
  return (
    <search class="filters" aria-label="Filters">
      <FieldMenu
        field={SUBJECT}
        filter={filter}
        whenEmpty={status.subjects > 1 ? `All ${count(status.subjects)}` : 'All'}
      />
      <DateMenu filter={filter} status={status} />
      {OTHERS.map((field) => (
        <FieldMenu key={field.name} field={field} filter={filter} />
      ))}
      {CHIPS.filter((name) => filter.has(name)).map((name) => (
        <button
          key={name}
          type="button"
          class="button active"
          title="Remove this filter"
          onClick={() => go({ [name]: null })}
        >
          <span class="muted">{capitalised(name)}</span> <span class="clip">{filter.get(name)}</span>
          <Icon name="close" />
        </button>
      ))}
      {String(filter) !== '' && (
        <button type="button" class="button quiet" onClick={clearFilters}>
          Clear filters
        </button>
      )}
    </search>
  );
}

interface FieldProps {
  field: Field;
  filter: URLSearchParams;
}

function FieldMenu({ field, filter, whenEmpty }: FieldProps & { whenEmpty?: string }): VNode {
  const [first, ...more] = filter.getAll(field.name);
  const value = first === undefined ? whenEmpty : (field.show?.(first) ?? first);
  const label = (
    <>
      <span class={value ? 'muted' : undefined}>{field.title}</span> {value && <span class="clip">{value}</span>}
      {more.length > 0 && ` +${more.length}`}
    </>
  );
  return (
    <Menu name={field.title} label={label} active={first !== undefined}>
      {() => (
        <>
          {field.fixed?.map((choice) => <Choice key={choice} field={field} filter={filter} value={choice} />) ?? (
            <StoredChoices field={field} filter={filter} />
          )}
          {first !== undefined && (
            <button type="button" class="option link" onClick={() => go({ [field.name]: null })}>
              Show all
            </button>
          )}
        </>
      )}
    </Menu>
  );
}

function StoredChoices({ field, filter }: FieldProps): VNode {
  const [contains, setContains] = useState('');
  const query = changed(filter, { [field.name]: null, field: field.name, contains: contains || null });
  const { data, error } = useAnswer('values', query);
  if (!data) return <p class="note">{error ?? 'Loading…'}</p>;
  const unlisted = filter.getAll(field.name).filter((value) => !data.values.some((row) => row.value === value));
  const rows = [...unlisted.map((value) => ({ value, reviews: undefined })), ...data.values];
  // Languages are shown by name but stored by code, so searching them would mislead.
  const searchable = !field.show && (data.total > FEW || contains !== '');
  return (
    <>
      {searchable && <SearchBox name={`Find a ${field.name}`} value={contains} onSearch={setContains} />}
      <div class="choices">
        {rows.map(({ value, reviews }) => (
          <Choice key={value} field={field} filter={filter} value={value}>
            {reviews !== undefined && <span class="muted figure">{count(reviews)}</span>}
          </Choice>
        ))}
      </div>
      {rows.length === 0 && <p class="note">{contains ? 'Nothing matches.' : 'These reviews name none.'}</p>}
      {data.total > data.values.length && (
        <p class="note">{count(data.total - data.values.length)} more. Type to find them.</p>
      )}
    </>
  );
}

function Choice({
  field,
  filter,
  value,
  children,
}: FieldProps & { value: string; children?: ComponentChildren }): VNode {
  const chosen = filter.getAll(field.name);
  const checked = chosen.includes(value);
  const toggle = (): void =>
    go({ [field.name]: checked ? chosen.filter((other) => other !== value) : [...chosen, value] });
  return (
    <label class="option" title={value}>
      <input type="checkbox" checked={checked} onChange={toggle} />
      <span class="clip grow">{field.show?.(value) ?? value}</span>
      {children}
    </label>
  );
}
