import { REVIEW_FIELDS } from '../../review/record.js';

/** What a column can be read as. `author` becomes `authorHash`, and `time` is joined to `date`. */
export const FIELDS = [...REVIEW_FIELDS, 'author', 'time', 'label', 'split'] as const;
export type Field = (typeof FIELDS)[number];

/** Names in English, Malay and Indonesian, as `plainName` spells them. A name in an earlier string is surer. */
const NAMES: Record<Field, string[]> = {
  text: [
    `reviewtext reviewbody reviewcontent reviewcomment reviewcomments originaltext originalreview rawtext fulltext
     fullreview tweettext commenttext teksulasan isiulasan ulasanteks kandunganulasan isikomentar teksasli textasli`,
    `text content review reviews body comment comments feedback tweet tweets customerreview userreview customerfeedback
     rawcontent teks ulasan komen komentar kandungan konten isi maklumbalas ulasanpelanggan ulasanpengguna tinjauan
     umpanbalik testimoni testimonial cuitan ciapan`,
    `message sentence snippet opinion remarks verbatim caption post reviewdescription pesan mesej kalimat ayat pendapat
     masukan keluhan aduan saran`,
    'description data summary deskripsi keterangan catatan',
  ],
  rating: [
    'reviewrating reviewscore reviewstars reviewstar starrating userrating customerrating ratingulasan',
    'rating ratings stars star score overall imrating bintang jumlahbintang penilaian penarafan skor nilai markah',
    'rate peringkat ratingvalue overallrating',
  ],
  date: [
    'reviewdate reviewdatetime reviewedat dateofreview tanggalulasan tarikhulasan tglulasan waktuulasan',
    'date at datetime tanggal tarikh tgl',
    `createdat created createddate datecreated createdtime createtime creationdate publishedat publishedatdate published
     publisheddate datepublished publishdate postedat posted posteddate dateposted postdate submittedat submitted
     submissiondate timestamp unixreviewtime reviewtimestamp tweetcreated capwaktu capmasa`,
    'reviewtime updated updatedat lastupdated lastmodified modified time waktu masa',
  ],
  time: ['time jam masa waktu pukul'],
  id: ['reviewid idreview idulasan ulasanid commentid tweetid idstr reviewuuid', 'id uuid guid'],
  source: ['source sumber'],
  subject: [
    'subject subjek',
    'appid packagename package packageid bundleid idaplikasi',
    `app appname application applicationname apptitle product productname producttitle business businessname restaurant
     restaurantname hotel hotelname placename itemname aplikasi namaaplikasi produk namaproduk restoran namarestoran
     namatempat namahotel perniagaan`,
    'airline airlinename company companyname storename shopname syarikat perusahaan kedai namakedai toko namatoko',
    'productid asin businessid placeid itemid idproduk',
  ],
  title: ['reviewtitle reviewheadline judululasan tajukulasan', 'title headline judul tajuk', 'summary'],
  lang: ['lang language reviewlanguage reviewerlanguage languagecode bahasa', 'locale scrapelang'],
  version: ['reviewcreatedversion version appversion appversionname versionname imversion versi versiaplikasi'],
  brand: ['brand brandname jenama merek merk'],
  category: ['category kategori productcategory', 'categories'],
  recommend: ['recommend recommended dorecommend recommendedind wouldrecommend rekomendasi disyorkan'],
  helpful: [
    `helpful helpfulcount helpfulvotes helpfulvote numhelpful thumbsup thumbsupcount totalthumbsup useful usefulcount likes likecount likescount
     reviewlikes upvotes votesum imvotesum membantu suka`,
  ],
  reply: [
    `reply replytext replycontent developerreply developerreplytext developerresponse developerresponsebody ownerresponse
     responsefromownertext balasan balasanpembangun balasanpengembang`,
  ],
  replyDate: ['replydate repliedat developerreplydate developerresponsemodified tarikhbalasan tanggalbalasan'],
  authorHash: ['authorhash'],
  author: [
    'authorid userid reviewerid customerid idpengguna',
    `author authorname username user reviewer reviewername reviewernickname customername customer screenname
     userscreenname profilename nickname pengguna namapengguna pengulas namapengulas penulis pelanggan namapelanggan`,
    'name nama fullname',
  ],
  label: ['label sentimentlabel labelsentimen', 'sentiment sentimen polarity polaritas airlinesentiment class kelas'],
  split: ['split'],
};

/** Names of several words, such as "Guest comments", are the last resort. */
const WORDS: Partial<Record<Field, RegExp>> = {
  text: /\b(reviews?|text|comments?|content|feedback|tweets?|ulasan|komen|komentar|teks|maklum balas)\b/,
  rating: /\b(rating|rate|stars?|bintang|penilaian)\b/,
  date: /\b(date|datetime|timestamp|time|created|posted|published|submitted|tanggal|tarikh|tgl|waktu)\b/,
};
const OTHER_THING =
  /\b(id|url|link|count|number|length|len|title|type|language|reply|replied|response|developer|owner|balasan|user|author|reviewer|name|average|avg|total|scraped?|scraping|crawl(ed)?|fetched|collected|exported|seen|added|account|birth|lahir|join(ed)?|release|app|product|business|restaurant|hotel)\b/;
/** A form's question names the thing reviewed, where "App rating" may be the store's average. */
const ASKS_FOR_STARS = /\brate (?:our|this|the|your)\b/;
export const BY_WORD = 10;

const RANKS = new Map(
  FIELDS.map((field) => [
    field,
    new Map(NAMES[field].flatMap((names, rank) => names.split(/\s+/).map((name) => [name, rank] as const))),
  ]),
);

// What scrapers and databases wrap around a name. `^` stands for the object that holds a list of reviews.
const WRAPPING =
  /^(?:\^|attributes|node|tweet|data|_source|fields)\.|\.label$|(?:\.\$(?:date|oid|number[a-z]+))+$|\s*[([][^()[\]]*[)\]]$/g;

/** "Review Text", "review_text" and "reviewText" are all `reviewtext`. */
export function plainName(name: string): string {
  return name
    .slice(0, 200)
    .normalize('NFKC')
    .trim()
    .toLowerCase()
    .replace(WRAPPING, '')
    .replace(/^reviews\./, 'review.')
    .replace(/[^\p{L}\p{N}]+/gu, '');
}

/** How sure it is that a column of this name holds the field: 0 is surest. */
export function rankOf(name: string, field: Field): number | undefined {
  const rank = RANKS.get(field)!.get(plainName(name));
  if (rank !== undefined || fieldNamed(name)) return rank;
  if (field === 'rating' && ASKS_FOR_STARS.test(wordsOf(name))) return BY_WORD;
  return WORDS[field]?.test(wordsOf(name)) && !namesOtherThing(name) ? BY_WORD : undefined;
}

/** Whether a name says that its column is about something other than the review. */
export function namesOtherThing(name: string): boolean {
  return OTHER_THING.test(wordsOf(name));
}

function wordsOf(name: string): string {
  return name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[\W_]+/g, ' ')
    .toLowerCase();
}

const SUREST = new Map<string, { field: Field; rank: number }>();
for (const [field, ranks] of RANKS) {
  for (const [name, rank] of ranks) if (rank < (SUREST.get(name)?.rank ?? Infinity)) SUREST.set(name, { field, rank });
}
// JSON repeats its keys in every row.
const known = new Map<string, { field: Field; rank: number } | null>();

/** The field that this is a name for, if it is one of at most this rank. */
export function fieldNamed(name: string, worstRank = Infinity): Field | undefined {
  let found = known.get(name);
  if (found === undefined) {
    found = SUREST.get(plainName(name)) ?? null;
    if (known.size < 5000 && name.length < 100) known.set(name, found);
  }
  return found && found.rank <= worstRank ? found.field : undefined;
}
