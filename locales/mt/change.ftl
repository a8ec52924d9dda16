## The page

why-coming = Tista’ tkompli bħas-soltu, iżda dalwaqt ikollok tikkonferma dan li ġej. Agħmel dan issa, jew aktar tard.
why-replaced = Xi ħaġa li kkonfermajt qabel ġiet sostitwita b’verżjoni ġdida.
why-early-version = Ikkonferma dan issa, biex ma titwaqqafx minħabba fih aktar tard.
due-version = L-avviż “{ $notice }” jinbidel fid-data { $date }.
due-new = L-avviż “{ $notice }” japplika mid-data { $date }.
due-again = L-avviż “{ $notice }” irid jiġi kkonfermat mill-ġdid sad-data { $date }.
heading-coming = X’jinbidel
read-coming = Aqra x’se japplika
change-legend = Il-kliem li jitneħħa huwa ingassat, u l-kliem il-ġdid huwa sottolinjat.
change-removed = imneħħi:
change-added = miżjud:
change-none = It-test ma nbidilx.
change-layout = Il-kliem huwa l-istess; inbidlu biss numri, links jew it-tqassim.
change-whole = Il-bidliet ma jistgħux jintwerew kelma b’kelma. Jekk jogħġbok aqra t-test kollu.
change-linked = Id-dokument illinkjat inbidel ukoll.
change-reach = Issa għandu entità emittenti oħra, jew jinkludi aktar avviżi.
button-later = Kompli, u ddeċiedi aktar tard
declaration-not-due = “{ $button }” iħalli barra dak li għadu mhux meħtieġ.
declaration-postpone = Jekk tagħżel “{ $button }”, ma tikkonferma xejn, u terġa’ tintalab.

## /me and the registry

me-from = Mid-data { $date }
me-replaced = Sostitwit fid-data { $date }
me-agree-now = Aqra u kkonferma
registry-versions = Verżjonijiet
registry-changes-version = Bidliet mill-verżjoni preċedenti
registry-changes-revision = Bidliet mir-reviżjoni preċedenti

## Reminders

mail-subject = Jekk jogħġbok ikkonferma sad-data { $date }: { $notices }
mail-greeting = Insellmulek,
mail-greeting-by-name = Insellmulek, { $name },
mail-introduction = Biex tibqa’ tuża s-servizzi ta’ { $proxy } mingħajr interruzzjoni, jekk jogħġbok ikkonferma dan li ġej fil-ħin.
mail-at-me = Idħol biex taqrah u tikkonfermah issa.
mail-at-a-service = Tista’ tikkonfermah meta tidħol f’wieħed mis-servizzi.
mail-afterwards = Jekk ma tkunx ikkonfermajt sa dak il-ħin, tintalab id-darba li jmiss li tidħol, u l-kompiti li jaħdmu fl-assenza tiegħek jistgħu jfallu.
mail-reason = Qed tirċievi din l-email għax użajt { $proxy }. Aħna qatt ma nitolbuk il-password bl-email.
mail-stop = Waqqaf dawn it-tfakkiriet
reminders-heading = Tfakkiriet bl-email
reminders-explanation = Tfakkira tgħidlek li xi ħaġa trid tiġi kkonfermata dalwaqt. Mingħajr tfakkiriet, xorta tintalab meta tidħol.
reminders-stopped = Mhux se tirċievi aktar tfakkiriet.
reminders-resume = Erġgħu ibagħtuli t-tfakkiriet
