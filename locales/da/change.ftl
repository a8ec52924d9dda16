## The page

why-coming = Du kan fortsætte som normalt, men du skal snart bekræfte det følgende. Gør det nu eller senere.
why-replaced = Noget, du tidligere har bekræftet, er erstattet af en ny version.
why-early-version = Bekræft dette nu, så du ikke bliver afbrudt af det senere.
due-version = »{ $notice }« ændres den { $date }.
due-new = »{ $notice }« gælder fra den { $date }.
due-again = »{ $notice }« skal bekræftes igen senest den { $date }.
heading-coming = Dette ændres
read-coming = Læs, hvad der kommer til at gælde
change-legend = Ord, der udgår, er overstreget, og nye ord er understreget.
change-removed = fjernet:
change-added = tilføjet:
change-none = Teksten er ikke ændret.
change-layout = Ordene er de samme; kun numre, links eller layout er ændret.
change-whole = Ændringerne kan ikke vises ord for ord. Læs venligst hele teksten.
change-linked = Det dokument, der linkes til, er også ændret.
change-reach = Dokumentet har nu en anden udsteder eller omfatter flere dokumenter.
button-later = Fortsæt, og beslut senere
declaration-not-due = »{ $button }« udelader det, der endnu ikke er nødvendigt.
declaration-postpone = Med »{ $button }« bekræfter du ikke noget, og du bliver spurgt igen.

## /me and the registry

me-from = Fra den { $date }
me-replaced = Erstattet den { $date }
me-agree-now = Læs og bekræft
registry-versions = Versioner
registry-changes-version = Ændringer i forhold til forrige version
registry-changes-revision = Ændringer i forhold til forrige revision

## Reminders

mail-subject = Bekræft senest den { $date }: { $notices }
mail-greeting = Hej
mail-greeting-by-name = Kære { $name }
mail-introduction = Bekræft venligst følgende i tide, så du kan fortsætte med at bruge tjenesterne hos { $proxy } uden afbrydelse.
mail-at-me = Log ind for at læse og bekræfte det nu.
mail-at-a-service = Du kan bekræfte det, når du logger ind på en af tjenesterne.
mail-afterwards = Hvis du ikke har bekræftet inden fristen, bliver du spurgt, næste gang du logger ind, og job, der kører, mens du ikke er logget ind, kan mislykkes.
mail-reason = Du får denne e-mail, fordi du har brugt { $proxy }. Vi beder aldrig om din adgangskode via e-mail.
mail-stop = Afmeld disse påmindelser
reminders-heading = Påmindelser via e-mail
reminders-explanation = En påmindelse fortæller dig, at noget snart skal bekræftes. Uden påmindelser bliver du stadig spurgt, når du logger ind.
reminders-stopped = Du får ikke flere påmindelser.
reminders-resume = Send mig påmindelser igen
