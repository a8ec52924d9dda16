## The top of the page

skip-to-decision = الانتقال إلى قرارك
outline = في هذه الصفحة
heading-page = قبل المتابعة إلى { $service }
heading-renewal = تجديد قبولك
signed-in = تم تسجيل الدخول باسم { $name }
signed-in-with-address = تم تسجيل الدخول باسم { $name } ({ $email })
not-you = ليس هذا حسابك؟
why-first-visit = هذه زيارتك الأولى. يُرجى قراءة ما يلي، وسنتذكّر إجابتك.
why-new-service = لهذه الخدمة وثيقة خاصة بها، وهي جديدة عليك.
why-community = لدى مجتمع تنتمي إليه وثيقة جديدة عليك.
why-offline = تطلب هذه الخدمة الوصول في غيابك.
why-new-terms = هناك وثيقة لم تؤكّدها بعد.
why-lapsed = حان وقت التجديد. كان آخر تأكيد منك لهذا في { $date }، ويجب تأكيده من جديد على فترات منتظمة.
why-early-renewal = يُرجى تأكيد هذا من جديد الآن، حتى لا تنتهي صلاحيته وأنت بحاجة إليه.
why-asked-again = تطلب منصة { $proxy } من الجميع قراءة هذا وتأكيده من جديد.
why-withdrawn = سحبت قبولك في { $date }. وهو لازم لاستخدام هذه الخدمة.
settled-here = ما سبق تأكيده، فلا يُعرض من جديد: { $notices }.
settled-upstream = ما سبق تأكيده في مكان آخر، فلا يُعرض من جديد: { $notices }.
list-more = { $count } غيرها

## The composite notice

preamble = يُمنح الوصول إلى الخدمات من جانب { $authorities }، وفق الأحكام التالية.
preamble-with-purposes =
    يُمنح الوصول إلى الخدمات من جانب { $authorities }. واستخدامك مقيّد { $count ->
        [zero] بهذه الأغراض:
        [one] بهذا الغرض:
        [two] بهذين الغرضين:
        [few] بهذه الأغراض:
        [many] بهذه الأغراض:
       *[other] بهذه الأغراض:
    }
heading-conditions = الشروط
heading-additional-conditions =
    { $count ->
        [zero] شروط إضافية
        [one] شرط إضافي
        [two] شرطان إضافيان
        [few] شروط إضافية
        [many] شروط إضافية
       *[other] شروط إضافية
    }
heading-service-levels = مستويات الخدمة
heading-privacy = الخصوصية
heading-contacts = جهات الاتصال
heading-linked = وثائق { $service }
heading-ahead = لوقت لاحق
heading-decision = قرارك
title-purpose = غرض { $authority }
title-acceptable-use = سياسة الاستخدام المقبول لدى { $authority }
title-conditions = شروط { $authority }
title-sla = مستويات الخدمة لدى { $authority }
title-privacy = وثيقة الخصوصية لدى { $authority }
source-authority = الجهة المُصدِرة: { $authority }
source-controller = المتحكّم في البيانات: { $authority }
source-jurisdiction = الولاية القضائية: { $place }
source-adds-to = تُكمِّل: { $notices }
source-full-text = النص الكامل
source-original = النص الأصلي
scope-all = لجميع الخدمات
scope-services = في ما يخص { $services }
scope-communities = لأعضاء { $communities }
jurisdiction-eea = المنطقة الاقتصادية الأوروبية
jurisdiction-eu = الاتحاد الأوروبي
read-at = يمكنك قراءة النص على { $link }.
read-full-text = قراءة النص الكامل
read-pdf = قراءة النص الكامل (PDF)
offline-reach = يسري هذا على جميع الخدمات التي تصل إليها عن طريق { $proxy }.
offline-known =
    { $count ->
        [zero] من المعروف أن الخدمات التالية تطلبه: { $services }.
        [one] من المعروف أن الخدمة التالية تطلبه: { $services }.
        [two] من المعروف أن الخدمتين التاليتين تطلبانه: { $services }.
        [few] من المعروف أن الخدمات التالية تطلبه: { $services }.
        [many] من المعروف أن الخدمات التالية تطلبه: { $services }.
       *[other] من المعروف أن الخدمات التالية تطلبه: { $services }.
    }
privacy-of-all = وثائق الخصوصية لجميع الخدمات المرتبطة
linked-explanation = تتحمّل منصة { $proxy } المسؤولية عن هذه الوثائق، لذا لا يُطلب منك قبولها.
contact-administrative = الإدارة
contact-security = الأمن
contact-privacy = الخصوصية
ahead-introduction =
    يمكنك أيضًا استخدام { $services }. أكّد وثائق { $count ->
        [zero] هذه الخدمات
        [one] هذه الخدمة
        [two] هاتين الخدمتين
        [few] هذه الخدمات
        [many] هذه الخدمات
       *[other] هذه الخدمات
    } الآن حتى لا نستوقفك في ما بعد، أو اتركها لوقت لاحق.
ahead-introduction-unnamed = ستطلب خدمات أخرى متاحة لك تأكيد هذه الوثائق. أكّدها الآن حتى لا نستوقفك في ما بعد، أو اتركها لوقت لاحق.
ahead-read =
    { $count ->
        [zero] قراءة الوثائق
        [one] قراءة الوثيقة
        [two] قراءة الوثيقتين
        [few] قراءة الوثائق ({ $count })
        [many] قراءة الوثائق ({ $count })
       *[other] قراءة الوثائق ({ $count })
    }

## The decision

declaration-agree = باختيار «{ $button }»، فإنك تقبل الأحكام الواردة أعلاه.
declaration-acknowledge = باختيار «{ $button }»، فإنك تقرّ بأنك أُعلمت بما ورد أعلاه. ولا تُطلب منك موافقة.
declaration-offline = كما تسمح للخدمات بالتصرف نيابةً عنك في غيابك.
declaration-offline-only = باختيار «{ $button }»، فإنك تسمح للخدمات بالتصرف نيابةً عنك في غيابك.
declaration-privacy = أما معلومات الخصوصية فتقرّ بالعلم بها فقط؛ ولا يُعدّ ذلك موافقة.
declaration-sla = أما مستويات الخدمة فتقرّ بالعلم بها فقط؛ ولا يُعدّ ذلك موافقة.
declaration-both = أما معلومات الخصوصية ومستويات الخدمة فتقرّ بالعلم بها فقط؛ ولا يُعدّ ذلك موافقة.
declaration-later = خيار «{ $button }» لا يشمل الجزء المتروك لوقت لاحق.
button-agree = القبول والمتابعة
button-agree-all = قبول الكل
button-agree-needed = قبول المطلوب الآن فقط
button-acknowledge = الإقرار بالعلم والمتابعة
button-acknowledge-needed = الإقرار بالعلم بالمطلوب الآن فقط
button-decline = الرفض
button-stop = عدم المتابعة
record-kept = نحتفظ بقيد يتضمن إجابتك ووقتها والنص الوارد أعلاه.
record-me = يمكنك الاطلاع لاحقًا على ما قبلته عبر { $link }.
email-label = عنوان بريدك الإلكتروني
email-label-optional = عنوان بريدك الإلكتروني (اختياري)
email-hint = يُحفظ مع إجابتك، ليتسنّى التواصل معك بشأنها.
email-missing = يُرجى إدخال عنوان بريدك الإلكتروني.
email-invalid = يُرجى إدخال عنوان بريد إلكتروني مثل name@example.org.
alert-heading = لم تُسجَّل إجابتك بعد
alert-unknown-form = النموذج المُرسَل لم يعد صالحًا. يُرجى الإجابة من جديد أدناه.
alert-changed-heading = تغيّر النص
alert-changed = تغيّر النص أثناء قراءتك، لذا لم يُسجَّل شيء. يُرجى قراءته من جديد.

## After the answer

declined-heading = لقد رفضت
declined-explanation = لا يمكنك استخدام { $service } حاليًا. يبقى كل ما قبلته سابقًا ساريًا، ويمكنك تغيير رأيك.
declined-renewal = لم يتغيّر شيء: يبقى قبولك السابق ساريًا إلى أن تنتهي صلاحيته.
declined-questions = إذا كانت لديك أسئلة أو اعتراضات، يُرجى التواصل مع:
declined-read-again = القراءة من جديد
declined-leave = المغادرة دون قبول
done-heading = سبق أن أجبت
done-explanation = سُجّلت إجابتك. ولا يلزم أي إجراء آخر هنا.
done-long-ago = انتهت عملية تسجيل الدخول هذه. يُرجى العودة إلى الخدمة التي تريد استخدامها وتسجيل الدخول هناك.
finished-heading = سُجّلت إجابتك
abandoned-heading = أُوقفت عملية تسجيل الدخول هذه
abandoned-explanation = لم تُقدَّم أي إجابة باسم الشخص الآخر. لتسجيل خروجه، أغلق جميع نوافذ هذا المتصفح. ثم انتقل إلى الخدمة وسجّل الدخول بحسابك.
handover-heading = جارٍ إعادتك
handover-explanation = إذا لم يحدث شيء، فاستخدم الزر.
way-back-continue = المتابعة
way-back-lifetime = طريق العودة صالح لمدة دقيقتين. بعد ذلك، أعد تحميل هذه الصفحة أولًا.

## A link from a terminal

terminal-title = رابط من سطر الأوامر لديك
terminal-waiting = سطر الأوامر لديك في وضع الانتظار. هناك ما يجب أن تقرأه أولًا.
terminal-own-link = لا تتابع إلا إذا رأيت هذا الرابط للتو في سطر الأوامر لديك أنت. وإذا أرسله إليك أحد، فأغلق هذه الصفحة.
terminal-heading = عُد إلى سطر الأوامر
terminal-done = يمكنك إغلاق هذه الصفحة. وإذا لم يعد سطر الأوامر في وضع الانتظار، فأعد الاتصال.
terminal-declined = يمكنك العودة إلى سطر الأوامر. وإذا غيّرت رأيك، فأعد الاتصال.

## Dead ends

expired-heading = انتهت صلاحية هذه الصفحة
expired-explanation = يُرجى العودة إلى الخدمة التي تريد استخدامها وتسجيل الدخول من جديد.
another-browser-heading = فُتحت هذه الصفحة في متصفح آخر
another-browser-explanation = لحمايتك، لا تعمل الصفحة إلا في المتصفح الذي فُتحت فيه أولًا. تابع هناك، أو عُد إلى الخدمة وسجّل الدخول من جديد في هذا المتصفح، مع السماح بملفات تعريف الارتباط.
cookies-heading = متصفحك يحظر ملفات تعريف الارتباط
cookies-explanation = نحتاج إلى ملف تعريف ارتباط واحد لنعرف أن الإجابة إجابتك، لذا لم يُسجَّل شيء. اسمح بملفات تعريف الارتباط لهذا الموقع، ثم عُد إلى الخدمة وسجّل الدخول من جديد.
own-window-heading = تُفتح هذه الصفحة في نافذة مستقلة
notice-unavailable-heading = إحدى الوثائق غير متاحة حاليًا
notice-unavailable-explanation = تعذّر علينا جلب نص يجب أن تطّلع عليه أولًا. الخطأ ليس منك. يُرجى إعادة المحاولة بعد بضع دقائق.
database-down-heading = يتعذّر علينا الوصول إلى سجلاتنا حاليًا
database-down-explanation = يتعذّر علينا الآن البحث عن إجابتك أو حفظها. الخطأ ليس منك. يُرجى إعادة المحاولة بعد دقيقة.
fault-heading = حدث خطأ من جانبنا
fault-explanation = الخطأ ليس منك. يُرجى إعادة المحاولة بعد دقيقة.
bad-request-heading = تعذّرت علينا معالجة هذا الطلب
bad-request-explanation = الرابط أو النموذج الذي أوصلك إلى هنا ناقص أو قديم. يُرجى العودة إلى الخدمة التي تريد استخدامها وتسجيل الدخول من جديد.
not-found-heading = هذه الصفحة غير موجودة
not-found-explanation = يُرجى التحقق من العنوان، أو العودة إلى الخدمة التي تريد استخدامها.
try-again = إعادة المحاولة
get-help = طلب المساعدة
go-home = الانتقال إلى { $proxy }
go-to-service = الانتقال إلى { $service }
reference-introduction = إذا تكرّر ذلك، فاطلب المساعدة واذكر معرّف الطلب.
reference-contact = جهة الاتصال
reference-request = معرّف الطلب
reference-detail = التفاصيل

## The privacy page

privacy-introduction = كيف تتعامل منصة { $proxy } والخدمات المرتبطة بها مع البيانات الشخصية التي تتلقّاها عند تسجيل دخولك.
privacy-unknown = الخدمات غير المذكورة هنا لم تزوّدنا بوثيقة خصوصية خاصة بها.
privacy-none = لا توجد وثائق خصوصية معروفة حتى الآن.
