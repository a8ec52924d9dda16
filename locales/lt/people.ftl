## The overview

me-heading = Jūsų pritarimai
me-empty = Dar niekam nesate pritarę. Kai paslaugai reikės jūsų pritarimo, jo bus paprašyta jums prie jos jungiantis.
me-empty-identifier = Jei anksčiau kam nors pritarėte, tai įrašyta su kitu identifikatoriumi. Dabar prisijungėte su šiuo: { $identifier }. Nurodykite jį savo pagalbos tarnybai.
me-in-force = Galioja
me-ended = Nebegalioja
me-how-here = Patvirtinta čia { $date }.
me-how-imported = Patvirtinta { $date } ir importuota iš ankstesnės sistemos.
me-how-recorded = Patvirtinta popierine forma { $date }; įvedė operatorius.
me-how-upstream = Patvirtinta kitur { $date }, kaip nurodo { $issuer }.
me-how-upstream-undated = Patvirtinta kitur; apie tai { $date } mums pranešė { $issuer }.
me-how-included = Įtraukta į dokumentą „{ $notice }“.
me-until = Iki { $date }
me-no-end = Be pabaigos datos
me-lapsed = Nustojo galioti { $date }
me-withdrawn = Atšaukta { $date }
me-asked-again = Reikia patvirtinti iš naujo
me-everyone-asked = Galiojimo pabaigos dieną visų prašoma patvirtinti iš naujo, todėl anksčiau atnaujinti negalima.
me-words = Tekstas, kurį matėte
me-current-text = Dabartinis tekstas
me-renew = Atnaujinti
me-renew-all = Atnaujinti visus
me-renew-hint = Pasibaigus pritarimo galiojimui, jums neprisijungus vykdoma skaičiavimo užduotis gali nutrūkti. Prieš pradėdami ilgą užduotį, pritarimą atnaujinkite.
me-withdraw = Atšaukti
me-news-renewed = Jūsų pritarimas atnaujintas.
me-news-withdrawn = Jūsų pritarimas atšauktas.

## History and data

me-history = Istorija
me-event-accepted = Patvirtinote: { $notices }
me-event-declined = Atmetėte: { $notices }
me-event-withdrawn = Atšaukta: { $notices }
me-event-asserted = Pranešta, kad patvirtinta kitur: { $notices }
me-event-imported = Patvirtinta ankstesnėje sistemoje: { $notices }
me-event-recorded = Patvirtinta popierine forma: { $notices }
me-certificate = Atsisiųsti pažymą
me-certificate-hint = Pažyma – tai puslapis, kurį galite išsisaugoti ir išspausdinti.
me-receipt = Atsisiųsti kvitą
me-receipt-hint = Kvitas – tai pasirašytas failas, įrodantis, kas ir kada buvo įrašyta.
me-words-explanation = Tai lygiai toks tekstas, koks buvo jums parodytas, net jei vėliau jis pasikeitė.
me-copies = Išsamių tekstų kopijos
me-copies-explanation = Puslapyje buvo nuorodos į šiuos tekstus. Išsaugojome kiekvieno jų tuometinę kopiją.
me-data = Jūsų duomenys
me-data-explanation = Visi įrašai apie jus viename JSON faile: jūsų duomenys, visi atsakymai ir visi jums parodyti tekstai.
me-data-download = Atsisiųsti savo duomenis

## Withdrawing

me-withdraw-heading = Atšaukti jūsų pritarimą?
me-withdraw-consequences = Kas bus, jei atšauksite
me-withdraw-everywhere = Kitą kartą jungiantis jūsų bus paklausta iš naujo. Kol nepatvirtinsite, negalėsite naudotis jokia paslauga, kurią pasiekiate per sistemą { $proxy }.
me-withdraw-where-needed = Paslauga, kuriai šio pritarimo reikia, jums jungiantis paprašys jo iš naujo, ir negalėsite ja naudotis, kol nepatvirtinsite.
me-withdraw-services = Jo reikia šioms paslaugoms: { $names }.
me-withdraw-communities = Jo reikia šių bendruomenių nariams: { $names }.
me-withdraw-also = Taip pat nustos galioti jūsų pritarimas tam, ką apima šis dokumentas: { $names }.
me-withdraw-offline = Paslaugoms nebebus leidžiama veikti jūsų vardu, kai nesate prisijungę, todėl vykdomos skaičiavimo užduotys ir duomenų perdavimai gali nutrūkti.
me-withdraw-jobs = Nuo jo priklausančios vykdomos skaičiavimo užduotys gali nutrūkti.
me-withdraw-record = Įrašas apie ankstesnį jūsų atsakymą saugomas toliau, o paslaugose esantys jūsų duomenys neištrinami.
me-withdraw-confirm = Atšaukti mano pritarimą
me-withdraw-cancel = Palikti galioti

## Signing in and out

me-sign-in = Prisijungti
me-sign-in-provider = Prisijunkite, kad pamatytumėte, kam esate pritarę, ir galėtumėte pritarimą atnaujinti ar atšaukti.
me-sign-in-portal = Norėdami pamatyti, kam esate pritarę, spustelėkite nuorodą portale ar paslaugoje, kur esate prisijungę. Jūsų naršyklė turi leisti šiai svetainei naudoti slapukus.
me-sign-out = Atsijungti
me-signed-out = Atsijungėte nuo šių puslapių.
me-link-expired = Ši nuoroda nebegalioja arba jau buvo panaudota.
me-sign-in-unfinished = Prisijungimas buvo nutrauktas, užtruko per ilgai arba buvo pradėtas kitoje naršyklėje. Leiskite naudoti slapukus ir pabandykite dar kartą.
me-sign-in-unavailable = Šiuo metu prisijungti negalima. Tai ne jūsų kaltė. Pabandykite dar kartą po kelių minučių.
me-sign-in-too-many = Iš jūsų tinklo per daug kartų nesėkmingai bandyta prisijungti. Pabandykite dar kartą po penkių minučių.
