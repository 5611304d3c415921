// The words from which synthetic reviews are generated. They were written by a language model, not taken from reviews.

export interface Grammar {
  things: string[];
  /** Adjectives, by the sentiment of saying that a thing is so. */
  praise: string[];
  blame: string[];
  middling: string[];
  /** Verb phrases and nouns that a reviewer wants, and does not want. */
  wanted: string[];
  unwanted: string[];
  goods: string[];
  troubles: string[];
  /** Frames: `T` is a thing, `A` an adjective, `V` a verb phrase and `N` a noun. */
  is: string[];
  isNot: string[];
  does: string[];
  doesNot: string[];
  has: string[];
  hasNot: string[];
  /** Frames for a verdict `A` that no longer holds, to be followed by the one that does. */
  was: string[];
  /** Old verdicts in other words than adjectives. `N` is a trouble. */
  liked: string[];
  suffered: string[];
  /** What joins an old verdict to a later one: for better or worse, only for better, and only for worse. */
  later: string[];
  mended: string[];
  spoilt: string[];
  /** What ends a review by withdrawing its praise. */
  until: string[];
  /** What joins a concession to the verdict that counts. */
  but: string[];
}

const list = (items: string): string[] => items.split(/\s*\|\s*/);

export const ENGLISH: Grammar = {
  things: list(`the app|this app|it|this|the service|customer service|the support|the driver|the delivery|the food|
    the staff|the waiter|the update|the design|the interface|the login|the payment|the quality|the product|the game|
    the battery|the screen|the sound|the room|the place|the meal|the flight|the experience|the connection|the seller|
    the packaging|the menu|the coffee|the pizza|the atmosphere|the crew|the price|the search|the map|the camera|the refund`),
  praise: list(`good|good|great|nice|helpful|useful|reliable|fast|easy to use|friendly|worth it|worth the money|
    impressive|satisfying|smooth|stable|accurate|convenient|user friendly|pleasant|fun|enjoyable|safe|secure|responsive|
    intuitive|polite|clean|fresh|tasty|delicious|comfortable|professional|recommended|the best|perfect|excellent|lovely|
    attentive|affordable|sturdy|efficient|trustworthy|amazing|wonderful|quick|courteous|cozy|flavorful|fantastic|superb|
    generous|charming|crisp|juicy|tender|prompt|welcoming|spacious|durable|solid|handy|sleek|seamless|outstanding|elegant|
    reasonable|knowledgeable|gracious|punctual|yummy|authentic|well made|well designed|satisfied|pleased|impressed`),
  blame: list(`bad|bad|terrible|awful|slow|buggy|laggy|disappointing|useless|annoying|confusing|complicated|difficult|
    hard to use|expensive|overpriced|rude|boring|horrible|poor|broken|unreliable|frustrating|late|dirty|bland|stale|
    greasy|soggy|burnt|undercooked|overcooked|tasteless|noisy|flimsy|faulty|unhelpful|unstable|clunky|a waste of money|
    a scam|inedible|filthy|uncomfortable|unfriendly|delayed|damaged|disgusting|dreadful|sluggish|glitchy|unusable|
    lukewarm|oily|salty|rubbery|watery|cramped|smelly|arrogant|careless|inattentive|cracked|defective|leaking|missing|
    wrong|cancelled|misleading|cluttered|pricey|shoddy|sloppy|pathetic|dissatisfied|disappointed|unhappy|cheaply made`),
  middling: list('average|so so|just okay|mediocre|nothing special|so-so|neither good nor bad|just average|meh'),
  wanted: list(`work|work well|work properly|load|open|help|connect|sync|deliver on time|respond|impress|run smoothly|
    do the job|save time|meet my expectations|make life easier|arrive on time`),
  unwanted: list(`crash|freeze|lag|hang|disappoint|fail|let me down|log me out|drain my battery|get stuck|waste my time|
    overcharge|break|glitch|give me trouble`),
  goods: list('help|support|value|improvement|good features|benefits|useful options|fun|good service'),
  troubles: list(
    'problems|issues|complaints|bugs|errors|ads|lag|crashes|hassle|trouble|regrets|delays|hidden fees|glitches',
  ),
  is: list(
    'A|T is A|T was A|very A|T is really A|so A|T was very A|T is always A|I find it A|T is A!|they were A|they are A|T has always been A',
  ),
  isNot: list(`not A|not A|T is not A|T isn't A|T wasn't A|T was not A|not A at all|T is not A at all|not very A|
    not that A|not so A|not too A|not really A|T is never A|T is no longer A|T isn't A anymore|far from A|
    I don't think T is A|I wouldn't call it A|T is hardly A|not at all A|they weren't A|definitely not A|can't say it's A|
    they aren't A|they are not A at all|T isn't A at all|T wasn't A at all|T has never been A|T isn't that A|not exactly A`),
  does: list('T does V|they V|they always V|these apps V every time|T will V|T really does V'),
  doesNot: list(`T doesn't V|T does not V|doesn't V|T didn't V|did not V|T won't V|they never V|T doesn't V at all|
    T doesn't V anymore|they don't V|T does not ever V|they no longer V`),
  has: list('lots of N|so many N|full of N|T has a lot of N|plenty of N'),
  hasNot: list(
    'no N|no N at all|no N so far|zero N|never had any N|T has no N|without any N|I have no N|no more N|not had any N',
  ),
  was: list('was A|T was A|T used to be A|used to be A|T was A at first|T was A before|I thought T was A|it was so A'),
  later: list(
    'but now|, but now|. Now|. Update:|. Edit:|but after the update|. But lately|but these days|, but they changed it and now|. However, now',
  ),
  liked:
    list(`I liked T|I really enjoyed T|I used to love T|T worked fine|T worked great|I was happy with T|we adored T|
    I used T every day|I relied on T|T did the job|everything was fine|I had no N|T deserved five stars|I was a big fan`),
  suffered:
    list(`I had N at first|there were so many N|T used to have N|I disliked T at first|T wouldn't work|T kept failing|
    I almost gave up on T|I gave one star before|T stopped working|I couldn't use T for days|T was freezing all the time`),
  mended: list(`, but they fixed it and now|but support sorted it out.|, but that is solved.|. Edit: fixed,|
    but the new version cured it,|, but a patch came and now|but they listened and now|. Update: resolved.`),
  spoilt: list(`until|until|till|until one day|until suddenly|until they ruined it.|until they took away what I needed.|
    , and then|before they broke it.`),
  until:
    list(`until they dropped my favourite feature|until they took that away|until they raised the price|until the update|until the last update|until now|until today|until they changed it|before the update|
    until recently|until the new version|till they added ads|until this week|before they redesigned it|but not anymore|
    until I had to pay|. Not anymore|until yesterday`),
  but: list('but|, but|. But|. However,|, yet|, but overall'),
};

export const MALAY: Grammar = {
  things: list(`app ni|aplikasi ini|apps|servis|perkhidmatan|khidmat pelanggan|rider|pemandu|penghantaran|makanan|line|
    internet|sistem|barang|kualiti|layanan|pekerja|versi baru|tambah nilai|bayaran|kedai ni|coverage|harga|seller`),
  praise: list(`bagus|bagus|best|best|baik|ok|mantap|laju|cepat|pantas|mudah|senang|senang guna|membantu|berguna|
    memuaskan|puas hati|berbaloi|mesra pengguna|sedap|selamat|stabil|lancar|cekap|peramah|selesa|bersih|menarik|
    efisien|memudahkan|hebat|padu|cantik|suka|berpatutan|elok|syok|boleh dipercayai|seronok|terbaik`),
  blame: list(`teruk|teruk|lambat|lembap|lembab|susah|menyusahkan|mengecewakan|kecewa|mahal|leceh|slow|buruk|rosak|
    lag|rumit|biadap|kotor|basi|hampeh|bermasalah|membosankan|rugi|menyesal|lewat|sangkut|serabut|merugikan|hampa`),
  middling: list('biasa je|biasa saja|boleh la|sederhana|so so je|biasa biasa je|boleh tahan la'),
  wanted: list(`boleh guna|boleh buka|boleh login|dapat masuk|berfungsi|boleh bayar|dapat refund|boleh topup|jalan|
    sampai|tepati masa|boleh pakai|dapat barang|jimat masa`),
  unwanted: list(
    'hang|crash|sangkut|tipu|buat hal|bagi masalah|kecewakan saya|buang masa|error|tergendala|susahkan orang',
  ),
  goods: list('faedah|bantuan|kelebihan|penambahbaikan|manfaat|promosi menarik'),
  troubles: list('masalah|problem|isu|gangguan|iklan|error|komplen|caj tersembunyi|bug|ralat'),
  is: list('A|T A|T sangat A|memang A|A sangat|T A betul|A gila|T memang A|A la'),
  isNot:
    list(`tak A|tak A|tidak A|T tak A|T tidak A|x A|tk A|T x A|tak A langsung|langsung tak A|tak A pun|tak berapa A|
    takde la A sangat|T dah tak A|tak pernah A|kurang A|bukan A pun|x berapa A|saya x A|tidak A sama sekali|T tak la A`),
  does: list('V|T V|T selalu V|T sentiasa V|memang V'),
  doesNot: list('tak V|x V|tk V|tidak V|T tak V|T x V|T tak pernah V|langsung tak V|dah tak V|tak V pun'),
  has: list('banyak N|T banyak N|penuh dengan N|selalu ada N'),
  hasNot: list(
    'tiada N|takde N|xde N|tak ada N|x ada N|T tiada N|setakat ni takde N|takde N langsung|tanpa N|tak pernah ada N',
  ),
  was: list('dulu A|dulu T A|T A dulu|mula mula A|sebelum ni A|sebelum ni T A|awalnya A|ingatkan A'),
  later: list('tapi sekarang|, sekarang|tp skrg|. Sekarang ni|tapi lepas update|, lepas update|tetapi kini|. Update:'),
  liked: list(
    'dulu saya suka T|dulu selalu guna T|selama ni T ok|dulu takde N|dulu bagi 5 bintang|mula mula T berfungsi',
  ),
  suffered: list(
    'mula mula ada N|dulu banyak N|hari tu T tak jalan|dulu bagi 1 bintang|sebelum ni selalu N|tadi tak boleh guna',
  ),
  mended: list(
    ', tapi dah dibaiki,|tapi dah settle.|tp sekarang dah ok,|. Update: dah selesai,|, nasib baik dah pulih.',
  ),
  spoilt: list('sampai la|sehingga|, tiba tiba|, lepas tu|, alih alih'),
  until: list(
    'sebelum update|sampai la update baru|sehingga kemas kini terbaru|, sekarang tidak lagi|tapi sekarang dah tak|, skrg x',
  ),
  but: list('tapi|, tapi|tetapi|tp|. Namun'),
};

export const INDONESIAN: Grammar = {
  things:
    list(`aplikasinya|aplikasi ini|apk ini|pelayanannya|layanan|cs nya|drivernya|kurirnya|pengirimannya|makanannya|
    sinyalnya|jaringan|sistemnya|barangnya|kualitasnya|fiturnya|tampilannya|tempatnya|pembayaran|harganya|rasanya|pelayannya`),
  praise: list(`bagus|bagus|baik|mantap|cepat|mudah|gampang|membantu|berguna|bermanfaat|memuaskan|puas|ramah|enak|aman|
    stabil|lancar|nyaman|bersih|menarik|praktis|keren|suka|recommended|worth it|responsif|profesional|akurat|sopan|
    terpercaya|lezat|terjangkau|oke|rapi|menyenangkan|sesuai`),
  blame:
    list(`jelek|buruk|lambat|lemot|lelet|susah|sulit|ribet|mengecewakan|mengecewakan|kecewa|mahal|parah|rusak|error|
    kasar|kotor|basi|hambar|membingungkan|membosankan|rugi|nyesel|menyesal|telat|payah|merugikan|lama|bermasalah|jutek`),
  middling: list('biasa aja|biasa saja|standar|lumayan lah|sedang saja|ya gitu deh|standar aja'),
  wanted: list(`bisa dipakai|bisa dibuka|bisa login|bisa masuk|berfungsi|bisa bayar|tepat waktu|jalan|merespon|
    bisa digunakan|hemat waktu|bisa diandalkan`),
  unwanted: list(
    'ngelag|crash|macet|nipu|bikin kecewa|bikin ribet|keluar sendiri|buang waktu|force close|gagal|bikin kesal',
  ),
  goods: list('manfaat|bantuan|solusi|kelebihan|perbaikan|promo menarik'),
  troubles: list('masalah|kendala|gangguan|iklan|error|keluhan|biaya tersembunyi|bug|hambatan'),
  is: list('A|T A|T sangat A|A banget|T A banget|A sekali|T selalu A|benar benar A'),
  isNot: list(`tidak A|tidak A|gak A|ga A|nggak A|T tidak A|T gak A|tdk A|gk A|tidak A sama sekali|sama sekali tidak A|
    gak A kok|tidak terlalu A|T sudah tidak A|tidak pernah A|kurang A|gak begitu A|T ga pernah A|enggak A`),
  does: list('V|T V|T selalu V|T V terus'),
  doesNot: list(
    'tidak V|gak V|ga V|tdk V|T tidak V|T gak V|T tidak pernah V|udah gak V|gak pernah V|nggak V sama sekali',
  ),
  has: list('banyak N|T banyak N|penuh N|selalu ada N'),
  hasNot: list(
    'tidak ada N|gak ada N|ga ada N|tanpa N|T tidak ada N|sejauh ini tidak ada N|belum pernah ada N|gak ada N sama sekali',
  ),
  was: list('dulu A|dulu T A|awalnya A|tadinya A|sebelumnya A|awalnya T A|kirain A|kemarin masih A'),
  later: list(
    'tapi sekarang|, sekarang|tp skrg|. Sekarang malah|tapi setelah update|, setelah diupdate|ternyata|. Edit:',
  ),
  liked: list(
    'dulu saya suka T|dulu sering pakai T|selama ini T aman|dulu gak ada N|dulu kasih bintang 5|biasanya T jalan',
  ),
  suffered: list(
    'awalnya ada N|dulu banyak N|kemarin T gak jalan|dulu kasih bintang 1|sebelumnya sering N|tadi gak bisa dipakai',
  ),
  mended: list(
    ', tapi sudah diperbaiki,|tapi udah beres.|tp sekarang udah normal,|. Edit: sudah teratasi,|, untung cepat ditangani.',
  ),
  spoilt: list('sampai akhirnya|hingga|, tiba tiba|, eh malah|, lalu'),
  until: list(
    'sebelum update|sampai update terakhir|sebelum diperbarui|, sekarang tidak lagi|tapi sekarang nggak|sampai ada versi baru',
  ),
  but: list('tapi|, tapi|tetapi|tp|. Namun'),
};

export const EMOJI = {
  praise: [...'👍👌😍🥰❤😊😁😀😃😄🤩💯👏🎉💖💕😘🙌✨🥳💚💙'],
  blame: [...'👎😡😠🤬💩🤮🤢😤😞😒😔😩😫💔🖕🙄😖😣☹🙁😢❌🗑😾😟🤦😭😥'],
  middling: [...'😐😑😶🤷🤔'],
};

/** Indonesian words with the Malay for them, including the short forms of chat. */
export const MALAY_FOR = new Map(
  list(`tidak:tak tidak x tk|gak:tak x tk|ga:tak x|gk:x tk|nggak:tak|ngga:tak|tdk:tak x|bisa:boleh blh bole|bs:blh|
    banget:sangat gila betul|bgt:sgt|uang:duit wang|udah:dah|sudah:dah sudah|udh:dh|jelek:teruk|parah:teruk|lemot:lembap lembab slow|
    lelet:lembap|ribet:leceh|aja:je saja|aj:je|mau:nak mahu nk|gimana:macam_mana mcm_mana|kayak:macam mcm|karena:sebab kerana sbb|
    akun:akaun|aplikasinya:app_ni apps|apk:app apps|driver:rider pemandu driver|drivernya:rider pemandu|kurir:rider kurier|
    pengiriman:penghantaran|ongkir:caj_penghantaran|gratis:percuma free|biaya:caj bayaran|saldo:baki duit|pulsa:kredit|
    sinyal:line signal|jaringan:line rangkaian|pelayanan:servis perkhidmatan|gampang:senang|sulit:susah|keren:best padu|
    enak:sedap best|coba:cuba|nomor:nombor|kode:kod|diskon:diskaun|toko:kedai|dapat:dapat dpt|dapet:dapat|bikin:buat|
    cuma:cuma hanya|pake:guna pakai|pakai:guna pakai|ini:ni ini|itu:tu|sih:la|dong:la|deh:lah|kok:kenapa|telat:lewat|
    rusak:rosak|fitur:ciri|kualitas:kualiti|setelah:lepas selepas|terus:asyik terus|mulu:je|menit:minit|dikirim:dihantar|
    kirim:hantar|pesanan:order pesanan|belanja:membeli shopping|makasih:tq terima_kasih|mohon:tolong harap|eror:error|lumayan:boleh_tahan`).map(
    (entry): [string, string[]] => {
      const [word, forms] = entry.split(':') as [string, string];
      return [word, forms.split(' ').map((form) => form.replace('_', ' '))];
    },
  ),
);
