import type { VNode } from 'preact';
import type { StatusAnswer } from '../../../src/local/web/answers.js';
import { addDays } from '../../../src/review/days.js';
import { dayRange, longDay } from '../format.js';
import { go } from '../state/address.js';
import { Menu } from './menu.js';

const PRESET_DAYS = [7, 28, 90, 365];

export function DateMenu({ filter, status }: { filter: URLSearchParams; status: StatusAnswer }): VNode | null {
  const [from, to] = [filter.get('from'), filter.get('to')];
  const { range } = status;
  if (!range && !from && !to) return null;
  // Presets end with the newest review, so that they suit old files too. Having no last day, they take in new reviews.
  const presets = PRESET_DAYS.flatMap((days) =>
    range ? [{ label: `Last ${days} days`, from: addDays(range.to, 1 - days) }] : [],
  );
  const choices = [{ label: 'All time', from: null }, ...presets];
  const chosen = choices.find((choice) => choice.from === from && to === null);

  const submit = (event: Event, close: () => void): void => {
    event.preventDefault();
    const form = new FormData(event.currentTarget as HTMLFormElement);
    const days = ['from', 'to'].map((name) => String(form.get(name)) || null);
    const [first = null, last = null] = days.includes(null) ? days : days.sort();
    go({ from: first, to: last, by: null });
    close();
  };

  return (
    <Menu
      name="Dates"
      active={from !== null || to !== null}
      label={
        <>
          <span class="muted">Dates</span> {chosen?.label ?? dayRange({ from, to })}
        </>
      }
    >
      {(close) => (
        <>
          {choices.map((choice) => (
            <button
              key={choice.label}
              type="button"
              class="option"
              aria-pressed={choice === chosen}
              onClick={() => {
                go({ from: choice.from, to: null, by: null });
                close();
              }}
            >
              {choice.label}
            </button>
          ))}
          <form class="days" onSubmit={(event) => submit(event, close)}>
            <label>
              From{' '}
              <input type="date" name="from" min="1900-01-01" max="2999-12-31" defaultValue={from ?? range?.from} />
            </label>
            <label>
              To <input type="date" name="to" min="1900-01-01" max="2999-12-31" defaultValue={to ?? range?.to} />
            </label>
            <button type="submit" class="button primary">
              Apply
            </button>
          </form>
          {range && (
            <p class="note">
              The newest review is from {longDay(range.to)}. Days are in {status.timeZone}.
            </p>
          )}
        </>
      )}
    </Menu>
  );
}
