## The page

why-coming = يمكنك المتابعة كالمعتاد، لكن سيتعيّن عليك قريبًا تأكيد ما يلي. يمكنك تأكيده الآن أو لاحقًا.
why-replaced = حلّ إصدار جديد محل نص سبق أن أكّدته.
why-early-version = يُرجى تأكيد هذا الآن، حتى لا نستوقفك بسببه لاحقًا.
due-version = تتغيّر الوثيقة «{ $notice }» في { $date }.
due-new = تسري الوثيقة «{ $notice }» اعتبارًا من { $date }.
due-again = يجب تأكيد الوثيقة «{ $notice }» من جديد في موعد أقصاه { $date }.
heading-coming = ما الذي يتغيّر
read-coming = قراءة النص الذي سيسري
change-legend = الكلمات المحذوفة مشطوبة، والكلمات الجديدة تحتها خط.
change-removed = محذوف:
change-added = مضاف:
change-none = لم يتغيّر النص.
change-layout = الكلمات هي نفسها؛ ولم يتغيّر سوى الأرقام أو الروابط أو التنسيق.
change-whole = يتعذّر عرض التغييرات كلمةً بكلمة. يُرجى قراءة النص كاملًا.
change-linked = تغيّر أيضًا المستند الذي يحيل إليه الرابط.
change-reach = أصبحت للوثيقة جهة مُصدِرة أخرى، أو صارت تشمل وثائق إضافية.
button-later = المتابعة واتخاذ القرار لاحقًا
declaration-not-due = خيار «{ $button }» لا يشمل ما لم يصبح مطلوبًا بعد.
declaration-postpone = باختيار «{ $button }»، فإنك لا تؤكّد شيئًا، وسيُطلب منك ذلك من جديد.

## /me and the registry

me-from = اعتبارًا من { $date }
me-replaced = تاريخ الاستبدال: { $date }
me-agree-now = القراءة والتأكيد
registry-versions = الإصدارات
registry-changes-version = التغييرات عن الإصدار السابق
registry-changes-revision = التغييرات عن التنقيح السابق

## Reminders

mail-subject = يُرجى التأكيد في موعد أقصاه { $date }: { $notices }
mail-greeting = تحية طيبة،
mail-greeting-by-name = تحية طيبة، { $name }،
mail-introduction = لمواصلة استخدام خدمات { $proxy } دون انقطاع، يُرجى تأكيد ما يلي في الموعد المحدد.
mail-at-me = سجّل الدخول لقراءته وتأكيده الآن.
mail-at-a-service = يمكنك تأكيده عند تسجيل الدخول إلى إحدى الخدمات.
mail-afterwards = إذا لم تؤكّد بحلول ذلك الموعد، فسيُطلب منك ذلك عند تسجيل دخولك التالي، وقد تفشل المهام الحاسوبية التي تعمل في غيابك.
mail-reason = تصلك هذه الرسالة لأنك استخدمت { $proxy }. ولا نطلب كلمة مرورك عبر البريد الإلكتروني أبدًا.
mail-stop = إيقاف هذه التذكيرات
reminders-heading = التذكيرات بالبريد الإلكتروني
reminders-explanation = يُعلمك التذكير بوجود ما يجب تأكيده قريبًا. ومن دون التذكيرات، سيظل التأكيد يُطلب منك عند تسجيل الدخول.
reminders-stopped = لن تصلك تذكيرات بعد الآن.
reminders-resume = استئناف إرسال التذكيرات إليّ
