import { expect, it } from 'vitest';
import { dateReader, withClock } from '../../src/sources/files/dates.js';
import { FingerprintMap } from '../../src/sources/files/fingerprints.js';
import { countOf, starsOf } from '../../src/sources/files/values.js';

it.each([
  4,
  '4',
  ' 4.0 ',
  '4,0',
  '4/5',
  '8/10',
  '4 stars',
  '4 Bintang',
  'Rated 4 out of 5 stars',
  '4.0 out of 5',
  '★★★★☆',
  '⭐️⭐️⭐️⭐️',
  '４',
  'four',
  '4 - Very good',
  '4 (Baik)',
])('reads %j as four stars', (value) => expect(starsOf(value)).toBe(4));

it.each([
  ['', null],
  ['N/A', null],
  ['NaN', null],
  ['about 4', undefined],
  ['0x4', undefined],
  [true, undefined],
  [[4], undefined],
])('takes no stars from %j', (value, stars) => expect(starsOf(value)).toBe(stars));

it.each<[unknown, string | undefined]>([
  ...[
    ...['2026-03-04T14:05:06Z', '2026-03-04 14:05:06', '2026-03-04T22:05:06+08:00', '2026-03-04 08:35:06 -0530'],
    ...['2026-03-04 14:05:06.000000+00', '2026/3/4 2:05:06 PM', '2026-03-04 14:05:06 UTC', '20260304T140506Z'],
    ...[1772633106, '1772633106000', 1772633106000000, '1772633106000000000', 46085.586875, '46085,586875'],
    ...['Wed Mar 04 14:05:06 +0000 2026', 'Wed, 04 Mar 2026 14:05:06 GMT', 'March 4th, 2026 at 2:05:06\u202fp.m.'],
    ...[
      'Wed Mar 04 2026 22:05:06 GMT+0800 (Malaysia Time)',
      'Rabu, 4 Maret 2026 pukul 21.05.06 WIB',
      '4 Mac 2026 2:05:06 PTG',
    ],
  ].map((value): [unknown, string] => [value, '2026-03-04T14:05:06.000Z']),
  ...[
    '2026-08-31',
    '31-Aug-26',
    '31 Ogos 2026',
    '31.08.2026',
    '8/31/26',
    20260831,
    'Reviewed in Singapore on August 31, 2026',
  ].map((value): [unknown, string] => [value, '2026-08-31T00:00:00.000Z']),
  ['1/1/2026 12:30 AM', '2026-01-01T00:30:00.000Z'],
  ...['03/04/2026', '2026-02-30', '2026-03-04 25:00', '2026-03-04 10:00 CST', 'March 2026', '2026', 5, 'yesterday'].map(
    (value): [unknown, undefined] => [value, undefined],
  ),
])('reads the date %j as %s', (value, instant) => expect(dateReader({})(value)).toBe(instant));

it('puts a time with no zone in the given one, on either side of a change of clocks', () => {
  const dates = ['2026-03-08 01:30', '2026-03-08 03:30', '2026-07-01', '2026-07-01T00:00:00Z', 1782864000];
  expect(dates.map(dateReader({ timeZone: 'America/New_York' })).map((date) => date!.slice(5, 16))).toEqual([
    ...['03-08T06:30', '03-08T07:30', '07-01T04:00', '07-01T00:00', '07-01T00:00'],
  ]);
});

it('keeps similar keys apart as the fingerprint map grows', () => {
  const map = new FingerprintMap();
  const counts = Array.from({ length: 200_000 }, (_, index) => map.update(`r${index % 100_000}`, (count) => count + 1));
  expect([map.size, counts.indexOf(1), counts.lastIndexOf(0), counts.indexOf(2)]).toEqual([
    100_000, 100_000, 99_999, -1,
  ]);
});

it.each([
  ['17.08.24', '2024-08-17T00:00:00.000Z'],
  ['18.08.24 14:30', '2024-08-18T14:30:00.000Z'],
  ['18.08.24, 14.30', '2024-08-18T14:30:00.000Z'],
  ['14.30.05 17 Aug 2024', '2024-08-17T14:30:05.000Z'],
])('tells a dotted day from a dotted clock in %j', (value, instant) => expect(dateReader({})(value)).toBe(instant));

it.each([
  ['11.00 siang', '11'],
  ['12.00 siang', '12'],
  ['4.00 sore', '16'],
  ['8.00 malam', '20'],
  ['12.00 malam', '00'],
  ['1.00 malam', '01'],
])('reads the Malay or Indonesian time %j', (clock, hour) =>
  expect(dateReader({})(`17 Agustus 2024 pukul ${clock}`)).toBe(`2024-08-17T${hour}:00:00.000Z`),
);

it.each([
  ['2024-08-17 00:00:00', '14:30'],
  ['2024-08-17', '2:30 p.m.'],
  ['2024-08-17', '2.30 petang'],
  ['2024-08-17', '2.30 siang'],
  ['2024-08-17', '14:30:00.000'],
  ['2024-08-17', '22:30:00+08:00'],
  ['2024-08-17', '14:30:00Z'],
  ['2024-08-17', '10:30 PM MYT'],
  ['2024-08-17', '2:30\u202fPM'],
  ['20240817', '14:30'],
  ['44059', '14:30'],
  [44_059, '14:30'],
])('joins the day %j to the time %j', (day, clock) =>
  expect(dateReader({ from1904: true })(withClock(day, clock, true))).toBe('2024-08-17T14:30:00.000Z'),
);

it.each(['1,200', '1 200', '1\xa0200', '1\u202f200'])('reads the count %j', (value) =>
  expect(countOf(value)).toBe(1200),
);
