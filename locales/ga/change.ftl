## The page

why-coming = Is féidir leat leanúint ort mar is gnách, ach beidh ort an méid seo a leanas a dheimhniú go luath. Déan anois é, nó níos déanaí.
why-replaced = Tá leagan nua curtha in ionad rud a dheimhnigh tú roimhe seo.
why-early-version = Deimhnigh é seo anois, ionas nach stopfar tú dá bharr níos déanaí.
due-version = Athróidh “{ $notice }” an { $date }.
due-new = Beidh feidhm ag “{ $notice }” ón { $date }.
due-again = Ní mór “{ $notice }” a dheimhniú arís faoin { $date }.
heading-coming = Cad a athróidh
read-coming = Léigh an méid a bheidh i bhfeidhm
change-legend = Tá líne trí na focail a bhaintear, agus líne faoi na focail nua.
change-removed = bainte:
change-added = curtha leis:
change-none = Níl aon athrú ar an téacs.
change-layout = Is ionann na focail; níl athraithe ach uimhreacha, naisc nó an leagan amach.
change-whole = Ní féidir na hathruithe a thaispeáint focal ar fhocal. Léigh an téacs ar fad, le do thoil.
change-linked = Tá athrú ar an doiciméad nasctha freisin.
change-reach = Tá comhlacht eisiúna eile aige anois, nó cuimsíonn sé tuilleadh fógraí.
button-later = Lean ort, agus déan cinneadh ar ball
declaration-not-due = Le “{ $button }”, fágtar ar lár an méid nach bhfuil ag teastáil go fóill.
declaration-postpone = Le “{ $button }”, ní dheimhníonn tú aon rud, agus iarrfar ort arís.

## /me and the registry

me-from = Ón { $date }
me-replaced = Ionadaíodh an { $date }
me-agree-now = Léigh agus deimhnigh
registry-versions = Leaganacha
registry-changes-version = Athruithe ón leagan roimhe
registry-changes-revision = Athruithe ón leasú roimhe

## Reminders

mail-subject = Deimhnigh faoin { $date }, le do thoil: { $notices }
mail-greeting = A chara,
mail-greeting-by-name = { $name }, a chara,
mail-introduction = Chun leanúint de sheirbhísí { $proxy } a úsáid gan bhriseadh, deimhnigh an méid seo a leanas in am, le do thoil.
mail-at-me = Sínigh isteach chun é a léamh agus a dheimhniú anois.
mail-at-a-service = Is féidir leat é a dheimhniú nuair a shíníonn tú isteach i gceann de na seirbhísí.
mail-afterwards = Mura mbeidh sé deimhnithe agat faoin am sin, iarrfar ort an chéad uair eile a shíneoidh tú isteach, agus d’fhéadfadh teip ar jabanna a ritheann agus tú as láthair.
mail-reason = Tá an ríomhphost seo á fháil agat toisc gur úsáid tú { $proxy }. Ní iarraimid do phasfhocal ar ríomhphost riamh.
mail-stop = Cuir stop leis na meabhrúcháin seo
reminders-heading = Meabhrúcháin ar ríomhphost
reminders-explanation = Cuireann meabhrúchán in iúl duit nach mór rud éigin a dheimhniú go luath. Gan meabhrúcháin, iarrfar ort fós nuair a shíneoidh tú isteach.
reminders-stopped = Ní bhfaighidh tú meabhrúcháin a thuilleadh.
reminders-resume = Seol meabhrúcháin chugam arís
