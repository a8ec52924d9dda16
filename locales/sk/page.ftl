## The top of the page

skip-to-decision = Prejsť na rozhodnutie
outline = Na tejto stránke
heading-page = Skôr než prejdete do služby { $service }
heading-renewal = Obnovte prijatie dokumentov
signed-in = Ste prihlásení ako { $name }
signed-in-with-address = Ste prihlásení ako { $name } ({ $email })
not-you = Nie ste to vy?
why-first-visit = Ste tu prvýkrát. Prečítajte si, prosím, tento text; vašu odpoveď si zapamätáme.
why-new-service = Táto služba má vlastný dokument, ktorý je pre vás nový.
why-community = Komunita, do ktorej patríte, má dokument, ktorý je pre vás nový.
why-offline = Táto služba žiada o prístup v čase, keď nie ste prihlásení.
why-new-terms = Je tu dokument, ktorý ste ešte nepotvrdili.
why-lapsed = Je čas na obnovenie. Naposledy ste tento text potvrdili { $date } a treba ho znova potvrdzovať v pravidelných intervaloch.
why-early-renewal = Potvrďte to znova už teraz, aby platnosť neuplynula, keď to budete potrebovať.
why-asked-again = { $proxy } žiada všetkých, aby si tento text znova prečítali a potvrdili ho.
why-withdrawn = Prijatie ste odvolali { $date }. Na používanie tejto služby je potrebné.
settled-here = Už potvrdené, preto sa znova nezobrazuje: { $notices }.
settled-upstream = Už potvrdené inde, preto sa znova nezobrazuje: { $notices }.
list-more = ešte { $count }

## The composite notice

preamble = Prístup k službám udeľuje { $authorities } za nasledujúcich podmienok.
preamble-with-purposes =
    Prístup k službám udeľuje { $authorities }. Vaše používanie služieb je viazané na { $count ->
        [one] tento účel:
       *[other] tieto účely:
    }
heading-conditions = Podmienky
heading-additional-conditions =
    { $count ->
        [one] Doplňujúca podmienka
       *[other] Doplňujúce podmienky
    }
heading-service-levels = Úrovne služieb
heading-privacy = Ochrana súkromia
heading-contacts = Kontakty
heading-linked = Dokumenty služby { $service }
heading-ahead = Na neskôr
heading-decision = Vaše rozhodnutie
title-purpose = Účel ({ $authority })
title-acceptable-use = Pravidlá prijateľného používania ({ $authority })
title-conditions = Podmienky ({ $authority })
title-sla = Úrovne služieb ({ $authority })
title-privacy = Informácie o ochrane súkromia ({ $authority })
source-authority = Vydavateľ: { $authority }
source-controller = Prevádzkovateľ: { $authority }
source-jurisdiction = Jurisdikcia: { $place }
source-adds-to = Dopĺňa: { $notices }
source-full-text = Úplné znenie
source-original = Originál
scope-all = Pre všetky služby
scope-services = Platí pre: { $services }
scope-communities = Pre členov: { $communities }
jurisdiction-eea = Európsky hospodársky priestor (EHP)
jurisdiction-eu = Európska únia (EÚ)
read-at = Text si prečítajte na adrese { $link }.
read-full-text = Prečítať úplné znenie
read-pdf = Prečítať úplné znenie (PDF)
offline-reach = Platí to pre všetky služby, ku ktorým pristupujete cez systém { $proxy }.
offline-known =
    { $count ->
        [one] Je známe, že oň žiada služba { $services }.
       *[other] Je známe, že oň žiadajú služby { $services }.
    }
privacy-of-all = Informácie o ochrane súkromia všetkých pripojených služieb
linked-explanation = Zodpovedá za ne { $proxy }, preto vás nežiadame, aby ste ich prijali.
contact-administrative = Administratíva
contact-security = Bezpečnosť
contact-privacy = Ochrana súkromia
ahead-introduction =
    Môžete používať aj { $count ->
        [one] službu { $services }. Potvrďte jej
       *[other] služby { $services }. Potvrďte ich
    } dokumenty teraz, aby vás to neskôr nezdržalo, alebo ich nechajte na neskôr.
ahead-introduction-unnamed = Ďalšie služby, ktoré môžete používať, budú vyžadovať tieto dokumenty. Potvrďte ich teraz, aby vás to neskôr nezdržalo, alebo ich nechajte na neskôr.
ahead-read =
    { $count ->
        [one] Prečítať dokument
        [few] Prečítať { $count } dokumenty
        [many] Prečítať { $count } dokumentu
       *[other] Prečítať { $count } dokumentov
    }

## The decision

declaration-agree = Voľbou „{ $button }“ prijímate vyššie uvedené podmienky.
declaration-acknowledge = Voľbou „{ $button }“ vyhlasujete, že ste boli o vyššie uvedenom informovaní. O súhlas vás nežiadame.
declaration-offline = Zároveň povoľujete službám konať vo vašom mene, keď nie ste prihlásení.
declaration-offline-only = Voľbou „{ $button }“ povoľujete službám konať vo vašom mene, keď nie ste prihlásení.
declaration-privacy = Informácie o ochrane súkromia iba beriete na vedomie; nejde o súhlas.
declaration-sla = Úrovne služieb iba beriete na vedomie; nejde o súhlas.
declaration-both = Informácie o ochrane súkromia a úrovne služieb iba beriete na vedomie; nejde o súhlas.
declaration-later = Voľba „{ $button }“ vynechá časť určenú na neskôr.
button-agree = Prijať a pokračovať
button-agree-all = Prijať všetko
button-agree-needed = Prijať len to, čo treba teraz
button-acknowledge = Vziať na vedomie a pokračovať
button-acknowledge-needed = Vziať na vedomie len to, čo treba teraz
button-decline = Odmietnuť
button-stop = Nepokračovať
record-kept = Uchovávame záznam o vašej odpovedi, jej čase a vyššie uvedenom texte.
record-me = Prijaté dokumenty si môžete neskôr pozrieť na adrese { $link }.
email-label = Vaša e-mailová adresa
email-label-optional = Vaša e-mailová adresa (nepovinné)
email-hint = Uchováva sa s vašou odpoveďou, aby vás bolo možné v tejto veci kontaktovať.
email-missing = Zadajte svoju e-mailovú adresu.
email-invalid = Zadajte e-mailovú adresu v tvare meno@example.org.
alert-heading = Vaša odpoveď zatiaľ nebola zaznamenaná
alert-unknown-form = Odoslaný formulár už nie je platný. Odpovedzte, prosím, nižšie znova.
alert-changed-heading = Text sa zmenil
alert-changed = Zmenil sa, kým ste ho čítali, preto sa nič nezaznamenalo. Prečítajte si ho, prosím, znova.

## After the answer

declined-heading = Odmietli ste
declined-explanation = Službu { $service } zatiaľ nemôžete používať. Všetko, čo ste prijali predtým, platí naďalej a svoje rozhodnutie môžete zmeniť.
declined-renewal = Nič sa nezmenilo: vaše predchádzajúce prijatie platí až do uplynutia platnosti.
declined-questions = Kontakt na otázky alebo námietky:
declined-read-again = Prečítať znova
declined-leave = Odísť bez prijatia
done-heading = Už ste odpovedali
done-explanation = Vaša odpoveď bola zaznamenaná. Nič ďalšie tu netreba robiť.
done-long-ago = Toto prihlasovanie sa skončilo. Vráťte sa do služby, ktorú chcete používať, a prihláste sa tam.
finished-heading = Vaša odpoveď bola zaznamenaná
abandoned-heading = Toto prihlasovanie bolo prerušené
abandoned-explanation = V mene druhej osoby nebola daná žiadna odpoveď. Odhlásite ju zatvorením všetkých okien tohto prehliadača. Potom prejdite do služby a prihláste sa svojím účtom.
handover-heading = Vraciame vás späť
handover-explanation = Ak sa nič nestane, použite tlačidlo.
way-back-continue = Pokračovať
way-back-lifetime = Návrat je možný dve minúty. Po ich uplynutí túto stránku najprv znova načítajte.

## A link from a terminal

terminal-title = Odkaz z vášho terminálu
terminal-waiting = Váš terminál čaká. Najprv si musíte niečo prečítať.
terminal-own-link = Pokračujte, iba ak ste tento odkaz práve videli vo vlastnom termináli. Ak vám ho niekto poslal, zatvorte túto stránku.
terminal-heading = Vráťte sa do terminálu
terminal-done = Túto stránku môžete zatvoriť. Ak už terminál nečaká, pripojte sa znova.
terminal-declined = Môžete sa vrátiť do terminálu. Ak si to rozmyslíte, pripojte sa znova.

## Dead ends

expired-heading = Platnosť tejto stránky uplynula
expired-explanation = Vráťte sa do služby, ktorú chcete používať, a prihláste sa znova.
another-browser-heading = Táto stránka bola otvorená v inom prehliadači
another-browser-explanation = V záujme vašej ochrany funguje iba v prehliadači, ktorý ju otvoril ako prvý. Pokračujte tam alebo sa vráťte do služby a znova sa prihláste v tomto prehliadači s povolenými súbormi cookie.
cookies-heading = Váš prehliadač blokuje súbory cookie
cookies-explanation = Potrebujeme jeden súbor cookie, aby sme vedeli, že odpoveď je vaša, preto sa nič nezaznamenalo. Povoľte súbory cookie pre tento web, potom sa vráťte do služby a prihláste sa znova.
own-window-heading = Táto stránka sa otvára v samostatnom okne
notice-unavailable-heading = Dokument momentálne nie je dostupný
notice-unavailable-explanation = Nepodarilo sa nám získať text, ktorý musíte najprv vidieť. Nie je to vaša chyba. Skúste to znova o niekoľko minút.
database-down-heading = Naše záznamy sú momentálne nedostupné
database-down-explanation = Vašu odpoveď teraz nemôžeme vyhľadať ani uložiť. Nie je to vaša chyba. Skúste to znova o minútu.
fault-heading = Na našej strane nastala chyba
fault-explanation = Nie je to vaša chyba. Skúste to znova o minútu.
bad-request-heading = Túto požiadavku sa nepodarilo spracovať
bad-request-explanation = Odkaz alebo formulár, ktorý vás sem priviedol, je neúplný alebo zastaraný. Vráťte sa do služby, ktorú chcete používať, a prihláste sa znova.
not-found-heading = Táto stránka neexistuje
not-found-explanation = Skontrolujte adresu alebo sa vráťte do služby, ktorú chcete používať.
try-again = Skúsiť znova
get-help = Získať pomoc
go-home = Prejsť do systému { $proxy }
go-to-service = Prejsť do služby { $service }
reference-introduction = Ak sa to opakuje, požiadajte o pomoc a uveďte ID požiadavky.
reference-contact = Kontakt
reference-request = ID požiadavky
reference-detail = Podrobnosti

## The privacy page

privacy-introduction = Ako { $proxy } a pripojené služby zaobchádzajú s osobnými údajmi, ktoré dostanú pri vašom prihlásení.
privacy-unknown = Služby, ktoré tu nie sú uvedené, nám neposkytli vlastné informácie o ochrane súkromia.
privacy-none = Zatiaľ nie sú známe žiadne informácie o ochrane súkromia.
