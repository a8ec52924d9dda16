## The page

why-coming = Varat turpināt kā parasti, taču drīz būs jāapstiprina tālāk norādītais. Izdariet to tagad vai vēlāk.
why-replaced = Teksts, ko apstiprinājāt agrāk, ir aizstāts ar jaunu versiju.
why-early-version = Apstipriniet to tagad, lai vēlāk tā dēļ nebūtu jāapstājas.
due-version = Dokuments “{ $notice }” mainīsies šajā datumā: { $date }.
due-new = Dokuments “{ $notice }” ir piemērojams no šī datuma: { $date }.
due-again = Dokuments “{ $notice }” atkārtoti jāapstiprina līdz šim termiņam: { $date }.
heading-coming = Kas mainās
read-coming = Lasīt, kas tiks piemērots
change-legend = Dzēšamie vārdi ir pārsvītroti, bet jaunie – pasvītroti.
change-removed = dzēsts:
change-added = pievienots:
change-none = Teksts nav mainījies.
change-layout = Vārdi ir tie paši; mainījušies tikai numuri, saites vai izkārtojums.
change-whole = Izmaiņas nevar parādīt vārdu pa vārdam. Lūdzu, izlasiet visu tekstu.
change-linked = Mainījies arī dokuments, uz kuru ved saite.
change-reach = Tam tagad ir cita atbildīgā organizācija, vai arī tas ietver vēl citus dokumentus.
button-later = Turpināt un izlemt vēlāk
declaration-not-due = Izvēloties “{ $button }”, tiek izlaists tas, kas vēl nav vajadzīgs.
declaration-postpone = Izvēloties “{ $button }”, jūs neko neapstiprināt, un jums jautās vēlreiz.

## /me and the registry

me-from = No: { $date }
me-replaced = Aizstāts: { $date }
me-agree-now = Izlasīt un apstiprināt
registry-versions = Versijas
registry-changes-version = Izmaiņas salīdzinājumā ar iepriekšējo versiju
registry-changes-revision = Izmaiņas salīdzinājumā ar iepriekšējo redakciju

## Reminders

mail-subject = Lūdzu, apstipriniet (termiņš: { $date }): { $notices }
mail-greeting = Labdien!
mail-greeting-by-name = Labdien, { $name }!
mail-introduction = Lai arī turpmāk bez pārtraukuma izmantotu sistēmas { $proxy } pakalpojumus, lūdzu, laikus apstipriniet tālāk norādīto.
mail-at-me = Piesakieties, lai to izlasītu un apstiprinātu jau tagad.
mail-at-a-service = To varat apstiprināt, piesakoties kādā no pakalpojumiem.
mail-afterwards = Ja līdz tam nebūsiet to apstiprinājuši, jums to lūgs nākamajā pieteikšanās reizē, un skaitļošanas uzdevumi, kas tiek izpildīti jūsu prombūtnē, var neizdoties.
mail-reason = Šo vēstuli saņemat, jo esat izmantojuši sistēmu { $proxy }. Mēs nekad neprasām jūsu paroli pa e-pastu.
mail-stop = Atteikties no šiem atgādinājumiem
reminders-heading = Atgādinājumi pa e-pastu
reminders-explanation = Atgādinājums informē, ka drīz kaut kas būs jāapstiprina. Arī bez atgādinājumiem jums to lūgs, kad pieteiksieties.
reminders-stopped = Atgādinājumus vairs nesaņemsiet.
reminders-resume = Atkal sūtīt man atgādinājumus
