## The overview

me-heading = Ce ați acceptat
me-empty = Nu ați acceptat încă nimic. Când un serviciu are nevoie de acceptarea dumneavoastră, aceasta vi se va cere la autentificarea în acel serviciu.
me-empty-identifier = Dacă ați acceptat ceva anterior, acceptarea este înregistrată sub alt identificator decât cel cu care v-ați autentificat: { $identifier }. Vă rugăm să îl comunicați serviciului dumneavoastră de asistență.
me-in-force = În vigoare
me-ended = Nu mai sunt în vigoare
me-how-here = Confirmat aici la { $date }.
me-how-imported = Confirmat la { $date } și importat dintr-un sistem anterior.
me-how-recorded = Confirmat pe hârtie la { $date } și introdus de administrator.
me-how-upstream = Confirmat în altă parte la { $date }, după cum a comunicat { $issuer }.
me-how-upstream-undated = Confirmat în altă parte, după cum ne-a comunicat { $issuer } la { $date }.
me-how-included = Inclus în „{ $notice }”.
me-until = Până la { $date }
me-no-end = Fără dată de expirare
me-lapsed = A expirat la { $date }
me-withdrawn = Acceptare retrasă la { $date }
me-asked-again = De confirmat din nou
me-everyone-asked = La data expirării li se cere tuturor o nouă confirmare, așa că reînnoirea nu se poate face mai devreme.
me-words = Textul pe care l-ați văzut
me-current-text = Textul actual
me-renew = Reînnoiți
me-renew-all = Reînnoiți tot
me-renew-hint = O sarcină de calcul care rulează în absența dumneavoastră poate eșua când expiră o acceptare. Reînnoiți înainte de a porni una de lungă durată.
me-withdraw = Retrageți
me-news-renewed = Acceptarea dumneavoastră a fost reînnoită.
me-news-withdrawn = Acceptarea dumneavoastră a fost retrasă.

## History and data

me-history = Istoric
me-event-accepted = Ați confirmat: { $notices }
me-event-declined = Ați refuzat: { $notices }
me-event-withdrawn = Acceptare retrasă: { $notices }
me-event-asserted = Comunicat drept confirmat în altă parte: { $notices }
me-event-imported = Confirmat într-un sistem anterior: { $notices }
me-event-recorded = Confirmat pe hârtie: { $notices }
me-certificate = Descărcați certificatul
me-certificate-hint = Certificatul este o pagină pe care o puteți păstra și tipări.
me-receipt = Descărcați recipisa
me-receipt-hint = Recipisa este un fișier semnat care dovedește ce s-a înregistrat și când.
me-words-explanation = Acesta este textul exact așa cum v-a fost afișat, chiar dacă între timp s-a modificat.
me-copies = Copii ale textelor integrale
me-copies-explanation = Pagina conținea linkuri către aceste texte. Am păstrat câte o copie a fiecăruia, așa cum era la acel moment.
me-data = Datele dumneavoastră
me-data-explanation = Toate înregistrările despre dumneavoastră într-un singur fișier JSON: datele personale, fiecare răspuns și fiecare text care v-a fost afișat.
me-data-download = Descărcați-vă datele

## Withdrawing

me-withdraw-heading = Vă retrageți acceptarea?
me-withdraw-consequences = Ce se întâmplă dacă o retrageți
me-withdraw-everywhere = Confirmarea vi se va cere din nou la următoarea autentificare. Până când confirmați, nu puteți folosi niciunul dintre serviciile pe care le accesați prin { $proxy }.
me-withdraw-where-needed = Un serviciu care are nevoie de această acceptare o va cere din nou când vă autentificați și nu îl puteți folosi până când confirmați.
me-withdraw-services = Este necesară pentru: { $names }.
me-withdraw-communities = Este necesară membrilor din: { $names }.
me-withdraw-also = Odată cu ea încetează și ceea ce include: { $names }.
me-withdraw-offline = În absența dumneavoastră, serviciile nu mai au voie să acționeze în numele dumneavoastră, așa că sarcinile de calcul și transferurile în curs pot eșua.
me-withdraw-jobs = Sarcinile de calcul în curs care depind de ea pot eșua.
me-withdraw-record = Înregistrarea răspunsului dumneavoastră anterior se păstrează, iar datele dumneavoastră din cadrul serviciilor nu se șterg.
me-withdraw-confirm = Îmi retrag acceptarea
me-withdraw-cancel = O păstrez

## Signing in and out

me-sign-in = Autentificare
me-sign-in-provider = Autentificați-vă pentru a vedea ce ați acceptat și pentru a vă reînnoi sau retrage acceptarea.
me-sign-in-portal = Pentru a vedea ce ați acceptat, urmați linkul din portalul sau serviciul în care v-ați autentificat. Browserul trebuie să permită cookie-urile pentru acest site.
me-sign-out = Deconectare
me-signed-out = V-ați deconectat de la aceste pagini.
me-link-expired = Linkul a expirat sau a fost deja folosit.
me-sign-in-unfinished = Autentificarea a fost anulată, a durat prea mult sau a început în alt browser. Vă rugăm să încercați din nou, cu cookie-urile permise.
me-sign-in-unavailable = Autentificarea nu funcționează momentan. Nu este vina dumneavoastră. Vă rugăm să încercați din nou peste câteva minute.
me-sign-in-too-many = Prea multe încercări de autentificare din rețeaua dumneavoastră au eșuat. Vă rugăm să încercați din nou peste cinci minute.
