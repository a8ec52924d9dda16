## The page

why-coming = Du kan fortsette som vanlig, men du må snart bekrefte det som følger. Gjør det nå eller senere.
why-replaced = Noe du har bekreftet tidligere, er erstattet av en ny versjon.
why-early-version = Bekreft dette nå, så slipper du å bli avbrutt av det senere.
due-version = «{ $notice }» endres { $date }.
due-new = «{ $notice }» gjelder fra { $date }.
due-again = «{ $notice }» må bekreftes på nytt innen { $date }.
heading-coming = Dette endres
read-coming = Les hva som kommer til å gjelde
change-legend = Ord som fjernes, er gjennomstreket, og nye ord er understreket.
change-removed = fjernet:
change-added = lagt til:
change-none = Teksten er ikke endret.
change-layout = Ordene er de samme; bare numre, lenker eller oppsett er endret.
change-whole = Endringene kan ikke vises ord for ord. Les hele teksten.
change-linked = Dokumentet det lenkes til, er også endret.
change-reach = Dokumentet har nå en annen utsteder eller omfatter flere dokumenter.
button-later = Fortsett og bestem senere
declaration-not-due = «{ $button }» utelater det som ikke kreves ennå.
declaration-postpone = Med «{ $button }» bekrefter du ingenting, og du blir spurt på nytt.

## /me and the registry

me-from = Fra { $date }
me-replaced = Erstattet { $date }
me-agree-now = Les og bekreft
registry-versions = Versjoner
registry-changes-version = Endringer fra forrige versjon
registry-changes-revision = Endringer fra forrige revisjon

## Reminders

mail-subject = Bekreft innen { $date }: { $notices }
mail-greeting = Hei!
mail-greeting-by-name = Hei, { $name }!
mail-introduction = Bekreft følgende i tide, slik at du kan fortsette å bruke tjenestene hos { $proxy } uten avbrudd.
mail-at-me = Logg inn for å lese og bekrefte det nå.
mail-at-a-service = Du kan bekrefte det når du logger inn på en av tjenestene.
mail-afterwards = Hvis du ikke har bekreftet innen fristen, blir du spurt neste gang du logger inn, og jobber som kjører mens du ikke er innlogget, kan mislykkes.
mail-reason = Du får denne e-posten fordi du har brukt { $proxy }. Vi ber aldri om passordet ditt på e-post.
mail-stop = Stopp disse påminnelsene
reminders-heading = Påminnelser på e-post
reminders-explanation = En påminnelse forteller deg at noe snart må bekreftes. Uten påminnelser blir du fortsatt spurt når du logger inn.
reminders-stopped = Du får ikke flere påminnelser.
reminders-resume = Send meg påminnelser igjen
