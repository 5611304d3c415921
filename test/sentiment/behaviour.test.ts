// Synthetic sentences that the generator of training data cannot produce: each has a word or a frame that it lacks.
import { expect, it } from 'vitest';
import { loadClassifier } from '../../src/sentiment/classifier.js';

const KINDS: Record<string, { negative: string[]; positive: string[] }> = {
  'English negation': {
    negative: [
      'honestly not a great banking app',
      'I am not happy with this version',
      "wouldn't recommend it to a friend",
      'the tracking is not awesome',
      "I don't like the new layout",
      'never been satisfied with their couriers',
    ],
    positive: [
      'not a bad little wallet',
      "can't complain, does what I need",
      'I have never been disappointed by them',
      'not a single problem in two years',
      "the fares aren't bad at all",
      "couldn't be happier",
    ],
  },
  'Malay negation and short forms': {
    negative: [
      'xboleh scan qr',
      'tk blh bkk akaun',
      'x dpt otp pun',
      'kemaskini ni tak best la',
      'sy x brp puas ati',
      'xsuka',
    ],
    positive: [
      'guna setahun xde masalah pun',
      'tak pernah kecewa dengan kedai ini',
      'tak rugi muat turun',
      'daftar pun tak susah',
      'sgt mmbantu, tq',
    ],
  },
  'Indonesian negation': {
    negative: [
      'fitur barunya nggak bagus',
      'saya tidak puas dengan adminnya',
      'ga rekomen deh',
      'adminnya kurang ramah',
    ],
    positive: [
      'belanja di sini tidak pernah mengecewakan',
      'gak nyesel download',
      'daftarnya ga pake ribet',
      'alhamdulillah tidak ada kendala',
    ],
  },
  'a change of mind': {
    negative: [
      'I loved it until they removed dark mode',
      'It was brilliant until version 5 came out',
      'Used to be my favourite, now it barely opens',
      'Dulu memang suka, sekarang asyik keluar sendiri',
      'Dulu andalan saya, sekarang sering gagal',
    ],
    positive: [
      'Hated it at first but now I use it daily and love it',
      'It kept crashing, but the fix came quickly and now it is perfect',
      'Mula tu keliru sikit, sekarang dah okay, terbaik',
      'Sempat error tapi sekarang sudah lancar, makasih',
    ],
  },
  'emoji, capitals, stretching and mixing': {
    negative: [
      '👎🏾👎🏾👎🏾👎🏾',
      '😡🤬💩',
      'WORSTTTT',
      'terukkkkk',
      'jeleeeek bangeeet',
      'app ni very slow, asyik crash je',
    ],
    positive: ['👍🏻👍🏻👍🏻👍🏻', '❤️😍🔥', 'LOOOOVE ITTT', 'bagusssss', 'mantaaaap', 'best gila, super convenient'],
  },
  'short clauses': {
    negative: ['checkout keeps failing', 'the cashier ignored us', 'our soup came cold', 'strap snapped after a week'],
    positive: ['staff were lovely', 'portions are generous', 'setup took seconds, so simple', 'beautiful terrace'],
  },
};

const loading = loadClassifier('lstm');

it.each(Object.entries(KINDS))('the LSTM understands %s', async (_, { negative, positive }) => {
  const texts = [...negative, ...positive];
  const predictions = await (await loading).classify(texts);
  const wrong = texts.filter(
    (_, at) => predictions[at]!.sentiment !== (at < negative.length ? 'negative' : 'positive'),
  );
  // Any retrained model trips on some sentence or other; two of one kind mean that it has lost the kind.
  expect(wrong.length, wrong.join(' | ')).toBeLessThan(2);
});
