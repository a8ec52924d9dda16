## The top of the page

skip-to-decision = Hopp til beslutningen din
outline = På denne siden
heading-page = Før du fortsetter til { $service }
heading-renewal = Forny aksepten din
signed-in = Innlogget som { $name }
signed-in-with-address = Innlogget som { $name } ({ $email })
not-you = Ikke deg?
why-first-visit = Dette er ditt første besøk. Les gjennom dette; vi husker svaret ditt.
why-new-service = Denne tjenesten har et eget dokument som er nytt for deg.
why-community = Et fellesskap du er medlem av, har et dokument som er nytt for deg.
why-offline = Denne tjenesten ber om tilgang mens du ikke er innlogget.
why-new-terms = Det er et dokument du ikke har bekreftet ennå.
why-lapsed = Det er på tide å fornye. Du bekreftet dette sist { $date }, og det må bekreftes på nytt med jevne mellomrom.
why-early-renewal = Bekreft dette på nytt nå, slik at det ikke utløper mens du trenger det.
why-asked-again = { $proxy } ber alle om å lese og bekrefte dette på nytt.
why-withdrawn = Du trakk tilbake aksepten din { $date }. Den kreves for å bruke denne tjenesten.
settled-here = Allerede bekreftet og vises derfor ikke igjen: { $notices }.
settled-upstream = Allerede bekreftet et annet sted og vises derfor ikke igjen: { $notices }.
list-more = { $count } til

## The composite notice

preamble = Tilgang til tjenestene gis av { $authorities } på følgende vilkår.
preamble-with-purposes =
    Tilgang til tjenestene gis av { $authorities }. Bruken din er begrenset til { $count ->
        [one] dette formålet:
       *[other] disse formålene:
    }
heading-conditions = Vilkår
heading-additional-conditions = Tilleggsvilkår
heading-service-levels = Tjenestenivåer
heading-privacy = Personvern
heading-contacts = Kontakter
heading-linked = Dokumenter fra { $service }
heading-ahead = Til senere
heading-decision = Din beslutning
title-purpose = Formålet med { $authority }
title-acceptable-use = Regler for akseptabel bruk fra { $authority }
title-conditions = Vilkår fra { $authority }
title-sla = Tjenestenivåer hos { $authority }
title-privacy = Personvernerklæring for { $authority }
source-authority = Fastsatt av { $authority }
source-controller = Behandlingsansvarlig: { $authority }
source-jurisdiction = Jurisdiksjon: { $place }
source-adds-to = Utfyller: { $notices }
source-full-text = Hele teksten
source-original = Original
scope-all = For alle tjenester
scope-services = For { $services }
scope-communities = For medlemmer av { $communities }
jurisdiction-eea = Det europeiske økonomiske samarbeidsområde (EØS)
jurisdiction-eu = Den europeiske union (EU)
read-at = Les teksten på { $link }.
read-full-text = Les hele teksten
read-pdf = Les hele teksten (PDF)
offline-reach = Dette gjelder alle tjenester du når via { $proxy }.
offline-known = Vi vet at { $services } ber om slik tilgang.
privacy-of-all = Personvernerklæringer for alle tilknyttede tjenester
linked-explanation = { $proxy } tar ansvaret for disse dokumentene, så du blir ikke bedt om å akseptere dem.
contact-administrative = Administrasjon
contact-security = Sikkerhet
contact-privacy = Personvern
ahead-introduction =
    Du kan også bruke { $services }. Bekreft { $count ->
        [one] tjenestens
       *[other] tjenestenes
    } dokumenter nå for å slippe et avbrudd, eller vent til senere.
ahead-introduction-unnamed = Andre tjenester du kan bruke, vil kreve disse dokumentene. Bekreft dem nå for å slippe et avbrudd, eller vent til senere.
ahead-read =
    { $count ->
        [one] Les dokumentet
       *[other] Les de { $count } dokumentene
    }

## The decision

declaration-agree = Ved å velge «{ $button }» aksepterer du vilkårene ovenfor.
declaration-acknowledge = Ved å velge «{ $button }» tilkjennegir du at du er informert om det som står ovenfor. Du blir ikke bedt om samtykke.
declaration-offline = Du tillater også at tjenester handler på dine vegne mens du ikke er innlogget.
declaration-offline-only = Ved å velge «{ $button }» tillater du at tjenester handler på dine vegne mens du ikke er innlogget.
declaration-privacy = Informasjonen om personvern tar du bare til orientering; det er ikke et samtykke.
declaration-sla = Tjenestenivåene tar du bare til orientering; det er ikke et samtykke.
declaration-both = Informasjonen om personvern og tjenestenivåene tar du bare til orientering; det er ikke et samtykke.
declaration-later = «{ $button }» utelater delen «Til senere».
button-agree = Aksepter og fortsett
button-agree-all = Aksepter alt
button-agree-needed = Aksepter bare det som kreves nå
button-acknowledge = Ta til orientering og fortsett
button-acknowledge-needed = Ta til orientering bare det som kreves nå
button-decline = Avslå
button-stop = Ikke fortsett
record-kept = Vi registrerer og lagrer svaret ditt, tidspunktet for det og teksten ovenfor.
record-me = Du kan senere se hva du har akseptert, på { $link }.
email-label = E-postadressen din
email-label-optional = E-postadressen din (valgfritt)
email-hint = Den lagres sammen med svaret ditt, slik at du kan kontaktes om det.
email-missing = Skriv inn e-postadressen din.
email-invalid = Skriv inn en e-postadresse i formatet navn@example.org.
alert-heading = Svaret ditt er ikke registrert ennå
alert-unknown-form = Skjemaet som ble sendt, er ikke lenger gyldig. Svar på nytt nedenfor.
alert-changed-heading = Teksten er endret
alert-changed = Den ble endret mens du leste, så ingenting er registrert. Les den på nytt.

## After the answer

declined-heading = Du har avslått
declined-explanation = Du kan foreløpig ikke bruke { $service }. Det du har akseptert tidligere, gjelder fortsatt, og du kan ombestemme deg.
declined-renewal = Ingenting er endret: Den tidligere aksepten din gjelder til den utløper.
declined-questions = Har du spørsmål eller innvendinger, kan du kontakte:
declined-read-again = Les teksten på nytt
declined-leave = Forlat siden uten å akseptere
done-heading = Du har allerede svart
done-explanation = Svaret ditt er registrert. Du trenger ikke å gjøre noe mer her.
done-long-ago = Denne innloggingen er avsluttet. Gå tilbake til tjenesten du vil bruke, og logg inn der.
finished-heading = Svaret ditt er registrert
abandoned-heading = Denne innloggingen er avbrutt
abandoned-explanation = Det er ikke gitt noe svar i den andre personens navn. Lukk alle vinduer i denne nettleseren for å logge ut personen. Gå deretter til tjenesten og logg inn som deg selv.
handover-heading = Du sendes tilbake
handover-explanation = Bruk knappen hvis ingenting skjer.
way-back-continue = Fortsett
way-back-lifetime = Lenken tilbake er gyldig i to minutter. Etter det må du først laste inn denne siden på nytt.

## A link from a terminal

terminal-title = En lenke fra terminalen din
terminal-waiting = Terminalen din venter. Det er noe du må lese først.
terminal-own-link = Fortsett bare hvis du nettopp har sett denne lenken i din egen terminal. Lukk denne siden hvis noen har sendt deg lenken.
terminal-heading = Gå tilbake til terminalen din
terminal-done = Du kan lukke denne siden. Koble til på nytt hvis terminalen ikke lenger venter.
terminal-declined = Du kan gå tilbake til terminalen din. Koble til på nytt hvis du ombestemmer deg.

## Dead ends

expired-heading = Denne siden er utløpt
expired-explanation = Gå tilbake til tjenesten du vil bruke, og logg inn på nytt.
another-browser-heading = Denne siden ble åpnet i en annen nettleser
another-browser-explanation = For å beskytte deg virker den bare i nettleseren som åpnet den først. Fortsett der, eller gå tilbake til tjenesten, tillat informasjonskapsler og logg inn på nytt i denne nettleseren.
cookies-heading = Nettleseren din blokkerer informasjonskapsler
cookies-explanation = Vi trenger én informasjonskapsel for å vite at svaret er ditt, så ingenting er registrert. Tillat informasjonskapsler for dette nettstedet, gå deretter tilbake til tjenesten og logg inn på nytt.
own-window-heading = Denne siden åpnes i et eget vindu
notice-unavailable-heading = Et dokument er ikke tilgjengelig akkurat nå
notice-unavailable-explanation = Vi kunne ikke hente en tekst du må se først. Det er ikke din feil. Prøv igjen om noen minutter.
database-down-heading = Vi får ikke tilgang til registreringene våre akkurat nå
database-down-explanation = Vi kan ikke hente eller lagre svaret ditt akkurat nå. Det er ikke din feil. Prøv igjen om et minutt.
fault-heading = Noe gikk galt hos oss
fault-explanation = Det er ikke din feil. Prøv igjen om et minutt.
bad-request-heading = Vi kunne ikke behandle denne forespørselen
bad-request-explanation = Lenken eller skjemaet som førte deg hit, er ufullstendig eller utdatert. Gå tilbake til tjenesten du vil bruke, og logg inn på nytt.
not-found-heading = Siden finnes ikke
not-found-explanation = Kontroller adressen, eller gå tilbake til tjenesten du vil bruke.
try-again = Prøv igjen
get-help = Få hjelp
go-home = Gå til { $proxy }
go-to-service = Gå til { $service }
reference-introduction = Hvis dette fortsetter å skje, kan du be om hjelp og oppgi forespørsels-ID-en.
reference-contact = Kontakt
reference-request = Forespørsels-ID
reference-detail = Detaljer

## The privacy page

privacy-introduction = Slik behandler { $proxy } og de tilknyttede tjenestene personopplysningene de mottar når du logger inn.
privacy-unknown = Tjenester som ikke er oppført her, har ikke gitt oss noen egen personvernerklæring.
privacy-none = Det finnes ingen kjente personvernerklæringer ennå.
