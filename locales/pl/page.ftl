## The top of the page

skip-to-decision = Przejdź do decyzji
outline = Na tej stronie
heading-page = Zanim przejdziesz do usługi { $service }
heading-renewal = Odnów swoją akceptację
signed-in = Zalogowano jako { $name }
signed-in-with-address = Zalogowano jako { $name } ({ $email })
not-you = To nie Ty?
why-first-visit = To Twoja pierwsza wizyta. Przeczytaj ten tekst; zapamiętamy Twoją odpowiedź.
why-new-service = Ta usługa ma własny dokument, który jest dla Ciebie nowy.
why-community = Społeczność, do której należysz, ma dokument, który jest dla Ciebie nowy.
why-offline = Ta usługa prosi o dostęp pod Twoją nieobecność.
why-new-terms = Jest dokument, który czeka jeszcze na Twoje potwierdzenie.
why-lapsed = Czas na odnowienie. Ten tekst trzeba regularnie potwierdzać. Twoje ostatnie potwierdzenie: { $date }.
why-early-renewal = Potwierdź ponownie już teraz, aby potwierdzenie nie wygasło, gdy będzie Ci potrzebne.
why-asked-again = System { $proxy } prosi wszystkich o ponowne przeczytanie i potwierdzenie tego tekstu.
why-withdrawn = Twoja akceptacja została przez Ciebie wycofana { $date }. Jest ona wymagana do korzystania z tej usługi.
settled-here = Już potwierdzono, więc nie wyświetlamy ponownie: { $notices }.
settled-upstream = Już potwierdzono w innym miejscu, więc nie wyświetlamy ponownie: { $notices }.
list-more = jeszcze { $count }

## The composite notice

preamble = Dostęp do usług jest przyznawany na poniższych warunkach przez: { $authorities }.
preamble-with-purposes =
    Dostęp do usług jest przyznawany przez: { $authorities }. Możesz z nich korzystać tylko { $count ->
        [one] w następującym celu:
       *[other] w następujących celach:
    }
heading-conditions = Warunki
heading-additional-conditions =
    { $count ->
        [one] Dodatkowy warunek
       *[other] Dodatkowe warunki
    }
heading-service-levels = Poziomy usług
heading-privacy = Prywatność
heading-contacts = Kontakty
heading-linked = Dokumenty usługi { $service }
heading-ahead = Na później
heading-decision = Twoja decyzja
title-purpose = Cel ({ $authority })
title-acceptable-use = Zasady dopuszczalnego użytkowania ({ $authority })
title-conditions = Warunki ({ $authority })
title-sla = Poziomy usług ({ $authority })
title-privacy = Informacja o prywatności ({ $authority })
source-authority = Ustala: { $authority }
source-controller = Administrator danych: { $authority }
source-jurisdiction = Jurysdykcja: { $place }
source-adds-to = Uzupełnia: { $notices }
source-full-text = Pełny tekst
source-original = Oryginał
scope-all = Dla wszystkich usług
scope-services = Dla usług: { $services }
scope-communities = Dla członków społeczności: { $communities }
jurisdiction-eea = Europejski Obszar Gospodarczy (EOG)
jurisdiction-eu = Unia Europejska (UE)
read-at = Przeczytaj tekst pod adresem { $link }.
read-full-text = Przeczytaj pełny tekst
read-pdf = Przeczytaj pełny tekst (PDF)
offline-reach = Dotyczy to wszystkich usług, do których uzyskujesz dostęp przez system { $proxy }.
offline-known =
    { $count ->
        [one] Wiadomo, że o ten dostęp prosi usługa { $services }.
       *[other] Wiadomo, że o ten dostęp proszą usługi: { $services }.
    }
privacy-of-all = Informacje o prywatności wszystkich podłączonych usług
linked-explanation = Za te dokumenty odpowiada { $proxy }, dlatego nie prosimy Cię o ich akceptację.
contact-administrative = Administracja
contact-security = Bezpieczeństwo
contact-privacy = Prywatność
ahead-introduction =
    { $count ->
        [one] Możesz też korzystać z usługi { $services }. Potwierdź jej
       *[other] Możesz też korzystać z usług: { $services }. Potwierdź ich
    } dokumenty teraz, aby potem nie przerywać pracy, lub zostaw je na później.
ahead-introduction-unnamed = O potwierdzenie tych dokumentów poproszą inne usługi, z których możesz korzystać. Potwierdź je teraz, aby potem nie przerywać pracy, lub zostaw je na później.
ahead-read =
    { $count ->
        [one] Przeczytaj dokument
        [few] Przeczytaj { $count } dokumenty
        [many] Przeczytaj { $count } dokumentów
       *[other] Przeczytaj { $count } dokumentu
    }

## The decision

declaration-agree = Wybierając „{ $button }”, akceptujesz powyższe warunki.
declaration-acknowledge = Wybierając „{ $button }”, przyjmujesz do wiadomości, że przekazano Ci powyższe informacje. Nie prosimy Cię o zgodę.
declaration-offline = Zezwalasz też usługom na działanie w Twoim imieniu pod Twoją nieobecność.
declaration-offline-only = Wybierając „{ $button }”, zezwalasz usługom na działanie w Twoim imieniu pod Twoją nieobecność.
declaration-privacy = Informacje o prywatności jedynie przyjmujesz do wiadomości; nie jest to zgoda.
declaration-sla = Poziomy usług jedynie przyjmujesz do wiadomości; nie jest to zgoda.
declaration-both = Informacje o prywatności i poziomy usług jedynie przyjmujesz do wiadomości; nie jest to zgoda.
declaration-later = Opcja „{ $button }” pomija część „Na później”.
button-agree = Akceptuję i kontynuuję
button-agree-all = Akceptuję wszystko
button-agree-needed = Akceptuję tylko to, co teraz wymagane
button-acknowledge = Przyjmuję do wiadomości i kontynuuję
button-acknowledge-needed = Przyjmuję do wiadomości tylko to, co teraz wymagane
button-decline = Odrzucam
button-stop = Nie kontynuuję
record-kept = Przechowujemy zapis Twojej odpowiedzi, czasu jej udzielenia i powyższego tekstu.
record-me = Swoje akceptacje możesz później zobaczyć pod adresem { $link }.
email-label = Twój adres e-mail
email-label-optional = Twój adres e-mail (opcjonalnie)
email-hint = Przechowujemy go razem z Twoją odpowiedzią, aby można było skontaktować się z Tobą w jej sprawie.
email-missing = Wpisz swój adres e-mail.
email-invalid = Wpisz adres e-mail w postaci nazwa@example.org.
alert-heading = Twoja odpowiedź nie została jeszcze zapisana
alert-unknown-form = Wysłany formularz jest już nieważny. Odpowiedz ponownie poniżej.
alert-changed-heading = Tekst się zmienił
alert-changed = Zmienił się w trakcie czytania, więc niczego nie zapisano. Przeczytaj go ponownie.

## After the answer

declined-heading = Odrzucono
declined-explanation = Na razie nie możesz korzystać z usługi { $service }. Wszystkie Twoje wcześniejsze akceptacje pozostają w mocy, a decyzję możesz zmienić.
declined-renewal = Nic się nie zmieniło: Twoja wcześniejsza akceptacja obowiązuje, dopóki nie wygaśnie.
declined-questions = Kontakt w razie pytań lub zastrzeżeń:
declined-read-again = Przeczytaj ponownie
declined-leave = Wyjdź bez akceptacji
done-heading = Mamy już Twoją odpowiedź
done-explanation = Twoja odpowiedź została zapisana. Nie musisz tu nic więcej robić.
done-long-ago = To logowanie zostało zakończone. Wróć do usługi, z której chcesz skorzystać, i tam się zaloguj.
finished-heading = Twoja odpowiedź została zapisana
abandoned-heading = To logowanie zostało przerwane
abandoned-explanation = W imieniu tamtej osoby nie udzielono żadnej odpowiedzi. Aby ją wylogować, zamknij wszystkie okna tej przeglądarki. Następnie przejdź do usługi i zaloguj się na własne konto.
handover-heading = Przenosimy Cię z powrotem
handover-explanation = Jeśli nic się nie dzieje, użyj przycisku.
way-back-continue = Kontynuuj
way-back-lifetime = Powrót jest możliwy przez dwie minuty. Po tym czasie najpierw odśwież tę stronę.

## A link from a terminal

terminal-title = Link z Twojego terminala
terminal-waiting = Twój terminal czeka. Najpierw musisz coś przeczytać.
terminal-own-link = Kontynuuj tylko wtedy, gdy ten link pojawił się przed chwilą w Twoim własnym terminalu. Jeśli ktoś Ci go przesłał, zamknij tę stronę.
terminal-heading = Wróć do terminala
terminal-done = Możesz zamknąć tę stronę. Jeśli terminal już nie czeka, połącz się ponownie.
terminal-declined = Możesz wrócić do terminala. Jeśli zmienisz zdanie, połącz się ponownie.

## Dead ends

expired-heading = Ta strona wygasła
expired-explanation = Wróć do usługi, z której chcesz skorzystać, i zaloguj się ponownie.
another-browser-heading = Tę stronę otwarto w innej przeglądarce
another-browser-explanation = Dla Twojego bezpieczeństwa działa ona tylko w przeglądarce, w której otwarto ją po raz pierwszy. Kontynuuj tam albo wróć do usługi i zaloguj się ponownie w tej przeglądarce, zezwalając na pliki cookie.
cookies-heading = Twoja przeglądarka blokuje pliki cookie
cookies-explanation = Potrzebujemy jednego pliku cookie, aby wiedzieć, że odpowiedź pochodzi od Ciebie, dlatego niczego nie zapisano. Zezwól na pliki cookie dla tej witryny, a następnie wróć do usługi i zaloguj się ponownie.
own-window-heading = Ta strona otwiera się w osobnym oknie
notice-unavailable-heading = Dokument jest chwilowo niedostępny
notice-unavailable-explanation = Nie udało się pobrać tekstu, który musisz najpierw zobaczyć. To nie Twoja wina. Spróbuj ponownie za kilka minut.
database-down-heading = Chwilowo nie mamy dostępu do naszych zapisów
database-down-explanation = Nie możemy teraz odszukać ani zapisać Twojej odpowiedzi. To nie Twoja wina. Spróbuj ponownie za minutę.
fault-heading = Wystąpił błąd po naszej stronie
fault-explanation = To nie Twoja wina. Spróbuj ponownie za minutę.
bad-request-heading = Nie udało się obsłużyć tego żądania
bad-request-explanation = Link lub formularz, który Cię tu skierował, jest niepełny lub nieaktualny. Wróć do usługi, z której chcesz skorzystać, i zaloguj się ponownie.
not-found-heading = Nie ma takiej strony
not-found-explanation = Sprawdź adres lub wróć do usługi, z której chcesz skorzystać.
try-again = Spróbuj ponownie
get-help = Uzyskaj pomoc
go-home = Przejdź do systemu { $proxy }
go-to-service = Przejdź do usługi { $service }
reference-introduction = Jeśli problem się powtarza, poproś o pomoc i podaj identyfikator żądania.
reference-contact = Kontakt
reference-request = Identyfikator żądania
reference-detail = Szczegóły

## The privacy page

privacy-introduction = Jak system { $proxy } i podłączone do niego usługi przetwarzają dane osobowe, które otrzymują, gdy się logujesz.
privacy-unknown = Usługi, których tu nie wymieniono, nie przekazały nam własnej informacji o prywatności.
privacy-none = Nie są jeszcze znane żadne informacje o prywatności.
