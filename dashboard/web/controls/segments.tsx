import type { VNode } from 'preact';
import { capitalised } from '../format.js';

interface Props<Value> {
  name: string;
  values: readonly Value[];
  chosen: Value;
  onChoose(value: NoInfer<Value>): void;
}

export function Segments<Value extends string>({ name, values, chosen, onChoose }: Props<Value>): VNode {
  return (
    <fieldset class="segments" aria-label={name}>
      {values.map((value) => (
        <button key={value} type="button" aria-pressed={value === chosen} onClick={() => onChoose(value)}>
          {capitalised(value)}
        </button>
      ))}
    </fieldset>
  );
}
