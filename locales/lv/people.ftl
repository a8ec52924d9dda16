## The overview

me-heading = Jūsu akcepti
me-empty = Jūs vēl neko neesat akceptējuši. Kad kādam pakalpojumam būs vajadzīgs jūsu akcepts, jums to lūgs, tiklīdz tajā pieteiksieties.
me-empty-identifier = Ja agrāk esat kaut ko akceptējuši, tas ir reģistrēts ar citu identifikatoru. Tagad pieteicāties ar šo: { $identifier }. Lūdzu, norādiet to savam palīdzības dienestam.
me-in-force = Spēkā
me-ended = Vairs nav spēkā
me-how-here = Apstiprināts šeit: { $date }.
me-how-imported = Apstiprināts: { $date }. Importēts no agrākas sistēmas.
me-how-recorded = Apstiprināts papīra formā: { $date }. Ievadījis operators.
me-how-upstream = Kā norāda { $issuer }, apstiprināts citur: { $date }.
me-how-upstream-undated = Apstiprināts citur, kā mums ziņoja { $issuer } (ziņojuma datums: { $date }).
me-how-included = Ietverts dokumentā “{ $notice }”.
me-until = Termiņš: { $date }
me-no-end = Bez beigu datuma
me-lapsed = Termiņš beidzās: { $date }
me-withdrawn = Atsaukts: { $date }
me-asked-again = Jāapstiprina vēlreiz
me-everyone-asked = Tā beigu datumā visiem lūgs to apstiprināt vēlreiz, tāpēc agrāk to atjaunot nevar.
me-words = Teksts, ko redzējāt
me-current-text = Pašreizējais teksts
me-renew = Atjaunot
me-renew-all = Atjaunot visus
me-renew-hint = Beidzoties akcepta termiņam, skaitļošanas uzdevums, kas tiek izpildīts jūsu prombūtnē, var neizdoties. Pirms sākat ilgu uzdevumu, atjaunojiet akceptu.
me-withdraw = Atsaukt
me-news-renewed = Jūsu akcepts ir atjaunots.
me-news-withdrawn = Jūsu akcepts ir atsaukts.

## History and data

me-history = Vēsture
me-event-accepted = Jūs apstiprinājāt: { $notices }
me-event-declined = Jūs noraidījāt: { $notices }
me-event-withdrawn = Atsaukts: { $notices }
me-event-asserted = Ziņots, ka apstiprināts citur: { $notices }
me-event-imported = Apstiprināts agrākā sistēmā: { $notices }
me-event-recorded = Apstiprināts papīra formā: { $notices }
me-certificate = Lejupielādēt apliecinājumu
me-certificate-hint = Apliecinājums ir lapa, ko varat saglabāt un izdrukāt.
me-receipt = Lejupielādēt kvīti
me-receipt-hint = Kvīts ir parakstīta datne, kas pierāda, kas un kad tika reģistrēts.
me-words-explanation = Šis ir tieši tāds teksts, kāds tika jums parādīts, pat ja kopš tā laika tas ir mainījies.
me-copies = Pilno tekstu kopijas
me-copies-explanation = Lapā bija saites uz šiem tekstiem. Mēs saglabājām katra teksta kopiju, kāds tas bija tobrīd.
me-data = Jūsu dati
me-data-explanation = Visi ieraksti par jums vienā JSON datnē: jūsu dati, visas atbildes un visi jums parādītie teksti.
me-data-download = Lejupielādēt savus datus

## Withdrawing

me-withdraw-heading = Vai atsaukt jūsu akceptu?
me-withdraw-consequences = Kas notiks, ja to atsauksiet
me-withdraw-everywhere = Nākamajā pieteikšanās reizē jums jautās vēlreiz. Kamēr nebūsiet apstiprinājuši, nevarēsiet izmantot nevienu pakalpojumu, kuram piekļūstat caur sistēmu { $proxy }.
me-withdraw-where-needed = Pakalpojums, kuram šis akcepts ir vajadzīgs, to lūgs vēlreiz, kad pieteiksieties, un jūs nevarēsiet šo pakalpojumu izmantot, kamēr nebūsiet apstiprinājuši.
me-withdraw-services = Tas ir vajadzīgs šiem pakalpojumiem: { $names }.
me-withdraw-communities = Tas ir vajadzīgs šo kopienu dalībniekiem: { $names }.
me-withdraw-also = Spēku zaudēs arī jūsu akcepts tam, kas ietverts šajā dokumentā: { $names }.
me-withdraw-offline = Pakalpojumi vairs nedrīkstēs rīkoties jūsu vārdā, kad neesat pieteikušies, tāpēc iesāktie skaitļošanas uzdevumi un datu pārsūtīšana var neizdoties.
me-withdraw-jobs = Iesāktie skaitļošanas uzdevumi, kas no tā atkarīgi, var neizdoties.
me-withdraw-record = Ieraksts par jūsu agrāko atbildi tiek saglabāts, un jūsu dati pakalpojumos netiek dzēsti.
me-withdraw-confirm = Atsaukt manu akceptu
me-withdraw-cancel = Atstāt spēkā

## Signing in and out

me-sign-in = Pieteikties
me-sign-in-provider = Piesakieties, lai redzētu, ko esat akceptējuši, un lai akceptu atjaunotu vai atsauktu.
me-sign-in-portal = Lai redzētu, ko esat akceptējuši, izmantojiet saiti portālā vai pakalpojumā, kurā esat pieteikušies. Jūsu pārlūkam jāatļauj šīs vietnes sīkdatnes.
me-sign-out = Beigt sesiju
me-signed-out = Jūsu sesija šajās lapās ir beigta.
me-link-expired = Šī saite vairs nav derīga vai jau ir izmantota.
me-sign-in-unfinished = Pieteikšanās tika atcelta, bija pārāk ilga vai tika sākta citā pārlūkā. Lūdzu, atļaujiet sīkdatnes un mēģiniet vēlreiz.
me-sign-in-unavailable = Pieteikšanās pašlaik nedarbojas. Tā nav jūsu vaina. Lūdzu, mēģiniet vēlreiz pēc dažām minūtēm.
me-sign-in-too-many = No jūsu tīkla ir bijis pārāk daudz nesekmīgu pieteikšanās mēģinājumu. Lūdzu, mēģiniet vēlreiz pēc piecām minūtēm.
