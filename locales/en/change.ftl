## The page

why-coming = You can continue as usual, but you will soon have to confirm what follows. Do it now, or later.
why-replaced = Something that you confirmed earlier has been replaced by a new version.
why-early-version = Confirm this now, so that you are not stopped for it later.
due-version = “{ $notice }” changes on { $date }.
due-new = “{ $notice }” applies from { $date }.
due-again = “{ $notice }” has to be confirmed again by { $date }.
heading-coming = What changes
read-coming = Read what will apply
change-legend = Words that go are struck through, and new words are underlined.
change-removed = removed:
change-added = added:
change-none = The text has not changed.
change-layout = The words are the same; only the numbering, links or layout have changed.
change-whole = The changes cannot be shown word by word. Please read the whole text.
change-linked = The linked document has changed too.
change-reach = This notice now has a different authority, or includes further notices.
button-later = Continue, and decide later
declaration-not-due = “{ $button }” leaves out what is not needed yet.
declaration-postpone = With “{ $button }”, you confirm nothing, and are asked again.

## /me and the registry

me-from = From { $date }
me-replaced = Replaced on { $date }
me-agree-now = Read and confirm
registry-versions = Versions
registry-changes-version = Changes from the previous version
registry-changes-revision = Changes from the previous revision

## Reminders

mail-subject = Please confirm by { $date }: { $notices }
mail-greeting = Hello,
mail-greeting-by-name = Dear { $name },
mail-introduction = To keep using the services of { $proxy } without interruption, please confirm the following in time.
mail-at-me = Sign in to read and confirm it now.
mail-at-a-service = You can confirm it when you sign in to one of the services.
mail-afterwards = If you have not confirmed by then, you are asked at your next sign-in, and jobs that run while you are away can fail.
mail-reason = You get this mail because you have used { $proxy }. We never ask for your password by mail.
mail-stop = Stop these reminders
reminders-heading = Reminders by e-mail
reminders-explanation = A reminder tells you that something must be confirmed soon. Without reminders, you are still asked when you sign in.
reminders-stopped = You will get no more reminders.
reminders-resume = Send me reminders again
