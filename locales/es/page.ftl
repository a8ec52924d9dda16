## The top of the page

skip-to-decision = Ir a su decisión
outline = En esta página
heading-page = Antes de continuar a { $service }
heading-renewal = Renueve su aceptación
signed-in = Sesión iniciada como { $name }
signed-in-with-address = Sesión iniciada como { $name } ({ $email })
not-you = ¿No es usted?
why-first-visit = Es su primera visita, así que lea lo siguiente. Recordaremos su respuesta.
why-new-service = Este servicio tiene un aviso propio que es nuevo para usted.
why-community = Una comunidad a la que pertenece tiene un aviso que es nuevo para usted.
why-offline = Este servicio solicita acceso en su ausencia.
why-new-terms = Hay un aviso que aún no ha confirmado.
why-lapsed = Es hora de renovar. Lo confirmó por última vez el { $date } y debe confirmarse de nuevo periódicamente.
why-early-renewal = Confírmelo de nuevo ahora para que no caduque cuando lo necesite.
why-asked-again = { $proxy } pide a todo el mundo que vuelva a leer y confirmar esto.
why-withdrawn = Retiró su aceptación el { $date }. Es necesaria para usar este servicio.
settled-here = Ya confirmado, por lo que no se muestra de nuevo: { $notices }.
settled-upstream = Ya confirmado en otro lugar, por lo que no se muestra de nuevo: { $notices }.
list-more = { $count } más

## The composite notice

preamble = El acceso a los servicios es concedido por { $authorities }, en las siguientes condiciones.
preamble-with-purposes =
    El acceso a los servicios es concedido por { $authorities }. Su uso está limitado a { $count ->
        [one] esta finalidad:
       *[other] estas finalidades:
    }
heading-conditions = Condiciones
heading-additional-conditions =
    { $count ->
        [one] Condición adicional
       *[other] Condiciones adicionales
    }
heading-service-levels = Niveles de servicio
heading-privacy = Privacidad
heading-contacts = Contactos
heading-linked = Avisos de { $service }
heading-ahead = Para más adelante
heading-decision = Su decisión
title-purpose = Finalidad de { $authority }
title-acceptable-use = Política de uso aceptable de { $authority }
title-conditions = Condiciones de { $authority }
title-sla = Niveles de servicio de { $authority }
title-privacy = Aviso de privacidad de { $authority }
source-authority = Establecido por { $authority }
source-controller = Responsable del tratamiento: { $authority }
source-jurisdiction = Jurisdicción: { $place }
source-adds-to = Complementa: { $notices }
source-full-text = Texto completo
source-original = Original
scope-all = Para todos los servicios
scope-services = Para { $services }
scope-communities = Para miembros de { $communities }
jurisdiction-eea = Espacio Económico Europeo (EEE)
jurisdiction-eu = Unión Europea (UE)
read-at = Lea el texto en { $link }.
read-full-text = Leer el texto completo
read-pdf = Leer el texto completo (PDF)
offline-reach = Esto se aplica a todos los servicios a los que accede mediante { $proxy }.
offline-known =
    { $count ->
        [one] Se sabe que uno lo solicita: { $services }.
       *[other] Se sabe que estos lo solicitan: { $services }.
    }
privacy-of-all = Avisos de privacidad de todos los servicios conectados
linked-explanation = { $proxy } responde de ellos, por lo que no se le pide que los acepte.
contact-administrative = Administración
contact-security = Seguridad
contact-privacy = Privacidad
ahead-introduction =
    También puede usar { $services }. Confirme sus avisos ahora y no { $count ->
        [one] tendrá
       *[other] tendrán
    } que preguntarle, o deje esta parte para más adelante.
ahead-introduction-unnamed = Otros servicios que puede usar se los pedirán. Confírmelos ahora para ahorrarse una interrupción, o déjelos para más tarde.
ahead-read =
    { $count ->
        [one] Leer el aviso
       *[other] Leer los { $count } avisos
    }

## The decision

declaration-agree = Al elegir «{ $button }», acepta las condiciones anteriores.
declaration-acknowledge = Al elegir «{ $button }», confirma que ha recibido la información anterior. No se le pide consentimiento.
declaration-offline = También permite que los servicios actúen en su nombre en su ausencia.
declaration-offline-only = Al elegir «{ $button }», permite que los servicios actúen en su nombre en su ausencia.
declaration-privacy = De la información de privacidad solo toma conocimiento; eso no es un consentimiento.
declaration-sla = De los niveles de servicio solo toma conocimiento; eso no es un consentimiento.
declaration-both = De la información de privacidad y los niveles de servicio solo toma conocimiento; eso no es un consentimiento.
declaration-later = «{ $button }» deja fuera la parte para más adelante.
button-agree = Aceptar y continuar
button-agree-all = Aceptar todo
button-agree-needed = Aceptar solo lo necesario ahora
button-acknowledge = Tomar conocimiento y continuar
button-acknowledge-needed = Tomar conocimiento solo de lo necesario ahora
button-decline = Rechazar
button-stop = No continuar
record-kept = Registramos su respuesta, el momento en que la da y el texto anterior.
record-me = Podrá consultar más tarde lo que ha aceptado en { $link }.
email-label = Su correo electrónico
email-label-optional = Su correo electrónico (opcional)
email-hint = Se guarda con su respuesta, para poder contactar con usted al respecto.
email-missing = Escriba su correo electrónico.
email-invalid = Escriba un correo electrónico como nombre@example.org.
alert-heading = Su respuesta aún no se ha registrado
alert-unknown-form = El formulario enviado ya no es válido. Responda de nuevo a continuación.
alert-changed-heading = El texto ha cambiado
alert-changed = Cambió mientras lo leía, por lo que no se ha registrado nada. Léalo de nuevo.

## After the answer

declined-heading = Lo ha rechazado
declined-explanation = Por ahora no puede usar { $service }. Lo que aceptó antes sigue vigente, y puede cambiar de opinión.
declined-renewal = Nada ha cambiado: su aceptación anterior sigue vigente hasta que caduque.
declined-questions = Si tiene preguntas u objeciones, diríjase a:
declined-read-again = Volver a leer
declined-leave = Salir sin aceptar
done-heading = Ya ha respondido
done-explanation = Su respuesta se ha registrado. No queda nada por hacer aquí.
done-long-ago = Este inicio de sesión ha terminado. Vuelva al servicio que desea usar e inicie sesión allí.
finished-heading = Su respuesta se ha registrado
abandoned-heading = Este inicio de sesión se ha interrumpido
abandoned-explanation = No se ha respondido nada en nombre de la otra persona. Para cerrar su sesión, cierre todas las ventanas de este navegador. Después vaya al servicio e inicie sesión con su propia cuenta.
handover-heading = Le llevamos de vuelta
handover-explanation = Si no ocurre nada, use el botón.
way-back-continue = Continuar
way-back-lifetime = El regreso es válido durante dos minutos. Después, recargue primero esta página.

## A link from a terminal

terminal-title = Un enlace de su terminal
terminal-waiting = Su terminal está esperando. Antes tiene que leer un texto.
terminal-own-link = Continúe solo si acaba de ver este enlace en su propio terminal. Si se lo ha enviado otra persona, cierre esta página.
terminal-heading = Vuelva a su terminal
terminal-done = Puede cerrar esta página. Si el terminal ya no está esperando, vuelva a conectarse.
terminal-declined = Puede volver a su terminal. Si cambia de opinión, vuelva a conectarse.

## Dead ends

expired-heading = Esta página ha caducado
expired-explanation = Vuelva al servicio que desea usar e inicie sesión de nuevo.
another-browser-heading = Esta página se abrió en otro navegador
another-browser-explanation = Para su protección, solo funciona en el navegador que la abrió primero. Continúe allí, o vuelva al servicio e inicie sesión de nuevo en este navegador, con las cookies permitidas.
cookies-heading = Su navegador bloquea las cookies
cookies-explanation = Necesitamos una cookie para saber que la respuesta es suya, por lo que no se ha registrado nada. Permita las cookies de este sitio, vuelva al servicio e inicie sesión de nuevo.
own-window-heading = Esta página se abre en una ventana propia
notice-unavailable-heading = Un aviso no está disponible en este momento
notice-unavailable-explanation = No hemos podido obtener un texto que debe ver primero. No es culpa suya. Inténtelo de nuevo en unos minutos.
database-down-heading = No podemos acceder a nuestros registros en este momento
database-down-explanation = Ahora mismo no podemos consultar ni guardar su respuesta. No es culpa suya. Inténtelo de nuevo en un minuto.
fault-heading = Algo ha fallado por nuestra parte
fault-explanation = No es culpa suya. Inténtelo de nuevo en un minuto.
bad-request-heading = No hemos podido procesar esta solicitud
bad-request-explanation = El enlace o formulario que le trajo aquí está incompleto o ha caducado. Vuelva al servicio que desea usar e inicie sesión de nuevo.
not-found-heading = Esta página no existe
not-found-explanation = Compruebe la dirección o vuelva al servicio que desea usar.
try-again = Intentar de nuevo
get-help = Obtener ayuda
go-home = Ir a { $proxy }
go-to-service = Ir a { $service }
reference-introduction = Si sigue ocurriendo, pida ayuda e indique el identificador de la solicitud.
reference-contact = Contacto
reference-request = Identificador de la solicitud
reference-detail = Detalles

## The privacy page

privacy-introduction = Cómo tratan { $proxy } y los servicios conectados los datos personales que reciben cuando usted inicia sesión.
privacy-unknown = Los servicios que no figuran aquí no nos han facilitado un aviso de privacidad propio.
privacy-none = Aún no se conoce ningún aviso de privacidad.
