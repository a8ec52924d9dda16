## The overview

me-heading = Dette har du akseptert
me-empty = Du har ikke akseptert noe ennå. Når en tjeneste krever din aksept, blir du spurt når du logger inn på den.
me-empty-identifier = Hvis du har akseptert noe tidligere, er det registrert under en annen identifikator enn den du logget inn med: { $identifier }. Oppgi denne til brukerstøtten din.
me-in-force = Gjelder
me-ended = Gjelder ikke lenger
me-how-here = Bekreftet her { $date }.
me-how-imported = Bekreftet { $date } og importert fra et tidligere system.
me-how-recorded = Bekreftet på papir { $date } og ført inn av operatøren.
me-how-upstream = Bekreftet et annet sted { $date }, ifølge { $issuer }.
me-how-upstream-undated = Bekreftet et annet sted, noe { $issuer } opplyste oss om { $date }.
me-how-included = Inngår i «{ $notice }».
me-until = Til { $date }
me-no-end = Ingen sluttdato
me-lapsed = Utløpt { $date }
me-withdrawn = Trukket tilbake { $date }
me-asked-again = Må bekreftes på nytt
me-everyone-asked = På sluttdatoen blir alle spurt på nytt, så aksepten kan ikke fornyes tidligere.
me-words = Ordlyden du så
me-current-text = Nåværende tekst
me-renew = Forny
me-renew-all = Forny alle
me-renew-hint = En jobb som kjører mens du ikke er innlogget, kan mislykkes når en aksept utløper. Forny før du starter en langvarig jobb.
me-withdraw = Trekk tilbake
me-news-renewed = Aksepten din er fornyet.
me-news-withdrawn = Aksepten din er trukket tilbake.

## History and data

me-history = Historikk
me-event-accepted = Du bekreftet: { $notices }
me-event-declined = Du avslo: { $notices }
me-event-withdrawn = Trukket tilbake: { $notices }
me-event-asserted = Opplyst å være bekreftet et annet sted: { $notices }
me-event-imported = Bekreftet i et tidligere system: { $notices }
me-event-recorded = Bekreftet på papir: { $notices }
me-certificate = Last ned attesten
me-certificate-hint = En attest er en side du kan ta vare på og skrive ut.
me-receipt = Last ned kvitteringen
me-receipt-hint = En kvittering er en signert fil som beviser hva som ble registrert, og når.
me-words-explanation = Dette er teksten nøyaktig slik den ble vist for deg, selv om den skulle være endret i ettertid.
me-copies = Kopier av de fullstendige tekstene
me-copies-explanation = Siden lenket til disse tekstene. Vi har lagret en kopi av hver tekst slik den var da.
me-data = Dataene dine
me-data-explanation = Alt som er registrert om deg, i én JSON-fil: opplysningene dine, alle svar og alle tekster som er vist for deg.
me-data-download = Last ned dataene dine

## Withdrawing

me-withdraw-heading = Vil du trekke tilbake aksepten din?
me-withdraw-consequences = Dette skjer hvis du gjør det
me-withdraw-everywhere = Du blir spurt på nytt neste gang du logger inn. Inntil du bekrefter, kan du ikke bruke noen av tjenestene du når via { $proxy }.
me-withdraw-where-needed = En tjeneste som krever dette, spør på nytt når du logger inn, og du kan ikke bruke den før du bekrefter.
me-withdraw-services = Aksepten kreves for: { $names }.
me-withdraw-communities = Aksepten kreves for medlemmer av: { $names }.
me-withdraw-also = Aksepten din av det dette dokumentet omfatter, opphører også: { $names }.
me-withdraw-offline = Tjenester har ikke lenger lov til å handle på dine vegne mens du ikke er innlogget, så pågående jobber og overføringer kan mislykkes.
me-withdraw-jobs = Pågående jobber som er avhengige av aksepten, kan mislykkes.
me-withdraw-record = Registreringen av det tidligere svaret ditt beholdes, og dataene dine hos tjenestene slettes ikke.
me-withdraw-confirm = Trekk tilbake aksepten min
me-withdraw-cancel = Behold den

## Signing in and out

me-sign-in = Logg inn
me-sign-in-provider = Logg inn for å se hva du har akseptert, og for å fornye eller trekke tilbake aksepten.
me-sign-in-portal = For å se hva du har akseptert, følger du lenken i portalen eller tjenesten der du er innlogget. Nettleseren din må tillate informasjonskapsler for dette nettstedet.
me-sign-out = Logg ut
me-signed-out = Du er logget ut av disse sidene.
me-link-expired = Lenken er utløpt eller allerede brukt.
me-sign-in-unfinished = Innloggingen ble avbrutt, tok for lang tid eller ble startet i en annen nettleser. Tillat informasjonskapsler og prøv igjen.
me-sign-in-unavailable = Det er ikke mulig å logge inn akkurat nå. Det er ikke din feil. Prøv igjen om noen minutter.
me-sign-in-too-many = Det har vært for mange mislykkede innloggingsforsøk fra nettverket ditt. Prøv igjen om fem minutter.
