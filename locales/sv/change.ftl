## The page

why-coming = Du kan fortsätta som vanligt, men snart måste du bekräfta följande. Gör det nu eller senare.
why-replaced = Något som du har bekräftat tidigare har ersatts av en ny version.
why-early-version = Bekräfta detta nu, så slipper du bli avbruten för det senare.
due-version = ”{ $notice }” ändras den { $date }.
due-new = ”{ $notice }” gäller från den { $date }.
due-again = ”{ $notice }” måste bekräftas igen senast den { $date }.
heading-coming = Det här ändras
read-coming = Läs vad som kommer att gälla
change-legend = Ord som tas bort är överstrukna och nya ord är understrukna.
change-removed = borttaget:
change-added = tillagt:
change-none = Texten har inte ändrats.
change-layout = Orden är desamma; bara nummer, länkar eller layout har ändrats.
change-whole = Ändringarna kan inte visas ord för ord. Läs hela texten.
change-linked = Det länkade dokumentet har också ändrats.
change-reach = Dokumentet har nu en annan utfärdare eller omfattar fler dokument.
button-later = Fortsätt och besluta senare
declaration-not-due = ”{ $button }” utelämnar det som inte krävs ännu.
declaration-postpone = Med ”{ $button }” bekräftar du ingenting, och du får frågan igen.

## /me and the registry

me-from = Från den { $date }
me-replaced = Ersattes den { $date }
me-agree-now = Läs och bekräfta
registry-versions = Versioner
registry-changes-version = Ändringar sedan föregående version
registry-changes-revision = Ändringar sedan föregående revidering

## Reminders

mail-subject = Bekräfta senast den { $date }: { $notices }
mail-greeting = Hej!
mail-greeting-by-name = Hej { $name }!
mail-introduction = Bekräfta följande i tid, så att du kan fortsätta använda tjänsterna hos { $proxy } utan avbrott.
mail-at-me = Logga in för att läsa och bekräfta det nu.
mail-at-a-service = Du kan bekräfta det när du loggar in på någon av tjänsterna.
mail-afterwards = Om du inte har bekräftat innan dess får du frågan nästa gång du loggar in, och jobb som körs när du inte är inloggad kan misslyckas.
mail-reason = Du får det här meddelandet eftersom du har använt { $proxy }. Vi ber aldrig om ditt lösenord via e-post.
mail-stop = Stäng av de här påminnelserna
reminders-heading = Påminnelser via e-post
reminders-explanation = En påminnelse talar om att något snart måste bekräftas. Även utan påminnelser får du frågan när du loggar in.
reminders-stopped = Du får inga fler påminnelser.
reminders-resume = Skicka påminnelser igen
