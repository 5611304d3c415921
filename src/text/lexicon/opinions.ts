// Model-written lists. The models learn from whole app reviews, so on a short clause, and above all one about a meal
// or a product, they gain from being told which words are plain praise or blame.

export const PRAISE = `
good, great, excellent, amazing, awesome, fantastic, wonderful, superb, outstanding, perfect, perfectly, best, nice, fine,
decent, lovely, beautiful, beautifully, gorgeous, stunning, charming, pleasant, delightful, terrific, fabulous, incredible,
exceptional, phenomenal, impressive, impeccable, exquisite, divine, heavenly, stellar, brilliant, solid, love, loved, liked,
enjoy, enjoyed, enjoyable, recommend, recommended, favorite, favourite, worth, top notch, delicious, tasty, yummy, fresh,
flavorful, flavourful, tender, juicy, crispy, succulent, savory, authentic, generous, hearty, satisfying, creative,
friendly, attentive, courteous, polite, helpful, welcoming, gracious, accommodating, knowledgeable, professional, prompt,
quick, quickly, fast, efficient, cozy, cosy, comfortable, comfy, relaxing, relaxed, romantic, elegant, stylish, cute, cool,
fun, spacious, inviting, clean, spotless, affordable, reasonable, reasonably, inexpensive, bargain, smooth, smoothly, easy,
intuitive, reliable, sturdy, durable, crisp, sharp, sleek, convenient, useful, handy, wonderfully, nicely, nicer,
freshly, expertly, attractive, pleasing, pleased, happy, impressed, satisfied, refreshing, fragrant, fluffy,
moist, scrumptious, delectable, mouthwatering, unique, inventive, innovative, extensive, plentiful, ample, fair, warmly,
cheerful, personable, speedy, timely, responsive, intimate, lively, classy, chic, airy, peaceful, spectacular, magnificent,
marvelous, remarkable, flawless, superior, unbeatable, yum, delish, adore,
bagus, baik, mantap, mantul, keren, terbaik, hebat, puas, memuaskan, suka, sedap, enak, lezat, segar, gurih, empuk, ramah,
mesra, sopan, cepat, pantas, laju, lancar, mudah, murah, terjangkau, berpatutan, berbaloi, nyaman, selesa, bersih, cantik,
indah, awet
`;

export const BLAME = `
bad, terrible, horrible, awful, worst, worse, poor, poorly, lousy, mediocre, subpar, disappointing, disappointed,
disappointment, disgusting, gross, nasty, dreadful, atrocious, abysmal, horrendous, underwhelming, forgettable, overrated,
unimpressive, uninspired, ordinary, boring, meh, lacking, lack, lacked, hate, hated, suck, sucked, ruined, avoid,
bland, tasteless, flavorless, undercooked, overcooked, overdone, burnt, burned, stale, soggy, greasy, oily, salty, dry,
rubbery, chewy, mushy, tough, watery, lukewarm, cold, inedible, rotten, spoiled, skimpy, tiny, meager, limited, rude, inattentive,
unfriendly, unhelpful, unprofessional, arrogant, snobby, pretentious, indifferent, ignored, forgot, rushed, spotty, slow,
late, forever, wrong, noisy, loud, cramped, crowded, dirty, filthy, smelly, shabby, dingy, drab, tacky, ugly, uncomfortable,
expensive, overpriced, pricey, pricy, steep, flimsy, broke, broken, defective, faulty, useless, unusable, unreliable,
confusing, clunky, annoying, frustrating, fail, failed, failing, crash, freeze, lag, blurry, dim, weak, ridiculous, outrageous,
absurd, unacceptable, pathetic, appalling, shocking, abominable, unpleasant, unappetizing, unremarkable, uninspiring,
lackluster, inconsistent, inferior, substandard, average, unfortunate, sloppy, careless, clueless, incompetent, surly,
snooty, condescending, pushy, abrupt, dismissive, disorganized, chaotic, hectic, stuffy, deafening, dull, dated, outdated,
rickety, tepid, weird, sticky, gummy, rancid, fatty, gritty, bitter, underseasoned, overhyped, exorbitant, stingy, painful, sick,
refused, forgotten, missing, disliked, dislike, regret, complain, complained, waste, ripoff, mess, joke, disaster, attitude,
sluggish, unresponsive, unstable, impossible, difficult, cumbersome, irritating, stupid,
buruk, jelek, teruk, parah, kecewa, mengecewakan, hambar, basi, hangit, gosong, keasinan, masin, kasar, biadab, jutek,
lambat, lembab, lemot, lelet, mahal, kemahalan, kotor, jorok, bising, berisik, sempit, rusak, rosak, susah, sulit, ribet,
gagal
`;

export const NEGATIONS = `
not, no, never, hardly, barely, without, nothing, neither, nor, less, isn't, isnt, wasn't, wasnt, aren't, arent, weren't,
werent, don't, dont, doesn't, doesnt, didn't, didnt, won't, wont, wouldn't, wouldnt, can't, cant, cannot, couldn't,
tidak, tak, tdk, x, bukan, kurang, belum, gak, ga, gk, nggak, ngga, enggak, tiada, takde, jangan
`;

/** Whatever follows these is more than was wanted: "too sweet", "terlalu manis". */
export const EXCESSES = 'too, overly, terlalu, terlampau';

/** These are wanted, so their absence is blame: "no flavor". */
export const WANTED = 'flavor, taste, seasoning, special, like, work, working, rasa';

/** After these, praise is a wish and not a verdict: "should be faster", "tolong cepat". */
export const WISHES =
  'should, could, would, wish, hope, if, need, please, expect, expected, tolong, mohon, semoga, harap, biar';
