## The page

why-coming = Môžete pokračovať ako zvyčajne, ale čoskoro budete musieť potvrdiť to, čo nasleduje. Urobte to teraz alebo neskôr.
why-replaced = Niečo, čo ste predtým potvrdili, bolo nahradené novou verziou.
why-early-version = Potvrďte to teraz, aby vás to neskôr nezdržalo.
due-version = Dokument „{ $notice }“ sa mení { $date }.
due-new = Dokument „{ $notice }“ platí od { $date }.
due-again = Dokument „{ $notice }“ treba znova potvrdiť do { $date }.
heading-coming = Čo sa mení
read-coming = Prečítať, čo bude platiť
change-legend = Odstránené slová sú prečiarknuté, nové sú podčiarknuté.
change-removed = odstránené:
change-added = pridané:
change-none = Text sa nezmenil.
change-layout = Slová sú rovnaké; zmenili sa iba čísla, odkazy alebo úprava.
change-whole = Zmeny nemožno zobraziť slovo po slove. Prečítajte si, prosím, celý text.
change-linked = Zmenil sa aj dokument, na ktorý vedie odkaz.
change-reach = Teraz má iného vydavateľa alebo zahŕňa ďalšie dokumenty.
button-later = Pokračovať a rozhodnúť sa neskôr
declaration-not-due = Voľba „{ $button }“ vynechá to, čo zatiaľ nie je potrebné.
declaration-postpone = Voľbou „{ $button }“ nič nepotvrdzujete a opýtame sa vás znova.

## /me and the registry

me-from = Od { $date }
me-replaced = Nahradené { $date }
me-agree-now = Prečítať a potvrdiť
registry-versions = Verzie
registry-changes-version = Zmeny oproti predchádzajúcej verzii
registry-changes-revision = Zmeny oproti predchádzajúcej revízii

## Reminders

mail-subject = Potvrďte, prosím, do { $date }: { $notices }
mail-greeting = Dobrý deň,
mail-greeting-by-name = Dobrý deň, { $name },
mail-introduction = ak chcete služby systému { $proxy } naďalej používať bez prerušenia, potvrďte, prosím, včas nasledujúce dokumenty.
mail-at-me = Prihláste sa a môžete si to hneď prečítať a potvrdiť.
mail-at-a-service = Potvrdiť to môžete pri prihlásení do niektorej zo služieb.
mail-afterwards = Ak to dovtedy nepotvrdíte, opýtame sa vás pri ďalšom prihlásení a výpočtové úlohy, ktoré bežia, keď nie ste prihlásení, môžu zlyhať.
mail-reason = Túto správu dostávate, pretože ste použili systém { $proxy }. Nikdy od vás e-mailom nežiadame heslo.
mail-stop = Vypnúť tieto pripomenutia
reminders-heading = Pripomenutia e-mailom
reminders-explanation = Pripomenutie vás upozorní, že čoskoro treba niečo potvrdiť. Aj bez pripomenutí sa vás opýtame pri prihlásení.
reminders-stopped = Ďalšie pripomenutia už nedostanete.
reminders-resume = Znova mi posielať pripomenutia
