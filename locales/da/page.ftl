## The top of the page

skip-to-decision = Gå til din beslutning
outline = På denne side
heading-page = Før du fortsætter til { $service }
heading-renewal = Forny din accept
signed-in = Logget ind som { $name }
signed-in-with-address = Logget ind som { $name } ({ $email })
not-you = Er det ikke dig?
why-first-visit = Det er dit første besøg. Læs venligst dette; vi husker dit svar.
why-new-service = Denne tjeneste har sit eget dokument, som er nyt for dig.
why-community = Et fællesskab, du er medlem af, har et dokument, som er nyt for dig.
why-offline = Denne tjeneste beder om adgang, mens du ikke er logget ind.
why-new-terms = Der er et dokument, du endnu ikke har bekræftet.
why-lapsed = Det er tid til at forny. Du bekræftede sidst dette den { $date }, og det skal bekræftes igen med jævne mellemrum.
why-early-renewal = Bekræft dette igen nu, så det ikke udløber, mens du har brug for det.
why-asked-again = { $proxy } beder alle om at læse og bekræfte dette igen.
why-withdrawn = Du trak din accept tilbage den { $date }. Den er nødvendig for at bruge denne tjeneste.
settled-here = Allerede bekræftet og vises derfor ikke igen: { $notices }.
settled-upstream = Allerede bekræftet et andet sted og vises derfor ikke igen: { $notices }.
list-more = { $count } mere

## The composite notice

preamble = Adgang til tjenesterne gives af { $authorities } på følgende vilkår.
preamble-with-purposes =
    Adgang til tjenesterne gives af { $authorities }. Din brug er begrænset til { $count ->
        [one] dette formål:
       *[other] disse formål:
    }
heading-conditions = Betingelser
heading-additional-conditions =
    { $count ->
        [one] Yderligere betingelse
       *[other] Yderligere betingelser
    }
heading-service-levels = Serviceniveauer
heading-privacy = Databeskyttelse
heading-contacts = Kontakter
heading-linked = Dokumenter fra { $service }
heading-ahead = Til senere
heading-decision = Din beslutning
title-purpose = Formålet med { $authority }
title-acceptable-use = Regler for acceptabel brug fra { $authority }
title-conditions = Betingelser fra { $authority }
title-sla = Serviceniveauer hos { $authority }
title-privacy = Privatlivspolitik for { $authority }
source-authority = Fastsat af { $authority }
source-controller = Dataansvarlig: { $authority }
source-jurisdiction = Jurisdiktion: { $place }
source-adds-to = Supplerer: { $notices }
source-full-text = Hele teksten
source-original = Original
scope-all = For alle tjenester
scope-services = For { $services }
scope-communities = For medlemmer af { $communities }
jurisdiction-eea = Det Europæiske Økonomiske Samarbejdsområde (EØS)
jurisdiction-eu = Den Europæiske Union (EU)
read-at = Læs teksten på { $link }.
read-full-text = Læs hele teksten
read-pdf = Læs hele teksten (PDF)
offline-reach = Dette gælder for alle tjenester, du tilgår via { $proxy }.
offline-known = Vi ved, at { $services } beder om denne adgang.
privacy-of-all = Privatlivspolitikker for alle tilsluttede tjenester
linked-explanation = { $proxy } tager ansvaret for disse dokumenter, så du bliver ikke bedt om at acceptere dem.
contact-administrative = Administration
contact-security = Sikkerhed
contact-privacy = Databeskyttelse
ahead-introduction =
    Du kan også bruge { $services }. Bekræft { $count ->
        [one] tjenestens
       *[other] tjenesternes
    } dokumenter nu for at undgå en afbrydelse, eller vent til senere.
ahead-introduction-unnamed = Andre tjenester, du kan bruge, vil kræve disse dokumenter. Bekræft dem nu for at undgå en afbrydelse, eller vent til senere.
ahead-read =
    { $count ->
        [one] Læs dokumentet
       *[other] Læs de { $count } dokumenter
    }

## The decision

declaration-agree = Ved at vælge »{ $button }« accepterer du vilkårene ovenfor.
declaration-acknowledge = Ved at vælge »{ $button }« tilkendegiver du, at du er blevet informeret om ovenstående. Du bliver ikke bedt om samtykke.
declaration-offline = Du tillader også, at tjenester handler på dine vegne, mens du ikke er logget ind.
declaration-offline-only = Ved at vælge »{ $button }« tillader du, at tjenester handler på dine vegne, mens du ikke er logget ind.
declaration-privacy = Oplysningerne om databeskyttelse tager du blot til efterretning; det er ikke et samtykke.
declaration-sla = Serviceniveauerne tager du blot til efterretning; det er ikke et samtykke.
declaration-both = Oplysningerne om databeskyttelse og serviceniveauerne tager du blot til efterretning; det er ikke et samtykke.
declaration-later = »{ $button }« udelader afsnittet »Til senere«.
button-agree = Accepter og fortsæt
button-agree-all = Accepter alt
button-agree-needed = Accepter kun det, der kræves nu
button-acknowledge = Tag til efterretning og fortsæt
button-acknowledge-needed = Tag kun det til efterretning, der kræves nu
button-decline = Afvis
button-stop = Fortsæt ikke
record-kept = Vi registrerer og gemmer dit svar, tidspunktet for det og teksten ovenfor.
record-me = Du kan senere se, hvad du har accepteret, på { $link }.
email-label = Din e-mailadresse
email-label-optional = Din e-mailadresse (valgfrit)
email-hint = Den gemmes sammen med dit svar, så du kan kontaktes om det.
email-missing = Indtast din e-mailadresse.
email-invalid = Indtast en e-mailadresse i formatet navn@example.org.
alert-heading = Dit svar er endnu ikke registreret
alert-unknown-form = Den indsendte formular er ikke længere gyldig. Svar venligst igen nedenfor.
alert-changed-heading = Teksten er ændret
alert-changed = Den blev ændret, mens du læste, så intet er registreret. Læs den venligst igen.

## After the answer

declined-heading = Du har afvist
declined-explanation = Du kan indtil videre ikke bruge { $service }. Det, du tidligere har accepteret, gælder stadig, og du kan ombestemme dig.
declined-renewal = Intet er ændret: Din tidligere accept gælder, indtil den udløber.
declined-questions = Har du spørgsmål eller indvendinger, kan du kontakte:
declined-read-again = Læs teksten igen
declined-leave = Forlad siden uden at acceptere
done-heading = Du har allerede svaret
done-explanation = Dit svar er registreret. Du skal ikke gøre mere her.
done-long-ago = Dette login er afsluttet. Gå tilbage til den tjeneste, du vil bruge, og log ind der.
finished-heading = Dit svar er registreret
abandoned-heading = Dette login er afbrudt
abandoned-explanation = Der er ikke svaret på noget i den anden persons navn. Luk alle vinduer i denne browser for at logge personen ud. Gå derefter til tjenesten, og log ind som dig selv.
handover-heading = Du sendes tilbage
handover-explanation = Brug knappen, hvis der ikke sker noget.
way-back-continue = Fortsæt
way-back-lifetime = Linket tilbage er gyldigt i to minutter. Derefter skal du først genindlæse denne side.

## A link from a terminal

terminal-title = Et link fra din terminal
terminal-waiting = Din terminal venter. Der er noget, du skal læse først.
terminal-own-link = Fortsæt kun, hvis du lige har set dette link i din egen terminal. Luk denne side, hvis nogen har sendt dig linket.
terminal-heading = Gå tilbage til din terminal
terminal-done = Du kan lukke denne side. Opret forbindelse igen, hvis terminalen ikke længere venter.
terminal-declined = Du kan gå tilbage til din terminal. Opret forbindelse igen, hvis du ombestemmer dig.

## Dead ends

expired-heading = Denne side er udløbet
expired-explanation = Gå tilbage til den tjeneste, du vil bruge, og log ind igen.
another-browser-heading = Denne side blev åbnet i en anden browser
another-browser-explanation = For at beskytte dig virker den kun i den browser, der åbnede den først. Fortsæt der, eller gå tilbage til tjenesten, og log ind igen i denne browser med cookies slået til.
cookies-heading = Din browser blokerer cookies
cookies-explanation = Vi skal bruge én cookie for at vide, at svaret er dit, så intet er registreret. Tillad cookies for dette websted, gå derefter tilbage til tjenesten, og log ind igen.
own-window-heading = Denne side åbnes i sit eget vindue
notice-unavailable-heading = Et dokument er ikke tilgængeligt lige nu
notice-unavailable-explanation = Vi kunne ikke hente en tekst, du skal se først. Det er ikke din fejl. Prøv igen om nogle minutter.
database-down-heading = Vi har ikke adgang til vores registreringer lige nu
database-down-explanation = Vi kan ikke finde eller gemme dit svar lige nu. Det er ikke din fejl. Prøv igen om et minut.
fault-heading = Noget gik galt hos os
fault-explanation = Det er ikke din fejl. Prøv igen om et minut.
bad-request-heading = Vi kunne ikke behandle denne anmodning
bad-request-explanation = Det link eller den formular, der førte dig hertil, er ufuldstændig eller forældet. Gå tilbage til den tjeneste, du vil bruge, og log ind igen.
not-found-heading = Siden findes ikke
not-found-explanation = Kontroller adressen, eller gå tilbage til den tjeneste, du vil bruge.
try-again = Prøv igen
get-help = Få hjælp
go-home = Gå til { $proxy }
go-to-service = Gå til { $service }
reference-introduction = Hvis det bliver ved med at ske, så bed om hjælp, og oplys anmodningens id.
reference-contact = Kontakt
reference-request = Anmodningens id
reference-detail = Detaljer

## The privacy page

privacy-introduction = Sådan behandler { $proxy } og de tilsluttede tjenester de personoplysninger, de modtager, når du logger ind.
privacy-unknown = Tjenester, der ikke er anført her, har ikke givet os deres egen privatlivspolitik.
privacy-none = Der er endnu ingen kendte privatlivspolitikker.
