import { describe, expect, it } from 'vitest';
import { authorHash } from '../../src/review/identity.js';
import { scratch } from '../support/cli.js';
import { aFile, jsonLines, read, readFiles } from '../support/files.js';

const DATE = '2026-03-04T05:06:07.000Z';

describe('known shapes', () => {
  const post = {
    id: '2029000000000000001',
    text: 'top-up &amp; pay',
    author_id: '7',
    created_at: DATE,
    edit_history_tweet_ids: [],
  };
  const page = { data: [post], includes: { tweets: [{ id: '1', text: 'quoted' }] }, meta: { result_count: 1 } };
  const entry = {
    id: { label: '9' },
    title: { label: 'Slow' },
    content: { label: '' },
    'im:rating': { label: '2' },
    updated: { label: DATE },
  };

  it.each<[string, string | Uint8Array, object]>([
    [
      'Play Console',
      Buffer.from(
        '\ufeffPackage Name,App Version Code,App Version Name,Review Submit Date and Time,Review Last Update Date and Time,Star Rating,Review Text,Review Link\n' +
          `com.example,31,1.10,2026-01-01T00:00:00Z,${DATE},2,slow,https://example.com/console?reviewId=gp%3Aabc&corpus=PUBLIC\n` +
          `com.example,31,1.10,${DATE},${DATE},5,,\n`,
        'utf16le',
      ),
      { id: 'gp:abc', source: 'google-play', subject: 'com.example', version: '1.10', date: DATE, rating: 2 },
    ],
    [
      'the Python Play scraper',
      'reviewId,userName,content,score,thumbsUpCount,reviewCreatedVersion,at,replyContent,appVersion\nr1,Aminah,slow,2,3,,2026-03-04 05:06:07,Sorry,2.0\n',
      {
        id: 'r1',
        source: 'google-play',
        subject: 'reviews',
        helpful: 3,
        version: '2.0',
        reply: 'Sorry',
        date: DATE,
        authorHash: authorHash('google-play', 'Aminah'),
      },
    ],
    [
      'the Node Play scraper',
      JSON.stringify({
        data: [
          {
            id: 'r1',
            text: 'slow',
            score: 2,
            scoreText: '2',
            url: 'https://example.com/store/apps/details?id=com.example&reviewId=r1',
          },
        ],
      }),
      { id: 'r1', source: 'google-play', subject: 'com.example', rating: 2 },
    ],
    [
      "the App Store's feed",
      JSON.stringify({ feed: { entry } }),
      { id: '9', source: 'app-store', text: 'Slow', rating: 2, date: DATE },
    ],
    [
      'the Python App Store scraper',
      `review,rating,isEdited,developerResponse\nslow,2,False,"{'id': 1, 'body': 'We\\'re on it', 'modified': '${DATE}'}"\n`,
      { source: 'app-store', reply: "We're on it", replyDate: DATE },
    ],
    [
      'Datafiniti',
      `id,dateAdded,name,asins,brand,primaryCategories,reviews.date,reviews.doRecommend,reviews.rating,reviews.text\nP1,2020-01-01,Kettle,B0,Acme,Home,${DATE},TRUE,4,boils\n`,
      {
        id: expect.not.stringContaining('P1'),
        source: 'amazon',
        subject: 'Kettle',
        brand: 'Acme',
        category: 'Home',
        recommend: true,
        date: DATE,
      },
    ],
    [
      'X v2',
      jsonLines([page, { meta: { result_count: 0 } }]),
      { id: post.id, source: 'x', text: 'top-up & pay', authorHash: authorHash('x', '7') },
    ],
    [
      'X v1.1',
      '{"statuses":[{"id":2029000000000000001,"text":"cut…","extended_tweet":{"full_text":"whole"},"source":"web","retweet_count":0,"favorite_count":2,"created_at":"Wed Mar 04 05:06:07 +0000 2026"}]}',
      { id: post.id, source: 'x', text: 'whole', helpful: 2, date: DATE },
    ],
  ])('reads %s', async (_, content, review) => {
    expect((await read(content)).reviews).toMatchObject([review]);
  });

  it("joins Yelp's files in either order or side by side, and filters by category", async () => {
    const folder = scratch();
    const business = (id: string, name: string, categories: string) => ({
      business_id: id,
      name,
      categories,
      stars: 3.5,
    });
    const businesses = aFile(
      jsonLines([business('b1', 'Warung', 'Food, Thai'), business('b2', 'Spa', 'Thai Massage')]),
      'y_business.json',
      folder,
    );
    const reviews = aFile(
      jsonLines(['b1', 'b2'].map((id) => ({ review_id: `r${id}`, business_id: id, stars: 5, text: 'good' }))),
      'y_review.json',
      folder,
    );
    for (const paths of [[reviews, businesses], [businesses, reviews], [reviews]]) {
      const file = await readFiles(paths, { categories: ['thai'] });
      expect(file.reviews).toMatchObject([{ source: 'yelp', subject: 'Warung', category: 'Food, Thai', rating: 5 }]);
      expect(file.leftOut).toEqual(['2 skipped: in another category']);
    }
    await expect(readFiles([businesses])).rejects.toThrow('lists businesses, not reviews');
  });
});

describe('columns', () => {
  it.each([
    [
      'TARIKH,Masa,Nama,Komen,Bintang\n21/3/2026,2:30 PM,Ali,teruk,1',
      { text: 'Komen', rating: 'Bintang', date: 'TARIKH', time: 'Masa', author: 'Nama' },
    ],
    [
      'Nama Produk,Isi Ulasan,Rating (1-5),Tgl\nTeh,enak,5,2026-03-01',
      { subject: 'Nama Produk', text: 'Isi Ulasan', rating: 'Rating (1-5)', date: 'Tgl' },
    ],
    ['data,score,rating\nvery good,5,1\nbad,2,0', { text: 'data', rating: 'score' }],
    ['text,rating,score\ngood,5,0.93\nbad,1,-0.5', { text: 'text', rating: 'rating' }],
    ['data,Remarks\nworks well,checked', { text: 'data' }],
    [`feedback,message\n${'abcdefghij'.replace(/./g, 'Yes,$& is good\n')}`, { text: 'message' }],
    ['clean_text,original_text\ngood,Good!', { text: 'original_text' }],
    ['review,feedback\nworks well,1\nslow,0', { text: 'review' }],
    [
      'When,How would you rate us?,Any comments?\n2026-03-01,4,fine',
      { text: 'Any comments?', rating: 'How would you rate us?', date: 'When' },
    ],
    [
      'How would you rate our app?,Your feedback\n4,fine',
      { text: 'Your feedback', rating: 'How would you rate our app?' },
    ],
    [
      '{"text":"fine","rating":{"$numberInt":"4"},"date":{"$date":{"$numberLong":"1774000000000"}}}',
      { text: 'text', rating: 'rating.$numberInt', date: 'date.$date.$numberLong' },
    ],
    ['Avis,stars\nune très bonne appli pour payer,5', { text: 'Avis', rating: 'stars' }],
  ])('are found in %j', async (content, columns) => {
    expect((await read(content)).columns).toEqual(columns);
  });

  it.each([
    ['review,comment\nworks well,call them back', /several columns that may hold the text: "review", "comment"/],
    ['text,rating,score\na,5,2\nb,3,4', /several columns that may hold the rating/],
    ['App,Rating,Reviews\nWallet,4.1,159', /no column that is plainly the text/],
    ['text,rating\na,9\nb,4\nc,10', /values up to 10 in "rating"/],
    ['text,stars\na,0\nb,0\nc,0\nd,4\ne,2', /values below 1 in "stars"/],
    ['text,date\na,spring\nb,autumn', /"date" whose values cannot be read as dates/],
    ['text,date\na,03/04/2026\nb,05/05/2026', /03\/04\/2026 on line 2, and none that shows/],
    ['text,date\na,13/04/2026\nb,04/13/2026', /day first \(13\/04\/2026 on line 2\) and with the month first/],
    ['text,date\na,26-03-21\nb,26-03-04\nc,25-12-30', /26-03-21 on line 2, which seem to begin with a two-digit year/],
  ])('stop the file %j', async (content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });

  it('follow the flags', async () => {
    const content = 'review,comment,rating,date,app\nworks well,call back,8,03/04/2026 08:00,a\n';
    const columns = new Map([['text', 'Comment']] as const);
    const { reviews } = await read(content, {
      columns,
      ratingScale: 10,
      dateOrder: 'mdy',
      timeZone: 'Asia/Jakarta',
      subject: 'b',
    });
    expect(reviews).toMatchObject([{ text: 'call back', rating: 4, date: '2026-03-04T01:00:00.000Z', subject: 'b' }]);
    await expect(read(content, { columns: new Map([['text', 'body']]) })).rejects.toThrow('has no column "body"');
  });

  it.each(['', 'id,source,subject,'])(
    'settle the order of day and month from the last row of a long file',
    async (own) => {
      const row = (index: number, date: string) => `${own && `r${index},s,app,`}good,${date}\n`;
      const rows = Array.from({ length: 5000 }, (_, index) => row(index, '03/04/2026'));
      const { reviews } = await read(`${own}text,date\n${rows.join('')}${row(5000, '04/30/2026')}`);
      expect(reviews[0]!.date).toBe('2026-03-04T00:00:00.000Z');
    },
  );

  it('leave reviews undated, and say so, when times are relative', async () => {
    const { reviews, notes } = await read('review,date\ngood,2 weeks ago\n');
    expect([reviews[0]!.date, notes[0]]).toEqual([null, expect.stringContaining('undated')]);
  });

  it('take a two-digit year last where the days vary more than it does', async () => {
    const { reviews } = await read('text,date\na,26-03-14\nb,21-03-24\nc,04-03-24\n');
    expect(reviews.map(({ date }) => date!.slice(0, 10))).toEqual(['2014-03-26', '2024-03-21', '2024-03-04']);
  });

  it('are told apart by number when they share a name', async () => {
    await expect(read('review,rating,review\nworks well,5,call back\n')).rejects.toMatchObject({
      remedy: expect.stringContaining('--column text=3'),
    });
  });

  it('say when a date is spread over several of them', async () => {
    expect((await read('year,month,day,review\n2026,3,21,good\n')).notes).toEqual([expect.stringContaining('undated')]);
  });

  it('say when a column of times is left out', async () => {
    const { reviews, notes } = await read('review,date,time\ngood,2026-03-21,morning\n');
    expect(reviews[0]!.date).toBe('2026-03-21T00:00:00.000Z');
    expect(notes).toEqual([expect.stringContaining('"time" was left out')]);
    expect((await read('review,time\ngood,2 weeks ago\n')).notes).toEqual([expect.stringContaining('undated')]);
  });

  it('reject a row whose time cannot be read, rather than date it at midnight', async () => {
    const times = ['2pm', '9 AM', '', 'after lunch'];
    const { rows } = await read(`review,date,time\n${times.map((time) => `good,2026-03-21,${time}\n`).join('')}`);
    expect(rows).toMatchObject([
      ...['14', '09', '00'].map((hour) => ({ review: { date: `2026-03-21T${hour}:00:00.000Z` } })),
      { kind: 'rejected', fields: { date: '2026-03-21', time: 'after lunch' } },
    ]);
  });

  it('give labels and splits for training', async () => {
    const { rows } = await read('teks,sentimen,split\nbagus,Positif,train\nbiasa,netral,test\nentah,,\n');
    expect(rows).toMatchObject([
      { label: 'positive', split: 'train' },
      { label: 'neutral', split: 'test' },
      { label: null, split: null },
    ]);
  });
});

describe('identity', () => {
  const idsIn = async (content: string) => (await read(content)).reviews.map(({ id }) => id);

  it('counts identical rows apart, by ids that later releases must keep', async () => {
    expect(await idsIn('text\ngood\ngood\n')).toEqual(['wL0uajOKa70Lnx7X-1', 'wL0uajOKa70Lnx7X-2']);
  });

  it.each([
    ['a product id', 'id,text\nP1,good\nP1,bad\nP1,fine\n'],
    ['row numbers that start again', 'id,text\n1,good\n2,bad\n1,fine\n'],
    ['ids that a spreadsheet rounded', 'review_id,text\n1.2E+18,good\n1.2E+18,bad\n1.2E+18,fine\n'],
    ['an id shared by two reviewers', 'review_id,user,text\nr1,A,good\nr1,B,bad\nr2,C,fine\n'],
  ])('does not rest on %s', async (_, content) => {
    expect(new Set(await idsIn(content)).size).toBe(3);
  });

  it("keeps a review's id when it comes twice or is edited", async () => {
    expect(await idsIn('id,text\na,good\na,good\n')).toEqual(['a', 'a']);
    expect(await idsIn('review_id,text\na,good\na,now bad\n')).toEqual(['a', 'a']);
  });
});
