// Model-written lists. They overrule `generated.ts`. Plurals need no entry.

/** A topic as it is shown, then the other ways of writing it. The words of a phrase are not topics beside it. */
export const ENGLISH_VARIANTS = `
login: log in, log into, log on, logon, loggin, logged in, logging in, loging in, sign in, signin, signed in, signing in,
  log masuk, daftar masuk, masuk akun, masuk akaun, relogin, login in, log back in, bisa masuk, boleh masuk,
  gagal masuk, susah masuk, masuk ulang, masuk semula
logout: log out, logged out, logging out, log me out, logged me out, logging me out, log off, logged off, sign out,
  signout, signed out, signing out, signed me out, sign me out, kicked out, kick me out, kicking me out, kicked me out,
  log keluar, logaut, log aut, terlogout, kelogout, keluar akun, akun keluar, akun saya keluar, keluar dari akun,
  keluar sendiri, terkeluar
sign up: signup, signed up, signing up, registration, register, registering
verification: verify, verifying
password: pass word, passwd, pasword, passcode
otp: one time password, otp code, kode otp, kod otp, tac, kod tac
update: updated, updating, updet, apdet, apdate, diupdate, upadate, kemas kini, kemaskini
upgrade: upgraded, upgrading
crash: crashed, crashing, force close, forced close, forceclose
freeze: freezing, froze, hang, hanging, ngehang
lag: lagging, laggy, lagg, ngelag, ngeleg, ngelek
bug: buggy, ngebug
glitch: glitchy, glitching
error: eror, erorr, errror, erro, ralat
leak: leaked, leaking, leakage
longevity: last long, last longer, last as long, last very long, last a long time, long lasting, lasted, lifespan, life span
loading: load, loding, load time, loading time
download: downloading, dowload, donlod
upload: uploading
sync: syncing, synchronization, synchronisation
backup: back up
setup: set up
ads: ad, advert, advertisement, advertising
pop-up: pop up, popup
notification: notif
account: acc, acct
message: msg, messaging
picture: pic
recharge: recharging
installation: instalation
top up: topup, topap, topped up, topping up, reload, reloading, reloaded
refund: refunded, refunding, refun, money back
cashback: cash back, cashbak, kesbek
cash out: cashout
checkout: check out, cekout, chekout, cek out
check-in: check in, checkin
payment: paying
transfer: transferring, transfered, transferred
withdrawal: withdraw, withdrawing
charge: charged, overcharge, overcharged
subscription: subscribe, subscribed, subscribing
cancellation: cancel, cancelled, canceled, cancelling, canceling, cancelation, cancle, cansel, cencel, dicancel, kensel
order: oder, ordering
delivery: deliver, delivered, delivering, delivry
shipping: shipment, shipped
pickup: pick up
takeout: take out, takeaway, take away
booking: booked
waiting: wait, waited, waiting time, wait time, long wait
delay: delayed
queue: queuing, queueing
driver: drever, draiver, drivr
voucher: vocer, vocher, voucer, vouchar, vaucher, baucar, baucer
promo: promotion, promosi
price: pricing, priced
customer service: costumer service, custumer service, customer servis, customer care, customer support, cust service, cs
live chat: livechat
chatbot: chat bot, bot
email: e mail
e-wallet: e wallet, ewallet
e-book: e book, ebook
e-reader: e reader, ereader
wifi: wi fi
interface: ui, user interface, ux, ui ux
redesign: new design, new layout, new look, new ui, new interface
home screen: homescreen, home page, homepage, main page
app store: appstore
play store: playstore, google play
touchscreen: touch screen
fingerprint: finger print
sim card: simcard, sim kad, simkad, kad sim, kartu sim
qr code: qr, kod qr, kode qr
paylater: pay later, paylatter, payleter, peleter
scam: scammer, scammed, scamming
ban: banned, baned, dibanned
suspension: suspended, suspend, disuspend
tracking: tracker
search: searching
scrolling: scroll
recommendations: recommendation
parental controls: parental control, parent control
settings: setting
graphics: graphic
kids: kid, child, children
ambience: ambiance
decor: décor
cafe: café
staff: waitstaff, wait staff
waiter: waitress
video: vedio, vidio
flavor: flavour
color: colour
toppings: topping
fries: french fry, french fries
noodles: noodle
nachos: nacho
barbecue: bbq, barbeque
luggage: baggage
`;

/** Set phrases that have no variants. */
export const ENGLISH_PHRASES = `
battery life, shelf life, dark mode, dark theme, offline mode, free trial, free shipping, free delivery, credit card,
debit card, gift card, sd card, memory card, bank account, phone number, delivery fee, delivery time, shipping fee,
service fee, service charge, hidden fee, video call, voice call, face id, black screen, white screen, blank screen,
push notification, help center, call center, social media, smart home, name brand, remote control, sound quality,
picture quality, video quality, build quality, mobile data, data plan, happy hour, ice cream, pad thai, dim sum,
spring roll, fried rice, fried chicken, hot dog, bubble tea, dining room, outdoor seating, gluten free, front desk,
room service, air conditioning, flight attendant, boarding pass, first class, leg room, on hold
`;

/** Words that are as often a verb or adjective, or that a dictionary lacks, but that name a thing in a review. */
export const ENGLISH_THINGS = `
access, account, address, admin, agent, ai, alarm, algorithm, atm, audio, autopay, balance, bank, battery, bill,
billing, biometric, bluetooth, bonus, browser, button, cache, call, camera, captcha, car, card, cart, cash, charger,
charging, chat, cod, code, coin, comment, connection, connectivity, content, cost, coupon, courier, coverage, credit,
dashboard, data, deal, deposit, design, discount, display, esim, eta, fare, fee, feed, fiber, fibre, filter,
font, food, game, gameplay, gift, gps, hotline, hotspot, insurance, interest, internet, invoice, item, kyc, language,
layout, lesson, level, limit, line, link, loan, location, login, map, membership, memory, menu, merchant, message,
money, music, navigation, network, nfc, offer, package, packaging, parcel, parking, passkey, paywall, performance,
permission, photo, pin, plan, playlist, points, policy, portion, post, postpaid, premium, prepaid, privacy, profile,
quality, quota, reception, reel, reliability, remote, reservation, restaurant, return, reward, rfid, ride, rider,
roaming, route, router, safety, scan, screen, screenshot, seat, seating, security, selection, seller, server, service,
shop, signal, size, sms, sound, spam, speaker, speed, storage, store, streak, streaming, support, taste, taxi, ticket,
tip, toll, transaction, upi, value, variety, vegan, vegetarian, vibe, video, volume, wallet, warranty, website,
weight, widget, accuracy, amp, assistant, bag, bar, bed, book, box, cable, class, cover, cream, dinner, drink,
durability, egg, fabric, flight, fleet, history, hotel, lunch, material, milk, mode, pedal, plastic, pool, quantity,
room, shower, smell, stability, stock, subtitle, sugar, table, translation, tuner, zipper, ac, blender, buffering,
cheater, gacha, grip, lid, lighting, maintenance, matchmaking, mattress, noise, ping, plug, print, printing,
scent, stitching, strap, toilet, vacuum, wiring, atmosphere, 3g, 4g, 5g, 2fa, tv, pc, usb
`;

/** These count towards the `food` aspect, and stay topics even in a name: people do go to Sushi House for the sushi. */
export const DISHES = `
appetizer, bagel, barbecue, beef, beer, bread, breakfast, broth, brunch, buffet, burger, burrito, cake, cheese, chicken,
chocolate, cocktail, coffee, crepe, crust, curry, dessert, dim sum, dish, donut, dumpling, entree, falafel, fish,
fried chicken, fried rice, fries, hot dog, hummus, ice cream, kebab, lobster, meal, meat, naan, nachos, noodles, oyster,
pad thai, pancake, pasta, pastry, pho, pie, pizza, pork, ramen, rice, roll, salad, salmon, sandwich, sashimi, sauce,
seafood, shrimp, soup, spring roll, steak, sushi, taco, tapas, tea, tempura, tofu, toppings, waffle, wine, wing,
ayam, ayam goreng, bakso, bebek, bubur, cendol, daging, durian, gorengan, ikan, kopi, kuah, kue, kuih, laksa, lauk,
martabak, mee, mie, nasi, nasi goreng, nasi lemak, rendang, roti, roti canai, sambal, satay, sate, sayur, soto, teh,
teh tarik, telur, tempe, udang
`;
