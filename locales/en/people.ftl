## The overview

me-heading = Your agreements
me-empty = You have not agreed to anything yet. When a service needs your agreement, you will be asked as you sign in to it.
me-empty-identifier = If you have agreed to something before, it is on record under another identifier than the one that you signed in with: { $identifier }. Please give this identifier to your help desk.
me-in-force = In force
me-ended = No longer in force
me-how-here = Confirmed here on { $date }.
me-how-imported = Confirmed on { $date }, and imported from an earlier system.
me-how-recorded = Confirmed on paper on { $date }, and entered by the operator.
me-how-upstream = Confirmed elsewhere on { $date }, according to { $issuer }.
me-how-upstream-undated = Confirmed elsewhere, as { $issuer } told us on { $date }.
me-how-included = Included in “{ $notice }”.
me-until = Until { $date }
me-no-end = No end date
me-lapsed = Ran out on { $date }
me-withdrawn = Withdrawn on { $date }
me-asked-again = To be confirmed again
me-everyone-asked = On its end date everyone is asked again, so it cannot be renewed earlier.
me-words = The words you saw
me-current-text = Current text
me-renew = Renew
me-renew-all = Renew all
me-renew-hint = A job that runs while you are away can fail when an agreement runs out. Renew before you start a long one.
me-withdraw = Withdraw
me-news-renewed = Your agreement has been renewed.
me-news-withdrawn = Your agreement has been withdrawn.

## History and data

me-history = History
me-event-accepted = You confirmed: { $notices }
me-event-declined = You declined: { $notices }
me-event-withdrawn = Withdrawn: { $notices }
me-event-asserted = Reported as confirmed elsewhere: { $notices }
me-event-imported = Confirmed in an earlier system: { $notices }
me-event-recorded = Confirmed on paper: { $notices }
me-certificate = Download the certificate
me-certificate-hint = A certificate is a page that you can keep and print.
me-receipt = Download the receipt
me-receipt-hint = A receipt is a signed file that proves what was recorded, and when.
me-words-explanation = This is the text exactly as it was shown to you, even if it has changed since.
me-copies = Copies of the full texts
me-copies-explanation = The page linked to these texts. We kept a copy of each as it was at the time.
me-data = Your data
me-data-explanation = Your whole record in one JSON file: your details, every answer, and every text that was shown to you.
me-data-download = Download your data

## Withdrawing

me-withdraw-heading = Withdraw your agreement?
me-withdraw-consequences = What happens if you do
me-withdraw-everywhere = You will be asked again at your next sign-in. Until you confirm, you cannot use any service that you reach through { $proxy }.
me-withdraw-where-needed = A service that needs this will ask again when you sign in, and you cannot use it until you confirm.
me-withdraw-services = It is needed for: { $names }.
me-withdraw-communities = It is needed by members of: { $names }.
me-withdraw-also = Your agreement to what this notice includes also ends: { $names }.
me-withdraw-offline = Services are no longer allowed to act for you while you are away, so running jobs and transfers can fail.
me-withdraw-jobs = Running jobs that depend on it can fail.
me-withdraw-record = The record of your earlier answer is kept, and your data at the services is not deleted.
me-withdraw-confirm = Withdraw my agreement
me-withdraw-cancel = Keep it

## Signing in and out

me-sign-in = Sign in
me-sign-in-provider = Sign in to see what you have agreed to, and to renew or withdraw it.
me-sign-in-portal = To see what you have agreed to, follow the link in the portal or service where you are signed in. Your browser must allow cookies for this site.
me-sign-out = Sign out
me-signed-out = You are signed out of these pages.
me-link-expired = That link has expired or has been used already.
me-sign-in-unfinished = Signing in was cancelled, took too long, or began in another browser. Please try again, with cookies allowed.
me-sign-in-unavailable = Signing in does not work at the moment. This is not your fault. Please try again in a few minutes.
me-sign-in-too-many = Too many attempts to sign in from your network have failed. Please try again in five minutes.
