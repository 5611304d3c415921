// Written by scripts/vocabulary/build.ts from word counts and WordNet. To correct a word, list it in a file beside this.
/*!
This software and database is being provided to you, the LICENSEE, by
Princeton University under the following license.  By obtaining, using
and/or copying this software and database, you agree that you have
read, understood, and will comply with these terms and conditions.:

Permission to use, copy, modify and distribute this software and
database and its documentation for any purpose and without fee or
royalty is hereby granted, provided that you agree to comply with
the following copyright notice and statements, including the disclaimer,
and that the same appear on ALL copies of the software, database and
documentation, including modifications that you make for internal
use or for distribution.

WordNet 3.1 Copyright 2011 by Princeton University.  All rights reserved.

THIS SOFTWARE AND DATABASE IS PROVIDED "AS IS" AND PRINCETON
UNIVERSITY MAKES NO REPRESENTATIONS OR WARRANTIES, EXPRESS OR
IMPLIED.  BY WAY OF EXAMPLE, BUT NOT LIMITATION, PRINCETON
UNIVERSITY MAKES NO REPRESENTATIONS OR WARRANTIES OF MERCHANT-
ABILITY OR FITNESS FOR ANY PARTICULAR PURPOSE OR THAT THE USE
OF THE LICENSED SOFTWARE, DATABASE OR DOCUMENTATION WILL NOT
INFRINGE ANY THIRD PARTY PATENTS, COPYRIGHTS, TRADEMARKS OR
OTHER RIGHTS.

The name of Princeton University or Princeton may not be used in
advertising or publicity pertaining to distribution of the software
and/or database.  Title to copyright in this software, database and
any associated documentation shall at all times remain with
Princeton University and LICENSEE agrees to preserve same.
*/

export const THINGS: string = `
aadhar aba abalone abb abbe abbey abc ableism abomination abortion abruptness abs absenteeism abstractionism
abstruseness absurdity abundance abuser abyss academia academics accent accenting acceptance accessibility accident
accolade accommodation accompaniment accomplice accomplishment accordance accountability accountant accounting
accumulation accusation accused acer achievement acid acidity acoustic acquaintance acquiring acquisition acreage
acronym acrylic activism activist actor actress actualisation actuation acuan adaptability adaptation adapter adaption
adaptor adblocker adbook addendum addict additive addon adek adh adharcard adherence adhesive adieu adios adit
adjective adjuster adjustment adminduk administration administrator admirer admission ado adobe adopter adoption
adrenaline adroitness advancement advent adventure advertiser advertizing advisability adviser advisor advisory advt
aeon aeroplane affair affinity afghan aficionado afiliasi afp afro afterthought agency agenda aggregation aggression
aggressiveness agility aging agreement agriculture agua ahem aide aimlessness air airbnb airbrush aircraft airdrop
airing airplane airport airtime aisle ajaib akhlak album alder alertness alesis alex alexander alfamart algebra
algoritma alibi alignment alipay allegation allergen alley allgood allocation allotment allowance alloy allure ally
alms alnico aloha aloneness alp alpha alphabet alterations altering althea altitude alto altruism alvarez amah amateur
amateurishness amateurism ambassador ambiguity ambo ambulance ameer amelioration amenities americanism amethyst amex
amigo amine amir amity ammo amnesia amorality ampeg amperage amplification amplifier amplitude analogue analyser
analysis analyst analyticity analytics anatomy angkuh angling ani anil animasi anime anionic anjlok anjuran ankle
anlage annotating annotation announcement announcer anomalies ans ant antagonist ante antenna anthem anther antifa
antisemitism antonym apartheid apartment apex apology apostrophe apothecary apotik apparatus appeal appearance
apperance applause applepay applicant applicator appointment apportioning appreciation approaching approval approving
approximation apron apse aqua aquarium arbitration arc arcade architect architecture archive archtop argent arguing
argument aria arianism aridity arithmetic armada armature arming armpit army aroma arrangement arranging array arrival
arriver arrogance arrow arse arsenal arsenic art article articulation artist artwork arum asean asexuality ash asio asp
aspek aspirant aspiration ass assassination assault assembling assembly assertiveness assessment asset assiduity
assigning assignment assistance association assortment assumption assurance aster asterisk astrology astronaut atar
athleticism atitude atom atp atrocity attache attacker attendance attendant attendees attending attenuation attenuator
attestation attic attire attorney attraction audience audiobook audiophile auditor auditorium auk auntie aunty
austerity authenticator authenticity author authorisation authoritarianism authority authorization autism autobot
autocorrect automat automation automobile availability avalanche avatar avenue aviation avoidance awakening award
awarding awareness awfulness awkwardness awl axe ayatollah baa babe babel babysitter babysitting bacca bachelor
backbone backdoor backdrop backend backfire background backgrounding backlash backlight backlog backpack backpacker
backpacking backplate backrest backside backspace backstory backwash backyard badan baddie badge badgering badminton
badness baffled baggie baiting bajet baker bakery baking balancing bale balesan balkiness ball balladeer ballot
ballpark bamboo band bandaid bandit bandleader bandwagon banging banjo banker banner banning banns banter bard barf
bargaining baring baritone bark barker barkot barman barn baron barrage barrel barrier barring bartender basah bascule
baseball basement bash basket basketball basreng bass bassist bassman basso bastard batch bath bathing bathroom batik
batman batre batting battle battleground batwing bay baya bayat bayou bazaar bazar bbs beach beacon bead beak beam
beanstalk beard beater beating beau beaut beauty becak beck bedding bedrest bedroom bee beech beehive beggar begginer
begum behavior beheading behemoth beige belching believer believing belittling bell belok belt bench bendability bender
beneficiary benifit benjamin benny benzene bequest berg berk beryllium besaran bestfriend bestiality bestseller beta
betrayal betterment bey bharatpay bias bickering bicycle bidder bidding biggie bigot bigotry bigsby biker billboard
biller billet billionaire billy binary binder binding bine bingo bio biodiversity biology biro birokrasi birthdate
birthing bise bishop bistro bitchiness bitcoin bitmoji bitrate biz blackboard blackening blackface blacking blackjack
blackness blacktop blade blandness blanket blanko blaring blaster blaze blemish blending bling blitz blizzard
blockbuster blockchain blocker blog blogger blokiran blonde blood bloodline bloodshed bloomer blooming blossom blower
bluegrass blueprint bluestocking bluetick bluff blunder blurb blurriness boar board boarder boarding boasting boat
boating bobble bobby bod bodybuilding boilerplate boiling boldness bollywood bolo bolti bombardment bomber bombing
bombshell bonanza boncos bond bone bong boogie bookcase bookingan bookkeeping booklet bookmark bookshelf bookstore
bookworm boomer booster boot booth bootlegging booty bop border borderland borough borrowing botol bottle boucle bouffe
bough bounciness bouncing boundary bounty bourse bouzouki bowing bowl bowling bowstring boxers boxing bozo bpay bpi bra
bracing bracket bragging brahmin braiding brainchild brainier brainstorm brainstorming brainwashing brake branch
branding brass brazenness breach breadth breakable breakdown breakout breakthrough breakup breast breath breathing
breech breeding breve brevity brewing bribe brick bricklaying bride bridge briefcase briefing brig brigade brightness
brill brilliance brim brimo brio britches brittleness broadcast broadcaster broadcasting broadening broker brokerage
bronco brood brook brow brushing brutality brute bubble bucket budding budget budi buff bugger builder building buildup
bulb bulk bulkier bulkiness bulla bullet bum bumper buna bundle bundling bungee bungkus bunk bunny bunt bur burbs
burden burdock bureau bureaucracy burg burner burr burying bus bush businessman businessmen buss buster butcher
butchering butler buttery buyout buzz buzzer byproduct cab cabin cabinet cacophony cactus cad cadence cafeteria cage
cahaya cakewalk calamity calculation calculator calender caliber calibration calibre caliper callback caller callouses
callousness calming calmness calving cambridge camo camp campaign camper campfire camping campus canal canare candidate
candle cane canfield caning cannabis cannon canon canvas canvassing cap capability capacitance capacitor capacity
capital capitalism capitol capo capsule captain caption captive cardboard career careerism carefulness carelessness
caret carica carnage carnival carol carousel carpal carpenter carpet carpeting carping carriage carrier carting cartoon
cartridge carvin carving cashier casino casque cassette caster casting castle castomar cat catalog catalogue catalyst
catastrophe categorisation categorization category catering cathedral catholicism cattle causa cavalier cave caveman
cavity cay cbc cbr cdc cedar ceiling celeb celebration celebrity celerity celestion celfone cell cello cellphone
celluloid cellulose cement cemilan censoring censorship censure census center centering cer ceremony cerewet cerise
cero cert certainty certification cesspit cesspool cfc chad chain chainsaw chair chairman chaise chalk chalkboard
challenger chameleon chamois chanal changeling channel chap chapeau chapter chapterhouse char character characteristic
charcoal chargeback charity chart charter chased chassis chastity chatan chatbox chatroom chattering cheapness
cheapskate checkbook checkbox checker checklist checkmark checkmate checkpoint checkup cheek cheep cheer cheerfulness
cheering cheesecloth chef chemicals chemist chemistry chen chequebook cherub chest chewing chick childishness chiller
chime chin chino chip chipboard chipping chit chive choir cholesterol chooser chopstick choral chore chorus chou chow
christening christianity chromacast chrome chromebook chromecast church chute cia ciao cibil cid cigar cigarette cim
cinch cinema circuit circuitry circulation circumference circus cis civilisation civility civilization clamoring clamp
clangoring clannishness clapping clarification clarinet clarity claro clash classification classmate classroom clause
claw clawhammer clayton cleaner cleanup clearness cleric clerk clerking cleverness cliche cliché clientele cliff
cliffhanger climax climbing clincher clinic clip clipboard clipper clipping clique clock clon clone cloning closet
closure cloth clothes clothing cloud clouding clout clover clown clowning club clubhouse clumsiness cluster clustering
coach coaching coast coaster coastline coat coating cobalt cobra coca cocaine coco coda coder codex coding coffin cog
cohort coincidence coinph coinspro coke coklat col coldness collaboration collage collar collectable collectible
collection collector college collusion colony coloration column coma comb combat combination combing combining combo
comeback comedian comedy comer comforter comma command commander commentary commercialism commie commission commitment
committee commodity commonality commonwealth communication communicator communique communism community commutation
commuting comp compactness compass compendium compensation competence competency competitiveness competitor compilation
compiling complement completion complexion complexity compliance complication component composing composite composition
compounding comprehension compressing compression compressor compromises compulsivity computation computer computing
concealing concentration conception conceptuality concert concerto concierge conciseness conclusion concrete
concurrence condensation condenser condensing conditioner conditioning condo condom conducting conductivity conductor
cone conference confession confetti configuration confirmation conflict conformity confrontation congregating
congregation congress conjunction conjuring connector connoisseur connotation conquest consciousness consent
conservatism consistency console consolidation conspiracy constable constellation constitution construction
constructiveness consultant consultation container contender contest context continent continuation continuo contour
contraceptive contract contractor contraption contribution contributor controller controversy convention converging
conversation conversion converter convertible convexity conveying convo cony cooking cooldown cooler cooling coon coop
cooperation coordination coordinator cop copier copilot coping copper copy copycat copyright coral cord cordiality cork
corner corp corporation corporeality corral correction correctness correspondence corridor corroding corruption cosmos
costa costume cot cotton couch council counseling counselling counsellor countdown counter counteroffensive counterpart
counterweight county coupe coupler coupling courage courtesy cove covert cow coward cowboy cowling cox coyness cpu crab
crackdown cracking crackling craft craftsmanship crapshoot crassness crate crawling craze creaking creamery creaminess
creation creativeness creativity credcoins credential credibility creditsos creditworthiness creed creek creeper
creeping crest crew crib cricket crime cringey crispness cristal criteria critic criticism croaking crocheting crock
cromebook cronyism crop crossbreed crossing crossover crowd crowing crp crt crucible crud cruelty crunchbox crusher
crybaby cryptocurrency cse ctc cub cubby cubism cue cuff cul culprit cult culture cum cup cur curation curb curbing
curbside curiga curiosity curling currency curriculum cursive cursor curtain curtness cushioning cusp cuss customercare
customisation customization cutaway cuteness cutlery cutout cutter cybercrime cyberpunk cyberspace cyborg cycling
cymbal cynic dadaism daddario daddy dagangan dail dairy daisy dale dalih dalo dama damage dame dampak dampening damper
dampit dancer dancing dandy dangling dapatin darkmode darling dasher dashpass database dateline datum daybed daycare
daydreaming ddc ddi ddt dea deactivation deadening deadness dealbreaker dealer dean dearest deb debacle debate debtor
debugger debunking debut decathlon decay decency deception decisiveness deck declaration declivity decoration
decorativeness dedication deduction deed deepening deer defamation default defence defender defense defensiveness
deference deficit defining definition degeneration degradation degree deity delegating deletion deli deliverable
deliverance deliveryman dell delrin delta demander demerit demo democracy demographic demolishing demolition demon
demonstration demonstrative demotion denial denim denomination denseness density department departure dependability
depicting depletion deployment deposition depot depravity depressive depth derivative dervish descent description
designation designer designing desirability desk desktop desperado destinasi destiny destruction detailing detecting
detection detective detector determination deterrent detractor detriment deville devoir devotee dew dexterity dhal
diabetic diagnosing diagnosis diagnostician diagnostics diagram dialect dialectic dialog dialogue dialysis diameter
diamond diapason diaper diaphragm diary diaspora diatom diblg dichondra dick dickens dickey dictaphone dictation
dictator dictatorship dictionary dictum diehard diethylstilbestrol dieting differential differentiation differentiator
diffraction diffusion digger digging digitalization digitizer dignitary dignity digrabfood dika dilation dilemma
diligence dilution dimap dime dimension dimensionality dimethylglyoxime diminution dimmer dimwit diner ding dinghy dink
dinosaur dioxide diploma diplomacy diplomat dipole dipper direction directionality directive directivity director
directory dirt disadvantage disappearance disapprobation disarmament disarray disassembly disbelief disbursal
disbursement discernment discharge disciple discipline disclaimer disclosure disco discomfited discontinuance discourse
discrepancy discrimination discussion disenfranchisement disengagement disguise dishonesty dishwasher dishwater
disillusionment disinfectant disinformation disinterest dislocation disloyalty dismemberment dismissal disobedience
disparagement disparity dispassion dispensary dispensation dispenser dispersal dispersion displacement disposal
disposition dispossession disqualification disruption dissection dissemination dissension dissent dissenter disservice
dissipation dissociation dissolution dissolving distance distension distillation distinction distinctness distortion
distribution distributor district disturbance ditch ditto diva divergence diversification diversion diversity
divertimento divestiture dividend divider diving divinity division divorce dna doc dock docking doctor document
documentary documentation dod doddle dodging doe doer dog doge doggy doh doi doj dole doll dolly dolphin dominance
donation dongeng dongle donkey donna doob doodle door doorbell doorman doormat doorstep doorway dopamine dork dossier
doubling douche dove dowel doweling downer downturn draft drafting dragon dragonfly dragonpay drain drainage drama
draper drawer drawstring dreadnaught dreadnought dreaming dreamworld dreck dreper dress dresser drier drifting drilling
drinking dripping drivel driveway drone drool dropdown dropout dross drug drugging drumbeat drummer drumming drumset
dryer drywall dubbing ducking duct duel duffel duffer duffle dug dugaan duke dulcimer dullness dumbness dummy dumper
dumping dumpster dung dungeon duplication duplikat dura dust dustbin duty dvd dweller dwelling dyeing dynamite dynamo
dzolim eagle ear earbuds earner earphone earpiece earring earth earthling earthworm easing ebbing ebony ebow
eccentricity ecclesiasticism eci ecliptic economics economy ecosystem ecq ecru edging edirol edition editor editorial
education educator efektifitas efesiensi effectiveness effectivity efficacy effluent efisiensi egalitarianism egghead
egois egotism ekspress ela elaboration elasticity elbow elder elec election electrician electrode elegance elephant
elevation elevator elf eligibility elimination eliminator elite elixer ell embargo embracing emergency emery emirates
emoji emoticon emotionalism emotionality empati emperor emphasizing empire empiricism employee employement employer
empowerment empress emptor emptying emulator enclave enclosure encoding encouragement encyclopaedia encyclopedia
endeavor ending endorsement enemy energizing energy enforcement engagement engineer enhancement enjoining enlargement
enlisting enormity enquiry enrollment enrolment ensemble enterprise entertainer enthusiast entitlement entourage
entrance entrepreneur entry envelope envisioning envoi epidemic episode epitome epoxy epub equality equalization
equalizer equanimity equating equation equator equipment equipping equity eraser ergonomics ern erotica errand
escalation escapism escrow espionage esprit essay essayer essence esthetics estimation etcetera etching etf ether
ethereum ethernet ethic ethnicity ethos etiquette euphemism eureka eutectic evaluation eventuality evergreen evolution
ewalet exaggeration exam examination excelsior excess exchanger excitability exclaiming exclamation exclusiveness
excrement exec executing execution executive executor exercise exercising exorcism exp expansion expansiveness expat
expedition expelling expending expenditure expense experiment experimentalism experimentation expert expertise
expirence expletive explication exploitation exploiter exploration explorer explosion exporter exporting exposure
expression expressiveness extender extendo exterior extortion extraction extremism extremist extremity eyeball eyesight
eyesore eyewash faa fabrication facade facelift facets facilitator facility facsimile faction factory faculty fad
faders fading faeces fairness fairy fairytale faith faker fakir falcon fallacy fallout faltering famcard famcoin
familiarity famload fampay fanatic fanaticism fanbase fancier fandango fandom fanfics fanny fantasy farce farewell farm
farmer farming fart fascism fasteners fastening fastfood fasting fastness fate fatness fatso faucet favoritism
favouritism fax fay fbi fca fcc fcs fda fdic feasibility feast feasting feat feather febret feces fecundity federation
fediverse feeding felicia felicity fella femininity feminism feminist fence fencing fender ferocity fess festivity fet
fevret fiancee fiancé fiasco fiat fiction fidelity field fielding fiend fierceness fig fighter fiksi file filename
filing fille filler filly film filming filsafat filth finale financier financing finder fineness finesse fingerboard
fingering fingernails fingerpicks fingerprinting finisher firebox firefighter fireman firewall firing firmness firmware
fisc fisher fishing fishman fist fitness fitter fiver fixer fixture flab flag flagging flagship flair flame flamenco
flamingo flange flanger flannel flapping flashback flashcard flasher flashiness flashlight flathead flatness flattery
flattop flea fleece flesh flexibility flimsiness flirting flock flood flooding floor floorboard flooring floppy flora
flow flower flowerbed flowering flowing floyd fluctuation fluency fluff fluid fluidity fluidness fluke flute fluttering
flyer foam focusing focussing fodder foe fog foible foil folder folding folio follower followup folly foolery
foolishness footage football footprint footrest footswitch foraging foram foray forecasting foreclosure forefinger
forefront foreground foregrounding foreigner forerunner foresight forest forethought forgetfulness fork form formalism
formality formation formative formatting formula formulation fort forte fortnite fortune forum forwarding foryou fosse
fossil fostering fostex founding fount fox fps fraction fragility frame framework framing franchise frankness
fraternity fraud fraudster freak freckle freebie freecharge freeing freelancer freestyle freeware freezer fresco
fresher freshman fretboard fretwork frickin fridge friendlist frills frog frolic frontier frost fruit fruitfulness
frying ftc fuck fuel fugitive fuji fulltone functionality fund funeral funnier fur furniture fusion futility fuzz
fuzziness fws fyp gab gable gadfly gadget gaenak gage gajih gala galak gale gallery galvanism gam gambler gamechanger
gamification gamin gamma gander gangsta gangster gap garage garb garden gardening garment gasket gaslight gassing gat
gate gateway gathering gator gatt gaudiness gaur gazebo gdp gearing gecko gedung geek gel gelding gender gene generator
generosity genesis genocide genre genus geography geometry germ gestapo gesture getaway ghb ghetto ghost gia gibberish
giddiness gig gimmick gimmickry giro girth gist git giveaway givenness giver giveway gizmo glamour glance glass glen
glibness gliding glimmering glimpse glob globe gloss glove gluttony gmail gmitin gnp goat gob goddess godin godlyke
godsend godspeed godzilla gofood goldmine golf golfing gomart gong goo goodby goodwill goofood googlemaps googlepay
googleplay gook goon gooner goop gop gopay gopaylater gopayleter goride gorilla gosend goshop gossip gossiping gourmet
governance governed governess government goy gpay grabber grabbike graber grabfood grabike grabmart grabnow grabpay
grading graduation graft grail grain graining grammar grammer grandbabies grandfather grandmaster granny granularity
graph graphite grappling grasping grass grating gratuity graveyard gravity grazing grease greatness greedier greediness
greenback greenness greenpeace greenwood greeting greget gretsch greyness grid griffin grill grilling grinding grinning
grit grizzly grommet grooming grosir ground groundbreaking grounding groupchat growling growth grumbling gscore guage
guano guarantee guaranty guardian gucci guessing guesswork guidance guideline guild guinea guise guitalele guitar
guitarist guitarlele gulf gully gulo gulping gun gunk gust gutter gym gymnastics gyp habitude hack hacker haft hag
haiku hair haircare haircut hairdresser hairline hairstyle halangan haleem hall hallelujah hallmark hambatan hame
hammer hammerhead hammering hamming hamster handbag handbook handiness handler handout handset handshake handshaking
handwriting hanger hangman hangout hangry hap hardness hardware hardwood hardwork harem harlequin harley harmonica
harmonics harmonist harmonizer harmony harp harrasment harshness harvesting hashtag hastag haste hatching hater hauling
hauteur haven havoc haw hawker haystack haze hazel hazzle hcg headband header headline headphone headpiece headquarters
headset headstand headstock healing healthcare heap heartbeat heartbreaker heat heath heating heaviness heaving heel
heftiness height heirloom helicon hellraiser hellscape helmet helpdesk helpfulness helplessness helpline hem hemisphere
henti hepatic herco herd heredity heretic heritage hermit heroine heroism hesitation heterosexual hex hiatus hick
hickory hideousness hierarchy highlighter highlighting highschool highway hijab hijacking hike hiking hikmah hillbilly
hind hindrance hindsight hinduism hinge hip hipster hiragana hiss hissing hitter hive hoarder hoarding hobbit hobby
hobbyist hobo hockey hod hodgepodge hoe hofner holder holdup hole holla hollering holly hollywood holocaust hologram
hombre homeland homeless homemaker hometown homework homily homogeneity homophobia homosexual homosexuality honesty
honeytone honky honoring hood hooking hookup hoop hoopla hooray horizon horn hornet horse horticulture hose hospice
hospital hospitality host hostage hostel hostess hostility hotdog hotmail hotness hound housebreaking housekeeping
housemate housewife housing hoverboard howdy howler howling hoya hub hubungan huck hue hugging hukuman hula hulk
humanism humanoid humbucker humidifier humility humming hummingbird humor hungover hunter hunting hurrah hurricane
huruf husk hut hybrid hydroxychloroquine hygrometer hyperbole hyperlink hypertensive hyphen hypocrisy hypocrite ibarat
icc iceberg icepick icicle icing icon ida idealism identification identifier identifikasi identity ideology idf idiocy
idleness idling idol ifc iga igg ignorance iis ilk illegality illuminati illusion illustration illustrator ilmiah ilo
imac image imagery imagination imaging imam imbas imdb imitation immensity immersion immigration immorality immortality
immovable impairment imparting impedance impediment imperialism impersonation impinging implementation implications
importance importer importing importunity imposition imposter improvisation impurity inability inaccuracy inadequacy
inanity inappropriateness inbox inc incapability incarnation inception incharge incitement inciter inclining income
incompetency incorporation incorruptibility incurring indecisiveness indefinity indestructibility indexing indication
indicator indie indignity indikasi individualism individuality indoctrination indomart inducing indulging industrialism
industry inefficiency ineptitude inequality inertia inevitability infant infidelity infinitive inflation inflow
influence influencer influx infomercial infotainment infrastructure infringement ingenuity ingredient ingress inh
initialization initiative injection injustice ink inkling inn innocence innovation innuendo input inquest inquiry ins
inscription inscrutability insentif insertion insider insight insincerity insistence insisting inspection inspector
inspiration installment instalment instapay instilling instinct institution instruction instructor instruksi instrument
instrumentalist instrumentality insurrection intake integrating integration integritas intel intellect intelli
intelligence intelligibility intellitouch intension intensity intent intentness interaction intercom intercourse
interference interior intermediary internship interoperability interphase interpretation interpreter interpreting
interrogative interruption intervention interview intimacy intimation intimidation intolerance intonation intrigue
intro introduction intrusion intrusiveness intuition invasion invention inventor inventory inversion inverter
investigating investigation investment investor invisibility invitation involvement iol ion iou ipad ipo ipod ipv ira
iriffport irig iron ironing irony irregularity irreproducibility irresponsibility irrigation irs isend ishu islamism
islamophobia islander isle ism isn issuance issuer issuing istilah italic itching iteration itinerary itungan ivory ivy
jabbing jacket jade jag jaguar jailbreak jammer jamming janky jargon jasmine jaw jawan jazzmaster jean jeep jellyfish
jemputan jendela jenius jerking jest jet jetpack jewellery jewelry jig jiggle jihad jimi jinni jitter jock joker jot
journal journalism journalist journey journeying jpeg judaism judgement judging judgment jug juggling juju jujutsu juke
jumper junction jungle junkie junky junto jurisdiction jury justice justification justness kadaluwarsa kaitan kale
kalimat kangaroo kanji kapitalis kappa karaoke karate kardashian kardus kargo karma kastemer katalog kazoo kea
keaplikasi kedriver keeley keenness keeper keju kekantor kemendagri ken kendal keno kepenjual kernel kertas kesah
kesemua key keyboard keyboardist keyhole keypad keyser keystroke keyword khat khaya khesari kicker kiddo kidnapping
kidney kindergarten kingpin kiosk kissing kit kitchen kite kitty kkk klasik klutz knee knife knight knitting knob
knocking knockout knot kolektor komenan komplainan konsekuensi konsep kook koordinasi korg koto kriteria kronologi
kuantitas kuburan kuliner kusus kutipan kylie kyser lab label labor labour labyrinth lac lacquer lad ladybug laguna
laity lake lamb lamp lan lance lancer land landfill landing landline landlord landmark landscaping lane lanikai
lanjutan lap lapel lapping lapse laptop lark laser lashing lass lat lateness latex laughter launcher laundering laundry
laungage laurels lav lava lavalier law lawas lawn lawsuit lawyer laxness layer layman laziness lcd lcm leaching leader
leaderboard leadership leaf leafing league leaner leaping leash leather leavening lebihan lector lecture lecturer
lecturing led ledger leech lefty legacy legalese legality legging legibility legislation legitimacy lego lei lem lender
lending length lengthening lens lense leopard lesbian lesbianism leslie lessening lethality letter lettering lettuce
leveling lever leverage leveraging lexicon ley lgb libel liberal liberalism liberation library license licking lien
lieu lifesaving lifestyle lifter light lightening lighter lightning likelihood likeness lilo lily lime limitation
limiter limo lineage lineman lineup ling lingering lingkaran lingua linguist linguistics lining lino linseed lint
lioness lip lipstick listener listing litany literacy literalism literalness literature lithium litter livelihood
liveliness liveness livestream lizard llama loader loafing loaning lobby lobbyist lobe lobularity locale localisation
locality localization locating locator loch lockdown locker lockout lockscreen lode lodging logarithm loge logic
logistics logistik logo lolly loncat longhorn lookout lookup loon loony loop looper loophole looping loosening loot
looting lore lorong lotion lotte lottery lotto lotus loudness loudspeaker loveliness loveones lowercase loyalty lube
lubricant lucidity lucy ludo luge lulu lumber lumbering luminosity lump lunchbox lunching lung lurus luster lute
luthier luxury lyric lyricist mac macaroni macbook machine mack macro madame madder maestro mafia magazine maggot magi
magnesium magnet magnetism magnification magnifico magnifier magnitude magsend mahogany maid maiden mail mailbox
mailing maimed mainframe mainland mainstay maintainance maize makeover maker makeup malarkey maleness malfunction malik
malingering malware mambo mamma management manager mandala mandarin mandate mandolin mane maneuver maneuverability
manfulness manga manger mangkal manhasset maniac manifestation manila manipulation manji mankind manoeuvre manor
mansion mantel mantis mantra manufacturer manufacturing manuscript marathon marauder marble marbleizing marcel marcher
marching marcus mare marginality maria mariachi marijuana mariposa marker market marketplace marking markup marque
marquee marshals marxism masang mascot masculinity masjid mask masking mass massager massal massanger masse mastercard
mastering masterpiece mastery matahari matchmaker mater math mathematician mathematics mating matrix matt matting maw
maxi maxon mayhem mayor maze mbok meadow meaningfulness meanness measurement measuring mechanic mechanism medal
mediator medication medicine mediocrity meditation meed meeting megalomaniac mek mekanisme melanin melioration melissa
melodrama melody meltdown melting membrane meme memorabilia memorandum memorial memorisation memorization menarche
mensch menstruation mentality menthol mentor meow mercenary merchandise merchandising mercury mercy merger merging
merit mermaid merrymaking mesa meshing messenger metabolism metadata metalheads metallica metaverse mete meteor
meteorology meth metic metrics metronome metropolis mezzo mic mica microorganism microphone microphoning microscope
microtransactions microwave middleman middy midpoint midrange midst migration mike mileage milestone mill
millenarianism millionaire milo mina minden minder mindfulness mindset minefield miner mineral ming mingling miniature
minidisc minimalist mining minions miniplayer minister ministry minium mink minority miracle mire mirror misalignment
misbehavior miscommunication misconception misdeed misfortune mishap misheard misinformation mismanagement mismatch
misnomer misreading misrepresentation mission missive misspelling misstep mist mistaking mistreatment misunderstanding
mitigation mitt mitten mixer mixture mixup moa moat mob mobility mobiwik mocha mockery mockingbird model modeler
modeling modeller modelling modem moderation moderator modernism modernity modernization modification modifier
modulation module moistening mojo mojomojo molding moll molly molt momentum momma mommy monetisation moneymaking
monitoring monk monkey monosyllable monster monstrosity monte moolah moon moped morality mortality mortar mortgage
mosaic mosque mosquito moss mot mote moth motion motivasi motorbike motorola motorway motto mountain mouse mouthpiece
movement mover movie mpin mps msb muatan mud mufti mullard multimedia multiplayer multiplication multiplicity
multiverse mumbling mummy munchies municipality murder murmuring mus musa muscle muser museum mush mushroom musician
musing muskrat mustache mustang mutilation muttering mya mystery myth nad nagi nagih nagsend nagsesend naif nail naja
nalar namesake naming nanny nanoweb nape napkin nara narration narrative narrator narrowing narrowness nasabah nasdaq
nasib natation nation nationalism nationality naturalism naturalness naughtiness navy nawab nay nazism nearness neck
necklace needle neem negligence negotiation neighbor neighborliness neighbour neobank neodymium neon neoprene
neoromanticism neotech nepotism nerd ness nest nestling networth neutralism neutrality neve newbie newcomer newness
newsbreak newsflash newsletter newspaper newsreel ngaret ngater ngatur ngeyel ngira ngirimin ngo ngomel ngutang niatan
nib niceness nickel nickelodeon nickle nickname nicotine nicu nightclub nihilism nij nim nintendo nitrocellulose nob
nobility noisiness nombok nomenclature nomination nominee nonfiction nongkrong nook nose nosedive notabene notability
notary notation notebook notepad notion noun nova novelty novice npc nro nsa nsf nuance nude nugget num numbering
nurani nursery nursing nut nutrition nutshell nyamanan nyariin nyawa nyesek nyetir nyiapin nylon nyse oak oas oasis
obesity objection objective objectivity obligation obliger obrolan obscenity obscurity observation obsessive obsidian
obsolescence obstacle obtrusiveness occupation ocean oculus oddball oddity ode odor offence offense office officer
offspring oil oksbi ola oled olympics ombudsman omega omission omnivore omongan omset oneness onespot oni onlyfans
onset onyx oomph opacity opener openness opera operasi operasional opponent opportunism opposition oppression
oprasional opsional optics optimisation optimization orbit orchestra ordeal orderer orderliness ore organ organisation
organization organizer orientation origin originality oscillation ousting outback outboard outbreak outfit outgoings
outing outlet outlook output outreach outsider ovation oven overage overdraft overdub overeating overhang overheating
overkill overlord oversight oversimplification overstatement overtaking overtone overuse overview overworking
ovopaylater owl owner ownership oxidation oxygen oxymoron paba pacar packet pad padding pagan paganism page pager
paging pahala pail painter painting pairing pajamas palace palatability palate palette pallette palm palomino pampering
pamphlet pan pancard pandamart pandapay pandapro pander panduan pane paneer panel paneling panelty panorama panting
panty pantyhose pap paper paperback paperclip paperweight paperwork parable parade paradise paragon paragraph
parallelism parameter paraplegic parasite paratha parchment paring parish park parlor parody parole parolee parrot
parson participant participation particle parting partisan partisanship partner partnership party pasha passado passage
passbook passenger passiveness passivity passport paster pastime pastor patch patching patent path pathfinder pathway
patio patriot patriotism patrol patronage patten paucity pavan pave pavement pavilion paving paw pawn pawnshop pax
payables payback paycheck paye payee payload paymayacare payoff payout paypal paypoint payroll payslip pbs peacekeeping
peacock peal pealing peanut pearl peasantry peavey peavy pebble pecel peculiarity pedalboard pedaltrain peddling
pedestrian pedigree pedoman pedophile pedophilia peek peeling peforma peg pegangan pejabat pekan peke pelabuhan pelacak
pelaksana pelaku pelayananan pelecehan pelepasan pelting pelvis pemain pemaksaan pemanfaatan pemantauan pemasangan
pembagian pembahasan pembatas pembawaan pembekuan pembelajaran pembenahan pemberhentian pembersihan pembiayaan
pembicaraan pembodohan pembohongan pemborosan pembukaan pemecahan pemeliharaan pemenang pemerasan pemeriksaan pemetaan
pemikiran peminat pemrosesan pemulihan pemutusan pen penagih penalty penampilan penangan penasaran penataan pencaharian
pencahayaan pencatatan pencegahan pencerahan pencil pendant pendukung penelitian penempatan penemuan penentuan
penerapan penerbit pengadaan pengaktifan pengalihan pengamanan pengancaman pengangguran pengarahan pengarang pengaruh
pengawasan pengelola pengelolaan pengenalan pengendara pengerjaan penggabungan pengganti penggantian penghapusan
penghargaan penghematan penghuni pengikut pengingat penginstalan pengobatan pengoperasian pengumpulan pengunjung
pengurangan pengurusan peninjauan penis penjadwalan penjajahan penonton pension pensioner pensiunan penthouse penularan
penulisan penundaan penurunan penutupan penyakit penyalahgunaan penyampaian penyebaran penyediaan penyempurnaan
penyesuaian penyiapan penyusunan pep peralatan perawatan perbandingan perbaruan perbuatan perbulan percakapan
percepatan perception percobaan percussion perdagangan perdana perekonomian perekrutan peretasan perfecta
perfectibility perfectionism perfectionist perfoma performer perfume pergantian pergian perguruan perhari perhitungan
peri perilaku perintah periodical periodicity periscope perizinan perjanjian perjuangan perk perkataan perkiraan
perkuliahan perlakuan perlengkapan permanence permasalan pernyataan perolehan perorangan perpaduan perpanjangan
perpindahan perplexity perputaran persaingan persamaan persediaan persentase perseverance persiapan persistence
persoalan persona personality personalization personnel persuasion pertanggungjawaban pertanian pertimbangan
pertolongan pertukangan perusing pes pesananan pet petal peterson petition petroleum petticoat petting pharma pharmacy
phaser phenomena philippic phillipines philosophizing philosophy phonebook phoneme phonepay phonetics phonics
phosphorus photocopy photograph photographer photography phrase phrasing physicalness physics physique pia pianism
pianist piano piazza piccolo picker pickgaurd pickguard pickholder picturing pier piezoelectricity pig pigeon piggy
pignose pilgrim piling pill pillar pillow pilot piloting pincer pincode pine pinhole pinkie pinky pinnacle pinning
pinot pinstripe pinto pinwheel pipe pipeline piping piracy pirate pissing piste pistol pit pitchblack pitching pittance
pitting pixie pizzazz pizzeria placebo placement placer plagiarism plaid plait plane planet plank planner plant planter
planting plaque plaster plasticity plate plating platonism platter playacting playbook playboy player playground
playstation plaza pleading plectrum plethora pliers plodding plosive plot plowing ploy plugin plumbing plumpness
plywood poa poaching pocketbook pod podium poem poet poetry pointer poker poking pole police policeman polisher
politeness politician polyester polymer polypropylene polytune polyurethane polyweb pom pompousness pond pong pongo
pony poof pookie poon pope poppy popularism popularity population populism porch pornography porosity porta portability
portal porte porter portfolio portraying poser posing positioning positivism posse possession possum postage postbox
postcard postcode poster posterity posture pot potassium potentiometer pouch pounding powder power powerbank
powerfulness powerhouse powerlessness powerups ppk ppp practicality pragmatism prairie praktek pram prang prayer
preacher preaching preamp preamplifier precaution precedent precision precursor predator predecessor predictability
prediction preface prefect prefix prejudice prelude premise prep preparation prescription presentation presentness
preservation president pressure prestasi preteen pretense pretext prettiness preventative prevention preview prey
priest prilaku primetime priming primo primping prince princess principle prinsip printer prison privet privilege prize
probability procedure proceeding processor prodding prodigy producer production productivity prof profanity profession
professionalism professor proficiency profiling profit profitability profiteer profundity programer programing
programma programme programmer programming progression progressivism projection projector proliferation prom promoan
promocode promoter promptness prongs pronoun pronunciation prop property prophet propicks proposal proposer proposition
proprietary proprietor prose prostate prostitution protagonist protection protector protein proteksi protestantism
protocol proton prototype province provincialism provision prowess proximity proxy prude prying psa psycho psychology
pto pub publication publicity publisher publishing puffing puka puke puking puku puller pulsar pulse pulsing puma
puncak punchy punctuality punctuation pungli punishment punk pup puppet puppy purchaser purging purist purse pursued
pursuit pushiness puss pustaka pvc pwr python quack quadrupling qualification quantum quarry queen quenching query
quest questioning questionnaire quickening quickness quietness quilting quirkiness quitter quiz quizzes quotation race
racing racism racist rack racket racketeering radar radicalism radio radiology radius raffle rag raider rail railing
railroad railway rain rainbow rainforest rajanya rallying ramp rana ranch randomisation randomization randomizer
randomness range rani rank ransacking ransom ransomware rant rapidity rapist rapper rarity ras rat ratan ratchet
rationalism rationing rattling raving ray razor razorback rbc reactivation reactivity readability reader readout reaksi
realism realization realty reamer reaper rear rearing reasoning reassurance rebellion rebrand rebuilding recap
recaptcha receding receh receipt receiver recepient receptionist reciept reciever recipe recipient recklessness
reckoning reclining recluse recoding recollection recompense reconciliation reconnaissance record recorder recounting
recourse recovery recreation recruitment rectification rectifier recto recycling redelivery redevelopment redraw
redress redressal reducer reduction reed reef ref referee referendum referral refilling refining reflection reflector
reflex refocusing reform refrain refresher refrigerator refueling refuge refugee refusal regaining regeneration reggae
regime region registrar registry regularity regulasi regulating regulation regurgitation rehearing rehearsal reich
reimbursement reincarnation reinforcement rejection rekanan relativity relaxation relegating relentlessness reliance
relic religion religiousness relinquishing reliving reluctance remaking rematch remedy remembering reminder remise
remittance removal remover rencana rendering rendezvous renewal renovation rental renter renting reordering rep
repairman repercussions repertoire repetition rephrasing replacement replica replika reply reporter repositioning
repository representation representative reproducibility reproduction reptile reptilian republic repurchase reputasi
requisite res resale research researcher reseler resend reshuffle reshuffling residence residency resident residue
resin resistance resister resolution resonance resonator resourcefulness respecter responder response responsiveness
rester restitution restlessness restraint restriction resubscribe resume retailer retailing retainer retaking rete
retention retentiveness rethread retina retiree retraction retraining retreated retribution retrieval retro retrospect
retrospective retweet reunion revelation revenge revenue reverb reverend reversal reversibility reverting revising
revision revival revolt revolution revolver rewording rewriting rezeky rhetoric rho rhyme rhythm rib ribbon riddance
ridiculousness riding rifle rift rig righteousness rightness rigidity rigors rilievo rill rime rincian rindu ringer
ringtone rink rinsing riot ripening ripple rise rite ritual rivalry river rizki rizky rizz road roadblock roadie
roadmap roadside roaring robbery robin robustness rockabilly rocker rocket rodent rodeo rogue roku role roleplaying
rollback roller rollout rollover rom romanticism rood roof roofing rook rookie roommate roomy rooster root rooter
rooting rope rosa rosewood rosin roster rotation rote rotting rotundity roughness rounder rounding roundness roundup
routine rover roving row royale royalty rubber rubbing rubric ruby ruck rudeness ruf ruff rug rugby ruggedness ruiner
ruler ruling rumble rumbling rummy rumor rumours runaround rundown runner rupay ruse rushing rusting rustling
ruthlessness ryt saber sable sabotage sack sacking saddle safebox safekeeping sage saham sailing saingan saint salaam
salary sale salesman salesperson salinan saliva sally salon saloon salt salting salve salvo sam samba sambel sameness
sample sampler sampling sanctity sand sandbox sander sandpaper sansamp santander sapling sarcasm saree sas sass sassing
sastra satanism satelit satellite satin satpam satuan saturation savageness savouring saxophone sayonara scaffolding
scalability scaling scamer scandal scaner scanner scape scarcity scene scenery sceptic scepticism schecter scheme
schism schlep schmuck scholar scholarship school schooling schubb scientist scoffing scolding scooter scope score
scoreboard scorer scoring scouring scouting scrabble scrap scraping scratchcard scratchiness scratching scree
screeching screening screenlock screwdriver screwing script scrivener scrotum scrubbing scrutiny sculpture scum scumbag
sdcard seafarer seagull sealant sealer sealing seam seaman seance seaport seatbelt seaweed seb sebalik sebenar sebener
sebisa secondo secrecy secretary sect secularism sedan seed seedbed seedling seeker seer segment segmentation
segregation seiko sejati sekira selanjut selebih selector selfie selfishness sellout semblance sembuh seminar sender
senggang sennheiser sensation sensationalism sensationalist sensibility sensing sensitivity sensor sentence
sentimentality senyum separator separo separuh sequel sequence sequencer seraph serbu serenity serialism series serif
serotonin serval servant serviceability servicing sesame sesend session seta setback setidak setoran sett setter
settingan settling seumpama severance severing severity sewa sewer sewing sexism sexist sexploitation sexuality shack
shading shadowing shaft shaker shaking shallowness shambling shamelessness shampoo shape shaper shaping shareholders
shareware shariah sharit shark sharper sharpie sharpness shaving shawarma shear shearing shebang shedding sheep sheeple
sheet sheetrock sheikh shelf shell sheller shelling shelter shenanigans shepherd sheraton shield shielding shifter
shill shim shipbuilding shipper shirking shirt shite shiv shocker shockmount shoe shoelace shoestring sholat shook
shoopefood shooting shootout shopaholic shopeefood shopeepay shopefood shopepay shopkeeper shoplifting shoppefood
shopper shore shortage shortcoming shortcut shortfall shortlist shortness shot shotgun shoulder shouting showdown
showman showroom showstopper shrieking shrilling shrillness shrinking shubb shucks shuffling shunning shutter sida
sidebar sidekick sideline sidewalk siding sierra sifat sifting sightseeing sigma signaler signaling signature
significance signified sika silhouette silicon silicone silk sill silliness silo silverware sim similarity simile
simplicity simplification simulation simulator sinfulness singer singleness singularity sinking sinning sinopsis siphon
sipil sis sissy sitar site sitta sizing skate skateboard skateboarding skating skeptic skepticism sketch sketchbook ski
skill skimming skin skirmish skirt skulking skull sky skydiving skylight skyline skyrocket slab slacking slackness slag
slain slander slapback slave slayer slaying sleaze sled sleeve slice slicing slicker slickness slider slideshow
slinging slipknot slippage slit slob slogan sloganeering sloop slope slot sloth slowdown slowing slowness sls sludge
smallness smartpay smartwatch smashing smear smelling smile smiley smoke smokehouse smoking smoothie smoothness smudge
smut snake snap snapchat snapdragon snapscore snapshot snapstreaks snare snark sniffer snip sniper sniveling snob
snooze snoring snot snout snow snowflake snp soaking soap sobbing soccer sociability socialising socialism socialist
sociality socializer socializing society sociopath sock socket soda sodara sofa softener softening softness soh sol
soldering soldier soldiering sole solemnity solicitation solidarity solidity solipsism solitaire soloist solvent solver
soma somatotropin somersaulting somme sonar song songwriter sonny sonority sophistication soprano sorority sorter
sortie sorting sot sou soulmate soundboard soundbox soundhole soundman soundstage soundtrack southernism sovtek spa
spaceship spaciousness spade spammer spanking spare sparer spark spatiality spaylater speakerphone spec specialist
speciality specialty specie specification specificity specimen speck spectraflex spectrum speculation speechlessness
speeding speedup spelling spelt spending sperm spesifikasi spice spike spine spinnability spinner spirit spirituality
spitting splashing splatter splicing splintering splitter splurge spoiler spoiling sponge sponsorship spontaneity spoof
spouse sprawling spray spraying spreadsheet spree sprig springiness sprite sputtering spying squad squatting squeezer
squeezing squier squire ssa sss stabilitas stabilization stabilizer stack stadium staginess staging staining stainless
staircase stairs stairway stakeholder stalker stalking stall stalling stamina stance standalone stander standpoint
staple starcaster stardust starter startup stash statement station stationery statistic statue stead steakhouse stealer
stealth steaminess steed steering stem stench stepson sth sticker stickiness stickler stiffening stiffness stifling
stigma stiker stile stillness stimulus stirring stitch stm stocking stoicism stone stoner stonewalling stool stopper
stopwatch storefront storey storm story storyline stove straightforwardness strain straining strait strand strangeness
stranger strangling straplock straplok strat strategi strategy stratocaster straw streamer street strength stretch
stretchiness stretching stricter strictness strike string stringer strip stripe striping stripping striving strobe
stroke stroking stroll stroller structure struktur strymon stub stubbornness student studio study stuffer stumping
stunt stupidity style stylus styrofoam subbing subdirectory subdivision subjectivity subline submarine submersible
submission subscriber subsidi subsidiaries substitute substitution subtlety subtotal subtraction suburb subway
subwoofer succession successor sucking suction suddenness sudoku sudut suede suer sufferer suicide suitability suitcase
suiting sulfur sulla summary sumo sun sunburst sung sunglasses sunlight sunna sunnah sunshine superficiality
superiority superlative superlike superman supermarket supernaturalism supernova superstar supervision supervisor
supplement suppleness supplier supplying supporter suppression suppressor supremacist sura surety surface surfacing
surfboard surfing surga surgeon surgery surname surplus surrealism surveillance survey surveying surveyor suspicion
sustainability sustainer susu swag swami swamp swathing swearing sweat sweating sweepstakes sweetheart sweetie swerving
swiftness swimming swimwear swinging switcher sword syllabicity syllable syllabus symbol symbolism sympathy synchro
synchronising syndicate syndrome synergism synonyms syntax synth synthesizer syringe tab tableau tablet tabletop
tabloid tach tacking tact tagline tahapan tail tailgate tailoring tailpiece takamine takedown takeover taker takin tale
talent talker talkie talktime tally tam tammy tampering tanam tandem tanggepan tangle tank tanner tapa tape taping
taptale tardiness tare target tariff tartar tascam task tastiness tattoo tavern taw tax teacher teak teal teamwork
tearing teaser teasing tec techie technician technique techno teddy tee teenager teeth teething teju teknis teknisi
tele telecast telecaster telecasting telecom telecommunication telegraph telemarketing telemetry telephone television
telly temerity temp temperature temple temptation tempuh tenacity tenancy tenant tendency tenderness tending tenet
tenggang tenia tennis tenor tent tenter tenting terbit terminology termite terrace terrain terrier territory terrorism
terrorist terrycloth tertib testament tester testimony text textbook texture thane thawing theater theatre theft theme
theory therapist therapy thermometer thermoplastic thesis thickness thievery thinker thinness thinning thistle thorn
thoroughness thoughtfulness thrashing thread threader threshing thrift thriller throat throbbing throne throttle
throttling throughput throwaway throwback thug thumbnail thumbscrew thumping thunder thunk ticker ticking tickling
ticktock tide tiger tightening tike tiktoker tikus tile timbre timbul timeframe timeline timeliness timer timestamp
timetable timing tin tine tint tipi tipper tire tissue titan titanium titi title titre tlc tnt toad toby toddler tody
toe toga toggle toke tolerance toller tombak tome tonality tone toner tongue toolbar toolbox toon toontrack toot tooth
toothbrush toothpick topi topic topper tor torch tore torpedo torque torrent tortex tortoise tosh tote touchpad
toughness tour tourism tournament tow towel toweling toy toying tracing tract traction trad trademark tradeoff trader
tradition traditionalism traffic tragedy trailer trailing train trainee trainer trainwreck trait traitor trajectory
trampling tranche tranquility transcript transcription transducer transferan transformation transformer transgression
transisi transistor transition translater translator transmission transmitter transmitting transparency transporter
transvestitism trapping traveler traveller travesty trawl tray treason treasure treatment tree trek tremor trend tress
trf trh trial tribe tribute trickery tricycle trifling trigger trilogy trimming trip tripling tripod trivia triviality
trobel troll trolley trolling trombone troop tropes trophy troublemaker troubleshooter trough trousers trove truck
trucker trucking truncation trunk trustee trustworthiness trusty truthfulness tryout trypophobia tsa tsh tsunami tub
tuba tube tubescreamer tubing tucket tuff tuition tumbling tummy tun tung tuning tup turd turf turkey turnoff turntable
turquoise tusq tutorial tweed tweet tweeter twister twisting twit tying typewriter typewriting typo tyrant uca ufo
ugliness uiux uke ukelele ukulele ultex ultima ultimatum umber umbilical umbrella umid ump umpan unambiguity
unavailability unawareness uncertainty unconfessed underbelly underling underside understatement undertaking underwear
underworld undian undoing unduhan unfairness unfolding unfriend unicorn uniform uniformity unik uniqueness universality
universe university univibe unloading unpredictability unrealism unreality unreliability unresponsiveness
unselfconsciousness unselfishness unsend unsteadiness unsur untimeliness unwillingness upbringing updatean updation
upkeep uplifting uppp uprising upsell upside upstart uptick uptown urgensi urging urutan usability usefulness
uselessness username usia utensil utilisation utility utilization utopianism uuh uut vacationing vaccinating
vaccination vaccine vagueness vagus vale valentine valerian valet validation validity valley valor valuation valve
valvetronix vampire vandalism vanessa vanishing vapor variability variance variant variasi variation vas vaseline vat
vault vector veering veery vehicle vein vellum velum velvet velveteen vender vendetta vending vendor vengeance venom
vent venting venue veracity verb verbiage verbzilla verdict vermin veronica veronika versatility verse versed verso
vessel vet veteran viability vial vibrancy vibration vibrato vice vicinity victor victory videocall viewer viewership
viewpoint vigilantism vileness village villain villainess vine vinyl viola violation violence violet violin violinist
viper virgin virtue virus visage viscosity vise visibility vision visionary vista visualisation visualiser vitality
vitamin vitriol viva vividness vivosmart vocabulary vocalist voice voicemail voicing voiding volatility volition
voltage vomiting voodoo voting vouchee vox voyage voyager vulgarity wading wage wagon wailing waist waistline waitlist
waiver wakefulness waking wall wallah wallpaper wally walmart walrus wand waning wannabe ward wardrobe ware warehouse
warehousing warlock warmer warmongering warmth warning warping warrior washburn washer washing washroom wasteland
waster watcher watchlist water watering watermark waterproofing watershed wattage wave waveform wavering wax waxing
wayside weakening weakling weaknesses weaning weapon wearable weasel weather web webbing webcam webmaster webpage
wedding wedgie weed wei weightlessness weirdness weirdo welcher welfare wellspring werewolf wether wetting whammy
whatnot whatsapp whatsup wheel whelp whereabouts whiff whin whipping whirlwind whirring whispering whistling whiteness
whitening wholesomeness wick wickedness wicker wideness widening width wikipedia wildfire wildlife wile willingness
winch wind windbreaker winder windings window windscreen wingman wire wisdom witch withe withholding wiz wizard wlan
wok wold wolf wonderfulness wood woodgraining woodiness woodshed woodworking woof woofer wool wording workaholic
workaround workbench worker workflow workhorse workmanship workout workplace workshop workspace workstation worktable
worm worsening worship worsted worthiness worthlessness wrapper wrapping wrecking wrestling wrist writer writing
wrongdoing wtv wye xenyx xerox xyz yale yarn yelling yelping yeti yew yoga yoke youngster youth yuppie yurt zakat zee
zen zeta zinc zing zinger zodiac zombie zone zoning zoo zucc
`;

export const FOODS: string = `
absinth absinthe acerola ackee adobo aguacate ail aioli aitchbone akee akvavit albacore alcohol ale alewife alfalfa
aliment alimentation allemande allspice almond amarelle amaretto amontillado ananas anchovy angelica anise aniseed
anisette annon antipasto aperitif appetiser applejack applesauce apricot aquavit arak armagnac arrack artichoke ashcake
asparagus aspartame aspic atole aubergine avocado baba babka bacon baguet baguette baklava banana banger bannock bap
barley barleycorn barmbrack basil battercake bean bearnaise beaujolais bechamel beechnut beefburger beefsteak beet
beetroot beigel beignet benniseed bercy berry beverage bialy bialystoker bilberry biltong bird birdseed biriani biryani
biscuit bismark bisque bitok blackberry blanc blancmange bleu blini blintz blintze bliny bloater blowfish blt blueberry
bluefin bluefish bluepoint bock boeuf bonbon bonito booze borage bordelaise borsch borscht borsh borshch borsht bortsch
bosc bouchee bouillabaisse bouillon bourguignon bovril boxberry boysenberry brandy brandyball brandysnap bratwurst
breadcrumb breadfruit breadstick breadstuff bream brew brewage bridecake brie brioche brisket brisling broccoli
buckwheat buffalo buffalofish bulghur bulgur bullshot bun burgoo butterbean buttercrunch butterfish buttermilk
butternut butterscotch butty cabbage cabernet cachou calamari calamary calvados camembert canape candyfloss canistel
cannelloni canola cantaloup cantaloupe caper capon cappelletti cappuccino capulin carambola caramel caraway carbonara
cardamom cardamon cardamum cardoon carob carp carrot casaba cashew cassareep casserole cassiri catfish catsup
cauliflower caviare cayenne celeriac celery celtuce cereal ceriman cetchup challah champagne chapati chapatti chard
chardonnay chartreuse chaw checkerberry cheeseburger cheesecake cherimolla cherimoya cherry cherrystone chervil
chestnut chevre chew chianti chickpea chicory chili chilli chincapin chine chinkapin chinquapin chipolata chipotle
chitlings chitlins chitterlings choc chopsteak chorizo chowchow chowder chuck chutney cider cilantro cinnamon cisco
citrange citron citrus clabber clam clambake clementine cling clingstone clove cob cobnut cockle cocoa cocoanut coconut
cocoyam cocozelle codfish coffeecake cognac coho cohoe cola colbert cole coleslaw collards collation coloring colouring
comestible comfit comfrey commissariat compote concoction condiment confect confection confectionery confit confiture
congee congou conserve consomme cookie cookout copra coquille coriander corn cornbread cornmeal cornpone cortland
costmary courgette couscous couverture cowberry cowpea crabapple crabmeat cracker cranberry crape crappie crawdad
crawfish crayfish cress croaker croissant crookneck croquette crouton crudites cruller crumpet cucumber cud cuisine
cuke cumin cupcake cuppa cupper curacoa curd currant cushaw cusk custard cutlet cyder dahl daiquiri damson darjeeling
dasheen decaf dejeuner delicatessen demiglace demitasse dewberry diet dill dolmas dolphinfish dough dragee drambuie
draught dressing drinkable drumstick dubonnet duck duckling duff earthnut eatage eclair ecrevisse edam edda edible eel
eggfruit eggnog eggplant eggshake elderberry elver emmental emmentaler emmenthal emmenthaler enchilada endive ensilage
entrecote entremets escallop escargot escarole espagnole espresso estragon farfalle farina fastnacht fatback fedelline
feijoa felafel fennel fenugreek fettuccine fettuccini filbert filet fillet finnan finocchio firewater fishpaste fizz
flageolet flan flapcake flapjack flatbread flatbrod flatfish flavorer flavoring flavourer flavouring flitch flounder
flour flummery fondant fondu fondue forage forcemeat fordhooks forequarter foreshank fowl frangipane frankfurter frappe
freestone fricandeau fricassee friedcake frier frijole frittata fritter frosting frumenty fryer fudge fugu galantine
galliano gammon garambulla garbanzo garlic garnish gastronomy gateau gazpacho genip genipap genoise ghee gherkin giblet
gigot gimlet gin ginger gingerbread gingerroot gingersnap glaze glogg gnocchi gobbet goober goody goose gooseberry
gorgonzola gouda goulash granola grape grapefruit grappa grasshopper gravy greengage grenadine griddlecake grinder
grissino grist groats grog groundnut grouper grouse gruel gruyere guacamole guanabana guava gulyas gum gumdrop gyro
hackberry haddock haggis hake halibut hallah hamburger hardbake hardtack hare haricot hash haslet hazelnut headcheese
hen herb herbal herring highball hindquarter hindshank hoagie hoagy hock hoecake hollandaise homebrew hominy hommos
honey honeydew hooch hootch horehound horseflesh horsemeat horseradish hotcake hotpot hoummos huckleberry huitre humous
hushpuppy hydromel hyson hyssop icaco icecream ilama inebriant ingesta intermixture intoxicant jaboticaba jackfruit
jalapeno jambalaya jambon jawbreaker jello jelly jellyroll johnnycake jonathan jook juice jujube julep julienne jumbal
juneberry junket kabob kahlua kail kasha kava kavakava kedgeree ketchup ketembilla kibble kickshaw kingfish kipper
kirsch kishke kitambilla kitembilla kiwi knackwurst knish knockwurst kohlrabi koumiss kumis kummel kumquat kvass lacing
ladyfinger lambchop langouste langoustine lansa lansat lanseh lanset lard larder lasagna lasagne latke latte leechee
leek legume lekvar lemon lemonade lentil libation lichee lichi licorice liebfraumilch liederkranz limburger limeade
limpa limpet lingcod lingonberry linguica linguine linguini liqueur liquor liquorice litchee litchi littleneck
liverwurst loaf loblolly lobscouse lobscuse loganberry loin lollipop longanberry loquat lovage lozenge luncheon
lutefisk lutfisk lychee macaroon macedoine mackerel maconnais macoun madrilene mahimahi malmsey malt malted mamey
mammee mango mangosteen manicotti manna manzanilla marang maraschino marbling marc marchpane margarine margarita marge
marinade marinara marjoram marmalade marmite marrowbone marsala marshmallow martini marzipan mascarpone matelote matzah
matzo matzoh mayo mayonnaise mcintosh meatball meatloaf medlar medoc melon meringue merlot mescal metheglin milkshake
millet milt mimosa mince mincemeat minestrone miso molasses mombin monggo monkfish monstera montrachet moong morello
moselle mostaccioli moussaka mousse mouton mozzarella mudcat muenster muesli muffin mulberry mullet mulligan
mulligatawny multivitamin munchener mung munggo murphy muscadel muscadelle muscadet muscadine muscat muscatel
muskellunge muskmelon mussel mustard mutton nantua nasturtium nectarine negus nesselrode nightcap nipa nosh nougat
nourishment nutmeg nutriment oat oatcake oatmeal octoberfest octopus oenomel offal okra oktoberfest oleo oleomargarine
omelet omelette onion oolong orangeade oregano oreo orzo ouzo ovalbumin oxheart pablum pabulum paella pandowdy panfish
panocha panoche papaw papaya paprika parmesan parsley parsnip partridge pastil pastille pastrami pasturage pate patty
pawpaw peach pear pearmain pecan pekoe pemican pemmican penne penoche penuche pepper peppercorn peppermint pepperoni
pepsi perishable periwinkle pernod persimmon pesto petfood pfannkuchen pheasant philter philtre phyllo piccalilli
pickerel pickle pieplant pignolia pigswill pigwash pigweed pilaf pilaff pilau pilaw pilchard pilsener pilsner pimento
pimiento pineapple pinole pippin pirogi piroshki pirozhki pistachio pita pitahaya plaice plantain plonk plumcot
poivrade polenta polony pomegranate pomelo pompano pone popcorn popover popsicle porc porcupines porgy porkchop
porkholt porridge porterhouse posset postum potable potage potation potato poteen potherb potion potluck potpie pottage
poulet poulette poultry praline prawn premix pretzel profiterole prosciutto provender prune pruno pud pudding puffer
pufferfish pulasan pulassan pullet pulque pumpernickel pumpkin puree purloo quaff quahaug quahog quail quandang
quantong quesadilla quince rabbit radicchio radish ragout raisin raita rambotan rambutan ramekin ramequin rarebit
raspberry ratafee ratafia ratatouille ration ravigote ravigotte ravioli rechauffe redfish refection refreshment repast
retsina rhenish rhubarb ribier rickey ricotta riesling rigatoni rijstafel rijstaffel rijsttaffel rind rioja risotto
rissole rockfish roe rollmops romaine roquefort rose rosefish rosemary rotgut roughage roulade roux rue rugelach
ruggelach rugulah rum rump rusk rutabaga rye sabayon saccharin saffron sailfish salami salmi salsa salsify saltine
sambuca samosa sangaree sangria sapodilla sapota sapote sapsago sardine sarsaparilla sassafras satsuma sauerbraten
sauerkraut sausage sauterne savarin saveloy sazerac scallion scallopine scallopini scampi scampo schnaps schnecken
schnitzel schrod scollop scone scorzonera scouse scrapple scrod scrumpy scup scuppernong seasoning seckel seedcake
seltzer semolina serviceberry shad shadberry shaddock shallot shandy shandygaff shank shebeen shellfish sherbert
sherbet sherry shortbread shortcake shortening sidecar silage sillabub simnel sinker sirloin sirup skilly slaw sling
slivovitz sloe slumgullion smelt smitane snack snowball soave sockeye soochong sorb sorbet sorghum soubise souchong
souffle sourball soursop souvlaki souvlakia sowbelly soya soybean soymilk spaghetti spaghettini sparerib sparling
spatchcock spiceberry spinach spoilable sprat spritzer sprout spud squab squash squid starches stayman steamer stilton
stinger stockfish stodge stover strawberry streusel strudel stuffing succade succotash suet sugarberry sugarloaf
sugarplum sukiyaki sultana sunchoke sundae sunfish sustenance swallow sweetbread sweetener sweetening sweetmeat
sweetsop swill swizzle swordfish syllabub syrup tabbouleh tabooli taffy tagliatelle tahini tamal tamarind tamarindo
tangelo tangerine tapenade tapioca tarragon tartlet tater teaberry teacake teatime tequila teriyaki terrine tetrazzini
thyme tidbit tiffin timbale timothy tipple tiramisu tisane titbit toddy toffee toffy tokay tomalley tomatillo tomato
torte tortellini tortilla tostada tournedos tourtiere treacle trifle tripe troche trout truffle tuck tuna tunaburger
tunny turbot turmeric turnip twinkie ugli vanilla varietal veal veau veg vegetable vegetarianism veggie veloute
velveeta venison verdicchio vermicelli vermouth viand vichyssoise victual vinaigrette vinegar vino vodka volaille
vouvray waldmeister walnut wasabi wassail watercress watermelon weakfish weenie weissbier weizenbier weizenbock wheat
wheatflake whelk whiskey whisky whitebait whitefish whiting whortleberry wienerwurst wildfowl windfall winesap winkle
wintergreen witloof wonton worcestershire yam yoghourt yoghurt yogurt yolk yquem zabaglione zep zinfandel ziti zucchini
zwieback
`;

export const NOT_THINGS: string = `
a aa aaa aabutin aadar aaega aagaya aah aap aapane aapka aapke aapki aapko aapse aar aare aarha aaron aas aasan aasani
aata aati aave aaya aaye aayega aayegi aayi ab aback abactinal abad abadan abadi abaft abal abala abandon abang
abasement abaxial abbas abbasi abbastanza abbatial abbia abbiamo abbuchung abbuchungen abcd abd abdet abdominal abdul
abe abeam abeg abel aber aberdonian aberrant aberration abertura abet abeyant abg abgeben abgebucht abgegeben
abgelaufen abgelehnt abgemeldet abgerechnet abgeschlossen abgezogen abh abhay abheben abhebungen abhi abhilfe abhishek
abhitak abhor abhorrent abi abide abient abierta abierto abisheik abisin abisss abissss abit abject abjection abke
ablaze able ablesen ablesung ableton abloom ablutionary abng abnormal abo aboard abolitionary abomasal abonnement
abonnementen aborad aboral aboriginal abort abou abound about above aboveboard aboveground abra abraham abran
abranchial abranchiate abrasion abre abreast abrechnung abren abri abridge abrindo abrir abrirla abrirme abro abroach
abroad abrogate abrufen abrí abscess abschlag abschlagscheck abschlagszahlung abschlagszahlungen abschließen abschläge
abschlägen absence absenden absent absicht absolument absolut absolutamente absolute absolutely absoluter absolve
absolvitory absorb absorbefacient abspeichern abstain abstand abstract abstruse absurdo abt abteilung abu abubakar
abuela abundant abuse abusive abusivo abusé abut abuzz abwicklung aby abyssal abyssinia abzuschließen acaba acabe acabo
academy acak acakan acanthoid acapnial acapulco acara acaudal acaudate acaulescent acaunt accede acceder accedere
accelerando accelerate acceleratory accentual accentuate accept acceptable acceptant accepted accepter accepting
accepté acces accesar acceso accessed accessible accessing accessional accesso accessoires accessorial accessory
accettata accidental accidentally accipitrine acclaim acclimate accnt accommodate accommodational accomodate accompany
accomplish accont accord accordant according accordingly accost accoun accountable accountand accout accra accredit
accretionary accross accrue acculturate acculturational accumbent accumulate accurate accurately accurst accusatorial
accusatory accuse accustom accès accéder ace aceh acellular aceng acepta aceptada aceptado aceptan aceptar acerate
acerb acerca acerose acervate acess acessar acesso acetabular acetonemia acetose ach acha achat achcha achchi ache
achei acheivement achenial acheronian acheter acheté achetée achi achieve acho achy acicular aciculate acidulent acinar
acinose acknowledge acknowledgement acknowledgment aclaraciones aclaración acneiform acnt acold acontece acontecendo
acount acquaint acquiesce acquiescence acquiescent acquire acquired acquisti acquisto acquit acre acrid acropetal
across acsses actif actinal acting actinomycetal activa activación activado activar activarla activate activated
activating activation active actively activer activites activitypub activité activé activée actual actualice actualiza
actualizacion actualizaciones actualización actualizada actualizado actualizar actualização actualizo actualizó
actually actualmente actuarial actuate actuellement acuate acuerdo acuh aculeate acurate acute ada adaan adab adagio
adahal adain adakah adakan adalagi adam adamant adamantine adana adapa adapt adaptational adaptée adar adarsh adaxial
adays add addario addebiti added addicted addicting addiction addictive adding addirittura additional additionally
addressed adducent addy ade adecuado adehh adelaide adelante adelanto adem ademas además aden adenoidal adenoma adept
adequate adesso adha adhar adhd adhere adhesion adi adient adik adil adipoli adipose aditi aditya adiós adjacent
adjectival adjoin adjourn adjudicatory adjuratory adjusment adjust adjustable adjusted adjusting adjuvant adl adlh adm
admind administer administracion administrar administrasi administro admint adminya admiration admire admit admix
admonitory adnan adnate adnexal adoii adolescence adolescent adopt adorable adorn adoro adoré adquirir adrenal adress
adresse adrian adrift adroit adscript adsorb adu aduh aduhai adui aduk adukan adulatory adulterine adulthood adust adv
advance advanced adventist adventitial adventuresome adverbial adverse advertent advertise advertised advertisments
advise advised advocate adware adzan ae aecial aegean aelah aeonian aep aeriform aesa aeschylean aeschylus aesculapian
aesthetic aestival af afar afeard afebrile afecta afer afew affaire affan affect affected affecting affection
affectional affectionate afferent affichage affiche afficher affiché affichée affidabile affiliate affiliation
affiliator affinal affine affirm affirmatory affix affixal affixial affliate affluence afford afghanistan afield
afiliate afin afire afk aflame aflare aflicker aflikasi afloat aflutter afoot aforesaid aforethought afoul afraid
afresh africa african afrikaans afsar aft aftab afte after afterall afterlife aftermarket aftermost afternoon
aftersales afterward aftr afyer afzal aga agad again against agak agama agan agape agar agatha agaya agaze agelong agen
agente agential ager aggiornamenti aggiornamento aggiungere aggiunta agglomerate aggravate aggravating aggravation
aggregate aggregator aggressive agha aghast agi agian agil agile agin agitate agitation agk agleam agli aglitter aglow
ago agoda agog agonadal agonal agone agony agood agora agosto agr agra agrada agradece agradecer agradecería agradecido
agradezco agrarian agree agreed agregar agregaran agresif agricultural aground agréablement ague agung agus agusto
agustus agya ah ahad ahe ahead ahi ahir ahli ahmad ahnung ahold ahora ahorita ahorrar ahorro ahorse ahorseback ahí aid
aider aidez aight aih aik ailleurs ailment aim aime aimé ain ainda ainsi aint airborne airlike airpods airsick airsoft
airte airtel airtight airworthy ais aisa aisha aisi ait aj aja ajah ajak ajar ajarin ajay aje ajeeb ajg ajh ajha aji
ajib ajig ajit ajouter ajuan ajuda ajudar ajudou ajuin ajukan ajustes ak aka akai akal akala akalan akali akan akash
akbar akdam ake akg akh akhir akhirat akhiri akhirnya akhrnya aki akibat akimbo akin akir akirnya akka akn ako
akomodasi akon akong akrab aksesibel aksesoris aksi aksyon akte aktf akti aktien aktif aktifasi aktifin aktifitas
aktifkan aktip aktipin aktipitas aktiv aktivieren aktivitas aktual aktualisieren aktualisiert aktualisierung aktuell
aktuelle aktuellen aku akudo akui akuisisi akulaku akum akumulasi akuntabel akurasi akurat akuratan akward akzeptabel
akzeptiert al ala alabama alabaman alabamian alabastrine aladdin alag alah alahai alaikum alak alakh alam alama alami
alamin alamt alan alang alangkah alao alar alarme alary alasa alasan alasanya alaska alat alate alawa alaways alay
albania albany albeit albers albert alberta albescent albigensian albinal albo albuquerque alcalescent alchemy alcun
alcuna alcune alcuni aldebaran aldo aleatory alee alemania alemán alert alertes alesan alesanya alexandria alfa
alfagift alfamidi alfie alfresco alg algal algeria algerian algerie algid algo algoid alguien algum alguma algun alguna
alguno alguém algún alhamdulilah alhamdulillah alhasil alhmdllah alhmdllh alhmdulilah alhmdulillah ali alias alibaba
alice alien alienate alienation aliexpress aliform alight align alih alihkan alikasi alike alimental alimentary aline
aliquot alittle alive alkalescent alkaline alkaloidal alkhamdulillah alkohol all alla allah allait allantoid allargando
alle alleen allege allegheny allegiant allegretto allegro allein alleine allem allemaal allemand allen aller allerdings
allergy allerletzte alleviate alleviatory allez allgemein alliance allo allocate alloh allora allot allover allow
allowed allowence allowing allude allumé alluvial allí almat almeno almighty almost almt aloft alok alon alone along
alongside aloo aloof alors alot aloud alow alpestrine alpikasi alpine alpukat alr alrady alrdy already alredy alright
als alsa alsan also alt alta altamente alte alteast alten alter alterar alternate alternatif alternativa altho although
altijd altissimo altitudinal altogether altra altre altri altricial altrimenti altro alular aluminum alur alus alveolar
alveolate alvin alvine alwar alwasy alway alwayes always alwys alzheimers aléatoire além am ama amabilidad amables
amain amal amalgamate aman amana amanah amanan amang amanh amar amaranthine amarillo amass amat amati amatir amatiran
amatory amaze amazed amazement amazin amazingly amazinh amazon amazone ambagal ambas ambassadorial amber ambient ambigu
ambik ambil ambilin ambilis ambition ambivalence ambivalent amble ambon ambrose ambrosial ambrosian ambulacral ambulant
ambulatory amburadul ambyar amc amd ame ameban ameboid amei amelia ameliorate amelioratory amen amend amendatory
amendment amenorrheal amenorrhoeal america american amerika amethystine amezing amfani amg ami amici amico amidship
amidst amien amiga amigable amik amin amiss amit ammino ammoniacal amn amo amoeban amoeboid amok amole amon among
amongst amont amor amort amour amout ampangit ampas ampe amphiprostylar amphiprostyle amphistylar ampir ampliamente
amplify amplikasi amplitube amplug ampota ampt ampullar ampullary ampun amputa amputate amr ams amsterdam amt amuck
amusant amuse amusement amy amygdaliform amygdaline amygdaloidal amyloidal amz amélioration améliorer amélioré an ana
anabaptist anaclinal anaesthesia anak anal analisis analog analyse analyze ananta anaphrodisiac anaplasmosis anapurna
anarchy anbieter anbietern ancam ancaman ancer ancestral anche anchor ancien ancienne ancient ancillary ancora ancur
and anda andaba andai andal andalan andali andalin andalkan andalusia andalusian andami andante andantino andar andare
andauernd andean andelin ander andere anderen anderer anderson andhra andi andorid andra andre andrea andrew andriod
andro andun andy andyan ane anecdotal aneh anek aneka anemia aneuploid aneurismal aneurysmal anew anf anfang anfangen
anfordern anforderungen anfrage anfragen ang angaben angas angat angeben angeblich angebot angebote angeboten
angefordert angegeben angeht angeklickt angekommen angelegt angeles angemeldet angenommen angepasst anger angerufen
angeschrieben anget angezeigt anggap anggaran anggep anggota angie angin anginal anginose angka angkat angkatan angkot
angkut angkutan anglais angle anglican anglophilia angreji angry angst angsuran anguine angular angus anh aniaya anile
anim animal animate animated animation aniyah anj anjai anjali anjan anjay anjeng anjg anjingg anjink anjir anjr ank
ankit ankur ankush anlegen anliegen anmelde anmeldedaten anmelden anmeldet anmeldung anna annam annapolis anne
annelidan annexal annexational annihilate anniversary annonces annotate announce annoy annoyance annoyed annual annuale
annular annulate annum annunciatory année ano anodal anomie anon anong anoperineal anorectal anorexia another anout
anpadh anpassen anpassung anruf anrufe anrufen anruft ansari anscheinend anschließen anschreiben ansehen anserine ansh
anshu anshul ansich ansicht ansonsten ansprechend anstatt ansuran answered answering antagal antar antara antaraja
antaran antarctica antares antay antebellum antecubital antediluvial antek antemeridian antemortem antenatal antennal
antennary antenuptial antepartum anter anteraja anterior anteriormente anterograde antheral antheridial anthony anthrax
anthropoidal anti antiapartheid antiauthoritarian antiblack anticancer antichrist anticipate anticipation anticipatory
anticlinal antics antidotal antigua antimonial antiparallel antipathy antipersonnel antiphonal antipodean antipollution
antiquarian antique antisatellite antisipasi antisocial antisubmarine antitank antithesis antithyroid antitrust
antitumor antitumour antonio antony antr antrorse antsy antusias antwort antworten antérieure anu anual anubis anular
anuncian anuncios anung anurag anw anwar anwendung anxiety any anya anyare anyday anyep anyhow anymore anyplace anytime
anyway anywhere anywho anz anzeige anzeigen anzubieten anzumelden anzupassen ao aol aolikasi aon aop aortal aos août ap
apa apaan apaansi apabila apace apache apacoba apah apahal apain apak apaka apakah apakan apalagi apalg apalgi apalh
apalikasi apan aparat aparece aparecen aparelho aparezca apart apartado aparte apasal apasi apasih apat apbn ape apek
apelike apenas aperta aperto apertura apesar aphrodisiacal aphrodite api apian apiarian apiculate apicultural apiece
apik apikasi apilikasi apka apkasi apke apki apkikasi apklikasi apko apl aplacental aplagi aplg aplgi apli apliaksi
aplicacion aplicaciones aplicación aplicar aplication aplicativo aplicação aplicație aplikaai aplikacija aplikacja
aplikacji aplikadi aplikas aplikasih aplikasine aplikasinnya aplikasix aplikask aplikaso aplikator apliksi aplilasi
aplk aplkasi aplksi apload aplod aploud aplukasi apna apne apni apo apocrine apocryphal apodal apogean apogee apollo
apologize apophyseal apoplectiform apoplectoid apotek apothecial apoyo appairage apparaît appareil apparemment apparent
apparently apparitional appas appealing appear appeared appearing appease appel appellate appen appena append appendant
appendicular apper appetent appetite appgallery appication applaud apple appletv appli applicable applicatory
applicazione applied applikasinya applock apply applying appoint apporter apportion apposite appositional appreciate
appreciated apprehend apprehension apprendre appriciate approach approbatory appropriate approve approved approx
approximate approximately apprécié appsnya appun appurtenant appy appz apr apre aprendan aprender aprendido aprendiendo
aprendizado aprendizaje aprendo apresiasi apri april aprire apro apropos aproval aprove aprovechar aprox
aproximadamente aproximação après aps apsidal apt apteral aptitudinal apun apuros apus após aq aqng aqu aquacultural
aquarius aqui aquicultural aquila aquiline aquire aqun aquos aquí ar ara arab arabi arabia arabian arabic arachnidian
arafat arah araha arahan arahin arahkan aral araneidal araneidan araw arbaj arbeit arbeite arbeiten arbeitet arbitral
arbitrary arbitrate arbitrational arborary arboreal arborescent arboresque arboriform arcadia arcane arch archaean
archdiocesan archducal archegonial archegoniate archepiscopal archesporial archetypal archidiaconal archiepiscopal
architectural archival archivos arciform arco arcuate ardent ardor are areal aren arena arent areolar areolate arey
argentina argh argue argumen arha ari arid ariel arif aright arillate ariose arises aristotelian aristotle aritel
arizona arjun arjuna arkansas arlington armenia armenian armillary armlike armorial armstrong armutszeugnis arnaque
arnold aro arogan aroland arose around arouse arp arraign arrange arrant arrears arreglar arreglaron arreglen arriba
arriesguen arriva arrivano arrivare arrivata arrivato arrive arrived arriverà arriving arrivé arrière arrogate
arruinaron arrêt arrête arte artefactual artel arterial arteriolar arteriolosclerosis artesian arthritis arthropodal
arthropodan arthur arthurian arti artian articular articulary articulate articulatory artifact artifactual artificial
artikel artinya arty aruba arun arus arvind arya aryan as asa asad asal asalamualaikum asalan asam asan asani asap asar
asat asawa asb ascend ascendancy ascensional ascertain ascii asco ascribe ase asea asem aseptan asexual asf ashamed
ashe ashen asheville ashneer ashok ashore ashy asi asia asian aside asif asih asik asin asinine asisten asistencia ask
askance askant askari asked askew askin asking asl aslam aslant asleep asli aslo aslope asm asmr asn asocial asom asome
aspal aspectos aspectual aspettando aspettare aspettavo aspetti aspetto aspirasi aspire asquint assail assalamu
assalamualaikum assam assassinate assemble assentient assert assess assez assicurazione assign assigned assim
assimilate assimilatory assinatura assist assistenza assistir assit associate associated associational associatory
associer associée assolutamente assoluto assonant assume assumed assuming assure assured assurgent assyrian asta astaga
astagfirullah astaghfirullah asterismal astern asternal asteroidal asthma astir astomatal astonishment astound
astraddle astragalar astral astray astride astringent astro astu astute astylar asu asumsi asunder asw aswell aswm
aswome asyik asynchrony así at ata atak atall atasan atasi atasin atau ataw atay atc ate atencion atención atende
atendente atendido atendieron atendimento atendió atension atento ath athabascan athena athens ather athirst athwart
ati atienden atik atilt atka atl atlanta atlas atlast atleast atmos ato atome atonal atone atop atora através atrial
atribut atrioventricular atrip atrophy atrás ats attach attached attaching attachment attack attain atteindre attemp
attempted attempting attend attendre attendu attente attentional attenuate attenzione attesa attica attitudinal attiva
attivare attivato attivazione attivo attract attraverso attribute attritional attuale attualmente attune atu
atualização atuh atur atw aty até au auburn auch auckland auctorial aucun aucune aud audenesque audi audible audit
audition auditory auf aufbau aufforderung aufgebaut aufgebaute aufgefordert aufgegeben aufgelegt aufgenommen
aufgetreten aufgrund aufladen aufruf aufrufen auftritt aug augean augen augment augur august augustan auld aumenta
aumentar aun aung aunque aunthenticator auparavant auper aur aura aurait aural aureate aurelius auricular auriculate
auriculoventricular auriform aurora auroral aurorean aus auscultatory ausgaben ausgeloggt ausgereift ausin ausland
ausloggen ausome ausprobiert ausser aussi aussie aussieht aussitôt aussuchen austere austin australasian australia
australian austria auswahl auswählen autacoidal autant autenticación auth authenticate authentication authentification
authorial authoritarian auto autobid autochthonal autodebit autofill autofluorescent autoimmune automate automated
automatic automatica automatically automaticamente automatico automatik automatique automatiquement automatis
automatisch automatische automatonlike automáticamente automático autonomie autonomy autoplay autorisation autoriser
autorisé autorizar autosave autosomal autosweep autre autrement autumn autumnal aux außer außerdem available availble
avais avait avaliação avance avant avantages avanti avanza avanzar avarage avarege avascular ave avec aveces avellan
avellane avendo avenge aver avere averla averne averse aversion avert avery avesse avete avevo avez avg avi avian avid
avifaunal avinash avirulent avisa aviso avocational avoir avons avrage avrete avril avuncular avuto avviene awa await
awak awake awaken awal awam aware awash awasi awasom awasome away awe aweary aweigh awesom awesomeness awestricken
awestruck awesum awheel awhile awit awkward awny awok awol awosem awosome awry awsm awsom awsome awsum aww awy axa
axcha axial axile axillary axis axl axonal axos ay aya ayaga ayah ayan ayant ayaw aye ayega ayer ayo ayok ayoko ayon
ayosin ayseram ayu ayuda ayudado ayudan ayudar ayudarme ayudaron ayude ayudo ayun ayurveda ayush ayusin ayw az aza azab
azerbaijan azerbaijani azido azimuth azimuthal aziz azo azonal azygos ações añadir año aún b ba baal baap baarakallahu
bab babaan baback babae babalik babang babar babayad babayaran babbel babble babelike babget babi bablu babu babylon
babylonian babysit baca bacause baccate bacchanalian bacche baccho bacchon bach bache bacho bachpan bacillar bacillary
bacilliform backed backhand backing backlit backmost backread backround backseat backstair backstitch backswept
backtrack backward bacot bacterial bactericidal bacterioid bacterioidal bacteroidal baculiform bada badai badal badass
bade badger badh badhiya badi badia badiya badly badmood badtrip badya bae baek baffle baga bagai bagaiamana bagaiman
bagaimana bagaimna bagair bagal bagay bage baget baggs baggy baghdad bagi bagian bagiin bagimana bagitau bago bagong
bagt bagu bagua bagud baguhin bagundhi bagusa bagusan bagusd bagusin bah bahagian bahamas bahar baharu bahas bahasa
bahat bahaut bahay bahaya bahi bahkan bahot bahru baht bahu bahut bahuth bahwa bahwasanya bai baikan baiki baikin bail
bailey bain bait baitha baithe baixa baixei baixo baja bajaj bajak bajar baje bajo bak baka bakal bakalan bakar bakbas
bake baket bakit bakmi bakti baku bakvas bakwas bakwash bal bala balai balaji balak balanced balanja balasan balasnya
balau bald balek baler balesin balesnya bali balik balikin balikpapan balinese balita balk balkans balky ballads balmy
balnce balo baloch baloi balsamy baltimore balungos balzac balzacian bam bambang bamget bamyak bana banai banal banamex
banane banao banata banate banaya banaye banca bancaire bancari bancaria bancario banche banco bancomat bancomer
bancária bancário banda bandar bande bandel bandh bandhan banding bandingin bandingkan bandung bandwidth bandy bane
banet bang bangalore bangang bangat banget bangeut bangga bangka bangkai bangke bangkek bangkit bangko bangkok bangkrut
bangla bangladesh bangladeshi bangsa bangsad bangsat bangt bangun bangunan bangus banishment banjarmasin banjir banke
banken bankieren bankin banking bankkonto banko bankrupt bankruptcy bankverbindung bankzaken bannerlike banni banorte
banque banregio bansa banta banten banti bantoid bantu bantuan bantuanya bantuin banyaj banyak banyakin banyar banyk
banyuwangi bao bapa bapak baperan baptismal baptist bapuk bara baraka barakallah barakallahu baramg barangay barangkali
barangya barat barata barato baratpe barbad barbar barbate barbellate barber barbie barbuda barcelona barclays barcod
barcode bardzo bare bareback barebones barefoot barely bareng barengan barg bargeld barh bari barito barkode barky
barmy barng baroda barokah baronial baroque barqode barren barrow barry barsng bart barth baru barua barusan bary barya
bas basa basal basd baseborn based baseline basic basically basidial basilar basilary basilican basinal basipetal
basique bask basmi bassy bast basta bastante baste bastos basura basurang bat bata batak batali batam batana batang
batao batara batasan batasi batasnya batata batate bataya bataye bate baten bater batería batesin bathe bathyal batin
bato batter batterie batty batu batuan bau baut bavaria bavarian bawa bawaan bawah bawak bawal bawasan bawaseer bawat
bawdy bawel bawl bayad bayak bayan bayang bayangin bayangkan bayarin bayarkan bayesian bayi bayr bazir bb bbl bbrapa
bbrp bbva bc bca bcause bce bch bcos bcoz bcs bcus bcuse bcuz bcz bda bday bdhiya bdiya bdo bdoh bdya be bea beacause
beacuse beadlike beady beaklike beamy beantragen beantwortet beantwortung bear bearbeiten bearbeitet bearbeitung
beardown bearings beast beat beaten beatifull beatle beaucoup beautify beautyfull beaware bebal beban bebas bebe
bebelanja bebenah beberapa beberapakali beberpa bebohar bebrapa bec became becase becasue becauae becaus because becek
bech beckett beckon become becoming becos becose becouse becoz becuase becus becuse becuz becz beda bedah bedain bedamn
bedarf bede bedfast bedienbar bedienen bedienung bedingt bedrid bedridden bedrijven bedt bedtime bedug beechen beefier
beefy been beenden beendet beep beepcard beery beethovenian beetle befall befindet befit befog befor before beforehand
befriend befuddle beg begadang began begeistert beget begger begging begimana begin beginers begini beginian beginnen
beginnend beginnt begitu begituan bego begok begotten begründung begtu beguile begun beh behalten behandelt behave
behavioral behaviour behavioural behead beheben behebt behebung behen behind behindhand behoben behold beholden behoove
behringer behtar behtarin behtreen behtrin bei beide beiden beim bein being beirut beispiel bejat bejibun bekam bekannt
bekannten bekar bekas bekasi bekerja bekerjasama bekicot bekijken beklis bekomm bekomme bekommen bekommt beku bekuin
bel bela belabor belagu belah belain belaja belajar belaka belakang belakangan belan belanda belangrijkste belanja
belanjaan belanjain belanjan belarus belarusian belasan belch bele belgian belgique belgium beli beliau belibet belie
belieferung believe beliin belik belike belit belittle belitung bella bellbottom belle bellicose belligerent bellingham
bellissima bellissimo bello bellow belm belnja belom belong below belowground belshazzar beltlike belu belum bem bemoan
ben benachrichtigung benachrichtigungen benahi benahin benak benang benar benaran bencana benchmark benci bend benda
bende bending bene beneath benedictory beneficent beneficial beneficios bener beneran benerin benet benevolent bengal
bengali bengaluru bengek benget bengkak bengkel bengong benign benignant benissimo benki bennett bennington benowo benr
benson bent bentak bentang bentar benthal bentuk benutze benutzen benutzerfreundlich benutzt benutzung benvenuto benz
benzenoid benötigt bepergian bequem ber berada beragam berak berakhir beralih berangkat berani berantakan berapa
berarti beras berasa berat berate berati berbagai berbau berbayar berbeda berbelanja berbelit berbenah berbicara
berbulan berdasarkan berdoa berdua bereft bereh beres berfungsi bergabung bergerak berguna berhak berharap berhari
berhasil berhati berhenti beri beria beribu berikan berikutnya berinovasi berisi berjalan berjam berjaya berjualan
berkah berkali berkas berkat berkembang berkendara berkualitas berkurang berlaku berlebihan berlin bermain bermanfaat
bermasalah bermutu bern berpa berpergian berpihak berpindah bersahabat bersaing bersama bersamaan bersihkan bersyukur
bertahan bertahun bertambah bertanggung bertanya bertele bertransaksi berturut beru berubah berulah berulang berupa
berusaha bery bes besar besarin beschrieben bese beseech beserta beset beshe besi beside besiege besmirch besoin besok
besokannya besonders bespaard bespeak bespoke bespoken besprent besser bessere besserung bestandskunden beste bestehen
bestehenden besteht besten bester bestest besti bestial bestimmt besto bestow bestätigen bestätigt bestätigung besy bet
betaald betah betalen betam betapa betar bete beter bethe bethink betimes betoi betol betrag betray beträge better
bettery betul betulin between betwixt beug beugue beuh beut bevel bevor bewail beware bewerten bewertung bewertungen
bewilder bewitch beyond bez beza bezahlen bezahlt bezug bezüglich bg bgaimana bget bgi bgini bgitu bgmi bgni bgs bgt
bgtu bgus bhadia bhadiya bhae bhag bhagwan bhai bhaiya bhaiyo bhalo bhan bhangar bhar bhara bharape bharat bharath
bharathpe bharatpe bharatswipe bhare bhari bharna bharosa bhart bharthpe bhartiya bhartpe bhasa bhatti bhaut bhe bheek
bheem bhej bheja bheje bhejne bhejo bhejte bhi bhim bhkan bhopal bhot bhout bht bhu bhubaneswar bhul bhut bhutan bi bia
biaa biannual biar biarin biarkan biasa biasax biased biaural biauricular biaxal biaxate biaxial bibi bibigay bibili
bibit bibliomaniacal bibliothecal bibliothecarial bicameral bicapsular bicara bice bich bichrome bicipital bicker
bicolor bicolour biconcave biconvex bicornate bicornuate bicuspidate bid bida bidang bide biden bidentate bidirectional
bie biedermeier bien biennial bientôt bienvenida bienvenue bieten bietet biface bifacial bifid bifilar biflagellate
bifocal bifoliate biform bifurcation big bigad bigay bigeminal bigger biggest bight bigla biglang bigo bigtime bigyan
bihar bihari bij bijak bijaksana biji bijli bik bika bike biki bikin bikini bikinin bila bilabiate bilal bilamana bilan
bilang bilangin bilateral bild bildschirm bile bilgy bilharziasis bili biliary bilinear bilingual bilk bilkul billed
billiard billion billionth billow billowy bilng bilobate bilocular biloculate bima bimanual bimbang bimestrial
bimillenial bimodal bimolecular bin bina binabalik binalik binance binasa binatang binate binaural binawas binawasan
binayad binayaran bind bingai binge bingit bingun bingung bingungin binibigay binigay binigyan binili binnen binocular
binomial binominal binta bintang bintangin bintng binuclear binucleate biodata biologi bioluminescent biometrie
biometrik bioskop biovular bipartisan bipartite bipartizan bipedal bipinnate bipinnatifid bipolar bir biracial biradial
birb birch birchen birdie birefringent biriyani birken birmingham birr birth birthday biru bis bisa bisah bisakah
bisectional biserrate bisexual bisher bisherigen bislang bismarckian bismilah bismillah bismuthal bisnes bisnis biso
bisogna bisogno bisontine bisschen bist bisu bisulcate biswas bitang bitch bitchy bite bitte bitten bittersweet bittie
bitty bitumenoid bituminoid bivalent bivariate bivas biyang biyar biyaya bizar bizarre bizonal bizum biết bjir bka bkal
bkan bkash bkin bkit bklan bkn bku bkwas bl bla blab blabby blablabla black blackand blacken blackheart blacklist
blackmail blackout blackpink blackscreen blackstar bladderlike bladdery bladelike blae blah blaja blajar blakangan
blake blame blamed blameworthy blance blanch blanche blanco blangko blanja blank blare blase blaspheme blastemal
blastoporal blastular blatant ble bleak bleary bleat blebby bleh bleibe bleiben bleibt blend bleng bless bleue blew
blgnya blh bli blibli blick blight blij blijkbaar blik blimp blind blinders blink blinking bliss blister blistery
blitar blithe blithesome blja blm bln blnja blnjaan bloat bloated bloatware blob blocage blocat blocca bloccano
bloccata bloccato blocco block blockage blocke blocked blocking blocky blok blom blond bloodguilty bloodshot
bloodthirsty bloody bloom bloon bloque bloquea bloqueada bloqueado bloquean bloqueando bloquear bloquearon bloquent
bloqueo bloquer bloqué bloquée blotchy blotto blow blowing blown blowsy blowy blowzy bloß bls blsan blu blubber
blubbery blud blue bluebird bluedart blueridge bluesky bluestacks bluesy bluey blum blunt blur blurred blurt blury
blush bluster blustery blöd bna bnaget bnane bnao bnar bnate bnaya bnda bner bneran bnerin bngat bnget bngt bni bnr
bntang bntar bntu bnya bnyak bnyakin bnyk bnykin boa boast boatload bob boba bobo bobol bobong bobrok boca bocil bocor
bode bodo bodoamat bodoh bodohi bodong boeotian bof boffo bog bogartian bogey boggle boggy bogo bogor bogota bogus boh
bohat bohemian bohong bohongan bohongi bohongin bohot boht bohut boi boikot boil bojonegoro bok bokingan bokka bol bola
bolak bolata bold bole boleh boleto bolh bolivia bolkar bolke bollettini bollox bolna bolne bolok bolong bolshevik
bolster bolt bolta bolte bolu bom bomba bombard bombarded bombay bomen bon bona bonceng bonelike boney bongkar bongok
bonheur bonifici bonifico bonita bonjour bonkers bonn bonne bonnie bonny bono bontang bonusan bony bonzer boo
bookmyshow boolean boom boomerang boomy boon boong boongan boost bootleg bootloader boozy bor bord bordado bordeaux
borderline bore boreal bored boredom born borneo boro borong borrar borrow bos bosa bosan bosch bose bosen boskopoid
bosky bosnia bosnian bosok bosom bosomy bosqu bosque bossy boster boston boswell botchy both bother bothered bothering
bothersome boti botonee botonnee botryoid botryoidal botswanan bottleneck bottommost botton botuliform botulinal botão
botón bouffant bouger bought boughten bouldery boulot bounce bouncy bound bounden bourbon bourgeois boursorama bout
boutique bouton bovine bow bowfront boxlike boxy boycott boyhood boyle boylike boytrose boz bpak bpk bqgus br brace
bracelet brach brachial brachiate brachycranial bracteal bracteate bracteolate brady brag braggy brah braid braindead
brainrot brainsick brainwash brainy braky branchial branchiate branchy branda brandon brangkat brapa brarti brash
brasil brassbound brasslike brassy bratty brauch brauchbar brauche braucht braun brave bravi bravia bravo braw brawny
brazen brazil brazilian brbelanja breadthways break breakage breaker breaking breakneck breathe breather brebes brecht
breezy bref brenti brescia bretagne brexit brguna brgy brhasil bri brian briary bricht brickle bridal bridgeport brief
briery bright brighten brighter brilho brilian briliant brillant brimfull brindle bring bringbackurbanspoon bringen
bringing bringt brink brisant brisik brisk bristlelike bristol brit britain brite british brittany britten brittle
briva brizzi brkurang brlanja brmasalah broad broadband broaden broader broadleaf broadway brobdingnagian broil broncas
bronchial bronchiolar bronchiolitis bronx bronze bronzy broody brooke brooklyn brotherhood brotherlike brought browbeat
brown brownie browse browsing brp brpa brrti bru brubah bruce brucellosis bruge bruh bruit bruk brulang brumal brunei
bruno brunswick brusan brush brushlike brushy brusk brusque brussels brut brutal bruv bryan brûlées bs bsa bsar bse
bsgus bsi bsik bsnl bsoknya bt bta btalin btao btata btaya btc btlin btu btuh btul btw bu buah buang buanget buanyak
buat buatan buatin buatkan bubaline bubar bubarin bubu buccal buckle buckshee budak budaya buddha buddhist buddybank
budeg budge budgetary budgeting budiman budu buen buena buenisima buenisimo bueno buenísima buenísimo buga bugado
bugera bugged buggier bugging buggs bugok bugsnya bugss bugy buh buhat buhay build built bujang buk buka bukabantuan
bukadompet bukak bukalapa bukalapak bukan bukankah bukit bukn bukod buksan bukti bula bulak bulan bulanan bulat bulbar
bulblike bulgaria bulgarian bulge bulgy bulky bull bullate bullcrap bulletproof bullied bullies bullocky bullsh
bullying bulok bulu buluk bumaba bumabalik bumalik bumble bumbu bumi bumili bummer bumn bump bumpy bumukas bunchy bund
bung bungaloid bunglesome bunion bunq buntu buntung bunyi buolingo buon buona buoyant bura buram burbank burdensome
burem burgeon burglarproof burgundy buri buried burik buriq burke burma burmese burn burning burocracia burrlike burry
bursa bursal bursiform bursitis burst burton buru buruan burung bury busa buscaba buscando buscar buset bushel bushido
bushings bushman bushwhack bushy busines businesslike bussiness bust busta bustle busty busuk busuu busway busy but
buta butat buti buto butter butterfield butterflies buttonlike buttony butuh butuhin butuhkan butuk butut buwan buwisit
buxom buyer buying buyload buzy buzzing buzzy bwa bwat bweset bwesit bwiset bwisit bwt by bya byak bycott bye byebye
byg bygone byjus byk bypass bypast byte bytedance byzantine być bzw báo básica básico bémol bündeln bündelung c ca cabe
cabeza cabut cacad cacash cacat cace cacho cackle cacuminal cada cadangan cadastral cadastro cadeau cadent cadge cadran
caducean cae caecal caer caesar caesarean caesarian caespitose caesural caféine cagey cagy cah cai cair cairin caixa
caixinha caja cajero cajita cajun cak cakap cakep cakung cal calais calando calcaneal calceiform calceolate calcify
calcul calculate calcule calculer calcutta calcuttan caldamente calefacient calefactory calendar calendrier cali
calibrate calico calicular calidad calificación california californian callcenter calle called calling callipygian
callithumpian callow callus calm calo calon caloocan calorie calorifacient calorique calumniate calumniatory calvin
calya calyceal calycinal calycine calycular calyculate calyptrate cam camara camat cambia cambiado cambial cambiando
cambiar cambiare cambiaron cambiato cambie cambien cambio cambodia camcel came camels camino campanular campanulate
campbell campestral campo campur campy camra camt can canada canadian canalicular canaliculate canara cancelación
cancelada cancelan cancelar cancelin cancellate cancer cand candent candescent candid candra candu candy candycrush
canescent cange canggih canicular canned cannot cannular canny canone canonist canot cant cantabile cantact canter
cantidad cantidades cantonal cantonese cantum cantumin cantumkan canty canvass canxel cao capable capai capcut cape
capek capil capire capisco capit capitalist capito capitular capitulary capitulate caplok cappadocian capricorn caprine
capslock capsular capteur captivate capture caput cara carbon carbuncular cardano cardiac cardiaque cardinal cardio
cardiod cardioid cardiopulmonary cardiorespiratory cardiovascular care cared careem careen carefree careful carefully
careline caress careworn carga cargado cargando cargar cargo cari caribbean caricare caricature cariin carina carinal
caring carlos carmine carnal carnassial carnuba caro carolean carolina caroline carotid carpark carpellary carpellate
carpetbag carrega carregar carroll carroty carry carrying carrément carsick carta cartao carte carter cartesian carton
cartão cartões caruncular carunculate carut carve carven carviar cary cas casa cascade casebook cashapp cashe cashed
cashin cashing cashless casi casing casio cask caso cassandra cassite cast castamer castemer castigate castillian
castmar castomer castumer casual cata cataclinal cataclysmal catacorner catagorie catagory catalan catalán catamenial
catapult catapultian catarrhal catarrhinian catastrophique catat catatan catch catching catchpenny catchy catd
catechismal categoria categorial categorie categorises categorizes categorías cater catercorner catkinate catty
catégorie caucasian caucasoid caucus caudal caught caulescent cauline causal causale cause caused causing caution
cautionary caviar cavier cavite cavort caw cayo cb cba cbe cbse cc ccc cd ce cea cease cebu cebuan cebuana cecal ceci
ceck cedarn cek cekap cekatan cekaut cekcok cekek cekik ceklis cekot cel cela celah celaka celcom celcomdigi celcome
celcomedigi celebrate celebratory celeng celestial celiac celle cellular cellulare cellulosid celsius celui celular
celà cem cemana cemas cemberut cemerlang cenderung cengkareng censel censor censored censorial cent centang centavo
centenary centennial centesimal centesimo centigrade centimeter central centralist centre centrifugal centrifuge
centripetal centro centroidal century ceo ceoat ceode cependant cepet cepetan cepetin cephalopodan cept cerah cerai
cerca cercano cercarial cerdas cerebellar cerebral cerebrate cerebrospinal cerebrovascular ceria cerita ceritain cermat
ceroboh cerrar certa certain certaines certainly certificate certificatory certify certinho certo cervine ces cespitose
cesse cet cetak cetera cette ceux cewa cewe cewek ceylon ceylonese cfo cge cguro ch cha chace chack chaetal
chaetognathan chafe chaff chafflike chaffy chage chagrin chahie chahiye chahta chahte chahye chai chainlike chaiye chak
chaka chakkar chal chala chalana chalane chalata chalate chalau chale chalega chali chalky challange challenge
challenging chalne chalo chalra chalta chalte chalti chalu chalybeate chamber championship champleve chan chancroidal
chancy chand chandan chandelle chandi chandler chandra chane chanel chang changed changelog changement changer changing
changé chant chantlike chaos chapfallen chapman chapri chaque charcter charecters chargement charles charleston charlie
charon chary chase chash chaste chata chatfunktion chatgbt chatgp chatgpt chatgtp chati chating chatingan chato
chatoyant chattanooga chatter chatting chatty chaudhary chaussures che cheak cheap cheapen cheaper cheapest cheapo
cheapy cheat cheated cheating checar check checked checking cheddar cheej cheeky cheeper cheery chees cheeselike cheesy
chega chegou chek cheliceral chelicerate chelsea chemiluminescent chemin chenge chennai cheq cheque cher cherche
chercher cherokee cherty chess chester chesty chet cheyenne chez chhote chi chiamare chiamata chian chiant chiara
chiare chiarezza chiaro chiasmal chica chicago chico chida chide chido chiedere chiedo chief chiesto chiffres chij
chijen chil childerns childers childhood childlike chile chilean chill chillar chillies chimeral chimey china chinchy
chinese chintzy chipper chirp chirpy chishona chiste chitter chiudere chiunque chiusi chiuso chiusura chivy chiye chiz
chla chlamydia chlamydial chlorophyllose chlta chnge cho chock chockablock choco chod choises choisi choisir choix
choke choki chole cholelithiasis chong choose choosey choosing choosy chop chopfallen chopin choppy chor chord chordal
choreograph chori chortle chose chosen chota chouse chownow chris christ christchurch christian christie christlike
christmas christopher chromatic chromosomal chronicle chrono chronological chronology cht chthonian chu chubby chuckle
chuff chug chuka chuke chuki chumma chummy chunky churchill churchillian churn churrigueresco churrigueresque chutiya
chuyến chy chylifactory chèques chère chí chú chúng chơi chưa ci ciamik cianjur cierra ciertas cierto cifre cignal cih
cihuy cik cikampek cikarang cikupa cilacap cilaka cilegon cilial ciliary cimahi cimb cimmerian cina cincinnati cinco
cinderella cinerary cinq cinta cintai cioè ciptain ciput circa circadian circinate circle circular circulate
circulatory circumboreal circumferent circumferential circumlocutory circumnavigate circumpolar circumscribe
circumspect circumstance circumstantial circumvent cirebon ciri cisalpine cislunar cismontane cissy cita cite citi
citibank citizen citizenship citra citrate citywide civil civilian ciò ckup ckyc cla clabe clack clad claim claimed
claiming clair claire clairement clairvoyant clamant clamatorial clamber clammy clamor clandestine clang clank clanker
clap clapton clara claramente clarify clark clase clasificar clasp classical classificatory classify classique
clathrate clatter clattery claude claudia clausal claustrophobia clave clawlike clayey cleaned cleaning cleanse clear
clearance cleared clearer clearing clearly cleave cleft clement clench cleveland clever click clickbait clicked
clicking clicky cliente clienti clik climate climb clime clinch clingy clink clinquant clipped cliqq clitoral clobber
clog cloggy cloistral clomp clonal close closed closer closest closing closs clot clothe cloudfare cloudflare cloudlike
cloudy cloven clownlike cloze clubby clubfoot cluck clumsy clunkier clutch clutter cluttered clyde cm cma cman cmn cmni
cmon cnn cny co coad coagulate coalesce coalescent coarctate coarse coastal coastward coated coax coaxal coaxial coba
cobain cobak cobalagi cobble cobrado cobran cobrando cobrar cobraron cobren cobro cobwebby coccal coccidioidomycosis
coccidiosis coccoid coccygeal cochlear cock cockamamie cockamamy cocksure cocky cocok cocteau coddle coded codi codice
codify codigo codm cody coeducational coefficient coeliac coequal coerce coexist coexistence coexistent cogent cognate
cognisant cognizant cohere coherent cohesion coi coil coinbase coincide coincident coincidental coinsph coisa coital
cok colab coleridge coleridgean coleridgian colicky coll collab collaborate collapse collate collateral collect
collected collecting collegial collegiate collide collinear collins collogue colloidal colloquial collude colocar
colombia colombian colombo colonial coloquei colorado colorectal colored colorfast colossal columbia columbian columbus
columnar columniform columnlike com comal comate comatose combatant combien combinational combinatorial combinatory
combine combined comburant comburent come comen coment comentar comentario comenzar comeon comerce comercial comercio
cometary comfirm comfort comfortably comics comida comigo coming comision comisiones comisión comissões commande
commandeer commandé commbank commemorate commence commencer commencé commend commensurate commentaire commented
commenter commenting commerce commercial commers comminatory commiserate commiseration commissione commissioni commit
committed common commonplace commonsense commotion comms communal communauté communicate communicating communicational
communicatory communiquer communist commute como comoda comodamente comodissima comodissimo comodo comose compact
compagnon compair companionate companionship comparable comparación compare compared comparer comparing compartilhar
compartir compartment compartmental compassion compassionate compatibile compatibility compatibilité compatible
compañía compel compensate compete competencia competent competition competitive competitory compile compitition
complacency complacent complaining complaisant complant complemental complementary complen complent complet completa
completamente completar complete completed completely completing completo complex complexe compliant complica
complicaciones complicada complicado complicate complicated complicit complimentary complimenti complin compline
compliqué comply complète complètement complément comport compose compositional compound compra comprar comprare
comprehend comprehensive comprend comprendre compress compris compro comprobado comprobante compromised comprovante
comptabilisé comptage compte compter compteur comptés compulsion compulsory compunction computational compute comunes
comunicación comunicado comunicar comunicarse comunicate comunication comunque común concave conceal concede conceit
concentrate conceptional concepto conceptual concernant concerne concerned concerning conciliate conciliatory conclude
concoct concord concordance concordant concorrente concorrenti concupiscent concur concurrent condemn condemnatory
condense condensor condiciones condign condition conditional condividere condições condolent condone conduct condusef
condylar conect conectar conek conelike conexión conexão confederacy confederate confer conferma confess confiance
confianza confiança confiar confide confident confidential config configuración configurar configurational
configurações configure configurer confine confinement confirm confirmación confirmar confirmasi confirmatory confirmed
confirmer confirming confiscate confiável confluent conform conformation conformist confort confound confront
confrontational confronti confusa confuse confused confusion confuso congeal congenial congenital congestion
conglomerate congo congrats congratulate congratulatory congregate congregational congressional congruent conjectural
conjoin conjoint conjugal conjugation conjunct conjunctival conjure conk conmigo conn connate connatural connaître
connect connecte connected connecter connecticut connecting connecté connectée connet connexion connot connotational
connote connubial conocidos conozco conquer consanguine consanguineal conscience conscript consegna consegui
conseguindo conseguir conseil conseille conseiller consensual consensus consentient consequent consequential
conservative conserver consider considerando considerate considered considering considero consigliarla consigliata
consigliatissima consigliatissimo consigliato consiglio consign consigo consigue consist consistent consistently
consolation consolatory consolidate consommées consonantal consort conspiratorial conspire constamment constance
constant constante constantemente constantly constate consternation constitute constitutional constrain constraint
constrict constriction construct constructed construe consubstantial consular consult consulta consultar consultatory
consulter consume consumen consuming consummate consumption cont conta contact contactar contacte contacted contacter
contacting contactles contactless contacto contacté contain contaminate contamination contando contant contante
contanti contar contato contattare contatti contatto contect contemplate contemporary contempt contend contenido
contenta contente contento contesta contestan contestar contestaron contexto contextual conti continental continu
continua continual continually continuar continuate continue continued continuer continuez continuing continuous
continuously continuum conto contoh contort contra contraband contractile contractual contradict contradiction
contradictory contrairement contralateral contrapuntal contrario contrary contraseña contrast contrasty contratar
contrato contratto contre contribute contributory contrite contrition control controlar controlas controle controllare
controlled controlling controllo controversial contrário contrôle contrôler contul contusion convene convenience
conveniencia conveniente conveniently conventional conventual converge convergent conversant conversational converse
conversione convert converted converting convertion convertir convex convey convict convience convienent convienient
convient convince convinced convinent convinience convinient convivial conviviale convulse conçu conçue coo cook cooked
coolest cooper cooperate coordinate copas cope copenhagen copernican copia copiar copied coplanar copot coppery copt
copular copulatory copying cor cora corações cordate cordial cordiform cordoba cordova coreferent coreferential coret
corinthian corky cormose corneal cornwall corny corona coronavirus corporate corporeal corpulent corpuscular correct
correcta correctamente correcte corrected correctement correctif correctional correctly correcto correlate correlation
correlational corrente correnti correo correspond corriente corrige corriger corrigé corroborant corroborate
corroboratory corrode corrosion corrupt corrupted corse corsican corticifugal corticipetal corticoafferent
corticoefferent corticofugal corto coruscant corvine corymbose cos cosa cose cosec cosecant coseismal cosher cosi
cosmetics cosmopolitan cosplay cosponsor costal costamer costate costemer costi costing costlier costly costmer costo
costomar costomer costumer così cottony cotyloid cotyloidal couchant coucher coud coudnt cough coukd could couldnot
couldnt couleur couns count counteract counterchallenge counterfactual counterfeit counterinsurgent
counterrevolutionary counterterror counting countinue countless countrywide countywide coup coupans coupen couplage
couplé couplée courant courbe courir cours court coustemer coustmer coustomer coustumer couthie couthy covalent
covariant covered covering covet covid cower cowok cowper coy coz coûte cp cpat cpet cpt cr cra crabby crack crackle
cradit cradle crafty cragfast craggy craig craigslist cram cramp crane cranial crank cranked cranky crappier crappy
crapulent crapware crapy crass crave craven craving crawl crazy crea cread creada creak creaky creamy crear creare
crease creaseproof creat create created creater creating creator creature cred credal credere creditcard credited
credito creditworthy credo cree creedal creen creep creepy creer cremate crenate crenulate creo creole crepuscular
crescendo crescent cresson crestfallen crevice cri criar cridit criei crif criminatory crimp crimson cringe cringy
crinkle cripple cripto criptovalute crisis crispate crisper crisscross criterial criterional critical croak croaky
croatia croatian crochet croire crome cromwellian crooks croon crore cross crossed crosstown crossways crot crotch
crotchety crouch croupy crow crown crucial cruciate cruciform crucify cruddy crude cruel crumb crumble crummy crumple
crunch crunchy crunchyroll crural crush crushing crustal crustlike crustose crusty cruz cry cryin crying crypto crystal
crystalline cryto création crédit crédito crédité crée créer cso ctenoid ctrl cuaca cual cuales cualquier cuan cuando
cuantas cuanto cuatomer cuba cuban cubase cube cubelike cubiform cubist cubit cubital cuboidal cuci cuck cuckerberg
cucu cuddle cuddlesome cudnt cuek cuekin cuenca cuenta cuesta cuestión cui cuidado cuih cuk cuku cukup culas culeros
culinary cull culminate culmination culpa cultivate cultural cuma cumak cuman cumn cumple cumplen cumplir cumul
cumuliform cun cuneal cuneate cuneiform cupid cuplike cupon cupular cupulate curang curangi curate curated curatorial
cure curfew curhat curhatan curi curigai curious curl curp current currently curricular currier curse cursorial cursory
curst curt curtail curtal curve curvey curvilineal curvilinear curvy cus cushion cushiony cushy cuspate cuspidal
cuspidate cust custamer custemer custer custmer custmor custodial custody custom customary custome customet customise
customizable customize customized custumer cut cutaneal cuter cutesy cuti cuticular cutie cutoff cutomer cutting cuy
cuz cuál cuándo cuánto cva cvv cwe cya cyanobacterial cyanophyte cyber cycle cyclisme cycloidal cyclonal cyclone
cyclopean cylinder cymose cyprinoid cyst cytoarchitectural czarist czech czechoslovakia czy càng các cái cáo còn código
cómo cómoda cómodo cópia côté cœur cầu của d da daarom dab daba daban dabble dabei dabit dac dach dachte dactilar dada
dadi dado dadurch daerah daft daftarin daftat daftr dafür dag dagan dagang dagdag dagdagan daghan dah daha dahal daher
dahil dahilan dahla dahsyat dahulu dai daig daihatsu daily dainty daisylike dajjal dak dal dala dalam dalan dalawa
dalawang dalem dali dalla dalm dalna dalne dalte dalton damaged damai damascus dami daming damit damn damnatory damon
damp dampen dan danach danau dance dancok dando dane danelectro dang dangat danger dangerous dangle dani daniel dank
danke dankeschön dano danta dante dantean dantesque danu daoat dapa dapat dapatkan daper dapet dapetin dapper dapt
daptar dapur dar dara darah daran darat darauf darbar dard dare darf dargestellt dari daria darimana daripada daritadi
dark darken darker darkweb darle darme darn darren darshan dart darte darun darurat darwin daré darüber das dasar dash
dashen dat datang datangi datangin dateien daten dateng datengin datenschutz dati dating datng dato dauerhaft dauern
dauernd dauert dauerte daumen daun daunt dava dave david davis davon davvero daw dawg dawn dawson daya dayana daybreak
daydream daylight daylong daytime dazu dazzle daß db dba dbatalin dbilang dbuka dc dd dds de deactivate deactivated
deactivating dead deaden deadline deadlock deadpan deaf deafen dealing dealt dear dearth deathlike debase debat debe
deben deberia deberian debería deberían debet debido debile debilitate debit debitcard debite debited debito debo
debonair debonaire debonnaire debt debug dec decade decadence decadent decalescent decatur decelerate december decente
decepcionado decepción deceptive decertify dech decibel decide decided deciding decido decidí decimal decimeter
decipher decir decisamente deciso decker declaim declamatory declaratory declare decline declined declining decode
decollete decompose decompositional decompound decompress deconnecte deconstruct deconstructionist decorate decrease
decreased decreasing decrepit decry decrypt decumbent decía dede dedicate dedicated dedma dedo deduce deduct deducted
deducting deem deep deepak deepen deeper deeply deepseek deere deezer def defamatory defame defeat defecate defect
defend defer deferent deferential defervescent defiant deficiency deficient deficiente deficult define defined definite
definitely definitiv definitiva definitivamente deflationary deflect deflection defo deform deformational defraud
defray defrost deft defunct defy deg dega degage degan dege degeneracy degenerate degital degli degrade deh dehiscent
dehors dei deice deign deimos deinstallieren deinstalliert deiver deixa deixando deixar deixou deja dejaba dejado dejan
dejar dejaron deje dejection dejen dejo dek dekar dekat deke deket dekh dekha dekhane dekhe dekhna dekhne dekho dekhta
dekhte deko dekstop del dela delate delaware delaying dele delegate delet delete deleted deleting delever deley delhi
deliberate deliberately delicate delight delimit delink delinquent deliquescent delirium delist deliverer deliveroo
della delle delphian delude deluge delulu delusion delusional delusory deluxe delve dem demais demak demand demanda
demande demandé demarcate demas demasiado demat demean demen dementia demeter demi demikian demineralization democrat
demode demoniacal demonstrate demora demote demur demure demás den dena denaro denary dendriform dendroid dendroidal
dene denen deng denga dengam dengan dengar denge dengen denger dengerin dengn deni denied denigrate denigratory denk
denke denken denkt denmark dennoch denominational denominator denote denounce denpasar dense dent dental dentate
denticulate dentro denuncia denunciatory denver deny depak depan depart departmental depelover depend dependable
dependant depende dependence dependency dependent depending depict deplete deplore deploy depois depok depose depositan
depositar deposite deposited deposito deprave deprecatory depreciatory depress depression dept depuis depósito der dera
derah deraiver deram deregister derelict deren deres deretan deride derisory derivational dermal dernier derniere
dernière derogatory derrière derzeit des desa desactivar desaparece desapareció desarrollador desarrolladores
desarrollo desastre desativar desbloquear desbloqueo descarga descargar descargue descarguen descargué descend
desconfianza desconocido describe described desd desde desear desecrate desejar deselect desember desert deserve
deserved desh deshalb desi designate designed desinstalar desinstalei desinstalle desire desired desist deskbound
desolate desolation despair despatch desperate desperately desperation despite despoil despondency despondent despues
después desse dessus destine destino destitute destress destroy destroyed destroying destruct desu desultory desventaja
deswegen det deta detach detachment detailed detain detalle dete detect detected detek deteksi detention deter
deteriorate deterioration determinate determinati determine dethrone deti detials detik detil detonate detract
detrimental detroit detrás detto detune dety deu deuce deutlich deutsch deutsche deutschland deux deuxième deva
devanagari devastate devastation deve develop develope developed developing developmental develover devenir devenu
devenue dever deveria devi devia deviant deviate devient devil devine devises devloper devo devoid devoloper
devoluciones devolución devolve devolver devono devote devotion devotional devour devout devraient devrait devuelve
dewa dewasa dewe deweyan dewy dex dexter dextral dextrorotary dextrorotatory dextrorsal dextrorse dey deya deym deze
dezember dfa dftar dg dgan dgn dh dhaba dhabi dhaka dhang dhani dhanyawad dhanyvad dharma dheere dhere dhi dhil dhire
dhlah dho dhoka dhoni dhruv dhyan di dia diacc diadakan diajak diakses diaktifkan dial dialihkan diam diambil dian
diana diandalkan dianggap diantara diapa diapk diaplikasi diapp diarahkan diatas diawal diaz diazo diba dibaca dibalas
dibales dibalikin diban dibanding dibandingkan dibantu dibatasi dibawa dibawah dibeli dibenahi dibenerin diberi
diberikan dibiarkan dibikin dibilang dibls dibuat dibuka dibutuhkan dibwh dicari dice dicek dicen dicey dich dichat
dicho dicht dico dicoba did didaerah didalam didapat didepan didi didik didn didnt dido didownload die died diego diem
diera diese dieser diez dif diff different differently difix dig diga diganti digi digit digital digitalisasi digitally
digitech digne digo digunain digunakan dih dihapus dihilangkan dihp dihub dihubungi diinginkan diinstal diisi dijadikan
dijalan dijam dijamin dijawab dijln dijo dijual dik dikala dikarenakan dikasi dikasih dikatakan dikemas dikembalikan
dikembangkan dikenakan dikh dikha dikira dikit diklik diko dikomplain dikonfirmasi dikota diksh dikurangi dil dilakukan
dilay dilengkapi diley dili diliat dilihat dilip diluar dimag dimakan diman dimana dimau dimengerti diminta dimn dimna
dimonds din dina dinaikin dine dinero dinge dingin dinheiro dini dining dinky dino dinon dinonaktifkan dint dinyatakan
dio dior dip dipa dipahami dipakai dipake dipaksa dipencet dipenuhi diperbaiki diperbaikin diperbanyak dipercaya
dipercepat diperhatikan diperlukan dipermudah diperpanjang dipersulit dipertahankan dipertimbangkan dipesan dipilih
dipke diproses dir dire direct directed directly direkomendasikan direkt diri dirmh dirubah dirugikan dirumah dis
disaat disable disabled disabling disagree disana disappear disappeared disappearing disappoint disarankan disayangkan
disc disconnect disconnected discounted discover discovered discovering discovery discuss disdukcapil disediakan
disekitar diselesaikan disesuaikan disetujui diseño disgrace disgusted dishonest dishopee dishy disi disiapkan disini
disitu disk disko diskonya diskripsi diskusi disney disni dispatched displayed displaying dispo disponible dispute
disrespectful diss dissapointed dissapointing dissatisfied disso dist distorted distracting distraction disturb
disturbing disuruh dit ditahan ditambah ditambahin ditambahkan ditampilkan ditangani ditanya ditarik ditawarkan dite
ditel ditempat ditemukan ditengah ditentukan diterima ditf ditgl ditindak ditindaklanjuti ditinggal ditingkatkan
ditinjau ditlp dito ditoko ditokopedia ditolak dituju ditulis ditunda ditutup diubah diup diupgrade div dive diver
diverse dix diy diya diye diz dizer dizzy diện dj dkat dket dki dkirim dkit dko dkrim dkt dl dlam dle dll dlm dls dlu
dluan dm dmana dmart dmi dmn dmna dms dn dng dngan dngn dni dnt do doa doain doakan doang doank dob dobara dobel doble
dobol dobra dobro doch docile docket doctoral doctorial doctrinaire doctrinal documen documental documenti documento
docx doddery dodecahedron dodge dodgy dodol doen doenst doent doesn doesnot doesnt doet doff dogecoin doggo doglapan
doglike dogwatch doha doin doing doit dok dokumente dol dolabrate dolabriform dolar dolby dolce dolichocranial dolingo
dolor dolores domain domande dome domiciliar domiciliary domicilio dominan dominant dominate domineer domingo dominican
dominion domino domisili dommage don dona donald donasi donat donate donc donde done dong dongkol dongo donk donlot
donlowd donne donnean donner donnian donné donnée données dono donot donr dont dontol donx dood doom doomscroll
doomsday doordash dope dopey dopo doppelt dopy dor dora doraemon dorang dorian dorky dormant dormie dormy dorsal dorsey
dorsoventral dort dos dosage dosen dosent dosnt dost dosto dostoevskian doston dostoyevskian dot dotty dou doubel
double doubleclick doubled doughnut dought doughy douglas doulingo dour douse dout doute dover dovetail dovrebbe
dovrebbero dovuto dow dowland dowlod down downbound downcast downfield downgrade downgraded downhill downld downlike
downloaded downloader downlode downmarket downplay downright downriver downscale downstage downstair downstream
downtime downtown downtrodden downward downwind downy dox doy doyan doze dozen dozy dp dpa dpakai dpake dpat dperbaiki
dpet dpke dprbaiki dpt dptkan dr draconian draf drafty drainer draining drak drake dram dramatic dran drape drastically
drastis drauf draughty draver draw drawing drawn dre dread dreamlike dreamy drear dreary drefer dreht drei dreimal
dressy drew dri dribble driber drifer drift drill drin dringend drip dripada dripda driper drippy drive driven driving
droite droll droop droopy drop dropbox droplet dropoff dropped dropping dropship dropsync drought drove drown drowse
drowsy drpd drpda drum drumah drunk drunken druver drver ds dsb dshopee dsini dsni dsri dsruh dstu dsuruh dta dtang
dteng dtg dth dti dtik dtng dto du dua duakali dual dualingo dub dubai dubara dubbed dubbio dublin ducal ducapil
duckduckgo ductile duda dudo duduk due duet duga duh duidelijk duk duka dukan dukcapil duku dukung dukungan dula dulcet
dulingo duller dulu duluan duluh dum dumas dumating dumb dumber dumbstricken dumbstruck dump dumpy dun duncan dunga
dungi dungu dunia duniya dunk dunlop dunno duo duodenal duoligo duolingo dupar dupe duper duple duplicate dur duracell
dural durango durant durante durasi duration durch durcheinander durchgeben durchgeführt dure duren durga durgapur
durham during duro durée dus duscapil dusk dusky dusra dusre dusri dusta dustlike dusty dut duta dutch duyệt dwarf
dwell dwi dwindle dwngan dwonlod dya dyan dye dying dylan dyna dynamic dyscalculia dysentery dysfunction dysfunctional
dyslexia dysphoria dyspneal dyspnoeal dystopia dystopian dzalim działa dân dès débit débito débloquer début décembre
déception décevant décompte déconnecte déconnecté déconnexion déconseille découverte découvre découvrir défaut défi
déjà délai démarrage démarre démarrer dénivelé départ dépasser dépense dépenser déplacements déposer désactiver
désactivé désinstallation désinstalle désinstaller désinstallé désormais détail détaillé détaillée détecte détection
détecté développement développeur déçu déçue día dónde dùng e eaa each eachother eadgbe eady eager eak ealier earlier
earliest early earn earned earnie earning earthborn earthbound earthen earthlike earthwood earthy eas easier easiest
easily easley east eastbound easter eastern easternmost eastmost eastside eastward easyer easypaisa eat eaten eating
eazy ebay ebb eben ebenfalls ebenso ebon ebracteate ebullient ecc eccellente eccezionale eccrine ecg echelon echo
echolike echt echte echtzeit eck eclipse eco ecom ecomerce ecomers ecommerce ecpay ecs ecstasy ect ectodermal ecuador
ed edan edc edd eddie eddy edema eden edental edentulate edgar edgeways edgy edi edify edisi edit editar edited editing
editz edo edtech educate educated educational educative edukasi edward edwin ee eeg eelam eellike eens eerie eery
efectibo efectiva efectivo efektif efesien eff efface effecient effective effectively effectivement effectual
effectuate effectuer effectué effectuées effeminate effervescent effet effete effettua effettuare effettuato efficace
efficiency efficiently effin effloresce efflorescent effortless effulgent eficacia eficaz eficiencia eficiente efin
efisien eg egal egk ego egypt egyptian eh ehe ehemaliger ehen eher ehich ehrlich ehx eid eigen eigene eigenen
eigentlich eight eighteen eighteenth eightfold eighth eightpenny eighty eill ein eindruck eine einem einen einer
einfach einfache einfacher eingabe eingaben eingeben eingegeben eingehalten eingeloggt eingerichtet eingeschränkt
eingestellt eingetragen einige einigen einiger einlogen einloggen einmal einrichten einrichtung einscannen einsehbar
einsehen einsicht einstein einsteinian einstellen einstellung einstellungen eintragen einwandfrei einzahlen einzige
einziger einzugeben einzuloggen einzusehen einzutragen either eithout ejaculate eject ejemplo ejercicios ek ekadam ekan
ekatalog ekdam ekdum eko ekonomi ekpetasi ekpres eksekusi eksis eksklusif ekspektasi ekspetasi ekspres ekspresi ekstra
ekta ekyc el elaborate elah elan elapse elate elation eldritch ele elect electoral electret electric electricity
electrify electro electroneutral electronic electronica electrónica electrónico eleemosynary elegan elegante elegiac
elegir elek elektrik elektronik elemental elementary elephantine elevate eleven eleventh elfin elflike eli elicit
eligible elijah eliminar eliminate elimine elit elixir elizabeth elizabethan elkaar ella elle ellen eller ellipse
ellipsoid ellipsoidal elliptique ellos elo eload elocutionary elok elon elongate elonmusk eloquent elor else elsewhere
elu elucidate elude elute elysian em ema emai emailadresse emailed emailing emak eman emanate emancipate emang emank
emarginate emasculate embark embarrass embarrassing embarrassment embat embel embezzle embitter embody embolden emboss
embrace embroider embroil embryonal eme emerge emergencia emergent emeritus emg emi emigrate emil emile eminence
eminent emissions emit emmanuel emng emoney emosi emosian emot emotion emotional empaque empat empathy empecé empezando
empezar empezaron empfang empfehle empfehlen empfehlenswert empfehlung empfohlen emphasis emphysema empieza empiezo
empleados employ employed employment empower empresa empréstimo empty empyreal empyrean emulate emulation en ena enable
enabled enabler enabling enach enact enakan enam encamp encanta encantada encantado encanto encantó encase encash
enceinte enchant enchantment encima encipher enclose encode encompass encontrado encontrar encontré encore encounter
encountered encourage encouraging encroach encrust encrypt encrypted encryption encuentra encuentro enda endabrechnung
endak endanger ende endear ended endereço endless endlessly endlich endocrinal endometrial endometriosis endorse
endothelial endothermal endow endpin endroit endure endways ene eneg enek energi energia energie energía enervate
enfants enfin enforce eng enga engage engaged engaging engak engels engender engga enggak enggan enggk engine
engineering engk engkau england english englishman engrave engross engulf enhance enhanced enhorabuena eni enid enige
enjoin enjoying enjoyment enk enka enki enlace enlarge enlever enlevé enlighten enlist enliven enlève enmesh enorm
enorme enough enought enquanto enquire enrage enregistrement enregistrer enregistré enregistrées enrich enrol enroll
ensconce enshittification enshrine ensiform ensuant ensue ensuite ensure entah entail entar ente entender enter enteral
enterd entered entering enternet enterotoxemia entertain entertained entertaining entertainment entfernen enthrall
enthrone enthusiasm entice entidad entidades entiende entiendo entier entire entirely entirety entities entitle
entièrement entomb entonces entozoan entra entrain entrainement entrambi entrando entrants entrar entrare entrate
entraînement entre entreat entrega entrei entrench entrepreneurial entretenido entro entrust entschuldigung
enttäuschend enttäuscht entweder entwickler entwine então enuf enumerate enunciate envelop enviado envian enviando
enviar enviaron envie environ environment environmental envisage envision envoyer envoyé envy envía envían envío eny
eod eon eonian eos epan eparchial epep epf ephemera ephemeral ephesians epi epic epicarpal epicene epicurean epidermal
epik epilepsy epin epiphone epiphyseal epiphysial episcopal epistolary epistolatory epithelial epitheliod epoch epochal
eps epstein epustaka eq eqitas eqs equal equally equate equatorial equatus equestrian equiangular equidistant
equilibrate equilibrium equine equinoctial equinox equip equipe equipo equipotent equipt equitas equitus equivalence
equivocal equtas er era eradicate eran erano erase erased erasmian erasmus erect erectile eres erfahrung erfassen
erfassung erfolg erfolgen erfolglos erfolgreich erfolgt erfüllt erg ergebnis ergo ergonomique erhalte erhalten erhält
erhöhen erhöht erhöhung erin eritrean erkannt erkennen erkennt erlebt erledigen erledigt erleichtert erm ermöglicht
erneut ernie ernst ero erode eron eropa erose err errant errechnet erreichbar erreichbarkeit erreichen erreur errhine
erroné errore ersatz erscheinen erscheint ersichtlich erst erste erstellen erstellt ersten erstmal erstwhile erudite
erupt erwarte erwarten erwartet ery erythroid erzählt eröffnen es esa esay escalate escalated escaliers escape eschew
escort escribir escrito escuchar escuche ese esempio esey eshu esi esigenze esiste esistono eska eski esko esme esmosi
eso esok esophageal esp espace espacio espana espanol espaço españa español española españoles especial especially
espectacular espera esperaba esperando esperar espere esperemos esperienza espero espouse esq esque essais essayé esse
essen essential essentially essentiel essentielle essenziale essere essex essue est esta estaba estaban establecimiento
established estado estafa estafadores estamos estan estando estar estaria estaría estate estava este esteem estera
esteri estero estimate estimated estiminasi estival esto estonia estonian estou estoy estrangement estrelas estrella
estremamente estuarial estuarine estudyante estupenda estuve está están estão esté estén esurient esy et etait etc etch
etdah eternal eth ethereal etherium ethiopia ethiopian etik etika etiquetar etis etna eto etoll etong etwa eu euch
euclidean euclidian euer eugene euphoria eur eurasian eure euro europa europe european eusporangiate euy eva evacuant
evacuate evade evaluasi evaluate evan evanescent evaporate evar evary eve evem even evensong event eventho eventhough
eventual eventually eventuate eventuell ever everday everett evermore eversince evert evertime every everyday
everymonth everyplace everytime everywhere evey eveytime evh evident evidentemente evidential evidentiary evil evitar
evitare evn evo evoke evolutionary evolve evry evryone evrytime evtl ew ewan ewe ewig ewigkeit ewigkeiten ex exacerbate
exact exactamente exactement exactly exaggerate exalent exalt exaltation examine exanimate exasperate exasperation
exaugural exc exceed exceeded excel excelent excelente excellant excellen excellency excelência excepcional except
exceptionally excepto excessive exchange excilent excitatory excite excited excitement exciting exclaim exclamatory
exclent exclude excluir exclusion exclusive exclusively excommunicate excoriate excrescent excretory exculpatory
excusatory exe execelent execellent execlent execute executed exelant exelent exelente exellent exemplary exemple
exemplify exemplo exempt exemption exept exercice exert exfoliate exhale exhalent exhaust exhaustion exhibit
exhortatory exige exigency exigent exilant exile exilent exis exist existant existe existed existen existence existent
existential existing exit exiting exl exlant exlent exlente exonerate exothermal expand expansile expansionist expect
expectancy expectant expectasi expectativa expected expecting expectional expedient expedite expeditionary expektasi
expel expend expereince experence experian experiance experienced experiencia experiencing experient experiential
experimentado experimental experince experiência expetasi expiate expiatory expierence expiration expiratory expire
expired expiriance expirience expiry explain explaination explained explaining explanatory explicit explique explode
exploit exploitatory exploratory explore exploring exponential export expose exposed expository expound expres
expresión express expriance exprience exprince expunge expérience exsanguine exsis exspres ext extant extemporary
extempore extend extended extensile extension extensional extent extenuate exterminate external exterritorial extinct
extinction extirpate extort extortionate extra extracellular extract extracurricular extradural extrajudicial
extralegal extramarital extramural extranjero extraordinaire extraordinaria extraordinary extrapolate extrasensory
extraterrestrial extraterritorial extrato extravagant extrem extremadamente extremamente extreme extremely extricate
extrude extrêmement extérieur exuberant exude exultant exultation exuvial exynos eyelike eyestrain eyy ez ezdrummer ezy
f fa fab fabian fabricate fac facbook faccio facebook faced faceid facendo facepalm facerd facetime facial facil facile
facilement facili facilidad facilidades facilissima facilita facilitado facilitar facilitate facilitation facilitatory
facilità facilité facilmente facing facist factual facture faddy fade faecal fagoty faham fahami fahd fai faida faild
failes fain faineant faint faire fairly faisait faisal fait faite faiz faizan fak fake fakebook fakenews faktor fala
falando falar falcate falciform falconine falha fall falla fallado fallait fallando falle fallen falling fallo fallow
fallu falsas falsch falsche false falsely falsify falso falstaff falstaffian falta faltan falter faltu fam famapp famay
fame famepay familia familial familiar familiares familiari famoay famous fampey famplay fampool famx fancy fand
fanfiction fanlike fanno fanpay fantasi fantasteen fantastica fantastici fantastico fantastik fantastique fantastis
fantastisch fantastisk fantods fantástica fantástico faq far faraway farcebook fardeen fargo farhan farji farlo farma
farmi farsi farther farthermost farud farzi farò fas fasa fasciculation fascinate fascination fascist fase fash fashion
fasil fastag fastbite fasten faster fastest fastigiate fastly fastrespon fat fatafat fatal fatherlike fathom fatigue
fatiha fatima fatimah fatta fatten fatter fatti fatto fatura faucal faudrait faul fausse faustian faut faute faux fav
fave faveolate favore favorit favorita favorito favour fayda fayetteville faz faze fazem fazendo fazer fazit fazla
fazool faço façon fb fblite fbook fc fd feacher fear fearsome featherlike feathery featured feauture feb febrile
februar februari february febuari fecal fecbook fecebook fecha fechou feculent fecund fed federal fedex fedral fedup
feeble feel feeling feetfirst fehl fehlanzeige fehlen fehler fehlerbehebung fehlerhaft fehlermeldung fehlermeldungen
fehlt feign feint feisty feita feito fek feld felder felicidades felicitaciones felicitate felicito feline feliz fell
fellow felt feminine femoral fempay fencelike fend fenestral fenix fenomenal fenster feom fer fera feral feria ferial
ferine ferivikasi ferme ferment fermentation fermer fermé fernando fernlike ferny ferramenta ferret ferry fertig
fertile fervent fervid fervor fes festal fester festival fetal fetch fetching fete fetid feture feudal feudatory fev
fever few fewer fey fez ffs fhir fhoto fi fiabilité fiable fibrillose fibrosis fica ficam ficar fichier fickle fico
ficou fictile fictional fiddle fidget fidgety fiducial fie fiel fierce fiery fifteen fifteenth fifth fiftieth fifty
fight fighting figural figure figured figuring fihak fiikum fiji fikir fikk fiks fiktif fiktip fil fila filamentlike
filar filarial filariid filed filial filiform filipino fill filled filling fillup filmes filmy filosofi filpboard
filtering filtro filtur fimbriate fimoney fin finacial finagle final finalement finalizar finally finalmente finance
financeira financial financially financiera financiero finansial finanzas find findaya finde finden findet finding
finer finespun finest fingerabdruck fingerlike fingerstyle fingure fini finicky finir finish finished finishing finite
fink finland finn finna finnish fino finora finserv fintech fiquei fir fire fired firefox firenze fireproof firewire
firm firma firmamental firmly first firsthand firstime firstly firth fiscal fishbowl fisheye fishy fisica fisici fisik
fisika fisrt fissile fistular fistulate fit fitbit fitnah fitri fitu fiture fitzgerald five fivefold fixation fixe
fixed fixen fixing fiz fizzle fizzy flabby flaccid flagged flagrant flail flake flakey flaky flamboyant flameproof
flank flap flare flas flase flash flashdeal flashing flashsale flashy flat flatbottom flatform flatten flatter
flatulent flatwound flaunt flaunty flavorsome flavoursome flaw flawed flawlessly flaxen flazz fledge flee fleecy
fleksibel flere fleshy flex flexibel flexible flexile flick flicker flickering fliegt flighty flinch flinty flip
flipaclip flipboard flipbook flipcart flipkart flippant flippin flipping flirt flirty flit flix float floating floaty
floccose flocculate flocculent flog flooded floodlit flop floral florence florentine florescent floricultural florid
florida floridian flossy flounce floury flout flowery flu flub flubby fluctuate fluent fluently fluida fluide flukey
fluky fluoresce fluorescent flush fluster flutter fluvial flux flyaway flyblown fmpay fo foamy foarte focal focer
focused focusrite focussed foetal foetid fogbound foggy foi fokus fold foldables foldaway folgendes folgt foliolate
foliose folksy follicular follow followed following follwers fom fomo fon fonction fonctionnait fonctionnalité
fonctionne fonctionnel fonctionnelle fonctionnement fonctionnent fonctionner fonctionnera fonctionné fond fondeadora
fondear fondeo fondi fondo fone foodi foodpanda foody fooled foolhardy fooling foolish foolproof footer footloose
footsore footsure for fora forbes forbid forbidden force forced forcer forcing forcipate forclose ford fore forecast
foreclose forego foregone foreign foreknow foremost foresee foreshorten forestall forevermore forewarn forex forfeit
forficate forge forget forgetting forgo forint forlorn forma formal formalitas format formato forme former formulate
formulir forrad forrader forrard forsake forsaken forse forsooth forswear fortement fortemente forth forthright
forthwith fortify fortissimo fortnight fortuna fortunate fortunately forty forunner forward forwarder foryoupage forza
fossorial foster fot fotocopy fotografieren fotoin fotokopi fotokopian fou fought foul found foundation founder four
fourfold fourni fourpenny foursquare fourteen fourteenth fourth fout foward foxy fpanda fr fractional fractionate
fractionné fracture frad fradulent frag frage fragen fragile fragmental fragmentary fragt frail frais frambesia franc
francais france franchement francis francisco franco frank franken frankenstein frankie franklin frankly français
frases fraternal frau fraude fraudulent fraught fray fre freakin freaking freaky frechheit free freeborn freedom
freefire freehand freelance freely freemium freeong freeongkir freetown freewill freez freezed freind fremont french
frenchman frend frenzy freo freopay freosave frequence frequency frequent frequently freshen fress fret freud freudian
freue freuen freunde freunden freundlich freundliche freundlichen freundlicher freze frezz fri frick fricken friction
frictional friday fried frieden friedman friendlier friendship friert friggin fright frighten frigid frind fringe
fringy frisky frist frizz frizzle frizzy frnds fro froad frod frogmarch froh frolicky frolicsome from frome fron
frontal frontend frontman frontmost frontward fronzoli frore frostbite frostbitten frostian frosty frothy froud froward
frown frowsty frowsy frowzy frozen fruad frud frugal fruition frumpy frusciante frust frustasi frustrant frustrante
frustrate frustrated fruticose fruticulose fry fréquemment fréquence früher ft fto ftom fu fuc fuction fuddu fue
fuentes fuera fueran fueron fug fugal fuggy fui fuir ful fulfil fulfill fulfillment fulfilment fulgent fulgid fulgurant
full fullbore fuller fullerton fullmonzo fullscreen fully fulminant fulminate fulsome fum fumble fume fumigate funcion
funciona funcionaba funcionado funcional funcionalidad funcionalidades funcionamiento funcionan funcionando funcionar
funcione funcionó función functie function functional functionaliteit functioning funda fundamental fundamentalist
funding funerary funereal fung fungal fungerer fungicidal fungoid fungsi fungsional funguslike funk funktion funktional
funktionen funktionieren funktionierende funktioniert funktionierte funktionsfähig funky funnel funner funny funsiona
funtion funziona funzionale funzionalità funzionante funzione funzioni funzt função fuori fup furchtbar furl furlike
furlong furlough furrow furry further furthermore furthermost fury fuse fusebox fusiform fuss fussy fusty futher futile
futur future futuro fuzzy fx fye fyi fyn fácil fáciles fácilmente fällt fände fängt får félicitations février física
físico för fühlt führen führt fünf für g ga gaada gaakan gabagus gabakal gabble gabby gabener gabi gabisa gaboleh
gabriel gabsa gabung gabungan gabungin gabut gac gacoan gacor gad gada gadak gadapat gadapet gado gae gag gaga gagalin
gagamit gagamitin gagana gagap gagawa gagawin gagner gago gagu gaguna gah gahaman gai gaia gaib gaiety gail gain gained
gainesville gaining gait gaiye gajab gajadi gajb gaje gajelas gajian gajls gak gaka gakada gakan gakbisa gakjelas
gakmau gal galang galary galat galatea galau galaxy galbay galeng galeri galery gali galing galit gall gallant gallary
gallican galling gallon gallop galon galore galti galveston galway galwegian galère gama gamasuk gamau gambaran gamble
gambling gamer gamesnya gamey gamifies gamil gaming gamit gamitin gammy gamot gampang gampangin gamuncul gamy gan gana
ganar gand ganda gande gandhi gandhian gandi gandos gandu gane ganesh ganesha gang gange gangerti ganggu gangotak gangu
ganguan ganhar ganiat ganito ganjil gano ganon ganteng ganti gantian ganto gantung gantungan ganun ganyan ganz ganze
ganzen gaon gapake gapapa gape gaperlu gaperna gapernah gaptek gapunya gar gara garagara garageband garam garble garbo
garcep garcia gardant garde garder garena garfield gargantuan garib garibo garis garland garlicky garmin garner
garnicht gartis garuda garut gary gas gash gasi gasih gaslit gasolina gasp gassy gastado gastar gastas gastaste gaste
gasto gastroduodenal gastroesophageal gastrointestinal gasté gasuka gasvertrag gatal gatau gatel gather gatiya gatot
gauche gaudy gauge gauguinesque gaul gaunt gaurav gausa gausah gaush gauss gaussian gautam gauzy gave gawa gawai gawan
gawat gawe gawin gawk gawky gax gay gaya gayab gaye gayi gaza gaze gazillion gb gbisa gblok gboard gbox gbsa gbu gc
gcash gcredit gcse gd gda gde gdex ge geantwortet gear gearbeitet geat gebe geben gebeten geblek geblieben gebracht
gebrauch gebrauchen gebruik gebruiken gebruiker gebühren geche gedaan gedacht gedauert gede gedean gedeg gedein gedek
geduld gee geeignet geez gefragt gefunden gefällt gefühlt geführt gegaan gegangen gegara gegeben gegen gegensatz
gegenüber geh gehabt gehalten gehe gehen geholfen geht gehört geil gek geklappt geklärt gekommen gekündigt geladen
gelap gelas gelatinlike gelaufen geld geleden geleitet geleng gelesen gelid geliefert gelisah gelo gelombang gelungen
gelungene gelöscht gelöst gema gemaakt gemacht gemana gemar gembel gembor geme gemeldet gemini gen genah genap genau
genauso gendeng gendut genera general generales generally generar generare generasi generate generated generating
generational genere generell generic geneva genggaman genial geniculate genital genitourinary geniune genommen genovese
genrate genshin gente genteel gentile gentle gentlemanlike gentlemen gents genug genuine genuinely genutzt genx genz
geo george georgetown georgia georgian geostationary geothermal geprek ger gerade gerai gerak geral geram geratis
geraumer gerbang gercep gerecep geregelt geregetan gerer gerimis gerlitz german germane germania germany germfree
germicidal germinal germinate germy gern gerne gerundial gerät geräten ges gesagt geschafft geschickt geschlossen
geschmissen geschrieben geschweige gesehen gesendet geser gesetzt gesit gesloten gespannt gespart gespeichert
gespeicherte gesperrt gestaltet gestational gestern gesticulate gestion gestionar gestione gestire gestión gestural get
getan getar gettin getting geven gewaltig gewartet gewechselt geweldige gewesen gewohnt gewollt gewoon geworden
geworfen gewünscht gey geya geyser gezwungen geändert geöffnet gf gfood gfy gh ghana ghanaian ghanese ghanta ghante
ghanto ghanty ghar ghatia ghatiya ghatya ghibli ghoib ghostlike ghtiya ghu ghum gi gian giant giat gib gibbose gibe
gibelike gibi gibraltar gibson gibt giddy gide gif giftcard gifter giga gigabit gigabyte gigbag gigging giggle gih giid
gila gilaan gilak gilbert gilbertian gild gile giler giliran gill gilmour gilt giman gimana gimanasih gimane gimick
gimik gimme gimmicky gimn gimna gimp gimpy ginagamit ginagawa ginagawang ginamit ginawa gingery gingival gini ginian
giniin giod giorni giorno giphy gir gird giri gita gital github gitu gituan gituh giusto giv give given givin giving
già giải giờ gj gjb gjelas gjlas gjls gk gkbisa gl glabellar glabrescent glace glacial glad gladiatorial gladly
gladsome glaesel glanders glandular glare glary glasgow glassy glat glaube glauben glaucoma gleam glean glee gleich
gleiche gleichen gleichzeitig gli glial glib glich glide glimmery glint gliran glisten glitche glitched glitter
glittery gloat global globale globalement globalisasi globalist globose globular glom glomerular gloom gloomy glorify
glory glossopharyngeal glossy glottal glovo glow glower glue gluey glum glut gluteal gluten glycémie glück glücklich
gmana gmaps gmau gmbar gme gmit gmn gmna gmpang gna gnash gnaw gni gnti gnun go goa goad gobble gobiz goblog gobox
gocar gocard gocek goceng goddam goddamn godforsaken godlike godt goede goethean goethian gofinance gofod gofud goggle
gogle gogo gogol gohan gohenry goib goid goin going goitre goj gojeg gojek gojekindonesia gok gokar gokil gold golden
goldman golek golongan golpe goma gon gona gonadal gond gondok gone gonna gonne gonta gonzo goob gooda goodapp goodbye
gooder goodgood goodie goodjob goodluck goodyear gooey goof goofy goog googal googl google gool goole goosebumps
gooselike gooseneck goosey goosy gooy gopai gopal gopartner gopaypinjam gopey gopinjam goplus gopud gor gordian gore
goreng gorge gorontalo gory gosah gosen gospel gossamer gossipy gostando gostaria gostei gosto got gota gote goth gotik
goto gotransit gotta gotten gouge gout gouty gov gove goverment govern governmental govind govt gpa gpaylater gpp gppa
gpt gpu gra grab grabar grabby grabcar grabe grabeh grabexpress grabfod grabhemat grabi grabmaps grabmotor grabrewards
grabride grabsend grabwae grabwheels grace gracias gracie gracile grad gradation gradational gradatory grade gradient
gradual gradually graduate graet graf grafica grafis graham grainy gram gramedia gramin gran grand grande grandiloquent
grandiose granitelike grant granted granular granulose grap grapari grapelike grapey graphene graphique graphtech
graphy grapple grapy grasp grasslike grassroots grassy grat grata grate grateful gratidão gratification gratify gratis
gratisan gratitude gratuit gratuita gratuitamente gratuite gratuitement gratuiti gratuito gratulatory grave graven
gravid gravitate gravitational gray graze grazie graças grea greaseproof greate greater greatest greatfull greatly greb
grecep grecian greco greece greedy greek green greener greenland greenlight greensick greenside greenwich greet greg
gregorian gregory grep gret gretch grew grey grief grievance grieve griff grim grimace grime grimis grimy grin grind
grindr grippy gris groan grocery grock groggy grok groom groove groovy grope gros grosse grote grotesque grotty grouchy
group groupings grovel grover grow growing growl grown groß große großen großer grtis grub grubby grubhub grudge
gruesome gruff grumble grumose grumpy grund grunde grundsätzlich grundversorgung grunge grungy grunt grup grupo grátis
grâce größe größte gründen grüße gsat gsave gsme gt gta gtau gteat gtu gtuh gua guadagnare guadalajara guam guaranteed
guard guardant guardar guatemala guatemalan gubernatorial gubris gud gue guess gugus guh gui guide guider guidlines
guilt guilty gujarat gujarati gujjar gujrati gula gulab gull gulp gulshan gulung gulzar gumagamit gumagana gumagawa
gumamit gumana gumawa guna gunaan gunain gunakan gunakn gundam gune gunta gunung gupta gur gurjar gus gush gushy gusta
gustaba gustado gustan gustaria gustaría gustatorial gustatory gusto gustong gusty gustó gut gute guten gutenberg guter
gutgeschrieben guthaben gutom gutsy guttural guyss guyz guzara guzzle gw gwa gwallet gwe gx gya gyan gye gyi gyral
gyrate gyu gâteau gäbe går gère génial géniale général géo gérer gênant güle günstiger güzel gọi gửi h ha hab habang
habe haben haber habia habib habido habilitar habis habisin habitual habla hablan hablando hablar hablo hablé habt
habéis había habían hace hacen hacer hacerla hacerlo hacerme hacia haciendo hacked hacking had hadal hadap hadapan
hadapi hade hadeh hadeuh hadew hadir hadnt haduh hae haemal haematal haf hafal hafte haga hagan haggard haggle hago
hagridden hah haha hahaha hahahaha hai haih haikyu haikyuu hail hain hairan hairlike hairy haist haitian haizt hajar
haji hak hal hala halaga halagang halah halal halamn halben haldiram halen halftime halfway halifax halim halka haller
halloo halloween hallucinate hallucination hallucinatory halo halodoc halp halpfull halt halte halten halu haluan halve
ham hama hamara hamare hamari hamen hamesha hamil hamilton hamka hammy hampa hampeh hamper hampir hamza han hana
hanamanth hanap hanapin hanat hancur handal handed handel handelian handful handhaben handhabung handheld handicap
handle handled handling handmade handover handsewn handsome handwash handwoven handwritten hangang hangat hangdog
hanged hanggang hangover hangul hangus hani hank hanker hannibal hanno hanoi hanover hantaran hantu hanukkah hanuman
hanya hanzi hao hapal hape hapir happen happend happened happening happier happily happiness haptics hapus hapusin haq
har haraga haram harangue harap harapan harapkan harass harassed harassment harbour hard hardbound hardcopy hardcore
harden harder hardik hardline hardly hardscrabble hardshell hardship hardwire hardy harey hargai harganyapun hari
harian haribulan harijan harika harini haritu harken harlem harm harmful harmonix harrassment harris harrisburg
harrison harrow harry harsh harshen hart harte hartford hartke haru harua harum harus haruskah haryana has hasan hase
hasib hasil hasle hasnain hasnt hassel hasta hastate hasten hastle hasty hat hata hatch hateful hati hating hato hatted
hatur haturnuhun hau haughty haul haunt hauptkonto hauptsächlich hausa hause haut hav havana have havent havi havin
having havnt havr havy hawa hawaii hawaiian hawak hawatir hawau hawkins hawthorne hay haya haye hayek hayn haynako
hayop hayss haysss hayst hayup haywire hazard hazeem hazy hbis hbo hbs hd hde hdeh hdfc hdmi hdr he hea headcount
headfirst headlike headlong headroom headstrong headway heady heal healt health healthier healthy hear heard hearing
heartache heartbreak heartbroken heartfelt heartsick heathlike heave heaven heavenward heavier heavily heavy heavyset
heb hebben hebdomadaire hebdomadal hebdomadary heboh hebrew hebridean hebt hecho hedeh heeft heft hefty hegel hegelian
heh hehe hehehe hei heighten heil hein heist heizstrom heißt hel hela helaas held hele helem helemaal helen helfen
helfull heliac heliacal hella heller hello hellotalk hellotune hellow helo helped helping helpme helpul hemal hemat
hematal hemingwayesque hemorrhage hemorrhoid hemos hempen hence henceforth henceforward hendak hendrix heng henry hep
hepatitis hepi hepl heppy her hera herald heraldist heran herculean hercules here hereabout hereafter hereby hereditary
herein hereinafter hereinbefore hereof hereto heretofore hereunder hereupon herewith herman hermosa hernia herodotus
herpes herr herramienta herself hershey hertzian heruntergeladen herunterladen hervorragend hes hesitancy hesitant
hesitate hesperian het heterocercal heterodactyl heterodox heure heureusement heureux heute heutigen hew hewan hewn
hexadecimal hexagonal hexangular hey heyday hi hia hiasan hibachi hibernal hibernate hiburan hiccup hice hicieron
hickey hid hidayah hidayat hidden hide hidebound hiden hiding hidup hidupin hie hiemal hier hierarchal hieronymus
hifalutin hig high highborn higher highest highfalutin highlands highlight highlighted highly hight higienis hijack
hijas hijau hijo hijrah hiks hilang hilangin hilangkan hilar hilarious hilfe hilfreich hilfreiche hilfsbereit hilft
hilir hill hilng hilo him himalayan himanshu himbau himbauan himself hin hina hinahanap hinaus hinayaan hindari hinde
hindenburg hinder hindermost hindi hindmost hindu hindustan hindustani hingewiesen hingga hinihingi hinihintay hintay
hintergrund hinterher hinterlegen hinterlegt hinweis hinzufügen hinzugefügt hinzuzufügen hio hiplength hipmenu hippo
hippocrates hirap hirata hircine hire hirsute his hisab hispaniolan hispid hissy histoire historial historique
historischen histry história hitam hitch hitler hitlerian hitting hitung hitungan hiu hiv hiw hiya hizo hiểu hiện hji
hlo hm hmm hmpir hnd hndi hny hnya ho hoa hoak hoang hoard hoarse hoary hoax hobble hobbs hobi hoby hoch hochdruck
hochladen hoeveel hoffe hoffentlich hog hoga hogaya hoge hogeya hogg hogi hogya hogye hoh hohner hoho hoi hoist hoja
hojata hoje hoka hokan hoke hokey hoki hokusai hol hola hold holding holey holi holiday holland holler hollow
hollowbody holmes holy homegrown homelike homemade homesick homespun homesurf homeward homey homicidal homie hominal
hominian hominine homocercal homy hon hona honda hondo honduran hone honest honestamente honestly honeylike honeymoon
hong honge honi honk honolulu honor honorary honour honte honteux hooflike hook hooked hooker hooklike hoon hoor hoot
hoover hop hope hoped hopefully hopeless hoping hopkins hora horaha horahe horario horary hore horha hori horizontal
hormat hormati hormonal hornlike horny horor horowitz horribly horrid horrific horrivel horror horrível hors horsepower
hortatory horticultural hos hosa hospitalization hossain hostile hostinger hot hota hote hoti hotlink hoto hotrod
hotstar hotter hoty hourlong housebound housebroken housesigma houston hove hover how howa howard however hoy hoye
hoàng hoá hpku hpus hr hrab hri hrs hru hrusnya hta htet hti hu hua huawei hubble hubiera hubo hubung hubungi hubungin
huddle hudson huella huf huff huffy huft hug huge hugo hugoesque huh huhu hui hujan hujanan hujung hukum huli hulky
hulu hum human humane humanist humanitarian humanity humanlike humano humara humare humari humble humdrum hume humid
humidify humidipak humidity humihingi humiliate humiliation humko humoral humoris humour hump humse hun hund hundred
hundredfold hung hungarian hungary hunger hungry hunt hur hurdle hurl hurry hurt hurting hurtle hus husain hush husky
hussain hussein hussle hustle huston husus hutan hutang huva huwa huwag huxleian huxleyan huya huye hv hve hvis hy
hyaline hyalinization hyderabad hydroxy hye hygiene hymenal hyn hypaethral hyper hyperboloidal hyperemia hyperfine
hyperion hyperos hyperplasia hypertension hyperthermal hypertrophy hypethral hypnoid hypochondriacal hypodermal
hypophyseal hypophysial hysteria hàng hábiles hãy hängen hängt hätte häufig hésiter hình höheren hören hủy i ia iako
ialah iam ian iar iba ibabalik ibadah ibalik iban ibanez ibang ibibigay ibidem ibig ibigay ibinigay ibis ibispaint
ibispaintx iblis ibng ibnu ibrahim ibrahimpur ibsenian ibu ibuk ibukota ic ican icant icash ice icebound iceland ich
ici icici ick icky icl icloud icosahedral ict ictal icy id idak idan idc ide ideal ideational idem idempotent identical
identidad identificación identify identitas identità identité idexpress idfc idfcbank idhar idi idioma idiotic idk idle
ido idont idownload idr ids idul idup idx idéal idée ie iedereen iets if ife iffy ifsc iftar ifttt ig igbo ight
ignescent ignite ignoble ignorant ignore ignoriert ignoring igot igual ih ihave ihn ihnen ihohold ihr ihre ihrem ihren
ihrer ii iii iike ijazah iji ijin ijo iju ik ika ikaln ikat ikaw ikd ike ikea ikhlas ikhlasin iki ikke iklanin iklanya
iklas iko ikon ikot iku ikut ikutan ikuti ikutin il ila ilagay ilalagay ilan ilang ilangan ilangin ilegal ilfeel ili
iliac iliad ilike ilikeit ilipat ilke ill illa illegal illegitimacy illegitimate illiberal illicit illigal illinois
illiterate illuminate illumination illumine illusional illusionary illusory illustrate ilmu ilmupedia ilova ilove
iloveit iloveyou ils ilx ilxx ilxxx im ima imagem imagen imaginary imagine imbalance imbang imbasnya imbes imbibe imbis
ime imei imel imessage imho imi iming imitate immaculate immaginare immanent immaterial immature immediata
immediatamente immediate immediately immediato immemorial immense immer immernoch immerse immigrants imminence imminent
immobile immoderate immoral immortal immotile immune immunocompetent immunodeficient immédiat immédiatement imo imobile
impair impale imparare imparipinnate impart impartial impasse impatience impatient impeccabile impeccant impede impel
impellent impendent impenitent imperfect imperfection imperforate imperial imperil impermanent impersonal impersonate
impertinent impian impinge implant implement implemental implementar implemented implicate implicational implicit
implies implike implode implore impolite impor import importa important importante importantly importe importent
importunate imporve impose impossibile impostare imposée impotent imprecate impresionante impress imprint imprison
impromptu impronta improper improve improved improvemnt improvident improving improvment imprudent impudent impuissant
impulse impure impute imran imsak imt imut imágenes in ina inaaccept inaapprove inabot inaccurate inaction inactive
inadequate inadvertent inakzeptabel inalis inam inane inang inanimate inantay inapp inapposite inappropriate inapt
inarticulate inaugural inaugurate inayos inbetween inboard inborn inbound inbuilt inca incandescent incapacitate incar
incaran incarnate incase incash incendiary incentive incertain incessant inch inchoate incidence incidental incipience
incipiency incipient incite incl inclement incline inclose include included including inclusion inclusive incluso
incognito incognizant incoherent incoming incommensurate incommunicado incomoda incomplet incomplete incongruent
inconsequent inconsequential inconsiderate inconsistency inconstant incontinent inconvenience inconvenient
inconveniente inconvient inconvinience inconvinient incorporate incorporeal incorrect incorrectly incorrecto incorrupt
increase increased increasing increasingly incredibile incredibilmente incredibly incremental increments increíble
incriminatory incrível incubate inculcate inculpatory incumbent incur ind indane inde indecent indeed indefinite
indehiscent indelicate indem indent indentation indentitas independence independency independent indeterminate index
indi india indian indiana indianapolis indica indicate indicated indicatory indico indict indiehome indietro
indifference indigent indigestion indignant indignation indihome indique indiqué indirect indiscreet indiscrete
indiscriminate indispensable indissoluble indistinct individu individual individually indo indocile indoctrinate
indolent indomaret indonesia indonesian indoor indorse indosat indra indramayu indrawn indriver induce inducement
induct indulge indulgent indus indusial industri industrial ine ineens ineffectual inefficient inelaborate inelegant
inept inerrant inert inertial inessential inet inexact inexistant inexpedient inexperient inexpert inexplicit inf
infact infamy infancy infantile infatti infatuation infect infection infelizmente infer inferential infernal infertile
infiltrate infinite infinitival infinix infirm inflame inflammatory inflate inflated inflationary inflect inflection
inflectional inflict influent influential infoin infor inform información informacji informal informasi informatie
informatif informational informationen informatique informativ informative informatory informazioni informações
informed informiert informing infra infrahuman inframaxillary infrastruktur infrequent infringe infront infuriate
infuriating inférieur ing ingame ingat ingen inget ingin inginkan ingles inglés inglês ingratiatory ingratitude ingresa
ingresar ingreso ingris ingrown inguinal inhabit inhalt inhalte inherent inherit inhibit inhibitory inho inhone inhuman
inhumane ini inicial iniciar inicio inih inikah inikan inimah inisial inisiatif init initial initially initiate
initiated initiatory iniwan iniziale inizialmente inj inject injoy injure injury inka inke inki inkl inko inkompetent
inkompetenz inky inlaid inland inlay inline inlove inmediata inmediatamente inmediato inmiddels inmost innate inner
innerhalb innermost innocent innogy innovador innovadora innovate innovational innovativa innumerate ino inoltre
inopportune inorder inordinate inovasi inovatif inprove inquire inquisitorial inquisitory inr insan insane insanely
insanitary insatiate inscribe inscrire inscrit inse insectan insecticidal insecure insensate insentient inserendo
inserire inserisci inserite insert insgesamt insha inshaallah inshallah inshore inshort inside insignificant insincere
insipid insist insistent insofar insolent insoluble insolvency insomma insomuch insouciance insouciant inspect
inspirasi inspirational inspiratory inspire inspired inspite inst insta instabilidade instagarm instagram instagtam
instal instalar instalasi instale instalei install installed installer installieren installiert installing installé
installée instan instance instansi instant instantaneamente instantané instantanée instante instantly instantánea
instantáneos instead instergram insterment instgram instigate instil instill institución instituição institute
institutional instol instragram instrucciones instruct instructional instrumental insubordinate insubstantial
insufficient insular insulate insulation insult insulting insure insurrectional insurrectionary insya insyaallah
insyallah int inta intact intagaram intagram intall inte integer integral integrasi integrate integrated integrity
integumental integumentary inteligencia inteligente intellectual intelligent intelligentes intemperate intend intended
intense intensify intensional intentado intentando intentar intentas intente intentional intentionally intento intenté
inter interact interacting interactional interactive interactuar interaksi interaktif interbancaria interbancario
interbank intercalary intercede intercellular intercept interchurch intercollegiate interconnect interconnection
intercontinental interdenominational interdepartmental interdependence interdependency interdependent interdisciplinary
interesa interesante intereses interesse interessiert interested interesting interfacial interfaith interfaz interfere
intergrasi interim interject interlace interlineal interlinear interlink interlobular interlock interlocutory interlude
intermarriage intermediate intermittent intermolecular interms intermural intern internacionales internal internasional
international internationale internecine internetan internetseite internment interno interpenetrate interpersonal
interplanetary interpose interpret interracial interrelation interrelationship interrogate interrupt interschool
intersect intersectant intersexual interspecies interstate interstellar interstitial intertidal intertribal intertwine
interval intervene intervertebral interweave interwoven intestate intestinal intezar inthe inti intial intimal intime
intimidasi intimidate intinya into intolerant intonate intone intouch intracellular intracerebral intracranial
intradepartmental intradermal intragroup intralobular intramolecular intramural intramuscular intransigent
intrapulmonary intrasentential intraspecies intrastate intrauterine intraventricular intrepid intrest intresting
intricate intriguing introduce introduced introducing introductory introvert intrude intruksi intrusive intrust
intuitif intuitionist intuitiv intuitiva intuitivo intumescent intuïtief intégré intéressant intéressante intéresse
intérieur intérêt inu inubos inulit inuninstall inure inutil inutile invade invalid invalidate invalide invariant
invasive invece inveigh invent invented inverse inversiones inversión invert invest investasi invested investigasi
investigate investigatory investimenti investimento investing inveterate inviare inviato invii invio inviolate
invisible invitación invitare invitational invitato invitatory invite invited inviti invito invoke involucrate
involuntary involute involve involved inward inwrought iny inyo inyong inzwischen inútil io iodinate iota iove iowa ip
ipa ipados ipagamit ipasa iphonex ipl ipoh ipon ipsilateral ipsum ipunas ipusna ipusnas iqoo ir iran irani iranian iraq
iraqi irate irctc ire irefund ireland ireport irereport irfan irgendwann irgendwas irgendwelche irgendwie irgendwo iri
iridescent irishman irit irk irksome irl ironclad ironlike ironshod irrational irregular irrelevance irrelevant
irresolute irresponsible irreverent irrigate irritate irritated irritation irt iruku is isa isaac isaiah isame isang
isase iscritto iscriversi iscrizione ise iseng ish isha ishko ishtar isi isiliye isint isip iska iske iski isko islam
islamabad island isliye isma ismai ismail ismain isme ismein isne isnot isnt isntal iso isobilateral isochronal isolate
isolation isolationist isolators isopteran isosceles isothermal isp ispe israel israeli israil isso issu issued issuse
ist istagram istal istamal istanbul istantanea istantaneamente istantanei istantaneo istemal isteri istg isthe isthmian
istighfar istimasi istimewa istimewah istirahat istri isu isue isy isya it ita italia italian italiana italiane
italiano itch itchy itd ite itel iterate ith ithaca ithink iti itikad itll itna itne itni ito itong itry its itself itu
ituh itukah itukan ituloh itumah itunes itung itz iui iupdate iupgrade iusse iv ive iverify ivr iwant iwas iwatch iwill
ixc ixigo ixl iya iyah iyi iyo iyon iys izin için j ja jaat jab jabar jabardast jabber jabki jabodetabek jabotabek jack
jackie jackson jacksonian jacksonville jacob jacquard jad jada jadah jadi jadiin jadikan jadore jadul jaega jaenge
jafar jaffa jafi jaga jagah jagan jagannath jaggy jago jagoan jah jaha jahan jahanam jahat jahir jahr jahre jahren
jahresabrechnung jahresende jahresrechnung jahresverbrauch jai jail jain jaipur jaisa jaise jaisi jaiswal jaja jajaja
jajan jajanan jak jakarta jakbar jake jaket jako jaksel jakut jal jala jalan jalanan jalani jalanin jald jaldi jalebi
jali jaln jam jama jamaica jamaican jamais jamal jaman jambi jameen james jamesian jamin jaminan jamás jan jana jane
jang janga jangam jangan janggal jangka jangkau jangkauan jangle jangn jani janji janjian jank jankari jansenist janta
jantung januar januari january janvier jao jaoge jap japan japanes japanese japanies japnese jar jara jarang jaren jari
jaringanya jariye jarum jarur jarurat jaruri jas jasa jason jast jastip jat jata jatah jatav jate jateng jati jatim
jatoh jatohnya jatt jatuh jaty jau jauh jauhan jaunga jaunty java javab javanese javascript jawa jawab jawaban
jawabanya jawabnnya jawapan jay jaya jayada jayapura jayda jaye jayega jayege jayegi jayenge jayga jazz jazzcash jazzy
jb jd jdi je jealousy jebol jeda jede jedem jeden jedenfalls jeder jederzeit jedesmal jedoch jeer jeez jeff
jeffersonian jeg jeito jejak jeje jejune jek jela jelah jelas jelasin jelaskan jeli jellylike jem jemand jemanden
jembatan jember jembot jembut jempol jempolan jengkel jenis jenner jennifer jenny jensen jenuh jeopardy jepang jepara
jepit jer jera jeremiah jerk jerkwater jerky jerman jernih jerome jerry jersey jeruk jerusalem jesa jese jesuit jesus
jetzt jeu jeux jew jf jg jga jgan jgn jha jhakas jharkhand jhut ji jidat jiffy jiga jihadi jij jijik jika jikalau jill
jilt jim jimat jimmy jin jindabad jindagi jingle jink jio jiohotstar jir jis jiska jiske jisko jisme jisne jisse jist
jit jitna jitne jitni jittery jiwa jjur jk jlan jlas jldi jlek jln jls jm jma jng jngan jngn jni jo joc jockey jocose
jocular jocund jod jodoh joe joel joey jog joget joggle jogja jogo joh johannesburg john johnny johnson johor join
joined joining joint jojo jok joki joking jokowi jolie jollibee jolty jom jompay jon jonah jones jong jonno jop jor
joran jordan jordar jos jose joseph josephine josh josht joshua josjis joss jostle joto jou jouer jour journalier
journalière journée jove jovial jovian joyce joyo joz jozz jr jrak jrang jringn jrurt js json jt jua jual jualan juan
juanda juat jubilant jubilation jud juda judah judder jude judge judgemental judgmental judi judicial judith judol
judul juego juga jugak juggle jugoslavija juh juillet juin jujur jul juli julian jullie july jumat jumblah jumble jumbo
jumlah jump jumpa jumping jumpy jun june jungian juni junio junior junker juno junoesque jupitar jupiter jural
jurisdictional jurisprudential jurnal juros jurusan jus jusko jusqu jusque just juste justeat justement justificatory
justify justin justo justru jusy jut juta jutaan jutt juvenile juxtapose juz jwab jwb jyada jyda já k ka kaagad kaart
kaartehan kab kabanjahe kabar kabari kabarin kabeh kabel kabhi kabi kabul kabupaten kabur kaca kacamata kacang kacangan
kacau kachat kada kadak kadaluarsa kadang kadar kado kaedah kafi kafkaesque kaga kagabi kagak kagaya kaget kah kaha
kahan kahapon kahe kahet kahi kahin kahit kai kaibigan kailan kailangan kailash kailee kailngan kainis kaint kaisa
kaise kaisen kaiser kaj kajal kaji kak kaka kakahintay kakainin kakainis kakak kakean kakek kaki kaku kal kala kalah
kalai kalamazoo kalang kalangan kalao kalap kalau kalaw kalem kaleng kali kalian kalideres kalimantan kalkulator kalo
kalok kaloka kalokohan kalou kalsel kaltas kaltim kalu kam kama kamal kambuh kame kami kamlesh kampala kampret kampung
kampungan kampus kamu kan kana kanan kanapa kanara kandang kang kangen kanhaiya kani kanila kanina kannada kannst
kansas kant kantian kantong kantoran kao kapa kapag kapal kapan kapatid kapok kapuk kaput kapwa kar kara karab karachi
karamihan karan karana karane karang karangan karanganyar karat karawang kard karde kardi kardia kardiya kardo kare
karega karein karen karena karenge kari karim kariye karke karle karlo karn karna karnataka karne karni karo karoge
karpov karta kartay karte karten karthik karti kartice kartik karty karu karuan karun karung karunga karva karwa
karwane karya kas kasa kasai kasalanan kasam kasama kase kash kashmir kashmiri kashyap kasi kasian kasih kasihan kasik
kaso kaspro kastamer kasus kat kata katagal katagori katain katakana katanya katastrophal katastrophe katax kate
kategorie kati katie katrina katulad kau kauai kaum kaun kaung kaurat kausap kavi kaw kawan kawasan kawatir kawawa
kawin kay kaya kayag kayagini kayak kayang kayk kaylangan kayo kayong kaysa kayu kazakh kazakhstan kb kbhi kbnykn
kbutuhan kc kcal kcewa kdang kdg kdi kdng kdrama ke keadaan kealamat keambil keatas keaton keats keawal keb kebaca
kebaikannya kebalik kebalikannya kebantu kebanyak kebanyakan kebanyakn kebatal kebawa kebawah kebayang kebayar
kebelakang kebelet kebeli keberadaannya keberanda keberapa keberatan kebetulan kebiasaan kebih kebijakanya
kebijaksanaannya kebon kebuang kebuka kebukak kebumen kebun keburu kebut kebutuhan kec kecamatan kecancel kecantol
kecapil kecawa kece kecewain kecewe kecik kecil kecilin kecuali kecwa kedaerah kedaftar kedalam kedaluarsa kedap
kedatangannya kedekut kedepan kedepannya kedepanya keder kedetek kedeteksi kedip kediri kedownload kedua kedukcapil
keempat keen keep keeping keganggu keganti kegeser kegiatan kegunaannya keh kehabisan kehapus kehati kehendak kehendaki
kehidupan kehilangan kehna kehte kein keine keinem keinen keiner keinerlei keinginan keisi keith keitung keja kejadian
kejam kejap kejar kejauhan keje kejebak kejelasan kejriwal kek keka kekadang kekal kekeh kekirim kekurangan
kekuranganya kel kelain kelakuannya kelamaan kelamin kelan kelanjutannya kelapa kelaparan kelaperan kelar kelebihannya
kelemahannya kelempar kelen kelewat keliatan kelihatan keliru keliye keller keloid kelokasi kelola keluar keluarga
keluarin keluh kelurahan kelvin kemain kemajuan kemana kemanain kemaren kemari kemarin kemas kembali kembalianya
kembaliin kembalikan kembalikn kembang kembangin kembangkan kembar keme kemeja kemenu kemna kemon kempt kemudahan
kemudian kemungkinan kena kenaikan kenak kenal kenap kenapa kenapasi kenapasih kenape kencang kenceng kendala kendali
kendall kendari kendor kene kennedy kennwort kenpa kent kentang kentucky kentut kenya kenyamanan kenyan kenyang
kenyataan kenyataanya keong kep kepada kepakai kepake kepakek kepaksa kepala kepasar kepastian kepelosok kepembeli
kepencet kependudukan kepengen kepental kepentingan kepepet kepercayaan keperluan kepesen kepetugas kepihak kepilih
kepingin kept kepuasan keputusan ker kerabat kerala keran kerana kerap keras kerasa kere kerena keringat keriset kerja
kerjaan kerjain kerjasama kermh kerna kerte kerugian kerumah kes kesa kesal kesalahan kesan kesana kesannya kesasar
kesaya kese kesebelah kesedot keseharian kesehatan kesekian kesekolah kesel keseluruh keseluruhan kesempatan keseringan
keserver kesian kesiapa kesimpulannya kesini kesitu kesni kesono kesuatu kesukaanku kesulitan kesusahan kesyo ket
ketabrak ketahui ketar ketarik ketat ketatin ketawa kete ketempat ketemu ketentuan ketepatan keterang keterangan
keteranganya keterima keterlaluan ketidak ketiga ketik ketika ketiktok ketimbang ketinggal ketinggalan ketir ketoko
ketolong ketosis ketuk ketuker ketumpuk ketupat ketus ketutup keuangan keubah keulang keuntungan keurus keuzes keversi
kewajaran kewl keya keynote keyone kfc kg kga kgak kgk kha khaas khabar khadimhussainrizvi khaki khali khan khana
khankir khao kharab kharap kharch khartoum khash khata khatam khatarnak khate khatm khatun khawatir khayal khazana khe
khel khela khelna khelne khelo khelta khelte khi khit khmer kho khol khola khole kholna kholne khoob khoản khrab khta
khte khu khub khubi khuch khud khul khula khulta khup khush khusunya khusus khách khó không ki kia kiamat kian kibosh
kichu kick kicked kicking kidd kidding kidnap kijiye kiki kikir kikita kilangan kilat kill killed killer killing kilo
kiloan kilogram kilometer kilomètres kilométrage kilter kim kimia kin kina kinain kinaltas kinda kinder kindle kindly
kinerja kingdom kingina kinglike kini kinikita kinita kink kinky kinship kinuha kio kip kiplingesque kira kirain kiran
kirana kirang kiri kiribati kirimin kirin kis kisa kisaran kishan kisi kiss kiswahili kita kitab kitchener kitkat kitna
kitne kitni kitschy kitu kiu kiun kiya kiye kiyu kiểm kl klant klanten klantenservice klappt klar klarifikasi klase
klaseng klasifikasi klasse klau klaw klean klein kleine kleiner klen kli klian kliatan klick klicken klickt klien klik
klingon klo klok klou klow klu kluar kluarga kluarin klunky klw km kmana kmaren kmarin kmbali kmbalian kmbli kmi kmna
kmren kmrin kmrn kmu kmudian kn kna knalpot knap knapa knapp kndala kne knead kneel knell knet knew knifelike knila
knit knives kno knobby knock knockabout knocked knockoff knop knotty know knowing knowledge known knox knoxville knp
knpa knpe kntor ko kobe kobo kocag kocak koch kodiak koe kog koh kohi koi koji kok koko kokoh kol kolab kolaborasi
kolam kolang kolkata kollam kolom kom koma komal kombinasi komedi komen koment komentar komersil komet komi kominfo
komisch komit komitmen komm komme kommt kommunikation kompak kompatibel kompeni kompeten kompetent kompetente kompetenz
kompetitif kompetitor komplek komplenan komplett komplette komplit kompliziert komplotan komponen komputer komsumen
komunikasi komunikatif komunitas kon kona konang kondisi kondom kondusif konek konektifitas konektivitas konfir konfirm
konfrm kong konkurrenz konnte kono konoha konon konpensasi konsekuen konsisten konsistensi konsul konsultasi konsumen
konsument konsumsi konsumtif kont konta kontak kontakin kontakt kontaktaufnahme kontaktformular kontaktieren
kontaktiert kontan kontek konter konti konto kontoauszüge kontol kontonummer kontostand kontrak kontras kontribusi
kontrol kontrolle kontrollieren konvensional konyol konzern kookie kooky kool kooperatif koordinat kopa koper koperatif
kopet koplak kopo koq kor kora koran korang korban kordinasi kordinat kore korea korean korek kori korlantas koro
korrekt korrektur korrigieren kort korte korup korupsi koruptor kos kosambi kosan kosher kosis kosmetik kosong kosongin
kost kosten kostenlos kostet kostumer kosumen kot kota kotabaru kotak kotha koti kox koy koyak koyo kpa kpag kpan kpd
kpda kperluan kpop kr kra krama krana kranjang krauthead krdi krdiya krdo kre kreatif kredibel kreditkarte kredivo
kreis kren krena krenge kresek kreta kriege kriegt krijg krijgen krim kriminal kripya krishna krisis kristen krita
kriti kritik krja krke krn krna krne krni kro krona krone kroscek krta krte krti krtu kru kruger krusial kry ksa
ksalahan kse ksel ksh ksi ksian ksih ksihan ksini ksni kt kta ktemu ktika ktmu ku kuala kuar kuasa kuasai kuat kuatir
kubayar kucari kuch kucoba kuda kudasai kudet kudu kuha kui kuk kukasih kuki kukira kukuh kukunin kul kulang kuldeep
kuli kuliah kuliahan kulihat kulir kulit kulkas kumaha kumar kumari kumat kumikita kumita kumpara kumplit kumpul
kumpulan kumpulin kumuha kun kuna kunal kunci kunde kunden kundenbetreuung kundencenter kundendienst kundenfreundlich
kundenfreundlichkeit kundenkontos kundennummer kundenorientiert kundenportal kundenservice kundi kundin kung kunin
kuning kuningan kunjung kunjungi kunnen kuno kunt kunti kupal kura kurang kurangan kurangi kurangin kurasa kurdistan
kureng kurg kuri kurikulum kurinya kurirx kurleb kurng kursus kurun kurung kurus kuryente kurz kurzem kurzer kusa
kushwaha kustom kustomer kusuka kusut kuta kutip kutu kuwait kuwaiti kuya kw kwa kwam kwanza kwarta kwashiorkor kwenta
kwentang kwijt ky kya kyak kyat kyaw kye kyk kyle kyo kyoki kyon kyrgyzstani kys kyu kyuki kyun kyunki könne können
könnt könnte könntet kümmern kündigen kündigung kündigungsfrist l la laatste laban labas labeled labelled labial
labiate labih labil labile labrador labuan labyrinthian labyrinthine lacak lacar lace lacelike lacerate lacertilian
lachrymal lachrymatory lachrymose laciniate lacklustre lacrimal lacrimatory lacustrine lacy ladang lade laden ladenin
ladesymbol ladet ladezeiten ladka ladke ladki ladkiya ladkiyan ladkiyo ladle lado ladrones ladylike laen lafayette laga
lagane lagao lagata lagate lagay lagaya lagbhag lagche lage lagega lagh lagi lagian lagih lagin laging lagipula lagne
lagos lagpas lagsung lagta lagte lagti laguages lagy lagyan lah lahan lahat lahi lahir lahiran lahore lai laid laik
lain lainya laisse laisser laissé lajawab lajwab lak laka lakh laki lakin laknat lakshmi lakshya laku lakuin lakukan
lal lala lalabas lalach lalagay lalai lalamove lalo lalod lalong lalot lalu lalui lalulintas lam lama lamah lamain
laman lamang lamban lambang lambent lambert lamblike lambung lame lament lamgsung laminal laminar laminate lamongan
lampiran lamplit lampoon lampung lana lanate lancang lancau lancelike lancelot lancement lanceolate lancinate landbank
lande lander landet landscape landward laney lang lange langem langgan langgeng langit langka langkah langsam langsung
langue langueges languges languid languor langya laniary lanjut lanjuti lanjutin lanjutkan lank lanka lanky lansia
lansung lantai lantaran lantas lao laon lapak lapangan lapar laper lapidarian lapisan laplace lapor laporin laporkan
lapp laputan laquelle lar larang larga large largement larger larghissimo largo lari larki larn laro larry larut larval
laryngeal laryngopharyngeal las lasada lascio lash lasih laskfvl lassen lasso last lastima lasting lastly lata latar
latch lately latency latent later lateral latest lathery latih latihan latin latinate latino latitudinal lato latter
latticelike latvia latvian lau lauch laud laudatory laufen laufenden laufzeit laugh laun launch launched launching
launder laura laut lave lavender lavo lavorativi lavoro lawak lawan lawda lawrence lax laxman laxmi lay laya layak
layan layana layananan layananya layani laye laying layo laz laza lazada laze lazier lazy lazypay lbh lbih le lea leach
lead leaden leading leaflike leafy leakproof leaky leal lean leaning leap lear learn learnd learned learnig learning
learnt leary lease leasons least leastways leat leatherlike leathery leave leaving lebak lebanese lebanon lebar lebaran
lebat lebay lebel leben lebh lebi lebih lebihin leboh lecciones lección leceh lecet leche ledhu lediglich lee leechlike
leer leere leeren leery leeward left leftist leftmost leftover lega legal legato legen legendary leggi leggy legislate
legit legitimate leglike leh leher leibnitzian leibnizian leicht leichte leichter leid leiden leider leila lein
leistung leistungen leisure leitung lejos lek lekar lekas lekci leke lekin lekker lelah lele lelo leluasa lemah lemak
lemari lembaga lembap lembar lembek lembut lemme lemod lemonlike lemony lempar lena lend lendemain lenden lene lengah
lenght lengkap lengkapi lengkapin lengket lengthen lengthways lengthy leni lenient lennon lenovo lent lenta lente
lenten lentera lenticular lentiform lentiginose lentissimo lento lenyap leo leon leonardesque leone leonine lepas
lepastu lepidote leprose leprosy leptorhine leptorrhine leptorrhinian leptosporangiate ler leren lern lernen lerner les
lesen lesion lesotho less lessen lesser let leta letak letar letdown lete leter lethal lethargy leti letoy letra
letting letto lety letzte letzten letzter leuk leur leute lev leval levantine levi levorotary levorotatory levy lewat
lewati lewatin lewd lewie lewis lexi lexington leya leye lezen lezioni leí leído lg lga lgbt lgbtq lgbtqia lge lgi lgsg
lgsug lgsung lgta lh lha lho li lia liaison liam liat liatin libby libera liberar liberate liberia libertad liberty
liberté libidinal libo libra libre libur liburan licence licik licit lick liebe lieber lied lief lieferbeginn lieferung
liegt lienal lier lieur lifelike lifeline lifelong lifetime lift lig liga ligar liget lighten lightproof lightsome
lightweight ligit ligne liguei lihat lii liii lijkt lik lika like likeit likely liken likey likh likha likhane likhe
likhkar likin liking lil lile lili lilliputian lima limacine limacoid limang limbi limbo limborg limelight limerick
limid limitado limite limiti limiting limité limp limpei limpia limpid lin linaw lincah lincoln lincolnesque lincolnian
lind linda lindo lindsay lindungi linea lineal linear linelike linger lingkungan lingo lingot lingual linguistik
lingulate lini linkage linkaja linked linkedin linking linnaean linnean lintah lintas lintik linux lion lipat liplike
liquescent liquid liquidate liquidi liquify liquiloans lire lis lisa lisboa lisbon liscense lisp lissom lissome lista
liste listed listen listened listening lister listo lit lite litecoin liter literal literally literalmente literary
literasi literate literatim literatur litg lithe lithesome lithuania lithuanian litle little littler liv live liveborn
lived livello liven liverpool livetrack livid livingstone livre lixo liy liya liye liz lições lié liên lke llamada
llamado llamar llamo llega llegaba llegado llegan llegar llegara llegaría llego llegue llegó lleno lleva llevar llevo
lloyd lma lmao lmayan lmbat lmfao lmyan lmyn lncar lng lngsung lnstagram lo loadcentral loaded loamy loath loathe
loathsome lob loba lobar lobate lobular loc local localhost locally locate located lock locked locking loco locomotor
lod loda lodge lodu loe lofty log logam logan logar logge logged logging loggt logical logiciel logika logindaten
loginya logique logis logisch logro logut logy loh loire loiter lok lokal loker lokesh loki loklok loko lokohan lol
lola lolipop lolita loll lolo loload lolog lologin loloko lom lomba lombard lombok lompat lon lonch london londoner
londres lone lonely lonesome long longer longest longgar longin longitudinal longtemps longtime longue longueur loo
loob looked lookin looking loom loopy loose looseleaf loosen lop lope lopyu lordship lorelei loro lors lorsque los lose
losing lossy lost loth lotta lou louche louda louder louis louisiana louisianan louisville lounch lounge lov loveit
lovelace lovelink lovelorn loverlike lovesick lovesome lovet lovey lovin loving lovr low lowborn lower lowered
lowermost lowest lowk lowkey lowongan lowset loyal loyalitas loyang lp lpas lpstu lrbih lt lte lu luama luamayan luang
luar luaran luarbiasa luas lub lubrication lucas luce lucent lucid lucifer lucifugal lucille luckily lucknow lucky lucu
luculent lucullan ludes ludique luego lues luft lug lugar lugares lugi luh lui luisa lujo luka luke lul lull luma
lumabas lumajang lumalabas lumang lumanyan lumaya lumayan lumbar lumbosacral luminescent lumpen lumpur lumpy lumyan lun
luna lunacy lunar lunasi lunasin lunate lunation lunchtime luncurin lund lunga lunge lunisolar lupa lupet luput lurah
lurch lure lurid lurk lurve lusa lusaka lush lusitanian lust lusty lut luta luteal lutheran luv lux luxe luxembourg
luxembourger luxembourgian luxemburg luxemburger luxuriant luz luzon luôn lvi lvii lviii lwat lwt lxi lxii lxiii lxiv
lxvi lxvii lxviii lxxi lxxii lxxiii lxxiv lxxvi lxxvii lxxxi lxxxii lxxxiii lxxxiv lxxxvi lxxxvii lxxxviii lydia lying
lyk lymphoid lynch lyon lyrate là làm lástima lâu lãnh lächerlich läd lädt länger lässt lästig läuft läßt lên límite
línea língua löschen löschung lösen lösung lúc lütfen lại lỗi lời m ma maaccess maaf maafin maaih maand maar maarte
maasahan maawa maayos maayus mab mababa mababalik mababawi mabagal mabait mabalik mabar mabigyan mabilis mabok
mabubuksan mabuk mabuksan mabuti macabre macam macash macau macdonald macedonia macem mach macha mache machen
machiavelli machinelike macht mackie macm macontact macromolecular mad madad madagascar madalas madali madami madani
madarchod madden made madeira madep mader madharchod madhya madison madiun madownload madre madrid madrigal madrugada
madura mae maen maf mafiya mag maga magagamit magamit maganda magandang magang magar magari magasin magawa magawan
magbabayad magbayad magbigay magbukas magcash magclaim magdagdag mager mageran maggiori maggoty magh maghanap maghintay
maghrib magisterial magkano magkaron magkaroon maglagay magload magloload magnanakaw magnifique magnify magniloquent
magopen magpa magpadala magpaverify magregister magresponse magrib magtransfer magupgrade magverify magyar mah maha
mahadev mahakal mahalan mahalin mahalo mahan maharashtra mahasiswa mahdi mahendra mahesh mahi mahigit mahina mahindra
mahine mahir mahirap mahnung mahnungen mahto mahu mai maibabalik maibalik maidenlike mailadresse mailed mailer maim
main maine mainin mainly mainstall mainstream maintain maintaince maintained maintaining maintance maintanence
maintenant maintence maintenir maintindihan maior maioria maison maj maja maje majedar majhi major maju majuin
majuscular majuscule mak maka makabayad makabili makagawa makai makain makaka makakakuha makakapag makakapasok makakuha
makala makalog makam makan makana makananya makaopen makapag makapagcash makapagload makapagregister makapagsend
makapasok makaregister makarim makasi makasign makasih makassar makatulong makausap make makek maken makeshift maketin
makhluk maki makikita makim makin making makipag makita maklum maklumat maklumi maklumin makmur makn makna maknan makr
maksa maksain maksi maksih maksim maksimal maksimum maksud maksudnya maksutnya makuha makukuha mal mala malabo
maladroit malady malah malahan malak malakas malaki malala malalaman malam malaman malang malapit malapropos malaria
malarial malasan malay malayalam malayan malayo malaysia malaysian maldives maleficent malem malesan malesin malesss
malevolent malfunctioning malgré malh malheureusement mali maliban malice malign malignancy malignant maliit malin
malinaw maling malinger malipat mall malm malo malog malory malta maltese maltreat malu maluin mam mama mamah mamang
mamatay mambantu mammalian mammary mammon mammoth mampir mampos mampu mamtap mamun mamy mana manage managed managemen
managerial managing managment manah manajemen manama manana manatap manca mancano mancanza manchester manchmal manchu
manchurian manda mandado mandal mandalay mandan mandando mandar mandara mandare mandaron mandatory mande mandeg mandek
manden mandi mandibular mandibulate mandibulofacial mandir mandiri mando manegement maneja manejan manejar manejo
manera maney manfaat manfaatin mang mangal mangala mange mangelhaft mangey manggil mangkanya mangkin mangta mangte
mangy manhandle manhattan manhood manhwa mani mania maniacal manichaean maniclike manier maniera manipulasi manipulate
manipulatif manipulators manipur manisha manitoba manière manja manjain manjang manky manlang manlike manloloko mann
mano manoeuver manoj manood manorial manque manson manta mantaaps mantab mantabz mantaf mantal mantan mantao mantapss
mantapz mantau mantb manteb mantener mantengin mantenimiento mantep manter mantiene mantol mantp mantqp manu manual
manually manualmente manuel manuelle manuellement manufacture manusia manusiawi many mao maopen mapa mapalitan mapansin
maple maplelike mar mara marah marahal marahin marak maraknya marami maraming marathi maraton maravilhosa maravilhoso
maravilla maravillosa maravilloso marca marcaba march marchait marchants marche marchent marché marco mardi marecover
marefund maresolve maret marger margin marginal mari marian marie marinate marine mario marital maritime marji mark
markdown marked marketing markiert markley markotop markovian marmoreal marmorean marne maro maroc maroon marriage
married marry marshall marshy mart martial martian martin maruk marunong marut marvel marxist mary maryland mas masa
masabi masah masai masak masaklap masal masala masalahin masalahnya masalh masama masarakat masarap masasayang masaya
masculine mase maseru masg mash masha mashaallah mashallah masi masih masik masing masker maski masla maslaah maslh
masok masquerade massachuset massachusetts massacre massage massege massenger massimo massive mast mastermind masti
mastiin mastodon mastoid masuk masukan masukin masukn masul masya masyaallah masyado masyadong masyarakat masyarat mat
mata mataas matagal matanda matang matap mataram matawagan match matched matching matematika mateng materai maternal
matey mati matiin matikan matin matino matinong matlab matok matriarchal matriculate matrilineal matrilinear
matrimonial matrimony matte matthew matulungan matur maturational mature maturnuwun matursuwun matutinal matériel mau
maudlin maui maul maupdate maupgrade maurya mauvais mauve maverify mawala mawar mawawala mawawalan maxillodental
maxillofacial maxillomandibular maxim maximal maxime maximo maximum maxin maxis maxsim maxwell may maya mayan mayank
mayat maybank maybe mayer mayhap mayoral mayores mayoritas mayoría maza mazy mañana mb mba mbaca mbah mbak mbantu
mbilis mbit mbox mbps mbuksan mbulet mc mcam mcdo mcdonalds mckim mcm mcu md me mea meagre mealtime mean meander
meaningful meaningless meant meantime meanwhile meany measure meaty mebantu mecari mechat med medan meddle meddlesome
media mediaeval medial median mediante mediasi mediate mediatorial mediatory medical medicinal medicolegal medieval
medio medis meditate mediterranean medsos medullary medyo meek meer meerdere meet meg mega megabyte megalomania
megalomaniacal megang megaton meget meglio mehn mehnat mehong mehr mehrere mehreren mehrfach mehrfachen mehrmaligem
mehrmaligen mehrmals mei meilleur meilleure mein meine meinem meinen meiner meint meinung meio meist meisten meizu
mejor mejorado mejorando mejorar mejoras mejore mejoren meko mekong mel melain melakukan melalu melalui melanggar
melaporkan melar melayani melayu melde melden meldet meldung melebihi melek meleset melewati melhor melihat melindungi
mellow melt meluas melulu mem memadai memakai memakan memaki memaksa memang memasukan memasukkan membaca membaik
membalas membantu membatu membawa membeli memberatkan memberi memberikan membingungkan membuang membuat membuka
membutuhkan memeng mementingkan memenuhi memerlukan memesan memg memihak memilih memiliki meminta memng memo mempan
memper memperbaiki memperhatikan mempermudah mempersulit mempunyai memuas memuat memudah memudahkan mena menace
menambah menambahkan menampilkan menang menangani menanggapi menanyakan menari menarik menawarkan mencapai mencari
mencekik mencerdaskan mencet mencoba mencukupi mencurigakan mend mendadak mendapat mendapatkan mende mendesak
mendeteksi mendi mending mendingan mendownload mendukung mene menekan menemani menemukan menengah menentukan menerima
menerus meng mengajukan mengakses mengaktifkan mengalami mengambil menganggu mengantarkan mengapa mengatakan mengatasi
mengatasnamakan mengcancel mengecek mengeluarkan mengeluh mengembalikan mengemudi mengenai mengerjakan mengerti
mengetahui mengganggu menggangu mengganti menggunakan menghabiskan menghambat menghapus menghargai menghemat menghilang
menghindari menghubungi menghubungkan mengikuti mengingat menginstal mengisi mengubah mengunakan menguntungkan
mengurangi mengurus mengutamakan menial menikmati meningkat meningkatkan meniru menit menitan menjadi menjadikan
menjaga menjalankan menjawab menjdi menjengkelkan menjual meno menolak menolong menor mensal mensen ment mentah mental
mentang mente mention mentioned mentioning mentok mentre mentri menuh menuju menurun menurut menutup menyala
menyampaikan menye menyebabkan menyebalkan menyediakan menyelesaikan menyenangkan menyesal menyesuaikan menyiapkan
menyukai menyulitkan menyusahkan menú menü mepet mephistophelean mephistophelian mer mera merah meraka meralco merasa
merasakan merata meraup merch merci mere merece merek mereka merely merepotkan meresahkan merge merged meri meriah
meringankan merk merken merkt merlin mero meron merong merry merubah merugi merugikan merupakan merusak mery mes
mesaages mesage mesan mese mesen mesenger mesenin mesg mesh meshuga meshugga meshugge mesi mesial meski meskipun mesma
mesmo mesodermal messaged messaggi messaggio messanger messed messeger messeges messenge messge messing messo messy
mesti mesum mesure mesurer mesuré met meta metal metallike metalloid metamorphose meter methode methodist metis meto
metode metodo metre metro metrobank metropolitan mettere mettete mettez mettlesome mettrai mettre meu mew mewah
mewakili mewati mewe mex mexi mexican mexicana mexicano mexico mexsim mey mf mfa mg mga mganda mggu mgkaroon mgkin mh
mha mhal mhn mhon mi mia miam miami miasmal mib mice mich michael michelangelesque michelle michigan mick micr micro
microbial microcrystalline microfiber micrometer micron micropylar microsd microsecond microsoft microsomal mid midas
midday middlemost midea midi midia midmost midnight midships midsummer midtown midwatch midway midweek midwestern miei
mientras mieux mig might mighty miglior migliorare migliore migliori mignon migraine migrar migrasi migrate migrational
migratory mij mijn mikir mikirin mil mila milan milano milati milch mild mile milega milegi milenial mili miliaran
milieu milih milik miliki militant military militate milklike milky millennial millennian millennium milliampere
milliard millidegree milligram milliliter millimeter million millionen millionfold millisecond milna milne milquetoast
milta milte milti milton milwaukee milyaran mim mimics mimin mimpi min minahasa minat minati minatory minbel mindah
mindahin minded mindestens mine minecraft minesnya minggu mingguan mingle mingu mingy minh minha mini minigames minim
minima minimal minimalis minimalista minimarket minimize minimo minimum miniscule ministerial ministop minit minjemin
minneapolis minnesota minoan minor minsan mint minta mintai mintain mintak mintol mintra minty minuets minuit minum
minus minuscular minuscule minut minuten minuti minuto mio mir mira miri miring mirip mirky mirrorlike miry mis misal
misalkan misalkn misanthropy misbegot misbegotten misbehave misc miscalculate miscall miscarry misclick misconstrue
misdirect mise miserable misery misfire misfortunate misgauge misguide mishandle mishra misi misinterpret misjudge
miskin miskom miskomunikasi mislaid mislay mislead misleading misma mismanage mismo mismong misname misogyny misplace
mispronounce misquote misread misrepresent miss misscall misscom missed misshapen missional mississippi missouri
misspell mistaken mistakenly mistek mister misteri misterius mistreat mistrust misty misunderstand misunderstood misuse
mit mita mitad mitarbeiter mitarbeiterin mitchell mite miter mitgeteilt mitigate mitigatory mitral mitte mitteilen
mitteilung mitteilungen mittels mittlerweile miui mixcraft mixed mixing mixue miya mizan mizu mja mjhe mk mka mkan
mkapag mkasih mke mkii mkin mkn mkpag mksdnya mksh mksi mksih mksudnya mkuha ml mlah mlam mlas mles mlh mlhan mlm mls
mlu mlulu mm mmbantu mmbayar mmbeli mmbntu mmbuat mmg mmpermudah mmpos mn mna mnatap mncari mncoba mncul mndadak mnding
mndukung mne mnggu mngkin mnit mnjadi mnjdi mnjual mnrut mnt mnta mntab mntaf mntap mntep mntul mnurut mnyk mo moan
mobail mobi mobikeik mobikwick mobikwik mobilisasi mobilitas mobiquick mobiqwik moble moblie moblike mochi mock mod
moda modal modalidad modalità modar modelan moderasi moderate moderato modern moderna moderne moderno modi modicum
modificare modified modifikasi modifié modify modo modtone modular modulate modus modèle moe moeilijk moet moeten moga
mogadishu mogami mogok mogu mogul moh mohammad mohan mohawk mohd mohit moho mohom mohon moi moin moindre moisten
moisture moitié moj moja mojave mol molal molar mold moldovan moldy mole molecular molek mollify molta molte molten
molti molto momen momentan momentary momento momey momo momoyo mon mona monaco monarchal monat monate monaten monatlich
monatliche monatlichen monaural mondal mondar monday monde mondial mondo mone moneda monese monet moneta monetary
monetization monetize moneybeam moneygram mong mongol mongolia mongolian mongoloid moni monica monies monitor monitory
monnaie mono monoclinal monomaniacal mononuclear mononucleate monoploid monopoli monopoly monopteral monoton monotone
monovalent monovular monroe monsieur mont montane montant monterrey montesquieu montessori montgomery monthlong monthly
monthy monto montor montre montreal montón monu monumental monyet monzo moo mood moody mooer mool moonlike moonlit
moonreader moonstruck moony moore moot mop mopa mor mora moral morale moratorium moravian morbid morbilliform mordant
more moreover moresque morethan morgan morgen moribund morley morn moro moroccan morocco morose morph morris morrow
morse morsel mortal mortification mortuary mos moscow mosfet mosok mosseri mosstone mossy most mostly mostra mostrar
mota motherlike mothy motif motional motivant motivante motivate motivated motivating motivation motivational motivator
motiver motivo motley moto motong motorcycle motorial motown mottle motu mou mould mouldy mount mounted mounth mounting
mourn mouselike mousey mousy mouthlike mouvement move moved movil movimenti movimento movimiento moving mow mown moyen
moyenne mozambican mozartean mozartian mozza można mpe mpesa mr mre mreka mrka ms msa msak msges msh msi msih msk
mskipun mslah mslh msnger msntap mst msti msuk msukan mt mto mtor mu mua muah muahal muak mual muamalat muantab muantap
muara muarah muat mubarak mubazir much mucha muchisimo mucho muchísimo mucinoid muck mucky mucoidal mucopurulent
mucosal mucose mucul muda mudahan mudahkan mudar muddle muddy mudh mudik muestra mufah muff muffle mug muggy muh
muhammad muita muito muja muje mujer mujha mujhe mujhse mujhy muka mukang mukena mukesh mukha mukhang mula mulai muli
mulia mull mult multe multi multicellular multicolor multicolour multicultural multidimensional multifactorial
multiform multifunction multifunctional multifungsi multilane multilateral multilevel multilingual multinational
multinucleate multipartite multiphase multiple multiplier multipotent multipurpose multiracial multistorey multistory
multitrack multitude multivalent multivariate mulu muluk mulut mum mumbai mumber mumble mumer mumet mumpung mumpuni
muna munafik munch munchery muncul munculin munda mundane mundial mundo mundur munggu mungkin munich municipal
munificent munkin muppets mura murahan murahin murang murce murderbot murdoch murh murillo murky murmer murmur murng
murni murray muscular musculation musculoskeletal muse mushkil musibah musical musiciansfriend musim musique musk
muskan musky muslim muslimah musnah muss mussolini musste mussy mustafa mustahil muster musth musti musty mutafacient
mutar mutational mutch mute muted muter muterin mutilate muting mutiple mutlak mutter mutu mutual mutualist mutya muy
muze muzzy muß muốn mw mwah mxl mxr my myanmar myburger mycenaean myday mydigi mye myelofibrosis myeloid myg myindihome
mykad mym myntra myo myocardial myoid myon myr myra myriad myself mysore myspace mystify mytelkom mytelkomsel mytsel
myumobile mza màj más máximo mão märz mémoire mérite métal método météo méxico même mês mình mínimo móvil möchte
möglich möglichkeit möglichkeiten múltiples mükemmel müll müssen müsste mới n na naar naayos nab nabawas nabawasan nabi
nabrak nabubuksan nabung nace nach nachbessern nachdem nachfrage nachfragen nachgebessert nachricht nachrichten
nachtrag nachvollziehen nachzahlung naci nacimiento nacionales nada nadeem nadi nadie nadim nadin nadir nadu nady naek
nafkah nafsu nag naga nagagamit nagamit nagana nagar nagari nagawa nagbabayad nagbayad nagcash nagdeduct nage nagging
naghihintay naging nagka nagkamali nagkaproblema nagkaroon naglagay nagload nagloload nagloloko nagmamadali nagmessage
nagpa nagpadala nagpaload nagpasa nagreflect nagtransfer nagtry nagulat nah nahan nahe nahi nahin nahirapan nai naiant
naibalik naic naice naiinis naik naikan naiki naikin naikkan naira naitutulong najis najong najuma nak naka nakailang
nakaka nakakaabala nakakaasar nakakabadtrip nakakabwiset nakakabwisit nakakadismaya nakakahiya nakakailang nakakainis
nakakairita nakakalungkot nakakapag nakakasawa nakakasira nakakastress nakakatakot nakakatulong nakakatuwa nakakaubos
nakakaurat nakakawalang nakal nakalagay nakalimutan nakalipas nakapag nakapasok nakausap nakaw nake naked nakikita
nakita nako nakong naku nakuha nakukuha nala nalabas nalalaman nalaman nalang nalangin nalla nalng naload nam nama
namah naman namang namaste nambah nambahin nambar namber named namen namibia namimili namin namn namo nampak nampil
nampilin nampung namu namun nan nana nanak nanakaw nanalo nanaman nancy nandain nang nangangain nangani nanganin
nanggung nanghihingi nangis nangyare nangyari nangyayare nangyayari nano nanobit nanti nanyain nanyak nao naon nap napa
napaka napakaarte napakabagal napakaganda napakahirap napakatagal napala napier napo napoleon napoli napunta narecieve
narendra narerecieve naresh narial narik narin narkoba naro naroh narrate narrow narrower naruh naruto nary nas nasa
nasaan nasagot nasal nasale nasasayang nasayang nascent nascondere nasend nasesend nash nashville nasional
nasopharyngeal nassau nat natal natanggap natapos natatanggap nath nathi nati natin national nationwide natira native
nativist nato natta natty natural natürlich naubos naudzubillah naught naughty nausea nauzubillah nav naval navegar
navi navigate navigating navigational navyseni naw nawala nawalan nawalang nawar nawarin nawawala nawaz naya nayak
nayan naye nayi nazi nba nbi nc nce ncert ncpi ncy nd nda ndak ndi ndk ne neanche neandertal neanderthal neanderthalian
near nearby nearer nearest nearly neat neater neben nebraska nebular nebulose nec neccessary nece necesario necesidad
necesidades necesita necesitaba necesitamos necesito necessarily necessary necessitate necessity necessità necklike
nedd nederland nee needa needed needful needing needlelike needless needy neflix neft negado negara negate negatif
negativ negativa negative negativen negativo negeri neglect negli negligent nego negocio negosiasi negosyo negotiate
negozi negri negro neh neha nehi nehin nehmen nei neil nein neither nekat neko nel nelepon nelfon nella nelle nello
nelp nelpon nelson nem nema nembak nemen nemenin nemesis nemmeno nempel nemt nemu nemuin nen nendang nenek neng nengok
nenhi nenhum nenhuma nennen nentuin nenu neo neoliberal neonatal nepal nepali neptune ner neraka nergens nerima neror
nerusin nerven nervig nervt nervy nes nescient nesse nessun nessuna nessuno nestle net neta netbanking netfix netflex
netflix nether netherlands nethermost netizen netlike netlix neto netong netra netscape nett nettement nettlesome
netwok networking networklike netz netzbetreiber neu neue neuen neuer neuerdings neuesten neuinstallation neukunde
neukunden neumann neural neuroendocrine neuroglial neuromotor neuromuscular neuronal neuropathy neurosis neusten neuter
neutral neutrik neuve neva never nevermind nevermore new newark newborn newcastle newer newest newfound newly newman
newport newsfeed newsworthy newsy newton newtonian nex nexflix next nextday nexus ney nezuko nfo ng nga ngabarin ngabis
ngabisa ngabisin ngacak ngaco ngada ngadain ngadat ngadepin ngadi ngadu ngagetin ngajak ngajar ngajarin ngajuin ngak
ngakak ngakalin ngakses ngaktifin ngakunya ngalahin ngalami ngalamin ngam ngambil ngamuk ngan ngancam ngancel ngancem
ngandelin ngang nganggu nganggur ngangkat nganjuk ngano ngantuk ngapa ngapain ngarahin ngarep ngaruh ngasal ngasi
ngasih ngat ngatain ngatar ngatasi ngatasin ngaun ngaur ngawi ngawur ngayon ngayong ngayun ngbug ngchat nge ngebag
ngebantu ngebet ngebut ngecancel ngecek ngecewain ngechat ngedit ngefek ngegas ngeh ngehe ngejar ngelak ngeleh ngeluh
ngemas ngemis ngen ngerasa ngerem ngeri ngerti ngerugiin ngeselin nget ngetem ngetes ngetik ngga nggak ngganggu nggih
ngibul ngide ngiklan ngiklanin ngikut ngikuti ngikutin ngilang ngilangin nginep nginstal ngirit ngisi ngitung ngk ngl
nglag ngleg ngluarin ngmbil ngnter ngobrol ngoceh ngojek ngojol ngomong ngontak ngopi ngorbanin ngorder ngotak ngotot
ngrepotin ngrespon ngsih ngu ngubah ngucapin ngulang ngulangin ngulur ngumpul ngumpulin ngunduh nguntungin ngupdate
ngurang ngurangi ngurangin nguras ngurus ngurusin ngày người nh nha nhai nhe nhi nhiều nhân ni niaga niagara nian niat
nic nica nicaean nicaragua nicd niceapp nicene nich niche nicholas nicht nichtmal nick nicole nicr nicw nid nie niec
nieh niemals niemand niente niet nieuwe niffy nifty nigeria nigerian niggle nigh nigher nightfall nightlong nighttime
nih nihil nije nikah nikal nikalne nike nikhil nikla nikmat nikmati nikmatin nil nila nilagay nilagyan nilai nilalagay
nilang nile nilep niload niloadan nilpotent nimble nimmt nin nina ninakaw nindot nine ninefold ninepenny nineteen
nineteenth ninety ningal ninggalin ningkatin ningun ninguna ninguno ninguém ningún ninja ninjago ninth ninyo nio niox
nip nippy niraj nireport nirgends nirvana nis nisa nisan nise nishad nisi nissan nista nit nite nitesh nitid nitin
nitip nito nitong nitpick nitro niu niv niveau niveaux nivel niveles niw nix nixe niya niyan niyo niyong niyox niyu nj
njir njis nk nka nkaka nkakainis nkalagay nko nkri nla nlang nlng nma nman nmax nmbah nmber nmer nmin nmn nmor nmun
nnti nnton no noachian noah nobel noble noc noce nocent noch noche nochmal nock noctilucent nocturnal nod node nodig
nodular nodulose noel nog noh nohow noi noice noir noisey noisier noisome nok nokia nol nolak nolong nolonger nom noma
nomber nombre nombreuses nombreux nome nomina nominal nominate non nonabsorbent nonadjacent nonadsorbent nonaktif
nonaktifin nonaktifkan nonarbitrary nonarboreal nonastringent nonbelligerent nonbinary noncausal noncellular nonchalant
nonchristian noncombatant noncommercial noncommittal nonconformist noncontroversial nonconvergent noncrucial
noncrystalline noncurrent nondenominational nondescript none noneffervescent nonequivalent nonetheless nonexempt
nonexistent nonexploratory nonextant nonextensile noney nonfat nonfatal nonfictional nonfiksi nonfinancial nonfinite
nonfissile nonfunctional nong nongol nongranular nonhairy nonhereditary nonhuman nonimmune nonindulgent nonindustrial
noninflammatory noninstitutional nonintellectual nonjudgmental nonkosher nonlegal nonlethal nonlinear nonliteral
nonliterary nonliterate nonmandatory nonmaterial nonmedicinal nonmigratory nonmilitary nonmodern nonmotile nonnatural
nonobligatory nonobservant nonoccurrence nonoperational nonoscillatory nonostante nonparallel nonparticulate
nonpasserine nonpersonal nonpolar nonpregnant nonprehensile nonprescription nonprofessional nonproprietary
nonprotractile nonpurulent nonracial nonracist nonrandom nonrational nonreciprocal nonrecreational nonrepresentational
nonresident nonresidential nonresilient nonresiny nonresistant nonresonant nonreticulate nonretractile nonrigid
nonruminant nonsectarian nonsegmental nonsens nonsexual nonsignificant nonskid nonslip nonslippery nonsocial
nonsovereign nonspatial nonstandard nonstick nonstop nonstructural nonsweet nonterritorial nonthermal nonton
nontraditional nontranslational nontunai nonturbulent nonuniform nonunion nonuple nonverbal nonviolent nonviscid
nonvisual nonvolatile nonvoluntary nonwoody noon nope nopol nor norak nord norm norma normal normalcy normale
normalement normalen normali normalin normally normalmente normies norse north northampton northbound northeast
northeastern northeastward northern northerner northernmost northmost northward northwestern northwestward norway
norwegian nos nosey nosocomial nosohusial nossa nosso nostalgia nostalgic nosy not nota notamment notbad notch note
noted noter noteworthy nothin noti notice noticeable noticed noticias notifica notificaciones notificación notificações
notifiche notified notify notifying notional notip notiv notoriety notre notwendig notwendigen noté notícias nou
nourriture nouveau nouveaux nouvelle nov noval novamente november novembre novia novitiate novo now nowadays nowdays
nowhere noy noël npaka npci npwp nrima nris ns nsfw nt nta ntah ntap ntar nte nti nto ntuk nu nua nub nubank nubby
nubenk nuber nubia nubile nuclear nucleate nudge nudity nuduh nueba nuestra nuestro nueva nuevamente nuevo nuff
nugatory nuggu nugu nuh nuhun nuit nukar nuke nuker nul nulis null nulla nulle nullify numa numb numbet numer numerator
numeri numero numerous nummer nummern numpang numpuk numérique numéro nun nunca nunda nung nunggak nunjukin nuntut
nuova nuovamente nuovo nuptial nur nurse nurtural nurturant nurture nurul nurun nurunin nurut nusantara nutbrown
nutlike nutrient nutritional nutritionary nutty nutup nutupin nutzbar nutze nutzen nutzer nutzlos nutzlose nutzt nutzte
nutzung nuwun nuzzle nvidia ny nya nyadar nyah nyakut nyala nyalahin nyalain nyalip nyam nyama nyambung nyambungin
nyamn nyampah nyampai nyampe nyampek nyamperin nyan nyangka nyangkut nyantai nyantol nyantumin nyaranin nyari nyarik
nyasar nyata nyatanya nyaut nyc nyce nye nyebar nyebelin nyebrang nyebut nyediain nyedot nyekek nyekik nyeleneh
nyelesain nyendat nyenengin nyentuh nyepam nyerah nyesal nyesel nyet nyetak nyewa nyh nyi nyiksa nyimpan nyimpen
nyiptain nylgut nympe nymphomaniacal nyo nyoba nyobain nyolong nyolot nyong nyortir nyri nys nyt nyu nyungsep nyuri
nyuruh nyusahin nyusain nyusul nyusun nyx nyxl nyz nzuri nào này não nächste nächsten nämlich når néanmoins nécessaire
nécessite négatif nói nómina nós nötig número nützlich nützliche nützt nāo nếu nữa o oacute oaken oakland oakley oalah
oaten oauth oaxaca ob obama obatan obdurate obedient oben oberfläche obese obey object objectif objetivos oblanceolate
obliga obligate obligational obligatoire obligatory oblige obligé oblique obliterate oblivion oblong obnoxious obovate
obrigada obrigado obscene obscure observant observational observe obsess obsessed obsession obsessional obsolescent
obsolete obstinate obstruct obstructions obtain obtener obtuse obtuve obv obvious obviously obwohl ocasiones occasional
occasionally occassion occidental occipital occlude occlusion occult occupational occupy occur occured occurred ocd oce
och oct octagon octagonal octahedron octal octangular octave octaver october octobre octuple ocular ocultas ocupar
ocupo ocurrió od odd oderan odessa odia odio odisha odo odong odp odus oem oengiriman oesanan of ofc ofcourse oferta
off offar offbeat offen offenbar offend offensichtlich offensive offered offering offert offerti offhand official
officially officiate offline offload offre offrono offsaddle offset offshore offside offstage oficial ofline ofrece
ofrecen ofrecer ofrecieron oft often oftener oftentimes ofter ofttimes ofw og ogah ogahan ogden oggi ogle ogni oh ohio
ohk ohm ohne oho oi oia oiya ojala ojalá ojeg ojek ojk ojo ojol ok oka okaxis okay okcupid oke okeh okei okey okgood
okh oki okie okina okir okla oklah oklahoma oknum oko okok okokok oks okt oktava oktober oku oky ol olah olahraga old
olden older oldest oldies oldline ole oleh olfactory oli oline olivelike oliver olives olok olshop olso oltre olvide
olvídate olympian olympus olz om omaha oman omdat omel omelin omfg omg omit omni omnicard omnidirectional omnipotent
omnipresent omniscient omo omon omong on onak onar onbid onboard onboarding once onda onde onderdil onedrive onek
oneklik oneplus oneself onetime ong ongkinya ongkit ongoing onk onkir onky onlain onlen onlie onlien onlime onlin
online onlineservice onlineshop only ono onoverzichtelijk ons onscreen onshore onside onstage ont ontario ontem onthe
ontime onto onu onward ony oodles ooen ooh oozy op opalescent opaline opan opang opaque opar opcion opciones opción
opds ope open openai opencast opencut opend opened opening oper operaciones operación operant operate operating
operation operational operationalist operativa operativo operator operatore operatori operazione operazioni operculate
operose opgezegd opik opine opini opinión opn opne opnieuw opo oportunidad oportunidades oppenheimer oppo opportune
opportunity oppose opposed opposite oppress oppure oprator ops opshan opsi opsn opt opted optie optimal optimalisasi
optimasi optimised optimizada optimize optimized optimum optional optionen optisch opté opulent opzione opzioni opção
opções opération oque or ora oracular orad oral orang orange oranglain orangtua oranye oraz orbicular orbiculate
orbital orbitual orchestral ordain ordal orde ordenado ordentlich orderahead orderanya orderd ordered ordinal ordinare
ordinateur ordination ordner ordnung ordr ordran oregon orelse oren orenge orenz org organisational organismal
organizado organizar organizational organize organized orginal orgullo orher ori orient oriental orientate oriented
origen original originally originate orinoco orion orlando orleans ormai ornament ornamentation ornate ornery orng oro
orono oropharyngeal orotund orphanage orr ortega orthodox orthogonal orthomolecular ortu oru orwell orwellian os osaka
osam osama osame oscar oscillate oscillatory oscitant oscuro osea oskar osko osm oso osom osome ossicular ossiculate
ossify ossum osteal osteoporosis osum oswm osx ot otak otc otg otha othe other otherwise othet otimo otiose otis oto
otomatis otomotif otra otro ott ottawa ottenere ottima ottimi ottimizzata otw ou oublié ouch oude ought ouh oui oun
ounce our ourself oust out outa outage outbound outcall outclass outdistance outdo outdone outdoor outdoorsy outdraw
outer outermost outface outfight outgeneral outgrow outil outlast outlaw outline outmaneuver outmode outmost outnumber
outperform outplay outra outrage outre outright outro outrun outset outshine outside outsmart outsource outspoken
outspread outstrip outta outward outweigh ouvert ouverte ouverture ouvrir ova oval ovar ovarian ovate ove over
overabundance overabundant overal overall overarm overblown overboard overbold overburden overbusy overcast overcome
overconfident overdelicate overdraw overdrawn overdrive overdriven overdue overeager overeat overemotional overestimate
overexpose overfamiliar overfill overflow overfond overfull overgreedy overgrown overhand overhasty overhaul overhead
overhear overheat overide overindulge overindulgent overladen overland overlap overlapping overlarge overlay overleaf
overload overlook overly overmuch overnice overnight overpay overpower overprice overproduce overproud overreach
override overripe overrule overrun oversea overseas oversee oversewn overshadow overshoot overshot overside
oversimplify overspend overstappen overstate overstep overstrain overstrung overt overtake overtaken overthrow overtime
overturn overvaliant overweight overwhelm overwhelming overwork overwrite overwritten overwrought overzicht
overzichtelijk oviform ovine ovular ovunque ovviamente owe owen ower owesome own owned owo owsam owsem owsm owsome
oxford oxonian oxxo oxygène oya oye oyen oyy ozzy où p pa paayos pababa pabalik pabrik pace pachtaoge pachydermal
pacify pack packaged packed packing pada padah padaha padahal padahan padahl padal padala padalan padam padang padat
padded paddle pade padega padh padhai padhal padhe padhl padhne padi padin padre padrisima padta padti padu paese paesi
pag paga pagado pagal pagamenti pagamento pagando pagar pagare pagaron pagato pagbabayad pagbili paget paggamit pagi
pagibig pagina pagka pagkain pagkatapos pagkuha pagload pago pagod pagong pague paguei pah pahal paham pahaman pahami
pahang pahele pahirap pahirapan pahit pahle pai paid paiement paige painfully paint paio paisa paisay paise paiso paisy
pajang pajangan pajek pak paka pakai pakan pakat pake pakek paketan paketanya paketin paki pakiayos pakibalik pakir
pakistan pakistani pako paksa pakyu pala palabra palage palagi palah palak palang palanggan palangka palangkaraya palat
palatal palatial palatoglossal palau palavras palawan pale palembang palermo palestine palestinian pali palikasi paling
palingan palit palitan paliwanag pall palladian pallid palmar palmate palmatifid palmeiras palmer palmlike palmy paload
palpak palpatory palpitant palsu palsy paltry palu pam paman pamaya pambayad pambili pament pamer pamilya pamit pampay
pamper pana panahon panalo panama panaman panasan panay pancasila panci pand panda pandai pandan pandang pandangan
pandemi pandemia pandemic pandey pandora pandu pandurate panduriform panen pang pangalan pangalawa panget panggil
panggilan pangit pangkalan pangkas pani panicky paniculate panik panjabi panjang panjangin pankaj pano pant pantalla
pantang pantasan pantau pante pantesan pantun panu pao paoge paok papa papadala papah papahirapan papal papaload papan
papanget papangit papano papasa papasok pape paperlike papery papier papierkram papillary papillate papilliform
papillose pappose papua par para paraan paraboloidal parabéns parada paradigm paradisal paradisiac paradisiacal parado
parallel paralysis paralyze paramount paramètre paramétrer paranasal parang paranoia paranoid paranormal parar
parasiticidal parati parce parcelas parceria parch parcours parcouru pardon pare parecchio parece parecer pareció
parehas pareho pareil paren parental parenteral parenthood parere paresan pareshan pareshani pareve parfait parfaite
parfaitement parfect parfois parfum parheliacal pari parietal parikalpanakari parin paripinnate parisian parit parker
parkiran parky parla parlando parlare parlay parle parler parliamentary parliamo parmanent parochial parotid parou
paroxysm paroxysmal parr parrish parrotlike parry parse parsi partage partager partake parte partenaire parti partial
partially participantes participate participating participatory particular particularly particularmente particulate
particulier particulièrement partie partir partout parttime parturient paru parve parvenu parvenue pas pasa pasaba
pasabi pasada pasadena pasado pasahan pasal pasan pasand pasando pasang pasangan pasaporte pasar pasaran pasaron pasca
pascabayar paschal pase pasensya pashto pasien pasilitas pasir paso pasok paspor pasport pasrah pass passaggi passant
passaporto passare passe passed passee passen passeport passer passez passieren passiert passim passing passion
passionate passive passou passwort passwortes passwortänderung passwörter passé past paste pastel pastelike pasteurian
pasti pastiadajalan pastikan pastoral pastu pasty pasuruan paswan paswd pasó pat pata patah patahin patchy patel
patellar patelliform paten paternal pathan pathao pathashalayein pati patient patna patner patok patokannya patong
patriarchal patricia patrick patrilineal patrilinear patrimonial patrocinando patuh patung patut patym paul pauline
paulit paunchy pause paused pausing pav pavlovian pawan pawky paxel pay paya payah payamaya payant payante paybill
payday payed payega payements payer payid paymay paymaya paymen paymet paymnt paynow payoneer paypass paytm payung
payzapp payé paz país pd pda pdahal pdahl pdam pdax pde pdega pdf pdhal pdhl pdin pdta pe pea peace peachy peak peaky
pearlescent pearse pease peasy peaty pecah pecahin pecat pecatin pecca peccant peccato pecinta peck pectinate pectineal
peculiar pecuniary pedagang pedahal pedalaman pedang pedas pedate peddle pede pedesaan pedi pedia pedido pedih pedindo
pedir pedo peduli pedulilindungi pedunculate pedí pee peel peep peer peeve pefect pega pegang pegar pegel peggio pegi
peguei peguna pegunungan pehele pehla pehle peice peinlich pejalan pejual pejuang peka pekalongan pekanbaru pekerjaan
peket pekok pela pelacakan pelajar pelajaran pelajari pelangan pelangga pelanggan pelangganya pelanggaran pelangi
pelaporan pelatihan pelayananannya pelayanya pelbagai pelihara pelik pelit pellucid pelo peloponnesian pelosok pelt
peltate peluang pelunasan películas pemakai pemakaian pemakain pemalas pemanis pembaca pembatan pembayan pembayar
pembayaranya pembelanjaan pembeli pemberi pembisnis pembohong pembuat pembuatan pembyran pembyrn pemegang pement
pemeras pemerintah pemerintahan pemesan pemilih pemilihan pemilik pemilu peminjam pemuda pemula pemustaka pemutar pena
penah penal penalti penambah penambahan penance penanda penang penangananya penat penawaran pencari pencarianya
pencerahannya pencet penchant pencinta pencipta pencuri pendaftar pendapatan pendatang pendek penderita pendidikan
pendiente pending penduduk penelope penelusuran penengah penerima penerimaan penetrate peng pengalam pengalaman
pengambilan penganan pengangkutan pengantar pengantaranya penge pengecekan pengeluaran pengembang pengembangan pengemis
pengen pengetahuan pengganggu penggemar pengguna penggunaan penggunaanya penggunan penghapus penghasilan penghitungan
pengin pengirim pengirimanya pengisian pengoperasiannya pengorder pengumuman penguna pengunaan pengurus pengusaha
penial penikmat penilaian penile peningkatan peninsular penitential penitentiary penjahat penjajah penjawab penjelasan
penjelasanya penjemput penjualan penn pennate pennsylvania penny penolong pensais pensando pensar pensare pensato pense
penser pensez penso pensé pensée pent pentagonal pentangular pentavalent pentecostal penting penuh penuhi penukaran
penulis penumbral penunjang penutian penyabar penyalah penyandang penyedia penyelamat penyelesaian penyelesainnya
penyiksa penyok penyortiran peope peor pepe pepek pepole peppa peppery peppy pequeño per pera perah perak peraktis
peram peramah perampok peran perang perangkat perantara perantau perantauan perasaan peraturan perbagus perbaharuin
perbaik perbaikan perbaikanya perbaiki perbaikin perbanyak perbanyakin perbedaan perbelanjaan perbesar perbuat percaya
percent percentage percepat perceptual perch perchance perchè perché percuma percumah percy perd perde perder perdere
perdi perdido perdió perdre perdu perdues perduli perekaman peremptory perempuan perennial peretas perfact perfeccion
perfección perfectamente perfection perfecto perfeitamente perfeito perfekt perfer perfervid perfetta perfettamente
perfetto perfezione perfil perfoliate perforce perform performante performing perfunctory pergerakan pergi perhaps
perhatian perhatiin perhatikan perianal peribet pericardiac pericardial perifikasi perigonal perih perihal periksa
peril perimeter perinasal perinatal perineal peringatan peringkat period periode periodontal peripheral periphery
peripteral perirhinal peristiwa peristylar perithelial peritoneal perivikasi perjalan perjelas perjlnan perkampungan
perkara perkecil perkembangan perketat perkotaan perkuat perky perlahan perlambat perlengkap perlindungan perlu perluas
perlukan perm perma permainan permanen permanent permanente permanently permasalah permasalahan permasalahin permata
permeant permeate permet permettant permette permettere permian permintaan permis permisi permit permite permiten
permohonan permudah perna pernah pernh pernickety pero peroleh peromo peron peroneal peroses perpanjang perpect
perpendicular perpetrate perpetual perpetuate perplex perpus perpusda perpusnas perron perrona perry persatu persecute
persen persent persephone persetujuan persevere persi persian persist persiste persistent persnickety perso personaje
personal personale personali personalisierte personalisierten personalizada personalizado personalized personally
personalmente persone personel personen personify personnalisation personnaliser personne personnellement personnelles
perspire persuade persulit persusah persyaratan persönlich persönliche pert pertahan pertahanan pertahanin pertahankan
pertain pertama pertamakali pertamax pertanggal pertanggung pertanyaan pertanyaanya perte pertegas pertengahan perth
perticular pertimbangkan pertinence pertinent pertma pertransaksi perturb perturbation peru perubahan perumahan
perusahaan perusahan perusak peruse perut peruvian pervade perverse pervert perwisyo però pesa pesaingnya pesan pesana
pesar pesat pesawat pese pesem pesen pesenin peserta peshawar pesimo pesky pesn peso pesonet pessima pessimal pessimum
pessoa pessoal pestaña peste pester pestilent pestilential petallike petaloid petang peter petersburg petinggi petit
petite petitionary petrify petro petrol petsa petty petulance petulant petunjuk peu peut peuvent peux pey peço pfennig
pgi ph phalangeal phantasmal phantom phas phase phele phenomenon phew phil philadelphia philhealth philip philippians
philippine phillips philz phir phle phlegmy phne phobia phocine phoenix phon phonepe phonepey phono phonpay phonpe
phony phool phospher phosphor phosphorescent phot photoshop php phpin phrasal phylliform phyllodial phyo physical
physically phải pi piace piacerebbe piacevole piagetian pianissimo piattaforma picaresque picasso picayune piccole pice
pick pickaback picked pickin picking picky pict pictorial pictural picturesque pid pidah pidan pidana pide piden
pidiendo pidieron pidió pido piebald piecemeal piedmont pieds pienamente pieno pienso pierce piercings pierdan pierdes
piezo piggyback pihak pihat pijam pik pikir pikiran pikirin pikup pila pilah pilar pilary pilate pilfer pilhan pili
pilih pilihan pilihanya pilipinas pillory pilose pimpinan pimple pina pinadala pinag pinaghirapan pinahihirapan pinaka
pinaload pinalti pinalty pinang pinapa pinapahirapan pinasa pinasok pinch pinda pindah pindahan pindahin pindai pindot
pineal pinggir pinggiran pingin pingsan pinili pinjol pink pinnate pinnatifid pinnatisect pinned pinoy pinpoint pint
pinta pintar pinter pintu pioneer pior piores pip piquant pire pis pisa pisah pisan pisau piscatorial piscatory pisces
piscine pisik piso piss pissed pistillate pitch pitchy pithy pitt pittsburgh pitur pity piu pivot pivotal pix pixel
piye piyush piz pizzicato pièce più pk pkai pke pkek pket pki pkknya pko pkok pkoknya pkonya pku pl pla placate
placatory placed placid placing placoid plaese plafond plague plaguey plaguy plain plainspoken plaisir plak planar
planate planetal planetary plang plangent planggan planned planning plano planoconcave planoconvex plantal plantar
plante planten plase plass plastiknya plata plataforma plateform plateforme platelike platfom platfrom platinum
platitudes platitudinal plato platonist platyrhine platyrhinian platz play playability playable playback played playin
playing playleter playter playthrough playtime plazo plaît pldt ple pleace plead pleae pleasantly pleasent pleather
pledge plein pleine pleinement plenary plese pletform pleural plexi plez pliant plication plight plikasi plis pliz pln
ploblem plod plop plosok plow pls plsa plse pluang pluck plucky plugged plugging plum plumate plumb plume plumelike
plumlike plummet plummy plumose plump plumy plunder plunge plunk plupart plural plush plushy plusieurs pluto plutonian
plutôt plyanan plymouth plynan plz plástico plötzlich pm pmbeli pmbyaran pmbyran pmo pn pncet pneumococcal pneumonia
pngen pngguna pnjual pny pnya po poach poate poc poca pocer poche pochi pochissimo poco podamos podcast pode podem
podemos poder poderia podgy podia podido podlike podometre podomètre podria podrian podría podrían podía podían poe
pogi poh pohon poi poiché poid poignancy poignant pointed pointless pointy poison pojok poke pokemon poket pokey poko
pokoe pokok pokoke pokokna pokoknya pokokx pokona pokonamah pokonya poky pol pola poland polar polarisation poli polio
polish polished polishing polisi political politically politics politik politique poll pollinate pollute pollution polo
polri polycrystalline polydactyl polygamy polygon polygonal polyhedral polymyositis polyphase polytonal polyvalent
pommel pomo pon ponder pondok pondré ponen poner ponerle ponga pongan poniendo ponsel pontianak pooch pood pooja poora
poorer poori pop popeyes popliteal popo popouts popped popper poppin popping popular populate populer poquito por pora
porblem porcentaje porcine porco pore porfavor porket porn pornhub porno porose porq porque porquería port portable
portafogli portafoglio portapapeles portata portend portland porto portrait portray portugal portuguese português porém
pos pose posh posi posibilidad posible posisi positif positional positiv positiva positive positivo posmen possa
possess possiamo possibile possibilidade possibilità possibilité possible possibly posso possono possède possível posta
postal poste posted postepay posterior postfach postglacial postictal postindustrial posting postingan postkarte
postmates postmenopausal postmeridian postmillennial postmodern postmodernist postmortal postnatal postnuptial posto
postoji postpartum postpe postpone postprandial postulate postulational postural postwar pota potang potangina potbound
potek potencial potensi potent potential potentially poter potesse potete potevo potong potonganya potreste potter
potty potus potuto poubelle pouchlike pouco pounce pound pour pourquoi pourra pourrais pourrait pourri pourriez
pourtant pouvais pouvait pouvez pouviez pouvoir pov poverty pow powdery powered powerful powerplay pox ppl pple pr pra
prabayar prablam prabowo practica practical practically practicar practice practicing practico pradeep pradesh
praetorial praetorian prague praise praiseworthy prajapati prakash prakerja praktis praktisch pramoedya prance prandial
prank prasaan prasad prasanna prashant pratica praticamente pratice pratico pratinjau pratique prattle praveen pray
prbaiki prc prcuma pre preach preachy preadolescent preanal prearrange precast precatory precautional precautionary
precede precedence precedente precedential precious precipitate precisa precisamos precisando precise precisei preciso
preclude precocial precondition precordial precursory predatory predicament predict prediksi predominance predominant
predominate predomination preeminent preempt preety preexistence preexistent prefatorial prefatory prefectural prefer
preference preferensi preferent preferential preferido preferred prefiero prefiro prefrontal pregnancy pregnant
pregunta pregunté prehensile preis preisolate prejudicial prelapsarian prelevare prelievi prelievo preliminary
preliterate prem preman premarital prematur premature premenopausal premenstrual premetto premi premier premiere
première premonition premonitory prenatal prend prendre prenominal prenuptial preoccupy preocupa preorder prepagata
prepagate preparatory prepare prepared preparing prepay preponderant prepositional preprandial prepubertal prepubescent
prepupal presage presbyterian prescient prescribe preseason presence present presenta presentacion presentación
presentase presentasi presentational presente presented preserve preset preshan presi preside presiden presidency
presidential presisi presonus presque press pressed pressing presso pressoché presta prestaciones prestamo prestan
prestaron prestige prestissimo presto presume presuppose pret pretend pretending preternatural pretorial pretorian
prettier pretty prev prevail prevalent prevenient prevent preventing previous previously prewar prgi pri pria pribadi
pricier prick pride priestlike prijs priksa prima primacy primaeval primal primarily primary prime primeira primeiro
primer primera primero primeval primordial prin princeton principal principale principalmente principe principio
pringatan printed prio prior priori prioritas prioritasin prioritises prioritizes priority prises prisonlike prissy
pristine priti pritty private privy privyid privé privée prix priya prlu prnah prnh probabilmente probably probado
probando probar probarla probation probationary probatory probe probelm probieren probiert problam proble problema
problematic problematik probleme problemen problemi problemlos problemo problm problme problum problème probé
procedimentos procedura procedural proceed proceeded proces proceso processed processing processional prochaine
proclaim proco proconsular procrastinate procreate procrustean procumbent procure prod prodak prodotto prodromal
produce produced produck productive producto produit produksi produktif produsen profanatory profane profesi
profesional profesionales profess professionally professionnel professorial proffer proficient profider profilo
profiter profond profound profuse prog progam progestational prognose programa programado programmation programmieren
programmierer programmiert progres progresser progrès prohibit prohibitory proinflammatory project prolate proliferate
prolix prolong prolusory promblem promedio promete prometen prometheus prominence prominent promised promising
promissory promocional promociones promoción promossa promote promoted promoting promotional promozionale prompted
prompting promptly promt promulgate prone prongy pronounce pronta pronto proofread propaganda propel proper properly
propesional prophesy propia propinsi propio propitiatory proplem propoganda proporsional proportion proportional
proportionate propose proposé proposées propre propria proprio propuesta proscribe prosecute prosedur proses proseso
prosesor prospect prosper prospicient prostitutes prostrate prostration prostyle prosy protean protec protect protected
protective protes protestant proto protokol protools prototypal protozoal protractile protrude protrusile protuberance
protuberant proud proustian prov provare provate provato prove provecho proved proven proverbial provid provide
provided providence provident providential provider providing provincial provinsi provisional provisionary provisory
provo provoke prowl prox proximal proximate proximo proyecto proyek prtama prtma prudent prudential pruduk prueba
prurient pry práctica prácticamente práctico prático prämie près précis précision précédente préfère prélèvements
préparation présent présentation própria prüfen prüfung ps psan psen psenan pseudo pseudoperipteral pseudoprostyle psi
psikologi psti pstu psu psych psychomotor psychosexual pt pta puasa puashati pubertal puberulent pubescent pubg public
publicaciones publicar publicidad publicité publik publis publish published puch puchase pucho puchong pucka pucker
puddle pude pudendal pudgy pudiera pudieran pudieron pudiese pudo puebla pueblo pueda puedan puede pueden puedo puerile
puerperal puerto pues puesto puff puffy puis puisque puissant puisse puji puki pukima pukka pukul pula pulak pulang
pulao pulau pulih pulitzer pull pulled pulling pulmonary pulo pulpen pulpy pulsate pulsations puluh puluhan pumapasok
pumasok pummel pump pumunta pun punch punctual punctuate puncture punda pundah pune pungent pungsi punishes punitory
punjab punjabi punkt punkte punt punta punti punto puny punya punye punyeta punyetang puoi pupal pupate pupillary
puppylike pupunta puqi pur pura purana purane purani purba purblind purchased purchasing purches pure purely
purgatorial purgatory purge puri purify puritan purl purloin puro purple purport purposely purr pursuant pursue pursy
purtroppo puru purulent pus pusan pusat puse push pushed pushing pusing puskesmas pusnas pustakawan pustulate put puta
putang putangina putanginang putar putaran puter puterin putih putin putrajaya putrefacient putrescent putri putrid
putt putting putus putusin puwas puyeng puzzle può pw pwde pwe pwede pwedeng pwedi pwoli pyar pye pyle pyment pymnt
pymt pyramid pyramidal pythagorean página pèse période pésima pésimo público pünktlich q qa qanon qatar qif qlo qol
qplikasi qrcode qta qty qu qua quadrangular quadripartite quadrupedal quadruple quadruplex quaggy quaint quaker qual
qualche qualcosa qualcuno quale quali qualify qualitas qualität qualité qualm qualquer qualsiasi qualunque quan quand
quando quant quantal quantas quantify quanto quarantine quarrel quarrelsome quart quarter quartet quartzose quase quash
quasi quasiment quaternate quatre que queasy quebec queda quedan quede quedo quedé quedó queenlike queensland queer
queja quel quell quella quelle quello quelqu quelque quem quench quer querem querer queria quero queréis quería questa
questi questionable questo qui quibble quicken quicker quicksilver quickstep quid quien quiera quiere quieren quiero
quiescent quiet quieten quieter quik quindi quinquefoliate quint quintessential quip quire quirky quisiera quit quita
quitado quitan quitar quitaron quite quito quiver quizá quién quo quoi quondam quora quote quotidian quotidien
quotidienne quran qureshi quá qué quảng r ra rabat rabbal rabelaisian rabid rabu racemose racha rachel racial racine
rackety racun racy rad rada radha radhe radial radiant radiate radiolucent radiopaque ragam rage ragebait ragin
ragnarok ragu rah raha rahasia rahata rahe rahega rahi rahma rahman raho rahta rahte rahti rahu rahul rai raib raid
rainproof rainy raise raised raising raison raj raja rajab rajasthan rajeev rajesh rajin rajkumar rajouter rajouté
rajpoot rajput raju rak raka rake rakesh rakh rakha rakhe rakhi rakhna rakho rakhta rakus rakuten rakyat raleigh
rallentando ram rama ramadan ramadhan ramai raman ramate ramayana ramble rambu rambut rame ramean ramesh ramose rampant
rampok ramro ramshackle ran ranah rancak rancor rancu rand randi rando random randomly randonnée randy rang ranger
rangka rangy ranjan ranjit ranking ransack rantai rantau rao rap rapat rape rapi rapid rapida rapidamente rapide
rapidement rapidez rapidi rapidisimo rapidissima rapidité rapidly rapido rapidísimo rapih rappels rapport rapt
raptorial rapture rara rare rarely raro rasa rasain rase rash rashid rasional rasis raspy rassurant rasta rata rate
rated rater rather rathod rathore ratify ratio rational ratlike rato ratting rattle ratty ratu ratusan raunchy raus
rausgeschmissen raut rave ravel ravi raw rawalpindi rawan rawat raya raza razer razr razón rb rbi rbl rbu rca rd re rea
reach reacharg reached reaching react reactionist reactivate read readable readapt readera reading readjust ready
reaffirm reagan reagieren reagiert reais reaktion reaktionen real reale realice realicé realidad realign realisasinya
realise realised realistic realistis realita realiza realizado realizan realizar realize realized really realm realme
realmente realpick realpict realtek realtime realtor realy ream reap reapon reappear rearmost rearrange rearward
reassail reassemble reassert reassign reassure reattach reawaken reb rebahan rebate rebel rebet reboot rebooting reborn
rebound rebu rebuff rebuild rebuke rebut rebutan rec recalcitrant recalculate recall recapitulate recapture recarga
recargar receber recebi recebo recede receiv receive received receiving recensione recensioni recent recente recently
recepción receptacles recess recession recessionary recevoir recharged rechargement recharger rechazado recheck
recherche rechnung rechnungen recht recibe recibido recibir recibirás recibo recibí recieve recieved recieving
reciprocal reciprocate reciprocatory recite recive recived reciver reckon reclaim reclamar reclamação reclame
reclassify recline recognise recognition recognize recognized recoil recollect recomand recomen recomend recomendable
recomendación recomendada recomendado recomendar recomendaron recomendaría recomendasi recomended recomendo recomendé
recomendó recoment recomiendo recommande recommander recommence recommencer recommending recomment recompensas
reconcile recondite recondition reconfigure reconfirm reconhecimento reconnait reconnaît reconnect reconnecte
reconnecter reconnoiter reconnu reconnue reconoce reconsider reconstruct reconstruction reconvene reconvert recopy
recorded recording recount recoup recover recreate recreational recriminatory recrudescent recruit rectal rectangle
rectangular rectified rectify rectilineal rectilinear rectosigmoid recuerdo recumbent recuperar recuperate recur
recurrent recurring recursos recurvate recusant recv recycle red reda redbrick redden reddit reddy rede redecorate
rededicate redeem redeemed redeeming redefine redeliver redem redemption redemptional redemptory reden redford
rediculas rediffmail redire redirect redirected rediscover redistribute redmi redo redolent redone redouble redownload
redownloaded redownloading reduce reduced reducing reductionist redundant redup redux redémarrage redémarrer redémarré
reecho reedem reedlike reedy reefy reek reelect reembolso reenact reenforce reenter reentrant reevaluate reexamine
refaire refar refashion refensi refer referal referd referel referensi referential referido referir referred referring
refferal refill refinance refine refinement reflect reflectance reflected reflecting refleja reflejadas reflejado
reflejan reflejarse reflow refocus refonctionne reformation refractile refractory refral refrence refrensi refres
refresh refreshed refuel refulgent refuse refusing refusé refute reg regain regal regalan regalaron regale regalo
regard regardant regarde regarder regarding regardless regelmäßig regency regenerate regimental regina regional
registered registra registrado registrarme registraros registrarte registrate registrato registrazione registre
registrieren registriert registrierung registrierungscode registro registré regnant regresa regresado regresan regresar
regresaron regrese regresen regression regrette regroup regular regularly regulate regulators regulatory reguler
regurgitate reh reha rehabilitate rehan rehash rehear rehearse reheat rehna rehta rehte reibungslos reicht reign reihe
reimburse rein reine reinforce reinstal reinstalei reinstall reinstallation reinstalled reinstalling reinstate
reinstatement reinterpret reintroduce reinvent reissue reiter reiterate reject rejected rejecting rejeki rejoice rejoin
rejser rejuvenate rek rekam rekaman rekan rekber rekeningen reklamo rekom rekomen rekomend rekomendasi rekomendasiin
rekomendasikan rekomended rekomendet rekrut reksa reksadana rela relace relación relain relate related relatif relation
relational relationship relative relatively relativement relaunch relax relay relearn release released releasing
relegate relent relevan relevance relevancy relevant relevé reliably reliant relied relief relieve relink rell relocate
relog reluctant rely relying rem remade remain remainder remained remaining remaja remake remand remark remarque
remarry rembat remboursement rembourser rembrandtesque remeber remedial remeh remember remembered remercie remet
remetance remettez remettre remind reminding remini reminisce reminiscent remiss remit remittent remix remnant remo
remodel remonstrate remorse remotely remount remove removed removing remplis rempong remuk remédier ren renaissance
renal rename renascent rencontre rend renda rendah rende rendent render rendez rendimento rendono rendre rendu renegade
renew reniform reno rent rentan rentang rentenir renternir rentre rentrer rentré renunciant renvoie renvoyer reopen
reorder reorient repack repaid repair repand reparieren repas repay repayment repeal repeat repeated repeatedly
repeating repel repent repentance repentant repente repetitive rephrase replace replaced replacing replant replay
replete replicate replied replying reponse report reportar reporte reported reporting reposition repost repot reprendre
represent representational repress repression reprieve reprimand reprises reprobate reproche reproduce republican
republik repudiate repuesto repugnance repugnant repulse reputation repute república req request requested requesting
requiere require required requiring requirments requisition rerate reread reregister rereklamo reroute rerun resah
reschedule rescind rescue rese reseal resek reselect resell reseller resemble resent resentment reserve reservoir reset
resetting resettle reseña reshape reshare resibo reside residencia residential residual residuary residência resift
resign resignation resiko resilient resinlike resiny resion resist resistant reslove resmi resmudge reso resolusi
resolute resolve resolved resolver resolvido resolvieron resolving reson resonant resonate resort resound resource resp
respaldo respected respectful respecto respek respiratory respite resplendent respo responce respond responde responded
responden respondieron responding respone responsible responsif responsip responya respose resposta respuesta
restablecer restar restart restarted restarting restat restate restaurantes reste restent restock restoration restore
restored restrain restraunt restrict restricted restricting restructure restrung resturant restyle resubmit resuelto
resuelve resuelven resulta resultado resultant resulted resulting resupine resurface resurgent resurrect resuspend
resynchroniser ret retail retain retak retake retaliate retaliatory retard retas retch retenido rethink reti reticent
reticular reticulate retie retinal retiradas retirar retiras retire retirement retirer retiro retiré retort retour
retourner retrace retract retractile retrain retrait retral retranslate retraso retreat retributory retrieve retrofit
retrograde retrorse retrousse retrouve retrouver retrun retry retune reture returned returning returt retype reuben
reunite reuse rev revamp revanche revard reveal reveiw revel revelatory revenir reverberant reverberate revere
reverence reverensi reverent reverential reverification reverify reverse reversed reversionary revert reverted revew
revient reviewed reviewer reviewing revile revisar revisi revisit revoir revoke revolusi revolut revolute revolutionary
revolve revulsion rew rewads rewarded rewarding rewatch rewel rewind rewire reword rework rewrite rex rey rezeki
rezension rezensionen reçois reçu reçue rfi rha rhapsody rhe rhea rheumatoid rheumy rhi rhinal rhinotracheitis
rhizoidal rhoads rhodes rhodesian rhombohedral rhomboidal rhta rhti rhy ria rial riant riau riba ribbonlike ribbony
ribetin riblike ribu ribuan ribut rica ricardo ricarica ricaricabile ricaricare ricaricarla ricariche ricek ricevere
riceverete ricevi ricevo ricevuta ricevuto rich richard richarge richer richiedere richiederla richiesta richieste
richiesto richmond richtig richtige richtigen richtiger richtung rick rickenbacker rickettsial rico ricochet
riconoscimento rid ridden riddle riddled ridho ridicule ridiculously ridículo riel riemannian rien riesce riesco riesen
rife riff riffle rigged right rightmost rightnow rigid riguarda rijek riley rilis rim rimane rimas rimasto rimbanya
rimborso rimose rimy rin rinci ring ringan ringgit ringing ringkas ringlike rinky rinse rio riordan rip riparian ripe
ripen ripped rirbrhr risa risau riscontrato risen riset risi risih risk riskan risky risolto risolvere risparmiare
risparmio rispetto risponde rispondere rispondono risposta risposte risposto risque risulta rita ritardando ritardo
ritel ritenuto ritesh ritik ritzy riuscito rival rivera rivet rivew riviera riview rivoluzione riweh riweuh riyadh
riyal rizwan rkha rlly rm rmah rmh rn roam roar roast rob roba robah roban robaron robbed robbers robbins robby robert
robi robinson roblox robo robot robotic robotlike robust robux rock rockband rockbound rockin rocklike rocksmith
rocktron rocky rod roda rode rodi rodlike rog rohit roi roj roko rokok roland roleplay rolled rolling rollo rolloff
roma roman romance romania romanian romanist rome romeo romp ron ronaldo rong roo roop roosevelt rooseveltian roost
rootbound rooted rooté ropey ropy rosalia roseate rosetta roshan ross rostock rostrate roswell rosy rosé rot rotary
rotate rotational rotatory roto rotund rough roughen rougher roughhewn roughly roughshod roulette roumanian round
roundabout rounded rouse rousseau rousseauan rout rove roxinho roy royal roz rp rpcerror rs rsa rsud rt rto ruandan
ruang ruangan rub rubah rubato rubberlike rubbishy rubel rubicund ruddy rudimentary rudra ruet ruffle rugged rugi
rugiin rugikan rugose ruim ruin ruining ruk rumah rumahan rumali rumanian rumh rumit rummage run runaway runcinate rund
runnin running runny runproof runter runtergeladen runterladen runty rupa rupanya rupaye rupe rupee rupesh rupess
rupestral rupey rupiah ruppees ruppes rupture rupy rupya rupye rural rushlike rushy russell russia russian rust rustle
rustproof rusty rut ruth rutin rutinitas rutty ruwet rwanda rwandan rwe ryan rythme rápida rápidamente rápido règles
réactif réactivité réalisé réalité récapitulatif récemment récente réception récupérer réel réelle réellement réglage
régler réglé régression régulier régulière régulièrement réinitialiser réinitialisé réinstallation réinstalle
réinstaller réinstallé réparer répond répondre réponse réseau réseaux résolu résoud résoudre résultat résumé réussi
réveil rödelt rückmeldung rückruf rồi s sa saal saale saat sab sabah sabahan sabang sabar sabaran sabay sabbath sabbir
sabe saben sabgat sabhi sabi sabihin sabine sabka sabke sabko sabong sabor sabrina sabse sabtu sabun sac saca sacado
sacan sacar sacaron saccharine sacco sacculate sacerdotal sach sachant sache sachen sachi sachin saclike saco sacral
sacramental sacramento sacrifice sacrificial sacrosanct sad sada sadar sadari saddam sadden sadducean sadis sadly sae
saf safari safe safeguard safely safer saftladen safty sag saga sagar sagat sagen sagittal sagittate sagittiform saglit
sagot sagt sagutin sah sahab sahabat sahaja sahara saheb sahi sahil sahu sahur sai saia said saif sail saini sains
saintlike sainyo sair saisie saisir sait saja sajah saje saji sajid sak saka sakai sakali sakanila sakarang saken saki
sakin saking sakit sako saksham sakta sakte sakti sakto sakty saku sakura sal sala salah salahin salaire salam
salamandriform salamat salamt saleem salem salen saler salesforce salga sali salido salient saliera salim salin saling
salio salir salivary salivate salió saller sallow salma salman salo saltlike saludo saluran salut salutary salute
salvadanaio salvador salvage salverform sama samadhan samain samaj samajh saman samantalang samapai samapi samar
samarinda samasekali samasya samay sambil sambung sambungin samday same sameday sameer samgat sami samin samir samj
samjh samjha samne samo samoa sampa sampah sampai sampaikan sampaj sampay sampe sampean sampei sampek samperin sampi
sampingan sampit sampo sampul samsat samsek samson samsung samt samuel san sana sanaa sanagat sanagt sanak sanam sanang
sanaullah sanction sandal sandar sandbag sandeep sandlike sandpapery sandy sane sang sanga sangad sangan sangant sangar
sangat sangay sanget sanggup sangka sangkut sangsi sangst sangt sanguinary sanguine sangwan sani sanitary sanitation
sanjay sanjeet sanp sanpchat sansi sanskrit santa santai santana sante santiago santos santosh santun santuy santé sao
sap sapa sapere sapi sapid sapiens sapient sapiential saport sapphire sappy saputra sapx saque saquen saqué sar sara
saracen sarah saran sarana sarang saranin sarankan sarap sarasvati sarat sarawak sarcoid sarcolemmal sarcosomal sardar
sardis sare sarebbe sari sarili sarkar sarkari sartorial saru sarung sarvar sarver sarves sarvesh sarvis sarà sasabihin
sasaran sashay saskatchewan sassy sasta sasti sat sata satan satanist satch satgas sath sathe sathi satiate satiety
satiny satisfaction satisfactory satisfaisante satisfait satisfaite satisfecha satisfecho satisfeita satisfeito satisfy
satlite satoshi satriani satset sattelment sattlement satu satuin saturate saturday saturn saturnine satya satyam sau
saucer saucy saudara saudi sauer sauf saur saurabh saute sauter sauvegarder sav savage savannah save saved saver saving
savior saviour savoir savor savour savoury savvy savy saw sawal sawan sax saxatile saxe saxicoline say saya sayah
sayang sayangkan sayap saye sayin saying sayng sayo sb sbagai sbb sbelah sbelum sbenarnya sbg sbgai sbhi sbi sblah sblm
sblocco sblum sbnrny sbnrnya sbse sbulan sby sc scab scabby scabies scalar scale scalelike scalene scaley scame scammy
scamper scanbarcode scand scandaleux scandent scandinavian scane scanned scannen scanning scant scanty scaphoid scapose
scapulohumeral scar scara scarce scare scared scaricare scaricato scarify scarlett scarred scary scatter scattershot
scatty scegliere scelta scelto scen scepter schade schafft schaller schande schauen schaut schedule scheduled
scheduling scheinbar scheint scheitert scherm schermata schick schicken schickt schief schizoid schlecht schlechte
schlechten schlechter schlechteste schlechtester schlicht schließen schließlich schließt schlimmer schlägt schmaltzy
schmalzy schmidt schnauze schnell schnelle schnellen schneller schoenberg schon schooldays schoolwide schreibe
schreiben schreibt schriftliche schritt schrodinger schrott schtick schuld schwache schwachsinn schweiz schweizer
schwer schwierig schwierigkeiten schön schöne sci sciatica science scienter scintillant scissor sclerosis scoff scold
scoll scoop scoot scopal scoperto scorch scorn scorpio scot scotch scotchman scotia scotland scott scour scowl scptnya
scra scrach scraggy scramble scrape scrappy scratch scratchy scrawl scrawny screaky scream screamer screech screechy
screenreader screenshoot screwed screwy scribble scribe scrimpy scrimy scriptural scripture scritto scrivere scrol
scrollboard scrotal scrounge scrub scrubby scruffy scrunch scud scuff sculpt sculptural sculpturesque scummy scurfy
scurry scurvy scuttle sd sda sdah sdang sdg sdgkan sdh sdi sdikit sdkit sdm se sea seabad seabank seaborne seabreg
seabrek seach seadanya seagirt seakan seal seamanlike seamless seamlessly seamlessweb seamy sean seandainya sear searah
searched seasick season seasonal seater seattle seaward seaworthy sebab sebagai sebagaimana sebagian sebagus sebaik
sebaiknya sebal sebalah sebaliknya sebanding sebanyak sebar sebarang sebastian sebatas sebb sebegitu sebel sebelah
sebelum sebelumnya sebenarnya sebenere sebenernya sebenrnya sebentar seberang seberapa seberat sebernya sebesar
sebetulnya seblah seblak seblm sebrang sebuah sebulan sebulanan seburuk sebut sec secanggih secara sección secede
secepat secepatnya sechs secinta seclude seconda secondario secondary seconde secondhand secondly secret secretarial
secrete secretory sectarian section sectional sector sectorial secular secundaria secure secured securely securitybank
sedang sedangkan sedari sedate sedekah sedentary sederhana sedetik sedgelike sedgy sedia sediain sediakan sedih sedikit
sedimentary sediri sedot seduce sedunia sedut see seedy seeing seek seekh seekhne seeking seem seemed seemingly
seemless seen seenak seenaknya seenggaknya seep seesaw seethe sef sefty seg segala segalah segampang segan segara
segede segel seger segera segerah segi segini segitu segmental segnalare segovia segregate segudang seguido seguimiento
seguinte seguir seguire seguisabal seguito segunda segundo segura segurança seguridad seguro seguí seguía según seh
sehabis seharga sehari seharian seharus seharusnya sehat sehe sehen sehingga sehr sehri sei seid seimbang sein seindah
seine seinem seinen seismal seit seitdem seite seiten seizure seja sejagat sejahtera sejak sejam sejaman sejarah sejauh
sejelek sejujurnya sejumlah sejuta sek sekadar sekai sekalai sekali sekalia sekalian sekaligus sekalih sekalo sekang
sekaramg sekaran sekarang sekaranh sekarat sekarg sekarng sekat sekebon sekecewa sekecil sekedar sekejap sekelas
sekeluarga seken seketika sekian sekilas sekilo sekin sekiranya sekitar sekitaran seklai sekli sekolahan sekrang sekrg
sekrng seksi seksual sektor sekuat sekunden sel selagi selah selain selaku selalau selalu selam selama selamat selambat
selancar selang selangit selangkah selangor selanjutnya selarang selasa selatan selau selbe selben selber selbst
selbsterklärend seldom selebihnya seleccionar select selected selecting seleksi selektif selemot selengkap selepas
selera seles selesai selesaikan selesain selese selfi selfsame selidiki selisi selisih sell selling sellu selma selon
selow selsai selten selular seluruh sem sema semacam semahal semaine semak semakin semaksimal semalam semalem semana
semangat semangkin semarang semasa semata semau semaunya sembako sembang sembarang sembarangan sembari semble sembra
sembrono semena semenit semenjak sementara semester semestinya semestral semestrial semi semiabstract semiannual
semiarid semicircle semicircular semicomatose semidark semiformal semihard semiliquid semiliterate semilunar seminal
seminggu semingguan seminit seminude semiofficial semiopaque semipermanent semiprivate semirigid semisal semisoft
semisolid semisweet semiterrestrial semitransparent semkin semngat semnjak semoga semogah sempak sempat sempet
sempiternal semplice semplicemente semplici semplicità sempre semprot sempurna semu semua semuah semudah semuga semula
semurah semut sen senag senang senantiasa senapan senasib senatorial sence sencilla sencillez sencillo send sendal
senden sendet sending sendir sendiri sendirian sendo sendri sene senecan senegal senen seneng senescent sengaja sengat
sengsara senha seni senilai senile senin senior senjata senken senonoh senor sensacional sensate sensational sensitif
sensitive senso sensorial sensorimotor sensorineural sensorship sensory sensual sent sente sentential senter sentiasa
sentido sentient sentiment sentimental sentir sentosa sentuh senyaman senyap senyo senza seolah seorang seoul sep sepa
sepadan sepakat sepakati sepaline sepaloid sepanjang separado separah separate separated separately separation
sepatutnya sepeda sepele sepengalaman sepengetahuan sepenuh sepenuhnya seperate seperi seperti sepertu sepeti sepi
sepihak seprate seprti sept septal septate september septembre septrional septuple sepuasnya sepuh sepulchral sepuluh
seputar sequent sequential sequre ser sera serabut seragam serah serai serait serakah serang serasa seratus serba
serbaguna serbia serbian serbisyo serch serdang sere serem serendah serene serentak seret serflike seri seria serial
seriatim seribet seribu sericultural serie seriedad sering seringan seringkali serinh serio serious seriously serius
seriusan serlok seronok seront serpentine serra serrulate sert serta sertakan seru serupa serv servar servce serve
served serveur serviceable serviceportal servicio servido servidor servie servile serving servir servizi servizio
serviço servía será sería ses sesaat sesak sesama sesat sesegera sesekali seseorang sesetengah sesi sesiapa sesimpel
sesimple sesion sesión sesquipedalian sessile sestem sesua sesuai sesuaikan sesuatu sesudah sesui sesuia sesuka sesulit
sesungguhnya sesusah sesuwai set setabil setahu setahun setakat setalah setan setapak setara setatus setau setaun setel
setelah setelan setempat setengah seterusnya seth setia setiap setidaknya setimpal setingan setir setose setres
setswana settelment settimana settimane settle settled settlement setuju setujui setujuin setzen setzt seu seul seule
seulement seumur seusai seva seven sevenfold seventeen seventeenth seventh seventy sever several severalty severe
severely sevice sew sewajarnya sewaktu sewn sewot sex sexagesimal sexton sextuple sexual sexy sey seychelles
seychellois seymour sezione sf sfood sgala sgat sgera sgitu sgla sgt sgtu sh sha shade shadow shadowban shadowy shady
shaggy shah shahzaib shai shaik shaikh shake shaken shakeshack shakespeare shakte shakti shaky shall shaller shallow
shalom shamanist shamble shameful shan shandar shankar shannon shap shaped shar sharam share shared shareit sharelok
shari sharif sharing sharma sharon sharpen shatter shatterproof shave shaven shaw shawn shayad she shearer sheathe
shedule sheeplike sheer sheesh sheetlike sheffield shein sheldon shelflike shelfy shellproof shelve shelvy shem sher
shere sherit sherman shet shi shift shifty shimmer shimmery shimmy shina shine shiner shingga shingles shiny ship
shipboard shippuden shipshape shiraz shirk shirtsleeves shirty shittier shitty shiva shivam shiver shivery sho shobhit
shock shocked shod shodden shoddy shofee shona shoo shoopenya shoot shopay shope shopee shopeelater shopeeplus
shopeevip shopefod shopepaylater shoper shopey shophe shophee shopi shopie shoping shoppe shopping shoppy shopworn
shopy shoreward shorn short shorten shorter shortly shoud shoul should shouldnt shouldve shout shoutout shove show
showcase showed showery showes showing shown showtime showy shpe shpee shree shrek shrewd shri shrill shrimpy shrink
shroud shrubby shrug shrunk shrunken shud shudder shuddery shuddh shuffle shukriya shun shure shuru shush shut shutdown
shutoff shutting shuttle shy shyam shyt si sia siaga siak sial sialan siam siamese siamo siang siano siap siapa siapin
siapkan sibelius siberia siberian sibilance sibuk sibylline sich sicher sicherheit sicherheitsgründen sicht sichtbar
sicilian sicken sicura sicuramente sicurezza sicuro sidai siddhartha sidearm sided sidelong sidereal sidestep sideward
sideway sidhu sidik sidle sido sidoarjo sie siehe sieht siempre siendo siente siento sieste siete sieve sif sift sig
siga sigan sigap sige sigh sigmoid sigmoidal sign signed significant significantly signify signing sigo sigra sigue
siguen siguiente siguro sih sik sikap sikat sikh sikha sikhana sikhane sikhata sikhate sikhe sikhi sikhna sikhne sikhni
sikho sikit sila silahkan silambat silang silap silau silbe silbi silence silent silken silklike silky silly silty
siluman silver silvern silvertone silvery simbol sime similaires similar simle simmer simon simpal simpan simpang
simpati simpel simpen simpl simple simplement simplemente simpleng simpler simplesmente simplex simplicidad simplicité
simplified simplify simply simpson simula simulasi simulate simultaneously sin sinabi sinar sinasabe sinasabi sinasagot
since sinceramente sincere sincerely sincèrement sind sindhi sine sinend sinesend sinewy sing singal singapore
singaporean singe singgah singh singing singkat singkron single singsong singular singup sinhala sini sinih sinisend
sinister sinistral sinistrorsal sinistrorse sink sinkron sinkronisasi sinnlos sinnvoll sino sinon sinuate sinunod
sinusoidal sinuspend sinusunod sinususpend sion sioren sioux sip sipenjual siput siquiera sira siram sire siren sirf
siri sirius sirve sisa sisah sisi sistema sistemya sisterlike sistim sistm siswa sisyphean sit sita sitem siti sitio
sitka sito sitter sitting situ situación situasi situate situação sitzen sitzung six sixfold sixpenny sixteen sixteenth
sixth sixty siya siyang sized sizzle się sj sja sk ska skala skali skalian skang skanky skarang ske skedaddle skeletal
skeleton skem skema sken skeptical sketchy skew skg skian skibidi skid skim skimp skincare skinner skinny skint
skintight skip skipped skipping skit skitar skli skolah skopje skor skr skrang skrg skripsi skrng skrol skta skte skti
skulk skulle skylark skype skyward sla slaat slack slacken slah slalu slam slama slamat slang slangy slanjutnya slant
slantways slap slapdash slaphappy slash slate slatey slaty slaughter slavelike slaver slavery slawi slay sleazy slecht
slechte sledge sleep sleeping sleepy sleety sleksi sleman slender slesai slew slick slid slide sliding slight slightly
slim slime slimmer slimy slink slinky slip slippery slipping slippy slipshod slithery sliver slivery sll sllu slma slo
sloan slog slop slosh slouchy slough sloughy slovak slovakia slovakian slove slovenia slovenian slovenija slower
slowest slowly slowresp slowrespon slsai slu slug sluice slumber slumbery slummy slump slur slurp slushy sm sma smack
smackdown smakin small smaller smallpox smapai smarmy smart smarten smarter smartfren smartmoney smartnews smartpadala
smash smbil sme smentara smg smga smh smidge smidgen sminggu smirk smite smith smitten smkin smngat smnjak smntara
smntra smog smoga smoggy smokin smoky smolder smoothen smoother smoth smother smp smpah smpai smpe smpek smpet smpi
smua smudgy smug smuggle smutty sn sna snafu snag snagat snakelike snaky snang snappy snarf snarky snarl snatch snazzy
sndiri sndri sneak sneakers sneaky sneer sneeze sneezy snel snep sngat sngt sni snicker snide sniff sniffy snigger
snippets snitch snoop snore snort snorty snotty snowbound snowy snub snuff snug snuggle so soak soal soalan soale
soalnya soalx soan soapy soar sob sobai sobald sobat sobek sober sobra sobrang sobre sobretodo sobriety socal soch
socha social sociale socialmedia sociaux societal società sociocultural socrates sodass sodden soddisfatta soddisfatto
soddisfazione soetta sofar sofi sofia sofort sofortige soft softcase soften softer sogar sogood soho soi soient soigne
soignee soil soir soit sok sokan sola solace solamente solange solar solaria solch solche solchen sold solde solder
soldi soldierlike soleil solely solemn solf solicit solicitar solicitarla solicite solicitud solicitude solicité
solidly solitary solitude soll sollen sollte sollten solltet solo solomon soltanto soluble solucion solucionado
solucionan solucionar solucione solucionen solución solusi solutif soluzione solv solve solved solving som somali
somalia somany somatosensory somber sombong sombre some someday somehow someil someother someplace somerset somethimes
somethin sometime someway somewhat somewhere somit somma sommeil somnolent somos somoy somthing somtimes somuch sona
sonam sondern sone songlike songong soni sonic sono sonsie sonst sonstiges sonsy sont sonu soon sooner sooper soothe
sooty sop sopar sope sopee sopepay sophe sophee sophie sophisticate sopi sopie sopipay soporte soppe soppy sopranino
soprattutto sopratutto sopy sorbefacient sordid sore soren sori sororal sorprende sorprendido sorpresa sorrow sorry
sorta sorte sorted sortir sory sos sosal sosial sosialisasi sosmed soso sosoan sotto souci sought souhaite sould
soundcloud sounded sounding soundproof soupy sour souse south southbound southeast southeastern southeastward southern
southerner southernmost southmost southward southwestern southwestward souvent sovereign sovereignty soviet sow sowas
soweit sowie sowieso sown sowohl soy sp space spaceward spacex spacey spacial spaciotemporal spacy spain spammed
spamming spammy spamy span spang spanish sparen sparepart sparkasse sparkassen sparkle sparse spart spartan spasi spasm
spat spatial spatiotemporal spatulate spawn spay spayleter spazi spazio spaß speach speak speaking spear spearhead
special specially specific specifically specified specify spectral specular speculate spedita spedizione speech
speechless spei speicher speichern spek speke spele spell spellbound spen spencer spend spender spendere spendi spent
spermicidal spero sperre sperren sperti spesa spese spesi spesial spesifik spesso spettacolare spew sphere spheroidal
spherule sphingine spicate spicy spider spiderlike spidery spiegazioni spiel spiffy spijt spikelike spiky spill
spillage spilled spilt spin spinjam spinjaman spinnbar spinning spinnt spinose spiny spiral spiritual spirt spit spite
splash splashy splat splater splay splendid splice splinter splinterproof splintery split splitting spo spodify spoil
spoilt spoke spoken spongebob spongelike spongy sponsor sponsored spooky spoon sport sportif sportsmanlike sporty
spotify spotlight spousal spout spr sprache sprain sprawl spread spreading sprechen spring springfield springlike
springtime springy sprinkle sprint spritz sprti spruce sprue sprung spry spt spti spumy spun spunky spurn spurt sputter
spy spya spyaleter spyder spylater spyleter spyware spät später squabby squalid squall squamulose square squashy squat
squatty squawk squawky squeak squeaky squeal squeeze squelch squiffy squint squinty squirm squirt squishy sre sreg sri
srius sruh srvice sry ss sse ssuai st sta stab stabil stabile stable staccato stady staf stag stage stagey
stagflationary stagger stagnan stagnant stagnate stagnation stagy stai staid stain stak stake stalin stalk stalwart
stam staminate stammer stamp stampede stan stand standar standardization standart standby standing standpat standstill
stanley stanton staphylococcal starbucks starchlike starchy stardom stare stark starkers starlike starling starlink
starlit starr starry startbildschirm started starten startet starting startle startseite starvation starve starving
stat stata statant stated statesmanlike statewide static stating stationary statistik statistiques statment stato
stattdessen statuesque stature status statutory staunch staus stay stayed staying steadfast steady steal stealing
stealthy steam steamy stecu steel steer stehen steht steinberg steinway stel stelah stella stellate stelle stellen
stellige stellt stengah stentorian step stephen steprelationship ster stereo sterile sterline stern sternal sterne
sternen sternutatory steroidal steroids stessa stesso stets steve stevens stew stewart stia stiamo stiap stick sticking
stiff stiffen stiffer stifle stil still stillborn stimmen stimmt stimulate stings stink stinky stint stipendiary
stipendio stipulate stipulatory stir stlah stlh stngah sto stockholm stockton stocky stodgy stoke stole stolen stolid
stomachal stomatal stomp stompbox stonelike stony stood stoop stoopid stoppage stopped stopping stor stored storing
stormbound stormproof stormy storyboard stout stow stra straddle stradivarius strafe straggle straight straightarrow
straightaway straighten straightforward straightway strange strangle straplike stratify strava stravinskian stravinsky
stravinskyan stray streaky stream streamline streamlined streek strengthen streptococcal stres stressed stressful
stretchy strew striation stricken strict strictly strident strife strikebound strikto stringed stringency stringent
stringy stripy strom stromanbieter stromlieferung strompreis stromverbrauch stromvertrag stromzähler strong stronger
strongly strop stroppy struck structural struggling struk strukturiert strum strummer strumming strung strutturata
sttus stu stubborn stubby stuck stucked stud studi studyante studying stuf stuk stull stumble stumpy stun stunde
stunden stung stup stupenda stupor sturdier stutter sty stygian ständig ständige stört störung störungen stürzt su sua
suami suap suapaya suatu suave sub subacid subacute subah subalpine subang subartesian subclavian subcontract subdue
subdural suberb subfigure subfolders subfusc subgross subha subhanallah subhash subhuman subir subito subjacent
subjugate subjugation sublime subliminal sublingual subliterary sublittoral sublunar sublunary submerge submit
submitted submitting subocean subocular suborbital subordinate subpart subpoena subra subrang subscribetion subsequent
subservient subside subsidies subsist substance substantial substantiate substantival subsurface subtend subterminal
subterranean subtle subtract subuh suburban subvert succede succeed succes succesfull successful successfully succinct
succumb succès sucess such sucha suchen suchlike suci suckage suckerberg suckerburg suckssss sucky sucses suctorial
sucursal sucursales suda sudab sudag sudah sudaj sudan sudanese sudden suddenly sudh sudha sudhar sudharo sudi sudsh
sudsy sue suena suety sufers suffer suffering suffice sufficient suffisamment suffit suffocate suffrutescent suffuse
suficiente sugarcoat sugary sugerencia suggerimenti suggest suggested suggesting suguh suhr sui suicidal suisse suit
suitable suite suivi suivie suivit suivre sukabumi sukai sukak sukar sukes suks sukses suku sukun sukur sul sulawesi
sulcate sulle sullen sulphur sultan sultry sumagot sumakay sumamente suman sumasagot sumatera sumatra sumbar sumber
sume sumedang sumit sumiu summate summational summer summery summit summon sumon sumpa sumpah sumpahin sumptuary sumsel
sumubok sumut suna sunburn sunburnt sunco sundar sunday sunder sundor sundown sundry sungai sunggu sungguh sungguhan
sunil sunk sunken sunlit sunny sunod sunset sunstruck suntan sunter sunway sunyi suo suoer suoi supa supab supar suparb
supaya supb supe supeb supee supel super supera superabundant superapp superbank superbe supercash supercharge
superchat supercoins superd supererogatory superfast superficial superfine superglue supergreen superhit superhuman
superimpose superincumbent superindo superintend superiore superjacent superlunar superlunary supermercados supernal
supernatant supernatural supernaturalist supernormal supersede supervisory supet supi supine supone supongo suport
suporte supper suppertime supplant supple supplemental supplementary supplicate supplicatory supply supplémentaires
supported supporting supportive supporto suppose supposed supposedly suppositional suppress supprime supprimer supprimé
supprt supr supra supranational supranormal supraocular supraorbital suprasegmental suprb supre supremacy supreme
supuesto supya supérieur sur surabaya suraj surakarta suram surantap surcharge sure surel surely surender surendra
suresh surf surfeit surfer surficial surge suri suriname surmount surpass surpris surprised surprising surprisingly
surreal surrender surround surroundings surtout suru suruh survei surveil survenue surver survival survive survivors
surya sus susa susahin susai susan suscripción sush suskes suspect suspen suspending suspense suspicious sustain
sustentacular susuai susul susunod susurrant sususpend suudzon suvidha suwun sux suzuki sve svelte sviluppata
sviluppatori svizzera swab swafoto swagger swahili swalayan swampy swan swanky swap swarm swart swarthy swash swasta
swathe sway swayback swear sweaty swede sweden sweep sweet sweeten sweeter sweetwater swell sweltry swept sweptback
swerve swift swiggy swim swindle swings swingy swip swipe swiped swiping swirl swishy swiss switch switchcraft switched
switching switzerland swivel swollen swoon swoop swordlike swore sworn sy sya syah syang syariah syarikat syatem sybau
sybo sye syekali syempre syg syh sylphlike sympa sympathique symptom syn synced synch synchronal synchroniser
synchronisé synchrony synclinal syng synovial syok syrat syria syrian syrupy sys systema systemfehler système
systématique systématiquement sytem syuka syukron szechuan são sämtliche séance sécurisé sécurité sérieusement sérieux
só sólo súper sûr sûrement sürekli t ta taal taasan tabarakallah tabhi tablespoon tablette taboo tabou tabrak tabular
tabulate tacit taciturn tack tackle tacoma tactile tactual tad tada tadellos tadi tae taek taena tag taga tagal tagalog
tage tagen tagged tagging tagih tah tahan tahap tahir tahiti tahniah tahu tahun tahunan tai taik taille taillike tailor
tailored taim taint taipei taiwan taiwanese tajam tajik tajikistani tak taka takar takbiran takboleh takda takde take
taken taki taking takkan takkar takle takleh taknak taksi taktik takut takyah tal tala talabat talaga talagang talangin
talga talha tali talk talkback talked talking talky tall taller talo tama tamad tamah tamak taman tamang tamat tamba
tambah tambahan tambahi tambahin tambahkan tambain tambh tambien también tambun também tame tamil tamileelam tamilnadu
tampa tampah tampak tamper tampil tampilanya tampilkan tampoco tamu tan tanah tanaman tanda tandai tandain tandatangan
tang tanga tangal tangan tangani tanganin tangap tangapin tangent tangential tangerang tangga tanggal tanggalin tanggap
tanggapanya tanggapi tanggapin tanggepin tanggl tangguh tanggung tanggungan tanggungjawab tangina tanginang tangkap
tangkapan tangkilikin tangung tangy tanjung tanmay tanong tanpa tant tanta tantamount tantangan tante tanti tanto
tantrik tantrum tanx tanya tanyain tanyak tanyakan tanzania tao taobao taoi taoist taon taong tap tapat tapcash taper
tapi tapos tapping tapu tar tara taraf tarah tard tarda tardado tardan tardaron tarde tardo tardy tareen tarek targeta
targeted tarifa tarik tarika tarike tarikh tarip tarjeta taro taroh tarry tart tartarean taruh tarun tarzan tas
tasikmalaya tasmanian tassi tasso tat tata tataas tatanggapin tatap tatar tatawag tate tati tatlo tatlong tatrabaho
tatsächlich tatterdemalion tatty tatum tau taught taugt taun taunan taunt taut tautan taux tava tawag tawagan tawar
tawaran tawarin tawarkan tawdry tawny taxa tay tayang tayangan tayi taylor tayo taz tb tba tbh tbtb tc tchaikovsky td
tdak tdi tdk te teach teaching teacup teanagers tear teardrop teary tease tebaik tebak tebal tebang tebar tebet tebo
tebus tech techer technica technical technically technik techniker technische technischen technologie techy teclado
tecnico tecno tecnologia tecnología tedesca tedesco tediosos tedious tedium teem teen teenage teeneger teeners teengers
teensy teentsy teeny teeter tega tegal tegang tegular tegur teguran tehran teilen tej tek tekan tekeluar teken
tekhnologi teknik teknologi teko tekomsel tekor tel tela telah telak telalu telan telangana telapak telco telebirr
teledor telefon telefonat telefonate telefonaten telefonico telefonieren telefoniert telefonisch telefonische
telefonischer telefonnummer telefono telefonsupport telefonu telefónico telegram telen telepon teleport telescope
telfon teliti telko telkom telkomnyet telkomsel tell tellement teller telling telltale telor telp telpn telpon telugu
telusuri teléfono tem tema teman tembak tembakau tembok tembus temen tempat temper temperamental temperate tempi
template tempo tempoh temporal temporarily temporary tempt tempting temu temui temuin temukan ten tenaga tenager tenan
tenang tend tendance tendang tendencias tendo tenegers tenemos tener tenere tenerife tenfold teng tenga tengah tengamos
tengan tenggara tenggat tenggelam tengkyu tengo tengok tenho tenian tenido teniendo tenir tenks tennagers tennessee
tense tensile tension tensional tentacular tentando tentang tentar tentatives tentativi tente tentei tenth tento tentu
tentuin tentukan tenté tenu tenure tenía teníamos tenían teori tepat tepercaya tepi tepper tepung ter tera terakhir
terang terasa teratasi terbaca terbantu terbaru terbatas terbuang terbuka terburuk tercantum tercepat terdaftar
terdapat terdekat terdepan terdeteksi tere terete terganggu tergantung terhadap terhenti terhormat terhubung teri
teriak terik terima terimah terimakasih terimaksih terintegrasi terisi terjadi terjaga terjamin terjun terkadang
terkait terkena terkenal terkendala terkesan terkirim terlalu terlanjur terlau terlebih terlihat terlog terma termasuk
terme terminate termurah ternyata terok teror teros terpakai terpaksa terpasang terpercaya terribly terror terry
tersambung terse tersebut tersedia terselesaikan tersimpan tertahan tertarik tertentu tertera tertinggal tertulis
tertunda terua terug teruntuk terupdate terus terusan terutama terverifikasi tes tesla tesouro tessin test testamentary
teste tested testen testicular testify testing testy testé tet tetangga tetap tetapi tetbaik tetchy tetep tether tetiba
tetima tetp tetragonal tetravalent teu teuer tevreden teweh tex texan texas textbox texted texting texto textual tey
tez tf tgal tge tgis tgl tgu th tha thabi thai thailand thak thakor thakur thala thalloid tham than thanda thang thanh
thanka thankful thankfully thankx thankyou thankyu thankz thanx thare that thaw thay the thea theads theam theards
thedunlop theek thei theif their thek theke them thema themself themselves then thenal thence thenceforth thenk theo
theorists theough ther there thereabout thereafter thereby therefor therefore therefrom therein thereinafter thereof
thereon theresa thereto theretofore therewith therewithal theri thermal thermolabile thermonuclear thermoset thesame
these thet theu they theyll theyre theyve thi thia thick thicken thicker thickset thickspread thid thie thier thik
thike thin thingie thingy think thinking thinner thir third thirdclass thirdhand thirst thirsty thirteen thirteenth
thirtieth thirty this thisi thistlelike thn thnaks thnx tho thoda thode thodi thomas thompson thor thora thoreau
thoreauvian thorny thorough thoroughly those thot thoth thou though thought thousand thow thr thrash thre threadbare
threading threadlike threadsapp thready threat threaten threds three threefold threepenny threesome thresh threshold
threw thrice thrifty thrill thrilled thrives thro throaty throb throe thrombosis thrombus through throughout throught
throw throwing thrown thru thrush thrust thry tht thu thud thumba thump thun thunderstruck thundery thursday thwart
thwy thx thy thyroidal thêm thì thấy thời ti tia tiada tiap tib tiba tibah tibatiba tiber tibet tibetan tibial tick
ticktok tictoc tictok tid tida tidah tidaj tidak tidal tidam tidk tidsk tidur tiduran tidy tie tied tiempo tiendas
tiene tienen tiens tient tier tierce tiffany tiga tight tighten tighter tijd tijuana tik tikar tikka tikok tikto tiktod
tiktok tiktokshop til tilang till tilt tilth tim tima timbal timbang timed timeout timepass timeworn timid timor timur
timw tina tinangal tinanggal tinatanggap tinawagan tindahan tindak tindakan tindaklanjuti tindal tinder tindih tingal
tingga tinggal tinggalin tinggi tinggl tingin tingkah tingkat tingkatan tingkatin tingkatkan tingkatkn tingle tinha
tinjau tink tinker tinkle tinny tinpot tinry tipe tipo tipping tippy tipsnya tipsy tiptoe tiptop tipuan tirando tirar
tired tiresome tiring tiru tiruan tis tita tite tithe titik titillation titip titipin titok titolo titrate titter
tittle titular titulary titus tiu tivesse tiwala tiwari tiwtter tix tiếng tiếp tiền tja tje tjis tjuan tk tkde tkleh
tko tks tktok tkutnya tl tlaga tlah tlfon tlg tlga tlng tlol tlong tlp tlpn tlpon tm tmbah tmpat tmpt tng tnga tnggal
tnggung tngo tnpa tnx tnya to toa toast toasttab toba tobat tobit toc toca tocar toch tock toco tod toda todak todavia
todavía todd todo toen toer tog together togo toh toi toil toilsome tok tokepedia tokio tokoh tokok tokopdia tokopedi
tokopedia tokopediacard tokopediacare tokopidia tokped tokpedia tokpet toktok tokyo tolak tolakin told toleran
toleransi tolerant tolerate tolex tolle tolo tolol tolomg tolong tolonh tom tomar tombe tomentose tommorow tomuch tonal
tonelab toneprint tong tonguelike tonight tonne tonsorial tonton tontonan too took toothlike toothsome toothy toped
topet topik toples topless topmost topnotch topped topple torment torn toroidal toronto torpid torpor torrential torrid
torture torturesome torulose tory tos toshiba toss tot total totalan totale totalement totaler totalitarian totalitas
totally totalmente totipotent totoo totter tottery tou touch touche touched touchid touching touchngo touchy toughen
tougher tought toujours toulouse toup touristy tourne tout toute toutefois toward tower toxic toyota toán tp tpat tpi
tpos tq tr tra traba trabaho trabaja trabajadores trabajando trabajar trabajo trabalhar trabalho trabeate trabecular
trabeculate trace tracheal track tractarian tractile tracé trade tradicional tradicionales trading tradisi traditional
traditionnelle tradizionale tradizionali traduce trail trained training trajet trakhir tramite tramontane tramp trample
tran trance trancelike tranction tranfortasi trangection tranjection tranport tranportasi tranquil tranquilo transac
transacciones transacción transact transactional transations transazione transazioni transação transações transcations
transcend transcendent transcendental transcontinental transcribe transcultural transdermal transect transections
transeunt transfection transferencia transfering transferir transferirle transfert transferência transfiere transfiero
transfix transform transfortasi transférer transgender transgress transit transitional transitory translate
translational translucent translunar translunary transmit transmontane transmundane transmute transnational transparan
transparansi transparent transparente transpirate transplacental transplant transpolar transport transportasi
transportation transpose transposition transpot transpotasi transtion transversal transverse transylvania trapezoid
trapezoidal trapped trasferimenti trasferimento trasferire trashy trasparente trata tratado tratan tratando tratar
trato trauma traurig trava travail travando travel traveling travelling traveloka traverse través trbaik trbantu
trdaftar trdekat tre tread treadle treat treated treba treble treelike tref trem tremble tremelo tremendous tremolo
trenchant trending trendy trent trep trepid trepidation trespass treten trey tri triangle triangular tribal tributary
trice tricentenary tricentennial tricheurs trichrome trickle tricksy tricky tricolor tricuspid tricuspidate tride trie
tried trifid trifoliate trifoliolate trigonal trihydroxy trik trilateral trilingual trillion trilobate trim trima
trimah trimakasi trimakasih trimaksh trimaksih trimkasih trimks trimksh trimksih trinidad trinuclear trinucleate trio
tripadvisor tripartite tripinnate tripinnatifid triple triplets triplex triploid tristan triste trite triton tritt
triumphal triumphant triune trivalent trivial trjadi trjangkau trkadang trlalu trllu trma trmasuk trmkasih trmksh
trmksih trnyata trnyta troble trocar trois trojan troli tron trong trop troppi troppo tros trot trotoar trotz trotzdem
troubleshoot troubleshooting troublesome trouvais trouve trouver trouvé trovando trovare trovato trovo troy trs trsebut
trsedia tru truc truculent trudge true truecaller truk truly trump trumpet trun trundle truong trus truss trust
trustable trusted trusting trustworthy trutama truz trycaviar tryin trying tryna trámite träge très trés trên três ts
tsaka tsarist tsb tse tsel tsk tss tsukuyomi tswana tt ttep ttshop ttup tu tua tuan tubal tubby tubelike tubercular
tuberculate tuberculoid tuberculosis tubi tubo tubuh tubular tucker tudak tudo tuduh tuduhan tue tuesday tug tugu tuh
tuhan tui tuju tujuan tujuanya tujuwan tuk tukang tukaq tukar tuker tuku tul tulad tulang tularemia tulis tulisa
tulisan tulisanya tulog tulong tuloy tulu tulungan tum tumaas tumatagal tumatanggap tumatawag tumawag tumbang tumben
tumble tumblr tumbuh tumescent tumhara tumhare tumhari tumhe tumhen tumid tumko tumne tumor tumour tumpah tumpangan
tumpuk tumulong tumult tunanetra tunda tune tuned tunisia tunisian tunjuk tunjukin tunnel tunners tuntas tuntut
tuntutan tuo tuoi tuppeny tur turant turbid turbo turbulent turgid turki turkmen turmoil turn turnaround turned turner
turning turnover turpin turun turunin turunkan turut turutin tus tushar tut tutelar tutelary tution tutor tutta tutte
tutti tutto tutu tutup tuve tuviera tuvieran tuyul tuyệt tvs tw twag twang twangy twatter tweak tweaking twee tweedy
tween tweeps tweeze twelfth twelve twentieth twenty tweter twi twice twiddle twig twiggy twiglike twilight twilit twin
twine twinge twinkle twirl twist twisty twitch twiter twitter twitterindia two twofold twopenny twoscore txt ty tye
tyler tym tyne typed typeform typhoid typhus typical typically typify typing tyr tyre tyrolese tysm tyson tzarist tài
tá tão tätigen técnico tél télé téléchargement télécharger téléchargé téléphone téléphonique términos tìm tính tôi tại
tạo tồi tới u uae uas ubah ubanan ubanspoon ubdate uber ubereat ubermensch ubi ubos ubud ubuntu ubur ucapin uck uco ud
uda udaan udah udaj udara uday uddin udeh uden udh udha udhar udpate ues uesd ufc uff ufone ugal ugalan uganda ugandan
ugc ugg ugh uglier ugrade ugu uh uhm uhr uidai uinstal uip uit ujan uji ujicoba ujung uk ukraine ukrainian ukranian uku
ukur ulah ulang ulangi ulangin ulas ulasan ulasanya ulcer ulceration ulet ulg uli ulit ull ullu ulnar ulng ulo ulster
ult ulta ulterior ultimamente ultimate ultimately ultimo ultra ultramodern ultramontane ultrawide ulu ulur ulysses um
uma umabot umair umar umat umay umayos umbellar umbellate umbelliform umbilicate umbrellalike umesh umgesetzt
umgestellt umkm umobile umorder umph umpteen umpteenth umptieth umr umstellung umständlich umteen umteenth umtuk umum
umur umzug un una unable unacadamy unacademy unaffectionate unafraid unairworthy unalert unalike unamerican unang
unangry unapparent unarbitrary unarticulate unary unauthorized unavailable unavailble unaware unbalance unban unband
unbanned unbar unbearable unbeaten unbedingt unbeholden unbeknown unbeknownst unbelievable unbelievably unbent unbilled
unbind unbitter unble unblock unblocked unbloody unborn unbound unbox unboxing unbrauchbar unbrauchbare unbroken unburn
uncanny unceremonial uncertain unchaste uncheck unchristian unchristlike uncivil unclad unclasp unclean unclear unclip
unclutter unco uncoil uncommercial uncommon uncompassionate uncomplete uncomplimentary unconditional unconformist
uncongenial unconstitutional uncontroversial unconventional uncool uncordial uncork uncouth uncover uncurl uncut und
undang undangan undeferential undenominational under underage underarm undercover underdevelopment underdone
underestimate underfoot undergo underground underhand underhung underlie underline undermaintenance undermine
underneath underpay underperform underpin underrate underscore undersea undershot underslung understand understandable
understate understood undertake undervalue underwater underway underweight underwrite undhi undi undo undone undrawn
undreamt undress undue unduh undulant undulate undulatory undur une uneager unearth unease uneasy unecessary unek
unelaborate unemotional unemployment unendlich unequal unequivocal unerect unessential unethical uneven unexceptional
unexpected unexpectedly unexploratory unfair unfamiliar unfassbar unfasten unfeminine unfertile unfirm unfit unfold
unfollow unforeseen unfortunately unfree unfreez unfreeze unfreundlich unfrozen unfunctional unfunny unfähig ung
ungallant ungentle ungentlemanlike unggah unggul unggulan unglaublich ungu ungual unhappy unhe unhealthy unheard unhewn
unhide unhitch unhook unhuman unhurt uni unica unicameral unicellular unico unicode unicuspid unidimensional
unidirectional unifacial unifi unifilar unifoliate unify unilateral unimodal unimportant uninfluential uninominal
uninstal uninstall uninstalled uninstaller uninstalling uninstallunacademy unintall unintelligent unintentional
unintuitive uninucleate union unionbank uniovular uniovulate unipolar uniquement unisex unisexual unisntal unisntall
unison unistal unit unitarian unitary unite united univalent universal universalist univocal unjust unk unka unke
unkempt unkept unki unkind unknow unknown unko unkompliziert unkomplizierte unlace unladylike unlash unlearn unleash
unless unli unlifelike unlike unlimited unlink unlit unliterary unload unlock unlocked unlocking unlucky unmade
unmanlike unmask unmatch unmatched unmedicinal unmercenary unmilitary unmown unmute unmöglich unnatural unnecessarily
unnecessary unnötig uno unobservant unofficial unopen unoriginal unorthodox unpack unpaid unparallel unparliamentary
unpause unpicturesque unpin unplausibel unplug unpopular unpresidential unproven unpunctual unquiet unravel unread
unreadable unready unreal unreason unreasonable unregenerate unregister unrelated unrepentant unresistant unresolved
unreverberant unripe unroll unruk uns unsafe unsaid unsanitary unsatisfactory unsatisfied unsave unsavory unsavoury
unsay unscramble unscrew unseamanlike unseaworthy unsectarian unsecure unseen unsensational unsent unsentimental unser
unservile unsexy unshaken unshapen unshaven unsheathe unshod unshorn unsmooth unsocial unsold unsolder unsoluble
unsought unsound unsown unspectacular unspent unspoilt unspoken unsportsmanlike unstall unstatesmanlike unsteady
unstrung unstuck unsub unsubcribe unsubscribe unsubscribed unsubstantial unsubtle unsuccessful unsung unsure unsuspend
unsweet unswept unsworn unt untangle untaught unteach unten unter unterirdisch unterlagen unterlaufen unternehmen
unterstützt unterstützung unterwegs unthaw unthought unti untick untidy untie until untk unto untold untoward
untraditional untrod untrodden untrue untrustworthy untrusty untu untuk untul untung untungan untwist ununderstood
unused unusefull unusual unveil unvigilant unvoluntary unwanted unwary unweary unwelcome unwell unwholesome unwieldy
unwind unwire unworkmanlike unworthy unwound unwoven unwrap unwritten unzip unzufrieden unzuverlässig unübersichtlich
uodate uou up upah upar upate upaya upbeat upbound upcoming upcountry upd updat updetan updete updrage updte upend uper
upfield upfront upgade upgrad upgradation upgread upheaval upheld uphill uphold upholster upid upin upl upland uplaod
uplift uploaded uplod upmarket upmost upon uppcl upper uppermost upr uprade uprage upright upriver uproar uproot ups
upsc upscale upset upsetting upstair upstate upstream uptight uptill uptime upto uptodate upu upward upwind upyog ur
urban urbanapoon urbane urbanspoon urbansppon urceolate urdu ure urethral urge urgen urgency urgent urgente
urgentemente urgently urgh urinary url urlaub urogenital urs urself ursine uru uruguay urusan urusin urusnya urut us
usa usaba usable usad usado usah usaha usahain usahakan usai usamos usan usando usang usar usare usarla usarlo usata
usate usato uscita uscite usd usdt useable useage used usefully usei useles uselss usem usen userid uset usfull ush
usher usi usimg usine using uska uske uski usko uslesss usman usme usmein usne uso usp usr ussr ustedes usual usually
usuario usul usulan usurp usut usuários usw usándola usé ut utah utak utama utamain utamakan utang utara ute utente
utenti utenze uterine utha uthate uti util utile utilicen utilidad utilisateur utiliser utilissima utilisé utilisée
utilitarian utilité utiliza utilizado utilizando utilizar utilizarla utilize utilizo utilizzabile utilizzare utilizzata
utilizzate utilizzato utilizzo utk utmost utna utopia utopian utr uts uttam uttar utter utterly uttermost utu utug utuh
utuk uveal uvular uwang uwu uxorial uygulama uygulamayı uyy uzbek uzbekistan uzbekistani v va vacances vacancy vacant
vacate vacation vacay vacillant vacuolate vacuolization vad vagal vagile vaginal vague vah vaha vahi vai vaild vain
vairal vaishali vajah val vala valdez valedictory valent valer valetudinary valeur vali valiant valid valida validar
validasi validate validatory valide valider validitas valido valio valo valores valuable valuta valute valvular vamos
van vancouver vanish vanished vanno vantaggi vanuatu vanuit vapas vape vapid vapis var vara varanasi vare vari
variables varian varias variatif varicelliform varicose varie variedad varifay variform varify vario variolar various
varna varo varun vary varías vascular vasiform vasomotor vast vaste vaughan vaut vaya vc vdeo vdo ve vea veary veces
vedantu vedeo vedere vedo veel veer vegas vegetal vegetational vehement vehicular veil veille veinal veinlike veiw vela
velar velcro veldig velo veloce velocemente veloci velocidad velocissima velocissimo velocità velvety vem ven venal
vencimento vend vendre venerate venereal venezuela venial venice venir venmo venn venose ventaja vente ventilate
ventilatory ventral ventricose ventricular venture venturesome venu veo veoma vep ver vera veracruz veramente veranderd
verarbeitet verarsche verbal verbatim verbessern verbessert verbesserung verbindung verbose verboten verbrauch
verbraucht verbunden verdad verdade verdaderamente verdant verde verder verdi verdient verdwenen vere verein verey
verfy verfügbar verfügung verg verga verge vergeben vergeblich vergessen vergisst vergleich vergüenza veri verifi
verifica verificación verificar verificare verificato verificatory verified verifizierung verigood verikasi verisimilar
verison veriy verizon verlangen verlangt verlassen verlauf verloren verma vermicular vermiculate vermiform vermilion
vermillion vermont vermuk vernal vernier vernünftig vernünftige vero verrouillage verrucose verrygood verrà versa
versamenti versare versatile verschicken verschickt verschiedenen verschrikkelijk verschwunden versi versicherungen
versie versione versión versorger versprochen verstehe verstehen verstopt verständlich versuch versuche versuchen
versucht versus versátil versão vert vertag vertebral vertical verticillate vertigo vertrag vertrages vertragsbeginn
vertragsdaten vertragskonten vertragskonto vertragsnummer vertragsnummern vertrauen verträge verträgen vertröstet
vertual veru vervolgens verwalten verweist verwende verwenden verwendet verwiesen verwijderd very verybad veryfy
verygood verynice veryvery verärgert ves vesicular vesta vestal vestiary vestibular vestigial vestmental veterinary
vety veuillez veulent veut veux veverify vex vexation vey vez veía vgood vhalo vhi vi via viable viaggi viaggia viaggio
viajar viaje viber vibrant vibrate vibrational vibratory vibre vibro vicarial vicenary vicennial viceregal viciado
vicinal vicky victoria victorian vid vida vide videlicet videollamada vider vidi vidoes vidyut vidéo vie viel viele
vielen vielleicht viene vienen vienna vienne viennese viens vient vientiane vier viernes vietnam vietnamese vieux view
viewed viewing vigesimal vigilant viii vijay vikas vikash vikram vila vile vill villa vim vin vinaka vinay vincular
vind vinden vindicate vindicatory vindo vinegary vinod vintage violate violated violating violent vip vipin viral
viralin virar virat vire virel virement virginal virginia virginian virgo viricidal virile virl virou virsion virtual
virtuale virtuali virtually virtuelle virucidal virulent viry vis visa visceral viscid viselike vishal vishnu visi
visible visiblement visited visiting vist visto visual visualizzare visually visuel visuellement vita vital vite
vitesse vitran vitur vitus viu vivace vivamente vivek vivement viver vivid vivify vivo vivofit vivomove vivosport viwes
viz vizuri više việt vkyc vlo vlog vo voba voc vocab vocabulario vocal vocational voce você vodafone voelt voglio
vogliono voi voiceover void voila voilà voip voir voire voit voiture voix vol volada volant volar volatile volete
volevo volga volitional volksbank voll volle volledig vollkommen volt volta voltaire voltar voltarean voltarian volte
voluble voluntary volunteer volver volví vom vomit von vont voorheen vor vorab vorbei vorgang vorgenommen vorgeschlagen
vorhanden vorher vorherigen vorige vorjahr vorliegt vorne vornehmen vorrei vorschlag vorstellen vorteile vos vosotros
vostri votar vote voter voto votre vou vouch vouche vouchsafe voudrais voulais vouloir voulu vow vowellike voy
voyageurs vpa vpn vraag vrai vraie vraiment vrey vro vry vs vtuber vu vue vuelta vuelto vuelvan vuelve vuelven vuelvo
vuestra vulgar vulpecular vulpine vulturine vulval vulvar vuoi vuole vut vào válida várias vários vélo vérification
vérifier vérifié vía vídeo völlig với vời w wa waarbij wabah wac wach wack wacky wad wadah wade waduh wae wafi waft wag
waggle wagner wah waha wahai wahana wahi wahiyat wahl wahr wahrscheinlich waht wai waikiki wail waite waja wajar wajib
wak wakanda wake wakt waktu wal wala walang walau walaupun wale walet wali walk walked walker walking waller walleye
wallop wallow walo walon walupun wan wana wander wane wangi wangle wanita wankers wanna want wanted wanting wao waow
wap wapas wapis waqt war wara warast warble waren warga wari wark warking warlike warm warn warned warner warp warrant
warriorlike warsaw warst wart warte warteg warten warteschleife wartet wartezeit wartlike wartung wartungsarbeiten
warty warum warwick wary was wasalam wasap waseem wash washington washingtonian washy wasnt waspada wassalam wassup
wast wasted wasting wat watch watched watching wate waterborne waterloo waterproof watertight waterworn watsap watsapp
watse watson watsup watt wattpad watu wau wav wavelike waver wavy waw wawa wawasan waxen waxlike waxy wayang waylay
wayne wayward waze wdma wdym we weaken weaker wealth wealthy wean wear wearing wearisome weary weast weatherstrip
weatherworn weave webapp webb webbrowser webby webdav weber weblike webnovel webportal webseite webseries webster
webtoon webview wechat wechsel wechseln wechselt weder wedge wednesday wee weedy weekday weekend weeklong weekly
weeknight weensy weeny weep weepy weg wegen weh weigh weighty weihnachten weil weile weinig weirder weiss weit weiter
weitere weiterempfehlen weiteren weitergeleitet weiterhelfen weiterhin weiß weißen weißer weißes wel welche welchem
welchen welcome weld weldone welfarist welke well wellborn welldone welp welsh welt welter wen wend wenden wenig
wenigen weniger wenigstens wenn went wep wer werbung werd werde werden were werent weri werkt wert werte wery wes
wesentlich wessex west westbound weste western westernmost westmost westpac westside westward wet weten wetransfer wetv
wew wey wha whack whacky whan whant whap wharf what whata whatapp whatch whatever whatsap whatsappmessenger whatshap
whatsoever whatspp whatup whay whe wheaten wheather wheatley wheedle wheeler wheeze wheezy whem when whence whenever
whenver wher where whereas whereby wherein wheresoever wherever whet whether whew which whig while whilst whim whimper
whine whiney whinny whiny whip whiplash whiplike whippy whirl whisk whiskery whisper whistle whistlist whit white
whiten whiteout whitescreen whith whithout whitney whitout whiz whizz who whoa whoever whole wholemeal wholesale
wholesome whom whomever whoop whoosh whop whorl whose whould whtsapp why wi wib wich wichtig wichtige wichtigen wid
wide wideangle wideband widely widen wider widespread widevine widowhood widraw widrawal wie wieder wiederholt wield
wieldy wierd wieso wif wifelike wiggle wih wij wiko wil wilaya wilayah wild wilde wilder wilkinson will william
williamsburg willing willowy wilmington wilson wilsonian wilt wimpy wince windblown windburnt windsor windswept
windward windy winey winglike wink winked winning winnipeg winnow winsome winter wintertime wintery wintry winx winy
wipe wiped wir wird wireless wirklich wirkt wirst wiry wisata wisconsin wise wisecrack wisely wish wished wishlist
wisplike wispy wissen wist wit wita witchlike with withal withdrawn wither withheld withhold within withings without
withstand wittgensteinian witty witz wiw wizen wkt wktu wkwk wkwkwk wla wlang wlau wlaupun wlo wlpun wnat wni wo woah
wobble woche wochen woe woebegone wofür woh wohi wohl wohnung woi woke woken wokey wolflike wollen wollt wollte womp
won wonder wondering wong wonky wonosobo wont woo wooden woodsy woody woohoo woolgather woosh woozy worden wordsworth
wordsworthian wordt wordy wore worest workaday workday worked workin working workmanlike workweek worl worldview
worldwide wormlike wormy worn worng worried worrisome worry worrying worsen worser worste wort worte worthit worthless
worthwhile worthy wortit wost wot woth wothout woukd woul would wouldn wouldnt wouldve wound woven wowo woy wozu
wraithlike wrangle wrap wrapped wrath wreak wreathe wreck wren wrench wrestle wriggle wright wrinkle wrinkleproof write
writhe writhen written wrongly wrost wrote wroth wrought wry wtaf wtf wth wud wuhan wujud wunder wunderbar wurde wurden
wusste wut wyatt wynk wysiwyg wählen während wäre wären wünsche wünschen würde würden x xai xandy xap xavier xboleh
xbox xcellent xci xcii xciii xciv xcvi xcvii xcviii xd xda xdapat xde xem xender xenia xhosa xiaomi xii xin xiomi xix
xixixi xkan xl xleh xlent xli xlii xliii xliv xlr xlvi xlvii xlviii xmas xodo xong xox xoxo xp xpayah xpedisi xperia
xperience xpernah xpres xpress xr xrp xs xstream xtra xtraincome xtream xtreme xvi xx xxi xxx xxxi xxxii xxxiii xxxiv
xxxvi xxxvii xxxviii xyah xúc y ya yaallah yaampun yaar yabg yach yad yada yadav yadi yaelah yafo yag yah yaha yahan
yahi yahoo yahud yahudi yai yaitu yak yakali yakan yakeen yakin yakni yal yall yamaha yamamoto yaman yamg yampe yampek
yan yana yang yanh yank yankee yap yar yard yare yari yas yash yasir yasudah yata yatim yauda yaudah yaudh yaw yawa
yawn yaxshi yay yaya yayaya ybl ybs yda ye yea yeah yearlong yearly yearn yeastlike yeasty yeatsian yeay yeh yehi yell
yello yellow yelp yemen yen yep yer yery yes yesbank yese yessir yesteryear yet yeux yey yg ygy yh yha yhe yhi yhn
yield yikes yippee yiu yiur ymmv yng yo yogi yoh yoi yoir yok yokuts yon yonder yong yono yor yore york yorker
yorkshire yoruba you youd youll young younger your youre yourself youse yout youtub youtube youtuber youve yow yoy ypg
ypu ypur yr yra yrs yss yt yth yu yuck yucky yugoslavia yuh yui yuk yukon yun yung yuo yup yusuf yutani yutube yuvraj
yêu yıldız yᴏᴜ z za zabardast zac zach zacharias zada zaftig zag zagat zager zahid zahle zahlen zahlt zahlung zahlungen
zain zak zakelijke zalim zalora zaman zamato zambia zambian zamoto zanzibar zap zar zari zaria zaw zawzaw zaza ze zeal
zealand zeer zeeshan zeichen zeigt zeit zeiten zeitgeist zeitgemäß zeitnah zeitpunkt zelf zelle zenfone zenithal
zeppelin zepto zero zerolution zeroth zertifikat zesty zet zeus zholim zia ziada zib zich zie ziehen ziemlich zien
ziffer zig zigzag zijn zilch zillion zimbabwe zimbabwean zin zindabad zindagi zion zionist zip ziploc ziplock zippo
zippy zit zloty zoals zodiacal zoeken zoftig zola zolaesque zolim zomato zomoto zonal zonary zonasi zonde zonder zong
zonk zoom zor zou zoveel zu zubair zuck zucker zuckerberg zuckerborg zuckerburg zucky zudem zuerst zufrieden
zufriedenstellend zugang zugangsdaten zugreifen zugriff zuke zukerberg zukommen zuku zukunft zuletzt zulu zum zumutung
zupee zur zurecht zurzeit zurück zurückgesetzt zurücksetzen zurückzusetzen zusammen zusenden zustande zusätzlich
zuverlässig zuviel zuvor zwar zweck zwei zweimal zweite zweiten zwischen zyada zygodactyl zymoid zähler zählernummer
zählerstand zählerstandeingabe zählerstandes zählerstandserfassung zählerstände zéro à ànd àpp ágil área âge änderbar
ändere ändern ändert änderung änderungen ärger ärgerlich äußerst ça çok è é échanges échec écran écrit édit également
élevé éléments énorme énormément équipements équipes ésta étage étaient étais était étant étapes état éteint étoile été
évite éviter évolution éxito êtes être ðÿ ótima ótimo öffnen öffnet öfteren österreich österreichischen última
últimamente último única único útil útiles über überall überarbeitet überblick überflüssig überfordert überhaupt
überlastet übermitteln übermittelt übermittlung übernommen überprüfen übersicht übersichtlich übersichtliche
übersichtlicher überspringen übertragen überweisung überweisungen überwiesen überzeugt übrig übrigens đang điện đâu
đúng đầu žðÿ
`;

export const SPELLINGS: string = `
aaaa>a aaaaa>a aapp>aap accoubt>account accound>account acocunt>account acvount>account advertisment>advertisement
algoritm>algorithm algorythm>algorithm ases>as baas>bas balence>balance barangx>barang batalain>batalin batalkn>batalin
batasin>batalin bbb>b becanda>beranda begginers>beginers beses>bes blockir>blokir boos>bos buttttt>but casback>cashback
caseback>cashback cashbck>cashback cassback>cashback ceckout>checkout childern>children concent>content
conection>connection cooll>cool creadit>credit dawnload>download ddd>d delevery>delivery delhivery>delivery
delievery>delivery delivary>delivery deliverd>delivery delivey>delivery deriver>driver doenload>download does>do
dokument>dokumen donload>download donwload>download dounload>download downlod>download driverx>driver dukumen>dokumen
dwonload>download eee>e eeee>e erorrr>eror erorrrr>eror errorr>error etimasi>estimasi expidisi>expedisi foodies>foodie
goodd>good gooddd>good goodddd>good gooddddd>good goodddddd>good gooddddddddd>good goodies>goodie gooo>go goooo>go
helloo>hello histori>history homies>homie iiiii>i iiis>is intenet>internet interes>interest internat>internet
interner>internet interst>interest jaringa>jaringan jaringam>jaringan josss>jos jossss>jos josssss>jos
komfirmasi>konfirmasi komplaint>komplain komplan>komplain komplein>komplain komplet>komplen koreksi>koneksi
kuwalitas>kualitas laganan>layanan laggg>lag laguage>language langage>language langanan>langganan langauge>language
languange>language languege>language languge>language launguage>language layanin>layanan leee>le lees>les lenses>lens
lolll>lol looo>lo loos>los maaff>maaf maintanance>maintenance maintenace>maintenance maintenence>maintenance mannn>man
manny>many marchant>merchant meee>me meeee>me meses>mes messager>message messege>message mmm>m mmmm>m mmmmm>m mmmmmm>m
natwork>network netwark>network notivikasi>notifikasi nunggui>nunggu ongkirx>ongkir oooh>oh ooooh>oh orderin>ordering
paascode>passcode palayanan>pelayanan panjual>penjual passs>pas passward>password passwod>password payement>payment
paylayer>paylater paylter>paylater paymant>payment pebayaran>pembayaran pegiriman>pengiriman pelanyanan>pelayanan
pelayananx>pelayanan pelyanan>pelayanan pembatasan>pembatalan pembayran>pembayaran pemberian>pembelian
pemberitauan>pemberitahuan pembyaran>pembayaran pemesana>pemesanan pemgiriman>pengiriman pencurian>pencarian
pengataran>pengantaran pengembalin>pengembalian pengemblian>pengembalian pengeriman>pengiriman penggunaa>pengguna
pengirimam>pengiriman pengirimanx>pengiriman pengirimian>pengiriman pengirimin>pengiriman pengirimn>pengiriman
pengirman>pengiriman pengitiman>pengiriman pengriman>pengiriman pengumudi>pengemudi penjeputan>penjemputan
perbaruhi>perbarui perfomance>performance performence>performance perjalana>perjalanan permision>permission
persenan>pesenan peyanan>pesanan peyment>payment pinjeman>pinjaman plastik>plastic playlater>paylater
pmberitahuan>pemberitahuan pngajuan>pengajuan pngembalian>pengembalian pngemudi>pengemudi pnjemputan>penjemputan
pnumpang>penumpang pokoknyaa>pokoknya pokoknyaaa>pokoknya pokonyaa>pokonya pokonyaaa>pokonya poses>pos
prjalanan>perjalanan pssword>password ptongan>potongan ragister>register reacharge>recharge rechage>recharge
refaund>refund refound>refund regester>register regestrasi>registrasi regestration>registration
registeration>registration registerd>register registere>register regristrasi>registrasi relieves>relief
restaurent>restaurant restorant>restoran restuarant>restaurant returan>return sarvice>service seluler>seller
shelves>shelf shoppee>shoppe soppee>soppe ssss>s storege>storage subcribe>subscribe subcription>subscription
subscribtion>subscription suppprt>support survice>service suscribe>subscribe tampilin>tampilan tansfer>transfer
teenegers>tenegers toes>to tooo>to toooo>to tooooo>to toooooo>to tooooooo>to toooooooo>to tranfer>transfer
transation>transaction transcation>transaction transction>transaction transection>transaction transfar>transfer
transferd>transfer transfor>transfer transiction>transaction trasaction>transaction trasaksi>transaksi trasfer>transfer
trasnfer>transfer trlambat>terlambat trusss>trus trussss>trus ttt>t updater>update updgrade>upgrade upgarde>upgrade
upgrate>upgrade varification>verification verfication>verification verfikasi>verifikasi verifacation>verification
verificatio>verification vertifikasi>verifikasi veryfication>verification wabsite>website weee>we withdrawl>withdraw
withdrew>withdraw withraw>withdraw withrawal>withdrawal wooo>wo wooooo>wo xxxx>x xxxxx>x
`;
