## The overview

me-heading = Sus aceptaciones
me-empty = Todavía no ha aceptado nada. Cuando un servicio necesite su aceptación, se le pedirá al iniciar sesión en él.
me-empty-identifier = Si ya aceptó algo antes, consta con un identificador distinto del que ha usado para iniciar sesión: { $identifier }. Comuníquelo a su servicio de asistencia.
me-in-force = En vigor
me-ended = Ya no están en vigor
me-how-here = Confirmado aquí el { $date }.
me-how-imported = Confirmado el { $date } e importado de un sistema anterior.
me-how-recorded = Confirmado en papel el { $date } e introducido por el operador.
me-how-upstream = Confirmado en otro lugar el { $date }, según { $issuer }.
me-how-upstream-undated = Confirmado en otro lugar, según nos comunicó { $issuer } el { $date }.
me-how-included = Incluido en «{ $notice }».
me-until = Hasta el { $date }
me-no-end = Sin fecha de fin
me-lapsed = Caducó el { $date }
me-withdrawn = Retirado el { $date }
me-asked-again = Pendiente de nueva confirmación
me-everyone-asked = En la fecha de fin se volverá a preguntar a todos, por lo que no se puede renovar antes.
me-words = El texto que vio
me-current-text = Texto actual
me-renew = Renovar
me-renew-all = Renovar todo
me-renew-hint = Un trabajo que se ejecuta en su ausencia puede fallar si caduca una aceptación. Renuévela antes de iniciar un trabajo largo.
me-withdraw = Retirar
me-news-renewed = Su aceptación se ha renovado.
me-news-withdrawn = Su aceptación se ha retirado.

## History and data

me-history = Historial
me-event-accepted = Usted confirmó: { $notices }
me-event-declined = Usted rechazó: { $notices }
me-event-withdrawn = Retirado: { $notices }
me-event-asserted = Comunicado como confirmado en otro lugar: { $notices }
me-event-imported = Confirmado en un sistema anterior: { $notices }
me-event-recorded = Confirmado en papel: { $notices }
me-certificate = Descargar el certificado
me-certificate-hint = Un certificado es una página que puede guardar e imprimir.
me-receipt = Descargar el comprobante
me-receipt-hint = Un comprobante es un archivo firmado que demuestra qué se registró y cuándo.
me-words-explanation = Este es el texto tal como se le mostró, aunque haya cambiado desde entonces.
me-copies = Copias de los textos completos
me-copies-explanation = La página enlazaba a estos textos. Conservamos una copia de cada uno tal como era entonces.
me-data = Sus datos
me-data-explanation = Todo su registro en un archivo JSON: sus datos, cada respuesta y cada texto que se le mostró.
me-data-download = Descargar sus datos

## Withdrawing

me-withdraw-heading = ¿Retirar su aceptación?
me-withdraw-consequences = Qué ocurrirá
me-withdraw-everywhere = Se le volverá a preguntar en su próximo inicio de sesión. Hasta que confirme, no podrá usar ningún servicio a través de { $proxy }.
me-withdraw-where-needed = Un servicio que la necesite se la volverá a pedir al iniciar sesión, y no podrá usarlo hasta que confirme.
me-withdraw-services = Es necesaria para: { $names }.
me-withdraw-communities = Es necesaria para los miembros de: { $names }.
me-withdraw-also = Lo que incluye también termina: { $names }.
me-withdraw-offline = Los servicios ya no tendrán permiso para actuar en su nombre en su ausencia, por lo que pueden fallar trabajos y transferencias en curso.
me-withdraw-jobs = Los trabajos en curso que dependan de ella pueden fallar.
me-withdraw-record = Se conserva el registro de su respuesta anterior, y sus datos en los servicios no se eliminan.
me-withdraw-confirm = Retirar mi aceptación
me-withdraw-cancel = Mantenerla

## Signing in and out

me-sign-in = Iniciar sesión
me-sign-in-provider = Inicie sesión para ver lo que ha aceptado, y para renovarlo o retirarlo.
me-sign-in-portal = Para ver lo que ha aceptado, siga el enlace del portal o servicio en el que ha iniciado sesión. Su navegador debe permitir las cookies de este sitio.
me-sign-out = Cerrar sesión
me-signed-out = Ha cerrado la sesión en estas páginas.
me-link-expired = Ese enlace ha caducado o ya se ha usado.
me-sign-in-unfinished = El inicio de sesión se canceló, tardó demasiado o empezó en otro navegador. Vuelva a intentarlo con las cookies permitidas.
me-sign-in-unavailable = Ahora mismo no es posible iniciar sesión. No es culpa suya. Vuelva a intentarlo dentro de unos minutos.
me-sign-in-too-many = Han fallado demasiados intentos de inicio de sesión desde su red. Vuelva a intentarlo dentro de cinco minutos.
