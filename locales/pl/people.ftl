## The overview

me-heading = Twoje akceptacje
me-empty = Nie masz jeszcze żadnych akceptacji. Gdy usługa będzie wymagać Twojej akceptacji, poprosimy o nią podczas logowania do tej usługi.
me-empty-identifier = Jeśli masz wcześniejsze akceptacje, są one zapisane pod innym identyfikatorem. Do tego logowania użyto identyfikatora: { $identifier }. Podaj go swojemu działowi pomocy.
me-in-force = Obowiązujące
me-ended = Już nieobowiązujące
me-how-here = Potwierdzono tutaj { $date }.
me-how-imported = Potwierdzono { $date } i zaimportowano z wcześniejszego systemu.
me-how-recorded = Potwierdzono w formie papierowej { $date }; dane wprowadził operator.
me-how-upstream = Potwierdzono w innym miejscu { $date }, jak podaje { $issuer }.
me-how-upstream-undated = Potwierdzono w innym miejscu, co zgłoszono nam { $date } (źródło: { $issuer }).
me-how-included = Zawarte w dokumencie „{ $notice }”.
me-until = Do { $date }
me-no-end = Bez daty końcowej
me-lapsed = Wygasło { $date }
me-withdrawn = Wycofano { $date }
me-asked-again = Do ponownego potwierdzenia
me-everyone-asked = W dniu wygaśnięcia poprosimy wszystkich o ponowne potwierdzenie, dlatego wcześniejsze odnowienie nie jest możliwe.
me-words = Wyświetlony Ci tekst
me-current-text = Aktualny tekst
me-renew = Odnów
me-renew-all = Odnów wszystkie
me-renew-hint = Zadanie obliczeniowe wykonywane pod Twoją nieobecność może się nie powieść, gdy akceptacja wygaśnie. Odnów ją przed uruchomieniem długiego zadania.
me-withdraw = Wycofaj
me-news-renewed = Twoja akceptacja została odnowiona.
me-news-withdrawn = Twoja akceptacja została wycofana.

## History and data

me-history = Historia
me-event-accepted = Potwierdzone przez Ciebie: { $notices }
me-event-declined = Odrzucone przez Ciebie: { $notices }
me-event-withdrawn = Wycofane: { $notices }
me-event-asserted = Zgłoszone jako potwierdzone w innym miejscu: { $notices }
me-event-imported = Potwierdzone we wcześniejszym systemie: { $notices }
me-event-recorded = Potwierdzone w formie papierowej: { $notices }
me-certificate = Pobierz zaświadczenie
me-certificate-hint = Zaświadczenie to strona, którą możesz zachować i wydrukować.
me-receipt = Pobierz pokwitowanie
me-receipt-hint = Pokwitowanie to podpisany plik, który dowodzi, co i kiedy zapisano.
me-words-explanation = To tekst dokładnie w takiej postaci, w jakiej został Ci wyświetlony, nawet jeśli od tego czasu się zmienił.
me-copies = Kopie pełnych tekstów
me-copies-explanation = Strona zawierała linki do tych tekstów. Zachowaliśmy kopię każdego z nich w ówczesnym brzmieniu.
me-data = Twoje dane
me-data-explanation = Wszystkie zapisy o Tobie w jednym pliku JSON: Twoje dane, każda odpowiedź i każdy wyświetlony Ci tekst.
me-data-download = Pobierz swoje dane

## Withdrawing

me-withdraw-heading = Czy chcesz wycofać akceptację?
me-withdraw-consequences = Co się wtedy stanie
me-withdraw-everywhere = Przy następnym logowaniu zapytamy Cię ponownie. Do czasu potwierdzenia nie będziesz mieć możliwości korzystania z żadnej usługi, do której uzyskujesz dostęp przez system { $proxy }.
me-withdraw-where-needed = Usługa, która wymaga tej akceptacji, poprosi o nią ponownie przy logowaniu. Do czasu potwierdzenia nie będziesz mieć możliwości korzystania z tej usługi.
me-withdraw-services = Jest wymagana w usługach: { $names }.
me-withdraw-communities = Jest wymagana od członków społeczności: { $names }.
me-withdraw-also = Przestanie też obowiązywać Twoja akceptacja tego, co obejmuje ten dokument: { $names }.
me-withdraw-offline = Usługom nie będzie już wolno działać w Twoim imieniu pod Twoją nieobecność, więc trwające zadania obliczeniowe i transfery mogą się nie powieść.
me-withdraw-jobs = Trwające zadania obliczeniowe, które od niej zależą, mogą się nie powieść.
me-withdraw-record = Zapis Twojej wcześniejszej odpowiedzi zostanie zachowany, a Twoje dane w usługach nie zostaną usunięte.
me-withdraw-confirm = Wycofaj moją akceptację
me-withdraw-cancel = Zachowaj akceptację

## Signing in and out

me-sign-in = Zaloguj się
me-sign-in-provider = Zaloguj się, aby zobaczyć swoje akceptacje oraz je odnowić lub wycofać.
me-sign-in-portal = Aby zobaczyć swoje akceptacje, użyj linku w portalu lub usłudze, w której masz aktywną sesję logowania. Twoja przeglądarka musi zezwalać na pliki cookie dla tej witryny.
me-sign-out = Wyloguj się
me-signed-out = Wylogowano Cię z tych stron.
me-link-expired = Ten link wygasł lub został już użyty.
me-sign-in-unfinished = Logowanie zostało anulowane, trwało zbyt długo lub rozpoczęło się w innej przeglądarce. Zezwól na pliki cookie i spróbuj ponownie.
me-sign-in-unavailable = Logowanie chwilowo nie działa. To nie Twoja wina. Spróbuj ponownie za kilka minut.
me-sign-in-too-many = Z Twojej sieci podjęto zbyt wiele nieudanych prób logowania. Spróbuj ponownie za pięć minut.
