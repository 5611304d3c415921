// Synthetic review text, written for the demo. No real app or person is quoted.

export type Language = 'en' | 'ms' | 'id';
type Phrases = Record<Language, readonly string[]>;

export interface Theme {
  praise: Phrases;
  complaint: Phrases;
}

export const THEMES = {
  login: {
    praise: {
      en: ['Login with fingerprint is quick and easy', 'Love the simple login'],
      ms: ['Senang nak login, guna cap jari je', 'Log masuk mudah dan pantas'],
      id: ['Login gampang dan cepat', 'Proses login mudah banget'],
    },
    complaint: {
      en: [
        'Cannot login since this morning',
        'The OTP never arrives so I cannot login',
        'Login fails every single time',
        'Keeps rejecting my password at login',
      ],
      ms: ['Tak boleh login dari pagi tadi', 'OTP tak sampai, xleh login langsung', 'Asyik gagal nak log masuk'],
      id: ['Gak bisa login dari tadi pagi', 'Kode OTP tidak masuk, login gagal terus', 'Susah banget mau login'],
    },
  },
  payment: {
    praise: {
      en: ['QR payment is fast and works everywhere', 'Transfers are instant', 'Paying bills is so convenient'],
      ms: ['Bayar bil jadi senang', 'Tambah nilai cepat dan mudah', 'Bayaran QR sangat laju'],
      id: ['Pembayaran mudah dan aman', 'Transfer cepat, sangat membantu', 'Top up saldo gampang'],
    },
    complaint: {
      en: [
        'Payment failed but my money was deducted',
        'Still no refund after two weeks',
        'My transfer has been stuck for days',
      ],
      ms: ['Bayaran gagal tapi duit dah kena tolak', 'Tambah nilai tak masuk', 'Refund tak dapat lagi sampai sekarang'],
      id: ['Pembayaran gagal tapi saldo terpotong', 'Refund belum masuk juga', 'Top up gagal terus'],
    },
  },
  support: {
    praise: {
      en: ['Customer service was friendly and helpful', 'Great customer service, solved in minutes'],
      ms: ['Khidmat pelanggan sangat membantu', 'Customer service terbaik dan mesra'],
      id: ['Customer service ramah dan cepat tanggap', 'Pelayanan sangat memuaskan'],
    },
    complaint: {
      en: ['Customer service never replies', 'The chatbot is useless and there is no human to talk to'],
      ms: ['Khidmat pelanggan teruk, tak jawab pun', 'Chatbot langsung tak membantu'],
      id: ['Customer service tidak membantu sama sekali', 'Komplain cuma dijawab bot'],
    },
  },
  design: {
    praise: {
      en: ['Clean interface, easy to use', 'The new design looks great'],
      ms: ['Paparan kemas dan mesra pengguna', 'Design baru cantik'],
      id: ['Tampilan rapi dan mudah dipakai', 'Fitur lengkap, tampilan keren'],
    },
    complaint: {
      en: ['Too many ads on the home screen', 'Crashes all the time since the update', 'Loading takes forever'],
      ms: ['Iklan terlalu banyak, serabut', 'Lepas update asyik crash', 'Loading lambat sangat'],
      id: ['Kebanyakan iklan, bikin kesal', 'Setelah update sering error', 'Loading lama banget'],
    },
  },
  offers: {
    praise: {
      en: ['Lots of vouchers and good cashback', 'Fair prices and great rewards'],
      ms: ['Banyak baucar, jimat sangat', 'Harga berpatutan, cashback pun best'],
      id: ['Banyak promo, jadi hemat', 'Harga terjangkau dan banyak voucher'],
    },
    complaint: {
      en: ['The voucher never works at checkout', 'Hidden fees make it far too expensive'],
      ms: ['Baucar tak boleh guna', 'Harga makin mahal, caj pun tinggi'],
      id: ['Voucher tidak bisa dipakai', 'Tarif makin mahal'],
    },
  },
  drivers: {
    praise: {
      en: ['The driver was polite and on time', 'Clean car and a friendly driver'],
      ms: ['Pemandu sopan dan sampai cepat', 'Kereta bersih, driver peramah'],
      id: ['Driver ramah dan tepat waktu', 'Mobil bersih, perjalanan nyaman'],
    },
    complaint: {
      en: [
        'Waited an hour and no driver came',
        'The driver cancelled on me twice',
        'The map sends drivers to the wrong place',
      ],
      ms: ['Tunggu sejam tak dapat driver', 'Driver asyik cancel'],
      id: [
        'Susah dapat driver, nunggu lama banget',
        'Driver membatalkan seenaknya',
        'Titik jemput di peta salah terus',
      ],
    },
  },
  delivery: {
    praise: {
      en: ['Fast delivery and the food was still hot', 'Great choice of restaurants'],
      ms: ['Penghantaran cepat, makanan masih panas', 'Rider baik, banyak pilihan kedai'],
      id: ['Pengiriman cepat, makanan masih hangat', 'Kurir ramah, pesanan sesuai'],
    },
    complaint: {
      en: ['Delivery was late and the food was cold', 'Half of my order was missing'],
      ms: ['Penghantaran lambat, makanan dah sejuk', 'Order salah, kecewa betul'],
      id: ['Pengiriman lama, makanan sudah dingin', 'Pesanan tidak sampai'],
    },
  },
} as const satisfies Record<string, Theme>;

export const ASIDES: Theme = {
  praise: {
    en: ['Highly recommended', 'Thank you 👍', 'Very good', 'Love it ❤️', 'Keep it up #cashless'],
    ms: ['Terbaik 👍', 'Memang puas hati', 'Terima kasih', 'Mantap #jimat'],
    id: ['Mantap 👍', 'Terima kasih', 'Bagus sekali', 'Sukses terus #hemat'],
  },
  complaint: {
    en: ['Very disappointed', 'Terrible 😡', 'Uninstalling', 'Worst experience #fixit'],
    ms: ['Menyusahkan betul', 'Teruk 😡', 'Sangat kecewa'],
    id: ['Parah banget', 'Kecewa 😡', 'Payah'],
  },
};

export const BUT: Record<Language, string> = { en: 'but', ms: 'tapi', id: 'tapi' };

export const WISHES: Phrases = {
  en: ['Okay so far, please add dark mode', 'Decent, could be better', 'It is okay, needs some improvement'],
  ms: ['Boleh la, harap dapat tambah baik lagi', 'Ok je, kadang-kadang lambat sikit'],
  id: ['Lumayan, tolong ditingkatkan lagi', 'Cukup oke, bintang tiga dulu'],
};
