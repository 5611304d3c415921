// A model-written list. It overrules `generated.ts`.

/** Nouns by the dictionary that are verdicts, or too vague to act on, and phrases whose nouns are not meant. */
export const FILLERS = `
app, application, apk, aplikasi, software, program, platform, version, product, place, spot, company, business, system,
thing, stuff, something, anything, everything, nothing, someone, anyone, everyone, somebody, anybody, everybody, nobody,
one, way, lot, bit, kind, sort, type, part, piece, couple, bunch, ton, plenty, amount, number, half, rest, side, top,
bottom, front, back, end, middle, area, point, fact, case, reason, idea, example, matter, sense, chance, choice, option,
time, day, week, month, year, hour, minute, second, moment, today, tomorrow, yesterday, morning, evening, night, date,
people, person, guy, man, men, woman, women, lady, girl, boy, folk, user, customer, consumer, client, developer, dev,
team, sir, madam, bro, dude, friend, family, wife, husband, son, daughter, grandson, granddaughter, grandchild,
grandchildren, grandkid, mom, mother, dad, father, parent, sister, brother, niece, nephew, boyfriend, girlfriend, baby,
problem, issue, trouble, complaint, mistake, fault, experience, star, review, rating, feedback, opinion, suggestion,
thanks, thank, please, job, work, use, usage, purpose, need, help, fix, solution, result, change, improvement, effort,
life, world, home, house, country, city, town, name, word, question, answer, detail, information, info, situation,
phone, mobile, device, android, iphone, smartphone, hp, handphone, purchase, buy, visit, try, look, start, stop,
love, hate, fun, joy, fan, favorite, favourite, best, worst, good, bad, wow, gem, plus, con, pro, must, kudos, hit, win,
waste, trash, garbage, rubbish, junk, crap, shit, bullshit, hell, mess, joke, shame, pain, nightmare, disaster, headache,
hassle, nonsense, disappointment, frustration, pleasure, surprise, luck, god, idiot, fool, loser, cheater, thief, liar,
in order to, of course, top notch, no point, on point, at all cost, by the way, fed up, hands down,
game changer, life saver, big deal, no deal, bottom line, in return, will return, thumbs up, hang out,
can't wait, cant wait, cannot wait, no way
`;
