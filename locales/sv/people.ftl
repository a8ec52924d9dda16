## The overview

me-heading = Dina godkännanden
me-empty = Du har inte godkänt något ännu. När en tjänst kräver ditt godkännande får du frågan när du loggar in på den.
me-empty-identifier = Om du har godkänt något tidigare är det registrerat under en annan identifierare än den du loggade in med: { $identifier }. Uppge den för din support.
me-in-force = Gäller
me-ended = Gäller inte längre
me-how-here = Bekräftat här den { $date }.
me-how-imported = Bekräftat den { $date } och importerat från ett tidigare system.
me-how-recorded = Bekräftat på papper den { $date } och infört av operatören.
me-how-upstream = Bekräftat på annat håll den { $date }, enligt { $issuer }.
me-how-upstream-undated = Bekräftat på annat håll, vilket { $issuer } uppgav för oss den { $date }.
me-how-included = Ingår i ”{ $notice }”.
me-until = Till den { $date }
me-no-end = Inget slutdatum
me-lapsed = Löpte ut den { $date }
me-withdrawn = Återkallades den { $date }
me-asked-again = Ska bekräftas igen
me-everyone-asked = På slutdatumet får alla frågan igen, så godkännandet kan inte förnyas tidigare.
me-words = Ordalydelsen du såg
me-current-text = Aktuell text
me-renew = Förnya
me-renew-all = Förnya alla
me-renew-hint = Ett jobb som körs när du inte är inloggad kan misslyckas om ett godkännande löper ut. Förnya innan du startar ett långvarigt jobb.
me-withdraw = Återkalla
me-news-renewed = Ditt godkännande har förnyats.
me-news-withdrawn = Ditt godkännande har återkallats.

## History and data

me-history = Historik
me-event-accepted = Du bekräftade: { $notices }
me-event-declined = Du avböjde: { $notices }
me-event-withdrawn = Återkallat: { $notices }
me-event-asserted = Enligt uppgift bekräftat på annat håll: { $notices }
me-event-imported = Bekräftat i ett tidigare system: { $notices }
me-event-recorded = Bekräftat på papper: { $notices }
me-certificate = Ladda ner intyget
me-certificate-hint = Ett intyg är en sida som du kan spara och skriva ut.
me-receipt = Ladda ner kvittot
me-receipt-hint = Ett kvitto är en signerad fil som bevisar vad som registrerades och när.
me-words-explanation = Det här är texten exakt så som den visades för dig, även om den har ändrats sedan dess.
me-copies = Kopior av de fullständiga texterna
me-copies-explanation = Sidan länkade till de här texterna. Vi har sparat en kopia av varje text så som den såg ut då.
me-data = Dina data
me-data-explanation = Allt som har registrerats om dig i en enda JSON-fil: dina uppgifter, alla svar och alla texter som har visats för dig.
me-data-download = Ladda ner dina data

## Withdrawing

me-withdraw-heading = Vill du återkalla ditt godkännande?
me-withdraw-consequences = Det här händer om du gör det
me-withdraw-everywhere = Du får frågan igen nästa gång du loggar in. Innan du har bekräftat kan du inte använda någon av de tjänster som du når via { $proxy }.
me-withdraw-where-needed = En tjänst som kräver detta frågar igen när du loggar in, och du kan inte använda den förrän du har bekräftat.
me-withdraw-services = Godkännandet krävs för: { $names }.
me-withdraw-communities = Godkännandet krävs för medlemmar i: { $names }.
me-withdraw-also = Det som ingår i det upphör samtidigt: { $names }.
me-withdraw-offline = Tjänster får inte längre agera för din räkning när du inte är inloggad, så pågående jobb och överföringar kan misslyckas.
me-withdraw-jobs = Pågående jobb som är beroende av godkännandet kan misslyckas.
me-withdraw-record = Posten med ditt tidigare svar bevaras, och dina data hos tjänsterna raderas inte.
me-withdraw-confirm = Återkalla mitt godkännande
me-withdraw-cancel = Behåll det

## Signing in and out

me-sign-in = Logga in
me-sign-in-provider = Logga in för att se vad du har godkänt och för att förnya eller återkalla godkännanden.
me-sign-in-portal = För att se vad du har godkänt följer du länken i den portal eller tjänst där du är inloggad. Din webbläsare måste tillåta kakor för den här webbplatsen.
me-sign-out = Logga ut
me-signed-out = Du är utloggad från de här sidorna.
me-link-expired = Länken har slutat gälla eller har redan använts.
me-sign-in-unfinished = Inloggningen avbröts, tog för lång tid eller påbörjades i en annan webbläsare. Tillåt kakor och försök igen.
me-sign-in-unavailable = Det går inte att logga in just nu. Det är inte ditt fel. Försök igen om några minuter.
me-sign-in-too-many = För många inloggningsförsök från ditt nätverk har misslyckats. Försök igen om fem minuter.
