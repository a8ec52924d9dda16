## The top of the page

skip-to-decision = Skip to your decision
outline = On this page
heading-page = Before you continue to { $service }
heading-renewal = Renew your agreement
signed-in = Signed in as { $name }
signed-in-with-address = Signed in as { $name } ({ $email })
not-you = Not you?
why-first-visit = This is your first visit. Please read this; we will remember your answer.
why-new-service = This service has a notice of its own that is new to you.
why-community = A community that you belong to has a notice that is new to you.
why-offline = This service asks for access while you are away.
why-new-terms = There is a notice that you have not confirmed yet.
why-lapsed = It is time to renew. You last confirmed this on { $date }, and it has to be confirmed again at regular intervals.
why-early-renewal = Confirm this again now, so that it does not run out while you need it.
why-asked-again = { $proxy } is asking everyone to read and confirm this again.
why-withdrawn = You withdrew your agreement on { $date }. It is needed to use this service.
settled-here = Already confirmed, so not shown again: { $notices }.
settled-upstream = Already confirmed elsewhere, so not shown again: { $notices }.
list-more = { $count } more

## The composite notice

preamble = Access to the services is granted by { $authorities }, on the following terms.
preamble-with-purposes =
    Access to the services is granted by { $authorities }. Your use is bound to { $count ->
        [one] this purpose:
       *[other] these purposes:
    }
heading-conditions = Conditions
heading-additional-conditions =
    { $count ->
        [one] Additional condition
       *[other] Additional conditions
    }
heading-service-levels = Service levels
heading-privacy = Privacy
heading-contacts = Contacts
heading-linked = Notices of { $service }
heading-ahead = For later
heading-decision = Your decision
title-purpose = Purpose of { $authority }
title-acceptable-use = Acceptable use policy of { $authority }
title-conditions = Conditions of { $authority }
title-sla = Service levels of { $authority }
title-privacy = Privacy notice of { $authority }
source-authority = Set by { $authority }
source-controller = Controller: { $authority }
source-jurisdiction = Jurisdiction: { $place }
source-adds-to = Adds to: { $notices }
source-full-text = Full text
source-original = Original
scope-all = For all services
scope-services = For { $services }
scope-communities = For members of { $communities }
jurisdiction-eea = European Economic Area (EEA)
jurisdiction-eu = European Union (EU)
read-at = Read the text at { $link }.
read-full-text = Read the full text
read-pdf = Read the full text (PDF)
offline-reach = This holds for all services that you reach through { $proxy }.
offline-known =
    { $count ->
        [one] { $services } is known to ask for it.
       *[other] { $services } are known to ask for it.
    }
privacy-of-all = Privacy notices of all connected services
linked-explanation = { $proxy } answers for these, so you are not asked to agree to them.
contact-administrative = Administration
contact-security = Security
contact-privacy = Privacy
ahead-introduction =
    You can also use { $services }. Confirm { $count ->
        [one] its
       *[other] their
    } notices now to save yourself a stop, or leave them for later.
ahead-introduction-unnamed = Other services that you can use will ask for these. Confirm them now to save yourself a stop, or leave them for later.
ahead-read =
    { $count ->
        [one] Read the notice
       *[other] Read the { $count } notices
    }

## The decision

declaration-agree = By choosing “{ $button }”, you agree to the terms above.
declaration-acknowledge = By choosing “{ $button }”, you acknowledge that you have been informed of the above. You are not asked for consent.
declaration-offline = You also allow services to act for you while you are away.
declaration-offline-only = By choosing “{ $button }”, you allow services to act for you while you are away.
declaration-privacy = You only acknowledge the privacy information; that is not consent.
declaration-sla = You only acknowledge the service levels; that is not consent.
declaration-both = You only acknowledge the privacy information and service levels; that is not consent.
declaration-later = “{ $button }” leaves out the part for later.
button-agree = Agree and continue
button-agree-all = Agree to all
button-agree-needed = Agree only to what is needed now
button-acknowledge = Acknowledge and continue
button-acknowledge-needed = Acknowledge only what is needed now
button-decline = Decline
button-stop = Do not continue
record-kept = We keep a record of your answer, its time and the text above.
record-me = You can see your agreements later at { $link }.
email-label = Your e-mail address
email-label-optional = Your e-mail address (optional)
email-hint = It is kept with your answer, so that you can be reached about it.
email-missing = Enter your e-mail address.
email-invalid = Enter an e-mail address like name@example.org.
alert-heading = Your answer has not been recorded yet
alert-unknown-form = The form that was sent is no longer valid. Please answer again below.
alert-changed-heading = The text has changed
alert-changed = It changed while you were reading, so nothing was recorded. Please read it again.

## After the answer

declined-heading = You have declined
declined-explanation = You cannot use { $service } for now. Anything that you agreed to earlier still stands, and you can change your mind.
declined-renewal = Nothing has changed: your earlier agreement stands until it runs out.
declined-questions = If you have questions or objections, contact:
declined-read-again = Read it again
declined-leave = Leave without agreeing
done-heading = You have already answered
done-explanation = Your answer has been recorded. There is nothing more to do here.
done-long-ago = This sign-in is finished. Go back to the service that you want to use, and sign in there.
finished-heading = Your answer has been recorded
abandoned-heading = This sign-in has been stopped
abandoned-explanation = Nothing was answered in the other person’s name. To sign them out, close all windows of this browser. Then go to the service and sign in as yourself.
handover-heading = Taking you back
handover-explanation = If nothing happens, use the button.
way-back-continue = Continue
way-back-lifetime = The way back is valid for two minutes. After that, reload this page first.

## A link from a terminal

terminal-title = A link from your terminal
terminal-waiting = Your terminal is waiting. There is something that you need to read first.
terminal-own-link = Continue only if you have just seen this link in your own terminal. If someone sent it to you, close this page.
terminal-heading = Go back to your terminal
terminal-done = You can close this page. If the terminal is no longer waiting, connect again.
terminal-declined = You can go back to your terminal. If you change your mind, connect again.

## Dead ends

expired-heading = This page has expired
expired-explanation = Go back to the service that you want to use, and sign in again.
another-browser-heading = This page was opened in another browser
another-browser-explanation = To protect you, it works only in the browser that opened it first. Continue there, or go back to the service and sign in again in this browser, with cookies allowed.
cookies-heading = Your browser is blocking cookies
cookies-explanation = We need one cookie to know that the answer is yours, so nothing was recorded. Allow cookies for this site, then go back to the service and sign in again.
own-window-heading = This page opens in a window of its own
notice-unavailable-heading = A notice is not available at the moment
notice-unavailable-explanation = We could not get a text that you need to see first. This is not your fault. Please try again in a few minutes.
database-down-heading = We cannot reach our records at the moment
database-down-explanation = We cannot look up or save your answer just now. This is not your fault. Please try again in a minute.
fault-heading = Something went wrong on our side
fault-explanation = This is not your fault. Please try again in a minute.
bad-request-heading = We could not handle this request
bad-request-explanation = The link or form that brought you here is incomplete or out of date. Go back to the service that you want to use, and sign in again.
not-found-heading = There is no such page
not-found-explanation = Check the address, or go back to the service that you want to use.
try-again = Try again
get-help = Get help
go-home = Go to { $proxy }
go-to-service = Go to { $service }
reference-introduction = If this keeps happening, ask for help and give the request ID.
reference-contact = Contact
reference-request = Request ID
reference-detail = Details

## The privacy page

privacy-introduction = How { $proxy } and the services connected to it handle the personal data that they receive when you sign in.
privacy-unknown = Services that are not listed here have not given us a privacy notice of their own.
privacy-none = No privacy notices are known yet.
