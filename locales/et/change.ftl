## The page

why-coming = Saate tavapäraselt jätkata, kuid peate varsti kinnitama alljärgneva. Tehke seda kohe või hiljem.
why-replaced = Midagi, mille olete varem kinnitanud, on asendatud uue versiooniga.
why-early-version = Kinnitage see kohe, et teid hiljem selleks ei peatataks.
due-version = Dokument „{ $notice }“ muutub { $date }.
due-new = Dokument „{ $notice }“ hakkab kehtima { $date }.
due-again = Dokument „{ $notice }“ tuleb uuesti kinnitada hiljemalt { $date }.
heading-coming = Mis muutub
read-coming = Lugege kehtima hakkavat teksti
change-legend = Eemaldatavad sõnad on läbi kriipsutatud ja uued sõnad alla joonitud.
change-removed = eemaldatud:
change-added = lisatud:
change-none = Tekst ei ole muutunud.
change-layout = Sõnad on samad; muutunud on ainult numbrid, lingid või küljendus.
change-whole = Muudatusi ei saa sõnahaaval näidata. Palun lugege kogu tekst läbi.
change-linked = Ka lingitud dokument on muutunud.
change-reach = Sellel on nüüd teine kehtestaja või see hõlmab veel dokumente.
button-later = Jätkan ja otsustan hiljem
declaration-not-due = Valik „{ $button }“ jätab välja selle, mida veel vaja ei ole.
declaration-postpone = Valikuga „{ $button }“ ei kinnita te midagi ja teilt küsitakse uuesti.

## /me and the registry

me-from = Algus: { $date }
me-replaced = Asendatud { $date }
me-agree-now = Loe ja kinnita
registry-versions = Versioonid
registry-changes-version = Muudatused võrreldes eelmise versiooniga
registry-changes-revision = Muudatused võrreldes eelmise redaktsiooniga

## Reminders

mail-subject = Palun kinnitage hiljemalt { $date }: { $notices }
mail-greeting = Tere!
mail-greeting-by-name = Tere, { $name }!
mail-introduction = Et saaksite keskkonna { $proxy } teenuseid katkestusteta edasi kasutada, palun kinnitage alljärgnev õigel ajal.
mail-at-me = Logige sisse, et see kohe läbi lugeda ja kinnitada.
mail-at-a-service = Saate selle kinnitada, kui logite mõnda teenusesse sisse.
mail-afterwards = Kui te ei ole selleks ajaks kinnitanud, küsitakse teilt järgmisel sisselogimisel ning teie äraolekul käivad arvutustööd võivad nurjuda.
mail-reason = Saate selle kirja, sest olete kasutanud keskkonda { $proxy }. Me ei küsi kunagi e-posti teel teie parooli.
mail-stop = Loobu neist meeldetuletustest
reminders-heading = Meeldetuletused e-postiga
reminders-explanation = Meeldetuletus annab teada, et midagi tuleb varsti kinnitada. Sisselogimisel küsitakse teilt ka siis, kui te meeldetuletusi ei saa.
reminders-stopped = Te ei saa enam meeldetuletusi.
reminders-resume = Soovin taas meeldetuletusi
