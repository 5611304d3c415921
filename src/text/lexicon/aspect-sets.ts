// Model-written lists, in English, Malay and Indonesian. A term stands for all its variants and plurals.
// One that ends in "?" is only a hint: "slow" is about performance, unless its clause names the driver.

const PRICE = `
price: price, cost, fee, fare, expensive, cheap, cheaper, pricey, pricy, overpriced, affordable, inexpensive, costly,
  bargain, value, surcharge, worth?, harga, biaya, tarif, caj, yuran, tambang, ongkos, ongkir, mahal, kemahalan, murah,
  termurah, terjangkau, berpatutan, berbaloi, hemat?, jimat?`;

const WAITING = `
waiting: waiting, delay, queue, late, on hold, eta, took forever, takes forever, menunggu, keterlambatan, antrean,
  kelamaan, estimasi, beratur, lewat masa`;

const DELIVERY = `
delivery: delivery, shipping, courier, parcel, tracking, arrive?, arrived?, pengiriman, penghantaran, pengantaran, kurir,
  kurier, ekspedisi, resi, bungkusan`;

const SUPPORT = `
support: support, customer service, help center, help centre, helpdesk, call center, live chat, chatbot, hotline, careline,
  agent, layanan pelanggan, komplain, admin?, respon?, response?, reply?`;

const REFUND = `
refund: refund, return?, warranty, compensation, pengembalian, pengembalian dana, garansi, kompensasi`;

const APPS = `
login: login, logout, password, otp, sign up, verification, 2fa, passkey, biometric, fingerprint, face id, captcha, kyc,
  locked out, pendaftaran, verifikasi, kata sandi, sidik jari, dapat masuk, masuk lagi, pin?
account: account?, profile?, ban, suspension, akun?, akaun?, pemblokiran
payment: payment, pay, transfer, transaction, top up, checkout, withdrawal, deposit, balance, billing, bill, credit card,
  debit card, qr code, paylater, cod, autopay, upi, deducted, wallet?, e-wallet?, card?, charge?, pembayaran, transaksi,
  saldo, baki, tambah nilai, isi saldo, isi ulang, tagihan, bil, penarikan, qris, duitnow, fpx, kartu kredit, kad kredit
performance: performance, crash, freeze, lag, bug, glitch, error, loading, black screen, white screen, blank screen,
  battery, server, sluggish, unresponsive, unstable, buffering, stuck?, slow?, fast?, smooth?, speed?, performa,
  prestasi, lemot, lelet, gangguan, tersekat, bisa dibuka, bisa buka, boleh buka, lambat?, lembab?, lembap?, berat?, lancar?
update: update, upgrade, new version, latest version, old version, previous version, pembaruan, versi baru,
  versi terbaru, versi terkini, versi lama
interface: interface, redesign, design, layout, navigation, navigate, button, font, icon, dark mode, dark theme, home screen,
  user friendly, intuitive, easy to use, hard to use, difficult to use, confusing?, cluttered, menu?, tampilan, desain,
  tombol, butang, navigasi, beranda, mesra pengguna, mudah digunakan, senang guna, ribet?, membingungkan?
ads: ads, pop-up, commercial, iklan
notifications: notification, reminder, notifikasi
promotions: promo, voucher, discount, coupon, cashback, reward, coin, points, free shipping, free delivery, diskon, diskaun,
  kupon, koin, poin, ganjaran, gratis ongkir
price: subscription, paywall, premium, free trial, langganan
network: network, internet, signal, coverage, connection, connectivity, wifi, 4g, 5g, mobile data, roaming, jaringan,
  sinyal, koneksi, rangkaian, liputan, talian, isyarat
security: security, privacy, hack, hacked, hacker, fraud, scam, secure, keamanan, keselamatan, privasi, penipuan, diretas
orders: order?, booking?, cancellation, pesanan?, tempahan?, pembatalan
driver: driver, rider, pengemudi, pemandu, ojol, penjemputan, titik jemput
service: service?, pelayanan?, perkhidmatan?
food: food?, meal?, makanan?${SUPPORT}${PRICE}${WAITING}${DELIVERY}${REFUND}`;

const RESTAURANTS = `
food: food, menu, portion, flavor, taste, cuisine, ingredient, drink, beverage, cooking, chef, delicious, tasty, yummy,
  bland, tasteless, undercooked, overcooked, makanan, masakan, hidangan, minuman, porsi, sedap, lezat, enak?,
  hambar, tawar?
service: service, staff, waiter, server, bartender, host, hostess, manager, management, owner, cashier, reservation,
  customer service, rude?, attentive?, friendly?, pelayanan, perkhidmatan, pelayan, pekerja, karyawan, kakitangan, kasir,
  ramah?, mesra?
ambience: ambience, atmosphere, decor, decoration, vibe, interior, music, lighting, seating, patio, terrace, view, noise,
  dining room, cozy, cosy, noisy, cramped, romantic, crowded?, loud?, room?, space?, place?, suasana, dekorasi, hiasan,
  pemandangan, tempat duduk, tempat?, bising, berisik
cleanliness: cleanliness, hygiene, clean, dirty, filthy, restroom, bathroom, toilet, cockroach, kebersihan, bersih, kotor,
  tandas, bilik air, kamar mandi
location: location, parking, lokasi, parkir${PRICE}${WAITING}${DELIVERY}`;

const PRODUCTS = `
quality: quality, durability, durable, material, sturdy, flimsy, defective, broke?, broken?, leak, longevity, reliable?,
  kualitas, kualiti, bahan, awet, tahan lama, rusak?, rosak?, cacat
battery: battery, battery life, charger, charging, baterai, bateri, pengecas
screen: screen, display, touchscreen, resolution, brightness, picture quality, layar, skrin
sound: sound, sound quality, speaker, audio, bass, volume, suara, bunyi
size: size, weight, lightweight, bulky, portable, portability, fit?, heavy?, ukuran, saiz
interface: setup, interface, instruction, easy to use, hard to use, difficult to use, user friendly, mudah digunakan
performance: performance, freeze, lag, crash, slow?, fast?, speed?, performa, prestasi, lemot
packaging: packaging, package, box?, kemasan, packing${SUPPORT}${PRICE}${DELIVERY}${REFUND}`;

export const ASPECT_SETS = { apps: APPS, restaurants: RESTAURANTS, products: PRODUCTS };

export type AspectSet = keyof typeof ASPECT_SETS;
