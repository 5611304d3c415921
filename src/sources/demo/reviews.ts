import { seededRandom } from '../../random.js';
import { addDays, DAY_MS } from '../../review/days.js';
import { authorHash } from '../../review/identity.js';
import type { Review } from '../../review/record.js';
import { reviewSchema } from '../../review/schema.js';
import { ASIDES, BUT, type Language, THEMES, type Theme, WISHES } from './phrases.js';

const DEMO_SOURCE = 'demo';

const RELEASE_DAYS = 14;
const INCIDENT_CYCLE_DAYS = 84;

interface App {
  subject: string;
  brand: string;
  category: string;
  reviewsADay: number;
  unhappy: number;
  languages: readonly Language[];
  themes: readonly Theme[];
  /** Two bad days, which start with a release. */
  incident?: { day: number; theme: Theme };
}

const { login, payment, support, design, offers, drivers, delivery } = THEMES;

const APPS: readonly App[] = [
  {
    subject: 'demo.wallet',
    brand: 'Demo Pay',
    category: 'Finance',
    reviewsADay: 30,
    unhappy: 0.17,
    languages: ['en', 'en', 'ms'],
    themes: [payment, payment, payment, login, support, design, offers],
    incident: { day: 70, theme: login },
  },
  {
    subject: 'demo.rides',
    brand: 'Demo Go',
    category: 'Travel',
    reviewsADay: 22,
    unhappy: 0.27,
    languages: ['id', 'id', 'id', 'en'],
    themes: [drivers, drivers, drivers, offers, payment, support, design],
    incident: { day: 42, theme: drivers },
  },
  {
    subject: 'demo.food',
    brand: 'Demo Go',
    category: 'Food',
    reviewsADay: 12,
    unhappy: 0.34,
    languages: ['ms', 'en'],
    themes: [delivery, delivery, delivery, offers, support, design],
  },
];

/** The synthetic reviews of three made-up apps on one day. `day` counts from `firstDay`, and alone decides the text. */
export function demoReviews(firstDay: string, day: number): Review[] {
  const midnight = Date.parse(addDays(firstDay, day));
  return APPS.flatMap((app, appIndex) => {
    const random = seededRandom(day * APPS.length + appIndex);
    const usual = Math.round(app.reviewsADay * (0.85 + 0.3 * random()) * (day % 7 >= 5 ? 1.25 : 1));
    const sinceIncident = app.incident ? (day % INCIDENT_CYCLE_DAYS) - app.incident.day : -1;
    const angry = Math.round(app.reviewsADay * ([1.2, 0.7][sinceIncident] ?? 0));

    return Array.from({ length: usual + angry }, (_, index) => {
      const upgraded = random() < 0.85 || day < RELEASE_DAYS || index >= usual;
      return reviewSchema.parse({
        id: `${day}-${index}`,
        source: DEMO_SOURCE,
        subject: app.subject,
        brand: app.brand,
        category: app.category,
        date: new Date(midnight + Math.floor(random() * DAY_MS)).toISOString(),
        version: `${appIndex + 2}.${Math.floor(day / RELEASE_DAYS) - (upgraded ? 0 : 1)}.0`,
        helpful: Math.floor(random() ** 6 * 20),
        authorHash: authorHash(DEMO_SOURCE, String(Math.floor(random() * 20_000))),
        ...opinion(app, index >= usual ? app.incident?.theme : undefined, random),
      });
    });
  });
}

function opinion(app: App, broken: Theme | undefined, random: () => number): Pick<Review, 'text' | 'rating'> {
  const pick = <T>(choices: readonly T[]): T => choices[Math.floor(random() * choices.length)]!;
  const language = pick(app.languages);
  const say = (mood: keyof Theme, theme = pick(app.themes)): string => pick(theme[mood][language]);
  const elaborate = (mood: keyof Theme, theme?: Theme): string =>
    [...new Set([say(mood, theme), random() < 0.3 && say(mood), random() < 0.5 && say(mood, ASIDES)])]
      .filter(Boolean)
      .join('. ');

  const draw = random();
  // A few people give five stars so that their complaint is seen.
  if (broken || draw < app.unhappy)
    return { text: elaborate('complaint', broken), rating: random() < 0.04 ? 5 : pick([1, 1, 1, 2]) };
  if (draw > 0.96) return { text: pick(WISHES[language]), rating: 3 };
  if (draw > 0.9)
    return { text: `${say('praise')}, ${BUT[language]} ${say('complaint').toLowerCase()}`, rating: pick([2, 3, 3, 4]) };
  return { text: elaborate('praise'), rating: pick([5, 5, 5, 4]) };
}
