## The page

why-coming = Galite tęsti kaip įprasta, bet netrukus reikės patvirtinti tai, kas pateikta toliau. Padarykite tai dabar arba vėliau.
why-replaced = Tekstas, kurį patvirtinote anksčiau, pakeistas nauja versija.
why-early-version = Patvirtinkite dabar, kad vėliau dėl to nereikėtų sustoti.
due-version = Dokumentas „{ $notice }“ keičiasi { $date }.
due-new = Dokumentas „{ $notice }“ taikomas nuo { $date }.
due-again = Dokumentą „{ $notice }“ reikia vėl patvirtinti iki { $date }.
heading-coming = Kas keičiasi
read-coming = Skaityti, kas bus taikoma
change-legend = Šalinami žodžiai perbraukti, o nauji – pabraukti.
change-removed = pašalinta:
change-added = pridėta:
change-none = Tekstas nepasikeitė.
change-layout = Žodžiai tie patys; pasikeitė tik numeriai, nuorodos arba išdėstymas.
change-whole = Pakeitimų neįmanoma parodyti pažodžiui. Perskaitykite visą tekstą.
change-linked = Pasikeitė ir dokumentas, į kurį pateikta nuoroda.
change-reach = Dabar už jį atsako kita organizacija arba jis apima daugiau dokumentų.
button-later = Tęsti ir nuspręsti vėliau
declaration-not-due = Pasirinkus „{ $button }“, praleidžiama tai, ko dar nereikia.
declaration-postpone = Pasirinkdami „{ $button }“ nieko nepatvirtinate, ir jūsų bus paklausta dar kartą.

## /me and the registry

me-from = Nuo { $date }
me-replaced = Pakeista { $date }
me-agree-now = Perskaityti ir patvirtinti
registry-versions = Versijos
registry-changes-version = Pakeitimai, palyginti su ankstesne versija
registry-changes-revision = Pakeitimai, palyginti su ankstesne redakcija

## Reminders

mail-subject = Prašome patvirtinti iki { $date }: { $notices }
mail-greeting = Sveiki!
mail-greeting-by-name = Sveiki, { $name }!
mail-introduction = Kad galėtumėte be pertrūkių naudotis sistemos { $proxy } paslaugomis, prašome laiku patvirtinti tai, kas nurodyta toliau.
mail-at-me = Prisijunkite, kad galėtumėte perskaityti ir patvirtinti jau dabar.
mail-at-a-service = Patvirtinti galėsite jungdamiesi prie vienos iš paslaugų.
mail-afterwards = Jei iki tol nepatvirtinsite, to bus paprašyta kitą kartą jungiantis, o skaičiavimo užduotys, vykdomos jums neprisijungus, gali nutrūkti.
mail-reason = Šį laišką gavote, nes naudojotės sistema { $proxy }. Niekada neprašome jūsų slaptažodžio el. paštu.
mail-stop = Atsisakyti šių priminimų
reminders-heading = Priminimai el. paštu
reminders-explanation = Priminimu pranešama, kad netrukus reikės ką nors patvirtinti. Net jei priminimų negausite, jungiantis jūsų vis tiek bus paprašyta patvirtinti.
reminders-stopped = Priminimų daugiau negausite.
reminders-resume = Vėl siųsti man priminimus
