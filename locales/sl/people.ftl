## The overview

me-heading = S čim ste se strinjali
me-empty = Strinjali se niste še z ničimer. Ko bo katera od storitev potrebovala vaše strinjanje, vas bomo vprašali ob prijavi vanjo.
me-empty-identifier = Če ste se s čim že strinjali, je to zabeleženo pod drugim identifikatorjem, kot je ta, s katerim ste se prijavili: { $identifier }. Prosimo, sporočite ga svoji službi za pomoč uporabnikom.
me-in-force = Velja
me-ended = Ne velja več
me-how-here = Potrjeno tukaj: { $date }.
me-how-imported = Potrjeno: { $date }. Uvoženo iz prejšnjega sistema.
me-how-recorded = Potrjeno na papirju: { $date }. Vnesel skrbnik.
me-how-upstream = Kot navaja { $issuer }, potrjeno drugje: { $date }.
me-how-upstream-undated = Potrjeno drugje, kot nam je sporočil sistem { $issuer }. Datum sporočila: { $date }.
me-how-included = Vključeno v dokument »{ $notice }«.
me-until = Konec veljavnosti: { $date }
me-no-end = Brez datuma poteka
me-lapsed = Poteklo: { $date }
me-withdrawn = Umaknjeno: { $date }
me-asked-again = Potrebna je ponovna potrditev
me-everyone-asked = Na datum poteka bomo vse vprašali znova, zato predčasna obnovitev ni mogoča.
me-words = Besedilo, ki ste ga videli
me-current-text = Trenutno besedilo
me-renew = Obnovi
me-renew-all = Obnovi vse
me-renew-hint = Računski posel, ki se izvaja, ko niste prijavljeni, lahko spodleti, ko strinjanje poteče. Strinjanje obnovite, preden zaženete dolgotrajen posel.
me-withdraw = Umakni
me-news-renewed = Vaše strinjanje je obnovljeno.
me-news-withdrawn = Vaše strinjanje je umaknjeno.

## History and data

me-history = Zgodovina
me-event-accepted = Potrdili ste: { $notices }
me-event-declined = Zavrnili ste: { $notices }
me-event-withdrawn = Umaknjeno: { $notices }
me-event-asserted = Sporočeno kot potrjeno drugje: { $notices }
me-event-imported = Potrjeno v prejšnjem sistemu: { $notices }
me-event-recorded = Potrjeno na papirju: { $notices }
me-certificate = Prenesi potrdilo
me-certificate-hint = Potrdilo je stran, ki jo lahko shranite in natisnete.
me-receipt = Prenesi dokazilo o zapisu
me-receipt-hint = Dokazilo o zapisu je podpisana datoteka, ki dokazuje, kaj je bilo zabeleženo in kdaj.
me-words-explanation = To je besedilo natanko tako, kot vam je bilo prikazano, tudi če se je pozneje spremenilo.
me-copies = Kopije celotnih besedil
me-copies-explanation = Stran je vsebovala povezave do teh besedil. Shranili smo kopijo vsakega od njih v takratni obliki.
me-data = Vaši podatki
me-data-explanation = Vsi zapisi o vas v eni datoteki JSON: vaši podatki, vsi odgovori in vsa besedila, ki so vam bila prikazana.
me-data-download = Prenesi moje podatke

## Withdrawing

me-withdraw-heading = Želite umakniti svoje strinjanje?
me-withdraw-consequences = Kaj se zgodi ob umiku
me-withdraw-everywhere = Ob naslednji prijavi vas bomo vprašali znova. Dokler ne potrdite, ne morete uporabljati nobene storitve, do katere dostopate prek sistema { $proxy }.
me-withdraw-where-needed = Storitev, ki to potrebuje, vas bo ob prijavi vprašala znova in je ne boste mogli uporabljati, dokler ne potrdite.
me-withdraw-services = Potrebno je za: { $names }.
me-withdraw-communities = Potrebujejo ga člani teh skupnosti: { $names }.
me-withdraw-also = Z njim preneha veljati tudi to, kar vključuje: { $names }.
me-withdraw-offline = Storitve ne bodo več smele delovati v vašem imenu, ko niste prijavljeni, zato lahko računski posli in prenosi v teku spodletijo.
me-withdraw-jobs = Računski posli v teku, ki so odvisni od tega, lahko spodletijo.
me-withdraw-record = Zapis o vašem prejšnjem odgovoru se ohrani, vaši podatki pri storitvah pa se ne izbrišejo.
me-withdraw-confirm = Umakni moje strinjanje
me-withdraw-cancel = Ohrani

## Signing in and out

me-sign-in = Prijava
me-sign-in-provider = Prijavite se, da si ogledate, s čim ste se strinjali, in strinjanje obnovite ali umaknete.
me-sign-in-portal = Če si želite ogledati, s čim ste se strinjali, odprite povezavo na portalu ali v storitvi, kjer ste prijavljeni. Vaš brskalnik mora dovoljevati piškotke za to spletno mesto.
me-sign-out = Odjava
me-signed-out = S teh strani ste odjavljeni.
me-link-expired = Ta povezava je potekla ali je že bila uporabljena.
me-sign-in-unfinished = Prijava je bila preklicana, je trajala predolgo ali se je začela v drugem brskalniku. Dovolite piškotke in poskusite znova.
me-sign-in-unavailable = Prijava trenutno ne deluje. Napaka ni na vaši strani. Poskusite znova čez nekaj minut.
me-sign-in-too-many = Iz vašega omrežja je bilo preveč neuspešnih poskusov prijave. Poskusite znova čez pet minut.
