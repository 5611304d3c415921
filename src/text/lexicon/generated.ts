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
aadhar aar aare aaron aas aave aba abalone abb abbe abbey abc abel ability ableism abomination abortion abraham
abruptness abs absenteeism abstractionism abstruseness absurdity abundance abuser abyss abyssinia academia academics
acc accent accenting acceptance accessibility accident accolade accommodation accompaniment accomplice accomplishment
accordance accountability accountant accounting acct accumulation accuracy accusation accused acer achievement acid
acidity acoustic acquaintance acquiring acquisition acreage acronym acrylic act action activism activist activity actor
actress actualisation actuation acuan adam adaptability adaptation adapter adaption adaptor adblocker adbook addendum
addict addition additive addon adek adh adharcard adherence adhesive adieu adios adit aditi aditya adjective adjuster
adjustment adminduk administration administrator admirer admission ado adobe adopter adoption adrenaline adroitness
adult advancement advantage advent adventure advertiser advertizing advice advisability adviser advisor advisory advt
aeon aeroplane affair affinity afghan afghanistan aficionado afiliasi afp afrikaans afro afterthought age agency agenda
aggregation aggression aggressiveness agility aging agra agreement agriculture agua ahem aide aimlessness air airbnb
airbrush aircraft airdrop airing airline airplane airport airtime aisle ajaib akhlak akka alabama alaska alaskan
albania albert alberta album alder alertness alesis alex alexander alexandria alfamart alfred algebra algoritma alibi
alignment alipay allegation allen allergen alley allgood allocation allotment allowance alloy allure ally almighty alms
alnico aloha aloneness alp alpha alphabet alterations altering alternative althea altitude alto altruism alvarez amah
amarillo amateur amateurishness amateurism amati ambassador ambiguity ambo ambrose ambulance ameer amelioration amen
amenities americanism amethyst amex amharic amigo amine amir amish amity ammo amnesia amon amor amorality ampeg
amperage amplification amplifier amplitude amsterdam ana analogue analyser analysis analyst analyticity analytics
anatomy anderson andrew angas angel angkuh angling ani anil animasi anime anionic anjlok anjuran ankle anlage anne
annotating annotation announcement announcer anomalies ans ant antagonist antarctica ante antenna anthem anther anthony
antifa antigua antisemitism antonym apartheid apartment apex apollo apology apostrophe apothecary apotik apparatus
appeal appearance apperance applause applepay applicant applicator appointment apportioning appreciation approaching
approval approving approximation apron apse aqua aquarium aquila ara arab arabia arabian arafat aramaic arbitration arc
arcade architect architecture archive archtop arctic argent argentina arguing argument aria arianism aridity arithmetic
arizona arjuna arm armada armature armenia armenian arming armpit army arnold aroma arrangement arranging array arrival
arriver arrogance arrow arse arsenal arsenic art article articulation artist artwork arum asean asexuality ash ashe
asheville asio asl asp aspect aspek aspirant aspiration ass assam assassination assault assembling assembly
assertiveness assessment asset assiduity assigning assignment assistance assistant association assortment assumption
assurance aster asterisk astrology astronaut atar athena athleticism atitude atlanta atlantic atlas atom atp atrocity
attache attacker attempt attendance attendant attendees attending attention attenuation attenuator attestation attic
attire attitude attorney attraction auckland audacity audience audiobook audiophile auditor auditorium auk aunt auntie
aunty aussie austerity austin australian austria authenticator authenticity author authorisation authoritarianism
authority authorization autism autobot autocorrect automat automation automobile avail availability avalanche avatar
avenue aviation avoidance awakening award awarding awareness awfulness awkwardness awl axe ayatollah azerbaijan
azerbaijani baa baal babar babe babel babysitter babysitting bacca bach bachelor backbone backdoor backdrop backend
backfire background backgrounding backlash backlight backlog backpack backpacker backpacking backplate backrest
backside backspace backstory backwash backyard badan baddie bade badge badgering badminton badness baffled bag baggie
bahagia bailey baiting bajet baker bakery baking baku balancing bale balesan balkans balkiness ball balladeer ballot
ballpark bam bamboo band bandaid bandit bandleader bandwagon bangalore banging bangkok bangla bangladeshi banjo banker
banner banning banns banter banting bar barber barcelona bard barf bargain bargaining baring barish baritone bark
barker barkot barman barn baron barrage barrel barrier barring bart bartender basah bascule base baseball basement bash
basket basketball basreng bass bassist bassman basso bastard batch bath bathing bathroom batik batman batre batting
battle battleground batwing bavarian bay baya bayat bayou bazaar bazar bbs beach beacon bead beak beam beanstalk beard
beater beating beau beaut beauty becak beck bed bedding bedrest bedroom bee beech beehive beggar begginer beginner
beginning begum behalf behavior beheading behemoth behring beige beijing beirut belarus belarusian belching belgique
belgium belief believer believing belittling bell belly belok belt bench bendability bender beneficiary benefit benet
bengal bengali benifit benjamin bennett benny benzene bequest berg beria bering berita berk berkeley berlin berliner
bermuda bern bernard beryllium besaran bestfriend bestiality bestie bestseller beta betrayal betterment bey bharatpay
bhutan biadab bias bible bickering bicycle bida bidder bidding biggie bigot bigotry bigsby bihar bihari biker bikini
billboard biller billet billionaire billy binary binder binding bine bingo bio biodiversity biology biro birokrasi
birthdate birthing bise bishop bistro bitchiness bitcoin bitmoji bitrate biz blackboard blackening blackface blacking
blackjack blackness blacktop blade blake blandness blanket blanko blaring blast blaster blaze blemish blender blending
blessing bling blitz blizzard blockbuster blockchain blocker blog blogger blokiran blonde blood bloodline bloodshed
bloomer blooming blossom blower bluegrass blueprint bluestocking bluetick bluff blunder blurb blurriness boar board
boarder boarding boasting boat boating bobble bobby bod body bodybuilding bogota boilerplate boiling boise boldness
bollywood bolo bolti bomb bombardment bombay bomber bombing bombshell bonanza boncos bond bone bong bonn boogie book
bookcase bookingan bookkeeping booklet bookmark bookshelf bookstore bookworm boomer booster boot booth bootlegging
booty bop border borderland borough borrowing bosch bose boss boston botol bottle boucle bouffe bough bounciness
bouncing boundary bounty bourse bouzouki bowing bowl bowling bowstring box boxers boxing boyle bozo bpay bpi bra
bracing bracket brady bragging brahmin braiding brain brainchild brainer brainier brainstorm brainstorming brainwashing
brake branch brand branding brass brazenness brazil breach breadth breakable breakdown breakout breakthrough breakup
breast breath breathing breech breeding breeze brengsek breve brevity brewing bribe brick bricklaying bride bridge
briefcase briefing brig brigade brightness brill brilliance brim brimo brio bristol brit britain britches brittleness
broadcast broadcaster broadcasting broadening broker brokerage bronco bronx brood brook brooke brow bruce brunei bruno
brushing brussels brutality brute bubble buck bucket bud budapest buddha budding buddy budget budi buff buffer bugger
builder building buildup bulb bulgaria bulgarian bulk bulkier bulkiness bulla bullet bum bumper buna bundle bundling
bungee bungkus bunk bunny bunt bur bura burbs burden burdock bureau bureaucracy burg burgundy burma burmese burner burr
burying bus bush businessman businessmen buss buster butcher butchering butler butt butterfield buttery buyout buzz
buzzer byproduct cab cabin cabinet cable cacophony cactus cad cadence caesar cafeteria cage cahaya cajun cakewalk
calamity calculation calculator calender cali caliber calibration calibre caliper callback caller callouses callousness
calming calmness calvin calving cambodia cambridge camo camp campaign campbell camper campfire camping campus canal
canara canare candidate candle cane canfield caning cannabis cannon canon cantonese canvas canvassing cap capability
capacitance capacitor capacity capital capitalism capitol capo capsule captain caption captive cardboard career
careerism carefulness carelessness caret caribbean carica carina carlos carnage carnival carol carolina carousel carpal
carpenter carpet carpeting carping carriage carrier carroll carter carting cartoon cartridge carvin carving cashier
casino casque cassandra cassette caster casting castle castomar cat catalan catalog catalogue catalyst catastrophe
categories categorisation categorization category catering cathedral catholicism cattle caucasian causa cavalier cave
caveat caveman cavity cay cbc cbr cdc cebu cedar ceiling celana celeb celebration celebrity celerity celestion celfone
cell cello cellphone celluloid cellulose cement cemilan censoring censorship censure census center centering ceo cer
ceremony cerewet cerise cero cert certainty certification cesspit cesspool cfc cfo chad chahta chain chainsaw chair
chairman chaise chalk chalkboard challenger chameleon chamois champ champion chanal chandler chang changeling channel
chap chapeau chapter chapterhouse char character characteristic charcoal chargeback charity charles charm chart charter
chased chassis chastity chatan chatbox chatroom chattering cheapness cheapskate checkbook checkbox checker checklist
checkmark checkmate checkpoint checkup cheek cheep cheer cheerfulness cheering cheesecloth chef chemicals chemist
chemistry chen chennai chequebook cherub chest chewing chicago chick chico childishness chile chiller chime chin chino
chip chipboard chipping chit chive choir cholesterol chooser chopstick choral chore chorus chou chow christ
christchurch christening christianity christie chromacast chrome chromebook chromecast chunk church chute cia ciao
cibil cid cigar cigarette cim cinch cincinnati cinema circuit circuitry circulation circumference circus cis
civilisation civility civilization clamoring clamp clangoring clannishness clapping clarification clarinet clarity
clark claro clash class classic classification classmate classroom clause claw clawhammer clayton cleaner cleanup
clearness cleric clerk clerking cleveland cleverness cliche cliché clientele cliff cliffhanger climax climbing clincher
clinic clip clipboard clipper clipping clique clive clock clon clone cloning closet closure cloth clothes clothing
cloud clouding clout clover clown clowning club clubhouse clue clumsiness cluster clustering coach coaching coast
coaster coastline coat coating cobalt cobra coca cocaine coco coda coder codex coding cody coffin cog cohort
coincidence coinph coinspro coke coklat col coldness collaboration collage collar colleague collectable collectible
collection collector college collins collusion colombia colony colorado coloration columbia columbus column coma comb
combat combination combing combining combo comeback comedian comedy comer comforter comma command commander commentary
commercialism commie commission commitment committee commodity commonality commonwealth communication communicator
communique communism community commutation commuting comp compactness companion comparison compass compendium
compensation competence competency competitiveness competitor compilation compiling complement completion complexion
complexity compliance complication compliment component composing composite composition compounding comprehension
compressing compression compressor compromises compulsivity computation computer computing concealing concentration
concept conception conceptuality concern concert concerto concierge conciseness conclusion concrete concurrence
condensation condenser condensing conditioner conditioning condo condom conducting conductivity conductor cone
conference confession confetti confidence configuration confirmation conflict conformity confrontation congratulation
congregating congregation congress conjunction conjuring connecticut connector connoisseur connotation conquest
consciousness consent consequence conservatism consideration consistency console consolidation conspiracy constable
constellation constitution construction constructiveness consultant consultation container contender contest context
continent continuation continuo contour contra contraceptive contract contractor contraption contribution contributor
controller controversy convention converging conversation conversion converter convertible convexity conveying convo
cony cooking cooldown cooler cooling coon coop cooper cooperation coordination coordinator cop copenhagen copier
copilot coping copper copy copycat copyright cora coral cord cordiality core cork corner corp corporation corporeality
corral correction correctness correspondence corridor corroding corruption cosmos costa costume cot cotton couch
council counseling counselling counsellor countdown counter counteroffensive counterpart counterweight county coupe
coupler coupling courage course courtesy cousin cove covert cow coward cowboy cowling coworker cox coyness cpu crab
crackdown cracking crackling craft craftsmanship crapshoot crassness crate crawling craze creaking creamery creaminess
creation creativeness creativity creator credcoins credential credibility creditsos creditworthiness cree creed creek
creeper creeping creole crest crew crib cricket crime criminal cringey crispness cristal criteria critic criticism
critique croaking croatia croatian crocheting crock cromebook cronyism crop crossbreed crossing crossover crowd crowing
crown crp crt crucible crud cruelty crunchbox crusher crybaby cryptocurrency cse ctc cub cubby cubism cue cuff cul
culprit cult culture cum cup cupid cur curation curb curbing curbside curiga curiosity curling currency curriculum
currier cursive cursor curtain curtness cushioning cusp cuss custer customercare customisation customization cutaway
cuteness cutlery cutout cutter cybercrime cyberpunk cyberspace cyborg cycling cymbal cymric cynic cyrillic czech daba
dadaism daddario daddy dagangan dail dairy daisy dale dali dalih dalo dam dama damage dame damon dampak dampening
damper dampit danau dancer dancing dandy dane dangling daniel dapatin dard darkmode darling darwin dasher dashpass
database dateline datum david davis daybed daycare daydreaming dba dbms ddc ddi dds ddt dea deactivation deadening
deadness dealbreaker dealer dean dearest death deb debacle debate debtor debugger debunking debut decathlon decay
decency deception decision decisiveness deck declaration declivity decoration decorativeness ded dedication deduction
deed deepening deer defamation default defence defender defense defensiveness deference deficit defining definition
degeneration degradation degree deity delaware delegating deletion deli deliciousness deliverable deliverance deliverer
deliveryman dell delrin delta demander demerit demo democracy democrat demographic demolishing demolition demon
demonstration demonstrative demotion denial denim denmark denomination denseness density denver department departure
dependability depicting depletion deployment deposition depot depravity depressive depth derivative dervish desain
descent description designation designer designing desirability desk desktop desperado destinasi destination destiny
destruction detailing detecting detection detective detector determination deterrent detractor detriment detroit
deutschland devanagari development devil deville devoir devotee dew dexterity dhaka dhal diabetic diagnosing diagnosis
diagnostician diagnostics diagram dialect dialectic dialog dialogue dialysis diameter diamond diana diapason diaper
diaphragm diary diaspora diatom diblg dichondra dick dickens dickey dictaphone dictation dictator dictatorship
dictionary dictum didion diehard diesel diethylstilbestrol dieting difference differential differentiation
differentiator difficulty diffraction diffusion digger digging digitalization digitizer dignitary dignity digrabfood
dika dilation dilemma diligence dilution dimap dime dimension dimensionality dimethylglyoxime diminution dimmer dimwit
diner ding dinghy dink dinosaur dioxide diploma diplomacy diplomat dipole dipper direction directionality directive
directivity director directory dirt disadvantage disappearance disapprobation disarmament disarray disassembly
disbelief disbursal disbursement discernment discharge disciple discipline disclaimer disclosure disco discomfited
discontinuance discourse discrepancy discrimination discussion disenfranchisement disengagement disguise dishonesty
dishwasher dishwater disillusionment disinfectant disinformation disinterest dislocation disloyalty dismemberment
dismissal disobedience disparagement disparity dispassion dispensary dispensation dispenser dispersal dispersion
displacement disposal disposition dispossession disqualification disrespect disruption dissection dissemination
dissension dissent dissenter disservice dissipation dissociation dissolution dissolving distance distension
distillation distinction distinctness distortion distribution distributor district disturbance ditch ditto diva
divergence diversification diversion diversity divertimento divestiture dividend divider diving divinity division
divorce dna doc dock docking doctor document documentary documentation dod doddle dodging doe doer dog doge doggy
dogshit doh doha doi doj dolby dole doll dolly dolphin dominance domingo dominic dominican dona donation dongeng dongle
donkey donna doob doodle door doorbell doorman doormat doorstep doorway dopamine dorian dork dosa dose dossier doubling
doubt douche douglas dove dover dowel doweling dowland downer downfall downing downside downturn draft drafting drag
dragon dragonfly dragonpay drain drainage drake drama draper drawback drawer drawstring dreadnaught dreadnought dream
dreaming dreamworld dreck dreper dress dresser drew drier drifting drilling drinking dripping drivel driveway drone
drool dropdown dropout dross drug drugging drumbeat drummer drumming drumset dryer drywall dubbing dublin ducking duct
dud duel duffel duffer duffle dug dugaan duke dulcimer dullness dumbass dumbness dummy dumper dumping dumpster duncan
dung dungeon duplication duplikat dura durability durant durante durga durham dust dustbin duty dvd dweller dwelling
dyeing dylan dynamite dynamo dzolim eagle ear earbuds earner earphone earpiece earring earth earthling earthworm eas
ease easing eater eatery ebbing ebony ebow eccentricity ecclesiasticism eci ecliptic economics economy ecosystem ecq
ecru ecuador edd eden edgar edge edging edirol edition editor editorial edo education educator edward edwin eeg eelam
efek efektifitas efesiensi effect effectiveness effectivity efficacy effluent efisiensi egalitarianism egghead egois
egotism egypt ehrlich eigen ekspress ela elaboration elasticity elbow elder elec election electrician electrode
elegance element elephant elevation elevator elf eligibility elijah elimination eliminator elite elixer elizabeth ell
embargo embracing emergency emery emirates emoji emoticon emotionalism emotionality empati emperor emphasizing empire
empiricism employee employement employer empowerment empress emptor emptying emulator enclave enclosure encoding
encouragement encyclopaedia encyclopedia endeavor ending endorsement enemy energizing energy enforcement engagement
engineer england enhancement enjoining enlargement enlisting enormity enquiry enrollment enrolment ensemble enteng
enterprise entertainer enthusiast entitlement entourage entrance entrepreneur entry envelope envisioning envoi eos epi
epidemic episode epitome epoxy epstein epub equality equalization equalizer equanimity equating equation equator
equipment equipping equity equivalent eraser erasmus ergonomics ern ernst erotica errand escalation escapism escrow
espionage esprit essay essayer essence establishment esthetics estimation etcetera etching etf ether ethereum ethernet
ethic ethiopia ethiopian ethnicity ethos etiquette etna eugene euphemism eureka europa eutectic evaluation eve
eventuality everest evergreen evert evidence evolution ewalet ewe exaggeration exam examination excellence excellency
excelsior exception excess exchanger excitability exclaiming exclamation exclusiveness excrement excuse exec executing
execution executive executor exercise exercising exorcism exp expansion expansiveness expat expectation expedition
expelling expending expenditure expense experiment experimentalism experimentation expert expertise expirence
explanation expletive explication exploitation exploiter exploration explorer explosion exporter exporting exposure
expression expressiveness extender extendo exterior extortion extraction extremism extremist extremity eye eyeball
eyesight eyesore eyewash faa fabric fabrication facade face facelift facets facilitator facility facsimile faction
factor factory faculty fad faders fading faeces failure fairness fairy fairytale faisal faith faker fakir fakta falcon
falla fallacy fallout falstaff faltering famcard famcoin familiarity famload fampay fanatic fanaticism fanbase fancier
fandango fandom fanfics fanny fantasy faq farce farewell fargo farm farmer farming farsi fart fascism fasteners
fastening fastfood fasting fastness fate fatiha fatima fatness fatso faucet favor favoritism favouritism fax fay fbi
fca fcc fcs fda fdic fdr feasibility feast feasting feat feather febret feces fecundity federation fediverse feeding
feet felicia felicity fella female femininity feminism feminist fence fencing fender ferocity fess festivity fet fevret
fez fiance fiancee fiancé fiasco fiat fiction fidelity field fielding fiend fierceness fig fighter fiji fiksi file
filename filing filipino fille filler filly film filming filsafat filth finale financier financing finder fineness
finesse finger fingerboard fingering fingernails fingerpicks fingerprinting fingertip finisher finland finn finnish
firebox firefighter fireman firewall firing firmness firmware firth fisc fisher fishing fishman fist fitness fitter
fiver fixer fixture flab flag flagging flagship flair flame flamenco flamingo flange flanger flannel flapping flashback
flashcard flasher flashiness flashlight flathead flatness flattery flattop flea fleece flesh flexibility flight
flimsiness flirting flock flood flooding floor floorboard flooring floppy flora florida flow flower flowerbed flowering
flowing floyd fluctuation fluency fluff fluid fluidity fluidness fluke flute fluttering fly flyer foam focus focusing
focussing fodder foe fog foible foil folder folding folio follower followup folly foodie foolery foolishness foot
footage football footprint footrest footswitch foraging foram foray ford forecasting foreclosure forefinger forefront
foreground foregrounding foreigner forerunner foresight forest forethought forgetfulness fork form formalism formality
formation formative formatting formula formulation fort forte fortnite fortuna fortune forum forwarding foryou fosse
fossil fostering fostex founding fount fox fps fraction fragility frame framework framing france franchise franco
franklin frankness fraternity frau fraud fraudster freak freckle freebie freecharge freeing freelancer freestyle
freeware freezer fremont fresco fresher freshman freshness fretboard fretwork freud frickin fridge friendlist frills
frog frolic frontier frost fruit fruitfulness frying ftc ftp fuck fuel fugitive fuji fuller fulltone functionality fund
funeral funnier fur furniture fusion futility fuzz fuzziness fws fyp gab gable gabriel gadfly gadget gaenak gage gajih
gala galak galatea gale gallery galvanism gam gambler gamechanger gamification gamin gamma gand gander ganesh ganesha
gangsta gangster gap garage garb garden gardening garment garuda gary gasket gaslight gassing gat gate gateway
gathering gator gatt gaudiness gaur gazebo gdp gearing gecko gedung geek gel gelding gembira gender gene generation
generator generosity genesis genius genocide genre gentleman genus geography geometry george georgia georgian germ
gestapo gesture getaway ghana ghb ghetto ghost gia gibberish gibraltar gibson giddiness gig gimmick gimmickry giro
girth gist git gita giveaway givenness giver giveway gizmo glamour glance glasgow glass glen glibness gliding
glimmering glimpse glitches glob globe gloss glove gluttony gmail gmitin gnp goa goal goat gob goblok goddess godin
godlyke godsend godson godspeed godzilla gofood golding goldmine golf golfing gomart gond gong gonne goo goodby
goodness goodwill goofood goofy googlemaps googlepay googleplay gook goon gooner goop gop gopay gopaylater gopayleter
goride gorilla gosend gosh goshop gospel gossip gossiping goth gourmet governance governed governess government goy
gpay grabber grabbike graber grabfood grabike grabmart grabnow grabpay gracie grading graduation graft graham grail
grain graining grammar grammer grandbabies grandfather grandkids grandma grandmaster grandmother grandpa grandparent
granny granularity graph graphite grappling grasping grass grating gratuity graveyard gravity grazing grease greatness
greece greed greedier greediness greenback greenness greenpeace greenwich greenwood greeting greget gregory gretsch
greyness grid griffin grill grilling grinding grinning grip gripe gris grit grizzly grommet grooming grosir ground
groundbreaking grounding groupchat growling growth grumbling gscore guage guano guarantee guaranty guardian guatemala
gucci guessing guesswork guest gui guidance guideline guild guinea guinness guise guitalele guitar guitarist guitarlele
gujarat gujarati gula gulf gully gulo gulping gun gunk gur gust gutter gym gymnastics gyp haber habit habitude hack
hacker haft hag haiku hair haircare haircut hairdresser hairline hairstyle halangan haleem halifax hall hallelujah
hallmark hambatan hame hamilton hammer hammerhead hammering hamming hamster hand handbag handbook handel handiness
handler handout handset handshake handshaking handwriting hanger hangman hangout hangry hani hanuman hap hardness
hardware hardwood hardwork harem harlem harlequin harley harmonica harmonics harmonist harmonizer harmony harp
harrasment harris harrison harshness hart harte harvesting hashtag hassel hastag haste hatching hater hauling hausa
hauteur haven havoc haw hawaii hawaiian hawker hawking haystack haze hazel hazzle hcg head headband header heading
headline headphone headpiece headquarters headset headstand headstock healing healthcare heap heart heartbeat
heartbreaker heat heath heating heaviness heaving hebrew heck heel heftiness height heirloom hel helen helicon
hellraiser hellscape helmet helpdesk helper helpfulness helplessness helpline hem hemisphere hendrix henti hepatic hera
herco hercules herd heredity heretic heritage herman hermit hero heroine heroism herr hershey hesitation heterosexual
hex hiatus hick hickory hideousness hierarchy highlands highlighter highlighting highness highschool highway hijab
hijacking hike hiking hikmah hillbilly hind hindrance hindsight hindu hinduism hindustan hinge hint hip hipster
hiragana hispanic hiss hissing hitler hitter hive hoarder hoarding hobbit hobby hobbyist hobo hockey hod hodgepodge hoe
hofner hogg hoka holder holdup hole holla holland hollering holly hollywood holocaust hologram hombre homeland homeless
homemaker hometown homework homily homogeneity homophobia homosexual homosexuality hondo honesty honeytone honky
honoring hood hooking hookup hoop hoopla hooray hoover hopkins horizon horn hornet horse horticulture hose hospice
hospital hospitality host hostage hostel hostess hostility hotdog hotel hotmail hotness hound housebreaking household
housekeeping housemate housewife housing houston hoverboard howdy howler howling hoya html http hub hubby hubungan huck
hue hugging hughes hugo hukuman hula hulk humanism humanoid humbucker hume humidifier humility humming hummingbird
humor hungary hungover hunk hunt hunter hunting hurrah hurricane huruf hus husain husk hussein huston hut hybrid
hyderabad hydroxychloroquine hygrometer hype hyperbole hyperion hyperlink hypertensive hyphen hypocrisy hypocrite
ibarat icc iceberg iceland icelandic icepick icicle icing icon ida idealism identification identifier identifikasi
identity ideology idf idiocy idleness idling ido idol ifc iga igbo igg ignorance iis ike ilk illegality illinois
illuminati illusion illustration illustrator ilmiah ilo imac image imagery imagination imaging imam imbas imdb
imitation immensity immersion immigration immorality immortality immovable imp impact impairment imparting impedance
impediment imperialism impersonation impinging implementation implications importance importer importing importunity
imposition imposter impression improvisation impurity inability inaccuracy inadequacy inanity inappropriateness inbox
inc incapability incarnation inception incharge incident incitement inciter inclining income incompetence incompetency
incorporation incorruptibility incurring indecisiveness indefinity indestructibility indexing indiana indic indication
indicator indie indignity indikasi individualism individuality indoctrination indomart indonesian indra inducing
indulging industrialism industry inefficiency ineptitude inequality inertia inevitability infant infidelity infinitive
inflation inflow influence influencer influx infomercial infotainment infrastructure infringement ingenuity ingredient
ingress inh initialization initiative injection injustice ink inka inkling inn innocence innovation innuendo input
inquest inquiry ins inscription inscrutability insentif insertion insider insight insincerity insistence insisting
inspection inspector inspiration installation installment instalment instapay instilling instinct institution
instruction instructor instruksi instrument instrumentalist instrumentality insurrection intake integrating integration
integritas intel intellect intelli intelligence intelligibility intellitouch intension intensity intent intention
intentness interaction intercom intercourse interference interior intermediary internship interoperability interphase
interpretation interpreter interpreting interrogative interruption intervention interview intimacy intimation
intimidation intolerance intonation intrigue intro introduction intrusion intrusiveness intuition invasion invention
inventor inventory inversion inverter investigating investigation investment investor invisibility invitation
involvement iol ion iou iowa ipad ipo ipod ipv ira iran irani iranian iraq ireland iriffport irig iron ironing irony
irregularity irreproducibility irresponsibility irrigation irs irving isend ishu islamabad islamism islamophobia
islander isle ism isn israel israeli issuance issuer issuing istanbul istilah italia italic italy itching iteration
itinerary itungan ivory ivy jabbing jacket jackpot jackson jacksonville jacob jacquard jade jafar jag jagannath jaguar
jailbreak jamaica jamaican james jammer jamming janky jargon jasmine jason jat java jaw jawan jazzmaster jean jeep
jellyfish jemputan jendela jenius jenny jensen jerking jerry jersey jest jet jetpack jew jewel jewellery jewelry jfk
jhvh jig jiggle jihad jimi jinni jitter jock joel johannesburg johnny johnson johor joker jones jordan joseph jot
journal journalism journalist journey journeying jove joyce jpeg juara juda judaism jude judgement judging judgment jug
juggling jugoslavija juju jujutsu juke jumper junction jungle junkie junky juno junto jurisdiction jury justice
justification justness kabul kadaluwarsa kaiser kaitan kalamazoo kale kalimat kama kanara kangaroo kanji kannada kansas
kant kapitalis kappa karachi karaoke karate kardashian kardus kargo karma karnataka kashmir kashmiri kastemer katalog
kazoo kea keaplikasi kedriver keeley keenness keeper keju kekantor kelantan keller kelly kemendagri ken kendal kendall
kennedy keno kent kenya kenyan kepenjual kernel kertas kesah kesemua key keyboard keyboardist keyhole keypad keyser
keystroke keyword khat khaya khesari khmer kicker kidd kiddo kidnapping kidney kindergarten kindness king kingpin kiosk
kipling kiribati kissing kiswahili kit kitchen kite kitty kkk klasik klein klutz knee knife knight knitting knob
knocking knockout knot koch kolam kolektor kolkata komenan komi komik komplainan konsekuensi konsep kook koordinasi
koran kore korea korg koto krishna kriteria kriti kronologi kuantitas kuburan kuki kuliner kura kurdish kurdistan kusus
kutipan kuwait kwa kylie kyser lab label labor labour labyrinth lac lacquer lad ladybug lafayette lagos laguna lahore
laity lake lamb lamp lampu lan lance lancer land landfill landing landline landlord landmark landscaping lane lanikai
lanjutan lap lapel lapp lapping lapse laptop lark laser lashing lass lasso lat lateness latex latin latino latvia
latvian laughter launcher laundering laundry laungage laurels lav lava lavalier law lawas lawn lawrence lawsuit lawyer
laxness layer layman laziness lbj lcd lcm leaching leader leaderboard leadership leaf leafing league leak leakage
leaner leaping lear learner leary leash leather leavening lebanese lebanon lebihan lector lecture lecturer lecturing
led ledger lee leech lefty leg legacy legalese legality legend legging legibility legislation legitimacy lego lei lem
lena lender lending length lengthening lennon lens lense leo leon leopard ler lerner lesbian lesbianism leslie
lessening lethality letter lettering lettish lettuce leveling lever leverage leveraging levi lewis lexicon ley lgb
libby libel liberal liberalism liberation liberia library license licking lid lie lien lieu lifesaver lifesaving
lifestyle lifter light lightening lighter lightning likelihood likeness lilo lily lime limitation limiter limo lin
lincoln lindsay lineage lineman lineup ling lingering lingkaran lingua linguist linguistics lining lino linseed lint
linux lioness lip lipstick lisbon list listener lister listing litany literacy literalism literalness literature
lithium lithuania lithuanian litter livelihood liveliness liveness liverpool livestream living lizard llama llb llm
lloyd load loader loafing loaning lobby lobbyist lobe lobularity locale localisation locality localization locating
locator loch lockdown locker lockout lockscreen lode lodging logan logarithm loge logic logistics logistik logo loki
lolly lolo loncat longevity longhorn lookout lookup loon loony loop looper loophole looping loosening loot looting lord
lore lorong loss lotion lotte lottery lotto lotus loudness loudspeaker louis louisiana louisville loveliness loveones
lover lowercase loyalty lube lubricant lucas luce lucidity lucifer lucknow lucy ludo luge luke lulu lumber lumbering
luminosity lump luna lunchbox lunching lund lung lurus luster luta lute luthier luxembourg luxury lyric lyricist mac
macaroni macbook macedonia mach machine mack macro madame madder madison madrid maestro mafia magazine maggot magi
magic magnesium magnet magnetism magnification magnifico magnifier magnitude magsend mahan maharashtra mahdi mahogany
maid maiden mail mailbox mailer mailing maimed mainan mainframe mainland mainstay maintainance maintenance maize
majority makeover maker makeup malabo malarkey malay malayalam malaysian maldives male maleness malfunction malik
malingering malta maltese malware mam mambo mamma management manager manda mandala mandarin mandate mande mandolin mane
maneuver maneuverability manfulness manga manger mangkal manhasset maniac manifestation manila manipulation manipur
manitoba manji mankind mann manner manoeuvre manor mansion manson mantel mantis mantra manufacturer manufacturing
manuscript mara marathi marathon marauder marble marbleizing marcel marcher marching marcus mare marginality maria
mariachi marijuana mariposa marker market marketplace marking markup maroc marque marquee marshall marshals martin
marxism mary maryland masai masang mascot masculinity masjid mask masking mass massager massal massanger masse master
mastercard mastering masterpiece mastery matahari matchmaker matchmaking mate mater material math mathematician
mathematics mating matrix matt matthew matting mattress maw max maxi maxon mayer mayhem mayor maze mbok meadow meaning
meaningfulness meanness meany measurement measuring mechanic mechanism medal mediator medication medicine mediocrity
meditation mediterranean medium meed meeting megalomaniac mek mekanisme melanin melbourne melioration melissa melodrama
melody meltdown melting member membrane meme memorabilia memorandum memorial memorisation memorization memphis menarche
mensch menstruation mentality menthol mentor meow mercenary merchandise merchandising mercury mercy merger merging
merit mermaid merrymaking mesa meshing messenger metabolism metadata metalheads metallica metaverse mete meteor
meteorology meth method metic metrics metronome metropolis mexican mexicano mexico mezzo mfa miami mic mica michael
michigan mick microorganism microphone microphoning microscope microtransactions microwave midas middleman middy midi
midpoint midrange midst midwest migration mike milan mileage milestone mill millenarianism millionaire milne milo
milton mina mind minden minder mindfulness mindset minefield miner mineral ming mingling miniature minidisc minimalist
mining minions miniplayer minister ministry minium mink minneapolis minority miracle mire miri mirror misalignment
misbehavior miscommunication misconception misdeed misfortune mishap misheard misinformation mismanagement mismatch
misnomer misreading misrepresentation mission missive missouri misspelling misstep mist mistaking mister mistreatment
misunderstanding mitchell mitigation mitt mitten mixer mixture mixup moa moat mob mobility mobiwik mocha mockery
mockingbird model modeler modeling modeller modelling modem moderation moderator modernism modernity modernization
modification modifier modulation module mohammad mohammed moho moistening mojo mojomojo molding moll molly molt
momentum momma mommy mona monet monetisation moneymaking mongolia mongolian monitoring monk monkey monosyllable monroe
monster monstrosity monte monterrey montgomery moody moolah moon moore moped morality morgan morley moro morocco moron
morris morse mortality mortar mortgage mosaic mosque mosquito moss mot mote moth motion motivasi motorbike motorola
motorway motown motto mountain mouse mouth mouthpiece movement mover movie mpin mps mrd mrs msb msc muatan mud mufti
mullard multimedia multiplayer multiplication multiplicity multiverse mumbling mummy munch munchies municipality murder
murdoch murillo murmuring mus musa muscle muser museum mush mushroom musician musing muskrat muslim mustache mustang
mutilation muttering mvp mya myanmar mysore mystery myth nacimiento nad naga nagari nagi nagih nagsend nagsesend naif
naiki nail naja nalar namesake namibia naming nancy nanny nanoweb nape napkin nara narration narrative narrator
narrowing narrowness nasabah nasdaq nash nashville nasib natation nation nationalism nationality natta naturalism
naturalness nature naughtiness navy nawab nay nazi nazism nearness neck necklace needle neem negligence negotiation
negro neighbor neighborhood neighborliness neighbour neighbourhood nemesis neobank neodymium neon neoprene
neoromanticism neotech nepal nepali nepotism neptune nerd nerve ness nest nestling netherlands networth neumann
neutralism neutrality neva neve newbie newcomer newness newsbreak newsflash newsletter newspaper newsreel ney ngaret
ngater ngatur ngeyel ngira ngirimin ngo ngomel niagara niatan nib niceness nickel nickelodeon nickle nickname nicotine
nicu nigeria nightclub nihilism nij nim nina ningal nintendo nitrocellulose noah nob nobel nobility noc noise noisiness
nombok nome nomenclature nomination nominee nonfiction nongkrong noob nook norma norse norway norwegian nose nosedive
notabene notability notary notation notebook notepad notion noun nova novelty novice npc nro nsa nsf nuance nubia nude
nugget nuisance num numbering nurani nursery nursing nut nutrition nutshell nyamanan nyariin nyawa nyesek nyetir
nyiapin nylon nyse nyx oak oakland oakley oas oasis obama obesity objection objective objectivity obligation obliger
obrolan obscenity obscurity observation obsessive obsidian obsolescence obstacle obtrusiveness occasion occupation
occurrence ocean oculus oddball oddity ode odor offence offense office officer offspring ohio oil oklahoma oksbi ola
oled oliver olympics olympus omaha oman ombudsman omega omission omnivore omongan omset oneness onespot oni onlyfans
onset ontario onyx oomph opacity opener openness opera operasi operasional oppenheimer opponent opportunism opposition
oppression oprasional ops opsional optics optimisation optimization orbit orchestra ordeal orderer orderliness ore
oregon organ organisation organization organizer orientation origen origin originality orlando orleans orr orwell osaka
oscar oscillation otis oto ousting outback outboard outbreak outcome outfit outgoings outing outlet outlook output
outreach outsider ovation oven overage overdraft overdub overeating overhang overheating overkill overlord oversight
oversimplification overstatement overtaking overtone overuse overview overworking ovopaylater owen owl owner ownership
oxford oxidation oxygen oxymoron paba pacar pacific packet pad padding pagan paganism page pager paging pahala paige
pail painter painting pair pairing pajamas pakaian pakistani pal palace palatability palate palestine palestinian
palette pali pallette palm palmer palomino pampering pamphlet pan pancard pandamart pandapay pandapro pander pandora
panduan pane paneer panel paneling panelty panjabi panorama panting panty pantyhose pap paper paperback paperclip
paperweight paperwork parable parade paradise paragon paragraph parallelism parameter paraplegic parasite paratha
parchment paring parish park parlor parody parole parolee parr parrish parrot parson participant participation particle
parting partisan partisanship partner partnership party pasadena pasha pashto passado passage passbook passenger
passiveness passivity passport paster pastime pastor patch patching patent path pathan pathfinder pathway patience
patio patrick patriot patriotism patrol patron patronage patten pattern paucity pavan pave pavement pavilion paving paw
pawn pawnshop pax payables payback paycheck paye payee payload paymayacare payoff payout paypal paypoint payroll
payslip pbs peacekeeping peacock peal pealing peanut pearl peasantry peavey peavy pebble pecel peculiarity pedalboard
pedaltrain peddling pedestrian pedigree pedoman pedophile pedophilia peek peeling peforma peg pegangan pejabat pekan
peke peking pelabuhan pelacak pelaksana pelaku pelayananan pelecehan pelepasan pelting pelvis pemain pemaksaan
pemanfaatan pemantauan pemasangan pembagian pembahasan pembatas pembawaan pembekuan pembelajaran pembenahan
pemberhentian pembersihan pembiayaan pembicaraan pembodohan pembohongan pemborosan pembukaan pemecahan pemeliharaan
pemenang pemerasan pemeriksaan pemetaan pemikiran peminat pemrosesan pemulihan pemutusan pen penagih penagihan penalty
penampilan penang penangan penasaran penataan pencaharian pencahayaan pencatatan pencegahan pencerahan pencil pendant
pendapat pendukung penelitian penempatan penemuan penentuan penerapan penerbit pengadaan pengaktifan pengalihan
pengamanan pengancaman pengangguran pengarahan pengarang pengaruh pengawasan pengelola pengelolaan pengenalan
pengendara pengerjaan pengertian penggabungan pengganti penggantian penghapusan penghargaan penghematan penghuni
pengikut pengingat penginstalan pengobatan pengoperasian pengumpulan pengunjung pengurangan pengurusan peninjauan penis
penjadwalan penjajahan penn pennsylvania penonton pension pensioner pensiunan penthouse penularan penulisan penundaan
penurunan penutupan penyakit penyalahgunaan penyampaian penyebab penyebaran penyediaan penyempurnaan penyesuaian
penyiapan penyusunan pep peralatan perawatan perbandingan perbaruan perbuatan perbulan percakapan percepatan perception
percobaan percussion perdagangan perdana perekonomian perekrutan peretasan perfecta perfectibility perfectionism
perfectionist perfoma performer perfume pergantian pergian perguruan perhari perhitungan peri perilaku perintah
periodical periodicity periscope perizinan perjanjian perjuangan perk perkataan perkiraan perkuliahan perlakuan
perlengkapan perm permanence permasalan pernyataan perolehan perorangan perpaduan perpanjangan perpindahan perplexity
perputaran persaingan persamaan persediaan persentase perseverance persiapan persistence persoalan persona personality
personalization personnel perspective persuasion pertanggungjawaban pertanian pertimbangan pertolongan pertukangan peru
perusing peruvian pes pesananan peshawar pet petal peter peterson petition petroleum petticoat petting pharma pharmacy
phaser phd phenomena philadelphia philip philippians philippic philippine phillipines philosophizing philosophy phoenix
phonebook phoneme phonepay phonetics phonics phosphorus photocopy photograph photographer photography phrase phrasing
physicalness physics physique pia pianism pianist piano piazza pic piccolo picker pickgaurd pickguard pickholder
picture picturing pier piezoelectricity pig pigeon piggy pignose pile pilgrim piling pill pillar pillow pilot piloting
pincer pincode pine pinhole pinkie pinky pinnacle pinning pinot pinstripe pinto pinwheel pipe pipeline piping piracy
pirate pisa pissing piste pistol pit pitchblack pitching pitt pittance pitting pittsburgh pixie pizzazz pizzeria
placebo placement placer plagiarism plaid plait plane planet plank planner plano plant planter planting plaque plaster
plasticity plate plating plato platonism platter playacting playbook playboy player playground playstation plaza plea
pleading plectrum plethora pliers plodding plosive plot plowing ploy plug plugin plumbing plumpness pluto plywood poa
poaching pocket pocketbook pod podium poe poem poet poetry pointer poker poking poland pole police policeman polisher
politeness politician polo polyester polymer polypropylene polytune polyurethane polyweb pom pompousness pond pong
pongo pony poof pookie pool poon poop pope popper poppy popularism popularity population populism porch pornography
porosity porta portability portal porte porter portfolio portland portraying portugal poser posing position positioning
positivism posse possession possibility possum postage postbox postcard postcode poster posterity posture pot potassium
potentiometer pouch pounding powder power powerbank powerfulness powerhouse powerlessness powerups ppk ppp practicality
pragmatism prairie prajapati praktek pram prang prayer prc preacher preaching preamp preamplifier precaution precedent
precision precursor predator predecessor predictability prediction preface prefect prefix prejudice prelude premise
prep preparation prescription presentation presentness preservation president pressure prestasi preteen pretense
pretext prettiness preventative prevention preview prey priest prilaku primetime priming primo primping prince princess
princeton principe principle prinsip printer printing prison privet privilege prize prob probability procedure
proceeding process processor prodding prodigy producer production productivity prof profanity profession
professionalism professor proficiency profiling profit profitability profiteer profundity programer programing
programma programme programmer programming progress progression progressivism projection projector proliferation prom
promise promoan promocode promoter promptness prongs pronoun pronunciation proof prop property prophet propicks
proposal proposer proposition proprietary proprietor prose prostate prostitution protagonist protection protector
protein proteksi protestantism protocol proton prototype province provincialism provision provo prowess proximity proxy
prude prying psa psycho psychology pto pub publication publicity publisher publishing puffing puka puke puking puku
puller pulsar pulse pulsing puma puncak punchy punctuality punctuation pungli punishment punjab punjabi punk pup puppet
puppy purana purchaser purging purist purse pursued pursuit pushiness puss pustaka putin putrajaya pvc pwr pyle python
qatar quack quadrupling qualification quantum quarry quebec queen queensland quenching query quest questioning
questionnaire quickening quickness quietness quilting quirk quirkiness quito quitter quiz quizzes quotation quran race
racing racism racist rack racket racketeering radar radicalism radio radiology radius raffle rag ragnarok rahu raider
rail railing railroad railway rain rainbow rainforest rajanya rajpoot rajput raleigh rallying ramayana ramp rana ranch
randomisation randomization randomizer randomness range ranger rani rank ransacking ransom ransomware rant rapidity
rapist rapper rarity ras rasta rat ratan ratchet rationalism rationing rattling raving ray razor razorback rbc reaction
reactivation reactivity readability reader readout reaksi realism reality realization realtor realty reamer reaper rear
rearing reasoning reassurance reb rebellion rebrand rebuilding recap recaptcha receding receh receipt receiver
recepient receptionist reciept reciever recipe recipient recklessness reckoning reclining recluse recoding recollection
recompense reconciliation reconnaissance record recorder recounting recourse recovery recreation recruitment
rectification rectifier recto recycling redelivery redevelopment redraw redress redressal reducer reduction reed reef
ref referee reference referendum referral refilling refining reflection reflector reflex refocusing reform refrain
refresher refrigerator refueling refuge refugee refusal regaining regeneration reggae regime regina region registrar
registry regularity regulasi regulating regulation regurgitation rehearing rehearsal reich reimbursement reincarnation
reinforcement reiter rejection rekanan relativity relaxation relegating relentlessness reliance relic reliever religion
religiousness relinquishing reliving reluctance remaking rematch remedy remembering reminder remise remittance removal
remover rencana rendering rendezvous renewal reno renovation rental renter renting reordering rep repairman
repercussions repertoire repetition rephrasing replacement replica replika reply reporter repositioning repository
representation representative reproducibility reproduction reptile reptilian republic republican repurchase reputasi
requirement requisite res resale research researcher reseler resend reshuffle reshuffling residence residency resident
residue resin resistance resister resolution resonance resonator resourcefulness respect respecter responder response
responsibility responsiveness rester restitution restlessness restraint restriction resubscribe resume retailer
retailing retainer retaking rete retention retentiveness rethread retina retiree retraction retraining retreated
retribution retrieval retro retrospect retrospective retweet reunion revelation revenge revenue reverb reverend
reversal reversibility reverting revising revision revival revolt revolution revolver rewording rewriting rex rezeky
rhetoric rho rhyme rhythm rib ribbon richmond richness rickenbacker rico riddance ridiculousness riding riff rifle rift
rig righteousness rightness rigidity rigors rilievo rill rime rincian rindu ringer ringtone rink rinsing rio riot
ripening ripoff ripple rise rite ritual rivalry river riviera rizki rizky rizz road roadblock roadie roadmap roadside
roaring robbery robbins robert robin robustness rockabilly rocker rocket rodent rodeo rogue roku role roleplaying
rollback roller rollo rollout rollover rom romania romanian romanticism rome romeo ron rood roof roofing rook rookie
room roommate roomy rooster root rooter rooting rope rosa rosewood rosin ross roster roswell rotation rote rotting
rotundity roughness rounder rounding roundness roundup routine rover roving row royale royalty rubber rubbing rubric
ruby ruck rudeness ruf ruff rug rugby ruggedness ruiner rule ruler ruling rumble rumbling rummy rumor rumours runaround
rundown runner rupay ruse rush rushing russell russia rusting rustling ruth ruthlessness ryt saale sabah saber sabine
sable sabotage sacco sack sacking sacramento saddam saddle safebox safekeeping sage saham sahara sailing saingan saint
sake saki salaam salary sale salesman salesperson salim salinan salish saliva sally salon saloon salt salting salvador
salve salvo sam samba sambel sameness sami sample sampler sampling samson samuel sanaa sanctity sand sandbox sander
sandpaper sangay sansamp sanskrit santa santander santos sapling sarah sarcasm saree sas sass sassing sastra satan
satanism satelit satellite satin satpam satuan saturation saudi savageness savior saviour savouring sax saxophone
sayonara scaffolding scalability scaling scamer scandal scaner scanner scape scarcity scenario scene scenery scent
sceptic scepticism schecter scheme schism schlep schmidt schmuck schoenberg scholar scholarship school schooling schubb
schweiz scientist scoffing scolding scooter scope score scoreboard scorer scoring scotland scott scottish scouring
scouting scrabble scrap scraping scratchcard scratchiness scratching scree screeching screening screenlock screw
screwdriver screwing script scrivener scrotum scrubbing scrutiny sculpture scum scumbag sdcard seafarer seagull sealant
sealer sealing seam seaman seance seaport seatbelt seattle seaweed seb sebalik sebenar sebener sebisa secondo secrecy
secretary sect secularism sedan seed seedbed seedling seeker seer segment segmentation segregation seiko seine sejati
sejenis sekira selangor selanjut selebih selector seles self selfie selfishness sellout selma semblance sembuh seminar
sender senegal senggang sennheiser senor sensation sensationalism sensationalist sensibility sensing sensitivity sensor
sentence sentimentality senyum separator separo separuh sepatu sequel sequence sequencer seraph serbia serbian serbu
serenity serialism series serif serotonin serra serval servant serviceability servicing sesame sesend session seta
setback seth setidak setoran sett setter settingan settling seumpama severance severing severity sewa sewer sewing
sexism sexist sexploitation sexuality seymour shack shading shadowing shaft shah shaker shakespeare shaking shakti
shallowness sham shambling shamelessness shampoo shan shankar shape shaper shaping shareholders shareware shari shariah
sharit shark sharper sharpie sharpness shaving shaw shawarma shawn shear shearing shebang shedding sheep sheeple sheet
sheetrock sheikh shelf shell sheller shelling shelter shem shenanigans shepherd sheraton sherman shield shielding
shifter shill shim shipbuilding shipper shiraz shirking shirt shite shiv shocker shockmount shoe shoelace shoestring
sholat shona shook shoopefood shooting shootout shopaholic shopeefood shopeepay shopefood shopepay shopkeeper
shoplifting shoppefood shopper shore shortage shortcoming shortcut shortfall shortlist shortness shot shotgun shoulder
shouting showdown shower showman showroom showstopper shrieking shrilling shrillness shrinking shubb shucks shuffling
shunning shutter siam sibling sicily sida sidebar sidekick sideline sidewalk siding sierra sifat sifting sight
sightseeing sigma signaler signaling signature significance signified sika silhouette silicon silicone silk sill
silliness silo silverware sim similarity simile simon simplicity simplification simpson simulation simulator sinfulness
singer singleness singularity sinhala sinking sinning sinopsis siphon sipil sirius sis sissy sitar site sitta sitter
sizing skate skateboard skateboarding skating skeptic skepticism sketch sketchbook ski skill skimming skin skinner
skirmish skirt skulking skull sky skydiving skylight skyline skyrocket slab slacking slackness slag slain slander
slapback slave slavic slayer slaying sleaze sled sleeve slice slicing slicker slickness slider slideshow slinging
slipknot slippage slit slob slogan sloganeering sloop slope slot sloth slovakia slovenia slovenian slowdown slowing
slowness sls sludge smallness smartpay smartwatch smashing smear smell smelling smile smiley smith smoke smokehouse
smoking smoothie smoothness smudge smut snake snap snapchat snapdragon snapscore snapshot snapstreaks snare snark
sniffer snip sniper sniveling snob snooze snoring snot snout snow snowflake snp soaking soap sobbing soccer sociability
socialising socialism socialist sociality socializer socializing society sociopath sock socket soda sodara sofa
softener softening softness soh sol soldering soldier soldiering sole solemnity solicitation solidarity solidity
solipsism solitaire soloist solvent solver soma somali somalia somatotropin somersaulting somme sonar song songwriter
sonny sonority sophistication soprano sorority sorter sortie sorting sos sot sou soul soulmate soundboard soundbox
soundhole soundman soundstage soundtrack source southernism sovtek spa spaceship spaciousness spade spain spammer
spanish spanking spare sparer spark spatiality spaylater speakerphone spec specialist speciality specialty specie
specification specificity specimen speck spectraflex spectrum speculation speechlessness speeding speedup spelling
spelt spender spending sperm spesifikasi spice spike spine spinnability spinner spirit spirituality spitting splashing
splatter splicing splintering splitter splurge spoiler spoiling sponge sponsorship spontaneity spoof spouse sprawling
spray spraying spreadsheet spree sprig springiness sprite sputtering spying squad squatting squeezer squeezing squier
squire ssa sss stabilitas stability stabilization stabilizer stack stadium staginess staging staining stainless
staircase stairs stairway stakeholder stalin stalker stalking stall stalling stamina stance standalone standard stander
standout standpoint staple starcaster stardust starr starter startup stash state statement station stationery statistic
statue stead steakhouse stealer stealth steaminess steed steering steinberg steinway stella stem stench stephen stepson
stevens stewart sth sticker stickiness stickler stiffening stiffness stifling stigma stiker stile stillness stimulus
stirring stitch stitching stm stocking stoic stoicism stomach stone stoner stonewalling stool stopper stopwatch
storefront storey storm story storyline stove stradivarius straightforwardness strain straining strait strand
strangeness stranger strangling strap straplock straplok strat strategi strategy stratocaster straw streamer street
strength stress stretch stretchiness stretching stricter strictness strike string stringer strip stripe striping
stripping striving strobe stroke stroking stroll stroller structure struggle struktur strymon stub stubbornness student
studio study stuffer stumping stunt stupidity style stylus styrofoam subbing subdirectory subdivision subject
subjectivity subline submarine submersible submission subscriber subsidi subsidiaries substitute substitution subtlety
subtotal subtraction suburb subway subwoofer success succession successor sucker sucking suction sudan suddenness
sudoku sudut suede suer sufferer suicide suisse suitability suitcase suiting sukur sulfur sulla sum summary sumo sun
sunburst sung sunglasses sunlight sunna sunnah sunshine superficiality superiority superlative superlike superman
supermarket supernaturalism supernova superstar supervision supervisor supplement suppleness supplier supplying
supporter suppression suppressor supremacist sura surety surface surfacing surfboard surfing surga surgeon surgery
surname surplus surrealism surveillance survey surveying surveyor surya susa suspicion sustainability sustainer susu
swag swahili swami swamp swathing swearing sweat sweating sweden sweepstakes sweetheart sweetie sweetness swerving
swiftness swimming swimwear swinging swiss switcher switzerland sword syllabicity syllable syllabus symbol symbolism
sympathy synchro synchronising syndicate syndrome synergism synonyms syntax synth synthesizer syringe syukur taal tab
table tableau tablet tabletop tabloid tach tacking tacoma tact tactic tagalog tagline tahapan tail tailgate tailoring
tailpiece taiwan tajik takamine takedown takeover taker takin tale talent talker talkie talktime tally tam tammy
tampering tanam tandem tanggepan tangle tank tanner tanzania tapa tape taping taptale tara tardiness tare target tariff
tartar tascam task tasso tastiness tasting tatar tate tati tattoo tavern taw tax tay taylor teacher teak teal teamwork
tearing teaser teasing tec techie technician technique techno technology ted teddy tee teenager teeth teething tehran
teju teknis teknisi tele telecast telecaster telecasting telecom telecommunication telegraph telemarketing telemetry
telephone television teller telly temerity temp temperature temple temptation tempuh tenacity tenancy tenant tendency
tenderness tending tenet tenggang tenia tennis tenor tent tenter tenting tera terbit terengganu term terminology
termite terrace terrain terrier territory terrorism terrorist terrycloth tertib testament tester testimony texas text
textbook texture thailand thane thawing thb thea theater theatre theft theme theory therapist therapy thermometer
thermoplastic thesis thickness thievery thinker thinness thinning thistle thm thomas thompson thorn thoroughness
thoughtfulness thrashing thread threader threshing thrift thriller throat throbbing throne throttle throttling
throughput throwaway throwback thug thumb thumbnail thumbscrew thumping thunder thunk tiber ticker ticking tickling
ticktock tide tiffany tiger tightening tike tiktoker tikus tile timbre timbul timeframe timeline timeliness timer
timestamp timetable timing tin tine tint tipi tipper tire tissue titan titanium titi title titre tlc tnt toad toby todd
toddler tody toe toga toggle togo toilet toke tokio tokyo tolerance toller tombak tome tonality tone toner tongue tool
toolbar toolbox toon toontrack toot tooth toothbrush toothpick topi topic topper tor torch tore toronto torpedo torque
torrent tortex tortoise tory tosh tote touchpad toughness tour tourism tourist tournament tow towel toweling toy toying
toyota tracing tract traction trad trademark tradeoff trader tradition traditionalism traffic tragedy trailer trailing
train trainee trainer trainwreck trait traitor trajectory trampling tranche tranquility transcript transcription
transducer transferan transformation transformer transgression transisi transistor transition translater translation
translator transmission transmitter transmitting transparency transporter transvestitism trap trapping traveler
traveller travesty trawl tray treason treasure treatment tree trek tremor trend tress trf trh trial tribe tribute trick
trickery tricycle trifling trigger trilling trilogy trimming trip tripling tripod tristan triton trivia triviality
trobel trojan troll trolley trolling trombone troop tropes trophy troublemaker troubleshooter trough trousers trove
truck trucker trucking truncation trunk trustee trustworthiness trusty truth truthfulness tryout trypophobia tsa tsh
tsunami tswana tub tuba tube tubescreamer tubing tucker tucket tuff tuition tumbling tummy tun tuner tung tuning tup
turd turf turing turkey turki turkmen turner turnoff turntable turquoise turtle tusq tutorial tutu tweed tweet tweeter
twister twisting twit tying tyler typewriter typewriting typo tyr tyrant tyre tyson uca ufo uganda ugandan ugliness
uiux uke ukelele ukraine ukrainian ukranian ukulele ull ultex ultima ultimatum ulysses umber umbilical umbrella umid
ump umpan unambiguity unavailability unawareness uncertainty uncle unconfessed underbelly underling underside
understanding understatement undertaking underwear underworld undian undoing unduhan unfairness unfolding unfriend
unicorn uniform uniformity unik uniqueness universality universe university univibe unloading unpredictability
unrealism unreality unreliability unresponsiveness unselfconsciousness unselfishness unsend unsteadiness unsur
untimeliness unwillingness upbringing updatean updation upkeep uplifting uppp uprising upsell upside upstart uptick
uptown urgensi urging url urutan usa usability usefulness uselessness username usia ussr utah ute utensil utilisation
utility utilization utopia utopianism utu uuh uut uzbek uzbekistan vacationing vaccinating vaccination vaccine
vagueness vagus vale valentine valerian valet vali validation validity valley valor valuation valve valvetronix vampire
vancouver vandalism vanessa vanishing vapor variability variance variant variasi variation varna vas vaseline vat vault
vector vedio veering veery vehicle vein vellum velum velvet velveteen vender vendetta vending vendor venezuela
vengeance venice venn venom vent venting venue veracity verb verbiage verbzilla verdict vermin veronica veronika
versatility verse versed verso vessel vet veteran viability vial vibrancy vibration vibrato vice vicinity victim victor
victoria victory videocall vienne vietnamese viewer viewership viewpoint vigilantism viking vileness villa village
villain villainess vine vinyl viola violation violence violet violin violinist vip viper virgin virginia virtue virus
visage viscosity vise visibility vision visionary visitor vista visualisation visualiser vitality vitamin vitriol viva
vividness vivosmart vocabulary vocalist voice voicemail voicing voiding volatility volition volta voltage vomiting
voodoo voting vouchee vox voyage voyager vulgarity wading wage wagon wailing waist waistline waitlist waiver
wakefulness waking walker wall wallah waller wallpaper wally walmart walrus wand waning wannabe ward wardrobe ware
warehouse warehousing warlock warmer warmongering warmth warning warping warrior washburn washer washing washington
washroom wastage wasteland waster watcher watchlist water watering watermark waterproofing watershed wattage wave
waveform wavering wax waxing wayne wayside weakening weakling weaknesses weaning weapon wearable weasel weather web
webb webbing webcam webmaster webpage wedding wedgie weed wei weightlessness weirdness weirdo welcher welfare
wellspring werewolf wether wetting whammy whatnot whatsapp whatsup wheel wheeler whelp whereabouts whiff whin whipping
whirlwind whirring whispering whistling whiteness whitening wholesomeness wick wickedness wicker wideness widening
width wikipedia wilder wildfire wildlife wile wilkinson willingness wilson winch wind windbreaker winder windings
window windscreen wingman winner wire wiring wisconsin wisdom witch withe withholding wiz wizard wlan wok wold wolf
wonderfulness wood woodgraining woodiness woodshed woodworking woof woofer wool wording workaholic workaround workbench
worker workflow workhorse workmanship workout workplace workshop workspace workstation worktable worm worsening worship
worsted worthiness worthlessness wrapper wrapping wrecking wrestling wright wrist writer writing wrongdoing wtv wuhan
www wye wyoming xavier xenyx xerox xhosa xyz yafo yahi yale yana yank yarn yelling yelping yeti yew yiddish yoga yogi
yoke yorkshire yoruba youngster youth yukon yuppie yurt zakat zambia zambian zanzibar zealand zee zen zeta zimbabwe
zinc zing zinger zionism zionist zipper zodiac zombie zone zoning zoo zucc zulu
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
dasheen decaf dejeuner delicatessen demiglace demitasse dewberry diet dill dinner dolmas dolphinfish dough dragee
drambuie draught dressing drink drinkable drumstick dubonnet duck duckling duff earthnut eatage eclair ecrevisse edam
edda edible eel egg eggfruit eggnog eggplant eggshake elderberry elver emmental emmentaler emmenthal emmenthaler
enchilada endive ensilage entrecote entremets escallop escargot escarole espagnole espresso estragon farfalle farina
fastnacht fatback fedelline feijoa felafel fennel fenugreek fettuccine fettuccini filbert filet fillet finnan finocchio
firewater fishpaste fizz flageolet flan flapcake flapjack flatbread flatbrod flatfish flavorer flavoring flavourer
flavouring flitch flounder flour flummery fondant fondu fondue forage forcemeat fordhooks forequarter foreshank fowl
frangipane frankfurter frappe freestone fricandeau fricassee friedcake frier frijole frittata fritter frosting frumenty
fryer fudge fugu galantine galliano gammon garambulla garbanzo garlic garnish gastronomy gateau gazpacho genip genipap
genoise ghee gherkin giblet gigot gimlet gin ginger gingerbread gingerroot gingersnap glaze glogg gnocchi gobbet goober
goody goose gooseberry gorgonzola gouda goulash granola grape grapefruit grappa grasshopper gravy greengage grenadine
griddlecake grinder grissino grist groats grog groundnut grouper grouse gruel gruyere guacamole guanabana guava gulyas
gum gumdrop gyro hackberry haddock haggis hake halibut hallah hamburger hardbake hardtack hare haricot hash haslet
hazelnut headcheese hen herb herbal herring highball hindquarter hindshank hoagie hoagy hock hoecake hollandaise
homebrew hominy hommos honey honeydew hooch hootch horehound horseflesh horsemeat horseradish hotcake hotpot hoummos
huckleberry huitre humous hushpuppy hydromel hyson hyssop icaco icecream ilama inebriant ingesta intermixture
intoxicant jaboticaba jackfruit jalapeno jambalaya jambon jawbreaker jello jelly jellyroll johnnycake jonathan jook
juice jujube julep julienne jumbal juneberry junket kabob kahlua kail kasha kava kavakava kedgeree ketchup ketembilla
kibble kickshaw kingfish kipper kirsch kishke kitambilla kitembilla kiwi knackwurst knish knockwurst kohlrabi koumiss
kumis kummel kumquat kvass lacing ladyfinger lambchop langouste langoustine lansa lansat lanseh lanset lard larder
lasagna lasagne latke latte leechee leek legume lekvar lemon lemonade lentil libation lichee lichi licorice
liebfraumilch liederkranz limburger limeade limpa limpet lingcod lingonberry linguica linguine linguini liqueur liquor
liquorice litchee litchi littleneck liverwurst loaf loblolly lobscouse lobscuse loganberry loin lollipop longanberry
loquat lovage lozenge lunch luncheon lutefisk lutfisk lychee macaroon macedoine mackerel maconnais macoun madrilene
mahimahi malmsey malt malted mamey mammee mango mangosteen manicotti manna manzanilla marang maraschino marbling marc
marchpane margarine margarita marge marinade marinara marjoram marmalade marmite marrowbone marsala marshmallow martini
marzipan mascarpone matelote matzah matzo matzoh mayo mayonnaise mcintosh meatball meatloaf medlar medoc melon meringue
merlot mescal metheglin milkshake millet milt mimosa mince mincemeat minestrone miso mix molasses mombin monggo
monkfish monstera montrachet moong morello moselle mostaccioli moussaka mousse mouton mozzarella msg mudcat muenster
muesli muffin mulberry mullet mulligan mulligatawny multivitamin munchener mung munggo murphy muscadel muscadelle
muscadet muscadine muscat muscatel muskellunge muskmelon mussel mustard mutton nantua nasturtium nectarine negus
nesselrode nightcap nipa nosh nougat nourishment nutmeg nutriment oat oatcake oatmeal octoberfest octopus oenomel offal
okra oktoberfest oleo oleomargarine omelet omelette onion oolong orangeade oregano oreo orzo ouzo ovalbumin oxheart
pablum pabulum paella pandowdy panfish panocha panoche papaw papaya paprika parmesan parsley parsnip partridge pastil
pastille pastrami pasturage pate patty pawpaw peach pear pearmain pecan pekoe pemican pemmican penne penoche penuche
pepper peppercorn peppermint pepperoni pepsi perishable periwinkle pernod persimmon pesto petfood pfannkuchen pheasant
philter philtre phyllo piccalilli pickerel pickle pieplant pignolia pigswill pigwash pigweed pilaf pilaff pilau pilaw
pilchard pilsener pilsner pimento pimiento pineapple pinole pippin pirogi piroshki pirozhki pistachio pita pitahaya
plaice plantain plonk plumcot poivrade polenta polony pomegranate pomelo pompano pone popcorn popover popsicle porc
porcupines porgy porkchop porkholt porridge porterhouse posset postum potable potage potation potato poteen potherb
potion potluck potpie pottage poulet poulette poultry praline prawn premix pretzel profiterole prosciutto provender
prune pruno pud pudding puffer pufferfish pulasan pulassan pullet pulque pumpernickel pumpkin puree purloo quaff
quahaug quahog quail quandang quantong quesadilla quince rabbit radicchio radish ragout raisin raita rambotan rambutan
ramekin ramequin rarebit raspberry ratafee ratafia ratatouille ration ravigote ravigotte ravioli rechauffe redfish
refection refreshment repast retsina rhenish rhubarb ribier rickey ricotta riesling rigatoni rijstafel rijstaffel
rijsttaffel rind rioja risotto rissole rockfish roe rollmops romaine roquefort rose rosefish rosemary rotgut roughage
roulade roux rue rugelach ruggelach rugulah rum rump rusk rutabaga rye sabayon saccharin saffron sailfish salami salmi
salsa salsify saltine sambuca samosa sangaree sangria sapodilla sapota sapote sapsago sardine sarsaparilla sassafras
satsuma sauerbraten sauerkraut sausage sauterne savarin saveloy sazerac scallion scallopine scallopini scampi scampo
schnaps schnecken schnitzel schrod scollop scone scorzonera scouse scrapple scrod scrumpy scup scuppernong seasoning
seckel seedcake seltzer semolina serviceberry shad shadberry shaddock shallot shandy shandygaff shank shebeen shellfish
sherbert sherbet sherry shortbread shortcake shortening sidecar silage sillabub simnel sinker sirloin sirup skilly slaw
sling slivovitz sloe slumgullion smelt smitane snack snail snowball soave sockeye soochong sorb sorbet sorghum soubise
souchong souffle sourball soursop souvlaki souvlakia sowbelly soya soybean soymilk spaghetti spaghettini sparerib
sparling spatchcock spiceberry spinach spoilable sprat spritzer sprout spud squab squash squid starches stayman steamer
stilton stinger stockfish stodge stover strawberry streusel strudel stuffing succade succotash suet sugarberry
sugarloaf sugarplum sukiyaki sultana sunchoke sundae sunfish sup sustenance swallow sweetbread sweetener sweetening
sweetmeat sweetsop swill swizzle swordfish syllabub syrup tabbouleh tabooli taffy tagliatelle tahini tamal tamarind
tamarindo tangelo tangerine tapenade tapioca tarragon tartlet tater teaberry teacake teatime tequila teriyaki terrine
tetrazzini thyme tidbit tiffin timbale timothy tipple tiramisu tisane titbit toddy toffee toffy tokay tomalley
tomatillo tomato torte tortellini tortilla tostada tournedos tourtiere treacle trifle tripe troche trout truffle tuck
tuna tunaburger tunny turbot turmeric turnip twinkie ugli vanilla varietal veal veau veg vegetable vegetarianism veggie
veloute velveeta venison verdicchio vermicelli vermouth viand vichyssoise victual vinaigrette vinegar vino vodka
volaille vouvray waldmeister walnut wasabi wassail watercress watermelon weakfish weenie weissbier weizenbier
weizenbock wheat wheatflake whelk whiskey whisky whitebait whitefish whiting whortleberry wienerwurst wildfowl windfall
winesap winkle wintergreen witloof wonton worcestershire yam yoghourt yoghurt yogurt yolk yquem zabaglione zep
zinfandel ziti zucchini zwieback
`;

export const NOT_THINGS: string = `
a aa aaa aabutin aadar aaega aagaya aah aap aapane aapka aapke aapki aapko aapse aarha aasan aasani aata aati aaya aaye
aayega aayegi aayi ab aback abactinal abad abadi abaft abal abala abandon abang abasement abaxial abbas abbasi
abbastanza abbatial abbia abbiamo abbuchung abbuchungen abcd abd abdet abdominal abdul abe abeam abeg aber aberdonian
aberrant aberration abertura abet abeyant abg abgeben abgebucht abgegeben abgelaufen abgelehnt abgemeldet abgerechnet
abgeschlossen abgezogen abh abhay abheben abhebungen abhi abhilfe abhishek abhitak abhor abhorrent abi abide abient
abierta abierto abisheik abisin abisss abissss abit abject abjection abke ablaze able ablesen ablesung ableton abloom
ablutionary abng abnormal abo aboard abolitionary abomasal abonnement abonnementen aborad aboral aboriginal abort abou
abound about above aboveboard aboveground abra abran abranchial abranchiate abrasion abre abreast abrechnung abren abri
abridge abrindo abrir abrirla abrirme abro abroach abroad abrogate abrufen abrupt abrí abscess abschlag abschlagscheck
abschlagszahlung abschlagszahlungen abschließen abschläge abschlägen absence absenden absent absicht absolument absolut
absolutamente absolute absolutely absoluter absolve absolvitory absorb absorbefacient abspeichern abstain abstand
abstract abstruse absurd absurdo abt abteilung abu abubakar abuela abundant abuse abusive abusivo abusé abut abuzz
abwicklung aby abysmal abyssal abzuschließen ac acaba acabe acabo academy acak acakan acanthoid acapnial acara acaudal
acaudate acaulescent acaunt accede acceder accedere accelerando accelerate acceleratory accentual accentuate accept
acceptable acceptant accepted accepter accepting accepté acces accesar acceso accessed accessible accessing accessional
accessoires accessorial accessory accettata accidental accidentally accipitrine acclaim acclimate accnt accommodate
accommodational accomodate accompany accomplish accont accord accordant according accordingly accost accoun accountable
accountand accout accredit accretionary accross accrue acculturate acculturational accumbent accumulate accurate
accurately accurst accusatorial accusatory accuse accustom accès accéder ace aceh acellular aceng acepta aceptada
aceptado aceptan aceptar acerate acerb acerca acerose acervate acess acessar acesso acetabular acetonemia acetose ach
acha achat achcha achchi ache achei acheivement achenial acheronian acheter acheté achetée achi achieve acho achy
acicular aciculate acidulent acinar acinose acknowledge acknowledgement acknowledgment aclaraciones aclaración
acneiform acnt acold acontece acontecendo acount acquaint acquiesce acquiescence acquiescent acquire acquired acquisti
acquisto acquit acre acrid acropetal across acsses actif actinal acting actinomycetal activa activación activado
activar activarla activate activated activating activation active actively activer activites activitypub activité
activé activée actual actualice actualiza actualizacion actualizaciones actualización actualizada actualizado
actualizar actualização actualizo actualizó actually actualmente actuarial actuate actuellement acuate acuerdo acuh
aculeate acurate acute ada adaan adab adagio adahal adain adakah adakan adalagi adamant adamantine adapt adaptational
adaptée adar adarsh adaxial adays add addario addebiti added addicted addicting addiction addictive adding addirittura
additional additionally addressed adducent addy ade adecuado adehh adelante adelanto adem ademas además adenoidal
adenoma adept adequate adesso adha adhar adhd adhere adhesion adi adient adik adil adipoli adipose adiós adjacent
adjectival adjoin adjourn adjudicatory adjuratory adjusment adjust adjustable adjusted adjusting adjuvant adl adlh adm
admind administer administracion administrar administrasi administro admint adminya admiration admire admit admix
admonitory adnan adnate adnexal adoii adolescence adolescent adopt adorable adore adorn adoro adoré adquirir adrenal
adress adresse adrift adroit adscript adsorb adu aduh aduhai adui aduk adukan adulatory adulterine adulthood adust adv
advance advanced adventitial adventuresome adverbial adverse advertent advertise advertised advertisments advise
advised advocate adware adzan ae aecial aelah aeonian aep aeriform aesa aeschylean aesculapian aesthetic aestival af
afar afeard afebrile afecta afer afew affaire affan affect affected affecting affection affectional affectionate
afferent affichage affiche afficher affiché affichée affidabile affiliate affiliation affiliator affinal affine affirm
affirmatory affix affixal affixial affliate affluence afford affordable afield afiliate afin afire afk aflame aflare
aflicker aflikasi afloat aflutter afoot aforesaid aforethought afoul afraid afresh africa african afsar aft aftab afte
after afterall afterlife aftermarket aftermost afternoon aftersales afterward aftr afyer afzal aga agad again against
agak agama agan agape agar agatha agaya agaze agelong agen agente agential ager aggiornamenti aggiornamento aggiungere
aggiunta agglomerate aggravate aggravating aggravation aggregate aggregator aggressive aghast agi agian agil agile agin
agitate agitation agk agleam agli aglitter aglow ago agoda agog agonadal agonal agone agony agood agora agosto agr
agrada agradece agradecer agradecería agradecido agradezco agrarian agree agreed agregar agregaran agresif agricultural
aground agréablement ague agung agus agusto agustus agya ah ahad ahe ahead ahi ahir ahli ahmad ahnung ahold ahora
ahorita ahorrar ahorro ahorse ahorseback ahí aid aider aidez aight aih aik ailleurs ailment aim aime aimé ain ainda
ainsi aint airborne airlike airpods airsick airsoft airte airtel airtight airworthy airy ais aisa aisha aisi ait aj aja
ajah ajak ajar ajarin ajay aje ajeeb ajg ajh ajha aji ajib ajig ajit ajouter ajuan ajuda ajudar ajudou ajuin ajukan
ajustes ak aka akai akal akala akalan akali akan akash akbar akdam ake akg akh akhir akhirat akhiri akhirnya akhrnya
aki akibat akimbo akin akir akirnya akn ako akomodasi akon akong akrab aksesibel aksesoris aksi aksyon akte aktf akti
aktien aktif aktifasi aktifin aktifitas aktifkan aktip aktipin aktipitas aktiv aktivieren aktivitas aktual
aktualisieren aktualisiert aktualisierung aktuell aktuelle aktuellen aku akudo akui akuisisi akulaku akum akumulasi
akuntabel akurasi akurat akuratan akward akzeptabel akzeptiert al ala alabastrine alag alah alahai alaikum alak alakh
alam alama alami alamin alamt alan alang alangkah alao alar alarme alary alasa alasan alasanya alat alate alawa alaways
alay albeit albescent albigensian albinal albo alcalescent alchemy alcun alcuna alcune alcuni aldo aleatory alee
alemania alemán alert alertes alesan alesanya alfa alfagift alfamidi alfie alfresco alg algal algerian algid algo
algoid alguien algum alguma algun alguna alguno alguém algún alhamdulilah alhamdulillah alhasil alhmdllah alhmdllh
alhmdulilah alhmdulillah ali alias alibaba alice alien alienate alienation aliexpress aliform alight align alih alihkan
alikasi alike alimental alimentary aline aliquot alittle alive alkalescent alkaline alkaloidal alkhamdulillah alkohol
all alla allah allait allantoid allargando alle alleen allege allegiant allegretto allegro allein alleine allem
allemaal allemand aller allerdings allergy allerletzte alleviate alleviatory allez allgemein alliance allo allocate
alloh allora allot allover allow allowed allowence allowing allude allumé alluvial allí almat almeno almost almt aloft
alok alon alone along alongside aloo aloof alors alot aloud alow alpestrine alpikasi alpine alpukat alr alrady alrdy
already alredy alright als alsa alsan also alt alta altamente alte alteast alten alter alterar alternate alternatif
alternativa altho although altijd altissimo altitudinal altogether altra altre altri altricial altrimenti altro alular
aluminum alur alus alveolar alveolate alvin alvine alwar alwasy alway alwayes always alwys alzheimers aléatoire além am
ama amabilidad amables amain amal amalgamate aman amana amanah amanan amang amanh amar amaranthine amass amat amatir
amatiran amatory amaze amazed amazement amazin amazing amazingly amazinh amazon amazone ambagal ambas ambassadorial
amber ambient ambigu ambik ambil ambilin ambilis ambition ambivalence ambivalent amble ambon ambrosial ambrosian
ambulacral ambulant ambulatory amburadul ambyar amc amd ame ameban ameboid amei amelia ameliorate amelioratory amend
amendatory amendment amenorrheal amenorrhoeal america american amerika amethystine amezing amfani amg ami amici amico
amidship amidst amien amiga amigable amik amin amiss amit ammino ammoniacal amn amo amoeban amoeboid amok amole among
amongst amont amort amour amout amp ampangit ampas ampe amphiprostylar amphiprostyle amphistylar ampir ample
ampliamente amplify amplikasi amplitube amplug ampota ampt ampullar ampullary ampun amputa amputate amr ams amt amuck
amusant amuse amusement amy amygdaliform amygdaline amygdaloidal amyloidal amz amélioration améliorer amélioré an
anaclinal anaesthesia anak anal analisis analog analyse analyze ananta anaphrodisiac anaplasmosis anarchy anbieter
anbietern ancam ancaman ancer ancestral anche anchor ancien ancienne ancient ancillary ancora ancur and anda andaba
andai andal andalan andali andalin andalkan andalusian andami andante andantino andar andare andauernd andean andelin
ander andere anderen anderer andhra andi andorid andra andre andrea andriod andro andun andy andyan ane anecdotal aneh
anek aneka anemia aneuploid aneurismal aneurysmal anew anf anfang anfangen anfordern anforderungen anfrage anfragen ang
angaben angat angeben angeblich angebot angebote angeboten angefordert angegeben angeht angeklickt angekommen angelegt
angeles angemeldet angenommen angepasst anger angerufen angeschrieben anget angezeigt anggap anggaran anggep anggota
angie angin anginal anginose angka angkat angkatan angkot angkut angkutan anglais angle anglican anglophilia angreji
angry angst angsuran anguine angular angus anh aniaya anile anim animal animate animated animation aniyah anj anjai
anjali anjan anjay anjeng anjg anjingg anjink anjir anjr ank ankit ankur ankush anlegen anliegen anmelde anmeldedaten
anmelden anmeldet anmeldung anna annelidan annexal annexational annihilate anniversary annonces annotate announce annoy
annoyance annoyed annoying annual annuale annular annulate annum annunciatory année ano anodal anomie anon anong
anoperineal anorectal anorexia another anout anpadh anpassen anpassung anruf anrufe anrufen anruft ansari anscheinend
anschließen anschreiben ansehen anserine ansh anshu anshul ansich ansicht ansonsten ansprechend anstatt ansuran
answered answering antagal antar antara antaraja antaran antay antebellum antecubital antediluvial antek antemeridian
antemortem antenatal antennal antennary antenuptial antepartum anter anteraja anterior anteriormente anterograde
antheral antheridial anthrax anthropoidal anti antiapartheid antiauthoritarian antiblack anticancer anticipate
anticipation anticipatory anticlinal antics antidotal antimonial antiparallel antipathy antipersonnel antiphonal
antipodean antipollution antiquarian antique antisatellite antisipasi antisocial antisubmarine antitank antithesis
antithyroid antitrust antitumor antitumour antonio antr antrorse antsy antusias antwort antworten antérieure anu anual
anular anuncian anuncios anung anurag anw anwar anwendung anxiety any anya anyare anyday anyep anyhow anymore anyplace
anytime anyway anywhere anywho anz anzeige anzeigen anzubieten anzumelden anzupassen ao aol aolikasi aon aop aortal aos
août ap apa apaan apaansi apabila apace apacoba apah apahal apain apak apaka apakah apakan apalagi apalg apalgi apalh
apalikasi apan aparat aparece aparecen aparelho aparezca apart apartado aparte apasal apasi apasih apat apbn ape apek
apelike apenas aperta aperto apertura apesar aphrodisiacal api apian apiarian apiculate apicultural apiece apik apikasi
apilikasi apka apkasi apke apki apkikasi apklikasi apko apl aplacental aplagi aplg aplgi apli apliaksi aplicacion
aplicaciones aplicación aplicar aplication aplicativo aplicação aplicație aplikaai aplikacija aplikacja aplikacji
aplikadi aplikas aplikasih aplikasine aplikasinnya aplikasix aplikask aplikaso aplikator apliksi aplilasi aplk aplkasi
aplksi apload aplod aploud aplukasi apna apne apni apo apocrine apocryphal apodal apogean apogee apologize apophyseal
apoplectiform apoplectoid apotek apothecial apoyo appairage appalling apparaît appareil apparemment apparent apparently
apparitional appas appealing appear appeared appearing appease appel appellate appen appena append appendant
appendicular apper appetent appetite appgallery appication applaud apple appletv appli applicable applicatory
applicazione applied applikasinya applock apply applying appoint apporter apportion apposite appositional appreciate
appreciated apprehend apprehension apprendre appriciate approach approbatory appropriate approve approved approx
approximate approximately apprécié appsnya appun appurtenant appy appz apr apre aprendan aprender aprendido aprendiendo
aprendizado aprendizaje aprendo apresiasi apri april aprire apro apropos aproval aprove aprovechar aprox
aproximadamente aproximação après aps apsidal apt apteral aptitudinal apun apuros apus após aq aqng aqu aquacultural
aqui aquicultural aquiline aquire aqun aquos aquí ar arabi arabic arachnidian arah araha arahan arahin arahkan aral
araneidal araneidan araw arbaj arbeit arbeite arbeiten arbeitet arbitral arbitrary arbitrate arbitrational arborary
arboreal arborescent arboresque arboriform arcane arch archaean archdiocesan archducal archegonial archegoniate
archepiscopal archesporial archetypal archidiaconal archiepiscopal architectural archival archivos arciform arco
arcuate ardent ardor are areal aren arena arent areolar areolate arey argh argo argue argumen arha ari arid ariel arif
aright arillate ariose arises aristotelian aritel arjun armillary armlike armorial armutszeugnis arnaque aro arogan
aroland arose around arouse arraign arrange arrant arrears arreglar arreglaron arreglen arriba arriesguen arriva
arrivano arrivare arrivata arrivato arrive arrived arriverà arriving arrivé arrière arrogant arrogate arruinaron arrêt
arrête arte artefactual artel arterial arteriolar arteriolosclerosis artesian arthritis arthropodal arthropodan
arthurian arti artian articular articulary articulate articulatory artifact artifactual artificial artikel artinya arty
arun arus arvind arya aryan as asa asad asal asalamualaikum asalan asam asan asani asap asar asat asawa asb ascend
ascendancy ascensional ascertain asco ascribe ase asea asem aseptan asexual asf ashamed ashen ashneer ashok ashore ashy
asi asia asian aside asif asih asik asin asinine asisten asistencia ask askance askant askari asked askew askin asking
aslam aslant asleep asli aslo aslope asm asmr asn asocial asom asome aspal aspectos aspectual aspettando aspettare
aspettavo aspetti aspetto aspirasi aspire asquint assail assalamu assalamualaikum assassinate assemble assentient
assert assess assez assicurazione assign assigned assim assimilate assimilatory assinatura assist assistenza assistir
assit associate associated associational associatory associer associée assolutamente assoluto assonant assume assumed
assuming assure assured assurgent asta astaga astagfirullah astaghfirullah asterismal astern asternal asteroidal asthma
astir astomatal astonishment astound astraddle astragalar astral astray astride astringent astro astu astute astylar
asu asumsi asunder asw aswell aswm aswome asyik asynchrony así at ata atak atall atasan atasi atasin atau ataw atay atc
ate atencion atención atende atendente atendido atendieron atendimento atendió atension atento ath ather athirst
athwart ati atienden atik atilt atka atl atlast atleast atmos ato atome atonal atone atop atora através atrial atribut
atrioventricular atrip atrocious atrophy atrás ats attach attached attaching attachment attack attain atteindre attemp
attempted attempting attend attendre attendu attente attentional attenuate attenzione attesa attitudinal attiva
attivare attivato attivazione attivo attract attractive attraverso attribute attritional attuale attualmente attune atu
atualização atuh atur aturan atw aty até au auburn auch auctorial aucun aucune aud audenesque audi audible audit
audition auditory auf aufbau aufforderung aufgebaut aufgebaute aufgefordert aufgegeben aufgelegt aufgenommen
aufgetreten aufgrund aufladen aufruf aufrufen auftritt aug augean augen augment augur august augustan auld aumenta
aumentar aun aung aunque aunthenticator auparavant auper aur aura aurait aural aureate auricular auriculate
auriculoventricular auriform aurora auroral aurorean aus auscultatory ausgaben ausgeloggt ausgereift ausin ausland
ausloggen ausome ausprobiert ausser aussi aussieht aussitôt aussuchen austere australasian australia auswahl auswählen
autacoidal autant autenticación auth authentic authenticate authentication authentification authorial authoritarian
auto autobid autochthonal autodebit autofill autofluorescent autoimmune automate automated automatic automatica
automatically automaticamente automatico automatik automatique automatiquement automatis automatisch automatische
automatonlike automáticamente automático autonomie autonomy autoplay autorisation autoriser autorisé autorizar autosave
autosomal autosweep autre autrement autumn autumnal aux außer außerdem available availble avais avait avaliação avance
avant avantages avanti avanza avanzar avarage avarege avascular ave avec aveces avellan avellane avendo avenge aver
average avere averla averne averse aversion avert avery avesse avete avevo avez avg avi avian avid avifaunal avinash
avirulent avisa aviso avocational avoid avoir avons avrage avrete avril avuncular avuto avviene awa await awak awake
awaken awal awam aware awash awasi awasom awasome away awe aweary aweigh awesom awesome awesomeness awestricken
awestruck awesum awet awful awheel awhile awit awkward awny awok awosem awosome awry awsm awsom awsome awsum aww awy
axa axcha axial axile axillary axis axl axonal axos ay aya ayaga ayah ayan ayant ayaw aye ayega ayer ayo ayok ayoko
ayon ayosin ayseram ayu ayuda ayudado ayudan ayudar ayudarme ayudaron ayude ayudo ayun ayush ayusin ayw az aza azab
azido azimuth azimuthal aziz azo azonal azygos ações añadir año aún b ba baap baarakallahu bab babaan baback babae
babalik babang babayad babayaran babbel babble babelike babget babi bablu babu babysit baca bacaan bacause baccate
bacchanalian bacche baccho bacchon bache bacho bachpan bacillar bacillary bacilliform backed backhand backing backlit
backmost backread backround backseat backstair backstitch backswept backtrack backward bacot bacterial bactericidal
bacterioid bacterioidal bacteroidal baculiform bada badai badal badass badger badh badhiya badi badia badiya badly
badmood badtrip badya bae baek baffle baga bagai bagaiamana bagaiman bagaimana bagaimna bagair bagal bagay bage baget
baggs baggy bagi bagian bagiin bagimana bagitau bago bagong bagt bagu bagua bagud baguhin bagundhi bagus bagusa bagusan
bagusd bagusin bah bahagian bahan bahar baharu bahas bahasa bahat bahaut bahay bahaya bahi bahkan bahot bahru baht bahu
bahut bahuth bahwa bahwasanya bai baik baikan baiki baikin bail bain bait baitha baithe baixa baixei baixo baja bajaj
bajak bajar baje bajo baju bak baka bakal bakalan bakar bakbas bake baket bakit bakmi bakti bakvas bakwas bakwash bal
bala balai balaji balak balanced balanja balasan balasnya balau bald balek baler balesin balesnya bali balik balikin
balikpapan balita balk balky ballads balmy balnce balo baloch baloi balsamy balungos balzacian bambang bamget bamyak
bana banai banal banamex banane banao banata banate banaya banaye banca bancaire bancari bancaria bancario banche banco
bancomat bancomer bancária bancário banda bandar bande bandel bandh bandhan banding bandingin bandingkan bandung
bandwidth bandy bane banet bang bangang bangat banget bangeut bangga bangka bangkai bangke bangkek bangkit bangko
bangkrut bangladesh bangsa bangsad bangsat bangt bangun bangunan bangus banishment banjarmasin banjir banke banken
bankieren bankin banking bankkonto banko bankrupt bankruptcy bankverbindung bankzaken bannerlike banni banorte banque
banregio bansa banta bantal banten banti bantoid bantu bantuan bantuanya bantuin banyaj banyak banyakin banyar banyk
banyuwangi bao bapa bapak baperan baptismal bapuk bara barakallah barakallahu baramg barangay barangkali barangya barat
barata barato baratpe barbad barbar barbate barbellate barbie barclays barcod barcode bardzo bare bareback barebones
barefoot barely bareng barengan barg bargeld barh bari barito barkode barky barmy barng baroda barokah baronial baroque
barqode barren barrow barry barsng baru barua barusan bary barya bas basa basal basd baseborn based baseline basi basic
basically basidial basilar basilary basilican basinal basipetal basique bask basmi bassy bast basta bastante baste
bastos basura basurang bat bata batak batali batam batana batang batao batara batasan batasi batasnya batata batate
bataya bataye bate baten bater batería batesin bathe bathyal batin bato batter batterie batty batu batuan bau baut bawa
bawaan bawah bawak bawal bawasan bawaseer bawat bawdy bawel bawl bayad bayak bayan bayang bayangin bayangkan bayarin
bayarkan bayesian bayi bayr bazir bb bbl bbrapa bbrp bbva bc bca bcause bce bch bcos bcoz bcs bcus bcuse bcuz bcz bda
bday bdhiya bdiya bdo bdoh bdya be bea beacause beacuse beadlike beady beaklike beamy beantragen beantwortet
beantwortung bear bearbeiten bearbeitet bearbeitung beardown bearings beast beat beaten beatifull beatle beaucoup
beautiful beautifully beautify beautyfull beaware bebal beban bebas bebe bebelanja bebenah beberapa beberapakali
beberpa bebohar bebrapa bec became becase becasue becauae becaus because becek bech beckon become becoming becos becose
becouse becoz becuase becus becuse becuz becz beda bedah bedain bedamn bedarf bedfast bedienbar bedienen bedienung
bedingt bedrid bedridden bedrijven bedt bedtime bedug beechen beefier beefy been beenden beendet beep beepcard beery
beethovenian beetle befall befindet befit befog befor before beforehand befriend befuddle beg begadang began begeistert
beget begger begging begimana begin beginers begini beginian beginnen beginnend beginnt begitu begituan bego begok
begotten begründung begtu beguile begun beh behalten behandelt behave behavioral behaviour behavioural behead beheben
behebt behebung behen behind behindhand behoben behold beholden behoove behringer behtar behtarin behtreen behtrin bei
beide beiden beim bein being beispiel bejat bejibun bekam bekannt bekannten bekar bekas bekasi bekerja bekerjasama
bekicot bekijken beklis bekomm bekomme bekommen bekommt beku bekuin bel bela belabor belagu belah belain belaja belajar
belaka belakang belakangan belan belanda belangrijkste belanja belanjaan belanjain belanjan belasan belch bele belgian
beli beliau belibet belie belieferung believe beliin belik belike belit belittle belitung bella bellbottom belle
bellicose belligerent bellissima bellissimo bello bellow belm belnja belom belong below belowground beltlike belu belum
bem bemoan ben benachrichtigung benachrichtigungen benahi benahin benak benang benar benaran bencana benchmark benci
bend benda bende bending bene beneath benedictory beneficent beneficial beneficios bener beneran benerin benevolent
bengaluru bengek benget bengkak bengkel bengong benign benignant benissimo benki benowo benr benson bent bentak bentang
bentar benthal bentuk benutze benutzen benutzerfreundlich benutzt benutzung benvenuto benz benzenoid benötigt bepergian
bequem ber berada beragam berak berakhir beralih berangkat berani berantakan berapa berarti beras berasa berat berate
berati berbagai berbaloi berbau berbayar berbeda berbelanja berbelit berbenah berbicara berbulan berdasarkan berdoa
berdua bereft bereh beres berfungsi bergabung bergerak berguna berhak berharap berhari berhasil berhati berhenti beri
beribu berikan berikutnya berinovasi berisi berisik berjalan berjam berjaya berjualan berkah berkali berkas berkat
berkembang berkendara berkualitas berkurang berlaku berlebihan bermain bermanfaat bermasalah bermutu berpa berpergian
berpihak berpindah bersahabat bersaing bersama bersamaan bersih bersihkan bersyukur bertahan bertahun bertambah
bertanggung bertanya bertele bertransaksi berturut beru berubah berulah berulang berupa berusaha bery bes besar besarin
beschrieben bese beseech beserta beset beshe besi beside besiege besmirch besoin besok besokannya besonders bespaard
bespeak bespoke bespoken besprent besser bessere besserung bestandskunden beste bestehen bestehenden besteht besten
bester bestest besti bestial bestimmt besto bestow bestätigen bestätigt bestätigung besy bet betaald betah betalen
betam betapa betar bete beter bethink betimes betoi betol betrag betray beträge better bettery betul betulin between
betwixt beug beugue beuh beut bevel bevor bewail beware bewerten bewertung bewertungen bewilder bewitch beyond bez beza
bezahlen bezahlt bezug bezüglich bg bgaimana bget bgi bgini bgitu bgmi bgni bgs bgt bgtu bgus bhadia bhadiya bhae bhag
bhagwan bhai bhaiya bhaiyo bhalo bhan bhangar bhar bhara bharape bharat bharath bharathpe bharatpe bharatswipe bhare
bhari bharna bharosa bhart bharthpe bhartiya bhartpe bhasa bhatti bhaut bhe bheek bheem bhej bheja bheje bhejne bhejo
bhejte bhi bhim bhkan bhopal bhot bhout bht bhu bhubaneswar bhul bhut bi bia biaa biannual biar biarin biarkan biasa
biasax biased biaural biauricular biaxal biaxate biaxial bibi bibigay bibili bibit bibliomaniacal bibliothecal
bibliothecarial bicameral bicapsular bicara bice bich bichrome bicipital bicker bicolor bicolour biconcave biconvex
bicornate bicornuate bicuspidate bid bidang bide biden bidentate bidirectional bie biedermeier bien biennial bientôt
bienvenida bienvenue bieten bietet biface bifacial bifid bifilar biflagellate bifocal bifoliate biform bifurcation big
bigad bigay bigeminal bigger biggest bight bigla biglang bigo bigtime bigyan bij bijak bijaksana biji bijli bik bika
bike biki bikin bikinin bila bilabiate bilal bilamana bilan bilang bilangin bilateral bild bildschirm bile bilgy
bilharziasis bili biliary bilinear bilingual bilk bilkul billed billiard billion billionth billow billowy bilng
bilobate bilocular biloculate bima bimanual bimbang bimestrial bimillenial bimodal bimolecular bin bina binabalik
binalik binance binasa binatang binate binaural binawas binawasan binayad binayaran bind bingai binge bingit bingun
bingung bingungin binibigay binigay binigyan binili binnen binocular binomial binominal binta bintang bintangin bintng
binuclear binucleate biodata biologi bioluminescent biometrie biometrik bioskop biovular bipartisan bipartite
bipartizan bipedal bipinnate bipinnatifid bipolar bir biracial biradial birb birch birchen birdie birefringent biriyani
birken birr birth birthday biru bis bisa bisah bisakah bisectional biserrate bisexual bisher bisherigen bislang
bismarckian bismilah bismillah bismuthal bisnes bisnis biso bisogna bisogno bisontine bisschen bist bisu bisulcate
biswas bitang bitch bitchy bite bitte bitten bitter bittersweet bittie bitty bitumenoid bituminoid bivalent bivariate
bivas biyang biyar biyaya bizar bizarre bizonal bizum biết bjir bka bkal bkan bkash bkin bkit bklan bkn bku bkwas bl
bla blab blabby blablabla black blackand blacken blackheart blacklist blackmail blackout blackpink blackscreen
blackstar bladderlike bladdery bladelike blae blah blaja blajar blakangan blame blamed blameworthy blance blanch
blanche blanco bland blangko blanja blank blare blase blaspheme blastemal blastoporal blastular blatant ble bleak
bleary bleat blebby bleh bleibe bleiben bleibt blend bleng bless bleue blew blgnya blh bli blibli blick blight blij
blijkbaar blik blind blinders blink blinking bliss blister blistery blitar blithe blithesome blja blm bln blnja blnjaan
bloat bloated bloatware blob blocage blocat blocca bloccano bloccata bloccato blocco block blockage blocke blocked
blocking blocky blok blom blond bloodguilty bloodshot bloodthirsty bloody bloom bloon bloque bloquea bloqueada
bloqueado bloquean bloqueando bloquear bloquearon bloquent bloqueo bloquer bloqué bloquée blotchy blotto blow blowing
blown blowsy blowy blowzy bloß bls blsan blu blubber blubbery blud blue bluebird bluedart blueridge bluesky bluestacks
bluesy bluey blum blunt blur blurred blurry blurt blury blush bluster blustery blöd bna bnaget bnane bnao bnar bnate
bnaya bnda bner bneran bnerin bngat bnget bngt bni bnr bntang bntar bntu bnya bnyak bnyakin bnyk bnykin boa boast
boatload bob boba bobo bobol bobong bobrok boca bocil bocor bode bodo bodoamat bodoh bodohi bodong boeotian bof boffo
bog bogartian bogey boggle boggy bogo bogor bogus boh bohat bohong bohongan bohongi bohongin bohot boht bohut boi
boikot boil bojonegoro bok bokingan bokka bol bola bolak bolata bold bole boleh boleto bolh bolkar bolke bollettini
bollox bolna bolne bolok bolong bolster bolt bolta bolte bolu bom bomba bombard bombarded bomen bon bona bonceng
bonelike boney bongkar bongok bonheur bonifici bonifico bonita bonjour bonkers bonne bonnie bonny bono bontang bonusan
bony bonzer boo bookmyshow boolean boom boomerang boomy boon boong boongan boost bootleg bootloader boozy bor bord
bordado borderline bore boreal bored boredom boring born borneo boro borong borrar borrow bos bosa bosan bosen
boskopoid bosky bosnian bosok bosom bosomy bosqu bosque bossy boster botchy both bother bothered bothering bothersome
boti botonee botonnee botryoid botryoidal botswanan bottleneck bottommost botton botuliform botulinal botão botón
bouffant bouger bought boughten bouldery boulot bounce bouncy bound bounden bourgeois boursorama bout boutique bouton
bovine bow bowfront boxlike boxy boycott boyhood boylike boytrose boz bpak bpk bqgus br brace bracelet brach brachial
brachiate brachycranial bracteal bracteate bracteolate brag braggy brah braid braindead brainrot brainsick brainwash
brainy braky branchial branchiate branchy branda brandon brangkat brapa brarti brash brasil brassbound brasslike brassy
bratty brauch brauchbar brauche braucht brave bravi bravia bravo braw brawny brazen brazilian brbelanja breadthways
break breakage breaker breaking breakneck breathe breather brebes breezy bref brenti brexit brguna brgy brhasil bri
brian briary bricht brickle bridal brief briery bright brighten brighter brilho brilian briliant brillant brilliant
brimfull brindle bring bringbackurbanspoon bringen bringing bringt brink brisant brisik brisk bristlelike brite british
brittle briva brizzi brkurang brlanja brmasalah broad broadband broaden broader broadleaf brobdingnagian broil broke
broken broncas bronchial bronchiolar bronchiolitis bronze bronzy broody brooklyn brotherhood brotherlike brought
browbeat brown browse browsing brp brpa brrti bru brubah brucellosis bruge bruh bruit bruk brulang brumal brusan brush
brushlike brushy brusk brusque brut brutal bruv brûlées bs bsa bsar bse bsgus bsi bsik bsnl bsoknya bt bta btalin btao
btata btaya btc btlin btu btuh btul btw bu buah buang buanget buanyak buat buatan buatin buatkan bubaline bubar bubarin
bubu buccal buckle buckshee budak budaya buddybank budeg budge budgetary budgeting budiman budu buen buena buenisima
buenisimo bueno buenísima buenísimo buffering buga bugado bugera bugged buggier bugging buggs bugok bugsnya bugss bugy
buh buhat buhay build built bujang buk buka bukabantuan bukadompet bukak bukalapa bukalapak bukan bukankah bukit bukn
bukod buksan bukti bula bulak bulan bulanan bulat bulbar bulblike bulge bulgy bulky bull bullate bullcrap bulletproof
bullied bullies bullocky bullsh bullying bulok bulu buluk bumaba bumabalik bumalik bumble bumbu bumi bumili bummer bumn
bump bumpy bumukas bunchy bund bung bungaloid bunglesome bunion bunq buntu buntung bunyi buolingo buon buona buoyant
buram burdensome burem burgeon burglarproof buri buried burik buriq burn burning burnt burocracia burrlike burry bursal
bursiform bursitis burst buru buruan buruk burung bury busa buscaba buscando buscar buset bushel bushings bushwhack
bushy busines businesslike bussiness bust busta bustle busty busuk busuu busway busy but buta butat buti buto butter
butterflies buttonlike buttony butuh butuhin butuhkan butuk butut buwan buwisit buxom buyer buying buyload buzy buzzing
buzzy bwa bwat bweset bwesit bwiset bwisit bwt by bya byak bycott bye byebye byg bygone byjus byk bypass bypast byte
bytedance byzantine być bzw báo básica básico bémol bündeln bündelung c ca cabe cabeza cabut cacad cacash cacat cace
cacho cackle cacuminal cada cadangan cadastral cadastro cadeau cadent cadge cadran caducean cae caecal caer caesarean
caesarian caespitose caesural caféine cagey cagy cah cai cair cairin caixa caixinha caja cajero cajita cak cakap cakep
cakung cal calando calcaneal calceiform calceolate calcify calcul calculate calcule calculer calcuttan caldamente
calefacient calefactory calendar calendrier calibrate calico calicular calidad calificación california callcenter calle
called calling callipygian callithumpian callow callus calm calo calon calorie calorifacient calorique calumniate
calumniatory calya calyceal calycinal calycine calycular calyculate calyptrate cam camara camat cambia cambiado cambial
cambiando cambiar cambiare cambiaron cambiato cambie cambien cambio camcel came camels camino campanular campanulate
campestral campo campur campy camra camt can canada canadian canalicular canaliculate cancelación cancelada cancelan
cancelar cancelin cancellate cancer cand candent candescent candid candra candu candy candycrush canescent cange
canggih canicular canned cannot cannular canny canone canonist canot cant cantabile cantact canter cantidad cantidades
cantik cantonal cantum cantumin cantumkan canty canvass canxel cao capable capai capcut cape capek capil capire capisco
capit capitalist capito capitular capitulary capitulate caplok cappadocian caprine capslock capsular capteur captivate
capture caput cara carbon carbuncular cardano cardiac cardiaque cardinal cardio cardiod cardioid cardiopulmonary
cardiorespiratory cardiovascular care cared careem careen carefree careful carefully careless careline caress careworn
carga cargado cargando cargar cargo cari caricare caricature cariin carinal caring carmine carnal carnassial carnuba
caro carolean caroline carotid carpark carpellary carpellate carpetbag carrega carregar carroty carry carrying
carrément carsick carta cartao carte cartesian carton cartão cartões caruncular carunculate carut carve carven carviar
cary cas casa cascade casebook cashapp cashe cashed cashin cashing cashless casi casing casio cask caso cast castamer
castemer castigate castmar castomer castumer casual cata cataclinal cataclysmal catacorner catagorie catagory catalán
catamenial catapult catapultian catarrhal catarrhinian catastrophique catat catatan catch catching catchpenny catchy
catd catechismal categoria categorial categorie categorises categorizes categorías cater catercorner catkinate catty
catégorie caucasoid caucus caudal caught caulescent cauline causal causale cause caused causing caution cautionary
caviar cavier cavite cavort caw cayo cb cba cbe cbse cc ccc cd ce cea cease cebuana cecal ceci ceck cedarn cek cekap
cekatan cekaut cekcok cekek cekik ceklis cekot cel cela celah celaka celcom celcomdigi celcome celcomedigi celebrate
celebratory celeng celestial celiac celle cellular cellulare cellulosid celui celular celà cem cemana cemas cemberut
cemerlang cenderung cengkareng censel censor censored censorial cent centang centavo centenary centennial centesimal
centesimo centigrade centimeter central centralist centre centrifugal centrifuge centripetal centro centroidal century
ceoat ceode cepat cependant cepet cepetan cepetin cephalopodan cept cerah cerai cerca cercano cercarial cerdas
cerebellar cerebral cerebrate cerebrospinal cerebrovascular ceria cerita ceritain cermat ceroboh cerrar certa certain
certaines certainly certificate certificatory certify certinho certo cervine ces cespitose cesse cet cetak cetera cette
ceux cewe cewek ceylonese cge cguro ch cha chace chack chaetal chaetognathan chafe chaff chafflike chaffy chage chagrin
chahie chahiye chahte chahye chai chainlike chaiye chak chaka chakkar chal chala chalana chalane chalata chalate chalau
chale chalega chali chalky challange challenge challenging chalne chalo chalra chalta chalte chalti chalu chalybeate
chamber championship champleve chan chancroidal chancy chand chandan chandelle chandra chane chanel changed changelog
changement changer changing changé chant chantlike chaos chapfallen chapri chaque charcter charecters chargement
charlie chary chase chash chaste chata chatfunktion chatgbt chatgp chatgpt chatgtp chati chating chatingan chato
chatoyant chatter chatting chatty chaudhary chaussures che cheak cheap cheapen cheaper cheapest cheapo cheapy cheat
cheated cheating checar check checked checking cheej cheeky cheeper cheery chees cheeselike cheesy chega chegou chek
cheliceral chelicerate chelsea chemiluminescent chemin chenge cheq cheque cher cherche chercher cherty chess chesty
chet chewy chez chhote chi chiamare chiamata chian chiant chiara chiare chiarezza chiaro chiasmal chica chida chide
chido chiedere chiedo chief chiesto chiffres chij chijen chil childerns childers childhood childlike chill chillar
chillies chimeral chimey china chinchy chinese chintzy chipper chirp chirpy chiste chitter chiudere chiunque chiusi
chiuso chiusura chivy chiye chiz chla chlamydia chlamydial chlorophyllose chlta chnge cho chock chockablock choco chod
choises choisi choisir choix choke choki chole cholelithiasis chong choose choosey choosing choosy chop chopfallen
choppy chor chord chordal choreograph chori chortle chose chosen chota chouse chownow chris christian christlike
christmas chromatic chromosomal chronicle chrono chronological chronology cht chthonian chu chubby chuckle chuff chug
chuka chuke chuki chumma chummy chunky churchillian churn churrigueresco churrigueresque chutiya chuyến chy
chylifactory chèques chère chí chú chúng chơi chưa ci ciamik cianjur cierra ciertas cierto cifre cignal cih cihuy cik
cikampek cikarang cikupa cilacap cilaka cilegon cilial ciliary cimahi cimb cimmerian cina cinco cinerary cinq cinta
cintai cioè ciptain ciput circa circadian circinate circle circular circulate circulatory circumboreal circumferent
circumferential circumlocutory circumnavigate circumpolar circumscribe circumspect circumstance circumstantial
circumvent cirebon ciri cisalpine cislunar cismontane cissy cita cite citi citibank citizen citizenship citra citrate
citywide civil civilian ciò ckup ckyc cla clabe clack clad claim claimed claiming clair claire clairement clairvoyant
clamant clamatorial clamber clammy clamor clandestine clang clank clanker clap clapton clara claramente clarify clase
clasificar clasp classical classificatory classify classique classy clathrate clatter clattery claude claudia clausal
claustrophobia clave clawlike clayey clean cleaned cleaning cleanse clear clearance cleared clearer clearing clearly
cleave cleft clement clench clever click clickbait clicked clicking clicky cliente clienti clik climate climb clime
clinch clingy clink clinquant clipped cliqq clitoral clobber clog cloggy cloistral clomp clonal close closed closer
closest closing closs clot clothe cloudfare cloudflare cloudlike cloudy cloven clownlike cloze clubby clubfoot cluck
clumsy clunkier clunky clutch clutter cluttered cm cma cman cmn cmni cmon cnn cny co coad coagulate coalesce coalescent
coarctate coarse coastal coastward coated coax coaxal coaxial coba cobain cobak cobalagi cobble cobrado cobran cobrando
cobrar cobraron cobren cobro cobwebby coccal coccidioidomycosis coccidiosis coccoid coccygeal cochlear cock cockamamie
cockamamy cocksure cocky cocok coddle coded codi codice codify codigo codm coeducational coefficient coeliac coequal
coerce coexist coexistence coexistent cogent cognate cognisant cognizant cohere coherent cohesion coi coil coinbase
coincide coincident coincidental coinsph coisa coital cok colab cold coleridgean coleridgian colicky coll collab
collaborate collapse collate collateral collect collected collecting collegial collegiate collide collinear collogue
colloidal colloquial collude colocar colombian colonial coloquei colorectal colored colorfast colossal columbian
columnar columniform columnlike com comal comate comatose combatant combien combinational combinatorial combinatory
combine combined comburant comburent come comen coment comentar comentario comenzar comeon comerce comercial comercio
cometary comfirm comfort comfortable comfortably comfy comics comida comigo coming comision comisiones comisión
comissões commande commandeer commandé commbank commemorate commence commencer commencé commend commensurate
commentaire commented commenter commenting commerce commercial commers comminatory commiserate commiseration
commissione commissioni commit committed common commonplace commonsense commotion comms communal communauté communicate
communicating communicational communicatory communiquer communist commute como comoda comodamente comodissima
comodissimo comodo comose compact compagnon compair companionate companionship comparable comparación compare compared
comparer comparing compartilhar compartir compartment compartmental compassion compassionate compatibile compatibility
compatibilité compatible compañía compel compensate compete competencia competent competition competitive competitory
compile compitition complacency complacent complain complained complaining complaisant complant complemental
complementary complen complent complet completa completamente completar complete completed completely completing
completo complex complexe compliant complica complicaciones complicada complicado complicate complicated complicit
complimentary complimenti complin compline compliqué comply complète complètement complément comport compose
compositional compound compra comprar comprare comprehend comprehensive comprend comprendre compress compris compro
comprobado comprobante compromised comprovante comptabilisé comptage compte compter compteur comptés compulsion
compulsory compunction computational compute comunes comunicación comunicado comunicar comunicarse comunicate
comunication comunque común concave conceal concede conceit concentrate conceptional concepto conceptual concernant
concerne concerned concerning conciliate conciliatory conclude concoct concordance concordant concorrente concorrenti
concupiscent concur concurrent condemn condemnatory condense condensor condiciones condign condition conditional
condividere condições condolent condone conduct condusef condylar conect conectar conek conelike conexión conexão
confederate confer conferma confess confiance confianza confiança confiar confide confident confidential config
configuración configurar configurational configurações configure configurer confine confinement confirm confirmación
confirmar confirmasi confirmatory confirmed confirmer confirming confiscate confiável confluent conform conformation
conformist confort confound confront confrontational confronti confusa confuse confused confusing confusion confuso
congeal congenial congenital congestion conglomerate congrats congratulate congratulatory congregate congregational
congressional congruent conjectural conjoin conjoint conjugal conjugation conjunct conjunctival conjure conk conmigo
conn connate connatural connaître connect connecte connected connecter connecting connecté connectée connet connexion
connot connotational connote connubial conocidos conozco conquer consanguine consanguineal conscience conscript
consegna consegui conseguindo conseguir conseil conseille conseiller consensual consensus consentient consequent
consequential conservative conserver consider considerando considerate considered considering considero consigliarla
consigliata consigliatissima consigliatissimo consigliato consiglio consign consigo consigue consist consistent
consistently consolation consolatory consolidate consommées consonantal consort conspiratorial conspire constamment
constant constante constantemente constantly constate consternation constitute constitutional constrain constraint
constrict constriction construct constructed construe consubstantial consular consult consulta consultar consultatory
consulter consume consumen consuming consummate consumption cont conta contact contactar contacte contacted contacter
contacting contactles contactless contacto contacté contain contaminate contamination contando contant contante
contanti contar contato contattare contatti contatto contect contemplate contemporary contempt contend contenido
contentos contesta contestan contestar contestaron contexto contextual conti continental continu continua continual
continually continuar continuate continue continued continuer continuez continuing continuous continuously continuum
conto contoh contort contraband contractile contractual contradict contradiction contradictory contrairement
contralateral contrapuntal contrario contrary contraseña contrast contrasty contratar contrato contratto contre
contribute contributory contrite contrition control controlar controlas controle controllare controlled controlling
controllo controversial contrário contrôle contrôler contul contusion convene convenience conveniencia convenient
conveniente conveniently conventional conventual converge convergent conversant conversational converse conversione
convert converted converting convertion convertir convex convey convict convience convienent convienient convient
convince convinced convinent convinience convinient convivial conviviale convulse conçu conçue coo cook cooked cool
coolest cooll cooperate coordinate copas cope copernican copia copiar copied coplanar copot coppery copular copulatory
copying cor corações cordate cordial cordiform cordoba coreferent coreferential coret corinthians corky cormose corneal
corny corona coronavirus corporate corporeal corpulent corpuscular correct correcta correctamente correcte corrected
correctement correctif correctional correctly correcto correlate correlation correlational corrente correnti correo
correspond corriente corrige corriger corrigé corroborant corroborate corroboratory corrode corrosion corrupt corrupted
corsican corticifugal corticipetal corticoafferent corticoefferent corticofugal corto coruscant corvine corymbose cos
cosa cose cosec cosecant coseismal cosher cosi cosmetics cosmopolitan cosplay cosponsor costal costamer costate
costemer costi costing costlier costly costmer costo costomar costomer costumer così cottony cotyloid cotyloidal
couchant coucher coud coudnt cough coukd could couldnot couldnt couleur couns count counteract counterchallenge
counterfactual counterfeit counterinsurgent counterrevolutionary counterterror counting countinue countless countrywide
countywide coup coupans coupen couplage couplé couplée courant courbe courir cours court courteous coustemer coustmer
coustomer coustumer couthie couthy covalent covariant cover covered covering covet covid cower cowok coy coz cozy coûte
cp cpat cpet cpt cr cra crabby crack crackle cradit cradle crafty cragfast craggy craig craigslist cram cramp crane
cranial crank cranked cranky crappier crappy crapulent crapware crapy crass crave craven craving crawl crazy crea cread
creada creak creaky cream creamy crear creare crease creaseproof creat create created creater creating creative
creature cred credal credere creditcard credited creditos creditworthy credo creedal creen creep creepy creer cremate
crenate crenulate creo crepuscular crescendo crescent cresson crestfallen crevice cri criar cridit criei crif
criminatory crimp crimson cringe cringy crinkle cripple cripto criptovalute crisis crisp crispate crisper crispy
crisscross criterial criterional critical croak croaky crochet croire crome cromwellian crooks croon crore cross
crossed crosstown crossways crot crotch crotchety crouch croupy crow crucial cruciate cruciform crucify cruddy crude
cruel crumb crumble crummy crumple crunch crunchy crunchyroll crural crush crushing crustal crustlike crustose crusty
cruz cry cryin crying crypto crystal crystalline cryto création crédit crédito crédité crée créer cso ctenoid ctrl
cuaca cual cuales cualquier cuan cuando cuantas cuanto cuatomer cuba cuban cubase cube cubelike cubiform cubist cubit
cubital cuboidal cuci cuck cuckerberg cucu cuddle cuddlesome cudnt cuek cuekin cuenca cuenta cuesta cuestión cui
cuidado cuih cuk cuku cukup culas culeros culinary cull culminate culmination culpa cultivate cultural cuma cumak cuman
cumbersome cumn cumple cumplen cumplir cumul cumuliform cun cuneal cuneate cuneiform cuplike cupon cupular cupulate
curang curangi curate curated curatorial cure curfew curhat curhatan curi curigai curious curl curp current currently
curricular curse cursorial cursory curst curt curtail curtal curve curvey curvilineal curvilinear curvy cus cushion
cushiony cushy cuspate cuspidal cuspidate cust custamer custemer custmer custmor custodial custody custom customary
custome customet customise customizable customize customized custumer cut cutaneal cute cuter cutesy cuti cuticular
cutie cutoff cutomer cutting cuy cuz cuál cuándo cuánto cva cvv cwe cya cyanobacterial cyanophyte cyber cycle cyclisme
cycloidal cyclonal cyclone cyclopean cylinder cymose cyprinoid cyst cytoarchitectural czarist czy càng các cái cáo còn
código cómo cómoda cómodo cópia côté cœur cầu của d da daarom dab daban dabble dabei dabit dac dach dachte dactilar
dada dadi dado dadurch daerah daft daftarin daftat daftr dafür dag dagang dagdag dagdagan daghan dah daha dahal daher
dahil dahilan dahla dahsyat dahulu dai daig daihatsu daily dainty daisylike dajjal dak dal dala dalam dalan dalawa
dalawang dalem dalla dalm dalna dalne dalte damaged damai dami daming damit damn damnatory damp dampen dan danach dance
dancok dando danelectro dang dangat danger dangerous dangle dani dank danke dankeschön dano danta dantean dantesque
daoat dapa dapat dapatkan daper dapet dapetin dapper dapt daptar dapur dar dara darah daran darat darauf darbar dare
darf dargestellt dari daria darimana daripada daritadi dark darken darker darkweb darle darme darn darren darshan dart
darte darun darurat daré darüber das dasar dash dashen dat datang datangi datangin dated dateien daten dateng datengin
datenschutz dati dating datng dato dauerhaft dauern dauernd dauert dauerte daumen daun daunt dava dave davon davvero
daw dawg dawn daya dayana daybreak daydream daylight daylong daytime dazu dazzle daß db dbatalin dbilang dbuka dc dd de
deactivate deactivated deactivating dead deaden deadline deadlock deadpan deaf deafen dealing dealt dear dearth
deathlike debase debat debe deben deberia deberian debería deberían debet debido debile debilitate debit debitcard
debite debited debito debo debonair debonaire debonnaire debt debug dec decade decadence decadent decalescent
decelerate december decent decente decepcionado decepción deceptive decertify dech decibel decide decided deciding
decido decidí decimal decimeter decipher decir decisamente deciso declaim declamatory declaratory declare decline
declined declining decode decollete decompose decompositional decompound decompress deconnecte deconstruct
deconstructionist decorate decrease decreased decreasing decrepit decry decrypt decumbent decía dede dedicate dedicated
dedma dedo deduce deduct deducted deducting deem deep deepak deepen deeper deeply deepseek deezer def defamatory defame
defeat defecate defect defective defend defer deferent deferential defervescent defiant deficiency deficient deficiente
deficult define defined definite definitely definitiv definitiva definitivamente deflationary deflect deflection defo
deform deformational defraud defray defrost deft defunct defy deg dega degage degan dege degeneracy degenerate degital
degli degrade deh dehiscent dehors dei deice deign deinstallieren deinstalliert deiver deixa deixando deixar deixou
deja dejaba dejado dejan dejar dejaron deje dejection dejen dejo dek dekar dekat deke deket dekh dekha dekhane dekhe
dekhna dekhne dekho dekhta dekhte deko dekstop del dela delate delaying dele delegate delet delete deleted deleting
deley delhi deliberate deliberately delicate delicious delight delimit delink delinquent deliquescent delirium delist
deliveroo della delle delphian delude deluge delulu delusion delusional delusory deluxe delve dem demais demak demand
demanda demande demandé demarcate demas demasiado demat demean demen dementia demi demikian demineralization demode
demoniacal demonstrate demora demote demur demure demás den dena denaro denary dendriform dendroid dendroidal dene
denen deng denga dengam dengan dengar denge dengen denger dengerin dengn deni denied denigrate denigratory denk denke
denken denkt dennoch denominational denominator denote denounce denpasar dense dent dental dentate denticulate dentro
denuncia denunciatory deny depak depan depart departmental depelover depend dependable dependant depende dependence
dependency dependent depending depict deplete deplore deploy depois depok depose depositan depositar deposited
depositos deprave deprecatory depreciatory depress depression dept depuis depósito der dera derah deraiver deram
deregister derelict deren deres deretan deride derisory derivational dermal dernier derniere dernière derogatory
derrière derzeit des desa desactivar desaparece desapareció desarrollador desarrolladores desarrollo desastre desativar
desbloquear desbloqueo descarga descargar descargue descarguen descargué descend desconfianza desconocido describe
described desd desde desear desecrate desejar deselect desember desert deserve deserved desh deshalb desi designate
designed desinstalar desinstalei desinstalle desire desired desist deskbound desolate desolation despair despatch
desperate desperately desperation despite despoil despondency despondent despues después desse dessus destine destino
destitute destress destroy destroyed destroying destruct desu desultory desventaja deswegen det deta detach detachment
detailed detain detalle dete detect detected detek deteksi detention deter deteriorate deterioration determinate
determinati determine dethrone deti detials detik detil detonate detract detrimental detrás detto detune dety deu deuce
deutlich deutsch deutsche deux deuxième deva devastate devastation deve develop develope developed developing
developmental develover devenir devenu devenue dever deveria devi devia deviant deviate devient devine devises devloper
devo devoid devoloper devoluciones devolución devolve devolver devono devote devotion devotional devour devout
devraient devrait devuelve dewa dewasa dewe deweyan dewy dex dexter dextral dextrorotary dextrorotatory dextrorsal
dextrorse dey deya deym deze dezember dfa dftar dg dgan dgn dh dhaba dhabi dhang dhani dhanyawad dhanyvad dheere dhere
dhi dhil dhire dhlah dho dhoka dhoni dhruv dhyan di dia diacc diadakan diajak diakses diaktifkan dial dialihkan diam
diambil dian diandalkan dianggap diantara diapa diapk diaplikasi diapp diarahkan diatas diawal diazo diba dibaca
dibalas dibales dibalikin diban dibanding dibandingkan dibantu dibatasi dibawa dibawah dibeli dibenahi dibenerin diberi
diberikan dibiarkan dibikin dibilang dibls dibuat dibuka dibutuhkan dibwh dicari dice dicek dicen dicey dich dichat
dicho dicht dico dicoba did didaerah didalam didapat didepan didi didik didn didnt didownload die died diego diem diera
diese dieser diez dif diff different differently difficult difix dig diga diganti digi digit digital digitalisasi
digitally digitech digne digo digunain digunakan dih dihapus dihilangkan dihp dihub dihubungi diinginkan diinstal diisi
dijadikan dijalan dijam dijamin dijawab dijln dijo dijual dik dikala dikarenakan dikasi dikasih dikatakan dikemas
dikembalikan dikembangkan dikenakan dikh dikha dikira dikit diklik diko dikomplain dikonfirmasi dikota diksh dikurangi
dil dilakukan dilay dilengkapi diley dili diliat dilihat dilip diluar dim dimag dimakan diman dimana dimau dimengerti
diminta dimn dimna dimonds din dina dinaikin dine dinero dinge dingin dingy dinheiro dini dining dinky dino dinon
dinonaktifkan dint dinyatakan dio dip dipa dipahami dipakai dipake dipaksa dipencet dipenuhi diperbaiki diperbaikin
diperbanyak dipercaya dipercepat diperhatikan diperlukan dipermudah diperpanjang dipersulit dipertahankan
dipertimbangkan dipesan dipilih dipke diproses dir dire direct directed directly direkomendasikan direkt diri dirmh
dirty dirubah dirugikan dirumah dis disaat disable disabled disabling disagree disana disappear disappeared
disappearing disappoint disappointed disappointing disarankan disayangkan disc disconnect disconnected discounted
discover discovered discovering discovery discuss disdukcapil disediakan disekitar diselesaikan disesuaikan disetujui
diseño disgrace disgusted disgusting dishonest dishopee dishy disi disiapkan disini disitu disk disko diskonya
diskripsi diskusi dislike disney disni dispatched displayed displaying dispo disponible dispute disrespectful diss
dissapointed dissapointing dissatisfied disso dist distorted distracting distraction disturb disturbing disuruh dit
ditahan ditambah ditambahin ditambahkan ditampilkan ditangani ditanya ditarik ditawarkan dite ditel ditempat ditemukan
ditengah ditentukan diterima ditf ditgl ditindak ditindaklanjuti ditinggal ditingkatkan ditinjau ditlp dito ditoko
ditokopedia ditolak dituju ditulis ditunda ditutup diubah diup diupgrade div dive diver diverse diy diya diye diz dizer
dizzy diện dj dkat dket dki dkirim dkit dko dkrim dkt dl dlam dle dll dlm dls dlu dluan dm dmana dmart dmi dmn dmna dms
dn dng dngan dngn dni dnt do doa doain doakan doang doank dob dobara dobel doble dobol dobra dobro doch docile docket
doctoral doctorial doctrinaire doctrinal documen documental documenti documento docx doddery dodecahedron dodge dodgy
dodol doen doenst doent does doesn doesnot doesnt doet doff dogecoin doggo doglapan doglike dogwatch doin doing doit
dok dokumente dol dolabrate dolabriform dolar dolce dolichocranial dolingo dollar dolor dolores domain domande dome
domiciliar domiciliary domicilio dominan dominant dominate domineer dominion domino domisili dommage don donald donasi
donat donate donc donde done dong dongkol dongo donk donlot donlowd donne donnean donner donnian donné donnée données
dono donot donr dont dontol donx dood doom doomscroll doomsday doordash dope dopey dopo doppelt dopy dor dora doraemon
dorang dorky dormant dormie dormy dorsal dorsey dorsoventral dort dos dosage dosen dosent dosnt dost dosto dostoevskian
doston dostoyevskian dot dotty dou doubel double doubleclick doubled doughnut dought doughy doulingo dour douse dout
doute dovetail dovrebbe dovrebbero dovuto dow dowlod down downbound downcast downfield downgrade downgraded downhill
downld downlike downloaded downloader downlode downmarket downplay downright downriver downscale downstage downstair
downstream downtime downtown downtrodden downward downwind downy dox doy doyan doze dozen dozy dp dpa dpakai dpake dpat
dperbaiki dpet dpke dprbaiki dpt dptkan dr drab draconian draf drafty drainer draining drak dram dramatic dran drape
drastically drastis drauf draughty draver draw drawing drawn dre dread dreamlike dreamy drear dreary drefer dreht drei
dreimal dressy dri dribble driber drifer drift drill drin dringend drip dripada dripda driper drippy drive driven
driving droite droll droop droopy drop dropbox droplet dropoff dropped dropping dropship dropsync drought drove drown
drowse drowsy drpd drpda drum drumah drunk drunken druver drver dry ds dsb dshopee dsini dsni dsri dsruh dstu dsuruh
dta dtang dteng dtg dth dti dtik dtng dto du dua duakali dual dualingo dub dubai dubara dubbed dubbio ducal ducapil
duckduckgo ductile duda dudo duduk due duet duga duh duidelijk duk duka dukan dukcapil duku dukung dukungan dula dulcet
dulingo dull duller dulu duluan duluh dum dumating dumb dumber dumbstricken dumbstruck dump dumpy dun dunga dungi dungu
dunia duniya dunk dunlop dunno duo duodenal duoligo duolingo dupar dupe duper duple duplicate dur durable duracell
dural durasi duration durch durcheinander durchgeben durchgeführt dure duren durgapur during duro durée dus duscapil
dusk dusky dusra dusre dusri dusta dustlike dusty dut duta dutch duyệt dwarf dwell dwi dwindle dwngan dwonlod dya dyan
dye dying dyna dynamic dyscalculia dysentery dysfunction dysfunctional dyslexia dysphoria dyspneal dyspnoeal dystopia
dystopian dzalim działa dân dès débit débito débloquer début décembre déception décevant décompte déconnecte déconnecté
déconnexion déconseille découverte découvre découvrir défaut défi déjà délai démarrage démarre démarrer dénivelé départ
dépasser dépense dépenser déplacements déposer désactiver désactivé désinstallation désinstalle désinstaller
désinstallé désormais détail détaillé détaillée détecte détection détecté développement développeur déçu déçue día
dónde dùng e eaa each eachother eadgbe eady eager eak ealier earlier earliest early earn earned earnie earning
earthborn earthbound earthen earthlike earthwood earthy easier easiest easily easley east eastbound easter eastern
easternmost eastmost eastside eastward easy easyer easypaisa eat eaten eating eazy ebay ebb eben ebenfalls ebenso ebon
ebracteate ebullient ecc eccellente eccezionale eccrine echelon echo echolike echt echte echtzeit eclipse eco ecom
ecomerce ecomers ecommerce ecpay ecs ecstasy ect ectodermal ed edan edc eddie eddy edema edental edentulate edgeways
edgy edi edify edisi edit editar edited editing editz edtech educate educated educational educative edukasi ee eellike
eens eerie eery efectibo efectiva efectivo efektif efesien eff efface effecient effective effectively effectivement
effectual effectuate effectuer effectué effectuées effeminate effervescent effet effete effettua effettuare effettuato
efficace efficiency efficient efficiently effin effloresce efflorescent effortless effulgent eficacia eficaz eficiencia
eficiente efin efisien eg egal egk ego eh ehe ehemaliger ehen eher ehich ehx eid eigene eigenen eigentlich eight
eighteen eighteenth eightfold eighth eightpenny eighty eill ein eindruck eine einem einen einer einfach einfache
einfacher eingabe eingaben eingeben eingegeben eingehalten eingeloggt eingerichtet eingeschränkt eingestellt
eingetragen einige einigen einiger einlogen einloggen einmal einrichten einrichtung einscannen einsehbar einsehen
einsicht einsteinian einstellen einstellung einstellungen eintragen einwandfrei einzahlen einzige einziger einzugeben
einzuloggen einzusehen einzutragen either eithout ejaculate eject ejemplo ejercicios ek ekadam ekan ekatalog ekdam
ekdum eko ekonomi ekpetasi ekpres eksekusi eksis eksklusif ekspektasi ekspetasi ekspres ekspresi ekstra ekta ekyc el
elaborate elah elan elapse elate elation eldritch ele elect electoral electret electric electricity electrify electro
electroneutral electronic electronica electrónica electrónico eleemosynary elegan elegant elegante elegiac elegir elek
elektrik elektronik elemental elementary elephantine elevate eleven eleventh elfin elflike eli elicit eligible eliminar
eliminate elimine elit elixir elkaar ella elle ellen eller ellipse ellipsoid ellipsoidal elliptique ellos elo eload
elocutionary elok elon elongate elonmusk eloquent elor else elsewhere elu elucidate elude elute elysian em ema emai
emailadresse emailed emailing emak eman emanate emancipate emang emank emarginate emasculate embark embarrass
embarrassing embarrassment embat embel embezzle embitter embody embolden emboss embrace embroider embroil embryonal eme
emerge emergencia emergent emeritus emg emi emigrate emil eminence eminent emissions emit emmanuel emng emoney emosi
emosian emot emotion emotional empaque empat empathy empecé empezando empezar empezaron empfang empfehle empfehlen
empfehlenswert empfehlung empfohlen emphasis emphysema empieza empiezo empleados employ employed employment empower
empresa empréstimo empty empyreal empyrean emulate emulation en ena enable enabled enabler enabling enach enact enak
enakan enam encamp encanta encantada encantado encanto encantó encase encash enceinte enchant enchantment encima
encipher enclose encode encompass encontrado encontrar encontré encore encounter encountered encourage encouraging
encroach encrust encrypt encrypted encryption encuentra encuentro enda endabrechnung endak endanger ende endear ended
endereço endless endlessly endlich endocrinal endometrial endometriosis endorse endothelial endothermal endow endpin
endroit endure endways ene eneg enek energi energia energie energía enervate enfants enfin enforce eng enga engage
engaged engaging engak engender engga enggak enggan enggk engine engineering engk engkau english engrave engross engulf
enhance enhanced enhorabuena eni enige enjoin enjoy enjoyable enjoyed enjoying enjoyment enk enka enlace enlarge
enlever enlevé enlighten enlist enliven enlève enmesh enorm enorme enough enought enquanto enquire enrage
enregistrement enregistrer enregistré enregistrées enrich enrol enroll ensconce enshittification enshrine ensiform
ensuant ensue ensuite ensure entah entail entar ente entender enter enteral enterd entered entering enternet
enterotoxemia entertain entertained entertaining entertainment entfernen enthrall enthrone enthusiasm entice entidad
entidades entiende entiendo entier entire entirely entirety entities entitle entièrement entomb entonces entozoan entra
entrain entrainement entrambi entrando entrants entrar entrare entrate entraînement entre entreat entrega entrei
entrench entrepreneurial entretenido entro entrust entschuldigung enttäuschend enttäuscht entweder entwickler entwine
então enuf enumerate enunciate envelop enviado envian enviando enviar enviaron envie environ environment environmental
envisage envision envoyer envoyé envy envía envían envío eny eod eon eonian epan eparchial epep epf ephemera ephemeral
epic epicarpal epicene epicurean epidermal epik epilepsy epin epiphone epiphyseal epiphysial episcopal epistolary
epistolatory epithelial epitheliod epoch epochal eps epustaka eq eqitas eqs equal equally equate equatorial equatus
equestrian equiangular equidistant equilibrate equilibrium equine equinoctial equinox equip equipe equipo equipotent
equipt equitas equitus equivalence equivocal equtas er era eradicate eran erano erase erased erasmian erect erectile
eres erfahrung erfassen erfassung erfolg erfolgen erfolglos erfolgreich erfolgt erfüllt erg ergebnis ergo ergonomique
erhalte erhalten erhält erhöhen erhöht erhöhung erkannt erkennen erkennt erlebt erledigen erledigt erleichtert erm
ermöglicht erneut ernie ero erode eron eropa erose err errant errechnet erreichbar erreichbarkeit erreichen erreur
errhine erroné errore ersatz erscheinen erscheint ersichtlich erst erste erstellen erstellt ersten erstmal erstwhile
erudite erupt erwarte erwarten erwartet ery erythroid erzählt eröffnen es esa esay escalate escalated escaliers escape
eschew escort escribir escrito escuchar escuche ese esempio esey eshu esi esigenze esiste esistono eska eski esko esme
esmosi eso esok esophageal esp espace espacio espanol espaço españa español española españoles especial especially
espectacular espera esperaba esperando esperar espere esperemos esperienza espero espouse esque essais essayé esse
essential essentially essentiel essentielle essenziale essere essue est esta estaba estaban establecimiento established
estado estafa estafadores estamos estan estando estar estaria estaría estate estava este esteem estera esteri estero
estimate estimated estiminasi estival esto estou estoy estrangement estrelas estrella estremamente estuarial estuarine
estudyante estupenda estuve está están estão esté estén esurient esy et etait etc etch etdah eternal eth ethereal
etherium etik etika etiquetar etis eto etoll etong etwa eu euch euclidean euclidian euer euphoria eur eurasian eure
euro europe european eusporangiate euy eva evacuant evacuate evade evaluasi evaluate evan evanescent evaporate evar
evary evem even evensong event eventho eventhough eventual eventually eventuate eventuell ever everday everett evermore
eversince evertime every everyday everymonth everyplace everytime everywhere evey eveytime evh evident evidentemente
evidential evidentiary evil evitar evitare evn evo evoke evolutionary evolve evry evryone evrytime evtl ew ewan ewig
ewigkeit ewigkeiten ex exacerbate exact exactamente exactement exactly exaggerate exalent exalt exaltation examine
exanimate exasperate exasperation exaugural exc exceed exceeded excel excelent excelente excellant excellen excellent
excelência excepcional except exceptional exceptionally excepto excessive exchange excilent excitatory excite excited
excitement exciting exclaim exclamatory exclent exclude excluir exclusion exclusive exclusively excommunicate excoriate
excrescent excretory exculpatory excusatory exe execelent execellent execlent execute executed exelant exelent exelente
exellent exemplary exemple exemplify exemplo exempt exemption exept exercice exert exfoliate exhale exhalent exhaust
exhaustion exhibit exhortatory exige exigency exigent exilant exile exilent exis exist existant existe existed existen
existence existent existential existing exit exiting exl exlant exlent exlente exonerate exorbitant exothermal expand
expansile expansionist expect expectancy expectant expectasi expectativa expected expecting expectional expedient
expedite expeditionary expektasi expel expend expensive expereince experence experian experiance experienced
experiencia experiencing experient experiential experimentado experimental experince experiência expetasi expiate
expiatory expierence expiration expiratory expire expired expiriance expirience expiry explain explaination explained
explaining explanatory explicit explique explode exploit exploitatory exploratory explore exploring exponential export
expose exposed expository expound expres expresión express expriance exprience exprince expunge expérience exquisite
exsanguine exsis exspres ext extant extemporary extempore extend extended extensile extension extensional extensive
extent extenuate exterminate external exterritorial extinct extinction extirpate extort extortionate extra
extracellular extract extracurricular extradural extrajudicial extralegal extramarital extramural extranjero
extraordinaire extraordinaria extraordinary extrapolate extrasensory extraterrestrial extraterritorial extrato
extravagant extrem extremadamente extremamente extreme extremely extricate extrude extrêmement extérieur exuberant
exude exultant exultation exuvial exynos eyelike eyestrain eyy ez ezdrummer ezy f fa fab fabian fabricate fabulous fac
facbook faccio facebook faced faceid facendo facepalm facerd facetime facial facil facile facilement facili facilidad
facilidades facilissima facilita facilitado facilitar facilitate facilitation facilitatory facilità facilité facilmente
facing facist factual facture faddy fade faecal fagoty faham fahami fai faida fail faild failed failes failing fain
faineant faint fair faire fairly faisait fait faite faiz faizan fak fake fakebook fakenews faktor fala falando falar
falcate falciform falconine falha fall fallado fallait fallando falle fallen falling fallo fallow fallu falsas falsch
falsche false falsely falsify falso falstaffian falta faltan falter faltu fam famapp famay fame famepay familia
familial familiar familiares familiari famoay famous fampey famplay fampool famx fancy fand fanfiction fanlike fanno
fanpay fantasi fantasteen fantastic fantastica fantastici fantastico fantastik fantastique fantastis fantastisch
fantastisk fantods fantástica fantástico far faraway farcebook fardeen farhan farji farlo farma farmi farther
farthermost farud farzi farò fas fasa fasciculation fascinate fascination fascist fase fash fashion fasil fast fastag
fastbite fasten faster fastest fastigiate fastly fastrespon fat fatafat fatal fatherlike fathom fatigue fatta fatten
fatter fatti fatto fatty fatura faucal faudrait faul faulty fausse faustian faut faute faux fav fave faveolate favore
favorit favorita favorito favour fayda faz faze fazem fazendo fazer fazit fazla fazool faço façon fb fblite fbook fc fd
feacher fear fearsome featherlike feathery featured feautures feb febrile februar februari february febuari fecal
fecbook fecebook fecha fechou feculent fecund fed federal fedex fedral fedup feeble feel feeling feetfirst fehl
fehlanzeige fehlen fehler fehlerbehebung fehlerhaft fehlermeldung fehlermeldungen fehlt feign feint feisty feita feito
fek feld felder felicidades felicitaciones felicitate felicito feline feliz fell fellow felt feminine femoral fempay
fencelike fend fenestral fenix fenomenal fenster feom fer fera feral feria ferial ferine ferivikasi ferme ferment
fermentation fermer fermé fernando fernlike ferny ferramenta ferret ferry fertig fertile fervent fervid fervor festal
fester festival fetal fetch fetching fete fetid feture feudal feudatory fev fever few fewer fey ffs fhir fhoto fi
fiabilité fiable fibrillose fibrosis fica ficam ficar fichier fickle fico ficou fictile fictional fiddle fidget fidgety
fiducial fie fiel fierce fiery fifteen fifteenth fifth fiftieth fifty fight fighting figural figure figured figuring
fihak fiikum fikir fikk fiks fiktif fiktip fil fila filamentlike filar filarial filariid filed filial filiform fill
filled filling fillup filmes filmy filosofi filpboard filtering filthy filtro filtur fimbriate fimoney fin finacial
finagle final finalement finalizar finally finalmente finance financeira financial financially financiera financiero
finansial finanzas find findaya finde finden findet finding fine finer finespun finest fingerabdruck fingerlike
fingerstyle fingure fini finicky finir finish finished finishing finite fink finna fino finora finserv fintech fiquei
fir fire fired firefox fireproof firewire firm firma firmamental firmly first firsthand firstime firstly fiscal
fishbowl fisheye fishy fisica fisici fisik fisika fisrt fissile fistular fistulate fit fitbit fitnah fitri fitu five
fivefold fixation fixe fixed fixen fixes fixing fiz fizzle fizzy flabby flaccid flagged flagrant flail flake flakey
flaky flamboyant flameproof flank flap flare flas flase flash flashdeal flashing flashsale flashy flat flatbottom
flatform flatten flatter flatulent flatwound flaunt flaunty flavorsome flavoursome flaw flawed flawless flawlessly
flaxen flazz fledge flee fleecy fleet fleksibel flere fleshy flex flexibel flexible flexile flick flicker flickering
fliegt flighty flimsy flinch flinty flip flipaclip flipboard flipbook flipcart flipkart flippant flippin flipping flirt
flirty flit flix float floating floaty floccose flocculate flocculent flog flooded floodlit flop floral florentine
florescent floricultural florid flossy flounce floury flout flowery flu flub flubby fluctuate fluent fluently fluffy
fluida fluide flukey fluky fluoresce fluorescent flush fluster flutter fluvial flux flyaway flyblown fmpay fo foamy
foarte focal focer focused focusrite focussed foetal foetid fogbound foggy foi fokus fold foldables foldaway folgendes
folgt foliolate foliose folksy follicular follow followed following follwers fom fomo fon fonction fonctionnait
fonctionnalité fonctionne fonctionnel fonctionnelle fonctionnement fonctionnent fonctionner fonctionnera fonctionné
fond fondeadora fondear fondeo fondi fondo fone foodi foodpanda foody fooled foolhardy fooling foolish foolproof footer
footloose footsore footsure for fora forbes forbid forbidden force forced forcer forcing forcipate forclose fore
forecast foreclose forego foregone foreign foreknow foremost foresee foreshorten forestall forever forevermore forewarn
forex forfeit forficate forge forget forgetting forgo forgot forgotten forint forlorn forma formal formalitas format
formato forme former formulate formulir forrad forrader forrard forsake forsaken forse forsooth forswear fortement
fortemente forth forthright forthwith fortify fortissimo fortnight fortunate fortunately forty forunner forward
forwarder foryoupage forza fossorial foster fot fotocopy fotografieren fotoin fotokopi fotokopian fou fought foul found
foundation founder four fourfold fourni fourpenny foursquare fourteen fourteenth fourth fout foward foxy fpanda fr
fractional fractionate fractionné fracture frad fradulent frag frage fragen fragile fragmental fragmentary fragrant
fragt frail frais frambesia franc francais franchement francis francisco frank franken frankenstein frankie frankly
français frases fraternal fraude fraudulent fraught fray fre freakin freaking freaky frechheit free freeborn freedom
freefire freehand freelance freely freemium freeong freeongkir freewill freez freezed freind french frend frenzy freo
freopay freosave frequence frequency frequent frequently fresh freshen fress fret freudian freue freuen freunde
freunden freundlich freundliche freundlichen freundlicher freze frezz fri fricken friction frictional friday fried
frieden friendlier friendly friendship friert friggin fright frighten frigid frind fringe fringy frisky frist frizz
frizzle frizzy frnds fro froad frod frogmarch froh frolicky frolicsome from frome fron frontal frontend frontman
frontmost frontward fronzoli frore frostbite frostbitten frostian frosty frothy froud froward frown frowsty frowsy
frowzy frozen fruad frud frugal fruition frumpy frusciante frust frustasi frustrant frustrante frustrate frustrated
frustrating fruticose fruticulose fry fréquemment fréquence früher ft fto ftom fu fuc fuction fuddu fue fuera fueran
fueron fug fugal fuggy fui fuir ful fulfil fulfill fulfillment fulfilment fulgent fulgid fulgurant full fullbore
fullerton fullmonzo fullscreen fully fulminant fulminate fulsome fum fumble fume fumigate funcion funciona funcionaba
funcionado funcional funcionalidad funcionalidades funcionamiento funcionan funcionando funcionar funcione funcionó
función functie function functional functionaliteit functioning funda fundamental fundamentalist funding funerary
funereal fung fungal fungerer fungicidal fungoid fungsi fungsional funguslike funk funktion funktional funktionen
funktionieren funktionierende funktioniert funktionierte funktionsfähig funky funnel funner funny funsiona funtion
funziona funzionale funzionalità funzionante funzione funzioni funzt função fuori fup furchtbar furl furlike furlong
furlough furrow furry further furthermore furthermost fury fuse fusebox fusiform fuss fussy fusty futher futile futur
future futuro fuzzy fx fye fyi fyn fácil fáciles fácilmente fällt fände fängt får félicitations février física físico
för fühlt führen führt fünf für g ga gaada gaakan gabagus gabakal gabble gabby gabener gabi gabisa gaboleh gabsa gabung
gabungan gabungin gabut gac gacha gacoan gacor gad gada gadak gadapat gadapet gado gae gag gaga gagal gagalin gagamit
gagamitin gagana gagap gagawa gagawin gagner gago gagu gaguna gah gahaman gai gaib gaiety gail gain gained gaining gait
gaiye gajab gajadi gajb gaje gajelas gaji gajian gajls gak gaka gakada gakan gakbisa gakjelas gakmau gal galang galary
galat galau galaxy galbay galeng galeri galery gali galing galit gall gallant gallary gallican galling gallon gallop
galon galore galti galwegian galère gama gamasuk gamau gambaran gamble gambling gamer gamesnya gamey gamifies gamil
gaming gamit gamitin gammy gamot gampang gampangin gamuncul gamy gan gana ganar ganda gande gandhian gandi gandos gandu
gane gang gange gangerti ganggu gangotak gangu ganguan ganhar ganiat ganito ganjil gano ganon ganteng ganti gantian
ganto gantung gantungan ganun ganyan ganz ganze ganzen gaon gapake gapapa gape gaperlu gaperna gapernah gaptek gapunya
gar gara garagara garageband garam garble garcep garcia gardant garde garder garena gargantuan garib garibo garis
garlicky garmin garner garnicht gartis garut gas gash gasi gasih gaslit gasolina gasp gassy gastado gastar gastas
gastaste gaste gasto gastroduodenal gastroesophageal gastrointestinal gasté gasuka gasvertrag gatal gatau gatel gather
gatiya gatot gauche gaudy gauge gauguinesque gaunt gaurav gausa gausah gaush gauss gaussian gautam gauzy gave gawa
gawai gawan gawat gawe gawin gawk gawky gax gay gaya gayab gaye gayi gaze gazillion gb gbisa gblok gboard gbox gbsa gbu
gc gcash gcredit gcse gd gda gde gdex ge geantwortet gear gearbeitet geat gebe geben gebeten geblek geblieben gebracht
gebrauch gebrauchen gebruik gebruiken gebruiker gebühren geche gedaan gedacht gedauert gede gedean gedeg gedein gedek
geduld gee geeignet geez gefragt gefunden gefällt gefühlt geführt gegaan gegangen gegara gegeben gegen gegensatz
gegenüber geh gehabt gehalten gehe gehen geholfen geht gehört geil gek geklappt geklärt gekommen gekündigt geladen
gelap gelas gelatinlike gelaufen geld geleden geleitet geleng gelesen gelid geliefert gelisah gelo gelombang gelungen
gelungene gelöscht gelöst gema gemaakt gemacht gemana gemar gembel gembor geme gemeldet gemini gen genah genap genau
genauso gendeng gendut genera general generales generally generar generare generasi generate generated generating
generational genere generell generic generous genggaman genial geniculate genital genitourinary geniune genommen
genovese genrate genshin gente genteel gentile gentle gentlemanlike gentlemen gents genug genuine genuinely genutzt
genx genz geo geostationary geothermal geprek ger gerade gerai gerak geral geram geratis geraumer gerbang gercep
gerecep geregelt geregetan gerer gerimis gerlitz german germane germania germany germfree germicidal germinal germinate
germy gern gerne gerundial gerät geräten ges gesagt geschafft geschickt geschlossen geschmissen geschrieben geschweige
gesehen gesendet geser gesetzt gesit gesloten gespannt gespart gespeichert gespeicherte gesperrt gestaltet gestational
gestern gesticulate gestion gestionar gestione gestire gestión gestural get getan getar gettin getting geven gewaltig
gewartet gewechselt geweldige gewesen gewohnt gewollt gewoon geworden geworfen gewünscht gey geya geyser gezwungen
geändert geöffnet gf gfood gfy gh ghanaian ghanese ghanta ghante ghanto ghanty ghar ghatia ghatiya ghatya ghibli ghoib
ghostlike ghtiya ghu ghum gi gian giant giat gib gibbose gibe gibelike gibi gibt giddy gif giftcard gifter giga gigabit
gigabyte gigbag gigging giggle gih giid gila gilaan gilak gilbert gilbertian gild gile giler giliran gill gilmour gilt
giman gimana gimanasih gimane gimick gimik gimme gimmicky gimn gimna gimp gimpy ginagamit ginagawa ginagawang ginamit
ginawa gingery gingival gini ginian giniin giod giorni giorno giphy gir gird giri gital github gitu gituan gituh giusto
giv give given givin giving già giải giờ gj gjb gjelas gjlas gjls gk gkbisa gl glabellar glabrescent glace glacial glad
gladiatorial gladly gladsome glaesel glanders glandular glare glary glassy glat glaube glauben glaucoma gleam glean
glee gleich gleiche gleichen gleichzeitig gli glial glib glich glide glimmery glint gliran glisten glitche glitched
glitter glittery gloat global globale globalement globalisasi globalist globose globular glom glomerular gloom gloomy
glorify glory glossopharyngeal glossy glottal glovo glow glower glue gluey glum glut gluteal gluten glycémie glück
glücklich gmana gmaps gmau gmbar gme gmit gmn gmna gmpang gna gnash gnaw gni gnti gnun go goad gobble gobiz goblog
gobox gocar gocard gocek goceng goddam goddamn godforsaken godlike godt goede goethean goethian gofinance gofod gofud
goggle gogle gogo gohan gohenry goib goid goin going goitre goj gojeg gojek gojekindonesia gok gokar gokil gold golden
golek golongan golpe gon gona gonadal gondok gone gonna gonta gonzo goob gooda goodapp goodbye gooder goodgood goodie
goodjob goodluck gooey goof goog googal googl google gool goole goosebumps gooselike gooseneck goosey goosy gooy gopai
gopal gopartner gopaypinjam gopey gopinjam goplus gopud gor gordian gore goreng gorge gorgeous gorontalo gory gosah
gosen gossamer gossipy gostando gostaria gostei gosto got gota gote gotik goto gotransit gotta gotten gouge gout gouty
gov gove goverment govern governmental govind govt gpaylater gpp gppa gpt gpu gra grab grabar grabby grabcar grabe
grabeh grabexpress grabfod grabhemat grabi grabmaps grabmotor grabrewards grabride grabsend grabwae grabwheels grace
gracias gracile grad gradation gradational gradatory grade gradient gradual gradually graduate graet grafica grafis
grainy gram gramedia gramin gran grand grande grandiloquent grandiose granitelike grant granted granular granulose grap
grapari grapelike grapey graphene graphique graphtech graphy grapple grapy grasp grasslike grassroots grassy grat grata
grate grateful gratidão gratification gratify gratis gratisan gratitude gratuit gratuita gratuitamente gratuite
gratuitement gratuiti gratuito gratulatory grave graven gravid gravitate gravitational gray graze grazie graças grea
greaseproof greasy great greate greater greatest greatfull greatly greb grecep grecian greedy greek green greener
greenlight greensick greenside greet greg gregorian grep gret gretch grew grey grief grievance grieve griff grim
grimace grime grimis grimy grin grind grindr grippy gritty groan grocery grock groggy grok groom groove groovy grope
gros gross grosse grote grotesque grotty grouchy group groupings grovel grover grow growing growl grown groß große
großen großer grtis grub grubby grubhub grudge gruesome gruff grumble grumose grumpy grund grunde grundsätzlich
grundversorgung grunge grungy grunt grup grupo grátis grâce größe größte gründen grüße gsat gsave gsme gt gta gtau
gteat gtu gtuh gua guadagnare guaranteed guard guardant guardar guatemalan gubernatorial gubris gud gue guess gugus guh
guide guider guidlines guilt guilty gujjar gujrati gulab gull gulp gulshan gulung gulzar gumagamit gumagana gumagawa
gumamit gumana gumawa gummy guna gunaan gunain gunakan gunakn gundam gune gunta gunung gupta gurjar gus gush gushy
gusta gustaba gustado gustan gustaria gustaría gustatorial gustatory gusto gustong gusty gustó gut gute guten guter
gutgeschrieben guthaben gutom gutsy guttural guyss guyz guzara guzzle gw gwa gwallet gwe gx gya gyan gye gyi gyral
gyrate gyu gâteau gäbe går gère génial géniale général géo gérer gênant güle günstiger güzel gọi gửi h ha hab habang
habe haben habia habib habido habilitar habis habisin habitual habla hablan hablando hablar hablo hablé habt habéis
había habían hace hacen hacer hacerla hacerlo hacerme hacia haciendo hacked hacking had hadal hadap hadapan hadapi hade
hadeh hadeuh hadew hadir hadnt haduh hae haemal haematal haf hafal hafte haga hagan haggard haggle hago hagridden hah
haha hahaha hahahaha hai haih haikyu haikyuu hail hain hairan hairlike hairy haist haizt hajar haji hak hal hala halaga
halagang halah halal halamn halben haldiram halen halftime halfway halim halka haller halloo halloween hallucinate
hallucination hallucinatory halo halodoc halp halpfull halt halte halten halu haluan halve ham hama hamara hamare
hamari hamen hamesha hamil hamka hammy hampa hampeh hamper hampir hamza han hana hanamanth hanap hanapin hanat hancur
handal handed handelian handful handhaben handhabung handheld handicap handle handled handling handmade handover
handsewn handsome handwash handwoven handwritten handy hangat hangdog hanged hanggang hangover hangul hangus hank
hanker hanno hantaran hantu hanukkah hanya hanzi hao hapal hape hapir happen happend happened happening happier happily
happiness happy haptics hapus hapusin haq har haraga haram harangue harap harapan harapkan harass harassed harassment
harbour hard hardbound hardcopy hardcore harden harder hardik hardline hardly hardscrabble hardshell hardship hardwire
hardy harey hargai harganyapun hari harian haribulan harika harini haritu harken harm harmful harmonix harrassment
harrow harry harsh harshen hartke haru harua harum harus haruskah haryana has hasan hase hasib hasil hasle hasnain
hasnt hasta hastate hasten hastle hasty hat hata hatch hated hateful hati hating hato hatted hatur haturnuhun hau
haughty haul haunt hauptkonto hauptsächlich hause haut hav have havent havi havin having havnt havr havy hawa hawak
hawatir hawau hay haya haye hayn haynako hayop hayss haysss hayst hayup haywire hazard hazeem hazy hbis hbo hbs hd hde
hdeh hdfc hdmi hdr he hea headcount headfirst headlike headlong headroom headstrong headway heady heal healt health
healthier healthy hear heard hearing heartache heartbreak heartbroken heartfelt heartsick hearty heathlike heave heaven
heavenward heavier heavily heavy heavyset heb hebat hebben hebdomadaire hebdomadal hebdomadary heboh hebridean hebt
hecho hedeh heeft heft hefty hegelian heh hehe hehehe hei heighten heil hein heist heizstrom heißt helaas held hele
helem helemaal helfen helfull heliac heliacal hella heller hello hellotalk hellotune hellow helo helped helpful helping
helpme helpul hemal hemat hematal hemingwayesque hemorrhage hemorrhoid hemos hempen hence henceforth henceforward
hendak heng henry hep hepatitis hepi hepl heppy her herald heraldist heran herculean here hereabout hereafter hereby
hereditary herein hereinafter hereinbefore hereof hereto heretofore hereunder hereupon herewith hermosa hernia herpes
herramienta herself hertzian heruntergeladen herunterladen hervorragend hes hesitancy hesitant hesitate hesperian het
heterocercal heterodactyl heterodox heure heureusement heureux heute heutigen hew hewan hewn hexadecimal hexagonal
hexangular hey heyday hi hia hiasan hibachi hibernal hibernate hiburan hiccup hice hicieron hickey hid hidangan hidayah
hidayat hidden hide hidebound hiden hiding hidup hidupin hie hiemal hier hierarchal hifalutin hig high highborn higher
highest highfalutin highlight highlighted highly hight higienis hijack hijas hijau hijo hijrah hiks hilang hilangin
hilangkan hilar hilarious hilfe hilfreich hilfreiche hilfsbereit hilft hilir hill hilng him himalayan himanshu himbau
himbauan himself hin hina hinahanap hinaus hinayaan hindari hinde hinder hindermost hindi hindmost hingewiesen hingga
hinihingi hinihintay hintay hintergrund hinterher hinterlegen hinterlegt hinweis hinzufügen hinzugefügt hinzuzufügen
hio hiplength hipmenu hirap hirata hircine hire hirsute his hisab hispaniolan hispid hissy histoire histori historial
historique historischen history histry história hitam hitch hitlerian hitting hitung hitungan hiu hiv hiw hiya hizo
hiểu hiện hji hlo hm hmm hmpir hnd hndi hny hnya ho hoa hoak hoang hoard hoarse hoary hoax hobble hobi hoby hoch
hochdruck hochladen hoeveel hoffe hoffentlich hog hoga hogaya hoge hogeya hogi hogya hogye hoh hohner hoho hoi hoist
hoja hojata hoje hoke hokey hoki hol hola hold holding holey holi holiday holler hollow hollowbody holy homegrown
homelike homemade homesick homespun homesurf homeward homey homicidal homie hominal hominian hominine homocercal homy
hon hona honda hone honest honestamente honestly honeylike honeymoon hong honge honi honk honor honorary honour honte
honteux hooflike hook hooked hookers hooklike hoon hoor hoot hop hope hoped hopefully hopeless hoping hora horaha
horahe horario horary hore horha hori horizontal hormat hormati hormonal hornlike horny horor horrendous horrible
horribly horrid horrific horrivel horror horrível hors horsepower hortatory horticultural hos hosa hospitalization
hossain hostile hostinger hot hota hote hoti hotlink hoto hotrod hotstar hotter hoty hourlong housebound housebroken
housesigma hove hover how howa however hoy hoye hoàng hoá hpku hpus hr hrab hri hrs hru hrusnya hta htet hti hu hua
huawei hubiera hubo hubung hubungi hubungin huddle huella huf huff huffy huft hug huge hugoesque huh huhu hui hujan
hujanan hujung hukum huli hulky hulu hum human humane humanist humanitarian humanity humanlike humano humara humare
humari humble humdrum humid humidify humidipak humidity humihingi humiliate humiliation humko humoral humoris humour
hump humse hun hund hundred hundredfold hung hungarian hunger hungry hur hurdle hurl hurry hurt hurting hurtle hush
husky hussain hussle hustle husus hutan hutang huva huwa huwag huxleian huxleyan huya huye hv hve hvis hy hyaline
hyalinization hydroxy hye hygiene hymenal hyn hypaethral hyper hyperboloidal hyperemia hyperfine hyperos hyperplasia
hypertension hyperthermal hypertrophy hypethral hypnoid hypochondriacal hypodermal hypophyseal hypophysial hysteria
hàng hábiles hãy hängen hängt hätte häufig hésiter hình höheren hören hủy i ia iako ialah iam ian iar iba ibabalik
ibadah ibalik iban ibanez ibang ibibigay ibidem ibig ibigay ibinigay ibis ibispaint ibispaintx iblis ibng ibnu ibrahim
ibrahimpur ibsenian ibu ibuk ibukota ic ican icant icash ice icebound ich ici icici ick icky icl icloud icosahedral ict
ictal icy id idak idan idc ide ideal ideational idem idempotent identical identidad identificación identify identitas
identità identité idexpress idfc idfcbank idhar idi idioma idiotic idk idle idont idownload idr ids idul idup idx idéal
idée ie iedereen iets if ife iffy ifsc iftar ifttt ig ight ignescent ignite ignoble ignorant ignore ignored ignoriert
ignoring igot igual ih ihave ihn ihnen ihohold ihr ihre ihrem ihren ihrer ii iii iike ijazah iji ijin ijo iju ik ika
ikaln ikat ikaw ikd ikea ikhlas ikhlasin iki ikke iklanin iklanya iklas iko ikon ikot iku ikut ikutan ikuti ikutin il
ila ilagay ilalagay ilan ilang ilangan ilangin ilegal ilfeel ili iliac ilike ilikeit ilipat ilke ill illa illegal
illegitimacy illegitimate illiberal illicit illigal illiterate illuminate illumination illumine illusional illusionary
illusory illustrate ilmu ilmupedia ilova ilove iloveit iloveyou ils ilx ilxx ilxxx im ima imagem imagen imaginary
imagine imbalance imbang imbasnya imbes imbibe imbis ime imei imel imessage imho imi iming imitate immaculate
immaginare immanent immaterial immature immediata immediatamente immediate immediately immediato immemorial immense
immer immernoch immerse immigrants imminence imminent immobile immoderate immoral immortal immotile immune
immunocompetent immunodeficient immédiat immédiatement imo imobile impair impale imparare imparipinnate impart
impartial impasse impatience impatient impeccabile impeccant impede impel impellent impendent impenitent imperfect
imperfection imperforate imperial imperil impermanent impersonal impersonate impertinent impian impinge implant
implement implemental implementar implemented implicate implicational implicit implies implike implode implore impolite
impor import importa important importante importantly importe importent importunate imporve impose impossibile
impossible impostare imposée impotent imprecate impresionante impress impressed impressive imprint imprison impromptu
impronta improper improve improved improvemnt improvident improving improvment imprudent impudent impuissant impulse
impure impute imran imsak imt imut imágenes in ina inaaccept inaapprove inabot inaccurate inaction inactive inadequate
inadvertent inakzeptabel inalis inam inane inang inanimate inantay inapp inapposite inappropriate inapt inarticulate
inaugural inaugurate inayos inbetween inboard inborn inbound inbuilt incandescent incapacitate incar incaran incarnate
incase incash incendiary incentive incertain incessant inch inchoate incidence incidental incipience incipiency
incipient incite incl inclement incline inclose include included including inclusion inclusive incluso incognito
incognizant incoherent incoming incommensurate incommunicado incomoda incompetent incomplet incomplete incongruent
inconsequent inconsequential inconsiderate inconsistency inconsistent inconstant incontinent inconvenience inconvenient
inconveniente inconvient inconvinience inconvinient incorporate incorporeal incorrect incorrectly incorrecto incorrupt
increase increased increasing increasingly incredibile incredibilmente incredible incredibly incremental increments
increíble incriminatory incrível incubate inculcate inculpatory incumbent incur ind indah indane inde indecent indeed
indefinite indehiscent indelicate indem indent indentation indentitas independence independency independent
indeterminate index indi india indian indica indicate indicated indicatory indico indict indiehome indietro
indifference indifferent indigent indigestion indignant indignation indihome indique indiqué indirect indiscreet
indiscrete indiscriminate indispensable indissoluble indistinct individu individual individually indo indocile
indoctrinate indolent indomaret indonesia indoor indorse indosat indramayu indrawn indriver induce inducement induct
indulge indulgent indusial industri industrial ine ineens ineffectual inefficient inelaborate inelegant inept inerrant
inert inertial inessential inet inexact inexistant inexpedient inexpensive inexperient inexpert inexplicit inf infact
infamy infancy infantile infatti infatuation infect infection infelizmente infer inferential inferior infernal
infertile infiltrate infinite infinitival infinix infirm inflame inflammatory inflate inflated inflationary inflect
inflection inflectional inflict influent influential infoin infor inform información informacji informal informasi
informatie informatif informational informationen informatique informativ informative informatory informazioni
informações informed informiert informing infra infrahuman inframaxillary infrastruktur infrequent infringe infront
infuriate infuriating inférieur ing ingame ingat ingen inget ingin inginkan ingles inglés inglês ingratiatory
ingratitude ingresa ingresar ingreso ingris ingrown inguinal inhabit inhalt inhalte inherent inherit inhibit inhibitory
inho inhone inhuman inhumane ini inicial iniciar inicio inih inikah inikan inimah inisial inisiatif init initial
initially initiate initiated initiatory iniwan iniziale inizialmente inj inject injoy injure injury inke inki inkl inko
inkompetent inkompetenz inky inlaid inland inlay inline inlove inmediata inmediatamente inmediato inmiddels inmost
innate inner innerhalb innermost innocent innogy innovador innovadora innovate innovational innovativa innovative
innumerate ino inoltre inopportune inorder inordinate inovasi inovatif inprove inquire inquisitorial inquisitory inr
insan insane insanely insanitary insatiate inscribe inscrire inscrit inse insectan insecticidal insecure insensate
insentient inserendo inserire inserisci inserite insert insgesamt insha inshaallah inshallah inshore inshort inside
insignificant insincere insipid insist insistent insofar insolent insoluble insolvency insomma insomuch insouciance
insouciant inspect inspirasi inspirational inspiratory inspire inspired inspite inst insta instabilidade instagarm
instagram instagtam instal instalar instalasi instale instalei install installed installer installieren installiert
installing installé installée instan instance instansi instant instantaneamente instantané instantanée instante
instantly instantánea instantáneos instead instergram insterment instgram instigate instil instill institución
instituição institute institutional instol instragram instrucciones instruct instructional instrumental insubordinate
insubstantial insufficient insular insulate insulation insult insulting insure insurrectional insurrectionary insya
insyaallah insyallah int inta intact intagaram intagram intall inte integer integral integrasi integrate integrated
integrity integumental integumentary inteligencia inteligente intellectual intelligent intelligentes intemperate intend
intended intense intensify intensional intentado intentando intentar intentas intente intentional intentionally intento
intenté inter interact interacting interactional interactive interactuar interaksi interaktif interbancaria
interbancario interbank intercalary intercede intercellular intercept interchurch intercollegiate interconnect
interconnection intercontinental interdenominational interdepartmental interdependence interdependency interdependent
interdisciplinary interesante intereses interessa interesse interessiert interested interesting interfacial interfaith
interfaz interfere intergrasi interim interject interlace interlineal interlinear interlink interlobular interlock
interlocutory interlude intermarriage intermediate intermittent intermolecular interms intermural intern
internacionales internal internasional international internecine internetan internetseite internment interno
interpenetrate interpersonal interplanetary interpose interpret interracial interrelation interrelationship interrogate
interrupt interschool intersect intersectant intersexual interspecies interstate interstellar interstitial intertidal
intertribal intertwine interval intervene intervertebral interweave interwoven intestate intestinal intezar inthe inti
intial intimal intimate intime intimidasi intimidate intinya into intolerant intonate intone intouch intracellular
intracerebral intracranial intradepartmental intradermal intragroup intralobular intramolecular intramural
intramuscular intransigent intrapulmonary intrasentential intraspecies intrastate intrauterine intraventricular
intrepid intrest intresting intricate intriguing introduce introduced introducing introductory introvert intrude
intruksi intrusive intrust intuitif intuitionist intuitiv intuitiva intuitive intuitivo intumescent intuïtief intégré
intéressant intéressante intéresse intérieur intérêt inu inubos inulit inuninstall inure inutil inutile invade invalid
invalidate invalide invariant invasive invece inveigh invent invented inverse inversiones inversión invert invest
investasi invested investigasi investigate investigatory investimenti investimento investing inveterate inviare inviato
invii invio inviolate invisible invitación invitare invitational invitato invitatory invite invited inviti invito
invoke involucrate involuntary involute involve involved inward inwrought iny inyo inyong inzwischen inútil io iodinate
ios iota iove ip ipa ipados ipagamit ipasa iphonex ipl ipoh ipon ipsilateral ipsum ipunas ipusna ipusnas iqoo ir irate
irctc ire irefund ireport irereport irfan irgendwann irgendwas irgendwelche irgendwie irgendwo iri iridescent irit irk
irksome irl ironclad ironlike ironshod irrational irregular irrelevance irrelevant irresolute irresponsible irreverent
irrigate irritate irritated irritating irritation irt iruku is isa isame isang isase iscritto iscriversi iscrizione ise
iseng ish isha ishko isi isiliye isint isip iska iske iski isko islam island isliye isma ismai ismail ismain isme
ismein isne isnot isnt isntal iso isobilateral isochronal isolate isolation isolationist isolators isopteran isosceles
isothermal isp ispe israil isso issu issued issuse ist istagram istal istamal istantanea istantaneamente istantanei
istantaneo istemal isteri istg isthe isthmian istighfar istimasi istimewa istimewah istirahat istri isu isue isy isya
it ita italian italiana italiane italiano itch itchy itd ite itel iterate ith ithink iti itikad itll itna itne itni ito
itong itry its itself itu ituh itukah itukan ituloh itumah itunes itung itz iui iupdate iupgrade iusse iv ive iverify
ivr iwant iwas iwatch iwill ixc ixigo ixl iya iyah iyi iyo iyon iys izin için j ja jaat jab jabar jabardast jabber
jabki jabodetabek jabotabek jack jackie jacksonian jad jada jadah jadi jadiin jadikan jadore jadul jaega jaenge jafi
jaga jagah jagan jaggy jago jagoan jah jaha jahan jahanam jahat jahir jahitan jahr jahre jahren jahresabrechnung
jahresende jahresrechnung jahresverbrauch jai jail jain jaipur jaisa jaise jaisi jaiswal jaja jajaja jajan jajanan jak
jakarta jakbar jake jaket jako jaksel jakut jal jala jalan jalanan jalani jalanin jald jaldi jalebi jali jaln jalur jam
jama jamais jamal jaman jambi jameen jamesian jamin jaminan jamás jan jana jane jang janga jangam jangan janggal jangka
jangkau jangkauan jangle jangn jani janji janjian jank jankari janta jantung januar januari january janvier jao jaoge
japan japanes japanese japanies japnese jar jara jarang jaren jari jaringanya jariye jarum jarur jarurat jaruri jas
jasa jast jastip jata jatah jatav jate jateng jati jatim jatoh jatohnya jatt jatuh jaty jau jauh jauhan jaunga jaunty
javab javascript jawa jawab jawaban jawabanya jawabnnya jawapan jay jaya jayada jayapura jayda jaye jayega jayege
jayegi jayenge jayga jazz jazzcash jazzy jb jd jdi je jealousy jebol jeda jede jedem jeden jedenfalls jeder jederzeit
jedesmal jedoch jeer jeez jeff jeffersonian jeg jeito jejak jeje jejune jek jela jelah jelas jelasin jelaskan jelek
jeli jellylike jem jemand jemanden jembatan jember jembot jembut jempol jempolan jengkel jenis jennifer jenuh jeopardy
jepang jepara jepit jer jera jerk jerkwater jerky jerman jernih jeruk jesa jese jesus jetzt jeu jeux jf jg jga jgan jgn
jha jhakas jharkhand jhut ji jidat jiffy jiga jihadi jij jijik jika jikalau jill jilt jim jimat jimmy jin jindabad
jindagi jingle jink jio jiohotstar jir jis jiska jiske jisko jisme jisne jisse jist jit jitna jitne jitni jittery jiwa
jjur jk jlan jlas jldi jlek jln jls jm jma jng jngan jngn jni jo joc jockey jocose jocular jocund jod jodoh joe joey
jog joget joggle jogja jogo joh john join joined joining joint jojo jok joki joking jokowi jolie jollibee jolty jom
jompay jon jonno jop jor joran jordar jorok jos jose josephine josh josht josjis joss josss jostle joto jou jouer jour
journalier journalière journée jovial jovian joyo joz jozz jr jrak jrang jringn jrurt js json jt jua jual jualan juan
juanda juat jubilant jubilation jud judder judge judgemental judgmental judi judicial judol judul juego juga jugak
juggle juh juicy juillet juin jujur jul juli jullie july jumat jumblah jumble jumbo jumlah jump jumpa jumping jumpy jun
june jungian juni junio junior junoesque jupitar jupiter jural jurisdictional jurisprudential jurnal juros jurusan jus
jusko jusqu jusque just juste justeat justement justificatory justify justin justo justru jusy jut juta jutaan jutek
jutt juvenile juxtapose juz jwab jwb jyada jyda já k ka kaagad kaart kaartehan kab kabanjahe kabar kabari kabarin kabeh
kabel kabhi kabi kabupaten kabur kaca kacamata kacang kacangan kacau kachat kada kadak kadaluarsa kadang kadar kado
kaedah kafi kafkaesque kaga kagabi kagak kagaya kaget kah kaha kahan kahapon kahe kahet kahi kahin kahit kai kaibigan
kailan kailangan kailash kailee kailngan kain kainis kaint kaisa kaise kaisen kaj kajal kaji kak kaka kakahintay
kakainin kakainis kakak kakean kakek kaki kaku kal kala kalah kalai kalang kalangan kalao kalap kalau kalaw kalem
kaleng kali kalian kalideres kalimantan kalkulator kalo kalok kaloka kalokohan kalou kalsel kaltas kaltim kalu kam
kamal kambuh kame kami kamlesh kampret kampung kampungan kampus kamu kan kana kanan kanapa kandang kang kangen kanhaiya
kani kanila kanina kannst kantian kantong kantor kantoran kao kapa kapag kapal kapan kapasitas kapatid kapok kapuk
kaput kapwa kar kara karab karamihan karan karana karane karang karangan karanganyar karat karawang kard karde kardi
kardia kardiya kardo kare karega karein karen karena karenge kari karim kariye karke karle karlo karn karna karne karni
karo karoge karta kartay karte karten karthik karti kartice kartik karty karu karuan karun karung karunga karva karwa
karwane karya kas kasa kasalanan kasam kasama kasar kase kash kashyap kasi kasian kasih kasihan kasik kaso kaspro
kastamer kasus kat kata katagal katagori katain katakana katanya katastrophal katastrophe katax kate kategorie kati
katie katrina katulad kau kaum kaun kaung kaurat kausap kavi kaw kawan kawasan kawatir kawawa kawin kay kaya kayag
kayagini kayak kayang kayk kaylangan kayo kayong kaysa kayu kb kbhi kbnykn kbutuhan kc kcal kcewa kdang kdg kdi kdng
kdrama ke keadaan kealamat keambil keatas keawal kebaca kebaikannya kebalik kebalikannya kebantu kebanyak kebanyakan
kebanyakn kebatal kebawa kebawah kebayang kebayar kebelakang kebelet kebeli keberadaannya keberanda keberapa keberatan
kebetulan kebiasaan kebih kebijakanya kebijaksanaannya kebon kebuang kebuka kebukak kebumen kebun keburu kebut
kebutuhan kec kecamatan kecancel kecantol kecapil kecawa kece kecewa kecewain kecewe kecik kecil kecilin kecuali
kecurangan kecwa kedaerah kedaftar kedalam kedaluarsa kedap kedatangannya kedekut kedepan kedepannya kedepanya keder
kedetek kedeteksi kedip kediri kedownload kedua kedukcapil keempat keen keep keeping keganggu keganti kegeser kegiatan
kegunaannya keh kehabisan kehapus kehati kehendak kehendaki kehidupan kehilangan kehna kehte kein keine keinem keinen
keiner keinerlei keinginan keisi keith keitung keja kejadian kejam kejap kejar kejauhan keje kejebak kejelasan kejriwal
kek keka kekadang kekal kekeh kekirim kekurangan kekuranganya kel kelain kelakuannya kelamaan kelamin kelan
kelanjutannya kelapa kelaparan kelaperan kelar kelas kelebihannya kelemahannya kelempar kelen kelewat keliatan
kelihatan keliru keliye keloid kelokasi kelola keluar keluarga keluarin keluh kelurahan kelvin kemahalan kemain
kemajuan kemana kemanain kemaren kemari kemarin kemas kembali kembalian kembalianya kembaliin kembalikan kembalikn
kembang kembangin kembangkan kembar keme kemeja kemenu kemna kemon kempt kemudahan kemudian kemungkinan kena kenaikan
kenak kenal kenap kenapa kenapasi kenapasih kenape kencang kenceng kendala kendali kendari kendor kene kennwort kenpa
kentang kentut kenyamanan kenyang kenyataan kenyataanya keong kep kepada kepakai kepake kepakek kepaksa kepala kepasar
kepastian kepelosok kepembeli kepencet kependudukan kepengen kepental kepentingan kepepet kepercayaan keperluan kepesen
kepetugas kepihak kepilih kepingin kept kepuasan keputusan ker kerabat kerala keran kerana kerap keras kerasa kere
keren kerena keringat keriset kerja kerjaan kerjain kerjasama kermh kerna kerte kerugian kerumah kes kesa kesal
kesalahan kesan kesana kesannya kesasar kesaya kese kesebelah kesedot keseharian kesehatan kesekian kesekolah kesel
keseluruh keseluruhan kesempatan keseringan keserver kesian kesiapa kesimpulannya kesini kesitu kesni kesono kesuatu
kesukaanku kesulitan kesusahan kesyo ket ketabrak ketahui ketar ketarik ketat ketatin ketawa kete ketempat ketemu
ketentuan ketepatan keterang keterangan keteranganya keterima keterlaluan ketidak ketiga ketik ketika ketiktok
ketimbang ketinggal ketinggalan ketir ketoko ketolong ketosis ketuk ketuker ketumpuk ketupat ketus ketutup keuangan
keubah keulang keuntungan keurus keuzes keversi kewajaran kewl keya keynote keyone kfc kg kga kgak kgk kha khaas khabar
khadimhussainrizvi khaki khali khan khana khankir khao kharab kharap kharch khash khata khatam khatarnak khate khatm
khatun khawatir khayal khazana khe khel khela khelna khelne khelo khelta khelte khi khit kho khol khola khole kholna
kholne khoob khoản khrab khta khte khu khub khubi khuch khud khul khula khulta khup khush khusunya khusus khách khó
không ki kia kiamat kian kibosh kichu kick kicked kicking kidding kidnap kijiye kiki kikir kikita kilangan kilat kill
killed killer killing kilo kiloan kilogram kilometer kilomètres kilométrage kilter kim kimia kin kina kinain kinaltas
kinda kinder kindle kindly kinerja kingdom kingina kinglike kini kinikita kinita kink kinky kinship kinuha kio kip
kiplingesque kira kirain kiran kirana kirang kiri kirimin kirin kis kisa kisaran kishan kisi kiss kita kitab kitkat
kitna kitne kitni kitschy kitu kiu kiun kiya kiye kiyu kiểm kl klant klanten klantenservice klappt klar klarifikasi
klase klaseng klasifikasi klasse klau klaw klean kleine kleiner klen kli klian kliatan klick klicken klickt klien klik
klingon klo klok klou klow klu kluar kluarga kluarin klunky klw km kmana kmaren kmarin kmbali kmbalian kmbli kmi kmna
kmren kmrin kmrn kmu kmudian kn kna knalpot knap knapa knapp kndala kne knead kneel knell knet knew knifelike knila
knit knives kno knobby knock knockabout knocked knockoff knop knotty know knowing knowledge knowledgeable known knp
knpa knpe kntor ko kobo kocag kocak koe kog koh kohi koi koji kok koko kokoh kol kolab kolaborasi kolang kollam kolom
kom koma komal kombinasi komedi komen koment komentar komersil komet kominfo komisch komit komitmen komm komme kommt
kommunikation kompak kompatibel kompeni kompeten kompetent kompetente kompetenz kompetitif kompetitor komplek komplenan
komplett komplette komplit kompliziert komplotan komponen komputer komsumen komunikasi komunikatif komunitas kon kona
konang kondisi kondom kondusif konek konektifitas konektivitas konfir konfirm konfrm kong konkurrenz konnte kono konoha
konon konpensasi konsekuen konsisten konsistensi konsul konsultasi konsumen konsument konsumsi konsumtif kont konta
kontak kontakin kontakt kontaktaufnahme kontaktformular kontaktieren kontaktiert kontan kontek konter konti konto
kontoauszüge kontol kontonummer kontostand kontrak kontras kontribusi kontrol kontrolle kontrollieren konvensional
konyol konzern kookie kooky kool kooperatif koordinat kopa koper koperatif kopet koplak kopo koq kor kora korang korban
kordinasi kordinat korean korek kori korlantas koro korrekt korrektur korrigieren kort korte korup korupsi koruptor kos
kosambi kosan kosher kosis kosmetik kosong kosongin kost kosten kostenlos kostet kostumer kosumen kot kota kotabaru
kotak kotha koti kotor kox koy koyak koyo kpa kpag kpan kpd kpda kperluan kpop kr kra krama krana kranjang krdi krdiya
krdo kre kreatif kredibel kreditkarte kredivo kreis kren krena krenge kresek kreta kriege kriegt krijg krijgen krim
kriminal kripya krisis kristen krita kritik krja krke krn krna krne krni kro krona krone kroscek krta krte krti krtu
kru krusial kry ksa ksalahan kse ksel ksh ksi ksian ksih ksihan ksini ksni kt kta ktemu ktika ktmu ku kuala kuar kuasa
kuasai kuat kuatir kubayar kucari kuch kucoba kuda kudasai kudet kudu kuha kuis kuk kukasih kukira kukuh kukunin kul
kulang kuldeep kuli kuliah kuliahan kulihat kulir kulit kulkas kumaha kumar kumari kumat kumikita kumita kumpara
kumplit kumpul kumpulan kumpulin kumuha kun kuna kunal kunci kunde kunden kundenbetreuung kundencenter kundendienst
kundenfreundlich kundenfreundlichkeit kundenkontos kundennummer kundenorientiert kundenportal kundenservice kundi
kundin kung kunin kuning kuningan kunjung kunjungi kunnen kuno kunt kunti kupal kurang kurangan kurangi kurangin kurasa
kureng kurg kuri kurikulum kurinya kurirx kurleb kurng kursus kurun kurung kurus kuryente kurz kurzem kurzer kusa
kushwaha kustom kustomer kusuka kusut kuta kutip kutu kuwaiti kuya kw kwam kwanza kwarta kwashiorkor kwenta kwentang
kwijt ky kya kyak kyat kyaw kye kyk kyle kyo kyoki kyon kyrgyzstani kys kyu kyuki kyun kyunki könne können könnt könnte
könntet kümmern kündigen kündigung kündigungsfrist l la laatste labas labeled labelled labial labiate labih labil
labile labuan labyrinthian labyrinthine lacak lacar lace lacelike lacerate lacertilian lachrymal lachrymatory
lachrymose laciniate lack lacking lackluster lacklustre lacrimal lacrimatory lacustrine lacy ladang lade laden ladenin
ladesymbol ladet ladezeiten ladka ladke ladki ladkiya ladkiyan ladkiyo ladle lado ladrones ladylike laen laga lagane
lagao lagata lagate lagay lagaya lagbhag lagche lage lagega lagh lagi lagian lagih lagin laging lagipula lagne lagpas
lagsung lagta lagte lagti laguages lagy lagyan lah lahan lahat lahi lahir lahiran lai laid laik lain lainya laisse
laisser laissé lajawab laju lajwab lak laka lakh laki lakin laknat lakshya laku lakuin lakukan lal lala lalabas lalach
lalagay lalai lalamove lalo lalod lalong lalot lalu lalui lalulintas lam lama lamah lamain laman lamang lamban lambang
lambat lambent lambert lamblike lambung lame lament lamgsung laminal laminar laminate lamongan lampiran lamplit lampoon
lampung lana lanate lancang lancar lancau lancelike lancement lanceolate lancinate landbank lande landers landet
landscape landward lang lange langem langgan langgeng langit langka langkah langsam langsung langue langueges languges
languid languor langya laniary lanjut lanjuti lanjutin lanjutkan lank lanka lanky lansia lansung lantai lantaran lantas
lao laon lapak lapangan lapar laper lapidarian lapisan lapor laporin laporkan laputan laquelle lar larang larga large
largement larger larghissimo largo lari larki larn laro larry larut larval laryngeal laryngopharyngeal las lasada
lascio lash lasih laskfvl lassen last lasted lastima lasting lastly lata latar latch late lately latency latent later
lateral latest lathery latih latihan latinate latitudinal lato latter latticelike lau lauch laud laudatory laufen
laufenden laufzeit laugh laun launch launched launching launder laura laut lave lavender lavo lavorativi lavoro lawak
lawan lawda lax laxman laxmi lay laya layak layan layana layananan layananya layani laye laying layo laz laza lazada
laze lazier lazy lazypay lbh lbih le lea leach lead leaden leading leaflike leafy leakproof leaky leal lean leaning
leap learn learnd learned learnig learning learnt lease leasons least leastways leat leatherlike leathery leave leaving
lebak lebar lebaran lebat lebay lebel leben lebh lebi lebih lebihin leboh lecciones lección leceh lecet leche ledhu
lediglich leechlike leer leere leeren leery leeward left leftist leftmost leftover lega legal legato legen legendary
leggi leggy legislate legit legitimate leglike leh leher leibnitzian leibnizian leicht leichte leichter leid leider
leila lein leistung leistungen leisure leitung lejos lek lekar lekas lekci leke lekin lekker lelah lele lelet lelo
leluasa lemah lemak lemari lembab lembaga lembap lembar lembek lembut lemme lemod lemonlike lemony lemot lempar lend
lendemain lenden lene lengah lenght lengkap lengkapi lengkapin lengket lengthen lengthways lengthy leni lenient lenovo
lent lenta lente lenten lentera lenticular lentiform lentiginose lentissimo lento lenyap leonardesque leone leonine
lepas lepastu lepidote leprose leprosy leptorhine leptorrhine leptorrhinian leptosporangiate leren lern lernen les
lesen lesion less lessen lesser let leta letak letar letdown lete leter lethal lethargy leti letoy letra letting letto
lety letzte letzten letzter leuk leur leute lev leval levorotary levorotatory levy lewat lewati lewatin lewd lewie lexi
leya leye lezat lezen lezioni leí leído lg lga lgbt lgbtq lgbtqia lge lgi lgsg lgsug lgsung lgta lh lha lho li lia
liaison liam liat liatin libera liberar liberate libertad liberty liberté libidinal libo libre libur liburan licence
licik licit lick liebe lieber lied lief lieferbeginn lieferung liegt lienal lier lieur lifelike lifeline lifelong
lifespan lifetime lift lig liga ligar liget lighten lighting lightproof lightsome lightweight ligit ligne liguei lihat
lii liii lijkt lik lika like liked likeit likely liken likey likh likha likhane likhe likhkar likin liking lil lile
lili lilliputian lima limacine limacoid limang limbi limbo limborg limelight limid limitado limite limited limiti
limiting limité limp limpei limpia limpid linaw lincah lincolnesque lincolnian linda lindo lindungi linea lineal linear
linelike linger lingkungan lingo lingot lingual linguistik lingulate lini linkage linkaja linked linkedin linking
linnaean linnean lintah lintas lintik lion lipat liplike liquescent liquid liquidate liquidi liquify liquiloans lire
lis lisa liscense lisp lissom lissome lista liste listed listen listened listening listo lit lite litecoin liter
literal literally literalmente literary literasi literate literatim literatur litg lithe lithesome litle little littler
liv live liveborn lived livello liven livetrack livid livre lixo liy liya liye liz lições lié liên lke llamada llamado
llamar llamo llega llegaba llegado llegan llegar llegara llegaría llego llegue llegó lleno lleva llevar llevo lma lmao
lmayan lmbat lmfao lmyan lmyn lncar lng lngsung lnstagram lo loadcentral loaded loamy loath loathe loathsome lob loba
lobar lobate lobular loc local localhost locally locate located lock locked locking loco locomotor lod loda lodge lodu
loe lofty log logam logar logge logged logging loggt logical logiciel logika logindaten loginya logique logis logisch
logro logut logy loh loiter lok lokal loker lokesh loklok loko lokohan lol lola lolipop loll loload lolog lologin
loloko lom lomba lombok lompat lon lonch london londres lone lonely lonesome long longer longest longgar longin
longitudinal longtemps longtime longue longueur loo loob looked lookin looking loom loopy loose looseleaf loosen lop
lope lopyu loro lors lorsque los lose losing lossy lost loth lotta lou louche loud louda louder lounch lounge lousy lov
loved loveit lovelink lovelorn lovely loverlike lovesick lovesome lovet lovey lovin loving lovr low lowborn lower
lowered lowermost lowest lowk lowkey lowongan lowset loyal loyalitas lp lpas lpstu lrbih lt lte lu luama luamayan luang
luar luaran luarbiasa luas lub lubrication lucent lucid lucifugal lucille luckily lucky lucu luculent lucullan ludes
ludique luego lues luft lug lugar lugares lugi luh lui luisa lujo luka lukewarm lul lull luma lumabas lumajang
lumalabas lumang lumanyan lumaya lumayan lumbar lumbosacral luminescent lumpen lumpur lumpy lumyan lun lunacy lunar
lunasi lunasin lunate lunation lunchtime luncurin lunga lunge lunisolar lupa lupet luput lurah lurch lure lurid lurk
lurve lusa lush lusitanian lust lusty lut luteal lutheran luv lux luxe luxembourgian luxemburger luxuriant luz luôn lvi
lvii lviii lwat lwt lxi lxii lxiii lxiv lxvi lxvii lxviii lxxi lxxii lxxiii lxxiv lxxvi lxxvii lxxxi lxxxii lxxxiii
lxxxiv lxxxvi lxxxvii lxxxviii lying lyk lymphoid lynch lyrate là làm lástima lâu lãnh lächerlich läd lädt länger lässt
lästig läuft läßt lên límite línea língua löschen löschung lösen lösung lúc lütfen lại lỗi lời m ma maaccess maaf
maafin maaih maand maar maarte maasahan maawa maayos maayus mab mababa mababalik mababawi mabagal mabait mabalik mabar
mabigyan mabilis mabok mabubuksan mabuk mabuksan mabuti macabre macam macash macdonald macem macha mache machen
machinelike macht mackie macm macontact macromolecular mad madad madalas madali madami madani madarchod madden made
madep mader madharchod madhya madiun madownload madre madrigal madrugada madura mae maen maf mafiya mag maga magagamit
magamit maganda magandang magang magar magari magasin magawa magawan magbabayad magbayad magbigay magbukas magcash
magclaim magdagdag mager mageran maggiori maggoty magh maghanap maghintay maghrib magisterial magkano magkaron
magkaroon maglagay magload magloload magnanakaw magnificent magnifique magnify magniloquent magopen magpa magpadala
magpaverify magregister magresponse magrib magtransfer magupgrade magverify mah maha mahadev mahakal mahal mahalan
mahalin mahalo mahasiswa mahendra mahesh mahi mahigit mahina mahindra mahine mahir mahirap mahnung mahnungen mahto mahu
mai maibabalik maibalik maidenlike mailadresse mailed maim main maine mainin mainly mainstall mainstream maintain
maintaince maintained maintaining maintanance maintance maintanence maintenace maintenant maintence maintenence
maintenir maintindihan maior maioria maison maj maja maje majedar majhi major maju majuin majuscular majuscule mak maka
makabayad makabili makagawa makai makain makaka makakakuha makakapag makakapasok makakuha makala makalog makam makan
makana makananya makaopen makapag makapagcash makapagload makapagregister makapagsend makapasok makaregister makarim
makasi makasign makasih makassar makatulong makausap make makek maken makeshift maketin makhluk maki makikita makim
makin making makipag makita maklum maklumat maklumi maklumin makmur makn makna maknan makr maksa maksain maksi maksih
maksim maksimal maksimum maksud maksudnya maksutnya makuha makukuha mal mala maladroit malady malah malahan malak
malakas malaki malala malalaman malam malaman malang malapit malapropos malaria malarial malasan malayan malayo
malaysia maleficent malem malesan malesin malesss malevolent malfunctioning malgré malh malheureusement mali maliban
malice malign malignancy malignant maliit malin malinaw maling malinger malipat mall malm malo malog maltreat malu
maluin mama mamah mamang mamatay mambantu mammalian mammary mammon mammoth mampir mampos mampu mamtap mamun mamy mana
manage managed managemen managerial managing managment manah manajemen manana manatap manca mancano mancanza manchmal
manchurian mandado mandal mandan mandando mandar mandare mandaron mandatory mandeg mandek manden mandi mandibular
mandibulate mandibulofacial mandir mandiri mando manegement maneja manejan manejar manejo manera maney manfaat
manfaatin mang mangal mangala mange mangelhaft mangey manggil mangkanya mangkin mangta mangte mangy manhandle manhattan
manhood manhwa mani mania maniacal manichaean maniclike manier maniera manipulasi manipulate manipulatif manipulators
manisha manière manja manjain manjang manky manlang manlike manloloko mano manoeuver manoj manood manorial manque manta
mantaaps mantab mantabz mantaf mantal mantan mantao mantap mantapss mantapz mantau mantb manteb mantener mantengin
mantenimiento mantep manter mantiene mantol mantp mantqp mantul manu manual manually manualmente manuel manuelle
manuellement manufacture manusia manusiawi many mao maopen mapa mapalitan mapansin maple maplelike mar marah marahal
marahin marak maraknya marami maraming maraton maravilhosa maravilhoso maravilla maravillosa maravilloso marca marcaba
march marchait marchants marche marchent marché marco mardi marecover marefund maresolve maret marger margin marginal
mari marian marie marinate marine mario marital maritime marji mark markdown marked marketing markiert markley markotop
markovian marmoreal marmorean marne maro maroon marriage married marry marshy mart martial martian maruk marunong
marvel marvelous marxist mas masa masabi masah masak masakannya masaklap masal masala masalahin masalahnya masalh
masama masarakat masarap masasayang masaya masculine mase masg mash masha mashaallah mashallah masi masih masik masing
masker maski masla maslaah maslh masok masquerade massacre massage massege massenger massimo massive mast mastermind
masti mastiin mastodon mastoid masuk masukan masukin masukn masul masya masyaallah masyado masyadong masyarakat
masyarat mat mata mataas matagal matanda matang matap mataram matawagan match matched matching matematika mateng
materai maternal matey mati matiin matikan matin matino matinong matlab matok matriarchal matriculate matrilineal
matrilinear matrimonial matrimony matte matulungan matur maturational mature maturnuwun matursuwun matutinal matériel
mau maudlin maul maupdate maupgrade maurya mauvais mauve maverify mawala mawar mawawala mawawalan maxillodental
maxillofacial maxillomandibular maxim maximal maxime maximo maximum maxin maxis maxsim maxwell may maya mayan mayank
mayat maybank maybe mayhap mayoral mayores mayoritas mayoría maza mazy mañana mb mba mbaca mbah mbak mbantu mbilis mbit
mbox mbps mbuksan mbulet mc mcam mcdo mcdonalds mcm mcu md me mea meager meagre mealtime mean meander meaningful
meaningless meant meantime meanwhile measure meaty mebantu mecari mechat med medan meddle meddlesome media mediaeval
medial median mediante mediasi mediate mediatorial mediatory medical medicinal medicolegal medieval medio mediocre
medis meditate medsos medullary medyo meek meer meerdere meet meg mega megabyte megalomania megalomaniacal megang
megaton meget meglio meh mehn mehnat mehong mehr mehrere mehreren mehrfach mehrfachen mehrmaligem mehrmaligen mehrmals
mei meilleur meilleure mein meine meinem meinen meiner meint meinung meio meist meisten meizu mejor mejorado mejorando
mejorar mejoras mejore mejoren meko mel melain melakukan melalu melalui melanggar melaporkan melar melayani melayu
melde melden meldet meldung melebihi melek meleset melewati melhor melihat melindungi mellow melt meluas melulu mem
memadai memakai memakan memaki memaksa memang memasukan memasukkan membaca membaik membalas membantu membatu membawa
membeli memberatkan memberi memberikan membingungkan membuang membuat membuka membutuhkan memeng mementingkan memenuhi
memerlukan memesan memg memihak memilih memiliki meminta memng memo mempan memper memperbaiki memperhatikan mempermudah
mempersulit mempunyai memuas memuaskan memuat memudah memudahkan mena menace menambah menambahkan menampilkan menang
menangani menanggapi menanyakan menari menarik menawarkan mencapai mencari mencekik mencerdaskan mencet mencoba
mencukupi mencurigakan mend mendadak mendapat mendapatkan mende mendesak mendeteksi mendi mending mendingan mendownload
mendukung mene menekan menemani menemukan menengah menentukan menerima menerus meng mengajukan mengakses mengaktifkan
mengalami mengambil menganggu mengantarkan mengapa mengatakan mengatasi mengatasnamakan mengcancel mengecek
mengecewakan mengeluarkan mengeluh mengembalikan mengemudi mengenai mengerjakan mengerti mengetahui mengganggu
menggangu mengganti menggunakan menghabiskan menghambat menghapus menghargai menghemat menghilang menghindari
menghubungi menghubungkan mengikuti mengingat menginstal mengisi mengubah mengunakan menguntungkan mengurangi mengurus
mengutamakan menial menikmati meningkat meningkatkan meniru menit menitan menjadi menjadikan menjaga menjalankan
menjawab menjdi menjengkelkan menjual meno menolak menolong menor mensal mensen ment mentah mental mentang mente
mention mentioned mentioning mentok mentre mentri menuh menuju menurun menurut menutup menyala menyampaikan menye
menyebabkan menyebalkan menyediakan menyelesaikan menyenangkan menyesal menyesuaikan menyiapkan menyukai menyulitkan
menyusahkan menú menü mepet mephistophelean mephistophelian mer mera merah meraka meralco merasa merasakan merata
meraup merch merci mere merece merek mereka merely merepotkan meresahkan merge merged meri meriah meringankan merk
merken merkt mero meron merong merry merubah merugi merugikan merupakan merusak mery mes mesaages mesage mesan mese
mesen mesenger mesenin mesg mesh meshuga meshugga meshugge mesi mesial mesin meski meskipun mesma mesmo mesodermal
mesra messaged messaggi messaggio messaging messanger messed messeger messeges messenge messge messing messo messy
mesti mesum mesure mesurer mesuré met meta metal metallike metalloid metamorphose meter methode methodist meto metode
metodo metre metro metrobank metropolitan mettere mettete mettez mettlesome mettrai mettre meu mew mewah mewakili
mewati mewe mex mexi mexicana mexsim mey mf mg mga mganda mggu mgkaroon mgkin mh mha mhal mhn mhon mi mia miam miasmal
mib mice mich michelangelesque michelle micr micro microbial microcrystalline microfiber micrometer micron micropylar
microsd microsecond microsoft microsomal mid midday middlemost midea midia midmost midnight midships midsummer midtown
midwatch midway midweek midwestern miei mientras mieux mig might mighty miglior migliorare migliore migliori mignon
migraine migrar migrasi migrate migrational migratory mij mijn mikir mikirin mil mila milati milch mild mile milega
milegi milenial mili miliaran milieu milih milik miliki militant military militate milk milklike milky millennial
millennian millennium milliampere milliard millidegree milligram milliliter millimeter million millionen millionfold
millisecond milna milta milte milti milyaran mim mimics mimin mimpi min minahasa minat minati minatory minbel mindah
mindahin minded mindestens mine minecraft minesnya minggu mingguan mingle mingu mingy minh minha mini minigames minim
minima minimal minimalis minimalista minimarket minimize minimo minimum miniscule ministerial ministop minit minjemin
minoan minor minsan mint minta mintai mintain mintak mintol mintra minty minuets minum minus minuscular minuscule minut
minuten minuti minuto mio mir mira miring mirip mirky mirrorlike miry mis misal misalkan misalkn misanthropy misbegot
misbegotten misbehave misc miscalculate miscall miscarry misclick misconstrue misdirect mise miserable misery misfire
misfortunate misgauge misguide mishandle mishra misi misinterpret misjudge miskin miskom miskomunikasi mislaid mislay
mislead misleading misma mismanage mismo mismong misname misogyny misplace mispronounce misquote misread misrepresent
miss misscall misscom missed misshapen missing missional misspell mistaken mistakenly mistek misteri misterius mistreat
mistrust misty misunderstand misunderstood misuse mit mita mitad mitarbeiter mitarbeiterin mite miter mitgeteilt
mitigate mitigatory mitral mitte mitteilen mitteilung mitteilungen mittels mittlerweile miui mixcraft mixed mixing
mixue miya mizan mizu mja mjhe mk mka mkan mkapag mkasih mke mkii mkin mkn mkpag mksdnya mksh mksi mksih mksudnya mkuha
ml mlah mlam mlas mles mlh mlhan mlm mls mlu mlulu mm mmbantu mmbayar mmbeli mmbntu mmbuat mmg mmpermudah mmpos mn mna
mnatap mncari mncoba mncul mndadak mnding mndukung mne mnggu mngkin mnit mnjadi mnjdi mnjual mnrut mnt mnta mntab mntaf
mntap mntep mntul mnurut mnyk mo moan mobail mobi mobikeik mobikwick mobikwik mobilisasi mobilitas mobiquick mobiqwik
moble moblie moblike mochi mock mod moda modal modalidad modalità modar mode modelan moderasi moderate moderato modern
moderna moderne moderno modi modicum modificare modified modifikasi modifié modify modo modtone modular modulate modus
modèle moe moeilijk moet moeten moga mogami mogok mogu mogul moh mohan mohd mohit mohom mohon moi moin moindre moist
moisten moisture moitié moj moja mol molal molar mold moldovan moldy mole molecular molek mollify molta molte molten
molti molto momen momentan momentary momento momey momo momoyo mon monarchal monat monate monaten monatlich monatliche
monatlichen monaural mondal mondar monday monde mondial mondo mone moneda monese moneta monetary monetization monetize
moneybeam moneygram mong mongoloid moni monica monies monitor monitory monnaie mono monoclinal monomaniacal mononuclear
mononucleate monoploid monopoli monopoly monopteral monoton monotone monovalent monovular mont montane montant
monthlong monthly monthy monto montor montre montón monu monumental monyet monzo moo mood mooer mool moonlike moonlit
moonreader moonstruck moony moot mop mopa mor mora moral morale moratorium moravian morbid morbilliform mordant more
moreover moresque morethan morgen moribund morn moroccan morose morph morrow morsel mortal mortification mortuary mos
mosfet mosok mosseri mosstone mossy most mostly mostra mostrar mota motherlike mothy motif motional motivant motivante
motivate motivated motivating motivation motivational motivator motiver motivo motley moto motong motorcycle motorial
mottle motu mou mould mouldy mount mounted mounth mounting mourn mouselike mousey mousy mouthlike mouvement move moved
movil movimenti movimento movimiento moving mow mown moyen moyenne mozambican mozartean mozartian mozza można mpe mpesa
mr mre mreka mrka ms msa msak msges msh msi msih msk mskipun mslah mslh msnger msntap mst msti msuk msukan mt mto mtor
mu mua muah muahal muak mual muamalat muantab muantap muara muarah muat mubarak mubazir much mucha muchisimo mucho
muchísimo mucinoid muck mucky mucoidal mucopurulent mucosal mucose mucul muda mudah mudahan mudahkan mudar muddle muddy
mudh mudik muestra mufah muff muffle mug muggy muh muhammad muita muito muja muje mujer mujha mujhe mujhse mujhy muka
mukang mukena mukesh mukha mukhang mula mulai muli mulia mull mult multe multi multicellular multicolor multicolour
multicultural multidimensional multifactorial multiform multifunction multifunctional multifungsi multilane
multilateral multilevel multilingual multinational multinucleate multipartite multiphase multiple multiplier
multipotent multipurpose multiracial multistorey multistory multitrack multitude multivalent multivariate mulu muluk
mulut mum mumbai mumber mumble mumer mumet mumpung mumpuni muna munafik munchery muncul munculin mundane mundial mundo
mundur munggu mungkin municipal munificent munkin muppets mura murah murahan murahin murang murce murderbot murh murky
murmer murmur murng murni muscular musculation musculoskeletal muse mushkil mushy musibah musical musiciansfriend musim
musique musk muskan musky musnah muss musste mussy mustafa mustahil muster musth musti musty mutafacient mutar
mutational mutch mute muted muter muterin mutilate muting mutiple mutlak mutter mutu mutual mutualist mutya muy muze
muzzy muß muốn mw mwah mxl mxr my myburger mycenaean myday mydigi mye myelofibrosis myeloid myg myindihome mykad mym
myntra myo myocardial myoid myon myr myra myriad myself myspace mystify mytelkom mytelkomsel mytsel myumobile mza màj
más máximo mão märz mémoire mérite métal método météo méxico même mês mình mínimo móvil möchte möglich möglichkeit
möglichkeiten múltiples mükemmel müll müssen müsste mới n na naar naayos nab nabawas nabawasan nabi nabrak nabubuksan
nabung nace nach nachbessern nachdem nachfrage nachfragen nachgebessert nachricht nachrichten nachtrag nachvollziehen
nachzahlung naci nacionales nada nadeem nadi nadie nadim nadin nadir nadu nady naek nafkah nafsu nag nagagamit nagamit
nagana nagar nagawa nagbabayad nagbayad nagcash nagdeduct nage nagging naghihintay naging nagka nagkamali nagkaproblema
nagkaroon naglagay nagload nagloload nagloloko nagmamadali nagmessage nagpa nagpadala nagpaload nagpasa nagreflect
nagtransfer nagtry nagulat nah nahan nahe nahi nahin nahirapan nai naiant naibalik naic naice naiinis naik naikan
naikin naikkan naira naitutulong najis najong najuma nak naka nakailang nakaka nakakaabala nakakaasar nakakabadtrip
nakakabwiset nakakabwisit nakakadismaya nakakahiya nakakailang nakakainis nakakairita nakakalungkot nakakapag
nakakasawa nakakasira nakakastress nakakatakot nakakatulong nakakatuwa nakakaubos nakakaurat nakakawalang nakal
nakalagay nakalimutan nakalipas nakapag nakapasok nakausap nakaw nake naked nakikita nakita nako nakong naku nakuha
nakukuha nala nalabas nalalaman nalaman nalang nalangin nalla nalng naload nam nama namah naman namang namaste nambah
nambahin nambar namber named namen namimili namin namn namo nampak nampil nampilin nampung namu namun nan nana nanakaw
nanalo nanaman nandain nang nangangain nangani nanganin nanggung nanghihingi nangis nangyare nangyari nangyayare
nangyayari nano nanobit nanti nanyain nanyak nao naon nap napa napaka napakaarte napakabagal napakaganda napakahirap
napakatagal napala napo napunta narecieve narendra narerecieve naresh narial narik narin narkoba naro naroh narrate
narrow narrower naruh naruto nary nas nasa nasaan nasagot nasal nasale nasasayang nasayang nascent nascondere nasend
nasesend nasional nasopharyngeal nasty nat natal natanggap natapos natatanggap nath nathi nati natin national
nationwide natira native nativist nato natty natural natürlich naubos naudzubillah naught naughty nausea nauzubillah
nav naval navegar navi navigate navigating navigational navyseni naw nawala nawalan nawalang nawar nawarin nawawala
nawaz naya nayak nayan naye nayi nba nbi nc nce ncert ncpi ncy nd nda ndak ndi ndk ne neanche neandertal neanderthal
neanderthalian near nearby nearer nearest nearly neat neater neben nebular nebulose nec neccessary nece necesario
necesidad necesidades necesita necesitaba necesitamos necesito necessarily necessary necessitate necessity necessità
necklike nedd nee needa needed needful needing needlelike needless needy neflix neft negado negara negate negatif
negativ negativa negative negativen negativo negeri neglect negli negligent nego negocio negosiasi negosyo negotiate
negozi negri neh neha nehi nehin nehmen nei neil nein neither nekat neko nel nelepon nelfon nella nelle nello nelp
nelpon nem nema nembak nemen nemenin nemmeno nempel nemt nemu nemuin nen nendang nenek neng nengok nenhi nenhum nenhuma
nennen nentuin nenu neo neoliberal neonatal ner neraka nergens nerima neror nerusin nerven nervig nervt nervy nes
nescient nesse nessun nessuna nessuno nestle net neta netbanking netfix netflex netflix nether nethermost netizen
netlike netlix neto netong netra nett nettement nettlesome netwok networking networklike netz netzbetreiber neu neue
neuen neuer neuerdings neuesten neuinstallation neukunde neukunden neural neuroendocrine neuroglial neuromotor
neuromuscular neuronal neuropathy neurosis neusten neuter neutral neutrik neuve never nevermind nevermore new newborn
newer newest newfound newly newsfeed newsworthy newsy newtonian nex nexflix next nextday nexus nezuko nfo ng nga
ngabarin ngabis ngabisa ngabisin ngacak ngaco ngada ngadain ngadat ngadepin ngadi ngadu ngagetin ngajak ngajar ngajarin
ngajuin ngak ngakak ngakalin ngakses ngaktifin ngakunya ngalahin ngalami ngalamin ngam ngambil ngamuk ngan ngancam
ngancel ngancem ngandelin ngang nganggu nganggur ngangkat nganjuk ngano ngantuk ngapa ngapain ngarahin ngarep ngaruh
ngasal ngasi ngasih ngat ngatain ngatar ngatasi ngatasin ngaun ngaur ngawi ngawur ngayon ngayong ngayun ngbug ngchat
nge ngebag ngebantu ngebet ngebut ngecancel ngecek ngecewain ngechat ngedit ngefek ngegas ngeh ngehe ngejar ngelak
ngeleh ngeluh ngemas ngemis ngen ngerasa ngerem ngeri ngerti ngerugiin ngeselin nget ngetem ngetes ngetik ngga nggak
ngganggu nggih ngibul ngide ngiklan ngiklanin ngikut ngikuti ngikutin ngilang ngilangin nginep nginstal ngirit ngisi
ngitung ngk ngl nglag ngleg ngluarin ngmbil ngnter ngobrol ngoceh ngojek ngojol ngomong ngontak ngopi ngorbanin ngorder
ngotak ngotot ngrepotin ngrespon ngsih ngu ngubah ngucapin ngulang ngulangin ngulur ngumpul ngumpulin ngunduh
nguntungin ngupdate ngurang ngurangi ngurangin nguras ngurus ngurusin ngutang ngày người nh nha nhai nhe nhi nhiều nhân
ni niaga nian niat nic nica nicaean nicd nice niceapp nicely nicene nicer nich niche nicht nichtmal nick nicole nicr
nicw nid nie niec nieh niemals niemand niente niet nieuwe niffy nifty nigerian niggle nigh nigher nightfall nightlong
nighttime nih nihil nije nikah nikal nikalne nike nikhil nikla nikmat nikmati nikmatin nil nila nilagay nilagyan nilai
nilalagay nilang nilep niload niloadan nilpotent nimble nimmt nin ninakaw nindot nine ninefold ninepenny nineteen
nineteenth ninety ninggalin ningkatin ningun ninguna ninguno ninguém ningún ninja ninjago ninth ninyo nio niox nip
nippy niraj nireport nirgends nirvana nis nisa nisan nise nishad nisi nissan nista nit nite nitesh nitid nitin nitip
nito nitong nitpick nitro niu niv niveau niveaux nivel niveles niw nix nixe niya niyan niyo niyong niyox niyu nj njir
njis nk nka nkaka nkakainis nkalagay nko nkri nla nlang nlng nma nman nmax nmbah nmber nmer nmin nmn nmor nmun nnti
nnton no noachian noble noce nocent noch noche nochmal nock noctilucent nocturnal nod node nodig nodular nodulose noel
nog noh nohow noi noice noir noisey noisier noisome noisy nok nokia nol nolak nolong nolonger nom noma nomber nombre
nombreuses nombreux nomina nominal nominate non nonabsorbent nonadjacent nonadsorbent nonaktif nonaktifin nonaktifkan
nonarbitrary nonarboreal nonastringent nonbelligerent nonbinary noncausal noncellular nonchalant nonchristian
noncombatant noncommercial noncommittal noncontroversial nonconvergent noncrucial noncrystalline noncurrent
nondenominational nondescript none noneffervescent nonequivalent nonetheless nonexempt nonexistent nonexploratory
nonextant nonextensile noney nonfat nonfatal nonfictional nonfiksi nonfinancial nonfinite nonfissile nonfunctional nong
nongol nongranular nonhairy nonhereditary nonhuman nonimmune nonindulgent nonindustrial noninflammatory
noninstitutional nonintellectual nonjudgmental nonkosher nonlegal nonlethal nonlinear nonliteral nonliterary
nonliterate nonmandatory nonmaterial nonmedicinal nonmigratory nonmilitary nonmodern nonmotile nonnatural nonobligatory
nonobservant nonoccurrence nonoperational nonoscillatory nonostante nonparallel nonparticulate nonpasserine nonpersonal
nonpolar nonpregnant nonprehensile nonprescription nonprofessional nonproprietary nonprotractile nonpurulent nonracial
nonracist nonrandom nonrational nonreciprocal nonrecreational nonrepresentational nonresident nonresidential
nonresilient nonresiny nonresistant nonresonant nonreticulate nonretractile nonrigid nonruminant nonsectarian
nonsegmental nonsens nonsexual nonsignificant nonskid nonslip nonslippery nonsocial nonsovereign nonspatial nonstandard
nonstick nonstop nonstructural nonsweet nonterritorial nonthermal nonton nontraditional nontranslational nontunai
nonturbulent nonuniform nonunion nonuple nonverbal nonviolent nonviscid nonvisual nonvolatile nonvoluntary nonwoody
noon nope nopol nor norak nord norm normal normalcy normale normalement normalen normali normalin normally normalmente
normies north northbound northeast northeastern northeastward northern northernmost northmost northward northwestern
northwestward nos nosey nosocomial nosohusial nossa nosso nostalgia nostalgic nosy not nota notamment notbad notch note
noted noter noteworthy nothin noti notice noticeable noticed noticias notifica notificaciones notificación notificações
notifiche notified notify notifying notional notip notiv notoriety notre notwendig notwendigen noté notícias nou
nourriture nouveau nouveaux nouvelle nov noval novamente novel november novembre novia novitiate novo now nowadays
nowdays nowhere noy noël npaka npci npwp nrima nris ns nsfw nt nta ntah ntap ntar nte nti nto ntuk nu nua nub nubank
nubby nubenk nuber nubile nuclear nucleate nudge nudity nuduh nueba nuestra nuestro nueva nuevamente nuevo nuff
nugatory nuggu nugu nuh nuhun nuit nukar nuke nuker nul nulis null nulla nulle nullify numa numb numbet numer numerator
numeri numero numerous nummer nummern numpang numpuk numérique numéro nun nunca nunda nung nunggak nunjukin nuntut
nuova nuovamente nuovo nuptial nur nurse nurtural nurturant nurture nurul nurun nurunin nurut nusantara nutbrown
nutlike nutrient nutritional nutritionary nutty nutup nutupin nutzbar nutze nutzen nutzer nutzlos nutzlose nutzt nutzte
nutzung nuwun nuzzle nvidia ny nya nyadar nyah nyakut nyala nyalahin nyalain nyalip nyam nyama nyaman nyambung
nyambungin nyamn nyampah nyampai nyampe nyampek nyamperin nyan nyangka nyangkut nyantai nyantol nyantumin nyaranin
nyari nyarik nyasar nyata nyatanya nyaut nyc nyce nye nyebar nyebelin nyebrang nyebut nyediain nyedot nyekek nyekik
nyeleneh nyelesain nyendat nyenengin nyentuh nyepam nyerah nyesal nyesel nyet nyetak nyewa nyh nyi nyiksa nyimpan
nyimpen nyiptain nylgut nympe nymphomaniacal nyo nyoba nyobain nyolong nyolot nyong nyortir nyri nys nyt nyu nyungsep
nyuri nyuruh nyusahin nyusain nyusul nyusun nyxl nyz nzuri nào này não nächste nächsten nämlich når néanmoins
nécessaire nécessite négatif nói nómina nós nötig número nützlich nützliche nützt nāo nếu nữa o oacute oaken oalah
oaten oauth ob obatan obdurate obedient oben oberfläche obese obey object objectif objetivos oblanceolate obliga
obligate obligational obligatoire obligatory oblige obligé oblique obliterate oblivion oblong obnoxious obovate
obrigada obrigado obscene obscure observant observational observe obsess obsessed obsession obsessional obsolescent
obsolete obstinate obstruct obstructions obtain obtener obtuse obtuve obv obvious obviously obwohl ocasiones occasional
occasionally occassion occipital occlude occlusion occult occupational occupy occur occured occurred ocd oce och oct
octagon octagonal octahedron octal octangular octave octaver october octobre octuple ocular ocultas ocupar ocupo
ocurrió od odd oderan odia odio odisha odong odp odus oem oengiriman oesanan of ofc ofcourse oferta off offar offbeat
offen offenbar offend offensichtlich offensive offered offering offert offerti offhand official officially officiate
offline offload offre offrono offsaddle offset offshore offside offstage oficial ofline ofrece ofrecen ofrecer
ofrecieron oft often oftener oftentimes ofter ofttimes ofw og ogah ogahan oggi ogle ogni oh ohk ohm ohne oho oi oia
oiya ojala ojalá ojeg ojek ojk ojo ojol ok oka okaxis okay okcupid oke okeh okei okey okgood okh oki okie okina okir
okla oklah oknum oko okok okokok oks okt oktava oktober oku oky ol olah olahraga old olden older oldest oldies oldline
ole oleh olfactory oli oline olivelike olives olok olshop olso oltre olvide olvídate olympian olz om omdat omel omelin
omfg omg omit omni omnicard omnidirectional omnipotent omnipresent omniscient omo omon omong on onak onar onbid onboard
onboarding once onda onde onderdil onedrive onek oneklik oneplus oneself onetime ong ongkinya ongkit ongoing onk onkir
onky onlain onlen onlie onlien onlime onlin online onlineservice onlineshop only ono onoverzichtelijk ons onscreen
onshore onside onstage ont ontem onthe ontime onto onu onward ony oodles ooen ooh ooooh oozy op opalescent opaline opan
opang opaque opar opcion opciones opción opds ope open openai opencast opencut opend opened opening oper operaciones
operación operant operate operating operation operational operationalist operativa operativo operator operatore
operatori operazione operazioni operculate operose opgezegd opik opine opini opinión opn opne opnieuw opo oportunidad
oportunidades oppo opportune opportunity oppose opposed opposite oppress oppure oprator opshan opsi opsn opt opted
optie optimal optimalisasi optimasi optimised optimizada optimize optimized optimum optional optionen optisch opté
opulent opzione opzioni opção opções opération oque or ora oracular orad oral orang orange oranglain orangtua oranye
oraz orbicular orbiculate orbital orbitual orchestral ordain ordal orde ordenado ordentlich orderahead orderanya orderd
ordered ordinal ordinare ordinary ordinateur ordination ordner ordnung ordr ordran orelse oren orenge orenz org
organisational organismal organizado organizar organizational organize organized orginal orgullo orher ori orient
oriental orientate oriented original originally originate ormai ornament ornamentation ornate ornery orng oro
oropharyngeal orotund orphanage orthodox orthogonal orthomolecular ortu oru orwellian os osam osama osame oscillate
oscillatory oscitant oscuro osea oskar osko osm oso osom osome ossicular ossiculate ossify ossum osteal osteoporosis
osum oswm osx ot otak otc otg otha othe other otherwise othet otimo otiose otomatis otomotif otra otro ott ottenere
ottima ottimi ottimizzata otw ou oublié ouch oude ought ouh oui oun ounce our ourself oust out outa outage outbound
outcall outclass outdated outdistance outdo outdone outdoor outdoorsy outdraw outer outermost outface outfight
outgeneral outgrow outil outlast outlaw outline outmaneuver outmode outmost outnumber outperform outplay outra outrage
outrageous outre outright outro outrun outset outshine outside outsmart outsource outspoken outspread outstanding
outstrip outta outward outweigh ouvert ouverte ouverture ouvrir ova oval ovar ovarian ovate ove over overabundance
overabundant overal overall overarm overblown overboard overbold overburden overbusy overcast overcome overconfident
overdelicate overdone overdraw overdrawn overdrive overdriven overdue overeager overeat overemotional overestimate
overexpose overfamiliar overfill overflow overfond overfull overgreedy overgrown overhand overhasty overhaul overhead
overhear overheat overide overindulge overindulgent overladen overland overlap overlapping overlarge overlay overleaf
overload overlook overly overmuch overnice overnight overpay overpower overprice overpriced overproduce overproud
overrated overreach override overripe overrule overrun oversea overseas oversee oversewn overshadow overshoot overshot
overside oversimplify overspend overstappen overstate overstep overstrain overstrung overt overtake overtaken overthrow
overtime overturn overvaliant overweight overwhelm overwhelming overwork overwrite overwritten overwrought overzicht
overzichtelijk oviform ovine ovular ovunque ovviamente owe ower owesome own owned owo owsam owsem owsm owsome oxonian
oxxo oxygène oya oye oyen oyy ozzy où p pa paayos pababa pabalik pabrik pace pachtaoge pachydermal pacify pack packaged
packed packing pada padah padaha padahal padahan padahl padal padala padalan padam padang padat padded paddle pade
padega padh padhai padhal padhe padhl padhne padi padin padre padrisima padta padti padu paese paesi pag paga pagado
pagal pagamenti pagamento pagando pagar pagare pagaron pagato pagbabayad pagbili paggamit pagi pagibig pagina pagka
pagkain pagkatapos pagkuha pagload pago pagod pagong pague paguei pah pahal paham pahaman pahami pahele pahirap
pahirapan pahit pahle pai paid paiement painful painfully paint paio paisa paisay paise paiso paisy pajang pajangan
pajek pak paka pakai pakan pakat pake pakek paketan paketanya paketin paki pakiayos pakibalik pakir pakistan pako paksa
pakyu pala palabra palage palagi palah palak palang palanggan palangka palangkaraya palat palatal palatial
palatoglossal palavras palawan pale palembang palikasi paling palingan palit palitan paliwanag pall palladian pallid
palmar palmate palmatifid palmeiras palmlike palmy paload palpak palpatory palpitant palsu palsy paltry palu pam paman
pamaya pambayad pambili pament pamer pamilya pamit pampay pamper pana panahon panalo panaman panasan panay pancasila
panci pand panda pandai pandan pandang pandangan pandemi pandemia pandemic pandey pandu pandurate panduriform panen
pang pangalan pangalawa panget panggil panggilan pangit pangkalan pangkas pani panicky paniculate panik panjang
panjangin pankaj pano pant pantalla pantang pantas pantasan pantau pante pantesan pantun panu pao paoge paok papa
papadala papah papahirapan papal papaload papan papanget papangit papano papasa papasok pape paperlike papery papier
papierkram papillary papillate papilliform papillose pappose papua par para paraan paraboloidal parabéns parada
paradigm paradisal paradisiac paradisiacal parado parah parallel paralysis paralyze paramount paramètre paramétrer
paranasal parang paranoia paranoid paranormal parar parasiticidal parati parce parcelas parceria parch parcours
parcouru pardon pare parecchio parece parecer pareció parehas pareho pareil paren parental parenteral parenthood parere
paresan pareshan pareshani pareve parfait parfaite parfaitement parfect parfois parfum parheliacal pari parietal
parikalpanakari parin paripinnate parisian parit parkiran parky parla parlando parlare parlay parle parler
parliamentary parliamo parmanent parochial parotid parou paroxysm paroxysmal parrotlike parry parse partage partager
partake parte partenaire parti partial partially participantes participate participating participatory particular
particularly particularmente particulate particulier particulièrement partie partir partout parttime parturient paru
parve parvenu parvenue pas pasa pasaba pasabi pasada pasado pasahan pasal pasan pasand pasando pasang pasangan
pasaporte pasar pasaran pasaron pasca pascabayar paschal pase pasensya pasien pasilitas pasir paso pasok paspor pasport
pasrah pass passaggi passant passaporto passare passe passed passee passen passeport passer passez passieren passiert
passim passing passion passionate passive passou passwort passwortes passwortänderung passwörter passé past paste
pastel pastelike pasteurian pasti pastiadajalan pastikan pastoral pastu pasty pasuruan paswan paswd pasó pat pata patah
patahin patchy patel patellar patelliform paten paternal pathao pathashalayein pathetic pati patient patna patner patok
patokannya patong patriarchal patricia patrilineal patrilinear patrimonial patrocinando patuh patung patut patym paul
pauline paulit paunchy pause paused pausing pav pavlovian pawan pawky paxel pay paya payah payamaya payant payante
paybill payday payed payega payements payer payid paymay paymaya paymen paymet paymnt paynow payoneer paypass paytm
payung payzapp payé paz país pd pda pdahal pdahl pdam pdax pde pdega pdf pdhal pdhl pdin pdta pe pea peace peachy peak
peaky pearlescent pearse pease peasy peaty pecah pecahin pecat pecatin pecca peccant peccato pecinta peck pectinate
pectineal peculiar pecuniary pedagang pedahal pedal pedalaman pedang pedas pedate peddle pede pedesaan pedi pedia
pedido pedih pedindo pedir pedo peduli pedulilindungi pedunculate pedí pee peel peep peer peeve pefect pega pegang
pegar pegel peggio pegi peguei peguna pegunungan pehele pehla pehle peice peinlich pejalan pejual pejuang peka
pekalongan pekanbaru pekerjaan peket pekok pela pelacakan pelajar pelajaran pelajari pelangan pelangga pelanggan
pelangganya pelanggaran pelangi pelaporan pelatihan pelayananannya pelayanya pelbagai pelihara pelik pelit pellucid
pelo peloponnesian pelosok pelt peltate peluang pelunasan películas pemakai pemakaian pemakain pemalas pemanis pembaca
pembatan pembayan pembayar pembayaranya pembelanjaan pembeli pemberi pembisnis pembohong pembuat pembuatan pembyran
pembyrn pemegang pement pemeras pemerintah pemerintahan pemesan pemilih pemilihan pemilik pemilu peminjam pemuda pemula
pemustaka pemutar pena penah penal penalti penambah penambahan penance penanda penanganan penangananya penat penawaran
pencari pencarianya pencerahannya pencet penchant pencinta pencipta pencuri pendaftar pendapatan pendatang pendek
penderita pendidikan pendiente pending penduduk penelusuran penengah penerima penerimaan penetrate peng pengalam
pengalaman pengambilan penganan pengangkutan pengantar pengantaranya penge pengecekan pengeluaran pengembang
pengembangan pengemis pengen pengetahuan pengganggu penggemar pengguna penggunaan penggunaanya penggunan penghapus
penghasilan penghitungan pengin pengirim pengirimanya pengisian pengoperasiannya pengorder pengumuman penguna pengunaan
pengurus pengusaha penial penikmat penilaian penile peningkatan peninsular penitential penitentiary penjahat penjajah
penjawab penjelasan penjelasanya penjemput penjualan pennate penny penolong pensais pensando pensar pensare pensato
pense penser pensez penso pensé pensée pent pentagonal pentangular pentavalent pentecostal penting penuh penuhi
penukaran penulis penumbral penumpang penunjang penyabar penyalah penyandang penyedia penyelamat penyelesaian
penyelesainnya penyiksa penyok penyortiran peope peor pepe pepek pepole peppa peppery peppy pequeño per pera perah
perak peraktis peram peramah perampok peran perang perangkat perantara perantau perantauan perasaan peraturan perbagus
perbaharuin perbaik perbaikan perbaikanya perbaiki perbaikin perbanyak perbanyakin perbedaan perbelanjaan perbesar
perbuat percaya percent percentage percepat perceptual perch perchance perchè perché percuma percumah perd perde perder
perdere perdi perdido perdió perdre perdu perdues perduli perekaman peremptory perempuan perennial peretas perfact
perfeccion perfección perfect perfectamente perfection perfectly perfecto perfeitamente perfeito perfekt perfer
perfervid perfetta perfettamente perfetto perfezione perfil perfoliate perforce perform performing perfunctory
pergerakan pergi perhaps perhatian perhatiin perhatikan perianal peribet pericardiac pericardial perifikasi perigonal
perih perihal periksa peril perimeter perinasal perinatal perineal peringatan peringkat period periode periodontal
peripheral periphery peripteral perirhinal peristiwa peristylar perithelial peritoneal perivikasi perjalan perjelas
perjlnan perkampungan perkara perkecil perkembangan perketat perkotaan perkuat perky perlahan perlambat perlengkap
perlindungan perlu perluas perlukan perma permainan permanen permanent permanente permanently permasalah permasalahan
permasalahin permata permeant permeate permet permettant permette permettere permian permintaan permis permisi permit
permite permiten permohonan permudah perna pernah pernh pernickety pero peroleh peromo peroneal peroses perpanjang
perpect perpendicular perpetrate perpetual perpetuate perplex perpus perpusda perpusnas perpustakaan perron perrona
persatu persecute persen persent persetujuan persevere persi persian persist persiste persistent persnickety perso
personaje personal personale personali personalisierte personalisierten personalizada personalizado personalized
personally personalmente persone personel personen personify personnalisation personnaliser personne personnellement
personnelles perspire persuade persulit persusah persyaratan persönlich persönliche pert pertahan pertahanan pertahanin
pertahankan pertain pertama pertamakali pertamax pertanggal pertanggung pertanyaan pertanyaanya perte pertegas
pertengahan perticular pertimbangkan pertinence pertinent pertma pertransaksi perturb perturbation perubahan perumahan
perusahaan perusahan perusak peruse perut pervade perverse pervert perwisyo però pesa pesaingnya pesan pesana pesar
pesat pesawat pese pesem pesen pesenin peserta pesimo pesky pesn peso pesonet pessima pessimal pessimum pessoa pessoal
pestaña peste pester pestilent pestilential petallike petaloid petang petinggi petit petite petitionary petrify petro
petrol petsa petty petulance petulant petunjuk peu peut peuvent peux pey peço pfennig pgi ph phalangeal phantasmal
phantom phas phase phele phenomenal phenomenon phew phil philhealth phillips philz phir phle phlegmy phne phobia
phocine phon phonepe phonepey phono phonpay phonpe phony phool phospher phosphor phosphorescent phot photoshop php
phpin phrasal phylliform phyllodial phyo physical physically phải pi piace piacerebbe piacevole piagetian pianissimo
piattaforma picaresque picayune piccole pice pick pickaback picked pickin picking picky pict pictorial pictural
picturesque pid pidah pidan pidana pide piden pidiendo pidieron pidió pido piebald piecemeal pieds pienamente pieno
pienso pierce piercings pierdan pierdes piezo piggyback pihak pihat pijam pik pikir pikiran pikirin pikup pila pilah
pilar pilary pilfer pilhan pili pilih pilihan pilihanya pilipinas pillory pilose pimpinan pimple pina pinadala pinag
pinaghirapan pinahihirapan pinaka pinaload pinalti pinalty pinang pinapa pinapahirapan pinasa pinasok pinch pinda
pindah pindahan pindahin pindai pindot pineal ping pinggir pinggiran pingin pingsan pinili pinjol pink pinnate
pinnatifid pinnatisect pinned pinoy pinpoint pint pinta pintar pinter pintu pioneer pior piores pip piquant pire pis
pisah pisan pisau piscatorial piscatory piscine pisik piso piss pissed pistillate pitch pitchy pithy pitur pity piu
pivot pivotal pix pixel piye piyush piz pizzicato pièce più pk pkai pke pkek pket pki pkknya pko pkok pkoknya pkonya
pku pl pla placate placatory placed placid placing placoid plaese plafond plague plaguey plaguy plain plainspoken
plaisir plak planar planate planetal planetary plang plangent planggan planned planning planoconcave planoconvex
plantal plantar plante planten plase plass plastic plastik plata plataforma plateform plateforme platelike platfom
platfrom platinum platitudes platitudinal platyrhine platyrhinian platz play playability playable playback played
playin playing playleter playter playthrough playtime plazo plaît pldt ple pleace plead pleae pleasant pleasantly
pleased pleasent pleasing pleather pledge plein pleine pleinement plenary plese pletform pleural plexi plez pliant
plication plight plikasi plis pliz pln ploblem plod plop plosok plow pls plsa plse pluang pluck plucky plugged plugging
plum plumate plumb plume plumelike plumlike plummet plummy plumose plump plumy plunder plunge plunk plupart plural
plush plushy plusieurs plutonian plutôt plyanan plynan plz plástico plötzlich pm pmbeli pmbyaran pmbyran pmo pn pncet
pneumococcal pneumonia pngen pngguna pnjual pnumpang pny pnya po poach poate poc poca pocer poche pochi pochissimo poco
podamos podcast pode podem podemos poder poderia podgy podia podido podlike podometre podomètre podria podrian podría
podrían podía podían pogi poh pohon poi poiché poid poignancy poignant pointed pointless pointy poison pojok poke
pokemon poket pokey poko pokoe pokok pokoke pokokna pokoknya pokokx pokona pokonamah pokonya poky pol pola polar
polarisation poli polio polish polished polishing polisi polite political politically politics politik politique poll
pollinate pollute pollution polri polycrystalline polydactyl polygamy polygon polygonal polyhedral polymyositis
polyphase polytonal polyvalent pommel pon ponder pondok pondré ponen poner ponerle ponga pongan poniendo ponsel
pontianak pooch pood pooja poor poora poorer poori poorly pop popeyes popliteal popo popouts popped poppin popping
popular populate populer poquito por pora porblem porcentaje porcine porco pore porfavor porket porn pornhub porno
porose porq porque porquería port portable portafogli portafoglio portapapeles portata portend portrait portray
portuguese português porém pos pose posh posi posibilidad posible posisi positif positional positiv positiva positive
positivo posmen possa possess possiamo possibile possibilidade possibilità possibilité possible possibly posso possono
possède possível posta postal poste posted postepay posterior postfach postglacial postictal postindustrial posting
postingan postkarte postmates postmenopausal postmeridian postmillennial postmodern postmodernist postmortal postnatal
postnuptial posto postoji postpartum postpe postpone postprandial postulate postulational postural postwar pota potang
potangina potbound potek potencial potensi potent potential potentially poter potesse potete potevo potong potonganya
potreste potter potty potus potuto poubelle pouchlike pouco pounce pound pour pourquoi pourra pourrais pourrait pourri
pourriez pourtant pouvais pouvait pouvez pouviez pouvoir pov poverty powdery powered powerful powerplay pox ppl pple pr
pra prabayar prablam prabowo practica practical practically practicar practice practicing practico pradeep pradesh
praetorial praetorian praise praiseworthy prakash prakerja praktis praktisch pramoedya prance prandial prank prasaan
prasad prasanna prashant pratica praticamente pratice pratico pratinjau pratique prattle praveen pray prbaiki prcuma
pre preach preachy preadolescent preanal prearrange precast precatory precautional precautionary precede precedence
precedente precedential precious precipitate precisa precisamos precisando precise precisei preciso preclude precocial
precondition precordial precursory predatory predicament predict prediksi predominance predominant predominate
predomination preeminent preempt preety preexistence preexistent prefatorial prefatory prefectural prefer preference
preferensi preferent preferential preferido preferred prefiero prefiro prefrontal pregnancy pregnant pregunta pregunté
prehensile preis preisolate prejudicial prelapsarian prelevare prelievi prelievo preliminary preliterate prem preman
premarital prematur premature premenopausal premenstrual premetto premi premier premiere première premonition
premonitory prenatal prend prendre prenominal prenuptial preoccupy preocupa preorder prepagata prepagate preparatory
prepare prepared preparing prepay preponderant prepositional preprandial prepubertal prepubescent prepupal presage
prescient prescribe preseason presence present presenta presentacion presentación presentase presentasi presentational
presente presented preserve preset preshan presi preside presiden presidency presidential presisi presonus presque
press pressed pressing presso pressoché presta prestaciones prestamo prestan prestaron prestige prestissimo presto
presume presuppose pret pretend pretending preternatural pretorial pretorian prettier pretty prev prevail prevalent
prevenient prevent preventing previous previously prewar prgi pri pria pribadi pricey pricier prick pricy pride
priestlike prijs priksa prima primacy primaeval primal primarily primary prime primeira primeiro primer primera primero
primeval primordial prin principal principale principalmente principio pringatan print printed prio prior priori
prioritas prioritasin prioritises prioritizes priority prises prisonlike prissy pristine priti pritty private privy
privyid privé privée prix priya prlu prnah prnh probabilmente probably probado probando probar probarla probation
probationary probatory probe probelm probieren probiert problam proble problema problematic problematik probleme
problemen problemi problemlos problemo problm problme problum problème probé procedimentos procedura procedural proceed
proceeded proces proceso processed processing processional prochaine proclaim proco proconsular procrastinate procreate
procrustean procumbent procure prod prodak prodotto prodromal produce produced produck productive producto produit
produksi produktif produsen profanatory profane profesi profesional profesionales profess professional professionally
professionnel professorial proffer proficient profider profiter profond profound profuse prog progam progestational
prognose programa programado programmation programmieren programmierer programmiert progres progresser progrès prohibit
prohibitory proinflammatory project prolate proliferate prolix prolong prolusory promblem promedio promete prometen
prominence prominent promised promising promissory promocional promociones promoción promossa promote promoted
promoting promotional promozionale prompt prompted prompting promptly promt promulgate prone prongy pronounce pronta
pronto proofread propaganda propel proper properly propesional prophesy propia propinsi propio propitiatory proplem
propoganda proporsional proportion proportional proportionate propose proposé proposées propre propria proprio
propuesta proscribe prosecute prosedur proses proseso prosesor prospect prosper prospicient prostitutes prostrate
prostration prostyle prosy protean protec protect protected protective protes protestant proto protokol protools
prototypal protozoal protractile protrude protrusile protuberance protuberant proud proustian prov provare provate
provato prove provecho proved proven proverbial provid provide provided provident providential provider providing
provincial provinsi provisional provisionary provisory provoke prowl prox proximal proximate proximo proyecto proyek
prtama prtma prudent prudential pruduk prueba prurient pry práctica prácticamente práctico prático prämie près précis
précision précédente préfère prélèvements préparation présent présentation própria prüfen prüfung ps psan psen psenan
pseudo pseudoperipteral pseudoprostyle psi psikologi psti pstu psu psych psychomotor psychosexual pt pta puas puasa
puashati pubertal puberulent pubescent pubg public publicaciones publicar publicidad publicité publik publis publish
published puch puchase pucho puchong pucka pucker puddle pude pudendal pudgy pudiera pudieran pudieron pudiese pudo
pueda puedan puede pueden puedo puerile puerperal puerto pues puesto puff puffy puis puisque puissant puisse puji puki
pukima pukka pukul pula pulak pulang pulao pulau pulih pull pulled pulling pulmonary pulo pulpen pulpy pulsate
pulsations puluh puluhan pumapasok pumasok pummel pump pumunta pun punch punctual punctuate puncture punda pundah pune
pungent pungsi punishes punitory punkt punkte punt punta punti punto puny punya punye punyeta punyetang puoi pupal
pupate pupillary puppylike pupunta puqi pur pura purane purani purba purblind purchased purchasing purches pure purely
purgatorial purgatory purge puri purify purl purloin puro purple purport purposely purr pursuant pursue pursy purtroppo
puru purulent pus pusat puse push pushed pushing pushy pusing puskesmas pusnas pustakawan pustulate put puta putang
putangina putanginang putar putaran puter puterin putih putrefacient putrescent putri putrid putt putting putus putusin
puwas puyeng puzzle può pw pwde pwe pwede pwedeng pwedi pwoli pyar pye pyment pymnt pymt pyramid pyramidal pythagorean
página pèse période pésima pésimo público pünktlich q qa qanon qif qlo qol qplikasi qrcode qta qty qu qua quadrangular
quadripartite quadrupedal quadruple quadruplex quaggy quaint qual qualche qualcosa qualcuno quale quali qualify
qualitas qualität qualm qualquer qualsiasi qualunque quan quand quando quant quantal quantas quantify quantity quanto
quarantine quarrel quarrelsome quart quarter quartet quartzose quase quash quasi quasiment quaternate quatre que queasy
queda quedan quede quedo quedé quedó queenlike queer queja quel quell quella quelle quello quelqu quelque quem quench
quer querem querer queria quero queréis quería questa questi questionable questo qui quibble quick quicken quicker
quickly quicksilver quickstep quid quien quiera quiere quieren quiero quiescent quiet quieten quieter quik quindi
quinquefoliate quint quintessential quip quire quirky quisiera quit quita quitado quitan quitar quitaron quite quiver
quizá quién quo quoi quondam quora quote quotidian quotidien quotidienne qureshi quá qué quảng r ra rabbal rabelaisian
rabid rabu racemose racha racial rackety racun racy rad rada radha radhe radial radiant radiate radiolucent radiopaque
ragam rage ragebait ragin ragu rah raha rahasia rahata rahe rahega rahi rahma rahman raho rahta rahte rahti rahul rai
raib raid rainproof rainy raise raised raising raison raj raja rajab rajasthan rajeev rajesh rajin rajkumar rajouter
rajouté raju rak raka rake rakesh rakh rakha rakhe rakhi rakhna rakho rakhta rakus rakuten rakyat rallentando ram rama
ramadan ramadhan ramah ramai raman ramate ramble rambu rambut rame ramean ramesh ramose rampant rampok ramro ramshackle
ran ranah rancak rancid rancor rancu rand randi rando random randomly randonnée randy rang rangka rangy ranjan ranjit
ranking ransack rantai rantau rao rap rapat rape rapi rapid rapida rapidamente rapide rapidement rapidez rapidi
rapidisimo rapidissima rapidité rapidly rapido rapidísimo rapih rappels rapport rapt raptorial rapture rara rare rarely
raro rasa rasain rase rash rashid rasional rasis raspy rassurant rata rate rated rater rather rathod rathore ratify
ratio rational ratlike rato ratting rattle ratty ratu ratusan raunchy raus rausgeschmissen raut rave ravi raw rawan
rawat raya raza razer razr razón rb rbi rbl rbu rca rd re rea reach reacharg reacharge reached reaching react
reactionist reactivate read readable readapt readera reading readjust ready reaffirm reagieren reagiert reais reaktion
reaktionen real reale realice realicé realidad realign realisasinya realise realised realistic realistis realita
realiza realizado realizan realizar realize realized really realm realme realmente realpick realpict realtek realtime
realy ream reap reapon reappear rearmost rearrange rearward reasonable reasonably reassail reassemble reassert reassign
reassure reattach reawaken rebahan rebate rebet reboot rebooting reborn rebound rebu rebuff rebuild rebuke rebut
rebutan rec recalcitrant recalculate recall recapitulate recapture recarga recargar receber recebi recebo recede receiv
receive received receiving recensione recensioni recent recente recently recepción receptacles recess recession
recessionary recevoir rechage recharge recharged rechargement recharger rechazado recheck recherche rechnung rechnungen
recht recibe recibido recibir recibirás recibo recibí recieve recieved recieving reciprocal reciprocate reciprocatory
recite recive recived reciver reckon reclaim reclamar reclamação reclame reclassify recline recognise recognition
recognize recognized recoil recollect recomand recomen recomend recomendable recomendación recomendada recomendado
recomendar recomendaron recomendaría recomendasi recomended recomendo recomendé recomendó recoment recomiendo
recommande recommander recommence recommencer recommend recommended recommending recomment recompensas reconcile
recondite recondition reconfigure reconfirm reconhecimento reconnait reconnaît reconnect reconnecte reconnecter
reconnoiter reconnu reconnue reconoce reconsider reconstruct reconstruction reconvene reconvert recopy recorded
recording recount recoup recover recreate recreational recriminatory recrudescent recruit rectal rectangle rectangular
rectified rectify rectilineal rectilinear rectosigmoid recuerdo recumbent recuperar recuperate recur recurrent
recurring recursos recurvate recusant recv recycle red reda redbrick redden reddit reddy rede redecorate rededicate
redeem redeemed redeeming redefine redeliver redem redemption redemptional redemptory reden rediculas rediffmail redire
redirect redirected rediscover redistribute redmi redo redolent redone redouble redownload redownloaded redownloading
reduce reduced reducing reductionist redundant redup redux redémarrage redémarrer redémarré reecho reedem reedlike
reedy reefy reek reelect reembolso reenact reenforce reenter reentrant reevaluate reexamine refaire refar refashion
refensi refer referal referd referel referensi referential referido referir referred referring refferal refill
refinance refine refinement reflect reflectance reflected reflecting refleja reflejadas reflejado reflejan reflejarse
reflow refocus refonctionne reformation refractile refractory refral refrence refrensi refres refresh refreshed
refreshing refuel refulgent refuse refused refusing refusé refute reg regain regal regalan regalaron regale regalo
regard regardant regarde regarder regarding regardless regelmäßig regency regenerate regimental regional registered
registra registrado registrarme registraros registrarte registrate registrato registrazione registrieren registriert
registrierung registrierungscode registro registré regnant regresa regresado regresan regresar regresaron regrese
regresen regression regret regrette regroup regular regularly regulate regulators regulatory reguler regurgitate reh
reha rehabilitate rehan rehash rehear rehearse reheat rehna rehta rehte reibungslos reicht reign reihe reimburse rein
reine reinforce reinstal reinstalei reinstall reinstallation reinstalled reinstalling reinstate reinstatement
reinterpret reintroduce reinvent reissue reiterate reject rejected rejecting rejeki rejoice rejoin rejser rejuvenate
rek rekam rekaman rekan rekber rekeningen reklamo rekom rekomen rekomend rekomendasi rekomendasiin rekomendasikan
rekomended rekomendet rekrut reksa reksadana rela relace relación relain relate related relatif relation relational
relationship relative relatively relativement relaunch relax relaxed relaxing relay relearn release released releasing
relegate relent relevan relevance relevancy relevant relevé reliable reliably reliant relied relief relieve relink rell
relocate relog reluctant rely relying rem remade remain remainder remained remaining remaja remake remand remark
remarkable remarque remarry rembat remboursement rembourser rembrandtesque remeber remedial remeh remember remembered
remercie remet remetance remettez remettre remind reminding remini reminisce reminiscent remiss remit remittent remix
remnant remo remodel remonstrate remorse remotely remount remove removed removing remplis rempong remuk remédier ren
renaissance renal rename renascent rencontre rend renda rendah rende rendent render rendez rendimento rendono rendre
rendu renegade renew reniform rent rentan rentang rentenir renternir rentre rentrer rentré renunciant renvoie renvoyer
reopen reorder reorient repack repaid repair repand reparieren repas repay repayment repeal repeat repeated repeatedly
repeating repel repent repentance repentant repente repetitive rephrase replace replaced replacing replant replay
replete replicate replied replying reponse report reportar reporte reported reporting reposition repost repot reprendre
represent representational repress repression reprieve reprimand reprises reprobate reproche reproduce republik
repudiate repuesto repugnance repugnant repulse reputation repute república req request requested requesting requiere
require required requiring requirments requisition rerate reread reregister rereklamo reroute rerun resah reschedule
rescind rescue rese reseal resek reselect resell reseller resemble resent resentment resep reserve reservoir reset
resetting resettle reseña reshape reshare resibo reside residencia residential residual residuary residência resift
resign resignation resiko resilient resinlike resiny resion resist resistant reslove resmi resmudge reso resolusi
resolute resolve resolved resolver resolvido resolvieron resolving reson resonant resonate resort resound resource resp
respaldo respected respectful respecto respek respiratory respite resplendent respo responce respond responde responded
responden respondieron responding respone responsible responsif responsip responsive responya respose resposta
respuesta restablecer restar restart restarted restarting restat restate restaurantes reste restent restock restoration
restore restored restrain restraunt restrict restricted restricting restructure restrung resturant restyle resubmit
resuelto resuelve resuelven resulta resultado resultant resulted resulting resupine resurface resurgent resurrect
resuspend resynchroniser ret retail retain retak retake retaliate retaliatory retard retas retch retenido rethink reti
reticent reticular reticulate retie retinal retiradas retirar retiras retire retirement retirer retiro retiré retort
retour retourner retrace retract retractile retrain retrait retral retranslate retraso retreat retributory retrieve
retrofit retrograde retrorse retrousse retrouve retrouver retrun retry retune reture returned returning returt retype
reunite reuse rev revamp revanche revard reveal reveiw revel revelatory revenir reverberant reverberate revere
reverence reverensi reverent reverential reverification reverify reverse reversed reversionary revert reverted revew
revient reviewed reviewer reviewing revile revisar revisi revisit revoir revoke revolusi revolut revolute revolutionary
revolve revulsion rew rewads rewarded rewarding rewatch rewel rewind rewire reword rework rewrite rey rezeki rezension
rezensionen reçois reçu reçue rfi rha rhapsody rhe rheumatoid rheumy rhi rhinal rhinotracheitis rhizoidal rhoads
rhodesian rhombohedral rhomboidal rhta rhti rhy ria rial riant riau riba ribbonlike ribbony ribet ribetin riblike ribu
ribuan ribut rica ricarica ricaricabile ricaricare ricaricarla ricariche ricek ricevere riceverete ricevi ricevo
ricevuta ricevuto rich richard richarge richer richiedere richiederla richiesta richieste richiesto richtig richtige
richtigen richtiger richtung rick rickettsial rickety ricochet riconoscimento rid ridden riddle riddled ridho ridicule
ridiculous ridiculously ridículo riel riemannian rien riesce riesco riesen rife riffle rigged right rightmost rightnow
rigid riguarda rijek rilis rim rimane rimas rimasto rimbanya rimborso rimose rimy rin rinci ring ringan ringgit ringing
ringkas ringlike rinky rinse riordan rip riparian ripe ripen ripped rirbrhr risa risau riscontrato risen riset risi
risih risk riskan risky risolto risolvere risparmiare risparmio rispetto risponde rispondere rispondono risposta
risposte risposto risque risulta rita ritardando ritardo ritel ritenuto ritesh ritik ritzy riuscito rival rivet rivew
riview rivoluzione riweh riweuh riyal rizwan rkha rlly rm rmah rmh rn roam roar roast rob roba robah roban robaron
robbed robbers robby robi robinsons roblox robo robot robotic robotlike robust robux rock rockband rockbound rockin
rocklike rocksmith rocktron rocky rod roda rode rodi rodlike rog rohit roi roj roko rokok roland roleplay rolled
rolling rolloff roman romance romanist romantic romp ronaldo rong roo roop rooseveltian roost rootbound rooted rooté
ropey ropy rosak rosalia roseate rosetta roshan rostrate rosy rosé rot rotary rotate rotational rotatory roto rotten
rotund rough roughen rougher roughhewn roughly roughshod roulette roumanian round roundabout rounded rouse rousseauan
rout rove roxinho roy royal roz rp rpcerror rs rsa rsud rt rto ruandan ruang ruangan rub rubah rubato rubberlike
rubbery rubbishy rubel rubicund ruddy rude rudimentary ruet ruffle rugged rugi rugiin rugikan rugose ruim ruin ruined
ruining ruk rumah rumahan rumali rumh rumit rummage run runaway runcinate rund runnin running runny runproof runter
runtergeladen runterladen runty rupa rupanya rupaye rupe rupee rupesh rupess rupestral rupey rupiah ruppees ruppes
rupture rupy rupya rupye rural rusak rushed rushlike rushy russian rust rustle rustproof rusty rut rutin rutinitas
rutty ruwet rwe ryan rythme rápida rápidamente rápido règles réactif réactivité réalisé réalité récapitulatif récemment
récente réception récupérer réel réelle réellement réglage régler réglé régression régulier régulière régulièrement
réinitialiser réinitialisé réinstallation réinstalle réinstaller réinstallé réparer répond répondre réponse réseau
réseaux résolu résoud résoudre résultat résumé réussi réveil rödelt rückmeldung rückruf rồi s sa saal saat sab sabang
sabar sabaran sabay sabbath sabbir sabe saben sabgat sabhi sabi sabihin sabka sabke sabko sabong sabor sabrina sabse
sabtu sabun sac saca sacado sacan sacar sacaron saccharine sacculate sacerdotal sach sachant sache sachen sachi sachin
saclike saco sacral sacramental sacrifice sacrificial sacrosanct sad sada sadar sadari sadden sadducean sadis sadly sae
saf safari safe safeguard safely safer saftladen safty sag saga sagar sagat sagen sagittal sagittate sagittiform saglit
sagot sagt sagutin sah sahab sahabat sahaja saheb sahi sahil sahu sahur sai saia said saif sail saini sains saintlike
sainyo sair saisie saisir sait saja sajah saje saji sajid sak saka sakai sakali sakanila sakarang saken sakin saking
sakit sako saksham sakta sakte sakti sakto sakty saku sakura sal sala salah salahin salaire salam salamandriform
salamat salamt saleem salen saler salesforce salga sali salido salient saliera salin saling salio salir salivary
salivate salió saller sallow salma salman salo saltlike salty saludo saluran salut salutary salute salvadanaio salvage
salverform sama samadhan samain samaj samajh saman samantalang samapai samapi samar samarinda samasekali samasya samay
sambil sambung sambungin samday same sameday sameer samgat samin samir samj samjh samjha samne samo sampa sampah sampai
sampaikan sampaj sampay sampe sampean sampei sampek samperin sampi sampingan sampit sampo sampul samsat samsek samsung
samt san sana sanagat sanagt sanak sanam sanang sanaullah sanction sandal sandar sandbag sandeep sandlike sandpapery
sandy sane sang sanga sangad sangan sangant sangar sangat sanget sanggup sangka sangkut sangsi sangst sangt sanguinary
sanguine sangwan sani sanitary sanitation sanjay sanjeet sanksi sanp sanpchat sansi santai santana sante santosh santun
santuy santé sao sap sapa sapere sapi sapid sapiens sapient sapiential saport sapphire sappy saputra sapx saque saquen
saqué sar sara saran sarana sarang saranin sarankan sarap sarat sarawak sarcoid sarcolemmal sarcosomal sardar sare
sarebbe sari sarili sarkar sarkari sartorial saru sarung sarvar sarver sarves sarvesh sarvis sarà sasabihin sasaran
sashay sassy sasta sasti sat sata satch satgas sath sathe sathi satiate satiety satiny satisfaction satisfactory
satisfaisante satisfait satisfaite satisfecha satisfecho satisfeita satisfeito satisfied satisfy satisfying satlite
satoshi satriani satset sattelment sattlement satu satuin saturate saturday saturnine satya satyam sau saucer saucy
saudara sauer sauf saur saurabh saute sauter sauvegarder sav savage save saved saver saving savoir savor savory savour
savoury savvy savy saw sawal sawan saxatile saxicoline say saya sayah sayang sayangkan sayap saye sayin saying sayng
sayo sb sbagai sbb sbelah sbelum sbenarnya sbg sbgai sbhi sbi sblah sblm sblocco sblum sbnrny sbnrnya sbse sbulan sby
sc scab scabby scabies scalar scale scalelike scalene scaley scame scammy scamper scanbarcode scand scandaleux scandent
scandinavian scane scanned scannen scanning scant scanty scaphoid scapose scapulohumeral scar scara scarce scare scared
scaricare scaricato scarify scarlett scarred scary scatter scattershot scatty scegliere scelta scelto scen scepter
schade schafft schaller schande schauen schaut schedule scheduled scheduling scheinbar scheint scheitert scherm
schermata schick schicken schickt schief schizoid schlecht schlechte schlechten schlechter schlechteste schlechtester
schlicht schließen schließlich schließt schlimmer schlägt schmaltzy schmalzy schnauze schnell schnelle schnellen
schneller schon schooldays schoolwide schreibe schreiben schreibt schriftliche schritt schrott schtick schuld schwache
schwachsinn schweizer schwer schwierig schwierigkeiten schön schöne sci sciatica science scienter scintillant scissor
sclerosis scoff scold scoll scoop scoot scopal scoperto scorch scorn scotch scotia scour scowl scptnya scra scrach
scraggy scramble scrape scrappy scratch scratchy scrawl scrawny screaky scream screamer screech screechy screenreader
screenshoot screwed screwy scribble scribe scrimpy scrimy scriptural scritto scrivere scrol scrollboard scrotal
scrounge scrub scrubby scruffy scrunch scud scuff sculpt sculptural sculpturesque scummy scurfy scurry scurvy scuttle
sd sda sdah sdang sdg sdgkan sdh sdi sdikit sdkit sdm se sea seabad seabank seaborne seabreg seabrek seach seadanya
seagirt seakan seal seamanlike seamless seamlessly seamlessweb seamy sean seandainya sear searah searched seasick
season seasonal seater seaward seaworthy sebab sebagai sebagaimana sebagian sebagus sebaik sebaiknya sebal sebalah
sebaliknya sebanding sebanyak sebar sebarang sebastian sebatas sebb sebegitu sebel sebelah sebelum sebelumnya
sebenarnya sebenere sebenernya sebenrnya sebentar seberang seberapa seberat sebernya sebesar sebetulnya seblah seblak
seblm sebrang sebuah sebulan sebulanan seburuk sebut sec secanggih secara sección secede secepat secepatnya sechs
secinta seclude seconda secondario secondary seconde secondhand secondly secret secretarial secrete secretory sectarian
section sectional sector sectorial secular secundaria secure secured securely securitybank sedang sedangkan sedap
sedari sedate sedekah sedentary sederhana sedetik sedgelike sedgy sedia sediain sediakan sedih sedikit sedimentary
sediri sedot seduce sedunia sedut see seedy seeing seek seekh seekhne seeking seem seemed seemingly seemless seen
seenak seenaknya seenggaknya seep seesaw seethe sef sefty seg segala segalah segampang segan segar segara segede segel
seger segera segerah segi segini segitu segmental segnalare segregate segudang seguido seguimiento seguinte seguir
seguire seguisabal seguito segunda segundo segura segurança seguridad seguro seguí seguía según seh sehabis seharga
sehari seharian seharus seharusnya sehat sehe sehen sehingga sehr sehri sei seid seimbang sein seindah seinem seinen
seismal seit seitdem seite seiten seizure seja sejagat sejahtera sejak sejam sejaman sejarah sejauh sejelek sejujurnya
sejumlah sejuta sek sekadar sekai sekalai sekali sekalia sekalian sekaligus sekalih sekalo sekang sekaramg sekaran
sekarang sekaranh sekarat sekarg sekarng sekat sekebon sekecewa sekecil sekedar sekejap sekelas sekeluarga seken
seketika sekian sekilas sekilo sekin sekiranya sekitar sekitaran seklai sekli sekolah sekolahan sekrang sekrg sekrng
seksi seksual sektor sekuat sekunden sel selagi selah selain selaku selalau selalu selam selama selamat selambat
selancar selang selangit selangkah selanjutnya selarang selasa selatan selau selbe selben selber selbst selbsterklärend
seldom selebihnya seleccionar select selected selecting seleksi selektif selemot selengkap selepas selera selesa
selesai selesaikan selesain selese selfi selfsame selidiki selisi selisih sell selling sellu selon selow selsai selten
selular seluruh sem sema semacam semahal semaine semak semakin semaksimal semalam semalem semana semangat semangkin
semarang semasa semata semau semaunya sembako sembang sembarang sembarangan sembari semble sembra sembrono semena
semenit semenjak sementara semester semestinya semestral semestrial semi semiabstract semiannual semiarid semicircle
semicircular semicomatose semidark semiformal semihard semiliquid semiliterate semilunar seminal seminggu semingguan
seminit seminude semiofficial semiopaque semipermanent semiprivate semirigid semisal semisoft semisolid semisweet
semiterrestrial semitransparent semkin semngat semnjak semoga semogah sempak sempat sempet sempit sempiternal semplice
semplicemente semplici semplicità sempre semprot sempurna semu semua semuah semudah semuga semula semurah semut sen
senag senang senantiasa senapan senasib senatorial sence sencilla sencillez sencillo send sendal senden sendet sending
sendir sendiri sendirian sendo sendri sene senecan senen seneng senescent sengaja sengat sengsara senha seni senilai
senile senin senior senjata senken senonoh sensacional sensate sensational sensitif sensitive senso sensorial
sensorimotor sensorineural sensorship sensory sensual sent sente sentential senter sentiasa sentido sentient sentiment
sentimental sentir sentosa sentuh senyaman senyap senyo senza seolah seorang sep sepa sepadan sepakat sepakati sepaline
sepaloid sepanjang separado separah separate separated separately separation sepatutnya sepeda sepele sepengalaman
sepengetahuan sepenuh sepenuhnya seperate seperi seperti sepertu sepeti sepi sepihak seprate seprti sept septal septate
september septembre septrional septuple sepuasnya sepuh sepulchral sepuluh seputar sequent sequential sequre ser sera
serabut seragam serah serai serait serakah serang serasa seratus serba serbaguna serbisyo serch serdang sere serem
serendah serene serentak seret serflike seri seria serial seriatim seribet seribu sericultural serie seriedad sering
seringan seringkali serinh serio serious seriously serius seriusan serlok seronok seront serpentine serrulate sert
serta sertakan seru serupa serv servar servce serve served serviceable serviceportal servicio servido servidor servie
servile serving servir servizi servizio serviço servía será sería ses sesaat sesak sesama sesat sesegera sesekali
seseorang sesetengah sesi sesiapa sesimpel sesimple sesion sesión sesquipedalian sessile sestem sesua sesuai sesuaikan
sesuatu sesudah sesui sesuia sesuka sesulit sesungguhnya sesusah sesuwai set setabil setahu setahun setakat setalah
setan setapak setara setatus setau setaun setel setelah setelan setempat setengah seterusnya setia setiap setidaknya
setimpal setingan setir setose setres settelment settimana settimane settle settled settlement setuju setujui setujuin
setzen setzt seu seul seule seulement seumur seusai seva seven sevenfold seventeen seventeenth seventh seventy sever
several severalty severe severely sevice sew sewajarnya sewaktu sewn sewot sex sexagesimal sextuple sexual sexy sey
sezione sf sfood sgala sgat sgera sgitu sgla sgt sgtu sh sha shabby shade shadow shadowban shadowy shady shaggy
shahzaib shai shaik shaikh shake shaken shakeshack shakte shaky shall shaller shallow shalom shamanist shamble shameful
shandar shap shaped shar sharam share shared shareit sharelok sharif sharing sharma sharon sharp sharpen shatter
shatterproof shave shaven shayad she sheathe shedule sheeplike sheer sheesh sheetlike shein sheldon shelflike shelfy
shellproof shelve shelvy sher shere sherit shet shi shift shifty shimmer shimmery shimmy shine shiner shingga shingles
shiny ship shipboard shippuden shipshape shirk shirtsleeves shirty shittier shitty shiva shivam shiver shivery sho
shobhit shock shocked shocking shod shodden shoddy shofee shoo shoopenya shoot shopay shope shopee shopeelater
shopeeplus shopeevip shopefod shopepaylater shoper shopey shophe shophee shopi shopie shoping shoppe shopping shoppy
shopworn shopy shoreward shorn short shorten shorter shortly shoud shoul should shouldnt shouldve shout shoutout shove
show showcase showed showery showes showing shown showtime showy shpe shpee shree shrek shrewd shri shrill shrimpy
shrink shroud shrubby shrug shrunk shrunken shud shudder shuddery shuddh shuffle shukriya shun shure shuru shush shut
shutdown shutoff shutting shuttle shy shyam shyt si sia siaga siak sial sialan siamo siang siano siap siapa siapin
siapkan sibilance sibuk sibylline sich sicher sicherheit sicherheitsgründen sicht sichtbar sick sicken sicura
sicuramente sicurezza sicuro sidai sidearm sided sidelong sidereal sidestep sideward sideway sidhu sidik sidle sido
sidoarjo sie siehe sieht siempre siendo siente siento sieste siete sieve sift sig siga sigan sigap sige sigh sigmoid
sigmoidal sign signed significant significantly signify signing sigo sigra sigue siguen siguiente siguro sih sik sikap
sikat sikh sikha sikhana sikhane sikhata sikhate sikhe sikhi sikhna sikhne sikhni sikho sikit sila silahkan silambat
silang silap silau silbe silbi silence silent silken silklike silky silly silty siluman silver silvern silvertone
silvery simbol sime similaires similar simle simmer simpal simpan simpang simpati simpel simpen simpl simple simplement
simplemente simpleng simpler simplesmente simplex simplicidad simplicité simplified simplify simply simula simulasi
simulate simultaneously sin sinabi sinar sinasabe sinasabi sinasagot since sinceramente sincere sincerely sincèrement
sind sine sinend sinesend sinewy sing singal singapore singaporean singe singgah singh singing singkat singkron single
singsong singular singup sini sinih sinisend sinister sinistral sinistrorsal sinistrorse sink sinkron sinkronisasi
sinnlos sinnvoll sino sinon sinuate sinunod sinusoidal sinuspend sinusunod sinususpend sioren sip sipenjual siput
siquiera sira siram sire sirf siri sirve sisa sisah sisi sistemya sisterlike sistim sistm siswa sisyphean sit sitem
siti sitio sito sitting situ situación situasi situate situação sitzen sitzung six sixfold sixpenny sixteen sixteenth
sixth sixty siya siyang sized sizzle się sj sja sk ska skala skali skalian skang skanky skarang ske skedaddle skeletal
skeleton skem skema sken skeptical sketchy skew skg skian skibidi skid skim skimp skimpy skincare skinny skint
skintight skip skipped skipping skit skitar skli skolah skor skr skrang skrg skripsi skrng skrol skta skte skti skulk
skulle skylark skype skyward sla slaat slack slacken slah slalu slam slama slamat slang slangy slanjutnya slant
slantways slap slapdash slaphappy slash slate slatey slaty slaughter slavelike slaver slavery slawi slay sleazy slecht
slechte sledge sleek sleep sleeping sleepy sleety sleksi sleman slender slesai slew slick slid slide sliding slight
slightly slim slime slimmer slimy slink slinky slip slippery slipping slippy slipshod slithery sliver slivery sll sllu
slma slo sloan slog slop sloppy slosh slouchy slough sloughy slovakian slove slow slower slowest slowly slowresp
slowrespon slsai slu slug sluice slumber slumbery slummy slump slur slurp slushy sm sma smack smackdown smakin small
smaller smallpox smapai smarmy smart smarten smarter smartfren smartmoney smartnews smartpadala smash smbil sme
smentara smg smga smh smidge smidgen sminggu smirk smite smitten smkin smngat smnjak smntara smntra smog smoga smoggy
smokin smoky smolder smooth smoothen smoother smoothly smoth smother smp smpah smpai smpe smpek smpet smpi smua smudgy
smug smuggle smutty sn sna snafu snag snagat snakelike snaky snang snappy snarf snarky snarl snatch snazzy sndiri sndri
sneak sneakers sneaky sneer sneeze sneezy snel snep sngat sngt sni snicker snide sniff sniffy snigger snippets snitch
snobby snoop snooty snore snort snorty snotty snowbound snowy snub snuff snug snuggle so soak soal soalan soale soalnya
soalx soan soapy soar sob sobai sobald sobat sobek sober sobra sobrang sobre sobretodo sobriety socal soch socha social
sociale socialmedia sociaux societal società sociocultural sodass sodden soddisfatta soddisfatto soddisfazione soetta
sofar sofi sofort sofortige soft softcase soften softer sogar soggy sogood soi soient soigne soignee soil soir soit sok
sokan sola solace solamente solange solar solaria solch solche solchen sold solde solder soldi soldierlike soleil
solely solemn solf solicit solicitar solicitarla solicite solicitud solicitude solicité solid solidly solitary solitude
soll sollen sollte sollten solltet solo soltanto soluble solucion solucionado solucionan solucionar solucione
solucionen solución solusi solutif soluzione solv solve solved solving som somany somatosensory somber sombong sombre
some someday somehow someil someother someplace somethimes somethin sometime someway somewhat somewhere somit somma
sommeil somnolent somos somoy somthing somtimes somuch sona sonam sondern sone songlike songong soni sonic sono sonsie
sonst sonstiges sonsy sont sonu soon sooner sooper soothe sooty sop sopan sopar sope sopee sopepay sophe sophee sophie
sophisticate sopi sopie sopipay soporte soppe soppy sopranino soprattutto sopratutto sopy sorbefacient sordid sore
soren sori sororal sorprende sorprendido sorpresa sorrow sorry sorta sorte sorted sortir sory sosal sosial sosialisasi
sosmed soso sosoan sotto souci sought souhaite sould soundcloud sounded sounding soundproof soupy sour souse south
southbound southeast southeastern southeastward southern southernmost southmost southward southwestern southwestward
souvent sovereign sovereignty soviet sow sowas soweit sowie sowieso sown sowohl soy sp space spaceward spacex spacey
spacial spaciotemporal spacy spammed spamming spammy spamy span spang sparen sparepart sparkasse sparkassen sparkle
sparse spart spartan spasi spasm spat spatial spatiotemporal spatulate spawn spay spayleter spazi spazio spaß speach
speak speaking spear spearhead special specially specific specifically specified specify spectacular spectral specular
speculate spedita spedizione speech speechless speedy spei speicher speichern spek spele spell spellbound spen spend
spendere spendi spent spermicidal spero sperre sperren sperti spesa spese spesi spesial spesifik spesso spettacolare
spew sphere spheroidal spherule sphingine spicate spicy spider spiderlike spidery spiegazioni spiel spiffy spijt
spikelike spiky spill spillage spilled spilt spin spinjam spinjaman spinnbar spinning spinnt spinose spiny spiral
spiritual spirt spit spite splash splashy splat splater splay splendid splice splinter splinterproof splintery split
splitting spo spodify spoil spoiled spoilt spoke spoken spongebob spongelike spongy sponsor sponsored spooky spoon
sport sportif sportsmanlike sporty spotify spotlight spotty spousal spout spr sprache sprain sprawl spread spreading
sprechen spring springlike springtime springy sprinkle sprint spritz sprti spruce sprue sprung spry spt spti spumy spun
spunky spurn spurt sputter spy spya spyaleter spyder spylater spyleter spyware spät später squabby squalid squall
squamulose square squashy squat squatty squawk squawky squeak squeaky squeal squeeze squelch squiffy squint squinty
squirm squirt squishy sre sreg sri srius sruh srvice sry ss sse ssuai st sta stab stabil stabile stable staccato stady
staf stag stage stagey stagflationary stagger stagnan stagnant stagnate stagnation stagy stai staid stain stak stake
stale stalk stalwart stam staminate stammer stamp stampede stan stand standar standardization standart standby standing
standpat standstill staphylococcal starbucks starchlike starchy stardom stare stark starkers starlike starling starlink
starlit starry startbildschirm started starten startet starting startle startseite starvation starve starving stat
stata statant stated statesmanlike statewide static stating stationary statistik statistiques statment stato
stattdessen statuesque stature status statutory staunch staus stay stayed staying steadfast steady steal stealing
stealthy steam steamy stecu steel steep steer stehen steht stel stelah stellar stellate stelle stellen stellige stellt
stengah stentorian step steprelationship ster stereo sterile sterline stern sternal sterne sternen sternutatory
steroidal steroids stessa stesso stets steve stew stia stiamo stiap stick sticking sticky stiff stiffen stiffer stifle
stil still stillborn stimmen stimmt stimulate stings stingy stink stinky stint stipendiary stipendio stipulate
stipulatory stir stlah stlh stngah sto stock stocky stodgy stoke stole stolen stolid stomachal stomatal stomp stompbox
stonelike stony stood stoop stoopid stoppage stopped stopping stor stored storing stormbound stormproof stormy
storyboard stout stow stra straddle strafe straggle straight straightarrow straightaway straighten straightforward
straightway strange strangle straplike stratify strava stravinskian stravinskyan stray streaky stream streamline
streamlined streek strengthen streptococcal stres stressed stressful stretchy strew striation stricken strict strictly
strident strife strikebound strikto stringed stringency stringent stringy stripy strom stromanbieter stromlieferung
strompreis stromverbrauch stromvertrag stromzähler strong stronger strongly strop stroppy struck structural struggling
struk strukturiert strum strummer strumming strung strutturata sttus stu stubborn stubby stuck stucked stud studi
studyante studying stuf stuffy stuk stull stumble stumpy stun stunde stunden stung stunning stup stupenda stupid stupor
sturdier sturdy stutter sty stygian ständig ständige stört störung störungen stürzt su sua suami suap suapaya suatu
suave sub subacid subacute subah subalpine subang subartesian subclavian subcontract subdue subdural suberb subfigure
subfolders subfusc subgross subha subhanallah subhash subhuman subir subito subjacent subjugate subjugation sublime
subliminal sublingual subliterary sublittoral sublunar sublunary submerge submit submitted submitting subocean
subocular suborbital subordinate subpar subpart subpoena subra subrang subscribetion subsequent subservient subside
subsidies subsist substance substandard substantial substantiate substantival subsurface subtend subterminal
subterranean subtitle subtle subtract subuh suburban subvert succede succeed succes succesfull successful successfully
succinct succumb succès sucess such sucha suchen suchlike suci suck suckage sucked suckerberg suckerburg suckssss sucky
sucses suctorial sucursal sucursales suda sudab sudag sudah sudaj sudden suddenly sudh sudha sudhar sudharo sudi sudsh
sudsy sue suena suety sufers suffer suffering suffice sufficient suffisamment suffit suffocate suffrutescent suffuse
suficiente sugar sugarcoat sugary sugerencia suggerimenti suggest suggested suggesting suguh suhr sui suicidal suit
suitable suite suivi suivie suivit suivre suka sukabumi sukai sukak sukar sukes suks sukses suku sukun sul sulawesi
sulcate sulit sulle sullen sulphur sultan sultry sumagot sumakay sumamente suman sumasagot sumatera sumatra sumbar
sumber sume sumedang sumit sumiu summate summational summer summery summit summon sumon sumpa sumpah sumpahin sumptuary
sumsel sumubok sumut suna sunburn sunburnt sunco sundar sunday sunder sundor sundown sundry sungai sunggu sungguh
sungguhan sunil sunk sunken sunlit sunny sunod sunset sunstruck suntan sunter sunway sunyi suo suoer suoi supa supab
supar suparb supaya supb supe supeb supee supel super supera superabundant superapp superb superbank superbe supercash
supercharge superchat supercoins superd supererogatory superfast superficial superfine superglue supergreen superhit
superhuman superimpose superincumbent superindo superintend superior superiore superjacent superlunar superlunary
supermercados supernal supernatant supernatural supernaturalist supernormal supersede supervisory supet supi supine
supone supongo suport suporte supper suppertime supplant supple supplemental supplementary supplicate supplicatory
supply supplémentaires supported supporting supportive suppose supposed supposedly suppositional suppress supprime
supprimer supprimé supprt supr supra supranational supranormal supraocular supraorbital suprasegmental suprb supre
supremacy supreme supuesto supya supérieur sur surabaya suraj surakarta suram surantap surat surcharge sure surel
surely surender surendra suresh surf surfeit surfer surficial surge suri surmount surpass surpris surprised surprising
surprisingly surreal surrender surround surroundings surtout suru suruh survei surveil survenue surver survival survive
survivors sus susah susahin susai susan suscripción sush suskes suspect suspen suspending suspense suspicious sustain
sustentacular susuai susul susunod susurrant sususpend suudzon suvidha suwun sux suzuki sve svelte sviluppata
sviluppatori swab swafoto swagger swalayan swampy swan swanky swap swarm swart swarthy swash swasta swathe sway
swayback swear sweaty sweep sweet sweeten sweeter sweetwater swell sweltry swept sweptback swerve swift swiggy swim
swindle swings swingy swip swipe swiped swiping swirl swishy switch switchcraft switched switching swivel swollen swoon
swoop swordlike swore sworn sy sya syah syang syarat syariah syarikat syatem sybau sybo sye syekali syempre syg syh
sylphlike sympa sympathique symptom syn synced synch synchronal synchroniser synchronisé synchrony synclinal syng
synovial syok syrat syrian syrupy sys systema systemfehler système systématique systématiquement sytem syuka syukron
são sämtliche séance sécurisé sécurité sérieusement sérieux só sólo súper sûr sûrement sürekli t ta taasan tabarakallah
tabhi tablespoon tablette taboo tabou tabrak tabular tabulate tacit taciturn tack tackle tacky tactile tactual tad tada
tadellos tadi tae taek taena tag taga tagal tage tagen tagged tagging tagih tah tahan tahap tahir tahniah tahu tahun
tahunan tai taik taille taillike tailor tailored taim taint tajam tajikistani tak taka takar takbiran takboleh takda
takde take taken taki taking takkan takkar takle takleh taknak taksi taktik takut takyah tal tala talabat talaga
talagang talangin talga talha tali talk talkback talked talking talky tall taller talo tama tamad tamah tamak taman
tamang tamat tamba tambah tambahan tambahi tambahin tambahkan tambain tambh tambien también tambun também tame tamil
tamileelam tamilnadu tampa tampah tampak tamper tampil tampilanya tampilkan tampoco tamu tan tanah tanaman tanda tandai
tandain tandatangan tang tanga tangal tangan tangani tanganin tangap tangapin tangent tangential tangerang tangga
tanggal tanggalin tanggap tanggapanya tanggapi tanggapin tanggepin tanggl tangguh tanggung tanggungan tanggungjawab
tangina tanginang tangkap tangkapan tangkilikin tangung tangy tanjung tanmay tanong tanpa tant tanta tantamount
tantangan tante tanti tanto tantrik tantrum tanx tanya tanyain tanyak tanyakan tao taobao taoi taoist taon taong tap
tapat tapcash taper tapi tapos tapping tapu tar taraf tarah tard tarda tardado tardan tardaron tarde tardo tardy tareen
tarek targeta targeted tarifa tarik tarika tarike tarikh tarip tarjeta taro taroh tarry tart tartarean taruh tarun tas
tasikmalaya tasmanian tassi tasty tat tata tataas tatanggapin tatap tatawag tatlo tatlong tatrabaho tatsächlich
tatterdemalion tatty tau taught taugt taun taunan taunt taut tautan taux tava tawag tawagan tawar tawaran tawarin
tawarkan tawdry tawny taxa tayang tayangan tayi tayo taz tb tba tbh tbtb tc td tdak tdi tdk te teach teaching teacup
teanagers tear teardrop teary tease tebaik tebak tebal tebang tebar tebet tebo tebus tech techer technica technical
technically technik techniker technische technischen technologie techy teclado tecnico tecno tecnologia tecnología
tedesca tedesco tediosos tedious tedium teem teen teenage teeneger teeners teengers teensy teentsy teeny teeter tega
tegal tegang tegular tegur teguran teilen tej tek tekan tekeluar teken tekhnologi teknik teknologi teko tekomsel tekor
tel tela telah telak telalu telan telangana telapak telco telebirr teledor telefon telefonat telefonate telefonaten
telefonico telefonieren telefoniert telefonisch telefonische telefonischer telefonnummer telefono telefonsupport
telefonu telefónico telegram telen telepon teleport telescope telfon teliti telko telkom telkomnyet telkomsel tell
tellement telling telltale telor telp telpn telpon telugu telusuri teléfono tem tema teman tembak tembakau tembok
tembus temen tempat temper temperamental temperate tempi template tempo tempoh temporal temporarily temporary tempt
tempting temu temui temuin temukan ten tenaga tenager tenan tenang tend tendance tendang tendencias tender tendo
tenegers tenemos tener tenere tenfold teng tenga tengah tengamos tengan tenggara tenggat tenggelam tengkyu tengo tengok
tenho tenian tenido teniendo tenir tenks tennagers tense tensile tension tensional tentacular tentando tentang tentar
tentatives tentativi tente tentei tenth tento tentu tentuin tentukan tenté tenu tenure tenía teníamos tenían teori
tepat tepercaya tepi tepid tepper tepung ter terakhir terang terasa teratasi terbaca terbaik terbantu terbaru terbatas
terbuang terbuka terburuk tercantum tercepat terdaftar terdapat terdekat terdepan terdeteksi tere terete terganggu
tergantung terhadap terhenti terhormat terhubung teri teriak terik terima terimah terimakasih terimaksih terintegrasi
terisi terjadi terjaga terjamin terjangkau terjun terkadang terkait terkena terkenal terkendala terkesan terkirim
terlalu terlanjur terlau terlebih terlihat terlog terma termasuk terme terminate termurah ternyata terok teror teros
terpakai terpaksa terpasang terpercaya terrible terribly terrific terror tersambung terse tersebut tersedia
terselesaikan tersimpan tertahan tertarik tertentu tertera tertinggal tertulis tertunda terua terug teruk teruntuk
terupdate terus terusan terutama terverifikasi tes tesla tesouro test testamentary teste tested testen testicular
testify testing testy testé tet tetangga tetap tetapi tetbaik tetchy tetep tether tetiba tetima tetp tetragonal
tetravalent teu teuer tevreden teweh tex textbox texted texting texto textual tey tez tf tgal tge tgis tgl tgu th tha
thabi thai thak thakor thakur thala thalloid tham than thanda thang thanh thanka thankful thankfully thankx thankyou
thankyu thankz thanx thare that thaw thay the theads theam theards thedunlop theek thei theif their thek theke them
thema themself themselves then thenal thence thenceforth thenk theo theorists theough ther there thereabout thereafter
thereby therefor therefore therefrom therein thereinafter thereof thereon thereto theretofore therewith therewithal
theri thermal thermolabile thermonuclear thermoset thesame these thet theu they theyll theyre theyve thi thia thick
thicken thicker thickset thickspread thid thie thier thik thike thin thingie thingy think thinking thinner thir third
thirdclass thirdhand thirst thirsty thirteen thirteenth thirtieth thirty this thisi thistlelike thn thnaks thnx tho
thoda thode thodi thora thoreauvian thorny thorough thoroughly those thot thou though thought thousand thow thr thrash
thre threadbare threading threadlike threadsapp thready threat threaten threds three threefold threepenny threesome
thresh threshold threw thrice thrifty thrill thrilled thrives thro throaty throb throe thrombosis thrombus through
throughout throught throw throwing thrown thru thrush thrust thry tht thu thud thumba thump thun thunderstruck thundery
thursday thwart thwy thx thy thyroidal thêm thì thấy thời ti tia tiada tiap tib tiba tibah tibatiba tibial tick ticktok
tictoc tictok tid tida tidah tidaj tidak tidal tidam tidk tidsk tidur tiduran tidy tie tied tiempo tiendas tiene tienen
tiens tient tier tierce tiga tight tighten tighter tijd tik tikar tikka tikok tikto tiktod tiktok tiktokshop til tilang
till tilt tilth tim tima timbal timbang timed timely timeout timepass timeworn timid timur timw tina tinangal tinanggal
tinatanggap tinawagan tindahan tindak tindakan tindaklanjuti tinder tindih tingal tingga tinggal tinggalin tinggi
tinggl tingin tingkah tingkat tingkatan tingkatin tingkatkan tingkatkn tingle tinha tinjau tink tinker tinkle tinny
tinpot tinry tiny tipe tipo tipping tippy tipsnya tipsy tiptoe tiptop tipuan tirando tirar tired tiresome tiring tiru
tiruan tis tita tite tithe titik titillation titip titipin titok titolo titrate titter tittle titular titulary tivesse
tiwala tiwari tiwtter tix tiếng tiếp tiền tja tje tjis tjuan tk tkde tkleh tko tks tktok tkutnya tl tlaga tlah tlfon
tlg tlga tlng tlol tlong tlp tlpn tlpon tm tmbah tmpat tmpt tng tnga tnggal tnggung tngo tnpa tnx tnya to toa toast
toasttab toba tobat toc toca tocar toch tock toco tod toda todak todavia todavía todo toen toer tog together toh toi
toil toilsome tok tokepedia tokoh tokok tokopdia tokopedi tokopedia tokopediacard tokopediacare tokopidia tokped
tokpedia tokpet toktok tolak tolakin told toleran toleransi tolerant tolerate tolex tolle tolo tolol tolomg tolong
tolonh tom tomar tombe tomentose tommorow tomuch tonal tonelab toneprint tong tonguelike tonight tonne tonsorial tonton
tontonan too took toothlike toothsome toothy toped topet topik toples topless topmost topnotch topped topple torment
torn toroidal torpid torpor torrential torrid torture torturesome torulose tos toshiba toss tot total totalan totale
totalement totaler totalitarian totalitas totally totalmente totipotent totoo totter tottery tou touch touche touched
touchid touching touchngo touchy tough toughen tougher tought toujours toup touristy tourne tout toute toutefois toward
tower toxic toán tp tpat tpi tpos tq tr tra traba trabaho trabaja trabajadores trabajando trabajar trabajo trabalhar
trabalho trabeate trabecular trabeculate trace tracheal track tractile tracé trade tradicional tradicionales trading
tradisi traditional traditionnelle tradizionale tradizionali traduce trail trained training trajet trakhir tramite
tramontane tramp trample tran trance trancelike tranction tranfortasi trangection tranjection tranport tranportasi
tranquil tranquilo transac transacciones transacción transact transactional transations transazione transazioni
transação transações transcations transcend transcendent transcendental transcontinental transcribe transcultural
transdermal transect transections transeunt transfection transferencia transfering transferir transferirle
transferência transfiere transfiero transfix transform transfortasi transférer transgender transgress transit
transitional transitory translate translational translucent translunar translunary transmit transmontane transmundane
transmute transnational transparan transparansi transparent transparente transpirate transplacental transplant
transpolar transport transportasi transportation transpose transposition transpot transpotasi transtion transversal
transverse trapezoid trapezoidal trapped trasferimenti trasferimento trasferire trashy trasparente trata tratado tratan
tratando tratar trato trauma traurig trava travail travando travel traveling travelling traveloka traverse través
trbaik trbantu trdaftar trdekat tre tread treadle treat treated treba treble treelike tref trem tremble tremelo
tremendous tremolo trenchant trending trendy trep trepid trepidation trespass treten trey tri triangle triangular
tribal tributary trice tricentenary tricentennial tricheurs trichrome trickle tricksy tricky tricolor tricuspid
tricuspidate tride trie tried trifid trifoliate trifoliolate trigonal trihydroxy trik trilateral trilingual trillion
trilobate trim trima trimah trimakasi trimakasih trimaksh trimaksih trimkasih trimks trimksh trimksih trinuclear
trinucleate trio tripadvisor tripartite tripinnate tripinnatifid triple triplets triplex triploid triste trite tritt
triumphal triumphant triune trivalent trivial trjadi trjangkau trkadang trlalu trllu trma trmasuk trmkasih trmksh
trmksih trnyata trnyta troble trocar trois troli tron trong trop troppi troppo tros trot trotoar trotz trotzdem
troubleshoot troubleshooting troublesome trouvais trouve trouver trouvé trovando trovare trovato trovo troy trs trsebut
trsedia tru truc truculent trudge true truecaller truk truly trump trumpet trun trundle truong trus truss trust
trustable trusted trusting trustworthy trutama truz trycaviar tryin trying tryna trámite träge très trés trên três ts
tsaka tsarist tsb tse tsel tsk tss tsukuyomi tt ttep ttshop ttup tu tua tuan tubal tubby tubelike tubercular
tuberculate tuberculoid tuberculosis tubi tubo tubuh tubular tudak tudo tuduh tuduhan tue tuesday tug tugas tugu tuh
tuhan tui tuju tujuan tujuanya tujuwan tuk tukang tukaq tukar tuker tuku tul tulad tulang tularemia tulis tulisa
tulisan tulisanya tulog tulong tuloy tulungan tulus tum tumaas tumatagal tumatanggap tumatawag tumawag tumbang tumben
tumble tumblr tumbuh tumescent tumhara tumhare tumhari tumhe tumhen tumid tumko tumne tumor tumour tumpah tumpangan
tumpuk tumulong tumult tunanetra tunda tune tuned tunisian tunjuk tunjukin tunnel tunners tuntas tuntut tuntutan tuo
tuoi tuppeny tur turant turbid turbo turbulent turgid turmoil turn turnaround turned turning turnover turun turunin
turunkan turut turutin tus tushar tut tutelar tutelary tution tutor tutta tutte tutti tutto tutup tuve tuviera tuvieran
tuyul tuyệt tvs tw twag twang twangy twatter tweak tweaking twee tweedy tween tweeps tweeze twelfth twelve twentieth
twenty tweter twi twice twiddle twig twiggy twiglike twilight twilit twin twine twinge twinkle twirl twist twisty
twitch twiter twitter twitterindia two twofold twopenny twoscore txt ty tye tym typed typeform typhoid typhus typical
typically typify typing tyrolese tysm tzarist tài tá tão tätigen técnico tél télé téléchargement télécharger téléchargé
téléphone téléphonique términos tìm tính tôi tại tạo tồi tới u uae uas ubah ubanan ubanspoon ubdate uber ubereat ubi
ubos ubud ubuntu ubur ucapin uck uco ud uda udaan udah udaj udara uday uddin udeh uden udh udha udhar udpate ues uesd
ufc uff ufone ugal ugalan ugc ugg ugh uglier ugly ugrade ugu uh uhm uhr uidai uinstal uip uit ujan uji ujian ujicoba
ujung uk uku ukur ulah ulang ulangi ulangin ulas ulasan ulasanya ulcer ulceration ulet ulg uli ulit ullu ulnar ulng ulo
ult ulta ulterior ultimamente ultimate ultimately ultimo ultra ultramodern ultramontane ultrawide ulu ulur um uma
umabot umair umar umat umay umayos umbellar umbellate umbelliform umbilicate umbrellalike umesh umgesetzt umgestellt
umkm umobile umorder umph umpteen umpteenth umptieth umr umstellung umständlich umteen umteenth umtuk umum umur umzug
un una unable unacadamy unacademy unacceptable unaffectionate unafraid unairworthy unalert unalike unamerican unang
unangry unapparent unarbitrary unarticulate unary unauthorized unavailable unavailble unaware unbalance unban unband
unbanned unbar unbearable unbeaten unbedingt unbeholden unbeknown unbeknownst unbelievable unbelievably unbent unbilled
unbind unbitter unble unblock unblocked unbloody unborn unbound unbox unboxing unbrauchbar unbrauchbare unbroken unburn
uncanny unceremonial uncertain unchaste uncheck unchristian unchristlike uncivil unclad unclasp unclean unclear unclip
unclutter unco uncoil uncomfortable uncommercial uncommon uncompassionate uncomplete uncomplimentary unconditional
unconformist uncongenial unconstitutional uncontroversial unconventional uncool uncordial uncork uncouth uncover uncurl
uncut und undang undangan undeferential undenominational under underage underarm undercover underdevelopment underdone
underestimate underfoot undergo underground underhand underhung underlie underline undermaintenance undermine
underneath underpay underperform underpin underrate underscore undersea undershot underslung understand understandable
understate understood undertake undervalue underwater underway underweight underwrite undhi undi undo undone undrawn
undreamt undress undue unduh undulant undulate undulatory undur une uneager unearth unease uneasy unecessary unek
unelaborate unemotional unemployment unendlich unequal unequivocal unerect unessential unethical uneven unexceptional
unexpected unexpectedly unexploratory unfair unfamiliar unfassbar unfasten unfeminine unfertile unfirm unfit unfold
unfollow unforeseen unfortunate unfortunately unfree unfreez unfreeze unfreundlich unfriendly unfrozen unfunctional
unfunny unfähig ung ungallant ungentle ungentlemanlike unggah unggul unggulan unglaublich ungu ungual unhappy unhe
unhealthy unheard unhelpful unhewn unhide unhitch unhook unhuman unhurt uni unica unicameral unicellular unico unicode
unicuspid unidimensional unidirectional unifacial unifi unifilar unifoliate unify unilateral unimodal unimportant
uninfluential uninominal uninstal uninstall uninstalled uninstaller uninstalling uninstallunacademy unintall
unintelligent unintentional unintuitive uninucleate union unionbank uniovular uniovulate unipolar unique uniquement
unisex unisexual unisntal unisntall unison unistal unit unitary unite united univalent universal universalist univocal
unjust unk unka unke unkempt unkept unki unkind unknow unknown unko unkompliziert unkomplizierte unlace unladylike
unlash unlearn unleash unless unli unlifelike unlike unlimited unlink unlit unliterary unload unlock unlocked unlocking
unlucky unmade unmanlike unmask unmatch unmatched unmedicinal unmercenary unmilitary unmown unmute unmöglich unnatural
unnecessarily unnecessary unnötig uno unobservant unofficial unopen unoriginal unorthodox unpack unpaid unparallel
unparliamentary unpause unpicturesque unpin unplausibel unpleasant unplug unpopular unpresidential unprofessional
unproven unpunctual unquiet unravel unread unreadable unready unreal unreason unreasonable unregenerate unregister
unrelated unreliable unrepentant unresistant unresolved unresponsive unreverberant unripe unroll unruk uns unsafe
unsaid unsanitary unsatisfactory unsatisfied unsave unsavory unsavoury unsay unscramble unscrew unseamanlike
unseaworthy unsectarian unsecure unseen unsensational unsent unsentimental unser unservile unsexy unshaken unshapen
unshaven unsheathe unshod unshorn unsmooth unsocial unsold unsolder unsoluble unsought unsound unsown unspectacular
unspent unspoilt unspoken unsportsmanlike unstable unstall unstatesmanlike unsteady unstrung unstuck unsub unsubcribe
unsubscribe unsubscribed unsubstantial unsubtle unsuccessful unsung unsure unsuspend unsweet unswept unsworn unt
untangle untaught unteach unten unter unterirdisch unterlagen unterlaufen unternehmen unterstützt unterstützung
unterwegs unthaw unthought unti untick untidy untie until untk unto untold untoward untraditional untrod untrodden
untrue untrustworthy untrusty untu untuk untul untung untungan untwist ununderstood unusable unused unusefull unusual
unveil unvigilant unvoluntary unwanted unwary unweary unwelcome unwell unwholesome unwieldy unwind unwire unworkmanlike
unworthy unwound unwoven unwrap unwritten unzip unzufrieden unzuverlässig unübersichtlich uodate uou up upah upar upate
upaya upbeat upbound upcoming upcountry upd updat updetan updete updrage updte upend uper upfield upfront upgade upgrad
upgradation upgread upheaval upheld uphill uphold upholster upid upin upl upland uplaod uplift uploaded uplod upmarket
upmost upon uppcl upper uppermost upr uprade uprage upright upriver uproar uproot ups upsc upscale upset upsetting
upstair upstate upstream uptight uptill uptime upto uptodate upu upward upwind upyog ur urban urbanapoon urbane
urbanspoon urbansppon urceolate urdu ure urethral urge urgen urgency urgent urgente urgentemente urgently urgh urinary
urlaub urogenital urs urself ursine uru urusan urusin urusnya urut us usaba usable usad usado usah usaha usahain
usahakan usai usamos usan usando usang usar usare usarla usarlo usata usate usato uscita uscite usd usdt useable useage
used useful usefully usei useles useless uselss usem usen userid uset usfull ush usher usi usimg usine using uska uske
uski usko uslesss usman usme usmein usne uso usp usr ustedes usual usually usuario usul usulan usurp usut usuários usw
usándola usé ut utak utama utamain utamakan utang utara utente utenti utenze uterine utha uthate uti util utile
utilicen utilidad utilisateur utiliser utilissima utilisé utilisée utilitarian utilité utiliza utilizado utilizando
utilizar utilizarla utilize utilizo utilizzabile utilizzare utilizzata utilizzate utilizzato utilizzo utk utmost utna
utopian utr uts uttam uttar utter utterly uttermost utuh utuk uveal uvular uwang uwu uxorial uygulama uygulamayı uyy
uzbekistani v va vacances vacancy vacant vacate vacation vacay vacillant vacuolate vacuolization vacuum vad vagal
vagile vaginal vague vah vaha vahi vai vaild vain vairal vaishali vajah val vala valedictory valent valer valetudinary
valeur valiant valid valida validar validasi validate validatory valide valider validitas valido valio valo valores
valuable valuta valute valvular vamos van vanish vanished vanno vantaggi vanuit vapas vape vapid vapis var vara
varanasi vare vari variables varian varias variatif varicelliform varicose varie variedad varifay variform varify vario
variolar various varo varun vary varías vascular vasiform vasomotor vast vaste vaut vaya vc vdeo vdo ve vea veary veces
vedantu vedeo vedere vedo veel veer vegas vegetal vegetational vehement vehicular veil veille veinal veinlike veiw
velar velcro veldig velo veloce velocemente veloci velocidad velocissima velocissimo velocità velvety vem ven venal
vencimento vend vendre venerate venereal venial venir venmo venose ventaja vente ventilate ventilatory ventral
ventricose ventricular venture venturesome venu veo veoma vep ver vera veramente veranderd verarbeitet verarsche verbal
verbatim verbessern verbessert verbesserung verbindung verbose verboten verbrauch verbraucht verbunden verdad verdade
verdaderamente verdant verde verder verdient verdwenen vere verein verey verfy verfügbar verfügung verg verga verge
vergeben vergeblich vergessen vergisst vergleich vergüenza veri verifi verifica verificación verificar verificare
verificato verificatory verified verifizierung verigood verikasi verisimilar verison veriy verizon verlangen verlangt
verlassen verlauf verloren verma vermicular vermiculate vermiform vermilion vermillion vermuk vernal vernünftig
vernünftige vero verrouillage verrucose verrygood verrà versa versamenti versare versatile verschicken verschickt
verschiedenen verschrikkelijk verschwunden versi versicherungen versie versione versión versorger versprochen verstehe
verstehen verstopt verständlich versuch versuche versuchen versucht versus versátil versão vert vertag vertebral
vertical verticillate vertigo vertrag vertrages vertragsbeginn vertragsdaten vertragskonten vertragskonto
vertragsnummer vertragsnummern vertrauen verträge verträgen vertröstet vertual veru vervolgens verwalten verweist
verwende verwenden verwendet verwiesen verwijderd very verybad veryfy verygood verynice veryvery verärgert ves
vesicular vestal vestiary vestibular vestigial vestmental veterinary vety veuillez veulent veut veux veverify vex
vexation vey vez veía vgood vhalo vhi vi via viable viaggi viaggia viaggio viajar viaje viber vibrant vibrate
vibrational vibratory vibre vibro vicarial vicenary vicennial viceregal viciado vicinal vicky victorian vid vida vide
videlicet videollamada vider vidi vidoes vidyut vidéo vie viel viele vielen vielleicht viene vienen viennese viens
vient vier viernes vietnam vieux view viewed viewing vigesimal vigilant viii vijay vikas vikash vikram vile vill vim
vin vinaka vinay vincular vind vinden vindicate vindicatory vindo vinegary vinod vintage violate violated violating
violent vipin viral viralin virar virat vire virel virement virginal viricidal virile virl virou virsion virtual
virtuale virtuali virtually virtuelle virucidal virulent viry vis visa visceral viscid viselike vishal visi visible
visiblement visited visiting vist visto visual visualizzare visually visuel visuellement vita vital vite vitesse vitran
viu vivace vivamente vivek vivement viver vivid vivify vivo vivofit vivomove vivosport viwes viz vizuri više việt vkyc
vlo vlog vo voba voc vocab vocabulario vocal vocational voce você vodafone voelt voglio vogliono voi voiceover void
voila voilà voip voir voire voit voiture voix vol volada volant volar volatile volete volevo volitional volksbank voll
volle volledig vollkommen volt voltar voltarean voltarian volte voluble voluntary volunteer volver volví vom vomit von
vont voorheen vor vorab vorbei vorgang vorgenommen vorgeschlagen vorhanden vorher vorherigen vorige vorjahr vorliegt
vorne vornehmen vorrei vorschlag vorstellen vorteile vos vosotros vostri votar vote voter voto votre vou vouch vouche
vouchsafe voudrais voulais vouloir voulu vow vowellike voy voyageurs vpa vpn vraag vrai vraie vraiment vrey vro vry vs
vtuber vu vue vuelta vuelto vuelvan vuelve vuelven vuelvo vuestra vulgar vulpecular vulpine vulturine vulval vulvar
vuoi vuole vut vào válida várias vários vélo vérifier vérifié vía vídeo völlig với vời w wa waarbij wabah wach wack
wacky wad wadah wade waduh wae wafi waft wag waggle wah waha wahai wahana wahi wahiyat wahl wahr wahrscheinlich waht
wai wail waja wajar wajib wak wakanda wake wakt waktu wal wala walang walau walaupun wale walet wali walk walked
walking walleye wallop wallow walo walon walupun wan wana wander wane wangi wangle wanita wankers wanna want wanted
wanting wao waow wap wapas wapis waqt war wara warast warble waren warga wari wark warking warlike warm warn warna
warned warp warrant warriorlike warst wart warte warteg warten warteschleife wartet wartezeit wartlike wartung
wartungsarbeiten warty warum warung wary was wasalam wasap waseem wash washingtonian washy wasnt waspada wassalam
wassup wast wasted wasting wat watch watched watching wate waterborne waterproof watertight waterworn watery watsap
watsapp watse watsup watt wattpad watu wau wav wavelike waver wavy waw wawa wawasan waxen waxlike waxy wayang waylay
wayward waze wdma wdym we weak weaken weaker wealth wealthy wean wear wearing wearisome weary weast weatherstrip
weatherworn weave webapp webbrowser webby webdav weber weblike webnovel webportal webseries webtoon webview wechat
wechsel wechseln wechselt weder wedge wednesday wee weedy weekday weekend weeklong weekly weeknight weensy weeny weep
weepy weg wegen weh weigh weighty weihnachten weil weile weinig weird weirder weiss weit weiter weitere weiterempfehlen
weiteren weitergeleitet weiterhelfen weiterhin weiß weißen weißer weißes wel welche welchem welchen welcome weld
weldone welfarist welke well wellborn welldone welp welsh welt welter wen wend wenden wenig wenigen weniger wenigstens
wenn went wep wer werbung werd werde werden were werent weri werkt wert werte wery wes wesentlich west westbound weste
western westernmost westmost westpac westside westward wet weten wetransfer wetv wew wey wha whack whacky whan whant
whap wharf what whata whatapp whatch whatever whatsap whatsappmessenger whatshap whatsoever whatspp whatup whay whe
wheaten wheather wheedle wheeze wheezy whem when whence whenever whenver wher where whereas whereby wherein wheresoever
wherever whet whether whew which while whilst whim whimper whine whiney whinny whiny whip whiplash whiplike whippy
whirl whisk whiskery whisper whistle whistlist whit white whiten whiteout whitescreen whith whithout whitout whiz whizz
who whoa whoever whole wholemeal wholesale wholesome whom whomever whoop whoosh whop whorl whose whould whtsapp why wi
wib wich wichtig wichtige wichtigen wid wide wideangle wideband widely widen wider widespread widevine widowhood widraw
widrawal wie wieder wiederholt wield wieldy wierd wieso wif wifelike wiggle wih wij wiko wil wilaya wilayah wild will
william williamsburg willing willowy wilsonian wilt wimpy wince windblown windburnt windswept windward windy winey
winglike wink winked winning winnow winsome winter wintertime wintery wintry winx winy wipe wiped wir wird wireless
wirklich wirkt wirst wiry wisata wise wisecrack wisely wish wished wishlist wisplike wispy wissen wist wit wita
witchlike with withal withdrawn wither withheld withhold within withings without withstand wittgensteinian witty witz
wiw wizen wkt wktu wkwk wkwkwk wla wlang wlau wlaupun wlo wlpun wnat wni wo woah wobble woche wochen woe woebegone
wofür woh wohi wohl wohnung woi woke woken wokey wolflike wollen wollt wollte womp won wonder wonderful wonderfully
wondering wong wonky wonosobo wont woo wooden woodsy woody woohoo woolgather woosh woozy worden wordsworthian wordt
wordy wore worest workaday workday worked workin working workmanlike workweek worl worldview worldwide wormlike wormy
worn worng worried worrisome worry worrying worse worsen worser worste wort worte worth worthit worthless worthwhile
worthy wortit wost wot woth wothout woukd woul would wouldn wouldnt wouldve wound woven wowo woy wozu wraithlike
wrangle wrap wrapped wrath wreak wreathe wreck wrench wrestle wriggle wrinkle wrinkleproof write writhe writhen written
wrong wrongly wrost wrote wroth wrought wry wtaf wtf wth wud wujud wunder wunderbar wurde wurden wusste wut wynk
wysiwyg wählen während wäre wären wünsche wünschen würde würden x xai xandy xap xboleh xbox xcellent xci xcii xciii
xciv xcvi xcvii xcviii xd xda xdapat xde xem xender xenia xiaomi xii xin xiomi xix xixixi xkan xl xleh xlent xli xlii
xliii xliv xlr xlvi xlvii xlviii xmas xodo xong xox xoxo xp xpayah xpedisi xperia xperience xpernah xpres xpress xr xrp
xs xstream xtra xtraincome xtream xtreme xvi xx xxi xxx xxxi xxxii xxxiii xxxiv xxxvi xxxvii xxxviii xyah xúc y ya
yaallah yaampun yaar yabg yach yad yada yadav yadi yaelah yag yah yaha yahan yahoo yahud yahudi yai yaitu yak yakali
yakan yakeen yakin yakni yal yall yamaha yaman yamg yampe yampek yan yang yanh yap yar yard yare yari yas yash yasir
yasudah yata yatim yauda yaudah yaudh yaw yawa yawn yaxshi yay yaya yayaya ybl ybs yda ye yea yeah yearlong yearly
yearn yeastlike yeasty yeatsian yeay yeh yehi yell yello yellow yelp yen yep yer yery yes yesbank yese yessir
yesteryear yet yeux yey yg ygy yh yha yhe yhi yhn yield yikes yippee yiu yiur ymmv yng yo yoh yoi yoir yok yon yonder
yong yono yor yore york yorker you youd youll young younger your youre yourself youse yout youtub youtube youtuber
youve yow yoy ypg ypu ypur yr yra yrs yss yt yth yu yuck yucky yuh yui yuk yum yummy yun yung yuo yup yusuf yutani
yutube yuvraj yêu yıldız yᴏᴜ z za zabardast zac zach zada zaftig zag zagat zager zahid zahle zahlen zahlt zahlung
zahlungen zain zak zakelijke zalim zalora zaman zamato zamoto zap zar zari zaw zawzaw zaza ze zeal zeer zeeshan zeichen
zeigt zeit zeiten zeitgeist zeitgemäß zeitnah zeitpunkt zelf zelle zenfone zenithal zepto zero zerolution zeroth
zertifikat zesty zet zholim zia ziada zib zich zie ziehen ziemlich zien ziffer zig zigzag zijn zilch zillion zin
zindabad zindagi zip ziploc ziplock zippo zippy zit zloty zoals zodiacal zoeken zoftig zolaesque zolim zomato zomoto
zona zonal zonary zonasi zonde zonder zong zonk zoom zor zou zoveel zu zubair zuck zucker zuckerberg zuckerborg
zuckerburg zucky zudem zuerst zufrieden zufriedenstellend zugang zugangsdaten zugreifen zugriff zuke zukerberg zukommen
zuku zukunft zuletzt zum zumutung zupee zur zurecht zurzeit zurück zurückgesetzt zurücksetzen zurückzusetzen zusammen
zusenden zustande zusätzlich zuverlässig zuviel zuvor zwar zweck zwei zweimal zweite zweiten zwischen zyada zygodactyl
zymoid zähler zählernummer zählerstand zählerstandeingabe zählerstandes zählerstandserfassung zählerstände zéro à ànd
àpp ágil área âge änderbar ändere ändern ändert änderung änderungen ärger ärgerlich äußerst ça çok è é échanges échec
écran écrit édit également élevé éléments énorme énormément équipements équipes ésta étage étaient étais était étant
étapes état éteint étoile été évite éviter évolution éxito êtes être ðÿ ótima ótimo öffnen öffnet öfteren österreich
österreichischen última últimamente último única único útil útiles über überall überarbeitet überblick überflüssig
überfordert überhaupt überlastet übermitteln übermittelt übermittlung übernommen überprüfen übersicht übersichtlich
übersichtliche übersichtlicher überspringen übertragen überweisung überweisungen überwiesen überzeugt übrig übrigens
đang điện đâu đúng đầu žðÿ
`;

export const TYPOS: string = `
accesso>access accoubt>account accound>account acocunt>account acvount>account advertisment>advertisement
algoritm>algorithm algorythm>algorithm balence>balance barangx>barang batalain>batalin batalkn>batalin batasin>batalin
becanda>beranda blockir>blokir casback>cashback caseback>cashback cashbck>cashback cassback>cashback ceckout>checkout
childern>children concent>content conection>connection contenta>content contente>content contento>content
creadit>credit credito>credit dawnload>download delever>deliver delevery>delivery delhivery>delivery delievery>delivery
delivary>delivery deliverd>delivery delivey>delivery deposite>deposit deposito>deposit deriver>driver doenload>download
dokument>dokumen donload>download donwload>download dounload>download downlod>download driverx>driver dukumen>dokumen
dwonload>download etimasi>estimasi expidisi>expedisi feauture>feature hangang>hanging intenet>internet interes>interest
interesa>interest internat>internet interner>internet interst>interest jaringa>jaringan jaringam>jaringan
komfirmasi>konfirmasi komplaint>komplain komplan>komplain komplein>komplain komplet>komplen koreksi>koneksi
kuwalitas>kualitas laganan>layanan laguage>language langage>language langanan>langganan langauge>language
languange>language languege>language languge>language launguage>language layanin>layanan marchant>merchant
messager>message messege>message natwork>network netwark>network notivikasi>notifikasi nunggui>nunggu ongkirx>ongkir
orderin>ordering paascode>passcode palayanan>pelayanan panjual>penjual passward>password passwod>password
payement>payment paylayer>paylater paylter>paylater paymant>payment pebayaran>pembayaran pegiriman>pengiriman
pelanyanan>pelayanan pelayananx>pelayanan pelyanan>pelayanan pembatasan>pembatalan pembayran>pembayaran
pemberian>pembelian pemberitauan>pemberitahuan pembyaran>pembayaran pemesana>pemesanan pemgiriman>pengiriman
pencurian>pencarian pengataran>pengantaran pengembalin>pengembalian pengemblian>pengembalian pengeriman>pengiriman
pengirimam>pengiriman pengirimanx>pengiriman pengirimian>pengiriman pengirimin>pengiriman pengirimn>pengiriman
pengirman>pengiriman pengitiman>pengiriman pengriman>pengiriman pengumudi>pengemudi penjeputan>penjemputan
perbaruhi>perbarui perfomance>performance performante>performance performence>performance perjalana>perjalanan
permision>permission persenan>pesenan peyanan>pesanan peyment>payment pinjeman>pinjaman playlater>paylater
pmberitahuan>pemberitahuan pngajuan>pengajuan pngembalian>pengembalian pngemudi>pengemudi pnjemputan>penjemputan
prjalanan>perjalanan profilo>profile pssword>password ptongan>potongan qualité>quality ragister>register refaund>refund
refound>refund regester>register regestrasi>registrasi regestration>registration registeration>registration
registerd>register registere>register registre>register regristrasi>registrasi restaurent>restaurant restorant>restoran
restuarant>restaurant returan>return sarvice>service seluler>seller serveur>server sistema>sistem storege>storage
subcribe>subscribe subcription>subscription subscribtion>subscription supporto>support suppprt>support survice>service
suscribe>subscribe tampilin>tampilan tansfer>transfer tranfer>transfer transation>transaction transcation>transaction
transction>transaction transection>transaction transfar>transfer transferd>transfer transfert>transfer
transfor>transfer transiction>transaction trasaction>transaction trasaksi>transaksi trasfer>transfer trasnfer>transfer
trlambat>terlambat updater>update updgrade>upgrade upgarde>upgrade upgrate>upgrade varification>verification
verfication>verification verfikasi>verifikasi verifacation>verification verificatio>verification vertifikasi>verifikasi
veryfication>verification vérification>verification wabsite>website webseite>website withdrawl>withdraw
withdrew>withdraw withraw>withdraw withrawal>withdrawal
`;
