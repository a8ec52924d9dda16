## The page

why-coming = Możesz kontynuować jak zwykle, ale wkrótce trzeba będzie potwierdzić poniższą treść. Zrób to teraz lub później.
why-replaced = Tekst potwierdzony wcześniej przez Ciebie został zastąpiony nową wersją.
why-early-version = Potwierdź to teraz, aby później nie przerywać z tego powodu pracy.
due-version = Dokument „{ $notice }” zmieni się { $date }.
due-new = Dokument „{ $notice }” obowiązuje od { $date }.
due-again = Dokument „{ $notice }” trzeba ponownie potwierdzić do { $date }.
heading-coming = Co się zmienia
read-coming = Przeczytaj, co będzie obowiązywać
change-legend = Usuwane słowa są przekreślone, a nowe – podkreślone.
change-removed = usunięto:
change-added = dodano:
change-none = Tekst się nie zmienił.
change-layout = Słowa są te same; zmieniły się tylko numery, linki lub układ.
change-whole = Zmian nie można pokazać słowo po słowie. Przeczytaj cały tekst.
change-linked = Zmienił się także dokument, do którego prowadzi link.
change-reach = Dokument ma teraz inny podmiot odpowiedzialny lub obejmuje kolejne dokumenty.
button-later = Kontynuuj i zdecyduj później
declaration-not-due = Opcja „{ $button }” pomija to, co nie jest jeszcze wymagane.
declaration-postpone = Wybierając „{ $button }”, niczego nie potwierdzasz; zapytamy Cię ponownie.

## /me and the registry

me-from = Od { $date }
me-replaced = Zastąpiono { $date }
me-agree-now = Przeczytaj i potwierdź
registry-versions = Wersje
registry-changes-version = Zmiany względem poprzedniej wersji
registry-changes-revision = Zmiany względem poprzedniej rewizji

## Reminders

mail-subject = Prosimy o potwierdzenie do { $date }: { $notices }
mail-greeting = Dzień dobry!
mail-greeting-by-name = Dzień dobry, { $name }!
mail-introduction = Aby nadal bez przerw korzystać z usług systemu { $proxy }, potwierdź w terminie poniższe pozycje.
mail-at-me = Zaloguj się, aby je teraz przeczytać i potwierdzić.
mail-at-a-service = Możesz je potwierdzić podczas logowania do jednej z usług.
mail-afterwards = Jeśli do tego czasu ich nie potwierdzisz, poprosimy o to przy następnym logowaniu, a zadania obliczeniowe wykonywane pod Twoją nieobecność mogą się nie powieść.
mail-reason = Otrzymujesz tę wiadomość w związku z korzystaniem przez Ciebie z systemu { $proxy }. Nigdy nie prosimy o hasło e-mailem.
mail-stop = Wyłącz te przypomnienia
reminders-heading = Przypomnienia e-mailem
reminders-explanation = Przypomnienie informuje, że wkrótce trzeba będzie coś potwierdzić. Bez przypomnień i tak poprosimy o to przy logowaniu.
reminders-stopped = Nie będziesz już otrzymywać przypomnień.
reminders-resume = Włącz ponownie przypomnienia
