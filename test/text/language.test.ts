import fc from 'fast-check';
import { expect, it } from 'vitest';
import { detectLanguage } from '../../src/text/language.js';

it.each([
  ['en', 'The map keeps sending my driver to the wrong gate'],
  ['en', 'good'],
  ['en', 'Ordered nasi lemak and it arrived cold'],
  ['ms', 'Tak boleh tambah nilai sejak semalam, duit dah kena tolak'],
  ['ms', 'xleh login, teruk betul la app ni'],
  ['ms', 'Perkhidmatan yang sangat baik dan mesra pengguna'],
  ['id', 'Saldo sudah terpotong tapi pulsanya gak masuk'],
  ['id', 'Aplikasinya bagus banget, gampang dipakai'],
  ['zh', '更新以后 app 一直闪退'],
  ['ja', '更新してから開けません'],
  ['ko', '로그인이 안 돼요'],
  ['th', 'ใช้งานง่ายมาก'],
  ['ta', 'மிகவும் நல்ல செயலி'],
  ['vi', 'Ứng dụng rất tiện lợi'],
  ['tl', 'Hindi ko mabuksan ang account ko, paki ayos naman'],
  ['fr', 'Impossible de me connecter depuis la mise à jour'],
  ['es', 'No puedo entrar a mi cuenta desde ayer'],
  ['de', 'Seit dem Update kann ich mich nicht mehr anmelden'],
  ['pt', 'Não consigo entrar na minha conta desde ontem'],
  ['und', ''],
  ['und', '👍👍 10/10'],
  ['und', 'ok'],
  ['und', 'qzvk wjplm'],
  ['und', 'Uygulama sürekli donuyor ve giriş yapamıyorum'],
  ['und', 'Aplikacja nie działa po aktualizacji, to jest okropne'],
])('finds %s in "%s"', (language, text) => {
  expect(detectLanguage(text)).toBe(language);
});

it('gives a code for any text', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => /^(?:[a-z]{2}|und)$/.test(detectLanguage(text))),
    { seed: 1 },
  );
});
