## The page

why-coming = Voit jatkaa tavalliseen tapaan, mutta sinun on pian vahvistettava seuraavat asiat. Tee se nyt tai myöhemmin.
why-replaced = Jokin aiemmin vahvistamasi on korvattu uudella versiolla.
why-early-version = Vahvista tämä nyt, niin vältät keskeytyksen myöhemmin.
due-version = ”{ $notice }” muuttuu { $date }.
due-new = ”{ $notice }” tulee voimaan { $date }.
due-again = ”{ $notice }” on vahvistettava uudelleen viimeistään { $date }.
heading-coming = Mikä muuttuu
read-coming = Lue voimaan tuleva teksti
change-legend = Poistuvat sanat on yliviivattu ja uudet sanat alleviivattu.
change-removed = poistettu:
change-added = lisätty:
change-none = Teksti ei ole muuttunut.
change-layout = Sanat ovat samat; vain numerot, linkit tai asettelu ovat muuttuneet.
change-whole = Muutoksia ei voi näyttää sana sanalta. Lue koko teksti.
change-linked = Myös linkitetty asiakirja on muuttunut.
change-reach = Sillä on nyt eri vastuutaho, tai siihen sisältyy lisää asiakirjoja.
button-later = Jatka ja päätä myöhemmin
declaration-not-due = ”{ $button }” jättää pois sen, mitä ei vielä tarvita.
declaration-postpone = Valitsemalla ”{ $button }” et vahvista mitään, ja sinulta kysytään uudelleen.

## /me and the registry

me-from = Alkaen { $date }
me-replaced = Korvattu { $date }
me-agree-now = Lue ja vahvista
registry-versions = Versiot
registry-changes-version = Muutokset edellisestä versiosta
registry-changes-revision = Muutokset edellisestä revisiosta

## Reminders

mail-subject = Vahvista viimeistään { $date }: { $notices }
mail-greeting = Hei!
mail-greeting-by-name = Hei, { $name }!
mail-introduction = Vahvistathan seuraavat ajoissa, jotta voit käyttää järjestelmän { $proxy } palveluja keskeytyksettä.
mail-at-me = Kirjaudu sisään, niin voit lukea ja vahvistaa ne nyt.
mail-at-a-service = Voit vahvistaa ne, kun kirjaudut johonkin palveluista.
mail-afterwards = Jos et ole vahvistanut siihen mennessä, sinulta kysytään seuraavan kirjautumisen yhteydessä, ja poissa ollessasi suoritettavat laskentatyöt voivat epäonnistua.
mail-reason = Saat tämän viestin, koska olet käyttänyt järjestelmää { $proxy }. Emme koskaan kysy salasanaasi sähköpostitse.
mail-stop = Lopeta nämä muistutukset
reminders-heading = Sähköpostimuistutukset
reminders-explanation = Muistutus kertoo, että jotakin on pian vahvistettava. Vaikka et saisi muistutuksia, sinulta kysytään silti kirjautuessasi.
reminders-stopped = Et saa enää muistutuksia.
reminders-resume = Haluan taas muistutuksia
