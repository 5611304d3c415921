import * as z from 'zod';
import { LIMITS } from '../review/schema.js';

export const DEFAULT_APPS = [
  'my.com.tngdigital.ewallet',
  'my.com.myboost',
  'com.grabtaxi.passenger',
  'com.setel.mobile',
  'com.shopeepay.my',
];

export interface AppAddress {
  store: 'google-play' | 'app-store';
  id: string;
  /** The storefront that an App Store URL names. */
  country?: string | undefined;
}

export const NOT_AN_APP =
  'is not a Google Play id (com.example.app), an App Store id (123456789) or the URL of an app in either store';

// Ids, languages and countries are spliced into requests as they are, so these patterns are strict.
const PLAY_ID = /^(?=.{3,255}$)[A-Za-z]\w*(\.[A-Za-z]\w*)+$/;
const APP_STORE_ID = /^(?:id)?(\d{1,15})$/;
const STORE_HOST = /^(play\.google|(apps|itunes)\.apple)\.com(\/|$)/;

/** Reads an app's id, or the URL of its page in either store. */
export function parseApp(input: string): AppAddress | null {
  const text = input.trim();
  const link = STORE_HOST.test(text) ? `https://${text}` : text;
  if (PLAY_ID.test(link)) return { store: 'google-play', id: link };
  const number = APP_STORE_ID.exec(link)?.[1];
  if (number) return { store: 'app-store', id: number };
  if (!URL.canParse(link)) return null;

  const { protocol, hostname, pathname, searchParams } = new URL(link);
  if (protocol === 'market:' || (hostname === 'play.google.com' && pathname.startsWith('/store/apps/details'))) {
    const id = searchParams.get('id') ?? '';
    return PLAY_ID.test(id) ? { store: 'google-play', id } : null;
  }
  const id = /^(apps|itunes)\.apple\.com$/.test(hostname) && /\/id(\d{1,15})\/?$/.exec(pathname)?.[1];
  return id ? { store: 'app-store', id, country: /^\/([a-z]{2})\//.exec(pathname)?.[1] } : null;
}

const language = z
  .string()
  .regex(/^[a-z]{2,3}([-_][A-Za-z0-9]{2,4})?$/, 'is not a language code such as "ms" or "zh-TW"');
const country = z
  .string()
  .regex(/^[A-Za-z]{2}$/, 'is not a country code such as "my"')
  .toLowerCase();
const languages = z.array(language).min(1);
const countries = z.array(country).min(1);
const subject = z.string().trim().min(1).max(LIMITS.name);
const appId = z.string().refine((text) => parseApp(text) !== null, NOT_AN_APP);

const app = z.union(
  [
    appId,
    z.strictObject({
      id: appId,
      /** What its reviews are filed under. The default is the id. */
      subject: subject.optional(),
      languages: languages.optional(),
      countries: countries.optional(),
    }),
  ],
  'is neither an app id in quotes nor an object with "id" and any of "subject", "languages" and "countries"',
);

export const feedSettings = {
  apps: z.array(app).default(DEFAULT_APPS),
  /** Google Play has a feed for each language. */
  languages: languages.default(['ms', 'en']),
  /** The App Store has a feed for each country. */
  countries: countries.default(['my']),
  x: z
    .strictObject({
      searches: z.array(z.strictObject({ subject, query: z.string().trim().min(1).max(4096) })).default([]),
      /** Posts read in a calendar month (UTC), over all searches. X charges for each. */
      monthlyCap: z.int().nonnegative().default(10_000),
    })
    .prefault({}),
  pollMinutes: z.int().min(1).max(1440).default(30),
  /** Reviews of history to read from each feed. Each source has a default. */
  backfill: z.int().nonnegative().optional(),
  /** Between two requests to one service. The default is 1,000, or 100 for a server on this machine. */
  requestPauseMs: z.int().min(0).max(60_000).optional(),
};

export type FeedSettings = z.output<z.ZodObject<typeof feedSettings>>;
export type AppSetting = FeedSettings['apps'][number];

export interface App extends Omit<AppAddress, 'country'> {
  subject: string;
  languages: string[];
  countries: string[];
}

/** An entry of `apps`, with the defaults filled in. */
export function resolveApp(setting: AppSetting, defaults: Pick<FeedSettings, 'languages' | 'countries'>): App {
  const entry = typeof setting === 'string' ? { id: setting } : setting;
  const { store, id, country } = parseApp(entry.id)!;
  return {
    store,
    id,
    subject: entry.subject ?? id,
    languages: entry.languages ?? defaults.languages,
    countries: entry.countries ?? (country ? [country] : defaults.countries),
  };
}

export function appsIn(store: App['store'], settings: FeedSettings): App[] {
  return settings.apps.map((setting) => resolveApp(setting, settings)).filter((entry) => entry.store === store);
}
