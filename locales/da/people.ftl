## The overview

me-heading = Det har du accepteret
me-empty = Du har endnu ikke accepteret noget. Når en tjeneste kræver din accept, bliver du spurgt, når du logger ind på den.
me-empty-identifier = Hvis du tidligere har accepteret noget, er det registreret under en anden identifikator end den, du loggede ind med: { $identifier }. Oplys den venligst til din helpdesk.
me-in-force = Gældende
me-ended = Ikke længere gældende
me-how-here = Bekræftet her den { $date }.
me-how-imported = Bekræftet den { $date } og importeret fra et tidligere system.
me-how-recorded = Bekræftet på papir den { $date } og indført af operatøren.
me-how-upstream = Bekræftet et andet sted den { $date } ifølge { $issuer }.
me-how-upstream-undated = Bekræftet et andet sted, hvilket { $issuer } oplyste os om den { $date }.
me-how-included = Omfattet af »{ $notice }«.
me-until = Indtil den { $date }
me-no-end = Ingen slutdato
me-lapsed = Udløb den { $date }
me-withdrawn = Trukket tilbage den { $date }
me-asked-again = Skal bekræftes igen
me-everyone-asked = På slutdatoen bliver alle spurgt igen, så accepten kan ikke fornys før.
me-words = Den ordlyd, du så
me-current-text = Nuværende tekst
me-renew = Forny
me-renew-all = Forny alle
me-renew-hint = Et job, der kører, mens du ikke er logget ind, kan mislykkes, når en accept udløber. Forny, før du starter et langvarigt job.
me-withdraw = Træk tilbage
me-news-renewed = Din accept er fornyet.
me-news-withdrawn = Din accept er trukket tilbage.

## History and data

me-history = Historik
me-event-accepted = Du bekræftede: { $notices }
me-event-declined = Du afviste: { $notices }
me-event-withdrawn = Trukket tilbage: { $notices }
me-event-asserted = Oplyst som bekræftet et andet sted: { $notices }
me-event-imported = Bekræftet i et tidligere system: { $notices }
me-event-recorded = Bekræftet på papir: { $notices }
me-certificate = Hent attesten
me-certificate-hint = En attest er en side, du kan gemme og udskrive.
me-receipt = Hent kvitteringen
me-receipt-hint = En kvittering er en signeret fil, der beviser, hvad der blev registreret, og hvornår.
me-words-explanation = Dette er teksten, præcis som du fik den vist, også selv om den er ændret siden.
me-copies = Kopier af de fulde tekster
me-copies-explanation = Siden linkede til disse tekster. Vi har gemt en kopi af hver tekst, som den var dengang.
me-data = Dine data
me-data-explanation = Alt, hvad der er registreret om dig, i én JSON-fil: dine oplysninger, alle svar og alle tekster, du har fået vist.
me-data-download = Hent dine data

## Withdrawing

me-withdraw-heading = Vil du trække din accept tilbage?
me-withdraw-consequences = Det sker der, hvis du gør det
me-withdraw-everywhere = Du bliver spurgt igen, næste gang du logger ind. Indtil du bekræfter, kan du ikke bruge nogen af de tjenester, du tilgår via { $proxy }.
me-withdraw-where-needed = En tjeneste, der kræver dette, spørger igen, når du logger ind, og du kan ikke bruge den, før du bekræfter.
me-withdraw-services = Accepten er nødvendig for: { $names }.
me-withdraw-communities = Accepten er nødvendig for medlemmer af: { $names }.
me-withdraw-also = Det, den omfatter, ophører samtidig: { $names }.
me-withdraw-offline = Tjenester må ikke længere handle på dine vegne, mens du ikke er logget ind, så igangværende job og overførsler kan mislykkes.
me-withdraw-jobs = Igangværende job, der afhænger af accepten, kan mislykkes.
me-withdraw-record = Registreringen af dit tidligere svar bevares, og dine data hos tjenesterne slettes ikke.
me-withdraw-confirm = Træk min accept tilbage
me-withdraw-cancel = Behold den

## Signing in and out

me-sign-in = Log ind
me-sign-in-provider = Log ind for at se, hvad du har accepteret, og for at forny din accept eller trække den tilbage.
me-sign-in-portal = Følg linket i den portal eller tjeneste, hvor du er logget ind, for at se, hvad du har accepteret. Din browser skal tillade cookies for dette websted.
me-sign-out = Log ud
me-signed-out = Du er logget ud af disse sider.
me-link-expired = Linket er udløbet eller allerede brugt.
me-sign-in-unfinished = Dit login blev annulleret, tog for lang tid eller blev startet i en anden browser. Prøv igen med cookies slået til.
me-sign-in-unavailable = Det er ikke muligt at logge ind lige nu. Det er ikke din fejl. Prøv igen om nogle minutter.
me-sign-in-too-many = Der har været for mange mislykkede loginforsøg fra dit netværk. Prøv igen om fem minutter.
