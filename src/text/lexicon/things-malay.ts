// Model-written lists for Malay and Indonesian, which reviewers mix freely. They overrule `generated.ts`.
// Clitics (-nya, -ku, -lah), doubling (barang2) and stretched letters need no entry.

/** A topic as it is shown, then the other ways of writing it: slang, and the verbs for the same event. */
export const MALAY_VARIANTS = `
tambah nilai: tambahnilai, penambah nilai, tambah kredit
isi saldo: ngisi saldo, mengisi saldo
isi ulang: isiulang, pengisian ulang
menunggu: nunggu, tunggu, nungguin, tungguin, ditunggu, ditungguin, nggu, tggu, tnggu, nnggu, nungu, waktu tunggu,
  masa menunggu
pengiriman: kirim, dikirim, ngirim, mengirim, kiriman, pngiriman, dikirimkan, mengirimkan
penghantaran: hantar, dihantar, menghantar, hntr, perhantaran
pengantaran: diantar, dianter, nganter, ngantar, mengantar, nganterin, anterin
penjemputan: jemput, dijemput, menjemput, jmput
pesanan: pesenan, orderan, pemesanan, psanan, pesan makanan
pembayaran: bayar, byr, byar, membayar, bayaran, dibayar, pmbayaran
pembatalan: batal, batalin, batalkan, dibatalkan, dibatalin, membatalkan, ngebatalin
pengembalian: retur, diretur, pemulangan
pengembalian dana: pengembalian uang, uang kembali, dana kembali, bayaran balik, pulangan wang
pendaftaran: daftar, mendaftar, registrasi, regis, berdaftar
verifikasi: verif, verivikasi, ferifikasi, diverifikasi, pengesahan
pencarian: carian
pembaruan: pembaharuan, perbarui, diperbarui, perbaharui, diperbaharui
pemblokiran: blokir, diblokir, terblokir, keblokir, dibekukan, bekukan, ditangguhkan, tangguhkan, disekat
penipuan: penipu, nipu, tipu, menipu, ditipu, ketipu, tertipu
peminjaman: pinjam, minjam, minjem, pinjem, meminjam, dipinjam
penarikan: tarik tunai, tarik saldo, pencairan
keterlambatan: telat, terlambat, molor, kelewatan
antrean: antrian, antri, ngantri, antre, mengantri
potongan: kepotong, terpotong, dipotong, pemotongan
langganan: berlangganan
komplain: komplen, komplin, keluhan, pengaduan, aduan
respon: respons, tanggapan, direspon, merespon, ditanggapi, maklum balas
pelayanan: layanan, pelayana, pelayananya, playanan, servis
layanan pelanggan: pelayanan pelanggan, khidmat pelanggan, perkhidmatan pelanggan, pusat bantuan
ongkir: ongkos kirim, biaya kirim, biaya pengiriman
gratis ongkir: free ongkir, bebas ongkir, geratis ongkir, gratong, gratis ongkos kirim
harga: hrg, hrga
diskon: discon, diskonan, potongan harga
kuota: kouta, kuata, qouta, kwota
sinyal: signyal, sinyl
jaringan: jaringn, jringan
barang: brg, brang, brng, barangan
makanan: mknan, mknn, mkanan
uang: duit, duwit
penjual: pelapak, seler, peniaga
pengemudi: supir, sopir
ekspedisi: expedisi, ekpedisi, exspedisi, jasa kirim, jasa pengiriman
restoran: resto
nomor: nomer, nmr, nomor hp, nomer hp, no hp, nomor telepon
notifikasi: pemberitahuan
kata sandi: sandi, kata laluan
kualitas: kwalitas
foto: poto
ktp: ektp, e ktp
lokasi: lokasih
titik jemput: titik penjemputan, titik lokasi
cicilan: nyicil, cicil
kemasan: pengemasan, packingan, pembungkusan
tampilan: antarmuka, antara muka
sidik jari: cap jari
map: maps
`;

/** Set phrases that have no variants. */
export const MALAY_PHRASES = `
biaya admin, biaya layanan, biaya aplikasi, metode pembayaran, kaedah pembayaran, kartu kredit, kad kredit,
kartu debit, kad debit, masa aktif, paket data, paket internet, pelan data, mode gelap, kamar mandi, kolam renang,
rumah sakit, kartu keluarga, batas waktu, tempat duduk, bilik air
`;

export const MALAY_THINGS = `
absen, absensi, akaun, akses, akta, aktivasi, akun, alamat, antivirus, asuransi, bagasi, baki, bandara, bansos, baterai,
bateri, bensin, beranda, biaya, bil, bilik, bpjs, buku, bunga, bungkusan, butang, cabang, caj, cawangan, cukai, dana,
denda, deskripsi, diskaun, dokter, doktor, dokumen, dompet, duitnow, estimasi, etalase, faedah, fasilitas, fpx,
gambar, gangguan, ganjaran, garansi, grafik, gudang, guru, hadiah, halaman, helm, iklan, insurans, isyarat, iuran,
jadwal, jadual, jarak, jne, jnt, kad, kakitangan, kamar, kamera, karakter, kartu, karyawan, kasir, kasur, kategori,
keamanan, kebersihan, kebijakan, kecepatan, kedai, kelajuan, kendaraan, keranjang, kereta, keselamatan, klaim, kod, kode,
koin, koleksi, komisi, kompensasi, koneksi, konfirmasi, konten, kredit, kualiti, kupon, kurier, kurir, kursi, lagu,
laporan, layar, liputan, listrik, macet, materi, meja, memori, mesej, minuman, minyak, mitra, mobil,
motor, musik, mutasi, navigasi, nik, nombor, obat, ongkos, ovo, pajak, pakej, paket, parkir, pegawai, pekerja, pelan,
pelayan, pemandu, pembelian, pengajuan, pengaturan, penghantar, penyimpanan, performa, perjalanan, perkhidmatan,
peta, petugas, pinjaman, plat, poin, porsi, privasi, produk, profil, pulsa, qris, rangkaian, rekening, resi, resit,
riwayat, rute, saldo, sambungan, sarapan, sertifikat, sicepat, skrin, stok, spx, stasiun, suara, suasana,
tabungan, tagihan, talian, tambang, tarif, tempahan, tiket, token, toko, tol, tombol, transaksi, tunai, ubat, ukuran,
vaksin, wajah, wang, yuran, aturan, argo, bacaan, bahan, baju, bantal, berita, celana, desain, gaji, handuk, hidangan,
jahitan, jalur, kain, kantor, kapasitas, kecurangan, kelas, kembalian, klinik, komik, lampu, mainan, masakan, mesin,
novel, pakaian, penagihan, penanganan, penumpang, perpustakaan, resep, sanksi, sekolah, sepatu, surat, syarat,
tandas, tekstur, tugas, ujian, warna, warung, zona
`;
