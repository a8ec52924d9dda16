## The overview

me-heading = Čo ste prijali
me-empty = Zatiaľ ste nič neprijali. Keď bude niektorá služba vyžadovať prijatie dokumentu, opýtame sa vás pri prihlásení do nej.
me-empty-identifier = Ak ste už predtým niečo prijali, je to zaznamenané pod iným identifikátorom než tým, s ktorým ste sa prihlásili: { $identifier }. Oznámte ho, prosím, svojej používateľskej podpore.
me-in-force = Platí
me-ended = Už neplatí
me-how-here = Potvrdené tu dňa { $date }.
me-how-imported = Potvrdené dňa { $date } a prevzaté z predchádzajúceho systému.
me-how-recorded = Potvrdené v listinnej podobe dňa { $date } a zapísané správcom.
me-how-upstream = Potvrdené inde dňa { $date }, ako uvádza { $issuer }.
me-how-upstream-undated = Potvrdené inde, ako nám dňa { $date } oznámil systém { $issuer }.
me-how-included = Zahrnuté v dokumente „{ $notice }“.
me-until = Do { $date }
me-no-end = Bez dátumu skončenia
me-lapsed = Platnosť uplynula { $date }
me-withdrawn = Odvolané { $date }
me-asked-again = Treba znova potvrdiť
me-everyone-asked = V deň skončenia platnosti sa znova opýtame všetkých, preto skoršie obnovenie nie je možné.
me-words = Text, ktorý ste videli
me-current-text = Aktuálne znenie
me-renew = Obnoviť
me-renew-all = Obnoviť všetko
me-renew-hint = Výpočtová úloha, ktorá beží, keď nie ste prihlásení, môže po uplynutí platnosti prijatia zlyhať. Pred spustením dlhej úlohy prijatie obnovte.
me-withdraw = Odvolať
me-news-renewed = Prijatie dokumentu bolo obnovené.
me-news-withdrawn = Prijatie dokumentu bolo odvolané.

## History and data

me-history = História
me-event-accepted = Potvrdili ste: { $notices }
me-event-declined = Odmietli ste: { $notices }
me-event-withdrawn = Odvolané: { $notices }
me-event-asserted = Oznámené ako potvrdené inde: { $notices }
me-event-imported = Potvrdené v predchádzajúcom systéme: { $notices }
me-event-recorded = Potvrdené v listinnej podobe: { $notices }
me-certificate = Stiahnuť osvedčenie
me-certificate-hint = Osvedčenie je stránka, ktorú si môžete uchovať a vytlačiť.
me-receipt = Stiahnuť doklad o zázname
me-receipt-hint = Doklad o zázname je podpísaný súbor, ktorý dokazuje, čo a kedy bolo zaznamenané.
me-words-explanation = Toto je text presne tak, ako sa vám zobrazil, aj keď sa odvtedy mohol zmeniť.
me-copies = Kópie úplných znení
me-copies-explanation = Stránka odkazovala na tieto texty. Uchovali sme kópiu každého z nich vo vtedajšej podobe.
me-data = Vaše údaje
me-data-explanation = Všetky záznamy o vás v jednom súbore JSON: vaše údaje, každá odpoveď a každý text, ktorý sa vám zobrazil.
me-data-download = Stiahnuť moje údaje

## Withdrawing

me-withdraw-heading = Odvolať prijatie dokumentu?
me-withdraw-consequences = Čo sa potom stane
me-withdraw-everywhere = Pri ďalšom prihlásení sa vás opýtame znova. Kým dokument nepotvrdíte, nemôžete používať žiadnu službu, ku ktorej pristupujete cez systém { $proxy }.
me-withdraw-where-needed = Služba, ktorá to vyžaduje, sa vás pri prihlásení opýta znova a nemôžete ju používať, kým dokument nepotvrdíte.
me-withdraw-services = Je potrebné pre: { $names }.
me-withdraw-communities = Potrebujú ho členovia týchto komunít: { $names }.
me-withdraw-also = Spolu s ním sa skončí aj to, čo zahŕňa: { $names }.
me-withdraw-offline = Služby už nebudú smieť konať vo vašom mene, keď nie ste prihlásení, takže bežiace výpočtové úlohy a prenosy môžu zlyhať.
me-withdraw-jobs = Bežiace výpočtové úlohy, ktoré od toho závisia, môžu zlyhať.
me-withdraw-record = Záznam o vašej predchádzajúcej odpovedi zostane zachovaný a vaše údaje v službách sa nevymažú.
me-withdraw-confirm = Odvolať prijatie
me-withdraw-cancel = Ponechať

## Signing in and out

me-sign-in = Prihlásiť sa
me-sign-in-provider = Prihláste sa, aby ste videli, čo ste prijali, a mohli prijatie obnoviť alebo odvolať.
me-sign-in-portal = Ak chcete vidieť, čo ste prijali, použite odkaz na portáli alebo v službe, kde ste prihlásení. Váš prehliadač musí mať pre tento web povolené súbory cookie.
me-sign-out = Odhlásiť sa
me-signed-out = Z týchto stránok ste odhlásení.
me-link-expired = Platnosť odkazu uplynula alebo už bol použitý.
me-sign-in-unfinished = Prihlasovanie bolo zrušené, trvalo príliš dlho alebo sa začalo v inom prehliadači. Skúste to znova s povolenými súbormi cookie.
me-sign-in-unavailable = Prihlasovanie momentálne nefunguje. Nie je to vaša chyba. Skúste to znova o niekoľko minút.
me-sign-in-too-many = Z vašej siete bolo príliš veľa neúspešných pokusov o prihlásenie. Skúste to znova o päť minút.
