## The overview

me-heading = ما قبلته
me-empty = لم تقبل شيئًا بعد. عندما تحتاج خدمة إلى قبولك، سيُطلب منك عند تسجيل الدخول إليها.
me-empty-identifier = إذا سبق أن قبلت شيئًا، فهو مسجَّل بمعرّف غير المعرّف الذي سجّلت الدخول به: { $identifier }. يُرجى تزويد مكتب المساعدة لديك بهذا المعرّف.
me-in-force = سارٍ
me-ended = لم يعد ساريًا
me-how-here = تم التأكيد هنا في { $date }.
me-how-imported = تم التأكيد في { $date }، واستُورد من نظام سابق.
me-how-recorded = تم التأكيد ورقيًا في { $date }، وأدخله المشغّل.
me-how-upstream = تم التأكيد في مكان آخر في { $date }، بحسب { $issuer }.
me-how-upstream-undated = تم التأكيد في مكان آخر، بحسب إفادة وردتنا من { $issuer } في { $date }.
me-how-included = مشمولة في الوثيقة «{ $notice }».
me-until = حتى { $date }
me-no-end = بلا تاريخ انتهاء
me-lapsed = انتهت الصلاحية في { $date }
me-withdrawn = سُحب في { $date }
me-asked-again = يلزم التأكيد من جديد
me-everyone-asked = في تاريخ الانتهاء يُطلب التأكيد من الجميع من جديد، لذا لا يمكن التجديد قبله.
me-words = النص الذي رأيته
me-current-text = النص الحالي
me-renew = تجديد
me-renew-all = تجديد الكل
me-renew-hint = قد تفشل مهمة حاسوبية تعمل في غيابك عند انتهاء صلاحية القبول. يُرجى التجديد قبل بدء مهمة طويلة.
me-withdraw = سحب
me-news-renewed = تم تجديد قبولك.
me-news-withdrawn = تم سحب قبولك.

## History and data

me-history = النشاط السابق
me-event-accepted = أكّدت: { $notices }
me-event-declined = رفضت: { $notices }
me-event-withdrawn = تم السحب: { $notices }
me-event-asserted = وردت إفادة بالتأكيد في مكان آخر: { $notices }
me-event-imported = تم التأكيد في نظام سابق: { $notices }
me-event-recorded = تم التأكيد ورقيًا: { $notices }
me-certificate = تنزيل الشهادة
me-certificate-hint = الشهادة صفحة يمكنك الاحتفاظ بها وطباعتها.
me-receipt = تنزيل الإيصال
me-receipt-hint = الإيصال ملف موقَّع يثبت ما سُجّل ووقت تسجيله.
me-words-explanation = هذا هو النص كما عُرض عليك تمامًا، حتى لو تغيّر بعد ذلك.
me-copies = نسخ من النصوص الكاملة
me-copies-explanation = تضمّنت الصفحة روابط إلى هذه النصوص. وقد احتفظنا بنسخة من كل منها كما كان آنذاك.
me-data = بياناتك
me-data-explanation = كل ما هو مسجَّل عنك في ملف JSON واحد: معلوماتك، وكل إجابة، وكل نص عُرض عليك.
me-data-download = تنزيل بياناتك

## Withdrawing

me-withdraw-heading = هل تريد سحب قبولك؟
me-withdraw-consequences = ما يترتب على السحب
me-withdraw-everywhere = سيُطلب منك التأكيد من جديد عند تسجيل دخولك التالي. وإلى أن تؤكّد، لا يمكنك استخدام أي خدمة تصل إليها عن طريق { $proxy }.
me-withdraw-where-needed = ستطلبه من جديد أي خدمة تحتاج إليه عند تسجيل دخولك، ولا يمكنك استخدامها إلى أن تؤكّد.
me-withdraw-services = هذا القبول لازم لما يلي: { $names }.
me-withdraw-communities = هذا القبول لازم لأعضاء: { $names }.
me-withdraw-also = ينتهي بانتهائه ما يشمله: { $names }.
me-withdraw-offline = لن يعود مسموحًا للخدمات بالتصرف نيابةً عنك في غيابك، لذا قد تفشل المهام الحاسوبية وعمليات النقل الجارية.
me-withdraw-jobs = قد تفشل المهام الحاسوبية الجارية التي تعتمد عليه.
me-withdraw-record = يُحتفظ بقيد إجابتك السابقة، ولا تُحذف بياناتك لدى الخدمات.
me-withdraw-confirm = سحب قبولي
me-withdraw-cancel = الإبقاء عليه

## Signing in and out

me-sign-in = تسجيل الدخول
me-sign-in-provider = سجّل الدخول للاطلاع على ما قبلته، ولتجديد قبولك أو سحبه.
me-sign-in-portal = للاطلاع على ما قبلته، اتبع الرابط في البوابة أو الخدمة التي سجّلت الدخول إليها. ويجب أن يسمح متصفحك بملفات تعريف الارتباط لهذا الموقع.
me-sign-out = تسجيل الخروج
me-signed-out = تم تسجيل خروجك من هذه الصفحات.
me-link-expired = انتهت صلاحية هذا الرابط أو سبق استخدامه.
me-sign-in-unfinished = أُلغي تسجيل الدخول، أو استغرق وقتًا أطول من اللازم، أو بدأ في متصفح آخر. يُرجى إعادة المحاولة، مع السماح بملفات تعريف الارتباط.
me-sign-in-unavailable = تسجيل الدخول لا يعمل حاليًا. الخطأ ليس منك. يُرجى إعادة المحاولة بعد بضع دقائق.
me-sign-in-too-many = فشل عدد كبير جدًا من محاولات تسجيل الدخول من شبكتك. يُرجى إعادة المحاولة بعد خمس دقائق.
