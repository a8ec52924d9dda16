## The overview

me-heading = Što ste prihvatili
me-empty = Još niste ništa prihvatili. Kada neka usluga bude trebala vaše prihvaćanje, pitat ćemo vas pri prijavi u nju.
me-empty-identifier = Ako ste već nešto prihvatili, to je zabilježeno pod identifikatorom različitim od onoga s kojim ste se prijavili: { $identifier }. Navedite taj identifikator svojoj službi za podršku.
me-in-force = Na snazi
me-ended = Više nije na snazi
me-how-here = Potvrđeno ovdje { $date }.
me-how-imported = Potvrđeno { $date } i preuzeto iz prijašnjeg sustava.
me-how-recorded = Potvrđeno na papiru { $date }; unio operater.
me-how-upstream = Potvrđeno drugdje { $date }, kako navodi { $issuer }.
me-how-upstream-undated = Potvrđeno drugdje, kako nam je { $date } javio sustav { $issuer }.
me-how-included = Uključeno u dokument „{ $notice }”.
me-until = Do { $date }
me-no-end = Bez datuma isteka
me-lapsed = Isteklo { $date }
me-withdrawn = Povučeno { $date }
me-asked-again = Treba ponovno potvrditi
me-everyone-asked = Na datum isteka sve ćemo pitati ponovno, pa ranija obnova nije moguća.
me-words = Tekst koji ste vidjeli
me-current-text = Trenutačni tekst
me-renew = Obnovi
me-renew-all = Obnovi sve
me-renew-hint = Računalni posao koji se izvodi dok niste prijavljeni može završiti pogreškom kada prihvaćanje istekne. Obnovite ga prije pokretanja dugotrajnog posla.
me-withdraw = Povuci
me-news-renewed = Vaše je prihvaćanje obnovljeno.
me-news-withdrawn = Vaše je prihvaćanje povučeno.

## History and data

me-history = Povijest
me-event-accepted = Potvrdili ste: { $notices }
me-event-declined = Odbili ste: { $notices }
me-event-withdrawn = Povučeno: { $notices }
me-event-asserted = Javljeno kao potvrđeno drugdje: { $notices }
me-event-imported = Potvrđeno u prijašnjem sustavu: { $notices }
me-event-recorded = Potvrđeno na papiru: { $notices }
me-certificate = Preuzmi uvjerenje
me-certificate-hint = Uvjerenje je stranica koju možete sačuvati i ispisati.
me-receipt = Preuzmi potvrdu o zapisu
me-receipt-hint = Potvrda o zapisu potpisana je datoteka koja dokazuje što je i kada zabilježeno.
me-words-explanation = Ovo je tekst točno onakav kakav vam je prikazan, čak i ako se otada promijenio.
me-copies = Kopije cijelih tekstova
me-copies-explanation = Stranica je sadržavala poveznice na ove tekstove. Sačuvali smo kopiju svakoga od njih u tadašnjem obliku.
me-data = Vaši podaci
me-data-explanation = Svi zapisi o vama u jednoj datoteci JSON: vaši podaci, svaki odgovor i svaki tekst koji vam je prikazan.
me-data-download = Preuzmi moje podatke

## Withdrawing

me-withdraw-heading = Želite li povući prihvaćanje?
me-withdraw-consequences = Što će se tada dogoditi
me-withdraw-everywhere = Ponovno ćemo vas pitati pri sljedećoj prijavi. Dok ne potvrdite, ne možete se koristiti nijednom uslugom kojoj pristupate putem sustava { $proxy }.
me-withdraw-where-needed = Usluga kojoj je to potrebno ponovno će vas pitati pri prijavi i njome se ne možete koristiti dok ne potvrdite.
me-withdraw-services = Potrebno je za: { $names }.
me-withdraw-communities = Potrebno je članovima ovih zajednica: { $names }.
me-withdraw-also = Prestaje vrijediti i vaše prihvaćanje onoga što ovaj dokument uključuje: { $names }.
me-withdraw-offline = Usluge više neće smjeti djelovati u vaše ime dok niste prijavljeni, pa računalni poslovi i prijenosi u tijeku mogu završiti pogreškom.
me-withdraw-jobs = Računalni poslovi u tijeku koji o tome ovise mogu završiti pogreškom.
me-withdraw-record = Zapis o vašem prijašnjem odgovoru i dalje se čuva, a vaši se podaci u uslugama ne brišu.
me-withdraw-confirm = Povuci moje prihvaćanje
me-withdraw-cancel = Zadrži

## Signing in and out

me-sign-in = Prijavi se
me-sign-in-provider = Prijavite se kako biste vidjeli što ste prihvatili te obnovili ili povukli prihvaćanje.
me-sign-in-portal = Da biste vidjeli što ste prihvatili, otvorite poveznicu na portalu ili u usluzi gdje ste prijavljeni. Vaš preglednik mora dopuštati kolačiće za ovo mrežno mjesto.
me-sign-out = Odjavi se
me-signed-out = Odjavljeni ste s ovih stranica.
me-link-expired = Ta je poveznica istekla ili je već iskorištena.
me-sign-in-unfinished = Prijava je otkazana, predugo je trajala ili je započeta u drugom pregledniku. Pokušajte ponovno, uz dopuštene kolačiće.
me-sign-in-unavailable = Prijava trenutačno ne radi. To nije vaša pogreška. Pokušajte ponovno za nekoliko minuta.
me-sign-in-too-many = Bilo je previše neuspjelih pokušaja prijave iz vaše mreže. Pokušajte ponovno za pet minuta.
