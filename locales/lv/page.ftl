## The top of the page

skip-to-decision = Pāriet uz lēmumu
outline = Šajā lapā
heading-page = Pirms dodaties uz pakalpojumu { $service }
heading-renewal = Atjaunojiet savu akceptu
signed-in = Esat pieteikušies kā { $name }
signed-in-with-address = Esat pieteikušies kā { $name } ({ $email })
not-you = Tas neesat jūs?
why-first-visit = Šis ir jūsu pirmais apmeklējums. Lūdzu, izlasiet šo tekstu; jūsu atbildi mēs atcerēsimies.
why-new-service = Šim pakalpojumam ir savs dokuments, kas jums ir jauns.
why-community = Kopienai, kurai jūs piederat, ir dokuments, kas jums ir jauns.
why-offline = Šis pakalpojums lūdz piekļuvi jūsu prombūtnē.
why-new-terms = Ir dokuments, kuru vēl neesat apstiprinājuši.
why-lapsed = Ir laiks atjaunot akceptu. Šis teksts regulāri jāapstiprina no jauna. Jūsu pēdējais apstiprinājums: { $date }.
why-early-renewal = Apstipriniet to vēlreiz jau tagad, lai termiņš nebeigtos brīdī, kad tas jums vajadzīgs.
why-asked-again = Sistēma { $proxy } lūdz visiem šo tekstu vēlreiz izlasīt un apstiprināt.
why-withdrawn = Jūs atsaucāt savu akceptu ({ $date }). Tas ir vajadzīgs, lai izmantotu šo pakalpojumu.
settled-here = Jau apstiprināts, tāpēc vairs netiek rādīts: { $notices }.
settled-upstream = Jau apstiprināts citur, tāpēc vairs netiek rādīts: { $notices }.
list-more = vēl { $count }

## The composite notice

preamble = Piekļuvi pakalpojumiem saskaņā ar tālāk minētajiem noteikumiem piešķir { $authorities }.
preamble-with-purposes =
    Piekļuvi pakalpojumiem piešķir { $authorities }. Jūs tos drīkstat izmantot tikai { $count ->
        [1] šim nolūkam:
       *[other] šiem nolūkiem:
    }
heading-conditions = Nosacījumi
heading-additional-conditions =
    { $count ->
        [1] Papildu nosacījums
       *[other] Papildu nosacījumi
    }
heading-service-levels = Pakalpojumu līmeņi
heading-privacy = Privātums
heading-contacts = Kontakti
heading-linked = Pakalpojuma { $service } dokumenti
heading-ahead = Vēlākam laikam
heading-decision = Jūsu lēmums
title-purpose = Nolūks ({ $authority })
title-acceptable-use = Pieļaujamās lietošanas noteikumi ({ $authority })
title-conditions = Nosacījumi ({ $authority })
title-sla = Pakalpojumu līmeņi ({ $authority })
title-privacy = Privātuma paziņojums ({ $authority })
source-authority = Nosaka: { $authority }
source-controller = Pārzinis: { $authority }
source-jurisdiction = Jurisdikcija: { $place }
source-adds-to = Papildina šos dokumentus: { $notices }
source-full-text = Pilns teksts
source-original = Oriģināls
scope-all = Visiem pakalpojumiem
scope-services = Pakalpojumiem: { $services }
scope-communities = Šo kopienu dalībniekiem: { $communities }
jurisdiction-eea = Eiropas Ekonomikas zona (EEZ)
jurisdiction-eu = Eiropas Savienība (ES)
read-at = Tekstu lasiet šeit: { $link }.
read-full-text = Lasīt pilnu tekstu
read-pdf = Lasīt pilnu tekstu (PDF)
offline-reach = Tas attiecas uz visiem pakalpojumiem, kuriem piekļūstat caur sistēmu { $proxy }.
offline-known =
    { $count ->
        [1] Ir zināms, ka šo piekļuvi lūdz pakalpojums { $services }.
       *[other] Ir zināms, ka šo piekļuvi lūdz pakalpojumi { $services }.
    }
privacy-of-all = Visu pievienoto pakalpojumu privātuma paziņojumi
linked-explanation = Par šiem dokumentiem atbild { $proxy }, tāpēc jums netiek lūgts tos akceptēt.
contact-administrative = Administrēšana
contact-security = Drošība
contact-privacy = Privātums
ahead-introduction =
    { $count ->
        [1] Varat izmantot arī pakalpojumu { $services }. Apstipriniet tā
       *[other] Varat izmantot arī šos pakalpojumus: { $services }. Apstipriniet to
    } dokumentus tagad, lai pēc tam nebūtu jāapstājas, vai atstājiet tos vēlākam laikam.
ahead-introduction-unnamed = Šos dokumentus lūgs apstiprināt citi jums pieejamie pakalpojumi. Apstipriniet tos tagad, lai pēc tam nebūtu jāapstājas, vai atstājiet vēlākam laikam.
ahead-read =
    { $count ->
        [1] Lasīt dokumentu
        [zero] Lasīt { $count } dokumentus
        [one] Lasīt { $count } dokumentu
       *[other] Lasīt { $count } dokumentus
    }

## The decision

declaration-agree = Izvēloties “{ $button }”, jūs akceptējat iepriekš minētos noteikumus.
declaration-acknowledge = Izvēloties “{ $button }”, jūs atzīstat, ka esat informēti par iepriekš minēto. Jūsu piekrišana netiek lūgta.
declaration-offline = Jūs arī atļaujat pakalpojumiem rīkoties jūsu vārdā, kad neesat pieteikušies.
declaration-offline-only = Izvēloties “{ $button }”, jūs atļaujat pakalpojumiem rīkoties jūsu vārdā, kad neesat pieteikušies.
declaration-privacy = Privātuma informāciju jūs tikai pieņemat zināšanai; tā nav piekrišana.
declaration-sla = Pakalpojumu līmeņus jūs tikai pieņemat zināšanai; tā nav piekrišana.
declaration-both = Privātuma informāciju un pakalpojumu līmeņus jūs tikai pieņemat zināšanai; tā nav piekrišana.
declaration-later = Izvēloties “{ $button }”, tiek izlaista daļa “Vēlākam laikam”.
button-agree = Akceptēt un turpināt
button-agree-all = Akceptēt visu
button-agree-needed = Akceptēt tikai pašlaik vajadzīgo
button-acknowledge = Pieņemt zināšanai un turpināt
button-acknowledge-needed = Pieņemt zināšanai tikai pašlaik vajadzīgo
button-decline = Noraidīt
button-stop = Neturpināt
record-kept = Mēs glabājam ierakstu par jūsu atbildi, tās laiku un iepriekš redzamo tekstu.
record-me = Savus akceptus vēlāk varēsiet apskatīt šeit: { $link }.
email-label = Jūsu e-pasta adrese
email-label-optional = Jūsu e-pasta adrese (nav obligāta)
email-hint = Tā tiek glabāta kopā ar jūsu atbildi, lai par šo atbildi ar jums varētu sazināties.
email-missing = Ievadiet savu e-pasta adresi.
email-invalid = Ievadiet e-pasta adresi šādā formātā: vards@example.org.
alert-heading = Jūsu atbilde vēl nav reģistrēta
alert-unknown-form = Nosūtītā veidlapa vairs nav derīga. Lūdzu, tālāk atbildiet vēlreiz.
alert-changed-heading = Teksts ir mainījies
alert-changed = Tas mainījās, kamēr lasījāt, tāpēc nekas netika reģistrēts. Lūdzu, izlasiet to vēlreiz.

## After the answer

declined-heading = Jūs noraidījāt
declined-explanation = Pakalpojumu { $service } pagaidām nevarat izmantot. Viss, ko akceptējāt agrāk, paliek spēkā, un savu lēmumu varat mainīt.
declined-renewal = Nekas nav mainījies: jūsu agrākais akcepts ir spēkā līdz tā termiņa beigām.
declined-questions = Ja jums ir jautājumi vai iebildumi, sazinieties:
declined-read-again = Lasīt vēlreiz
declined-leave = Iziet neakceptējot
done-heading = Jūs jau atbildējāt
done-explanation = Jūsu atbilde ir reģistrēta. Šeit nekas vairs nav jādara.
done-long-ago = Šī pieteikšanās ir pabeigta. Atgriezieties pakalpojumā, kuru vēlaties izmantot, un piesakieties tur.
finished-heading = Jūsu atbilde ir reģistrēta
abandoned-heading = Šī pieteikšanās ir pārtraukta
abandoned-explanation = Otras personas vārdā nekas netika atbildēts. Lai beigtu šīs personas sesiju, aizveriet visus šī pārlūka logus. Pēc tam dodieties uz pakalpojumu un piesakieties savā vārdā.
handover-heading = Novirzām jūs atpakaļ
handover-explanation = Ja nekas nenotiek, nospiediet pogu.
way-back-continue = Turpināt
way-back-lifetime = Atgriezties var divu minūšu laikā. Pēc tam vispirms pārlādējiet šo lapu.

## A link from a terminal

terminal-title = Saite no jūsu termināļa
terminal-waiting = Jūsu terminālis gaida. Vispirms jums kaut kas jāizlasa.
terminal-own-link = Turpiniet tikai tad, ja šo saiti tikko redzējāt savā terminālī. Ja to jums kāds atsūtīja, aizveriet šo lapu.
terminal-heading = Atgriezieties savā terminālī
terminal-done = Šo lapu varat aizvērt. Ja terminālis vairs negaida, izveidojiet savienojumu vēlreiz.
terminal-declined = Varat atgriezties savā terminālī. Ja pārdomājat, izveidojiet savienojumu vēlreiz.

## Dead ends

expired-heading = Šī lapa vairs nav derīga
expired-explanation = Atgriezieties pakalpojumā, kuru vēlaties izmantot, un piesakieties vēlreiz.
another-browser-heading = Šī lapa tika atvērta citā pārlūkā
another-browser-explanation = Jūsu drošībai tā darbojas tikai pārlūkā, kurā tika atvērta vispirms. Turpiniet tajā vai atgriezieties pakalpojumā un vēlreiz piesakieties šajā pārlūkā, atļaujot sīkdatnes.
cookies-heading = Jūsu pārlūks bloķē sīkdatnes
cookies-explanation = Mums vajadzīga viena sīkdatne, lai zinātu, ka atbilde ir jūsu, tāpēc nekas netika reģistrēts. Atļaujiet šīs vietnes sīkdatnes, pēc tam atgriezieties pakalpojumā un piesakieties vēlreiz.
own-window-heading = Šī lapa tiek atvērta atsevišķā logā
notice-unavailable-heading = Dokuments pašlaik nav pieejams
notice-unavailable-explanation = Mums neizdevās iegūt tekstu, kas jums vispirms jāredz. Tā nav jūsu vaina. Lūdzu, mēģiniet vēlreiz pēc dažām minūtēm.
database-down-heading = Pašlaik nevaram piekļūt saviem ierakstiem
database-down-explanation = Šobrīd nevaram ne atrast, ne saglabāt jūsu atbildi. Tā nav jūsu vaina. Lūdzu, mēģiniet vēlreiz pēc minūtes.
fault-heading = Mūsu pusē radās kļūda
fault-explanation = Tā nav jūsu vaina. Lūdzu, mēģiniet vēlreiz pēc minūtes.
bad-request-heading = Šo pieprasījumu neizdevās apstrādāt
bad-request-explanation = Saite vai veidlapa, no kuras šeit nonācāt, ir nepilnīga vai novecojusi. Atgriezieties pakalpojumā, kuru vēlaties izmantot, un piesakieties vēlreiz.
not-found-heading = Šādas lapas nav
not-found-explanation = Pārbaudiet adresi vai atgriezieties pakalpojumā, kuru vēlaties izmantot.
try-again = Mēģināt vēlreiz
get-help = Saņemt palīdzību
go-home = Doties uz sistēmu { $proxy }
go-to-service = Doties uz pakalpojumu { $service }
reference-introduction = Ja tas atkārtojas, lūdziet palīdzību un norādiet pieprasījuma ID.
reference-contact = Saziņai
reference-request = Pieprasījuma ID
reference-detail = Sīkāka informācija

## The privacy page

privacy-introduction = Kā sistēma { $proxy } un tai pievienotie pakalpojumi apstrādā personas datus, ko saņem, kad jūs piesakāties.
privacy-unknown = Pakalpojumi, kas šeit nav uzskaitīti, nav mums iesnieguši savu privātuma paziņojumu.
privacy-none = Pagaidām nav zināms neviens privātuma paziņojums.
