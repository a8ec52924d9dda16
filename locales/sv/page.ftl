## The top of the page

skip-to-decision = Hoppa till ditt beslut
outline = På den här sidan
heading-page = Innan du fortsätter till { $service }
heading-renewal = Förnya ditt godkännande
signed-in = Inloggad som { $name }
signed-in-with-address = Inloggad som { $name } ({ $email })
not-you = Inte du?
why-first-visit = Det här är ditt första besök. Läs igenom detta; vi kommer ihåg ditt svar.
why-new-service = Den här tjänsten har ett eget dokument som är nytt för dig.
why-community = En gemenskap som du tillhör har ett dokument som är nytt för dig.
why-offline = Den här tjänsten begär åtkomst när du inte är inloggad.
why-new-terms = Det finns ett dokument som du inte har bekräftat ännu.
why-lapsed = Det är dags att förnya. Din senaste bekräftelse av detta gjordes den { $date }, och det måste bekräftas igen med jämna mellanrum.
why-early-renewal = Bekräfta detta igen nu, så att det inte löper ut medan du behöver det.
why-asked-again = { $proxy } ber alla att läsa och bekräfta detta igen.
why-withdrawn = Du återkallade ditt godkännande den { $date }. Det krävs för att använda den här tjänsten.
settled-here = Har redan bekräftats och visas därför inte igen: { $notices }.
settled-upstream = Har redan bekräftats på annat håll och visas därför inte igen: { $notices }.
list-more = { $count } till

## The composite notice

preamble = Åtkomst till tjänsterna beviljas av { $authorities } på följande villkor.
preamble-with-purposes =
    Åtkomst till tjänsterna beviljas av { $authorities }. Din användning är begränsad till { $count ->
        [one] detta ändamål:
       *[other] dessa ändamål:
    }
heading-conditions = Villkor
heading-additional-conditions = Ytterligare villkor
heading-service-levels = Servicenivåer
heading-privacy = Dataskydd
heading-contacts = Kontakter
heading-linked = Dokument från { $service }
heading-ahead = Till senare
heading-decision = Ditt beslut
title-purpose = Ändamålet med { $authority }
title-acceptable-use = Regler för tillåten användning från { $authority }
title-conditions = Villkor från { $authority }
title-sla = Servicenivåer hos { $authority }
title-privacy = Integritetspolicy för { $authority }
source-authority = Fastställt av { $authority }
source-controller = Personuppgiftsansvarig: { $authority }
source-jurisdiction = Jurisdiktion: { $place }
source-adds-to = Kompletterar: { $notices }
source-full-text = Hela texten
source-original = Original
scope-all = För alla tjänster
scope-services = För { $services }
scope-communities = För medlemmar i { $communities }
jurisdiction-eea = Europeiska ekonomiska samarbetsområdet (EES)
jurisdiction-eu = Europeiska unionen (EU)
read-at = Läs texten på { $link }.
read-full-text = Läs hela texten
read-pdf = Läs hela texten (PDF)
offline-reach = Detta gäller alla tjänster som du når via { $proxy }.
offline-known = Vi vet att { $services } begär sådan åtkomst.
privacy-of-all = Integritetspolicyer för alla anslutna tjänster
linked-explanation = { $proxy } ansvarar för de här dokumenten, så du ombeds inte att godkänna dem.
contact-administrative = Administration
contact-security = Säkerhet
contact-privacy = Dataskydd
ahead-introduction =
    Du kan också använda { $services }. Bekräfta { $count ->
        [one] tjänstens
       *[other] tjänsternas
    } dokument nu för att slippa ett avbrott, eller vänta till senare.
ahead-introduction-unnamed = Andra tjänster som du kan använda kommer att kräva de här dokumenten. Bekräfta dem nu för att slippa ett avbrott, eller vänta till senare.
ahead-read =
    { $count ->
        [one] Läs dokumentet
       *[other] Läs de { $count } dokumenten
    }

## The decision

declaration-agree = Genom att välja ”{ $button }” godkänner du villkoren ovan.
declaration-acknowledge = Genom att välja ”{ $button }” anger du att du har fått information om ovanstående. Du ombeds inte att lämna samtycke.
declaration-offline = Du tillåter också att tjänster agerar för din räkning när du inte är inloggad.
declaration-offline-only = Genom att välja ”{ $button }” tillåter du att tjänster agerar för din räkning när du inte är inloggad.
declaration-privacy = Informationen om dataskydd tar du endast del av; det är inte ett samtycke.
declaration-sla = Servicenivåerna tar du endast del av; det är inte ett samtycke.
declaration-both = Informationen om dataskydd och servicenivåerna tar du endast del av; det är inte ett samtycke.
declaration-later = ”{ $button }” utelämnar avsnittet ”Till senare”.
button-agree = Godkänn och fortsätt
button-agree-all = Godkänn allt
button-agree-needed = Godkänn bara det som krävs nu
button-acknowledge = Jag har tagit del – fortsätt
button-acknowledge-needed = Jag har bara tagit del av det som krävs nu
button-decline = Avböj
button-stop = Fortsätt inte
record-kept = Vi registrerar och sparar ditt svar, tidpunkten för det och texten ovan.
record-me = Du kan se dina godkännanden senare på { $link }.
email-label = Din e-postadress
email-label-optional = Din e-postadress (valfritt)
email-hint = Den sparas tillsammans med ditt svar, så att du kan kontaktas om det.
email-missing = Ange din e-postadress.
email-invalid = Ange en e-postadress i formatet namn@example.org.
alert-heading = Ditt svar har inte registrerats ännu
alert-unknown-form = Formuläret som skickades är inte längre giltigt. Svara igen nedan.
alert-changed-heading = Texten har ändrats
alert-changed = Den ändrades medan du läste, så ingenting har registrerats. Läs den igen.

## After the answer

declined-heading = Du har avböjt
declined-explanation = Du kan tills vidare inte använda { $service }. Det du har godkänt tidigare gäller fortfarande, och du kan ändra dig.
declined-renewal = Ingenting har ändrats: ditt tidigare godkännande gäller tills det löper ut.
declined-questions = Om du har frågor eller invändningar kan du kontakta:
declined-read-again = Läs texten igen
declined-leave = Lämna sidan utan att godkänna
done-heading = Du har redan svarat
done-explanation = Ditt svar har registrerats. Du behöver inte göra något mer här.
done-long-ago = Den här inloggningen är avslutad. Gå tillbaka till tjänsten som du vill använda och logga in där.
finished-heading = Ditt svar har registrerats
abandoned-heading = Den här inloggningen har avbrutits
abandoned-explanation = Inget svar har lämnats i den andra personens namn. Stäng alla fönster i den här webbläsaren för att logga ut personen. Gå sedan till tjänsten och logga in som dig själv.
handover-heading = Du skickas tillbaka
handover-explanation = Använd knappen om ingenting händer.
way-back-continue = Fortsätt
way-back-lifetime = Länken tillbaka gäller i två minuter. Därefter måste du först ladda om den här sidan.

## A link from a terminal

terminal-title = En länk från din terminal
terminal-waiting = Din terminal väntar. Det finns något som du behöver läsa först.
terminal-own-link = Fortsätt bara om du just har sett den här länken i din egen terminal. Stäng sidan om någon har skickat länken till dig.
terminal-heading = Gå tillbaka till din terminal
terminal-done = Du kan stänga den här sidan. Anslut igen om terminalen inte längre väntar.
terminal-declined = Du kan gå tillbaka till din terminal. Anslut igen om du ändrar dig.

## Dead ends

expired-heading = Den här sidan gäller inte längre
expired-explanation = Gå tillbaka till tjänsten som du vill använda och logga in igen.
another-browser-heading = Den här sidan öppnades i en annan webbläsare
another-browser-explanation = För att skydda dig fungerar den bara i den webbläsare där den öppnades först. Fortsätt där, eller gå tillbaka till tjänsten, tillåt kakor och logga in igen i den här webbläsaren.
cookies-heading = Din webbläsare blockerar kakor (cookies)
cookies-explanation = Vi behöver en kaka för att veta att svaret är ditt, så ingenting har registrerats. Tillåt kakor för den här webbplatsen, gå sedan tillbaka till tjänsten och logga in igen.
own-window-heading = Den här sidan öppnas i ett eget fönster
notice-unavailable-heading = Ett dokument är inte tillgängligt just nu
notice-unavailable-explanation = Vi kunde inte hämta en text som du behöver se först. Det är inte ditt fel. Försök igen om några minuter.
database-down-heading = Vi kommer inte åt våra poster just nu
database-down-explanation = Vi kan inte hämta eller spara ditt svar just nu. Det är inte ditt fel. Försök igen om en minut.
fault-heading = Något gick fel hos oss
fault-explanation = Det är inte ditt fel. Försök igen om en minut.
bad-request-heading = Vi kunde inte hantera den här begäran
bad-request-explanation = Länken eller formuläret som ledde dig hit saknar uppgifter eller gäller inte längre. Gå tillbaka till tjänsten som du vill använda och logga in igen.
not-found-heading = Sidan finns inte
not-found-explanation = Kontrollera adressen eller gå tillbaka till tjänsten som du vill använda.
try-again = Försök igen
get-help = Få hjälp
go-home = Gå till { $proxy }
go-to-service = Gå till { $service }
reference-introduction = Om det här fortsätter att hända kan du be om hjälp och uppge id för begäran.
reference-contact = Kontakt
reference-request = Id för begäran
reference-detail = Detaljer

## The privacy page

privacy-introduction = Så behandlar { $proxy } och de anslutna tjänsterna de personuppgifter som de tar emot när du loggar in.
privacy-unknown = Tjänster som inte anges här har inte lämnat någon egen integritetspolicy till oss.
privacy-none = Det finns ännu inga kända integritetspolicyer.
