import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useSettled } from '../state/requests.js';
import { Icon } from './icon.js';

interface Props {
  name: string;
  value: string;
  onSearch(words: string): void;
}

export function SearchBox({ name, value, onSearch }: Props): VNode {
  const [typed, setTyped] = useState(value);
  useEffect(() => setTyped((last) => (last.trim() === value ? last : value)), [value]);
  useSettled(typed.trim(), (words) => words !== value && onSearch(words));
  return (
    <label class="search">
      <Icon name="search" />
      <input
        type="search"
        aria-label={name}
        placeholder={name}
        maxLength={200}
        value={typed}
        onInput={(event) => setTyped(event.currentTarget.value)}
      />
    </label>
  );
}
