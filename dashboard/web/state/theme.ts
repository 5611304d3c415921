import { createContext } from 'preact';
import { useEffect, useState } from 'preact/hooks';

export type Theme = 'light' | 'dark';

/** Charts are painted on a canvas, so they have to be told when the colours change. */
export const CurrentTheme = createContext<Theme>('light');

const KEY = 'reviewpulse.theme';
const system = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): Theme => (system.matches ? 'dark' : 'light');

function apply(theme: Theme): Theme {
  document.documentElement.dataset.theme = theme;
  return theme;
}

/** The system's theme, unless the user chose the other. Storage may be forbidden; the choice then lasts for the visit. */
function preferred(): Theme {
  try {
    const stored = localStorage.getItem(KEY);
    if (stored === 'light' || stored === 'dark') return stored;
  } catch {}
  return systemTheme();
}

export function useTheme(): [Theme, () => void] {
  const [theme, setTheme] = useState(() => apply(preferred()));
  useEffect(() => {
    const follow = (): void => setTheme(apply(preferred()));
    system.addEventListener('change', follow);
    return () => system.removeEventListener('change', follow);
  }, []);
  const toggle = (): void => {
    const next = theme === 'dark' ? 'light' : 'dark';
    setTheme(apply(next));
    try {
      if (next === systemTheme()) localStorage.removeItem(KEY);
      else localStorage.setItem(KEY, next);
    } catch {}
  };
  return [theme, toggle];
}
